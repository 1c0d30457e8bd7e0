"""Finding the versions and drafts from which a version is built."""

from collections.abc import Iterator

from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.documents import CORRECTIONS, Document


def earlier_versions(version: ConsolidatedVersion) -> Iterator[ConsolidatedVersion]:
    """Return the versions that this one is built on, starting with its parent."""
    return map(version.book.version, reversed(version.document.ancestry[:-1]))


def is_corrections(document: Document) -> bool:
    """Return whether a document is the draft that `+corrections` generates."""
    return document.is_draft and document.id.endswith(f"+{CORRECTIONS}")


def drafts_in(version: ConsolidatedVersion) -> list[Document]:
    """Return the drafts that someone wrote, in the order in which they are applied."""
    return [
        each for each in version.document.ancestry if each.is_draft and not is_corrections(each)
    ]


def version_before_drafts(version: ConsolidatedVersion) -> ConsolidatedVersion | None:
    """Return the version that the first draft amends, or None if there is no draft."""
    drafts = drafts_in(version)
    return version.book.version(drafts[0].parent) if drafts and drafts[0].parent else None
