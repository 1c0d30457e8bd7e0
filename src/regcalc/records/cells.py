"""From the cells of a column to numbers."""

import datetime
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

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
_CLOCK = re.compile(
    r"(?:(?P<date>\d{1,4}[-./]\d{1,2}[-./]\d{1,4})[ T_]+)?(?:(?P<h>\d{1,3}):)?(?P<m>\d{1,2}):"
    r"(?P<s>\d\d(?:[.,]\d+)?)\s*(?P<half>[AP]M)?\s*(?P<zone>Z|UTC|[-+]\d\d:?\d\d)?",
    re.IGNORECASE,
)
_NO_VALUE = re.compile(r"#[A-Z/0]+[!?]?|#+|-+|[-+]?(nan|inf)|n/?a|n\.a\.|null|none|err(or)?", re.I)
_DAY = 86_400


class AmbiguousMarkError(ValueError):
    def __init__(self, index: int, problem: str) -> None:
        self.index, self.problem = index, problem


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_error_text(cell: Any) -> bool:
    return isinstance(cell, str) and bool(_NO_VALUE.fullmatch(cell.strip()))


def is_datum(cell: Any) -> bool:
    """A number or a time, in any notation."""
    if not isinstance(cell, str):
        return cell is not None
    text = cell.strip().removesuffix("%").rstrip()
    return any(pattern.fullmatch(text) for pattern in (*_NUMBER.values(), _CLOCK))


def proven_marks(cells: Iterable[Any]) -> dict[str, int]:
    """Each decimal mark that some cell cannot be read without, and the first such cell."""
    proven: dict[str, int] = {}
    for index, cell in enumerate(cells):
        if isinstance(cell, str):
            fits = [mark for mark, number in _NUMBER.items() if number.fullmatch(cell.strip())]
            if len(fits) == 1:
                proven.setdefault(fits[0], index)
    return proven


def decimal_mark(cells: Sequence[Any], elsewhere: Iterable[str], point_is_usual: bool) -> str:
    """A column's own cells decide; failing that, the marks proven elsewhere in its file."""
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
    for index in doubtful:
        raise AmbiguousMarkError(index, "may hold a decimal mark or a thousands separator")
    return "."


def to_numbers(cells: Sequence[Any], mark: str, marks: Mapping[str, float]) -> Floats:
    """NaN stands wherever a cell is no finite number."""
    numbers = _all_at_once(cells, mark)
    if numbers is None:
        numbers = np.array([_number(cell, mark, marks) for cell in cells], dtype=np.float64)
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _all_at_once(cells: Sequence[Any], mark: str) -> Floats | None:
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
        is_number = hasattr(cell, "__float__") and not isinstance(cell, bool | np.bool_)
        return float(cell) if is_number and not isinstance(cell, np.datetime64) else np.nan
    text = cell.strip()
    if _NUMBER[mark].fullmatch(text):
        return float(text.translate(_TO_PLAIN[mark]))
    return marks.get(text.casefold(), np.nan)


def clock_seconds(cells: Sequence[Any]) -> Floats | None:
    """Clock times and timestamps as seconds; None for a column of anything else.

    Elapsed time (it starts in hour 0, with no date) keeps its value. The rest count from the first.
    """
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "mM":
        since = cells - cells[0] if cells.dtype.kind == "M" else cells
        return np.asarray(since / np.timedelta64(1, "s"), dtype=np.float64)
    if not any(_moment(cell) for cell in cells[:50]):
        return None
    seconds = np.full(len(cells), np.nan)
    origin, previous, days = None, None, 0
    for index, moment in enumerate(map(_moment, cells)):
        if moment is None:
            continue
        date, time = moment
        if previous is None:
            origin = 0.0 if date is None and time < 3600 else time
        elif isinstance(date, int) and isinstance(previous[0], int):
            days += date - previous[0]
        elif date != previous[0] or (date is None and previous[1] - time > _DAY / 2):
            days += 1  # the order of day and month may be unknown, but midnight has passed
        seconds[index], previous = round(days * _DAY + time - (origin or 0.0), 9), moment
    return seconds


def _moment(cell: Any) -> tuple[int | str | None, float] | None:
    """A day, and the seconds into it."""
    if isinstance(cell, datetime.timedelta):
        return None, cell.total_seconds()
    if isinstance(cell, datetime.date) and not isinstance(cell, datetime.datetime):
        return cell.toordinal(), 0.0
    found = _CLOCK.fullmatch(str(cell).strip())
    if not found:
        return None
    hour = int(found["h"] or 0)
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].upper() == "PM" else 0)
    time = hour * 3600 + int(found["m"]) * 60 + float(found["s"].replace(",", "."))
    if (zone := found["zone"] or "Z")[0] in "+-":
        time -= int(zone[0] + "1") * (int(zone[1:3]) * 3600 + int(zone[-2:]) * 60)
    try:
        return datetime.date.fromisoformat(found["date"] or "").toordinal(), time
    except ValueError:
        return found["date"], time
