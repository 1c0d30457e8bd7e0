"""Tells formulas from prose in a document's lines, and separates their equation numbers."""

import re
from collections.abc import Iterable
from dataclasses import replace

from regcalc.expr.signatures import SIGNATURES
from regcalc.importing.lines import (
    END_MATHS,
    IN_MATHS,
    MATHS,
    NOT_TEXT,
    DocumentLine,
    unstruck,
    without_marks,
)
from regcalc.importing.printed import name_in

NUMBER = r"(?:[A-Z]\.?\d+[.-])?\d{1,3}[a-z]?"
_GAP = r"(?:\s|\\q?quad|\\[,; ]|[~#])"
_SIGN = (
    r"(?:[-+−×·*/,=<>≤≥]|\\(?:times|cdot|le|ge)q?\b"
    r"|(?:\\mathbin\{)?(?:\\text\{)? ?(?:and|or)\b[ }]*)"
)
_TRAILING_NUMBER = re.compile(
    rf"(?:\\tag\{{\(?({NUMBER})\)?\}}|(?:^|(?<=[\s#~{END_MATHS}{''.join(NOT_TEXT)}])|(?<=quad))"
    rf"(?:\\text\{{|\\left)?\( ?({NUMBER})\*? ?(?:\\right)?(?:\)\}}?|$))\s*({END_MATHS}?)[\s.,;]*$"
)
_TRAILING_UNIT = re.compile(rf"{_GAP}(?:\\text\{{\s*)?in ?\}}? ?(?:\\left)?[(\[].*")
_WORD = re.compile(r"(?<![\w\\])(?:[a-z]{3,}|[A-Z][a-z]{3,}|is|of|in|as)(?![\w^])")
_FORMULA_WORDS = {*SIGNATURES, "and", "not"}
_SCRIPT = re.compile(r"[_^]\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}")


def has_equals_sign(latex: str) -> bool:
    return bool(re.search(r"=|⇔|\\Leftrightarrow", _SCRIPT.sub("", latex)))


def _words_in(text: str) -> list[str]:
    """Return the ordinary words that are outside mathematics, subscripts and superscripts."""
    outside = _SCRIPT.sub("_", IN_MATHS.sub(" ", text))
    return [word for word in _WORD.findall(outside) if word not in _FORMULA_WORDS]


def starts_with_word(text: str) -> bool:
    return bool(re.match(r"[\[(]?[A-Za-z⟨]", text)) and bool(_words_in(text[:40]))


def is_name(text: str) -> bool:
    """Return whether text is a single symbol's name."""
    return len(text) < 200 and name_in(without_marks(text)) is not None


def is_formula(text: str) -> bool:
    """Return whether a line is a formula: typeset, typed, or a picture with a number."""
    rest, number = without_number(text)
    rest = _TRAILING_UNIT.sub("", rest)
    if not _words_in(rest):
        is_set = MATHS in rest and not is_name(rest)
        is_pictured = not rest.strip("".join(NOT_TEXT) + " \t")
        return (
            is_set
            or has_equals_sign(rest)
            or bool(number and (is_pictured or re.search("[+×/]", rest)))
        )
    if MATHS in rest:
        return False
    left, has_sign, right = rest.partition("=")
    is_typed = (
        has_sign and is_name(left) and not (_words_in(left) or starts_with_word(right.strip()))
    )
    return bool(is_typed or (number and re.search("[=+×]", rest) and len(_words_in(rest)) < 4))


def without_number(text: str) -> tuple[str, str | None]:
    """Split a line into its formula and its trailing equation number, if it has one."""
    found = _TRAILING_NUMBER.search(text, max(len(text) - 60, 0))
    if not found or re.search(
        rf"{_SIGN}\s*$", text[max(found.start() - 20, 0) : found.start()].rstrip(", \t")
    ):
        return text, None
    return text[: found.start()] + found[3], found[1] or found[2]


def as_latex(text: str) -> str:
    """Return a formula's LaTeX, without a trailing unit or punctuation."""
    latex = _TRAILING_UNIT.sub("", without_marks(text)).strip()
    while ending := re.search(rf"(?:{_GAP}|(?<!right)[.,;:])$", latex[-8:]):
        latex = latex[: -len(ending[0])]
    return latex


def legend_out_of_maths(marked: str) -> str:
    """Move a legend's words out of mathematics, if a converter set the whole line as such."""
    pattern = rf"^{MATHS}([^={END_MATHS}]{{1,60}}?){_GAP}*\\text\{{ *(is [^{{}}]*)\}}"
    return re.sub(pattern, rf"{MATHS}\1{END_MATHS} \2{MATHS}", marked)


def joined(lines: Iterable[DocumentLine]) -> list[DocumentLine]:
    """Join each formula that is broken over lines, or has its number below it, into one line."""
    found: list[DocumentLine] = []
    for line in lines:
        if found and _continues(found[-1], line):
            found[-1] = replace(found[-1], marked=f"{found[-1].marked} {line.marked}", cells=())
        elif line.marked.strip():
            found.append(line)
    return found


def _continues(before: DocumentLine, line: DocumentLine) -> bool:
    """Return whether a line continues the formula on the line before."""
    if bool(before.text) != bool(line.text) or len(line.cells) > 3:
        return False
    above, text = before.text or unstruck(before.marked), line.text or unstruck(line.marked)
    if is_name(above) and re.match(rf"{_GAP}*(?:=|⇔|.text.? ?⇔)", without_marks(text)):
        return True
    if without_number(above)[1] or not (is_formula(above) or above in NOT_TEXT):
        return False
    rest, number = without_number(text)
    if number and not without_marks(rest).strip():
        return True
    is_broken = re.match(rf"{_GAP}*{_SIGN}", without_marks(rest)) or re.search(
        rf"{_SIGN}(?<!,){_GAP}*$", without_marks(above)[-30:]
    )
    is_open = above.count("(") > above.count(")")
    return bool(is_broken or is_open) and not _words_in(rest) and (MATHS in rest or bool(is_broken))
