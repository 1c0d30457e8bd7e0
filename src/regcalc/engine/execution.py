"""Calculates the values of the nodes in a plan."""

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
from regcalc.expr.tree import Expr
from regcalc.inputs.input_values import ONLY_RUN
from regcalc.rulebook.model.rules import OWN_CHECK
from regcalc.rulebook.schema.rule_kinds import Guard
from regcalc.util.wording import counted, figure, listing, with_unit


class Execution:
    """Calculates each node once, and keeps its value and its warnings.

    `times` returns the sample times of a run, if it has any, so that an error can say when it
    arose.
    """

    def __init__(self, times: Callable[[str | None], Value | None] = lambda _: None) -> None:
        self.values: dict[Node, Value] = {}
        self.warnings: dict[Step, list[Notice]] = {}
        self.heeds_guards = True
        self._axes: dict[Node, SeriesAxis | None] = {}
        self._times = times

    def value(self, node: Node) -> Value:
        if node not in self.values:
            if isinstance(node, Given):
                self.values[node] = node.input_value.reading.value
                self._axes[node] = (
                    SeriesAxis(node.name, node.input_value.axis) if node.is_series else None
                )
            elif isinstance(node, Step):
                self.values[node] = self._solve_loop(node) if node.feedback else self._apply(node)
        return self.values[node]

    def operands(self, step: Step) -> dict[str, Value]:
        constants = {name: np.float64(truth) for name, truth in step.constants.items()}
        return {**constants, **{name: self.value(node) for name, node in step.operands.items()}}

    def _apply(self, step: Step) -> Value:
        """Calculate one step. Guards that mention its result are checked last, the rest first."""
        definition, operands = step.definition, self.operands(step)
        self.warnings[step] = []
        self._axes[step] = self.along(step, definition.expr)
        after = [each for each in step.checks if definition.defines in tree.symbols(each[1])]
        self._check_guards(step, [each for each in step.checks if each not in after], operands)
        result = self.evaluate(step, step.formula, operands)
        self._check_guards(step, after, {**operands, definition.defines: result})
        self.warnings[step] += _repeated_points(step, operands)
        return result

    def along(self, step: Step, formula: Expr) -> SeriesAxis | None:
        """Return the axis of a formula's result. Raise an error if its operands' axes differ."""
        operands = {name: self._axes.get(node) for name, node in step.operands.items()}
        try:
            return along(formula, operands) if any(operands.values()) else None
        except InputError as error:
            raise InputError(f"{self.subject(step)}: {error}") from None

    def _check_guards(
        self, step: Step, checks: Sequence[tuple[Guard, Expr]], operands: dict[str, Value]
    ) -> None:
        """Check a step's guards, and raise an error or record a warning for each that fails."""
        if not self.heeds_guards:
            return
        for guard, condition in checks:
            if np.all(holds := self.evaluate(step, condition, operands)):
                continue
            message = step.definition.binding.fill(guard.message)
            if (guard.nature or step.definition.rule.nature) == "safeguard":
                message += f" ({OWN_CHECK})"
            if guard.means == "undecided":
                raise UndecidedError(f"{self.subject(step)}: {message}.", message)
            if guard.means:
                raise NoLimitError(f"{self.subject(step)}: {message}.")
            if not guard.warn:
                fault = CalculationError if tree.symbols(condition) else BarredError
                raise fault(f"{self.subject(step)}: {message}.")
            code = NoticeCode.OUT_OF_RANGE
            if (guard, condition) in step.definition.fallback_guards:
                share = f"{np.sum(holds == 0):,} of {counted(holds.size, 'sample')}"
                code, message = NoticeCode.FALLBACK, f"in {share} {message}"
            self.warnings[step].append(Notice(code, f"{self.subject(step)}: {message}."))

    def _solve_loop(self, closing: Step) -> Value:
        """Solve a loop by iteration, starting from the `start` value of its closing step."""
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
        """Evaluate a formula of a step. If it has no value, say where and with which operands."""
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
            at_fault = []
            for name, value in operands.items():
                if name in step.operands and (not value.ndim or 0 < value.size == fault.samples):
                    index = (fault.sample or 0) if value.ndim else 0
                    shown = with_unit(figure(value.flat[index]), symbols[name].unit)
                    at_fault.append(f"{name} = {shown}")
            givens = (each for each in step.operands.values() if isinstance(each, Given))
            columns = [
                f"{g.name} ({g.input_value.origin})" for g in givens if g.input_value.is_column
            ]
            remedy = ", ".join(at_fault) or listing(columns) or "its inputs"
            raise CalculationError(f"{message} Check {remedy}.") from None

    def subject(self, step: Step) -> str:
        """Name a step for a message: its symbol, its rule, and its run if it has just one."""
        is_named = len(step.runs) == 1 and ONLY_RUN not in step.runs
        run = f" in run `{next(iter(step.runs))}`" if is_named else ""
        return f"{step.name} by {step.definition.label}{run}"


def _repeated_points(step: Step, operands: dict[str, Value]) -> Iterator[Notice]:
    """Yield a notice for each given curve that has different y values at the same x."""
    for xs, ys in step.definition.curves:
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
