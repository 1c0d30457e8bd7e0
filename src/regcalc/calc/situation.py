"""What is known at one place in a test: its given values, its choices and the rules that apply."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from regcalc.errors import InputError
from regcalc.records.data import Datum, Inputs
from regcalc.rulebook.definitions import Definition
from regcalc.rulebook.models import Procedure
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text
from regcalc.wording import listing


@dataclass(frozen=True)
class Scope:
    run: str | None = None  # None is the test as a whole
    uncorrected: bool = False
    looping: frozenset[str] = frozenset()

    def inside(self, definition: Definition) -> "Scope":
        """Where a rule's operands are taken from."""
        spec = definition.spec
        if not (spec.run or spec.uncorrected or spec.corrects or spec.start):
            return self
        return replace(
            self,
            run=definition.binding.fill(spec.run) if spec.run else self.run,
            uncorrected=self.uncorrected or spec.uncorrected or bool(spec.corrects),
            looping=self.looping | {definition.defines} if spec.start else self.looping,
        )


class Situation:
    def __init__(self, text: Text, inputs: Inputs, use: Iterable[Rule] = ()) -> None:
        self.text, self.inputs = text, inputs
        self._only_run = next(iter(inputs.runs)) if len(inputs.runs) == 1 else None
        self._values = {run: {**inputs.values, **values} for run, values in inputs.runs.items()}
        self.chosen = _by_symbol(text, use)
        self._choices: dict[tuple[str, str | None], str | None] = {}
        self.prescribed: dict[str, Rule] = {}
        self._weighted: set[str] = set()  # results that one run's value must not stand in for
        for name, quantity in text.symbols.items():
            if quantity.options:
                for run in (None, *inputs.runs):
                    self._choices[name, run] = self._settle(name, run)

    @property
    def procedure(self) -> Procedure | None:
        decided = (each for each in self.text.procedures if self.holds(each.when, Scope()))
        return next(decided, None)

    def prescribe(self) -> None:
        """Take the methods that the procedure lays down for the test as a whole."""
        names = self.procedure.use if self.procedure else []
        self.prescribed = _by_symbol(self.text, map(self.text.find_one, names))
        if self.procedure and len(self.procedure.runs) > 1:
            self._weighted = set(self.text.expand_names(self.procedure.results))

    def run_of(self, scope: Scope) -> str | None:
        """A test of one run is that run."""
        return scope.run or self._only_run

    def given(self, name: str, scope: Scope) -> Datum | str | None:
        run = scope.run if name in self._weighted else self.run_of(scope)
        return (self.inputs.values if run is None else self._values.get(run, {})).get(name)

    def _settle(self, name: str, run: str | None) -> str | None:
        quantity = self.text.symbols[name]
        option = self.given(name, Scope(run))
        if option is None and run is None:
            in_runs = {values.get(name) for values in self.inputs.runs.values()}
            option = in_runs.pop() if len(in_runs) == 1 else None
        # Another version's option only makes rules inapplicable, unless it is the kind of test.
        is_kind = any(name in procedure.when for procedure in self.text.procedures)
        if is_kind and option is not None and option not in quantity.options:
            options = listing(quantity.options, "or")
            raise InputError(f"{name} cannot be {option} under {self.text.id}: choose {options}.")
        for leader, by_option in quantity.spec.follows.items():
            implied = by_option.get(self._settle(leader, run) or "")
            if option and implied and option != implied:
                raise InputError(
                    f"{leader} is {self._settle(leader, run)}, so {name} is {implied}, "
                    f"not {option}. Leave {name} out."
                )
            option = option or implied
        return option if isinstance(option, str) else None

    def choice(self, name: str, scope: Scope) -> str | None:
        return self._choices.get((name, scope.run))

    def holds(self, when: Mapping[str, list[str]], scope: Scope) -> bool | None:
        """None while a choice that would decide it is not made."""
        made = {name: self.choice(name, scope) for name in when}
        if any(option is not None and option not in when[name] for name, option in made.items()):
            return False
        return None if None in made.values() else True

    def is_triggered(self, definition: Definition, scope: Scope) -> bool:
        scopes = [scope, *map(Scope, self.inputs.runs)] if scope.run is None else [scope]
        return any(
            self.given(name, each) is not None for name in definition.if_given for each in scopes
        )

    def is_forced(self, definition: Definition) -> bool:
        return self.chosen.get(definition.defines) is definition.rule

    def methods(self, name: str, scope: Scope) -> Iterator[Definition]:
        """The rules to try for a symbol, in order."""
        forced = self.chosen.get(name) or (self.prescribed.get(name) if scope.run is None else None)
        for definition in self.text.definitions_for.get(name, ()):
            if self.holds(definition.when, scope) is False or (definition.spec.run and scope.run):
                continue
            if forced:
                if definition.rule is forced:
                    yield definition
            elif not definition.if_given:
                yield definition
            elif self.is_triggered(definition, scope):
                yield definition
                if self.holds(definition.when, scope):
                    return  # its data were given, so no other method may stand in silently

    def correction(self, name: str, scope: Scope) -> Definition | None:
        definition = None if scope.uncorrected else self.text.correction_for.get(name)
        return definition if definition and self.is_triggered(definition, scope) else None

    def open_choices(self, definition: Definition, scope: Scope) -> list[str]:
        """The choices to be made before a rule can be used."""
        waived = self.is_forced(definition) or definition.spec.assumes
        needed = [*(definition.spec.by if waived else ()), *(() if waived else definition.when)]
        needed = [name for name in needed if name in definition.when] + definition.tested_choices
        return [name for name in dict.fromkeys(needed) if self.choice(name, scope) is None]


def _by_symbol(text: Text, rules: Iterable[Rule]) -> dict[str, Rule]:
    chosen: dict[str, Rule] = {}
    for rule in rules:
        if not text.definitions_of[rule.id]:
            raise InputError(f"{rule.label} is a provision, and calculates nothing.")
        for name in text.defined_by(rule):
            if chosen.setdefault(name, rule) is not rule:
                raise InputError(
                    f"{chosen[name].label} and {rule.label} both give {name}. Use one."
                )
    return chosen
