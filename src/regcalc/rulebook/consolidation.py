"""Applying base texts and amendments, each giving a new Text."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from regcalc.errors import RuleFileError, SelectorError
from regcalc.rulebook.entries import Document, Entry, Revision
from regcalc.rulebook.models import (
    KINDS,
    Amendment,
    BaseText,
    Change,
    Content,
    Evidence,
    Item,
    Place,
)
from regcalc.rulebook.text import Text
from regcalc.yamlfile import point_at

ReadAmendment = Callable[[Path], Amendment]
_NOWHERE = Place.model_construct()
_GRADE_BY_HOLDING: dict[str | None, Evidence] = {"yes": "printed", None: "draft"}


def with_base(text: Text, base: BaseText, path: Path, read: ReadAmendment) -> Text:
    """A base text's own changes say how its line stood at the start, so they leave no history."""
    text = replace(
        _with_content(text, base),
        procedures=(*base.procedures, *text.procedures),
        plots=(*text.plots, *base.plots),
        excluded={**text.excluded, **base.not_encoded},
    )
    entries = dict(text.entries)
    for item in base.rules:
        if item.evidence is None:
            raise RuleFileError(point_at(item.id, "give this rule an `evidence` grade."))
        entries[item.id] = _new_entry(text, entries, item, item.evidence, base.printed_in)
    text = replace(text, entries=entries)
    for change in flattened(base.changes, path, read):
        text = _with_change(text, change, None)
    return text


def with_document(text: Text, document: Document, read: ReadAmendment) -> Text:
    text = _with_content(on_line_of(text, document), document.file)
    grade = _GRADE_BY_HOLDING.get(document.file.held, "inferred")
    for change in flattened(document.file.changes, document.path, read):
        own = change.evidence or (change.add.evidence if change.add else None)
        text = _with_change(text, change.model_copy(update={"evidence": own or grade}), document)
    return text


def on_line_of(text: Text, document: Document) -> Text:
    entries = text.entries
    if document.line is not text.document.line:
        entries = {key: replace(entry, line=document.line) for key, entry in entries.items()}
    return replace(text, document=document, entries=entries)


def flattened(
    changes: list[Change], path: Path, read: ReadAmendment, within: tuple[Path, ...] = ()
) -> Iterator[Change]:
    """The changes, with those of included files in their place."""
    for change in changes:
        if not change.include:
            yield change
            continue
        included = (path.parent / change.include).resolve()
        if included in within or not included.is_file():
            fault = "includes itself" if included in within else "does not exist"
            raise RuleFileError(point_at(change.include, f"this file {fault}. Check the path."))
        shared = read(included)
        inner = list(flattened(shared.changes, included, read, (*within, included)))
        for name in change.without:
            if not any(name in targets(each) for each in inner):
                raise RuleFileError(point_at(name, f"{included.name} does not change `{name}`."))
        for each in inner:
            if not set(targets(each)) & set(change.without):
                update = {
                    "evidence": change.evidence or each.evidence,
                    "reason": each.reason or shared.reason,
                }
                yield each.model_copy(update=update)


def targets(change: Change) -> list[str]:
    return [change.add.id] if change.add else [*change.amend, *change.restate, *change.remove]


def _with_content(text: Text, content: Content) -> Text:
    for name, spec in content.symbols.items():
        if name in text.specs and spec.unit != text.specs[name].unit:
            message = f"{name} is in {text.specs[name].unit} in every version."
            raise RuleFileError(point_at(name, f"{message} A rule `takes` or `gives` other units."))
    entries = text.entries
    if content.numbering:
        entries = {
            key: replace(entry, place=content.numbering[key]) if key in content.numbering else entry
            for key, entry in entries.items()
        }
    return replace(
        text,
        entries=entries,
        sets={**text.sets, **content.sets},
        specs={**text.specs, **content.symbols},
        numbering={**text.numbering, **content.numbering},
    )


def _new_entry(
    text: Text, entries: dict[str, Entry], item: Item, grade: Evidence, graded_in: str | None
) -> Entry:
    if item.id in entries:
        raise RuleFileError(point_at(item.id, "this id is taken. Choose another, or `amend` it."))
    return Entry(item, text.document.line, grade, graded_in, text.numbering.get(item.id, _NOWHERE))


def _with_change(text: Text, change: Change, document: Document | None) -> Text:
    def history(action: str) -> tuple[Revision, ...]:
        if document is None:
            return ()
        reason = change.reason or document.file.reason
        return (Revision(document, action, reason),)

    entries, removed, line = dict(text.entries), dict(text.removed), text.document.line.id
    if change.add:
        grade = change.evidence or change.add.evidence or "draft"
        entry = _new_entry(text, entries, change.add, grade, line)
        order = list(entries.values())
        position = order.index(_target(text, change.before)) if change.before else len(order)
        order.insert(position, replace(entry, revisions=history("added")))
        entries = {each.id: each for each in order}
    for name in change.remove:
        entry = _target(text, name)
        entries.pop(entry.id, None)
        defined = tuple(text.defined_by(entry))
        for revision in history("removed"):
            removed[entry.id] = replace(revision, defined=defined)
    for name in (*change.amend, *change.restate):
        entry = _target(text, name)
        action = "restated" if change.restate else "amended" if change.edits else "regraded"
        entry = replace(entry, revisions=entry.revisions + history(action))
        if change.evidence:
            entry = replace(entry, grade=change.evidence, graded_in=line)
        entries[entry.id] = replace(entry, item=_edited(entry.item, change, name))
    return replace(text, entries=entries, removed=removed)


def _target(text: Text, name: str) -> Entry:
    try:
        return text.find_one(name)
    except SelectorError as error:
        parent = text.document.parent
        message = str(error).replace(text.id, parent.id) if parent else str(error)
        raise RuleFileError(point_at(name, message)) from None


def _edited(item: Item, change: Change, name: str) -> Item:
    edits = change.edits
    bodies = edits.keys() & KINDS.keys()
    if bodies & {"expr", "value"} or "defines" in edits:
        edits = {"published": None, **edits}
    if item.kind in ("equation", "constant") and bodies in ({"expr"}, {"value"}):
        edits = {"expr": None, "value": None, **edits}
    if "rows" in edits and "columns" not in edits and item.rows and change.rows:
        edits["rows"] = _merged_rows(item.rows, change.rows)
    edited = item.model_copy(update=edits)
    if sum(getattr(edited, key) is not None for key in KINDS) != 1:
        body = next(key for key, kind in KINDS.items() if kind == item.kind)
        raise RuleFileError(point_at(name, f"{item.id} is a {item.kind}: amend its `{body}`."))
    return edited


def _merged_rows(
    rows: dict[str, list[str] | None], changed: dict[str, list[str] | None]
) -> dict[str, list[str] | None]:
    """A row replaces the one of the same name; an empty one removes it."""
    merged = {"".join(key.split()): (key, cells) for key, cells in rows.items()}
    for key, cells in changed.items():
        if cells is None and "".join(key.split()) not in merged:
            raise RuleFileError(point_at(key, "there is no such row to remove."))
        merged["".join(key.split())] = key, cells
    return {key: cells for key, cells in merged.values() if cells is not None}
