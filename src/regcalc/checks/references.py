"""Symbols that are undefined, defined twice or circular, and references that miss."""

from collections.abc import Iterator

import networkx as nx

from regcalc.checks.findings import Finding
from regcalc.expr import tree
from regcalc.rulebook import graphs, validation
from regcalc.rulebook.entries import Entry
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text
from regcalc.wording import listing


def check_definitions(text: Text) -> Iterator[Finding]:
    for fault in (*validation.undefined_symbols(text), *validation.double_definitions(text)):
        yield Finding.of(fault.check, fault.rule.entry, fault.message, fault.scalar, fault.offset)
    for rule in text.rules:
        if rule.item.published:
            yield from _as_published(text, rule)
    for rule_id in text.removed:
        yield from _orphans(text, rule_id)
    yield from _circles(text)


def _as_published(text: Text, rule: Rule) -> Iterator[Finding]:
    published = rule.item.published
    assert published is not None
    for name, symbol in tree.symbols(rule.published).items():
        if published.expr and name not in text.symbols and not isinstance(symbol, tree.Is):
            message = f"`{name}` is not defined anywhere."
            yield Finding.of("undefined", rule.entry, message, published.expr, symbol.offset)
    if rule.published_defines == rule.defines:
        return
    for rival in text.rules_for.get(rule.published_defines, []):
        if rival.overlaps(rule):
            message = f"{rival.label} and {rule.label} both define {rival.defines}."
            yield Finding.of("defined-twice", rule.entry, message, published.defines)
    if all(each.published_defines != rule.defines for each in text.rules_for[rule.defines]):
        for user in text.rules:
            if rule.defines in user.needs:
                message = f"it needs `{rule.defines}`, which no equation has on its left side."
                yield Finding.of("undefined", user.entry, message)


def _orphans(text: Text, removed_id: str) -> Iterator[Finding]:
    """Rules that still use what only a removed rule defined."""
    for name in text.removed[removed_id].defined:
        if (
            name in text.symbols
            and name not in text.rules_for
            and not text.symbols[name].spec.measured
        ):
            for user in text.rules:
                if name in user.needs:
                    message = f"it needs `{name}`, whose only rule, {removed_id}, is removed."
                    yield Finding.of("undefined", user.entry, message)


def _circles(text: Text) -> Iterator[Finding]:
    """A rule is circular if no measurement, other method or `start` breaks its circle."""
    graph = graphs.quantity_graph(text)
    for circle in nx.strongly_connected_components(graph):
        for name in sorted(circle):
            rules = [r for r in text.rules_for.get(name, []) if circle & {*r.needs}]
            stuck = _stuck_without(text, circle, name) if rules else set()
            for rule in rules:
                if (through := [n for n in rule.needs if n in stuck]) and not rule.item.start:
                    message = f"{name} is needed to calculate itself, through {listing(through)}."
                    yield Finding.of("circular", rule.entry, message)


def _stuck_without(text: Text, circle: set[str], name: str) -> set[str]:
    stuck = {each for each in circle if not text.symbols[each].spec.measured} | {name}
    while freed := {
        each
        for each in stuck - {name}
        if any(r.item.start or stuck.isdisjoint(r.needs) for r in text.rules_for.get(each, []))
        or each not in text.rules_for
    }:
        stuck -= freed
    return stuck


def check_references(text: Text, entry: Entry) -> Iterator[Finding]:
    item = entry.item
    spoken_of = set(text.expand_names(item.speaks_of))
    for name in (*item.refers_to, *filter(None, [item.inverts])):
        targets = text.matching(name)
        if not targets:
            yield Finding.of("reference", entry, f"it refers to `{name}`, which is missing.", name)
        for target in targets if item.speaks_of and name in item.refers_to else ():
            held = {n for rule in text.rules_of[target.id] for n in (rule.defines, *rule.operands)}
            if spoken_of.isdisjoint(held):
                message = (
                    f"it speaks of {listing(item.speaks_of, 'or')}, which {target.label} lacks."
                )
                yield Finding.of("reference", entry, message, name)
