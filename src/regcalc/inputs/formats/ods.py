"""Reads ods workbooks from their XML, since calamine hides their errors and percentages."""

import datetime
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from regcalc.inputs.columns.cells import UNCALCULATED, Void
from regcalc.inputs.columns.headers import Row
from regcalc.inputs.formats.number_formats import as_percentage
from regcalc.inputs.formats.sheets import Sheet

_OFFICE, _TABLE, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "style")
)
_LIBRE_OFFICE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_PERCENT = re.compile(r"(-?\d+(?:[.,]\d+)?)\s*%")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?")

_Cells = list[tuple[int, int, Any]]  # (position, repeat count, value)
_Rows = list[tuple[int, int, _Cells]]  # (row number, repeat count, cells)


class OdsBook:
    """An ods workbook. Repeated rows and cells stay compressed until a sheet is read."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.visible: list[str] = []
        self.hidden: list[str] = []
        self._sheets: dict[str, _Rows] = {}
        self._hidden_rows: dict[str, list[range]] = {}
        hidden_rows: list[range] = []
        hiding_styles: set[str | None] = set()
        rows: _Rows = []
        number = 1
        with archive.open("content.xml") as file:
            for _, element in ElementTree.iterparse(file):
                if element.tag == f"{_TABLE}table-row":
                    repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                    if cells := _cells(element):
                        rows.append((number, repeats, cells))
                        if element.get(f"{_TABLE}visibility", "visible") != "visible":
                            hidden_rows.append(range(number, number + repeats))
                    number += repeats
                    element.clear()
                elif element.tag == f"{_TABLE}table":
                    name = element.get(f"{_TABLE}name", "")
                    is_hidden = element.get(f"{_TABLE}style-name") in hiding_styles
                    (self.hidden if is_hidden else self.visible).append(name)
                    self._sheets[name], rows, number = rows, [], 1
                    self._hidden_rows[name], hidden_rows = hidden_rows, []
                elif any(each.get(f"{_TABLE}display") == "false" for each in element):
                    hiding_styles.add(element.get(f"{_STYLE}name", ""))

    def extent(self, name: str) -> tuple[int, int]:
        rows = self._sheets[name]
        height = max((number + repeats - 1 for number, repeats, _ in rows), default=0)
        return height, max((cells[-1][0] + cells[-1][1] for _, _, cells in rows), default=0)

    def sheet(self, name: str) -> Sheet:
        width = self.extent(name)[1]

        def rows() -> Iterator[Row]:
            for first, repeats, cells in self._sheets[name]:
                row: list[Any] = [""] * width
                for position, count, value in cells:
                    row[position : position + count] = [value] * count
                yield from ((number, row) for number in range(first, first + repeats))

        return Sheet(rows, rows, lambda: {row for span in self._hidden_rows[name] for row in span})


def _cells(row: ElementTree.Element) -> _Cells:
    cells, position = [], 0
    for cell in row:
        repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if (value := _shown(cell)) != "":
            cells.append((position, repeats, value))
        position += repeats
    return cells


def _shows_hundredfold(text: str, stored: float) -> bool:
    """Return whether a cell displays 100 times its stored value, as a true percentage does.

    A cell of type float may have a percentage style, or merely a % sign after its number.
    """
    found = _PERCENT.fullmatch(text)
    shown = float(found[1].replace(",", ".")) if found else stored
    return abs(shown - 100 * stored) < abs(shown - stored)


def _shown(cell: ElementTree.Element) -> Any:
    """Return a cell's value as the spreadsheet displays it."""
    kind = cell.get(f"{_OFFICE}value-type")
    text = " ".join("".join(each.itertext()) for each in cell.iterfind("{*}p"))
    if cell.get(f"{_LIBRE_OFFICE}value-type") == "error" or text.startswith(("#", "Err:")):
        return Void(f"it holds the error {text}") if cell.get(f"{_TABLE}formula") else text
    if kind is None and cell.get(f"{_TABLE}formula") and cell.find("{*}p") is None:
        return UNCALCULATED
    if (stored := cell.get(f"{_OFFICE}value")) and kind in ("float", "currency", "percentage"):
        # A format with several sections has one type, although only some may show a percentage.
        shows_plain_number = "%" not in text and any(map(str.isdigit, text))
        is_typed_so = kind == "percentage" and not shows_plain_number
        is_percentage = is_typed_so or _shows_hundredfold(text, float(stored))
        return as_percentage(float(stored)) if is_percentage else float(stored)
    if kind == "date":
        return datetime.datetime.fromisoformat(cell.get(f"{_OFFICE}date-value", ""))
    if duration := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        days, hours, minutes, seconds = (float(each or 0) for each in duration.groups()[1:])
        length = datetime.timedelta(days, seconds, minutes=minutes, hours=hours)
        return -length if duration[1] else length
    return text
