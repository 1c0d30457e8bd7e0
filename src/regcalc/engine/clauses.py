"""Judges a requirement clause by clause.

One false clause then fails the requirement, even if the inputs of its other clauses are missing.
"""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from regcalc import units
from regcalc.engine.execution import Execution
from regcalc.engine.plan import Given, Node, Step
from regcalc.errors import CalculationError, InputError, RegcalcError
from regcalc.expr import tree
from regcalc.expr.evaluation import Value
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Call, Compare, Expr, Is, Symbol, Unary
from regcalc.rulebook.model.definitions import Definition
from regcalc.util.wording import figure, with_unit

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FALSE, _UNKNOWN, _TRUE = 0.0, 0.5, 1.0  # `and` takes the minimum, and `or` the maximum


@dataclass(frozen=True)
class Clause:
    """One comparison in a requirement. For a time series, `value` is the worst sample."""

    subject: str
    value: float | str
    bound: str
    unit: str
    holds: bool
    as_given: str | None = None  # the value in the unit that the user wrote, if that is another

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str) else figure(self.value, 6)
        return f"{self.subject} = {with_unit(value, self.unit)} ({self.bound})"

    def against(self, label: str) -> str:
        """Return the clause for use in a sentence, with a label and a unit on its bound."""
        value = self.value if isinstance(self.value, str) else figure(self.value, 6)
        bound = with_unit(self.bound.removeprefix("is "), self.unit)
        found = ", which is ".join(filter(None, [self.as_given, with_unit(value, self.unit)]))
        return f"{self.subject} = {found} ({label}: {bound})"


@dataclass(frozen=True)
class Bound:
    """A result and the bound that it is compared with, which may be a multiple of its limit."""

    subject: str
    result: Value
    bound: Value
    unit: str
    is_minimum: bool


