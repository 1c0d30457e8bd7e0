"""Detects implausible input values, and suggests the unit that was probably meant."""

import math

import numpy as np
from numpy.typing import NDArray

from regcalc import units
from regcalc.errors import Notice, NoticeCode
from regcalc.expr.evaluation import Value
from regcalc.expr.functions import is_at_most
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.util.wording import figure, with_unit

_COMMON_UNITS = (
    *("K", "degC", "kPa", "hPa", "Pa", "bar", "kg/s", "kg/h", "g/s", "g/h", "N m", "kNm"),
    *("1/min", "1/s", "mm", "m", "kW", "W", "kWh", "m^3/s", "m^3/min", "m^3/h", "s", "mg", "g"),
    *("fraction", "%"),
)


def outside_range(value: Value, quantity: SymbolInfo) -> str | None:
    """Describe how a value leaves its plausible range, or return None if it does not.

    The text continues a sentence that starts with the symbol's name.
    """
    if quantity.plausible is None:
        return None
    low, high = quantity.plausible
    least, greatest = float(np.min(value)), float(np.max(value))
    if is_at_most(low, least) and is_at_most(greatest, high):
        return None
    worst = with_unit(figure(greatest if greatest > high else least, 5), quantity.unit)
    usual = with_unit(f"{low:g} to {high:g}", quantity.unit)
    return f"{'reaches' if value.ndim else 'is'} {worst}, where {usual} is usual"


def far_outside(value: Value, quantity: SymbolInfo) -> NDArray[np.bool_]:
    """Mark the values that exceed a plausible bound by more than ten times its magnitude.

    Such a value is a missing-value marker, or has the wrong sign or unit. For a bound of zero, the
    margin is the width of the range.
    """
    low, high = quantity.plausible or (-math.inf, math.inf)
    below, above = (10 * abs(bound) or high - low for bound in (low, high))
    return np.asarray((value < low - below) | (value > high + above))


def implausible(input_value: InputValue, quantity: SymbolInfo) -> Notice | None:
    """Return a notice if an input lies outside its plausible range."""
    if not (unusual := outside_range(input_value.reading.value, quantity)):
        return None
    advice = unit_advice(input_value, quantity)
    return Notice(
        NoticeCode.IMPLAUSIBLE, f"{quantity.name} ({input_value.origin}) {unusual}. {advice}"
    )


def unit_advice(input_value: InputValue, quantity: SymbolInfo) -> str:
    """Return a sentence on what to check about an implausible input."""
    assert quantity.plausible is not None
    value, (low, high) = input_value.reading.value, quantity.plausible
    if np.min(value) < low <= 0 and np.max(value) <= high:
        return "Check its zero and its sign."
    likely = _likely_unit(input_value.reading.value, input_value.reading.unit, quantity)
    if likely == "fraction":
        return "Is it a fraction (unit `1`)?"
    return f"Is it in {likely}?" if likely else "Check the value and its unit."


def _likely_unit(value: Value, written_in: str, quantity: SymbolInfo) -> str | None:
    """Return a common unit in which the numbers, as they were written, would be plausible.

    If several fit, take the one that puts the maximum nearest a quarter of the upper bound.
    """
    assert quantity.plausible is not None
    low, high = quantity.plausible
    factor, offset = units.conversion(written_in, quantity.unit)
    written = (np.array([np.min(value), np.max(value)]) - float(offset)) / float(factor)
    dimensions = units.parse(quantity.unit).dimensions
    fitting = {}
    tiny_shares = ("ppm", "ppb") if quantity.ratio or quantity.unit == "ppm" else ()
    for unit in (quantity.unit, *_COMMON_UNITS, *tiny_shares):
        if units.parse(unit).dimensions == dimensions:
            least, greatest = units.convert(written, unit, quantity.unit)
            if low <= least and 0 < greatest <= high:
                fitting[unit] = abs(math.log(4 * greatest / abs(high)))
    return min(fitting, key=lambda unit: fitting[unit], default=None)
