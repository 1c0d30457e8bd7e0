"""Finds the places where the way in which the text is read decides a verdict of a test."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from regcalc.assessment.readings.open_reading import OpenReading, ReadingFinding
from regcalc.assessment.readings.wording import about_a_reading, finding_under
from regcalc.assessment.results import Assessment
from regcalc.assessment.unset_limits import lacks_its_limit
from regcalc.assessment.verdict import Verdict
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import TEST, Scope
from regcalc.errors import RegcalcError
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Provision


@dataclass(frozen=True)
class _Reach:
    """The cases in which a reading's rules apply, and the requirements that they can affect."""

    cases: tuple[Mapping[str, Sequence[str]], ...]
    requirements: frozenset[str]


def open_readings(
    evaluator: Evaluator, assessment: Assessment, assess: Callable[[Evaluator], Assessment]
) -> Iterator[OpenReading]:
    """Yield each reading that decides a verdict, or in which the test departs from regcalc's.

    Readings are varied one at a time. `assess` assesses the whole test under the other option.
    """
    version, run_values = evaluator.version, evaluator.run_values
    for choice in version.symbols.readings:
        reach = _reach_of(version, choice)
        if all(run_values.holds(case, None) is False for case in reach.cases):
            continue
        symbol = version.symbols[choice]
        default = symbol.spec.default
        in_force = (run_values.choice(choice, run) for run in (None, *run_values.runs))
        applied = next((each for each in in_force if each not in (None, default)), default)
        other = next(each for each in symbol.options if each != applied)
        assert applied is not None
        varied = _read_as(evaluator, choice, other)
        is_settled = _surely_agree(evaluator, varied, assessment.verdicts, reach.requirements)
        findings = None if is_settled else _findings(varied, assessment, assess)
        if findings or applied != default:
            yield about_a_reading(symbol, applied, other, findings)


def _surely_agree(
    own: Evaluator, other: Evaluator, verdicts: Sequence[Verdict], requirements: frozenset[str]
) -> bool:
    """Return whether these requirements are seen to keep their verdicts, without judging anew.

    This is only a short cut for the usual test. Whatever it cannot settle gets a full assessment.
    """
    try:
        reached = (each for each in verdicts if each.id.rpartition(".")[2] in requirements)
        return all(_keeps(own, other, each) for each in reached) and all(
            _applies(own, name) == _applies(other, name) for name in requirements
        )
    except RegcalcError:
        return False


def _applies(evaluator: Evaluator, name: str) -> bool:
    definition = next(evaluator.planner.methods.applicable(name, TEST), None)
    return definition is not None and not lacks_its_limit(evaluator, definition, TEST)


def _keeps(own: Evaluator, other: Evaluator, verdict: Verdict) -> bool:
    """Return whether a verdict's condition comes out the same, or has the very same operands."""
    place, _, name = verdict.id.rpartition(".")
    if place and place not in own.run_values.runs:  # a calibration has inputs of its own
        return False
    scope = Scope(place or None)
    if node := other.planner.plan(name, scope):
        return verdict.status == ("pass" if other.execution.value(node).all() else "fail")
    first, second = (next(e.planner.methods.applicable(name, scope), None) for e in (own, other))
    if first is None or first is not second or not (verdict.is_not_shown or verdict.declared):
        return False
    return own.planner.operands(first, scope) == other.planner.operands(first, scope)


def _findings(
    other: Evaluator, assessment: Assessment, assess: Callable[[Evaluator], Assessment]
) -> tuple[ReadingFinding, ReadingFinding] | None:
    """Return what the test's own reading and the other one find, or None if they agree."""
    try:
        again = assess(other)
    except RegcalcError as error:
        refused = ReadingFinding(None, None, (), f"the test gets no result: {error}".rstrip("."))
        return finding_under(other.version, assessment, []), refused
    shown = _worth_showing(assessment, again)
    if not shown and assessment.outcome == again.outcome:
        return None
    version = other.version
    return finding_under(version, assessment, shown), finding_under(version, again, shown)


def _worth_showing(first: Assessment, second: Assessment) -> list[Verdict]:
    """Return the verdicts that tell the two readings apart, with the limits first."""
    both = (*first.verdicts, *second.verdicts)
    differing = _differing(first.verdicts, second.verdicts)
    of_the_law = [each for each in differing if each.nature != "safeguard"]
    if not of_the_law:
        return differing if first.outcome != second.outcome else []
    # A limit that only one reading sets is shown even if it is met, since it may replace another.
    one_sided = {each.id for each in first.verdicts} ^ {each.id for each in second.verdicts}
    limits = [each for each in of_the_law if each.is_limit]
    limits += [v for v in both if v.is_limit and v.id in one_sided and v not in limits]
    # The records that such a limit would need are not worth a mention beside it.
    failed = {each.id for each in both if each.status == "fail"}
    others = (v for v in of_the_law if not v.is_limit and (v.id in failed or not limits))
    return [*limits, *others]


def _differing(first: Sequence[Verdict], second: Sequence[Verdict]) -> list[Verdict]:
    """Return one verdict for each id that stands against a pass on one side and not on the other.

    A requirement that is met on one side and does not apply on the other decides nothing.
    """
    before, after = _against_a_pass(first), _against_a_pass(second)
    by_id = {each.id: each for each in (*first, *second)}
    differing = [each for name, each in by_id.items() if before.get(name) != after.get(name)]
    return sorted(differing, key=lambda v: "fail" not in (before.get(v.id), after.get(v.id)))


def _against_a_pass(verdicts: Sequence[Verdict]) -> dict[str, str]:
    return {
        each.id: each.status
        for each in verdicts
        if each.status in ("fail", "not-evaluated") and not each.is_not_shown
    }


def _read_as(evaluator: Evaluator, choice: str, option: str) -> Evaluator:
    """Return an evaluator in which the test and all its runs have this option."""
    inputs = evaluator.inputs
    runs = {
        run: {name: given for name, given in values.items() if name != choice}
        for run, values in inputs.runs.items()
    }
    values = {**inputs.values, choice: option}
    return evaluator.varied(replace(inputs, values=values, runs=runs), evaluator.use)


@cached_by_law(256)
def _reach_of(version: ConsolidatedVersion, choice: str) -> _Reach:
    """Work out a reading's reach from the rules that name it under `when`."""
    rules = [rule for rule in version.rules.values() if choice in rule.spec.when]
    cases = tuple({n: o for n, o in rule.spec.when.items() if n != choice} for rule in rules)
    ruled_out = (n for r in rules if isinstance(r.spec, Provision) for n in r.spec.rules_out)
    changed = {
        definition.defines
        for name in (*(rule.id for rule in rules), *ruled_out)
        for definition in version.definitions_of.get(name, ())
    }
    users = _users_of_each_symbol(version)
    reached, waiting = set(changed), list(changed)
    while waiting:
        fresh = users.get(waiting.pop(), set()) - reached
        reached |= fresh
        waiting += fresh
    judged = (
        n for n in reached if any(d.spec.gets_verdict for d in version.definitions_for.get(n, ()))
    )
    return _Reach(cases, frozenset(judged))


@cached_by_law(32)
def _users_of_each_symbol(version: ConsolidatedVersion) -> dict[str, set[str]]:
    """Map each symbol to those whose value, or whose being required, depends directly on it."""
    users: dict[str, set[str]] = {}
    for each in version.definitions:
        for name in (*each.needs, *each.needed_limits):
            users.setdefault(name, set()).update([each.defines, *each.replaces])
    return users
