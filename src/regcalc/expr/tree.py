"""The tree of a formula, which keeps numbers, brackets and order as they were written."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter
from typing import Any, TypeVar

PI = "pi"
_Result = TypeVar("_Result")


# An `offset` is a node's position in the formula's text. Comparisons ignore it.


@dataclass(frozen=True)
class Number:
    text: str
    unit: str | None = None
    offset: int = field(default=0, compare=False)

    @property
    def value(self) -> float:
        return math.pi if self.text == PI else float(self.text)


@dataclass(frozen=True)
class Symbol:
    name: str
    offset: int = field(default=0, compare=False)


@dataclass(frozen=True, kw_only=True)
class Is(Symbol):
    """The test `choice is option`.

    Everything but typesetting treats it as one more operand, whose value is 1 or 0.
    """

    choice: str
    option: str


@dataclass(frozen=True)
class Group:
    """A pair of brackets."""

    inner: "Expr"


@dataclass(frozen=True)
class Unary:
    operator: str
    operand: "Expr"


@dataclass(frozen=True)
class Binary:
    operator: str
    left: "Expr"
    right: "Expr"


@dataclass(frozen=True)
class Compare:
    operators: tuple[str, ...]
    operands: tuple["Expr", ...]


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Expr", ...]
    offset: int = field(default=0, compare=False)


@dataclass(frozen=True)
class Column:
    """A column of a table, read from top to bottom as a series."""

    cells: tuple["Expr", ...]

    @cached_property
    def numbers(self) -> list[float] | None:
        """The cells' values if all are plain numbers, so that a long table is read only once."""
        values = [value for cell in self.cells if (value := literal_value(cell)) is not None]
        return values if len(values) == len(self.cells) else None


Expr = Number | Symbol | Group | Unary | Binary | Compare | Call | Column

_BINDING = {"or": 1, "and": 2, "+": 5, "-": 5, "*": 6, "/": 6, "^": 8}
COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = 4, 5, 6, 7, 8, 9


def binding(node: Expr) -> int:
    """Return a node's precedence. A weaker node needs brackets inside a stronger one."""
    match node:
        case Binary(operator):
            return _BINDING[operator]
        case Unary(operator):
            return SIGN if operator == "-" else 3
        case Compare() | Is():
            return COMPARISON
    return ATOM


_CHILDREN: dict[type, Callable[[Any], tuple[Expr, ...]]] = {
    Group: lambda node: (node.inner,),
    Unary: lambda node: (node.operand,),
    Binary: attrgetter("left", "right"),
    Compare: attrgetter("operands"),
    Call: attrgetter("arguments"),
    Column: attrgetter("cells"),
}


def children(node: Expr) -> tuple[Expr, ...]:
    # Every walk calls this for every node, and a table is four times as fast as `match`.
    getter = _CHILDREN.get(type(node))
    return getter(node) if getter else ()


def with_children(node: Expr, parts: Sequence[Expr]) -> Expr:
    match node:
        case Group():
            return Group(parts[0])
        case Unary(operator):
            return Unary(operator, parts[0])
        case Binary(operator):
            return Binary(operator, parts[0], parts[1])
        case Compare(operators):
            return Compare(operators, tuple(parts))
        case Call(function, _, offset):
            return Call(function, tuple(parts), offset)
        case Column():
            return Column(tuple(parts))
    return node


def walk(node: Expr) -> Iterator[Expr]:
    """Yield every node, each before its children."""
    # A stack, because nested generators would pass each node up through every level.
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def rewrite(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every node, leaves first."""
    if parts := children(node):
        node = with_children(node, [rewrite(part, change) for part in parts])
    return change(node)


def once_per_node(function: Callable[[Expr], _Result]) -> Callable[[Expr], _Result]:
    """Cache a function of nodes by identity, because hashing a node walks its whole subtree."""
    known: dict[int, tuple[Expr, _Result]] = {}  # keeping the node prevents reuse of its id

    def cached(node: Expr) -> _Result:
        if id(node) not in known:
            known[id(node)] = node, function(node)
        return known[id(node)][1]

    return cached


def symbols(*nodes: Expr) -> dict[str, Symbol]:
    """Return the operands by name, in order of first appearance."""
    found: dict[str, Symbol] = {}
    for node in nodes:
        for part in walk(node):
            if isinstance(part, Symbol):
                found.setdefault(part.name, part)
    return found


def ungrouped(node: Expr) -> Expr:
    while isinstance(node, Group):
        node = node.inner
    return node


def bare(node: Expr) -> Expr:
    """Remove brackets and the units of numbers, leaving only what decides the value."""
    return rewrite(node, lambda p: Number(p.text) if isinstance(p, Number) else ungrouped(p))


def bracketed(node: Expr) -> Expr:
    """Add a `Group` wherever the order of operations needs one, as a parsed tree has."""

    def protect(parent: Expr) -> Expr:
        own = binding(parent)
        match parent:
            case Binary("^"):
                least = [ATOM, SIGN]
            case Binary():
                least = [own, own + 1]
            case Unary():
                least = [own]
            case Compare(_, operands):
                least = [SUM] * len(operands)
            case _:
                return parent
        parts = zip(children(parent), least, strict=True)
        return with_children(parent, [Group(p) if binding(p) < b else p for p, b in parts])

    return rewrite(node, protect)


def chain(node: Expr, *operators: str) -> list[tuple[str, Expr]]:
    """Flatten a run of operators: `a - b + c` gives [("+", a), ("-", b), ("+", c)]."""
    links = []
    while isinstance(node, Binary) and node.operator in operators:
        links.append((node.operator, node.right))
        node = node.left
    return [(operators[0], node), *reversed(links)]


def is_condition(node: Expr) -> bool:
    return binding(ungrouped(node)) <= COMPARISON


def literal(value: float) -> Expr:
    number = Number(repr(abs(value)).removesuffix(".0"))
    return Unary("-", number) if value < 0 else number


def literal_value(node: Expr) -> float | None:
    """Return the value of a plain or negated number, or None for any other formula."""
    match ungrouped(node):
        case Number() as number:
            return number.value
        case Unary("-", operand) if (value := literal_value(operand)) is not None:
            return -value
    return None
