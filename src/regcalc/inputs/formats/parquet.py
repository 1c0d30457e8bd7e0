"""Reads Parquet files."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow
import pyarrow.parquet

from regcalc.inputs.columns.headers import Heading
from regcalc.inputs.columns.table import Body, DataTable, check_size, check_unpacked_size, reading
from regcalc.inputs.formats.frames import INDEX, is_time_like

_KIND = "Parquet file"
_LONGEST_CELL = 200


def read_parquet(path: Path, data: bytes) -> DataTable:
    """Read the schema. A column is unpacked only when it is asked for."""
    with reading(path, _KIND):
        schema = pyarrow.parquet.read_schema(io.BytesIO(data))
        # Dictionary encoding stores a string once, even if it fills a million rows.
        texts = [each.name for each in schema if _is_text(each.type)]
        file = pyarrow.parquet.ParquetFile(io.BytesIO(data), read_dictionary=texts or None)
        rows = file.metadata.num_rows
        indices = (schema.pandas_metadata or {}).get("index_columns", [])
        # pandas keeps an evenly spaced index in the metadata alone.
        ranges = [each for each in indices if isinstance(each, dict) and each["name"] is not None]
        stored = [schema.get_field_index(each) for each in indices if isinstance(each, str)]
    check_size(str(path), rows, 1)
    check_size(str(path), 1, len(schema))

    def column(position: int) -> Any:
        if position >= len(schema):
            spaced = ranges[position - len(schema)]
            return spaced["start"] + spaced["step"] * np.arange(rows)
        name = schema.names[position]
        table = file.read([name], use_threads=False)
        repeat = schema.get_all_field_indices(name).index(position)
        return _cells(table.column(table.schema.get_all_field_indices(name)[repeat]))

    def read(positions: Sequence[int]) -> Body:
        check_size(str(path), rows, len(positions))
        with reading(path, _KIND):
            names = (schema.names[each] for each in positions if each < len(schema))
            check_unpacked_size(path, sum(_unpacked_size(file, name) for name in names))
            return Body({each: column(each) for each in positions}, range(1, rows + 1))

    headings = [_heading(position, field) for position, field in enumerate(schema)]
    headings += [Heading.of(len(schema) + i, each["name"]) for i, each in enumerate(ranges)]
    times = (each for each in stored if each >= 0 and is_time_like(read([each]).columns[each]))
    return DataTable(
        str(path), headings, read, index=next((headings[each] for each in times), None)
    )


def _heading(position: int, field: Any) -> Heading:
    name = INDEX if field.name.startswith("__index_level_") else field.name
    unit: bytes = (field.metadata or {}).get(b"unit", b"")
    return Heading.of(position, name, unit.decode(errors="replace"))


def _is_text(kind: Any) -> bool:
    return kind in (pyarrow.string(), pyarrow.large_string(), pyarrow.binary())


def _unpacked_size(file: Any, name: str) -> int:
    groups = map(file.metadata.row_group, range(file.num_row_groups))
    chunks = (group.column(index) for group in groups for index in range(group.num_columns))
    own = (each for each in chunks if f"{each.path_in_schema}.".startswith(f"{name}."))
    return sum(each.total_uncompressed_size for each in own)


def _cells(column: Any) -> Any:
    """Return a column's values, decoding a dictionary and truncating its long strings."""
    if not pyarrow.types.is_dictionary(column.type):
        return column.to_numpy()
    cells: list[Any] = []
    for chunk in column.chunks:
        entries = [
            each[:_LONGEST_CELL] if isinstance(each, str | bytes) else each
            for each in chunk.dictionary.to_pylist()
        ]
        cells += [None if index is None else entries[index] for index in chunk.indices.to_pylist()]
    return cells
