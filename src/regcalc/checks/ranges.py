"""The check for rules that give no value, or an implausible one, at typical inputs."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from regcalc.assessment.results import summary
from regcalc.checks.conditions import check_conditions
from regcalc.checks.findings import Finding
from regcalc.engine.example_runner import Trial, TypicalValues
from regcalc.engine.plan import Step, given_to, in_order, steps_of
from regcalc.errors import CalculationError, InputError
from regcalc.expr.evaluation import Value
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.util.wording import with_unit


def check_ranges(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    """Yield a finding for each faulty cell of a table, or one for all the members of a template."""
    for row in typical.rows_of(rule):
        for definition, fault in _faults(typical, row):
            where = f"in row {definition.row}, " if definition.by else ""
            yield Finding.at("range", definition, where + fault)
            if rule.formula:
                break


def _faults(typical: TypicalValues, alike: list[Definition]) -> Iterator[tuple[Definition, str]]:
    """Yield each definition that fails, with the reason.

    A sum needs samples, so what fails at a single point is also tried on a steady recording.
    """
    trial = cache(lambda values: values.trial(alike[0]))
    for definition in alike:
        fault = None
        for values in (typical, typical.recorded):
            try:
                value = _value(trial(values), definition.defines)
            except (CalculationError, InputError) as error:
                fault = f"it has no value at typical inputs: {error}"
                continue
            if value is not None:
                fault = _implausibility(definition, value)
                break
        if fault:
            yield definition, fault


def _value(trial: Trial, name: str) -> Value | None:
    """Return the rule's value, or None if the typical values cannot test the rule."""
    step = trial.node(name)
    if not isinstance(step, Step) or not _has_sound_operands(trial, step):
        return None
    watched = (node for node in given_to([step]) if node.name in step.definition.watches)
    if step.definition.watches and not any(node.is_series for node in watched):
        return None  # a safeguard watches only what is given as a series
    return trial.evaluator.execution.value(step)


def _implausibility(definition: Definition, value: Value) -> str | None:
    bounds = definition.symbols[definition.defines].plausible
    if bounds is None or _is_within(value, bounds):
        return None
    found = f"{definition.defines} is {with_unit(summary(value), definition.unit)}"
    return f"{found} at typical inputs, where {bounds[0]:g} to {bounds[1]:g} is plausible."


def _is_within(value: Value, bounds: tuple[float, float]) -> bool:
    return bool(np.all((bounds[0] - 1e-9 <= value) & (value <= bounds[1] + 1e-9)))


def _has_sound_operands(trial: Trial, step: Step) -> bool:
    """Return whether a step's operands are sound. A fault in one is reported at its own rule."""
    outside_loops = [node for node in in_order(step.operands.values()) if not node.waits_for]
    try:
        values = {node: trial.evaluator.execution.value(node) for node in outside_loops}
    except (CalculationError, InputError):
        return False
    operands = {name: values[node] for name, node in step.operands.items() if node in values}
    # A typical recording need not have a sample for each row of a table of the law.
    reads_a_column = any(isinstance(each.definition.written, tuple) for each in steps_of([step]))
    if reads_a_column and len({each.size for each in operands.values() if each.ndim}) > 1:
        return False
    nowhere_true = [
        step.operands[n] for n, each in operands.items() if each.ndim and not each.any()
    ]
    version = trial.evaluator.version
    if any(any(check_conditions(version, each.definition.rule)) for each in steps_of(nowhere_true)):
        return False
    return all(
        _is_within(value, bounds)
        for name, value in operands.items()
        if (bounds := step.definition.symbols[name].plausible)
    )
