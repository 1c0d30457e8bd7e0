"""How a rule's grade in a version follows from the texts in which its wording was seen."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.fields import Evidence
from regcalc.rulebook.schema.rule_files import ChangeSpec
from regcalc.rulebook.schema.rule_kinds import KINDS, CommonKeys
from regcalc.rulebook.versions.documents import Document

_GRADE_BY_HOLDING: dict[str | None, Evidence] = {"yes": "printed", None: "draft"}
_WORDING = {*KINDS, "published"}


def stated_grade(keys: CommonKeys) -> Evidence | None:
    """What was seen in some text is inferred in the others."""
    return keys.evidence or ("inferred" if keys.seen_in else None)


def grade_by_holding(document: Document | None) -> Evidence | None:
    return _GRADE_BY_HOLDING.get(document.file.held, "inferred") if document else None


def after_change(rule: Rule, change: ChangeSpec, document: Document | None) -> Rule:
    """A new wording has been seen only where the change says so."""
    is_reworded = not _WORDING.isdisjoint(change.edits)
    grade = stated_grade(change) or grade_by_holding(document)
    kept = () if is_reworded or grade == "draft" else rule.seen_in
    rule = replace(rule, seen_in=_distinct(kept, change.seen_in))
    only_adds_a_text = change.seen_in and not (is_reworded or change.evidence)
    if grade is None or (only_adds_a_text and rule.grade != "recalled"):
        return rule
    return graded(rule, grade, document)


def graded(rule: Rule, grade: Evidence, document: Document | None) -> Rule:
    seen_here = [document.id] if document and grade == "printed" else []
    seen_in = _distinct(rule.seen_in, seen_here)
    return replace(rule, grade=grade, graded_in=rule.series.id, seen_in=seen_in)


def as_seen_in(rules: Mapping[str, Rule], document: Document) -> dict[str, Rule]:
    """What was read in a version is printed there, and in its line until it is changed."""
    return {
        key: graded(rule, "printed", document) if document.id in rule.seen_in else rule
        for key, rule in rules.items()
    }


def _distinct(first: Iterable[str], second: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*first, *second]))
