"""Writes out a limit that depends on a value which was not given."""

import numpy as np

from regcalc import units
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import TEST, Scope
from regcalc.engine.planner import check_chain
from regcalc.expr import tree
from regcalc.expr.evaluation import evaluate
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Compare, Expr, Group, Symbol
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.util.wording import figure, shown_unit, with_unit

_BOUNDS = {"<": "below", "<=": "at most", ">": "above", ">=": "at least"}
_MIRRORED = str.maketrans("<>", "><")


def number_text(value: float) -> str:
    """Write a calculated limit as the rules write theirs, such as 410 or 6.0e11."""
    digits, _, exponent = figure(value).partition("e")
    if not exponent:
        return digits
    return f"{digits if '.' in digits else digits + '.0'}e{int(exponent)}"


class OpenFormula:
    """A limit's formula, with every figure put in that is known.

    `value` is set if the result is the same whatever the missing values are. `condition` says when
    the limit applies, if that depends on them.
    """

    def __init__(self, evaluator: Evaluator, name: str, unit: str) -> None:
        self._evaluator, self._symbols, self._unit = evaluator, evaluator.version.symbols, unit
        self._own_unit = self._symbols[name].unit
        self._known: dict[str, float] = {}
        self._shown: dict[str, str] = {}
        self._conditions: list[Expr] = []
        self._is_converted = False
        self.rules: list[Rule] = []
        formula = self._expanded(name, TEST, 0)
        self.missing = [n for n in tree.symbols(formula, *self._conditions) if n in self._symbols]
        self.text = self._written(formula)
        if self._is_converted and shown_unit(self._own_unit):
            self.text += f", in {self._own_unit}"
        self.condition = " and ".join(map(self._solved, self._conditions)) or None
        line = self._line(formula)
        self.value = float(figure(self._converted(line[1]), 12)) if line and not line[0] else None

    def _converted(self, value: float) -> float:
        return units.convert(value, self._own_unit, self._unit)

    def _expanded(self, name: str, scope: Scope, depth: int, is_bare: bool = False) -> Expr:
        """Return a symbol's formula in terms of known figures and of what must be measured."""
        check_chain(name, depth)
        planner, symbol = self._evaluator.planner, self._symbols[name]
        if (node := planner.plan(name, scope)) and not node.is_series:
            key, value = f"#{len(self._known)}", float(self._evaluator.execution.value(node))
            self._known[key] = value
            if is_bare:
                self._shown[key] = number_text(value)
            elif symbol.unit == self._own_unit:
                self._shown[key] = with_unit(number_text(self._converted(value)), self._unit)
            else:
                self._shown[key] = with_unit(number_text(value), symbol.unit)
            return Symbol(key)
        definition = next(iter(planner.methods.to_try(name, scope)), None)
        if definition is None or symbol.spec.measured or definition.spec.start:
            return Symbol(name)
        self.rules.append(definition.rule)
        for guard, check in definition.guards:
            if guard.means == "no limit" and planner.methods.holds(guard.when, scope):
                self._conditions.append(self._put_in(definition, check, scope, depth, is_bare))
        return self._put_in(definition, definition.formula, scope, depth, is_bare)

    def _put_in(
        self, definition: Definition, formula: Expr, scope: Scope, depth: int, is_bare: bool
    ) -> Expr:
        # A formula that converts units is true only of bare numbers in the symbols' own units.
        is_bare = is_bare or bool(definition.gives or definition.takes)

        def operand(part: Expr) -> Expr:
            if not isinstance(part, Symbol) or part.name not in definition.needs:
                return part
            inner = scope.of_operand(definition, part.name)
            return self._expanded(part.name, inner, depth + 1, is_bare)

        self._is_converted |= is_bare
        return tree.rewrite(formula, operand)

    def _line(self, formula: Expr) -> tuple[float, float] | None:
        """Return a formula's slope and intercept, if it is linear in the one missing value."""
        if tree.symbols(formula).keys() <= self._known.keys():
            known = {key: np.float64(value) for key, value in self._known.items()}
            return 0.0, float(evaluate(formula, known))
        match formula:
            case Symbol(name) if self.missing == [name]:
                return 1.0, 0.0
            case Group(inner):
                return self._line(inner)
            case Binary(sign, left, right) if (p := self._line(left)) and (q := self._line(right)):
                if sign in "+-":
                    way = 1 if sign == "+" else -1
                    return p[0] + way * q[0], p[1] + way * q[1]
                if sign == "*" and not (p[0] and q[0]):
                    return p[0] * q[1] + q[0] * p[1], p[1] * q[1]
                if sign == "/" and q[1] and not q[0]:
                    return p[0] / q[1], p[1] / q[1]
        return None

    def _solved(self, condition: Expr) -> str:
        """Return a condition as a bound on the missing value, or else as it is written."""
        match condition:
            case Compare((sign,), (left, right)) if sign in _BOUNDS:
                line = self._line(Binary("-", left, right))
                if line and line[0]:
                    name, bound = self.missing[0], number_text(-line[1] / line[0])
                    words = _BOUNDS[sign if line[0] > 0 else sign.translate(_MIRRORED)]
                    return f"{name} is {words} {with_unit(bound, self._symbols[name].unit)}"
        return self._written(condition)

    def _written(self, formula: Expr) -> str:
        return plain(formula, self._shown, units=True).replace("*", "×")
