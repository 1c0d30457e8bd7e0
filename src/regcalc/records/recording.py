"""From a table and its description to a datum for each symbol."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from regcalc import units
from regcalc.errors import InputError, Notice
from regcalc.records import cells
from regcalc.records.cells import Floats
from regcalc.records.data import Datum, Reading
from regcalc.records.description import Channel, Source
from regcalc.records.matching import Match, Matcher, find_columns, unit_of
from regcalc.records.table import Columns, Table
from regcalc.records.timing import Clock, Gap, own_period, resample
from regcalc.records.values import seconds
from regcalc.wording import counted, figure, listing


@dataclass(frozen=True, eq=False)
class _Column:
    match: Match
    columns: Columns
    time: Match | None

    @property
    def delay(self) -> float:
        channel = self.match.channel
        return seconds(channel.delay) if channel and channel.delay else 0.0

    def fault(self, index: int | None, message: str) -> InputError:
        return self.columns.fault(self.match.heading, index, message)

    def read(self, shared_unit: str | None = None) -> Reading:
        """The whole column in its symbol's unit, with NaN for each cell that holds no number."""
        match, quantity = self.match, self.match.quantity
        numbers = self.columns.numbers(match.heading, quantity.spec.marks)
        for twin in match.headings[1:]:
            is_copy = np.array_equal(numbers, self.columns.numbers(twin), equal_nan=True)
            if not is_copy or twin.unit != match.heading.unit:
                positions = listing(str(each.position + 1) for each in match.headings)
                message = f"columns {positions} all fit {quantity.name}. Choose one by `position`."
                raise self.fault(None, message)
        target = shared_unit or quantity.unit if quantity.unit == units.ANY else quantity.unit
        try:
            numbers, unit = self._with_percentages(numbers, unit_of(match))
            if unit is not None:
                with np.errstate(over="ignore"):
                    numbers = units.convert(numbers, unit, target)
                return Reading(np.where(np.isinf(numbers), np.nan, numbers), unit)
        except InputError as error:
            remedy = "" if match.channel else f" If it is not {quantity.name}, `ignore` the column."
            raise self.fault(None, f"{error}.{remedy}") from None
        if quantity.unit in ("1", units.ANY, units.FLAG):
            return Reading(numbers, quantity.unit)
        if match.channel and match.heading.name != quantity.name:
            example = f"{quantity.name}: {{column: …, unit: {quantity.unit}}}"
            raise self.fault(None, f"no unit is stated. Add it to the channel: `{example}`.")
        message = f"{self.origin} states no unit, and is read in {quantity.unit}."
        return Reading(numbers, quantity.unit, (Notice("unit-assumed", message),))

    def _with_percentages(self, numbers: Floats, unit: str | None) -> tuple[Floats, str | None]:
        shares = self.columns.percentages(self.match.heading) if np.isnan(numbers).any() else None
        if shares is None or np.isnan(shares).all():
            return numbers, unit
        is_mixed = unit is None and np.nan_to_num(numbers).any()
        if is_mixed or units.conversion(unit or "%", "%")[0] not in (1, 100):
            raise InputError("some cells are percentages. Make them all so, and the unit %")
        shares = units.convert(shares, "%", unit or "%")
        return np.where(np.isnan(shares), numbers, shares), unit or "%"

    @property
    def origin(self) -> str:
        return f"{self.columns.table.label}, column {self.match.heading}"


