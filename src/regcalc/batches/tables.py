"""Writing the batch table as CSV, xlsx or Parquet, a row at a time."""

import csv
import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from regcalc.errors import OutputError
from regcalc.util import files
from regcalc.util.spreadsheets import is_our_workbook, new_workbook

_IN_EVERY_RELEASE = ("test", "version", "outcome", "differs", "error", "notices")
LEADING = (*_IN_EVERY_RELEASE, "rules_sha256", "failure", "conclusion")
Columns = Mapping[str, type]
Cell = str | float | None
Rows = Iterator[list[Cell]]


@dataclass(frozen=True)
class Format:
    """A file format. `is_ours` tells whether regcalc wrote an existing file, and may replace it."""

    is_ours: Callable[[Path], bool]
    write: Callable[[Path, Columns, Rows], None]


def format_of(path: Path) -> Format:
    formats = {
        ".csv": Format(_is_our_csv, _write_csv),
        ".xlsx": Format(is_our_workbook, _write_xlsx),
        ".parquet": Format(_is_our_parquet, _write_parquet),
    }
    if path.suffix.casefold() not in formats:
        raise OutputError(f"{path}: name a table that ends in .csv, .xlsx or .parquet.")
    return formats[path.suffix.casefold()]


def _headed(columns: Columns, rows: Rows) -> Rows:
    yield list(columns)
    yield from rows


def _is_our_csv(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(100).startswith(",".join(_IN_EVERY_RELEASE).encode())


def _inert(cells: Iterable[Cell]) -> list[Cell]:
    """Put an apostrophe before text that a spreadsheet would otherwise run as a formula."""
    return [
        f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith((*"=+-@",)) else cell
        for cell in cells
    ]


def _write_csv(path: Path, columns: Columns, rows: Rows) -> None:
    with (
        files.replacing(path, _is_our_csv) as scratch,
        scratch.open("w", encoding="utf-8", newline="") as file,
    ):
        csv.writer(file).writerows(map(_inert, _headed(columns, rows)))


def _write_xlsx(path: Path, columns: Columns, rows: Rows) -> None:
    with new_workbook(path, row_by_row=True) as book:
        sheet = book.add_worksheet("Tests")
        sheet.freeze_panes(1, 2)
        sheet.set_column(0, len(columns), 18)
        for row, cells in enumerate(_headed(columns, rows)):
            for column, cell in enumerate(cells):
                write = sheet.write_string if isinstance(cell, str) else sheet.write_number
                if cell is not None and write(row, column, cell) == -1:
                    raise OutputError(f"{path}: too large for a sheet. Write CSV or Parquet.")


def _is_our_parquet(path: Path) -> bool:
    import pyarrow.parquet

    try:
        return files.MADE_BY.encode() in (pyarrow.parquet.read_schema(path).metadata or {}).values()
    except pyarrow.ArrowException:
        return False


def _write_parquet(path: Path, columns: Columns, rows: Rows) -> None:
    import pyarrow.parquet

    types = {str: pyarrow.string(), float: pyarrow.float64()}
    fields = [(name, types[kind]) for name, kind in columns.items()]
    schema = pyarrow.schema(fields, metadata={"generator": files.MADE_BY})
    with (
        files.replacing(path, _is_our_parquet) as scratch,
        pyarrow.parquet.ParquetWriter(scratch, schema) as writer,
    ):
        while block := list(itertools.islice(rows, 500)):
            writer.write_table(pyarrow.table([*map(list, zip(*block, strict=True))], schema=schema))
