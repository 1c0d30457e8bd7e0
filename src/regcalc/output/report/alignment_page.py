"""The page on which `align` draws the signals before and after they are aligned."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from regcalc.alignment.correlation import sampled
from regcalc.alignment.cycle_search import RunAlignment
from regcalc.alignment.result import Alignment
from regcalc.engine.evaluator import Evaluator
from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.input_values import Signal
from regcalc.output.jinja_env import embedded_style, render
from regcalc.output.report.plots import Figure, over_time
from regcalc.util import files
from regcalc.util.wording import figure

_HALF, _WIDE = 372, 760
_CLOSE_UP = 90.0  # s


def write_alignment_page(
    evaluator: Evaluator, alignment: Alignment, runs: Mapping[str, RunAlignment], out: Path
) -> None:
    page = render(
        "alignment.html",
        style=embedded_style(),
        title=evaluator.inputs.title or evaluator.inputs.files[0].path.name,
        alignment=alignment,
        all_series=[evaluator.version.document.series],
        figures={run: list(_figures(found)) for run, found in runs.items()},
    )
    files.write_text(out, page)


def _figures(found: RunAlignment) -> Iterator[Figure]:
    """Yield a run's plots: the whole recording, and close-ups before and after each shift."""
    if found.search:
        signal, name = found.search.signal, found.channel
        yield over_time("The whole recording", _WIDE, name, signal.times, {name: signal.values})
    if found.search and found.window:
        stated = found.stated[0] if found.stated else float(signal.times[0])
        cycle = found.search.cycle
        due = _scaled_to(signal, cycle.patterns[0], found.window[0])
        times = _liveliest(due)
        for when, start in (("before", stated), ("after", found.window[0])):
            moved = sampled(signal, times - found.window[0] + start)
            series = {f"{cycle.name}, scaled": sampled(due, times), name: moved}
            title = f"{name} {when}: start at {figure(start)} s"
            yield over_time(title, _HALF, name, times, series)
    for name, (signal, delay) in found.delays.items():
        if delay is None or delay.confidence == "unsure" or delay.moves_with:
            continue
        times = _liveliest(delay.expected)
        for when, seconds in (("before", signal.delay), ("after", delay.seconds)):
            moved = sampled(replace(signal, delay=seconds), times)
            series = {"expected": sampled(delay.expected, times), name: moved}
            title = f"{name} {when}: delay {figure(seconds)} s"
            yield over_time(title, _HALF, name, times, series)


def _scaled_to(signal: Signal, pattern: Signal, start: float) -> Signal:
    """Return the cycle's pattern, moved to `start` and scaled to fit the recorded signal."""
    times = pattern.times - pattern.times[0] + start
    slope, offset = np.polyfit(pattern.values, sampled(signal, times), 1)
    return Signal(times, offset + slope * pattern.values, pattern.step)


def _liveliest(signal: Signal) -> Floats:
    """Return the times of the stretch in which a signal moves most, where a shift shows best."""
    travel = np.append(0.0, np.cumsum(np.abs(np.diff(signal.values))))
    count = min(round(_CLOSE_UP / signal.step), travel.size - 1)
    first = int(np.argmax(travel[count:] - travel[:-count]))
    return signal.times[first : first + count + 1]
