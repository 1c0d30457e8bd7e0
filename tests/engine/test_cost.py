"""A formula's cost is linear in its length. It is counted in calls and characters, never timed."""

import ast
import contextlib
import json
import runpy
import sys

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.engine.axis_check import along
from regcalc.expr import logic, python, tree
from regcalc.expr.evaluation import evaluate
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.signatures import series_through
from regcalc.output.export.formulas import InexpressibleError, Term, Translation
from regcalc.output.math import latex, mathml
from regcalc.output.site import calculator
from tests.support.paths import TOY

NESTINGS = [
    "(0 < {} < 2)",
    "({} == h)",
    "{} <= h",
    "if({} > 0, h, 2)",
    "if(h > 0, {}, 2)",
    "min({}, h)",
    "(not {})",
    "({} and h)",
    "({}) / h",
    "h / ({})",
    "{} * h",
    "({} + h) * h",
    "({})^0.5",
    "exp(-{})",
]


def nested(pattern, depth):
    formula = "h"
    for _ in range(depth):
        formula = pattern.format(formula)
    return formula


def in_a_spreadsheet(node):
    with contextlib.suppress(InexpressibleError):
        assert len(Translation({"h": Term("h")}, None)(node).text) <= 8000


WALKS = {
    "python": lambda node: ast.unparse(python.to_python(node, {"h": "h"})),
    "evaluation": lambda node: evaluate(node, {"h": np.array([1.0, 0.5])}),
    "careful evaluation": lambda node: evaluate(node, {"h": np.array([1.0])}),
    "spreadsheet": in_a_spreadsheet,
    "calculator": lambda node: json.dumps(calculator.as_data(node)),
    "logic": lambda node: logic.is_impossible([(tree.Compare((">",), (node, node)), True)], ()),
    "plain": plain,
    "latex": lambda node: "".join(latex.chunks(node)),
    "mathml": mathml.equation,
    "hash": hash,
    "symbols": tree.symbols,
    "shape": series_through,
    "axis": lambda node: along(node, {}),
}


def cost(work, *arguments):
    """Count the calls that the work makes and the characters that it writes."""
    calls = 0

    def count(*_):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        written = work(*arguments)
    finally:
        sys.setprofile(None)
    return np.array([calls, len(written) if isinstance(written, str) else 0])


def assert_linear(cost_at):
    """Check that twelve more levels cost about twice the six before, and not five times."""
    cost_at(2)  # fills the caches
    few, more, most = map(cost_at, (3, 9, 21))
    assert np.all(most - more <= 2.7 * abs(more - few) + 20), (few, more, most)


@pytest.mark.parametrize("walk", WALKS)
@pytest.mark.parametrize("pattern", NESTINGS)
def test_each_walk_is_linear(pattern, walk):
    assert_linear(lambda depth: cost(WALKS[walk], parse(nested(pattern, depth))))


@pytest.fixture
def toy_with(write):
    def version(change):
        draft = write("draft.yaml", f"title: Deep\nchanges: [{{{change}}}]")
        return regcalc.version(f"tank/01/s1+{draft}", rules=TOY)

    return version


@pytest.mark.parametrize("pattern", NESTINGS)
def test_compiling_is_linear(toy_with, pattern):
    def cost_at(depth):
        version = toy_with(f"amend: outflow, expr: '{nested(pattern, depth)}'")
        return cost(lambda: version.compile("v")(h=np.array([1.0, 0.5])))

    assert_linear(cost_at)


@pytest.mark.parametrize("pattern", NESTINGS)
def test_judging_is_linear(toy_with, write, pattern):
    test = write("test.yaml", "values: {h: 1}")

    def cost_at(depth):
        version = toy_with(f"amend: cool, require: '0 <= ({nested(pattern, depth)}) < 1e9'")
        return cost(lambda: regcalc.run(test, version=version))

    assert_linear(cost_at)


@pytest.mark.slow
@pytest.mark.parametrize("formula", [nested("(0 < {} < 2)", 40), " <= ".join("h" * 900)])
def test_a_long_comparison_works_everywhere_but_in_a_workbook(toy_with, tmp_path, formula):
    version = toy_with(f"amend: outflow, expr: '{formula}'")
    assert version.evaluate("v", h=1)["v"].value == 1
    regcalc.export(version, "v", to="python", out=tmp_path / "out.py")
    assert runpy.run_path(str(tmp_path / "out.py"))["v"](h=1) == 1
    site = regcalc.docs(version, out=tmp_path / "site").parent
    assert (site / "rules/outflow.html").stat().st_size < 400 * len(formula)
    with pytest.raises(RegcalcError, match=r"over 8,000 characters, in .*outflow.* to python"):
        regcalc.export(version, "v", to="xlsx", out=tmp_path / "out.xlsx")
