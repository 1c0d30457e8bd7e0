"""Finds the blockers: things that prevent a pass, although no single verdict shows them."""

import contextlib
import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from regcalc import units
from regcalc.assessment.decide_verdicts import Judgement
from regcalc.engine.clauses import Condition
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import (
    TEST,
    Given,
    Node,
    Scope,
    Step,
    given_to,
    in_order,
    with_nodes_replaced,
)
from regcalc.engine.planner import Planner
from regcalc.errors import CalculationError, InputError, Notice, NoticeCode
from regcalc.expr.evaluation import lengths_differ
from regcalc.expr.functions import is_equal
from regcalc.expr.tree import Symbol
from regcalc.inputs.input_values import InputValue, Values
from regcalc.inputs.plausibility import far_outside, outside_range
from regcalc.inputs.time.axes import TimeAxis
from regcalc.rulebook.consolidate.own_names import SHIPPED_SUFFIX
from regcalc.rulebook.model.limit_tables import limits_without_a_row
from regcalc.rulebook.schema.rule_kinds import Table
from regcalc.util.wording import figure, listing

_FAR = 1.5  # a given constant may differ from the tabulated one by up to this factor


def blockers_of(
    evaluator: Evaluator, judgements: Sequence[Judgement], nodes: Sequence[Node]
) -> list[Notice]:
    """Return a notice for each thing that prevents this test from passing."""
    return [
        *_absent_runs(evaluator, judgements),
        *_unstated_choices(evaluator, nodes),
        *same_recording(evaluator, nodes),
        *_limits_not_known(evaluator, judgements),
        *_replaced_bounds(evaluator, judgements),
        *([*_contradicted_results(evaluator, nodes)] or _flattering_values(evaluator, judgements)),
        *_given_under_a_taken_name(evaluator, judgements),
        *_far_from_their_tables(evaluator, judgements),
        *_impossible_values(evaluator, judgements),
    ]


def _absent_runs(evaluator: Evaluator, judgements: Sequence[Judgement]) -> Iterator[Notice]:
    """Report missing runs. A test needs none at all if what they would show is declared."""
    run_values = evaluator.run_values
    is_judged = any(
        each.step and each.verdict.role == "validity" and each.step.definition.per == "run"
        for each in judgements
    )
    if run_values.absent_runs and (run_values.runs or is_judged):
        message = (
            f"Without the {listing(run_values.absent_runs)} run there is no weighted result, "
            "and no verdict on it. Add what is missing under `runs`."
        )
        yield Notice(NoticeCode.SINGLE_RUN, message)


