"""Finds markers: numbers such as -9999 that a logger writes in place of a missing value.

docs/guide/recordings.md describes the method.
"""

import contextlib
import math
import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from regcalc.errors import InputError
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.columns.headers import is_unit
from regcalc.inputs.plausibility import far_outside
from regcalc.inputs.typed_values import amount, located
from regcalc.rulebook.model.symbols import SymbolInfo

Marked = NDArray[np.bool_]

_NINES = re.compile(r"-?9{3,}(\.9+)?|-99(\.9+)?")
_INTEGER_LIMITS = {
    end for bits in (15, 31) for end in (-(2**bits), 1 - 2**bits, 2**bits - 1, 2 * 2**bits - 1)
}
_SINGLE_PRECISION = 1e-6
_MAX_DISTINCT_MARKERS = 3  # more distinct outliers than this suggest a wrong unit or a fault
_OUTLIER_FACTOR = 4  # a marker is this many times the most extreme other sample
_ENOUGH_TO_COMPARE = 20


def declared(written: Floats, markers: Iterable[str]) -> Marked:
    """Return a mask of the numbers that equal one of the declared markers.

    Markers that are text are skipped, since such cells are never read as numbers anyway.
    """
    found = np.zeros(written.shape, dtype=bool)
    for marker in markers:
        number, unit = math.nan, ""
        with contextlib.suppress(InputError):
            number, unit = amount(marker.replace(",", "."))
        if unit and is_unit(unit):
            message = "write `no_value` exactly as it appears in the file, without a unit."
            raise located(marker, InputError(message))
        if unit:  # text that starts with a digit, such as 1.#INF
            continue
        # Whole numbers are exact in any format, and their neighbours may be readings.
        slack = 0.0 if abs(number) < 1e6 and number.is_integer() else _SINGLE_PRECISION
        found |= np.isclose(written, number, rtol=slack, atol=0)
    return found


def undeclared(written: Floats, values: Floats, quantity: SymbolInfo) -> Marked:
    """Return a mask of the numbers that look like markers, although none was declared.

    `written` holds the numbers as the file has them, and `values` the same in the symbol's unit.
    """
    found = np.zeros(written.shape, dtype=bool)
    if _has_ordinary_extremes(written, values, quantity):
        return found
    others = ~np.isnan(written)
    for extreme in (np.min, np.max):
        while others.any() and _is_usual_marker(marker := float(extreme(written[others]))):
            same = written == marker
            rest = others & ~same
            is_impossible = _is_outside(values[same][0], quantity) and _median_is_plausible(
                values[rest], quantity
            )
            if not (is_impossible or _stands_apart(marker, written[rest])):
                break
            found, others = found | same, rest
    low, high = quantity.plausible or (-math.inf, math.inf)
    is_near = np.abs(values - np.clip(values, low, high)) <= 0.01 * (high - low)
    strays = others & far_outside(values, quantity) & ~is_near
    if strays.any() and np.unique(written[strays]).size <= _MAX_DISTINCT_MARKERS:
        rest = others & ~strays
        is_rare = rest.sum() >= strays.sum()
        if is_rare and _median_is_plausible(values[rest], quantity):
            found |= strays
    return found


def _has_ordinary_extremes(written: Floats, values: Floats, quantity: SymbolInfo) -> bool:
    """Return whether the minimum and maximum are ordinary, so that no search is needed.

    This is true of most columns. It is false if a blank cell makes the extremes NaN.
    """
    ends = [written.argmin(), written.argmax()] if written.size else []
    return not any(
        np.isnan(written[end])
        or _is_usual_marker(float(written[end]))
        or _is_outside(values[end], quantity)
        for end in ends
    )


def _is_usual_marker(number: float) -> bool:
    size = abs(number)
    is_huge = size >= 1e30 or (size >= 1e10 and f"{size:.5e}".startswith("1.00000"))
    return is_huge or number in _INTEGER_LIMITS or bool(_NINES.fullmatch(f"{number:.7g}"))


def _is_outside(value: float, quantity: SymbolInfo) -> bool:
    low, high = quantity.plausible or (-math.inf, math.inf)
    return not low <= value <= high


def _median_is_plausible(values: Floats, quantity: SymbolInfo) -> bool:
    """Return whether the median is in range. If not, the unit is at fault, not a marker."""
    return not values.size or not _is_outside(float(np.median(values)), quantity)


def _stands_apart(marker: float, others: Floats) -> bool:
    """Return whether a possible marker lies far beyond all the other samples."""
    needed = 1 if marker <= -9999 or marker >= 1e30 else _ENOUGH_TO_COMPARE
    if others.size < needed or abs(marker) < 999:
        return False
    return bool(abs(marker) > _OUTLIER_FACTOR * np.max(others * np.sign(marker)))
