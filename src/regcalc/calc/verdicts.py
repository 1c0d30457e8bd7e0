"""A whole test: the procedure's results, and a verdict on each requirement."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from regcalc.calc import notices
from regcalc.calc.missing import Shortfall
from regcalc.calc.plan import Node, Step
from regcalc.calc.planner import Planner
from regcalc.calc.results import Assessment, Clause, Limit, Verdict
from regcalc.calc.session import Session
from regcalc.calc.situation import Scope, Situation
from regcalc.errors import CalculationError, InputError, Notice
from regcalc.expr import tree
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Call, Compare, Expr, Is, Symbol
from regcalc.records.data import Inputs
from regcalc.rulebook.rules import Rule
from regcalc.wording import figure, listing

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


@dataclass(frozen=True)
class _Case:
    """A requirement at one place: the test, a run or a calibration."""

    id: str
    name: str
    shortfall: Shortfall
    scope: Scope


def assess(session: Session, *, strict: bool = False) -> Assessment:
    planner, text = session.planner, session.text
    procedure = planner.situation.procedure
    runs = session.inputs.runs
    if procedure and procedure.runs and len(runs) > 1 and not set(runs) <= set(procedure.runs):
        raise InputError(f"this test's runs are {listing(procedure.runs)}, not {listing(runs)}.")

    def planned(templates: list[str], run: str | None) -> dict[str, Node]:
        nodes = {name: planner.plan(name, Scope(run)) for name in text.expand_names(templates)}
        return {name: node for name, node in nodes.items() if node}

    whole = planned(procedure.results, None) if procedure else {}
    by_run = {run: planned(procedure.run_results, run) if procedure else {} for run in runs}
    judged = judge_all(session)
    verdicts = sorted((verdict for verdict, _ in judged), key=lambda verdict: not verdict.is_limit)
    if not (whole or any(by_run.values()) or any(node for _, node in judged)):
        targets = text.expand_names(procedure.results)[:1] if procedure else []
        raise Shortfall(planner).error(targets) if targets else InputError("nothing to assess.")
    if procedure and runs and (absent := [run for run in procedure.runs if run not in runs]):
        message = (
            f"Without the {listing(absent)} run there is no weighted result, and no verdict on it."
        )
        session.notes.append(Notice("single-run", message))
    fields = session.conclude(whole, by_run, [node for _, node in judged if node], strict=strict)
    return Assessment(**fields, verdicts=tuple(verdicts), title=session.inputs.title)


def judge_all(session: Session) -> list[tuple[Verdict, Node | None]]:
    return [each for case in _cases(session) if (each := _judge(session, case))]


def _cases(session: Session) -> Iterator[_Case]:
    inputs, text = session.inputs, session.text
    shortfall = Shortfall(session.planner)
    calibrations = {
        name: Shortfall(
            Planner(Situation(text, Inputs({**inputs.values, **values}), session.chosen))
        )
        for name, values in inputs.calibrations.items()
    }
    only_calibrations = calibrations and not inputs.runs and not inputs.values
    for name, (rule, *_) in text.rules_for.items():
        if rule.item.kind != "requirement":
            continue
        if rule.item.per == "calibration" and calibrations:
            for each, own in calibrations.items():
                yield _Case(f"{each}.{name}", name, own, Scope())
        elif rule.item.per == "run" and len(inputs.runs) > 1:
            yield from (_Case(f"{run}.{name}", name, shortfall, Scope(run)) for run in inputs.runs)
        elif not only_calibrations:
            yield _Case(name, name, shortfall, Scope())


def _judge(session: Session, case: _Case) -> tuple[Verdict, Node | None] | None:
    """None where the requirement does not apply."""
    planner, scope = case.shortfall.planner, case.scope
    rule = next(planner.situation.methods(case.name, scope), None)
    if rule is None or _has_no_limit(rule, planner.situation, scope):
        return None
    node = planner.plan(case.name, scope)
    entry = node.rule.entry if isinstance(node, Step) else rule.entry
    verdict = Verdict(case.id, "not-evaluated", entry.title, entry.cite, bool(rule.item.limit))
    if node is None:
        route = case.shortfall.of([case.name], scope)
        for lack in route.lacks:
            for own in session.text.rules_for.get(lack.symbol or "", [])[:1]:
                if own.row is not None and "gives none" in lack.meaning:
                    session.notes += notices.about_a_rule(session.law.book, session.text, own.entry)
        return replace(verdict, lacks=tuple(route.names)), None
    if not isinstance(node, Step):
        raise InputError(f"{case.name} is a verdict, which cannot be given. Remove it.")
    try:
        holds = bool(np.all(session.execution.value(node)))
    except CalculationError as error:
        session.notes.append(Notice("not-calculable", f"{case.id} is not evaluated. {error}"))
        return replace(verdict, lacks=(str(error),)), None
    clauses = tuple(_clauses(session, node, node.rule.expr))
    if rule.item.limit:
        symbols = rule.binding.fill(rule.item.unrounded or ""), clauses[0].subject
        limit = _limit(session, node, planner, scope, clauses[0])
        verdict = replace(verdict, limit=limit, symbols=symbols)
    return replace(verdict, status="pass" if holds else "fail", clauses=clauses), node


def _has_no_limit(rule: Rule, situation: Situation, scope: Scope) -> bool:
    if not rule.item.limit:
        return False
    limit = rule.binding.fill(rule.item.limit)
    return situation.given(limit, scope) is None and not any(situation.methods(limit, scope))


def _limit(session: Session, step: Step, planner: Planner, scope: Scope, clause: Clause) -> Limit:
    def single(template: str | None) -> float:
        node = planner.plan(step.rule.binding.fill(template), scope) if template else None
        value = session.execution.value(node) if node else np.float64(clause.value)
        if value.ndim:
            raise InputError(f"{step.name} needs one result, not a series. Check its inputs.")
        return float(value)

    item = step.rule.item
    return Limit(single(item.unrounded), float(clause.value), single(item.limit), clause.unit)


def _clauses(session: Session, step: Step, node: Expr) -> Iterator[Clause]:
    node = tree.ungrouped(node)
    if isinstance(node, Binary) and node.operator in ("and", "or"):
        yield from _clauses(session, step, node.left)
        yield from _clauses(session, step, node.right)
        return
    operands = session.execution.operands(step)

    def value(part: Expr) -> np.ndarray[tuple[int, ...], np.dtype[np.float64]]:
        formula = step.rule.in_own_units(part)
        return np.atleast_1d(session.execution.evaluate(step, formula, operands))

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
        yield Clause(plain(subject), number, bound, _unit(step.rule, subject), bool(holds.all()))


def _unit(rule: Rule, node: Expr) -> str:
    match tree.ungrouped(node):
        case Symbol(name):
            return rule.takes.get(name) or rule.symbols[name].unit
        case Call("abs" | "min" | "max" | "mean", (first, *_)) | Binary("+" | "-", first):
            return _unit(rule, first)
    return ""
