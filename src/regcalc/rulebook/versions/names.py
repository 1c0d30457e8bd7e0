"""Reads the names by which people call a series or one of its versions.

The names are data: a series' `name`, `in_words`, `also_called` and `version_words`.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.documents import ORIGINAL, Document
from regcalc.rulebook.versions.transitions import characters_of

# The choices that a selector makes, each with the options that it allows. It supplies the first.
Implied = tuple[tuple[str, tuple[str, ...]], ...]

_PLACEHOLDER = f"{{{CHARACTER}}}"
# These words tell no two names apart, as in "the 01 series of amendments to Regulation No. 7".
_FILLERS = {"the", "to", "of", "no", "amendments"}


@dataclass(frozen=True)
class Meaning:
    """What a name stands for in one series.

    `numbers` picks out one version, as `Document.numbers` does. It is None for the whole series.
    """

    name: str
    series: Series
    implied: Implied
    numbers: tuple[tuple[str, int], ...] | None

    def is_of(self, document: Document) -> bool:
        return document.numbers is not None and self.numbers == tuple(sorted(document.numbers))


def names_of(book: Rulebook, series: Series) -> Iterator[tuple[str, Implied]]:
    """Yield each name of a series, with the choices that the name makes."""
    yield from ((name, ()) for name in (series.in_words, series.name) if name)
    for name, choices in series.also_called.items():
        implied = tuple((str(key), tuple(map(str, options))) for key, options in choices.items())
        if _PLACEHOLDER not in name:
            yield name, implied
            continue
        for character in characters_of(book, series):
            yield name.replace(_PLACEHOLDER, character), (*implied, (CHARACTER, (character,)))


def meanings_of(book: Rulebook, text: str) -> list[Meaning]:
    """Return what a name means in each series that has it, whatever its case and punctuation."""
    found = []
    for series in book.all_series.values():
        rest, numbers = _without_version(text, series)
        words = _words(rest)
        for name, implied in names_of(book, series):
            own = _words(name)
            if words and (sorted(words) == sorted(own) or _run_on(words) == _run_on(own)):
                found.append(Meaning(name, series, implied, numbers))
                break
    return found


def _without_version(text: str, series: Series) -> tuple[str, tuple[tuple[str, int], ...] | None]:
    """Take the words that name one version, such as "Supplement 7", out of a name."""
    numbers: list[tuple[str, int]] = []
    text, is_one_version = re.subn(rf"(?i)\b{ORIGINAL}\b", " ", text)
    for word in series.version_words.values():
        pattern = re.compile(rf"(?i)\b{re.escape(word)}\s*(?:no\.?\s*)?(\d{{1,4}})\b")
        numbers += [(word, int(each)) for each in pattern.findall(text) if int(each)]
        text, count = pattern.subn(" ", text)
        is_one_version += count
    return text, tuple(sorted(numbers)) if is_one_version else None


def _words(name: str) -> list[str]:
    """Split a name into words and numbers. A slash counts, so that a mistyped id is no name."""
    found = re.findall(r"[^\W\d_]+|\d+|/", name.casefold())
    return [word.lstrip("0") or "0" for word in found if word not in _FILLERS]


def _run_on(words: list[str]) -> str:
    """Join words as if they were typed without spaces, but keep numbers apart."""
    return "".join(f" {word} " if word.isdigit() else word for word in words)
