"""Reads xlsx workbooks: the values with calamine, and errors and percentages from the XML."""

import io
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from regcalc.inputs.columns.cells import UNCALCULATED, Void
from regcalc.inputs.columns.headers import Row
from regcalc.inputs.formats.number_formats import as_displayed, may_show_percentages
from regcalc.inputs.formats.sheets import Sheet

_CELL_REFERENCE = re.compile(rb"<(?:\w+:)?c\s[^>]*?\br=[\"']([A-Za-z]+)(\d+)[^>]*(?<!/)>")
_ERROR_OR_FORMULA = re.compile(rb"\st=[\"']e[\"']|<(?:\w+:)?f[\s/>]")
_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_CHUNK = 1 << 22
_TRUE, _FALSE = ("1", "true"), ("0", "false")


class XlsxBook:
    def __init__(self, data: bytes, archive: zipfile.ZipFile) -> None:
        self._data, self._archive = data, archive
        self.visible: list[str] = []
        self.hidden: list[str] = []
        self._members: dict[str, str] = {}
        relations = {each.get("Id"): each for each in self._xml("xl/_rels/workbook.xml.rels")}
        for sheet in self._xml("xl/workbook.xml").iterfind("{*}sheets/*"):
            relation = next(relations[value] for key, value in sheet.items() if key.endswith("}id"))
            name, target = sheet.get("name", ""), relation.get("Target", "")
            if relation.get("Type", "").endswith("/worksheet"):
                self._members[name] = target[1:] if target.startswith("/") else f"xl/{target}"
                is_visible = sheet.get("state", "visible") == "visible"
                (self.visible if is_visible else self.hidden).append(name)

    def _xml(self, member: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(member))

    def _chunks(self, name: str) -> Iterator[bytes]:
        """Yield a sheet's XML in chunks, which overlap so that no tag is lost at a boundary."""
        tail = b""
        with self._archive.open(self._members[name]) as file:
            while chunk := file.read(_CHUNK):
                yield tail + chunk
                tail = chunk[-200:]

    def extent(self, name: str) -> tuple[int, int]:
        rows = columns = 0
        for chunk in self._chunks(name):
            found = _CELL_REFERENCE.findall(chunk)
            columns = max([columns, *map(_column_number, {letters for letters, _ in found})])
            rows = max([rows, *(int(row[:12]) for row in {row for _, row in found})])
        return rows, columns

    def sheet(self, name: str) -> Sheet:
        try:
            values = CalamineWorkbook.from_filelike(io.BytesIO(self._data)).get_sheet_by_name(name)
        except CalamineError:  # calamine rejects an archive whose two copies of a timestamp differ
            self._data = _repacked(self._archive)
            values = CalamineWorkbook.from_filelike(io.BytesIO(self._data)).get_sheet_by_name(name)

        def rows() -> Iterator[Row]:
            if values.start is not None:
                margin = [""] * values.start[1]
                yield from enumerate(([*margin, *row] for row in values.iter_rows()), 1)

        return Sheet(
            rows,
            lambda: _as_seen(rows(), self._special_cells(name)),
            lambda: {n for n, row in self._row_elements(name) if row.get("hidden") in _TRUE},
        )

    @cached_property
    def _percent_formats(self) -> dict[str, str]:
        """The number format of each style that may display a percentage."""
        if "xl/styles.xml" not in self._archive.namelist():
            return {}
        root = self._xml("xl/styles.xml")
        codes = _BUILT_IN_PERCENT | {
            each.get("numFmtId", ""): each.get("formatCode", "")
            for each in root.iterfind("{*}numFmts/*")
        }
        return {
            str(index): code
            for index, style in enumerate(root.iterfind("{*}cellXfs/*"))
            if may_show_percentages(code := codes.get(style.get("numFmtId", ""), ""))
        }

    @cached_property
    def _awaits_calculation(self) -> bool:
        """Whether the workbook's writer left its formulas for the next program to calculate."""
        settings = self._xml("xl/workbook.xml").find("{*}calcPr")
        return settings is not None and (
            settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcOnSave") in _FALSE
        )

    def _row_elements(self, name: str) -> Iterator[tuple[int, ElementTree.Element]]:
        number = 0
        with self._archive.open(self._members[name]) as file:
            for _, element in ElementTree.iterparse(file):
                if element.tag.endswith("}row"):
                    number = int(element.get("r", number + 1))
                    yield number, element
                    element.clear()

    def _special_cells(self, name: str) -> dict[int, dict[int, str]]:
        """Find the errors, uncalculated formulas and percentages, by row number and position."""
        found: dict[int, dict[int, str]] = {}
        if not self._percent_formats and not any(map(_ERROR_OR_FORMULA.search, self._chunks(name))):
            return found
        results: dict[int, dict[int, str]] = {}  # of formulas, by position and row number
        for number, row in self._row_elements(name):
            position = -1
            for cell in row:
                letters = cell.get("r", "").rstrip("0123456789").encode()
                position = _column_number(letters) - 1 if letters else position + 1
                parts = {part.tag.rpartition("}")[2]: part.text for part in cell}
                if special := self._special(cell, parts):
                    found.setdefault(number, {})[position] = special
                if self._awaits_calculation and "f" in parts and (result := parts.get("v")):
                    results.setdefault(position, {})[number] = result
        for position, column in results.items():
            for number in _placeholders(column):
                found.setdefault(number, {})[position] = UNCALCULATED
        return found

    def _special(self, cell: ElementTree.Element, parts: dict[str, str | None]) -> str | None:
        """Return a `Void` for an unusable cell, or its format if that may show a percentage."""
        if cell.get("t") == "e":
            return Void(f"it holds the error {parts.get('v') or ''}".strip())
        is_empty_text = "v" in parts and cell.get("t") == "str"
        if "f" in parts and not (parts.get("v") or is_empty_text or "is" in parts):
            return UNCALCULATED
        return self._percent_formats.get(cell.get("s", "0")) if parts.get("v") else None


def _placeholders(results: dict[int, str]) -> list[int]:
    """Return the rows of one column whose formulas store 0 in place of a result.

    A library that writes a formula cannot calculate it, and stores 0 unless it is given the result.
    If it was given any other result in the column, the zeros are results too.
    """
    return list(results) if set(results.values()) <= {"0", "0.0"} else []


def _as_seen(rows: Iterator[Row], special: dict[int, dict[int, str]]) -> Iterator[Row]:
    """Yield the rows with their special cells replaced, then any that calamine left out."""
    number, width = 0, 0
    for number, row in rows:
        width = len(row)
        yield number, _replaced(list(row), special[number]) if number in special else row
    for later in sorted(each for each in special if each > number):
        yield later, _replaced([""] * width, special[later])


def _replaced(row: list[Any], special: dict[int, str]) -> list[Any]:
    for position, shown in special.items():
        if position < len(row) and isinstance(shown, Void):
            row[position] = shown
        elif position < len(row) and type(row[position]) in (int, float):
            row[position] = as_displayed(row[position], shown)
    return row


def _repacked(archive: zipfile.ZipFile) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as fresh:
        for member in dict.fromkeys(archive.namelist()):
            fresh.writestr(member, archive.read(member))
    return packed.getvalue()


def _column_number(letters: bytes) -> int:
    """Convert column letters to a number: A is 1, and AA is 27."""
    return int(sum((code - 64) * 26**place for place, code in enumerate(letters.upper()[::-1][:5])))
