"""Writes a formula as plain text, which parses back to the same tree."""

from collections.abc import Mapping
from functools import lru_cache

from regcalc.expr import tree
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Is, Number, Symbol, Unary

_bracketed = lru_cache(maxsize=4096)(tree.bracketed)  # every run prints the same formulas


def plain(node: Expr, put_in: Mapping[str, str] | None = None, *, units: bool = False) -> str:
    """Return a formula as text.

    `put_in` maps symbols to the text to show in their place. `units` keeps the units that are
    written on numbers.
    """

    def show(part: Expr) -> str:
        match part:
            case Number(text, unit):
                return f"{text}[{unit}]" if unit and units else text
            case Is():
                return f"{part.choice} is {part.option}"
            case Symbol(name):
                shown = (put_in or {}).get(name, name)
                return f"({shown})" if shown.startswith("-") else shown
            case Group(inner):
                return f"({show(inner)})"
            case Unary(operator, operand):
                return ("-" if operator == "-" else "not ") + show(operand)
            case Binary("^", left, right):
                return f"{show(left)}^{show(right)}"
            case Binary(operator, left, right):
                return f"{show(left)} {operator} {show(right)}"
            case Compare(operators, (head, *rest)):
                links = zip(operators, rest, strict=True)
                return show(head) + "".join(f" {sign} {show(each)}" for sign, each in links)
            case Call(function, arguments):
                return f"{function}({', '.join(map(show, arguments))})"
            case Column(cells):
                return f"[{', '.join(map(show, cells))}]"
        raise AssertionError(part)

    return show(_bracketed(node))
