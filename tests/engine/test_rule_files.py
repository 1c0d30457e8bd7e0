"""Faults in rule files and in selectors get a message that says where and what to do."""

import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import TOY

AMENDMENT = "amendments/suppl-1.yaml"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("A * h", "A * hh", "`hh` is not defined. Did you mean h"),
        ("method: weighed, ", "", "both define V for the same case"),
        ("{shape: square}", "{shape: oval}", "shape is never oval"),
        ("unit: m/s}", "unit: knotts}", "not a known unit"),
        ("id: depth,", "id: depth, id: again,", "given twice"),
        ("id: depth,", "id: mass,", "this id is taken"),
        ("inverts:", "invert:", "Did you mean inverts"),
        ("value: 1000, evidence: printed", "value: 1000", "under `seen_in`"),
        ("value: 1000", "value: 1000, expr: 1", "exactly one of"),
        ("value: 1000", "value: !!python/object/apply:os.getcwd []", "tags are not read"),
        ("round: [9000]", "round: [9000, 1]", "2 cells stand under 1"),
        ("title: A toy", "format: 2\ntitle: A toy", "Upgrade regcalc"),
        ("  salt:", "\tsalt:", "not tabs"),
    ],
)
def test_a_fault_gets_file_line_and_remedy(edited_toy, old, new, message):
    with pytest.raises(RegcalcError, match=r"tanks\.yaml:\d+:\d+") as raised:
        regcalc.version("tank/01", rules=edited_toy(old, new))
    assert message in str(raised.value)


def test_the_caret_stands_under_the_fault(edited_toy):
    with pytest.raises(RegcalcError) as raised:
        regcalc.version("tank/01", rules=edited_toy("rho * V", "rho * * V"))
    *_, line, caret = str(raised.value).splitlines()
    assert line[caret.index("^") :].startswith("* V")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"eq:4"', '"eq:44"', "tank/01/s0 has no rule `eq:44`"),
        ("parent: tank/01/s0", "parent: tank/01/s9", "no version has this id"),
        ("parent: tank/01/s0", "parent: tank/01/s2", "form a cycle"),
        ("value: 998", "text: water", "density is a constant"),
    ],
)
def test_faulty_amendments(edited_toy, old, new, message):
    with pytest.raises(RegcalcError, match=message):
        regcalc.version("tank/01", rules=edited_toy(old, new, AMENDMENT))


@pytest.mark.parametrize(
    ("selector", "expected"),
    [
        ("tank/01", "tank/01/s2"),
        ("TANK/01/S0", "tank/01/s0"),
        ("tank/01@2020-12-31", "tank/01/s0"),
        ("tank/01@2021-01-01", "tank/01/s1"),
        ("TOY/2020/7", "tank/01/s1"),
        ("E4*7T01/01*0123*00", "tank/01/s1"),
    ],
)
def test_selectors(selector, expected):
    assert regcalc.version(selector, rules=TOY).id == expected


@pytest.mark.parametrize(
    ("selector", "message"),
    [
        ("tank/01@2019-12-31", "was not in force"),
        ("tank/01@31.12.2020", "YYYY-MM-DD"),
        ("tank@2021-01-01", "tank/01@2021-01-01"),
        ("tank/01/s7", "selects no version"),
        ("tank/01+nothing", "no proposal"),
        ("tank/01+nothing.yaml", "no such file"),
        ("E4*7T01/09*0123*00", "does not have"),
        ("", "selects no version"),
    ],
)
def test_selectors_that_select_nothing(selector, message):
    with pytest.raises(RegcalcError, match=message):
        regcalc.version(selector, rules=TOY)


def test_a_draft_applies_only_when_named(write):
    draft = write("a+b/draft.yaml", "title: A draft\nchanges:\n  - {amend: rho, value: 990}")
    calculation = regcalc.version(f"tank/01/s1+{draft}", rules=TOY).evaluate("m", V=1)
    assert calculation["m"].value == 990
    assert [notice.code for notice in calculation.notices] == ["not-adopted"]
    assert regcalc.version("tank/01/s1", rules=TOY).evaluate("m", V=1)["m"].value == 998


def test_show(cli):
    assert "para. 8.10, eq. 4" in cli("show", "tank/01", "--rules", TOY).out
    shown = cli("show", "tank/01/s0", "v", "--rules", TOY).out
    assert "v = sqrt(9.81[m/s^2] * h)" in shown
    assert "corrected later, by Tanks 01, Supplement 1 (tank/01/s1)" in shown
