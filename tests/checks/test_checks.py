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
        (
            "rho * V,",
            '"rho * V / 100[l/m^3]", takes: {V: l},',
            "units",
            "is not a valid conversion",
        ),
        ("rho * V", "rho * Vol", "undefined", "`Vol` is not defined"),
        ("method: weighed, ", "", "defined-twice", "both define V"),
        ("{shape: square}", "{shape: [round, square]}", "overlap", "both define A"),
        ("[round, square]", "[round, square, oval]", "gap", "shape is oval"),
        (" start: 1,", "", "circular", "needed to calculate itself"),
        ("T < 300", "T < 300 and T > 310", "condition", "never true"),
        ("T < 300", "T < 300 or T > 290", "condition", "always true"),
        ("T < 300", "T < 300 and T < 310", "condition", "`T < 310` has no effect"),
        ("per: run", "refers_to: 'eq:9'", "reference", "is missing"),
        ("per: run", "refers_to: volume, speaks_of: T", "reference", "speaks of T"),
        ("V / A", "V / A * 1.1", "inverse", "does not invert"),
        ("expr: d^2", "expr: d^2 * 7000", "range", "is plausible"),
        ("rho * V,", "rho * V * sqrt(-1),", "range", "no value at typical inputs"),
        ("c_{salt} * q, t", "c_{salt} * q * (t / t), t", "range", "division by zero"),
        ("1 + 1 / w", "1 + 1 / (w - w)", "range", "division by zero"),
        ("  volume: {para", "  volme: {para", "numbering", "Did you mean volume"),
        ('eq: "3"', 'eq: "1"', "numbering", "eq. 1 is also the number of round_area"),
        ('eq: "3"', 'table: "1"', "numbering", "Table 1 is also the number of volume"),
        ("expr: rho * V,", "expr: rho * V, by: shape,", "idle-key", "`by` has no effect"),
        (
            "    by: shape\n",
            "    by: shape\n    physics: [{that: not shape is rund, because: a slip}]\n",
            "physics",
            "`rund` is not an option",
        ),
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


def test_a_failure_is_reported_where_it_arises(edited_toy):
    found = regcalc.check(
        "tank/01/s1", rules=edited_toy("expr: A * h", "expr: A * h * h / (h - h)")
    )
    assert [(each.check, each.rule) for each in found.findings] == [("range", "volume")]


def test_an_idle_key_of_a_draft_is_found(write):
    draft = write("d.yaml", "title: D\nchanges: [{amend: mass, per: run}]")
    (found,) = regcalc.check(f"tank/01/s1+{draft}", rules=TOY).findings
    assert (found.check, found.rule) == ("idle-key", "mass")


@pytest.mark.parametrize(
    ("width", "result", "passes"),
    [
        ("2", "3.142", True),
        ("2", "3.141", False),
        ("2", "3.14", True),
        ("2", "3.140", False),
        ("2", "3.1", False),
        ("2", "3.142, within: 0.001 %", False),
        ("2", "31416 cm^2", True),
        ("2", "31417 cm^2", False),
        ("2", "3.142e4 cm^2", True),
        ("16", "201", True),
        ("15.97", "200", False),
        ("[2, 4]", "[3.14, 12.566]", True),
        ("[2, 4]", "[3.14, 12.567]", False),
        ("[2, 4]", "'[31416, 1.257e5] cm^2'", True),
    ],
)
def test_an_example_is_right_to_its_last_digit(edited_toy, width, result, passes):
    rules = edited_toy("{d: 2}, result: 3.14159265", f"{{d: {width}}}, result: {result}")
    assert (regcalc.check("tank/01/s1", rules=rules).findings == ()) == passes
