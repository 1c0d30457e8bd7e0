"""Goes through every engine and cycle that fits what is given, under one version."""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from regcalc.assessment.limits.figures import Figure, figures_of
from regcalc.assessment.limits.pollutants import depended_on, layout_of, pollutants_of
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import TEST
from regcalc.errors import InputError, UndecidedError
from regcalc.inputs.input_values import Inputs, Values
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import listing

_MOST_CASES = 10_000

Engine = tuple[str, ...]  # an option for each open choice


@dataclass(frozen=True)
class Case:
    """One engine on one cycle, with the option of every choice and the limits that follow."""

    options: Mapping[str, str]
    figures: Mapping[str, Figure]
    evaluator: Evaluator

    def fits(self, when: Mapping[str, Sequence[str]]) -> bool:
        return all(self.options.get(choice) in options for choice, options in when.items())


class Engines:
    """The engines that fit what is given under a version, and their limits on each cycle.

    `open` has the options of each choice that is left open. `cases` is by cycle and engine.
    """

    def __init__(self, version: ConsolidatedVersion, given: Values) -> None:
        self.version, self.given, self.layout = version, given, layout_of(version)
        self.pollutants = pollutants_of(version)
        self.depended_on = depended_on(version, self.pollutants)
        self._first = Evaluator(version, Inputs(given))
        decided = self._first.run_values  # which refuses options that contradict each other
        symbols = version.symbols
        kinds = (name for procedure in version.procedures for name in procedure.when)
        usable = (
            n for n in (self.layout.cycle, *kinds) if n in self.depended_on & {*symbols.choices}
        )
        self.cycle_choice = next(usable, None)
        undecided = (n for n in symbols.choices if decided.choice(n, None) is None)
        self.open = {
            name: self._options(name)
            for name in (*self.layout.engines, *(n for n in undecided if n in self.depended_on))
            if name in symbols.choices and name != self.cycle_choice and not self._is_stated(name)
        }
        self.cycles = self._cycles()
        self.cases: dict[tuple[str | None, Engine], Case] = {}
        self._conditions = self._conditions_on_the_engine()
        self._find_cases()

    def _options(self, name: str) -> list[str]:
        """Return a choice's options, or those of them that the selector allows."""
        options = self.version.symbols[name].options
        return [each for each in options if each in self.version.implied.get(name, ())] or options

    def _is_stated(self, name: str) -> bool:
        is_implied = name in self.version.implied and len(self._options(name)) == 1
        return name in self.given or is_implied

    def _cycles(self) -> list[str | None]:
        if self.cycle_choice is None:
            return [None]
        if stated := self._first.run_values.choice(self.cycle_choice, None):
            return [stated]
        options = self._options(self.cycle_choice)
        return [each for each in dict.fromkeys([*self.layout.cycles, *options]) if each in options]

    def _find_cases(self) -> None:
        if math.prod(map(len, self.open.values())) * len(self.cycles) > _MOST_CASES:
            raise InputError(
                f"The limits of {self.version.id} have too many cases for one table. "
                f"Give some of {listing(self.open)}, as NAME=VALUE."
            )
        refusals: list[InputError] = []
        for engine in itertools.product(*self.open.values()):
            try:
                cases = list(self._cases_of(dict(zip(self.open, engine, strict=True))))
            except InputError as error:
                refusals.append(error)
                continue
            for cycle, case in zip(self.cycles, cases, strict=True):
                figures = figures_of(case.evaluator, self.pollutants)
                self.cases[cycle, engine] = replace(case, figures=figures)
        if not self.cases:
            raise next((each for each in refusals if isinstance(each, _NoSuchEngine)), refusals[0])

    def _cases_of(self, engine: Mapping[str, str]) -> Iterator[Case]:
        """Yield an engine's case for each cycle. Raise an InputError if there is no such engine."""
        for cycle in self.cycles:
            on_cycle = {self.cycle_choice: cycle} if self.cycle_choice and cycle else {}
            evaluator = self._first.varied(Inputs({**self.given, **engine, **on_cycle}), ())
            chosen = (
                (n, evaluator.run_values.choice(n, None)) for n in self.version.symbols.choices
            )
            case = Case({name: option for name, option in chosen if option}, {}, evaluator)
            for each in self.layout.no_such_engine:
                if case.fits(each.when):
                    raise _NoSuchEngine(f"{each.text} Check {listing(each.when)}.")
            self._check_conditions(evaluator)
            yield case

    def _conditions_on_the_engine(self) -> list[str]:
        """Return the law's requirements that can be judged from what describes the engine."""
        known = {*self.given, *self.version.implied, *self.open, self.cycle_choice}
        return list(
            dict.fromkeys(
                each.defines
                for each in self.version.definitions
                if getattr(each.spec, "needed_for", None) and each.rule.nature == "law"
                if not each.limit and each.named and known.issuperset(each.when)
                if known.issuperset(each.uses) and not self.depended_on.isdisjoint(each.named)
            )
        )

    def _check_conditions(self, evaluator: Evaluator) -> None:
        for name in self._conditions:
            definition = next(evaluator.planner.methods.applicable(name, TEST), None)
            if definition is None or not (node := evaluator.planner.plan(name, TEST)):
                continue
            rule = definition.rule
            suspects = [each for each in definition.uses if each != self.cycle_choice]
            try:
                if evaluator.execution.value(node).all():
                    continue
                fault = f"This engine does not meet it. Check {listing(suspects)}"
            except UndecidedError as error:
                fault = f"However, {error.advice}"
            raise _NoSuchEngine(f'{rule.cite} has the condition "{rule.title}". {fault}.')


class _NoSuchEngine(InputError):
    """The options are consistent as choices, but describe no engine that the regulation knows."""
