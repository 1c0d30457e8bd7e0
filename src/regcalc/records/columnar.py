"""Formats whose columns are typed already: Parquet, ASAM MDF, and tables in memory."""

import contextlib
import io
import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from regcalc import limits
from regcalc.errors import InputError, RegcalcError
from regcalc.records.headers import Heading
from regcalc.records.table import Body, Table, check_size
from regcalc.records.timestamps import moment_of


@contextlib.contextmanager
def _reading(path: Path, kind: str) -> Iterator[None]:
    try:
        yield
    except RegcalcError:
        raise
    except Exception:  # these libraries raise many unrelated types for a damaged file
        raise InputError(f"{path}: a damaged {kind} file. Export it again.") from None


def read_parquet(path: Path, data: bytes) -> Table:
    import pyarrow.parquet

    with _reading(path, "Parquet"):
        file = pyarrow.parquet.ParquetFile(io.BytesIO(data))
        fields, rows = list(file.schema_arrow), file.metadata.num_rows
        groups = map(file.metadata.row_group, range(file.num_row_groups))
        unpacked = sum(group.total_byte_size for group in groups)
    check_size(str(path), rows, len(fields))
    if unpacked > limits.UNPACKED_BYTES:
        size = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise InputError(f"{path}: unpacks to more than the limit of {size} MB. Split it.")

    def read(positions: Sequence[int]) -> Body:
        with _reading(path, "Parquet"):
            table = file.read(use_threads=False)
            columns = {each: table.column(each).to_numpy() for each in positions}
        return Body(columns, range(1, rows + 1))

    def unit(field: Any) -> str:
        written: bytes = (field.metadata or {}).get(b"unit", b"")
        return written.decode(errors="replace")

    headings = [Heading.of(index, each.name, unit(each)) for index, each in enumerate(fields)]
    return Table(str(path), headings, read)


def read_mdf(path: Path, data: bytes) -> Table:
    try:
        from asammdf import MDF
    except ImportError:
        raise InputError(f"{path}: reading MDF needs `pip install 'regcalc[mdf]'`.") from None
    logging.getLogger("asammdf").disabled = True
    with _reading(path, "MDF"), MDF(io.BytesIO(data)) as file:
        places: list[tuple[int, int]] = []
        headings = []
        for group_index, group in enumerate(file.groups):
            check_size(str(path), group.channel_group.cycles_nr, len(group.channels))
            for index, channel in enumerate(group.channels):
                if index != file.masters_db.get(group_index):
                    unit = file.get_channel_unit(group=group_index, index=index)
                    headings.append(Heading.of(len(places), channel.name, unit))
                    places.append((group_index, index))

    def read(positions: Sequence[int]) -> Body:
        columns, times = {}, {}
        with _reading(path, "MDF"), MDF(io.BytesIO(data)) as file:
            for position in positions:
                signal = file.get(None, *places[position], ignore_invalidation_bits=True)
                samples = signal.samples
                if signal.invalidation_bits is not None:
                    samples = np.where(np.asarray(signal.invalidation_bits), np.nan, samples)
                columns[position] = samples
                times[position] = np.asarray(signal.timestamps, dtype=np.float64)
            start = moment_of(file.header.start_time)
        origin = start and replace(start, may_be_elapsed=True)
        longest = max(map(len, columns.values()), default=0)
        return Body(columns, range(1, longest + 1), own_times=times, origin=origin)

    return Table(str(path), headings, read)


def table_in_memory(frame: Any) -> Table:
    """A dict of arrays, or a pandas or polars frame."""
    if getattr(getattr(frame, "index", None), "name", None) is not None:
        frame = frame.reset_index()
    names = list(frame.columns if hasattr(frame, "columns") else frame)
    series = [frame.iloc[:, i] if hasattr(frame, "iloc") else frame[n] for i, n in enumerate(names)]
    lengths = {len(column) for column in series}
    if len(lengths) > 1:
        sizes = ", ".join(f"{n} has {len(column)}" for n, column in zip(names, series, strict=True))
        raise InputError(f"the table's columns differ in length: {sizes}.")

    def cells(column: Any) -> Any:
        array = np.ma.filled(column.astype(float), np.nan) if np.ma.isMA(column) else column
        is_plain = not isinstance(array, list | tuple) and np.ndim(array) == 1
        return np.asarray(array) if is_plain else list(array)

    def read(positions: Sequence[int]) -> Body:
        return Body({each: cells(series[each]) for each in positions}, range(1, max(lengths) + 1))

    headings = [
        Heading.of(index, *name[:2]) if isinstance(name, tuple) else Heading.of(index, name)
        for index, name in enumerate(names)
    ]
    return Table("the table", headings, read)
