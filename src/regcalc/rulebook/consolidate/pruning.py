"""Removes whatever depends on an option or a set member that an amendment removes."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from regcalc.rulebook.model.definitions import Definition, heading
from regcalc.rulebook.schema.rule_files import SymbolSpec
from regcalc.rulebook.schema.rule_kinds import Calculating, Formula, RuleSpec, Table

Options = Mapping[str, Collection[str]]  # the removed options of each choice


def rule_without(spec: RuleSpec, options: Options, symbols: Collection[str]) -> RuleSpec | None:
    """Return a rule without these options and symbols.

    Return None if nothing is left of it, and the same object if it is unaffected.
    """
    when = when_without(spec.when, options)
    if when is None or (isinstance(spec, Formula) and spec.defines in symbols):
        return None
    keys: dict[str, Any] = {"when": when}
    if isinstance(spec, Calculating):
        guards = ((guard, when_without(guard.when, options)) for guard in spec.guards)
        keys["guards"] = [g.model_copy(update={"when": w}) for g, w in guards if w is not None]
        keys["if_given"] = [name for name in spec.if_given if name not in symbols] or spec.if_given
        keys["physics"] = [e for e in spec.physics if not _uses_removed(e.given, options, symbols)]
        keys["examples"] = [
            each
            for each in spec.examples
            if each.of not in symbols and not _uses_removed(each.given, options, symbols)
        ]
    if isinstance(spec, Table):
        keys |= _table_without(spec, options, symbols)
        if not (keys["rows"] and keys["columns"]):
            return None
    changed = {key: value for key, value in keys.items() if value != getattr(spec, key)}
    return spec.model_copy(update=changed) if changed else spec


def narrowed(
    spec: RuleSpec, definitions: Sequence[Definition], symbols: Collection[str]
) -> RuleSpec:
    """Drop from a template each member that cannot do without one of these symbols."""
    sound = [
        each.binding.members
        for each in definitions
        if not any(symbol in symbols for symbol in (each.defines, *each.needs, *each.needed_limits))
    ]
    if not (isinstance(spec, Formula) and 0 < len(sound) < len(definitions)):
        return spec
    narrower = {}
    for name in sound[0]:
        kept = dict.fromkeys(members[name][0] for members in sound)
        if any(each.binding.members[name][0] not in kept for each in definitions):
            narrower[name] = list(kept)
    return spec.model_copy(update={"each": {**spec.each, **narrower}})


def symbol_without(name: str, spec: SymbolSpec, options: Options) -> SymbolSpec:
    """Return a declaration without its references to removed options."""
    own = options.get(name, ())
    follows = {
        leader: {
            a: b for a, b in pairs.items() if a not in options.get(leader, ()) and b not in own
        }
        for leader, pairs in spec.follows.items()
    }
    typical = next(iter(spec.options), None) if spec.typical in list(own) else spec.typical
    keys = {"follows": follows, "typical": typical, "when": when_without(spec.when, options) or {}}
    keys["default"] = None if spec.default in list(own) else spec.default
    changed = {key: value for key, value in keys.items() if value != getattr(spec, key)}
    return spec.model_copy(update=changed) if changed else spec


def when_without(when: Mapping[str, list[str]], options: Options) -> dict[str, list[str]] | None:
    """Return a condition without the removed options, or None if it can no longer hold."""
    left = {c: [each for each in own if each not in options.get(c, ())] for c, own in when.items()}
    return left if all(left.values()) else None


def _uses_removed(given: Mapping[str, object], options: Options, symbols: Collection[str]) -> bool:
    return any(n in symbols or value in list(options.get(n, ())) for n, value in given.items())


def _table_without(table: Table, options: Options, symbols: Collection[str]) -> dict[str, Any]:
    kept = [i for i, column in enumerate(table.columns) if heading(column)[0] not in symbols]
    rows = {}
    for key, cells in table.filled_rows.items():
        parts = [[option.strip() for option in part.split("|")] for part in key.split(",")]
        named = dict(zip(table.by, parts, strict=False))
        if (left := when_without(named, options)) is not None:
            name = key if left == named else ", ".join(map("|".join, left.values()))
            rows[name] = [cell for index, cell in enumerate(cells) if index in kept]
    return {
        "columns": [table.columns[index] for index in kept],
        "decimals": {name: each for name, each in table.decimals.items() if name not in symbols},
        "rows": rows,
    }
