"""Units as engineers write them.

The common ones are a table with exact factors: pint takes half a second to load, reads `rpm` as
2π/min and `Nm` as a yarn count. pint is asked only for names that the table lacks.
"""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any, TypeVar

from regcalc.errors import InputError
from regcalc.wording import folded

ANY = "any"  # a symbol that takes whatever unit its values come in
FLAG = "flag"  # a truth value, held as 1 or 0

_BASES = ("kg", "m", "s", "K", "mol")
_Amount = TypeVar("_Amount")


@dataclass(frozen=True)
class Unit:
    """`scale * x + offset` is x in SI base units."""

    scale: Fraction = Fraction(1)
    dimensions: tuple[Fraction, ...] = (Fraction(0),) * len(_BASES)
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
        for base, power in zip(_BASES, self.dimensions, strict=True):
            if power:
                parts.append(base if power == 1 else f"{base}^{float(power):g}")
        return " ".join(parts) or "1"


_DEFINITIONS: dict[str, tuple[str | float, str]] = {
    "rev U r revolutions count counts #": ("1", "1"),
    "rad": (1 / math.tau, "1"),
    "% percent pct": ("1e-2", "1"),
    "ppm ppmv ppmC ppmC1": ("1e-6", "1"),
    "ppmC3": ("3e-6", "1"),
    "ppb": ("1e-9", "1"),
    "g": ("1e-3", "kg"),
    "mg": ("1e-6", "kg"),
    "ug μg": ("1e-9", "kg"),
    "lb lbm": ("0.45359237", "kg"),
    "kmol": ("1e3", "mol"),
    "mmol": ("1e-3", "mol"),
    "umol μmol": ("1e-6", "mol"),
    "dm": ("1e-1", "m"),
    "cm": ("1e-2", "m"),
    "mm": ("1e-3", "m"),
    "ft": ("0.3048", "m"),
    "l L": ("1e-3", "m^3"),
    "sec seconds": ("1", "s"),
    "ms msec": ("1e-3", "s"),
    "min": ("60", "s"),
    "h hr": ("3600", "s"),
    "Hz rps": ("1", "1/s"),
    "rpm": ("1", "1/min"),
    "N": ("1", "kg m/s^2"),
    "lbf": ("4.4482216152605", "N"),
    "Nm J": ("1", "N m"),
    "kNm kJ": ("1e3", "J"),
    "MJ": ("1e6", "J"),
    "W": ("1", "J/s"),
    "kW": ("1e3", "W"),
    "PS": ("735.49875", "W"),
    "Wh": ("1", "W h"),
    "kWh": ("1", "kW h"),
    "Pa": ("1", "N/m^2"),
    "hPa mbar": ("1e2", "Pa"),
    "kPa": ("1e3", "Pa"),
    "bar": ("1e5", "Pa"),
}
_NAMES = {name: meaning for names, meaning in _DEFINITIONS.items() for name in names.split()}
_FOLDED_NAMES = {name.casefold(): name for name in (*_NAMES, *_BASES)}

# Spellings that are no product of names, keyed without case or spaces.
_PHRASES = {
    phrase: meaning
    for phrases, meaning in {
        "- flag fraction": "1",
        "%vol vol% vol.% vol.-% vol-% %v/v %(v/v) %rh %mass wt% %m/m": "%",
        "ppmc ppmc1": "ppm",
        "ppmc3": "ppmC3",
        "lb-ft lbft ft-lb ftlb lb.ft lb·ft ft·lb lb*ft ft-lbs lb-ft. lbfft ftlbf": "lbf ft",
        "g/kwh g/kw-h g/kw-hr g/kw·h g/kw.h": "g/kWh",
        "tr/min": "1/min",
    }.items()
    for phrase in phrases.split()
}
_KELVIN = tuple(Fraction(base == "K") for base in _BASES)
_CELSIUS = Unit(Fraction(1), _KELVIN, Fraction("273.15"))
_FAHRENHEIT = Unit(Fraction(5, 9), _KELVIN, Fraction("459.67") * 5 / 9)
_SCALES = {
    **dict.fromkeys(("degc", "°c", "oc", "c", "celsius", "gradc"), _CELSIUS),
    **dict.fromkeys(("degf", "°f", "fahrenheit"), _FAHRENHEIT),
}
_FACTOR = re.compile(r"[\s*·⋅.-]*(/)?\s*(\(|(?i:ppmC3)|[^\W\d]+|[%#]|1(?![\d.]))")
_POWER = re.compile(r"(?:\^|\*\*)?(-?\d(?:\.\d{1,3})?)(?!\d)")
_LONGEST = 60


