"""Parses and converts units as engineers write them.

The common units are in `spellings`, with exact factors. pint is used only for names that are not
there, because it takes half a second to load, and reads `rpm` as 2π/min and `Nm` as a yarn count.
"""

import contextlib
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, TypeVar

from regcalc.errors import InputError
from regcalc.units import spellings
from regcalc.units.spellings import BASES, NAMES, PHRASES, RATIOS, Ratio
from regcalc.util.wording import folded

ANY = "any"  # for a symbol that accepts values in any unit
FLAG = "flag"  # a truth value, stored as 1 or 0

_Amount = TypeVar("_Amount")


@dataclass(frozen=True)
class Unit:
    """A unit of measurement. A value x in this unit is `scale * x + offset` in SI base units."""

    scale: Fraction = Fraction(1)
    dimensions: tuple[Fraction, ...] = (Fraction(0),) * len(BASES)
    offset: Fraction = Fraction(0)

    def __mul__(self, other: "Unit") -> "Unit":
        powers = tuple(a + b for a, b in zip(self.dimensions, other.dimensions, strict=True))
        return Unit(self.scale * other.scale, powers)

    def __truediv__(self, other: "Unit") -> "Unit":
        return self * other ** Fraction(-1)

    def __pow__(self, power: Fraction) -> "Unit":
        return Unit(Fraction(self.scale**power), tuple(each * power for each in self.dimensions))

    def __str__(self) -> str:
        parts = [] if self.scale == 1 else [f"{float(self.scale):.6g}"]
        for base, power in zip(BASES, self.dimensions, strict=True):
            if power:
                parts.append(base if power == 1 else f"{base}^{float(power):g}")
        return " ".join(parts) or "1"


_FOLDED_NAMES = {name.casefold(): name for name in (*NAMES, *BASES)}
_KELVIN = tuple(Fraction(base == "K") for base in BASES)
_CELSIUS = Unit(Fraction(1), _KELVIN, Fraction("273.15"))
_FAHRENHEIT = Unit(Fraction(5, 9), _KELVIN, Fraction("459.67") * 5 / 9)
_SCALES = {
    **dict.fromkeys(spellings.CELSIUS, _CELSIUS),
    **dict.fromkeys(spellings.FAHRENHEIT, _FAHRENHEIT),
    **dict.fromkeys(spellings.KELVIN, Unit(dimensions=_KELVIN)),
}
# the number is the gas's count of carbon atoms
_CARBON = re.compile(r"ppmv?[-_(]?c([1-9]\d?)?\)?", re.IGNORECASE)
_ABSOLUTE = re.compile(r"([hkM]?Pa|m?bar|psi)[\s_]*\(?(?:a|abs\.?)\)?", re.IGNORECASE)
# In g/kW·h the hour belongs to the denominator, although left-to-right parsing says otherwise.
_PER_WORK = re.compile(r"/\s*(kW|b?hp|PS)[\s*·⋅.-]*hr?$", re.IGNORECASE)
_FACTOR = re.compile(r"[\s*·⋅.-]*(/)?\s*(\(|(?i:ppmC\d+)|[^\W\d]+|[%#]|1(?![\d.]))")
_POWER = re.compile(r"(?:\^|\*\*)?(-?\d(?:\.\d{1,3})?)(?!\d)")
_LONGEST = 60


class _UnknownUnitError(ValueError):
    pass


def normalised(text: str) -> str:
    """Replace full-width, superscript and other special characters with plain ones."""
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("・", "·").strip()


def _as_product(text: str) -> str:
    """Rewrite a special spelling, such as `vol%` or `kPa(a)`, as a product of unit names."""
    key = folded(text)
    if key in RATIOS:
        return RATIOS[key][0]
    if carbon := _CARBON.fullmatch(key):
        return f"ppmC{carbon[1] or 1}"
    if absolute := _ABSOLUTE.fullmatch(text):
        return absolute[1]
    return PHRASES.get(key) or _PER_WORK.sub(_work_denominator, text)


def _work_denominator(power: re.Match[str]) -> str:
    return f"/({_FOLDED_NAMES[power[1].casefold()]} h)"


@cache
def parse(text: str, *, ignore_case: bool = False, ask_pint: bool = True) -> Unit:
    """Parse a unit, or raise `InputError` if it is unknown."""
    plain = normalised(text)
    if folded(plain) in _SCALES:
        return _SCALES[folded(plain)]
    try:
        if not plain or len(plain) > _LONGEST:
            raise _UnknownUnitError
        unit, rest = _parse_product(_as_product(plain), ignore_case, ask_pint)
        if rest.strip() or not 1e-100 < unit.scale < 1e100:
            raise _UnknownUnitError
    except (_UnknownUnitError, OverflowError, ZeroDivisionError):
        raise InputError(
            f"'{text[:_LONGEST]}' is not a known unit; write it like kg/h, 1/min, N m or degC"
        ) from None
    return unit


