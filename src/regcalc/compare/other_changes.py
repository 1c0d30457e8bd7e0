"""The differences between two versions that are not in the wording of a single rule."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter, is_

from regcalc.compare.changes import Change, Detail, Kind, causes_of, differing
from regcalc.compare.rule_changes import rule_change
from regcalc.rulebook.model.canonical import Form, form_of, rule_form, symbol_form
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion, Part, cached_by_law, procedure_name
from regcalc.rulebook.schema.fields import SetEdit
from regcalc.util.wording import listing

_Members = Mapping[str, Mapping[str, str]]


def changes_beside_rules(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the changes to the order of rules, sets, symbols, procedures and presentation."""
    yield from order_of_rules(old, new)
    yield from _sets(old, new)
    yield from _symbols(old, new)
    yield from _procedures(old, new)
    yield from _presentation(old, new)


def _change(
    old: ConsolidatedVersion,
    new: ConsolidatedVersion,
    part: Part,
    name: str,
    kind: Kind,
    title: str,
) -> Change:
    """Return a change to something other than a rule, for the caller to add details to."""
    causes = causes_of(*(version.revised.get((part, name), ()) for version in (old, new)))
    return Change(
        id=str(name),
        kind=kind,
        title=title,
        defines=None,
        symbols=(),
        sides=(None, None),
        causes=causes,
        part=part,
    )


@cached_by_law(64)  # the history of every rule asks
def order_of_rules(old: ConsolidatedVersion, new: ConsolidatedVersion) -> tuple[Change, ...]:
    """Return a change for each rule that has moved past another with which it competes."""
    return tuple(_reordered(old, new))


