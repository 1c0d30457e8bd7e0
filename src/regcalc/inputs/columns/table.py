"""Represents a table of any file format as columns of cells under headings."""

import contextlib
import errno
from collections import Counter
from collections.abc import Callable, Collection, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from regcalc.errors import InputError, Message, Position, RegcalcError
from regcalc.inputs.columns import cells, comments
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.columns.headers import Header, Heading, Row
from regcalc.inputs.formats.plain_numbers import PlainColumn
from regcalc.inputs.time.timestamps import Moment
from regcalc.util import size_limits

_DISK_IS_FULL = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)


@dataclass(frozen=True)
class Body:
    """The cells of the requested columns, keyed by column position."""

    columns: Mapping[int, Sequence[Any]]
    row_numbers: Sequence[int]
    # the fault of each malformed row, by index
    misshapen: Mapping[int, str] = field(default_factory=dict)
    cut_off_row: int | None = None  # the number of an incomplete last row, which is dropped
    own_times: Mapping[int, Floats] = field(default_factory=dict)  # for MDF channels
    origin: Moment | None = None  # the moment from which `own_times` count
    commented_out: Sequence[int] = ()  # the numbers of the rows of data that a `#` leaves out


@dataclass(frozen=True)
class RawRows:
    """All the rows under a header that are not empty, including comments and any footer."""

    iterate: Callable[[], Iterator[Row]]
    hidden: Callable[[], Collection[int]] = frozenset
    are_numbered_by_line: bool = False  # a cell with a line break then takes up several numbers
    ends_abruptly: bool = False  # the last row has no line ending, and so may be cut off


@dataclass(frozen=True)
class DataTable:
    """A table's headings, and a function that reads the columns at given positions.

    Only the requested columns are kept, so a wide file needs little memory.
    """

    label: str
    headings: Sequence[Heading]
    read: Callable[[Sequence[int]], Body]
    sample: Sequence[Any] = ()  # cells from every column, as evidence of the decimal mark
    point_is_usual: bool = True
    index: Heading | None = None  # a data frame's index: the time, unless a column holds that
    clock_names: Sequence[str] = ()  # the names of the MDF master channels
    raw_rows: RawRows | None = None  # None if the table is stored by column


@dataclass(frozen=True)
class Columns:
    """The columns that were read from a table, with their conversion to numbers."""

    table: DataTable
    body: Body
    decimal: str | None

    def fault(self, heading: Heading, index: int | None, message: str) -> InputError:
        """Return an error that names the table, the column and, if `index` is given, the row."""
        numbers = self.body.row_numbers
        row = None if index is None else int(numbers[min(index, len(numbers) - 1)])
        place = self.table.label if row is None else f"{self.table.label}, row {row}"
        position = Position(self.table.label, row, heading.position + 1)
        text = f"{place}, column {heading}: {message}"
        return InputError(Message.about(text, position, heading.text or None))

    def describe(self, heading: Heading, index: int) -> str:
        """Explain why a cell gave no number."""
        cell = self.body.columns[heading.position][index]
        if index in self.body.misshapen:
            return self.body.misshapen[index]
        if isinstance(cell, cells.Void):
            return str(cell)
        return "the cell is empty" if self.is_blank(heading, index) else f"`{cell}` is not a number"

    def is_blank(self, heading: Heading, index: int) -> bool:
        cell = self.body.columns[heading.position][index]
        return cells.is_blank(cell) or (isinstance(cell, float | np.floating) and cell != cell)

    def why_nothing(self, heading: Heading) -> str:
        """Explain why a whole column gave no number, and what to do about it."""
        indices = range(len(self.body.columns[heading.position]))
        first = next((index for index in indices if not self.is_blank(heading, index)), None)
        if first is None:
            return "it holds no values at all. Map another column, or export this one again."
        cell = self.body.columns[heading.position][first]
        if cell is cells.UNCALCULATED:
            return f"in row {self.body.row_numbers[first]}, {cell}."
        is_text = isinstance(cell, str) and not cells.is_error_text(cell)
        what = "text" if is_text and first not in self.body.misshapen else "no values"
        row = f"row {self.body.row_numbers[first]}: {self.describe(heading, first)}"
        return f"it holds {what} ({row}). Map another column, or correct this one."

    @cached_property
    def _marks_in_file(self) -> list[str]:
        return list(cells.proven_marks(self.table.sample))

    def numbers(self, heading: Heading, marks: Mapping[str, float] | None = None) -> Floats:
        return self._numbers(heading, self.body.columns[heading.position], marks)

    def percentages(self, heading: Heading) -> Floats | None:
        """Return the numbers of the cells that end in %, with NaN for the other cells.

        Return None if no cell contains a % sign.
        """
        column = self.body.columns[heading.position]
        if not any(isinstance(cell, str) and "%" in cell for cell in column):
            return None
        parts = (str(cell).strip().rpartition("%") for cell in column)
        return self._numbers(heading, ["" if rest else number for number, _, rest in parts], None)

    def _numbers(
        self, heading: Heading, column: Sequence[Any], marks: Mapping[str, float] | None
    ) -> Floats:
        mark = {"point": ".", "comma": ","}.get(self.decimal or "")
        if isinstance(column, PlainColumn) and mark != ",":
            return column.numbers
        try:
            mark = mark or cells.decimal_mark(
                column, self._marks_in_file, self.table.point_is_usual
            )
        except cells.AmbiguousMarkError as doubt:
            remedy = "Set `decimal: point` or `decimal: comma` in a test description."
            message = f"`{column[doubt.index]}` {doubt.problem}. {remedy}"
            raise self.fault(heading, doubt.index, message) from None
        numbers = cells.to_numbers(column, mark, marks or {})
        numbers[list(self.body.misshapen)] = np.nan
        return numbers


