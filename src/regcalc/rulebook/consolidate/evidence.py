"""Works out a rule's evidence grade from the versions in whose text its wording was seen."""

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
    """Return the grade that an entry states. `seen_in` alone implies `inferred` elsewhere."""
    return keys.evidence or ("inferred" if keys.seen_in else None)


def grade_by_holding(document: Document | None) -> Evidence | None:
    """Return the default grade of a document's changes, which depends on its `held` key."""
    return _GRADE_BY_HOLDING.get(document.file.held, "inferred") if document else None


def after_change(rule: Rule, change: ChangeSpec, document: Document | None) -> Rule:
    """Return a rule regraded after a change. A new wording loses the old one's `seen_in`."""
    is_reworded = not _WORDING.isdisjoint(change.edits)
    grade = stated_grade(change) or grade_by_holding(document)
    kept = () if is_reworded or grade == "draft" else rule.seen_in
    rule = replace(rule, seen_in=_distinct(kept, change.seen_in))
    only_adds_seen_in = change.seen_in and not (is_reworded or change.evidence)
    if grade is None or (only_adds_seen_in and rule.grade != "recalled"):
        return rule
    return graded(rule, grade, document)


def graded(rule: Rule, grade: Evidence, document: Document | None) -> Rule:
    """Return a rule with this grade. `printed` also records the document under `seen_in`."""
    seen_here = [document.id] if document and grade == "printed" else []
    seen_in = _distinct(rule.seen_in, seen_here)
    return replace(rule, grade=grade, graded_in=rule.series.id, seen_in=seen_in)


def as_seen_in(rules: Mapping[str, Rule], document: Document) -> dict[str, Rule]:
    """Grade as `printed` each rule that lists this document under `seen_in`.

    The grade then lasts through the series until the rule is changed.
    """
    return {
        key: graded(rule, "printed", document) if document.id in rule.seen_in else rule
        for key, rule in rules.items()
    }


def _distinct(first: Iterable[str], second: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys([*first, *second]))
