"""The functions along a series, in each back end. The expected values are worked out by hand."""

import runpy

import pytest

import regcalc

GIVEN = {"zx": [3, 1, 4, 1], "zt": [0, 1, 3, 4]}
SYMBOLS = """\
symbols:
  zx: {meaning: a length, unit: m, shape: series, typical: [3, 1, 4, 1]}
  zt: {meaning: a time, unit: s, shape: series, typical: [0, 1, 3, 4]}
"""
CASES = [
    ("running_sum(zx)", "m", [3, 4, 8, 9]),
    ("running_integral(zx, zt)", "m s", [0, 2, 7, 9.5]),
    ("index(zx)", "1", [1, 2, 3, 4]),
    ("at(zx, 3)", "m", 4),
    ("first_where(zt, zx > 3[m], 9[s])", "s", 3),
    ("first_reaching(4[m], zx)", "1", 3),
    ("moving_spread(zx, 2)", "m", [0, 2, 3, 3]),
    ("stretch_spread(max(zt, 3[s]), zx)", "m", [3, 3, 3, 0]),
    ("stretch_jump(min(zt, 3[s]))", "s", [1, 1, 2, 2]),
    ("resolution(zx)", "m", 2),
    ("percentile(zx, 50)", "m", 2),
    ("sum_by(zt, zx)", "s", [5, 0, 3]),
    ("search(zx, zx < 2[m])", "m", 1),
    ("count(select(zx, zx > 9[m]))", "1", 0),
]


@pytest.fixture
def with_rule(write):
    def selector(formula, unit, name="draft.yaml"):
        rule = f'changes: [{{add: {{id: z, defines: zy, expr: "{formula}"}}}}]'
        symbol = f"  zy: {{meaning: a result, unit: '{unit}'}}"
        return "gtr4+" + str(write(name, f"title: A draft\n{SYMBOLS}{symbol}\n{rule}"))

    return selector


@pytest.mark.parametrize(("formula", "unit", "expected"), CASES)
def test_it_is_evaluated_and_exported_or_refused_by_name(
    with_rule, tmp_path, formula, unit, expected
):
    version = regcalc.version(with_rule(formula, unit))
    assert version.evaluate("zy", **GIVEN)["zy"].value == pytest.approx(expected)
    given = {name: values for name, values in GIVEN.items() if name in formula}
    regcalc.export(version, "zy", to="python", out=tmp_path / "made.py", values=given)
    assert runpy.run_path(tmp_path / "made.py")["zy"](**given) == pytest.approx(expected)
    with pytest.raises(regcalc.RegcalcError, match=formula.removeprefix("count(").split("(")[0]):
        regcalc.export(version, "zy", to="xlsx", out=tmp_path / "made.xlsx", values=given)


@pytest.mark.parametrize(("formula", "unit", "_"), CASES)
def test_a_change_of_it_is_found(with_rule, formula, unit, _):
    found = regcalc.diff(with_rule(formula, unit), with_rule(f"2 * {formula} + 1", unit, "2.yaml"))
    assert [(each.id, each.moves_numbers) for each in found.changes] == [("z", True)]
