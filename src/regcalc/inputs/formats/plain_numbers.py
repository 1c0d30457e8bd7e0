"""A fast path for delimited text that contains only plain numbers."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import overload

import msgspec
import numpy as np
from numpy.typing import NDArray

from regcalc.inputs.columns.cells import Floats

_NUMBER_BYTES = b"0123456789.+-eE"
_ROWS_AT_ONCE = 2048


@dataclass(frozen=True, eq=False)
class PlainColumn(Sequence[str]):
    """A column whose numbers are already parsed.

    The text of a cell is extracted only on demand, such as for an error message.
    """

    numbers: Floats
    text: bytes
    line_starts: NDArray[np.intp]
    delimiter: str
    position: int

    def __len__(self) -> int:
        return len(self.numbers)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> "PlainColumn": ...
    def __getitem__(self, index: int | slice) -> "str | PlainColumn":
        if isinstance(index, slice):
            return replace(self, numbers=self.numbers[index], line_starts=self.line_starts[index])
        start = self.line_starts[index]
        line = self.text[start : self.text.index(b"\n", start)]
        return line.decode().split(self.delimiter)[self.position]


def _read_numbers(cells: bytes) -> Floats:
    """Parse comma-separated numbers.

    The JSON decoder rounds as `float()` does. Together with `struct` it is five times as fast as
    NumPy's parser.
    """
    numbers = msgspec.json.decode(b"[%b]" % cells, type=list[float])
    return np.frombuffer(struct.pack(f"{len(numbers)}d", *numbers))


def plain_columns(
    body: str, delimiter: str, width: int, positions: Sequence[int]
) -> dict[int, PlainColumn] | None:
    """Parse the columns at `positions`.

    Return None unless every line has `width` cells and every cell is a finite JSON number.
    """
    text, separator = body.removesuffix("\n").encode() + b"\n", delimiter.encode()
    separators, row_separators = (
        text.translate(None, _NUMBER_BYTES),
        separator * (width - 1) + b"\n",
    )
    count = len(separators) // len(row_separators)
    if separators != row_separators * count:
        return None
    starts = np.append(0, np.flatnonzero(np.frombuffer(text, np.uint8) == ord("\n")) + 1)
    numbers = np.empty((len(positions), count))
    for first in range(0, count, _ROWS_AT_ONCE):
        last = min(first + _ROWS_AT_ONCE, count)
        cells = text[starts[first] : starts[last] - 1].replace(separator, b",").replace(b"\n", b",")
        try:
            rows = _read_numbers(cells).reshape(last - first, width)
        except (ValueError, msgspec.DecodeError):
            return None
        numbers[:, first:last] = rows[:, positions].T
    if not np.isfinite(numbers).all():
        return None
    return {
        position: PlainColumn(column, text, starts[:-1], delimiter, position)
        for position, column in zip(positions, numbers, strict=True)
    }