def _reordered(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the moves that matter: among the methods for one symbol or for one cycle."""
    before, after = ([k for k in a.rules if k in b.rules] for a, b in ((old, new), (new, old)))
    if before == after:
        return
    from regcalc.rulebook.model import symbol_graph

    place = {key: index for index, key in enumerate(after)}
    cycles = symbol_graph.cycles_in(symbol_graph.symbol_graph(old, new))
    claims = {key: _claims(key, (old, new), cycles) for key in before}
    changes = {key: rule_change(key, old, new, "order") for key in before}
    passed: dict[str, list[Detail]] = {}
    for first, second in itertools.combinations(before, 2):
        if place[first] > place[second] and claims[first] & claims[second]:
            moved, other, sides = second, first, ["after", "before"]
            if changes[first].causes and not changes[second].causes:
                moved, other, sides = first, second, sides[::-1]
            passed.setdefault(moved, []).append(Detail("tried", *(f"{s} {other}" for s in sides)))
    for key, details in passed.items():
        altered = tuple(new.definitions_of[key])
        yield replace(changes[key], details=(*details,), moves_numbers=True, altered=altered)


def _claims(
    key: str, versions: Sequence[ConsolidatedVersion], cycles: Mapping[str, int]
) -> set[object]:
    """Return what a rule competes for: the symbols or cycles that it defines or replaces."""
    names = {name for version in versions for name in version.defined_by(version.rules[key])}
    replaced = {n for version in versions for d in version.definitions_of[key] for n in d.replaces}
    return {*(cycles.get(name, name) for name in names), *(("for", name) for name in replaced)}


def _sets(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the changes to sets. A set that only follows another set's change is not listed."""
    if old.sets is new.sets:
        return
    for name in {**old.sets, **new.sets}:
        before, after = (version.sets.get(name) for version in (old, new))
        followers = {*_followers(old, name), *_followers(new, name)}
        is_alike = not any(_member_details(old.sets.get(n), new.sets.get(n)) for n in followers)
        if is_alike or repr(old.set_history.get(name)) == repr(new.set_history.get(name)):
            continue
        if before is None or after is None:
            detail = Detail("members", listing(before or ()), listing(after or ()))
            yield replace(_change(old, new, "set", name, "declared", "A set"), details=(detail,))
            continue
        altered = _altered_by_sets(old, new)
        yield replace(
            _change(old, new, "set", name, "set", f"The set {name}"),
            symbols=tuple(dict.fromkeys(each.defines for each in altered)),
            details=tuple(_member_details(before, after)),
            moves_numbers=True,
            altered=altered,
        )


def _member_details(old: _Members | None, new: _Members | None) -> list[Detail]:
    """Return how a set's members differ.

    A field that only one version has is ignored, since no rule that both versions have can read it.
    """
    old, new = old or {}, new or {}
    details = list(differing({"members": [*old]}, {"members": [*new]}))
    for member in (each for each in old if each in new):
        details += [
            Detail(f"{field} of {member}", value, new[member][field])
            for field, value in old[member].items()
            if new[member].get(field, value) != value
        ]
    return details


def _followers(version: ConsolidatedVersion, name: str) -> Iterator[str]:
    """Yield the set's name, and those of all the sets that are derived from it."""
    yield name
    for other, (first, *_) in version.set_history.items():
        if isinstance(first, SetEdit) and first.source == name:
            yield from _followers(version, other)


@cached_by_law(1)  # each set that changed asks
def _altered_by_sets(old: ConsolidatedVersion, new: ConsolidatedVersion) -> tuple[Definition, ...]:
    """Return the definitions that differ only because a set does."""
    altered: list[Definition] = []
    for key in (key for key, rule in new.rules.items() if key in old.rules):
        before, after = (
            [(d.defines, d.binding) for d in version.definitions_of[key]] for version in (old, new)
        )
        if old.rules[key].spec == new.rules[key].spec and before != after:
            a, b = (rule_form(version, version.rules[key]).formulas for version in (old, new))
            names = {name for name, row in {**a, **b} if a.get((name, row)) != b.get((name, row))}
            altered += [d for t in (old, new) for d in t.definitions_of[key] if d.defines in names]
    return tuple(altered)


def _symbols(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the changes to symbols, except members that a changed set adds or removes."""
    for name in {**old.specs, **new.specs}:
        declared = old.specs.get(name), new.specs.get(name)
        if declared[0] is declared[1] or declared[0] == declared[1]:
            continue
        own = [version.symbols.members_of.get(name, ()) for version in (old, new)]
        members = list(dict.fromkeys(itertools.chain(*own)))
        shared = [each for each in members if each in old.symbols and each in new.symbols]
        if not shared:
            detail = Detail(
                "symbol", *(name if name in version.specs else "" for version in (old, new))
            )
            change = _change(old, new, "symbol", name, "declared", "A symbol")
            yield replace(change, symbols=tuple(members), details=(detail,))
            continue
        forms = [[symbol_form(version.symbols[each]) for version in (old, new)] for each in shared]
        settings = [d for a, b in forms for d in differing(a.settings, b.settings)]
        if len(shared) < len(members) and name in old.specs and name in new.specs:
            settings += differing(*({"for": version.specs[name].each} for version in (old, new)))
        remarks = [d for a, b in forms for d in differing(a.remarks, b.remarks)]
        first_of_each = {each.what: each for each in reversed([*settings, *remarks])}
        if first_of_each:
            change = _change(old, new, "symbol", name, "symbol", f"The symbol {name}")
            details = tuple(reversed(first_of_each.values()))
            yield replace(
                change, symbols=(*members,), details=details, moves_numbers=bool(settings)
            )


def _procedures(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the changes to procedures.

    Among several with the same `when`, only the first counts.
    """
    if old.procedures == new.procedures:
        return
    before, after = (
        {procedure_name(each.when): each for each in reversed(version.procedures)}
        for version in (old, new)
    )
    for name in {**before, **after}:
        a, b = (form_of(side[name]).settings if name in side else {} for side in (before, after))
        details = list(differing(a, b))
        if (name in before) != (name in after) and not details:
            details = [Detail("procedure", *((name, "") if name in before else ("", name)))]
        if details:
            change = _change(old, new, "procedure", name, "procedure", "The procedure")
            yield replace(change, details=tuple(details), moves_numbers=True)
    first, second = (
        [*dict.fromkeys(n for p in version.procedures if (n := procedure_name(p.when)) in other)]
        for version, other in ((old, after), (new, before))
    )
    if first != second:
        change = _change(old, new, "procedure", "procedures", "order", "The order of procedures")
        detail = Detail("tried", "; ".join(first), "; ".join(second))
        yield replace(change, details=(detail,), moves_numbers=True)


def _presentation(old: ConsolidatedVersion, new: ConsolidatedVersion) -> Iterator[Change]:
    """Yield the changes to plots, certificate tables, alignment settings and excluded topics."""

    def entries(version: ConsolidatedVersion) -> dict[tuple[Part, str], Form]:
        plots: dict[tuple[Part, str], Form] = {("plot", p.title): form_of(p) for p in version.plots}
        plots |= {("certificate", each.title): form_of(each) for each in version.certificates}
        if version.alignment:
            plots["alignment", "alignment"] = form_of(version.alignment)
        return plots | {("exclusion", topic): form_of(e) for topic, e in version.excluded.items()}

    parts = attrgetter("plots", "certificates", "alignment", "excluded")
    if all(map(is_, parts(old), parts(new))):
        return
    before, after = entries(old), entries(new)
    for part, name in {**before, **after}:
        a, b = (s[part, name].settings if (part, name) in s else {} for s in (before, after))
        if details := tuple(differing(a, b)):
            titles = {"plot": "A plot of the report", "alignment": "What `align` looks for"}
            titles["certificate"] = "A table of results"
            title = titles.get(part, "What is not encoded")
            kind: Kind = "text" if a and b else "declared"
            yield replace(_change(old, new, part, name, kind, title), details=details)
