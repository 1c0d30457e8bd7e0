"""Evaluating the toy regulation: methods, missing inputs, notices and explanations."""

import inspect
import math

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError, RegcalcWarning
from tests.support.editable import notice
from tests.support.paths import TOY


def codes(calculation):
    return [notice.code for notice in calculation.notices]


def test_a_choice_selects_the_rule(toy):
    assert toy.evaluate("A", d=2, shape="round")["A"].value == pytest.approx(math.pi)
    assert toy.evaluate("A", d=2, shape=" Square")["A"].value == 4


def test_the_first_complete_method_is_taken_unless_another_is_chosen(toy):
    both = {"A": 2, "h": 3, "m": 998}
    assert toy.evaluate("V", **both)["V"].value == 6
    assert toy.evaluate("V", m=998)["V"].value == 1
    assert toy.evaluate("V", use="weighed_volume", **both)["V"].value == 1


def test_a_given_value_wins_over_its_rule(toy):
    assert toy.evaluate("m", V=2, rho=500)["m"].value == 1000


def test_rules_that_define_each_other(toy):
    assert toy.evaluate("h", V=6, A=2)["h"].value == 3
    with pytest.raises(RegcalcError, match=r"V \[m\^3\]"):
        toy.evaluate("h", A=2)


def test_a_loop_is_solved(toy):
    assert toy.evaluate("lambda")["lambda"].value == pytest.approx((1 + 5**0.5) / 2, rel=1e-13)


def test_units_are_converted_or_refused(toy):
    assert toy.evaluate("V", A="2 m^2", h="50 cm")["V"].value == 1
    with pytest.raises(RegcalcError, match="h: kg cannot be converted to m"):
        toy.evaluate("V", A=2, h="50 kg")


def test_a_rule_is_a_target_by_its_number(toy):
    assert toy.evaluate("eq:3", A=2, h=3)["V"].value == 6


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["V"], "shape (round or square)"),
        (["V"], "V by weighed_volume: m [kg]"),
        (["rhoo"], "Did you mean rho"),
        (["A", "d=2", "shape=rund"], "Did you mean round"),
        (["A", "d=2", "shape=bucket"], "Buckets: not encoded"),
        (["A", "d=1,5"], "decimal point"),
        (["A", "d=nan"], "no number"),
        (["A", "d=1e999"], "not a finite number"),
        (["A", "d=2", "d=3"], "given twice"),
        (["A", "d=2", "kg/h"], "Quote a value"),
        (["h", "V=1", "A=0"], "h by depth: division by zero: A is 0"),
        (["v", "h=-1"], "outflow (eq. 4): the root of a negative number"),
        (["V", "m=998", "--strict"], "recalled: weighed_volume"),
    ],
)
def test_bad_input(cli, arguments, message):
    outcome = cli("eval", "tank/01/s1", *arguments, "--rules", TOY)
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


def test_a_fault_in_a_recording_names_the_time(toy):
    with pytest.raises(RegcalcError, match=r"at t = 0\.5 s"):
        toy.evaluate("v", inputs={"t [s]": [0, 0.5, 1], "h [m]": [1, -0.1, 1]})


def test_notices_bear_on_the_result():
    old = regcalc.version("tank/01/s0", rules=TOY)
    assert codes(old.evaluate("v", h=2)) == ["corrected"]
    assert codes(old.evaluate("V", A=1, h=2)) == []
    assert codes(old.evaluate("V", A=1, h=2, T=290)) == ["unused-input"]
    assert codes(old.evaluate("V", m=2)) == ["evidence"]
    late = regcalc.version("tank/01@2023-01-01", rules=TOY)
    assert codes(late.evaluate("V", A=1, h=2)) == ["beyond-register", "text-not-held"]
    with pytest.raises(RegcalcError, match="not seen the official text"):
        late.evaluate("V", A=1, h=2, strict=True)


