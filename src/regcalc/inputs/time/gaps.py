"""Reports the gaps in a channel: a notice if `fill_gaps` allows them, or else an error."""

import decimal
import math
from collections.abc import Sequence

from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.inputs.columns.column import RecordedColumn
from regcalc.inputs.time.timing import Clock, Gap, time_figure
from regcalc.util.wording import counted


def bridged(
    column: RecordedColumn, clock: Clock, gaps: Sequence[Gap], most: float
) -> tuple[Notice, ...]:
    """Return a notice about the interpolated gaps. Raise if one is longer than `most` seconds."""
    if not gaps:
        return ()
    longest = max(gaps, key=lambda gap: gap.length)
    if longest.length > most * (1 + 1e-9):
        raise _refusal(column, clock, longest, len(gaps))
    message = (
        f"{column.origin}: {counted(len(gaps), 'gap')} filled by straight lines, the first "
        f"after {time_figure(clock.times[gaps[0].before])} s."
    )
    return (Notice(NoticeCode.GAPS_FILLED, message),)


def _refusal(column: RecordedColumn, clock: Clock, gap: Gap, count: int) -> InputError:
    """Return the error for a gap, with the setting that would resolve it."""
    if math.isfinite(gap.length):
        which = "it" if count == 1 else f"this, the longest of {count:,} gaps,"
        length = _rounded_up(gap.length)
        remedy = f"To bridge {which} by a straight line, set `fill_gaps: {length} s`."
        remedy += " Long gaps keep a test from passing."
    elif gap.before < 0 and gap.after >= len(clock.times):
        remedy = "No row has a value. Map another column, or export this one again."
    else:
        edge, row = ("start", gap.after) if gap.before < 0 else ("end", gap.before)
        time = time_figure(clock.times[row] - column.delay)
        remedy = f"Correct it, or let the `window` {edge} at {time} s."
    if gap.after - gap.before == 1:
        clock.check_ends(gap.before)
        before, after = (time_figure(clock.stamps[row]) for row in (gap.before, gap.after))
        return clock.fault(gap.after, f"time jumps from {before} to {after} s. {remedy}")
    index = gap.before + 1 if gap.before >= 0 else gap.after - 1
    return column.fault(index, f"{column.describe(index)}. {remedy}")


def _rounded_up(length: float) -> str:
    upwards = decimal.Context(prec=4, rounding=decimal.ROUND_UP)
    return f"{upwards.create_decimal(f'{length:.10g}'):f}"
