"""A version's rules, ready for any template."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from regcalc.calc.listing import conditions, in_paragraph_order, referred_to
from regcalc.compare.changes import Side
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.tree import Expr
from regcalc.publish.engines import unit
from regcalc.rulebook.rules import EMPTY_CELL, heading
from regcalc.rulebook.templates import PLAIN
from regcalc.rulebook.text import Text
from regcalc.wording import listing

SECTIONS = {
    "equation": "Equations",
    "constant": "Constants",
    "table": "Tables",
    "limit": "Limits",
    "requirement": "Requirements",
    "provision": "Provisions",
}


@dataclass(frozen=True)
class Where:
    name: str
    meaning: str
    unit: str


@dataclass(frozen=True)
class Grid:
    """A table that is wider than it is long is turned, so that it fits a page."""

    corner: str
    head: list[Where | str]
    rows: list[tuple[Where | str, list[Expr | None]]]


class RuleView:
    def __init__(self, side: Side) -> None:
        self.text, self.entry, self.item = side.text, side.entry, side.entry.item
        self.rules = self.text.rules_of[self.entry.id]
        self.formula = side.printed

    @property
    def left(self) -> str | None:
        if self.item.kind == "requirement":
            return None
        rule = self.text.representative(self.entry)
        return self.item.printed_as or (rule.published_defines if rule else self.item.defines)

    @cached_property
    def where(self) -> list[Where]:
        if self.formula is None or not self.rules:
            return []
        rule = self.text.representative(self.entry)
        operands = tree.symbols(rule.expr if rule else self.formula)
        names = [name for name, symbol in operands.items() if not isinstance(symbol, tree.Is)]
        defined = [rule.defines if rule else str(self.item.defines)] if self.left else []
        return [self._where(name) for name in dict.fromkeys([*defined, *names])]

    def _where(self, name: str) -> Where:
        """Of a template, the first member's meaning with the placeholder put back."""
        rules = self.rules if "{" in name else [self.text.leading_rule(self.entry)]
        units = []
        for rule in rules:
            filled = rule.binding.fill(name)
            stated = rule.gives if filled == rule.defines else rule.takes.get(filled)
            units.append(unit(stated or rule.symbols[filled].unit))
        quantity = self.text.symbols[rules[0].binding.fill(name)]
        meaning = quantity.meaning
        for placeholder, (member, _) in rules[0].binding.members.items() if "{" in name else ():
            meaning = re.sub(
                rf"(?<![^\W_]){re.escape(member)}(?![^\W_])", f"⟨{placeholder}⟩", meaning
            )
        shown = quantity.spec.printed_as or name
        return Where(shown, meaning, listing(filter(None, dict.fromkeys(units)), "or"))

    @cached_property
    def grid(self) -> Grid | None:
        if self.item.rows is None:
            return None
        columns: list[Where | str] = []
        for name, own_unit in map(heading, self.item.columns):
            quantity = self.text.symbols[name]
            columns.append(Where(name, quantity.meaning, unit(own_unit or quantity.unit)))
        rows: list[tuple[Where | str, list[Expr | None]]] = [
            (
                key.replace("|", ", "),
                [None if cell == EMPTY_CELL else parse(cell) for cell in cells],
            )
            for key, cells in self.item.rows.items()
            if cells is not None
        ]
        corner = ", ".join(self.item.by)
        if len(rows) >= len(columns):
            return Grid(corner, columns, rows)
        turned = zip(
            columns, map(list, zip(*(cells for _, cells in rows), strict=True)), strict=True
        )
        return Grid(corner, [key if corner else "" for key, _ in rows], list(turned))

    @property
    def facts(self) -> dict[str, str]:
        members: dict[str, dict[str, None]] = {}
        for rule in self.rules:
            for placeholder, (member, _) in rule.binding.members.items():
                members.setdefault(placeholder, {}).update(
                    {member: None} if member != PLAIN else {}
                )
        lead = "Also for" if self.text.representative(self.entry) else "For"
        facts = {
            lead: "; ".join(f"{name}: {listing(each)}" for name, each in members.items()),
            "Applies when": conditions(self.item.when),
            "Method": self.item.method,
            "Refers to": listing(referred_to(self.text, self.entry)),
            "As published": self.item.published.why if self.item.published else None,
            "Note": self.item.note,
            "Assumes": self.item.assumes,
        }
        return {label: fact for label, fact in facts.items() if fact}


def sections(text: Text) -> dict[str, list[RuleView]]:
    limits = {rule.binding.fill(rule.item.limit) for rule in text.rules if rule.item.limit}
    found: dict[str, list[RuleView]] = {title: [] for title in SECTIONS.values()}
    for entry in in_paragraph_order(text):
        is_limit = entry.item.limit or not limits.isdisjoint(text.defined_by(entry))
        found[SECTIONS["limit" if is_limit else entry.item.kind]].append(
            RuleView(Side(text, entry))
        )
    return {title: views for title, views in found.items() if views}


def symbol_index(text: Text) -> Iterator[tuple[Where, list[str]]]:
    """Each symbol that a rule shows, with the ids of the rules that define it."""
    rows: dict[str, tuple[Where, list[str]]] = {}
    for entry in text.entries.values():
        view = RuleView(Side(text, entry))
        labels = [*view.grid.head, *(label for label, _ in view.grid.rows)] if view.grid else []
        columns = [label for label in labels if isinstance(label, Where)]
        for index, where in enumerate(view.where or columns):
            defining = rows.setdefault(where.name, (where, []))[1]
            defining += [entry.id] if columns or (index == 0 and view.left) else []
    yield from (rows[name] for name in sorted(rows, key=lambda name: (name.casefold(), name)))
