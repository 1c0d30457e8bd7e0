"""Gives a verdict on each limit and requirement, for the test, its runs and its calibrations."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from regcalc import units
from regcalc.assessment.measurements_used import MeasurementsUsed
from regcalc.assessment.unset_limits import lacks_its_limit
from regcalc.assessment.verdict import Limit, Remedy, Role, Verdict
from regcalc.engine import notices
from regcalc.engine.clauses import Bound, Condition
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.input_checks import check_calibrations, check_declarations
from regcalc.engine.missing import MissingInputs
from regcalc.engine.plan import TEST, Given, Node, Scope, Step, given_to
from regcalc.errors import (
    BarredError,
    CalculationError,
    InputError,
    Notice,
    NoticeCode,
    UndecidedError,
)
from regcalc.inputs.input_values import Inputs, Values
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_files import Procedure
from regcalc.rulebook.schema.rule_kinds import Requirement, VerdictKeys

_FOR_EACH_RUN = "Give it for each run, or once under `values`."
_MOST_OPEN_CHOICES = 2  # each multiplies the work by its number of options


@dataclass(frozen=True)
class Judgement:
    """A verdict, with the step that reached it and the nodes that it depends on."""

    verdict: Verdict
    step: Step | None = None
    nodes: tuple[Node, ...] = ()
    missing: MissingInputs = field(default_factory=MissingInputs)
    notices: tuple[Notice, ...] = ()
    has_no_value: bool = False  # its inputs are given, but no result can be calculated
    scope: Scope = TEST


@dataclass(frozen=True)
class _Case:
    """A requirement to be judged for the whole test, for one run or for one calibration."""

    name: str
    evaluator: Evaluator
    scope: Scope = TEST
    place: str | None = None
    calibration: Values | None = None
    needed: Definition | None = None  # it applies even if none of its `if_given` is given

    @property
    def id(self) -> str:
        return f"{self.place}.{self.name}" if self.place else self.name


def role_of(rule: Rule) -> Role:
    """Return what a requirement bears on: compliance, the test's validity, or the equipment."""
    needed_for = rule.spec.needed_for if isinstance(rule.spec, VerdictKeys) else None
    return "compliance" if rule.is_limit else needed_for or "equipment"


def _is_optional_safeguard(rule: Rule) -> bool:
    """Return whether a rule is a safeguard that is judged only where its inputs are given."""
    return rule.nature == "safeguard" and role_of(rule) == "equipment"


def judge_all(evaluator: Evaluator) -> list[Judgement]:
    """Judge every limit and requirement that applies, and return the limits first."""
    evaluator.check_given()
    judge = _Judge(evaluator)
    judgements = list(judge.judgements())
    judgements += judge.of_channels(deciding_inputs(judgements))
    return sorted(judgements, key=lambda each: not each.verdict.is_limit)


def deciding_inputs(judgements: Iterable[Judgement]) -> list[Given]:
    """Return the inputs on which a limit, the test's validity or a failed requirement depends."""
    deciding = (
        each
        for each in judgements
        if each.verdict.nature != "safeguard"
        and (each.verdict.role != "equipment" or each.verdict.status == "fail")
    )
    return given_to(node for each in deciding for node in each.nodes)


def advice_to_check(evaluator: Evaluator, inputs: Iterable[Given]) -> list[Step]:
    """Return the step of each recommendation whose inputs are given. These get no verdict.

    `inputs` are the channels that may be watched.
    """
    judge = _Judge(evaluator, advice=True)
    judgements = (*judge.judgements(), *judge.of_channels(inputs))
    return [each.step for each in judgements if each.step and each.nodes == (each.step,)]


@cached_by_law(64)
def _requirements_of(version: ConsolidatedVersion, procedure: int | None) -> dict[str, Definition]:
    """Return all requirements but those that belong to another procedure alone, by symbol."""
    others = [each for place, each in enumerate(version.procedures) if place != procedure]
    return {
        name: definitions[0]
        for name, definitions in version.definitions_for.items()
        if definitions[0].spec.gets_verdict
        and not definitions[0].watches
        and not all(any(p.alone_has(d.spec.when) for p in others) for d in definitions)
    }


@cached_by_law(64)
def _watchers_of(version: ConsolidatedVersion) -> dict[str, list[str]]:
    """Map each channel to the safeguards that watch it."""
    watchers: dict[str, list[str]] = {}
    for definition in version.definitions:
        for channel in definition.watches:
            watchers.setdefault(channel, []).append(definition.defines)
    return watchers


