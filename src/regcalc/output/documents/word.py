"""Writing a manuscript as a Word file, on A4."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor
from docx.table import _Cell

from regcalc.errors import InputError
from regcalc.output.documents.manuscript import Block, Maths, Paragraph, Parts, Rows, Words
from regcalc.output.math import omml
from regcalc.output.math.layout import MathLayout
from regcalc.util import files

_AUTHOR = "regcalc"
_LINE = 62  # the most characters of a formula on one line
# By style: Word's name for it, its size and the space above it in pt, and its indent in mm.
_STYLES = {
    "title": ("Title", 14, 0, 0),
    "heading": ("Heading 1", 14, 18, 0),
    "subheading": ("Heading 2", 10, 10, 0),
    "instruction": ("Instruction", 10, 12, 0),
    "text": ("Normal", 10, 0, 0),
    "quoted": ("Quoted text", 10, 0, 10),
    "equation": ("Equation", 10, 2, 10),
    "cell": ("Table text", 9, 2, 0),
}
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def write_word(blocks: Iterable[Block], path: Path) -> None:
    if path.suffix.casefold() != ".docx":
        raise InputError(f"{path}: a Word file's name ends in .docx.")
    with files.replacing(path, _is_as_we_left_it) as scratch:
        # An archive that meets a full disk stays open, and prints a traceback when it is dropped.
        word_document(blocks).save(packed := io.BytesIO())
        scratch.write_bytes(packed.getvalue())


def _is_as_we_left_it(path: Path) -> bool:
    """Return whether regcalc wrote a file, and nobody has saved it since.

    Word and LibreOffice name their user as the last author when they save.
    """
    try:
        properties = zipfile.ZipFile(path).read("docProps/core.xml").decode(errors="replace")
    except (zipfile.BadZipFile, KeyError):
        return False
    return files.MADE_BY in properties and f"lastModifiedBy>{_AUTHOR}<" in properties


def word_document(blocks: Iterable[Block]) -> Any:
    document = _empty_document()
    styles = {style: document.styles[name].style_id for style, (name, *_) in _STYLES.items()}
    end = document.add_paragraph()  # inserting before it costs the same however long the file is

    def paragraph(style: str) -> Any:
        added = end.insert_paragraph_before()
        added._p.style = styles[style]
        return added

    for block in blocks:
        if isinstance(block, Rows):
            end._p.addprevious(_table(document, block, styles["cell"]))
            paragraph("cell")
        elif block.style == "equation":
            for line in _lines_of(block):
                _fill(paragraph("equation"), line)
        else:
            _fill(paragraph(block.style), block.parts)
    return document


def _empty_document() -> Any:
    """Return a document with the page size and the styles set up."""
    document = docx.Document()
    properties, page = document.core_properties, document.sections[0]
    properties.author = properties.last_modified_by = _AUTHOR
    properties.comments = files.MADE_BY
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(20)
    for kind, (name, size, above, indent) in _STYLES.items():
        styles = document.styles
        style: Any = (
            styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        )
        for themed in style.element.xpath(".//w:rFonts | .//w:pBdr"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size = "Times New Roman", Pt(size)
        style.font.color.rgb = RGBColor(0, 0, 0)
        style.font.bold = kind in ("title", "heading", "subheading")
        shape = style.paragraph_format
        shape.space_before, shape.space_after = Pt(above), Pt(2 if kind == "cell" else 4)
        shape.left_indent, shape.line_spacing = Mm(indent), 1
        shape.keep_with_next = kind in ("heading", "subheading", "instruction")
        if kind == "equation":
            shape.tab_stops.add_tab_stop(Mm(170), WD_TAB_ALIGNMENT.RIGHT)
    return document


def _lines_of(equation: Paragraph) -> Iterator[list[Words | Maths | str]]:
    """Break a long equation into lines between its terms, since LibreOffice does not."""
    (maths,) = equation.parts
    assert isinstance(maths, Maths)
    notation, line = omml.Omml(maths.mark), ""
    chunks = MathLayout(notation, indexes=False).equation(maths.left, maths.formula)
    for index, chunk in enumerate(chunks):
        if index > bool(maths.left) and omml.width(line) + omml.width(chunk) > _LINE:
            yield [notation.whole(line), Words(" ")]
            line = notation.word(" ")
        line += chunk
    # Alone in its paragraph, Word would centre it.
    yield [notation.whole(line), Words("\t"), *filter(None, [equation.number])]


def _fill(paragraph: Any, parts: Iterable[Words | Maths | str]) -> None:
    """Add text and formulas to a paragraph. A string is a formula that is already in OMML."""
    for part in parts:
        if isinstance(part, Words):
            run = paragraph.add_run(_NOT_IN_XML.sub("", part.text).replace("\n", " "))
            if part.mark or part.italic:
                run.bold, run.italic = part.mark == "new" or None, part.italic or None
                run.font.strike = part.mark == "old" or None
            continue
        if isinstance(part, Maths):
            notation = omml.Omml(part.mark)
            chunks = MathLayout(notation, indexes=False).equation(part.left, part.formula)
            part = notation.whole("".join(chunks))
        xml = part.replace("<m:oMath>", f"<m:oMath {nsdecls('m', 'w')}>", 1)
        paragraph._p.append(parse_xml(_NOT_IN_XML.sub("", xml)))


def _table(document: Any, rows: Rows, style: str) -> Any:
    table = document.add_table(len(rows.cells), len(rows.cells[0]), "Table Grid")
    cells: Iterable[Parts] = (cell for row in rows.cells for cell in row)
    for element, parts in zip(table._tbl.iter_tcs(), cells, strict=True):
        paragraph = _Cell(element, table).paragraphs[0]
        paragraph._p.style = style
        _fill(paragraph, parts)
    table._tbl.tr_lst[0].get_or_add_trPr().append(parse_xml(f"<w:tblHeader {nsdecls('w')}/>"))
    return table._tbl
