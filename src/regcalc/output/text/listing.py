"""A version's rules as plain text."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import wrap
from typing import Any

from regcalc.engine import notices
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.measures import Measure, measures_of
from regcalc.rulebook.model.paragraphs import (
    Paragraph,
    find_paragraphs,
    in_paragraph_order,
    names_a_paragraph,
    paragraphs_of,
)
from regcalc.rulebook.model.plain_wording import referred_to, wording
from regcalc.rulebook.model.rules import OWN_CHECK, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.legacy_keys import EVERY_OPERAND
from regcalc.rulebook.schema.rule_kinds import Calculating, Guard, Provision, Requirement
from regcalc.util.wording import aligned, conditions, listing, shown_unit

_MOST_LINES = 20  # of a table, in the list of a paragraph's rules
_NATURES = {"law": "", "internal": "regcalc's own step", "safeguard": OWN_CHECK}
_EVIDENCE = {
    "printed": "checked against this series' text",
    "derived": "worked out from the text's prose",
    "inferred": "taken from a related text, and not checked against this one",
    "recalled": "recalled by a language model, and not checked against any text",
    "draft": "from a draft",
}
_UNCONFIRMED_NUMBER = "* This number has not been checked against this version's official text."
_NUMBER = re.compile(r"(?i)\s*(eq|table)(?:uation)?[.:\s]\s*\(?([\w.-]+)\)?\s*")


def shown(version: ConsolidatedVersion, name: str | None) -> str:
    """Return a version's contents, the rules of a paragraph, or the rules that a name picks out."""
    if not name:
        return _contents(version)
    if _is_paragraph(version, name):
        return "\n".join(_paragraph_lines(version, find_paragraphs(version, name)))
    return "\n\n".join("\n".join(_described(version, rule)) for rule in _named(version, name))


def shown_json(version: ConsolidatedVersion, name: str | None) -> dict[str, Any]:
    """Return what `shown` shows, as JSON."""
    paragraph_of = {rule: each for each in paragraphs_of(version) for rule in each.rules}
    if not name:
        rules = in_paragraph_order(version)
    elif _is_paragraph(version, name):
        rules = [rule for each in find_paragraphs(version, name) for rule in each.rules]
    else:
        rules = _named(version, name)
    found: dict[str, Any] = {
        "version": version.id,
        "rules": [_rule_json(version, rule, paragraph_of[rule]) for rule in rules],
    }
    if not name:
        found["measures"] = [_measure_json(each) for each in measures_of(version)]
    return found


def _is_paragraph(version: ConsolidatedVersion, name: str) -> bool:
    return names_a_paragraph(name) and not version.matching(name) and name not in version.symbols


def _named(version: ConsolidatedVersion, name: str) -> list[Rule]:
    """Find rules by name. A number may be written as the law writes it, such as `eq. 54`."""
    number = _NUMBER.fullmatch(name)
    return version.find(f"{number[1]}:{number[2]}" if number else name)


def _rule_json(version: ConsolidatedVersion, rule: Rule, paragraph: Paragraph) -> dict[str, Any]:
    return {
        "id": rule.id,
        "title": rule.title,
        "kind": rule.spec.kind,
        "nature": rule.nature,
        "cite": rule.cite,
        "paragraph": paragraph.name or None,
        "evidence": rule.evidence,
        "seen_in": list(rule.seen_in),
        "origin": rule.origin,
        "defines": version.defined_by(rule),
        "wording": "\n".join(wording(version, rule)),
        "file": _file_of(rule),
        "line": rule.written_at.line if rule.written_at else None,
    }


def _measure_json(measure: Measure) -> dict[str, Any]:
    return {
        "title": measure.title,
        "summary": measure.summary,
        "paragraphs": [each.name for each in measure.paragraphs],
        "rules": list(measure.rule_ids),
    }


