"""The legal documents, each of which makes a version."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from regcalc.rulebook.schema.rule_files import Amendment, Series


@dataclass(frozen=True, eq=False)
class Document:
    """A legal document, proposal or draft, which also identifies the version that it makes."""

    id: str
    series: Series
    parent: "Document | None"
    file: Amendment
    path: Path
    is_draft: bool = False
    included: Mapping[Path, Amendment] = field(default_factory=dict)  # what a draft includes

    @property
    def is_version(self) -> bool:
        """Return whether this is a version of its series, and not a draft or a proposal."""
        return not (self.is_draft or self.file.proposal)

    @property
    def is_adopted(self) -> bool:
        return self.is_version and self.file.adoption != "unknown"

    @property
    def date(self) -> str | None:
        return self.file.in_force.isoformat() if self.file.in_force else self.file.dated

    @property
    def ancestry(self) -> list["Document"]:
        """Return the chain of documents from the very first one to this one."""
        chain: list[Document] = [self]
        while parent := chain[-1].parent:
            chain.append(parent)
        return chain[::-1]

    @property
    def label(self) -> str:
        details = [*self.file.names[:1], *filter(None, [self.date])]
        return f"{self.id} ({', '.join(details)})" if details else self.id
