"""The JSON that `regcalc show --json` prints."""

from typing import Any

from regcalc.output.text.listing import file_of, is_paragraph, rules_named
from regcalc.rulebook.model.measures import Measure, measures_of
from regcalc.rulebook.model.paragraphs import (
    Paragraph,
    find_paragraphs,
    in_paragraph_order,
    paragraphs_of,
)
from regcalc.rulebook.model.plain_wording import wording
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


def shown_json(version: ConsolidatedVersion, name: str | None) -> dict[str, Any]:
    """Return all the rules of a version, those of a paragraph, or those that a name picks out."""
    paragraph_of = {rule: each for each in paragraphs_of(version) for rule in each.rules}
    if not name:
        rules = in_paragraph_order(version)
    elif is_paragraph(version, name):
        rules = [rule for each in find_paragraphs(version, name) for rule in each.rules]
    else:
        rules = rules_named(version, name)
    found: dict[str, Any] = {
        "version": version.id,
        "rules": [_rule_json(version, rule, paragraph_of[rule]) for rule in rules],
    }
    if not name:
        found["measures"] = [_measure_json(each) for each in measures_of(version)]
    return found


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
        "file": file_of(rule),
        "line": rule.written_at.line if rule.written_at else None,
    }


def _measure_json(measure: Measure) -> dict[str, Any]:
    return {
        "title": measure.title,
        "summary": measure.summary,
        "paragraphs": [each.name for each in measure.paragraphs],
        "rules": list(measure.rule_ids),
    }
