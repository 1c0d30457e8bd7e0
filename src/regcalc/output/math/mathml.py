"""Writes formulas as MathML, which browsers display without JavaScript."""

import unicodedata
from collections.abc import Collection, Sequence
from functools import lru_cache

from markupsafe import Markup, escape

from regcalc.expr.tree import Expr
from regcalc.output.math.layout import GREEK, SIGNS, MathLayout
from regcalc.output.math.names import is_one_letter, letters


class MathML:
    def number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def name(self, head: str, subscripts: Sequence[str]) -> str:
        base = _head(GREEK.get(head, head))
        return f"<msub>{base}{self.word(','.join(subscripts))}</msub>" if subscripts else base

    def word(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def operator(self, sign: str) -> str:
        if sign.isalpha():
            return f'<mo lspace="{"0" if sign == "not" else ".5em"}" rspace=".5em">{sign}</mo>'
        if sign in ("(", ")"):
            return f'<mo stretchy="false" lspace="0" rspace="0">{sign}</mo>'
        if sign == ",":  # wide, so that it is never taken for a decimal comma
            return '<mo lspace="0" rspace=".45em">,</mo>'
        return f'<mo form="infix" stretchy="false">{escape(SIGNS.get(sign, sign))}</mo>'

    def negative(self, operand: str) -> str:
        return f'<mrow><mo form="prefix">−</mo>{operand}</mrow>'

    def row(self, parts: Sequence[str]) -> str:
        return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"

    def brackets(self, inner: str, pair: str = "()") -> str:
        is_tall = any(tag in inner for tag in ("<mfrac>", "<mtable", "∑", "<msqrt>"))
        tag = '<mo stretchy="true" symmetric="true">' if is_tall else '<mo stretchy="false">'
        return f"<mrow>{tag}{pair[0]}</mo>{inner}{tag}{pair[1]}</mo></mrow>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac>{top}{bottom}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        if base.startswith("<msub>"):
            parts = base.removeprefix("<msub>").removesuffix("</msub>")
            return f"<msubsup>{parts}{exponent}</msubsup>"
        return f"<msup>{base}{exponent}</msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def overline(self, inner: str) -> str:
        return f'<mrow class="mean">{inner}</mrow>'  # browsers stretch an accent unreliably

    def summation(self, summand: str) -> str:
        return f"<mrow><mo>∑</mo>{summand}</mrow>"

    def cases(self, then: str, condition: str, otherwise: str) -> str:
        first = f"<mtd>{then}</mtd><mtd><mtext>if&#160;</mtext>{condition}</mtd>"
        second = f"<mtd>{otherwise}</mtd><mtd><mtext>otherwise</mtext></mtd>"
        table = f'<mtable displaystyle="true"><mtr>{first}</mtr><mtr>{second}</mtr></mtable>'
        return f'<mrow><mo stretchy="true">{{</mo>{table}</mrow>'

    def marked(self, inner: str) -> str:
        return f'<mrow class="mark">{inner}</mrow>'


def _head(head: str) -> str:
    """Typeset a name's head. Browsers italicise only a bare Latin or Greek letter unaided."""
    if not is_one_letter(head):
        return f"<mi>{escape(head)}</mi>"
    letter, *marks = (unicodedata.normalize("NFC", each) for each in letters(head))
    is_bare = letter.isascii() or letter in GREEK.values()
    shown = f"<mi>{letter}</mi>" if is_bare else f'<mi class="letter">{letter}</mi>'
    return f"<mrow>{shown}<mtext>{escape(''.join(marks))}</mtext></mrow>" if marks else shown


def equation(node: Expr, left: str | None = None, marks: Collection[int] = ()) -> Markup:
    """Return an equation as several `<math>` elements, since no line can break inside one."""
    return _equation(node, left, marks) if marks else _unmarked_equation(node, left)


@lru_cache(maxsize=8192)  # most of a table's cells are the same in every version
def _unmarked_equation(node: Expr, left: str | None) -> Markup:
    return _equation(node, left, ())


def _equation(node: Expr, left: str | None, marks: Collection[int]) -> Markup:
    chunks = MathLayout(MathML(), marks).equation(left, node)
    return Markup(" ".join(f'<math displaystyle="true">{chunk}</math>' for chunk in chunks))


@lru_cache(maxsize=8192)  # a site sets the same names on every version's page
def symbol(name: str) -> Markup:
    return Markup(f"<math>{MathLayout(MathML()).name(name)}</math>")
