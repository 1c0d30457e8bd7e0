"""Applying base texts and amendments, each giving a new Text."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from regcalc.errors import RuleFileError, SelectorError
from regcalc.rulebook import format1
from regcalc.rulebook.documents import Document
from regcalc.rulebook.models import (
    KINDS,
    Amendment,
    BaseText,
    Change,
    Content,
    Evidence,
    Place,
    RuleSpec,
)
from regcalc.rulebook.rules import Revision, Rule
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
    rules = dict(text.rules)
    for spec in base.rules:
        if spec.evidence is None:
            raise RuleFileError(point_at(spec.id, "give this rule an `evidence` grade."))
        rules[spec.id] = _new_rule(text, rules, spec, spec.evidence, base.printed_in)
    text = replace(text, rules=rules)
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
    rules = text.rules
    if document.line is not text.document.line:
        rules = {key: replace(rule, line=document.line) for key, rule in rules.items()}
    return replace(text, document=document, rules=rules)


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
    rules = text.rules
    if content.numbering:
        rules = {
            key: replace(rule, place=content.numbering[key]) if key in content.numbering else rule
            for key, rule in rules.items()
        }
    return replace(
        text,
        rules=rules,
        sets={**text.sets, **content.sets},
        specs={**text.specs, **content.symbols},
        numbering={**text.numbering, **content.numbering},
    )


def _new_rule(
    text: Text, rules: dict[str, Rule], spec: RuleSpec, grade: Evidence, graded_in: str | None
) -> Rule:
    if spec.id in rules:
        raise RuleFileError(point_at(spec.id, "this id is taken. Choose another, or `amend` it."))
    spec = spec.model_copy(update=format1.translated(spec, spec.sources))
    return Rule(spec, text.document.line, grade, graded_in, text.numbering.get(spec.id, _NOWHERE))


def _with_change(text: Text, change: Change, document: Document | None) -> Text:
    def history(action: str) -> tuple[Revision, ...]:
        if document is None:
            return ()
        reason = change.reason or document.file.reason
        return (Revision(document, action, reason),)

    rules, removed, line = dict(text.rules), dict(text.removed), text.document.line.id
    if change.add:
        grade = change.evidence or change.add.evidence or "draft"
        rule = _new_rule(text, rules, change.add, grade, line)
        order = list(rules.values())
        position = order.index(_target(text, change.before)) if change.before else len(order)
        order.insert(position, replace(rule, revisions=history("added")))
        rules = {each.id: each for each in order}
    for name in change.remove:
        rule = _target(text, name)
        rules.pop(rule.id, None)
        defined = tuple(text.defined_by(rule))
        for revision in history("removed"):
            removed[rule.id] = replace(revision, defined=defined)
    for name in (*change.amend, *change.restate):
        rule = _target(text, name)
        action = "restated" if change.restate else "amended" if change.edits else "regraded"
        rule = replace(rule, revisions=rule.revisions + history(action))
        if change.evidence:
            rule = replace(rule, grade=change.evidence, graded_in=line)
        rules[rule.id] = replace(rule, spec=_edited(rule.spec, change, name))
    return replace(text, rules=rules, removed=removed)


def _target(text: Text, name: str) -> Rule:
    try:
        return text.find_one(name)
    except SelectorError as error:
        parent = text.document.parent
        message = str(error).replace(text.id, parent.id) if parent else str(error)
        raise RuleFileError(point_at(name, message)) from None


def _edited(spec: RuleSpec, change: Change, name: str) -> RuleSpec:
    edits = change.edits
    edits |= format1.translated(change, edits.get("sources", spec.sources))
    bodies = edits.keys() & KINDS.keys()
    if bodies & {"expr", "value"} or "defines" in edits:
        edits = {"published": None, **edits}
    if spec.kind in ("equation", "constant") and bodies in ({"expr"}, {"value"}):
        edits = {"expr": None, "value": None, **edits}
    if "rows" in edits and "columns" not in edits and spec.rows and change.rows:
        edits["rows"] = _merged_rows(spec.rows, change.rows)
    edited = spec.model_copy(update=edits)
    if sum(getattr(edited, key) is not None for key in KINDS) != 1:
        body = next(key for key, kind in KINDS.items() if kind == spec.kind)
        raise RuleFileError(point_at(name, f"{spec.id} is a {spec.kind}: amend its `{body}`."))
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
