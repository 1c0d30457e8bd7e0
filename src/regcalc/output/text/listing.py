"""A version's rules as plain text."""

from collections.abc import Iterator, Sequence
from typing import Any

from regcalc.engine import notices
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.rulebook.model.paragraphs import in_paragraph_order
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.legacy_keys import EVERY_OPERAND
from regcalc.rulebook.schema.rule_kinds import Calculating, Guard, Provision, Requirement, Table
from regcalc.util.wording import aligned, conditions, listing, shown_unit


def referred_to(version: ConsolidatedVersion, rule: Rule) -> list[str]:
    return [version.rules[n].label if n in version.rules else n for n in rule.spec.refers_to]


def contents(version: ConsolidatedVersion) -> str:
    rows = [
        [rule.location, rule.id, rule.evidence, rule.title] for rule in in_paragraph_order(version)
    ]
    return "\n".join(
        [f"{version.document.label}: {version.document.file.title}", "", *aligned(rows)]
    )


def rules_json(version: ConsolidatedVersion, name: str | None) -> list[dict[str, Any]]:
    return [
        {
            "id": rule.id,
            "title": rule.title,
            "kind": rule.spec.kind,
            "cite": rule.cite,
            "evidence": rule.evidence,
            "seen_in": list(rule.seen_in),
            "origin": rule.origin,
            "defines": version.defined_by(rule),
            "wording": "\n".join(wording(version, rule)),
        }
        for rule in (version.find(name) if name else in_paragraph_order(version))
    ]


def describe_rules(version: ConsolidatedVersion, name: str) -> str:
    return "\n\n".join("\n".join(_described(version, rule)) for rule in version.find(name))


def wording(version: ConsolidatedVersion, rule: Rule, *, units: bool = False) -> list[str]:
    """`units` keeps those that are written on numbers."""
    spec = rule.spec
    if isinstance(spec, Table):
        rows = [[key, *cells] for key, cells in spec.filled_rows.items()]
        return aligned([[", ".join(spec.by), *spec.columns], *rows])
    if isinstance(spec, Provision):
        return [spec.text]
    definition = version.representative(rule)
    formula = plain(definition.published if definition else parse(spec.formula), units=units)
    name = definition.published_defines if definition else spec.defines
    return [formula if spec.kind == "requirement" else f"{name} = {formula}"]


def _described(version: ConsolidatedVersion, rule: Rule) -> Iterator[str]:
    spec = rule.spec
    yield f"{rule.title}  [{rule.id}]"
    yield f"{rule.cite}; {rule.evidence}; {version.id}, from {rule.origin}"
    yield ""
    yield from (f"  {line}" for line in wording(version, rule, units=True))
    yield ""
    definitions = version.definitions_of[rule.id]
    if definitions and spec.kind != "table":
        definition = version.leading_definition(rule)
        quantities = [version.symbols[name] for name in (definition.defines, *definition.needs)]
        units = {q.name: definition.takes.get(q.name, q.unit) for q in quantities}
        units[definition.defines] = definition.gives or definition.unit
        rows = [[q.name, shown_unit(units[q.name]), q.meaning] for q in quantities]
        yield from (f"  {line}" for line in aligned(rows))
        yield ""
    facts = {
        "Applies when": conditions(spec.when),
        "Method": spec.method if isinstance(spec, Calculating) else None,
        **exceptions(rule),
        "Refers to": listing(referred_to(version, rule)),
        "Also holds": listing(f"eq. {number}" for number in rule.citation.also),
        "Seen in": listing(rule.seen_in),
        "Note": spec.note,
        "Advisory": "it gives a notice, and fails nothing" if rule.is_advice else None,
        "Assumes": spec.assumes if isinstance(spec, Calculating) else None,
    }
    yield from (f"{label}: {fact}" for label, fact in facts.items() if fact)
    for example in rule.examples[:1]:
        given = ", ".join(f"{name} = {written(value)}" for name, value in example.given.items())
        yield f"Example: {given or 'it'} gives {written(example.result)} ({example.source})"
    for revision in rule.revisions:
        if revision.action != "regraded":
            by = f"{revision.action.capitalize()} by {revision.document.label}"
            yield f"{by}: {revision.reason}" if revision.reason else f"{by}."
    yield from (notice.message for notice in notices.about_a_rule(version, rule))


def written(value: str | Sequence[str]) -> str:
    return value if isinstance(value, str) else f"[{', '.join(value)}]"


def exceptions(rule: Rule) -> dict[str, str]:
    """What a rule does that its formula or its words do not show, under a heading each."""
    spec = rule.spec
    if isinstance(spec, Provision):
        return {"Rules out": listing(spec.rules_out)}
    places = (
        f"{'every operand' if name == EVERY_OPERAND else name}: {listing(each)}"
        for name, each in spec.sources.items()
    )
    only_with = spec.only_with if isinstance(spec, Requirement) else None
    fallback = spec.fallback and f"{spec.fallback.value}, in samples where {spec.fallback.where}"
    return {
        "Taken from": "; ".join(places),
        "Only where there is": only_with or "",
        "Applies once given": listing(spec.if_given, "or"),
        "Guards": " ".join(map(_guard_in_words, spec.guards)),
        "Falls back to": fallback or "",
    }


def _guard_in_words(guard: Guard) -> str:
    cases = [
        f"where {conditions(guard.when)}" if guard.when else "",
        "in a series" * guard.series_only,
    ]
    if tree.symbols(parse(guard.check)):  # or else it fails in every such case
        cases.append(f"unless {' '.join(guard.check.split())}")
    failure = {"no limit": "No limit", "undecided": "No decision"}.get(guard.means or "")
    failure = failure or ("A notice" if guard.warn else "An error")
    return f"{failure} {', '.join(filter(None, cases))}".strip() + f": {guard.message}."
