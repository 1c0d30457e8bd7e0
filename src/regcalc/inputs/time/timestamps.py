"""Converts clock times and timestamps to seconds, and finds the offset between two files."""

import contextlib
import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regcalc.errors import InputError
from regcalc.expr.evaluation import Value

_CLOCK = re.compile(
    r"(?:(?P<date>\d{1,4}[-./]\d{1,2}[-./]\d{1,4})[ T_]+|(?P<minus>[-−]))?"
    r"(?:(?P<h>\d{1,3}):)?(?P<m>\d{1,2}):"
    r"(?P<s>\d\d(?:[.,]\d+)?)\s*(?P<half>[AP]M)?\s*(?P<zone>Z|UTC|[-+]\d\d:?\d\d)?",
    re.IGNORECASE,
)
_HOUR, _DAY = 3600, 86_400
_DAY_ZERO = datetime.date(1899, 12, 30).toordinal()
_DATE_ORDERS = ("%d-%m-%Y", "%m-%d-%Y", "%Y-%m-%d", "%d-%m-%y", "%m-%d-%y", "%y-%m-%d")


@dataclass(frozen=True)
class Moment:
    """A time of day, with its date if that is known."""

    day: int | str | None  # an ordinal, or the text if the order of day and month is unknown
    seconds: float  # since the start of that day
    has_zone: bool | None = None  # None if the format does not say
    may_be_elapsed: bool = False  # it may be the zero of elapsed time, not a clock time


def is_moment(cell: Any) -> bool:
    return moment_of(cell) is not None


def moment_of(cell: Any) -> Moment | None:
    """Parse a cell as a clock time, a timestamp or a duration. Return None if it is not one."""
    if isinstance(cell, datetime.timedelta):
        return Moment(None, cell.total_seconds())
    if isinstance(cell, datetime.date) and not isinstance(cell, datetime.datetime):
        return Moment(cell.toordinal(), 0.0)
    found = _CLOCK.fullmatch(str(cell).strip())
    if not found:
        return None
    hour = int(found["h"] or 0)
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].upper() == "PM" else 0)
    time = hour * _HOUR + int(found["m"]) * 60 + float(found["s"].replace(",", "."))
    if found["minus"]:
        time = -time
    if (zone := found["zone"] or "Z")[0] in "+-":
        time -= int(zone[0] + "1") * (int(zone[1:3]) * _HOUR + int(zone[-2:]) * 60)
    day: int | str | None = found["date"]
    with contextlib.suppress(ValueError):
        day = datetime.date.fromisoformat(found["date"] or "").toordinal()
    return Moment(day, time, bool(found["zone"]))


def clock_seconds(cells: Sequence[Any]) -> tuple[Value, Moment | None] | None:
    """Convert clock times to seconds, and return those with the moment of their zero.

    Elapsed time, which has no date and starts in hour 0, keeps its values. Other times count from
    the first row. Return None if the column does not hold clock times.
    """
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "mM":
        is_dated = cells.dtype.kind == "M"
        since = (cells - cells[0] if is_dated else cells) / np.timedelta64(1, "s")
        start = moment_of(cells[0].astype("datetime64[us]")) if is_dated else None
        return np.asarray(since, dtype=np.float64), start and replace(start, has_zone=None)
    if not any(map(is_moment, cells[:50])):
        return None
    moments = [(index, each) for index, each in enumerate(map(moment_of, cells)) if each]
    origin = previous = moments[0][1]
    if origin.day is None and origin.seconds < _HOUR:
        origin = replace(origin, seconds=0.0, may_be_elapsed=True)
    seconds, days = np.full(len(cells), np.nan), 0
    for index, moment in moments:
        if isinstance(moment.day, int) and isinstance(previous.day, int):
            days += moment.day - previous.day
        elif moment.day != previous.day or (
            moment.day is None and previous.seconds - moment.seconds > _DAY / 2
        ):
            days += 1  # the order of day and month may be unknown, but midnight has passed
        seconds[index], previous = round(days * _DAY + moment.seconds - origin.seconds, 9), moment
    return seconds, origin


def is_day_number(number: float) -> bool:
    """Return whether a number could be a spreadsheet's date, from 1927 to 2173."""
    return 10_000 <= number <= 100_000


def look_like_day_numbers(numbers: NDArray[np.float64]) -> bool:
    """Return whether times without a unit are probably day numbers.

    Read as seconds, they would start hours into the test and be sampled at over 1 kHz.
    """
    is_candidate = numbers.size > 1 and is_day_number(numbers[0])
    return is_candidate and bool(0 < np.median(np.diff(numbers)) < 1e-3)


def seconds_of_days(days: NDArray[np.float64]) -> tuple[NDArray[np.float64], Moment]:
    """Convert day numbers to seconds from the first, and return those with its moment.

    The result is rounded to 0.1 ms, since day numbers are no more precise than that.
    """
    whole, fraction = divmod(float(days[0]), 1)
    origin = Moment(_DAY_ZERO + int(whole), round(fraction * _DAY, 4))
    return np.round((days - days[0]) * _DAY, 4), origin


def seconds_between(base: Moment | None, other: Moment | None) -> float:
    """Return the seconds from origin `base` to origin `other`. None means elapsed time."""
    mixed_error = InputError(
        "one holds clock time and the other elapsed time, so nothing says how they line up. "
        "Export both with the same kind of time"
    )
    if base is None or other is None:
        if any(each and not each.may_be_elapsed for each in (base, other)):
            raise mixed_error
        return 0.0
    is_dated = base.day is not None and other.day is not None
    if base.may_be_elapsed and other.may_be_elapsed and not is_dated:
        return 0.0
    if {base.has_zone, other.has_zone} == {True, False}:
        raise InputError("only one states its time zone. Export both with it, or both without")
    later = other.seconds - base.seconds
    if base.day is not None and other.day is not None:
        return later + _DAY * _days_between(base.day, other.day)
    later = (later + _DAY / 2) % _DAY - _DAY / 2  # without a date, midnight may lie between
    if (base.may_be_elapsed or other.may_be_elapsed) and abs(later) > 2 * _HOUR:
        raise mixed_error
    return later


def _days_between(first: int | str, second: int | str) -> int:
    """Return the days between two dates, taking the closest reading of ambiguous ones.

    Two files of one run are close in time, which settles the order of day and month.
    """
    spans = [b - a for a in _possible_ordinals(first) for b in _possible_ordinals(second)]
    if not spans:
        raise InputError("their dates cannot be compared. Write both as YYYY-MM-DD")
    return min(spans, key=abs)


def _possible_ordinals(day: int | str) -> list[int]:
    if isinstance(day, int):
        return [day]
    found = []
    for order in _DATE_ORDERS:
        with contextlib.suppress(ValueError):
            found.append(datetime.datetime.strptime(re.sub("[./]", "-", day), order).toordinal())
    return found
