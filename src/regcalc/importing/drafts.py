"""Writes the result of an import as a draft: the differences found, or the rules confirmed."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from regcalc.importing.items import Item, RuleMatch
from regcalc.importing.matching import Wording
from regcalc.output.text.drafting import as_yaml
from regcalc.rulebook.model.rules import UNCONFIRMED, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Calculating
from regcalc.util.files import MADE_BY


def differences(
    matches: Sequence[RuleMatch], prose: Sequence[Wording], version: ConsolidatedVersion, name: str
) -> str:
    """Return the YAML of a draft that changes a version to what the document prints."""
    changes: list[str] = []
    symbols: dict[str, Any] = {}
    numbering: dict[str, Any] = {}
    takes: dict[str, dict[str, str]] = {}
    for match in (each for each in matches if each.item.status != "same"):
        item = match.item
        changes.append(_comment(f"{item.cite} ({item.place}): {item.status}", *item.details))
        for symbol, entry in match.symbols.items():
            symbols[symbol] = _merged(symbols.get(symbol), entry)
        for change in map(dict, match.changes):
            if "add" in change:
                symbol = change["add"].get("defines", "requirement")
                new_id = _free_id(symbol, [*version.rules, *numbering])
                change["add"] = {"id": new_id, **change["add"]}
                numbering[new_id] = _place(item)
            elif "takes" in change:  # `takes` is replaced as a whole, so repeat the earlier units
                spec = version.rules[change["amend"]].spec
                assert isinstance(spec, Calculating)
                stated = takes.get(spec.id, spec.takes) | change["takes"]
                change["takes"] = takes[spec.id] = {n: unit for n, unit in stated.items() if unit}
            changes.append(as_yaml([change | {"reason": f"As {name} prints it at {item.cite}."}]))
    changes += [
        _comment(f"Paragraph {each.paragraph} has prose, which may change {', '.join(each.rules)}")
        for each in prose
        if each.rules
    ]
    head = {"title": f"Where {name} differs from {version.id}"}
    entries = {"symbols": symbols, "numbering": numbering}
    return _file("Read it against the document, and add examples.", head | entries, changes)


def _merged(old: Mapping[str, Any] | None, new: Mapping[str, Any]) -> Mapping[str, Any]:
    """Combine two entries for one symbol: join added options, or prefer one with a unit."""
    if old and isinstance(old.get("options"), dict) and isinstance(new.get("options"), dict):
        return {"options": {"add": [*dict.fromkeys(old["options"]["add"] + new["options"]["add"])]}}
    return old if old and "unit" in old else new


def _free_id(symbol: str, taken: Sequence[str]) -> str:
    names = [f"new_{symbol}", *(f"new_{symbol}_{number}" for number in range(2, len(taken) + 2))]
    return next(name for name in names if name not in taken)


def _place(item: Item) -> dict[str, str]:
    place = {"annex": item.annex, "paragraph": item.paragraph, "eq": item.number}
    return {key: value for key, value in place.items() if value}


def confirmed_rules(matches: Sequence[RuleMatch]) -> list[str]:
    """Return the rules that the document prints in full, with no difference or doubt."""
    doubted = {each.item.rule for each in matches if each.item.status != "same"}
    whole = (each.item.rule for each in matches if each.whole)
    return [rule for rule in dict.fromkeys(whole) if rule and rule not in doubted]


def confirmation(
    matches: Sequence[RuleMatch],
    prose: Sequence[Wording],
    version: ConsolidatedVersion,
    name: str,
    digest: str,
) -> str:
    """Return the YAML of a draft that records the rules which the document confirms."""

    def entry(rule: Rule) -> str:
        seen = {"evidence": "printed", "seen_in": f"{name}, SHA-256 {digest}"}
        return as_yaml([{"amend": rule.id, **seen, "if_worded": rule.wording_hash}], width=400)

    confirmed = confirmed_rules(matches)
    changes = [entry(version.rules[rule]) for rule in confirmed]
    if others := _to_check_by_eye(matches, prose, version, confirmed):
        advice = "Compare each of these with the document, and remove its # if it agrees."
        changes += [_comment(advice), *(f"# {entry(rule)}" for rule in others)]
    return _file("It changes no number.", {"title": f"{version.id}, as seen in {name}"}, changes)


def _to_check_by_eye(
    matches: Sequence[RuleMatch],
    prose: Sequence[Wording],
    version: ConsolidatedVersion,
    confirmed: Sequence[str],
) -> list[Rule]:
    """Return the unconfirmed rules that the document covers, which must be checked by eye."""
    named = [
        *(m.item.rule or "" for m in matches),
        *(rule for each in prose for rule in each.rules),
    ]
    left = [name for name in dict.fromkeys(named) if name and name not in confirmed]
    return [version.rules[name] for name in left if version.rules[name].evidence in UNCONFIRMED]


def _comment(*parts: str) -> str:
    """Return a one-line YAML comment, without characters that would end it or be invalid."""
    return "# " + re.sub(r"[^\S ]|[\x00-\x1f\x7f-\x9f\ufffe\uffff]", " ", "; ".join(parts))


def _file(advice: str, head: Mapping[str, Any], changes: Sequence[str]) -> str:
    entries = as_yaml({key: value for key, value in head.items() if value}, block=True)
    lead = "# changes:" if all(each.startswith("#") for each in changes) else "changes:"
    return "\n".join([f"# {MADE_BY}. {advice}", entries, lead, *changes, ""])
