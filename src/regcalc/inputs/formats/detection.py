"""Telling a table's format by what the file holds, whatever it is called, and opening it."""

import re
from dataclasses import replace
from pathlib import Path

from regcalc.errors import InputError
from regcalc.inputs.columns.headers import IsWanted
from regcalc.inputs.columns.table import DataTable, not_read
from regcalc.inputs.description import FileLayout
from regcalc.inputs.formats.csv_files import read_delimited
from regcalc.inputs.formats.frames import hash_of_table, single_values, table_in_memory
from regcalc.inputs.sources import FileReader
from regcalc.util import files, size_limits

_SIGNATURES = {
    b"TDSm": "TDMS",
    b"TDSh": "TDMS",
    b"MATLAB 5.0 MAT": "MATLAB",
    b"MATLAB 7.3 MAT": "MATLAB",
    b"\x89HDF": "HDF5",
    b"CDF\x01": "NetCDF",
    b"CDF\x02": "NetCDF",
    b"ARROW1\0": "Arrow or Feather",
    b"\x93NUMPY": "NumPy",
    b"SQLite format 3": "SQLite",
    b"LOGG\x90": "BLF",
    b"%PDF-": "PDF",
    b"\x1f\x8b": "gzip",
    b"7z\xbc\xaf": "7z",
    b"Rar!\x1a": "RAR",
    b"{\\rtf": "RTF",
}
_MARKUP = {
    "ATFX": r"(?s)<.*<atfx_file",
    "HTML": r"(?i)<(!doctype html|html|table)\b",
    "XML": r"<\?xml|<(\w+)[^<>]*>\s*<",
    "JSON": r'\[?\s*\{\s*"[^"]*"\s*:',
}


def open_table(
    path: Path, layout: FileLayout, is_wanted: IsWanted, reader: FileReader | None = None
) -> DataTable:
    """Open a table of any format, or the data frame that the reader holds under this name."""
    reader = reader or FileReader()
    if (frame := reader.frame(path)) is not None:
        table = table_in_memory(frame)
        if table is None or single_values(frame):
            raise InputError(f"{path}: give columns alone. Single values go under `values`.")
        reader.record(path, hash_of_table(table))
        return replace(table, label=str(path))
    data = reader.read_bytes(path, size_limits.TABLE_BYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from regcalc.inputs.formats.workbook import read_workbook

        return read_workbook(path, data, layout, is_wanted)
    if data.startswith(b"PAR1") and not data[4:5].isalnum():
        from regcalc.inputs.formats.parquet import read_parquet

        return read_parquet(path, data)
    if data.startswith((b"MDF     ", b"UnFinMF ")):
        from regcalc.inputs.formats.mdf import read_mdf

        return read_mdf(path, data)
    if not data.strip():
        raise InputError(f"{path}: the file is empty. Export it again.")
    if other := _other_format(data, is_text=bool(layout.encoding)):
        raise not_read(path, other)
    return read_delimited(path, data, layout, is_wanted)


def _other_format(data: bytes, *, is_text: bool) -> str | None:
    for signature, name in _SIGNATURES.items():
        if data.startswith(signature):
            return name
    start = files.start_as_text(data).lstrip()
    if "\0" in start and not is_text:
        return "this binary format"
    return next((name for name, pattern in _MARKUP.items() if re.match(pattern, start)), None)
