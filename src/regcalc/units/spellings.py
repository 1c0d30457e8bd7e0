"""The names and spellings of units that regcalc knows without asking pint."""

import math
from collections.abc import Mapping
from typing import Literal, TypeVar

Ratio = Literal["mass", "amount", "carbon", "humidity"]
_Meaning = TypeVar("_Meaning")


def _by_word(table: Mapping[str, _Meaning]) -> dict[str, _Meaning]:
    """Expand a table whose keys are space-separated words into one entry for each word."""
    return {word: meaning for words, meaning in table.items() for word in words.split()}


BASES = ("kg", "m", "s", "K", "mol")

# Each name maps to a factor and a unit that is defined earlier.
NAMES: dict[str, tuple[str | float, str]] = _by_word(
    {
        "rev U r revolutions count counts #": ("1", "1"),
        "rad": (1 / math.tau, "1"),
        "% percent pct": ("1e-2", "1"),
        "ppm ppmv": ("1e-6", "1"),
        "ppb": ("1e-9", "1"),
        "g": ("1e-3", "kg"),
        "mg": ("1e-6", "kg"),
        "ug μg": ("1e-9", "kg"),
        "lb lbm": ("0.45359237", "kg"),
        "kmol": ("1e3", "mol"),
        "mmol": ("1e-3", "mol"),
        "umol μmol": ("1e-6", "mol"),
        "km": ("1e3", "m"),
        "dm": ("1e-1", "m"),
        "cm": ("1e-2", "m"),
        "mm": ("1e-3", "m"),
        "ft": ("0.3048", "m"),
        "l L": ("1e-3", "m^3"),
        "ml mL": ("1e-3", "l"),
        "sec seconds 秒": ("1", "s"),
        "ms msec": ("1e-3", "s"),
        "min": ("60", "s"),
        "h hr": ("3600", "s"),
        "day days": ("24", "h"),
        "Hz rps": ("1", "1/s"),
        "rpm": ("1", "1/min"),
        "N": ("1", "kg m/s^2"),
        "lbf": ("4.4482216152605", "N"),
        "kgf": ("9.80665", "N"),
        "Nm J": ("1", "N m"),
        "daNm": ("10", "Nm"),
        "kNm kJ": ("1e3", "J"),
        "MJ": ("1e6", "J"),
        "W": ("1", "J/s"),
        "kW": ("1e3", "W"),
        "PS": ("735.49875", "W"),
        "hp bhp": ("550", "ft lbf/s"),
        "Wh": ("1", "W h"),
        "kWh": ("1", "kW h"),
        "hph bhph": ("1", "hp h"),
        "Pa": ("1", "N/m^2"),
        "hPa mbar": ("1e2", "Pa"),
        "kPa": ("1e3", "Pa"),
        "bar": ("1e5", "Pa"),
        "MPa": ("1e6", "Pa"),
        "psi": ("144", "lbf/ft^2"),
        "Torr": (101325 / 760, "Pa"),
        "mmHg": ("133.322387415", "Pa"),
        "mmWC mmWS": ("9.80665", "Pa"),
        "inWC": ("25.4", "mmWC"),
    }
)

# The keys of the tables below are in lower case and have no spaces.

# Spellings that state the kind of ratio, each with its plain unit.
RATIOS: dict[str, tuple[str, Ratio]] = _by_word(
    {
        "%vol vol% vol.% vol.-% vol-% %vol. %(vol) %v %v/v %(v/v)": ("%", "amount"),
        "%mol mol% mol-% mol.% %(mol) mole%": ("%", "amount"),
        "ppmv ppm(v) ppmvol ppm(vol) ppm(v/v) vppm": ("ppm", "amount"),
        "%mass mass% mass-% %wt wt% wt.% wt-% %m/m %(m/m) %w/w %(w/w) gew.-%": ("%", "mass"),
        "ppmw ppm(w) ppmwt ppm(m/m) ppm(w/w)": ("ppm", "mass"),
        "gh2o/kg g/kgdryair gh2o/kgdryair": ("g/kg", "mass"),
        "ppbc ppbc1": ("ppb", "carbon"),
        "%rh rh% %r.h. %(rh) %rf %r.f.": ("%", "humidity"),
    }
)

# Spellings that cannot be parsed as a product of names.
PHRASES = _by_word(
    {
        "- flag fraction": "1",
        "lb-ft lbft ft-lb ftlb lb.ft lb·ft ft·lb lb*ft ft-lbs lb-ft. lbfft ftlbf": "lbf ft",
        "tr/min r.p.m. r.p.m 转/分 转/分钟": "1/min",
        "kgf·m kgfm kgf.m kgf-m kpm": "kgf m",
        "cfm acfm": "ft3/min",
        "lpm": "l/min",
        "ppmc3h8 ppm(c3h8) ppmpropane": "ppmC3",
        "mmh2o": "mmWC",
        "inh2o": "inWC",
        "mpas mpa·s mpa.s mpa*s": "Pa ms",
    }
)

CELSIUS = ("degc", "°c", "oc", "c", "celsius", "gradc", "deg.c")
FAHRENHEIT = ("degf", "°f", "f", "fahrenheit", "deg.f")
KELVIN = ("°k", "degk", "deg.k")
