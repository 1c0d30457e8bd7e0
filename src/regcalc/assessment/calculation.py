"""Carries out an evaluator's plan, and collects the results in a Calculation."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from regcalc.assessment import blockers
from regcalc.assessment.results import (
    Calculation,
    Deferred,
    ExplainedStep,
    Result,
    RuleUsed,
    summary,
)
from regcalc.engine import notices
from regcalc.engine.evaluator import Evaluator, Plan
from regcalc.engine.plan import Node, Step, in_order
from regcalc.errors import Notice, NoticeCode, RegcalcError
from regcalc.expr.plain import plain
from regcalc.rulebook.consolidate.own_names import about_a_number
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.versions.corrections import corrected_version, has_known_fault


def calculate(evaluator: Evaluator, words: Sequence[str], *, strict: bool = False) -> Calculation:
    """Calculate the targets as published, and with corrections if a known fault affects them."""
    published, version = as_published(evaluator, words, strict=strict), evaluator.version
    if not has_known_fault(version, (version.rules[rule.id] for rule in published.rules)):
        return published
    other = Evaluator(corrected_version(version), evaluator.inputs, evaluator.use)
    try:
        corrected = as_published(other, words)
    except RegcalcError as error:
        notice = Notice(NoticeCode.CORRECTED, f"{other.version.named} gives no result: {error}")
        return replace(published, notices=(*published.notices, notice))
    return replace(published, corrected=corrected) if moved(published, corrected) else published


def as_published(
    evaluator: Evaluator, words: Sequence[str], *, strict: bool = False
) -> Calculation:
    """Calculate the targets under the evaluator's version, without any corrections."""
    evaluator.check_given()
    plan = evaluator.plan(evaluator.targets(words))
    plan.notices += [each for word in words for each in about_a_number(evaluator.version, word)]
    nodes = in_order(plan.roots)
    if any(isinstance(node, Step) and node.definition.runs_read for node in nodes):
        plan.notices += blockers.same_recording(evaluator, nodes)
    return build_calculation(evaluator, plan, nodes, strict=strict)


def build_calculation(
    evaluator: Evaluator, plan: Plan, nodes: Sequence[Node], *, strict: bool
) -> Calculation:
    """Calculate a plan and gather its notices. `nodes` include those that verdicts depend on."""
    version, execution = evaluator.version, evaluator.execution
    steps = [node for node in nodes if isinstance(node, Step)]
    definitions = [step.definition for step in steps]
    rules = notices.rules_of(definitions)
    if strict:
        notices.refuse_unconfirmed(version, definitions)

    def results(planned: Mapping[str, Node]) -> dict[str, Result]:
        return {name: result_of(evaluator, name, node) for name, node in planned.items()}

    whole, runs = results(plan.whole), {run: results(each) for run, each in plan.by_run.items()}
    methods = (*evaluator.use, *evaluator.inputs.use)
    all_notices = [
        *version.notices,
        *(notice for name in methods for notice in about_a_number(version, name)),
        *plan.notices,
        *blockers.shared_by_runs(nodes),
        *notices.about_the_data(version, nodes),
        *notices.about_the_results(execution, steps),
        *notices.about_advice(execution, steps),
        *notices.about_unused_methods(evaluator.chosen, rules),
        *notices.about_unused(evaluator.run_values, nodes),
        *notices.about_the_law(version, definitions),
    ]
    asked = (n for n in plan.roots if isinstance(n, Step) and not n.definition.rule.is_advice)
    required = (step for step in asked if step.definition.spec.gets_verdict)
    return Calculation(
        version=version.id,
        version_name=version.named,
        results=whole,
        runs=runs,
        rules=tuple(map(_rule_used, rules)),
        notices=tuple(dict.fromkeys(all_notices)),
        unmet=tuple(node.name for node in required if not execution.value(node).all()),
        corrected=None,
        input_hashes=evaluator.inputs.hashes,
        _fingerprint=Deferred(lambda: version.fingerprint),
        _steps=Deferred(
            lambda: tuple(_explained_step(evaluator, s) for s in steps if not s.waits_for)
        ),
    )


def result_of(evaluator: Evaluator, name: str, node: Node) -> Result:
    return Result.of(evaluator.execution.value(node), evaluator.version.symbols[name].unit)


def moved(before: Calculation, after: Calculation) -> list[tuple[str | None, str]]:
    """Return the run (None for the whole test) and name of each result that differs."""
    places: Iterable[tuple[str | None, Mapping[str, Result], Mapping[str, Result]]] = [
        (None, before.results, after.results),
        *((run, results, after.runs.get(run, {})) for run, results in before.runs.items()),
    ]
    return [
        (run, name)
        for run, old, new in places
        for name in old
        if name in new and not _is_same(old[name], new[name])
    ]


def _is_same(old: Result, new: Result) -> bool:
    is_alike = np.shape(old.value) == np.shape(new.value)
    return is_alike and np.allclose(old.value, new.value, rtol=1e-12, atol=0)


def _explained_step(evaluator: Evaluator, step: Step) -> ExplainedStep:
    """Describe a step for `--explain`, with the operands' values put into its formula."""
    definition, execution = step.definition, evaluator.execution
    operands = execution.operands(step)
    numbers = {
        name: summary(execution.evaluate(step, definition.in_formula_units(name), operands))
        for name in step.operands
        if 0 < operands[name].size <= 6
    }
    remarks = [f"{choice} is {option}" for choice, option in step.choices.items()]
    remarks += [
        f"{name} in {unit}"
        for name, unit in definition.takes.items()
        if unit != definition.symbols[name].unit
    ]
    if definition.gives:
        remarks.append(f"the formula gives {definition.gives}")
    if definition.spec.method:
        remarks.append(f"method: {definition.spec.method}")
    if step.feedback:
        remarks.append("a loop, solved by repeated substitution")
    remarks += [f"{n} is {node.name}" for n, node in step.operands.items() if node.name != n]
    is_one_of_several = len(step.runs) == 1 and evaluator.run_values.has_several_runs
    return ExplainedStep(
        symbol=step.name,
        rule=_rule_used(definition.rule),
        title=definition.rule.title,
        formula=plain(definition.expr),
        numbers=plain(definition.expr, numbers),
        result=result_of(evaluator, step.name, step),
        run=next(iter(step.runs)) if is_one_of_several else None,
        remarks=("; ".join(remarks),) if remarks else (),
    )


def _rule_used(rule: Rule) -> RuleUsed:
    return RuleUsed(rule.id, rule.cite, rule.evidence, rule.origin)
