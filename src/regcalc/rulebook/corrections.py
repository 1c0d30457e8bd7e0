"""Which faults of a text are mended in another version."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from regcalc.rulebook.book import Rulebook
from regcalc.rulebook.entries import Document, Entry
from regcalc.rulebook.models import Item
from regcalc.rulebook.text import Text

_SUBSTANCE = ("defines", "expr", "value", "require", "takes", "gives", "published", "refers_to")


@dataclass(frozen=True)
class Mended:
    entry: Entry
    document: Document
    where: Literal["later", "earlier", "parallel"]
    reason: str | None
    rows: frozenset[str]  # of a table, the rows that were mended


def mended_elsewhere(book: Rulebook, text: Text, entry: Entry) -> Iterator[Mended]:
    """The corrections whose fault this entry has: this line's first, and later before earlier."""
    found = []
    ancestry = text.document.ancestry
    for correction in book.corrections:
        document = correction.document
        if correction.rule_id != entry.id or document.parent is None:
            continue
        after = book.text(document).entries.get(entry.id, entry)
        before = _substance(book.text(document.parent).entries.get(entry.id, after).item)
        own, mended = _substance(entry.item), _substance(after.item)
        touched = {key for key in before | mended if before.get(key) != mended.get(key)}
        if not touched or any(own.get(key) != before.get(key) for key in touched):
            continue
        where: Literal["later", "earlier", "parallel"] = "parallel"
        if document in ancestry:
            where = "earlier"
        elif document.line is text.document.line:
            where = "later"
        rows = frozenset(key for key in touched if key not in _SUBSTANCE)
        reason = after.amended_by.reason if after.amended_by else None
        found.append(Mended(entry, document, where, reason, rows))
    order = ["later", "earlier", "parallel"]
    yield from sorted(found, key=lambda each: order.index(each.where))


def _substance(item: Item) -> dict[str, object]:
    parts: dict[str, object] = {key: getattr(item, key) for key in _SUBSTANCE}
    for key in ("expr", "value", "require"):
        parts[key] = "".join((getattr(item, key) or "").split())
    return {**(item.rows or {}), **parts}
