"""Workbooks that regcalc writes."""

import contextlib
import datetime
import io
import tempfile
import traceback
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
    with (
        files.replacing(path, is_our_workbook) as scratch,
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as parts,
    ):
        # An archive that meets a full disk stays open, and prints a traceback when it is dropped.
        packed = io.BytesIO()
        book = xlsxwriter.Workbook(packed, {**options, "tmpdir": parts})
        book.set_properties({"comments": files.MADE_BY, "created": _NEVER_SAVED})
        try:
            yield book
        finally:
            _close(book)
        scratch.write_bytes(packed.getvalue())


def _close(book: Any) -> None:
    """Finish a workbook, and raise the system's own error if its parts cannot be written."""
    from xlsxwriter.exceptions import FileCreateError

    try:
        book.close()
    except FileCreateError as error:
        cause = error.args[0]
        traceback.clear_frames(cause.__traceback__)  # closes the archive before its buffer
        raise cause from None
