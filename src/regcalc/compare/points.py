"""Points at which to try two formulas: first those that a real test could have."""

import contextlib
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from regcalc.calc.plan import given_to
from regcalc.calc.trials import typical_values
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.tree import Expr
from regcalc.rulebook.definitions import Definition
from regcalc.rulebook.symbols import Quantity
from regcalc.rulebook.text import Text

Point = dict[str, Value]
POINTS = 60
_SAMPLES = 5


@dataclass(frozen=True)
class Ordinary:
    """The operands at the text's typical operating point; `fixed` are its constants."""

    values: Mapping[str, Value] = field(default_factory=dict)
    fixed: frozenset[str] = frozenset()
    guards: tuple[Expr, ...] = ()  # what the rules refuse to calculate without


def ordinary_values(sides: Sequence[tuple[Text, Definition]]) -> Ordinary:
    """Where both sides have a value, the later one's stands."""
    values, fixed = {}, set()
    for text, definition in sides:
        with contextlib.suppress(RegcalcError):
            trial = typical_values(text).trial(definition)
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
    return Ordinary(values, frozenset(fixed), tuple(guards))


@dataclass(frozen=True)
class Operands:
    """`single` names those that are tried as one number only."""

    names: Mapping[str, Expr]
    symbols: Mapping[str, Quantity]
    ordinary: Ordinary
    single: set[str]

    def usual(self, name: str) -> Value:
        if name in self.ordinary.values:
            return self.ordinary.values[name]
        quantity = self.symbols.get(name)
        if quantity and quantity.typical:
            with contextlib.suppress(ValueError):  # it may be written with a unit
                return np.array(quantity.typical, dtype=float)[()]
        return np.float64(np.mean(self.bounds(name) or 1))

    def bounds(self, name: str) -> tuple[float, float] | None:
        return self.symbols[name].plausible if name in self.symbols else None

    def is_flag(self, name: str) -> bool:
        quantity = self.symbols.get(name)
        return isinstance(self.names[name], tree.Is) or bool(quantity and quantity.unit == "flag")

    def is_possible(self, point: Point) -> bool:
        for name, value in point.items():
            low, high = self._possible_range(name)
            if np.min(value) < low or np.max(value) > high:
                return False
        for guard in self.ordinary.guards:
            with contextlib.suppress(NoValueError):
                if tree.symbols(guard).keys() <= point.keys() and not evaluate(guard, point).all():
                    return False
        return True

    def _possible_range(self, name: str) -> tuple[float, float]:
        """Without a plausible range, what is usually positive is taken to stay so."""
        usual = self.usual(name)
        if name in self.ordinary.fixed:
            return float(np.min(usual)), float(np.max(usual))
        is_positive = name in self.ordinary.values and np.min(usual) > 0
        return self.bounds(name) or (0 if is_positive else -np.inf, np.inf)

    def points(self) -> Iterator[Point]:
        """From the typical point outwards. The last third heeds no range and no constant."""
        chance = random.Random(0)
        for attempt in range(POINTS):
            yield {name: self._value(name, attempt, chance) for name in self.names}

    def _value(self, name: str, attempt: int, chance: random.Random) -> Value:
        if self.is_flag(name):
            return np.float64(chance.random() < 0.5)
        usual, bounds = self.usual(name), self.bounds(name)
        is_wild = attempt >= 2 * POINTS // 3
        if name in self.ordinary.fixed and not is_wild:
            return usual
        if usual.ndim and attempt < 6 and name not in self.single:
            return _short(usual * (chance.uniform(0.9, 1.1) if attempt else 1))
        middle = float(np.mean(usual))
        if attempt >= POINTS // 3 and bounds and not is_wild:
            middle = chance.uniform(*bounds)
        elif attempt >= POINTS // 3:
            is_positive = bounds is not None and bounds[0] > 0
            sign = -1 if not is_positive and chance.random() < 0.3 else 1
            middle = sign * (middle or 1) * 10.0 ** chance.randint(-2, 3)
        elif not middle and attempt > 1:
            middle = bounds[1] / 10 if bounds else 1
        is_series = name not in self.single
        spread = [chance.uniform(0.7, 1.3) if attempt or is_series else 1 for _ in range(_SAMPLES)]
        numbers = _short(np.sort(middle * np.array(spread)) if is_series else middle * spread[0])
        return np.clip(numbers, *bounds) if bounds and not is_wild else numbers


def _short(value: Value | float) -> Value:
    """To four digits, so that a reader can type the point in again."""
    short: Value = np.vectorize(lambda each: float(f"{each:.4g}"))(value)[()]
    return short
