"""Evaluates a whole test under one version: its results, its verdicts and its blockers."""

from collections.abc import Iterator
from dataclasses import dataclass

from regcalc.alignment.mismatches import about_alignment
from regcalc.assessment.blockers import blockers_of
from regcalc.assessment.decide_verdicts import advice_to_check, deciding_inputs, judge_all
from regcalc.assessment.doubts.doubt import Doubt
from regcalc.assessment.doubts.find import find_doubts
from regcalc.assessment.verdict import Verdict, discredits
from regcalc.engine.evaluator import Evaluator, Plan
from regcalc.engine.plan import Given, Node, Scope, in_order
from regcalc.errors import CalculationError, InputError, NoLimitError, Notice, NoticeCode
from regcalc.rulebook.schema.rule_files import Procedure
from regcalc.util.wording import conditions, listing


@dataclass(frozen=True)
class WholeTest:
    """An evaluated test. `nodes` lists all that it depends on, each after its operands."""

    evaluator: Evaluator
    plan: Plan
    nodes: list[Node]
    verdicts: tuple[Verdict, ...]
    blockers: list[Notice]
    doubts: tuple[Doubt, ...]


def whole_test(evaluator: Evaluator) -> WholeTest:
    """Plan the results that the procedure reports, judge the test, and find its blockers."""
    version, run_values = evaluator.version, evaluator.run_values
    procedure = run_values.procedure or Procedure.model_construct()
    if (
        procedure.runs
        and run_values.has_several_runs
        and not {*run_values.runs} <= {*procedure.runs}
    ):
        raise InputError(
            f"this test's runs are {listing(procedure.runs)}, not {listing(run_values.runs)}."
        )

    def planned(names: list[str], run: str | None) -> dict[str, Node]:
        return {n: node for n in names if (node := evaluator.planner.plan(n, Scope(run)))}

    results, of_runs = map(version.expand_names, (procedure.results, procedure.run_results))
    plan = Plan(planned(results, None), {run: planned(of_runs, run) for run in run_values.runs})
    for run, own in plan.by_run.items():  # a result that is given for one run is that run's
        given = planned([name for name in results if name in evaluator.inputs.runs[run]], run)
        own |= {
            n: g for n, g in given.items() if isinstance(g, Given) and g is not plan.whole.get(n)
        }
    judgements = judge_all(evaluator)
    is_discredited = any(discredits(each.verdict) for each in judgements)
    not_calculable = (
        list(_drop_incalculable_results(evaluator, plan))
        if is_discredited or procedure.stands_alone
        else []
    )
    nodes = in_order([*plan.roots, *(node for each in judgements for node in each.nodes)])
    if not nodes and not any(each.has_no_value for each in judgements):
        _check_kind_is_stated(evaluator)
        raise evaluator.finder.error(results[:1]) if results else InputError("nothing to assess.")
    blockers = list(dict.fromkeys([*blockers_of(evaluator, judgements, nodes), *not_calculable]))
    late, too_late = about_alignment(evaluator, {n.name for n in nodes if isinstance(n, Given)})
    found = find_doubts(evaluator, judgements, too_late)
    in_doubt = {each.channel for each in found.doubts}
    unsuspected = (each for each in deciding_inputs(judgements) if each.name not in in_doubt)
    nodes = in_order([*nodes, *advice_to_check(evaluator, unsuspected)])
    plan.notices += [*blockers, *(notice for each in judgements for notice in each.notices)]
    plan.notices += [*late, *found.notices]
    verdicts = tuple(each.verdict for each in found.judgements)
    return WholeTest(evaluator, plan, nodes, verdicts, blockers, found.doubts)


def _check_kind_is_stated(evaluator: Evaluator) -> None:
    """Raise an error if the data belong to another kind of test, whose choice was not stated."""
    version, given = evaluator.version, set(evaluator.inputs.names)

    def taken_by(procedure: Procedure) -> frozenset[str]:
        return version.upstream(version.expand_names(procedure.results))

    usual = (each for each in version.procedures if not each.stands_alone)
    spare = given.difference(version.symbols.choices, *map(taken_by, usual))
    for other in version.procedures:
        is_open = other.stands_alone and given.isdisjoint(other.when)
        if is_open and (own := sorted(spare & taken_by(other))):
            raise InputError(
                f"this test gives {listing(own, most=4)}, so state under `values` that "
                f"{conditions(other.when)}."
            )


def _drop_incalculable_results(evaluator: Evaluator, plan: Plan) -> Iterator[Notice]:
    """Drop the results that cannot be calculated, and yield one notice for each cause.

    This lets a void test still be reported, as far as it goes.
    """
    causes: dict[str, tuple[str, list[str]]] = {}
    for results in (plan.whole, *plan.by_run.values()):
        for name, node in list(results.items()):
            try:
                evaluator.execution.value(node)
            except CalculationError as error:
                del results[name]
                if not isinstance(error, NoLimitError):
                    fault = str(error).partition(": ")[2]  # without the rule that met it
                    causes.setdefault(fault or str(error), (str(error), []))[1].append(name)
    for cause, names in causes.values():
        yield Notice(NoticeCode.NOT_CALCULABLE, f"There is no {listing(names, 'or')}. {cause}")