class _Judge:
    """Judges the requirements of one test, or with `advice` its recommendations."""

    def __init__(self, evaluator: Evaluator, *, advice: bool = False) -> None:
        # The regulation decides which requirement applies, so `use` cannot swap one for another.
        use = [rule.id for rule in evaluator.chosen if not rule.spec.gets_verdict]
        if len(use) < len(evaluator.chosen):
            evaluator = evaluator.varied(replace(evaluator.inputs, use=()), use)
        self.evaluator = evaluator
        self.version = evaluator.version
        self.run_values = evaluator.run_values
        self.procedure = self.run_values.procedure or Procedure.model_construct()
        kinds = (place for place, p in enumerate(self.version.procedures) if p is self.procedure)
        self.requirements = _requirements_of(self.version, next(kinds, None))
        self._advice = advice
        self._used = MeasurementsUsed()
        self._with_choice: dict[tuple[Evaluator, str, str], Evaluator] = {}

    def judgements(self) -> Iterator[Judgement]:
        check_declarations(self.run_values)
        for case in sorted(self._cases(), key=lambda each: not self.version.is_limit(each.name)):
            judgement = self._judge(case)
            if judgement and judgement.verdict.is_limit:
                self._used.add_limit(case.name, judgement.nodes, judgement.missing)
            if judgement and self._differs_by_run(case, judgement):
                by_run = (
                    replace(case, scope=Scope(run), place=run) for run in self.run_values.runs
                )
                yield from filter(None, map(self._judge, by_run))
            elif judgement:
                yield judgement
        for rule in self.version.rules.values():
            if not (rule.spec.kind == "provision" and rule.spec.gets_verdict):
                continue
            is_foreign = self.procedure.is_foreign(rule.spec.when)
            if not is_foreign and self.run_values.holds(rule.spec.when, None) is not False:
                verdict = replace(_unjudged(rule.id, rule), lacks=("a check outside regcalc",))
                case = _Case(rule.id, self.evaluator)
                yield self._with_declaration(case, Judgement(verdict), rule)

    def of_channels(self, inputs: Iterable[Given]) -> Iterator[Judgement]:
        """Judge the safeguards that watch these inputs."""
        watchers, has_several_runs = _watchers_of(self.version), self.run_values.has_several_runs
        cases = dict.fromkeys(
            _Case(name, self.evaluator, Scope(run), run)
            for node in inputs
            if node.is_series
            for run in (sorted(node.runs) if has_several_runs and node.runs else [None])
            for name in watchers.get(node.name, ())
            if self.version.definitions_for[name][0].rule.is_advice == self._advice
        )
        yield from filter(None, map(self._judge, cases))

    def _cases(self) -> Iterator[_Case]:
        """Yield each requirement once for each place where it must be judged."""
        evaluator, inputs = self.evaluator, self.evaluator.inputs
        calibrations = {
            place: evaluator.varied(
                Inputs({**inputs.values, **values}, use=inputs.use), evaluator.use
            )
            for place, values in inputs.calibrations.items()
        }
        check_calibrations(self.run_values)
        only_calibrations = calibrations and not inputs.runs and not inputs.values
        for name, definition in self.requirements.items():
            if definition.rule.is_advice != self._advice:
                continue
            per = definition.per
            own = [
                _Case(name, calibrations[place], TEST, place, values)
                for place, values in inputs.calibrations.items()
                if per == "calibration" or not self._calibration_inputs(name).isdisjoint(values)
            ]
            yield from own
            names = self._calibration_inputs(name) if own else ()
            if only_calibrations or (
                own and not any(self.run_values.is_given(n, None) for n in names)
            ):
                continue
            if per == "run" and self.run_values.has_several_runs:
                yield from (_Case(name, evaluator, Scope(run), run) for run in inputs.runs)
            elif not (own and per == "calibration"):
                yield _Case(name, evaluator)

    def _differs_by_run(self, case: _Case, judgement: Judgement) -> bool:
        """Return whether a check must be judged for each run, because their inputs differ.

        A limit is never judged for each run.
        """
        is_open = judgement.verdict.status in ("not-evaluated", "declared")
        is_split = any(each.is_split for each in judgement.missing.inputs)
        is_for_whole_test = case.place is None and judgement.verdict.role != "compliance"
        return is_open and is_split and is_for_whole_test and self.run_values.has_several_runs

    def _judge(self, case: _Case) -> Judgement | None:
        """Judge one case, or return None if the requirement does not apply."""
        needed = self._needed_by_a_limit(case)
        judgement = self._under_any_option(replace(case, needed=needed), _MOST_OPEN_CHOICES)
        if judgement and needed:
            judgement = replace(judgement, verdict=replace(judgement.verdict, role="validity"))
        if judgement is None or judgement.verdict.status != "not-evaluated":
            return judgement
        applicable = case.evaluator.planner.methods.applicable(case.name, case.scope)
        definition = needed or next(applicable, self.version.definitions_for[case.name][0])
        member = "_".join(key for key, _ in definition.binding.members.values())
        return self._with_declaration(case, judgement, definition.rule, member)

    def _needed_by_a_limit(self, case: _Case) -> Definition | None:
        """Return the requirement's definition, if it checks a measurement that a limit rests on."""
        if case.calibration is not None:
            return None
        methods = case.evaluator.planner.methods
        needed = (
            each
            for each in self.version.definitions_for[case.name]
            if self._used.need(each) and not self.procedure.is_foreign(each.when)
            if methods.may_apply(each, case.scope) and methods.holds(each.when, case.scope)
        )
        return next(needed, None)

    def _under_any_option(self, case: _Case, open_choices: int) -> Judgement | None:
        """Judge a case. If only choices are missing and all options agree, use that verdict."""
        judgement = self._as_given(case)
        if judgement is None or judgement.verdict.is_not_shown or not judgement.missing.inputs:
            return judgement
        choices = judgement.missing.symbols
        kinds = {choice for procedure in self.version.procedures for choice in procedure.when}
        are_choices = all(self.version.symbols[c].options and c not in kinds for c in choices)
        is_complete = all(each.symbol and not each.is_split for each in judgement.missing.inputs)
        if not (are_choices and is_complete and len(choices) <= open_choices):
            return judgement
        choice, options = choices[0], self.version.symbols[choices[0]].options
        try:
            first, *others = (
                self._under_any_option(self._with_option(case, choice, option), open_choices - 1)
                for option in options
            )
        except InputError:  # an option contradicts another choice
            return judgement
        if first is None or first.verdict.status == "not-evaluated":
            return judgement
        outcome = first.verdict.status, first.verdict.limit
        if not all(
            each and (each.verdict.status, each.verdict.limit) == outcome for each in others
        ):
            return judgement
        message = (
            f"{choice} is not stated, and the verdicts given are the same for all its options. "
            f"Their figures are shown for {options[0]}."
        )
        return replace(first, notices=(*first.notices, Notice(NoticeCode.OPEN_CHOICE, message)))

    def _with_option(self, case: _Case, choice: str, option: str) -> _Case:
        key = case.evaluator, choice, option
        if key not in self._with_choice:
            self._with_choice[key] = case.evaluator.with_choice(choice, option)
        return replace(case, evaluator=self._with_choice[key])

    def _as_given(self, case: _Case) -> Judgement | None:
        """Judge a case from the inputs as they are. Return None if it does not apply."""
        evaluator, scope = case.evaluator, case.scope
        planner, run_values = evaluator.planner, evaluator.run_values
        called_up = next(planner.methods.applicable(case.name, scope), None)
        definition = called_up or case.needed
        if definition is None or self._is_for_another_test(definition, case):
            return None
        if lacks_its_limit(evaluator, definition, scope):
            return None
        is_optional = _is_optional_safeguard(definition.rule)
        if run_values.is_given(case.name, scope.run):
            raise InputError(
                f"{case.name} is a verdict, which cannot be given. Remove it, or if it is "
                "verified elsewhere, say where under `declared`."
            )
        step = planner.plan(case.name, scope) if called_up else planner.apply(definition, scope)
        fault = None
        if isinstance(step, Step):
            try:
                holds = bool(np.all(evaluator.execution.value(step)))
                # Each channel has several safeguards, which would bury the other verdicts.
                is_silent = holds and is_optional and definition.watches
                return None if is_silent else _decided(case, step, holds)
            except UndecidedError as error:
                return _undecided(case, step, error.advice)
            except CalculationError as error:
                fault = error
        elif is_optional:
            return None
        else:
            operands = planner.operands(definition, scope)
            step = planner.step(definition, scope, {n: o for n, o in operands.items() if o})
        applies = run_values.holds(step.definition.when, scope.run) and not step.definition.limit
        condition = Condition(evaluator.execution, step)
        if applies and condition.holds is not None:
            judgement = _decided(case, step, condition.holds)
            return replace(judgement, nodes=tuple(condition.known))
        verdict = replace(_unjudged(case.id, step.definition.rule), is_begun=True)
        if fault:
            notice = Notice(NoticeCode.NOT_CALCULABLE, f"{case.id} is not evaluated. {fault}")
            # A barred method means that another's inputs are missing, so it may be declared.
            is_lacking = isinstance(fault, BarredError)
            verdict = replace(verdict, lacks=(str(fault),), fault=str(fault))
            return Judgement(verdict, notices=(notice,), has_no_value=not is_lacking)
        missing = evaluator.finder.of([case.name] if called_up else definition.needs, scope)
        verdict = replace(verdict, lacks=tuple(missing.names), is_begun=self._is_begun(case))
        return Judgement(
            verdict, missing=missing, notices=tuple(self._explain_missing(case, missing))
        )

    def _is_for_another_test(self, definition: Definition, case: _Case) -> bool:
        """Return whether to skip a requirement that belongs to another kind of test.

        It is judged anyway if data behind this test's results trigger it, or if it is an equipment
        check with some of its own inputs given.
        """
        rule = definition.rule
        if _is_optional_safeguard(rule) or not self.procedure.is_foreign(rule.spec.when):
            return False
        given = {n for n in definition.if_given if self.run_values.is_given(n, case.scope.run)}
        if given & self._data_of_the_results:
            return False
        return role_of(rule) != "equipment" or not self._is_begun(case)

    @cached_property
    def _data_of_the_results(self) -> frozenset[str]:
        upstream = self.version.upstream(self.version.expand_names(self.procedure.results))
        return upstream.difference(self.version.symbols.choices)

    def _explain_missing(self, case: _Case, missing: MissingInputs) -> Iterator[Notice]:
        """Yield notices that explain why an input is missing, where that is not obvious."""
        if self.version.is_limit(case.name) and (
            remedy := case.evaluator.finder.cheaper_remedy([case.name], case.scope, missing)
        ):
            yield Notice(NoticeCode.NOT_CALCULABLE, remedy)
        for name, scope, _ in missing.path:
            is_given_somewhere = self.run_values.is_given(name, None)
            if is_given_somewhere and not self.run_values.is_given(name, scope.run):
                fault = f"The {scope.run} run lacks {name}, which another has."
                yield Notice(NoticeCode.SINGLE_RUN, f"{fault} {_FOR_EACH_RUN}")
        for each in missing.inputs:
            if each.is_split and self.version.is_limit(case.name):
                yield Notice(NoticeCode.SINGLE_RUN, f"{each.symbol}: {each.meaning}.")
            elif each.loop:
                yield Notice(NoticeCode.NOT_CALCULABLE, each.about_its_loop)
            elif each.symbol and each.is_ruled_out:  # another version may have the row
                definition = self.version.definitions_for[each.symbol][0]
                if definition.row is not None:
                    yield from notices.about_a_rule(self.version, definition.rule)

    def _is_begun(self, case: _Case) -> bool:
        """Return whether any of the requirement's own inputs is given."""
        if case.calibration is not None:
            return not self._calibration_inputs(case.name).isdisjoint(case.calibration)
        return any(self.run_values.is_given(n, case.scope.run) for n in self._own_inputs(case.name))

    def _calibration_inputs(self, name: str) -> frozenset[str]:
        """Return the inputs that show that a calibration is meant for this requirement.

        These are normally its own inputs. An equipment check may have none, because a result can
        use the same data, and then all its inputs count.
        """
        definition, own = self.requirements[name], self._own_inputs(name)
        is_of_equipment = role_of(definition.rule) == "equipment" and definition.per != "run"
        if not is_of_equipment or own.difference(self.version.definitions_for):
            return own
        return self.version.upstream([name]).difference(self.version.symbols.choices)

    def _own_inputs(self, name: str) -> frozenset[str]:
        """Return a requirement's inputs that a test would not give for any other reason."""
        triggers = (each for d in self.version.definitions_for[name] for each in d.if_given)
        return self.version.upstream([name]).union(triggers) - self._common_inputs

    @cached_property
    def _common_inputs(self) -> frozenset[str]:
        """Return the symbols that results, limits and validity requirements depend on."""
        procedures = (
            p for p in self.version.procedures if p is self.procedure or not p.stands_alone
        )
        reported = [name for each in procedures for name in (*each.results, *each.run_results)]
        needed = [n for n, each in self.requirements.items() if role_of(each.rule) != "equipment"]
        return self.version.upstream([*self.version.expand_names(reported), *needed])

    def _with_declaration(
        self, case: _Case, judgement: Judgement, rule: Rule, member: str = ""
    ) -> Judgement:
        """Apply a declaration to a case that has no verdict, or else say how to get one.

        A declaration can make up for missing inputs, but never overrules data.
        """
        if judgement.has_no_value:
            return judgement
        inputs = tuple(dict.fromkeys(each.symbol or each.name for each in judgement.missing.inputs))
        remedy = Remedy(inputs)
        if rule.is_limit:
            return replace(judgement, verdict=replace(judgement.verdict, remedy=remedy))
        part_of = rule.spec.part_of if isinstance(rule.spec, Requirement) else None
        whole = self.version.rules.get(part_of or "", rule)
        names = case.name, rule.id, whole.id
        written = (f"{case.place}.{name}" for name in names if case.place)
        declared = self.evaluator.inputs.declared
        where = next((declared[name] for name in (*written, *names) if declared.get(name)), None)
        if not where:
            remedy = replace(remedy, declare_as=whole.id, cite=whole.cite, member=member)
            applies = self.run_values.holds(rule.spec.when, case.scope.run)
            is_needed = applies and judgement.verdict.role != "equipment"
            if is_needed and inputs and isinstance(whole.spec, Requirement) and whole.spec.asks_for:
                in_order = tuple(name for name in self.version.symbols if name in inputs)
                remedy = replace(remedy, inputs=in_order or inputs, asks_for=whole.spec.asks_for)
            return replace(judgement, verdict=replace(judgement.verdict, remedy=remedy))
        verdict = replace(judgement.verdict, status="declared", declared=str(where), lacks=())
        return replace(
            judgement,
            verdict=verdict,
            notices=judgement.notices if judgement.missing.inputs else (),
        )


