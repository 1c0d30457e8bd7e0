"""The consolidated text of one version."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from regcalc import units
from regcalc.errors import SelectorError
from regcalc.rulebook.entries import Document, Entry, Revision
from regcalc.rulebook.models import Exclusion, Place, Plot, Procedure, SymbolSpec
from regcalc.rulebook.rules import Rule, defined_name, expand, heading
from regcalc.rulebook.symbols import Vocabulary, expand_symbols
from regcalc.rulebook.templates import Sets, bindings
from regcalc.wording import listing, suggest


@dataclass(frozen=True, eq=False)
class Text:
    document: Document
    entries: Mapping[str, Entry] = field(default_factory=dict)
    removed: Mapping[str, Revision] = field(default_factory=dict)
    sets: Sets = field(default_factory=dict)
    specs: Mapping[str, SymbolSpec] = field(default_factory=dict)
    numbering: Mapping[str, Place] = field(default_factory=dict)
    procedures: tuple[Procedure, ...] = ()
    plots: tuple[Plot, ...] = ()
    excluded: Mapping[str, Exclusion] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.document.id

    @cached_property
    def symbols(self) -> Vocabulary:
        # A requirement defines a truth value, which needs no declaration.
        verdicts = {
            defined_name(entry.item): SymbolSpec.model_construct(
                meaning=entry.title, unit=units.FLAG, each=entry.item.each
            )
            for entry in self.entries.values()
            if entry.item.kind == "requirement"
        }
        return Vocabulary(expand_symbols({**self.specs, **verdicts}, self.sets), self.excluded)

    @cached_property
    def rules_of(self) -> dict[str, list[Rule]]:
        """By the id of the item that they come from."""
        return {
            entry.id: list(expand(entry, self.sets, self.symbols))
            for entry in self.entries.values()
        }

    @cached_property
    def rules(self) -> list[Rule]:
        return [rule for rules in self.rules_of.values() for rule in rules]

    @cached_property
    def rules_for(self) -> dict[str, list[Rule]]:
        """By the symbol that they define, in the order of preference."""
        groups: dict[str, list[Rule]] = {}
        for rule in self.rules:
            groups.setdefault(rule.defines, []).append(rule)
        return groups

    @cached_property
    def correction_for(self) -> dict[str, Rule]:
        return {
            rule.binding.fill(rule.item.corrects): rule for rule in self.rules if rule.item.corrects
        }

    def expand_names(self, templates: list[str]) -> list[str]:
        return [
            name
            for template in templates
            for binding in bindings(template, {}, self.sets)
            if (name := str(binding.fill(template))) in self.symbols
        ]

    def defined_by(self, entry: Entry) -> list[str]:
        return list(dict.fromkeys(rule.defines for rule in self.rules_of[entry.id]))

    def representative(self, entry: Entry) -> Rule | None:
        """The one rule that an item stands for, or its plain one; None for a bare template."""
        rules = self.rules_of[entry.id]
        plain = next((rule for rule in rules if rule.binding.is_plain), None)
        return plain or (rules[0] if len(rules) == 1 else None)

    def leading_rule(self, entry: Entry) -> Rule:
        """Where one rule must serve: the representative, or else a template's first member."""
        return self.representative(entry) or self.rules_of[entry.id][0]

    def headline_symbol(self, entry: Entry) -> str | None:
        """The symbol that an item is known by: its plain one, or else its template."""
        if entry.item.kind == "table":
            return ", ".join(heading(column)[0] for column in entry.item.columns)
        if rule := self.representative(entry):
            return rule.defines
        return str(defined_name(entry.item)) if self.rules_of[entry.id] else None

    def matching(self, name: str) -> list[Entry]:
        """The items that an id, a number such as `eq:54`, or a defined symbol names."""
        if name in self.entries:
            return [self.entries[name]]
        if ":" in name:
            return [entry for entry in self.entries.values() if entry.has_number(name)]
        by_template = [each for each in self.entries.values() if each.item.defines == name]
        by_symbol = [rule.entry for rule in self.rules_for.get(name, [])]
        return list(dict.fromkeys(by_symbol or by_template))

    def find(self, name: str) -> list[Entry]:
        if found := self.matching(name):
            return found
        if name in self.symbols:
            raise SelectorError(
                f"no rule of {self.id} defines {self.symbols[name].label}: it is an input "
                f"({self.symbols[name].meaning})."
            )
        remedy = "" if ":" in name else suggest(name, [*self.entries, *self.rules_for])
        raise SelectorError(
            self.symbols.exclusion(name)
            or f"{self.id} has no rule `{name}`."
            + (remedy or f" `regcalc show {self.id}` lists its rules.")
        )

    def find_one(self, name: str) -> Entry:
        found = self.find(name)
        if len(found) > 1:
            options = listing((entry.label for entry in found), "or")
            raise SelectorError(f"`{name}` names several rules in {self.id}. Choose {options}.")
        return found[0]

    @cached_property
    def fingerprint(self) -> str:
        """SHA-256 of everything that the text says, whichever files it came from."""
        content = [
            [(e.item.model_dump(), e.evidence, e.cite) for e in self.entries.values()],
            {name: spec.model_dump() for name, spec in self.specs.items()},
            [procedure.model_dump() for procedure in self.procedures],
            self.sets,
        ]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()
