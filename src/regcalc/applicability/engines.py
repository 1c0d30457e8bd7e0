"""What is known of an engine, and the kinds of engine that it may still be."""

import contextlib
import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from regcalc.engine.run_values import RunValues
from regcalc.errors import InputError
from regcalc.inputs.input_values import Inputs, InputValue
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Provision
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.transitions import engine_codes, provisions
from regcalc.util.wording import figure, listing, with_unit


@dataclass(frozen=True)
class Engine:
    """An engine's facts. `assumed` holds the options that were tried for choices that are open."""

    facts: RunValues
    assumed: Mapping[str, str]

    @classmethod
    def of(cls, version: ConsolidatedVersion, values: Mapping[str, Any]) -> "Engine":
        other_names = {
            other: name
            for name in _facts_asked_for(version)
            for other in version.symbols[name].spec.also_printed
        }
        named = {other_names.get(name, name): value for name, value in values.items()}
        given = read_values(named, version.symbols)
        coded = (name for when in engine_codes(version).values() for name in when)
        bearing = sorted({*_facts_asked_for(version), *coded, CHARACTER})
        for name, value in given.items():
            if name not in bearing:
                raise InputError(f"{name} has no bearing on this. Give {listing(bearing, 'or')}.")
            if isinstance(value, InputValue) and (value.is_series or value.reading.value <= 0):
                raise InputError(f"{name} must be one number above zero.")
        return cls(RunValues(version, Inputs(given)), {})._with_what_codes_imply()

    def __str__(self) -> str:
        def shown(name: str) -> str:
            unit, number = self.facts.version.symbols[name].unit, self.number(name)
            return with_unit(figure(number), unit) if number else str(self.facts.choice(name, None))

        implied = (name for name in self.facts.version.implied if name in self._coded_choices)
        names = dict.fromkeys([*self.facts.inputs.values, *implied])
        return ", ".join(f"{name.replace('_', ' ')} {shown(name)}" for name in names)

    def number(self, name: str) -> float | None:
        given = self.facts.given(name, None)
        return float(given.reading.value) if isinstance(given, InputValue) else None

    def meets(self, spec: Provision) -> bool | None:
        """Return whether a provision is about this engine, or None if that needs another fact."""
        tests = [self.facts.holds(spec.when, None)]
        for bounds, is_lower in ((spec.over, True), (spec.up_to, False)):
            for name, bound in bounds.items():
                number = self.number(name)
                tests.append(None if number is None else (number > bound) == is_lower)
        return False if False in tests else None if None in tests else True

    def lacks(self, specs: Iterable[Provision]) -> list[str]:
        """Return the facts that these provisions depend on, and that are not known."""
        names = dict.fromkeys(n for spec in specs for n in (*spec.when, *spec.over, *spec.up_to))
        return [n for n in names if self.facts.choice(n, None) is None and self.number(n) is None]

    def kinds(self, specs: Iterable[Provision]) -> list["Engine"]:
        """Return each kind that the engine may be, as far as these provisions tell kinds apart."""
        symbols, specs = self.facts.version.symbols, list(specs)
        followed = (n for s in specs for name in s.when for n in symbols[name].spec.follows)
        choices = dict.fromkeys([*(name for spec in specs for name in spec.when), *followed])
        unknown = [name for name in choices if self.facts.choice(name, None) is None]
        found = []
        for options in itertools.product(*(symbols[name].options for name in unknown)):
            with contextlib.suppress(InputError):  # these options contradict each other
                assumed = dict(zip(unknown, options, strict=True))
                found.append(Engine(self._with(assumed), assumed))
        return found

    def _with(self, options: Mapping[str, str]) -> RunValues:
        inputs = self.facts.inputs
        return RunValues(self.facts.version, replace(inputs, values={**inputs.values, **options}))

    @property
    def _codes(self) -> list[Mapping[str, list[str]]]:
        return list(engine_codes(self.facts.version).values())

    @property
    def _coded_choices(self) -> set[str]:
        return {name for when in self._codes for name in when}

    def _with_what_codes_imply(self) -> "Engine":
        """Add each option that all the engine codes which fit the engine have in common."""
        fitting = [when for when in self._codes if self.facts.holds(when, None) is not False]
        stated = {n: o for n in self._coded_choices if (o := self.facts.choice(n, None))}
        is_coded = all(
            any(o in when.get(n, (o,)) for when in self._codes) for n, o in stated.items()
        )
        if self._codes and is_coded and not fitting:
            raise InputError(
                f"{self.facts.version.document.named} has no kind of engine with {self}. Check "
                f"{listing(sorted(self._coded_choices))}."
            )
        common = {
            name: options.pop()
            for name in self._coded_choices
            if len(options := {o for when in fitting for o in when.get(name, ())}) == 1
            and self.facts.choice(name, None) is None
        }
        return Engine(self._with(common), {})


def _facts_asked_for(version: ConsolidatedVersion) -> set[str]:
    specs = (each.spec for each in provisions(version) if each.spec.answers)
    return {name for spec in specs for name in (*spec.when, *spec.over, *spec.up_to)}


def how_to_give(version: ConsolidatedVersion, name: str) -> str:
    """Return a fact by the name that people use, with its options or its unit."""
    symbol = version.symbols[name]
    # An option whose name extends another's only refines it, so the other will do here.
    plain = [
        each for each in symbol.options if each.partition("_")[0] not in {*symbol.options} - {each}
    ]
    kind = listing(plain, "or") or f"in {symbol.unit}"
    return f"{next(iter(symbol.spec.also_printed), name)} ({kind})"
