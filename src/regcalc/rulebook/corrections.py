"""Which faults of a text are mended in another version."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from regcalc.rulebook.documents import Document
from regcalc.rulebook.models import RuleSpec
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text

_SUBSTANCE = ("defines", "expr", "value", "require", "takes", "gives", "published", "refers_to")


@dataclass(frozen=True)
class Mended:
    rule: Rule
    document: Document
    where: Literal["later", "earlier", "parallel"]
    reason: str | None
    rows: frozenset[str]  # of a table, the rows that were mended


def mended_elsewhere(text: Text, rule: Rule) -> Iterator[Mended]:
    """The corrections whose fault this rule has: this line's first, and later before earlier."""
    found = []
    book, ancestry = text.book, text.document.ancestry
    for correction in book.corrections:
        document = correction.document
        if correction.rule_id != rule.id or document.parent is None:
            continue
        after = book.text(document).rules.get(rule.id, rule)
        before = _substance(book.text(document.parent).rules.get(rule.id, after).spec)
        own, mended = _substance(rule.spec), _substance(after.spec)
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
        found.append(Mended(rule, document, where, reason, rows))
    order = ["later", "earlier", "parallel"]
    yield from sorted(found, key=lambda each: order.index(each.where))


def _substance(spec: RuleSpec) -> dict[str, object]:
    parts: dict[str, object] = {key: getattr(spec, key) for key in _SUBSTANCE}
    for key in ("expr", "value", "require"):
        parts[key] = "".join((getattr(spec, key) or "").split())
    return {**(spec.rows or {}), **parts}
