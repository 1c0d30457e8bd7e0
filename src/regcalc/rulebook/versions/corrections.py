"""Which faults of a text are mended in another version, and the text with all of them mended."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from regcalc.rulebook.consolidate import consolidation
from regcalc.rulebook.loading.book import Correction, Rulebook
from regcalc.rulebook.model import canonical
from regcalc.rulebook.model.definitions import row_name
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_files import Amendment, ChangeSpec, SymbolEdit
from regcalc.rulebook.versions.documents import Document
from regcalc.util.file_model import written_keys

_AS_PRINTED = {"published", "refers_to"}  # remarks in which the text itself can be at fault
CORRECTIONS = "corrections"


@dataclass(frozen=True)
class KnownCorrection:
    rule: Rule
    document: Document
    where: Literal["later", "earlier", "parallel"]
    reason: str | None
    rows: frozenset[str]  # of a table, the rows that were mended
    change: ChangeSpec
    moves_numbers: bool


def corrections_for(version: ConsolidatedVersion, rule: Rule) -> Iterator[KnownCorrection]:
    """The corrections whose fault this rule has: this line's first, and later before earlier."""
    found = []
    book, rule_id = version.book, rule.id
    for index, correction in enumerate(book.corrections):
        if correction.rule_id != rule_id:
            continue
        document = correction.document
        touched = book.faults.get((version.document, index))
        if not (
            touched := _uncorrected_parts(version, rule, correction) if touched is None else touched
        ):
            continue
        after = book.version(document).rules[rule.id]
        where: Literal["later", "earlier", "parallel"] = "parallel"
        if document in version.document.ancestry:
            where = "earlier"
        elif document.series is version.document.series:
            where = "later"
        names = {key[1] for key in touched if isinstance(key, tuple)}
        rows = frozenset(key for key in correction.change.rows or () if row_name(key) in names)
        reason = after.amended_by.reason if after.amended_by else None
        moves = bool(touched - _AS_PRINTED)
        found.append(KnownCorrection(rule, document, where, reason, rows, correction.change, moves))
    order = ["later", "earlier", "parallel"]
    yield from sorted(found, key=lambda each: order.index(each.where))


def has_known_fault(version: ConsolidatedVersion, rules: Iterable[Rule]) -> bool:
    """Whether a correction elsewhere changes what one of these rules calculates."""
    return any(each.moves_numbers for rule in rules for each in corrections_for(version, rule))


def corrected_document(version: ConsolidatedVersion) -> Document:
    """A draft that makes every correction that the text lacks, one correction's heirs too."""
    base, made = version.document, dict[tuple[str, str], ChangeSpec]()
    symbols: dict[str, SymbolEdit] = {}
    while True:
        file = Amendment.model_construct(
            title=f"{base.file.title}, with all known corrections",
            changes=list(made.values()),
            symbols=symbols,
        )
        name = f"{base.id}+{CORRECTIONS}"
        document = Document(name, base.series, base, file, base.path, is_draft=True)
        so_far = consolidation.with_document(version, document, version.book.files.amendment)
        firsts = (next(corrections_for(so_far, rule), None) for rule in so_far.rules.values())
        fresh = [m for m in firsts if m and (m.rule.id, m.document.id) not in made]
        if not fresh:
            return document
        for each in fresh:
            update = {"amend": [each.rule.id], "evidence": "inferred", "reason": each.reason}
            made[each.rule.id, each.document.id] = each.change.model_copy(update=update)
            taken = version.book.version(each.document).specs
            needed = "".join(map(str, each.change.edits.values()))
            symbols |= {
                name: SymbolEdit.model_construct(**written_keys(spec))
                for name, spec in taken.items()
                if name not in version.specs and name in needed
            }


@cached_by_law(32)
def corrected_version(version: ConsolidatedVersion) -> ConsolidatedVersion:
    return consolidation.with_document(
        version, corrected_document(version), version.book.files.amendment
    )


def find_all_faults(book: Rulebook) -> None:
    """Once, for a snapshot, so that no calculation need expand another version."""
    faults = {}
    for version in map(book.version, book.documents.values()):
        for index, correction in enumerate(book.corrections):
            if rule := version.rules.get(correction.rule_id):
                faults[version.document, index] = _uncorrected_parts(version, rule, correction)
    book.faults = faults


def _uncorrected_parts(
    version: ConsolidatedVersion, rule: Rule, correction: Correction
) -> set[str | canonical.Cell]:
    """What the correction changed, if the rule has all of that as it was before."""
    document, written = correction.document, correction.change.edits
    assert document.parent is not None
    if all(getattr(rule.spec, key, None) == value for key, value in written.items()):
        return set()  # the usual case, which spares expanding other versions
    sides = version.book.version(document.parent), version.book.version(document)
    if not all(rule.id in side.rules for side in sides):
        return set()
    own, before, mended = (_substance(side, side.rules[rule.id]) for side in (version, *sides))
    touched = {
        key
        for key in before | mended
        if before.get(key) != mended.get(key)
        and (isinstance(key, str) or key[0] in version.symbols)  # a set may have other members here
    }
    return touched if all(own.get(key) == before.get(key) for key in touched) else set()


def _substance(version: ConsolidatedVersion, rule: Rule) -> dict[str | canonical.Cell, object]:
    form = canonical.rule_form(version, rule)
    parts: dict[str | canonical.Cell, object] = {key: form.remarks.get(key) for key in _AS_PRINTED}
    parts.update((key, value) for key, value in form.settings.items() if key != "cases")
    parts.update(form.formulas.items())
    return parts
