"""Cells that a workbook shows as percentages. It stores 7 % as 0.07, and calamine tells no more."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

_BUILT_IN = {"9", "10"}
_LITERAL = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]')


def show_percentages(data: bytes, sheets: dict[str, list[list[Any]]]) -> None:
    """Replace each such number by the text that a person sees."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        styles = _percent_styles(archive) if "xl/styles.xml" in archive.namelist() else set()
        for name, member in _members(archive) if styles else ():
            for row, column in _styled(archive, member, styles) if name in sheets else ():
                cells = sheets[name][row] if row < len(sheets[name]) else []
                if column < len(cells) and type(cells[column]) in (int, float):
                    cells[column] = f"{100 * cells[column]:.15g}%"


def _percent_styles(archive: zipfile.ZipFile) -> set[str]:
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = _BUILT_IN | {
        each.get("numFmtId", "")
        for each in root.iterfind("{*}numFmts/*")
        if "%" in _LITERAL.sub("", each.get("formatCode", ""))
    }
    styles = enumerate(root.iterfind("{*}cellXfs/*"))
    return {str(index) for index, style in styles if style.get("numFmtId") in formats}


def _members(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/*"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        yield sheet.get("name", ""), target[1:] if target.startswith("/") else f"xl/{target}"


def _styled(archive: zipfile.ZipFile, member: str, styles: set[str]) -> Iterator[tuple[int, int]]:
    row = -1
    with archive.open(member) as file:
        for _, element in ElementTree.iterparse(file):
            if element.tag.endswith("}row"):
                row, column = int(element.get("r", row + 2)) - 1, -1
                for cell in element:
                    letters = cell.get("r", "").rstrip("0123456789")
                    column = column_number(letters.encode()) - 1 if letters else column + 1
                    if cell.get("s") in styles:
                        yield row, column
                element.clear()


def column_number(letters: bytes) -> int:
    return int(sum((code - 64) * 26**place for place, code in enumerate(letters.upper()[::-1][:5])))
