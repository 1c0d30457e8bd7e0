"""A diff, and the sentences about it that the terminal and the documents share."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from regcalc.assessment.results import summary
from regcalc.compare.changes import GUARD_KEYS, Cause, Change, Detail
from regcalc.compare.impact import Flipped, Moved, Outcomes
from regcalc.errors import Notice
from regcalc.rulebook.schema.rule_files import Series
from regcalc.util.wording import aligned, counted, figure, listing, with_unit

_FEW = 4  # results in a brief diff


@dataclass(frozen=True, repr=False)
class Diff:
    """The changes between two versions, and what they do to a test if one was given.

    `restated` holds the rules that a document prints again with no known change.
    `covers` says which parts of the regulation were compared, and `outcome` is that of the test.
    """

    old: str
    new: str
    changes: tuple[Change, ...]
    restated: tuple[str, ...]
    notices: tuple[Notice, ...]
    has_inputs: bool = False
    impact: Mapping[str, Moved] = field(default_factory=dict)
    flipped: Sequence[Flipped] = ()
    covers: str = ""
    outcome: Outcomes | None = None
    all_series: tuple[Series, ...] = ()
    version_names: tuple[str, ...] = ()  # the old and the new version in words

    @property
    def heading(self) -> str:
        return " → ".join(self.version_names)

    def __repr__(self) -> str:
        return f"<Diff from {self.old} to {self.new}: {headline(self)}>"

    def __str__(self) -> str:
        return "\n".join(line for _, line in diff_lines(self))

    def to_json(self) -> dict[str, Any]:
        return {
            "old": self.old,
            "new": self.new,
            "version_names": list(self.version_names),
            "covers": self.covers,
            "changes": [change.to_json() for change in self.changes],
            "restated": list(self.restated),
            "impact": {name: asdict(moved) for name, moved in self.impact.items()},
            "flipped": [asdict(each) for each in self.flipped],
            "outcome": asdict(self.outcome) if self.outcome else None,
            "notices": [notice.to_json() for notice in self.notices],
        }


def substantive(changes: Iterable[Change]) -> list[Change]:
    """Return the changes other than renumbering and the adding or removing of declarations."""
    return [change for change in changes if change.kind not in ("renumbered", "declared")]


def headline(diff: Diff) -> str:
    """Return the sentence that counts the changes."""
    if not diff.changes:
        return "No rule differs, and no symbol, set or procedure."
    changes = substantive(diff.changes)
    moving = sum(change.moves_numbers for change in changes)
    line = f"{counted(len(changes), 'change')}, of which {moving} can affect results or verdicts."
    if own := sum(change.nature != "law" for change in changes):
        line += f" The list ends with {own} to regcalc's own steps and checks, which are not law."
    return line


def asides(diff: Diff) -> Iterator[str]:
    """Yield the lines that sum up renumbering, added or removed declarations, and restatements."""
    if renumbered := [change for change in diff.changes if change.kind == "renumbered"]:
        first = renumbered[0]
        example = f"{first.id}: {first.details[0].old} → {first.details[0].new}"
        more = ", …" if len(renumbered) > 1 else ""
        yield f"Renumbered: {counted(len(renumbered), 'rule')} ({example}{more})."
    for verb, side in (("adds", "new"), ("removes", "old")):
        declared = (c for c in diff.changes if c.kind == "declared" and getattr(c.details[0], side))
        for part, own in itertools.groupby(declared, key=lambda change: change.part):
            names = [change.id for change in own]
            yield f"The new version {verb} {counted(len(names), part)}: {listing(names, most=8)}."
    if diff.restated:
        yield f"Restated, with no known change: {listing(diff.restated)}."


def cause_line(cause: Cause, *, is_law: bool = True) -> str:
    """Say which document made a change and why. A change that is not law is regcalc's."""
    source = f"{cause.title} ({', '.join(filter(None, [cause.document, cause.date]))})"
    agent = "By" if is_law else "By regcalc, to go with"
    lead = f"Only the old version has {source}" if cause.undone else f"{agent} {source}"
    return f"{lead}: {cause.reason}" if cause.reason else f"{lead}."


def detail_line(detail: Detail) -> str:
    if detail.old and detail.new:
        return f"{detail.what}: {detail.old} → {detail.new}"
    return f"{detail.what}: {'added' if detail.new else 'removed'} {detail.new or detail.old}"


def remarks(change: Change) -> Iterator[str]:
    """Yield what differs in a change, what effect that has, and which documents made it."""
    is_law = change.nature == "law"
    for detail in change.details:
        if is_law and detail.what in GUARD_KEYS and detail not in change.law_details:
            yield f"{detail_line(detail)} (includes regcalc's own checks, which are not law)"
        elif detail.what != "text":
            yield detail_line(detail)
    yield from effects(change)
    yield from (cause_line(cause, is_law=is_law) for cause in change.causes)
    if not change.causes:
        yield "No amendment made this change: the two versions start from different base texts."


