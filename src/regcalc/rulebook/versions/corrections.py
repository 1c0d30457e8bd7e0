"""Which faults of a text are mended in another version, and the text with all of them mended."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Literal

from msgspec import Struct

from regcalc.rulebook.consolidate import consolidation
from regcalc.rulebook.loading.book import Correction, Rulebook, read_amendment
from regcalc.rulebook.model import canonical
from regcalc.rulebook.model.definitions import row_name
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import Text
from regcalc.rulebook.schema.rule_files import Amendment, Change, SymbolEdit
from regcalc.rulebook.versions.documents import Document
from regcalc.util.file_model import with_keys, written_keys

_AS_PRINTED = {"published", "refers_to"}  # remarks in which the text itself can be at fault
CORRECTIONS = "corrections"


class Mended(Struct, frozen=True):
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
    book, rule_id = text.book, rule.id
    for index, correction in enumerate(book.corrections):
        if correction.rule_id != rule_id:
            continue
        document = correction.document
        touched = book.faults.get((text.document, index))
        if not (touched := _unmended(text, rule, correction) if touched is None else touched):
            continue
        after = book.text(document).rules[rule.id]
        where: Literal["later", "earlier", "parallel"] = "parallel"
        if document in text.document.ancestry:
            where = "earlier"
        elif document.line is text.document.line:
            where = "later"
        names = {key[1] for key in touched if isinstance(key, tuple)}
        rows = frozenset(key for key in correction.change.rows or () if row_name(key) in names)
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
    symbols: dict[str, SymbolEdit] = {}
    while True:
        file = Amendment(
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
            made[each.rule.id, each.document.id] = with_keys(each.change, update)
            taken = text.book.text(each.document).specs
            needed = "".join(map(str, each.change.edits.values()))
            symbols |= {
                name: SymbolEdit(**written_keys(spec))
                for name, spec in taken.items()
                if name not in text.specs and name in needed
            }


@lru_cache(maxsize=32)
def corrected_text(text: Text) -> Text:
    return consolidation.with_document(text, corrected_document(text), read_amendment)


def find_all_faults(book: Rulebook) -> None:
    """Once, for a snapshot, so that no calculation need expand another version."""
    faults = {}
    for text in map(book.text, book.documents.values()):
        for index, correction in enumerate(book.corrections):
            if rule := text.rules.get(correction.rule_id):
                faults[text.document, index] = _unmended(text, rule, correction)
    book.faults = faults


def _unmended(text: Text, rule: Rule, correction: Correction) -> set[str | canonical.Cell]:
    """What the correction changed, if the rule has all of that as it was before."""
    document, written = correction.document, correction.change.edits
    assert document.parent is not None
    if all(getattr(rule.spec, key, None) == value for key, value in written.items()):
        return set()  # the usual case, which spares expanding other versions
    sides = text.book.text(document.parent), text.book.text(document)
    if not all(rule.id in side.rules for side in sides):
        return set()
    own, before, mended = (_substance(side, side.rules[rule.id]) for side in (text, *sides))
    touched = {
        key
        for key in before | mended
        if before.get(key) != mended.get(key)
        and (isinstance(key, str) or key[0] in text.symbols)  # a set may have other members here
    }
    return touched if all(own.get(key) == before.get(key) for key in touched) else set()


def _substance(text: Text, rule: Rule) -> dict[str | canonical.Cell, object]:
    form = canonical.rule_form(text, rule)
    parts: dict[str | canonical.Cell, object] = {key: form.remarks.get(key) for key in _AS_PRINTED}
    parts.update((key, value) for key, value in form.settings.items() if key != "cases")
    parts.update(form.formulas.items())
    return parts
