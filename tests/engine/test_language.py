"""Parsing, printing and evaluating formulas."""

import contextlib
import itertools
import math

import numpy as np
import pytest
from hypothesis import given

from regcalc import RegcalcError, units
from regcalc.expr import functions, tree
from regcalc.expr.evaluation import NoValueError, evaluate
from regcalc.expr.operations import unchecked_value
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.signatures import SIGNATURES
from tests.support.formulas import formulas


def value(formula, **operands):
    return evaluate(parse(formula), {k: np.asarray(v, float)[()] for k, v in operands.items()})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("8 / 4 / 2", 1),
        ("8 - 4 - 2", 2),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("60[s/min] * pi", 60 * math.pi),
        ("1 < 2 <= 2 and not 3 < 2", 1),
        ("0.1 + 0.2 <= 0.3", 1),
        ("(1 < 2) + (2 < 3)", 2),
        ("if(0 > 1, 1 / 0, 5)", 5),
        ("round(2.675, 2)", 2.68),
        ("round(2.665, 2)", 2.66),
        ("round_sig(123456, 3)", 123000),
    ],
)
def test_arithmetic(formula, expected):
    assert value(formula) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(y, x)", 0),
        ("positive_integral(y, x)", 2),
        ("interp(1, x, y)", 0),
        ("sum(select(x, y > 0))", 4),
        ("count(select(x, y > 5))", 0),
        ("sum(select(x, y > 5)^2) + 1", 1),
        ("if(count(select(x, y > 5)) > 0, mean(select(x, y > 5)), 7)", 7),
        ("sum(if(y > 0, round_sig(ln(y), 2), 0))", 1.38),
        ("sum(4 >= x > 0 != y)", 2),
        ("peak_xy(x, 4 - x)", 4),
        ("first_xy(x, 4 - x, 3)", 1),
        ("last_xy(x, 4 - x, 3)", 3),
        ("area(x, x, 1, 3)", 4),
        ("area_reaches(x, x, 0, 4.5)", 3),
    ],
)
def test_functions_of_series(formula, expected):
    assert value(formula, x=[0, 2, 4], y=[2, -2, 2]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("1 / (1 / (x - 2))", "division by zero: x - 2 is 0"),
        ("sqrt(1 - x)", "root of a negative number"),
        ("(-8)^0.5", "root of a negative number"),
        ("ln(x - 2)", "logarithm"),
        ("exp(x * 1000)", "too large"),
        ("sum(x)", "needs a series"),
        ("y + z", "differ in their number of samples"),
        ("interp(9, y, y)", "outside the points"),
        *[
            (f"{f}(select(y, y > 5))", "no sample meets")
            for f in ("mean", "min", "max", "first", "last")
        ],
        ("select(y, y > 5) < 0", "no sample meets"),
        ("sum(select(y, y > 5) * select(y, y > 1))", "differ in their number of samples"),
        ("select(y, y > 1) + y", "differ in their number of samples"),
        ("select(y, z)", "series have 2 and 1 samples"),
        ("area(y, y, 1, y)", "`to` must be a single value"),
        ("area_reaches(y, y, y, 1)", "`from` must be a single value"),
        ("first_xy(y, y, y)", "`level` must be a single value"),
        ("ramp(1, y, y, z)", "`ramp_length` must be a single value"),
        ("steps(0, 5, y)", "`step` must be a single value"),
    ],
)
def test_no_value_is_ever_nan(formula, reason):
    with pytest.raises(NoValueError, match=reason):
        value(formula, x=2, y=[1, 2], z=[1])


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("a ** 2", r"Write a power with \^"),
        ("(a + b", "ends too soon"),
        ("sqr(a)", "Did you mean sqrt"),
        ("1,5 * a", "decimals with a point"),
        ("__import__('os')", "cannot stand here"),
        ("a.b", "cannot stand here"),
        ("9^9999", "limit of 100"),
        ("1e999", "too large"),
        ("(" * 200 + "a" + ")" * 200, "nested deeper"),
        ("a + " * 2000 + "a", "longer than"),
    ],
)
def test_faulty_formulas(formula, message):
    with pytest.raises(RegcalcError, match=message):
        parse(formula)


@pytest.mark.parametrize("name", [name for name, s in SIGNATURES.items() if s.shape != "each"])
def test_a_function_refuses_any_shape_in_its_own_words(name):
    shapes = np.float64(2), np.array([]), np.array([1.0, 3.0]), np.array([1.0, 2.0, 4.0])
    names = "abcdef"[: len(SIGNATURES[name].takes)]
    call = parse(f"{name}({', '.join(names)})")
    for arguments in itertools.product(shapes, repeat=len(names)):
        with contextlib.suppress(functions.ArgumentError):
            assert np.ndim(unchecked_value(call, dict(zip(names, arguments, strict=True)))) <= 1


def test_digits_and_brackets_are_kept():
    assert plain(parse("((0.10*a))+44.030e-3")) == "((0.10 * a)) + 44.030e-3"


@given(formulas())
def test_plain_text_parses_back(formula):
    assert tree.bare(parse(plain(formula))) == tree.bare(formula)


@pytest.mark.parametrize(
    ("amount", "source", "target", "expected"),
    [
        (558, "kg/h", "kg/s", 0.155),
        (25, "°C", "K", 298.15),
        (77, "degF", "K", 298.15),
        *[(60, name, "1/s", 1) for name in ("rpm", "U/min", "rev/min", "min-1", "RPM", "min⁻¹")],
        (1, "Nm", "N m", 1),
        (1, "lb-ft", "N m", 1.3558179483),
        *[(1, name, "ppm", 1e4) for name in ("%", "%vol", "Vol.-%")],
        (2, "ppmC", "ppm", 2),
        (2, "ppmC3", "ppm", 6),
        (1013, "hPa", "kPa", 101.3),
        (1013, "mbar", "kPa", 101.3),
        (3600, "g/h", "kg/s", 0.001),
        (1, "m³/s", "m^3/min", 60),
        (1, "psi", "kPa", 6.894757293),
        (1, "MW", "kW", 1000),
    ],
)
def test_units_as_engineers_write_them(amount, source, target, expected):
    assert units.convert(amount, source, target) == pytest.approx(expected, rel=1e-9)
