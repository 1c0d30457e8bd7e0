"""Resamples channels to one even grid of times.

docs/guide/recordings.md describes the method.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from regcalc.errors import InputError, Notice
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.time.timestamps import Moment
from regcalc.util import size_limits
from regcalc.util.wording import figure

Fault = Callable[[int, str], InputError]  # makes an error from a row's index and a message

# All three are in sampling intervals.
_GAP = 1.5  # a longer step is a gap
_JITTER = 0.25  # stamps this close to an even grid are moved onto it
_SAME = 1e-4  # times this close are equal

_STRAY = 10  # a lone stamp is stray if it lies this many lengths of the recording away from it


def time_figure(seconds: float) -> str:
    """Format a time with enough digits for a `window`, even in seconds since 1970."""
    return figure(round(float(seconds), 6), 14)


@dataclass(frozen=True)
class Clock:
    """The time of each row, in seconds.

    `origin` is the moment of time zero, or None for elapsed time.
    """

    stamps: Floats
    fault: Fault
    origin: Moment | None = None
    notices: tuple[Notice, ...] = ()
    day_zero: float = 0.0  # the day number, in seconds, from which the stamps count

    def __post_init__(self) -> None:
        if len(self.stamps) < 2:
            raise self.fault(0, "a recording needs at least two rows.")
        if (not_rising := np.flatnonzero(np.diff(self.stamps) <= 0)).size:
            index = int(not_rising[0]) + 1
            if self._is_ahead_of_its_neighbours(index - 1):
                raise self._stray_stamp(index - 1, index)
            before, after = map(time_figure, self.stamps[index - 1 : index + 1])
            problem = f"stands still at {after} s" if before == after else "runs backwards"
            raise self.fault(
                index,
                f"time {problem} (after {before} s comes {after} s). "
                "Remove repeated rows, or export with finer stamps.",
            )

    def _is_ahead_of_its_neighbours(self, index: int) -> bool:
        """Return whether the two stamps after this one are earlier, and carry on those before."""
        around = np.append(self.stamps[:index][-1:], self.stamps[index + 1 : index + 3])
        is_rising = index + 2 < len(self.stamps) and bool(np.all(np.diff(around) > 0))
        return is_rising and bool(self.stamps[index] > around[-1])

    def _stray_stamp(self, index: int, neighbour: int) -> InputError:
        own, other = (time_figure(self.stamps[each]) for each in (index, neighbour))
        side = "before" if neighbour < index else "after"
        return self.fault(
            index,
            f"the time here is {own} s, but in the row {side} it is {other} s. "
            "Correct this row's time, or remove the row.",
        )

    def check_ends(self, before: int) -> None:
        """Raise if the step after a row parts the first or last row from all the others by far."""
        if len(self.stamps) > 3 and before in (0, len(self.stamps) - 2):
            step = self.stamps[before + 1] - self.stamps[before]
            if step > _STRAY * (np.ptp(self.stamps) - step):
                raise self._stray_stamp(*((before + 1, before) if before else (0, 1)))

    def _check_for_a_leap(self, start: float, stop: float) -> None:
        """Raise if one step makes up most of a span, and name the row on its shorter side."""
        inside = (self.stamps[1:] > start) & (self.stamps[:-1] < stop)
        steps = np.where(inside, np.diff(self.stamps), 0.0)
        before = int(np.argmax(steps))
        if steps[before] > (stop - start) / 2:
            is_near_the_start = 2 * (before + 1) < len(self.stamps)
            rows = (before, before + 1) if is_near_the_start else (before + 1, before)
            raise self._stray_stamp(*rows)

    @cached_property
    def _regular(self) -> tuple[Floats, float]:
        """The times and the sampling interval. Stamps near an even grid are moved onto it."""
        stamps = self.stamps
        widths = np.diff(stamps)
        usual = np.sort(widths)[(len(widths) - 1) // 2]
        ticks = np.append(0.0, np.cumsum(np.maximum(np.round(widths / usual), 1)))
        centred = ticks - ticks.mean()
        fitted = float(centred @ (stamps - stamps.mean()) / (centred @ centred))
        for step in (float(f"{fitted:.3g}"), 1 / float(f"{1 / fitted:.3g}"), fitted):
            offsets = stamps - ticks * step
            spread = float(np.ptp(offsets))
            drift = abs(step - fitted) * ticks[-1]
            if spread <= _SAME * step:
                return stamps, step
            if spread <= 2 * _JITTER * step and drift <= spread / 2:
                origin = float(np.median(offsets))
                rounded = round(origin, 1 - int(np.floor(np.log10(step))))
                return ticks * step + (rounded if abs(rounded - origin) < spread else origin), step
        return stamps, float(f"{usual:.3g}")

    @property
    def times(self) -> Floats:
        return self._regular[0]

    @property
    def step(self) -> float:
        return self._regular[1]

    @property
    def has_jitter(self) -> bool:
        steps = np.diff(self.stamps) / self.step
        return bool(np.any(np.abs(steps - np.round(steps)) > 2 * _SAME))

    def grid(self, start: float, stop: float) -> Floats:
        """Return the even times from start to stop, in phase with the first row."""
        origin, step = float(self.times[0]), self.step
        first = np.ceil((start - origin) / step - _SAME)
        last = np.floor((stop - origin) / step + _SAME)
        if last - first > size_limits.ROWS:
            self._check_for_a_leap(start, stop)
        if not 1 <= last - first <= size_limits.ROWS:
            span = f"{time_figure(start)} to {time_figure(stop)} s"
            raise self.fault(
                0, f"{span} holds {max(last - first + 1, 0):g} samples. Check the times."
            )
        return np.round(origin + np.arange(first, last + 1) * step, 9)

    def check_covers(self, start: float, stop: float, need: str, slack: float = 0.0) -> None:
        """Raise unless the data covers start to stop. `need` names what requires that span."""
        slack += _SAME * self.step
        first, last = self.times[0], self.times[-1]
        if start < first - slack or stop > last + slack:
            raise self.fault(
                0 if start < first - slack else len(self.times) - 1,
                f"the data runs from {time_figure(first)} to {time_figure(last)} s, but {need} "
                f"needs {time_figure(start)} to {time_figure(stop)} s. Check `window` and `delay`.",
            )


@dataclass(frozen=True)
class Gap:
    """A stretch without values, between two rows. Its length is in seconds."""

    before: int  # the last row before it that has a value
    after: int
    length: float


def resample(clock: Clock, values: Floats, at: Floats, period: float) -> tuple[Floats, list[Gap]]:
    """Interpolate linearly at the times `at`, and return the values and the gaps crossed.

    A gap before the first value or after the last has an infinite length, and one of its rows lies
    outside the table.
    """
    is_whole = np.array_equal(at, clock.times) and not np.isnan(values).any()
    if is_whole and np.diff(at).max(initial=0) <= _GAP * period:
        return values, []
    filled = np.flatnonzero(~np.isnan(values))
    if not filled.size:
        return at, [Gap(-1, len(values), np.inf)]
    times, slack = clock.times[filled], _SAME * clock.step
    held = period - clock.step + slack  # a slow channel's first and last values hold this long
    gaps = []
    if filled[0] and at[0] < times[0] - held:
        gaps.append(Gap(-1, int(filled[0]), np.inf))
    widths = np.diff(times)
    needed = (times[1:] > at[0] + slack) & (times[:-1] < at[-1] - slack)
    gaps += [
        Gap(int(filled[index]), int(filled[index + 1]), float(widths[index]))
        for index in np.flatnonzero((widths > _GAP * period) & needed)
    ]
    if filled[-1] < len(values) - 1 and at[-1] > times[-1] + held:
        gaps.append(Gap(int(filled[-1]), len(values), np.inf))
    # A time that equals a row's time, apart from rounding, takes that row's exact value.
    first = np.searchsorted(times, at[0] - slack)
    run = slice(first, first + len(at))
    if len(times[run]) == len(at) and np.abs(times[run] - at).max() <= slack:
        return values[filled[run]], gaps
    nearest = np.minimum(np.searchsorted(times, at - slack), len(times) - 1)
    exact = np.abs(times[nearest] - at) <= slack
    return np.interp(np.where(exact, times[nearest], at), times, values[filled]), gaps


def own_period(clock: Clock, values: Floats) -> float:
    """Return a channel's sampling interval, allowing for a slow one that skips rows."""
    filled = np.flatnonzero(~np.isnan(values))
    rows = np.median(np.diff(filled)) if 4 < len(filled) < len(values) else 1
    return clock.step * float(rows) if rows >= 2 else clock.step