def not_read(path: Path, format_name: str) -> InputError:
    """Return the error for a file format that is not supported."""
    return InputError(
        f"{path}: {format_name} is not read. Export the data as delimited text (CSV), xlsx, xls, "
        "ods, Parquet or ASAM MDF."
    )


@contextlib.contextmanager
def reading(path: Path, kind: str) -> Iterator[None]:
    """Turn any failure of a file-reading library into an `InputError` about a damaged file.

    The libraries raise many unrelated types, and a panic in Rust is not even an `Exception`.
    """
    try:
        yield
    except (RegcalcError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        if isinstance(error, OSError) and error.errno in _DISK_IS_FULL:
            message = (
                f"reading it needs a temporary file, which cannot be written ({error.strerror})"
            )
            raise InputError(f"{path}: {message}. Free some space on the disk.") from None
        raise InputError(f"{path}: a damaged {kind}. Export it again.") from None


def check_unpacked_size(path: Path, size: int) -> None:
    if size > size_limits.UNPACKED_BYTES:
        limit = size_limits.UNPACKED_BYTES // size_limits.MEGABYTE
        raise InputError(f"{path}: unpacks to more than the limit of {limit} MB. Split it.")


def check_size(label: str, rows: int, columns: int, remedy: str = "Split it.") -> None:
    """Raise if a table exceeds the limit on rows, columns or cells."""
    for noun, size, limit in (
        ("rows", rows, size_limits.ROWS),
        ("columns", columns, size_limits.COLUMNS),
        ("cells", rows * columns, size_limits.CELLS),
    ):
        if size > limit:
            raise InputError(f"{label}: more than the limit of {limit:,} {noun}. {remedy}")


@dataclass(frozen=True)
class Collected:
    """The rows under a header, before any footer or incomplete last row is removed."""

    columns: Mapping[int, Sequence[Any]]
    numbers: Sequence[int]
    widths: Sequence[int]
    misshapen: Mapping[int, str] = field(default_factory=dict)
    commented_out: Sequence[int] = ()


def table_of_rows(
    label: str,
    header: Header,
    head: Sequence[Row],
    rows: RawRows,
    *,
    shortcut: Callable[[Sequence[int]], Collected | None] = lambda _: None,
    point_is_usual: bool = True,
) -> DataTable:
    """Build a table from a header and all the rows of its file.

    `shortcut` is a faster way to collect the columns, which may return None to decline.
    """
    width = len(header.headings)

    def under_header() -> Iterator[Row]:
        return (row for row in rows.iterate() if row[0] > header.last_row)

    def read(positions: Sequence[int]) -> Body:
        found = shortcut(positions) or _collected(under_header(), positions, width)
        if found.commented_out and (keep := comments.labelled_with_hash(under_header(), positions)):
            found = _collected(under_header(), positions, width, keep)
        return _body(found, _count_before_footer(found), width, rows.ends_abruptly)

    sample = [cell for number, row in head if number > header.last_row for cell in row]
    raw = replace(rows, iterate=under_header)
    return DataTable(label, header.headings, read, sample[:20_000], point_is_usual, raw_rows=raw)


def body_of(rows: Sequence[Row], positions: Sequence[int], width: int, ends_abruptly: bool) -> Body:
    """Return the wanted columns of just these rows, none of which is a comment or a footer."""
    collected = _collected(rows, positions, width, keep={number for number, _ in rows})
    return _body(collected, len(rows), width, ends_abruptly)


def _collected(
    rows: Iterable[Row], positions: Sequence[int], width: int, keep: Container[int] = ()
) -> Collected:
    """Collect the wanted columns, and note the rows with too many cells.

    A row that starts with `#` is skipped, unless its number is in `keep`.
    """
    columns: dict[int, list[Any]] = {position: [] for position in positions}
    appenders = [(position, column.append) for position, column in columns.items()]
    numbers: list[int] = []
    widths, misshapen, commented_out = [], {}, []
    for number, row in rows:
        if comments.starts_with_hash(row) and number not in keep:
            if comments.has_shape_of_data(row, positions):
                commented_out.append(number)
            continue
        widths.append(len(row))
        if len(row) < width:
            row = [*row, *[""] * (width - len(row))]
        elif len(row) > width and not all(map(cells.is_blank, row[width:])):
            misshapen[len(numbers)] = f"the row has {len(row)} cells under {width} headings"
        for position, append in appenders:
            append(row[position])
        numbers.append(number)
    return Collected(columns, numbers, widths, misshapen, commented_out)


def _count_before_footer(rows: Collected) -> int:
    count = len(rows.widths)
    while count and _is_footer([column[count - 1] for column in rows.columns.values()]):
        count -= 1
    return count


def _body(rows: Collected, count: int, width: int, ends_abruptly: bool) -> Body:
    """Keep the first `count` rows but for an incomplete last one, and note those too short."""
    columns, widths, misshapen = rows.columns, rows.widths, dict(rows.misshapen)
    usual = width if count else 0
    if widths.count(width) < len(widths):
        usual = min(Counter(widths[:count]).most_common(1)[0][0], width) if count else 0
        for index in np.flatnonzero(np.array(widths[:count]) < usual).tolist():
            misshapen[index] = f"the row has {widths[index]} cells, where others have {usual}"
    cut_off = None
    last_column = columns.get(usual - 1, [])[:count] if ends_abruptly else []
    if count and (widths[count - 1] < usual or _ends_short(last_column)):
        count -= 1
        cut_off = rows.numbers[count]
    return Body(
        {position: column[:count] for position, column in columns.items()},
        rows.numbers[:count],
        {index: fault for index, fault in misshapen.items() if index < count},
        cut_off,
        commented_out=rows.commented_out,
    )


def _is_footer(row: Sequence[Any]) -> bool:
    return not any(cells.is_datum(cell) or cells.is_error_text(cell) for cell in row)


def _ends_short(column: Sequence[Any]) -> bool:
    """Return whether the last cell looks cut off: it has fewer decimals than all the others."""
    places = [len(cell.strip().replace(",", ".").partition(".")[2]) for cell in column[-200:]]
    return len(places) > 10 and len(set(places[:-1])) == 1 and places[-1] < places[0]
