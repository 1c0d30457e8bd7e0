"""Reads CSV and other delimited text, and detects the delimiter."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from regcalc.errors import InputError
from regcalc.inputs.columns import cells
from regcalc.inputs.columns.headers import Header, IsWanted, Row, find_header, head_of
from regcalc.inputs.columns.table import Collected, DataTable, RawRows, check_size, table_of_rows
from regcalc.inputs.description import FileLayout
from regcalc.inputs.formats import fixed_width
from regcalc.inputs.formats.encodings import decode_table
from regcalc.inputs.formats.plain_numbers import plain_columns

_SPACE = " "
_ONE_COLUMN = "\0"
_DELIMITERS = ("\t", ";", ",", "|", _ONE_COLUMN, _SPACE)
_DELIMITER_NAMES = {"tab": "\t", "space": _SPACE}
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_LONGEST_LINE = 1_000_000


def read_delimited(path: Path, data: bytes, layout: FileLayout, is_wanted: IsWanted) -> DataTable:
    text = decode_table(data, path, layout)
    return parse_delimited(str(path), text, layout, is_wanted)


def parse_delimited(label: str, text: str, layout: FileLayout, is_wanted: IsWanted) -> DataTable:
    """Parse text as a table, using the delimiter that splits its first rows best."""
    check_size(label, text.count("\n"), 1)
    candidates = [each for each in _DELIMITERS if each in text[:1_000_000] or each == _ONE_COLUMN]
    if layout.delimiter:
        candidates = [_DELIMITER_NAMES.get(layout.delimiter, layout.delimiter)]
    readings = {}
    for delimiter in candidates:
        head = head_of(_rows(label, text, delimiter))
        check_size(label, 1, max((len(row) for _, row in head), default=0))
        if delimiter == _SPACE:
            head, header = _aligned_header(head, is_wanted, layout.header_row)
        else:
            header = find_header(head, is_wanted, layout.header_row)
        readings[delimiter] = head, header
        has_numbers, matches, tidiness = _delimiter_score(head, header)
        if has_numbers and matches > 1 and tidiness > 0:
            break  # no other delimiter would split both the names and the numbers
    delimiter = max(readings, key=lambda each: _delimiter_score(*readings[each]))
    head, header = readings[delimiter]
    check_size(label, text.count("\n"), len(header.headings))
    return table_of_rows(
        label,
        header,
        head,
        RawRows(
            lambda: _rows(label, text, delimiter),
            are_numbered_by_line=True,
            ends_abruptly=not text.rstrip(" \t").endswith("\n"),
        ),
        shortcut=lambda positions: _split_quickly(text, delimiter, header, positions),
        point_is_usual=delimiter != ";",
    )


def _aligned_header(
    head: list[Row], is_wanted: IsWanted, row_number: int | None
) -> tuple[list[Row], Header]:
    """Return the first rows and the header of a table whose columns are separated by spaces.

    If the header has more words than the rows have cells, its names are marked as doubtful.
    """
    width = fixed_width.width_of_data(head)
    head = [(number, fixed_width.as_wide_as(row, width)) for number, row in head]
    header = find_header(head, is_wanted, row_number)
    names = next((row for number, row in head if number == header.first_row), [])
    data = [row for number, row in head if number > header.last_row]
    is_filled = any(len(row) == len(names) for row in data)
    if data and len(names) > width and not (is_filled or fixed_width.stands_under(data[0], names)):
        header = replace(header, headings=[replace(h, in_doubt="name") for h in header.headings])
    return head, header


def _split_quickly(
    text: str, delimiter: str, header: Header, positions: Sequence[int]
) -> Collected | None:
    """Split the wanted columns out of the text without the `csv` module, for speed.

    Return None unless every line under the header is a full row with no quotes or comments.
    """
    width, start = len(header.headings), 0
    columns: dict[int, list[str]] = {position: [] for position in positions}
    for _ in range(header.last_row):
        start = text.find("\n", start) + 1 or len(text)
    if delimiter == _SPACE or text.find('"', start) >= 0 or text.find("#", start) >= 0:
        return None
    first = header.last_row + 1
    if delimiter != ";" and (plain := plain_columns(text[start:], delimiter, width, positions)):
        count = len(plain[positions[0]])
        return Collected(plain, range(first, first + count), [width] * count)
    count = 0
    while start < len(text):
        end = text.find("\n", start + _LONGEST_LINE) + 1 or len(text)
        lines = text[start:end].removesuffix("\n").split("\n")
        if {line.count(delimiter) for line in lines} != {width - 1}:
            return None
        flat = delimiter.join(lines).split(delimiter)
        if not all(map(str.strip, flat[::width])):
            return None
        for position, column in columns.items():
            column += flat[position::width]
        start, count = end, count + len(lines)
    return Collected(columns, range(first, first + count), [width] * count)


def _delimiter_score(head: list[Row], header: Header) -> tuple[bool, int, int]:
    """Score how well a delimiter has split the first rows. A higher score is better.

    The parts are: whether any cell is a number, how many wanted columns the header names, and by
    how many the numeric cells outnumber the others.
    """
    width = len(header.headings)
    data = [row for number, row in head if number > header.last_row][:50]
    fitting = [row for row in data if all(map(cells.is_blank, row[width:]))]
    filled = [cell for row in fitting for cell in row if not cells.is_blank(cell)]
    numeric = sum(map(cells.is_datum, filled))
    return numeric > 0, header.matches, 2 * numeric - len(filled)


def _lines(label: str, text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise InputError(f"{label}: a line is longer than {_LONGEST_LINE:,} characters.")
        yield line[0]


def _rows(label: str, text: str, delimiter: str) -> Iterator[Row]:
    """Yield each row that is not empty, with its line number."""
    if delimiter == _SPACE:
        for number, line in enumerate(_lines(label, text), 1):
            if words := fixed_width.PlacedWords(line):
                yield number, words
        return
    reader = csv.reader(_lines(label, text), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if reader.line_num - start > 20:  # no real cell spans so many lines
                raise csv.Error
            if row and (row[0].strip() or "".join(row).strip()):
                yield start, row
            start = reader.line_num + 1
    except csv.Error:
        message = "a quotation mark opens a cell and nothing closes it. Remove it."
        raise InputError(f"{label}, row {start}: {message}") from None
