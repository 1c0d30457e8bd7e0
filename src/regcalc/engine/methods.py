"""Decides which definitions of a symbol may be used in a scope, and in what order."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from regcalc.engine.plan import Scope
from regcalc.engine.run_values import RunValues
from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


class Methods:
    """The methods that are available for each symbol, given a test's choices and inputs.

    `chosen` maps symbols to the rules that the user chose. `prescribed` maps them to the rules that
    the procedure requires for the whole test.
    """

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
        """Return the value given for a symbol, if it applies in this scope.

        A given value describes the test's own options. It does not apply where the scope assumes an
        option for a choice that the symbol's rules depend on.
        """
        definitions = self.version.definitions_for.get(name, ()) if scope.as_if else ()
        if any(choice in each.when for each in definitions for choice, _ in scope.as_if):
            return None
        return self.run_values.given(name, scope.run)

    def may_apply(self, definition: Definition, scope: Scope) -> bool:
        """Return whether the choices made so far allow a definition."""
        forbidden = self.version.ruled_out.get(definition.rule.id, ())
        return self.holds(definition.when, scope) is not False and not any(
            self.holds(when, scope) for when in forbidden
        )

    def applicable(self, name: str, scope: Scope) -> Iterator[Definition]:
        """Yield the definitions that the version permits, whichever method was chosen."""
        for definition in self._not_ruled_out(name, scope):
            if self._is_triggered(definition, scope):
                yield definition
                if definition.if_given and self.holds(definition.when, scope):
                    return  # its data were given, so no other method may stand in silently

    def to_try(self, name: str, scope: Scope) -> list[Definition]:
        """Return the definitions that the planner should try, the preferred one first."""
        if self.run_values.is_split(name, scope.run) and name not in self.prescribed:
            return []
        if forced := self._forced(name, scope):
            own = [each for each in self._not_ruled_out(name, scope) if each.rule is forced]
            if own or not scope.as_if:  # under assumed options, another method may be needed
                return own
        return list(self.applicable(name, scope))

    def replacement(self, name: str, scope: Scope) -> Definition | None:
        """Return the definition that replaces a given value, such as a drift correction."""
        definition = None if scope.uncorrected else self.version.replacement_for.get(name)
        if definition is None or not self.may_apply(definition, scope):
            return None
        return definition if self._is_triggered(definition, scope) else None

    def open_choices(self, definition: Definition, scope: Scope) -> list[str]:
        """Return the choices that must still be made before a definition can be used."""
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
            is_for_whole_test = scope.run is not None and definition.runs_read
            if self.may_apply(definition, scope) and not is_for_whole_test:
                yield definition

    def _is_triggered(self, definition: Definition, scope: Scope) -> bool:
        """Return whether a definition has no `if_given`, or one of those symbols is given.

        A choice that the scope assumes, or that the selected approval makes, counts as given.
        """
        names = definition.if_given
        assumed = {*dict(scope.as_if), *self.version.implied}
        return not names or any(
            n in assumed or self.run_values.is_given(n, scope.run) for n in names
        )

    def _forced(self, name: str, scope: Scope) -> Rule | None:
        """Return the rule that must be used for a symbol, if there is one.

        The user's choice overrides the procedure's, unless it would leave out some of the runs.
        """
        chosen = self.chosen.get(name)
        prescribed = self.prescribed.get(name) if scope.run is None else None
        if chosen and prescribed and self._runs_read(chosen) < self._runs_read(prescribed):
            return prescribed
        return chosen or prescribed

    def _runs_read(self, rule: Rule) -> set[str]:
        """Return the runs that a rule reads, directly or through the rules that it depends on."""
        version = self.version
        names = version.upstream(need for d in version.definitions_of[rule.id] for need in d.needs)
        upstream = (each for name in names for each in version.definitions_for.get(name, ()))
        return {
            run for each in (*version.definitions_of[rule.id], *upstream) for run in each.runs_read
        }


def _by_symbol(version: ConsolidatedVersion, rules: Iterable[Rule]) -> dict[str, Rule]:
    """Map each symbol to the rule that defines it. Refuse two rules for one symbol."""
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
