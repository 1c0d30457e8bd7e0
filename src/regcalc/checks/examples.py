"""The check that rules reproduce their worked examples."""

from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from regcalc import units
from regcalc.assessment.results import summary
from regcalc.checks.closeness import is_close
from regcalc.checks.findings import Finding
from regcalc.engine.example_runner import TypicalValues
from regcalc.errors import CalculationError
from regcalc.expr.evaluation import Value
from regcalc.inputs.input_values import InputValue
from regcalc.inputs.typed_values import digits_and_unit, read_values, tolerance
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.schema.fields import Written
from regcalc.rulebook.schema.rule_kinds import Example

_LEAST_TOLERANCE = 1e-6
_FEWEST_ROUNDED_DIGITS = 3  # half a unit of 0.4 or of 20 would let most faults through
_JUST_OVER_HALF = 0.500001  # a tie may have been rounded either way


def check_examples(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    if not typical.version.definitions_of[rule.id]:
        return
    for example in rule.examples:
        if fault := _fault(typical, rule, example):
            message = f"the worked example ({example.source}) fails: {fault}."
            yield Finding.of("example", rule, message, rule.formula)


def _fault(typical: TypicalValues, rule: Rule, example: Example) -> str | None:
    """Say why an example fails, or return None if the rule reproduces it."""
    trial, step = typical.example_step(rule, example)
    if step is None:
        return "it does not give all the inputs that the rule needs"
    try:
        found = trial.evaluator.execution.value(step)
    except CalculationError as error:
        return str(error).rstrip(".")
    symbols = typical.version.symbols
    input_value = read_values({step.name: example.result}, symbols)[step.name]
    assert isinstance(input_value, InputValue)
    stated = input_value.reading
    rounding = 0.0 if example.within else _rounding(example.result, stated.unit, symbols[step.name])
    if is_close(found, stated.value, tolerance(example.within, _LEAST_TOLERANCE), rounding):
        return None
    return f"{step.name} is {summary(found)}, not {summary(stated.value)}"


def _rounding(result: Written, unit: str, quantity: SymbolInfo) -> Value:
    """Return how far rounding may have moved each number of a result, in the symbol's own unit."""
    if isinstance(result, str):
        is_list = result.lstrip().startswith("[")
        result = result.partition("[")[2].partition("]")[0].split(",") if is_list else [result]
    factor = 1 if unit == quantity.unit else units.conversion(unit, quantity.unit)[0]
    halves = [0.0 if n.strip() in quantity.spec.marks else _half_a_unit(n) for n in result]
    return np.array([half * float(factor) for half in halves], dtype=np.float64)


def _half_a_unit(amount: str) -> float:
    """Return half a unit of the last written digit, or 0 if the number has too few digits.

    The zeros at the end of a whole number do not count as significant.
    """
    number = digits_and_unit(amount)[0]
    _, digits, exponent = Decimal(number).as_tuple()
    significant = digits if "." in number else Decimal(number).normalize().as_tuple().digits
    is_rounded = len(significant) >= _FEWEST_ROUNDED_DIGITS
    return _JUST_OVER_HALF * 10.0 ** int(exponent) if is_rounded else 0.0
