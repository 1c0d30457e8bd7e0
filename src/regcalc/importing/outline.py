"""Classifies each line of a document, and tracks its annex and paragraph."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from regcalc.importing import formula_lines
from regcalc.importing.lines import (
    END_MATHS,
    IN_MATHS,
    MATHS,
    NOT_TEXT,
    DocumentLine,
    kept,
    shown,
    unstruck,
    without_marks,
)

_PARAGRAPH = r"(?:[A-Z]\.)?\d{1,2}(?:\.\d{1,2})*"
_INSTRUCTION = re.compile(
    r"\b(?:to read|(?:shall )?be deleted|renumber\w*|insert)\b[^.]{0,30}\.?$", re.I
)
_IN_HEADING = {
    "annex": re.compile(r"\bAnnex (\d{1,2}[A-Z]?)\b", re.I),
    "appendix": re.compile(r"\bAppendix (\d{1,2})\b", re.I),
    "paragraph": re.compile(rf"\bpara(?:graph|\.)s? ({_PARAGRAPH})", re.I),
    "number": re.compile(rf"\b(?:Equation|Formula) \(?({formula_lines.NUMBER})\b", re.I),
    "table": re.compile(r"\bTable ((?:[A-Z]\d+[./])?\d{1,3}[a-z]?)\b"),
}
_PART = re.compile(
    r"(?:Annex|Appendix) \d{1,2}[A-Z]?(?:[\s.,:–-]+(?:Appendix \d+|[A-Z][^.]{0,80}))?\.?$"
)
_NUMBERED = re.compile(rf"({_PARAGRAPH})(?:\.(?:\s+[^\W\d]|\s*$)|(?<=\d\.\d)\s+[A-Z][a-z]{{2}})")
_JUSTIFICATION = re.compile(r"(?:II|B)\.\s+Justifications?\s*$")
_FILLER = re.compile(r"[\W_]*(?:where|with|and|or)?[\W_]*$", re.I)
_LEGEND = re.compile(
    rf"({MATHS}[^{END_MATHS}]*{END_MATHS}|[^\s=:{MATHS}]{{1,30}})(?:\s+(?:is|are)\b|\s*[=:]|\t)\s*(?:is\b)?(?P<words>.+)"
)
_QUOTES = '"“”„'


@dataclass(frozen=True)
class Spot:
    """A position in a document, and in the regulation that it amends.

    `title` is the last line of prose, which may name what follows.
    """

    place: str = ""
    annex: str | None = None
    appendix: str | None = None
    paragraph: str | None = None
    number: str | None = None
    table: str | None = None
    title: str = ""
    is_inserted: bool = False

    @property
    def part(self) -> str | None:
        parts = []
        if self.annex:
            parts.append(f"Annex {self.annex}")
        if self.appendix:
            parts.append(f"Appendix {self.appendix}")
        return ", ".join(parts) or None


@dataclass(frozen=True)
class Prose:
    spot: Spot
    text: str


@dataclass(frozen=True)
class PrintedEquation:
    """An equation in a document.

    It is `typed` if it is plain text and not set as mathematics. `fault` says why it cannot be
    read, if that is already known.
    """

    spot: Spot
    latex: str
    typed: bool = False
    in_sentence: bool = False
    fault: str | None = None


@dataclass(frozen=True)
class Legend:
    """A line that explains one symbol of an equation, such as "T is the temperature, K"."""

    spot: Spot
    name: str
    words: str  # with the marks for mathematics and struck text
    line: str


@dataclass(frozen=True)
class PrintedTable:
    spot: Spot
    rows: Sequence[Sequence[str]]


Passage = Prose | PrintedEquation | Legend | PrintedTable


def outline(lines: Iterable[DocumentLine]) -> list[Passage]:
    """Split a document into prose, equations, legends and tables, up to its justification."""
    return _Outline(formula_lines.joined(map(_unquoted, lines))).passages


def _unquoted(line: DocumentLine) -> DocumentLine:
    marked = re.sub(rf"^\s*[{_QUOTES}]|[{_QUOTES}][.;]?\s*$", "", line.marked)
    return replace(line, marked=marked.replace("\xa0", " ").strip())


def within_sentence(spot: Spot, text: str) -> Iterator[PrintedEquation]:
    """Yield the equations and pictures within a line of prose."""
    for mark, what in NOT_TEXT.items():
        yield from [PrintedEquation(spot, mark, fault=f"it is {what}")] * text.count(mark)
    for found in IN_MATHS.finditer(text):
        if formula_lines.has_equals_sign(found[1]):
            latex, own = formula_lines.without_number(found[0])
            around = text[: found.start()].rstrip()[-1:] + text[found.end() :].lstrip()[:1]
            is_cut = bool(re.search(rf"[-+−×·*/^={MATHS}]", around))
            fault = "it goes on outside its mathematics" if is_cut else None
            here = replace(spot, number=own or spot.number)
            yield PrintedEquation(
                here, formula_lines.as_latex(latex), in_sentence=True, fault=fault
            )


class _Outline:
    def __init__(self, lines: Sequence[DocumentLine]) -> None:
        self.passages: list[Passage] = []
        self._spot, self._in_legend = Spot(), False
        self._struck: Spot | None = None  # a struck equation that has no replacement yet
        at = 0
        while at < len(lines) and not _JUSTIFICATION.match(lines[at].text):
            self._spot, end = replace(self._spot, place=lines[at].place), at
            while end < len(lines) and lines[end].cells:
                end += 1
            if end - at > 1 and self._is_table(lines[at]):
                self._add_table([line.cells for line in lines[at:end]])
            else:
                for line in lines[at : max(end, at + 1)]:
                    self._add(line)
            at = max(end, at + 1)
        self._close_struck()
        if at < len(lines):
            self.passages.append(Prose(Spot(lines[at].place), "The justification is not read."))

    def _is_table(self, first: DocumentLine) -> bool:
        """Return whether rows are a real table, not the layout of equations or paragraphs."""
        is_legend = self._in_legend and _LEGEND.match(first.text)
        is_layout = (
            is_legend
            or _NUMBERED.match(first.text)
            or (_FILLER.match(first.cells[0]) and self._in_legend)
        )
        is_equation = formula_lines.is_formula(unstruck(first.marked)) and "=" in first.marked
        return not (is_equation or is_layout)

    def _add_table(self, rows: Sequence[Sequence[str]]) -> None:
        self.passages.append(PrintedTable(replace(self._spot, number=None), rows))
        self._spot, self._in_legend = replace(self._spot, table=None, title=""), False

    def _add(self, line: DocumentLine) -> None:
        text = line.text
        self._spot = replace(self._spot, place=line.place)
        if _FILLER.match(text) and not re.search(f"[{''.join(NOT_TEXT)}{MATHS}]", text):
            self._in_legend |= bool(re.search("where|with", text, re.I))
            if not text and formula_lines.is_formula(unstruck(line.marked)):
                _, number = formula_lines.without_number(unstruck(line.marked))
                self._close_struck()
                self._struck = replace(self._spot, number=number or self._spot.number)
        elif self._read_heading(text):
            self._close_struck()
        elif legend := self._legend(line):
            self.passages += [legend, *within_sentence(self._unnumbered, kept(legend.words))]
        elif formula_lines.is_formula(text):
            self._add_equation(text)
        else:
            self._add_prose(text)

    @property
    def _unnumbered(self) -> Spot:
        return replace(self._spot, number=None, title="")

    def _close_struck(self) -> None:
        """Report a struck equation that nothing has replaced."""
        if self._struck:
            fault = "it is struck out, and nothing stands in its place"
            self.passages.append(PrintedEquation(self._struck, "", fault=fault))
        self._struck = None

    def _read_heading(self, text: str) -> bool:
        """If a line is a heading or an amending instruction, move there and return True."""
        is_instruction = len(text) < 250 and bool(_INSTRUCTION.search(text))
        found = {key: m[1] for key, pattern in _IN_HEADING.items() if (m := pattern.search(text))}
        if not (_PART.match(text) or (is_instruction and (found or text.endswith(":")))):
            return False
        old = self._spot
        annex = found.pop("annex", None)
        in_appendix = found.get("paragraph", "A").startswith("A") or old.paragraph is None
        is_same_appendix = not annex and (in_appendix or not (old.paragraph or "").startswith("A"))
        appendix = found.pop("appendix", old.appendix if is_same_appendix else None)
        is_inserted = is_instruction and "insert" in text.casefold()
        paragraph, number, table = map(found.get, ("paragraph", "number", "table"))
        self._spot = Spot(
            place=old.place,
            annex=annex or old.annex,
            appendix=appendix,
            paragraph=paragraph,
            number=number,
            table=table,
            is_inserted=is_inserted,
        )
        self._in_legend = False
        if is_instruction and "to read" not in text:
            self.passages.append(Prose(self._spot, shown(text)))
        return True

    def _legend(self, line: DocumentLine) -> Legend | None:
        marked = formula_lines.legend_out_of_maths(line.marked)
        found = _LEGEND.match(marked)
        if not found or not formula_lines.is_name(kept(found[1])):
            return None
        words = kept(found["words"])
        is_worded = formula_lines.starts_with_word(words)
        is_formula = "=" in marked and formula_lines.is_formula(kept(marked))
        is_value = re.match(r"\s*[-−]?\d", without_marks(words)) and not is_formula
        if not (is_value or (is_worded and (self._in_legend or MATHS in found[1]))):
            return None
        name = formula_lines.as_latex(kept(found[1]))
        return Legend(self._unnumbered, name, found["words"], shown(kept(marked)))

    def _add_equation(self, text: str) -> None:
        rest, number = formula_lines.without_number(text)
        spot = replace(self._spot, number=number or self._spot.number)
        if self._struck and self._struck.number not in (None, spot.number):
            self._close_struck()  # this equation does not replace the struck one
        what = next((what for mark, what in NOT_TEXT.items() if mark in text), None)
        latex, fault = formula_lines.as_latex(rest), f"it is {what}" if what else None
        self.passages.append(PrintedEquation(spot, latex, typed=MATHS not in rest, fault=fault))
        self._spot, self._in_legend, self._struck = self._unnumbered, True, None

    def _add_prose(self, text: str) -> None:
        if (numbered := _NUMBERED.match(text)) and ("." in numbered[1] or not self._in_legend):
            if numbered[1] != self._spot.paragraph:
                self._close_struck()
                is_first = self._spot.paragraph is None
                self._spot = self._spot if is_first else replace(self._unnumbered, table=None)
            self._spot = replace(self._spot, paragraph=numbered[1])
        if (caption := _IN_HEADING["table"].match(text)) and len(text) < 200:
            self._spot = replace(self._spot, table=caption[1])
        _, number = formula_lines.without_number(text)
        spot = replace(self._unnumbered, number=number if text.count(MATHS) == 1 else None)
        self.passages += [Prose(self._unnumbered, shown(text)), *within_sentence(spot, text)]
        self._spot, self._in_legend = replace(self._spot, title=shown(text)), False
