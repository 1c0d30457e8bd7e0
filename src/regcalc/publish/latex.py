"""Formulas and text as LaTeX. The formulas keep to what GitHub's renderer knows too."""

import re
import unicodedata
from collections.abc import Collection, Sequence

from regcalc.expr.tree import Expr
from regcalc.publish.layout import GREEK, Layout

_SIGNS = {
    **{"*": r"\times", "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"},
    **{"⇔": r"\Leftrightarrow", ",": r",\;", "not": r"\text{not}\;"},
}
_IN_TEXT = {
    **{char: f"\\{char}" for char in "#$%&_{}"},
    **{char: f"{{{char}}}" for char in "[]*-"},  # no optional argument, and no ligature
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}"},
    **{"`": r"\textasciigrave{}", "°": r"\textdegree{}", "–": "--", "—": "---", "’": "'"},
    **{"⟨": r"$\langle$", "⟩": r"$\rangle$", "≤": r"$\le$", "≥": r"$\ge$", "×": r"$\times$"},
    **{"²": r"\textsuperscript{2}", "³": r"\textsuperscript{3}", "→": r"$\to$", "µ": r"$\mu$"},
    **{letter: f"$\\{name}$" for name, letter in GREEK.items()},
}


def text(written: str) -> str:
    """A character that pdflatex cannot set is written as its code point."""

    def one(char: str) -> str:
        is_latin = " " <= char <= "~" or ("\xc0" <= char <= "\xff" and char.isalpha())
        return _IN_TEXT.get(char) or (char if is_latin else f"U+{ord(char):04X}")

    return "".join(map(one, " ".join(unicodedata.normalize("NFC", written).split())))


class LaTeX:
    def number(self, digits: str) -> str:
        return digits

    def name(self, head: str, subscripts: Sequence[str]) -> str:
        base = (
            f"\\{head}"
            if head in GREEK
            else head
            if re.fullmatch("[A-Za-z]", head)
            else _upright(head)
        )
        return f"{base}_{{{_upright(','.join(subscripts))}}}" if subscripts else base

    def word(self, text: str) -> str:
        return _upright(text)

    def operator(self, sign: str) -> str:
        return _SIGNS.get(sign) or (rf"\mathbin{{\text{{ {sign} }}}}" if sign.isalpha() else sign)

    def negative(self, operand: str) -> str:
        return f"{{-{operand}}}"

    def row(self, parts: Sequence[str]) -> str:
        return " ".join(parts)

    def brackets(self, inner: str, pair: str = "()") -> str:
        opening, closing = (r"\lvert", r"\rvert") if pair == "||" else (pair[0], pair[1])
        return rf"\left{opening} {inner} \right{closing}"

    def fraction(self, top: str, bottom: str) -> str:
        return rf"\frac{{{top}}}{{{bottom}}}"

    def power(self, base: str, exponent: str) -> str:
        is_name = re.fullmatch(r"\\?[A-Za-z]+_\{\\mathrm\{[^{}]*\}\}", base)
        return f"{base if is_name else f'{{{base}}}'}^{{{exponent}}}"

    def root(self, inner: str) -> str:
        return rf"\sqrt{{{inner}}}"

    def overline(self, inner: str) -> str:
        return rf"\overline{{{inner}}}"

    def summation(self, summand: str) -> str:
        return rf"\sum {summand}"

    def cases(self, then: str, condition: str, otherwise: str) -> str:
        rows = rf"{then} & \text{{if }} {condition} \\ {otherwise} & \text{{otherwise}}"
        return rf"\begin{{cases}} {rows} \end{{cases}}"

    def marked(self, inner: str) -> str:
        return rf"\boxed{{{inner}}}"


def _upright(words: str) -> str:
    safe = re.sub(r"[^A-Za-z0-9,._{} ]", "?", words)
    spelt = {"_": r"\_", " ": r"\ ", "{": r"\langle ", "}": r"\rangle "}
    return rf"\mathrm{{{''.join(spelt.get(char, char) for char in safe)}}}"


def chunks(node: Expr, left: str | None = None, marks: Collection[int] = ()) -> list[str]:
    return Layout(LaTeX(), marks).equation(left, node)


def symbol(name: str) -> str:
    return Layout(LaTeX()).name(name)