class Recording:
    """`open_file` gives the table of the source's own file (None), or of a channel's."""

    def __init__(
        self, source: Source, matcher: Matcher, open_file: Callable[[str | None], Table]
    ) -> None:
        self.source, self.matcher = source, matcher
        self.columns: dict[str, _Column] = {}
        self._clocks: dict[tuple[int, int], tuple[Clock, tuple[Notice, ...]]] = {}
        by_file: dict[str | None, dict[str, Channel]] = {None: {}}
        for name, channel in matcher.channels.items():
            by_file.setdefault(channel.file, {})[name] = channel
        for file, channels in by_file.items():
            self._add(open_file(file), channels, is_main=file is None)

    def _add(self, table: Table, channels: Mapping[str, Channel], *, is_main: bool) -> None:
        time = self.matcher.symbols.time
        matches = self.matcher.matches(table, channels)
        file_time = matches.get(time.name) if time else None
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
        needed = [*matches.values(), *filter(None, times.values())]
        body = table.read(sorted({each.position for match in needed for each in match.headings}))
        if body.cut_off_row and not self.source.window:
            message = "the last row is cut off. Remove it, or export the file again."
            raise InputError(f"{table.label}, row {body.cut_off_row}: {message}")
        if not body.row_numbers:
            raise InputError(f"{table.label}: no data stands under the header. Export it again.")
        columns = Columns(table, body, self.source.decimal)
        self.columns |= {name: _Column(matches[name], columns, times[name]) for name in matches}

    def data(self) -> dict[str, Datum]:
        is_timed = any(self._is_timed(column) for column in self.columns.values())
        if not is_timed:
            self._check_needs_no_time()
        read = self._aligned if is_timed else self._as_it_stands
        data = {
            name: Datum(name, column.origin, True, partial(read, column), is_column=True)
            for name, column in self.columns.items()
        }
        if is_timed and (time := self.matcher.symbols.time):
            grid = partial(self._time_reading, time.unit)
            data[time.name] = Datum(time.name, self._base.origin, True, grid, is_column=True)
        return data

    def _is_timed(self, column: _Column) -> bool:
        return self.matcher.timed and bool(column.time or column.columns.body.own_times)

    def _check_needs_no_time(self) -> None:
        delays = any(column.delay for column in self.columns.values())
        if self.source.window or self.source.fill_gaps or delays:
            label = next(iter(self.columns.values())).columns.table.label
            message = "`window`, `delay` and `fill_gaps` need a run with a time. Map its column."
            raise InputError(f"{label}: {message}")

    def _as_it_stands(self, column: _Column) -> Reading:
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

    def _clock(self, column: _Column) -> tuple[Clock, tuple[Notice, ...]]:
        body, position = column.columns.body, column.match.heading.position
        if position in body.own_times:
            return Clock(body.own_times[position], column.fault), ()
        if column.time is None:
            raise column.fault(
                None, "its file has no time. Name the column as the channel's `time`."
            )
        key = id(body), column.time.heading.position
        if key not in self._clocks:
            is_own = bool(column.match.channel and column.match.channel.time)
            self._clocks[key] = _read_clock(_Column(column.time, column.columns, None), is_own)
        return self._clocks[key]

    @cached_property
    def _base(self) -> _Column:
        """The column whose times the others are brought to: the time itself, or the densest."""
        time = self.matcher.symbols.time
        if time and time.name in self.columns:
            return self.columns[time.name]
        timed = filter(self._is_timed, self.columns.values())
        return min(timed, key=lambda column: self._clock(column)[0].step)

    @cached_property
    def _grid(self) -> tuple[Floats, tuple[Notice, ...]]:
        clock, notices = self._clock(self._base)
        label = self._base.columns.table.label
        if self.source.window:
            start, stop = map(seconds, self.source.window)
            clock.check_covers(start, stop, "the window")
        else:
            delays = [0.0, *(column.delay for column in self.columns.values())]
            start, stop = clock.times[0] - min(delays), clock.times[-1] - max(delays)
            if any(delays):
                span = f"{figure(start)} to {figure(stop)} s"
                message = f"{label}: delayed channels cover {span}, so only that is used."
                notices += (Notice("window-assumed", f"{message} Set `window`."),)
        if clock.has_jitter:
            message = f"{label}: uneven time stamps are put on a grid of {figure(clock.step)} s."
            notices += (Notice("resampled", message),)
        return clock.grid(start, stop), notices

    def _time_reading(self, unit: str) -> Reading:
        grid, notices = self._grid
        clock = self._clock(self._base)[0]
        gaps = resample(clock, clock.times, grid, clock.step)[1]
        notices += self._filled(self._base, clock, gaps)
        return Reading(units.convert(grid, "s", unit), unit, notices)

    def _aligned(self, column: _Column) -> Reading:
        grid, notices = self._grid
        clock, reading = self._clock(column)[0], column.read()
        values = np.atleast_1d(reading.value)[: len(clock.times)]
        at, base_step = grid + column.delay, self._clock(self._base)[0].step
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
            notices += (Notice("resampled", message),)
        return Reading(aligned, reading.unit, notices)

    def _filled(self, column: _Column, clock: Clock, gaps: list[Gap]) -> tuple[Notice, ...]:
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
        return (Notice("gaps-filled", message),)


def _read_clock(column: _Column, is_own: bool) -> tuple[Clock, tuple[Notice, ...]]:
    heading = column.match.heading
    notices: tuple[Notice, ...] = ()
    stamps = cells.clock_seconds(column.columns.body.columns[heading.position])
    if stamps is None:
        reading = column.read()
        stamps = np.atleast_1d(units.convert(reading.value, column.match.quantity.unit, "s"))
        notices = reading.notices
    count = len(stamps)
    while is_own and count > 1 and column.columns.is_blank(heading, count - 1):
        count -= 1  # a slower channel's own time column ends early
    for index in map(int, np.flatnonzero(np.isnan(stamps[:count]))[:1]):
        reason = column.columns.describe(heading, index)
        raise column.fault(index, f"{reason}, where a time must stand. Correct or remove the row.")
    return Clock(stamps[:count], column.fault), notices
