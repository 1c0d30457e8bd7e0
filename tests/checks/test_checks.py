"""Each kind of check, on the toy regulation."""

import pytest

import regcalc
from tests.support.paths import TOY


def test_the_toy_is_clean():
    assert regcalc.check("tank/01/s1", rules=TOY).findings == ()


@pytest.mark.parametrize(
    ("old", "new", "check", "message"),
    [
        ("rho * V", "rho * V + h", "units", "`h` has the dimension m"),
        ("rho * V,", "rho * V, takes: {V: l},", "units", "conversion is missing"),
        ("rho * V,", '"rho * V / 100[l/m^3]", takes: {V: l},', "units", "converts nothing"),
        ("rho * V", "rho * Vol", "undefined", "`Vol` is not defined"),
        ("method: weighed, ", "", "defined-twice", "both define V"),
        ("{shape: square}", "{shape: [round, square]}", "overlap", "both define A"),
        ("[round, square]", "[round, square, oval]", "gap", "shape is oval"),
        (" start: 1,", "", "circular", "needed to calculate itself"),
        ("T < 300", "T < 300 and T > 310", "condition", "never true"),
        ("T < 300", "T < 300 or T > 290", "condition", "always true"),
        ("T < 300", "T < 300 and T < 310", "condition", "`T < 310` cannot matter"),
        ("per: run", "refers_to: 'eq:9'", "reference", "is missing"),
        ("per: run", "refers_to: volume, speaks_of: T", "reference", "speaks of T"),
        ("V / A", "V / A * 1.1", "inverse", "does not invert"),
        ("expr: d^2", "expr: d^2 * 7000", "range", "is plausible"),
        ("d^2 / 4", "d^2 / 3", "example", "not 3.141593"),
        (
            "expr: rho * V,",
            "expr: rho * V, physics: [{that: m == 2 * rho * V, because: a whim}],",
            "physics",
            "a whim",
        ),
    ],
)
def test_a_fault_is_reported(edited_toy, old, new, check, message):
    findings = regcalc.check("tank/01/s1", rules=edited_toy(old, new)).findings
    assert message in " ".join(each.message for each in findings if each.check == check)


def test_only_a_marked_fit_is_exempt(edited_toy):
    found = regcalc.check(
        "tank/01/s1", rules=edited_toy("expr: rho * V,", "expr: rho * V + h, empirical: true,")
    )
    assert (found.findings, found.empirical) == ((), ("mass",))
