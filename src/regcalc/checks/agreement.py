"""Checks that rules agree: a rule with its inverse, and the methods for a symbol."""

import contextlib
import statistics
from collections.abc import Iterator

import numpy as np

from regcalc.assessment.results import summary
from regcalc.checks.closeness import is_close
from regcalc.checks.findings import Finding
from regcalc.engine.example_runner import Trial, TypicalValues
from regcalc.errors import CalculationError
from regcalc.expr.evaluation import Value
from regcalc.inputs.input_values import InputValue, Reading
from regcalc.inputs.typed_values import tolerance
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import Calculating


def check_inverse(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    """Check that a rule undoes the one that it `inverts`, at typical inputs."""
    inverted = rule.spec.inverts if isinstance(rule.spec, Calculating) else None
    others = typical.version.matching(inverted) if inverted else []
    for other in others:
        inverse = typical.version.definitions_of[rule.id][0]
        forward = typical.version.definitions_of[other.id][0]
        with contextlib.suppress(CalculationError):
            outward = typical.trial(forward)
            start, middle = outward.value(inverse.defines), outward.value(forward.defines)
            if start is None or middle is None:
                continue
            values = {
                k: v for k, v in outward.evaluator.inputs.values.items() if k != inverse.defines
            }
            values[forward.defines] = _input_value(forward.defines, middle, forward.unit)
            end = Trial(typical.version, values, rule).value(inverse.defines)
            if end is not None and not is_close(start, end, (1e-5, 0.0)):
                trip = f"{inverse.defines} = {summary(start)} comes back as {summary(end)}"
                yield Finding.of("inverse", rule, f"it does not invert {other.label}: {trip}.")


def _input_value(name: str, value: Value, unit: str) -> InputValue:
    return InputValue(name, "calculated", bool(value.ndim), lambda: Reading(value, unit))


def check_methods(typical: TypicalValues) -> Iterator[Finding]:
    """Check that the methods for a symbol agree as closely as its `methods_agree` asks.

    Each is compared with the median result. If there are two, the second is compared with the
    first.
    """
    for name, definitions in typical.version.definitions_for.items():
        within = typical.version.symbols[name].spec.methods_agree
        if not within:
            continue
        results: dict[Definition, float] = {}
        for definition in definitions:
            if all(
                typical.values.get(c, options[0]) in options
                for c, options in definition.when.items()
            ):
                with contextlib.suppress(CalculationError):
                    if (value := typical.trial(definition).value(name)) is not None:
                        results[definition] = float(np.mean(value))
        for definition, own in results.items():
            middle = statistics.median_low(results.values())
            if len(results) == 2:
                middle = next(iter(results.values()))
            if not is_close(np.float64(own), np.float64(middle), tolerance(within, 0.0)):
                other = next(each for each, value in results.items() if value == middle)
                message = (
                    f"at typical inputs it gives {name} = {summary(own)}, and {other.label} gives "
                    f"{summary(middle)}; they should agree within {within}."
                )
                yield Finding.of("methods", definition.rule, message, definition.rule.formula)
