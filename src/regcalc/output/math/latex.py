"""Writes formulas as LaTeX, using only commands that GitHub's renderer also supports."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from regcalc.expr.tree import Expr
from regcalc.output.math.characters import in_maths
from regcalc.output.math.layout import GREEK, MathLayout
from regcalc.output.math.names import is_one_letter

_SIGNS = {
    **{"*": r"\times", "<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"},
    **{"⇔": r"\Leftrightarrow", ",": r",\;", "not": r"\text{not}\;"},
}


@dataclass(frozen=True)
class LaTeX:
    """The LaTeX notation. Set `any_script` for a browser, which can show any writing system."""

    any_script: bool = False

    def number(self, digits: str) -> str:
        return digits

    def name(self, head: str, subscripts: Sequence[str]) -> str:
        if head in GREEK:
            base = f"\\{head}"
        elif is_one_letter(head):
            base = in_maths(head, any_script=self.any_script).strip()
            # it already has a subscript or superscript
            base = f"{{{base}}}" if "{}" in base else base
        else:
            base = self.word(head)
        return f"{base}_{{{self.word(','.join(subscripts))}}}" if subscripts else base

    def word(self, text: str) -> str:
        return rf"\mathrm{{{in_maths(text, any_script=self.any_script)}}}"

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


def chunks(
    node: Expr, left: str | None = None, marks: Collection[int] = (), *, any_script: bool = False
) -> list[str]:
    """Return an equation as pieces of LaTeX, between which a line may break."""
    return MathLayout(LaTeX(any_script), marks).equation(left, node)


def symbol(name: str, *, any_script: bool = False) -> str:
    return MathLayout(LaTeX(any_script)).name(name)
