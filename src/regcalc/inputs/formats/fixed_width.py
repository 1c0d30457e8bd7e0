"""Reads columns that are separated by spaces, where only position reveals an empty cell."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from regcalc.inputs.columns import cells

# A quoted name or a bracketed unit stays with its heading.
_WORD = re.compile(r'"([^"]*)"|(\S*\[[^\]]*\]|\S+(?:\s\[[^\]]*\])?)')
_PHRASE = re.compile(r'"([^"]*)"|(\S+(?: \S+)*)')
_COMMENT_SIGN = re.compile(r"^\s*#+(?=\s)")

Span = tuple[int, int]


class PlacedWords(list[str]):
    """The cells of a line, together with their character positions on it."""

    def __init__(self, line: str, pattern: re.Pattern[str] = _WORD) -> None:
        super().__init__(quoted or bare for quoted, bare in pattern.findall(line))
        self.line, self._pattern = line, pattern

    @property
    def spans(self) -> list[Span]:
        return [each.span() for each in self._pattern.finditer(self.line.expandtabs())]

    @property
    def is_padded(self) -> bool:
        return "  " in self.line.expandtabs().rstrip()


def width_of_data(rows: Sequence[tuple[int, Sequence[Any]]]) -> int:
    """Return the most common number of cells among the rows that are mostly numbers."""
    widths = Counter(len(row) for _, row in rows if 2 * sum(map(cells.is_datum, row)) > len(row))
    return widths.most_common(1)[0][0] if widths else 0


def as_wide_as(row: Sequence[Any], width: int) -> Sequence[Any]:
    """Split a header row again if it has more than `width` cells.

    The surplus may be a leading `#`, or come from names that contain single spaces and are
    separated by wider gaps.
    """
    if not isinstance(row, PlacedWords) or len(row) <= width or any(map(cells.is_datum, row)):
        return row
    line = _COMMENT_SIGN.sub(lambda sign: " " * len(sign[0]), row.line)
    readings = PlacedWords(line), PlacedWords(line.replace("\t", "  "), _PHRASE)
    return next((each for each in readings if len(each) == width), readings[0])


def units_under(header: PlacedWords, units: PlacedWords) -> list[str | None] | None:
    """Return the unit under each heading, or None if the units cannot be assigned."""
    columns = _columns_of(units, header)
    if len(units) == len(header) and not (columns and units.is_padded):
        return list(units)
    if not columns or not (units.is_padded or header.is_padded):
        return None
    placed = list(zip(units, columns, strict=True))
    return [
        " ".join(unit for unit, column in placed if column == position) or None
        for position in range(len(header))
    ]


def stands_under(row: Sequence[Any], header: Sequence[Any]) -> bool:
    """Return whether the cells of a short row lie under the first headings, in order."""
    if not (isinstance(row, PlacedWords) and isinstance(header, PlacedWords) and row.is_padded):
        return False
    return _columns_of(row, header) == list(range(len(row)))


def _columns_of(row: PlacedWords, header: PlacedWords) -> list[int] | None:
    """Return the index of the heading above each cell, or None if any cell is ambiguous."""
    headings, columns = header.spans, list[int]()
    for start, stop in row.spans:
        above = [index for index, (low, high) in enumerate(headings) if low < stop and start < high]
        follows_closely = columns and row.line.expandtabs()[start - 2 : start].strip()
        if not above and follows_closely:  # the second word of `N m`
            above = columns[-1:]
        if len(above) != 1:
            return None
        columns += above
    return columns
