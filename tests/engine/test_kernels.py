"""A compiled function of arrays gives what the evaluator gives, and refuses what it refuses."""

import math
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regcalc
from regcalc import RegcalcError
from regcalc.engine.compile import compiler, kernel_functions
from regcalc.expr import tree
from regcalc.expr.parser import parse
from tests.support.paths import TOY

SERIES = [
    "({x} + {n})", "({x} - {y})", "({x} * {y})", "({n} * {x} / 7)", "({n} / {x})", "abs({x})",
    "sqrt({x})", "max({x}, 0)", "max(2 * {x}, 0)", "max({n} * {x}, 0)", "min({x}, {y})",
    "({x} > {n})", "if({x} > {n}, {y}, 1)", "if({n} > 1, {x}, 2)", "diff({x})", "(-{x})", "({x})^2",
]  # fmt: skip
SINGLES = [
    "sum({x})", "mean({x})", "count({x})", "first({x})", "last({x})", "min({x})", "max({x})",
    "max(abs({x} - {n}))", "integral({x}, t)", "integral({x}, {y})", "positive_integral({x}, t)",
    "({n} - {m})", "({n} / {m})", "if({n} < {m}, {m}, 3)", "({n} > 0 and {m} > 1)", "(not {n} > 1)",
    "mean(diff({x}))",
]  # fmt: skip


def written(is_series, depth):
    leaves = st.sampled_from(["a", "b", "x"] if is_series else ["c", "2", "(-3)"])
    if not depth:
        return leaves
    series, singles = written(True, depth - 1), written(False, depth - 1)
    patterns = st.sampled_from(SERIES if is_series else SINGLES)
    grown = st.builds(str.format, patterns, x=series, y=series, n=singles, m=singles)
    return st.one_of(grown, grown, grown, leaves)


def outcome(calculate):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return np.asarray(calculate()).tolist()
        except RegcalcError:
            return math.nan


@settings(max_examples=250)
@given(
    written(True, 2) | written(False, 3),
    st.sampled_from(["1 > 0", "a > -1", "a > 0", "max(a) < 5", "z < 4"]),
    st.sampled_from([2, 4, 7]),
    st.sampled_from([1.0, 1.0, 1.0, 0.0, math.inf, -math.inf, math.nan]),
)
def test_a_kernel_agrees_with_the_evaluator(tmp_path_factory, formula, guard, length, second):
    draft = tmp_path_factory.getbasetemp() / "kernel.yaml"
    draft.write_text(
        "title: Draft\nsymbols:\n"
        + "".join(f"  {name}: {{meaning: any}}\n" for name in "abcxz")
        + "changes:\n- add: {id: of_b, defines: b, expr: x * 3 / c}\n"
        + f"- add: {{id: of_z, defines: z, expr: '{formula}', "
        + f"guards: [{{check: '{guard}', message: unmet}}]}}"
    )
    text = regcalc.version(f"tank/01/s1+{draft}", rules=TOY)
    samples = {
        "a": [0.7, second, -0.6, 1.9, 0.2, 2.9, 1.3],
        "x": [1.1, 0.3, 2.3, 2.6, -1.4, 0.8, 3.1],
        "t": [0.0, 1.0, 2.5, 3.0, 4.0, 6.0, 6.5],
    }
    named = {*tree.symbols(parse(formula), parse(guard))}
    named |= {"x", "c"} if "b" in named else set()
    values = {name: np.array(each[:length]) for name, each in samples.items() if name in named}
    values |= {"c": 1.7} if "c" in named else {}
    expected = outcome(lambda: text.evaluate("z", **values)["z"].value)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernel_functions, "BLOCK", 2)  # so that seven samples take passes
        found = outcome(lambda: text.compile("z")(**values))
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-12, nan_ok=True)


def test_a_sum_in_blocks_equals_the_plain_sum(law):
    chance = np.random.default_rng(0)
    c, q = chance.uniform(0, 900, 30_001), chance.uniform(0, 0.4, 30_001)
    mass = law.compile("m_NOx", fuel="diesel", ignition="compression")
    expected = 0.001586 * 0.957584 * math.fsum(c * q) / 10
    assert mass(c_NOxw=c, q_mew=q, H_a=8, f=10) == pytest.approx(expected, rel=1e-13)
    c[-1] = math.nan
    with pytest.raises(RegcalcError, match="sample 30001"):
        mass(c_NOxw=c, q_mew=q, H_a=8, f=10)


def recording(rows, rate):
    chance = np.random.default_rng(0)
    ranges = {"c_NOxw": (0, 900), "q_mew": (0.1, 0.3), "n": (600, 2200), "M": (-200, 1500)}
    values = {name: chance.uniform(*bounds, rows) for name, bounds in ranges.items()}
    return values | {"t": np.arange(rows) / rate, "H_a": 8.0}


@pytest.fixture
def specific(law):
    with pytest.warns(regcalc.RegcalcWarning, match="one run"):
        yield law.compile("e_NOx", cycle="WHTC", fuel="diesel", ignition="compression")


@pytest.mark.parametrize(("rows", "rate"), [(1800, 1), (9000, 5), (18_000, 10), (45_001, 10)])
def test_an_integral_and_its_guards_need_no_evaluator(law, specific, rows, rate, monkeypatch):
    values = recording(rows, rate)
    expected = law.evaluate("e_NOx", fuel="diesel", ignition="compression", **values)
    specific(**values)
    monkeypatch.delattr(compiler, "Evaluator")
    assert specific(**values) == pytest.approx(expected["e_NOx"].value, rel=1e-12)


@pytest.mark.parametrize("rows", [18_000, 45_001])
@pytest.mark.parametrize(
    ("name", "value", "told"),
    [("t", 0.55, "even"), ("t", math.nan, "sample 6"), ("M", -math.inf, "sample 6")],
)
def test_a_bad_sample_is_refused(specific, rows, name, value, told):
    values = recording(rows, 10)
    values[name][5] = value
    with pytest.raises(RegcalcError, match=told):
        specific(**values)


def test_a_result_is_never_the_callers_own_array(law):
    power = np.array([1.0, 2.0, 3.0])
    assert not np.shares_memory(law.compile("P")(P_m=power), power)


def test_a_factor_with_a_unit_is_not_multiplied(law):
    fixed = {"deterioration": "multiplicative", "DF_NOx": "10 mg/kWh"}
    with pytest.raises(RegcalcError, match="only an additive factor"):
        law.compile("e_NOx_final", **fixed)(e_NOx_reg=np.array([0.3, 0.4]))
