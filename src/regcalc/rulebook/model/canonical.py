"""The canonical form of a rule or a version: expanded, ordered, and in the symbols' own units.

Everything that asks whether two versions are alike compares these forms. A key counts as behaviour
unless its field is marked as a `Remark`, so a new key is never ignored by accident.
"""

import datetime
import hashlib
import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Expr, Number
from regcalc.rulebook.model.definitions import Definition, case_of_row, row_name
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.schema.fields import Remark
from regcalc.rulebook.schema.rule_kinds import KINDS, Calculating, Guard, Table
from regcalc.util.file_model import FileModel

if TYPE_CHECKING:
    from regcalc.rulebook.model.version import ConsolidatedVersion

Cell = tuple[str, str]  # a symbol, and the table row that gives it (empty outside a table)
# The whole effect of these keys shows in a rule's expanded formulas.
_IN_FORMULAS = {*KINDS, "id", "defines", "for", "takes", "gives", "columns", "decimals"} - {"text"}

_EMPTY: tuple[object, ...] = (None, False, [], {})


@dataclass(frozen=True)
class Form:
    """A canonical form, as plain data.

    `settings` and `formulas` affect results; `remarks` do not.
    """

    settings: Mapping[str, Any]
    remarks: Mapping[str, Any]
    formulas: Mapping[Cell, str]


def form_of(model: FileModel, without: Collection[str] = ()) -> Form:
    """Return a model's form. Empty keys are left out, so that different kinds can be compared."""
    settings: dict[str, Any] = {}
    remarks: dict[str, Any] = {}
    for name, field in type(model).model_fields.items():
        key, written = field.alias or name, getattr(model, name)
        if written in _EMPTY or key in without:
            continue
        if (value := _plain_data(written)) not in _EMPTY:
            value = _sorted_when(value) if key == "when" else value
            (remarks if Remark in field.metadata else settings)[key] = value
    return Form(settings, remarks, {})


def symbol_form(symbol: SymbolInfo) -> Form:
    return form_of(symbol.filled_spec)


def rule_form(version: "ConsolidatedVersion", rule: Rule) -> Form:
    """Return the canonical form of a rule as it stands in a version."""
    spec, definitions = rule.spec, version.definitions_of[rule.id]
    written = form_of(spec, _IN_FORMULAS)
    settings, remarks = {"kind": spec.kind, **written.settings}, dict(written.remarks)
    if rule.nature == "law":  # whether or not it says so
        settings.pop("nature", None)
    if isinstance(spec, Calculating) and spec.guards:
        settings["guards"] = [_guard(guard) for guard in spec.guards]
        remarks["messages of guards"] = [guard.message for guard in spec.guards]
        if any(guard.nature for guard in spec.guards):
            remarks["natures of guards"] = [guard.nature or rule.nature for guard in spec.guards]
    if isinstance(spec, Calculating) and (fallback := spec.fallback):
        settings["fallback"] = {
            key: _canonical_text(parse(getattr(fallback, key))) for key in ("where", "value")
        }
        remarks["message of the fallback"] = fallback.message
        if fallback.nature:
            remarks["nature of the fallback"] = fallback.nature
    if isinstance(spec, Table) and spec.by:  # a row of empty cells has no formula, yet it counts
        settings["cases"] = [_sorted_when(case_of_row(spec, key)) for key in spec.filled_rows]
    formulas = {cell_of(each): _canonical_text(each.formula) for each in definitions}
    return Form(settings, remarks, formulas)


def cell_of(definition: Definition) -> Cell:
    return definition.defines, row_name(definition.row or "")


def _guard(guard: Guard) -> dict[str, Any]:
    return {**form_of(guard).settings, "check": _canonical_text(parse(guard.check))}


@lru_cache(maxsize=8192)  # most formulas are the same in every version
def _canonical_text(formula: Expr) -> str:
    """Return a formula as text, in which equal numbers are always spelt alike."""

    def by_value(part: Expr) -> Expr:
        return tree.literal(part.value) if isinstance(part, Number) else part

    return plain(tree.rewrite(tree.bare(formula), by_value))


def _sorted_when(when: Mapping[str, list[str]]) -> dict[str, list[str]]:
    return {choice: sorted(when[choice]) for choice in sorted(when)}


def _plain_data(value: Any) -> Any:
    """Convert a field's value to plain data, with its mappings sorted by key."""
    if isinstance(value, str | None):
        return value
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, FileModel):
        form = form_of(value)
        return {**form.settings, **form.remarks}
    if isinstance(value, Mapping):
        return {key: _plain_data(value[key]) for key in sorted(value)}
    return [*map(_plain_data, value)] if isinstance(value, list | tuple) else value


def fingerprint(version: "ConsolidatedVersion") -> str:
    """Return the SHA-256 of a version's rules, symbols, procedures and sets."""

    def listed(form: Form) -> list[object]:
        return [form.settings, form.remarks, list(form.formulas.items())]

    def rule_content(rule: Rule) -> list[object]:
        made_of = [version.definitions_of[rule.id]]  # versions share it, if they share the rule
        return version.shared("form", made_of, lambda: listed(rule_form(version, rule)))

    def symbols_content() -> list[object]:
        return [(name, listed(symbol_form(symbol))) for name, symbol in version.symbols.items()]

    content = [
        [(r.id, rule_content(r), r.evidence, r.cite) for r in version.rules.values()],
        version.shared("symbol forms", [version.symbols], symbols_content),
        [_plain_data(procedure) for procedure in version.procedures],
        [(name, list(members.items())) for name, members in version.sets.items()],
    ]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()
