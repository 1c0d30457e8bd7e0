"""The measures that an amending document is made of."""

from dataclasses import dataclass

from regcalc.rulebook.model.paragraphs import Paragraph, paragraphs_of
from regcalc.rulebook.model.rules import MeasureHeading
from regcalc.rulebook.model.version import ConsolidatedVersion


@dataclass(frozen=True)
class Measure:
    """One thing that a document does, such as adding a fuel, with all the edits that it takes."""

    title: str
    summary: str
    paragraphs: tuple[Paragraph, ...]
    rule_ids: tuple[str, ...]  # of the rules that it adds, amends, restates or removes


def measures_of(version: ConsolidatedVersion) -> list[Measure]:
    """Return the measures of the document that made this version, in the law's order."""
    document = version.document
    versions = [version, *([version.book.version(document.parent)] if document.parent else [])]
    revisions = [
        *((rule.id, revision) for rule in version.rules.values() for revision in rule.revisions),
        *version.removed.items(),
        *((None, revision) for own in version.revised.values() for revision in own),
    ]
    edited: dict[MeasureHeading, dict[str, None]] = {}
    for rule_id, revision in revisions:
        if revision.document is document and revision.action != "regraded":
            rule_ids = edited.setdefault(revision.measure, {})
            if rule_id:
                rule_ids[rule_id] = None
    measures = [
        Measure(
            heading.title, heading.summary, _paragraphs_holding(versions, rule_ids), tuple(rule_ids)
        )
        for heading, rule_ids in edited.items()
    ]
    return sorted(measures, key=lambda each: [paragraph.order for paragraph in each.paragraphs])


def _paragraphs_holding(
    versions: list[ConsolidatedVersion], rule_ids: dict[str, None]
) -> tuple[Paragraph, ...]:
    """Return the paragraphs of these rules. A removed rule is found in the earlier version."""
    found: dict[str, Paragraph] = {}
    for version in versions:
        for paragraph in paragraphs_of(version):
            if paragraph.number and any(rule.id in rule_ids for rule in paragraph.rules):
                found.setdefault(paragraph.name.rstrip("*"), paragraph)
    return tuple(sorted(found.values(), key=lambda paragraph: paragraph.order))
