"""Rules against the physics and the worked examples that are stated beside them."""

import contextlib
import statistics
from collections.abc import Iterator

import numpy as np

from regcalc.calc.plan import Step
from regcalc.calc.trials import Trial, TypicalValues
from regcalc.checks.findings import Finding
from regcalc.errors import CalculationError
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Compare, Expr
from regcalc.present.results import summary
from regcalc.records.data import Datum, Reading
from regcalc.records.values import read_values, tolerance
from regcalc.rulebook.definitions import Definition
from regcalc.rulebook.kinds import Calculating, Physics
from regcalc.rulebook.rules import Rule
from regcalc.wording import listing, with_unit


def _is_close(a: Value, b: Value, allowed: tuple[float, float]) -> bool:
    if a.ndim and b.ndim and a.shape != b.shape:
        return False
    slack = allowed[0] * np.maximum(np.abs(a), np.abs(b)) + allowed[1]
    is_zero = (a == 0) | (b == 0)
    return bool(np.all(np.abs(a - b) <= slack + 1e-12 * is_zero))


def _one_of_each_case(typical: TypicalValues, rule: Rule) -> list[Definition]:
    return list(
        {
            definition.row: definition
            for definition in reversed(typical.text.definitions_of[rule.id])
        }.values()
    )


def check_laws(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    for law in rule.spec.physics if isinstance(rule.spec, Calculating) else ():
        for definition in _one_of_each_case(typical, rule):
            if fault := _breach(typical.trial(definition, law.given), law):
                row = f" (row {definition.row})" if definition.row and definition.by else ""
                message = f"against physics ({law.because}){row}: {fault}."
                yield Finding.of("physics", rule, message, rule.formula)
                break


def _breach(trial: Trial, law: Physics) -> str | None:
    statement = parse(law.that)
    try:
        known = {
            name: trial.value(name)
            for name in tree.symbols(statement)
            if name in trial.evaluator.text.symbols
        }
        values = {name: value for name, value in known.items() if value is not None}
        if lacking := tree.symbols(statement).keys() - values.keys():
            return (
                f"{listing(sorted(lacking))} cannot be calculated from typical and `given` values"
            )
        clauses = (clause for _, clause in tree.chain(statement, "and"))
        return next(filter(None, (_failure(each, values, law) for each in clauses)), None)
    except (CalculationError, NoValueError) as error:
        return str(error).rstrip(".")


def _failure(clause: Expr, values: dict[str, Value], law: Physics) -> str | None:
    if isinstance(clause, Compare) and clause.operators == ("==",):
        left, right = (evaluate(side, values) for side in clause.operands)
        if _is_close(left, right, tolerance(law.within, 1e-9)):
            return None
        return f"`{plain(clause.operands[0])}` is {summary(left)}, and should be {summary(right)}"
    return None if np.all(evaluate(clause, values)) else f"`{plain(clause)}` does not hold"


def check_ranges(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    trials: dict[str | None, Trial] = {}
    for definition in typical.text.definitions_of[rule.id]:
        bounds = definition.symbols[definition.defines].plausible
        if bounds is None:
            continue
        if definition.row not in trials:
            trials[definition.row] = typical.trial(definition)
        trial = trials[definition.row]
        step = trial.node(definition.defines)
        if not isinstance(step, Step) or not _has_sound_operands(trial, step):
            continue
        try:
            value = trial.evaluator.execution.value(step)
        except CalculationError as error:
            yield Finding.of("range", rule, f"it has no value at typical inputs: {error}")
            return
        if np.min(value) < bounds[0] - 1e-9 or np.max(value) > bounds[1] + 1e-9:
            found = f"{step.name} is {with_unit(summary(value), definition.unit)} at typical inputs"
            message = f"{found}, where {bounds[0]:g} to {bounds[1]:g} is plausible."
            yield Finding.of("range", rule, message, rule.formula)
            return


def _has_sound_operands(trial: Trial, step: Step) -> bool:
    """A fault further up is reported there, not at every rule below it."""
    try:
        operands = trial.evaluator.execution.operands(step)
    except CalculationError:
        return False
    ranges = {name: step.definition.symbols[name].plausible for name in step.operands}
    return all(
        bounds[0] <= np.min(operands[name]) and np.max(operands[name]) <= bounds[1]
        for name, bounds in ranges.items()
        if bounds
    )


def check_inverse(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    inverted = rule.spec.inverts if isinstance(rule.spec, Calculating) else None
    others = typical.text.matching(inverted) if inverted else []
    for other in others:
        back, there = (
            typical.text.definitions_of[rule.id][0],
            typical.text.definitions_of[other.id][0],
        )
        with contextlib.suppress(CalculationError):
            outward = typical.trial(there)
            start, middle = outward.value(back.defines), outward.value(there.defines)
            if start is None or middle is None:
                continue
            values = {k: v for k, v in outward.evaluator.inputs.values.items() if k != back.defines}
            values[there.defines] = _datum(there.defines, middle, there.unit)
            end = Trial(typical.text, values, rule).value(back.defines)
            if end is not None and not _is_close(start, end, (1e-5, 0.0)):
                trip = f"{back.defines} = {summary(start)} comes back as {summary(end)}"
                yield Finding.of("inverse", rule, f"it does not invert {other.label}: {trip}.")


def _datum(name: str, value: Value, unit: str) -> Datum:
    return Datum(name, "calculated", bool(value.ndim), lambda: Reading(value, unit))


def check_methods(typical: TypicalValues) -> Iterator[Finding]:
    """Each method is held to the median result; of two, the second is held to the first."""
    for name, definitions in typical.text.definitions_for.items():
        within = typical.text.symbols[name].spec.methods_agree
        results: dict[Definition, float] = {}
        for definition in definitions if within else ():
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
            if not _is_close(np.float64(own), np.float64(middle), tolerance(within, 0.0)):
                other = next(each for each, value in results.items() if value == middle)
                message = (
                    f"at typical inputs it gives {name} = {summary(own)}, and {other.label} gives "
                    f"{summary(middle)}; they should agree within {within}."
                )
                yield Finding.of("methods", definition.rule, message, definition.rule.formula)


def check_examples(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    for example in rule.examples if typical.text.definitions_of[rule.id] else ():
        trial, step = typical.example_step(rule, example)
        try:
            fault = "its inputs do not suffice"
            if step:
                found = trial.evaluator.execution.value(step)
                datum = read_values({step.name: example.result}, typical.text.symbols)[step.name]
                assert isinstance(datum, Datum)
                if _is_close(found, datum.reading.value, tolerance(example.within, 1e-6)):
                    continue
                fault = f"{step.name} is {summary(found)}, not {summary(datum.reading.value)}"
        except CalculationError as error:
            fault = str(error).rstrip(".")
        message = f"the worked example ({example.source}) fails: {fault}."
        yield Finding.of("example", rule, message, rule.formula)
