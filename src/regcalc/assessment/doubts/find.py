"""Finds the doubts about a test's data: unmet safeguards, and faults in how it was read."""

import contextlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from string import Template

import numpy as np

from regcalc import units
from regcalc.alignment.mismatches import WrongDelays
from regcalc.assessment.decide_verdicts import Judgement, deciding_inputs
from regcalc.assessment.doubts.doubt import Doubt, Stretch, in_words
from regcalc.assessment.verdict import is_unmet_safeguard
from regcalc.engine.clauses import Condition
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import Given, Node, Step, given_to
from regcalc.errors import Notice, NoticeCode, RegcalcError
from regcalc.expr.evaluation import Value
from regcalc.inputs.input_values import InputValue
from regcalc.inputs.plausibility import far_outside, implausible, unit_advice
from regcalc.inputs.time.axes import TimeAxis
from regcalc.rulebook.schema.rule_kinds import Requirement
from regcalc.util.wording import figure, listing, with_unit

_BRIDGED_SHARE = 0.02  # of a channel's time, which straight lines may fill
_STRAY_SHARE = 0.01  # of a channel's samples, which may lie a little outside its plausible range


@dataclass(frozen=True)
class _Found:
    """A doubt, with the inputs that it is about and whether they can only lower a result."""

    doubt: Doubt
    inputs: frozenset[Given]
    only_lowers: bool = False


@dataclass(frozen=True)
class Findings:
    """A test's doubts, and its judgements with what the doubts mean for them."""

    doubts: tuple[Doubt, ...]
    judgements: list[Judgement]
    notices: list[Notice]


def find_doubts(
    evaluator: Evaluator, judgements: Sequence[Judgement], delays: Sequence[WrongDelays]
) -> Findings:
    deciding, finder = deciding_inputs(judgements), _Finder(evaluator)
    found = [
        *(finder.of_safeguard(each) for each in judgements if is_unmet_safeguard(each.verdict)),
        *filter(None, map(finder.of_implausible, deciding)),
        *filter(None, map(finder.of_gaps, deciding)),
        *finder.of_copies(deciding),
        *(finder.of_delays(each, deciding) for each in delays),
    ]
    confirmed = evaluator.inputs.confirmed
    for index, each in enumerate(found):
        reason = confirmed.get(_with_run(each.doubt)) or confirmed.get(each.doubt.name)
        found[index] = replace(each, doubt=replace(each.doubt, confirmed=reason and str(reason)))
    doubts = tuple(_with_causes(found))
    notices = [each.notice for each in doubts if each.notice]
    named = {name for each in doubts for name in (each.name, _with_run(each))}
    if idle := [name for name in confirmed if name not in named]:
        message = f"Confirmed, but the data raise no such doubt: {listing(idle)}."
        notices.append(Notice(NoticeCode.UNUSED_INPUT, message))
    return Findings(doubts, [_in_the_light_of(found, each) for each in judgements], notices)


def _with_run(doubt: Doubt) -> str:
    return f"{doubt.run}.{doubt.name}" if doubt.run else doubt.name


def _with_causes(found: Sequence[_Found]) -> Iterator[Doubt]:
    """Mark each doubt that an earlier one would explain. Doubts about one channel come first."""
    causes: list[_Found] = []
    for each in sorted(found, key=lambda one: one.doubt.channel is None):
        others = (c for c in causes if c.doubt.name != each.doubt.name and c.inputs <= each.inputs)
        cause = None if each.doubt.confirmed else next(others, None)
        if each.doubt.channel and not (cause or each.doubt.confirmed):
            causes.append(each)
        yield replace(each.doubt, follows_from=cause.doubt.name) if cause else each.doubt


def _in_the_light_of(found: Sequence[_Found], judgement: Judgement) -> Judgement:
    """Mark a safeguard that is confirmed, or a failed limit that rests on data in doubt."""
    verdict = judgement.verdict
    if is_unmet_safeguard(verdict):
        if any(f.doubt.confirmed and _with_run(f.doubt) == verdict.id for f in found):
            verdict = replace(verdict, status="confirmed")
    elif verdict.is_limit and verdict.status == "fail":
        inputs = given_to(judgement.nodes)
        raising = (f for f in found if not (f.doubt.confirmed or f.only_lowers))
        verdict = replace(verdict, is_doubted=any(not f.inputs.isdisjoint(inputs) for f in raising))
    return replace(judgement, verdict=verdict)


def _in_rows(suspect: Value | None) -> str:
    """Say which rows of a table without times are marked."""
    places = [] if suspect is None else [str(each + 1) for each in np.flatnonzero(suspect)]
    rows = f"data row{'s' if places[1:] else ''} {listing(places, most=6)}"
    return f"in {rows if places else 'some samples'}"