def _unstated_choices(evaluator: Evaluator, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Report open choices that select the procedure, or that it or a rule needs stated."""
    version, run_values = evaluator.version, evaluator.run_values
    passed_over = itertools.takewhile(
        lambda each: each is not run_values.procedure, version.procedures
    )
    kinds = [name for p in passed_over if run_values.holds(p.when, None) is None for name in p.when]
    stated = run_values.procedure.stated if run_values.procedure else ()
    assumed = (node.definition for node in nodes if isinstance(node, Step) and node.is_assumed)
    wanted = (name for each in assumed if each.spec.must_be_stated for name in each.when)
    for name in dict.fromkeys([*kinds, *stated, *wanted]):
        if run_values.choice(name, None) is None:
            fault = "differs between the runs" if name in run_values.split else "is not stated"
            options = listing(version.symbols[name].options, "or")
            message = f"`{name}` {fault}. Give it once under `values`, as {options}."
            yield Notice(NoticeCode.OPEN_CHOICE, message)


def _limits_not_known(evaluator: Evaluator, judgements: Sequence[Judgement]) -> Iterator[Notice]:
    """Report limits whose table has no row for this test.

    If no limit applies at all, the outcome says so instead.
    """
    version, run_values = evaluator.version, evaluator.run_values
    if not any(each.verdict.is_limit for each in judgements):
        return
    for limit, rule in limits_without_a_row(
        version, lambda when: run_values.holds(when, None) is not False
    ):
        if isinstance(rule.spec, Table) and not run_values.is_given(limit, None):
            made = ((name, run_values.choice(name, None)) for name in rule.spec.by)
            message = (
                f"{rule.label} has no row for {listing(f'{n} {o}' for n, o in made if o)}, so "
                f"{limit} is not known. Add the row in a draft, with - if there is no limit."
            )
            yield Notice(NoticeCode.NOT_CALCULABLE, message)


def same_recording(evaluator: Evaluator, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Report two weighted runs that share a channel, or of which one is a copy of the other."""
    run_values, symbols = evaluator.run_values, evaluator.version.symbols
    if not (run_values.has_several_runs and run_values.weights_runs):
        return
    used = {node.input_value for node in nodes if isinstance(node, Given)}
    names = dict.fromkeys(node.name for node in nodes if isinstance(node, Given))
    for runs in itertools.combinations(run_values.runs, 2):
        given = ([run_values.given(name, run) for run in runs] for name in names)
        pairs = [
            (a, b) for a, b in given if isinstance(a, InputValue) and isinstance(b, InputValue)
        ]
        pairs = [(a, b) for a, b in pairs if a in used and b in used]
        channels = [(a, b) for a, b in pairs if a.is_series and symbols[a.name].spec.sampled]
        shared = [a.origin for a, b in channels if _is_one_channel(a, b)]
        if not channels and any(map(_is_recorded, (run_values.inputs.runs[run] for run in runs))):
            continue  # an input is missing, so the recordings were not used and cannot be compared
        compared = channels or pairs
        is_copy = all(np.array_equal(a.reading.value, b.reading.value) for a, b in compared)
        is_copy |= bool(channels) and all(_is_copied_column(a, b) for a, b in channels)
        if shared or (pairs and is_copy):
            what = shared[0] if shared else "the same data"
            message = f"The {listing(runs)} runs both take {what}. Give each its own recording."
            yield Notice(NoticeCode.SAME_RECORDING, message)


def _is_recorded(values: Values) -> bool:
    return any(isinstance(each, InputValue) and each.is_column for each in values.values())


def _is_one_channel(first: InputValue, second: InputValue) -> bool:
    """Return whether two inputs are overlapping parts of the same column of one file."""
    if not (first.is_column and first.origin == second.origin):
        return first is second
    return _overlap(first, second)


def _is_copied_column(first: InputValue, second: InputValue) -> bool:
    if not (first.read_column and second.read_column and _overlap(first, second)):
        return False
    return np.array_equal(first.read_column().value, second.read_column().value, equal_nan=True)


def _overlap(first: InputValue, second: InputValue) -> bool:
    axes = first.axis, second.axis
    if isinstance(axes[0], TimeAxis) and isinstance(axes[1], TimeAxis):
        return axes[0].overlaps(axes[1])
    return True


def _replaced_bounds(evaluator: Evaluator, judgements: Sequence[Judgement]) -> Iterator[Notice]:
    """Report a given limit or bound that differs from the regulation's.

    A given value overrides a rule, but a verdict against it is no longer the regulation's. While
    the choice that selects the bound is open, the value must match that of some option.
    """
    planner, methods = evaluator.planner, evaluator.planner.methods
    decided_by = [each.step for each in judgements if each.step]
    operands = [node for step in decided_by for node in step.operands.values()]
    limits = {name for step in decided_by for name in step.definition.needed_limits}
    operands += [node for node in given_to(decided_by) if node.name in limits]
    for node in dict.fromkeys(each for each in operands if isinstance(each, Given)):
        definitions = methods.applicable(node.name, TEST)
        bounds = (
            each
            for each in definitions
            if each.spec.kind in ("table", "constant")
            or (node.name in limits and isinstance(each.expr, Symbol))  # another limit's value
        )
        steps = [step for each in bounds if (step := planner.apply(each, TEST))]
        others = [step for step in steps if _differ(evaluator, step, node)]
        decided = [step for step in others if not methods.open_choices(step.definition, TEST)]
        if not decided and others == steps:  # it matches no option, so name the first
            decided = others[:1]
        for step in decided:
            message = (
                f"The given {node.name} differs from the regulation's value in "
                f"{step.definition.label}. Leave it out."
            )
            yield Notice(NoticeCode.BOUND_REPLACED, message)


def _differ(evaluator: Evaluator, first: Node, second: Node) -> bool:
    with contextlib.suppress(CalculationError):
        values = [evaluator.execution.value(each) for each in (first, second)]
        return lengths_differ(*values) or not np.all(is_equal(*values))
    return False


def _contradicted_results(evaluator: Evaluator, nodes: Sequence[Node]) -> Iterator[Notice]:
    """Report a given result, or an operand of one, that the other data contradict."""
    version, run_values, planner = evaluator.version, evaluator.run_values, evaluator.planner
    if run_values.procedure is None:
        return
    results = version.expand_names(run_values.procedure.results)
    last_steps = (n for r in results for d in version.definitions_for.get(r, ()) for n in d.needs)
    names = {*results, *last_steps, *version.expand_names(run_values.procedure.run_results)}
    for node in nodes:
        if not (isinstance(node, Given) and node.name in names):
            continue
        if version.symbols[node.name] is version.symbols.time:  # a recording may start at any time
            continue
        for run in (None, *run_values.runs):
            if run_values.given(node.name, run) is not node.input_value:
                continue
            step = _calculated_anyway(planner, node.name, Scope(run))
            if step and step.definition.spec.given_within:
                continue  # it is checked against the regulation's own tolerance
            with contextlib.suppress(CalculationError):
                given, found = (evaluator.execution.value(each) for each in (node, step or node))
                if np.shape(given) == np.shape(found) and not np.allclose(given, found, 1e-3, 0):
                    assert step is not None
                    message = (
                        f"{node.name} is given as {figure(float(np.mean(given)))}, but "
                        f"{step.definition.label} gives {figure(float(np.mean(found)))}"
                        f"{f' in the {run} run' if run and run_values.has_several_runs else ''}. "
                        f"Leave out either {node.name} or the data that it is calculated from."
                    )
                    yield Notice(NoticeCode.CONTRADICTED, message)
                    break


def _flattering_values(evaluator: Evaluator, judgements: Sequence[Judgement]) -> Iterator[Notice]:
    """Report a verdict that is met only because a given value overrides what the data show."""
    version = evaluator.version
    calculable = {
        name
        for name in evaluator.inputs.names
        if name in version.definitions_for and not version.symbols[name].spec.measured
    }.difference(version.limits)

    def scope_of(node: Given, judgement: Judgement) -> Scope:
        is_of_one_run = len(node.runs) == 1 and evaluator.run_values.has_several_runs
        return Scope(next(iter(node.runs))) if is_of_one_run else judgement.scope

    for each in judgements:
        if not each.step or each.verdict.status != "pass":
            continue
        if calculable.isdisjoint(version.upstream([each.step.name])):
            continue
        instead: dict[Node, Node] = {
            node: step
            for node in given_to([each.step])
            if node.name in calculable
            if (step := _calculated_anyway(evaluator.planner, node.name, scope_of(node, each)))
        }
        if not instead:
            continue
        with contextlib.suppress(CalculationError, InputError):
            redone = with_nodes_replaced(each.step, instead)  # it may lack operands it can spare
            if isinstance(redone, Step) and Condition(evaluator.execution, redone).holds is False:
                names = listing(dict.fromkeys(node.name for node in instead))
                message = (
                    f'"{each.verdict.title}" ({each.verdict.id}) is met with the given {names}, '
                    f"but not with what the other data give. Leave {names} out."
                )
                yield Notice(NoticeCode.CONTRADICTED, message)


def _given_under_a_taken_name(
    evaluator: Evaluator, judgements: Sequence[Judgement]
) -> Iterator[Notice]:
    """Report a value that a shipped requirement lacks because a user's symbol has its name."""
    symbols = evaluator.version.symbols
    for lacking in (name for each in judgements for name in each.missing.symbols):
        own = lacking.removesuffix(SHIPPED_SUFFIX)
        is_given = own != lacking and evaluator.run_values.is_given(own, None)
        if is_given and symbols[own].unit == symbols[lacking].unit:
            message = (
                f"{own} is given for your own symbol of that name, so the regulation's "
                f"({symbols[lacking].meaning}) is missing. Give that as {lacking}. If the two "
                f"are the same, remove `{own}` from your file's `symbols`."
            )
            yield Notice(NoticeCode.NAME_TAKEN, message)


def _calculated_anyway(planner: Planner, name: str, scope: Scope) -> Step | None:
    """Return the step that would calculate a symbol if it were not given.

    A rule that depends on an open choice does not count, because an assumption contradicts nothing.
    """
    for definition in planner.methods.to_try(name, scope):
        step = planner.apply(definition, scope)
        if step and not step.is_assumed and not planner.methods.open_choices(definition, scope):
            return step
    return None


def _far_from_their_tables(
    evaluator: Evaluator, judgements: Sequence[Judgement]
) -> Iterator[Notice]:
    """Report a given constant that a limit depends on and that is far from its table value."""
    roots = (node for each in judgements if each.verdict.is_limit for node in each.nodes)
    for node in given_to(roots):
        step = _calculated_anyway(evaluator.planner, node.name, TEST)
        if not (step and step.definition.by and not step.operands) or node.input_value.is_series:
            continue
        given, found = (float(evaluator.execution.value(each)) for each in (node, step))
        if (
            found
            and not 1 / _FAR <= given / found <= _FAR
            and node.name not in evaluator.version.limits
        ):
            message = f"{node.name} is given as {figure(given)}, far from the {figure(found)} of"
            yield Notice(NoticeCode.CONTRADICTED, f"{message} {step.definition.label}. Correct it.")


def _impossible_values(evaluator: Evaluator, judgements: Sequence[Judgement]) -> Iterator[Notice]:
    """Report the first impossible value that a limit or a failed requirement depends on."""
    deciding = (
        each for each in judgements if each.verdict.is_limit or each.verdict.status == "fail"
    )
    roots = (node for each in deciding for node in each.nodes)
    values, symbols = evaluator.execution.values, evaluator.version.symbols
    for node in in_order(roots):
        if node in values and far_outside(values[node], symbols[node.name]).any():
            unusual = outside_range(values[node], symbols[node.name])
            message = (
                f"{node.name} {unusual}. No real test gives such a value, so correct the data."
            )
            yield Notice(NoticeCode.IMPLAUSIBLE, message)
            return


def shared_by_runs(nodes: Sequence[Node]) -> Iterator[Notice]:
    """Report operands of a weighted result that use no data of their own run."""
    steps = (node for node in nodes if isinstance(node, Step) and node.definition.runs_read)
    steps = (step for step in steps if step.definition.unit != units.FLAG)
    operands = (each for step in steps for each in step.operands.values())
    shared = [each.name for each in operands if not each.runs and given_to([each])]
    if shared:
        message = f"Taken to be the same in every run: {listing(dict.fromkeys(shared))}."
        yield Notice(NoticeCode.ASSUMPTION, f"{message} Give each run its own.")
