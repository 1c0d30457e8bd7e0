"""An item as it stands in one version: its wording, its place, and how it came to be so."""

from dataclasses import dataclass
from pathlib import Path

from regcalc.rulebook.models import Amendment, Evidence, Item, Line, Place

UNCONFIRMED: tuple[Evidence, ...] = ("inferred", "recalled")


@dataclass(frozen=True, eq=False)
class Document:
    """One legal document, proposal or draft; and the version that it makes."""

    id: str
    line: Line
    parent: "Document | None"
    file: Amendment
    path: Path
    is_draft: bool = False

    @property
    def is_adopted(self) -> bool:
        return not (self.is_draft or self.file.proposal)

    @property
    def date(self) -> str | None:
        return self.file.in_force.isoformat() if self.file.in_force else self.file.dated

    @property
    def ancestry(self) -> list["Document"]:
        """From the first document of all to this one."""
        chain: list[Document] = [self]
        while parent := chain[-1].parent:
            chain.append(parent)
        return chain[::-1]

    @property
    def label(self) -> str:
        details = [*self.file.names[:1], *filter(None, [self.date])]
        return f"{self.id} ({', '.join(details)})" if details else self.id


@dataclass(frozen=True)
class Revision:
    document: Document
    action: str  # added, amended, restated, removed or regraded
    reason: str | None
    defined: tuple[str, ...] = ()  # by a rule that was removed

    @property
    def changes_wording(self) -> bool:
        return self.action not in ("restated", "regraded")


@dataclass(frozen=True, eq=False)
class Entry:
    item: Item
    line: Line
    grade: Evidence
    graded_in: str | None  # the line in whose own text the item was seen
    place: Place
    revisions: tuple[Revision, ...] = ()

    @property
    def id(self) -> str:
        return str(self.item.id)

    @property
    def title(self) -> str:
        return self.item.title or self.id

    @property
    def evidence(self) -> Evidence:
        """What is printed in one series is only inferred in another."""
        is_foreign = self.graded_in not in (None, self.line.id)
        return "inferred" if self.grade == "printed" and is_foreign else self.grade

    @property
    def amended_by(self) -> Revision | None:
        return next((each for each in reversed(self.revisions) if each.changes_wording), None)

    @property
    def origin(self) -> str:
        return self.amended_by.document.label if self.amended_by else "the base text"

    @property
    def number(self) -> str:
        if self.place.eq:
            return f"eq. {self.place.eq}"
        return f"Table {self.place.table}" if self.place.table else ""

    @property
    def annex(self) -> str | None:
        return self.line.annex if self.place.annex is None else self.place.annex

    @property
    def location(self) -> str:
        paragraph = self.place.paragraph
        if paragraph and not paragraph[:2].isalpha():  # a word such as Appendix names itself
            paragraph = f"para. {paragraph}"
        return ", ".join(filter(None, [paragraph and self.annex, paragraph, self.number]))

    @property
    def cite(self) -> str:
        return ", ".join(filter(None, [self.line.name, self.location]))

    @property
    def label(self) -> str:
        """How messages name the rule."""
        return f"{self.id} ({self.number})" if self.number else self.id

    def has_number(self, name: str) -> bool:
        kind, _, number = name.partition(":")
        own = {"eq": self.place.eq, "table": self.place.table}.get(kind.casefold())
        return own is not None and own.rstrip("*") == number.strip().rstrip("*")
