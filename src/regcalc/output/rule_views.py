"""A version's rules, prepared for the templates and the document writers."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc.compare.changes import Side
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.tree import Expr
from regcalc.output.jinja_env import unit
from regcalc.output.math.names import printed_name, with_printed_names
from regcalc.output.text.rule_facts import ADVISORY, special_cases
from regcalc.rulebook.model.definitions import EMPTY_CELL, heading
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.templates import PLAIN
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import (
    Calculating,
    Constant,
    Equation,
    Formula,
    Provision,
    Table,
)
from regcalc.util.wording import conditions, listing

_LONG_CHECK = 100  # characters


@dataclass(frozen=True)
class LegendEntry:
    """One line of the "where" list under a formula: a symbol, its meaning and its unit."""

    name: str
    printed: str
    meaning: str
    unit: str


@dataclass(frozen=True)
class Grid:
    """A table laid out for a page. One with more columns than rows is transposed, to fit."""

    corner: str
    head: list[LegendEntry | str]
    rows: list[tuple[LegendEntry | str, list[Expr | None]]]


class RuleView:
    """One rule of one version, with its formula, legend, table and facts ready to print."""

    def __init__(self, side: Side) -> None:
        self.version, self.rule, self.spec = side.version, side.rule, side.rule.spec
        self.definitions = self.version.definitions_of[self.rule.id]
        self._side = side

    @cached_property
    def formula(self) -> Expr | None:
        written = self._side.printed
        return written and with_printed_names(written, self.printed)

    @property
    def long_check(self) -> str | None:
        """Return a safeguard's formula as text that can wrap, if it is too long to typeset."""
        written = " ".join((self.rule.formula or "").split())
        return written if self.rule.nature == "safeguard" and len(written) > _LONG_CHECK else None

    def printed(self, name: str) -> str:
        """Return a symbol's printed name: the rule's own if it defines the symbol and has one."""
        if not isinstance(self.spec, Formula):
            return self.symbols_own_name(name)
        own = (self.spec.printed_as or "").strip()
        if own and name == self.spec.defines and "{" in name:
            return own
        defining = (each for each in self.definitions if own and each.defines == name)
        filled = next((each.binding.fill(own) for each in defining), None)
        return filled or self.symbols_own_name(name)

    def symbols_own_name(self, name: str) -> str:
        """Return a symbol's usual printed name. A template has one only if it fits all members."""
        if "{" not in name or not self.definitions:
            return printed_name(self.version, name)
        fills = [definition.binding.fill for definition in self.definitions]
        first = self.version.symbols.get(fills[0](name))
        shared = ((first and first.spec.printed_as) or "").strip()
        fits = all(fill(shared) == printed_name(self.version, fill(name)) for fill in fills)
        return shared if fits else name

    @cached_property
    def left(self) -> str | None:
        """Return the printed name on the left of the equals sign, if the rule has one."""
        if not isinstance(self.spec, Equation | Constant):
            return None
        definition = self.version.representative(self.rule)
        if definition is None:
            return self.spec.defines and self.printed(self.spec.defines)
        return self.printed(
            definition.defines if self.spec.printed_as else definition.published_defines
        )

    @cached_property
    def where(self) -> list[LegendEntry]:
        """Return the legend of a formula: what it defines, and then its operands."""
        if self.formula is None or not self.definitions:
            return []
        definition = self.version.representative(self.rule)
        operands = tree.symbols(definition.expr if definition else self.formula)
        names = [name for name, symbol in operands.items() if not isinstance(symbol, tree.Is)]
        defined = [str(self.version.headline_symbol(self.rule))] if self.left else []
        fill = self.definitions[0].binding.fill
        names = [name for name in names if not fill(name)[0].isdigit()]  # a field may be a number
        return [self._legend_entry(name) for name in dict.fromkeys([*defined, *names])]

    @cached_property
    def legend(self) -> list[LegendEntry]:
        """Return the legend of a formula or a table. A table's has its columns and operands."""
        if not isinstance(self.spec, Table):
            return self.where
        units = dict(map(heading, self.spec.columns))
        names = dict.fromkeys([*units, *(n for each in self.definitions for n in each.needs)])
        return [
            LegendEntry(q.name, self.printed(q.name), q.meaning, unit(units.get(q.name) or q.unit))
            for q in map(self.version.symbols.__getitem__, names)
        ]

    def _legend_entry(self, name: str) -> LegendEntry:
        """Return a symbol's entry in the legend.

        A template takes its first member's meaning, with the placeholder in place of the member.
        """
        definitions = (
            self.definitions if "{" in name else [self.version.leading_definition(self.rule)]
        )
        units = []
        for definition in definitions:
            filled = definition.binding.fill(name)
            stated = (
                definition.gives if filled == definition.defines else definition.takes.get(filled)
            )
            units.append(unit(stated or definition.symbols[filled].unit))
        quantity = self.version.symbols[definitions[0].binding.fill(name)]
        meaning = quantity.meaning
        if "{" in name:
            for placeholder, (member, _) in definitions[0].binding.members.items():
                as_a_word = rf"(?<![^\W_]){re.escape(member)}(?![^\W_])"
                meaning = re.sub(as_a_word, f"⟨{placeholder}⟩", meaning)
        in_units = listing(filter(None, dict.fromkeys(units)), "or")
        return LegendEntry(name, self.printed(name), meaning, in_units)

    @cached_property
    def grid(self) -> Grid | None:
        if not isinstance(self.spec, Table):
            return None
        columns: list[LegendEntry | str] = []
        for name, own_unit in map(heading, self.spec.columns):
            quantity = self.version.symbols[name]
            in_unit = unit(own_unit or quantity.unit)
            columns.append(LegendEntry(name, self.printed(name), quantity.meaning, in_unit))
        rows: list[tuple[LegendEntry | str, list[Expr | None]]] = [
            (key.replace("|", ", "), [*map(self._cell, cells)])
            for key, cells in self.spec.filled_rows.items()
        ]
        corner = ", ".join(self.spec.by)
        if len(rows) >= len(columns):
            return Grid(corner, columns, rows)
        turned = zip(
            columns, map(list, zip(*(cells for _, cells in rows), strict=True)), strict=True
        )
        return Grid(corner, [key if corner else "" for key, _ in rows], list(turned))

    @cached_property
    def operands(self) -> set[str]:
        """Return the operands of the definition that the rule's first example calculates."""
        examples = self.rule.examples
        own = (each for each in self.definitions if examples and each.defines == examples[0].of)
        if not self.definitions or isinstance(self.spec, Table):
            return set()
        return set((next(own, None) or self.version.leading_definition(self.rule)).named)

    @cached_property
    def index_entries(self) -> list[tuple[LegendEntry, bool]]:
        """Return each symbol that the rule shows, and whether the rule defines it."""
        labels = [*self.grid.head, *(label for label, _ in self.grid.rows)] if self.grid else []
        columns = [label for label in labels if isinstance(label, LegendEntry)]
        return [
            (
                replace(entry, printed=self.symbols_own_name(entry.name)),
                bool(columns or (index == 0 and self.left)),
            )
            for index, entry in enumerate(self.where or columns)
        ]

    def _cell(self, cell: str) -> Expr | None:
        return None if cell == EMPTY_CELL else with_printed_names(parse(cell), self.printed)

    def _in_words(self, ids: Sequence[str]) -> str:
        rules = ((name, self.version.rules.get(name)) for name in ids)
        return listing((r.number or f"“{r.title}”") if r else name for name, r in rules)

    @property
    def facts(self) -> dict[str, str]:
        """Return what else a reader should know about the rule, by heading."""
        members: dict[str, dict[str, None]] = {}
        for definition in self.definitions:
            for placeholder, (member, _) in definition.binding.members.items():
                names = members.setdefault(placeholder, {})
                if member != PLAIN:
                    names[member] = None
        lead = "Also for" if self.version.representative(self.rule) else "For"
        facts = {
            lead: "; ".join(f"{name}: {listing(each)}" for name, each in members.items()),
            "Applies when": conditions(self.spec.when),
            "Method": self.spec.method if isinstance(self.spec, Calculating) else None,
            **special_cases(self.rule),
            "Rules out": self._in_words(
                self.spec.rules_out if isinstance(self.spec, Provision) else ()
            ),
            "Refers to": self._in_words(self.spec.refers_to),
            "As published": self.spec.published.why if self.spec.published else None,
            "Also covers": listing(f"eq. {number}" for number in self.rule.citation.also),
            "Seen in": listing(self.rule.seen_in),
            "Note": self.spec.note,
            "Advisory": ADVISORY if self.rule.is_advice else None,
            "Assumes": self.spec.assumes if isinstance(self.spec, Calculating) else None,
        }
        return {label: fact for label, fact in facts.items() if fact}


