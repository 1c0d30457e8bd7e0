"""The arguments, units and result shape of each formula function.

The implementations are in `operations.NAMESPACE`.
"""

import itertools
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from regcalc.expr import tree
from regcalc.expr.tree import Call, Column, Expr, Symbol

Shape = Literal["each", "single", "series", "like first", "like second"]
SHAPED_BY = {"like first": 0, "like second": 1}  # the argument whose shape and axis a result has


@dataclass(frozen=True)
class Signature:
    """How a function is called, and the shape and unit of its result."""

    usage: str
    implementation: str
    shape: Shape
    takes: tuple[str, ...]  # a unit for each argument: equal letters must match, and ? is any unit
    gives: str
    paired: tuple[tuple[int, ...], ...]  # the groups of arguments whose samples belong together

    def accepts(self, count: int) -> bool:
        return count == len(self.takes) or self.usage.endswith("...)")


def _signature(usage: str, shape: Shape, units: str, implementation: str = "") -> Signature:
    """Build a signature. In `units`, a | separates arguments whose samples are not paired."""
    arguments, gives = units.split(" -> ")
    places = itertools.count()
    paired = tuple(tuple(next(places) for _ in group.split()) for group in arguments.split("|"))
    takes = tuple(arguments.replace("|", "").split())
    return Signature(usage, implementation or usage.split("(")[0], shape, takes, gives, paired)


SIGNATURES = {
    signature.usage.split("(")[0]: signature
    for signature in (
        _signature("sqrt(x)", "each", "X -> sqrt", "np.sqrt"),
        _signature("abs(x)", "each", "X -> X", "np.abs"),
        _signature("exp(x)", "each", "1 -> 1", "np.exp"),
        _signature("ln(x)", "each", "1 -> 1", "np.log"),
        _signature("log10(x)", "each", "1 -> 1", "np.log10"),
        _signature("round(x, places)", "each", "X 1 -> X", "round_places"),
        _signature("round_sig(x, digits)", "each", "X 1 -> X"),
        _signature("if(condition, then, otherwise)", "each", "? X X -> X", "np.where"),
        _signature("min(x, ...)", "each", "X -> X", "least"),
        _signature("max(x, ...)", "each", "X -> X", "greatest"),
        _signature("sum(x)", "single", "X -> X", "total"),
        _signature("mean(x)", "single", "X -> X"),
        _signature("count(x)", "single", "? -> 1"),
        _signature("first(x)", "single", "X -> X"),
        _signature("last(x)", "single", "X -> X"),
        _signature("integral(y, x)", "single", "Y X -> XY"),
        _signature("positive_integral(y, x)", "single", "Y X -> XY"),
        _signature("area(xs, ys, from, to)", "single", "X Y | X X -> XY"),
        _signature("area_reaches(xs, ys, from, area)", "single", "X Y | X XY -> X"),
        _signature("peak_xy(xs, ys)", "single", "X Y -> XY"),
        _signature("first_xy(xs, ys, level)", "single", "X Y | XY -> X"),
        _signature("last_xy(xs, ys, level)", "single", "X Y | XY -> X"),
        _signature("diff(x)", "series", "X -> X", "differences"),
        _signature("steps(from, to, step)", "series", "X X X -> X"),
        _signature("select(x, condition)", "series", "X ? -> X"),
        _signature("first_where(x, condition, otherwise)", "single", "X ? | X -> X"),
        _signature("percentile(x, per_cent)", "single", "X | ? -> X"),
        _signature("search(symbol, condition)", "single", "X | ? -> X"),
        _signature("sum_by(x, key)", "series", "X ? -> X"),
        _signature("index(x)", "like first", "? -> 1", "indices"),
        _signature("running_sum(x)", "like first", "X -> X"),
        _signature("running_integral(y, x)", "like first", "Y X -> XY"),
        _signature("moving_spread(x, length)", "like first", "X | 1 -> X"),
        _signature("stretch_spread(x, y)", "like first", "X Y -> Y"),
        _signature("stretch_jump(x)", "like first", "X -> X"),
        _signature("resolution(x)", "single", "X -> X"),
        _signature("first_reaching(level, x)", "like first", "X | X -> 1"),
        _signature("at(x, index)", "like second", "X | 1 -> X", "at_index"),
        _signature("interp(x, xs, ys)", "like first", "X | X Y -> Y"),
        _signature("interp_lines(x, y, xs, ys, zs, lines)", "like first", "X Y | X Y Z ? -> Z"),
        _signature("ramp(x, lengths, levels, ramp_length)", "like first", "X | X Y | X -> Y"),
    )
}


def shape_of(call: Call) -> Shape:
    if call.function in ("min", "max") and len(call.arguments) == 1:
        return "single"
    return SIGNATURES[call.function].shape


@lru_cache(maxsize=4096)
def selects(node: Expr) -> bool:
    """Return whether a formula calls `select`, which may give a series of any length."""
    return any(isinstance(part, Call) and part.function == "select" for part in tree.walk(node))


@lru_cache(maxsize=4096)
def curves_in(node: Expr) -> list[tuple[str, str]]:
    """Return the pairs of symbols that a formula uses as the x and y of a curve."""
    found = []
    for call in (part for part in tree.walk(node) if isinstance(part, Call)):
        usage = SIGNATURES[call.function].usage
        if "xs, ys" in usage and "zs" not in usage:
            first = usage.partition("xs")[0].count(",")
            xs, ys = call.arguments[first : first + 2]
            if isinstance(xs, Symbol) and isinstance(ys, Symbol):
                found.append((xs.name, ys.name))
    return list(dict.fromkeys(found))


def series_through(node: Expr) -> set[str] | None:
    """Return the operands that make a formula's result a series if any of them is one.

    Return None if the result is always a series.
    """
    found, waiting = set(), [node]
    while waiting:
        part = waiting.pop()
        shape = shape_of(part) if isinstance(part, Call) else "each"
        if isinstance(part, Column) or shape == "series":
            return None
        if isinstance(part, Symbol):
            found.add(part.name)
        elif shape in SHAPED_BY:
            waiting.append(tree.children(part)[SHAPED_BY[shape]])
        elif shape != "single":
            waiting += tree.children(part)
    return found
