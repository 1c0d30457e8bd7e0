"""What the changes between two versions do to one test."""

import contextlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from regcalc.assessment.assess import assess
from regcalc.assessment.judging import judge_all
from regcalc.compare.changes import Change
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.notices import about_the_data
from regcalc.engine.plan import Given, Node, Step, in_order, steps_of
from regcalc.errors import CalculationError, InputError, Notice, RegcalcError, SelectorError
from regcalc.inputs.input_values import Inputs
from regcalc.rulebook.consolidate.edits import inserted
from regcalc.rulebook.model.version import ConsolidatedVersion

_NOT_SHOWN = "not shown"
_Place = tuple[str | None, str]  # a run, or None for the test; and a symbol


@dataclass(frozen=True)
class Moved:
    """A side that cannot calculate the result is None, and `why` says why not.

    Each share is what one change does alone; the remainder is what they do only together.
    """

    old: float | None
    new: float | None
    unit: str
    shares: Mapping[str, float] = field(default_factory=dict)
    remainder: float | None = None
    why: str | None = None


@dataclass(frozen=True)
class Flipped:
    """A status is None where the version has no such requirement."""

    id: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Outcomes:
    """What `run` finds on each side, or `refused`; and the last line that it prints."""

    old: str
    new: str
    old_conclusion: str
    new_conclusion: str


def outcomes_of(
    old: ConsolidatedVersion, new: ConsolidatedVersion, inputs: Inputs
) -> Outcomes | None:
    """None where the inputs are a whole test on neither side."""

    def outcome(version: ConsolidatedVersion) -> tuple[str, str]:
        try:
            _check_options_are_known(version, inputs)
            found = assess(Evaluator(version, inputs))
        except RegcalcError as error:
            return "refused", " ".join(str(error).split())
        return found.outcome, found.conclusion

    (before, was), (after, now) = outcome(old), outcome(new)
    return None if before == after == "refused" else Outcomes(before, after, was, now)


def _check_options_are_known(version: ConsolidatedVersion, inputs: Inputs) -> None:
    """The inputs were read for both versions at once, so they may hold the other's options."""
    for values in (inputs.values, *inputs.runs.values()):
        for name, given in values.items():
            if isinstance(given, str) and name in version.symbols:
                version.symbols.option(version.symbols[name], given)


class _TestUnder:
    def __init__(self, version: ConsolidatedVersion, inputs: Inputs) -> None:
        self.evaluator = Evaluator(version, inputs)
        self.refusal: str | None = None
        self._notices: list[Notice] = []
        try:
            self.procedure = self.evaluator.planner.run_values.procedure
        except (InputError, SelectorError) as error:
            self.procedure, self.refusal = None, str(error)

    def node(self, place: _Place) -> Node | None:
        run, name = place
        if self.refusal:
            return None
        if (node := self.evaluator.node(name, run)) and run is None:
            self._notices += self.evaluator.unweighted(name)
        return node

    def value(self, place: _Place) -> float | str:
        """A single number, or why there is none."""
        node = self.node(place)
        if place[1] not in self.evaluator.version.symbols:
            return "it has no such symbol"
        if node is None:
            return self.refusal or "it has no method for these inputs"
        try:
            return float(np.mean(self.evaluator.execution.value(node)))
        except CalculationError as error:
            return str(error)

    def headline(self) -> list[_Place]:
        if self.procedure is None:
            return []
        expand, runs = self.evaluator.version.expand_names, self.evaluator.inputs.runs
        places: list[_Place] = [(None, name) for name in expand(self.procedure.results)]
        scopes = list(runs) if len(runs) > 1 else [None]
        return places + [(run, n) for run in scopes for n in expand(self.procedure.run_results)]

    def notices(self) -> list[Notice]:
        """About the data behind everything that has been calculated."""
        calculated = [node for node in self.evaluator.execution.values if isinstance(node, Given)]
        return [*self._notices, *about_the_data(self.evaluator.version, calculated)]

    def verdicts(self) -> dict[str, str]:
        judged = [] if self.refusal else judge_all(self.evaluator)
        self._notices += [notice for each in judged for notice in each.notices]
        verdicts = (each.verdict for each in judged)
        return {v.id: _NOT_SHOWN if v.is_not_shown else v.status for v in verdicts}


def _givens(nodes: Iterable[Node | None]) -> set[object]:
    return {node.input_value for node in in_order(filter(None, nodes)) if isinstance(node, Given)}


