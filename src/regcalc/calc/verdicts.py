"""A whole test: the procedure's results, and a verdict on each requirement."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from regcalc.calc import notices
from regcalc.calc.evaluator import Evaluator
from regcalc.calc.missing import MissingInputs
from regcalc.calc.plan import Node, Step
from regcalc.calc.planner import Planner
from regcalc.calc.results import Assessment, Clause, Limit, Verdict
from regcalc.calc.situation import Scope, Situation
from regcalc.errors import CalculationError, InputError, Notice
from regcalc.expr import tree
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Call, Compare, Expr, Is, Symbol
from regcalc.records.data import Inputs
from regcalc.rulebook.definitions import Definition
from regcalc.wording import figure, listing

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


@dataclass(frozen=True)
class _Case:
    """A requirement at one place: the test, a run or a calibration."""

    id: str
    name: str
    missing_inputs: MissingInputs
    scope: Scope


def assess(evaluator: Evaluator, *, strict: bool = False) -> Assessment:
    planner, text = evaluator.planner, evaluator.text
    procedure = planner.situation.procedure
    runs = evaluator.inputs.runs
    if procedure and procedure.runs and len(runs) > 1 and not set(runs) <= set(procedure.runs):
        raise InputError(f"this test's runs are {listing(procedure.runs)}, not {listing(runs)}.")

    def planned(templates: list[str], run: str | None) -> dict[str, Node]:
        nodes = {name: planner.plan(name, Scope(run)) for name in text.expand_names(templates)}
        return {name: node for name, node in nodes.items() if node}

    whole = planned(procedure.results, None) if procedure else {}
    by_run = {run: planned(procedure.run_results, run) if procedure else {} for run in runs}
    judged = judge_all(evaluator)
    verdicts = sorted((verdict for verdict, _ in judged), key=lambda verdict: not verdict.is_limit)
    if not (whole or any(by_run.values()) or any(node for _, node in judged)):
        targets = text.expand_names(procedure.results)[:1] if procedure else []
        raise MissingInputs(planner).error(targets) if targets else InputError("nothing to assess.")
    if procedure and runs and (absent := [run for run in procedure.runs if run not in runs]):
        message = (
            f"Without the {listing(absent)} run there is no weighted result, and no verdict on it."
        )
        evaluator.notes.append(Notice("single-run", message))
    fields = evaluator.conclude(whole, by_run, [node for _, node in judged if node], strict=strict)
    return Assessment(**fields, verdicts=tuple(verdicts), title=evaluator.inputs.title)


def judge_all(evaluator: Evaluator) -> list[tuple[Verdict, Node | None]]:
    return [each for case in _cases(evaluator) if (each := _judge(evaluator, case))]


def _cases(evaluator: Evaluator) -> Iterator[_Case]:
    inputs, text = evaluator.inputs, evaluator.text
    missing_inputs = MissingInputs(evaluator.planner)
    calibrations = {
        name: MissingInputs(
            Planner(Situation(text, Inputs({**inputs.values, **values}), evaluator.chosen))
        )
        for name, values in inputs.calibrations.items()
    }
    only_calibrations = calibrations and not inputs.runs and not inputs.values
    for name, (definition, *_) in text.definitions_for.items():
        if definition.spec.kind != "requirement":
            continue
        if definition.spec.per == "calibration" and calibrations:
            for each, own in calibrations.items():
                yield _Case(f"{each}.{name}", name, own, Scope())
        elif definition.spec.per == "run" and len(inputs.runs) > 1:
            yield from (
                _Case(f"{run}.{name}", name, missing_inputs, Scope(run)) for run in inputs.runs
            )
        elif not only_calibrations:
            yield _Case(name, name, missing_inputs, Scope())


def _judge(evaluator: Evaluator, case: _Case) -> tuple[Verdict, Node | None] | None:
    """None where the requirement does not apply."""
    planner, scope = case.missing_inputs.planner, case.scope
    definition = next(planner.situation.methods(case.name, scope), None)
    if definition is None or _has_no_limit(definition, planner.situation, scope):
        return None
    node = planner.plan(case.name, scope)
    rule = node.definition.rule if isinstance(node, Step) else definition.rule
    verdict = Verdict(case.id, "not-evaluated", rule.title, rule.cite, bool(definition.spec.limit))
    if node is None:
        route = case.missing_inputs.of([case.name], scope)
        for lack in route.lacks:
            for own in evaluator.text.definitions_for.get(lack.symbol or "", [])[:1]:
                if own.row is not None and "gives none" in lack.meaning:
                    evaluator.notes += notices.about_a_rule(evaluator.text, own.rule)
        return replace(verdict, lacks=tuple(route.names)), None
    if not isinstance(node, Step):
        raise InputError(f"{case.name} is a verdict, which cannot be given. Remove it.")
    try:
        holds = bool(np.all(evaluator.execution.value(node)))
    except CalculationError as error:
        evaluator.notes.append(Notice("not-calculable", f"{case.id} is not evaluated. {error}"))
        return replace(verdict, lacks=(str(error),)), None
    clauses = tuple(_clauses(evaluator, node, node.definition.expr))
    if definition.spec.limit:
        symbols = definition.binding.fill(definition.spec.unrounded or ""), clauses[0].subject
        limit = _limit(evaluator, node, planner, scope, clauses[0])
        verdict = replace(verdict, limit=limit, symbols=symbols)
    return replace(verdict, status="pass" if holds else "fail", clauses=clauses), node


def _has_no_limit(definition: Definition, situation: Situation, scope: Scope) -> bool:
    if not definition.spec.limit:
        return False
    limit = definition.binding.fill(definition.spec.limit)
    return situation.given(limit, scope) is None and not any(situation.methods(limit, scope))


def _limit(
    evaluator: Evaluator, step: Step, planner: Planner, scope: Scope, clause: Clause
) -> Limit:
    def single(template: str | None) -> float:
        node = planner.plan(step.definition.binding.fill(template), scope) if template else None
        value = evaluator.execution.value(node) if node else np.float64(clause.value)
        if value.ndim:
            raise InputError(f"{step.name} needs one result, not a series. Check its inputs.")
        return float(value)

    spec = step.definition.spec
    return Limit(single(spec.unrounded), float(clause.value), single(spec.limit), clause.unit)


def _clauses(evaluator: Evaluator, step: Step, node: Expr) -> Iterator[Clause]:
    node = tree.ungrouped(node)
    if isinstance(node, Binary) and node.operator in ("and", "or"):
        yield from _clauses(evaluator, step, node.left)
        yield from _clauses(evaluator, step, node.right)
        return
    operands = evaluator.execution.operands(step)

    def value(part: Expr) -> np.ndarray[tuple[int, ...], np.dtype[np.float64]]:
        formula = step.definition.in_own_units(part)
        return np.atleast_1d(evaluator.execution.evaluate(step, formula, operands))

    holds = value(node) != 0
    if isinstance(node, Is):
        yield Clause(
            node.choice, step.choices[node.choice], f"is {node.option}", "", bool(holds[0])
        )
    elif not isinstance(node, Compare):
        yield Clause(plain(node), "yes" if holds.all() else "no", "is yes", "", bool(holds.all()))
    else:
        place = 1 if len(node.operands) == 3 else 0
        sides = np.broadcast_arrays(*map(value, node.operands))
        bounds = [side for index, side in enumerate(sides) if index != place]
        distance = np.min([np.abs(sides[place] - bound) for bound in bounds], axis=0)
        worst = np.argmin(np.where(holds, distance, -1 - distance))
        shown = [figure(bound[worst], 6) for bound in bounds]
        sign = _SIGNS.get(node.operators[0], node.operators[0])
        bound = " to ".join(shown) if place else f"{sign} {shown[0]}"
        subject = node.operands[place]
        number = float(sides[place][worst])
        yield Clause(
            plain(subject), number, bound, _unit(step.definition, subject), bool(holds.all())
        )


def _unit(definition: Definition, node: Expr) -> str:
    match tree.ungrouped(node):
        case Symbol(name):
            return definition.takes.get(name) or definition.symbols[name].unit
        case Call("abs" | "min" | "max" | "mean", (first, *_)) | Binary("+" | "-", first):
            return _unit(definition, first)
    return ""
