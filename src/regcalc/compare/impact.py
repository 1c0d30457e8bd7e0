"""The effect that the changes between two versions have on one test."""

import contextlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from regcalc.assessment.assess import assess
from regcalc.assessment.decide_verdicts import judge_all
from regcalc.compare.changes import Change
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.notices import about_the_data
from regcalc.engine.plan import Given, Node, Step, in_order, steps_of
from regcalc.errors import CalculationError, InputError, Notice, RegcalcError, SelectorError
from regcalc.inputs.input_values import Inputs
from regcalc.rulebook.consolidate.edits import inserted
from regcalc.rulebook.model.version import ConsolidatedVersion

_NOT_SUPPLIED = "not supplied"
_ResultKey = tuple[str | None, str]  # a run (None for the whole test) and a symbol


@dataclass(frozen=True)
class Moved:
    """A result that differs between the two versions.

    `old` or `new` is None if that version cannot calculate it, and `why` then gives the reason.
    `shares` holds the effect of each change on its own, and `remainder` the further effect that the
    changes have only together.
    """

    old: float | None
    new: float | None
    unit: str
    shares: Mapping[str, float] = field(default_factory=dict)
    remainder: float | None = None
    why: str | None = None


@dataclass(frozen=True)
class Flipped:
    """A verdict that differs. A status is None if that version has no such requirement."""

    id: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Outcomes:
    """The test's outcome under each version (or "refused"), with `run`'s conclusion."""

    old: str
    new: str
    old_conclusion: str
    new_conclusion: str


def outcomes_of(
    old: ConsolidatedVersion, new: ConsolidatedVersion, inputs: Inputs
) -> Outcomes | None:
    """Assess the test under both versions. Return None if neither can assess it as a whole test."""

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
    """Refuse an option that only the other version has. The inputs were read for both at once."""
    for values in (inputs.values, *inputs.runs.values()):
        for name, given in values.items():
            if isinstance(given, str) and name in version.symbols:
                version.symbols.option(version.symbols[name], given)


class _TestUnderVersion:
    """One test under one version. `refusal` says why, if the version cannot evaluate it at all."""

    def __init__(self, version: ConsolidatedVersion, inputs: Inputs) -> None:
        self.evaluator = Evaluator(version, inputs)
        self.refusal: str | None = None
        self._notices: list[Notice] = []
        try:
            self.procedure = self.evaluator.planner.run_values.procedure
        except (InputError, SelectorError) as error:
            self.procedure, self.refusal = None, str(error)

    def node(self, result: _ResultKey) -> Node | None:
        run, name = result
        if self.refusal:
            return None
        if (node := self.evaluator.node(name, run)) and run is None:
            self._notices += self.evaluator.unweighted(name)
        return node

    def value(self, result: _ResultKey) -> float | str:
        """Return the result as one number (a time series' mean), or why there is none."""
        node = self.node(result)
        if result[1] not in self.evaluator.version.symbols:
            return "it has no such symbol"
        if node is None:
            return self.refusal or "it has no method for these inputs"
        try:
            return float(np.mean(self.evaluator.execution.value(node)))
        except CalculationError as error:
            return str(error)

    def headline(self) -> list[_ResultKey]:
        """Return the results that the test's procedure reports."""
        if self.procedure is None:
            return []
        expand, runs = self.evaluator.version.expand_names, self.evaluator.inputs.runs
        results: list[_ResultKey] = [(None, name) for name in expand(self.procedure.results)]
        scopes = list(runs) if len(runs) > 1 else [None]
        return results + [(run, n) for run in scopes for n in expand(self.procedure.run_results)]

    def notices(self) -> list[Notice]:
        """Return the notices about the data behind everything that has been calculated so far."""
        calculated = [node for node in self.evaluator.execution.values if isinstance(node, Given)]
        return [*self._notices, *about_the_data(self.evaluator.version, calculated)]

    def verdicts(self) -> dict[str, str]:
        judged = [] if self.refusal else judge_all(self.evaluator)
        self._notices += [notice for each in judged for notice in each.notices]
        verdicts = (each.verdict for each in judged)
        return {v.id: _NOT_SUPPLIED if v.is_not_shown else v.status for v in verdicts}


def _inputs_behind(nodes: Iterable[Node | None]) -> set[object]:
    """Return the input values from which these nodes are calculated."""
    return {node.input_value for node in in_order(filter(None, nodes)) if isinstance(node, Given)}


