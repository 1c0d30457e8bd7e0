"""Finds the inputs that a target is missing, and the other methods that could calculate it."""

import itertools
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc.engine.plan import TEST, Scope
from regcalc.engine.planner import Planner, check_chain
from regcalc.errors import MissingInputsError
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.util.wording import listing

_FEW_NUMBERS = 4  # more than these are no easier to find than a channel


@dataclass(frozen=True)
class MissingInput:
    """A symbol that has no value, or a whole run that is absent (then `symbol` is None)."""

    name: str  # with its unit
    label: str  # with its unit or its options
    meaning: str
    symbol: str | None = None
    run: str | None = None
    is_split: bool = False  # it is given under the runs, which do not agree
    is_ruled_out: bool = False  # it has rules, but none for the choices made
    is_series: bool = False  # it is a channel or a table's column, and so is not simply typed
    loop: tuple[str, ...] = ()  # the symbols through which its rules depend on each other

    @property
    def about_its_loop(self) -> str:
        subject = (
            f"{listing(self.loop)} form" if self.loop[1:] else f"{self.symbol} by itself forms"
        )
        return (
            f"{subject} a loop that needs `start`. Add it, with a first guess, "
            f"to the rule for {self.symbol}, or give {self.symbol}."
        )


@dataclass(frozen=True)
class MissingInputs:
    """A set of missing inputs, and the path that leads to them from the targets.

    `path` lists each symbol on the way, with its scope and the definition taken for it, if any.
    """

    inputs: tuple[MissingInput, ...] = ()
    path: tuple[tuple[str, Scope, Definition | None], ...] = ()

    @classmethod
    def joined(cls, parts: Iterable["MissingInputs"]) -> "MissingInputs":
        parts = [part for part in parts if part.inputs or part.path]
        if len(parts) == 1:
            return parts[0]
        inputs = dict.fromkeys(each for part in parts for each in part.inputs)
        return cls(tuple(inputs), tuple(dict.fromkeys(each for p in parts for each in p.path)))

    @property
    def names(self) -> list[str]:
        """Return the names of the inputs. One that several runs are missing is listed once."""
        return list(dict.fromkeys(each.name for each in self.inputs))

    @property
    def symbols(self) -> list[str]:
        return list(dict.fromkeys(each.symbol for each in self.inputs if each.symbol))


@dataclass(frozen=True)
class Alternative:
    """Another method for a symbol, and the inputs that this method is missing."""

    symbol: str
    definition: Definition
    missing: MissingInputs


@cached_by_law(16)
def _answers_given(
    _version: ConsolidatedVersion, _layout: Hashable, _finder: type
) -> dict[tuple[tuple[str, ...], Scope], MissingInputs]:
    """Return what earlier searches found. Like planning, they depend on no number."""
    return {}