def is_constant(version: ConsolidatedVersion, name: str) -> bool:
    """Return whether the regulation sets a symbol to one number in every case.

    A default that regcalc has worked out does not count.
    """
    rules = [each.rule for each in version.definitions_for.get(name, ())]
    return len(rules) == 1 and all(
        isinstance(r.spec, Constant) and r.evidence != "derived" and not r.spec.when for r in rules
    )


class Wordings:
    """A cache of rule views. Most rules read the same in most versions, and so can share one."""

    def __init__(self) -> None:
        self._known: dict[object, RuleView] = {}
        self._by_definitions: dict[int, RuleView] = {}

    def _shared(self, key: object, version: ConsolidatedVersion, rule: Rule) -> RuleView:
        return self._known.get(key) or self._known.setdefault(key, RuleView(Side(version, rule)))

    def _worded_alike(self, version: ConsolidatedVersion, rule: Rule) -> RuleView:
        """Return the view shared by all versions in which the rule has this formula and symbols."""
        definitions = version.definitions_of[rule.id]
        if id(definitions) not in self._by_definitions:
            names = dict.fromkeys(n for each in definitions for n in (each.defines, *each.named))
            symbols = [
                (q.meaning, q.unit, q.spec.printed_as, *q.options)
                for q in map(version.symbols.get, names)
                if q
            ]
            key = id(rule.spec), *names, *symbols
            self._by_definitions[id(definitions)] = self._shared(key, version, rule)
        return self._by_definitions[id(definitions)]

    def view(self, version: ConsolidatedVersion, rule: Rule) -> RuleView:
        """Return a view that prints the rule as this version does. It may be another version's."""
        spec, alike = rule.spec, self._worded_alike(version, rule)
        others = [*spec.refers_to, *(spec.rules_out if isinstance(spec, Provision) else ())]
        cited = [(each.number, each.title) for each in map(version.rules.get, others) if each]
        return self._shared(
            (alike, rule.citation.eq, rule.seen_in, *rule.citation.also, *cited), version, rule
        )

    def calculating_view(self, version: ConsolidatedVersion, rule: Rule) -> RuleView:
        """Return a view for the rule's calculator, which may be another version's.

        That version calculates in the same way whatever the rule's first example does not give. The
        rule may have another number there.
        """
        alike = self._worded_alike(version, rule)
        not_given = [
            name
            for example in rule.examples[:1]
            for name in alike.operands
            if name in version.definitions_for
            and (name not in example.given or is_constant(version, name))
        ]
        sources = (
            d for name in version.upstream(not_given) for d in version.definitions_for.get(name, ())
        )
        return self._shared((alike, frozenset(id(each.spec) for each in sources)), version, rule)


def symbol_index(views: Mapping[str, RuleView]) -> Iterator[tuple[LegendEntry, list[str]]]:
    """Yield each symbol that the rules show, with the ids of the rules that define it."""
    rows: dict[str, tuple[LegendEntry, list[str]]] = {}
    for rule_id, view in views.items():
        for entry, is_defined in view.index_entries:
            defining = rows.setdefault(entry.name, (entry, []))[1]
            if is_defined:
                defining.append(rule_id)
    yield from (rows[name] for name in sorted(rows, key=lambda name: (name.casefold(), name)))
