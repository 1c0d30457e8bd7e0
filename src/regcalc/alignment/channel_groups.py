"""Aligns a recording that follows no cycle, by correlating one pair of channels per group."""

from collections.abc import Iterator
from dataclasses import replace

from regcalc.alignment.correlation import Delay, delay_behind
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue, Signal
from regcalc.rulebook.schema.rule_files import ChannelGroup

Delays = dict[str, tuple[Signal, Delay | None]]


def group_delays(evaluator: Evaluator, groups: list[ChannelGroup], run: str) -> Delays:
    """Return the signal and the delay found for each channel of the groups.

    A group is shifted as a whole, which keeps the differences between its stated delays.
    """
    found: Delays = {}
    for group in groups:
        signals, leaders = (
            _signals(evaluator, names, run) for names in (group.signal, group.follows)
        )
        own, followed = next(signals, None), next(leaders, None)
        if own is None or followed is None:
            continue
        (name, signal), (leader_name, leader) = own, followed
        earlier = found.get(leader_name, (leader, None))[1]
        if earlier and earlier.confidence != "unsure":
            leader = replace(leader, delay=earlier.seconds)
        delay = delay_behind(signal, leader, leader_name)
        for other_name, other in (own, *_signals(evaluator, group.shifts, run)):
            moved = None
            if delay:
                shift = other.delay - signal.delay
                moved = replace(delay, seconds=round(delay.seconds + shift, 6))
                if other_name != name:
                    moved = replace(moved, moves_with=name)
            found[other_name] = other, moved
    return found


def _signals(evaluator: Evaluator, names: list[str], run: str) -> Iterator[tuple[str, Signal]]:
    for name in evaluator.version.expand_names(names):
        input_value = evaluator.run_values.given(name, run)
        if isinstance(input_value, InputValue) and input_value.read_signal:
            try:
                yield name, input_value.read_signal()
            except InputError:  # a faulty channel is reported if it is used
                continue