def _worth_showing(
    sides: Sequence[_TestUnderVersion], changes: Sequence[Change]
) -> list[_ResultKey]:
    """Return the results to compare.

    These are the test's own results, each changed step, and any affected symbol that uses inputs
    which the test's results do not.
    """
    headline = list(dict.fromkeys(result for side in sides for result in side.headline()))
    roots = [node for side in sides for result in headline if (node := side.node(result))]
    on_the_way, used_inputs = set(in_order(roots)), _inputs_behind(roots)
    runs = sides[0].evaluator.inputs.runs
    touched = dict.fromkeys(n for change in changes for n in (*change.symbols, *change.affects))
    changed = {name for change in changes for name in change.symbols}
    results = []
    for result in [(r, n) for r in (None, *(runs if len(runs) > 1 else ())) for n in touched]:
        nodes = [node for side in sides if (node := side.node(result))]
        is_step = result[1] in changed and (
            _inputs_behind(nodes) or not on_the_way.isdisjoint(nodes)
        )
        fits_its_scope = result[0] is None or any(node.runs for node in nodes)
        if fits_its_scope and (is_step or _inputs_behind(nodes) - used_inputs):
            results.append(result)
    every = dict.fromkeys([*headline, *results])

    def is_a_result(node: Node | None, result: _ResultKey) -> bool:
        is_input = isinstance(node, Given) and result not in headline
        is_verdict = isinstance(node, Step) and node.definition.spec.gets_verdict  # listed apart
        return node is not None and not (node.is_series or is_input or is_verdict)

    return [result for result in every if any(is_a_result(s.node(result), result) for s in sides)]


def _with_change(
    old: ConsolidatedVersion, new: ConsolidatedVersion, change: Change, reordered: set[str]
) -> ConsolidatedVersion:
    """Return the old version with only this change made, plus the symbols and sets that are new."""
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
    """Return the results that differ, the verdicts that differ, and the notices about the data."""
    before, after = sides = _TestUnderVersion(old, inputs), _TestUnderVersion(new, inputs)
    if before.refusal and after.refusal:
        raise InputError(before.refusal)
    moving = [change for change in changes if change.moves_numbers]
    alone: dict[str, _TestUnderVersion] = {}
    moved = {}
    reordered = {change.id for change in moving if change.kind == "order"}
    for result in _worth_showing(sides, moving):
        run, name = result
        a, b = before.value(result), after.value(result)
        unit = (new.symbols.get(name) or old.symbols[name]).unit
        key = f"{run}.{name}" if run else name
        if isinstance(a, str) and isinstance(b, str):
            if before.node(result) and after.node(result) and result in before.headline():
                raise CalculationError(a)
        elif isinstance(a, str) or isinstance(b, str):
            first, second = (None if isinstance(each, str) else each for each in (a, b))
            version, reason = (old, a) if first is None else (new, b)
            why = f"cannot be calculated under {version.id}: {reason}"
            moved[key] = Moved(first, second, unit, why=why)
        elif not np.isclose(a, b, rtol=1e-12, atol=0):
            used = {
                s.definition.rule.id
                for s in steps_of(filter(None, (o.node(result) for o in sides)))
            }
            shares = {}
            for change in (each for each in moving if each.id in used or each.part != "rule"):
                with contextlib.suppress(RegcalcError, KeyError):  # it may need another change
                    if change.id not in alone:
                        alone[change.id] = _TestUnderVersion(
                            _with_change(old, new, change, reordered), inputs
                        )
                    value = alone[change.id].value(result)
                    if isinstance(value, float) and value != a:
                        shares[change.id] = value - a
            remainder = b - a - sum(shares.values())
            is_noise = abs(remainder) <= 1e-11 * max(abs(a), abs(b))
            moved[key] = Moved(a, b, unit, shares, 0.0 if is_noise else remainder)
    earlier, later = before.verdicts(), after.verdicts()
    flipped = []
    for name in earlier | later:
        statuses = earlier.get(name), later.get(name)
        if statuses[0] != statuses[1] and {*statuses} - {None, _NOT_SUPPLIED}:
            flipped.append(
                Flipped(name, *("not-evaluated" if s == _NOT_SUPPLIED else s for s in statuses))
            )
    return moved, flipped, [notice for side in sides for notice in side.notices()]