def _file_of(rule: Rule) -> str | None:
    """Return the file of a rule's current wording, by a path that opens from the present folder."""
    if rule.written_at is None:
        return None
    path, here = Path(rule.written_at.file), Path.cwd().resolve()
    return (path.relative_to(here) if path.is_relative_to(here) else path).as_posix()


def _written_at(rule: Rule) -> str:
    return f"{_file_of(rule)}:{rule.written_at.line}" if rule.written_at else ""


def _contents(version: ConsolidatedVersion) -> str:
    lines = [f"{version.document.label}: {version.document.file.title}", ""]
    if measures := measures_of(version):
        lines.append("What this document changes:")
        for measure in measures:
            places = listing((each.name for each in measure.paragraphs), most=3)
            lines.append(f"  {measure.title}" + (f" ({places})" if places else ""))
            lines += wrap(measure.summary, 100, initial_indent="    ", subsequent_indent="    ")
        lines.append("")
    rows = [
        [
            (rule.location if rule.citation.paragraph else paragraph.name) or rule.number,
            rule.id,
            _NATURES[rule.nature] or rule.evidence,
            rule.title,
        ]
        for paragraph in paragraphs_of(version)
        for rule in paragraph.rules
    ]
    return "\n".join([*lines, *aligned(rows)])


def _paragraph_lines(version: ConsolidatedVersion, paragraphs: list[Paragraph]) -> Iterator[str]:
    """Yield each paragraph's law, and then regcalc's own steps and checks that go with it."""
    yield f"{version.document.file.title} ({version.id})"
    is_starred = False
    for paragraph in paragraphs:
        yield ""
        yield ": ".join(filter(None, [paragraph.name, paragraph.heading]))
        for rule in sorted(paragraph.rules, key=lambda each: list(_NATURES).index(each.nature)):
            yield ""
            yield from (f"  {line}" for line in _in_its_paragraph(version, rule))
            is_starred |= "*" in rule.number + paragraph.number
    if is_starred:
        yield from ("", _UNCONFIRMED_NUMBER)


def _in_its_paragraph(version: ConsolidatedVersion, rule: Rule) -> Iterator[str]:
    lead = _NATURES[rule.nature] or rule.number
    yield ": ".join(filter(None, [lead, rule.title]))
    lines = wording(version, rule)
    if isinstance(rule.spec, Provision):
        lines = wrap(rule.words, 92)
    if len(lines) > _MOST_LINES:
        rest = len(lines) - _MOST_LINES
        lines = [
            *lines[:_MOST_LINES],
            f"… and {rest:,} more rows: `regcalc show {version.id} {rule.id}`",
        ]
    yield from (f"    {line}" for line in lines)
    if rule.spec.when:
        yield f"  Applies when {conditions(rule.spec.when)}."
    if rule.nature == "law":
        revision = rule.amended_by
        by = (
            f"{revision.action.capitalize()} by {revision.document.file.title}. "
            if revision
            else ""
        )
        yield f"  {by}{_EVIDENCE[rule.evidence].capitalize()}."
    for notice in notices.about_a_rule(version, rule):
        yield f"  {notice.message}"
    yield f"  Rule `{rule.id}`, in {_written_at(rule)}"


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
        "If it is not met": spec.advice if isinstance(spec, Requirement) else None,
        "Written in": _written_at(rule),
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
    if fallback and spec.fallback and spec.fallback.nature == "safeguard":
        fallback += " (regcalc's own allowance)"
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
        "in a series" if guard.series_only else "",
    ]
    if tree.symbols(parse(guard.check)):  # or else it fails in every such case
        cases.append(f"unless {' '.join(guard.check.split())}")
    own = f" ({OWN_CHECK})" if guard.nature == "safeguard" else ""
    failure = {"no limit": "No limit", "undecided": "No decision"}.get(guard.means or "")
    failure = failure or ("A notice" if guard.warn else "An error")
    return f"{failure} {', '.join(filter(None, cases))}".strip() + f": {guard.message}{own}."
