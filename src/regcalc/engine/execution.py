"""Carrying out a plan."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from regcalc.engine.axis_check import SeriesAxis, along
from regcalc.engine.plan import Given, Node, Step, loop_body
from regcalc.errors import (
    BarredError,
    CalculationError,
    InputError,
    NoLimitError,
    Notice,
    NoticeCode,
    UndecidedError,
)
from regcalc.expr import functions, tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.signatures import curves_in
from regcalc.expr.tree import Expr
from regcalc.inputs.input_values import ONLY_RUN
from regcalc.rulebook.model.rules import OWN_CHECK
from regcalc.rulebook.schema.rule_kinds import Guard
from regcalc.util.wording import counted, figure, listing, with_unit


class Execution:
    """`times` gives the times of a run's samples, if it has any, for messages."""

    def __init__(self, times: Callable[[str | None], Value | None] = lambda _: None) -> None:
        self.values: dict[Node, Value] = {}
        self.warnings: dict[Step, list[Notice]] = {}
        self.heeds_guards = True
        self._along: dict[Node, SeriesAxis | None] = {}
        self._times = times

    def value(self, node: Node) -> Value:
        if node not in self.values:
            if isinstance(node, Given):
                self.values[node] = node.input_value.reading.value
                self._along[node] = (
                    SeriesAxis(node.name, node.input_value.axis) if node.is_series else None
                )
            elif isinstance(node, Step):
                self.values[node] = self._solve(node) if node.feedback else self._apply(node)
        return self.values[node]

    def operands(self, step: Step) -> dict[str, Value]:
        constants = {name: np.float64(truth) for name, truth in step.constants.items()}
        return {**constants, **{name: self.value(node) for name, node in step.operands.items()}}

    def _apply(self, step: Step) -> Value:
        definition, operands = step.definition, self.operands(step)
        self.warnings[step] = []
        self._along[step] = self.along(step, definition.expr)
        after = [each for each in step.checks if definition.defines in tree.symbols(each[1])]
        self._guard(step, [each for each in step.checks if each not in after], operands)
        result = self.evaluate(step, step.formula, operands)
        self._guard(step, after, {**operands, definition.defines: result})
        self.warnings[step] += _repeated_points(step, operands)
        return result

    def along(self, step: Step, formula: Expr) -> SeriesAxis | None:
        """The axis of a formula over a step's calculated operands, which must fit each other."""
        operands = {name: self._along.get(node) for name, node in step.operands.items()}
        try:
            return along(formula, operands) if any(operands.values()) else None
        except InputError as error:
            raise InputError(f"{self.subject(step)}: {error}") from None

    def _guard(
        self, step: Step, checks: Sequence[tuple[Guard, Expr]], operands: dict[str, Value]
    ) -> None:
        for guard, condition in checks if self.heeds_guards else ():
            if np.all(holds := self.evaluate(step, condition, operands)):
                continue
            message = step.definition.binding.fill(guard.message)
            if (guard.nature or step.definition.rule.nature) == "safeguard":
                message += f" ({OWN_CHECK})"
            if guard.means == "undecided":
                raise UndecidedError(f"{self.subject(step)}: {message}.", message)
            if guard.means or not guard.warn:
                fault = CalculationError if tree.symbols(condition) else BarredError
                raise (NoLimitError if guard.means else fault)(f"{self.subject(step)}: {message}.")
            code = NoticeCode.OUT_OF_RANGE
            if (guard, condition) in step.definition.fallback_guards:
                share = f"{np.sum(holds == 0):,} of {counted(holds.size, 'sample')}"
                code, message = NoticeCode.FALLBACK, f"in {share} {message}"
            self.warnings[step].append(Notice(code, f"{self.subject(step)}: {message}."))

    def _solve(self, closing: Step) -> Value:
        body = loop_body(closing)

        def update(estimate: Value) -> Value:
            assert closing.feedback is not None
            for step in body:
                self.values.pop(step, None)
            self.values[closing.feedback] = estimate
            return self._apply(closing)

        try:
            solution: Value = functions.settle(update, np.float64(closing.definition.spec.start))
        except functions.ArgumentError as error:
            raise CalculationError(f"{self.subject(closing)}: {error}. Check its inputs.") from None
        return solution

    def evaluate(self, step: Step, formula: Expr, operands: dict[str, Value]) -> Value:
        try:
            may_be_empty = formula is step.formula and step.definition.may_be_empty
            return evaluate(formula, operands, may_be_empty=may_be_empty)
        except NoValueError as fault:
            where = ""
            if fault.sample is not None:
                where = f" at sample {fault.sample + 1:,}"
                times = self._times(next(iter(step.runs)) if len(step.runs) == 1 else None)
                if times is not None and times.size == fault.samples:
                    where = f" at t = {figure(times.flat[fault.sample], 10)} s"
            message = f"{self.subject(step)}{where}: {fault.reason}."
            symbols = step.definition.symbols
            there = [
                f"{name} = {with_unit(figure(value.flat[index]), symbols[name].unit)}"
                for name, value in operands.items()
                if name in step.operands and (not value.ndim or 0 < value.size == fault.samples)
                for index in [fault.sample or 0 if value.ndim else 0]
            ]
            givens = (each for each in step.operands.values() if isinstance(each, Given))
            columns = [
                f"{g.name} ({g.input_value.origin})" for g in givens if g.input_value.is_column
            ]
            remedy = ", ".join(there) or listing(columns) or "its inputs"
            raise CalculationError(f"{message} Check {remedy}.") from None

    def subject(self, step: Step) -> str:
        is_named = len(step.runs) == 1 and ONLY_RUN not in step.runs
        run = f" in run `{next(iter(step.runs))}`" if is_named else ""
        return f"{step.name} by {step.definition.label}{run}"


def _repeated_points(step: Step, operands: dict[str, Value]) -> Iterator[Notice]:
    for xs, ys in curves_in(step.formula):
        node = step.operands.get(xs)
        if not (isinstance(node, Given) and np.size(operands[xs]) == np.size(operands[ys])):
            continue
        points = np.unique(operands[xs] + 1j * operands[ys])
        if points.size > np.unique(operands[xs]).size:
            message = (
                f"{node.input_value.origin}: {xs} repeats with different {ys}. Such points are "
                "averaged, or at an end of the curve taken as a step."
            )
            yield Notice(NoticeCode.RESAMPLED, message)
