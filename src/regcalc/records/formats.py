"""Opening a table by what the file holds, whatever it is called."""

from pathlib import Path

from regcalc import files, limits
from regcalc.errors import InputError
from regcalc.records import columnar
from regcalc.records.delimited import read_delimited
from regcalc.records.description import Layout
from regcalc.records.headers import IsWanted
from regcalc.records.table import Table


def open_table(path: Path, layout: Layout, is_wanted: IsWanted) -> Table:
    data = files.read_bytes(path, limits.TABLE_BYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from regcalc.records.workbook import read_workbook

        return read_workbook(path, data, layout, is_wanted)
    if data.startswith(b"PAR1") and not data[4:5].isalnum():
        return columnar.read_parquet(path, data)
    if data.startswith((b"MDF     ", b"UnFinMF ")):
        return columnar.read_mdf(path, data)
    if not data.strip():
        raise InputError(f"{path}: the file is empty. Export it again.")
    return read_delimited(path, data, layout, is_wanted)