class Condition:
    """The condition of a requirement, evaluated as far as the available operands allow."""

    def __init__(self, execution: Execution, step: Step) -> None:
        self.execution, self.step = execution, step
        self.known: list[Node] = []
        self._values: dict[str, Value] = {n: np.float64(v) for n, v in step.constants.items()}
        for name, node in step.operands.items():
            with contextlib.suppress(CalculationError, InputError):
                self._values[name] = execution.value(node)
                self.known.append(node)

    @property
    def holds(self) -> bool | None:
        """Return whether the condition is met, or None if that depends on an unknown value."""
        try:
            truth = np.min(self._truth(self.step.definition.expr))
        except ValueError:  # its clauses are series of different lengths
            return None
        if truth == _TRUE and not self.step.guards:  # an unchecked guard may forbid a pass
            return True
        return False if truth == _FALSE else None

    @property
    def clauses(self) -> tuple[Clause, ...]:
        """Return the clauses that can be evaluated."""
        return tuple(self._clauses(self.step.definition.expr))

    @property
    def counted_samples(self) -> Value | None:
        """Mark the samples at which the first condition inside a `sum` or a `mean` holds."""
        calls = (node for node in tree.walk(self.step.definition.expr) if isinstance(node, Call))
        inner = (p for c in calls if c.function in ("sum", "mean") for p in tree.walk(c))
        condition = next(filter(_is_condition, inner), None)
        samples: Value | None = None if condition is None else self._value(condition)
        return samples

    def held_to(self, limit: str) -> Bound | None:
        """Return the first comparison between a result and a bound that uses this limit."""
        nodes = tree.walk(self.step.definition.expr)
        for link in (each for node in nodes if isinstance(node, Compare) for each in _links(node)):
            (operator,), (result, bound) = link.operators, link.operands
            is_minimum = operator in (">", ">=")
            if limit in tree.symbols(result):
                result, bound, is_minimum = bound, result, not is_minimum
            if limit in tree.symbols(bound):
                unit = _unit(self.step.definition, result)
                return Bound(
                    plain(result), self._value(result), self._value(bound), unit, is_minimum
                )
        return None

    def _value(self, part: Expr) -> Any:
        """Return the value of part of the formula, or None if it cannot be calculated."""
        if not tree.symbols(part).keys() <= self._values.keys():
            return None
        if self.step not in self.execution.values:  # or else the whole formula's axes are checked
            self.execution.along(self.step, part)
        formula = self.step.definition.in_own_units(part)
        with contextlib.suppress(CalculationError):
            return np.atleast_1d(self.execution.evaluate(self.step, formula, self._values))
        return None

    def _truth(self, node: Expr) -> Any:
        """Evaluate a condition in three-valued logic: false, unknown or true for each sample."""
        match node := tree.ungrouped(node):
            case Binary("and" | "or" as operator, left, right):
                combined = np.minimum if operator == "and" else np.maximum
                return combined(self._truth(left), self._truth(right))
            case Unary("not", operand):
                return _TRUE - self._truth(operand)
            case Compare(operators) if len(operators) > 1:
                return reduce(np.minimum, map(self._truth, _links(node)))
        value = self._value(node)
        return _UNKNOWN if value is None else (value != 0).astype(float)

    def _clauses(self, node: Expr) -> Iterator[Clause]:
        node = tree.ungrouped(node)
        if isinstance(node, Binary) and node.operator in ("and", "or"):
            yield from self._clauses(node.left)
            yield from self._clauses(node.right)
        elif (value := self._value(node)) is None:
            if isinstance(node, Compare) and len(node.operators) > 1:
                yield from (clause for link in _links(node) for clause in self._clauses(link))
        elif isinstance(node, Is):
            option = self.step.choices[node.choice]
            yield Clause(node.choice, option, f"is {node.option}", "", bool(value.all()))
        elif isinstance(node, Compare):
            yield self._comparison(node, value != 0)
        else:
            yield Clause(
                plain(node), "yes" if value.all() else "no", "is yes", "", bool(value.all())
            )

    def _comparison(self, node: Compare, holds: Any) -> Clause:
        """Describe a comparison at the sample that fails by most, or comes nearest to failing."""
        subject_index = 1 if len(node.operands) == 3 else 0
        sides = np.broadcast_arrays(*map(self._value, node.operands))
        bounds = [side for index, side in enumerate(sides) if index != subject_index]
        distance = np.min([np.abs(sides[subject_index] - bound) for bound in bounds], axis=0)
        worst = np.argmin(np.where(holds, distance, -1 - distance))
        shown = [figure(bound[worst], 6) for bound in bounds]
        sign = _SIGNS.get(node.operators[0], node.operators[0])
        bound = " to ".join(shown) if subject_index else f"{sign} {shown[0]}"
        subject = node.operands[subject_index]
        unit = _unit(self.step.definition, subject)
        value = float(sides[subject_index][worst])
        as_given = None if holds.all() else self._as_given(subject, value, unit)
        return Clause(plain(subject), value, bound, unit, bool(holds.all()), as_given)

    def _as_given(self, subject: Expr, value: float, unit: str) -> str | None:
        node = self.step.operands.get(subject.name) if isinstance(subject, Symbol) else None
        if isinstance(node, Given) and (written := node.input_value.reading.unit) != unit:
            with contextlib.suppress(RegcalcError):
                return with_unit(figure(units.convert(value, unit, written), 6), written)
        return None


def _is_condition(node: Expr) -> bool:
    return isinstance(node, Compare) or (
        isinstance(node, Binary) and node.operator in ("and", "or")
    )


def _links(chain: Compare) -> list[Compare]:
    """Split a chain such as `a < b < c` into `a < b` and `b < c`."""
    pairs = zip(chain.operators, chain.operands, chain.operands[1:], strict=False)
    return [Compare((operator,), (left, right)) for operator, left, right in pairs]


def _unit(definition: Definition, node: Expr) -> str:
    """Return the unit of an expression where it is evident, and otherwise an empty string."""
    match tree.ungrouped(node):
        case Symbol(name):
            return definition.takes.get(name) or definition.symbols[name].unit
        case Call("abs" | "min" | "max" | "mean", (first, *_)) | Binary("+" | "-", first):
            return _unit(definition, first)
    return ""
