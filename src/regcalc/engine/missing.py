"""What a target lacks, and which other methods would do."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from regcalc.engine.plan import TEST, Scope
from regcalc.engine.planner import Planner, check_chain
from regcalc.errors import MissingInputsError
from regcalc.rulebook.model.definitions import Definition
from regcalc.util.wording import listing


@dataclass(frozen=True)
class MissingInput:
    """A symbol, or where `symbol` is None a whole run."""

    name: str  # with its unit
    label: str  # with its unit or its options
    meaning: str
    symbol: str | None = None
    run: str | None = None
    is_split: bool = False  # it is given under the runs, which do not agree
    is_ruled_out: bool = False  # it has rules, but none for the choices made
    loop: tuple[str, ...] = ()  # it has rules, but they wait for each other through these symbols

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
    """`path` holds each symbol that is passed on the way to them, and its definition if any."""

    inputs: tuple[MissingInput, ...] = ()
    path: tuple[tuple[str, Scope, Definition | None], ...] = ()

    @classmethod
    def joined(cls, parts: Iterable["MissingInputs"]) -> "MissingInputs":
        parts = list(parts)
        inputs = dict.fromkeys(each for part in parts for each in part.inputs)
        return cls(tuple(inputs), tuple(dict.fromkeys(each for p in parts for each in p.path)))

    @property
    def names(self) -> list[str]:
        """A symbol that several runs lack is named once."""
        return list(dict.fromkeys(each.name for each in self.inputs))

    @property
    def symbols(self) -> list[str]:
        return list(dict.fromkeys(each.symbol for each in self.inputs if each.symbol))


@dataclass(frozen=True)
class Alternative:
    symbol: str
    definition: Definition
    missing: MissingInputs


class MissingInputFinder:
    def __init__(self, planner: Planner) -> None:
        self.planner, self.methods = planner, planner.methods
        self.run_values, self.version = planner.run_values, planner.version
        self._found: dict[tuple[str, Scope], MissingInputs] = {}
        self._open: list[tuple[str, Scope]] = []

    def of(self, targets: Iterable[str], scope: Scope) -> MissingInputs:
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
        """Of several runs, unless the way to the test's own result leads through them."""
        missing = self.of(targets, scope)
        is_the_tests = any(each.run for each in missing.inputs) or any(
            name in self.methods.prescribed for name, _, _ in missing.path
        )
        if not (missing.inputs and self.run_values.has_several_runs) or is_the_tests:
            return missing
        of_runs = MissingInputs.joined(self.of(targets, Scope(run)) for run in self.run_values.runs)
        is_limit = any(self.version.is_limit(name) for name in targets)
        return missing if is_limit and self.run_values.weights_runs else of_runs

    def alternatives(self, missing: MissingInputs) -> list[Alternative]:
        found: dict[tuple[str, str], Alternative] = {}
        for name, scope, taken in missing.path:
            self._open.append((name, scope))
            for each in self.version.definitions_for.get(name, []):
                applies = self.methods.may_apply(each, scope)
                is_other = not taken or each.rule is not taken.rule
                other = self._by(each, scope) if applies and is_other else None
                if other and name not in other.symbols:
                    found.setdefault((name, each.rule.id), Alternative(name, each, other))
            self._open.pop()
        return list(found.values())

    def error(self, targets: Sequence[str], scope: Scope = TEST) -> MissingInputsError:
        missing = self.of_test(targets, scope)
        loops = dict.fromkeys(each.about_its_loop for each in missing.inputs if each.loop)
        meanings = {each.label: each.meaning for each in missing.inputs if not each.loop}
        opening = f"{listing(targets)} cannot be calculated under {self.version.id}."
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
        return MissingInputsError("\n".join([*lines, *heading, *others]), brief)

    def _of_symbol(
        self, name: str, scope: Scope, *, is_target: bool = False
    ) -> MissingInputs | None:
        """The shortest way to complete the inputs; None where it would lead back to itself."""
        key = name, scope
        if self.planner.plan(name, scope):
            return MissingInputs()
        if key in self._open:
            return None
        if key not in self._found or is_target:
            check_chain(name, len(self._open))
            self._open.append(key)
            self._found[key] = self._best(name, scope, is_target)
            self._open.pop()
        return self._found[key]

    def _best(self, name: str, scope: Scope, is_target: bool) -> MissingInputs:
        replacement = self.methods.replacement(name, scope)
        is_given = self.methods.given(name, scope) is not None
        definitions = (
            [replacement] if replacement and is_given else self.methods.to_try(name, scope)
        )
        is_calculated = is_target or is_given or name in self.methods.chosen
        if self.version.symbols[name].spec.measured and not is_calculated:
            definitions = [each for each in definitions if self._is_begun(each, scope)]
        ways = {each: missing for each in definitions if (missing := self._by(each, scope))}
        if not ways:
            itself = self._missing(name, scope)
            if loop := self._loop_without_start(definitions, scope):
                meaning = f"{itself.meaning}; its rule is in a loop that needs `start`"
                itself = replace(itself, meaning=meaning, loop=loop)
            return MissingInputs((itself,), ((name, scope, None),))

        def cost(definition: Definition) -> tuple[bool, int]:
            """A method that nothing was given for ranks by the order of the text alone."""
            is_begun = self._is_begun(definition, scope)
            return not is_begun, len(ways[definition].inputs) if is_begun else 0

        # Of methods that lack only a choice, the planner stopped at the first.
        ready = (each for each in ways if self.planner.apply(each, scope))
        best = next(ready, None) or min(ways, key=cost)
        return MissingInputs.joined([MissingInputs((), ((name, scope, best),)), ways[best]])

    def _loop_without_start(self, definitions: list[Definition], scope: Scope) -> tuple[str, ...]:
        """The open symbols that these definitions lead back through.

        Conversions lead back too, but are not to be solved: one of theirs is measured, has another
        method, or is marked as an inverse.
        """
        operands = {(name, scope.of_operand(d, name)) for d in definitions for name in d.needs}
        loop = list(itertools.dropwhile(lambda key: key not in operands, self._open))
        for name, place in loop:
            methods = self.methods.to_try(name, place)
            is_inverse = any(each.spec.inverts for each in methods)
            if self.version.symbols[name].spec.measured or len(methods) > 1 or is_inverse:
                return ()
        return tuple(name for name, _ in loop)

    def _is_begun(self, definition: Definition, scope: Scope) -> bool:
        operands = self.planner.operands(definition, scope)
        given = {
            n for n in operands if self.run_values.given(n, scope.of_operand(definition, n).run)
        }
        there = given | {name for name, node in operands.items() if node}
        return bool((given and 2 * len(there) >= len(definition.needs)) or definition.if_given)

    def _missing(self, name: str, scope: Scope) -> MissingInput:
        run_values, quantity, run = self.run_values, self.version.symbols[name], scope.run
        holds = self.methods.holds
        definitions, meaning = self.version.definitions_for.get(name, []), quantity.meaning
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
        short = name if quantity.options else quantity.label
        return MissingInput(short, quantity.label, meaning, name, run, is_split, is_ruled_out)

    def _by(self, definition: Definition, scope: Scope) -> MissingInputs | None:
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
