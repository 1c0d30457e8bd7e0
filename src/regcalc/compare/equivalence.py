"""Deciding whether two formulas are the same function.

The answer is a proof that they are, a point at which they differ, or "undecided".
"""

import contextlib
import itertools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from regcalc.compare.points import POINTS, Operands, Point, TypicalInputs
from regcalc.expr import logic, tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.operations import unchecked_value
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Binary, Call, Compare, Expr, Symbol
from regcalc.rulebook.model.symbols import SymbolInfo


@dataclass(frozen=True)
class Witness:
    """A point at which two formulas differ, in the symbols' own units, and what each gives there.

    `plausible` is false if they differed only outside the symbols' plausible ranges.
    """

    point: Mapping[str, Any]
    old: Any
    new: Any
    plausible: bool = True


@dataclass(frozen=True)
class Comparison:
    """The result of comparing two formulas. `ratio` is new over old, if that is constant."""

    outcome: Literal["equivalent", "different", "undecided"]
    witness: Witness | None = None
    ratio: float | None = None


def compare(
    old: Expr, new: Expr, symbols: Mapping[str, SymbolInfo], typical: TypicalInputs | None = None
) -> Comparison:
    """Compare two formulas, starting from the `typical` inputs if there are any."""
    if tree.bare(old) == tree.bare(new):
        return Comparison("equivalent")
    names = tree.symbols(old, new)
    declared = {name for name in names if name in symbols and symbols[name].spec.shape == "single"}
    single = (names.keys() - _in_series_functions(old, new)) | declared
    return _compared(old, new, Operands.of(names, symbols, typical or TypicalInputs(), single))


@lru_cache(maxsize=256)  # most amendments are made in several series
def _compared(old: Expr, new: Expr, operands: Operands) -> Comparison:
    """Look for a point at which the formulas differ, and then try to prove a constant ratio."""
    are_conditions = tree.is_condition(old) and tree.is_condition(new)
    if are_conditions and (decided := _compare_conditions(old, new, operands)):
        return decided
    if are_conditions and (found := _compare_with_fixed_divisors(old, new, operands)):
        return found
    witness, ratios, has_no_ratio = None, [], False
    for point in _with_shortened_point(operands.points()):
        with contextlib.suppress(NoValueError):
            before, after = evaluate(old, point), evaluate(new, point)
            has_no_ratio |= before.shape != after.shape or bool(
                np.any((before == 0) & (after != 0))
            )
            if before.shape == after.shape and np.all(before != 0):
                ratios += np.atleast_1d(after / before).tolist()
            is_better = witness is None or (not witness.plausible and operands.is_possible(point))
            if is_better and _really_differ(old, new, point):
                witness = _witness(operands, point, before, after)
        if witness and witness.plausible and (has_no_ratio or _vary(ratios)):
            break
    if witness and (has_no_ratio or not ratios or _vary(ratios)):
        return Comparison("different", witness)
    from regcalc.expr.algebra import constant_ratio

    single = {each.name for each in operands.each if each.is_single}
    ratio = constant_ratio(old, new, ratios[0] if witness else 1.0, operands.positive, single)
    if witness or ratio not in (None, 1.0):
        return Comparison("different", witness, None if ratio == 1.0 else ratio)
    return Comparison("equivalent" if ratio == 1.0 else "undecided")


def _with_shortened_point(points: Iterator[Point]) -> Iterator[Point]:
    """Yield the points, and after the first a copy of it whose time series lack one sample.

    A ratio may be constant for all time series of one length, and yet depend on that length.
    """
    first = next(points)
    yield first
    yield {
        name: np.asarray(value)[:-1] if value.size > 1 else value for name, value in first.items()
    }
    yield from points


def _vary(ratios: list[float]) -> bool:
    return bool(ratios) and max(ratios) - min(ratios) > 2e-9 * abs(ratios[0])


def _compare_conditions(old: Expr, new: Expr, operands: Operands) -> Comparison | None:
    """Search for a point at which only one of two conditions holds. Return None if undecided.

    The search widens in steps. The last has no bounds, so finding nothing there is a proof.
    """
    tried = 0
    for bounds in _widening_bounds(operands):
        found = itertools.chain.from_iterable(
            logic.points_where([*bounds, (old, truth), (new, not truth)], operands.positive)
            for truth in (True, False)
        )
        try:
            for exact in itertools.islice(found, POINTS):
                tried += 1
                point: Point = {
                    name: np.float64(exact[name]) if name in exact else each.usual
                    for name, each in operands.named.items()
                }
                with contextlib.suppress(NoValueError):
                    before, after = evaluate(old, point), evaluate(new, point)
                    if np.any(before != after):
                        return Comparison("different", _witness(operands, point, before, after))
        except (logic.TooHardError, RecursionError, OverflowError):
            if not bounds:  # the unbounded search gave up, so nothing is proved
                tried += 1
    return None if tried else Comparison("equivalent")


