"""What `versions` and `history` say of dates and faults, and the words that name a version."""

import json

import pytest

import regcalc
from regcalc.errors import SelectorError

S7 = "R49, 06 series, Supplement 7 (r49/06/s7)"


@pytest.fixture
def printed(cli):
    def run(*words):
        outcome = cli(*words)
        assert outcome.status == 0
        return outcome.out

    return run


def test_a_version_is_in_force_until_the_day_before_the_next(printed):
    listed = {each["id"]: each for each in json.loads(printed("versions", "--json"))["versions"]}
    assert listed["r49/06/s6"]["in_force_until"] == "2022-06-21"
    assert listed["r49/05/s0"]["in_force_until_recalled"]
    assert not listed["r49/05/s0"]["in_force_recalled"]
    for open_ended in ("r49/06/s8", "r49/07/s2", "gtr4/a1", "gtr4/a3+corr-proposal"):
        assert listed[open_ended]["in_force_until"] is None
    assert "2008-02-03 2010-03-16* not seen" in " ".join(printed("versions").split())


def test_a_fault_is_listed_until_it_is_corrected(printed):
    def faults(selector):
        (version,) = json.loads(printed("versions", selector, "--json"))["versions"]
        return {each["rule"]: each for each in version["known_faults"]}

    fault = faults("r49/06/s6")["ssv_flow"]
    assert (fault["corrected_by"], fault["affects_results"]) == ("r49/06/s7", True)
    assert "ssv_flow" not in faults("r49/06/s7") | faults("r49/06/s6+corrections")
    assert f"[ssv_flow]\n    Corrected in {S7}" in printed("versions", "r49/06/s6")


@pytest.mark.parametrize(
    ("day", "expected", "is_beyond"),
    [
        ("2000-01-01", [], False),
        ("2019-01-01", ["r49/05/s10", "r49/06/s6"], False),
        ("2031-05-05", ["r49/05/s11", "r49/06/s8", "r49/07/s2"], True),
    ],
)
def test_a_regulation_on_a_date_is_an_answer(printed, day, expected, is_beyond):
    answer = json.loads(printed("versions", f"r49@{day}", "--json"))
    assert [each["id"] for each in answer["versions"]] == expected
    assert ("beyond-register" in {each["code"] for each in answer["notices"]}) == is_beyond
    text = printed("versions", f"r49@{day}")
    assert answer["needed_by_a_new_type"] in text
    assert f"regcalc applies r49 --on {day}" in text


def test_history_marks_a_recalled_date():
    (history,) = regcalc.history("ssv_flow")
    assert "2006-11-15*" in str(history)
    assert "2013-01-27*" not in str(history)
    assert str(history).endswith("recalled by a language model, and has not been checked.")
    assert history.to_json()["lines"]["gtr4"][0]["date_recalled"]


@pytest.mark.parametrize("version", [None, "Euro VI"])
def test_history_takes_a_paragraph(version):
    found = {each.id for each in regcalc.history("8.5.1.4", version=version)}
    assert {"ssv_flow", "ssv_constant"} <= found
    with pytest.raises(SelectorError, match=r"no rule from `99\.1`"):
        regcalc.history("99.1", version=version)


def test_the_history_of_a_paragraph_has_the_rules_that_a_later_series_added():
    earlier = {each.id for each in regcalc.history("Annex 8, A.1.2", version="r49/06/s0")}
    assert {each.id for each in regcalc.history("Annex 8, A.1.2")} > earlier


@pytest.mark.parametrize(
    "command",
    [
        "eval r49/06/s7 A_0",
        "inputs r49/06/s7 Q_SSV",
        "show r49/06/s7",
        "show r49/06/s7 8.5.1.4",
        "show r49/06/s7 Q_SSV",
        "history ssv_flow",
        "diff r49/06/s6 r49/06/s7",
    ],
)
def test_an_output_names_the_version_in_words(printed, command):
    assert S7.removesuffix(")") in printed(*command.split())


def test_what_is_added_to_a_version_is_named_too():
    assert regcalc.version("r49/05/s9+corrections").in_words.endswith("with all known corrections")
    assert regcalc.version("gtr4/a3+corr-proposal").in_words == (
        "GTR 4, Amendment 3, with the proposal corr-proposal"
    )
