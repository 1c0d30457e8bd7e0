"""Which findings a draft brings, which it inherits, and which it mends."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from regcalc.checks.findings import Finding
from regcalc.checks.lineage import beneath_the_drafts, earlier_versions, is_corrections
from regcalc.checks.missing_corrections import check_across_versions
from regcalc.checks.suite import findings_in
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law

# These can say the same of two wrong formulas, so a new fault could hide behind an old one.
_OF_THE_WHOLE_FORMULA = {"units", "physics", "range", "inverse", "example"}


@dataclass(frozen=True)
class Attribution:
    own: list[Finding]
    parent: ConsolidatedVersion | None = None
    inherited: list[Finding] = field(default_factory=list)
    mended: list[Finding] = field(default_factory=list)


def attributed(version: ConsolidatedVersion) -> Attribution:
    """No one is drafting `+corrections`, so whatever the corrections leave is the text's own."""
    drafted_on = beneath_the_drafts(version)
    parent = drafted_on or (
        next(earlier_versions(version)) if is_corrections(version.document) else None
    )
    found = _all_findings(version)
    if parent is None:
        return Attribution(_distinct(found, version))
    before = _all_findings(parent)
    known = {_gist(each) for each in before if not _is_reworded(each, parent, version)}
    brought = [each for each in found if _gist(each) not in known]
    kept = [each for each in found if _gist(each) in known]
    standing, altered = {*map(_gist, found)}, {(each.check, each.rule) for each in brought}
    mended = [f for f in before if _gist(f) not in standing and (f.check, f.rule) not in altered]
    own, inherited = (brought, kept) if drafted_on else (found, [])
    return Attribution(
        _distinct(own, version), parent, _distinct(inherited, version), _distinct(mended, version)
    )


@cached_by_law(32)  # several drafts are often tried on one parent
def _all_findings(version: ConsolidatedVersion) -> tuple[Finding, ...]:
    return (*findings_in(version), *check_across_versions(version))


def _gist(finding: Finding) -> tuple[str, str, str]:
    return finding.check, finding.rule, finding.message


def _is_reworded(
    finding: Finding, parent: ConsolidatedVersion, version: ConsolidatedVersion
) -> bool:
    if finding.check not in _OF_THE_WHOLE_FORMULA or finding.rule not in version.rules:
        return False
    old, new = (side.rules[finding.rule].formula for side in (parent, version))
    return bool(old and new and tree.bare(parse(old)) != tree.bare(parse(new)))


def _distinct(findings: Iterable[Finding], version: ConsolidatedVersion) -> list[Finding]:
    """The members of a template repeat one fault under different names."""
    found: dict[object, Finding] = {}
    for each in findings:
        is_in_a_formula = each.rule in version.rules and version.rules[each.rule].formula
        key = each.check, each.rule, (is_in_a_formula and each.place) or each.message
        found.setdefault(key, replace(each, version=version.id))
    return list(found.values())
