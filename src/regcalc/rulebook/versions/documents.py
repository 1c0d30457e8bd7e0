"""The legal documents, each of which makes a version."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from regcalc.rulebook.schema.rule_files import Amendment, Series

CORRECTIONS = "corrections"  # the addition to a selector that makes all known corrections
ORIGINAL = "original version"  # what the version with the number 0 is called
RECALLED_DATE = "* This date was recalled by a language model, and has not been checked."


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
    def numbers(self) -> list[tuple[str, int]] | None:
        """Return what the id counts, such as Supplement 7, or None if the series has no word."""
        name, words = self.id.rpartition("/")[2], self.series.version_words
        parts = re.findall(r"([a-z]+)(\d+)", name)
        is_covered = "".join(letter + digits for letter, digits in parts if letter in words) == name
        if not (self.is_version and is_covered):
            return None
        return [(words[letter], int(digits)) for letter, digits in parts if int(digits)]

    @property
    def in_words(self) -> str:
        """Return the version's name for a reader, such as "R49, 06 series, Supplement 7"."""
        if self.parent and not self.is_version:
            addition = self.id.removeprefix(f"{self.parent.id}+")
            what = f"the {'draft' if self.is_draft else 'proposal'} {Path(addition).name}"
            what = "all known corrections" if addition == CORRECTIONS else what
            return f"{self.parent.in_words}, with {what}"
        own = self.file.title
        if (numbers := self.numbers) is not None:
            own = ", ".join(f"{word} {number}" for word, number in numbers) or ORIGINAL
        return f"{self.series.called}, {own}"

    @property
    def named(self) -> str:
        """Return the name in words, with the selector after it."""
        return f"{self.in_words} ({self.id})"

    @property
    def label(self) -> str:
        """Return the name in words, with the selector, the document's symbol and its date."""
        return f"{self.in_words} ({', '.join([self.id, *self._details])})"

    @property
    def short_label(self) -> str:
        """Return the selector with the document's symbol and date, as a rule's `origin` has it."""
        return f"{self.id} ({', '.join(self._details)})" if self._details else self.id

    @property
    def _details(self) -> list[str]:
        return [*self.file.names[:1], *filter(None, [self.date])]
