"""Which findings a draft brings, which it inherits, and which it mends."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from regcalc.checks.findings import Finding
from regcalc.checks.lineage import beneath_the_drafts, earlier_texts, is_corrections
from regcalc.checks.missing_corrections import check_across_versions
from regcalc.checks.suite import findings_in
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.version import Text

# These can say the same of two wrong formulas, so a new fault could hide behind an old one.
_OF_THE_WHOLE_FORMULA = {"units", "physics", "range", "inverse", "example"}


@dataclass(frozen=True)
class Attribution:
    own: list[Finding]
    parent: Text | None = None
    inherited: list[Finding] = field(default_factory=list)
    mended: list[Finding] = field(default_factory=list)


def attributed(text: Text) -> Attribution:
    """No one is drafting `+corrections`, so whatever the corrections leave is the text's own."""
    drafted_on = beneath_the_drafts(text)
    parent = drafted_on or (next(earlier_texts(text)) if is_corrections(text.document) else None)
    found = _all_findings(text)
    if parent is None:
        return Attribution(_distinct(found, text))
    before = _all_findings(parent)
    known = {_gist(each) for each in before if not _is_reworded(each, parent, text)}
    brought = [each for each in found if _gist(each) not in known]
    kept = [each for each in found if _gist(each) in known]
    standing, altered = {*map(_gist, found)}, {(each.check, each.rule) for each in brought}
    mended = [f for f in before if _gist(f) not in standing and (f.check, f.rule) not in altered]
    own, inherited = (brought, kept) if drafted_on else (found, [])
    return Attribution(
        _distinct(own, text), parent, _distinct(inherited, text), _distinct(mended, text)
    )


@lru_cache(maxsize=32)  # several drafts are often tried on one parent
def _all_findings(text: Text) -> tuple[Finding, ...]:
    return (*findings_in(text), *check_across_versions(text))


def _gist(finding: Finding) -> tuple[str, str, str]:
    return finding.check, finding.rule, finding.message


def _is_reworded(finding: Finding, parent: Text, text: Text) -> bool:
    if finding.check not in _OF_THE_WHOLE_FORMULA or finding.rule not in text.rules:
        return False
    old, new = (side.rules[finding.rule].formula for side in (parent, text))
    return bool(old and new and tree.bare(parse(old)) != tree.bare(parse(new)))


def _distinct(findings: Iterable[Finding], text: Text) -> list[Finding]:
    """The members of a template repeat one fault under different names."""
    found: dict[object, Finding] = {}
    for each in findings:
        is_in_a_formula = each.rule in text.rules and text.rules[each.rule].formula
        key = each.check, each.rule, (is_in_a_formula and each.place) or each.message
        found.setdefault(key, replace(each, version=text.id))
    return list(found.values())
