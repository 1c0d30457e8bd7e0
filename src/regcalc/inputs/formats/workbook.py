"""Opens a workbook of any format, and chooses the sheet that holds the data."""

import io
import zipfile
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from regcalc.errors import InputError
from regcalc.inputs.columns import cells
from regcalc.inputs.columns.headers import Header, IsWanted, Row, find_header, head_of
from regcalc.inputs.columns.table import (
    DataTable,
    RawRows,
    check_size,
    check_unpacked_size,
    not_read,
    reading,
    table_of_rows,
)
from regcalc.inputs.description import FileLayout
from regcalc.inputs.formats.sheets import Book, Sheet
from regcalc.util import size_limits
from regcalc.util.wording import folded, listing

_KIND = "or locked workbook"  # completes "a damaged ..."
_OTHER_ARCHIVES = {"xl/workbook.bin": "xlsb", "word/document.xml": "Word"}


@dataclass(frozen=True)
class _CandidateSheet:
    name: str
    sheet: Sheet
    head: list[Row]
    header: Header

    @property
    def score(self) -> tuple[int, bool]:
        """The number of wanted columns that have data, and whether there is any data."""
        under = (row for number, row in self.head if number > self.header.last_row)
        has_data = any(cells.is_datum(cell) for row in under for cell in row)
        return self.header.matches if has_data else 0, has_data


def read_workbook(path: Path, data: bytes, layout: FileLayout, is_wanted: IsWanted) -> DataTable:
    """Read the sheet that the layout names, or else the visible sheet that fits best."""
    with reading(path, _KIND):
        book = _open(path, data)
        names = _wanted_sheets(path, book, layout.sheet)
        _check_sizes(path, book, names)
        best, tied = None, list[str]()
        for name in names:  # one at a time, so that only the best is kept in memory
            sheet = book.sheet(name)
            head = head_of(_non_empty(sheet.rows()))
            header = find_header(head, is_wanted, layout.header_row)
            candidate = _CandidateSheet(name, sheet, head, header)
            if best is None or candidate.score > best.score:
                best, tied = candidate, [name]
            elif candidate.score == best.score:
                tied.append(name)
    if not layout.sheet and book.hidden and (best is None or not best.score[1]):
        hidden = listing((f"`{name}`" for name in book.hidden), "or")
        message = f"no visible sheet holds data. To read a hidden one, set `sheet` to {hidden}."
        raise InputError(f"{path}: {message}")
    if best is None:
        raise InputError(f"{path}: the workbook has no sheets. Export it again.")
    if len(tied) > 1:
        choices = listing((f"`{name}`" for name in tied), "or")
        raise InputError(f"{path}: several sheets may hold the data. Set `sheet` to {choices}.")

    def rows() -> Iterator[Row]:
        with reading(path, _KIND):
            as_seen = best.sheet.rows_as_seen()
        return _non_empty(as_seen)

    def hidden_rows() -> Collection[int]:
        with reading(path, _KIND):
            return best.sheet.hidden_rows()

    label = f"{path}, sheet {best.name}"
    return table_of_rows(label, best.header, best.head, RawRows(rows, hidden_rows))


def _open(path: Path, data: bytes) -> Book:
    if not data.startswith(b"PK"):
        from regcalc.inputs.formats.xls import XlsBook

        return XlsBook(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    members = archive.namelist()
    check_unpacked_size(path, sum(each.file_size for each in archive.infolist()))
    if "xl/workbook.xml" in members:
        from regcalc.inputs.formats.xlsx import XlsxBook

        return XlsxBook(data, archive)
    if "content.xml" in members and b"spreadsheet" in archive.read("mimetype"):
        from regcalc.inputs.formats.ods import OdsBook

        return OdsBook(archive)
    other = next((name for member, name in _OTHER_ARCHIVES.items() if member in members), None)
    raise not_read(path, other or "a zip archive")


def _wanted_sheets(path: Path, book: Book, wanted: str | None) -> list[str]:
    if wanted is None:
        return book.visible
    names = [*book.visible, *book.hidden]
    found = [wanted] if wanted in names else [n for n in names if folded(n) == folded(wanted)]
    if not found:
        raise InputError(f"{path} has no sheet `{wanted}`. Its sheets: {listing(names)}.")
    return found


def _check_sizes(path: Path, book: Book, names: list[str]) -> None:
    """Refuse sheets that exceed the size limits, before any is read.

    A sheet is read as a full rectangle, so one distant cell can cost gigabytes.
    """
    total = 0
    for name in names:
        rows, columns = book.extent(name)
        total += rows * columns
        if total > size_limits.CELLS and len(names) > 1:
            raise InputError(
                f"{path}: its sheets span more than the limit of {size_limits.CELLS:,} cells. "
                f"Set `sheet` to the one that holds the data: {listing(names, 'or', most=8)}."
            )
        remedy = "Set `sheet` to another, or split it." if len(names) > 1 else "Split it."
        check_size(f"{path}, sheet {name}", rows, columns, remedy)


def _non_empty(rows: Iterator[Row]) -> Iterator[Row]:
    return (row for row in rows if not all(map(cells.is_blank, row[1])))
