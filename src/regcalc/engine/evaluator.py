"""Calculates results from one set of inputs under one version of the regulation."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from regcalc.engine.execution import Execution
from regcalc.engine.input_checks import check_additive_units
from regcalc.engine.methods import Methods
from regcalc.engine.missing import Alternative, MissingInputFinder, MissingInputs
from regcalc.engine.plan import TEST, Node, Scope, Step, given_to
from regcalc.engine.planner import Planner
from regcalc.engine.run_values import UNNAMED_RUN, RunValues
from regcalc.errors import CalculationError, InputError, Notice, NoticeCode, SelectorError
from regcalc.expr.evaluation import Value, lengths_differ
from regcalc.inputs.input_values import Inputs, InputValue
from regcalc.inputs.time.axes import TimeAxis
from regcalc.inputs.typed_values import tolerance
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import figure, listing, with_unit


@dataclass(frozen=True)
class Target:
    """A symbol to calculate. `rule_id` is set if the user asked for it by naming a rule."""

    name: str
    rule_id: str | None = None


@dataclass
class Plan:
    """The planned node of each target symbol, for the whole test and for each run."""

    whole: dict[str, Node] = field(default_factory=dict)
    by_run: dict[str, dict[str, Node]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)

    @property
    def roots(self) -> list[Node]:
        return [node for each in (*self.by_run.values(), self.whole) for node in each.values()]


class Evaluator:
    """Plans and calculates symbols from one set of inputs under one version.

    `use` names the methods to use. They override any that the inputs name for the same symbols.
    """

    def __init__(
        self, version: ConsolidatedVersion, inputs: Inputs, use: Sequence[str] = ()
    ) -> None:
        self.version, self.inputs, self.use = version, inputs, tuple(use)
        self.execution = Execution(self._times)
        self._nodes: dict[object, Node] = {}
        self._by_rule: dict[str, Evaluator] = {}

    def varied(self, inputs: Inputs, use: Sequence[str]) -> "Evaluator":
        """Return an evaluator for other inputs or methods, which reuses identical steps."""
        other = Evaluator(self.version, inputs, use)
        other.execution, other._nodes = self.execution, self._nodes
        return other

    @cached_property
    def run_values(self) -> RunValues:
        return RunValues(self.version, self.inputs)

    @cached_property
    def chosen(self) -> list[Rule]:
        """Return the rules that the user chose as methods, in `use` or in the inputs."""
        own = [self.version.find_one(name) for name in self.use]
        taken = {name for rule in own for name in self.version.defined_by(rule)}
        described = map(self.version.find_one, self.inputs.use)
        return own + [each for each in described if taken.isdisjoint(self.version.defined_by(each))]

    @cached_property
    def planner(self) -> Planner:
        return Planner(Methods(self.run_values, self.chosen), self._nodes)

    @cached_property
    def finder(self) -> MissingInputFinder:
        return MissingInputFinder(self.planner)

    @property
    def one_run(self) -> Scope:
        """Return the scope of the first run, or of the test as one run if it has no runs."""
        return Scope(next(iter(self.inputs.runs), UNNAMED_RUN))

    def _times(self, run: str | None) -> Value | None:
        time = self.version.symbols.time
        input_value = time and self.run_values.given(time.name, run)
        return input_value.reading.value if isinstance(input_value, InputValue) else None

    def targets(self, words: Sequence[str]) -> list[Target]:
        """Turn the user's words into targets. A rule stands for the symbols that it defines."""
        if not words:
            raise InputError(
                "name at least one target, such as a symbol that `regcalc show` lists."
            )
        found: dict[str, Target] = {}
        for target in (each for word in words for each in self._targets(word)):
            earlier = found.setdefault(target.name, target)
            if target.rule_id and earlier.rule_id not in (None, target.rule_id):
                rivals = f"{earlier.rule_id} and {target.rule_id}"
                raise InputError(f"{rivals} both give {target.name}. Use one.")
            found[target.name] = target if target.rule_id else earlier
        return list(found.values())

    def _targets(self, word: str) -> list[Target]:
        version = self.version
        if symbol := version.symbols.get(word) or version.symbols.get(word.removesuffix("_")):
            if symbol.options:
                raise InputError(f"{word} is a choice, to be given as {word}=OPTION.")
            return [Target(symbol.name)]
        if ":" not in word and not version.matching(word):
            version.symbols.find(word)
        try:
            rule = version.find_one(word)
        except SelectorError as error:
            raise InputError(str(error)) from None
        own = self.for_target(Target("", rule.id))
        defined = version.defined_by(rule)
        possible = [name for name in defined if isinstance(own.node(name), Step)]
        return [Target(name, rule.id) for name in possible or defined[:1]]

    def for_target(self, target: Target) -> "Evaluator":
        """Return the evaluator for a target. A rule named as a target applies to it alone."""
        if target.rule_id is None:
            return self
        if target.rule_id not in self._by_rule:
            own = self._by_rule[target.rule_id] = self.varied(
                self.inputs, [*self.use, target.rule_id]
            )
            own.planner  # noqa: B018 (it refuses a provision, and two rules for one symbol)
        return self._by_rule[target.rule_id]

    def _scope_of(self, name: str) -> Scope:
        """Return the scope in which to calculate a symbol.

        This is the whole test, unless the symbol is a weighted result and only one of the runs was
        given. Then it is that run.
        """
        run_values = self.run_values
        is_weighted = name in self.planner.methods.prescribed and run_values.absent_runs
        if is_weighted and not run_values.has_several_runs and not self.planner.plan(name, TEST):
            return self.one_run
        return TEST

    def node(self, name: str, run: str | None = None) -> Node | None:
        """Plan a symbol for one run or for the whole test. Return None if inputs are missing."""
        if name not in self.version.symbols:
            return None
        return self.planner.plan(name, Scope(run) if run else self._scope_of(name))

    def unweighted(self, name: str) -> Iterator[Notice]:
        """Yield a notice if the symbol should be weighted, but comes from a single run."""
        if self._scope_of(name) != TEST:
            rule = self.planner.methods.prescribed[name]
            message = (
                "This is the result of one run. For the result of the whole test, give all its "
                f"runs, which {rule.label} then weights."
            )
            yield Notice(NoticeCode.SINGLE_RUN, message)

    def plan(self, targets: Sequence[Target]) -> Plan:
        """Plan all the targets, or raise an error that lists the missing inputs."""
        plan, lacking = Plan(), list[Target]()
        for target in targets:
            own, name = self.for_target(target), target.name
            node, in_runs = own.node(name), {r: own.node(name, r) for r in self._runs_with(name)}
            if node:
                plan.whole[name] = node
                plan.notices += own.unweighted(name)
            elif not in_runs or not all(in_runs.values()):
                lacking.append(target)
            for run, of_run in in_runs.items():
                if of_run and of_run is not node:
                    plan.by_run.setdefault(run, {})[name] = of_run
        if lacking:
            finder, names, scope = next(self._searches(lacking))
            raise finder.error(names, scope)
        return plan

    def _runs_with(self, name: str) -> list[str]:
        """Return the runs to calculate a symbol for. A limit applies to the weighted result."""
        is_for_whole_test = self.version.is_limit(name) and self.run_values.weights_runs
        return (
            self.run_values.runs
            if self.run_values.has_several_runs and not is_for_whole_test
            else []
        )

    def needs(self, targets: Sequence[Target]) -> tuple[MissingInputs, list[Alternative]]:
        """Return the inputs that the targets are missing, and the other methods available."""
        found = [(finder, finder.of_test(n, scope)) for finder, n, scope in self._searches(targets)]
        alternatives = [each for finder, missing in found for each in finder.alternatives(missing)]
        return MissingInputs.joined(missing for _, missing in found), alternatives

    def _searches(
        self, targets: Sequence[Target]
    ) -> Iterator[tuple[MissingInputFinder, list[str], Scope]]:
        """Group the targets that can share one search for missing inputs."""
        groups: dict[tuple[Evaluator, Scope], list[str]] = {}
        for target in targets:
            own = self.for_target(target)
            groups.setdefault((own, own._scope_of(target.name)), []).append(target.name)
        yield from ((own.finder, names, scope) for (own, scope), names in groups.items())

    def cross_checks(self) -> Iterator[tuple[InputValue, Step]]:
        """Yield each given value that must agree with a rule, and that rule's step."""
        of_given = (self.version.definitions_for.get(name, ()) for name in self.inputs.names)
        for definition in (d for each in of_given for d in each if d.spec.given_within):
            for run in self.run_values.runs or [UNNAMED_RUN]:
                input_value = self.run_values.given(definition.defines, run)
                if isinstance(input_value, InputValue) and (
                    step := self._cross_check(definition, Scope(run))
                ):
                    yield input_value, step

    def _cross_check(self, definition: Definition, scope: Scope) -> Step | None:
        """Return the definition's step, if it would be used had the value not been given."""
        methods = self.planner.methods.applicable(definition.defines, scope)
        decided = (each for each in methods if self.run_values.holds(each.when, scope.run))
        step = next(filter(None, (self.planner.apply(each, scope) for each in decided)), None)
        return step if step and step.definition is definition else None

    def check_given(self) -> None:
        """Raise an InputError if a given value has a wrong unit or contradicts other inputs."""
        check_additive_units(self.run_values)
        for input_value, step in self.cross_checks():
            definition, given = step.definition, input_value.reading.value
            relative, absolute = tolerance(definition.spec.given_within, 0.0)
            with contextlib.suppress(CalculationError):  # then nothing contradicts it
                uses_times = any(definition.symbols[n].spec.shape == "time" for n in step.operands)
                if uses_times:  # skip the guards: uneven times still have a mean rate
                    operands = self.execution.operands(step)
                    found = self.execution.evaluate(step, definition.formula, operands)
                else:
                    found = self.execution.value(step)
                slack = relative * np.abs(found) + absolute + 1e-9
                if lengths_differ(given, found) or np.any(np.abs(given - found) > slack):
                    raise self._contradiction(input_value, step, found)

    def _contradiction(self, input_value: InputValue, step: Step, found: Value) -> InputError:
        as_given, as_calculated = (
            with_unit(figure(float(np.mean(value))), step.definition.unit)
            for value in (input_value.reading.value, found)
        )
        is_recorded = any(isinstance(each.input_value.axis, TimeAxis) for each in given_to([step]))
        suspect = listing([*step.operands, *step.choices])
        suspect = "the recording's times and its `window`" if is_recorded else suspect
        or_check = f", or check {suspect}" if suspect else ""
        return InputError(
            f"{self.execution.subject(step)} is {as_calculated}, which disagrees with the "
            f"{as_given} that is given. Leave {input_value.name} out{or_check}."
        )

    def value_of(self, name: str, run: str | None = None) -> Value | None:
        """Return a symbol's value, or None if it cannot be calculated. Plots use this."""
        with contextlib.suppress(CalculationError, InputError):
            if node := self.node(name, run):
                return self.execution.value(node)
        return None

    def with_choice(self, choice: str, option: str) -> "Evaluator":
        """Return an evaluator in which the test has this option. Runs keep their own options."""
        values = {**self.inputs.values, choice: option}
        return self.varied(replace(self.inputs, values=values), self.use)
