"""The points at which two formulas are compared, starting with realistic ones."""

import contextlib
import random
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from regcalc.engine.example_runner import typical_values
from regcalc.engine.plan import given_to
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.tree import Expr
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.model.version import ConsolidatedVersion

Point = dict[str, Value]
POINTS = 60
_SAMPLES = 5


@dataclass(frozen=True)
class TypicalInputs:
    """The operands' values at a version's typical operating point. `fixed` names the constants."""

    values: Mapping[str, Value] = field(default_factory=dict)
    fixed: frozenset[str] = frozenset()
    guards: tuple[Expr, ...] = ()  # conditions that the rules' inputs must meet


def ordinary_values(sides: Sequence[tuple[ConsolidatedVersion, Definition]]) -> TypicalInputs:
    """Return typical values for the definitions' operands. A later definition's values win."""
    values, fixed = {}, set()
    for version, definition in sides:
        with contextlib.suppress(RegcalcError):
            trial = typical_values(version).trial(definition)
            for name in definition.needs:
                with contextlib.suppress(RegcalcError):
                    if node := trial.node(name):
                        values[name] = trial.evaluator.execution.value(node)
                        if not given_to([node]):
                            fixed.add(name)
    guards = (
        condition
        for _, definition in sides
        for guard, condition in definition.guards
        if not (guard.warn or guard.when or guard.series_only or definition.takes)
    )
    return TypicalInputs(values, frozenset(fixed), tuple(guards))


@dataclass(frozen=True)
class Operand:
    """One operand of the compared formulas, with what is known about its values.

    `is_typical` is true if `numbers` come from the typical operating point. An operand that
    `is_single` is never a time series, and one that `is_fixed` is a constant of the regulation.
    """

    name: str
    numbers: float | tuple[float, ...]
    bounds: tuple[float, float] | None
    is_positive: bool
    is_flag: bool
    is_single: bool
    is_typical: bool
    is_fixed: bool

    @cached_property
    def usual(self) -> Value:
        usual: Value = np.array(self.numbers, dtype=float)[()]
        return usual

    @cached_property
    def possible_range(self) -> tuple[float, float]:
        """Return the values that a test could have.

        Without a plausible range, an operand that is typically positive is assumed to stay
        positive.
        """
        least, most = float(np.min(self.usual)), float(np.max(self.usual))
        if self.is_fixed:
            return least, most
        return self.bounds or (0 if self.is_typical and least > 0 else -np.inf, np.inf)

    @cached_property
    def _mean(self) -> float:
        return float(np.mean(self.usual))

    def value(self, attempt: int, chance: random.Random) -> Value:
        """Return the value for one attempt. Later attempts stray further from the usual value."""
        if self.is_flag:
            return np.float64(chance.random() < 0.5)
        usual, bounds, middle = self.usual, self.bounds, self._mean
        is_wild, is_series = attempt >= 2 * POINTS // 3, not self.is_single
        if self.is_fixed and not is_wild:
            return usual
        if usual.ndim and attempt < 6 and is_series:
            return _rounded(usual * (chance.uniform(0.9, 1.1) if attempt else 1))
        if attempt >= POINTS // 3 and bounds and not is_wild:
            middle = chance.uniform(*bounds)
        elif attempt >= POINTS // 3:
            sign = -1 if not self.is_positive and chance.random() < 0.3 else 1
            middle = sign * (middle or 1) * 10.0 ** chance.randint(-2, 3)
        elif not middle and attempt > 1:
            middle = bounds[1] / 10 if bounds else 1
        spread = [chance.uniform(0.7, 1.3) if attempt or is_series else 1 for _ in range(_SAMPLES)]
        numbers = _rounded(np.sort(middle * np.array(spread)) if is_series else middle * spread[0])
        return np.clip(numbers, *bounds) if bounds and not is_wild else numbers


@dataclass(frozen=True)
class Operands:
    """The operands of two formulas, and the guards that their values must satisfy."""

    each: tuple[Operand, ...]
    guards: tuple[Expr, ...]

    @classmethod
    def of(
        cls,
        names: Mapping[str, Expr],
        symbols: Mapping[str, SymbolInfo],
        typical_inputs: TypicalInputs,
        single: Collection[str],
    ) -> "Operands":
        def operand(name: str, quantity: SymbolInfo | None) -> Operand:
            usual = (
                typical_inputs.values[name] if name in typical_inputs.values else _typical(quantity)
            )
            is_option = isinstance(names[name], tree.Is)
            return Operand(
                name=name,
                numbers=tuple(np.ravel(usual).tolist()) if usual.ndim else float(usual),
                bounds=quantity.plausible if quantity else None,
                is_positive=bool(quantity and quantity.is_positive),
                is_flag=is_option or bool(quantity and quantity.unit == "flag"),
                is_single=name in single,
                is_typical=name in typical_inputs.values,
                is_fixed=name in typical_inputs.fixed,
            )

        return cls(tuple(operand(name, symbols.get(name)) for name in names), typical_inputs.guards)

    @cached_property
    def named(self) -> dict[str, Operand]:
        return {operand.name: operand for operand in self.each}

    @cached_property
    def positive(self) -> set[str]:
        return {each.name for each in self.each if each.is_positive}

    def is_possible(self, point: Point) -> bool:
        """Return whether a real test could have these values."""
        for name, value in point.items():
            low, high = self.named[name].possible_range
            if value.min() < low or value.max() > high:
                return False
        for guard in self.guards:
            with contextlib.suppress(NoValueError):
                if tree.symbols(guard).keys() <= point.keys() and not evaluate(guard, point).all():
                    return False
        return True

    def points(self) -> Iterator[Point]:
        """Yield points from the typical one outwards.

        The last third ignores ranges and constants.
        """
        chance = random.Random(0)
        for attempt in range(POINTS):
            yield {each.name: each.value(attempt, chance) for each in self.each}


def _typical(quantity: SymbolInfo | None) -> Value:
    if quantity and quantity.typical:
        with contextlib.suppress(ValueError):  # it may be written with a unit
            typical: Value = np.array(quantity.typical, dtype=float)[()]
            return typical
    return np.float64(np.mean((quantity and quantity.plausible) or 1))


def _rounded(value: Value | float) -> Value:
    """Round to four digits, so that a reader can type the point in again."""
    numbers = [float(f"{each:.4g}") for each in np.ravel(value).tolist()]
    short: Value = np.array(numbers).reshape(np.shape(value))[()]
    return short
