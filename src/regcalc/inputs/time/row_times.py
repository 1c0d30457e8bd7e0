"""Reads the time at which each row of a column was recorded."""

import numpy as np

from regcalc import units
from regcalc.errors import Notice
from regcalc.inputs.columns.column import RecordedColumn
from regcalc.inputs.input_values import Reading
from regcalc.inputs.time.timestamps import (
    clock_seconds,
    is_day_number,
    look_like_day_numbers,
    seconds_of_days,
)
from regcalc.inputs.time.timing import Clock
from regcalc.util.wording import figure


def read_clock(column: RecordedColumn) -> Clock:
    """Return a column's clock, whose times count from the origin of its own file."""
    body, position = column.columns.body, column.match.heading.position
    time = RecordedColumn(column.time, column.columns) if column.time else None
    if position in body.own_times:
        if time:
            _check_agrees_with_master(time)
        return Clock(body.own_times[position], column.fault, body.origin)
    if time is None:
        raise column.fault(None, "its file has no time. Name the column as the channel's `time`.")
    heading, day_zero = time.match.heading, 0.0
    notices: tuple[Notice, ...] = ()
    stamps, origin = clock_seconds(body.columns[heading.position]) or (None, None)
    if stamps is None:
        reading = time.read()
        stamps = units.convert(reading.value, time.match.quantity.unit, "s")
        notices = reading.notices
        if _holds_day_numbers(time, reading):
            day_zero = units.convert(float(time.written[0]), "day", "s")
            stamps, origin = seconds_of_days(time.written)
    stamps = np.atleast_1d(stamps)
    count = len(stamps)
    while column.channel.time and count > 1 and column.columns.is_blank(heading, count - 1):
        count -= 1  # a slower channel's own time column ends early
    if (missing := np.flatnonzero(np.isnan(stamps[:count]))).size:
        index = int(missing[0])
        reason = column.columns.describe(heading, index)
        raise time.fault(index, f"{reason}, so the row has no time. Correct or remove it.")
    return Clock(stamps[:count], time.fault, origin, notices, day_zero)


def _holds_day_numbers(time: RecordedColumn, reading: Reading) -> bool:
    """Return whether times are a spreadsheet's day numbers. Raise if only a unit can tell."""
    if not is_day_number(time.written[0]):
        return False
    if not (time.channel.unit or time.match.heading.unit) and look_like_day_numbers(time.written):
        message = "these look like a spreadsheet's day numbers. Give the channel"
        raise time.fault(None, f"{message} `unit: day`, or else `unit: s`.")
    return units.convert(1.0, reading.unit, "day") == 1


def _check_agrees_with_master(time: RecordedColumn) -> None:
    """Raise if a time channel in an MDF file spans a different time from its master channel."""
    master = time.columns.body.own_times[time.match.heading.position]
    unit = time.channel.unit or time.match.heading.unit
    if not (unit and units.fits(unit, "s") and master.size) or np.isnan(time.written).any():
        return
    own = units.convert(float(np.ptp(time.written)), unit, "s")
    if not np.isclose(np.ptp(master), own, rtol=0.01, atol=2 * own / master.size):
        raise time.fault(
            None,
            f"it spans {figure(own)} s, and the file's master {figure(np.ptp(master))} s. If the "
            "master is right, `ignore` this column and leave it unmapped; else export again.",
        )