class _Finder:
    """Words each kind of doubt, with the figures and units that the user gave."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator, self._symbols = evaluator, evaluator.version.symbols

    def of_safeguard(self, judgement: Judgement) -> _Found:
        verdict, step = judgement.verdict, judgement.step
        assert step is not None and isinstance(step.definition.spec, Requirement)
        spec, inputs = step.definition.spec, given_to(judgement.nodes)
        channel = next(
            (n for name in step.definition.watches for n in inputs if n.name == name), None
        )
        suspect = Condition(self._evaluator.execution, step).counted_samples
        seconds = self._seconds(suspect, [channel] if channel else inputs)
        words = {
            "seconds": in_words(seconds) if seconds else _in_rows(suspect),
            **self._operands(step),
        }
        if channel:
            words["channel"] = self._named(channel.input_value)
            words["reading"] = self._figure(channel, suspect)
        finding = f'this check is not met: "{verdict.title}"'
        if spec.finding:
            finding = Template(step.definition.binding.fill(spec.finding)).safe_substitute(words)
        run, _, name = verdict.id.rpartition(".")
        doubt = Doubt(
            name,
            finding,
            verdict.advice or "",
            run or None,
            channel.name if channel else None,
            seconds,
        )
        return _Found(doubt, frozenset([channel] if channel else inputs), spec.only_lowers)

    def of_implausible(self, node: Given) -> _Found | None:
        given, symbol = node.input_value, self._symbols[node.name]
        if not (symbol.plausible and (notice := implausible(given, symbol))):
            return None
        value, (low, high) = given.reading.value, symbol.plausible
        outside = np.asarray((value < low) | (value > high), dtype=float)
        if np.mean(outside) <= _STRAY_SHARE and not far_outside(value, symbol).any():
            return None
        seconds = self._seconds(outside, [node])
        usual = " to ".join(figure(self._as_written(given, each), 4) for each in (low, high))
        finding = (
            f"{self._named(given)} is {self._figure(node, outside)}"
            f"{f' {in_words(seconds)}' if seconds else ''}, "
            f"where {with_unit(usual, given.reading.unit)} is usual"
        )
        run = self._run_of(node)
        advice = unit_advice(given, symbol)
        doubt = Doubt(
            f"{node.name}_plausible", finding, advice, run, node.name, seconds, notice=notice
        )
        return _Found(doubt, frozenset([node]))

    def of_gaps(self, node: Given) -> _Found | None:
        given = node.input_value
        if not ((gaps := given.reading.bridged) and isinstance(given.axis, TimeAxis)):
            return None
        if np.sum(np.diff(gaps)) <= _BRIDGED_SHARE * np.ptp(given.axis.read_times()):
            return None
        finding = f"{self._named(given)} has no readings {in_words(gaps)}"
        advice = "A straight line stands in for them, which can hide a peak. Find the missing data."
        doubt = Doubt(f"{node.name}_unbroken", finding, advice, self._run_of(node), node.name, gaps)
        return _Found(doubt, frozenset([node]))

    def of_copies(self, deciding: Sequence[Given]) -> Iterator[_Found]:
        """Find a column that repeats another quantity's, or an analyser's of another run."""
        spec = self._evaluator.version.alignment
        analysers = self._evaluator.version.expand_names(spec.delayed) if spec else []
        set_points = {each.set_point for each in spec.traces} if spec else set()
        seen: dict[bytes, list[Given]] = {}
        for node in deciding:
            value = node.input_value.reading.value
            if not node.input_value.is_column or node.name in set_points or not np.ptp(value):
                continue
            alike = seen.setdefault(value.tobytes(), [])
            for other in alike[:1] if value.size > 2 else ():
                if other.name != node.name or node.name in analysers:
                    first, second = (self._named(each.input_value) for each in (other, node))
                    finding = f"{second} has the very same numbers as {first}"
                    advice = (
                        "One is probably the wrong column, or a copy. Check where each is from."
                    )
                    doubt = Doubt(f"{node.name}_distinct", finding, advice, None, node.name)
                    yield _Found(doubt, frozenset([other, node]))
            alike.append(node)

    def of_delays(self, wrong: WrongDelays, deciding: Sequence[Given]) -> _Found:
        run = wrong.run if self._evaluator.run_values.has_several_runs else None
        doubt = Doubt("delays", wrong.finding, wrong.advice, run, notice=wrong.notice)
        return _Found(doubt, frozenset(each for each in deciding if each.name in wrong.channels))

    def _run_of(self, node: Given) -> str | None:
        is_one_of_several = len(node.runs) == 1 and self._evaluator.run_values.has_several_runs
        return next(iter(node.runs)) if is_one_of_several else None

    def _named(self, given: InputValue) -> str:
        origin = given.origin.removeprefix(f"{self._evaluator.inputs.folder}{os.sep}")
        return f"the {self._symbols[given.name].meaning} ({given.name}, from {origin})"

    def _as_written(self, given: InputValue, value: float) -> float:
        """Convert a value to the unit in which the user gave that input."""
        with contextlib.suppress(RegcalcError):
            return units.convert(value, self._symbols[given.name].unit, given.reading.unit)
        return value

    def _figure(self, node: Node, suspect: Value | None = None) -> str:
        """Format a value. Of a series, take the commonest suspect sample, or else the peak."""
        values = np.atleast_1d(self._evaluator.execution.value(node))
        value = values[np.argmax(np.abs(values))]
        if suspect is not None and suspect.shape == values.shape and suspect.any():
            distinct, counts = np.unique(values[suspect != 0], return_counts=True)
            value = distinct[np.argmax(counts)]
        if isinstance(node, Given):
            written = self._as_written(node.input_value, float(value))
            return with_unit(figure(written, 6), node.input_value.reading.unit)
        return with_unit(figure(float(f"{value:.3g}")), self._symbols[node.name].unit)

    def _operands(self, step: Step) -> dict[str, str]:
        values = self._evaluator.execution.values
        return {
            n: self._figure(node)
            for n, node in step.operands.items()
            if node in values and values[node].size
        }

    def _seconds(self, suspect: Value | None, inputs: Sequence[Given]) -> tuple[Stretch, ...]:
        """Return the stretches of time in which samples are marked, if they run along a time."""
        axes = (each.input_value.axis for each in inputs)
        axis = next((each for each in axes if isinstance(each, TimeAxis)), None)
        if (
            suspect is None
            or axis is None
            or (times := np.asarray(axis.read_times())).shape != suspect.shape
        ):
            return ()
        edges = np.flatnonzero(np.diff(np.concatenate([[0], suspect != 0, [0]])))
        return tuple(zip(times[edges[::2]].tolist(), times[edges[1::2] - 1].tolist(), strict=True))
