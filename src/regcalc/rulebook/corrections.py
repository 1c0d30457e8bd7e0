"""Which faults of a text are mended in another version, and the text with all of them mended."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from regcalc.rulebook import consolidation
from regcalc.rulebook.book import read_amendment
from regcalc.rulebook.documents import Document
from regcalc.rulebook.models import Amendment, Change, RuleSpec, SymbolSpec
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text

_SUBSTANCE = ("defines", "expr", "value", "require", "takes", "gives", "published", "refers_to")
_AS_PRINTED = {"published", "refers_to"}
CORRECTIONS = "corrections"


@dataclass(frozen=True)
class Mended:
    rule: Rule
    document: Document
    where: Literal["later", "earlier", "parallel"]
    reason: str | None
    rows: frozenset[str]  # of a table, the rows that were mended
    change: Change
    moves_numbers: bool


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
        moves = bool(touched - _AS_PRINTED)
        found.append(Mended(rule, document, where, reason, rows, correction.change, moves))
    order = ["later", "earlier", "parallel"]
    yield from sorted(found, key=lambda each: order.index(each.where))


def has_known_fault(text: Text, rules: Iterable[Rule]) -> bool:
    """Whether a correction elsewhere changes what one of these rules calculates."""
    return any(each.moves_numbers for rule in rules for each in mended_elsewhere(text, rule))


def corrected_document(text: Text) -> Document:
    """A draft that makes every correction that the text lacks, one correction's heirs too."""
    base, made = text.document, dict[tuple[str, str], Change]()
    symbols: dict[str, SymbolSpec] = {}
    while True:
        file = Amendment.model_construct(
            title=f"{base.file.title}, with all known corrections",
            changes=list(made.values()),
            symbols=symbols,
        )
        name = f"{base.id}+{CORRECTIONS}"
        document = Document(name, base.line, base, file, base.path, is_draft=True)
        so_far = consolidation.with_document(text, document, read_amendment)
        firsts = (next(mended_elsewhere(so_far, rule), None) for rule in so_far.rules.values())
        fresh = [m for m in firsts if m and (m.rule.id, m.document.id) not in made]
        if not fresh:
            return document
        for each in fresh:
            update = {"amend": [each.rule.id], "evidence": "inferred", "reason": each.reason}
            made[each.rule.id, each.document.id] = each.change.model_copy(update=update)
            taken = text.book.text(each.document).specs
            needed = "".join(map(str, each.change.edits.values()))
            symbols |= {n: s for n, s in taken.items() if n not in text.specs and n in needed}


@lru_cache(maxsize=32)
def corrected_text(text: Text) -> Text:
    return consolidation.with_document(text, corrected_document(text), read_amendment)


def _substance(spec: RuleSpec) -> dict[str, object]:
    parts: dict[str, object] = {key: getattr(spec, key) for key in _SUBSTANCE}
    for key in ("expr", "value", "require"):
        parts[key] = "".join((getattr(spec, key) or "").split())
    return {**(spec.rows or {}), **parts}
