"""Finds where the cycle lies in each recording, and each analyser's delay.

The findings are only reported. They are never applied to the data.
"""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from regcalc.alignment import correlation
from regcalc.alignment.channel_groups import group_delays
from regcalc.alignment.correlation import Delay, Occurrence
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue, Signal
from regcalc.rulebook.schema.rule_files import AlignmentSpec
from regcalc.util.wording import listing

MOST_SHIFT = 2.0  # s by which the measured traces may miss the window
_FARTHEST_SHIFT = 30.0  # s: how far to search for the shift
_SAME_DELAY = {"sure": 1.5, "likely": 3.0}  # s: the precision of a delay found by correlation

Window = tuple[float, float]


@dataclass(frozen=True)
class Cycle:
    """A test cycle: the choices that select it, and a pattern for each of its traces."""

    choices: Mapping[str, str]
    patterns: Sequence[Signal]

    @property
    def name(self) -> str:
        return listing(self.choices.values()) or "cycle"

    @property
    def length(self) -> float:
        return float(np.ptp(self.patterns[0].times))


@dataclass(frozen=True)
class Search:
    """The cycle that fits one signal best, and every place where it does."""

    signal: Signal
    cycle: Cycle
    places: Sequence[Occurrence]

    @property
    def correlation(self) -> float:
        return max((each.correlation for each in self.places), default=0.0)

    @property
    def is_found(self) -> bool:
        return self.correlation >= correlation.FOUND

    def window(self, place: Occurrence) -> Window | None:
        """Return the cycle's window at a place, or None if part of it is not recorded.

        If no more than `MOST_SHIFT` is missing, the window is moved to fit the recording.
        """
        times = correlation.even_times(self.signal)
        start = float(min(max(place.start, times[0]), times[-1] - self.cycle.length))
        if start < times[0] - 1e-6 or abs(start - place.start) > MOST_SHIFT:
            return None
        return round(start, 6), round(start + self.cycle.length, 6)


@dataclass(frozen=True)
class RunAlignment:
    """The cycle and the delays that were found for one run."""

    channel: str = ""  # the channel that was searched for the cycle
    search: Search | None = None  # None if the version has no schedule for this test
    place: Occurrence | None = None
    window: Window | None = None
    stated: Window | None = None  # the first and last time that a calculation uses now
    delays: Mapping[str, tuple[Signal, Delay | None]] = field(default_factory=dict)
    shift: float | None = None  # for the version's `shift` symbol, if its usual value does not fit
    set_point_delays: Mapping[str, float] = field(default_factory=dict)
    has_cycle: bool = True


def cycles(evaluator: Evaluator, run: str | None, *, or_others: bool = False) -> list[Cycle]:
    """Return the test's cycle, or all the version's cycles if the test does not state one.

    With `or_others`, return the other cycles in either case.
    """
    version, spec = evaluator.version, evaluator.version.alignment
    if spec is None or spec.times not in version.symbols:
        return []
    names = [spec.times, *(each.prescribed for each in spec.traces)]
    choices = sorted(
        {name for each in version.definitions_for.get(spec.times, ()) for name in each.when}
    )
    made = {name: option for name in choices if (option := evaluator.run_values.choice(name, run))}
    variants = [(made, evaluator)]
    for name in (each for each in choices if or_others or each not in made):
        options = version.symbols[name].options
        variants += [({name: each}, evaluator.with_choice(name, each)) for each in options]
    found = []
    for chosen, variant in variants:
        times, *series = values = [variant.value_of(name, run) for name in names]
        if all(each is not None and each.ndim for each in values):
            patterns = (Signal(np.asarray(times), np.asarray(each), 1.0) for each in series)
            found.append(Cycle(chosen, list(patterns)))
    return found


def search(signal: Signal, candidates: Sequence[Cycle]) -> Search | None:
    """Return the search for the candidate that fits a signal best."""
    tried = (Search(signal, c, correlation.occurrences(signal, c.patterns[0])) for c in candidates)
    return max(tried, key=lambda each: each.correlation, default=None)


def align_runs(evaluator: Evaluator) -> dict[str, RunAlignment]:
    """Align each run. If the test has a cycle, runs that lack its first trace are left out."""
    spec, procedure = evaluator.version.alignment, evaluator.run_values.procedure
    if procedure and procedure.aligned:
        return {
            run: RunAlignment(
                delays=group_delays(evaluator, procedure.aligned, run), has_cycle=False
            )
            for run in evaluator.run_values.runs
        }
    if spec is None:
        return {}
    found = {run: _RunAligner(evaluator, spec, run).align() for run in evaluator.run_values.runs}
    return {run: each for run, each in found.items() if each}


