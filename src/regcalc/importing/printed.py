"""Parses printed mathematics into a formula tree, keeping the names as they were printed."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args
from lark.lexer import Lexer

from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.signatures import SIGNATURES
from regcalc.expr.tree import Binary, Call, Compare, Expr, Group, Number, Symbol, Unary
from regcalc.importing.latex import pieces
from regcalc.importing.lines import UnreadableError
from regcalc.importing.numbers import Marks, proven_marks
from regcalc.importing.tokens import Tokens
from regcalc.util import size_limits

_BAR = "over"  # a fraction bar, whose extent is clear, unlike that of a slash


@dataclass(frozen=True)
class Printed:
    """A parsed formula. `left` is the name that it defines, or None if it defines none."""

    left: str | None
    formula: Expr
    counts: frozenset[str] = frozenset()
    remarks: tuple[str, ...] = ()
    has_x_for_times: bool = False

    @property
    def as_condition(self) -> "Printed":
        """The same formula, with its equals sign read as a comparison."""
        if self.left is None:
            return self
        return replace(self, left=None, formula=Compare(("==",), (Symbol(self.left), self.formula)))


def read_formulas(latex: str, marks: frozenset[str] = frozenset()) -> list[Printed]:
    """Parse LaTeX into formulas, of which there are several if commas separate them.

    `marks` holds the decimal marks that the document uses.
    """
    tokens = Tokens(pieces(latex), Marks(proven_marks([latex.replace("{,}", ",")]), marks))
    has_x = Token("TIMES", "x") in tokens.found
    counts, remarks = frozenset(tokens.counts), tuple(dict.fromkeys(tokens.remarks))
    return [
        Printed(left, formula, counts=counts, remarks=remarks, has_x_for_times=has_x)
        for left, formula in map(_sides, _split_at_commas(tokens.found))
    ]


def read_formula(latex: str, marks: frozenset[str] = frozenset()) -> Printed:
    first, *others = read_formulas(latex, marks)
    if others:
        raise UnreadableError("a comma splits it in two")
    return first


@lru_cache(maxsize=1024)
def name_in(latex: str) -> str | None:
    """Return the name that LaTeX spells, or None unless it is exactly one name."""
    try:
        return _name_of(_parsed(Tokens(pieces(latex), Marks()).found))
    except UnreadableError:
        return None


def _depths(tokens: Sequence[Token]) -> Iterator[int]:
    steps = {"_OPEN": 1, "_BEGIN": 1, "_CASES": 1, "_CLOSE": -1, "_END": -1, "_END_CASES": -1}
    return itertools.accumulate(steps.get(each.type, 0) for each in tokens)


def _split_at_commas(tokens: Sequence[Token]) -> list[list[Token]]:
    parts: list[list[Token]] = [[]]
    for token, depth in zip(tokens, _depths(tokens), strict=True):
        if token.type == "_COMMA" and not depth:
            parts.append([])
        else:
            parts[-1].append(token)
    if parts[1:] and not all("=" in part for part in parts):
        raise UnreadableError("a comma splits it in two")
    return parts


def _sides(tokens: list[Token]) -> tuple[str | None, Expr]:
    """Return the name that a formula defines, if any, and the rest as a tree."""
    outer = [at for at, depth in enumerate(_depths(tokens)) if not depth]
    signs = [at for at in outer if tokens[at] in ("=", "⇔")]
    left = _name_of(_parsed(tokens[: signs[0]])) if signs and _may_define(tokens, signs) else None
    if left is None:
        return None, _parsed(tokens)
    if tokens[signs[0]] == "=" and signs[1:]:
        raise UnreadableError("it has several equals signs")
    return left, _parsed(tokens[signs[0] + 1 :])


def _may_define(tokens: Sequence[Token], signs: Sequence[int]) -> bool:
    """Return whether the first sign may define a name. `a = 1 and b = 2` is a condition."""
    return tokens[signs[0]] == "⇔" or not any(
        each.type in ("AND", "OR") for each, d in zip(tokens, _depths(tokens), strict=True) if not d
    )


def _name_of(left: Expr) -> str | None:
    match left:
        case Symbol(name):
            return name
        case Binary("^", Symbol(name), Number("2")):
            return squared(name)
        case Call("mean", (Symbol(name),)):
            return f"{name}_mean"
    return None


def squared(name: str) -> str:
    """Return the symbol for a name such as r², whose 2 is part of the name."""
    head, mark, rest = name.partition("_")
    return f"{head}2{mark}{rest}"


def _parsed(tokens: Sequence[Token]) -> Expr:
    if len(tokens) > size_limits.EXPRESSION_LENGTH:
        raise UnreadableError(f"it has over {size_limits.EXPRESSION_LENGTH:,} signs")
    try:
        node: Expr = _parser().parse(tokens)
    except UnexpectedInput as fault:
        token = getattr(fault, "token", "")
        place = f"at `{token}`" if token else "where a bracket, a fraction or the formula ends"
        raise UnreadableError(f"an operand or a sign is missing {place}") from None
    level = [node]
    for _ in range(size_limits.EXPRESSION_DEPTH // 2):
        level = [child for parent in level for child in tree.children(parent)]
    if level:
        raise UnreadableError(f"it is nested deeper than {size_limits.EXPRESSION_DEPTH // 2}")
    return tree.bracketed(tree.rewrite(node, _in_rule_style))


def _in_rule_style(node: Expr) -> Expr:
    """Rewrite a node as rules write it: 6e11 for 6 * 10^11, and a * b / c for a * (b / c)."""
    match node:
        case Binary("^", Number("10"), power) if re.fullmatch(r"-?\d\d?", plain(power)):
            return Number(f"1e{plain(power)}")
        case Binary("*", Number(digits), Number(ten)) if ten[:2] == "1e" and _is_plain(digits):
            return Number(digits + ten[1:])
        case Binary("over", top, bottom):
            return Binary("/", top, bottom)
        case Binary("*", factor, Binary("/", top, bottom)):
            return Binary("/", Binary("*", factor, top), bottom)
    return node


def _is_plain(digits: str) -> bool:
    return digits.replace(".", "").isdigit()


def _last_factor(node: Expr) -> Expr:
    while isinstance(node, Binary | Unary) and node.operator in ("*", "-"):
        node = node.right if isinstance(node, Binary) else node.operand
    return node


@v_args(inline=True)
class _Builder(Transformer[Token, Expr]):
    """Builds the tree. lark calls the method named after each rule of `printed.lark`."""

    def number(self, digits: Token) -> Expr:
        if not math.isfinite(float(digits)):
            raise UnreadableError("a number is too large")
        return Number(str(digits))

    def name(self, name: Token) -> Expr:
        return Number(tree.PI) if name == tree.PI else Symbol(str(name))

    def choice(self, words: Token) -> Expr:
        choice, _, option = words.partition(" ")
        if not re.fullmatch(r"\w+ \w+", words, re.ASCII) or choice in ("and", "or", "not", "pi"):
            raise UnreadableError(f"`{choice} is {option}` names no option")
        return parse(f"{choice} is {option}")

    def group(self, inner: Expr) -> Expr:
        return Group(inner)

    def positive(self, _: Token, operand: Expr) -> Expr:
        return operand

    def unary(self, sign: Token, operand: Expr) -> Expr:
        return Unary(str(sign), operand)

    def binary(self, left: Expr, sign: Token, right: Expr) -> Expr:
        return Binary("*" if sign.type == "TIMES" else str(sign), left, right)

    def compare(self, *parts: Any) -> Expr:
        return Compare(
            tuple("==" if each == "=" else str(each) for each in parts[1::2]), parts[::2]
        )

    def implied(self, left: Expr, right: Expr) -> Expr:
        """Read two adjacent factors as a product, unless that could be a misreading."""
        last = _last_factor(left)
        first = right.left if isinstance(right, Binary) and right.operator == "^" else right
        match last, first:
            case Binary("/"), _:
                raise UnreadableError("a product follows a slash, so it may or may not divide")
            case Symbol(name), Group(Symbol("i" | "j" as index)) if right is first:
                return _with_last_factor(left, Symbol(f"{name}_{index}"))
            case Symbol() | Number(), Group(Symbol() | Number()):
                raise UnreadableError("brackets after a name may hold an argument or a unit")
            case (_, Number(text)) if text != tree.PI:
                raise UnreadableError(f"a sign is missing before `{text}`")
            case Number(), Binary("over", Number(), Number()):
                raise UnreadableError("a fraction after a number may be added or multiplied")
        return Binary("*", left, right)

    def raised(self, base: Expr, exponent: Expr) -> Expr:
        return Binary("^", base, exponent)

    def fraction(self, top: Expr, bottom: Expr) -> Expr:
        return Binary(_BAR, top, bottom)

    def summation(self, summand: Expr) -> Expr:
        return Call("sum", (summand,))

    def integral(self, integrand: Expr, variable: Token) -> Expr:
        return Call("integral", (integrand, Symbol(str(variable))))

    def cases(self, then: Expr, condition: Expr, otherwise: Expr) -> Expr:
        return Call("if", (condition, then, otherwise))

    def call(self, function: Token, *arguments: Expr) -> Expr:
        if not SIGNATURES[function].accepts(len(arguments)):
            raise UnreadableError(f"it is not of the form {SIGNATURES[function].usage}")
        return Call(str(function), arguments)


def _with_last_factor(node: Expr, factor: Expr) -> Expr:
    if _last_factor(node) is node:
        return factor
    *others, last = tree.children(node)
    return tree.with_children(node, [*others, _with_last_factor(last, factor)])


class _PassThroughLexer(Lexer):
    """Hands the parser tokens that `Tokens` has already made."""

    def __init__(self, _: Any) -> None:
        pass

    def lex(self, tokens: Any) -> Iterator[Token]:  # type: ignore[override]
        yield from tokens


@cache
def _parser() -> Any:
    grammar = Path(__file__).with_name("printed.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", lexer=_PassThroughLexer, transformer=_Builder())
