"""What is found of each thing that a document prints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from regcalc.importing.outline import Spot
from regcalc.rulebook.model.rules import Rule

Status = Literal["same", "differs", "new", "unreadable"]
Kind = Literal["equation", "constant", "unit", "table", "picture"]


@dataclass(frozen=True)
class Item:
    """`place` is in the file, and `formula` is what was read, as a rule would have it."""

    kind: Kind
    status: Status
    rule: str | None
    annex: str | None
    paragraph: str | None
    number: str | None
    table: str | None
    place: str
    printed: str
    formula: str | None = None
    details: tuple[str, ...] = ()
    units: tuple[str, ...] = ()  # the symbols whose units its legend states as the rule does

    @property
    def cite(self) -> str:
        number = f"eq. {self.number}" if self.number else self.table and f"Table {self.table}"
        parts = [self.annex, self.paragraph and f"para. {self.paragraph}", number]
        return ", ".join(filter(None, parts)) or self.place


@dataclass(frozen=True)
class RuleMatch:
    """An item, with what a draft makes of it. It is `whole` if it shows all of its rule."""

    item: Item
    changes: Sequence[Mapping[str, Any]] = ()
    symbols: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    whole: bool = False

    @classmethod
    def at(
        cls, spot: Spot, kind: Kind, status: Status, rule: Rule | None, printed: str, *details: str
    ) -> "RuleMatch":
        table = spot.table if kind == "table" else None
        where = spot.part, spot.paragraph, spot.number, table, spot.place
        unique = tuple(dict.fromkeys(details))
        return cls(Item(kind, status, rule.id if rule else None, *where, printed, details=unique))

    def with_item(self, **changes: Any) -> "RuleMatch":
        return replace(self, item=replace(self.item, **changes))


def is_in_annex(rule: Rule, spot: Spot) -> bool:
    """An annex that either side leaves open rules nothing out."""
    own = (rule.annex or "").partition(",")[0]
    return not (own and spot.annex) or own.casefold() == f"annex {spot.annex}".casefold()


def is_in_paragraph(rule: Rule, spot: Spot) -> bool:
    is_same = (
        bool(spot.paragraph) and (rule.citation.paragraph or "").rstrip("*.") == spot.paragraph
    )
    return is_same and is_in_annex(rule, spot)


def has_number(rule: Rule, spot: Spot) -> bool:
    return bool(spot.number) and rule.has_number(f"eq:{spot.number}") and is_in_annex(rule, spot)


def has_title(rule: Rule, spot: Spot) -> bool:
    return bool(spot.title) and " ".join(rule.title.split()) == spot.title
