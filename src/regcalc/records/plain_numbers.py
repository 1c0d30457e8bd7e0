"""The quick way through delimited text that holds nothing but plain numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import overload

import numpy as np

from regcalc.records.cells import Floats

_OF_PLAIN_NUMBERS = b"0123456789.+-eE\n"


@dataclass(frozen=True, eq=False)
class PlainColumn(Sequence[str]):
    """Cells that are read already. One is cut from its line only when a message wants it."""

    numbers: Floats
    lines: Sequence[str]
    delimiter: str
    position: int

    def __len__(self) -> int:
        return len(self.numbers)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> "PlainColumn": ...
    def __getitem__(self, index: int | slice) -> "str | PlainColumn":
        if not isinstance(index, slice):
            return self.lines[index].split(self.delimiter)[self.position]
        is_whole = index.indices(len(self)) == (0, len(self), 1)
        return (
            self
            if is_whole
            else replace(self, numbers=self.numbers[index], lines=self.lines[index])
        )


def plain_columns(
    body: str, delimiter: str, width: int, positions: Sequence[int]
) -> dict[int, PlainColumn] | None:
    """None unless each line has `width` cells, and the wanted ones are all plain numbers."""
    if not (body.strip() and positions and body.isascii()):
        return None
    if body.encode().translate(None, _OF_PLAIN_NUMBERS + delimiter.encode()):
        return None
    lines = body.removesuffix("\n").split("\n")
    # NumPy refuses rows of unequal length only where it reads every column.
    read = list(positions if 2 * len(positions) < width else range(width))
    is_partial = len(read) < width
    if is_partial and {line.count(delimiter) for line in lines} != {width - 1}:
        return None
    try:
        numbers = np.loadtxt(
            lines, delimiter=delimiter, usecols=read if is_partial else None, ndmin=2
        )
    except ValueError:
        return None
    if numbers.shape != (len(lines), len(read)):  # it passes over an empty line
        return None
    return {
        position: PlainColumn(numbers[:, read.index(position)], lines, delimiter, position)
        for position in positions
    }
