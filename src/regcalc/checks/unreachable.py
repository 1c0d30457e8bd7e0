"""The check for limits whose result no chain of rules can calculate from what a test measures.

A symbol without a rule counts as an input, unless other members of its template have a rule. Then
it is *lacking*, and so is any symbol without a rule that their rule would need for it.
"""

from collections.abc import Iterator
from functools import cached_property
from statistics import mode

from regcalc.checks.findings import Finding
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import listing

_Lacking = frozenset[str]
_Route = tuple[_Lacking, list[str]]  # what one method lacks itself, and the symbols it needs


def check_limits_reached(version: ConsolidatedVersion) -> Iterator[Finding]:
    routes = _Routes(version)
    for requirement in (each for each in version.definitions if each.limit):
        needs = [*requirement.needs, *filter(None, [requirement.unrounded])]
        reported: set[_Lacking] = {frozenset()}
        for limit in version.definitions_for.get(requirement.limit or "", ()):
            left_aside = (p for p in version.procedures if p.is_foreign(requirement.spec.when))
            if (
                limit.overlaps(requirement)
                and not any(each.alone_has(limit.spec.when) for each in left_aside)
                and (gap := routes.lacking(needs, limit)) not in reported
            ):
                reported.add(gap)
                names = listing(name for name in version.symbols if name in gap)
                message = (
                    f"{requirement.defines} cannot be reached from a measurement: no rule gives "
                    f"{names}. {_remedy(version, gap)}"
                )
                yield Finding.at("unreachable", limit, message)


def _remedy(version: ConsolidatedVersion, lacking: _Lacking) -> str:
    models = (
        mode(version.definitions_for[each.name][0].rule.id for each in siblings)
        for name, quantity in version.symbols.items()
        if name in lacking and (siblings := _siblings_with_rules(version, quantity))
    )
    like = listing(dict.fromkeys(models))
    hint = f" (for others, see {like})" if like else ""
    return f"Add what is missing{hint}, or mark what a test gives as `measured: true`."


def _siblings_with_rules(version: ConsolidatedVersion, quantity: SymbolInfo) -> list[SymbolInfo]:
    """Return the other members of a symbol's template that have a rule."""
    return [
        other
        for other in version.symbols.values()
        if other.template == quantity.template
        and other.name in version.definitions_for
        and other is not quantity
    ]


def _members(quantity: SymbolInfo) -> tuple[str, ...]:
    return tuple(member for member, _ in quantity.binding.members.values())


class _Routes:
    """A search through the methods by which each symbol can be calculated."""

    def __init__(self, version: ConsolidatedVersion) -> None:
        self.version = version

    def lacking(self, names: list[str], case: Definition) -> _Lacking:
        """Return the fewest lacking symbols, over all the methods that may apply in a case."""
        routes: dict[str, list[_Route]] = {}
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in routes:
                routes[name] = self._routes_to(name, case)
                waiting += [need for _, needs in routes[name] for need in needs]
        fewest: dict[str, _Lacking] = {}
        has_moved = True
        while has_moved:
            has_moved = False
            for name in reversed(routes):
                for own, needs in routes[name]:
                    if all(need in fewest for need in needs):
                        found = own.union(*(fewest[need] for need in needs))
                        if name not in fewest or len(found) < len(fewest[name]):
                            fewest[name], has_moved = found, True
        return frozenset().union(*(fewest.get(name, ()) for name in names))

    def _routes_to(self, name: str, case: Definition) -> list[_Route]:
        quantity = self.version.symbols.get(name)  # another check reports one that is undeclared
        if quantity is None or quantity.spec.measured or quantity.spec.sampled or quantity.typical:
            return [(frozenset(), [])]
        definitions = self.version.definitions_for.get(name, [])
        if applying := [each for each in definitions if each.overlaps(case)]:
            return [(frozenset(), self._needs(each)) for each in applying]
        if definitions:
            return [(frozenset([name]), [])]
        if siblings := _siblings_with_rules(self.version, quantity):
            models = self.version.definitions_for[siblings[0].name]
            return [(frozenset([name]), self._by_analogy(each, quantity)) for each in models]
        return [(frozenset(), [])]

    def _needs(self, definition: Definition) -> list[str]:
        """Return a definition's operands, except those in a loop that its `start` value breaks."""
        return [
            name
            for name in definition.needs
            if not (definition.spec.start and definition.defines in self.version.upstream([name]))
        ]

    def _by_analogy(self, model: Definition, quantity: SymbolInfo) -> list[str]:
        """Return what another member's rule would need, if it were written for this symbol."""
        symbols = self.version.symbols
        swap = dict(zip(_members(symbols[model.defines]), _members(quantity), strict=False))
        keys = (
            (need.template, tuple(swap.get(member, member) for member in _members(need)))
            for need in filter(None, map(symbols.get, self._needs(model)))
        )
        return [self._names[key] for key in keys if key in self._names]

    @cached_property
    def _names(self) -> dict[tuple[str, tuple[str, ...]], str]:
        return {
            (each.template, _members(each)): name for name, each in self.version.symbols.items()
        }
