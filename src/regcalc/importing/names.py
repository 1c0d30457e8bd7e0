"""Resolves printed names to symbols, preferring the operands of the rule at hand."""

import itertools
import re
from collections.abc import Iterator
from functools import cached_property

from regcalc.compare.changes import Side
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.tree import Binary, Call, Expr, Number, Symbol
from regcalc.importing.latex import LETTERS
from regcalc.importing.lines import UnreadableError
from regcalc.importing.printed import Printed, squared
from regcalc.output.rule_views import RuleView
from regcalc.rulebook.model.definitions import heading
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.templates import UNBOUND
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Formula, Table
from regcalc.util.wording import listing

_PLACEHOLDER = re.compile(r"_?\{[a-z_.]+\}")
_SPELT = str.maketrans({**LETTERS, "²": "2", "/": "per", **dict.fromkeys("_,. {}")})


def key(name: str) -> str:
    """Return a key that is the same however a name's subscripts are separated."""
    return name.translate(_SPELT)


def without_index(name: str) -> str:
    return re.sub(r"_[ij]$", "", name)


@cached_by_law(4)
def _by_key(version: ConsolidatedVersion) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name in version.symbols:
        found.setdefault(key(name), []).append(name)
    return found


class Names:
    """Resolves printed names for one rule, or without a rule for the version as a whole."""

    def __init__(self, version: ConsolidatedVersion, rule: Rule | None = None) -> None:
        self.version, self.rule = version, rule
        self.view = RuleView(Side(version, rule)) if rule else None
        self.definition = version.leading_definition(rule) if rule else None
        self.binding = self.definition.binding if self.definition else UNBOUND

    @cached_property
    def written(self) -> Expr | None:
        """The rule's formula as the regulation prints it, with its placeholders."""
        if not (self.rule and self.rule.formula):
            return None
        published = self.rule.spec.published
        return parse((published and published.expr) or self.rule.formula)

    @cached_property
    def defined(self) -> list[str]:
        spec = self.rule and self.rule.spec
        if isinstance(spec, Table):
            return [heading(column)[0] for column in spec.columns]
        return [str(spec.symbol)] if isinstance(spec, Formula) else []

    @cached_property
    def operands(self) -> list[str]:
        spec = self.rule and self.rule.spec
        formulas = [parse(spec.formula)] if isinstance(spec, Formula) else []
        found = tree.symbols(*formulas, *filter(None, [self.written]))
        return [name for name, symbol in found.items() if not isinstance(symbol, tree.Is)]

    def spellings(self, name: str) -> tuple[set[str], set[str]]:
        """Return the keys of a symbol's own spellings, and of those that others may share."""
        assert self.view is not None
        own = {name, self.view.printed(name)} if self.is_known(name) else {name}
        quantity = self.version.symbols.get(self.binding.fill(name))
        bare = {_PLACEHOLDER.sub("", each) for each in own}
        others = {*bare, *(quantity.spec.also_printed if quantity else ())}
        if self.binding.is_plain and quantity:
            others.add(self.view.printed(quantity.name))
        return {*map(key, own)}, {*map(key, others)}

    def is_known(self, name: str) -> bool:
        return self.binding.fill(name) in self.version.symbols

    @cached_property
    def _own(self) -> dict[str, tuple[set[str], set[str]]]:
        return {name: self.spellings(name) for name in (*self.operands, *self.defined)}

    def own_symbol(self, printed: str) -> str | None:
        """Return the rule's operand or result that a printed name stands for, if any."""
        for form, tier in itertools.product((printed, without_index(printed)), (0, 1)):
            found = [name for name, keys in self._own.items() if key(form) in keys[tier]]
            if found := [name for name in found if name == form] or found:
                return _only(printed, found)
        return None

    def symbol(self, printed: str, remarks: list[str]) -> str | None:
        """Return the symbol for a printed name, adding a remark if the match is inexact."""
        is_own = any(key(printed) in own | others for own, others in self._own.values())
        if not is_own and printed in self.version.symbols:  # its index is part of its name
            return printed
        if found := self.own_symbol(printed) or next(self._version_symbols(printed), None):
            return found
        folded = key(without_index(printed)).casefold()
        alike = [
            name
            for name, (own, others) in self._own.items()
            if len(folded) > 1 and folded in map(str.casefold, own | others)
        ]
        alike = alike or _by_key(self.version).get(key(without_index(printed)), [])
        if alike and key(alike[0]) != key(without_index(printed)):
            remarks.append(f"{printed} is read as {_only(printed, alike)}")
        return _only(printed, alike) if alike else None

    def _version_symbols(self, printed: str) -> Iterator[str]:
        """Yield the version's symbols that a printed name could spell.

        A placeholder is printed as a subscript, whether or not the symbol has a _ beside it.
        """
        for form in (printed, without_index(printed)):
            parts = [f"{{{p}}}" if p in self.binding.members else p for p in form.split("_")]
            joints = [["_", ""] if "{" in a + b else ["_"] for a, b in itertools.pairwise(parts)]
            for chosen in itertools.islice(itertools.product(*joints), 64):
                name = "".join(map("".join, zip(("", *chosen), parts, strict=True)))
                if self.is_known(name):
                    yield name

    @cached_property
    def left_keys(self) -> set[str]:
        """The keys of the printed left side, which need not be the symbol's own name."""
        spec = self.rule and self.rule.spec
        if not isinstance(spec, Formula):
            return set()
        if other := spec.printed_as or (spec.published and spec.published.defines):
            return {key(other), key(_PLACEHOLDER.sub("", other))}
        return set[str]().union(*self.spellings(spec.symbol))

    def is_left_side(self, printed: str) -> bool:
        return not self.left_keys.isdisjoint({key(printed), key(without_index(printed))})

    def translated(self, printed: Printed, remarks: list[str]) -> tuple[Expr, list[str]]:
        """Return a formula in the version's symbols, and the names that were not found."""
        if printed.has_x_for_times and (self.own_symbol("x") or self.own_symbol("X")):
            raise UnreadableError("`x` may be a symbol or a multiplication")
        unknown: list[str] = []

        def translate(node: Expr) -> Expr:
            match node:
                case tree.Is():
                    return node
                case Binary("^", Symbol(name), Number("2")) if not self.symbol(name, []) and (
                    square := self.symbol(squared(name), remarks)
                ):
                    return Symbol(square)
                case Binary("/", _, Symbol(name) | Binary("^", Symbol(name))) if self._as_product(
                    name
                ):
                    raise UnreadableError(f"`{name}` may divide as a whole, or be a product")
                case Binary("^", Symbol(name), power) if two := self._as_product(name):
                    remarks.append(f"{name} is read as {two[0].name} times {two[1].name}")
                    return Binary("*", two[0], Binary("^", two[1], translate(power)))
                case Symbol(name) if two := self._as_product(name):
                    remarks.append(f"{name} is read as {two[0].name} times {two[1].name}")
                    return Binary("*", *two)
                case Symbol(name) if name in printed.counts and not self.own_symbol(name):
                    if count := self._count(printed):
                        return count
            if not isinstance(node, Symbol):
                return tree.with_children(node, [*map(translate, tree.children(node))])
            if (found := self.symbol(node.name, remarks)) is None:
                unknown.append(node.name)
            return Symbol(found or node.name)

        return translate(printed.formula), [*dict.fromkeys(unknown)]

    def _count(self, printed: Printed) -> Expr | None:
        """Return a formula for the n of a sum up to n.

        Use the rule's own `count`, or else count the first symbol that is summed.
        """
        if counts := _calls_of("count", self.written):
            return counts[0]
        summed = tree.symbols(*_calls_of("sum", printed.formula))
        name = next((each for each in summed if each not in printed.counts), None)
        return Call("count", (Symbol(self.symbol(name, []) or name),)) if name else None

    def _as_product(self, name: str) -> tuple[Symbol, Symbol] | None:
        """Split an unknown name into two of the rule's symbols, if there is only one way."""
        cuts = range(1, len(name.partition("_")[0])) if not self.symbol(name, []) else ()
        pairs = [(self.own_symbol(name[:at]), self.own_symbol(name[at:])) for at in cuts]
        found = [(Symbol(first), Symbol(second)) for first, second in pairs if first and second]
        return found[0] if len(found) == 1 else None


def _calls_of(function: str, formula: Expr | None) -> list[Call]:
    nodes = tree.walk(formula) if formula else ()
    return [node for node in nodes if isinstance(node, Call) and node.function == function]


def _only(printed: str, names: list[str]) -> str:
    if len(names) > 1:
        raise UnreadableError(f"`{printed}` may be {listing(names, 'or')}")
    return names[0]
