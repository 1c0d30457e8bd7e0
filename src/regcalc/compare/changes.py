"""One difference between two versions."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from regcalc.compare.equivalence import Witness
from regcalc.expr.parser import parse
from regcalc.expr.tree import Expr
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.plain_wording import wording
from regcalc.rulebook.model.rules import Revision, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, Part
from regcalc.rulebook.schema.fields import Nature
from regcalc.util.wording import conditions

Kind = Literal[
    "formula", "value", "unit", "table", "condition", "order", "set", "symbol", "procedure",
    "added", "removed", "equivalent", "text", "declared", "renumbered",
]  # fmt: skip


@dataclass(frozen=True)
class Detail:
    """A term, a clause, a cell or a property; one side is empty where it came or went."""

    what: str
    old: str
    new: str


@dataclass(frozen=True)
class Cause:
    """`undone` marks a document that the old version has and the new one lacks."""

    document: str
    title: str
    date: str | None
    reason: str | None
    undone: bool


@dataclass(frozen=True)
class Side:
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
        if self.rule.formula is None:
            return None
        definition = self.version.representative(self.rule)
        return definition.published if definition else parse(self.rule.formula)


@dataclass(frozen=True)
class Change:
    """`part` is what changed. Only a rule has `sides`; `altered` holds formulas that differ."""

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
        """A change is the law's if the rule is law on either side, or if it is not to a rule."""
        natures = [side.rule.nature for side in self.sides if side]
        return "law" if "law" in natures or not natures else natures[-1]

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


def causes_of(old: Iterable[Revision], new: Iterable[Revision]) -> tuple[Cause, ...]:
    """The documents that revised one side and not the other."""
    before, after = ({r.document.id: r for r in side if r.changes_wording} for side in (old, new))
    return tuple(
        Cause(name, each.document.file.title, each.document.date, each.reason, name in before)
        for name, each in (before | after).items()
        if (name in before) != (name in after)
    )


def differing(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Detail]:
    """Of two canonical forms, key by key. A list that gains or loses items shows only those."""
    for key in {**old, **new}:
        before, after = old.get(key), new.get(key)
        if before == after:
            continue
        if isinstance(before, list) and isinstance(after, list) and key != "plausible":
            lost, gained = (
                [x for x in a if x not in b] for a, b in ((before, after), (after, before))
            )
            kept = ([x for x in side if x in before and x in after] for side in (before, after))
            if next(kept) == next(kept):
                before, after = lost, gained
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
