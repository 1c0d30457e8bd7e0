"""The check for corrections that a version has lost, or that only a parallel series has."""

from collections.abc import Iterator

from regcalc.checks.findings import ACROSS_VERSIONS, Finding
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.corrections import corrections_for
from regcalc.util.wording import listing


def check_across_versions(version: ConsolidatedVersion) -> Iterator[Finding]:
    for rule in version.rules.values():
        found = [m for m in corrections_for(version, rule) if m.where != "later"]
        if not found:
            continue
        first = found[0]
        if first.where == "earlier":
            message = f"it has lost the correction that {first.document.id} made."
        else:
            message = f"it lacks the correction of {listing(m.document.id for m in found)}."
        yield Finding.of(ACROSS_VERSIONS, rule, f"{message} {first.reason or ''}".strip())
