"""Points at which to try two formulas: first those that a real test could have."""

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
    """The operands at the text's typical operating point; `fixed` are its constants."""

    values: Mapping[str, Value] = field(default_factory=dict)
    fixed: frozenset[str] = frozenset()
    guards: tuple[Expr, ...] = ()  # what the rules refuse to calculate without


def ordinary_values(sides: Sequence[tuple[ConsolidatedVersion, Definition]]) -> TypicalInputs:
    """Where both sides have a value, the later one's stands."""
    values, fixed = {}, set()
    for version, definition in sides:
        with contextlib.suppress(RegcalcError):
            trial = typical_values(version).trial(definition)
            for name in definition.needs:
                with contextlib.suppress(RegcalcError):
                    if node := trial.node(name):
                        values[name] = trial.evaluator.execution.value(node)
                        fixed |= set() if given_to([node]) else {name}
    guards = (
        condition
        for _, definition in sides
        for guard, condition in definition.guards
        if not (guard.warn or guard.when or guard.series_only or definition.takes)
    )
    return TypicalInputs(values, frozenset(fixed), tuple(guards))


@dataclass(frozen=True)
class Operand:
    """`is_ordinary` if it has its value from the typical point; a single one is never a series."""

    name: str
    numbers: float | tuple[float, ...]
    bounds: tuple[float, float] | None
    is_positive: bool
    is_flag: bool
    is_single: bool
    is_ordinary: bool
    is_fixed: bool

    @cached_property
    def usual(self) -> Value:
        usual: Value = np.array(self.numbers, dtype=float)[()]
        return usual

    @cached_property
    def possible_range(self) -> tuple[float, float]:
        """Without a plausible range, what is usually positive is taken to stay so."""
        least, most = float(np.min(self.usual)), float(np.max(self.usual))
        if self.is_fixed:
            return least, most
        return self.bounds or (0 if self.is_ordinary and least > 0 else -np.inf, np.inf)

    @cached_property
    def _mean(self) -> float:
        return float(np.mean(self.usual))

    def value(self, attempt: int, chance: random.Random) -> Value:
        if self.is_flag:
            return np.float64(chance.random() < 0.5)
        usual, bounds, middle = self.usual, self.bounds, self._mean
        is_wild, is_series = attempt >= 2 * POINTS // 3, not self.is_single
        if self.is_fixed and not is_wild:
            return usual
        if usual.ndim and attempt < 6 and is_series:
            return _short(usual * (chance.uniform(0.9, 1.1) if attempt else 1))
        if attempt >= POINTS // 3 and bounds and not is_wild:
            middle = chance.uniform(*bounds)
        elif attempt >= POINTS // 3:
            sign = -1 if not self.is_positive and chance.random() < 0.3 else 1
            middle = sign * (middle or 1) * 10.0 ** chance.randint(-2, 3)
        elif not middle and attempt > 1:
            middle = bounds[1] / 10 if bounds else 1
        spread = [chance.uniform(0.7, 1.3) if attempt or is_series else 1 for _ in range(_SAMPLES)]
        numbers = _short(np.sort(middle * np.array(spread)) if is_series else middle * spread[0])
        return np.clip(numbers, *bounds) if bounds and not is_wild else numbers


@dataclass(frozen=True)
class Operands:
    """All that a comparison knows beside its two formulas."""

    each: tuple[Operand, ...]
    guards: tuple[Expr, ...]

    @classmethod
    def of(
        cls,
        names: Mapping[str, Expr],
        symbols: Mapping[str, SymbolInfo],
        ordinary: TypicalInputs,
        single: Collection[str],
    ) -> "Operands":
        def operand(name: str, quantity: SymbolInfo | None) -> Operand:
            usual = ordinary.values[name] if name in ordinary.values else _typical(quantity)
            return Operand(
                name,
                tuple(np.ravel(usual).tolist()) if usual.ndim else float(usual),
                quantity.plausible if quantity else None,
                bool(quantity and quantity.is_positive),
                isinstance(names[name], tree.Is) or bool(quantity and quantity.unit == "flag"),
                name in single,
                name in ordinary.values,
                name in ordinary.fixed,
            )

        return cls(tuple(operand(name, symbols.get(name)) for name in names), ordinary.guards)

    @cached_property
    def named(self) -> dict[str, Operand]:
        return {operand.name: operand for operand in self.each}

    @cached_property
    def positive(self) -> set[str]:
        return {each.name for each in self.each if each.is_positive}

    def is_possible(self, point: Point) -> bool:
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
        """From the typical point outwards. The last third heeds no range and no constant."""
        chance = random.Random(0)
        for attempt in range(POINTS):
            yield {each.name: each.value(attempt, chance) for each in self.each}


def _typical(quantity: SymbolInfo | None) -> Value:
    if quantity and quantity.typical:
        with contextlib.suppress(ValueError):  # it may be written with a unit
            typical: Value = np.array(quantity.typical, dtype=float)[()]
            return typical
    return np.float64(np.mean((quantity and quantity.plausible) or 1))


def _short(value: Value | float) -> Value:
    """To four digits, so that a reader can type the point in again."""
    numbers = [float(f"{each:.4g}") for each in np.ravel(value).tolist()]
    short: Value = np.array(numbers).reshape(np.shape(value))[()]
    return short
