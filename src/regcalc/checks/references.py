"""The checks for undefined, doubly defined and circular symbols, and for broken references."""

import itertools
from collections.abc import Iterator

import networkx as nx

from regcalc.checks.findings import Finding
from regcalc.expr import tree
from regcalc.rulebook.loading import validation
from regcalc.rulebook.model import symbol_graph
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Calculating
from regcalc.util.wording import listing


def check_definitions(version: ConsolidatedVersion) -> Iterator[Finding]:
    """Check that every symbol that a rule needs is defined once, and not in terms of itself."""
    for fault in (*validation.undefined_symbols(version), *validation.double_definitions(version)):
        yield Finding.of(
            fault.check, fault.definition.rule, fault.message, fault.scalar, fault.offset
        )
    for definition in version.definitions:
        if definition.spec.published:
            yield from _as_published(version, definition)
    for rule_id in version.removed:
        yield from _orphans(version, rule_id)
    yield from _cycles(version)
    yield from _hidden_limits(version)


def _hidden_limits(version: ConsolidatedVersion) -> Iterator[Finding]:
    """Yield the limits that never apply, because an earlier method always gives one first."""
    for limit in version.limits:
        for earlier, later in itertools.combinations(version.definitions_for.get(limit, ()), 2):
            is_method = later.spec.method not in (None, earlier.spec.method)
            if is_method and earlier.overlaps(later) and not (earlier.needs or earlier.if_given):
                message = (
                    f"this {limit} does not apply where {earlier.label} gives one. "
                    "Separate them with `when`."
                )
                yield Finding.at("overlap", later, message)


def _as_published(version: ConsolidatedVersion, definition: Definition) -> Iterator[Finding]:
    """Yield the faults of a formula as it is printed, where that differs from the evaluated one."""
    published = definition.spec.published
    assert published is not None
    for name, symbol in tree.symbols(definition.published).items():
        if published.expr and name not in version.symbols and not isinstance(symbol, tree.Is):
            message = f"`{name}` is not defined anywhere."
            yield Finding.of("undefined", definition.rule, message, published.expr, symbol.offset)
    if definition.published_defines == definition.defines:
        return
    for rival in version.definitions_for.get(definition.published_defines, []):
        if rival.overlaps(definition):
            message = f"{rival.label} and {definition.label} both define {rival.defines}."
            yield Finding.of("defined-twice", definition.rule, message, published.defines)
    if all(
        each.published_defines != definition.defines
        for each in version.definitions_for[definition.defines]
    ):
        for user in version.definitions:
            if definition.defines in user.needs:
                message = (
                    f"it needs `{definition.defines}`, which no equation has on its left side."
                )
                yield Finding.of("undefined", user.rule, message)


def _orphans(version: ConsolidatedVersion, removed_id: str) -> Iterator[Finding]:
    """Yield a finding for each rule that still uses what only a removed rule defined."""
    for name in version.removed[removed_id].defined:
        if (
            name in version.symbols
            and name not in version.definitions_for
            and not version.symbols[name].spec.measured
        ):
            for user in version.definitions:
                if name in user.needs:
                    message = f"it needs `{name}`, whose only rule, {removed_id}, is removed."
                    yield Finding.of("undefined", user.rule, message)


def _cycles(version: ConsolidatedVersion) -> Iterator[Finding]:
    """Yield the rules in a cycle that no measurement, other method or `start` value breaks."""
    graph = symbol_graph.symbol_graph(version)
    for cycle in nx.strongly_connected_components(graph):
        for name in sorted(cycle):
            definitions = [
                r for r in version.definitions_for.get(name, []) if cycle & {*_needs_in_its_case(r)}
            ]
            stuck = _stuck_without(version, cycle, name) if definitions else set()
            for definition in definitions:
                through = [n for n in _needs_in_its_case(definition) if n in stuck]
                if through and not definition.spec.start:
                    message = f"{name} is needed to calculate itself, through {listing(through)}."
                    yield Finding.of("circular", definition.rule, message)


def _stuck_without(version: ConsolidatedVersion, cycle: set[str], name: str) -> set[str]:
    """Return the symbols of a cycle that cannot be calculated without `name`."""
    specs = {each: version.symbols[each].spec for each in cycle}
    stuck = {each for each, spec in specs.items() if not (spec.measured or spec.sampled)} | {name}
    while freed := {
        each
        for each in stuck - {name}
        if any(
            r.spec.start or stuck.isdisjoint(_needs_in_its_case(r))
            for r in version.definitions_for.get(each, [])
        )
        or each not in version.definitions_for
    }:
        stuck -= freed
    return stuck


def check_references(version: ConsolidatedVersion, rule: Rule) -> Iterator[Finding]:
    """Check that the rules which a rule refers to exist, and have the symbols that it speaks of."""
    spec = rule.spec
    spoken_of = set(version.expand_names(spec.speaks_of))
    inverted = spec.inverts if isinstance(spec, Calculating) else None
    for name in (*spec.refers_to, *filter(None, [inverted])):
        targets = version.matching(name)
        if not targets:
            yield Finding.of("reference", rule, f"it refers to `{name}`, which is missing.", name)
        for target in targets if spec.speaks_of and name in spec.refers_to else ():
            in_target = {
                n
                for definition in version.definitions_of[target.id]
                for n in (definition.defines, *definition.operands)
            }
            if spoken_of.isdisjoint(in_target):
                message = (
                    f"it speaks of {listing(spec.speaks_of, 'or')}, which {target.label} lacks."
                )
                yield Finding.of("reference", rule, message, name)


def _needs_in_its_case(definition: Definition) -> list[str]:
    """Return a definition's operands, except those that are calculated under other options."""
    return [name for name in definition.needs if not definition.source_of(name).as_if]
