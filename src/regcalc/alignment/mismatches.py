"""Compares a test's stated windows and delays with those that its data show."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from regcalc.alignment.correlation import Delay
from regcalc.alignment.cycle_search import MOST_SHIFT, RunAlignment, align_runs, contradicts
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.inputs.input_values import Signal
from regcalc.inputs.time.timing import time_figure
from regcalc.util.wording import figure, listing


@dataclass(frozen=True)
class WrongDelays:
    """The channels of one run whose stated delay the data contradict.

    `is_doubtful` says that the evidence is strong enough to prevent a pass.
    """

    run: str
    channels: tuple[str, ...]
    finding: str
    advice: str
    notice: Notice
    is_doubtful: bool


def about_alignment(evaluator: Evaluator, used: set[str]) -> tuple[list[Notice], list[WrongDelays]]:
    """Return the notices about misalignment, and the wrong delays that cast doubt on a result."""
    try:
        runs = align_runs(evaluator)
    except InputError:  # a faulty channel is reported if it is used
        return [], []
    spec = evaluator.version.alignment
    notices: list[Notice] = []
    doubtful: list[WrongDelays] = []
    for run, found in runs.items():
        run_name = f"the {run} run" if len(runs) > 1 else "the run"
        if found.has_cycle:
            notices += _about_the_window(found, run_name)
        margin = spec.delay_margin if spec and found.has_cycle else 0.0
        if wrong := _wrong_delays(found, run, run_name, used, margin):
            notices.append(wrong.notice)
            doubtful += [wrong] if wrong.is_doubtful else []
    return notices, doubtful


def _wrong_delays(
    found: RunAlignment, run: str, run_name: str, used: set[str], margin: float
) -> WrongDelays | None:
    late = {
        name: (signal, delay)
        for name, (signal, delay) in found.delays.items()
        if name in used and delay and contradicts(delay, signal)
    }
    leading = {name: each for name, each in late.items() if not each[1].moves_with}
    if not leading:
        return None
    finding = "the data show other delays than the description states: " + listing(
        f"{name} follows {delay.follows or 'the engine'} by {figure(delay.seconds)} s "
        f"({f'stated: {figure(signal.delay)} s' if signal.delay else 'none stated'})"
        for name, (signal, delay) in leading.items()
    )
    advice = "This affects the results. Set the delays that `regcalc align` finds."
    if found.has_cycle:
        advice = (
            "This affects the results. Set each instrument's measured response time as its "
            "`delay`; `regcalc align` shows what the data says."
        )
    notice = Notice(NoticeCode.MISALIGNED, f"In {run_name}, {finding}. {advice}")
    is_doubtful = any(_is_doubtful(*each, margin) for each in leading.values())
    return WrongDelays(run, tuple(late), finding, advice, notice, is_doubtful)


def _is_doubtful(signal: Signal, delay: Delay, margin: float) -> bool:
    """Weaker evidence suffices where an analyser on the bench has no delay stated at all."""
    is_forgotten = not (signal.delay or delay.follows)
    return abs(delay.seconds - signal.delay) > margin and (
        delay.confidence == "sure" or is_forgotten
    )


def _about_the_window(found: RunAlignment, run_name: str) -> Iterator[Notice]:
    """Yield a notice if the data contradict the window."""
    if found.set_point_delays:
        message = (
            f"In {run_name}, the engine and its set points lie over {MOST_SHIFT:g} s apart. "
            "Run `regcalc align` for the window and delays that line them up."
        )
        yield Notice(NoticeCode.MISALIGNED, message)
    elif found.window and found.stated and _window_misses_cycle(found):
        now, due = ([*map(time_figure, each)] for each in (found.stated, found.window))
        message = (
            f"The window of {run_name} holds {now[0]} to {now[1]} s, but by {found.channel} its "
            f"cycle lasts from {due[0]} to {due[1]} s. Set `window: [{due[0]} s, {due[1]} s]`."
        )
        yield Notice(NoticeCode.MISALIGNED, message)


def _window_misses_cycle(found: RunAlignment) -> bool:
    assert found.stated and found.window and found.search
    lack = np.ptp(found.window) - np.ptp(found.stated)
    is_short = lack > max(0.5, found.search.signal.step - 0.5)
    return bool(is_short or np.max(np.abs(np.subtract(found.stated, found.window))) > MOST_SHIFT)
