"""Parses the text of a formula into its tree."""

import math
import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from regcalc.errors import RuleFileError
from regcalc.expr import tree
from regcalc.expr.signatures import SIGNATURES
from regcalc.expr.tree import Expr
from regcalc.util import size_limits
from regcalc.util.wording import suggest
from regcalc.util.yaml_file import point_at

_PLAIN_NUMBER = re.compile(r"[0-9]{1,15}(\.[0-9]{1,15})?")
_HINTS = {
    "*": " Write a power with ^.",
    "=": " Compare with ==, and leave the left side of an equation to `defines`.",
    ",": " Write decimals with a point.",
    "×": " Multiply with *.",
    "−": " Subtract with the plain hyphen, -.",
}


class _FormulaError(Exception):
    def __init__(self, message: str, offset: int) -> None:
        self.message, self.offset = message, offset


class ParsedText(str):
    """The text of a formula that carries its tree, as the start-up cache stores it."""

    tree: Expr


def parse(text: str) -> Expr:
    """Parse a formula, or raise a `RuleFileError` that points at the fault."""
    if isinstance(text, ParsedText):
        return text.tree
    try:
        return _parse(str(text))
    except _FormulaError as fault:
        raise RuleFileError(point_at(text, fault.message, fault.offset)) from None


@lru_cache(maxsize=4096)
def names_in(text: str) -> Sequence[str]:
    """Return the names of the symbols and choices that a formula uses."""
    found = tree.symbols(parse(text)).values()
    return tuple(each.choice if isinstance(each, tree.Is) else each.name for each in found)


@lru_cache(maxsize=4096)
def _parse(text: str) -> Expr:
    if _PLAIN_NUMBER.fullmatch(text):
        return tree.Number(text)
    if len(text) > size_limits.EXPRESSION_LENGTH:
        message = (
            f"longer than the limit of {size_limits.EXPRESSION_LENGTH:,} characters. Split it."
        )
        raise _FormulaError(message, 0)
    from lark import UnexpectedCharacters, UnexpectedToken

    try:
        node: Expr = _parser().parse(text)
    except (UnexpectedCharacters, UnexpectedToken) as fault:
        if isinstance(fault, UnexpectedToken) and fault.token.type == "$END":
            message = "the formula ends too soon. Add the missing operand or closing bracket."
            raise _FormulaError(message, len(text)) from None
        offset = fault.pos_in_stream or 0
        found = text[offset : offset + 1]
        hint = _HINTS.get(found, " Is an operator or a bracket missing before it?")
        raise _FormulaError(f"`{found}` cannot stand here.{hint}", offset) from None
    _check_depth(node)
    return node


def _check_depth(node: Expr) -> None:
    level = [node]
    for _ in range(size_limits.EXPRESSION_DEPTH):
        level = [child for parent in level for child in tree.children(parent)]
        if not level:
            return
    raise _FormulaError(
        f"nested deeper than the limit of {size_limits.EXPRESSION_DEPTH}. Split it.", 0
    )


@cache
def _parser() -> Any:
    from lark import Lark

    grammar = Path(__file__).with_name("grammar.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", transformer=_TreeBuilder())


class _TreeBuilder:
    """Builds the tree. lark calls the method named after each grammar rule with its parts."""

    def binary(self, parts: list[Any]) -> Expr:
        left, operator, right = parts
        exponent = right.operand if isinstance(right, tree.Unary) else right
        if (
            operator == "^"
            and isinstance(exponent, tree.Number)
            and exponent.value > size_limits.EXPONENT
        ):
            message = f"the exponent is above the limit of {size_limits.EXPONENT}."
            raise _FormulaError(message, exponent.offset)
        return tree.Binary(str(operator), left, right)

    def unary(self, parts: list[Any]) -> Expr:
        return tree.Unary(str(parts[0]), parts[1])

    def compare(self, parts: list[Any]) -> Expr:
        return tree.Compare(tuple(map(str, parts[1::2])), tuple(parts[::2]))

    def choice(self, parts: list[Any]) -> Expr:
        choice, option = map(str, parts)
        return tree.Is(f"{choice}_is_{option}", parts[0].start_pos, choice=choice, option=option)

    def number(self, parts: list[Any]) -> Expr:
        digits, *unit = parts
        power = digits.lower().partition("e")[2]
        if len(digits) > 60 or abs(int(power or 0)) > 300 or not math.isfinite(float(digits)):
            raise _FormulaError("this number is too large or too long.", digits.start_pos)
        return tree.Number(str(digits), unit[0][1:-1] if unit else None, digits.start_pos)

    def name(self, parts: list[Any]) -> Expr:
        (name,) = parts
        if name == tree.PI:
            return tree.Number(tree.PI, None, name.start_pos)
        return tree.Symbol(str(name), name.start_pos)

    def group(self, parts: list[Any]) -> Expr:
        return tree.Group(parts[0])

    def call(self, parts: list[Any]) -> Expr:
        name, *arguments = parts
        if name not in SIGNATURES:
            remedy = suggest(name, SIGNATURES) or " To multiply, write *."
            raise _FormulaError(f"there is no function `{name}`.{remedy}", name.start_pos)
        if not SIGNATURES[name].accepts(len(arguments)):
            raise _FormulaError(f"write it as {SIGNATURES[name].usage}.", name.start_pos)
        if name == "search" and type(arguments[0]) is not tree.Symbol:
            message = (
                "the first argument of `search` must be a symbol that holds the values to try."
            )
            raise _FormulaError(message, name.start_pos)
        return tree.Call(str(name), tuple(arguments), name.start_pos)