class MissingInputFinder:
    """Searches for the fewest further inputs that would let a target be calculated."""

    def __init__(self, planner: Planner) -> None:
        self.planner, self.methods = planner, planner.methods
        self.run_values, self.version = planner.run_values, planner.version
        self._found: dict[tuple[str, Scope], MissingInputs] = {}
        self._in_progress: list[tuple[str, Scope]] = []
        self._answers = _answers_given(self.version, planner.layout, type(self))

    def of(self, targets: Iterable[str], scope: Scope) -> MissingInputs:
        """Return the inputs that the targets are missing in one scope."""
        key = tuple(targets), scope
        if key not in self._answers:
            self._answers[key] = self._search(*key)
        return self._answers[key]

    def _search(self, targets: Iterable[str], scope: Scope) -> MissingInputs:
        parts = (self._of_symbol(target, scope, is_target=True) for target in targets)
        missing = MissingInputs.joined(filter(None, parts))
        for one in missing.inputs:
            rest = tuple(each for each in missing.inputs if each is not one)
            others = {each.symbol for each in rest if each.run == one.run}
            definitions = self.methods.to_try(one.symbol or "", Scope(one.run))
            if any(each.needs and {*each.uses} <= others for each in definitions):
                missing = MissingInputs(rest, missing.path)  # it follows from the others
        return missing

    def of_test(self, targets: Sequence[str], scope: Scope = TEST) -> MissingInputs:
        """Return the inputs that the targets are missing, for the whole test or for its runs.

        In a test with several runs, each run is searched separately, unless the target is a result
        of the whole test.
        """
        missing = self.of(targets, scope)
        is_for_whole_test = any(each.run for each in missing.inputs) or any(
            name in self.methods.prescribed for name, _, _ in missing.path
        )
        if not (missing.inputs and self.run_values.has_several_runs) or is_for_whole_test:
            return missing
        of_runs = MissingInputs.joined(self.of(targets, Scope(run)) for run in self.run_values.runs)
        is_limit = any(self.version.is_limit(name) for name in targets)
        return missing if is_limit and self.run_values.weights_runs else of_runs

    def alternatives(self, missing: MissingInputs) -> list[Alternative]:
        """Return the methods that were not taken for the symbols on the path."""
        found: dict[tuple[str, str], Alternative] = {}
        for name, scope, taken in missing.path:
            self._in_progress.append((name, scope))
            for each in self.version.definitions_for.get(name, []):
                applies = self.methods.may_apply(each, scope)
                is_other = not taken or each.rule is not taken.rule
                other = self._of_definition(each, scope) if applies and is_other else None
                if other and name not in other.symbols:
                    found.setdefault((name, each.rule.id), Alternative(name, each, other))
            self._in_progress.pop()
        return list(found.values())

    def cheaper_remedy(
        self, targets: Sequence[str], scope: Scope, missing: MissingInputs
    ) -> str | None:
        """Return a sentence that names a few numbers that would do instead of missing channels."""
        if not any(each.is_series for each in missing.inputs):
            return None
        thrifty = self._sparing_channels.of_test(targets, scope)
        spared = [each for each in missing.inputs if each.name not in thrifty.names]
        added = {each.name: each for each in thrifty.inputs if each.name not in missing.names}
        channels = dict.fromkeys(f"{e.symbol} ({e.meaning})" for e in spared if e.is_series)
        are_numbers = all(
            each.symbol and not (each.is_series or each.is_ruled_out or each.is_split or each.loop)
            for each in added.values()
        )
        if not (channels and are_numbers and 0 < len(added) <= _FEW_NUMBERS):
            return None
        numbers = listing(f"{each.label} ({each.meaning})" for each in added.values())
        return (
            f"If {listing(channels, 'or')} was not recorded, another method can work from the "
            f"channels that were. It lacks only {numbers}, which you can type as values."
        )

    @cached_property
    def _sparing_channels(self) -> "MissingInputFinder":
        return _FinderOfFewestChannels(self.planner)

    def error(self, targets: Sequence[str], scope: Scope = TEST) -> MissingInputsError:
        """Build the error that lists the missing inputs and the other methods."""
        missing = self.of_test(targets, scope)
        loops = dict.fromkeys(each.about_its_loop for each in missing.inputs if each.loop)
        meanings = {each.label: each.meaning for each in missing.inputs if not each.loop}
        opening = f"{listing(targets)} cannot be calculated under {self.version.named}."
        lines = [" ".join([opening, *loops, *(["Missing:"] if meanings else [])])]
        for label, meaning in meanings.items():
            runs = listing(each.run for each in missing.inputs if each.label == label and each.run)
            where = f" (in {runs})" if runs and self.run_values.has_several_runs else ""
            lines.append(f"  {label}: {meaning}{where}")
        others = [
            f"  {each.symbol} by {each.definition.label}: {', '.join(each.missing.names)}"
            for each in self.alternatives(missing)
        ]
        heading = ["Other methods, and what each lacks:"] if others else []
        brief = " ".join(line.strip() for line in lines)
        lines += filter(None, [self.cheaper_remedy(targets, scope, missing)])
        return MissingInputsError("\n".join([*lines, *heading, *others]), brief)

    def _of_symbol(
        self, name: str, scope: Scope, *, is_target: bool = False
    ) -> MissingInputs | None:
        """Return what one symbol is missing, or None if the search has come back to it."""
        key = name, scope
        if self.planner.plan(name, scope):
            return MissingInputs()
        if key in self._in_progress:
            return None
        if key not in self._found or is_target:
            check_chain(name, len(self._in_progress))
            self._in_progress.append(key)
            self._found[key] = self._best(name, scope, is_target)
            self._in_progress.pop()
        return self._found[key]

    def _best(self, name: str, scope: Scope, is_target: bool) -> MissingInputs:
        """Return what the most promising method is missing, or else the symbol itself."""
        replacement = self.methods.replacement(name, scope)
        is_given = self.methods.given(name, scope) is not None
        definitions = (
            [replacement] if replacement and is_given else self.methods.to_try(name, scope)
        )
        is_calculated = is_target or is_given or name in self.methods.chosen
        if self.version.symbols[name].spec.measured and not is_calculated:
            definitions = [each for each in definitions if self._is_partly_given(each, scope)]
        missing_by_method = {
            each: missing for each in definitions if (missing := self._of_definition(each, scope))
        }
        if not missing_by_method:
            itself = self._missing(name, scope)
            if loop := self._loop_without_start(definitions, scope):
                meaning = f"{itself.meaning}; its rule is in a loop that needs `start`"
                itself = replace(itself, meaning=meaning, loop=loop)
            return MissingInputs((itself,), ((name, scope, None),))

        # The planner stops at the first method that lacks only a choice, so report that one.
        ready = (each for each in missing_by_method if self.planner.apply(each, scope))
        best = next(ready, None) or min(
            missing_by_method, key=lambda each: self._cost(each, scope, missing_by_method[each])
        )
        return MissingInputs.joined(
            [MissingInputs((), ((name, scope, best),)), missing_by_method[best]]
        )

    def _cost(self, method: Definition, scope: Scope, missing: MissingInputs) -> tuple[int, ...]:
        """Rank the methods with some inputs given first. The rest keep the rulebook's order."""
        return (0, len(missing.inputs)) if self._is_partly_given(method, scope) else (1, 0)

    def _loop_without_start(self, definitions: list[Definition], scope: Scope) -> tuple[str, ...]:
        """Return the symbols of a loop that these definitions close and that has no `start`.

        Conversions between symbols form loops too, but are not meant to be solved. They are
        recognised by a symbol that is measured, has another method, or has a rule marked as an
        inverse.
        """
        operands = {(name, scope.of_operand(d, name)) for d in definitions for name in d.needs}
        loop = list(itertools.dropwhile(lambda key: key not in operands, self._in_progress))
        for name, place in loop:
            methods = self.methods.to_try(name, place)
            is_inverse = any(each.spec.inverts for each in methods)
            if self.version.symbols[name].spec.measured or len(methods) > 1 or is_inverse:
                return ()
        return tuple(name for name, _ in loop)

    def _is_partly_given(self, definition: Definition, scope: Scope) -> bool:
        """Return whether the given inputs suggest that the user means to use this method."""
        operands = self.planner.operands(definition, scope)
        given = {
            n for n in operands if self.run_values.given(n, scope.of_operand(definition, n).run)
        }
        available = given | {name for name, node in operands.items() if node}
        return bool((given and 2 * len(available) >= len(definition.needs)) or definition.if_given)

    def _missing(self, name: str, scope: Scope) -> MissingInput:
        """Describe a symbol as a missing input, with the reason why no rule supplies it."""
        run_values, symbol, run = self.run_values, self.version.symbols[name], scope.run
        holds = self.methods.holds
        definitions, meaning = self.version.definitions_for.get(name, []), symbol.meaning
        is_ruled_out = {self.methods.may_apply(each, scope) for each in definitions} == {False}
        if is_ruled_out:
            forbidden = (w for d in definitions for w in self.version.ruled_out.get(d.rule.id, ()))
            whens = [*(d.when for d in definitions), *(w for w in forbidden if holds(w, scope))]
            made = {choice: self.methods.choice(choice, scope) for w in whens for choice in w}
            made = {c: o for c, o in made.items() if o != self.version.symbols[c].spec.default}
            case = listing(f"{choice} {option}" for choice, option in made.items() if option)
            meaning += f"; {self.version.id} gives none for {case}"
        elif definitions and all(each.if_given and each.spec.gets_verdict for each in definitions):
            triggers = dict.fromkeys(name for each in definitions for name in each.if_given)
            meaning += f"; it is judged once {listing(triggers, 'or')} is given"
        if is_split := run_values.is_split(name, run):
            meaning += "; the test needs one value, so move it from the runs to `values`"
        short = name if symbol.options else symbol.label
        is_series = symbol.spec.sampled or symbol.spec.shape in ("series", "time")
        return MissingInput(
            short, symbol.label, meaning, name, run, is_split, is_ruled_out, is_series
        )

    def _of_definition(self, definition: Definition, scope: Scope) -> MissingInputs | None:
        """Return what one definition is missing, or None if it is complete or leads into a loop."""
        if absent := [run for run in definition.runs_read if run not in self.run_values.runs]:
            meaning = "under `runs` in a test description"
            return MissingInputs(
                tuple(MissingInput(f"run `{r}`", f"run `{r}`", meaning) for r in absent)
            )
        parts = [self._of_symbol(n, scope.of_operand(definition, n)) for n in definition.needs]
        if None in parts:
            return None
        choices = (
            self._missing(name, scope) for name in self.methods.open_choices(definition, scope)
        )
        missing = MissingInputs.joined([MissingInputs(tuple(choices)), *filter(None, parts)])
        return missing if missing.inputs else None


class _FinderOfFewestChannels(MissingInputFinder):
    """Prefers any number of typed values to one more channel, which would take a new test."""

    def _is_partly_given(self, definition: Definition, scope: Scope) -> bool:
        """Also consider each method that takes a channel which the test does have."""
        given = (self.methods.given(n, scope.of_operand(definition, n)) for n in definition.needs)
        has_a_channel = any(isinstance(each, InputValue) and each.is_series for each in given)
        return has_a_channel or super()._is_partly_given(definition, scope)

    def _cost(self, method: Definition, scope: Scope, missing: MissingInputs) -> tuple[int, ...]:
        if not self._is_partly_given(method, scope):
            return (1,)
        return 0, sum(each.is_series for each in missing.inputs), len(missing.inputs)
