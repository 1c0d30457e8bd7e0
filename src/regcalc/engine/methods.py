"""Which definitions of a symbol may be used at one place in a test, and in what order."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from regcalc.engine.plan import Scope
from regcalc.engine.run_values import RunValues
from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


class Methods:
    """By symbol, `chosen` holds the user's rules and `prescribed` the procedure's for the test."""

    def __init__(self, run_values: RunValues, use: Iterable[Rule] = ()) -> None:
        self.run_values, self.version = run_values, run_values.version
        self.chosen = _by_symbol(self.version, use)
        names = run_values.procedure.use if run_values.procedure else []
        self.prescribed = _by_symbol(self.version, map(self.version.find_one, names))

    def holds(self, when: Mapping[str, Sequence[str]], scope: Scope) -> bool | None:
        return self.run_values.holds(when, scope.run, scope.as_if)

    def choice(self, name: str, scope: Scope) -> str | None:
        return self.run_values.choice(name, scope.run, scope.as_if)

    def given(self, name: str, scope: Scope) -> InputValue | str | None:
        """A given value is for the test's own case, so not for another that rules tell apart."""
        definitions = self.version.definitions_for.get(name, ()) if scope.as_if else ()
        if any(choice in each.when for each in definitions for choice, _ in scope.as_if):
            return None
        return self.run_values.given(name, scope.run)

    def may_apply(self, definition: Definition, scope: Scope) -> bool:
        forbidden = self.version.ruled_out.get(definition.rule.id, ())
        return self.holds(definition.when, scope) is not False and not any(
            self.holds(when, scope) for when in forbidden
        )

    def applicable(self, name: str, scope: Scope) -> Iterator[Definition]:
        """What the text permits, whichever method was chosen."""
        for definition in self._not_ruled_out(name, scope):
            if self._is_triggered(definition, scope):
                yield definition
                if definition.if_given and self.holds(definition.when, scope):
                    return  # its data were given, so no other method may stand in silently

    def to_try(self, name: str, scope: Scope) -> list[Definition]:
        if self.run_values.is_split(name, scope.run) and name not in self.prescribed:
            return []
        if forced := self._forced(name, scope):
            own = [each for each in self._not_ruled_out(name, scope) if each.rule is forced]
            if own or not scope.as_if:  # a method is chosen for the test's own case
                return own
        return list(self.applicable(name, scope))

    def replacement(self, name: str, scope: Scope) -> Definition | None:
        """What stands in for a given value, as a drift correction does for a reading."""
        definition = None if scope.uncorrected else self.version.replacement_for.get(name)
        if definition is None or not self.may_apply(definition, scope):
            return None
        return definition if self._is_triggered(definition, scope) else None

    def open_choices(self, definition: Definition, scope: Scope) -> list[str]:
        """The choices to be made before a definition can be used."""
        run_values, spec = self.run_values, definition.spec
        is_waived = spec.assumes or self.chosen.get(definition.defines) is definition.rule
        needed = [
            name
            for name in definition.when
            if not is_waived or name in definition.by or run_values.is_split(name, scope.run)
        ]
        names = dict.fromkeys([*needed, *definition.tested_choices])
        return [name for name in names if self.choice(name, scope) is None]

    def _not_ruled_out(self, name: str, scope: Scope) -> Iterator[Definition]:
        for definition in self.version.definitions_for.get(name, ()):
            is_the_tests = scope.run is not None and definition.runs_read
            if self.may_apply(definition, scope) and not is_the_tests:
                yield definition

    def _is_triggered(self, definition: Definition, scope: Scope) -> bool:
        names = definition.if_given
        taken = dict(scope.as_if)
        return not names or any(n in taken or self.run_values.is_given(n, scope.run) for n in names)

    def _forced(self, name: str, scope: Scope) -> Rule | None:
        """Only another way of drawing on the runs can take the place of the procedure's."""
        chosen = self.chosen.get(name)
        prescribed = self.prescribed.get(name) if scope.run is None else None
        if chosen and prescribed and self._runs_read(chosen) < self._runs_read(prescribed):
            return prescribed
        return chosen or prescribed

    def _runs_read(self, rule: Rule) -> set[str]:
        version = self.version
        names = version.upstream(need for d in version.definitions_of[rule.id] for need in d.needs)
        upstream = (each for name in names for each in version.definitions_for.get(name, ()))
        return {
            run for each in (*version.definitions_of[rule.id], *upstream) for run in each.runs_read
        }


def _by_symbol(version: ConsolidatedVersion, rules: Iterable[Rule]) -> dict[str, Rule]:
    chosen: dict[str, Rule] = {}
    for rule in rules:
        if not version.definitions_of[rule.id]:
            raise InputError(f"{rule.label} is a provision, and calculates nothing.")
        for name in version.defined_by(rule):
            if chosen.setdefault(name, rule) is not rule:
                raise InputError(
                    f"{chosen[name].label} and {rule.label} both give {name}. Use one."
                )
    return chosen
