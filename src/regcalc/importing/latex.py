"""Splits LaTeX or typed mathematics into nested pieces, with one spelling for each sign."""

import re
import unicodedata

from regcalc.importing.lines import UnreadableError
from regcalc.importing.numbers import NUMBER
from regcalc.output.math.layout import GREEK
from regcalc.util import size_limits

Piece = str | list["Piece"]  # a list is a group in braces

LETTERS = {letter: name for name, letter in GREEK.items()} | {"Δ": "Delta", "ξ": "xi", "ψ": "psi"}
LETTERS |= {"ζ": "zeta", "Φ": "Phi", "Θ": "Theta", "Ω": "Omega", "Λ": "Lambda"}
WORDS = {rf"\{name}" for name in ["text", "textrm", "textit", "textbf", "mbox"]}
_STYLES = "mathrm mathit mathbf mathsf boldsymbol bm mathbin operatorname boxed underline"
_SILENT = "rm it bf displaystyle textstyle limits nolimits big Big bigg Bigg bigl bigr Bigl Bigr"
_CANONICAL = {
    spelling: one
    for one, spellings in {
        " ": r"\, \; \: \! ~ \quad \qquad \nonumber",
        "×": r"\times \cdot \ast \bullet * · ⋅ ∙ ∗ •",
        "/": r"\div ÷ ∕ ⁄",
        "-": "− – — ‐",
        "<=": r"\le \leq \leqslant ≤ ⩽",
        ">=": r"\ge \geq \geqslant ≥ ⩾",
        "!=": r"\ne \neq ≠",
        "<": r"\lt",
        ">": r"\gt",
        "⇔": r"\Leftrightarrow \iff",
        "∑": r"\sum \Sigma Σ",
        "∫": r"\int",
        "[": r"\lbrack",
        "]": r"\rbrack",
        r"\{": r"\lbrace",
        r"\}": r"\rbrace",
        "|": r"\vert",
        "⟨": r"\langle",
        "⟩": r"\rangle",
        "'": r"\prime ′ ’",
        "Δ": "∆",
        "ε": r"\varepsilon",
        "φ": r"\varphi",
        "ρ": r"\varrho",
        r"\frac": r"\dfrac \tfrac \cfrac",
        r"\overline": r"\bar",
        r"\sqrt": "√",
        **{letter: rf"\{name}" for letter, name in LETTERS.items() if letter not in "εφρΔ"},
    }.items()
    for spelling in spellings.split()
}
_CANONICAL |= {r"\epsilon": "ε", r"\phi": "φ", r"\rho": "ρ", r"\Delta": "Δ", "\\ ": " "}
_DROPPED = {rf"\{name}" for name in f"{_STYLES} {_SILENT}".split()}
_STRUCK = {r"\sout", r"\cancel", r"\xcancel", r"\bcancel", r"\st"}
_RAISED, _LOWERED = re.compile("[⁰¹²³⁴-⁹⁺⁻]+"), re.compile("[₀-₉]+")
_PIECE = re.compile(
    rf"\\(?:begin|end)\{{\w+\}}|\\[A-Za-z]+|\\.|{NUMBER}|[A-Za-z]+[0-9A-Za-z]*|<=|>=|\s+|.", re.S
)


def pieces(latex: str) -> list[Piece]:
    """Split LaTeX into pieces, dropping font commands and whatever is struck out."""
    if len(latex) > 4 * size_limits.EXPRESSION_LENGTH:
        raise UnreadableError(f"it is over {4 * size_limits.EXPRESSION_LENGTH:,} characters long")
    text = _RAISED.sub(r"^{\g<0>}", _LOWERED.sub(r"_{\g<0>}", latex))
    text = re.sub(r"\{([.,])\}", r"\1", unicodedata.normalize("NFKC", text))
    text = re.sub(r"(?<=[\d)])([xX])(?=\d)", r" \1 ", text) if "_" not in text else text
    open_groups: list[list[Piece]] = [[]]
    for written in _PIECE.findall(text):
        piece = " " if written.isspace() else _CANONICAL.get(written, written)
        if piece == "{":
            if len(open_groups) > size_limits.EXPRESSION_DEPTH:
                raise UnreadableError(f"it is nested deeper than {size_limits.EXPRESSION_DEPTH}")
            open_groups.append([])
        elif piece == "}" and len(open_groups) > 1:
            group, outer = open_groups.pop(), open_groups[-1]
            if outer and isinstance(outer[-1], str) and outer[-1] in _STRUCK:
                outer.pop()
            else:
                outer.append(group)
        elif piece not in _DROPPED:
            open_groups[-1].append(piece)
    if len(open_groups) > 1:
        raise UnreadableError("a brace is not closed")
    return open_groups[0]


def spelt(piece: Piece) -> str:
    """Return a piece as plain characters, for a subscript or a phrase."""
    if isinstance(piece, str):
        return "" if piece in WORDS else piece.replace(r"\_", "_")
    parts = list(piece)
    while r"\frac" in parts:  # Word turns a subscript such as w/NMC into a fraction
        at = parts.index(r"\frac")
        parts[at : at + 3] = [[*parts[at + 1 : at + 2], "/", *parts[at + 2 : at + 3]]]
    return "".join(spelt(each) for each in parts if each not in (r"\left", r"\right"))
