"""Corrections that a version lost, or that a parallel line has and it lacks."""

from collections.abc import Iterator

from regcalc.calc.session import Law
from regcalc.checks.findings import ACROSS_VERSIONS, Finding
from regcalc.rulebook.corrections import mended_elsewhere
from regcalc.wording import listing


def check_across_versions(law: Law) -> Iterator[Finding]:
    for entry in law.text.entries.values():
        found = [m for m in mended_elsewhere(law.book, law.text, entry) if m.where != "later"]
        if not found:
            continue
        first = found[0]
        if first.where == "earlier":
            message = f"it has lost the correction that {first.document.id} made."
        else:
            message = f"it lacks the correction of {listing(m.document.id for m in found)}."
        yield Finding.of(ACROSS_VERSIONS, entry, f"{message} {first.reason or ''}".strip())
