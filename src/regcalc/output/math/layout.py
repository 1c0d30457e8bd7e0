"""Lays out a formula for any notation, deciding its brackets, fractions and line breaks."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Protocol

from regcalc.expr import tree
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Is, Number, Symbol, Unary
from regcalc.output.math.names import PrintedSymbol, head_and_subscripts

GREEK = {
    **{"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "eta": "η"},
    **{"theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ"},
    **{"sigma": "σ", "tau": "τ", "phi": "φ", "chi": "χ", "omega": "ω"},
}
SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_LONGEST_UNBROKEN = 70  # roughly in characters
_WITH_EXPONENT = re.compile(r"[A-Za-z][²³]")


class Notation(Protocol):
    """The markup for each element of a formula in one format, such as LaTeX."""

    def number(self, digits: str) -> str: ...
    def name(self, head: str, subscripts: Sequence[str]) -> str: ...
    def word(self, text: str) -> str: ...
    def operator(self, sign: str) -> str: ...
    def negative(self, operand: str) -> str: ...
    def row(self, parts: Sequence[str]) -> str: ...
    def brackets(self, inner: str, pair: str = "()") -> str: ...
    def fraction(self, top: str, bottom: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def root(self, inner: str) -> str: ...
    def overline(self, inner: str) -> str: ...
    def summation(self, summand: str) -> str: ...
    def cases(self, then: str, condition: str, otherwise: str) -> str: ...
    def marked(self, inner: str) -> str: ...


@dataclass(frozen=True)
class _Box:
    """A typeset part of a formula. A line may break between its `chunks`."""

    chunks: tuple[str, ...]
    binding: int = tree.ATOM
    is_open: bool = False  # it ends in a sum sign, which would swallow a further factor
    is_signed: bool = False  # it starts with a minus


def _binding_of_name(name: str) -> int:
    """Return a printed name's precedence: the name A/F needs brackets where A/F would."""
    head = head_and_subscripts(name)[0]
    if re.search(r"[-+−± ].", head):
        return tree.SUM
    if re.search(r"[/*·×].", head):
        return tree.PRODUCT
    return tree.POWER if _WITH_EXPONENT.fullmatch(head) else tree.ATOM


