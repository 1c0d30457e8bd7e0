"""Checks a unit from a file or a test description against its symbol, and converts from it."""

import re
from typing import TypeVar

from regcalc import units
from regcalc.errors import InputError
from regcalc.inputs.columns.cells import Floats
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.util.wording import folded

_Amount = TypeVar("_Amount")

_RATIOS = {
    "mass": "a ratio of masses",
    "amount": "a ratio of amounts or volumes",
    "carbon": "a count of carbon atoms",
    "humidity": "a relative humidity",
}
_VOLUME = r"(l|c?m\^?3|ft\^?3)"
_STANDARD_VOLUME = re.compile(
    rf"(?<![a-z])(?:(?:n|s|std\.? ?){_VOLUME}|{_VOLUME}[ _]?\(?(?:n|std|stp)\)?)(?![a-z\d])",
    re.IGNORECASE,
)
_STANDARD_FLOWS = {
    **dict.fromkeys(("slm", "slpm", "nlm", "nlpm"), "l/min"),
    **{"sccm": "cm3/min", "scfm": "ft3/min", "scfh": "ft3/h"},
}


def convert(
    numbers: _Amount, unit: str, quantity: SymbolInfo, target: str | None = None
) -> _Amount:
    """Convert numbers to a symbol's unit, refusing an ambiguous unit or the wrong kind of ratio.

    `target` replaces the symbol's unit, for a symbol that accepts any.
    """
    target = target or quantity.unit
    if unit != target and target != units.ANY:
        _check_is_unambiguous(unit, target)
        units.conversion(unit, target)  # raises if the dimensions differ
        if not suits_ratio(unit, quantity):
            raise _wrong_ratio_error(unit, quantity)
    return units.convert(numbers, unit, target)


def plain_volume(unit: str) -> str | None:
    """Remove the mark of standard conditions from a unit: `Nm3/h` becomes `m3/h`.

    Return None if the unit has no such mark.
    """
    if folded(unit) in _STANDARD_FLOWS:
        return _STANDARD_FLOWS[folded(unit)]
    plain, count = _STANDARD_VOLUME.subn(r"\1\2", units.normalised(unit))
    return plain if count else None


def _check_is_unambiguous(unit: str, target: str) -> None:
    if plain := plain_volume(unit):
        if not units.fits(plain, target):
            raise InputError(f"{unit} cannot be converted to {target}")
        raise InputError(
            f"{unit} is a volume at standard conditions, which differ between labs. If yours are "
            f"the conditions at which this symbol is defined, give the unit as {plain}"
        )
    if (names := units.confusable(unit)) and names[0] not in target:
        written, usual = names
        prefix = "mega" if written[0] == "M" else "milli"
        raise InputError(
            f"{written} means {prefix}, but is often written for {usual}. If that is meant, give "
            f"the unit as {unit.replace(written, usual)}; else spell it out, as in {prefix}gram"
        )


def suits_ratio(unit: str, quantity: SymbolInfo) -> bool:
    """Return whether a unit suits the symbol's kind of ratio, such as by mass or by volume."""
    if quantity.ratio is None:
        return True
    written = units.ratio_of(unit)
    if written is None:
        # Where the symbol's own unit is g/kg, a bare % is more likely another quantity.
        return units.ratio_of(quantity.unit) != "mass" or units.conversion(unit, "1")[0] == 1
    return written == quantity.ratio or (written, quantity.ratio) == ("amount", "carbon")


def _wrong_ratio_error(unit: str, quantity: SymbolInfo) -> InputError:
    written = units.ratio_of(unit)
    what = f"is {_RATIOS[written]}" if written else "does not say what it is a ratio of"
    wanted = _RATIOS["amount" if quantity.ratio == "carbon" else str(quantity.ratio)]
    return InputError(
        f"{unit} {what}, and {quantity.name} is {wanted}. Convert it to "
        f"{quantity.unit}, or use the symbol for that quantity; `regcalc inputs` lists the symbols"
    )


def agreed(printed: str, stated: str, stated_by: str) -> str:
    """Return the more specific of a heading's unit and a stated one. Raise if they disagree."""
    if units.confusable(printed) and _differs_by_case_slip(printed, stated):
        return stated
    printed = printed if plain_volume(stated) else (plain_volume(printed) or printed)
    own, other = units.ratio_of(printed), units.ratio_of(stated)
    if own is None and other == "carbon" and _are_equal(printed, "ppm"):
        return stated  # a plain ppm in the file does not say which carbon number is meant
    is_one_kind = not (own and other) or own == other or {own, other} == {"amount", "carbon"}
    if not (is_one_kind and _are_equal(*(plain_volume(u) or u for u in (printed, stated)))):
        raise InputError(
            f"the file says {printed}, and {stated_by} {stated}. Correct the unit that is wrong"
        )
    return printed if own and other != "carbon" else stated


def _differs_by_case_slip(printed: str, stated: str) -> bool:
    written, usual = units.confusable(printed) or ("", "")
    return _are_equal(printed.replace(written, usual), stated)


def _are_equal(first: str, second: str) -> bool:
    """Return whether two units are the same, even if one has the wrong case, as in `KPA`."""
    if folded(first) == folded(second) and not units.confusable(first + " " + second):
        return True
    pairs = (first, second), (second, first)
    return any(units.fits(a, b) and abs(units.convert(1.0, a, b) - 1) < 1e-9 for a, b in pairs)


def refuse_volume_flow(unit: str) -> None:
    """Raise if a volume flow is given, without a density, for a mass flow."""
    plain = plain_volume(unit)
    if not units.fits(unit, "kg/s") and units.fits(plain or unit, "m^3/s"):
        example = "1.293 kg/Nm3" if plain else "0.835 kg/l"
        raise InputError(
            f"{unit} is a volume flow. Give the channel the density of what flows, "
            f"like `density: {example}`"
        )


def mass_flow(volumes: Floats, unit: str, density: tuple[float, str]) -> Floats:
    """Convert a volume flow to kg/s.

    A flow at standard conditions needs a density at standard conditions, and vice versa.
    """
    number, density_unit = density
    plain, plain_density = plain_volume(unit), plain_volume(density_unit)
    if plain and not plain_density:
        raise InputError(
            f"{unit} is a volume at standard conditions. Give the density at the same "
            "conditions, in kg/Nm3"
        )
    if plain_density and not plain:
        raise InputError(
            f"the density is at standard conditions, and {unit} is not. "
            "Give both at the same conditions"
        )
    if not units.fits(plain or unit, "m^3/s"):
        raise InputError(f"{unit} is not a volume flow. Remove `density`")
    for written in (plain or unit, plain_density or density_unit):
        _check_is_unambiguous(written, "1")
    if not (number > 0 and density_unit and units.fits(plain_density or density_unit, "kg/m^3")):
        raise InputError("write the `density` with its unit, like 0.835 kg/l")
    factor = units.convert(number, plain_density or density_unit, "kg/m^3")
    return units.convert(volumes, plain or unit, "m^3/s") * factor
