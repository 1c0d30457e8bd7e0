"""Decides whether the regulation sets the limit that a requirement needs."""

import contextlib

from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import Scope
from regcalc.errors import CalculationError, NoLimitError
from regcalc.expr.tree import Symbol
from regcalc.rulebook.model.definitions import Definition


def lacks_its_limit(evaluator: Evaluator, definition: Definition, scope: Scope) -> bool:
    """Return whether a requirement does not apply, because no limit is set for this case."""
    return any(_is_not_set(evaluator, name, scope) for name in definition.needed_limits)


def _is_not_set(evaluator: Evaluator, limit: str, scope: Scope) -> bool:
    if node := evaluator.planner.plan(limit, scope):
        with contextlib.suppress(CalculationError):  # which the verdict will report
            try:
                evaluator.execution.value(node)
            except NoLimitError:
                return True
        return False
    return _has_no_rule(evaluator, limit, scope, ())


def _has_no_rule(
    evaluator: Evaluator, name: str, scope: Scope, within: tuple[tuple[str, Scope], ...]
) -> bool:
    """Return whether no rule sets a limit in this scope.

    A limit that merely equals another limit is unset if that one is. One that equals a missing
    input is set, and only lacks that input.
    """
    methods = evaluator.planner.methods
    if (name, scope) in within or methods.given(name, scope) is not None:
        return False
    definitions = list(methods.applicable(name, scope))
    if not definitions:
        return not within or name in evaluator.version.limits
    return all(
        isinstance(other := each.expr, Symbol)
        and _has_no_rule(
            evaluator, other.name, scope.of_operand(each, other.name), (*within, (name, scope))
        )
        for each in definitions
    )
