"""Parses values as people type them: `558 kg/h`, `[1, 2, 3] ppm`, an option or a Python number."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from regcalc import units
from regcalc.errors import InputError, Message
from regcalc.expr.evaluation import Value
from regcalc.inputs.columns import written_units
from regcalc.inputs.input_values import InputValue, Reading
from regcalc.rulebook.model.symbols import SymbolInfo, SymbolTable
from regcalc.util.yaml_file import Located, point_at, respelt

_AMOUNT = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*(.*?)\s*", re.DOTALL)
_LIST = re.compile(r"\s*\[([^\[\]]*)\]\s*(.*?)\s*", re.DOTALL)


def read_values(
    written: Mapping[str, Any], symbols: SymbolTable, origin: str = "given"
) -> dict[str, InputValue | str]:
    """Parse each value in its symbol's unit. The value of an option stays a string."""
    values: dict[str, InputValue | str] = {}
    for name, value in written.items():
        try:
            quantity = symbols.find(name)
            if quantity.name in values:
                raise InputError(f"{quantity.name} is given twice. Keep one.")
            values[quantity.name] = _read_value(quantity, value, symbols, origin)
        except InputError as error:
            raise located(name, error) from None
    return values


def located(scalar: str, error: Exception) -> InputError:
    """Return the error with the file position of `scalar`, if that came from a YAML file."""
    if isinstance(scalar, Located):
        return InputError(point_at(scalar, str(error)))
    return InputError(Message.about(str(error), field=scalar if scalar.isidentifier() else None))


def _read_value(
    quantity: SymbolInfo, written: Any, symbols: SymbolTable, origin: str
) -> InputValue | str:
    if quantity.options:
        return respelt(written, symbols.option(quantity, str(written)))
    try:
        reading = _reading(quantity, written)
    except InputError as error:
        raise InputError(f"{quantity.name}: {error}.") from None
    return InputValue(quantity.name, origin, bool(np.ndim(reading.value)), lambda: reading)


def _reading(quantity: SymbolInfo, written: Any) -> Reading:
    """Convert text, a number or a list to a `Reading` in the symbol's unit."""
    if isinstance(written, str) and (found := _LIST.fullmatch(written)):
        written = [f"{each} {found[2]}" for each in found[1].split(",") if found[1].strip()]
    if isinstance(written, str):
        number, unit = _amount(quantity, written)
        reading = Reading(convert(np.float64(number), unit, quantity), unit or quantity.unit)
    elif isinstance(written, list | tuple) and any(isinstance(each, str) for each in written):
        amounts = [_amount(quantity, str(each)) for each in written]
        named = {unit for _, unit in amounts}
        if len(named) > 1:
            raise InputError("give every number of a list the same unit, or none")
        (unit,) = named
        numbers = np.array([number for number, _ in amounts])
        reading = Reading(convert(numbers, unit, quantity), unit or quantity.unit)
    else:
        reading = Reading(_numbers(written), quantity.unit)
    _check_shape(quantity, reading.value)
    return reading


def _amount(quantity: SymbolInfo, text: str) -> tuple[float, str]:
    """Parse an amount, or a word that the symbol declares as standing for a number."""
    if text.strip() in quantity.spec.marks:
        return quantity.spec.marks[text.strip()], ""
    if quantity.unit == units.FLAG and text in ("true", "false"):
        return float(text == "true"), ""
    return amount(text)


def amount(text: str) -> tuple[float, str]:
    """Split text into a number and its unit. The unit is empty if none is written."""
    digits, unit = digits_and_unit(text)
    return float(digits), unit


def digits_and_unit(text: str) -> tuple[str, str]:
    """Split text as `amount` does, but keep the number as it was written."""
    found = _AMOUNT.fullmatch(text.replace("−", "-")) if len(text) < 200 else None
    if not found:
        raise InputError(f"`{text[:60]}` is no number; write it like 8, 1.5e-3 or 558 kg/h")
    number, unit = found.groups()
    if re.match(r"[,.'’]\d|\d\d\d", unit):
        raise InputError(f"write `{text}` with a decimal point and no thousands separator")
    return number, unit.removeprefix("[").removesuffix("]")


def convert(numbers: Value, unit: str, quantity: SymbolInfo) -> Value:
    """Convert numbers to the symbol's unit. Numbers without a unit are already in it."""
    if not unit:
        return numbers
    if quantity.unit == units.ANY and quantity.spec.additive_unit:
        target = quantity.binding.fill(quantity.spec.additive_unit)
        return written_units.convert(numbers, unit, quantity, target)
    if quantity.unit == units.ANY:
        raise InputError(f"write it without a unit ({quantity.meaning})")
    with np.errstate(over="ignore"):
        return written_units.convert(numbers, unit, quantity)


def _numbers(written: Any) -> Value:
    if hasattr(written, "units") or np.ma.is_masked(written):
        raise InputError("give plain numbers, or text such as '558 kg/h'")
    try:
        array = np.asarray(written)
        if array.dtype.kind not in "fiubO" or written is None:
            raise TypeError
        value: Value = array.astype(np.float64, copy=False)[()]
    except (TypeError, ValueError, OverflowError):
        raise InputError("expected a number, a list of numbers, or text like '558 kg/h'") from None
    return value


def _check_shape(quantity: SymbolInfo, value: Value) -> None:
    if value.ndim > 1 or not value.size:
        raise InputError("a series must be one list of at least one number")
    if not np.isfinite(value).all():
        place = f"sample {np.argmin(np.isfinite(value)) + 1}" if value.ndim else "the value"
        raise InputError(f"{place} is not a finite number")
    if quantity.is_series and not value.ndim:
        raise InputError("it is a series; write it like [1, 2, 3], or give it as a column")
    if quantity.spec.shape == "single" and value.ndim:
        raise InputError(f"it is a single number ({quantity.meaning}), not a series")


def seconds(text: str) -> float:
    """Parse a time from a test description into seconds, which is also the default unit."""
    try:
        number, unit = amount(text)
        if not abs(number) < 1e15:
            raise InputError(f"`{text}` is too large")
        return units.convert(number, unit or "s", "s")
    except InputError as error:
        raise located(text, InputError(f"{error}.")) from None


def tolerance(within: str | None, default: float) -> tuple[float, float]:
    """Parse a tolerance as (relative, absolute). `0.5 %` is relative, a bare number absolute."""
    if within is None:
        return default, 0.0
    try:
        number, unit = amount(within)
        if unit not in ("", "%"):
            raise InputError("write a tolerance as a bare number or in %")
    except InputError as error:
        raise located(within, InputError(f"{error}.")) from None
    return (number / 100, 0.0) if unit else (0.0, number)
