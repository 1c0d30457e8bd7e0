"""One column of a table, as numbers in its symbol's unit."""

from dataclasses import dataclass

import numpy as np

from regcalc import units
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.records.cells import Floats
from regcalc.records.data import Reading
from regcalc.records.matching import Match, unit_of
from regcalc.records.table import Columns
from regcalc.records.timestamps import clock_seconds
from regcalc.records.timing import Clock
from regcalc.records.values import seconds
from regcalc.wording import listing


@dataclass(frozen=True, eq=False)
class Column:
    """`time` and `key` are the columns that place its rows, where its table has them."""

    match: Match
    columns: Columns
    time: Match | None = None
    key: Match | None = None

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
        return Reading(numbers, quantity.unit, (Notice(NoticeCode.UNIT_ASSUMED, message),))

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

    @property
    def has_time(self) -> bool:
        return bool(self.time or self.columns.body.own_times)

    def read_clock(self) -> Clock:
        """The time of each of its rows, from its own file's origin."""
        body, position = self.columns.body, self.match.heading.position
        if position in body.own_times:
            return Clock(body.own_times[position], self.fault, body.origin)
        if self.time is None:
            raise self.fault(None, "its file has no time. Name the column as the channel's `time`.")
        time, heading = Column(self.time, self.columns), self.time.heading
        notices: tuple[Notice, ...] = ()
        stamps, origin = clock_seconds(body.columns[heading.position]) or (None, None)
        if stamps is None:
            reading = time.read()
            stamps = units.convert(reading.value, self.time.quantity.unit, "s")
            notices = reading.notices
        stamps = np.atleast_1d(stamps)
        count, is_own = len(stamps), self.match.channel and self.match.channel.time
        while is_own and count > 1 and self.columns.is_blank(heading, count - 1):
            count -= 1  # a slower channel's own time column ends early
        for index in map(int, np.flatnonzero(np.isnan(stamps[:count]))[:1]):
            reason = self.columns.describe(heading, index)
            raise time.fault(
                index, f"{reason}, where a time must stand. Correct or remove the row."
            )
        return Clock(stamps[:count], time.fault, origin, notices)
