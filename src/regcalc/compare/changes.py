"""The record of one difference between two versions, and of the documents that caused it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from regcalc.compare.equivalence import Witness
from regcalc.expr.parser import parse
from regcalc.expr.tree import Expr
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.canonical import rule_form
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.plain_wording import wording
from regcalc.rulebook.model.rules import Revision, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, Part
from regcalc.rulebook.schema.fields import Nature
from regcalc.rulebook.schema.rule_kinds import Calculating
from regcalc.util.wording import conditions

Kind = Literal[
    "formula", "value", "unit", "table", "condition", "order", "set", "symbol", "procedure",
    "added", "removed", "equivalent", "text", "declared", "renumbered",
]  # fmt: skip
GUARD_KEYS = ("guards", "fallback")  # these may be regcalc's own in a rule that is law


@dataclass(frozen=True)
class Detail:
    """A term, clause, cell or property that differs.

    One side is empty if it was added or removed.
    """

    what: str
    old: str
    new: str


@dataclass(frozen=True)
class Cause:
    """A document that made a change. `undone` is true if only the old version has the document."""

    document: str
    title: str
    date: str | None
    reason: str | None
    undone: bool


@dataclass(frozen=True)
class Side:
    """A rule as one of the two compared versions has it."""

    version: ConsolidatedVersion
    rule: Rule

    @property
    def book(self) -> Rulebook:
        return self.version.book

    @property
    def wording(self) -> str:
        return "\n".join(wording(self.version, self.rule))

    @property
    def printed(self) -> Expr | None:
        """Return the formula as the regulation prints it, or None if the rule has no formula."""
        if self.rule.formula is None:
            return None
        definition = self.version.representative(self.rule)
        return definition.published if definition else parse(self.rule.formula)


@dataclass(frozen=True)
class Change:
    """One difference between two versions.

    `part` says what kind of thing changed, and only a change to a rule has `sides`. `ratio` is the
    new formula over the old, if that is constant. `altered` holds the definitions that differ, and
    `affects` names the symbols that are calculated from them.
    """

    id: str
    kind: Kind
    title: str
    defines: str | None
    symbols: tuple[str, ...]
    sides: tuple[Side | None, Side | None] = field(repr=False, compare=False)
    causes: tuple[Cause, ...]
    details: tuple[Detail, ...] = ()
    moves_numbers: bool = False
    ratio: float | None = None
    witness: Witness | None = None
    undecided: bool = False
    affects: tuple[str, ...] = ()
    part: Part = "rule"
    altered: tuple[Definition, ...] = field(default=(), repr=False, compare=False)

    @property
    def old(self) -> str | None:
        return self.sides[0].wording if self.sides[0] else None

    @property
    def new(self) -> str | None:
        return self.sides[1].wording if self.sides[1] else None

    @property
    def cite(self) -> str:
        return next((side.rule.cite for side in reversed(self.sides) if side), "")

    @property
    def nature(self) -> Nature:
        """Return "law", unless the change is to a rule that is law in neither version."""
        natures = [side.rule.nature for side in self.sides if side]
        return "law" if "law" in natures or not natures else natures[-1]

    @property
    def law_details(self) -> list[Detail]:
        """Return the details, without the guards and fallbacks that are regcalc's own."""
        old, new = self.sides
        if not (old and new):
            return list(self.details)
        in_law = {d.what: d for d in differing(_law_guards(old), _law_guards(new))}
        details = (in_law.get(d.what) if d.what in GUARD_KEYS else d for d in self.details)
        return [detail for detail in details if detail]

    def to_json(self) -> dict[str, Any]:
        names = (
            "id kind part title defines symbols cite old new moves_numbers ratio undecided affects"
        )
        return {
            **{name: getattr(self, name) for name in names.split()},
            "nature": self.nature,
            "witness": asdict(self.witness) if self.witness else None,
            "details": [asdict(detail) for detail in self.details],
            "causes": [asdict(cause) for cause in self.causes],
        }


def _law_guards(side: Side) -> dict[str, Any]:
    """Return the canonical form of a rule's guards and fallback, as far as they are law."""
    spec, own = side.rule.spec, side.rule.nature
    if not isinstance(spec, Calculating):
        return {}
    settings = rule_form(side.version, side.rule).settings
    guards = zip(spec.guards, settings.get("guards", ()), strict=True)
    has_law_fallback = spec.fallback and (spec.fallback.nature or own) == "law"
    return {
        "guards": [form for guard, form in guards if (guard.nature or own) == "law"],
        "fallback": settings["fallback"] if has_law_fallback else None,
    }


def causes_of(old: Iterable[Revision], new: Iterable[Revision]) -> tuple[Cause, ...]:
    """Return the documents that reworded something in only one of the two versions."""
    before, after = ({r.document.id: r for r in side if r.changes_wording} for side in (old, new))
    return tuple(
        Cause(
            document=name,
            title=revision.document.file.title,
            date=revision.document.date,
            reason=revision.reason,
            undone=name in before,
        )
        for name, revision in (before | after).items()
        if (name in before) != (name in after)
    )


def differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Detail]:
    """Yield a detail for each key whose value differs between two canonical forms.

    A list shows only the items that were added or removed, unless the others changed their order.
    """
    for key in {**old, **new}:
        before, after = old.get(key), new.get(key)
        if before == after:
            continue
        if isinstance(before, list) and isinstance(after, list) and key != "plausible":
            is_in_order = [x for x in before if x in after] == [x for x in after if x in before]
            if is_in_order:
                removed = [x for x in before if x not in after]
                added = [x for x in after if x not in before]
                before, after = removed, added
        yield Detail(_NAMES.get(key, key), _in_words(key, before), _in_words(key, after))


_NAMES = {"when": "applies when", "refers_to": "refers to", "printed_as": "printed as"}


def _in_words(key: str, value: Any) -> str:
    if key == "when" and value:
        return conditions(value)
    if isinstance(value, list):
        separator = "; " if any(isinstance(each, dict) for each in value) else ", "
        return separator.join(_in_words("", each) for each in value)
    if isinstance(value, dict):
        return ", ".join(k if v is True else f"{k} {_in_words(k, v)}" for k, v in value.items())
    return "yes" if value is True else str(value or "")