def _unjudged(verdict_id: str, rule: Rule) -> Verdict:
    return Verdict(
        id=verdict_id,
        status="not-evaluated",
        title=rule.title,
        cite=rule.cite,
        is_limit=rule.is_limit,
        role=role_of(rule),
        nature=rule.nature,
        advice=rule.spec.advice if isinstance(rule.spec, Requirement) else None,
    )


def _decided(case: _Case, step: Step, holds: bool) -> Judgement:
    """Return the judgement of a requirement that passes or fails."""
    definition, condition = step.definition, Condition(case.evaluator.execution, step)
    clauses = condition.clauses
    verdict = _unjudged(case.id, definition.rule)
    verdict = replace(verdict, status="pass" if holds else "fail", clauses=clauses, is_begun=True)
    if verdict.advice:
        verdict = replace(verdict, advice=definition.binding.fill(verdict.advice))
    if definition.limit and (bound := condition.held_to(definition.limit)):
        symbols = definition.unrounded or "", bound.subject
        verdict = replace(verdict, limit=_limit(case, definition, bound), symbols=symbols)
        source = step.operands.get(definition.limit)
        if isinstance(source, Step) and _has_a_place_in_the_law(source.definition.rule):
            verdict = replace(verdict, cite=source.definition.rule.cite)
    return Judgement(verdict, step, (step,), scope=case.scope)


def _has_a_place_in_the_law(rule: Rule) -> bool:
    return rule.nature == "law" and bool(rule.citation.paragraph)


def _undecided(case: _Case, step: Step, advice: str) -> Judgement:
    verdict = replace(_unjudged(case.id, step.definition.rule), is_begun=True, undecided=advice)
    return Judgement(verdict, nodes=tuple(step.operands.values()), has_no_value=True)


def _limit(case: _Case, definition: Definition, bound: Bound) -> Limit:
    """Return the figures of a limit: the result before and after rounding, and its bound."""
    unrounded, name = bound.result, definition.unrounded
    if name and (node := case.evaluator.planner.plan(name, case.scope)):
        unrounded, unit = case.evaluator.execution.value(node), definition.symbols[name].unit
        unrounded = units.convert(unrounded, unit, bound.unit or unit)
    figures = unrounded, bound.result, bound.bound
    if any(np.size(each) > 1 for each in figures):
        raise InputError(f"{case.name} needs one result, not a series. Check its inputs.")
    before, after, limit = (float(np.ravel(each)[0]) for each in figures)
    return Limit(before, after, limit, bound.unit, bound.is_minimum)
