"""Converts the cells of a column to numbers, with either decimal mark."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regcalc.inputs.time.timestamps import is_moment

Floats = NDArray[np.float64]

_NON_NUMERIC_TYPES = (
    bool,
    complex,
    np.bool_,
    np.complexfloating,
    np.datetime64,
    np.timedelta64,
    np.ndarray,
)
_GROUPING = "'’ \u00a0\u202f\u2009"
_NUMBER = {
    mark: re.compile(
        rf"[-+−]?(?:(?:[1-9]\d{{0,2}}(?:[{other}{_GROUPING}]\d{{3}})+|\d+)(?:[{mark}]\d*)?"
        rf"|[{mark}]\d+)(?:[eE][-+−]?\d+)?"
    )
    for mark, other in (".,", ",.")
}
_TO_PLAIN = {
    mark: str.maketrans({mark: ".", "−": "-", **dict.fromkeys(other + _GROUPING)})
    for mark, other in (".,", ",.")
}
_NO_VALUE = re.compile(
    r"#[A-Z/0]+|#\S{1,16}[!?]|#+|\*+|-+|[-+]?(nan|inf)|n/?a|n\.a\.|null|none|err(or|:\d+)?", re.I
)


class Void(str):
    """A cell that its file marks as having no value. The text says why."""


UNCALCULATED = Void(
    "its formula has no stored value. Open the workbook, recalculate it with Ctrl+Alt+F9 in Excel "
    "or Ctrl+Shift+F9 in LibreOffice, and save it"
)


class AmbiguousMarkError(ValueError):
    """The cell at `index` leaves it unclear which decimal mark its column uses."""

    def __init__(self, index: int, problem: str) -> None:
        self.index, self.problem = index, problem


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_error_text(cell: Any) -> bool:
    """Return whether a cell holds an error or a placeholder, such as `#REF!` or `n/a`."""
    if isinstance(cell, Void):
        return True
    return isinstance(cell, str) and bool(_NO_VALUE.fullmatch(cell.strip()))


def is_datum(cell: Any) -> bool:
    """Return whether a cell holds a number or a time, in any notation."""
    if not isinstance(cell, str):
        return cell is not None
    if cell.isascii() and cell.replace(".", "", 1).isdigit():  # as nearly every cell is
        return True
    text = cell.strip().removesuffix("%").rstrip()
    return any(pattern.fullmatch(text) for pattern in _NUMBER.values()) or is_moment(text)


def proven_marks(cells: Iterable[Any]) -> dict[str, int]:
    """Map each decimal mark to the index of the first cell that can be read only with it."""
    proven: dict[str, int] = {}
    for index, cell in enumerate(cells):
        if isinstance(cell, str):
            fits = [mark for mark, number in _NUMBER.items() if number.fullmatch(cell.strip())]
            if len(fits) == 1:
                proven.setdefault(fits[0], index)
    return proven


def decimal_mark(cells: Sequence[Any], elsewhere: Iterable[str], point_is_usual: bool) -> str:
    """Return a column's decimal mark, or raise `AmbiguousMarkError`.

    The column's own cells decide. If they do not, the marks that are proven `elsewhere` in the file
    decide.
    """
    try:
        joined = "".join(cells)
    except TypeError:
        joined = "".join(cell for cell in cells if isinstance(cell, str))
    if "," not in joined and ("." not in joined or proven_marks(cells[:40]).keys() == {"."}):
        return "."
    proven = proven_marks(cells)
    if len(proven) == 2:
        raise AmbiguousMarkError(max(proven.values()), "mixes decimal points and decimal commas")
    marks = set(proven or elsewhere)
    if len(marks) == 1:
        return marks.pop()
    doubtful = (
        index
        for index, cell in enumerate(cells)
        if isinstance(cell, str) and ("," in cell or ("." in cell and not point_is_usual))
        if _NUMBER["."].fullmatch(cell.strip())
    )
    if (first := next(doubtful, None)) is not None:
        raise AmbiguousMarkError(first, "may hold a decimal mark or a thousands separator")
    return "."


def to_numbers(cells: Sequence[Any], mark: str, marks: Mapping[str, float]) -> Floats:
    """Convert cells to numbers, with NaN for each cell that is not a finite number.

    `mark` is the decimal mark. `marks` maps words to the numbers that they stand for.
    """
    numbers = _convert_quickly(cells, mark)
    if numbers is None:
        numbers = np.array([_number(cell, mark, marks) for cell in cells], dtype=np.float64)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _convert_quickly(cells: Sequence[Any], mark: str) -> Floats | None:
    """Convert a column of plain numbers in one step. Return None for any other column."""
    try:
        if isinstance(cells, np.ndarray):
            return cells.astype(np.float64) if cells.dtype.kind in "fiu" else None
        if set(map(type, cells)) <= {int, float}:
            return np.array(cells, dtype=np.float64)
        text = "\0".join(cells)
        if "_" in text or (mark == "," and "." in text):
            return None
        texts = cells if mark == "." else text.replace(mark, ".").split("\0")
        return np.fromiter(map(float, texts), np.float64, len(cells))
    except (TypeError, ValueError):
        return None


def _number(cell: Any, mark: str, marks: Mapping[str, float]) -> float:
    if not isinstance(cell, str):
        is_number = hasattr(cell, "__float__") and not isinstance(cell, _NON_NUMERIC_TYPES)
        return float(cell) if is_number else np.nan
    text = cell.strip()
    if _NUMBER[mark].fullmatch(text):
        return float(text.translate(_TO_PLAIN[mark]))
    return marks.get(text.casefold(), np.nan)
