"""The texts that a text comes from."""

from collections.abc import Iterator

from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.corrections import CORRECTIONS
from regcalc.rulebook.versions.documents import Document


def earlier_versions(version: ConsolidatedVersion) -> Iterator[ConsolidatedVersion]:
    """The parent first."""
    return map(version.book.version, reversed(version.document.ancestry[:-1]))


def is_corrections(document: Document) -> bool:
    return document.is_draft and document.id.endswith(f"+{CORRECTIONS}")


def drafts_in(version: ConsolidatedVersion) -> list[Document]:
    """Those that someone wrote, in the order in which they are stacked."""
    return [
        each for each in version.document.ancestry if each.is_draft and not is_corrections(each)
    ]


def beneath_the_drafts(version: ConsolidatedVersion) -> ConsolidatedVersion | None:
    """The text that the first draft amends; None without a draft."""
    drafts = drafts_in(version)
    return version.book.version(drafts[0].parent) if drafts and drafts[0].parent else None
