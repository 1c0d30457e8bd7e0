"""From a table and its description to a datum for each symbol."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from regcalc import units
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.records.axes import Axis, KeyAxis, RowAxis, TimeAxis
from regcalc.records.cells import Floats
from regcalc.records.column import Column
from regcalc.records.data import Datum, Reading
from regcalc.records.description import Channel, Source
from regcalc.records.matching import Match, Matcher, find_columns
from regcalc.records.table import Columns, Table
from regcalc.records.timestamps import seconds_between
from regcalc.records.timing import Clock, Gap, own_period, resample
from regcalc.records.values import seconds
from regcalc.wording import counted, figure, listing


class Recording:
    """`open_file` gives the table of the source's own file (None), or of a channel's."""

    def __init__(
        self, source: Source, matcher: Matcher, open_file: Callable[[str | None], Table]
    ) -> None:
        self.source, self.matcher = source, matcher
        self.columns: dict[str, Column] = {}
        self._clocks: dict[tuple[int, int], Clock] = {}
        by_file: dict[str | None, dict[str, Channel]] = {None: {}}
        for name, channel in matcher.channels.items():
            by_file.setdefault(channel.file, {})[name] = channel
        for file, channels in by_file.items():
            self._add(open_file(file), channels, is_main=file is None)

    def _add(self, table: Table, channels: Mapping[str, Channel], *, is_main: bool) -> None:
        time = self.matcher.symbols.time
        matches = self.matcher.matches(table, channels)
        file_time = (time and matches.get(time.name)) or self.matcher.unmapped_time(table, matches)
        key = self.matcher.key(table, matches)
        if not is_main:
            matches = {name: matches[name] for name in channels}
        if not matches:
            names = listing((each.text for each in table.headings if each.text), most=8) or "none"
            raise InputError(
                f"{table.label}: no column is headed by a symbol (its headings: {names}). Map them "
                "under `channels` in a test description; `regcalc inputs --template -i` drafts one."
            )
        times = dict.fromkeys(matches, file_time)
        for name, channel in channels.items():
            if time and channel.time:
                times[name] = Match(time, find_columns(table, channel.time))
            elif file_time is None and not is_main and time and time.name in self.matcher.channels:
                shared = {time.name: self.matcher.channels[time.name]}
                times[name] = self.matcher.matches(table, shared)[time.name]
        needed = [*matches.values(), *filter(None, [*times.values(), key])]
        body = table.read(sorted({each.position for match in needed for each in match.headings}))
        if body.cut_off_row and not self.source.window:
            message = "the last row is cut off. Remove it, or export the file again."
            raise InputError(f"{table.label}, row {body.cut_off_row}: {message}")
        if not body.row_numbers:
            raise InputError(f"{table.label}: no data stands under the header. Export it again.")
        columns = Columns(table, body, self.source.decimal)
        self.columns |= {name: Column(matches[name], columns, times[name], key) for name in matches}

    def data(self) -> dict[str, Datum]:
        if self.matcher.timed and self.has_time:
            return self.on_grid(self) | self.time_on_grid()
        self._check_needs_no_time()
        return {
            name: _datum(column, partial(self._as_it_stands, column), self._rows(column))
            for name, column in self.columns.items()
        }

    @property
    def has_time(self) -> bool:
        return any(column.has_time for column in self.columns.values())

    @property
    def follows_time(self) -> bool:
        """Whether a shared table is a recording, rather than a curve or a schedule."""
        return all(
            column.has_time and not column.key and column.match.quantity.may_follow_time
            for column in self.columns.values()
        )

    @cached_property
    def axis(self) -> TimeAxis:
        label = next(iter(self.columns.values())).columns.table.label
        return TimeAxis(label, lambda: self._grid[0])

    def on_grid(self, other: "Recording") -> dict[str, Datum]:
        """The other recording's columns, at this one's times."""
        return {
            name: _datum(column, partial(self._aligned, column), self.axis)
            for name, column in other.columns.items()
            if column.match.quantity is not self.matcher.symbols.time
        }

    def time_on_grid(self) -> dict[str, Datum]:
        return self._time(self._time_reading, self.axis)

    def time_of_rows(self) -> dict[str, Datum]:
        """The times as they stand, for a table that is joined to nothing."""

        def read(unit: str) -> Reading:
            clock = self._own_clock(self._base)
            return Reading(units.convert(clock.times, "s", unit), unit, clock.notices)

        return self._time(read, self._rows(self._base))

    def _time(self, read: Callable[[str], Reading], axis: Axis) -> dict[str, Datum]:
        if not (time := self.matcher.symbols.time):
            return {}
        reader = partial(read, time.unit)
        return {time.name: Datum(time.name, self._base.origin, True, reader, axis, reader)}

    def _rows(self, column: Column) -> Axis:
        label = column.columns.table.label
        if column.key is None:
            return RowAxis(label)
        name, keys = column.key.quantity.name, Column(column.key, column.columns)
        is_ignored = self.matcher.is_ignored(column.key.heading)
        return KeyAxis(label, name, lambda: self._as_it_stands(keys).value, is_ignored)

    def _check_needs_no_time(self) -> None:
        delays = any(column.delay for column in self.columns.values())
        if self.source.window or self.source.fill_gaps or delays:
            label = next(iter(self.columns.values())).columns.table.label
            message = (
                "`window`, `delay` and `fill_gaps` need a run with a time. Put the file or its "
                "channel under `runs`, and map its time column."
            )
            raise InputError(f"{label}: {message}")

    def _as_it_stands(self, column: Column) -> Reading:
        loose = [c.match for c in self.columns.values() if c.match.quantity.unit == units.ANY]
        stated = ((match.channel and match.channel.unit) or match.heading.unit for match in loose)
        reading = column.read(next(filter(None, stated), None))
        heading, count = column.match.heading, np.size(reading.value)
        # Curves of different lengths may stand side by side; a run's columns may not.
        while not self.matcher.timed and count > 1 and column.columns.is_blank(heading, count - 1):
            count -= 1
        numbers = np.atleast_1d(reading.value)[:count]
        for index in map(int, np.flatnonzero(np.isnan(numbers))[:1]):
            raise column.fault(index, f"{column.columns.describe(heading, index)}. Correct it.")
        return Reading(numbers, reading.unit, reading.notices)

    def _own_clock(self, column: Column) -> Clock:
        is_shared = column.time and not column.columns.body.own_times
        heading = column.time.heading if column.time and is_shared else column.match.heading
        key = id(column.columns), heading.position
        if key not in self._clocks:
            self._clocks[key] = column.read_clock()
        return self._clocks[key]

    def _clock(self, column: Column) -> Clock:
        """Every file's times count from the origin of the base column."""
        own, base = self._own_clock(column), self._own_clock(self._base)
        try:
            later = seconds_between(base.origin, own.origin)
        except InputError as error:
            others = f"its time and that of {self._base.origin} do not fit"
            raise column.fault(None, f"{others}: {error}.") from None
        return replace(own, stamps=np.round(own.stamps + later, 9)) if later else own

    @cached_property
    def _base(self) -> Column:
        """The column whose times the others are brought to: the time itself, or the densest."""
        time = self.matcher.symbols.time
        if time and time.name in self.columns:
            return self.columns[time.name]
        timed = [column for column in self.columns.values() if column.has_time]
        if not self.matcher.timed and not timed[0].columns.body.own_times:
            return timed[0]  # a shared table's clock is read only if it is needed
        return min(timed, key=lambda column: self._own_clock(column).step)

    @cached_property
    def _grid(self) -> tuple[Floats, tuple[Notice, ...]]:
        clock = self._clock(self._base)
        label, notices = self._base.columns.table.label, clock.notices
        if self.source.window:
            start, stop = map(seconds, self.source.window)
            clock.check_covers(start, stop, "the window")
        else:
            delays = [0.0, *(column.delay for column in self.columns.values())]
            start, stop = clock.times[0] - min(delays), clock.times[-1] - max(delays)
            if any(delays):
                span = f"{figure(start)} to {figure(stop)} s"
                message = f"{label}: delayed channels cover {span}, so only that is used."
                notices += (Notice(NoticeCode.WINDOW_ASSUMED, f"{message} Set `window`."),)
        if clock.has_jitter:
            message = f"{label}: uneven time stamps are put on a grid of {figure(clock.step)} s."
            notices += (Notice(NoticeCode.RESAMPLED, message),)
        return clock.grid(start, stop), notices

    def _time_reading(self, unit: str) -> Reading:
        grid, notices = self._grid
        clock = self._clock(self._base)
        gaps = resample(clock, clock.times, grid, clock.step)[1]
        notices += self._filled(self._base, clock, gaps)
        return Reading(units.convert(grid, "s", unit), unit, notices)

    def _aligned(self, column: Column) -> Reading:
        grid, notices = self._grid
        clock, reading = self._clock(column), column.read()
        values = np.atleast_1d(reading.value)[: len(clock.times)]
        at, base_step = grid + column.delay, self._clock(self._base).step
        need = f"{column.match.quantity.name}{' with its delay' if column.delay else ''}"
        clock.check_covers(at[0], at[-1], need, max(clock.step - base_step, 0.0))
        period = own_period(clock, values)
        if period > clock.step:
            for index in map(int, np.flatnonzero(np.isnan(values))):
                if not column.columns.is_blank(column.match.heading, index):
                    period = clock.step  # an error text is a gap, however regular
                    break
        aligned, gaps = resample(clock, values, at, period)
        notices += reading.notices + self._filled(column, clock, gaps)
        if abs(period / base_step - 1) > 0.01:
            message = f"{column.origin}: one sample in {figure(period)} s, interpolated linearly."
            notices += (Notice(NoticeCode.RESAMPLED, message),)
        return Reading(aligned, reading.unit, notices)

    def _filled(self, column: Column, clock: Clock, gaps: list[Gap]) -> tuple[Notice, ...]:
        longest = seconds(self.source.fill_gaps) if self.source.fill_gaps else 0.0
        for gap in gaps:
            if gap.length <= longest * (1 + 1e-9):
                continue
            remedy = "Correct it, or move the `window`."
            if np.isfinite(gap.length):
                remedy = f"To bridge it by a straight line, set `fill_gaps: {gap.length:.4g} s`."
            if gap.after - gap.before == 1:
                before, after = (figure(clock.stamps[row]) for row in (gap.before, gap.after))
                raise clock.fault(gap.after, f"time jumps from {before} to {after} s. {remedy}")
            index = gap.before + 1 if gap.before >= 0 else gap.after - 1
            reason = column.columns.describe(column.match.heading, index)
            raise column.fault(index, f"{reason}. {remedy}")
        if not gaps:
            return ()
        message = (
            f"{column.origin}: {counted(len(gaps), 'gap')} filled by straight lines, the first "
            f"after {figure(clock.times[gaps[0].before])} s."
        )
        return (Notice(NoticeCode.GAPS_FILLED, message),)


def _datum(column: Column, read: Callable[[], Reading], axis: Axis) -> Datum:
    return Datum(column.match.quantity.name, column.origin, True, read, axis, column.read)
