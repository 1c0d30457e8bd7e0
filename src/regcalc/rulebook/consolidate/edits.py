"""Applies one entry of an amendment to a rule, a symbol, a procedure or a list of names."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypeVar

from regcalc.errors import RuleFileError
from regcalc.rulebook.model.definitions import heading, in_both, row_name
from regcalc.rulebook.schema import legacy_keys
from regcalc.rulebook.schema.fields import ListEdit, When
from regcalc.rulebook.schema.rule_files import (
    ChangeSpec,
    Procedure,
    ProcedureEdit,
    SymbolEdit,
    SymbolSpec,
)
from regcalc.rulebook.schema.rule_kinds import (
    KINDS,
    Calculating,
    Constant,
    Equation,
    RuleSpec,
    Table,
)
from regcalc.util.file_model import field_names, written_keys
from regcalc.util.wording import listing, suggest
from regcalc.util.yaml_file import point_at

_Value = TypeVar("_Value")


def require_among(name: str, known: Collection[str], noun: str) -> None:
    if name not in known:
        remedy = suggest(name, known) or f" There are {listing(known, most=20) or 'none'}."
        raise RuleFileError(point_at(name, f"there is no {noun} `{name}`.{remedy}"))


def inserted(
    items: Mapping[str, _Value], new: Mapping[str, _Value], before: str | None
) -> dict[str, _Value]:
    """Return `items` with `new` inserted before a key.

    Without `before`, an existing key keeps its position and a new one comes last.
    """
    others = [(key, value) for key, value in items.items() if key not in new]
    place = next((index for index, (key, _) in enumerate(others) if key == before), None)
    if place is None:
        return {**items, **new}
    return dict([*others[:place], *new.items(), *others[place:]])


def edited_list(names: Sequence[str], edit: Sequence[str] | ListEdit, noun: str) -> list[str]:
    if not isinstance(edit, ListEdit):
        return list(edit)
    for name in (*edit.remove, *filter(None, [edit.before])):
        require_among(name, names, noun)
    kept = dict.fromkeys(name for name in names if name not in edit.remove)
    return list(inserted(kept, dict.fromkeys(edit.add), edit.before))


def edited_symbol(spec: SymbolSpec | None, edit: SymbolEdit) -> SymbolSpec:
    keys = written_keys(edit)
    if "options" in keys:
        keys["options"] = edited_list(spec.options if spec else [], edit.options, "option")
        for option in keys["options"]:
            if not re.fullmatch(r"\w+", option):
                raise RuleFileError(point_at(option, "an option is made of letters, digits and _."))
    return spec.model_copy(update=keys) if spec else SymbolSpec.model_construct(**keys)


def edited_procedures(procedures: Sequence[Procedure], edit: ProcedureEdit) -> list[Procedure]:
    """Apply an edit to the procedure that has the same `when`.

    If none has, each procedure that overlaps the edit gets an edited copy for the tests they share.
    """
    if same := next((each for each in procedures if case_of(each) == case_of(edit)), None):
        return [_edited_procedure(each, edit) if each is same else each for each in procedures]
    edited = []
    for old in procedures:
        narrowed = old.model_copy(update={"when": in_both(old.when, edit.when)})
        if all(narrowed.when.values()):
            edited.append(_edited_procedure(narrowed, edit))
        if case_of(narrowed) != case_of(old):
            edited.append(old)
    if all(each.when for each in procedures):
        edited.append(_edited_procedure(Procedure.model_construct(when=edit.when), edit))
    return edited


def _edited_procedure(old: Procedure, edit: ProcedureEdit) -> Procedure:
    keys = {
        key: edited_list(getattr(old, key), value, f"entry under `{key}` called")
        if isinstance(value, ListEdit)
        else value
        for key, value in written_keys(edit).items()
        if key != "when"
    }
    return old.model_copy(update=keys)


def case_of(procedure: Procedure | ProcedureEdit) -> dict[str, list[str]]:
    return {choice: sorted(options) for choice, options in sorted(procedure.when.items())}


def edited_rule(spec: RuleSpec, change: ChangeSpec, name: str) -> RuleSpec:
    """Return a rule with the keys of a change applied."""
    edits = change.edits
    if isinstance(spec, Calculating):
        edits |= legacy_keys.translated(change, edits.get("sources", spec.sources))
    if edits.keys() & {"expr", "value", "defines"}:
        edits = {"published": None, **edits}
    if isinstance(spec, Equation | Constant) and (edits.get("expr") or edits.get("value")):
        edits = {spec.body: None, **edits}
    if "when" in edits:
        edits["when"] = _edited_when(spec, change)
    if change.rows is not None:
        edits["rows"] = _edited_rows(spec, change)
    return _rule_from_keys(spec, written_keys(spec) | edits, name)


def narrowed_requirement(spec: RuleSpec, when: When) -> RuleSpec:
    """Restrict a requirement to `when`.

    One that had no condition is still judged while the choice is open, with a notice that says so.
    """
    cases = in_both(spec.when, when)
    for choice in when:
        if not cases[choice]:
            message = f"this leaves no case in which {spec.id} applies. Include it elsewhere."
            raise RuleFileError(point_at(choice, message))
    keys: dict[str, Any] = {"when": cases}
    if isinstance(spec, Calculating) and not (spec.when or spec.assumes):
        taken = (f"{choice} is {listing(options, 'or')}" for choice, options in when.items())
        keys["assumes"] = f"Requirements are judged as if {listing(taken)}; set {listing(when)}."
    return spec.model_copy(update=keys)


def _rule_from_keys(spec: RuleSpec, keys: dict[str, Any], name: str) -> RuleSpec:
    """Build a rule of the kind that its keys call for, which an amendment may have changed."""
    bodies = [body for body in KINDS if keys.get(body) is not None]
    if len(bodies) != 1:
        message = f"{spec.id} is {'an' if spec.kind == 'equation' else 'a'} {spec.kind}"
        raise RuleFileError(point_at(name, f"{message}: amend its `{spec.body}`."))
    kind = KINDS[bodies[0]]
    if kind in (Equation, Constant) and not keys.get("defines"):
        raise RuleFileError(point_at(name, "name the symbol that this rule `defines`."))
    own = {field: value for field, value in keys.items() if field in kind.model_fields}
    ignored = [
        k for k, field in field_names(ChangeSpec).items() if keys.get(field) and field not in own
    ]
    if ignored and isinstance(spec, kind):
        own["idle"] = [*spec.idle, *ignored]
    return kind.model_construct(**own)


def _edited_when(spec: RuleSpec, change: ChangeSpec) -> dict[str, list[str]]:
    """Return the new `when`. It replaces the old one, unless it adds or removes options."""
    when = dict(spec.when) if any(isinstance(e, ListEdit) for e in change.when.values()) else {}
    for choice, edit in change.when.items():
        if isinstance(edit, ListEdit) and choice not in when:
            message = f"{spec.id} applies whatever {choice} is. List the options that it keeps."
            raise RuleFileError(point_at(choice, message))
        when[choice] = edited_list(when.get(choice, []), edit, f"option of {spec.id} called")
    return when


def _edited_rows(spec: RuleSpec, change: ChangeSpec) -> dict[str, list[str]]:
    """Return a table's rows after a change.

    A row replaces the one of the same name, and an empty row removes it. A change that gives new
    columns replaces all the rows.
    """
    is_merged = isinstance(spec, Table) and "columns" not in change.edits
    old = spec.filled_rows if isinstance(spec, Table) and is_merged else {}
    columns = spec.columns if isinstance(spec, Table) and is_merged else change.columns
    rows = {row_name(key): (key, cells) for key, cells in old.items()}
    changed = {}
    for key, cells in (change.rows or {}).items():
        if isinstance(cells, dict) or (is_merged and not cells):
            _require_row(key, old)
        if isinstance(cells, dict):
            key, row = rows[row_name(key)]
            cells = _with_cells(row, cells, columns)
        changed[row_name(key)] = key, cells or []
    if change.before:
        _require_row(change.before, old)
    merged = inserted(rows, changed, change.before and row_name(change.before))
    return {key: cells for key, cells in merged.values() if cells}


def _require_row(key: str, rows: Collection[str]) -> None:
    if row_name(key) not in map(row_name, rows):
        # No nearest name is offered: it is likely to be the row of another case.
        known = listing((f"`{row}`" for row in rows), most=20) or "none"
        raise RuleFileError(point_at(key, f"there is no row `{key}`. There are {known}."))


def _with_cells(row: list[str], cells: Mapping[str, str], columns: Sequence[str]) -> list[str]:
    symbols = [heading(column)[0] for column in columns]
    for symbol in cells:
        require_among(symbol, symbols, "column")
    return [cells.get(symbol, cell) for symbol, cell in zip(symbols, row, strict=False)]
