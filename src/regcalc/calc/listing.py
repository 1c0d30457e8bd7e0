"""A version's rules as plain text."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from regcalc.calc import notices
from regcalc.calc.session import Law
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.rulebook.entries import Entry
from regcalc.rulebook.text import Text
from regcalc.wording import aligned, listing, shown_unit


def in_paragraph_order(text: Text) -> list[Entry]:
    """A rule that has no place of its own follows the one before it in the data."""
    keys: dict[str, tuple[Any, ...]] = {}
    places = (_place_key(entry) for entry in text.entries.values() if entry.place.paragraph)
    key = next(places, ())
    for entry in text.entries.values():
        key = keys[entry.id] = _place_key(entry) if entry.place.paragraph else key
    return sorted(text.entries.values(), key=lambda entry: keys[entry.id])


def _place_key(entry: Entry) -> tuple[Any, ...]:
    def natural(label: str | None) -> list[tuple[int, int | str]]:
        parts = re.findall(r"\d+|[A-Za-z]+", label or "")
        return [(0, int(part)) if part.isdigit() else (1, part) for part in parts]

    place = entry.place
    return natural(entry.annex), natural(place.paragraph), not place.eq, natural(place.eq)


def conditions(when: Mapping[str, Sequence[str]]) -> str:
    return " and ".join(f"{choice} is {listing(options, 'or')}" for choice, options in when.items())


def referred_to(text: Text, entry: Entry) -> list[str]:
    return [text.entries[n].label if n in text.entries else n for n in entry.item.refers_to]


def contents(text: Text) -> str:
    rows = [
        [entry.location, entry.id, entry.evidence, entry.title]
        for entry in in_paragraph_order(text)
    ]
    return "\n".join([f"{text.document.label}: {text.document.file.title}", "", *aligned(rows)])


def rules_json(text: Text, name: str | None) -> list[dict[str, Any]]:
    return [
        {
            "id": entry.id,
            "title": entry.title,
            "kind": entry.item.kind,
            "cite": entry.cite,
            "evidence": entry.evidence,
            "origin": entry.origin,
            "defines": text.defined_by(entry),
            "wording": "\n".join(wording(text, entry)),
        }
        for entry in (text.find(name) if name else in_paragraph_order(text))
    ]


def describe_rules(law: Law, name: str) -> str:
    return "\n\n".join("\n".join(_described(law, entry)) for entry in law.text.find(name))


def wording(text: Text, entry: Entry) -> list[str]:
    item = entry.item
    if item.rows is not None:
        rows = [[key, *cells] for key, cells in item.rows.items() if cells is not None]
        return aligned([[", ".join(item.by), *item.columns], *rows])
    if item.formula is None:
        return [item.text or ""]
    rule = text.representative(entry)
    formula = plain(rule.published if rule else parse(item.formula))
    name = rule.published_defines if rule else item.defines
    return [formula if item.kind == "requirement" else f"{name} = {formula}"]


def _described(law: Law, entry: Entry) -> Iterator[str]:
    text, item = law.text, entry.item
    yield f"{entry.title}  [{entry.id}]"
    yield f"{entry.cite}; {entry.evidence}; {text.id}, from {entry.origin}"
    yield ""
    yield from (f"  {line}" for line in wording(text, entry))
    yield ""
    rules = text.rules_of[entry.id]
    if rules and item.kind != "table":
        rule = text.leading_rule(entry)
        quantities = [text.symbols[name] for name in (rule.defines, *rule.needs)]
        units = {q.name: rule.takes.get(q.name, q.unit) for q in quantities}
        rows = [[q.name, shown_unit(units[q.name]), q.meaning] for q in quantities]
        yield from (f"  {line}" for line in aligned(rows))
        yield ""
    facts = {
        "Applies when": conditions(item.when),
        "Method": item.method,
        "Refers to": listing(referred_to(text, entry)),
        "Note": item.note,
        "Assumes": item.assumes,
    }
    yield from (f"{label}: {fact}" for label, fact in facts.items() if fact)
    for example in item.examples[:1]:
        given = ", ".join(f"{name} = {written(value)}" for name, value in example.given.items())
        yield f"Example: {given or 'it'} gives {written(example.result)} ({example.source})"
    for revision in entry.revisions:
        if revision.action != "regraded":
            yield f"{revision.action.capitalize()} by {revision.document.label}: {revision.reason}"
    yield from (notice.message for notice in notices.about_a_rule(law.book, text, entry))


def written(value: str | Sequence[str]) -> str:
    return value if isinstance(value, str) else f"[{', '.join(value)}]"
