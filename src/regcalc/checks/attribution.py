"""Sorting findings into those that a draft introduces, inherits and fixes."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from regcalc.checks.findings import Finding
from regcalc.checks.lineage import earlier_versions, is_corrections, version_before_drafts
from regcalc.checks.missing_corrections import check_across_versions
from regcalc.checks.suite import findings_in
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law

# These checks can give two wrong formulas the same message, so a new fault could pass for an old.
_OF_THE_WHOLE_FORMULA = {"units", "physics", "range", "inverse", "example"}


@dataclass(frozen=True)
class Attribution:
    """A version's own findings, and those of its `parent` that it inherits or fixes (`mended`)."""

    own: list[Finding]
    parent: ConsolidatedVersion | None = None
    inherited: list[Finding] = field(default_factory=list)
    mended: list[Finding] = field(default_factory=list)


def attributed(version: ConsolidatedVersion) -> Attribution:
    """Check a version, and sort its findings by comparing them with those before its drafts.

    `+corrections` is nobody's draft, so the findings that it leaves count as the version's own.
    """
    drafted_on = version_before_drafts(version)
    parent = drafted_on or (
        next(earlier_versions(version)) if is_corrections(version.document) else None
    )
    found = _all_findings(version)
    if parent is None:
        return Attribution(_distinct(found, version))
    before = _all_findings(parent)
    known = {_identity(each) for each in before if not _is_reworded(each, parent, version)}
    introduced = [each for each in found if _identity(each) not in known]
    kept = [each for each in found if _identity(each) in known]
    standing, altered = {*map(_identity, found)}, {(each.check, each.rule) for each in introduced}
    fixed = [f for f in before if _identity(f) not in standing and (f.check, f.rule) not in altered]
    own, inherited = (introduced, kept) if drafted_on else (found, [])
    return Attribution(
        _distinct(own, version), parent, _distinct(inherited, version), _distinct(fixed, version)
    )


@cached_by_law(32)  # several drafts are often tried on one parent
def _all_findings(version: ConsolidatedVersion) -> tuple[Finding, ...]:
    return (*findings_in(version), *check_across_versions(version))


def _identity(finding: Finding) -> tuple[str, str, str]:
    return finding.check, finding.rule, finding.message


def _is_reworded(
    finding: Finding, parent: ConsolidatedVersion, version: ConsolidatedVersion
) -> bool:
    """Return whether the draft rewrote the formula that a finding is about."""
    if finding.check not in _OF_THE_WHOLE_FORMULA or finding.rule not in version.rules:
        return False
    old, new = (side.rules[finding.rule].formula for side in (parent, version))
    return bool(old and new and tree.bare(parse(old)) != tree.bare(parse(new)))


def _distinct(findings: Iterable[Finding], version: ConsolidatedVersion) -> list[Finding]:
    """Drop the repeats of one fault that the members of a template give under different names."""
    found: dict[object, Finding] = {}
    for each in findings:
        is_in_a_formula = each.rule in version.rules and version.rules[each.rule].formula
        key = each.check, each.rule, (is_in_a_formula and each.place) or each.message
        found.setdefault(key, replace(each, version=version.id))
    return list(found.values())