def effects(change: Change) -> Iterator[str]:
    """Yield sentences on how large a change is, and on what it affects."""
    if change.ratio is not None:
        converted = change.kind != "value" and any("unit" in each.what for each in change.details)
        ratio = figure(change.ratio, 15 if figure(change.ratio) == "1" else 7)
        units = ", allowing for the change of units" if converted else ""
        yield f"The new value is {ratio} times the old one{units}."
    elif change.witness:
        point = ", ".join(f"{name} = {summary(v)}" for name, v in change.witness.point.items())
        before, after = summary(change.witness.old), summary(change.witness.new)
        at_point = f" at {point}" if point else ""
        yield f"The old version gives {before} and the new one gives {after}{at_point}."
        if not change.witness.plausible:
            yield "No real test has these values. No difference was found at realistic ones."
    if change.undecided:
        yield "Undecided: regcalc found no difference, but could not prove that there is none."
    if change.kind == "equivalent":
        yield "The two formulas are proved to give the same results."
    if change.affects:
        yield f"Affects {listing(change.affects, most=8)}."


def impact_line(name: str, moved: Moved) -> str:
    """Return a result's old and new value, with the change in per cent or as a factor."""
    old, new = ("none" if each is None else figure(each) for each in (moved.old, moved.new))
    line = f"{name}: {old} → {with_unit(new, moved.unit)}"
    if not moved.old or moved.new is None:
        return line
    if not 0.1 < (ratio := moved.new / moved.old) < 2:
        return f"{line} (× {ratio:.5g})"
    return f"{line} ({100 * (moved.new - moved.old) / abs(moved.old):+.3g} %)"


def impact_parts(moved: Moved) -> list[str]:
    """Return each change's share in a result's difference, or why one version has no result."""
    parts = [f"{share:+.7g} from {rule}" for rule, share in moved.shares.items()]
    if moved.remainder:
        parts.append(f"{moved.remainder:+.7g} remainder, from the changes acting together")
    return [moved.why] if moved.why else parts


def outcome_line(diff: Diff) -> str | None:
    found = diff.outcome
    if found is None:
        return None
    if found.old != found.new:
        return f"The outcome goes from {found.old} to {found.new}. {found.new_conclusion}"
    if found.old == "passed" or found.old_conclusion == found.new_conclusion:
        return f"The outcome stays {found.new}."
    return f"The outcome stays {found.new}, for other reasons. {found.new_conclusion}"


def flips(diff: Diff) -> list[str]:
    """Return a line for each verdict that differs."""
    return [f"{f.id}: {f.old or 'not required'} → {f.new or 'not required'}" for f in diff.flipped]


def _one_line(change: Change) -> list[str]:
    """Return a change's row in the list that opens a diff."""
    side = next(filter(None, reversed(change.sides)), None)
    place = (side.rule.number or side.rule.location.rpartition(", ")[2]) if side else ""
    size = "" if change.ratio is None else f"× {figure(change.ratio, 5)}"
    title = change.title if side or change.id in change.title else f"{change.title}: {change.id}"
    if change.nature != "law":
        place = "not law"
    if not size and change.moves_numbers:
        size = "affects results"
    return [change.kind, place, title, size]


def diff_lines(diff: Diff, *, brief: bool = False) -> Iterator[tuple[str, str]]:
    """Yield a terminal style and a line for each line of a diff. `brief` leaves out the details."""
    yield "bold", diff.heading
    yield "dim", diff.covers
    yield "", headline(diff)
    yield from (("", f"  {row}") for row in aligned([*map(_one_line, substantive(diff.changes))]))
    for change in () if brief else substantive(diff.changes):
        cite = f" ({change.cite})" if change.cite else ""
        yield from (("", ""), ("bold", f"[{change.kind}] {change.id}: {change.title}{cite}"))
        old, new = (change.old or "").splitlines(), (change.new or "").splitlines()
        if change.kind == "order":
            old = new = []
        cells = [{tuple(line.split()) for line in side} for side in (new, old)]
        for style, sign, side, other in zip(("red", "green"), "-+", (old, new), cells, strict=True):
            yield from ((style, f"  {sign} {s}") for s in side if tuple(s.split()) not in other)
        yield from (("", f"  {remark}") for remark in remarks(change))
    for aside in asides(diff):
        yield from (("", ""), ("dim", aside))
    if diff.has_inputs:
        yield from (
            ("", ""),
            ("bold", "On this test" + ("" if diff.impact else ": no result changes.")),
        )
    shown = list(diff.impact.items())[: _FEW if brief else None]
    for name, moved in shown:
        yield "cyan", f"  {impact_line(name, moved)}"
        yield from (("", f"      {part}") for part in impact_parts(moved) if not brief)
    if len(shown) < len(diff.impact):
        yield "dim", f"  and {len(diff.impact) - len(shown)} more"
    yield from (("bold yellow", f"  Verdict {flip}") for flip in flips(diff))
    if outcome := outcome_line(diff):
        yield "bold", f"  {outcome}"
