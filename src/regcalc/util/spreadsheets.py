"""Workbooks that regcalc writes."""

import contextlib
import datetime
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from regcalc.util import files

# A spreadsheet program changes this date on saving, so it shows that nobody's work is in the file.
_NEVER_SAVED = datetime.datetime(2000, 1, 1)


def is_our_workbook(path: Path) -> bool:
    """Return whether regcalc wrote this workbook and nobody has saved it since."""
    try:
        with zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as member:
            properties = member.read(10_000).decode(errors="replace")
    except (zipfile.BadZipFile, KeyError):
        return False
    untouched = f"{_NEVER_SAVED.isoformat()}Z</dcterms:modified>"
    return files.MADE_BY in properties and untouched in properties


@contextlib.contextmanager
def new_workbook(path: Path, *, row_by_row: bool = False) -> Iterator[Any]:
    """Open a workbook for writing, in which no text becomes a formula or a link."""
    import xlsxwriter

    options = {
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "constant_memory": row_by_row,
    }
    with files.replacing(path, is_our_workbook) as scratch, scratch.open("wb") as file:
        book = xlsxwriter.Workbook(file, options)
        book.set_properties({"comments": files.MADE_BY, "created": _NEVER_SAVED})
        try:
            yield book
        finally:
            book.close()
