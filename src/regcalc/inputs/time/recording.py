"""Turns a table and its description into an `InputValue` for each symbol."""

import contextlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from regcalc import units
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.columns.column import RecordedColumn
from regcalc.inputs.columns.counted_rows import CountedRows
from regcalc.inputs.columns.matching import ColumnMatch, Matcher, find_columns
from regcalc.inputs.columns.rows_used import RowsUsed
from regcalc.inputs.columns.table import Body, Columns, DataTable
from regcalc.inputs.description import Channel, SourceSpec
from regcalc.inputs.formats.encodings import ASK_FOR_ENCODING, UNREADABLE
from regcalc.inputs.input_values import InputValue, Reading, Signal
from regcalc.inputs.time.axes import Axis, KeyAxis, RowAxis, TimeAxis
from regcalc.inputs.time.gaps import bridged
from regcalc.inputs.time.row_times import read_clock
from regcalc.inputs.time.timestamps import seconds_between
from regcalc.inputs.time.timing import Clock, Gap, own_period, resample, time_figure
from regcalc.inputs.typed_values import seconds
from regcalc.util.wording import figure, listing

_START_STOP_SLACK = 0.1  # seconds by which a logger's channel groups may start or stop apart


class Recording:
    """The matched columns of one source, which may be spread over several files.

    `open_file` returns the table of a channel's own file, or of the source's main file if it is
    passed None.
    """

    def __init__(
        self, source: SourceSpec, matcher: Matcher, open_file: Callable[[str | None], DataTable]
    ) -> None:
        self.source, self.matcher = source, matcher
        self.columns: dict[str, RecordedColumn] = {}
        self._clocks: dict[tuple[int, int], Clock] = {}
        by_file: dict[str | None, dict[str, Channel]] = {None: {}}
        for name, channel in matcher.channels.items():
            by_file.setdefault(channel.file, {})[name] = channel
        for file, channels in by_file.items():
            self._add(open_file(file), channels, is_main=file is None)

    def _add(self, table: DataTable, channels: Mapping[str, Channel], *, is_main: bool) -> None:
        """Match the columns of one file, and read those that are needed."""
        time = self.matcher.symbols.time
        matches = self.matcher.matches(table, channels)
        file_time = (time and matches.get(time.name)) or self.matcher.unmapped_time(table, matches)
        key = self.matcher.key(table, matches)
        if not is_main:
            matches = {name: matches[name] for name in channels}
        if not matches and any(UNREADABLE in each.text for each in table.headings):
            raise InputError(f"{table.label}: no column is headed by a symbol. {ASK_FOR_ENCODING}")
        if not matches:
            names = listing((each.text for each in table.headings if each.text), most=8) or "none"
            raise InputError(
                f"{table.label}: no column is headed by a symbol (its headings: {names}). Map them "
                "under `channels` in a test description; `regcalc inputs --template -i` drafts one."
            )
        times = dict.fromkeys(matches, file_time)
        for name, channel in channels.items():
            if time and channel.time:
                times[name] = ColumnMatch(time, find_columns(table, channel.time))
            elif file_time is None and not is_main and time and time.name in self.matcher.channels:
                shared = {time.name: self.matcher.channels[time.name]}
                times[name] = self.matcher.matches(table, shared)[time.name]
        needed = [*matches.values(), *filter(None, [*times.values(), key])]
        positions = sorted({each.position for match in needed for each in match.headings})
        body, rows_used = self._read_body(table, matches, positions)
        if body.cut_off_row and not self.source.window:
            message = "the last row is cut off. Remove it, or export the file again."
            raise InputError(f"{table.label}, row {body.cut_off_row}: {message}")
        if not body.row_numbers and (body.commented_out or (rows_used and rows_used.left_out)):
            message = "every row under the header starts with `#` or holds no number"
            raise InputError(f"{table.label}: {message}. Correct the rows that should count.")
        if not body.row_numbers:
            raise InputError(f"{table.label}: there is no data under the header. Export it again.")
        columns = Columns(table, body, self.source.decimal)
        for name, match in matches.items():
            self.columns[name] = RecordedColumn(
                match, columns, times[name], key, self.source.no_value, rows_used
            )

    def _read_body(
        self, table: DataTable, matches: Mapping[str, ColumnMatch], positions: Sequence[int]
    ) -> tuple[Body, RowsUsed | None]:
        """Read the columns. If each row counts as one engine or the like, account for every row."""
        each_row = next(filter(None, (m.quantity.spec.each_row for m in matches.values())), None)
        if each_row and not table.clock_names:
            return CountedRows(table, matches, positions, each_row).read(self.source.rows)
        if self.source.rows:
            raise InputError(
                f"{table.label}: `rows` is only for a table of engines, vehicles or tests. Remove "
                "it, and delete the unwanted rows or set a `window`."
            )
        return table.read(positions), None

    def data(self) -> dict[str, InputValue]:
        """Return a lazily read value for each symbol: on a grid for a timed run, else by row."""
        if self.matcher.timed and self.has_time:
            return self.on_grid(self) | self.time_on_grid()
        self._check_needs_no_time()
        return {
            name: _input_value(column, partial(self._read_rows, column), self._row_axis(column))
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

    def on_grid(self, other: "Recording") -> dict[str, InputValue]:
        """Return the columns of `other`, resampled to this recording's grid."""
        return {
            name: replace(
                _input_value(column, partial(self._aligned, column), self.axis),
                read_signal=partial(self._signal, column),
            )
            for name, column in other.columns.items()
            if column.match.quantity is not self.matcher.symbols.time
        }

    def _signal(self, column: RecordedColumn) -> Signal:
        """Return a column's samples for alignment, which needs no unit and skips empty cells."""
        clock, values = self._clock(column), column.numbers_in_any_unit()
        filled = np.flatnonzero(~np.isnan(values[: len(clock.times)]))
        if filled.size < 2:
            raise column.fault(None, column.columns.why_nothing(column.match.heading))
        return Signal(clock.times[filled], values[filled], clock.step, column.delay)

    def time_on_grid(self) -> dict[str, InputValue]:
        return self._time(self._time_reading, self.axis)

    def time_of_rows(self) -> dict[str, InputValue]:
        """Return the time of each row, for a table that is not joined to another."""

        def read(unit: str) -> Reading:
            clock = self._own_clock(self._base)
            return Reading(units.convert(clock.times, "s", unit), unit, clock.notices)

        return self._time(read, self._row_axis(self._base))

    def _time(self, read: Callable[[str], Reading], axis: Axis) -> dict[str, InputValue]:
        if not (time := self.matcher.symbols.time):
            return {}
        reader = partial(read, time.unit)
        value = InputValue(
            time.name, self._base.origin, is_series=True, read=reader, axis=axis, read_column=reader
        )
        return {time.name: value}

    def _row_axis(self, column: RecordedColumn) -> Axis:
        label = column.columns.table.label
        if column.key is None:
            return RowAxis(label)
        name, keys = column.key.quantity.name, RecordedColumn(column.key, column.columns)
        is_ignored = self.matcher.is_ignored(column.key.heading)
        return KeyAxis(label, name, lambda: self._read_rows(keys).value, is_ignored)

    def _check_needs_no_time(self) -> None:
        delays = any(column.delay for column in self.columns.values())
        if self.source.window or self.source.fill_gaps or delays:
            label = next(iter(self.columns.values())).columns.table.label
            message = (
                "`window`, `delay` and `fill_gaps` need a run with a time. Put the file or its "
                "channel under `runs`, and map its time column."
            )
            raise InputError(f"{label}: {message}")

    def _read_rows(self, column: RecordedColumn) -> Reading:
        """Read a column row by row, without resampling. Every row must have a value."""
        any_unit = [c.match for c in self.columns.values() if c.match.quantity.unit == units.ANY]
        stated = (
            (match.channel and match.channel.unit) or match.heading.unit for match in any_unit
        )
        reading = column.read(next(filter(None, stated), None))
        heading, count = column.match.heading, np.size(reading.value)
        # Curves of different lengths may stand side by side; a run's columns may not.
        while not self.matcher.timed and count > 1 and column.columns.is_blank(heading, count - 1):
            count -= 1
        numbers = np.atleast_1d(reading.value)[:count]
        if (missing := np.flatnonzero(np.isnan(numbers))).size:
            index = int(missing[0])
            remedy = "Correct it, or remove the row."
            if column.rows_used:  # removing the row would change the sample
                remedy = f"Enter the result for this {column.rows_used.each_row}."
            raise column.fault(index, f"{column.describe(index)}. {remedy}")
        if (marked := column.undeclared_markers(reading)).size:
            raise column.marker_fault(int(marked[0]))
        return Reading(numbers, reading.unit, reading.notices + _about_comments(column.columns))

    def _own_clock(self, column: RecordedColumn) -> Clock:
        """Return a column's clock, counted from the origin of its own file."""
        is_shared = column.time and not column.columns.body.own_times
        heading = column.time.heading if column.time and is_shared else column.match.heading
        key = id(column.columns), heading.position
        if key not in self._clocks:
            self._clocks[key] = read_clock(column)
        return self._clocks[key]

    def _clock(self, column: RecordedColumn) -> Clock:
        """Return a column's clock, counted from the origin of the base column."""
        own, base = self._own_clock(column), self._own_clock(self._base)
        try:
            later = seconds_between(base.origin, own.origin)
        except InputError as error:
            others = f"its time and that of {self._base.origin} cannot be aligned"
            raise column.fault(None, f"{others}: {error}.") from None
        return replace(own, stamps=np.round(own.stamps + later, 9)) if later else own

    @cached_property
    def _base(self) -> RecordedColumn:
        """The column that sets the grid: the time column, or else the fastest channel."""
        time = self.matcher.symbols.time
        if time and time.name in self.columns:
            return self.columns[time.name]
        timed = [column for column in self.columns.values() if column.has_time]
        if not self.matcher.timed and not timed[0].columns.body.own_times:
            return timed[0]  # a shared table's clock is read only if it is needed
        return min(timed, key=lambda column: self._own_clock(column).step)

    @cached_property
    def _grid(self) -> tuple[Floats, tuple[Notice, ...]]:
        """The even times that all columns are resampled to, and the notices about them."""
        clock = self._clock(self._base)
        label, notices = self._base.columns.table.label, clock.notices
        if self.source.window:
            start, stop = map(seconds, self.source.window)
            if clock.day_zero and start > clock.day_zero / 2:  # the window is in day numbers too
                start, stop = round(start - clock.day_zero, 4), round(stop - clock.day_zero, 4)
            clock.check_covers(start, stop, "the window")
        else:
            delays = [0.0, *(column.delay for column in self.columns.values())]
            start, stop = clock.times[0] - min(delays), clock.times[-1] - max(delays)
            covered = self._covered(start, stop, clock.step)
            if any(delays) or covered != (start, stop):
                start, stop = covered
                span = f"{time_figure(start)} to {time_figure(stop)} s"
                which = "delayed channels" if any(delays) else "all channels"
                message = f"{label}: {which} cover {span}, so only that is used."
                notices += (Notice(NoticeCode.WINDOW_ASSUMED, f"{message} Set `window`."),)
        if clock.has_jitter:
            message = f"{label}: uneven time stamps are put on a grid of {figure(clock.step)} s."
            notices += (Notice(NoticeCode.RESAMPLED, message),)
        return clock.grid(start, stop), notices

    def _covered(self, start: float, stop: float, step: float) -> tuple[float, float]:
        """Trim the span where a channel with its own clock starts or stops slightly inside it."""
        firsts, lasts = [start], [stop]
        for column in self.columns.values():
            with contextlib.suppress(InputError):  # a faulty channel is reported if it is used
                clock = self._clock(column)
                held = max(clock.step - step, 0.0) + 1e-4 * clock.step
                slack = held + max(step, _START_STOP_SLACK)
                first, last = clock.times[0] - column.delay, clock.times[-1] - column.delay
                if held < first - start <= slack:
                    firsts.append(first)
                if held < stop - last <= slack:
                    lasts.append(last)
        return max(firsts), min(lasts)

    def _time_reading(self, unit: str) -> Reading:
        grid, notices = self._grid
        clock = self._clock(self._base)
        gaps = resample(clock, clock.times, grid, clock.step)[1]
        notices += self._gap_notices(self._base, clock, gaps)
        return Reading(units.convert(grid, "s", unit), unit, notices)

    def _aligned(self, column: RecordedColumn) -> Reading:
        """Read a column, shift it by its delay and resample it to the grid."""
        grid, notices = self._grid
        clock, reading = self._clock(column), column.read()
        values = np.atleast_1d(reading.value)[: len(clock.times)]
        at, base_step = grid + column.delay, self._clock(self._base).step
        need = f"{column.match.quantity.name}{' with its delay' if column.delay else ''}"
        clock.check_covers(at[0], at[-1], need, max(clock.step - base_step, 0.0))
        period = own_period(clock, values)
        for index in map(int, column.undeclared_markers(reading)):
            reach = period * (1 - 1e-3)
            if index < len(values) and at[0] - reach < clock.times[index] < at[-1] + reach:
                raise column.marker_fault(index)
        if period > clock.step:
            for index in map(int, np.flatnonzero(np.isnan(values))):
                if not column.is_left_out(index):
                    period = clock.step  # an error text is a gap, however regular
                    break
        aligned, gaps = resample(clock, values, at, period)
        notices += reading.notices + self._gap_notices(column, clock, gaps)
        if abs(period / base_step - 1) > 0.01:
            message = f"{column.origin}: one sample in {figure(period)} s, interpolated linearly."
            notices += (Notice(NoticeCode.RESAMPLED, message),)
        ends = (clock.times[[gap.before, gap.after]] - column.delay for gap in gaps)
        spans = tuple((float(first), float(last)) for first, last in ends)
        return Reading(aligned, reading.unit, notices, spans)

    def _gap_notices(
        self, column: RecordedColumn, clock: Clock, gaps: list[Gap]
    ) -> tuple[Notice, ...]:
        return bridged(column, clock, gaps, seconds(self.source.fill_gaps or "0"))


def _about_comments(columns: Columns) -> tuple[Notice, ...]:
    """Name the rows of data that a `#` leaves out. In a recording, they show as gaps instead."""
    if not (numbers := columns.body.commented_out):
        return ()
    rows = f"{'rows' if numbers[1:] else 'row'} {listing(map(str, numbers), most=8)}"
    message = f"{columns.table.label}: a leading `#` leaves out the numbers in {rows}."
    return (Notice(NoticeCode.UNUSED_INPUT, f"{message} Remove the `#` if they should count."),)


def _input_value(column: RecordedColumn, read: Callable[[], Reading], axis: Axis) -> InputValue:
    return InputValue(
        column.match.quantity.name,
        column.origin,
        is_series=True,
        read=read,
        axis=axis,
        read_column=column.read,
        rows_used=column.rows_used,
    )
