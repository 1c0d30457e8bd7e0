"""Finds the header among the first rows of a table, and parses its names and units."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice, zip_longest
from typing import Any, Literal

from regcalc import units
from regcalc.errors import InputError
from regcalc.inputs.columns import cells
from regcalc.inputs.formats import fixed_width
from regcalc.util import size_limits

Row = tuple[int, Sequence[Any]]  # its number in the file, and its cells
IsWanted = Callable[["Heading"], bool]

_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\)|\{(.*)\}|\sin\s+(.+)|\s/\s+(.+))", re.DOTALL)
_PLAIN_BRACKETS = str.maketrans("（）［］｛｝【】〔〕", "()[]{}[][]")
_ROWS_UNDER_HEADER = 3
_ROWS_TO_JUDGE = 60


@dataclass(frozen=True)
class Heading:
    """The heading of one column: its full text, and the name and unit parsed from it."""

    position: int
    text: str
    name: str
    unit: str | None
    second_unit: str | None = None  # from a row of units, if the heading has a different one
    in_doubt: Literal["name", "unit"] | None = None  # the part that may belong to another column

    @classmethod
    def of(cls, position: int, cell: Any, unit_below: Any = None) -> "Heading":
        """Parse a header cell, and the cell below it in the row of units if there is one."""
        text = " ".join(str("" if cell is None else cell).split())[:200]
        if position == 0:
            text = text.lstrip("# ")
        name, unit = text, None
        if found := _WITH_UNIT.fullmatch(text.translate(_PLAIN_BRACKETS)):
            name, unit = found[1], found[found.lastindex or 0].strip()
        below = "" if cells.is_blank(unit_below) else _unbracketed(unit_below)
        if below and not (unit and is_unit(unit)):
            unit = below
        is_second = below not in (unit, "", "-", "1") and is_unit(below)
        return cls(position, text, name, unit or None, below if is_second else None)

    def __str__(self) -> str:
        return f"`{self.text}`" if self.text else str(self.position + 1)


@dataclass(frozen=True)
class Header:
    """The headings of a table, and the rows that they occupy."""

    headings: list[Heading]
    first_row: int
    last_row: int  # includes the row of units; the data starts after it
    matches: int  # the number of wanted columns that it names


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Return whether text is a common unit, in any case. This never loads pint."""
    try:
        units.parse(text, ignore_case=True, ask_pint=False)
    except InputError:
        return False
    return True


def _unbracketed(cell: Any) -> str:
    text = f"{cell:g}" if isinstance(cell, float) else str(cell).strip().translate(_PLAIN_BRACKETS)
    return text[1:-1].strip() if re.fullmatch(r"\[.*\]|\([^()]*\)", text) else text


def _is_data(row: Sequence[Any]) -> bool:
    filled = [cell for cell in row if not cells.is_blank(cell)]
    data = [cell for cell in filled if cells.is_datum(cell)]
    # A row of units may hold a 1.
    only_ones = all(_unbracketed(cell) == "1" for cell in data)
    return bool(data) and not (only_ones and _units_in(filled) > len(data))


def _without_labels(row: Sequence[Any], following: Sequence[Any]) -> Sequence[Any]:
    """Drop the words that stand above other words, since a label such as `K` is no unit."""
    if not any(map(cells.is_datum, following)):
        return row

    def is_word(cell: Any) -> bool:
        return not (cells.is_blank(cell) or cells.is_datum(cell) or cells.is_error_text(cell))

    pairs = zip_longest(row, following)
    return [cell for cell, under in pairs if cells.is_datum(cell) or not is_word(under)]


def _units_in(row: Sequence[Any]) -> int:
    return sum(is_unit(_unbracketed(cell)) for cell in row if not cells.is_blank(cell))


def head_of(rows: Iterable[Row]) -> list[Row]:
    """Return the first rows: the preamble, the header and enough data to recognise it by."""
    head: list[Row] = []
    rows_of_data = words = 0
    for number, row in islice(rows, size_limits.PREAMBLE_ROWS + _ROWS_TO_JUDGE):
        head.append((number, row))
        filled = [cell for cell in row if not cells.is_blank(cell)]
        is_data = 2 * sum(map(cells.is_datum, filled[:100])) > len(filled[:100])
        rows_of_data = rows_of_data + 1 if is_data else 0
        words += 0 if is_data else len(filled)
        if rows_of_data == _ROWS_TO_JUDGE or words > size_limits.PREAMBLE_CELLS:
            break
    return head


def find_header(head: Sequence[Row], is_wanted: IsWanted, row_number: int | None) -> Header:
    """Return the first row that names the most wanted columns, preferring one above data.

    If no row names any, take the row above the first block of data. A `row_number` overrides the
    search.
    """
    best: tuple[tuple[int, bool], Header] | None = None
    for index, (number, row) in enumerate(head):
        mostly_data = 2 * sum(map(cells.is_datum, row)) >= sum(not cells.is_blank(c) for c in row)
        if number != row_number and (row_number or mostly_data):
            continue
        header, has_data = _header_at(head, index, is_wanted)
        if best is None or (header.matches, has_data) > best[0]:
            best = (header.matches, has_data), header
    if best and (best[1].matches or row_number):
        return best[1]
    return _above_the_data(head, is_wanted)


def _header_at(head: Sequence[Row], index: int, is_wanted: IsWanted) -> tuple[Header, bool]:
    """Read `head[index]` as a header with its units, and say whether data follows it."""
    last_row, row = head[index]
    unit_row: Sequence[Any] = ()
    has_data = False
    for place in range(index + 1, min(index + 2 + _ROWS_UNDER_HEADER, len(head))):
        number, below = head[place]
        following = head[place + 1][1] if place + 1 < len(head) else ()
        if has_data := _is_data(_without_labels(below, following)):
            break
        is_void = all(cells.is_blank(c) or cells.is_error_text(c) for c in below)
        if (unit_row or not is_void) and _units_in(below) > _units_in(unit_row):
            last_row, unit_row = number, below
        elif all(cells.is_blank(cell) or not str(cell).strip("- ") for cell in below):
            last_row = number  # a line of dashes, or a row of empty units
    placed: Sequence[Any] | None = [*unit_row, *[None] * len(row)]
    if isinstance(row, fixed_width.PlacedWords) and isinstance(unit_row, fixed_width.PlacedWords):
        placed = fixed_width.units_under(row, unit_row)
    headings = [Heading.of(i, cell, placed and placed[i]) for i, cell in enumerate(row)]
    if placed is None:
        headings = [each if each.unit else replace(each, in_doubt="unit") for each in headings]
    matches = len({heading.name for heading in headings if is_wanted(heading)})
    return Header(headings, head[index][0], last_row, matches), has_data


def _above_the_data(head: Sequence[Row], is_wanted: IsWanted) -> Header:
    """Return the header above the first block of data, or blank headings if there is none."""
    widths = [sum(map(cells.is_datum, row)) for _, row in head]
    usual = max(set(widths) - {0}, key=lambda width: (widths.count(width), width), default=0)
    start = next((index for index, width in enumerate(widths) if width >= usual), 0)
    while start and _is_data(head[start - 1][1]) and cells.is_datum(head[start - 1][1][0]):
        start -= 1
    if not start:
        width = len(head[0][1]) if head else 0
        return Header([Heading.of(position, "") for position in range(width)], 0, 0, 0)
    above = [cell for cell in head[start - 1][1] if not cells.is_blank(cell)]
    has_unit_row = start > 1 and 2 * _units_in(above) > len(above)
    return _header_at(head, start - 1 - has_unit_row, is_wanted)[0]
