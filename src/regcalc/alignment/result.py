"""Presents what `align` found, as lines for a test description and as JSON."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from regcalc.alignment.correlation import Delay, Occurrence
from regcalc.alignment.cycle_search import RunAlignment, Window, align_runs, cycles, search
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError
from regcalc.inputs.input_values import Signal
from regcalc.inputs.time.timing import time_figure
from regcalc.util.wording import figure, listing, yaml_scalar

RESPONSE_TIMES = (
    "Nothing is applied. A delay must be a measured response time; this only checks it."
)
_COPY_THEM = "Nothing is applied. Copy these delays into the description."


@dataclass(frozen=True)
class Alignment:
    """The result of `align`. `str()` gives the lines to copy into the test description."""

    version: str
    _runs: Mapping[str, RunAlignment] = field(repr=False)
    _problems: Mapping[str, str] = field(repr=False)
    _shift_name: str = field(repr=False)

    @property
    def found(self) -> bool:
        """Whether every run's recording holds the whole cycle."""
        return not self._problems

    def to_json(self) -> dict[str, Any]:
        return {"version": self.version, "runs": {run: self._as_json(run) for run in self._runs}}

    def _as_json(self, run: str) -> dict[str, Any]:
        found = self._runs[run]
        delays = {name: delay for name, (_, delay) in found.delays.items()}
        return {
            "window": list(found.window) if found.window else None,
            "delays": {n: d.seconds for n, d in delays.items() if d and d.confidence != "unsure"}
            | dict(found.set_point_delays),
            "values": {} if found.shift is None else {self._shift_name: found.shift},
            "confidence": {
                "window": found.place.confidence if found.place and found.window else "unsure",
                **{name: each.confidence if each else "unsure" for name, each in delays.items()},
            },
            "problem": self._problems.get(run),
        }

    def __str__(self) -> str:
        lines = ["runs:"]
        for run in self._runs:
            lines += [f"  {yaml_scalar(run)}:", *(f"    {line}" for line in self._lines(run))]
        has_cycle = any(each.has_cycle for each in self._runs.values())
        return "\n".join([*lines, f"# {RESPONSE_TIMES if has_cycle else _COPY_THEM}"])

    def _lines(self, run: str) -> Iterator[str]:
        found = self._runs[run]
        if found.search and found.place and found.window:
            yield window_line(found.window, found.place, found.search.cycle.name, found.channel)
            others = (found.search.window(p) for p in found.search.places if p is not found.place)
            for other in filter(None, others):
                yield f"# The file holds the cycle once more, at {_window_text(other)}."
        elif run in self._problems:
            yield f"# {self._problems[run]}"
        if found.shift is not None:
            remark = "the shift at which the measured traces fit the cycle best"
            yield f"values: {{{self._shift_name}: {time_figure(found.shift)} s}}  # {remark}"
        if found.delays or found.set_point_delays:
            yield "channels:  # add each delay to the channel's own entry"
        for name, seconds in found.set_point_delays.items():
            yield f"  {name}: {{delay: {figure(seconds)} s}}  # to line it up with the engine"
        for name, (signal, delay) in found.delays.items():
            yield f"  {_delay_line(name, signal, delay, found.window)}"


def _window_text(window: Window) -> str:
    return f"[{time_figure(window[0])} s, {time_figure(window[1])} s]"


def window_line(window: Window, place: Occurrence, cycle: str, channel: str) -> str:
    """Return the YAML line for a window, with its evidence as a comment."""
    evidence = f"{channel} follows the {cycle} with r = {place.correlation:.3f}"
    return f"window: {_window_text(window)}  # {place.confidence}: {evidence}"


def _delay_line(name: str, signal: Signal, delay: Delay | None, window: Window | None) -> str:
    if delay is None or delay.confidence == "unsure":
        cause = delay.follows if delay and delay.follows else "the engine"
        return f"# {name}: no delay can be told, since {cause} explains too little of it"
    evidence = f"the engine explains {delay.explained:.0%} of its changes"
    if delay.moves_with:
        evidence = f"it moves with {delay.moves_with}"
    elif delay.follows:
        evidence = f"it follows {delay.follows} with r = {delay.explained**0.5:.3f}"
    remarks = [f"{delay.confidence}: {evidence}"]
    if signal.delay:
        remarks.append(f"stated: {figure(signal.delay)} s")
    if window and (lack := window[1] + delay.seconds - signal.times[-1]) > 1e-6:
        remarks.append(f"the recording ends {figure(lack)} s too early for this delay")
    return f"{name}: {{delay: {figure(delay.seconds)} s}}  # {'; '.join(remarks)}"


def alignment_of(evaluator: Evaluator) -> tuple[Alignment, dict[str, RunAlignment]]:
    """Align all runs, and return the public result and each run's details."""
    spec = evaluator.version.alignment
    if spec is None:
        raise InputError(
            f"{evaluator.version.id} describes no cycle to look for under `alignment`."
        )
    if not (runs := align_runs(evaluator)):
        raise InputError(
            f"no run has a recording of {spec.traces[0].measured} against time, in which to look "
            f"for the cycle. Map {spec.traces[0].measured} and the time under `runs`."
        )
    problems = {
        run: _problem(evaluator, run, f)
        for run, f in runs.items()
        if not (f.window or (f.delays and not f.has_cycle))
    }
    return Alignment(evaluator.version.id, runs, problems, spec.shift or ""), runs


def _problem(evaluator: Evaluator, run: str, found: RunAlignment) -> str:
    """Explain why a run could not be aligned."""
    if not found.has_cycle and (procedure := evaluator.run_values.procedure):
        pairs = (f"{each.signal[0]} with {each.follows[0]}" for each in procedure.aligned)
        return f"The run has no pair of channels to correlate. Map {listing(pairs, 'or')}."
    if (own := found.search) is None:
        return "regcalc has no schedule of this test's cycle in this version, so it cannot find it."
    cycle, times = own.cycle, own.signal.times
    recorded = f"{time_figure(times[0])} to {time_figure(times[-1])} s"
    if found.place:
        span = _window_text((found.place.start, found.place.start + cycle.length))
        return f"The {cycle.name} is not all there: it needs {span}, and {recorded} is recorded."
    other = search(own.signal, cycles(evaluator, run, or_others=True))
    if other and other.is_found:
        choices = listing(f"`{choice}: {option}`" for choice, option in other.cycle.choices.items())
        return f"The {cycle.name} is not there, but the {other.cycle.name} is. Set {choices}."
    tried = listing(dict.fromkeys(each.name for each in cycles(evaluator, run)), "or")
    if not own.places:
        return f"The {tried} is not there: only {recorded} is recorded. Check the unit of time."
    best = f"{found.channel} follows it with r = {own.correlation:.2f} at best"
    return f"The {tried} is not there: {best}. Check the file, that channel and the unit of time."
