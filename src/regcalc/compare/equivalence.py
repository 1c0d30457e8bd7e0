"""Whether two formulas are the same function: a proof, a point where they differ, or neither."""

import contextlib
import itertools
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from regcalc.expr import logic, tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.python import compile_formula
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Call, Expr
from regcalc.rulebook.symbols import Quantity

_Point = dict[str, Value]
_POINTS = 60
_SAMPLES = 5


@dataclass(frozen=True)
class Witness:
    """A point, in the symbols' own units, and what each side gives there."""

    point: Mapping[str, Any]
    old: Any
    new: Any


@dataclass(frozen=True)
class Comparison:
    outcome: Literal["equivalent", "different", "undecided"]
    witness: Witness | None = None
    ratio: float | None = None


def positive_symbols(symbols: Mapping[str, Quantity], *formulas: Expr) -> set[str]:
    ranges = {n: symbols[n].plausible for n in tree.symbols(*formulas) if n in symbols}
    return {name for name, bounds in ranges.items() if bounds and bounds[0] > 0}


def compare(old: Expr, new: Expr, symbols: Mapping[str, Quantity]) -> Comparison:
    if tree.bare(old) == tree.bare(new):
        return Comparison("equivalent")
    positive = positive_symbols(symbols, old, new)
    are_conditions = tree.is_condition(old) and tree.is_condition(new)
    if are_conditions and (decided := _compare_conditions(old, new, positive)):
        return decided
    declared = {
        n for n in tree.symbols(old, new) if n in symbols and symbols[n].spec.shape == "single"
    }
    single = _outside_series(old) | _outside_series(new) | declared
    witness, ratios = None, []
    for point in _points(tree.symbols(old, new), symbols, single, positive):
        with contextlib.suppress(NoValueError):
            before, after = evaluate(old, point), evaluate(new, point)
            if before.shape == after.shape and np.all(before != 0):
                ratios += np.atleast_1d(after / before).tolist()
            if witness is None and _really_differ(old, new, point):
                witness = _witness(point, before, after)
    is_steady = bool(ratios) and np.allclose(ratios, ratios[0], rtol=1e-9, atol=0)
    if witness and not is_steady:
        return Comparison("different", witness)
    from regcalc.expr.algebra import constant_ratio

    ratio = constant_ratio(old, new, ratios[0] if witness else 1.0, positive, single)
    if witness or ratio not in (None, 1.0):
        return Comparison("different", witness, ratio)
    return Comparison("equivalent" if ratio == 1.0 else "undecided")


def _compare_conditions(old: Expr, new: Expr, positive: set[str]) -> Comparison | None:
    names = tree.symbols(old, new)
    found = itertools.chain(
        *(logic.points_where([(old, truth), (new, not truth)], positive) for truth in (True, False))
    )
    tried = 0
    with contextlib.suppress(logic.TooHardError, RecursionError, OverflowError):
        for tried, exact in enumerate(itertools.islice(found, _POINTS), 1):  # noqa: B007
            point: _Point = {name: np.float64(exact.get(name, 1)) for name in names}
            with contextlib.suppress(NoValueError):
                before, after = evaluate(old, point), evaluate(new, point)
                if np.any(before != after):
                    return Comparison("different", _witness(point, before, after))
        if not tried:
            return Comparison("equivalent")
    return None


def _witness(point: _Point, before: Value, after: Value) -> Witness:
    return Witness({name: v.tolist() for name, v in point.items()}, before.tolist(), after.tolist())


def _outside_series(formula: Expr) -> set[str]:
    """The symbols that stand in no function of a series."""
    calls = [n for n in tree.walk(formula) if isinstance(n, Call) and shape_of(n) != "each"]
    return set(tree.symbols(formula)) - set(tree.symbols(*calls))


def _points(
    names: Mapping[str, Expr], symbols: Mapping[str, Quantity], single: set[str], positive: set[str]
) -> Iterator[_Point]:
    """Near typical values first, since those are the points that a reader can picture."""
    chance = random.Random(0)

    def value(name: str, attempt: int) -> Value:
        quantity = symbols.get(name)
        if isinstance(names[name], tree.Is) or (quantity and quantity.unit == "flag"):
            return np.float64(chance.random() < 0.5)
        typical = np.array(quantity.typical or 1 if quantity else 1, dtype=float)
        if not typical.any() or attempt % 3 == 2:
            typical = np.ones_like(typical) * (10.0 ** chance.randint(-2, 3) if attempt > 20 else 1)
        may_vary = not (quantity and quantity.spec.shape == "single")
        is_series = name not in single or (may_vary and attempt > 40 and attempt % 2)
        size = typical.size if typical.ndim and attempt < 10 else _SAMPLES
        spread = [chance.uniform(0.7, 1.3) if attempt or is_series else 1.0 for _ in range(size)]
        if typical.ndim and attempt < 10 and is_series:
            return np.asarray(typical * spread[0], dtype=np.float64)
        sign = -1 if attempt > 10 and name not in positive and chance.random() < 0.3 else 1
        numbers = [float(f"{sign * typical.mean() * factor:.4g}") for factor in spread]
        return np.sort(numbers) if is_series else np.float64(numbers[0])

    for attempt in range(_POINTS):
        yield {name: value(name, attempt) for name in names}


def _really_differ(old: Expr, new: Expr, point: _Point) -> bool:
    """A true difference stays as the point is nudged and the precision raised; noise does not."""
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
                again = np.abs(compile_formula(new)(finer) - compile_formula(old)(finer))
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
