"""Later versions, approval marks, and how a rule's grade follows from where it was seen."""

import pytest

import regcalc
from regcalc.api import open_version
from regcalc.rulebook.loading.opening import open_rulebook

BOOK = open_rulebook(None)
EQUATION_NUMBERS = [*map(str, range(1, 119)), "6a", "15a", "67a", "68a"]


def notices(selector):
    return {notice.code: notice.message for notice in regcalc.version(selector).notices}


@pytest.mark.parametrize("selector", ["r49/07", "r49/07@2024-01-05", "r49/07@2026-12-01"])
def test_a_series_or_a_date_selects_no_version_of_unknown_adoption(selector):
    assert regcalc.version(selector).id == "r49/07/s2"
    assert "r49/07/s3 and r49/07/s4" in notices(selector)["later-text"]


@pytest.mark.parametrize("name", ["r49/07/s3", "r49/07/s4"])
def test_a_later_version_is_selected_by_name(cli, name):
    answer = cli("eval", name, "u_NOx", "fuel=diesel", "--json").json
    assert answer["version"] == name
    assert "adoption-unknown" in {notice["code"] for notice in answer["notices"]}
    assert regcalc.version(name).in_force is None


@pytest.mark.parametrize(
    ("mark", "version", "character"),
    [
        ("E5 49R-072439-E", "r49/07/s2", "E"),
        ("49R-072439-E", "r49/07/s2", "E"),
        ("E5 49R-062439-C", "r49/06/s8", "C"),
        ("E5 49R-062439-D@2021-06-22", "r49/06/s6", "D"),
    ],
)
def test_a_mark_selects_its_series(mark, version, character):
    selected = regcalc.version(mark)
    messages = " ".join(each.message for each in selected.notices if each.code == "approval")
    assert selected.id == version
    assert "approval" in notices(mark)
    assert "carries no supplement" in messages
    assert f"character {character}, for new types" in messages


def test_a_character_that_its_series_lacks_is_named():
    assert "r49/06 has only A, B, C and D" in notices("E5 49R-062439-E")["impossible-approval"]


@pytest.mark.parametrize(
    ("day", "needed"),
    [
        ("2013-01-27", "r49/06, with character A"),
        ("2018-08-31", "r49/06, with character C"),
        ("2022-01-06", "r49/06, with character D"),
        ("2022-01-07", "r49/07, with character E"),
    ],
)
def test_what_a_new_type_needed(cli, day, needed):
    assert f"A new type then needed {needed}" in cli("versions", f"r49@{day}").out


def test_every_numbered_equation_of_annex_4_answers(cli):
    silent = [n for n in EQUATION_NUMBERS if cli("show", "r49/07/s4", f"eq:{n}").status]
    assert silent == []


@pytest.mark.parametrize("name", BOOK.documents)
def test_a_printed_rule_was_seen_in_a_version_of_its_series(name):
    text = BOOK.version(BOOK.documents[name])
    own = {each.id for each in text.document.ancestry if each.series is text.document.series}
    printed = [rule for rule in text.rules.values() if rule.evidence == "printed"]
    assert [rule.id for rule in printed if own.isdisjoint(rule.seen_in)] == []


@pytest.mark.parametrize("name", BOOK.documents)
def test_what_was_seen_is_not_called_recalled(name):
    rules = BOOK.version(BOOK.documents[name]).rules.values()
    assert [rule.id for rule in rules if rule.seen_in and rule.evidence == "recalled"] == []
    assert {seen for rule in rules for seen in rule.seen_in} <= BOOK.documents.keys()


@pytest.mark.parametrize(
    "rule",
    [
        "stoichiometric_ratio", "exhaust_molar_mass", "exhaust_density", "sampling_ratio",
        "dilution_factor_gas", "converter_efficiency", "buoyancy", "nmhc_cutter", "methane_cutter",
    ],
)  # fmt: skip
def test_a_lost_formula_is_not_printed(rule):
    assert open_version("r49/07/s4").rules[rule].evidence != "printed"


@pytest.mark.parametrize(
    ("version", "rules"),
    [
        ("r49/06/s5", ["drift_verification", "dryer", "filter_temperature", "propane_u"]),
        ("r49/06/s6", ["linearity_table", "linearity", "fid_fuel", "humidity_provision"]),
        ("r49/06/s8", ["regeneration_direction_up", "regeneration_direction_down"]),
        ("r49/06/s0", ["hydrogen_ratio", "oxygen_ratio"]),
    ],
)
def test_what_was_seen_in_another_series_is_not_printed(version, rules):
    assert [name for name in rules if open_version(version).rules[name].evidence == "printed"] == []


def test_the_07_text_confirms_its_numbers_only():
    assert "*" not in "".join(rule.cite for rule in open_version("r49/07/s4").rules.values())
    assert open_version("r49/06/s8").rules["buoyancy"].citation.eq == "25*"