def _compare_with_fixed_divisors(old: Expr, new: Expr, operands: Operands) -> Comparison | None:
    """Search for a difference with each divisor fixed at its usual value.

    That makes a quotient linear. It can show that two conditions differ, but not that they agree.
    """
    ratios = (p for each in (old, new) for p in tree.walk(each) if isinstance(p, Binary))
    divisors = tree.symbols(*(each.right for each in ratios if each.operator == "/"))
    held = {name: value for name in divisors if not (value := operands.named[name].usual).ndim}

    def pinned(node: Expr) -> Expr:
        if isinstance(node, Symbol) and node.name in held:
            return tree.literal(float(held[node.name]))
        return node

    if not held:
        return None
    found = _compare_conditions(tree.rewrite(old, pinned), tree.rewrite(new, pinned), operands)
    if not (found and (witness := found.witness)):
        return None
    point = {name: np.array(value)[()] for name, value in witness.point.items()} | held
    return Comparison(
        "different", _witness(operands, point, evaluate(old, point), evaluate(new, point))
    )


def _widening_bounds(operands: Operands) -> Iterator[list[tuple[Expr, bool]]]:
    """Yield the bounds for each search: near the usual values, then plausible ones, then none."""

    def between(name: str, low: float, high: float) -> tuple[Expr, bool]:
        return Compare(("<=", "<="), (tree.literal(low), Symbol(name), tree.literal(high))), True

    near, in_range = [], []
    for operand in (each for each in operands.each if not each.is_flag):
        least, most = float(np.min(operand.usual)), float(np.max(operand.usual))
        bounds = (least, most) if operand.is_fixed else operand.bounds
        low, high = bounds or (-np.inf, np.inf)
        if operand.is_typical:
            margin = max(abs(least), abs(most))
            near.append(between(operand.name, max(least - margin, low), min(most + margin, high)))
        in_range += [between(operand.name, low, high)] if bounds else []
    yield from filter(None, (near + in_range, in_range))
    yield []


def _witness(operands: Operands, point: Point, before: Value, after: Value) -> Witness:
    values = {name: value.tolist() for name, value in point.items()}
    return Witness(values, before.tolist(), after.tolist(), operands.is_possible(point))


def _in_series_functions(*formulas: Expr) -> set[str]:
    """Return the symbols that are passed to a function of a whole time series, such as `sum`.

    The rest of a formula works sample by sample, so one number is enough to test it.
    """
    nodes = (node for formula in formulas for node in tree.walk(formula))
    return set(tree.symbols(*(n for n in nodes if isinstance(n, Call) and shape_of(n) != "each")))


def _really_differ(old: Expr, new: Expr, point: Point) -> bool:
    """Return whether the formulas differ at a point by more than rounding noise.

    A true difference survives a small shift of the point and a higher precision.
    """
    before, after = evaluate(old, point), evaluate(new, point)
    if before.shape != after.shape:
        return True
    gap = np.abs(after - before)
    if np.all(gap <= 1e-11 * np.maximum(np.abs(before), np.abs(after))):
        return False
    for nudge in (1.0, 1 + 1.1e-7, 1 - 2.3e-7):
        finer = {name: value.astype(np.longdouble) * nudge for name, value in point.items()}
        try:
            with np.errstate(all="ignore"):
                again = np.abs(unchecked_value(new, finer) - unchecked_value(old, finer))
        except (ArithmeticError, ValueError, TypeError):
            near = {name: value * nudge for name, value in point.items()}
            again = np.abs(evaluate(new, near) - evaluate(old, near))
        if not np.isclose(np.max(again), np.max(gap), rtol=0.01, atol=0):
            return False
    return bool(
        np.max(gap) > 1e-13 * max(_largest_number(old), _largest_number(new)) or before.all()
    )


def _largest_number(formula: Expr) -> float:
    return max([1.0, *(n.value for n in tree.walk(formula) if isinstance(n, tree.Number))])