def _parse_product(text: str, ignore_case: bool, ask_pint: bool) -> tuple[Unit, str]:
    """Parse as many factors as possible, and return their product and the remaining text."""
    unit = Unit()
    while factor := _FACTOR.match(text):
        divides, name = factor.groups()
        text = text[factor.end() :]
        if name == "(":
            term, text = _parse_product(text, ignore_case, ask_pint)
            if not text.startswith(")"):
                raise _UnknownUnitError
            text = text[1:]
        else:
            term = _unit_named(name, ignore_case, ask_pint)
        if power := _POWER.match(text):
            is_part_of_name = term.dimensions == Unit().dimensions and power[0][0].isdigit()
            if is_part_of_name or not 1e-100 < term.scale < 1e100:  # ppm6 is not ppm^6
                raise _UnknownUnitError
            term, text = term ** Fraction(power[1]), text[power.end() :]
        unit = unit / term if divides else unit * term
    return unit, text


def _unit_named(name: str, ignore_case: bool, ask_pint: bool) -> Unit:
    if ignore_case:
        name = _FOLDED_NAMES.get(name.casefold(), name)
    if name == "1":
        return Unit()
    if carbon := _CARBON.fullmatch(name):
        return Unit(Fraction(carbon[1] or 1)) * parse("ppm")
    if name in BASES:
        return Unit(dimensions=tuple(Fraction(base == name) for base in BASES))
    if name in NAMES:
        factor, definition = NAMES[name]
        return Unit(Fraction(factor)) * parse(definition)
    if not ask_pint:
        raise _UnknownUnitError
    return _from_pint(name)


@cache
def _pint_registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> Unit:
    registry = _pint_registry()
    try:
        base = registry.Quantity(1, name).to_base_units()
        has_offset = registry.Quantity(0, name).to_base_units().magnitude != 0
    except Exception:  # pint raises a dozen unrelated types for a name that it cannot read
        raise _UnknownUnitError from None
    powers = dict(base.unit_items())
    bases = ("kilogram", "meter", "second", "kelvin", "mole")
    # Refuse angles, because pint counts radians and engine speeds count revolutions. Refuse pure
    # numbers too, because in pint they include constants such as `alpha` and `pi`.
    if has_offset or not powers or set(powers) - set(bases):
        raise _UnknownUnitError
    scale = Fraction(f"{base.magnitude:.15g}")
    return Unit(scale, tuple(Fraction(powers.get(each, 0)) for each in bases))


def ratio_of(text: str) -> Ratio | None:
    """Return the kind of ratio that a unit states, or None if it states none, as with `%`."""
    plain = normalised(text)
    if folded(plain) in RATIOS:
        return RATIOS[folded(plain)][1]
    if _CARBON.fullmatch(_as_product(plain)):
        return "carbon"
    numerator, _, denominator = plain.partition("/")
    kinds: dict[str, Ratio] = {"kg": "mass", "mol": "amount", "m^3": "amount"}
    if not denominator or not fits(plain, "1"):
        return None
    return next((ratio for unit, ratio in kinds.items() if fits(numerator, unit)), None)


def confusable(text: str) -> tuple[str, str] | None:
    """Find a name whose milli or mega prefix is probably a slip of case, such as `Mbar`.

    Return that name and the usual one that it resembles, or None.
    """
    for name in re.findall(r"\b[mM][^\W\d]+", _as_product(normalised(text))):
        usual = _FOLDED_NAMES.get(name.casefold())
        if usual and name not in NAMES and name not in BASES:
            with contextlib.suppress(_UnknownUnitError):
                if _from_pint(name).dimensions == parse(usual).dimensions:
                    return name, usual
    return None


def conversion(source: str, target: str) -> tuple[Fraction, Fraction]:
    """Return (factor, offset), such that `factor * x + offset` converts source to target."""
    if source == target or ANY in (source, target):
        return Fraction(1), Fraction(0)
    wanted = parse(target)
    given = _compatible(source, wanted, ask_pint=False) or _compatible(source, wanted)
    if given is None:
        parse(source)  # an unknown unit has its own message
        raise InputError(f"{source} cannot be converted to {target}")
    return given.scale / wanted.scale, (given.offset - wanted.offset) / wanted.scale


def _compatible(source: str, wanted: Unit, *, ask_pint: bool = True) -> Unit | None:
    """Parse `source`, ignoring case if necessary. Return None unless the dimensions match."""
    # Try pint before ignoring case, or MW would be read as a mistyped mW.
    for ignore_case in (False, True) if ask_pint else (False,):
        try:
            unit = parse(source, ignore_case=ignore_case, ask_pint=ask_pint and not ignore_case)
        except InputError:
            continue
        if unit.dimensions == wanted.dimensions:
            return unit
    return None


def is_known(text: str) -> bool:
    try:
        parse(text)
    except InputError:
        return False
    return True


def fits(source: str, target: str) -> bool:
    """Return whether `source` can be converted to `target`."""
    try:
        conversion(source, target)
    except InputError:
        return False
    return True


def convert(amount: _Amount, source: str, target: str) -> _Amount:
    """Convert a float or an array."""
    factor, offset = conversion(source, target)
    result: Any = amount
    if factor.numerator == 1 and factor != 1:
        result = result / float(factor.denominator)  # 460 / 1000 is 0.46; 460 * 0.001 is not
    elif factor != 1:
        result = result * float(factor)
    converted: _Amount = result + float(offset) if offset else result
    return converted
