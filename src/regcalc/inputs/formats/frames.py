"""Tables in memory: dicts of arrays, and the frames of pandas, polars, Arrow and NumPy."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from regcalc.errors import InputError
from regcalc.inputs.columns.headers import Heading
from regcalc.inputs.columns.table import Body, DataTable

INDEX = "index"  # the heading of an index that has no name

_Named = list[tuple[Any, Any]]


def single_values(source: Any) -> dict[str, Any]:
    """Return the entries of a dict that are single values and not columns."""
    entries = source.items() if isinstance(source, Mapping) else ()
    return {
        name: each
        for name, each in entries
        if np.isscalar(each) or (isinstance(each, np.ndarray) and not each.ndim)
    }


def is_time_like(index: Any) -> bool:
    """Return whether an index holds times: dates, durations or rising decimals, not integers."""
    if not isinstance(index, np.ndarray):
        return False
    return index.dtype.kind in "mM" or (index.dtype.kind == "f" and bool(all(np.diff(index) > 0)))


def table_in_memory(source: Any) -> DataTable | None:
    """Return the columns as a table, or None if there are none."""
    single = single_values(source)
    named = [(name, each) for name, each in _named_columns(source) if name not in single]
    if not named:
        return None
    columns = [(name, _cells(name, each)) for name, each in named]
    if len({len(cells) for _, cells in columns}) > 1:
        sizes = ", ".join(f"{name} has {len(cells)}" for name, cells in columns)
        raise InputError(f"the table's columns differ in length: {sizes}.")
    first_index = len(columns)
    columns += _index_levels(named)
    headings = [
        Heading.of(position, *name[:2]) if isinstance(name, tuple) else Heading.of(position, name)
        for position, (name, _) in enumerate(columns)
    ]

    def read(positions: Sequence[int]) -> Body:
        return Body(
            {each: columns[each][1] for each in positions}, range(1, len(columns[0][1]) + 1)
        )

    times = (each for each in headings[first_index:] if is_time_like(columns[each.position][1]))
    return DataTable("the table", headings, read, index=next(times, None))


def hash_of_table(table: DataTable) -> str:
    """Return the SHA-256 of a table in memory, from its headings and cells."""
    columns = table.read([heading.position for heading in table.headings]).columns
    digest = hashlib.sha256()
    for heading in table.headings:
        cells = columns[heading.position]
        digest.update(ascii((heading.text, heading.unit, len(cells))).encode())
        if isinstance(cells, np.ndarray) and cells.dtype.kind in "fiubmM":
            digest.update(cells.dtype.str.encode() + cells.tobytes())
        else:
            digest.update(ascii([str(cell) for cell in cells]).encode())
    return digest.hexdigest()


def _named_columns(source: Any) -> _Named:
    """Return the name and data of each column, whichever library the table comes from."""
    if isinstance(source, Mapping):
        return list(source.items())
    for method in ("collect", "compute"):
        if hasattr(type(source), method):
            raise InputError(f"`inputs` is a lazy frame. Pass the result of its `.{method}()`.")
    if hasattr(source, "iloc") and source.ndim == 2:
        return list(source.items())
    if hasattr(source, "column_names"):
        return list(zip(source.column_names, source.columns, strict=True))
    if hasattr(source, "get_columns"):
        return [(each.name, each) for each in source.get_columns()]
    if isinstance(source, np.ndarray) and source.dtype.names:
        return [(name, source[name]) for name in source.dtype.names]
    if hasattr(source, "columns") and hasattr(source, "__getitem__"):
        return [(name, source[name]) for name in source.columns]
    raise InputError(
        "a table must be a path, bytes, a dict of arrays, a NumPy array with named fields, or a "
        "frame of pandas, polars or Arrow."
    )


def _index_levels(named: _Named) -> _Named:
    """Return the levels of a pandas index as columns. All the series must share that index."""
    indices = [(name, each.index) for name, each in named if hasattr(each, "iloc")]
    if not indices:
        return []
    first, index = indices[0]
    for name, other in indices:
        if not other.equals(index):
            raise InputError(
                f"{first} and {name} have different indices. Join them in one frame, or pass "
                "each one's `.to_numpy()` if their rows do belong together."
            )
    taken = {name for name, _ in named}
    levels = (index.get_level_values(level) for level in range(index.nlevels))
    found = [(each.name or INDEX, _cells(each.name, each)) for each in levels]
    return [(name, cells) for name, cells in found if name not in taken]


def _cells(name: Any, column: Any) -> Any:
    """Return a column as an array or a list, with missing values kept as missing."""
    if hasattr(column, "units") or hasattr(getattr(column, "dtype", None), "units"):
        raise InputError(f"{name} carries a unit. Give plain numbers, headed like `n [1/min]`.")
    if isinstance(column, Mapping | set | frozenset) or not hasattr(column, "__len__"):
        raise InputError(f"{name}: each entry of `inputs` must be a number, text or a series.")
    if isinstance(column, list | tuple):
        return column
    if getattr(getattr(column, "dtype", None), "tz", None):
        column = getattr(column, "dt", column).tz_convert(None)
    if hasattr(column, "to_pylist") and column.null_count:  # Arrow's dictionaries lose their nulls
        return column.to_pylist()
    array = np.asarray(column)
    if np.ma.is_masked(column):
        return column.tolist()
    return array if array.ndim == 1 else list(array)