@dataclass(frozen=True)
class _RunAligner:
    evaluator: Evaluator
    spec: AlignmentSpec
    run: str

    def align(self) -> RunAlignment | None:
        first = self.spec.traces[0]
        names = [
            name for name in (first.set_point, first.measured) if name and self._input_value(name)
        ]
        if not names or not (signal := self._signal(names[0])):
            return None
        found, stated = search(signal, cycles(self.evaluator, self.run)), self._stated()
        place = self._own_place(found, names[0], stated) if found and found.is_found else None
        window = found.window(place) if found and place else None
        delays = dict(self._delays(window or stated or (-np.inf, np.inf)))
        aligned = RunAlignment(
            channel=names[0], search=found, place=place, window=window, stated=stated, delays=delays
        )
        if not (found and window and (shift := self._shift(found.cycle, window))):
            return aligned
        if names[0] != first.set_point:  # a schedule has its own times
            lag = window[1] - found.cycle.patterns[0].times[-1] + shift
            return replace(aligned, shift=round(float(lag), 6))
        if abs(shift) <= MOST_SHIFT:
            return replace(aligned, shift=shift)
        # Validation would lose that many seconds, so move the set points to match the engine.
        recorded = (
            t.set_point for t in self.spec.traces if t.set_point and self._input_value(t.set_point)
        )
        return replace(
            aligned,
            window=(round(window[0] + shift, 6), round(window[1] + shift, 6)),
            set_point_delays=dict.fromkeys(recorded, round(signal.delay - shift, 6)),
        )

    def _input_value(self, name: str, run: str | None = None) -> InputValue | None:
        given = self.evaluator.run_values.given(name, run or self.run)
        return given if isinstance(given, InputValue) and given.read_signal else None

    def _signal(self, name: str) -> Signal | None:
        input_value = self._input_value(name)
        return input_value.read_signal() if input_value and input_value.read_signal else None

    def _stated(self) -> Window | None:
        time = self.evaluator.version.symbols.time
        times = self.evaluator.value_of(time.name, self.run) if time else None
        return None if times is None else (float(np.min(times)), float(np.max(times)))

    def _own_place(self, found: Search, name: str, stated: Window | None) -> Occurrence:
        """Choose this run's cycle among several in one file.

        Take the one nearest the run's window if it has one, or else assign them in run order.
        """
        if stated and stated[1] - stated[0] < 1.5 * found.cycle.length:
            return min(found.places, key=lambda each: abs(each.start - stated[0]))
        run_values, own = self.evaluator.run_values, self._input_value(name)
        in_order = dict.fromkeys(
            [*(run_values.procedure.runs if run_values.procedure else ()), *run_values.runs]
        )
        data = {run: self._input_value(name, run) for run in in_order}
        sharing = [run for run, each in data.items() if each and own and each.origin == own.origin]
        # Warm-up cycles come first, so count from the last.
        runs = list(data) if len(data) <= len(found.places) else sharing
        return found.places[max(runs.index(self.run) - len(runs), -len(found.places))]

    def _measured(self) -> list[Signal | None]:
        return [self._signal(each.measured) for each in self.spec.traces]

    def _shift(self, cycle: Cycle, window: Window) -> float:
        """Return how much later than the window the measured traces fit the cycle best."""
        traces = zip(self._measured(), cycle.patterns, strict=True)
        pairs = [(_clipped(signal), _clipped(pattern)) for signal, pattern in traces if signal]
        if not (pairs and self.spec.shift):
            return 0.0

        def best(around: float, step: float, reach: float) -> float:
            offsets = step * np.arange(-int(reach / step), int(reach / step) + 1)
            shifts = around + np.array(sorted(offsets, key=abs))  # the nearest wins a tie
            scores = [correlation.fits(s, pattern, window[0] + shifts) for s, pattern in pairs]
            return float(shifts[np.argmax(np.sum(scores, axis=0))])

        step = max(pairs[0][0].step, 0.01)
        coarse = step * max(round(1 / step), 1)
        return round(best(best(0.0, coarse, _FARTHEST_SHIFT), step, coarse), 6)

    def _delays(self, window: Window) -> Iterator[tuple[str, tuple[Signal, Delay | None]]]:
        measured, expand = list(filter(None, self._measured())), self.evaluator.version.expand_names
        leaders = correlation.Leaders(measured, *window) if measured else None
        usual = expand(self.spec.delayed)
        for name in (*usual, *expand(self.spec.rarely_delayed)):
            with contextlib.suppress(InputError):  # a faulty channel is reported if it is used
                if signal := self._signal(name):
                    delay = leaders.delay_of(signal) if leaders else None
                    if name in usual or signal.delay or contradicts(delay, signal):
                        yield name, (signal, delay)


def contradicts(delay: Delay | None, signal: Signal) -> bool:
    """Return whether the delay that was found clearly differs from the stated one."""
    if delay is None or delay.confidence == "unsure":
        return False
    slack = max(_SAME_DELAY[delay.confidence], 1.5 * signal.step)
    return abs(delay.seconds - signal.delay) > slack


def _clipped(signal: Signal) -> Signal:
    """Clip a signal at zero, since a schedule marks motoring points but gives no values."""
    return replace(signal, values=np.maximum(signal.values, 0))