class _UnknownUnitError(ValueError):
    pass


@cache
def parse(text: str, *, ignore_case: bool = False, ask_pint: bool = True) -> Unit:
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    key = folded(plain)
    if key in _SCALES:
        return _SCALES[key]
    try:
        if not plain or len(plain) > _LONGEST:
            raise _UnknownUnitError
        unit, rest = _product(_PHRASES.get(key, plain), ignore_case, ask_pint)
        if rest.strip() or not 1e-100 < unit.scale < 1e100:
            raise _UnknownUnitError
    except (_UnknownUnitError, OverflowError, ZeroDivisionError):
        raise InputError(
            f"'{text[:_LONGEST]}' is not a known unit; write it like kg/h, 1/min, N m or degC"
        ) from None
    return unit


def _product(text: str, ignore_case: bool, ask_pint: bool) -> tuple[Unit, str]:
    unit = Unit()
    while factor := _FACTOR.match(text):
        divides, name = factor.groups()
        text = text[factor.end() :]
        if name == "(":
            term, text = _product(text, ignore_case, ask_pint)
            if not text.startswith(")"):
                raise _UnknownUnitError
            text = text[1:]
        else:
            term = _named(name, ignore_case, ask_pint)
        if power := _POWER.match(text):
            if not 1e-100 < term.scale < 1e100:
                raise _UnknownUnitError
            term, text = term ** Fraction(power[1]), text[power.end() :]
        unit = unit / term if divides else unit * term
    return unit, text


def _named(name: str, ignore_case: bool, ask_pint: bool) -> Unit:
    if ignore_case:
        name = _FOLDED_NAMES.get(name.casefold(), name)
    if name == "1":
        return Unit()
    if name in _BASES:
        return Unit(dimensions=tuple(Fraction(base == name) for base in _BASES))
    if name in _NAMES:
        factor, definition = _NAMES[name]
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
    # Angles are refused: pint counts them in radians, and engine speeds count turns. So are pure
    # numbers, which in pint include constants such as `alpha` and `pi`.
    if has_offset or not powers or set(powers) - set(bases):
        raise _UnknownUnitError
    scale = Fraction(f"{base.magnitude:.15g}")
    return Unit(scale, tuple(Fraction(powers.get(each, 0)) for each in bases))


def conversion(source: str, target: str) -> tuple[Fraction, Fraction]:
    """The factor, and the offset to add after it, that take a number from source to target."""
    if source == target or ANY in (source, target):
        return Fraction(1), Fraction(0)
    wanted = parse(target)
    given = _compatible(source, wanted, ask_pint=False) or _compatible(source, wanted)
    if given is None:
        parse(source)  # an unknown unit has its own message
        raise InputError(f"{source} cannot be converted to {target}")
    return given.scale / wanted.scale, (given.offset - wanted.offset) / wanted.scale


def _compatible(source: str, wanted: Unit, *, ask_pint: bool = True) -> Unit | None:
    # Case is ignored only after pint has had its say, or MW would be read as a mistyped mW.
    for ignore_case in (False, True) if ask_pint else (False,):
        try:
            unit = parse(source, ignore_case=ignore_case, ask_pint=ask_pint and not ignore_case)
        except InputError:
            continue
        if unit.dimensions == wanted.dimensions:
            return unit
    return None


def fits(source: str, target: str) -> bool:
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