def _worth_showing(sides: Sequence[_TestUnder], changes: Sequence[Change]) -> list[_Place]:
    """The test's results, each changed step, and whatever else its data were given for."""
    headline = list(dict.fromkeys(place for side in sides for place in side.headline()))
    roots = [node for side in sides for place in headline if (node := side.node(place))]
    on_the_way, spent = set(in_order(roots)), _givens(roots)
    runs = sides[0].evaluator.inputs.runs
    touched = dict.fromkeys(n for change in changes for n in (*change.symbols, *change.affects))
    changed = {name for change in changes for name in change.symbols}
    places = []
    for place in [(r, n) for r in (None, *(runs if len(runs) > 1 else ())) for n in touched]:
        nodes = [node for side in sides if (node := side.node(place))]
        is_step = place[1] in changed and (_givens(nodes) or not on_the_way.isdisjoint(nodes))
        is_its_runs = place[0] is None or any(node.runs for node in nodes)
        if is_its_runs and (is_step or _givens(nodes) - spent):
            places.append(place)
    every = dict.fromkeys([*headline, *places])

    def is_a_result(node: Node | None, place: _Place) -> bool:
        is_input = isinstance(node, Given) and place not in headline
        is_verdict = isinstance(node, Step) and node.definition.spec.gets_verdict  # listed apart
        return node is not None and not (node.is_series or is_input or is_verdict)

    return [place for place in every if any(is_a_result(s.node(place), place) for s in sides)]


def _with_change(
    old: ConsolidatedVersion, new: ConsolidatedVersion, change: Change, reordered: set[str]
) -> ConsolidatedVersion:
    """The old text with this one change made, and what the new one declares beside it."""
    specs, sets = {**new.specs, **old.specs}, {**new.set_history, **old.set_history}
    specs |= {n: s for n, s in new.specs.items() if {*s.options} > {*specs[n].options}}
    version, key = replace(old, specs=specs, set_history=sets), change.id
    if change.part == "symbol" and key in new.specs:
        return replace(version, specs=specs | {key: new.specs[key]})
    if change.part == "set":
        return replace(version, set_history=sets | {key: new.set_history[key]})
    if change.part == "procedure":
        return replace(version, procedures=new.procedures)
    if change.part != "rule":
        return version
    if key not in new.rules:
        return replace(version, rules={k: rule for k, rule in old.rules.items() if k != key})
    rules, successor = dict(old.rules), None
    if key in reordered or key not in rules:
        rules.pop(key, None)
        later = list(new.rules)[list(new.rules).index(key) :]
        successor = next((each for each in later if each in rules), None)
    return replace(version, rules=inserted(rules, {key: new.rules[key]}, successor))


def impact_of(
    old: ConsolidatedVersion, new: ConsolidatedVersion, changes: Sequence[Change], inputs: Inputs
) -> tuple[dict[str, Moved], list[Flipped], list[Notice]]:
    before, after = sides = _TestUnder(old, inputs), _TestUnder(new, inputs)
    if before.refusal and after.refusal:
        raise InputError(before.refusal)
    moving = [change for change in changes if change.moves_numbers]
    alone: dict[str, _TestUnder] = {}
    moved = {}
    reordered = {change.id for change in moving if change.kind == "order"}
    for place in _worth_showing(sides, moving):
        run, name = place
        a, b = before.value(place), after.value(place)
        unit = (new.symbols.get(name) or old.symbols[name]).unit
        key = f"{run}.{name}" if run else name
        if isinstance(a, str) and isinstance(b, str):
            if before.node(place) and after.node(place) and place in before.headline():
                raise CalculationError(a)
        elif isinstance(a, str) or isinstance(b, str):
            first, second = (None if isinstance(each, str) else each for each in (a, b))
            why = f"not under {old.id}: {a}" if first is None else f"not under {new.id}: {b}"
            moved[key] = Moved(first, second, unit, why=why)
        elif not np.isclose(a, b, rtol=1e-12, atol=0):
            used = {
                s.definition.rule.id for s in steps_of(filter(None, (o.node(place) for o in sides)))
            }
            shares = {}
            for change in (each for each in moving if each.id in used or each.part != "rule"):
                with contextlib.suppress(RegcalcError, KeyError):  # it may need another change
                    if change.id not in alone:
                        alone[change.id] = _TestUnder(
                            _with_change(old, new, change, reordered), inputs
                        )
                    value = alone[change.id].value(place)
                    if isinstance(value, float) and value != a:
                        shares[change.id] = value - a
            remainder = b - a - sum(shares.values())
            is_noise = abs(remainder) <= 1e-11 * max(abs(a), abs(b))
            moved[key] = Moved(a, b, unit, shares, 0.0 if is_noise else remainder)
    earlier, later = before.verdicts(), after.verdicts()
    flipped = []
    for name in earlier | later:
        statuses = earlier.get(name), later.get(name)
        if statuses[0] != statuses[1] and {*statuses} - {None, _NOT_SHOWN}:
            flipped.append(
                Flipped(name, *("not-evaluated" if s == _NOT_SHOWN else s for s in statuses))
            )
    return moved, flipped, [notice for side in sides for notice in side.notices()]