class MathLayout:
    """Typesets formulas in a notation.

    `marks` holds the `id` of each node to highlight. With `indexes`, at(x, i) is set as x[i]. Turn
    that off for a document that may be imported again, where it would be read as a product.
    """

    def __init__(
        self, notation: Notation, marks: Collection[int] = (), *, indexes: bool = True
    ) -> None:
        self.write, self.marks, self._indexes = notation, marks, indexes
        self._length = tree.once_per_node(self._measure)

    def _measure(self, node: Expr) -> int:
        own = len(node.name) if isinstance(node, Symbol) else 3
        return own + sum(map(self._length, tree.children(node)))

    def equation(self, left: str | None, node: Expr) -> list[str]:
        """Return `left = node`, or only the formula, as pieces between which a line may break."""
        chunks = list(self._box(node).chunks)
        if left is None:
            return chunks
        sign = self.write.operator("⇔" if tree.is_condition(node) else "=")
        return [self.name(left), self.write.row([sign, chunks[0]]), *chunks[1:]]

    def name(self, name: str) -> str:
        head, *subscripts = head_and_subscripts(name)
        if _WITH_EXPONENT.fullmatch(head):
            return self.write.power(
                self.write.name(head[0], subscripts),
                self.write.number(str(unicodedata.digit(head[1]))),
            )
        return self.write.name(head, subscripts)

    def _flat(self, box: _Box) -> str:
        return self.write.row(box.chunks)

    def _inner(self, node: Expr) -> str:
        return self._flat(self._box(node))

    def _bracketed(self, box: _Box, needed: bool) -> _Box:
        return _Box((self.write.brackets(self._flat(box)),)) if needed else box

    def _loosely_bracketed(self, before: str, chunks: Sequence[str]) -> _Box:
        """Enclose chunks in brackets that do not stretch, so that a line may break inside."""
        write, parts = self.write, list(chunks)
        parts[0] = write.row([*filter(None, [before]), write.operator("("), parts[0]])
        parts[-1] = write.row([parts[-1], write.operator(")")])
        return _Box(tuple(parts))

    def _enclosed(self, node: Expr) -> str:
        """Typeset a part without its brackets, where a fraction or exponent implies them."""
        if not isinstance(node, Group):
            return self._inner(node)
        inner = self._inner(node.inner)
        return self.write.marked(inner) if id(node) in self.marks else inner

    def _box(self, node: Expr) -> _Box:
        box = self._unmarked(node)
        if id(node) not in self.marks:
            return box
        return _Box(
            tuple(map(self.write.marked, box.chunks)), box.binding, box.is_open, box.is_signed
        )

    def _unmarked(self, node: Expr) -> _Box:
        write = self.write
        match node:
            case Number(text):
                return self._number(text)
            case Is():
                return _Box((write.word(f"{node.choice} is {node.option}"),), tree.COMPARISON)
            case PrintedSymbol(printed=name) | Symbol(name):
                return _Box((self.name(name),), _binding_of_name(name))
            case Group(Binary("and" | "or") as clauses):
                return self._loosely_bracketed("", self._box(clauses).chunks)
            case Group(inner):
                return _Box((write.brackets(self._inner(inner)),))
            case Unary("-", operand):
                box = self._box(operand)
                box = self._bracketed(box, box.binding < tree.PRODUCT or box.is_signed)
                binding = min(box.binding, tree.SIGN)
                return _Box(
                    (write.negative(self._flat(box)),), binding, box.is_open, is_signed=True
                )
            case Unary(_, operand):
                box = self._box(operand)
                box = self._bracketed(box, box.binding < tree.binding(node))
                return _Box(
                    (write.row([write.operator("not"), self._flat(box)]),), tree.binding(node)
                )
            case Binary("^", base, exponent):
                box = self._box(base)
                box = self._bracketed(box, box.binding < tree.ATOM or box.is_open)
                return _Box((write.power(self._flat(box), self._enclosed(exponent)),), tree.POWER)
            case Binary("*" | "/"):
                return self._product(tree.chain(node, "*", "/"))
            case Binary(operator):
                operators = ("+", "-") if operator in "+-" else (operator,)
                links = [(sign, self._box(term)) for sign, term in tree.chain(node, *operators)]
                return self._joined(links, tree.binding(node), tree.binding(node) + 1)
            case Compare(operators, operands):
                sides = zip(("", *operators), map(self._box, operands), strict=True)
                box = self._joined([*sides], tree.COMPARISON, tree.SUM)
                is_long = self._length(node) > _LONGEST_UNBROKEN
                return _Box(box.chunks if is_long else (self._flat(box),), tree.COMPARISON)
            case Call():
                return self._call(node)
            case Column(cells):
                return _Box((write.brackets(self._listed(cells), "[]"),))
        raise AssertionError(node)

    def _number(self, text: str) -> _Box:
        write = self.write
        if text == tree.PI:
            return _Box((write.name(text, ()),))
        digits, has_power, power = text.lower().partition("e")
        if not has_power:
            return _Box((write.number(digits),))
        exponent = write.number(str(abs(int(power))))
        ten = write.power(
            write.number("10"), write.negative(exponent) if int(power) < 0 else exponent
        )
        if digits == "1":
            return _Box((ten,), tree.POWER)
        return _Box((write.row([write.number(digits), write.operator("*"), ten]),), tree.PRODUCT)

    def _product(self, factors: Sequence[tuple[str, Expr]]) -> _Box:
        """Typeset a product. A divisor goes under the factor before it, to keep the order."""
        links: list[tuple[str, _Box]] = []
        following = [*(operator for operator, _ in factors[1:]), "*"]
        for (operator, factor), next_operator in zip(factors, following, strict=True):
            if operator == "/":
                fraction = self.write.fraction(self._flat(links[-1][1]), self._enclosed(factor))
                links[-1] = "*", _Box((fraction,), tree.POWER)
            elif next_operator == "/":
                links.append(("*", _Box((self._enclosed(factor),))))
            else:
                links.append(("*", self._box(factor)))
        if len(links) == 1:
            return links[0][1]
        closed = [(sign, self._bracketed(box, box.is_open)) for sign, box in links[:-1]]
        return self._joined([*closed, links[-1]], tree.PRODUCT, tree.PRODUCT)

    def _joined(self, links: Sequence[tuple[str, _Box]], binding: int, least: int) -> _Box:
        """Join boxes with their operators, bracketing those that bind more weakly than `least`."""
        chunks: list[str] = []
        boxes = []
        for sign, box in links:
            doubles_a_sign = bool(chunks) and box.is_signed and sign in ("+", "-", "*")
            box = self._bracketed(box, box.binding < least or doubles_a_sign)
            first, *rest = box.chunks
            chunks += [
                self.write.row([self.write.operator(sign), first]) if chunks else first,
                *rest,
            ]
            boxes.append(box)
        return _Box(tuple(chunks), binding, boxes[-1].is_open, boxes[0].is_signed)

    def _listed(self, nodes: Sequence[Expr]) -> str:
        parts = [part for node in nodes for part in (self.write.operator(","), self._inner(node))]
        return self.write.row(parts[1:])

    def _call(self, call: Call) -> _Box:
        write, first = self.write, call.arguments[0]
        match call.function:
            case "sqrt":
                return _Box((write.root(self._inner(first)),), tree.POWER)
            case "abs":
                return _Box((write.brackets(self._inner(first), "||"),))
            case "mean":
                return _Box((write.overline(self._inner(first)),), tree.POWER)
            case "sum":
                box = self._box(first)
                box = self._bracketed(box, box.binding < tree.PRODUCT or box.is_signed)
                return _Box((write.summation(self._flat(box)),), tree.PRODUCT, is_open=True)
            case "at" if self._indexes:
                box = self._box(first)
                series = self._flat(self._bracketed(box, box.binding < tree.ATOM or box.is_open))
                index = write.brackets(self._inner(call.arguments[1]), "[]")
                return _Box((write.row([series, index]),), tree.POWER)
            case "if":
                condition, then, otherwise = map(self._inner, call.arguments)
                return _Box((write.cases(then, condition, otherwise),), 0)
        if self._length(call) > _LONGEST_UNBROKEN:
            chunks: list[str] = []
            for argument in call.arguments:
                if chunks:
                    chunks[-1] = write.row([chunks[-1], write.operator(",")])
                chunks += self._box(argument).chunks
            return self._loosely_bracketed(write.word(call.function), chunks)
        arguments = write.brackets(self._listed(call.arguments))
        return _Box((write.row([write.word(call.function), arguments]),))
