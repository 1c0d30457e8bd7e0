"""Reads a Word file, accepting tracked insertions and marking deleted or struck text."""

import io
import zipfile
from collections.abc import Iterator
from pathlib import Path

import docx
from docx.oxml import parse_xml

from regcalc.errors import InputError
from regcalc.importing.lines import (
    END_MATHS,
    MATHS,
    OBJECT,
    PICTURE,
    DocumentLine,
    without_controls,
)
from regcalc.importing.omml import Element, M, OmmlReader, W, is_on, kind_of, struck
from regcalc.inputs.columns.table import reading
from regcalc.util import size_limits

# The Symbol font shows these characters for the ones that are stored.
_SYMBOL_FONT = str.maketrans(
    "abgdehqklmnprstfcwDS\xb4\xb8\xa3\xb3\xd7\xe5\xb1\xb0\xb9", "αβγδεηθκλμνπρστφχωΔ∑×÷≤≥·∑±°≠"
)
_FORMATS = ("strike", "dstrike", "vanish", "vertAlign")
_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "drawing": PICTURE}
_SIGNS |= {"pict": PICTURE, "AlternateContent": PICTURE, "object": OBJECT}


def read_word(path: Path, data: bytes) -> tuple[list[DocumentLine], str]:
    """Return a document's lines, and the comments field of its properties."""
    with reading(path, "Word file, or one that is nested too deeply"):
        size = sum(each.file_size for each in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if size > size_limits.DOCUMENT_UNPACKED_BYTES:
            limit = size_limits.DOCUMENT_UNPACKED_BYTES // size_limits.MEGABYTE
            raise InputError(f"{path}: unpacks to more than the limit of {limit} MB. Split it.")
        document = docx.Document(io.BytesIO(data))
        relations = document.part.rels.values()
        notes = [r.target_part.blob for r in relations if r.reltype.endswith("notes")]
        roots = [document.element.body, *map(parse_xml, notes)]
        reader = _WordReader(document.styles.element)
        remarks = document.core_properties.comments
    return [line for root in roots for line in reader.lines(root)], remarks


class _WordReader:
    def __init__(self, styles: Element) -> None:
        self._styles = {each.get(f"{W}styleId"): each for each in styles.iter(f"{W}style")}
        self._setting_styles = {name for name in self._styles if self._sets_a_format(name)}
        self._equations = OmmlReader(self._is_struck)
        self._paragraphs = 0
        self._paragraph_style: str | None = None

    def _sets_a_format(self, style: str) -> bool:
        """Return whether a style, or one that it is based on, sets any of `_FORMATS`."""
        for _ in self._styles:  # bounded, in case styles are based on each other in a cycle
            if style not in self._styles:
                break
            if any(True for _ in self._styles[style].iter(*(W + name for name in _FORMATS))):
                return True
            style = _value(self._styles[style].find(f"{W}basedOn"))
        return False

    def lines(self, parent: Element) -> Iterator[DocumentLine]:
        for element in parent:
            kind = kind_of(element)
            if kind == "p":
                texts = self._paragraph(element).split("\n")
                yield from (DocumentLine(each, self._place) for each in texts if each.strip())
            elif kind == "tr":
                cells = [
                    self._cell(each)
                    for each in element.iter(f"{W}tc")
                    if _is_cell_of(each, element)
                ]
                if element.find(f"{W}trPr/{W}del") is not None:
                    cells = [struck(cell) for cell in cells]
                yield DocumentLine("\t".join(cells), self._place, cells if len(cells) > 1 else ())
            elif kind == "altChunk":
                yield DocumentLine(OBJECT, self._place)
            else:
                yield from self.lines(element)

    @property
    def _place(self) -> str:
        return f"Word's paragraph {self._paragraphs}"

    def _cell(self, cell: Element) -> str:
        return " ".join(line.marked.replace("\t", " ") for line in self.lines(cell)).strip()

    def _paragraph(self, paragraph: Element) -> str:
        self._paragraphs += 1
        self._paragraph_style = _value(paragraph.find(f"{W}pPr/{W}pStyle"))
        return self._inline(paragraph)

    def _inline(self, parent: Element) -> str:
        parts = []
        for element in parent:
            kind = kind_of(element)
            if kind == "r":
                parts.append(self._run(element))
            elif element.tag == f"{M}oMath":
                is_stacked = kind_of(parent) == "oMathPara" and any(parts)
                line_break = "\n" if is_stacked else ""
                parts.append(line_break + MATHS + self._equations.latex(element) + END_MATHS)
            elif kind in ("del", "moveFrom"):
                parts.append(struck(self._inline(element).replace("\n", " ")))
            elif kind == "fldSimple" and _is_equation_field(element.get(f"{W}instr")):
                parts.append(OBJECT)
            elif not kind.endswith("Pr"):
                parts.append(self._inline(element))
        return _joined_scripts(parts)

    def _run(self, run: Element) -> str:
        text = "".join(map(_characters, run))
        if not text:
            return ""
        fonts = run.find(f"{W}rPr/{W}rFonts")
        if fonts is not None and fonts.get(f"{W}ascii") == "Symbol":
            text = _in_symbol_font(text)
        sign = {"subscript": "_", "superscript": "^"}.get(_value(self._format(run, "vertAlign")))
        if sign and text.strip():
            space = " " if text[-1].isspace() else ""
            text = f"{sign}{{{text.strip()}}}{space}"
        return struck(text.replace("\n", " ")) if self._is_struck(run) else text

    def _is_struck(self, run: Element) -> bool:
        """Return whether a run is a tracked deletion, struck through or hidden."""
        formats = (self._format(run, name) for name in ("strike", "dstrike", "vanish"))
        return run.find(f"{W}del") is not None or any(map(is_on, formats))

    def _format(self, run: Element, name: str) -> Element | None:
        """Return a run's format setting, or else that of its style or its paragraph's style."""
        sources = [run, *run.findall(f"{W}ins")]
        for style in (_value(run.find(f"{W}rPr/{W}rStyle")), self._paragraph_style):
            while style in self._setting_styles and self._styles[style] not in sources:
                sources.append(self._styles[style])
                style = _value(sources[-1].find(f"{W}basedOn"))
        found = (each.find(f"{W}rPr/{W}{name}") for each in sources)
        return next((each for each in found if each is not None), None)


def _joined_scripts(parts: list[str]) -> str:
    """Join runs into text, merging the subscripts and superscripts that edits have split."""
    joined: list[str] = []
    for part in filter(None, parts):
        if joined and part[:2] == joined[-1][:2] in ("_{", "^{") and joined[-1].endswith("}"):
            part = joined.pop()[:-1] + part[2:]
        joined.append(part)
    return "".join(joined)


def _is_cell_of(cell: Element, row: Element) -> bool:
    """Return whether a cell belongs to this row, and not to a table nested in it."""
    return next(cell.iterancestors(f"{W}tr")) is row


def _value(element: Element | None) -> str:
    return "" if element is None else str(element.get(f"{W}val"))


def _is_equation_field(instruction: str | None) -> bool:
    return (instruction or "").upper().split()[:1] == ["EQ"]


def _in_symbol_font(text: str) -> str:
    stored = (chr(ord(each) - 0xF000) if "\uf020" <= each <= "\uf0ff" else each for each in text)
    return "".join(stored).translate(_SYMBOL_FONT)


def _characters(element: Element) -> str:
    kind = kind_of(element)
    if kind in ("t", "delText"):
        return without_controls(element.text or "")
    if kind == "sym":
        code = element.get(f"{W}char", "")
        is_known = element.get(f"{W}font") == "Symbol" and len(code) == 4
        is_known &= all(digit in "0123456789abcdef" for digit in code.casefold())
        return without_controls(_in_symbol_font(chr(int(code, 16)))) if is_known else "\ufffd"
    if kind == "instrText":
        return OBJECT if _is_equation_field(element.text) else ""
    return _SIGNS.get(kind, "")
