"""Values that no test gives, and the unit that they were probably meant in."""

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
    """What is unusual about a value, as the rest of a sentence about its symbol."""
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
    """Beyond a bound by ten times its size: a marker, a wrong sign or a wrong unit."""
    low, high = quantity.plausible or (-math.inf, math.inf)
    below, above = (10 * abs(bound) or high - low for bound in (low, high))
    return np.asarray((value < low - below) | (value > high + above))


def implausible(input_value: InputValue, quantity: SymbolInfo) -> Notice | None:
    if not (unusual := outside_range(input_value.reading.value, quantity)):
        return None
    likely = _likely_unit(input_value.reading.value, input_value.reading.unit, quantity)
    likely = "a fraction (unit `1`)" if likely == "fraction" else likely and f"in {likely}"
    advice = f"Is it {likely}?" if likely else "Check the value and its unit."
    return Notice(
        NoticeCode.IMPLAUSIBLE, f"{quantity.name} ({input_value.origin}) {unusual}. {advice}"
    )


def _likely_unit(value: Value, written_in: str, quantity: SymbolInfo) -> str | None:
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
