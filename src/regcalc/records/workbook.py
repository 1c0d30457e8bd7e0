"""Excel workbooks."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from regcalc import limits
from regcalc.errors import InputError
from regcalc.records import cells
from regcalc.records.description import Layout
from regcalc.records.headers import IsWanted, Row, find_header, head_of
from regcalc.records.percentages import column_number, show_percentages
from regcalc.records.table import Table, check_size, table_of_rows
from regcalc.wording import folded, listing

_CELL_REFERENCE = re.compile(rb"<(?:\w+:)?c\s[^>]*?\br=[\"']([A-Za-z]+)(\d+)")
_CHUNK = 1 << 22
_DAMAGE = zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, SyntaxError, KeyError, ValueError


def read_workbook(path: Path, data: bytes, layout: Layout, is_wanted: IsWanted) -> Table:
    import python_calamine

    try:
        _check_unpacked_size(path, data)
        book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {
            name: book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            for name in _candidates(path, book.sheet_names, layout.sheet)
        }
        if data.startswith(b"PK"):
            show_percentages(data, sheets)
    except (python_calamine.CalamineError, *_DAMAGE):
        raise InputError(f"{path}: a damaged or locked workbook. Save it again as xlsx.") from None
    tables = {name: _table(path, name, rows, layout, is_wanted) for name, rows in sheets.items()}
    best = max((score for score, _ in tables.values()), default=None)
    fitting = [name for name, (score, _) in tables.items() if score == best]
    if len(fitting) != 1:
        names = listing((f"`{name}`" for name in fitting), "or")
        raise InputError(f"{path}: several sheets may hold the data. Set `sheet` to {names}.")
    return tables[fitting[0]][1]


def _candidates(path: Path, names: list[str], wanted: str | None) -> list[str]:
    if wanted is None:
        return names
    found = [wanted] if wanted in names else [n for n in names if folded(n) == folded(wanted)]
    if not found:
        raise InputError(f"{path} has no sheet `{wanted}`. Its sheets: {listing(names)}.")
    return found


def _table(
    path: Path, sheet: str, grid: list[list[Any]], layout: Layout, is_wanted: IsWanted
) -> tuple[tuple[int, bool], Table]:
    def rows() -> Iterator[Row]:
        return (row for row in enumerate(grid, 1) if not all(map(cells.is_blank, row[1])))

    head = head_of(rows())
    header = find_header(head, is_wanted, layout.header_row)
    has_data = any(
        cells.is_datum(c) for number, row in head if number > header.last_row for c in row
    )
    table = table_of_rows(f"{path}, sheet {sheet}", header, head, rows)
    return (header.matches if has_data else 0, has_data), table


def _check_unpacked_size(path: Path, data: bytes) -> None:
    """A sheet is read as a full rectangle, so one far-off cell can ask for gigabytes."""
    if not data.startswith(b"PK"):
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            size = limits.UNPACKED_BYTES // limits.MEGABYTE
            raise InputError(f"{path}: unpacks to more than the limit of {size} MB. Save as CSV.")
        for member in archive.infolist():
            if "worksheets/" in member.filename:
                with archive.open(member) as sheet:
                    check_size(str(path), *_extent(sheet))


def _extent(sheet: Any) -> tuple[int, int]:
    rows = columns = 0
    tail = b""
    while chunk := sheet.read(_CHUNK):
        found = _CELL_REFERENCE.findall(tail + chunk)
        tail = chunk[-200:]
        columns = max([columns, *map(column_number, {letters for letters, _ in found})])
        rows = max([rows, *(int(row[:12]) for row in {row for _, row in found})])
    return rows, columns
