"""The quick way through delimited text that holds nothing but plain numbers."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import overload

import msgspec
import numpy as np
from numpy.typing import NDArray

from regcalc.inputs.columns.cells import Floats

_OF_NUMBERS = b"0123456789.+-eE"
_ROWS_AT_ONCE = 2048


@dataclass(frozen=True, eq=False)
class PlainColumn(Sequence[str]):
    """Cells that are read already. One is cut from the text only when a message wants it."""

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
    """JSON's reader rounds as float() does, and with `struct` is five times as quick as NumPy's."""
    numbers = msgspec.json.decode(b"[%b]" % cells, type=list[float])
    return np.frombuffer(struct.pack(f"{len(numbers)}d", *numbers))


def plain_columns(
    body: str, delimiter: str, width: int, positions: Sequence[int]
) -> dict[int, PlainColumn] | None:
    """None unless each line has `width` cells, and each cell is a number as JSON writes them."""
    text, separator = body.removesuffix("\n").encode() + b"\n", delimiter.encode()
    frame, row = text.translate(None, _OF_NUMBERS), separator * (width - 1) + b"\n"
    count = len(frame) // len(row)
    if frame != row * count:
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
