"""Reads one column of a table as numbers in its symbol's unit."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from regcalc import units
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.inputs.columns import markers, written_units
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.columns.matching import ColumnMatch
from regcalc.inputs.columns.rows_used import RowsUsed
from regcalc.inputs.columns.stated_units import overruled_unit, unit_of
from regcalc.inputs.columns.table import Columns
from regcalc.inputs.description import Channel
from regcalc.inputs.formats.encodings import ASK_FOR_ENCODING, UNREADABLE
from regcalc.inputs.input_values import Reading
from regcalc.inputs.typed_values import amount, seconds
from regcalc.util.wording import figure, listing, yaml_scalar


@dataclass(frozen=True, eq=False)
class RecordedColumn:
    """A table's column that has been matched to a symbol.

    `time` and `key` are the columns that identify its rows, if the table has them.
    """

    match: ColumnMatch
    columns: Columns
    time: ColumnMatch | None = None
    key: ColumnMatch | None = None
    no_value: Sequence[str] = ()  # missing-value markers declared for the whole source
    rows_used: RowsUsed | None = None

    @property
    def channel(self) -> Channel:
        return self.match.channel or Channel.model_construct()

    @property
    def delay(self) -> float:
        return seconds(self.channel.delay) if self.channel.delay else 0.0

    def fault(self, index: int | None, message: str) -> InputError:
        """Return an error that names this column and, if `index` is given, the row."""
        return self.columns.fault(self.match.heading, index, message)

    @cached_property
    def _plain_numbers(self) -> Floats:
        """The cells as numbers. Several columns that match one symbol must be identical."""
        match, quantity = self.match, self.match.quantity
        numbers = self.columns.numbers(match.heading, quantity.spec.marks)
        for duplicate in match.headings[1:]:
            is_copy = np.array_equal(numbers, self.columns.numbers(duplicate), equal_nan=True)
            if not is_copy or duplicate.unit != match.heading.unit:
                positions = listing(str(each.position + 1) for each in match.headings)
                message = f"columns {positions} all fit {quantity.name}. Choose one by `position`."
                raise self.fault(None, message)
        return numbers

    @cached_property
    def _percentages(self) -> Floats | None:
        """The cells that end in %, with NaN for the others, or None if there are none."""
        has_text = np.isnan(self._plain_numbers).any()
        shares = self.columns.percentages(self.match.heading) if has_text else None
        return None if shares is None or np.isnan(shares).all() else shares

    @cached_property
    def written(self) -> Floats:
        """The numbers as the file has them, unconverted and including any markers."""
        plain, shares = self._plain_numbers, self._percentages
        return plain if shares is None else np.where(np.isnan(shares), plain, shares)

    @cached_property
    def _is_declared_marker(self) -> markers.Marked:
        """A mask of the cells that hold a declared missing-value marker."""
        shared = () if self.match.quantity.spec.shape == "time" else self.no_value
        declared = [*shared, *self.channel.no_value]
        found = markers.declared(self.written, declared)
        if self._percentages is not None:  # a workbook shows a marker of -9999 as -999900 %
            stored = self._percentages / 100
            found |= markers.declared(np.where(np.abs(stored) > 1, stored, np.nan), declared)
        return found

    def read(self, shared_unit: str | None = None) -> Reading:
        """Return the column in its symbol's unit, with NaN for each cell without a number.

        A symbol that accepts any unit is converted to `shared_unit`, if that is given.
        """
        quantity = self.match.quantity
        written = np.where(self._is_declared_marker, np.nan, self.written)
        target = (shared_unit or quantity.unit) if quantity.unit == units.ANY else quantity.unit
        try:
            numbers, unit = self._with_percentages(written, unit_of(self.match))
            reading = self._converted(numbers, unit, target) if unit else None
        except InputError as error:
            remedy = ""
            if UNREADABLE in str(error):
                remedy = f" {ASK_FOR_ENCODING}"
            elif not self.match.channel:
                remedy = f" If it is not {quantity.name}, `ignore` the column."
            raise self.fault(None, f"{error}.{remedy}") from None
        if np.isnan(numbers).all() and not self._is_declared_marker.any():
            raise self.fault(None, self.columns.why_nothing(self.match.heading))
        return reading or self._in_own_unit(numbers)

    def _converted(self, numbers: Floats, unit: str, target: str) -> Reading:
        """Convert to the target unit, using the channel's density for a volume flow."""
        quantity, density = self.match.quantity, self.channel.density
        is_mass_flow = target != units.ANY and units.fits("kg/s", target)
        with np.errstate(over="ignore"):
            if density and not is_mass_flow:
                raise InputError(f"{quantity.name} is not a mass flow. Remove `density`")
            if density:
                numbers, unit = written_units.mass_flow(numbers, unit, amount(density)), "kg/s"
            elif is_mass_flow:
                written_units.refuse_volume_flow(unit)
            numbers = written_units.convert(numbers, unit, quantity, target)
        notices = []
        if unknown := overruled_unit(self.match):
            message = (
                f"`{unknown}` is not a known unit, so the unit in the test description, "
                f"{self.channel.unit}, is used"
            )
            notices = [Notice(NoticeCode.UNIT_ASSUMED, f"{self.origin}: {message}.")]
        return Reading(np.where(np.isinf(numbers), np.nan, numbers), unit, tuple(notices))

    def _in_own_unit(self, numbers: Floats) -> Reading:
        """Read a column that states no unit as being in its symbol's unit, with a notice.

        A column that is mapped from another name, or has a density, must state its unit.
        """
        quantity = self.match.quantity
        if quantity.unit in ("1", units.ANY, units.FLAG):
            return Reading(numbers, quantity.unit)
        if self.match.channel and (
            self.match.heading.name != quantity.name or self.channel.density
        ):
            unit = "l/h" if self.channel.density else quantity.unit
            example = f"unit: {yaml_scalar(unit)}"
            message = f"no unit is stated. Add it to the channel {quantity.name}, like `{example}`."
            raise self.fault(None, message)
        message = f"{self.origin} states no unit, and is read in {quantity.unit}."
        return Reading(numbers, quantity.unit, (Notice(NoticeCode.UNIT_ASSUMED, message),))

    def undeclared_markers(self, reading: Reading) -> NDArray[np.intp]:
        """Return the indices of the rows that hold an undeclared missing-value marker."""
        if self.match.quantity.spec.shape == "time":
            return np.array([], dtype=np.intp)
        values = np.atleast_1d(reading.value)
        written = np.where(self._is_declared_marker, np.nan, self.written)
        return np.flatnonzero(markers.undeclared(written, values, self.match.quantity))

    def numbers_in_any_unit(self) -> Floats:
        """Return the numbers even if their unit is unusable, with NaN for every marker."""
        try:
            reading = self.read()
        except InputError:
            reading = Reading(np.where(self._is_declared_marker, np.nan, self.written), units.ANY)
        numbers = np.array(reading.value, ndmin=1)
        numbers[self.undeclared_markers(reading)] = np.nan
        return numbers

    def marker_fault(self, index: int) -> InputError:
        marker = figure(self.written[index], 10)
        return self.fault(
            index,
            f"{marker} lies far outside what {self.match.quantity.name} can be here. If it marks "
            f"a missing value, set `no_value: {marker}` in a test description; else correct it.",
        )

    def is_left_out(self, index: int) -> bool:
        """Return whether a cell is empty or holds a declared missing-value marker."""
        return bool(self._is_declared_marker[index]) or self.columns.is_blank(
            self.match.heading, index
        )

    def describe(self, index: int) -> str:
        """Explain why a cell gave no number."""
        if self._is_declared_marker[index]:
            return f"{figure(self.written[index], 10)} marks a missing value"
        return self.columns.describe(self.match.heading, index)

    def _with_percentages(self, numbers: Floats, unit: str | None) -> tuple[Floats, str | None]:
        """Bring cells that end in % to the column's unit, and return the numbers and unit."""
        if self._percentages is None:
            return numbers, unit
        is_plain = np.isnan(self._percentages)
        is_mixed = unit is None and np.nan_to_num(numbers[is_plain]).any()
        if is_mixed or units.conversion(unit or "%", "%")[0] not in (1, 100):
            raise InputError(
                "some cells are percentages, and the other cells or the column's unit are not. "
                "Write every cell as a percentage, and give the unit as %"
            )
        return np.where(is_plain, numbers, units.convert(numbers, "%", unit or "%")), unit or "%"

    @property
    def origin(self) -> str:
        return f"{self.columns.table.label}, column {self.match.heading}"

    @property
    def has_time(self) -> bool:
        return bool(self.time or self.columns.body.own_times)
