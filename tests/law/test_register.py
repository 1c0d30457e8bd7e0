"""The shipped law loads, and its register selects what the UN's front pages say."""

import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.rulebook.loading.opening import open_rulebook
from regcalc.rulebook.loading.validation import validate

BOOK = open_rulebook(None)


@pytest.mark.parametrize("name", BOOK.documents)
def test_every_version_is_valid_and_has_its_examples(name):
    text = BOOK.version(BOOK.documents[name])
    validate(text)
    bare = [e.id for e in text.rules.values() if e.spec.kind != "provision" and not e.spec.examples]
    assert bare == []


def test_every_recalled_equation_is_checked_against_physics():
    latest = [BOOK.version(BOOK.adopted(series)[-1]) for series in BOOK.all_series]
    rules = [rule for version in latest for rule in version.rules.values()]
    recalled = [e for e in rules if e.evidence == "recalled" and e.spec.kind == "equation"]
    assert [e.id for e in recalled if not e.spec.physics] == []


@pytest.mark.parametrize(
    ("selector", "expected"),
    [
        ("r49/06", "r49/06/s8"),
        ("r49/05", "r49/05/s11"),
        ("gtr4", "gtr4/a4"),
        ("r49/06@2022-06-21", "r49/06/s6"),
        ("r49/06@2022-06-22", "r49/06/s7"),
        ("r49/07@2023-03-01", "r49/07/s1"),
        ("gtr4@2020-06-01", "gtr4/a3"),
        ("gtr4/a3+corr-proposal", "gtr4/a3+corr-proposal"),
        ("ECE/TRANS/WP.29/2021/130", "r49/06/s7"),
        ("R49 Rev.6/Amend.7", "r49/07/s0"),
        ("R49 Rev.6/Amend.8", "r49/06/s7"),
        ("E1*49R06/07*0123*00", "r49/06/s7"),
    ],
)
def test_selectors(cli, selector, expected):
    assert [each["id"] for each in cli("versions", selector, "--json").json["versions"]] == [
        expected
    ]


@pytest.mark.parametrize(
    ("selector", "message"),
    [("r49@2023-03-01", "r49/05.*r49/06.*r49/07"), ("gtr4@2012-01-01", "date of .* is unknown")],
)
def test_dates_that_select_nothing(selector, message):
    with pytest.raises(RegcalcError, match=message):
        regcalc.version(selector)


@pytest.mark.parametrize("topic", ["hybrid", "dual-fuel", "PEMS", "WNTE", "ELR"])
def test_asking_for_what_is_not_encoded(cli, topic):
    line = "r49/07" if topic in ("hybrid", "ELR") else "r49/05"
    for arguments in (["show", line, topic], ["eval", line, "u_NOx", f"fuel={topic}"]):
        assert "not encoded" in cli(*arguments).err
