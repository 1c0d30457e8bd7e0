"""A doubt about a test's data, and the sentences in which a result states it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from regcalc.errors import Notice
from regcalc.util.wording import figure, listing

Stretch = tuple[float, float]  # the first and the last second
_MOST_STRETCHES = 3


@dataclass(frozen=True)
class Doubt:
    """Something in the data that is hard to believe. It prevents a pass until it is confirmed.

    `name` is what `confirmed` calls it. `finding` has no capital and no full stop, so that the run
    can stand before it.
    """

    name: str
    finding: str
    advice: str
    run: str | None = None
    channel: str | None = None
    seconds: tuple[Stretch, ...] = ()
    confirmed: str | None = None  # the engineer's reason why the data are truly so
    follows_from: str | None = None  # the name of another doubt that would explain this one
    notice: Notice | None = None  # the notice that says the same, for programs that read notices

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "run": self.run,
            "channel": self.channel,
            "seconds": [list(each) for each in self.seconds],
            "finding": _sentence([self]),
            "advice": self.advice,
            "confirmed": self.confirmed,
            "follows_from": self.follows_from,
        }


def in_words(stretches: Sequence[Stretch]) -> str:
    """Say when something happened, as in "from 10 to 25 s and at 40 s". The longest come first."""
    longest = sorted(sorted(stretches, key=lambda each: each[0] - each[1])[:_MOST_STRETCHES])
    parts = [
        f"at {figure(first)} s" if first == last else f"from {figure(first)} to {figure(last)} s"
        for first, last in longest
    ]
    if rest := len(stretches) - len(longest):
        parts.append(f"at {rest:,} other time{'s' if rest > 1 else ''}")
    return listing(parts)


def about_open_doubts(doubts: Iterable[Doubt]) -> list[str]:
    """Return the doubts that are not confirmed. Those with the same advice share a paragraph.

    A doubt that follows from another is not told, but the way to confirm them covers both.
    """
    unconfirmed = [each for each in doubts if not each.confirmed]
    paragraphs = []
    told = (each for each in unconfirmed if not each.follows_from)
    for advice, own in _grouped(told, lambda each: each.advice).items():
        names = [each.name for each in own]
        names += [each.name for each in unconfirmed if each.follows_from in names]
        entries = ", ".join(f"{name}: your reason" for name in dict.fromkeys(names))
        how = f"If the data are right, add `confirmed: {{{entries}}}` to the test's YAML file."
        paragraphs.append(" ".join(filter(None, [_findings(own), advice, how])))
    return paragraphs


def about_confirmed_doubts(doubts: Iterable[Doubt]) -> list[str]:
    """Return the confirmed doubts, in a paragraph for each of the engineer's reasons."""
    confirmed = (each for each in doubts if each.confirmed)
    return [
        f'{_findings(own)} The engineer has overridden this doubt, because: "{reason}"'
        for reason, own in _grouped(confirmed, lambda each: each.confirmed or "").items()
    ]


def _grouped(doubts: Iterable[Doubt], key: Callable[[Doubt], str]) -> dict[str, list[Doubt]]:
    groups: dict[str, list[Doubt]] = {}
    for doubt in doubts:
        groups.setdefault(key(doubt), []).append(doubt)
    return groups


def _findings(doubts: Sequence[Doubt]) -> str:
    """Return a sentence for each finding. Runs with the same finding share one."""
    return " ".join(map(_sentence, _grouped(doubts, lambda each: each.finding).values()))


def _sentence(alike: Sequence[Doubt]) -> str:
    finding, runs = alike[0].finding, [each.run for each in alike if each.run]
    if runs:
        return f"In the {listing(runs)} run{'s' if len(runs) > 1 else ''}, {finding}."
    return f"{finding[0].upper()}{finding[1:]}."
