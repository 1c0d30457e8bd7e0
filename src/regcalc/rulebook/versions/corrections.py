"""Finds the faults of a version that another version fixes, and applies those fixes."""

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
from regcalc.rulebook.versions.documents import CORRECTIONS, Document
from regcalc.util.file_model import written_keys

_AS_PRINTED = {"published", "refers_to"}  # remarks that can record a misprint


@dataclass(frozen=True)
class KnownCorrection:
    """A fix, made by another document, for a fault that a rule has in this version.

    `where` says whether that document is later in the series, an ancestor, or in another series.
    """

    rule: Rule
    document: Document
    where: Literal["later", "earlier", "parallel"]
    reason: str | None
    rows: frozenset[str]  # the rows that were fixed, if the rule is a table
    change: ChangeSpec
    moves_numbers: bool


def corrections_for(version: ConsolidatedVersion, rule: Rule) -> Iterator[KnownCorrection]:
    """Yield the corrections that a rule lacks: later ones, then earlier, then other series'."""
    found = []
    book, rule_id = version.book, rule.id
    for index, correction in enumerate(book.corrections):
        if correction.rule_id != rule_id:
            continue
        document = correction.document
        touched = book.faults.get((version.document, index))
        if touched is None:
            touched = _uncorrected_parts(version, rule, correction)
        if not touched:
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
        found.append(
            KnownCorrection(
                rule=rule,
                document=document,
                where=where,
                reason=reason,
                rows=rows,
                change=correction.change,
                moves_numbers=bool(touched - _AS_PRINTED),
            )
        )
    order = ["later", "earlier", "parallel"]
    yield from sorted(found, key=lambda each: order.index(each.where))


def has_known_fault(version: ConsolidatedVersion, rules: Iterable[Rule]) -> bool:
    """Return whether a correction elsewhere changes what one of these rules calculates."""
    corrected = {each.rule_id for each in version.book.corrections}
    suspects = (rule for rule in rules if rule.id in corrected)
    return any(each.moves_numbers for rule in suspects for each in corrections_for(version, rule))


def corrected_document(version: ConsolidatedVersion) -> Document:
    """Return a draft that makes every correction that the version lacks.

    One correction can make another applicable, so the search repeats until it finds no more.
    """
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
        fresh = [fix for fix in firsts if fix and (fix.rule.id, fix.document.id) not in made]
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
    """Return the version with all known corrections applied."""
    return consolidation.with_document(
        version, corrected_document(version), version.book.files.amendment
    )


def find_all_faults(book: Rulebook) -> None:
    """Record every version's faults for the start-up cache, so that no calculation must search."""
    faults = {}
    for version in map(book.version, book.documents.values()):
        for index, correction in enumerate(book.corrections):
            if rule := version.rules.get(correction.rule_id):
                faults[version.document, index] = _uncorrected_parts(version, rule, correction)
    book.faults = faults


def _uncorrected_parts(
    version: ConsolidatedVersion, rule: Rule, correction: Correction
) -> set[str | canonical.Cell]:
    """Return the parts that a correction changed, if the rule still has them all uncorrected."""
    document, written = correction.document, correction.change.edits
    assert document.parent is not None
    if all(getattr(rule.spec, key, None) == value for key, value in written.items()):
        return set()  # the usual case, which spares expanding other versions
    sides = version.book.version(document.parent), version.book.version(document)
    if not all(rule.id in side.rules for side in sides):
        return set()
    own, before, after = (
        _correctable_parts(side, side.rules[rule.id]) for side in (version, *sides)
    )
    touched = {
        key
        for key in before | after
        if before.get(key) != after.get(key)
        and (isinstance(key, str) or key[0] in version.symbols)  # a set may have other members here
    }
    return touched if all(own.get(key) == before.get(key) for key in touched) else set()


def _correctable_parts(
    version: ConsolidatedVersion, rule: Rule
) -> dict[str | canonical.Cell, object]:
    """Return the parts of a rule that a correction can change, in canonical form."""
    form = canonical.rule_form(version, rule)
    parts: dict[str | canonical.Cell, object] = {key: form.remarks.get(key) for key in _AS_PRINTED}
    parts.update((key, value) for key, value in form.settings.items() if key != "cases")
    parts.update(form.formulas.items())
    return parts
