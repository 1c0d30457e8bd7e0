"""One text and one set of inputs, and everything calculated from them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from regcalc.calc import notices
from regcalc.calc.execution import Execution
from regcalc.calc.missing import Alternative, MissingInputs, Route
from regcalc.calc.plan import Node, Step, in_order
from regcalc.calc.planner import Planner
from regcalc.calc.results import Calculation, Result, RuleUsed, Working, summary
from regcalc.calc.situation import Scope, Situation
from regcalc.errors import InputError, Notice, RegcalcError, SelectorError
from regcalc.expr.evaluation import Value
from regcalc.expr.plain import plain
from regcalc.records.data import Datum, Inputs
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text
from regcalc.wording import listing

Planned = Mapping[str, Node]


@dataclass
class Evaluator:
    text: Text
    inputs: Inputs
    use: Sequence[str] = ()
    notes: list[Notice] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.execution = Execution(self._times)

    @cached_property
    def chosen(self) -> list[Rule]:
        """A method chosen for this calculation takes the place of the description's own."""
        own = [self.text.find_one(name) for name in self.use]
        taken = {name for rule in own for name in self.text.defined_by(rule)}
        described = map(self.text.find_one, self.inputs.use)
        return own + [each for each in described if taken.isdisjoint(self.text.defined_by(each))]

    @cached_property
    def planner(self) -> Planner:
        situation = Situation(self.text, self.inputs, self.chosen)
        situation.prescribe()
        return Planner(situation)

    def _times(self, run: str | None) -> Value | None:
        time = self.text.symbols.time
        datum = time and self.planner.situation.given(time.name, Scope(run))
        return datum.reading.value if isinstance(datum, Datum) else None

    def plan(self, targets: Sequence[str]) -> tuple[Planned, dict[str, Planned]]:
        """For the test as a whole; and for each run, where a target exists only there."""
        whole: dict[str, Node] = {}
        by_run: dict[str, dict[str, Node]] = {}
        lacking = []
        several_runs = list(self.inputs.runs) if len(self.inputs.runs) > 1 else []
        for target in targets:
            in_runs = {run: self.planner.plan(target, Scope(run)) for run in several_runs}
            if node := self.plan_leniently(target, None):
                whole[target] = node
            elif not in_runs or not all(in_runs.values()):
                lacking.append(target)
            for run, own in in_runs.items():
                if own and own is not node:
                    by_run.setdefault(run, {})[target] = own
        if lacking:
            raise self._shortfall(lacking).error(lacking)
        return whole, dict(by_run)

    def plan_leniently(self, name: str, run: str | None) -> Node | None:
        """None where the inputs do not suffice."""
        return self.planner.plan(name, Scope(run)) or (None if run else self._unweighted(name))

    def _is_one_runs(self, target: str) -> bool:
        """Whether a result that the procedure weights over runs is asked of one run alone."""
        situation = self.planner.situation
        runs = situation.procedure.runs if situation.procedure else []
        return target in situation.prescribed and len(self.inputs.runs) < len(runs)

    @cached_property
    def free_planner(self) -> Planner:
        return Planner(Situation(self.text, self.inputs, self.chosen))

    def _unweighted(self, target: str) -> Node | None:
        if not self._is_one_runs(target) or not (node := self.free_planner.plan(target, Scope())):
            return None
        rule = self.planner.situation.prescribed[target]
        message = f"This is the result of one run, not the test's, which {rule.label} weights."
        self.notes.append(Notice("single-run", message))
        return node

    def _shortfall(self, targets: Sequence[str]) -> MissingInputs:
        return MissingInputs(
            self.free_planner if all(map(self._is_one_runs, targets)) else self.planner
        )

    def needs(self, targets: Sequence[str]) -> tuple[Route, list[Alternative]]:
        resolved = self.resolve(targets)
        missing_inputs = self._shortfall(resolved)
        route = missing_inputs.of_test(resolved)
        return route, missing_inputs.alternatives(route)

    def evaluate(self, targets: Sequence[str], *, strict: bool = False) -> Calculation:
        whole, by_run = self.plan(self.resolve(targets))
        return Calculation(**self.conclude(whole, by_run, strict=strict))

    def resolve(self, targets: Sequence[str]) -> list[str]:
        """A target is a symbol, or a rule, which stands for what it defines and is then used."""
        if not targets:
            raise InputError(
                "name at least one target, such as a symbol that `regcalc show` lists."
            )
        symbols = self.text.symbols
        named = {each: symbols.get(each) or symbols.get(each.removesuffix("_")) for each in targets}
        definitions = {
            each: self._rule_named(each) for each, symbol in named.items() if symbol is None
        }
        self.use = [*self.use, *(rule.id for rule in definitions.values())]
        resolved = []
        for target, symbol in named.items():
            if symbol and symbol.options:
                raise InputError(f"{target} is a choice, to be given as {target}=OPTION.")
            defined = [symbol.name] if symbol else self.text.defined_by(definitions[target])
            possible = [name for name in defined if self._is_calculated(name, symbol is None)]
            resolved += possible or defined[:1]
        return list(dict.fromkeys(resolved))

    def _rule_named(self, target: str) -> Rule:
        if ":" not in target and not self.text.matching(target):
            self.text.symbols.find(target)
        try:
            return self.text.find_one(target)
        except SelectorError as error:
            raise InputError(str(error)) from None

    def _is_calculated(self, name: str, by_rule: bool) -> bool:
        return by_rule and isinstance(self.planner.plan(name, Scope()), Step)

    def result(self, name: str, node: Node) -> Result:
        return Result.of(self.execution.value(node), self.text.symbols[name].unit)

    def available(self, name: str, run: str | None = None) -> Result | None:
        """For plots and comparisons, which show what there is."""
        node = self.planner.plan(name, Scope(run)) if name in self.text.symbols else None
        try:
            return self.result(name, node) if node else None
        except RegcalcError:
            return None

    def conclude(
        self,
        whole: Planned,
        by_run: Mapping[str, Planned],
        others: Iterable[Node] = (),
        *,
        strict: bool,
    ) -> dict[str, Any]:
        """The fields of a Calculation."""
        roots = [*(node for each in by_run.values() for node in each.values()), *whole.values()]
        self.nodes = nodes = in_order([*roots, *others])
        steps = [node for node in nodes if isinstance(node, Step)]
        definitions = [step.definition for step in steps]
        if strict:
            notices.refuse_unconfirmed(self.text, definitions)
        results = {name: self.result(name, node) for name, node in whole.items()}
        runs = {
            run: {name: self.result(name, node) for name, node in planned.items()}
            for run, planned in by_run.items()
        }
        time = self.text.symbols.time
        told = [
            *self.text.notices,
            *self.notes,
            *notices.about_the_data(self.text, nodes),
            *(warning for step in steps for warning in self.execution.warnings.get(step, ())),
            *self._unused_methods(notices.rules_of(definitions)),
            *notices.about_unused(
                self.inputs, nodes, time.name if time else None, choices=not self.inputs.files
            ),
            *notices.about_the_law(self.text, definitions),
        ]
        return {
            "version": self.text.id,
            "results": results,
            "runs": runs,
            "rules": tuple(map(_rule_used, notices.rules_of(definitions))),
            "notices": tuple(dict.fromkeys(told)),
            "steps": tuple(self.working(step) for step in steps if not step.waits_for),
            "unmet": tuple(node.name for node in roots if self._is_unmet(node)),
        }

    def _is_unmet(self, node: Node) -> bool:
        is_requirement = isinstance(node, Step) and node.definition.spec.kind == "requirement"
        return is_requirement and not self.execution.value(node).all()

    def _unused_methods(self, used: list[Rule]) -> list[Notice]:
        labels = [rule.label for rule in self.chosen if rule not in used]
        message = f"Chosen, but not needed or overruled by a given value: {listing(labels)}."
        return [Notice("unused-method", message)] if labels else []

    def working(self, step: Step) -> Working:
        definition, operands = step.definition, self.execution.operands(step)
        numbers = {
            name: summary(
                self.execution.evaluate(step, definition.in_formula_units(name), operands)
            )
            for name in step.operands
            if operands[name].size <= 6
        }
        remarks = [f"{choice} is {option}" for choice, option in step.choices.items()]
        remarks += [
            f"{name} in {unit}"
            for name, unit in definition.takes.items()
            if unit != definition.symbols[name].unit
        ]
        remarks += [f"the formula gives {definition.gives}"] if definition.gives else []
        remarks += [f"method: {definition.spec.method}"] if definition.spec.method else []
        remarks += ["a loop, solved by repeated substitution"] if step.feedback else []
        remarks += [
            f"{name} is {node.name}" for name, node in step.operands.items() if node.name != name
        ]
        is_one_of_several = len(step.runs) == 1 and len(self.inputs.runs) > 1
        return Working(
            step.name,
            _rule_used(definition.rule),
            definition.rule.title,
            plain(definition.expr),
            plain(definition.expr, numbers),
            self.result(step.name, step),
            next(iter(step.runs)) if is_one_of_several else None,
            ("; ".join(remarks),) if remarks else (),
        )


def _rule_used(rule: Rule) -> RuleUsed:
    return RuleUsed(rule.id, rule.cite, rule.evidence, rule.origin)
