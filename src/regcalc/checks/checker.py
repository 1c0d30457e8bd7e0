"""Every check, on one version or on the latest of each line."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from regcalc.api import PathLike, Version, open_law, select_law
from regcalc.calc.session import Law
from regcalc.checks import conditions, dimensions, physics, references
from regcalc.checks.across import check_across_versions
from regcalc.checks.findings import ACROSS_VERSIONS, Finding
from regcalc.checks.trials import Bench
from regcalc.rulebook.book import open_rulebook
from regcalc.rulebook.entries import Entry
from regcalc.wording import counted


@dataclass(frozen=True)
class Findings:
    """`empirical` holds the rules that are marked as fits, and so exempt from the unit check."""

    versions: tuple[str, ...]
    findings: tuple[Finding, ...]
    rules_checked: int
    empirical: tuple[str, ...]

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def __str__(self) -> str:
        lines = []
        for version in self.versions:
            own = [each for each in self.findings if each.version == version]
            within = [each for each in own if each.check != ACROSS_VERSIONS]
            across = [each for each in own if each.check == ACROSS_VERSIONS]
            lines.append(f"{version}: {counted(len(within), 'finding')} in the text")
            for finding in within:
                lines += ["", f"[{finding.check}] {finding.rule} ({finding.cite})"]
                lines += [
                    f"  {finding.message}",
                    *([f"  {finding.place}"] if finding.place else []),
                ]
            if across:
                lines += ["", f"Across versions: {counted(len(across), 'finding')}"]
                lines += [f"  {each.rule} ({each.cite}): {each.message}" for each in across]
            lines.append("")
        exempt = f"{counted(len(self.empirical), 'empirical fit')} exempt from the unit check"
        return "\n".join([*lines, f"{counted(self.rules_checked, 'rule')} checked; {exempt}."])


def findings_in(
    law: Law, entries: Iterable[Entry] | None = None, *, examples: bool = True
) -> Iterator[Finding]:
    """`entries` gives the order in which rules are looked at."""
    text, bench = law.text, Bench(law)
    for entry in text.entries.values() if entries is None else entries:
        yield from dimensions.check_units(text, entry)
        yield from references.check_references(text, entry)
        yield from conditions.check_conditions(text, entry)
        yield from physics.check_laws(bench, entry)
        yield from physics.check_ranges(bench, entry)
        yield from physics.check_inverse(bench, entry)
        if examples:
            yield from physics.check_examples(bench, entry)
    yield from physics.check_methods(bench)
    yield from references.check_definitions(text)
    yield from conditions.check_gaps(text)


def check(version: str | Version | None = None, *, rules: PathLike | None = None) -> Findings:
    """Without a version, the latest of each line is checked."""
    if isinstance(version, Version):
        laws = [open_law(version)]
    else:
        book = open_rulebook(rules, tolerant=True)
        lines = dict.fromkeys(document.line.id for document in book.documents.values())
        laws = [select_law(book, each, tolerant=True) for each in ([version] if version else lines)]
    found: dict[object, Finding] = {}
    for law in laws:
        for finding in (*findings_in(law), *check_across_versions(law)):
            # The members of a template repeat one fault under different names.
            key = law.text.id, finding.check, finding.rule, finding.place or finding.message
            found.setdefault(key, replace(finding, version=law.text.id))
    entries = {key: entry for law in laws for key, entry in law.text.entries.items()}
    empirical = tuple(entry.id for entry in entries.values() if entry.item.empirical)
    return Findings(
        tuple(law.text.id for law in laws), tuple(found.values()), len(entries), empirical
    )
