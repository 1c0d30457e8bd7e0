"""One version of a regulation, with all its amendments applied."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache, wraps
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from regcalc import units
from regcalc.errors import Notice, SelectorError
from regcalc.rulebook.consolidate.sets import SetHistory, resolved
from regcalc.rulebook.model import canonical
from regcalc.rulebook.model.definitions import Definition, expand, heading
from regcalc.rulebook.model.rules import Revision, Rule
from regcalc.rulebook.model.symbols import SymbolTable, expand_symbols
from regcalc.rulebook.model.templates import Sets, bindings
from regcalc.rulebook.schema.certificates import Certificate
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import When
from regcalc.rulebook.schema.limits_layout import LimitsLayout
from regcalc.rulebook.schema.rule_files import (
    AlignmentSpec,
    Exclusion,
    Plot,
    Procedure,
    SymbolSpec,
)
from regcalc.rulebook.schema.rule_kinds import Formula, Provision, Table
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import conditions, listing, suggest

if TYPE_CHECKING:
    from regcalc.rulebook.loading.book import Rulebook

_Part = TypeVar("_Part")
_Function = TypeVar("_Function", bound=Callable[..., Any])
Part = Literal[
    "rule", "set", "symbol", "procedure", "plot", "certificate", "alignment", "exclusion"
]


def procedure_name(when: Mapping[str, list[str]]) -> str:
    """Name a procedure after the tests that it applies to."""
    return conditions({choice: sorted(when[choice]) for choice in sorted(when)}) or "any other test"


@dataclass(frozen=True, eq=False)
class ConsolidatedVersion:
    """The rules, symbols and procedures that are in force in one version.

    `notices` say how the version was selected. `implied` holds, by choice, the options that the
    selector allows, of which it supplies the first. `removed` is the history of deleted rules, and
    `revised` that of everything but rules.
    """

    book: "Rulebook"
    document: Document
    rules: Mapping[str, Rule] = field(default_factory=dict)
    removed: Mapping[str, Revision] = field(default_factory=dict)
    revised: Mapping[tuple[Part, str], tuple[Revision, ...]] = field(default_factory=dict)
    set_history: SetHistory = field(default_factory=dict)
    specs: Mapping[str, SymbolSpec] = field(default_factory=dict)
    numbering: Mapping[str, Citation] = field(default_factory=dict)
    headings: Mapping[str, str] = field(default_factory=dict)
    procedures: tuple[Procedure, ...] = ()
    plots: tuple[Plot, ...] = ()
    certificates: tuple[Certificate, ...] = ()
    limits_layout: LimitsLayout | None = None
    alignment: AlignmentSpec | None = None
    excluded: Mapping[str, Exclusion] = field(default_factory=dict)
    # The new name of each shipped name that a user has taken, by the template that makes it.
    renamed: Mapping[tuple[str, str], str] = field(default_factory=dict)
    notices: tuple[Notice, ...] = ()
    implied: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    is_latest_by_default: bool = False  # its selector named neither a version nor a date

    @property
    def id(self) -> str:
        return self.document.id

    @property
    def named(self) -> str:
        return self.document.named

    @property
    def with_nothing_implied(self) -> "ConsolidatedVersion":
        """Return the version for trying the law's own examples, which make their own choices."""
        return self.book.version(self.document) if self.implied else self

    @cached_property
    def sets(self) -> Sets:
        return self.shared("sets", [self.set_history], lambda: resolved(self.set_history))

    def shared(self, part: str, made_of: Sequence[object], make: Callable[[], _Part]) -> _Part:
        """Build a part once for all the versions that make it from the very same objects."""
        if self.document.is_draft:
            return make()
        key = part, *map(id, made_of)
        if key not in self.book.shared:
            # Keep the objects alive so that their ids are not reused. The first thread wins.
            self.book.shared.setdefault(key, (make(), made_of))
        return cast(_Part, self.book.shared[key][0])

    @cached_property
    def symbols(self) -> SymbolTable:
        judged = [rule for rule in self.rules.values() if rule.spec.gets_verdict]
        made_of = (
            self.specs,
            self.sets,
            self.excluded,
            self.renamed,
            *(rule.spec for rule in judged),
        )
        return self.shared("symbols", made_of, lambda: self._symbol_table(judged))

    def _symbol_table(self, judged: Sequence[Rule]) -> SymbolTable:
        """Build the table of declared symbols, adding a truth value for each requirement."""
        verdicts = {}
        for rule in judged:
            spec = rule.spec
            name, each = (spec.symbol, spec.each) if isinstance(spec, Formula) else (rule.id, {})
            verdicts[name] = SymbolSpec.model_construct(
                meaning=rule.title, unit=units.FLAG, each=each
            )
        return SymbolTable(
            expand_symbols({**self.specs, **verdicts}, self.sets, self.renamed),
            self.excluded,
            (rule.id for rule in judged),
        )

    @cached_property
    def definitions_of(self) -> dict[str, list[Definition]]:
        """Map each rule's id to its definitions."""
        known = self.shared("definitions", [self.symbols], dict[Rule, list[Definition]])
        for rule in self.rules.values():
            if rule not in known:
                known.setdefault(rule, list(expand(rule, self.sets, self.symbols)))
        return {rule.id: known[rule] for rule in self.rules.values()}

    @cached_property
    def definitions(self) -> list[Definition]:
        return [
            definition for definitions in self.definitions_of.values() for definition in definitions
        ]

    @cached_property
    def definitions_for(self) -> dict[str, list[Definition]]:
        """Map each symbol to its definitions, in order of preference."""
        groups: dict[str, list[Definition]] = {}
        for definition in self.definitions:
            groups.setdefault(definition.defines, []).append(definition)
        return groups

    @cached_property
    def replacement_for(self) -> dict[str, Definition]:
        """Map each given symbol that is replaced wherever it is used to its replacement."""
        return {
            name: definition
            for definition in self.definitions
            if definition.spec.sources
            for name in definition.replaces
        }

    @cached_property
    def ruled_out(self) -> dict[str, list[When]]:
        """Map a rule's id to the cases in which a provision forbids that rule."""
        cases: dict[str, list[When]] = {}
        for spec in (rule.spec for rule in self.rules.values()):
            for name in spec.rules_out if isinstance(spec, Provision) else ():
                cases.setdefault(name, []).append(spec.when)
        return cases

    def upstream(self, names: Iterable[str], *, replacements: bool = False) -> frozenset[str]:
        """Return these symbols and all that they depend on, through any method."""
        return self._upstream(frozenset(names), replacements)

    @cached_property
    def _upstream(self) -> Callable[[frozenset[str], bool], frozenset[str]]:
        return lru_cache(4096)(self._search_upstream)  # every test asks of every requirement

    def _search_upstream(self, names: frozenset[str], replacements: bool) -> frozenset[str]:
        found = set(names)
        waiting = list(found)
        while waiting:
            name = waiting.pop()
            replacement = self.replacement_for.get(name) if replacements else None
            fresh = self._operands_for(name) - found
            if replacement:
                fresh |= {*replacement.needs, *replacement.tested_choices} - found
            found |= fresh
            waiting += fresh
        return frozenset(found)

    @cached_property
    def _operands_for(self) -> Callable[[str], frozenset[str]]:
        @cache  # a table has a definition for each row, and every verdict asks
        def operands(name: str) -> frozenset[str]:
            definitions = self.definitions_for.get(name, ())
            return frozenset(name for each in definitions for name in each.named)

        return operands

    @cached_property
    def limits(self) -> list[str]:
        """Return the symbols that requirements use as limits."""
        return list(dict.fromkeys(each.limit for each in self.definitions if each.limit))

    def is_limit(self, name: str) -> bool:
        """Return whether a name is that of a requirement that applies a limit."""
        return any(each.limit for each in self.definitions_for.get(name, ()))

    def expand_names(self, templates: list[str]) -> list[str]:
        """Expand names and templates into the symbols that this version has."""
        return [name for template in templates for name in self._members(template)]

    @cached_property
    def _members(self) -> Callable[[str], list[str]]:
        @cache  # every evaluator asks for those of its procedure
        def members(template: str) -> list[str]:
            names = (str(each.fill(template)) for each in bindings(template, {}, self.sets))
            return [name for name in names if name in self.symbols]

        return members

    def defined_by(self, rule: Rule) -> list[str]:
        return list(
            dict.fromkeys(definition.defines for definition in self.definitions_of[rule.id])
        )

    def representative(self, rule: Rule) -> Definition | None:
        """Return a rule's plain or only definition, or None if no single one represents it."""
        definitions = self.definitions_of[rule.id]
        plain = next(
            (definition for definition in definitions if definition.binding.is_plain), None
        )
        return plain or (definitions[0] if len(definitions) == 1 else None)

    def leading_definition(self, rule: Rule) -> Definition:
        """Return the rule's representative definition, or else its first."""
        return self.representative(rule) or self.definitions_of[rule.id][0]

    def headline_symbol(self, rule: Rule) -> str | None:
        """Return the symbol that a rule is listed under, or its template or columns."""
        if isinstance(rule.spec, Table):
            return ", ".join(heading(column)[0] for column in rule.spec.columns)
        if definition := self.representative(rule):
            return definition.defines
        return str(rule.spec.symbol) if isinstance(rule.spec, Formula) else None

    def matching(self, name: str) -> list[Rule]:
        """Return the rules that match an id, a number such as `eq:54`, or a defined symbol."""
        if name in self.rules:
            return [self.rules[name]]
        if ":" in name:
            return [rule for rule in self.rules.values() if rule.has_number(name)]
        by_template = [
            rule
            for rule in self.rules.values()
            if isinstance(rule.spec, Formula) and rule.spec.defines == name
        ]
        by_symbol = [definition.rule for definition in self.definitions_for.get(name, [])]
        return list(dict.fromkeys(by_symbol or by_template))

    def find(self, name: str) -> list[Rule]:
        """Return the matching rules, or raise a SelectorError if there are none."""
        if found := self.matching(name):
            return found
        if name in self.symbols:
            raise SelectorError(
                f"no rule of {self.id} defines {self.symbols[name].label}: it is an input "
                f"({self.symbols[name].meaning})."
            )
        remedy = "" if ":" in name else suggest(name, [*self.rules, *self.definitions_for])
        raise SelectorError(
            self.symbols.exclusion(name)
            or f"{self.id} has no rule `{name}`."
            + (remedy or f" `regcalc show {self.id}` lists its rules.")
        )

    def find_one(self, name: str) -> Rule:
        """Return the one matching rule, or raise a SelectorError."""
        found = self.find(name)
        if ":" in name:  # each annex has its own numbering, so prefer the series' usual annex
            found = [rule for rule in found if rule.annex == rule.series.annex] or found
        if len(found) > 1:
            options = listing((rule.label for rule in found), "or")
            raise SelectorError(f"`{name}` names several rules in {self.id}. Choose {options}.")
        return found[0]

    @cached_property
    def fingerprint(self) -> str:
        """Return the SHA-256 of the version's content, whichever files it came from."""
        return canonical.fingerprint(self)


def cached_by_law(size: int) -> Callable[[_Function], _Function]:
    """Cache a function of versions like `lru_cache`, but keep the cache in their rulebook.

    A module-level cache would keep alive every law that it had ever seen. For the same reason,
    nothing is cached for versions of two different laws.
    """

    def decorate(function: _Function) -> _Function:
        @wraps(function)
        def cached(*arguments: Any) -> Any:
            book, *others = {each.book for each in arguments if hasattr(each, "book")}
            if others:
                return function(*arguments)
            if function not in book.caches:
                book.caches.setdefault(function, lru_cache(size)(function))
            return book.caches[function](*arguments)

        return cast(_Function, cached)

    return decorate