def test_json_and_explanation(cli):
    arguments = "--rules", TOY, "eval", "tank/01/s1", "v", "h=200 cm", "--explain"
    data = cli(*arguments, "--json").json
    assert data["version"] == "tank/01/s1"
    assert data["results"] == {"v": {"value": pytest.approx(math.sqrt(39.24)), "unit": "m/s"}}
    assert data["rules"][0]["cite"] == "Tanks 01, para. 8.10, eq. 4"
    shown = cli(*arguments).out
    assert "sqrt(2 * 9.81 * 2)" in shown
    assert "from tank/01/s1 (TOY/2020/7, 2021-01-01)" in shown


def test_a_failed_requirement_exits_with_1(cli):
    statuses = [cli("eval", "tank/01", "cool", f"T={t}", "--rules", TOY).status for t in (290, 310)]
    assert statuses == [0, 1]


def test_a_written_series_is_read_back(cli, toy, tmp_path):
    out = tmp_path / "series.csv"
    for _ in range(2):
        assert (
            cli("eval", "tank/01", "V", "A=2", "h=[1,2.5]", "--out", out, "--rules", TOY).status
            == 0
        )
    assert toy.evaluate("m", inputs=out)["m"].value.tolist() == [1996, 4990]


def test_compiled_functions_take_scalars_arrays_and_other_methods(toy):
    volume = toy.compile("V", shape="square")
    assert list(inspect.signature(volume).parameters) == ["d", "h"]
    assert volume(d=2, h=3.0) == 12
    assert volume(d=2, h=np.arange(20_000.0)).tolist() == (4 * np.arange(20_000.0)).tolist()
    assert volume(d="200 cm", h=[1, 2]).tolist() == [4, 8]
    assert volume(m=998) == 1


@pytest.mark.parametrize(
    "depth", [-1.0, math.nan, math.inf, np.array([1.0, -1]), np.array([1, math.nan]), None]
)
def test_compiled_functions_refuse_what_the_evaluator_refuses(toy, depth):
    with pytest.raises(RegcalcError):
        toy.compile("v")(h=depth)


@pytest.mark.parametrize(
    "bad",
    [
        {"T": math.inf},
        {"T": -math.inf},
        {"Q_SSV": 1, "mu": 1e200, "d_V": 1e200},
        {"H_a": np.array([np.nan])},
    ],
)
def test_no_division_or_unused_input_hides_a_fault_from_a_compiled_function(law, bad):
    values = {"d_V": 80, "C_d": 0.98, "p_p": 98, "r_p": 0.9, "r_D": 0.4, "T": 300} | bad
    target = "Re" if "mu" in bad else "Q_SSV"
    for shaped in (values, values | {"p_p": np.array([98.0, 99])}):
        with pytest.raises(RegcalcError):
            law.evaluate(target, **shaped)
        with pytest.raises(RegcalcError):
            law.compile(target)(**shaped)


def test_an_overflow_in_a_divisor_is_refused(law):
    with pytest.raises(RegcalcError, match="too large"):
        law.compile("Re", mu=1e200)(Q_SSV=1.0, d_V=1e200)


def test_a_compiled_function_warns_of_a_correction():
    with pytest.warns(RegcalcWarning, match="corrected later"):
        regcalc.version("tank/01/s0", rules=TOY).compile("v")


@pytest.mark.parametrize(
    ("values", "outcome", "statuses"),
    [
        ("{shape: round, V: 9, T: 290}", "passed", ["pass", "pass"]),
        ("{shape: square, V: 9, T: 290}", "failed", ["fail", "pass"]),
        ("{shape: round, V: 9}", "passed", ["pass", "not-evaluated"]),
        ("{shape: round, T: 290}", "incomplete", ["not-evaluated", "pass"]),
    ],
)
def test_verdicts(cli, write, values, outcome, statuses):
    test = write("test.yaml", f"version: tank/01/s1\nvalues: {values}")
    result = cli("run", test, "--json", "--rules", TOY)
    assert result.status == (outcome == "failed")
    assert result.json["outcome"] == outcome
    assert [verdict["status"] for verdict in result.json["verdicts"]] == statuses


def test_notices_about_a_version():
    assert notice(regcalc.version("r49/05@2010-04-01"), "date-recalled")
    found = regcalc.version("r49/07/s2").evaluate("k_w3", H_d=6)
    assert notice(found, "text-inferred")
    assert "k_w2" in notice(found, "evident-reading")
