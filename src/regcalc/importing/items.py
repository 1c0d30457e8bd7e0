"""The result of comparing each equation, constant, unit or table that a document prints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from regcalc.importing.outline import Spot
from regcalc.rulebook.model.rules import Rule

Status = Literal["same", "differs", "new", "unreadable"]
Kind = Literal["equation", "constant", "unit", "table", "picture"]


@dataclass(frozen=True)
class Item:
    """One thing that a document prints, and how it compares with its rule.

    `place` is its position in the file. `formula` is what was read, in the syntax of rule files.
    """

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
    units: tuple[str, ...] = ()  # the symbols whose units in the legend agree with the rule

    @property
    def cite(self) -> str:
        parts = [self.annex]
        if self.paragraph:
            parts.append(f"para. {self.paragraph}")
        if self.number:
            parts.append(f"eq. {self.number}")
        elif self.table:
            parts.append(f"Table {self.table}")
        return ", ".join(filter(None, parts)) or self.place


@dataclass(frozen=True)
class RuleMatch:
    """An item, with the changes and symbols that it adds to a draft.

    `whole` is true if the item shows all of its rule, and so can confirm it.
    """

    item: Item
    changes: Sequence[Mapping[str, Any]] = ()
    symbols: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    whole: bool = False

    @classmethod
    def at(
        cls, spot: Spot, kind: Kind, status: Status, rule: Rule | None, printed: str, *details: str
    ) -> "RuleMatch":
        item = Item(
            kind=kind,
            status=status,
            rule=rule.id if rule else None,
            annex=spot.part,
            paragraph=spot.paragraph,
            number=spot.number,
            table=spot.table if kind == "table" else None,
            place=spot.place,
            printed=printed,
            details=tuple(dict.fromkeys(details)),
        )
        return cls(item)

    def with_item(self, **changes: Any) -> "RuleMatch":
        return replace(self, item=replace(self.item, **changes))


def is_in_annex(rule: Rule, spot: Spot) -> bool:
    """Return whether the annexes agree. If either is unknown, they are taken to agree."""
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
