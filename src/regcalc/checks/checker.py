"""Every check, on one version or on the latest of each line."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from regcalc.api import Version, open_text, select_text
from regcalc.calc.trials import TypicalValues
from regcalc.checks import conditions, dimensions, physics, references
from regcalc.checks.across import check_across_versions
from regcalc.checks.findings import ACROSS_VERSIONS, Finding
from regcalc.rulebook.book import open_rulebook
from regcalc.rulebook.folders import RuleFolders
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text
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
    text: Text, rules: Iterable[Rule] | None = None, *, examples: bool = True
) -> Iterator[Finding]:
    """`rules` gives the order in which rules are looked at."""
    typical = TypicalValues(text)
    for rule in text.rules.values() if rules is None else rules:
        yield from dimensions.check_units(text, rule)
        yield from references.check_references(text, rule)
        yield from conditions.check_conditions(text, rule)
        yield from physics.check_laws(typical, rule)
        yield from physics.check_ranges(typical, rule)
        yield from physics.check_inverse(typical, rule)
        if examples:
            yield from physics.check_examples(typical, rule)
    yield from physics.check_methods(typical)
    yield from references.check_definitions(text)
    yield from conditions.check_gaps(text)


def check(version: str | Version | None = None, *, rules: RuleFolders = None) -> Findings:
    """Without a version, the latest of each line is checked."""
    if isinstance(version, Version):
        texts = [open_text(version)]
    else:
        book = open_rulebook(rules, tolerant=True)
        lines = dict.fromkeys(document.line.id for document in book.documents.values())
        texts = [
            select_text(book, each, tolerant=True) for each in ([version] if version else lines)
        ]
    found: dict[object, Finding] = {}
    for text in texts:
        for finding in (*findings_in(text), *check_across_versions(text)):
            # The members of a template repeat one fault under different names.
            key = text.id, finding.check, finding.rule, finding.place or finding.message
            found.setdefault(key, replace(finding, version=text.id))
    checked = {key: rule for text in texts for key, rule in text.rules.items()}
    empirical = tuple(rule.id for rule in checked.values() if rule.is_empirical)
    return Findings(
        tuple(text.id for text in texts), tuple(found.values()), len(checked), empirical
    )
