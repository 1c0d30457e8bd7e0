"""Renaming a symbol, a rule or a set throughout one version."""

import re
from dataclasses import replace
from typing import Any

from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Procedure
from regcalc.util.file_model import FileModel, written_keys

# Text under these keys is never a name, though it may be spelt like one.
_NOT_NAMES = {
    "unit",
    "additive_unit",
    "gives",
    "options",
    "default",
    "typical",
    "printed_as",
    "also_printed",
    "heading",
    "label",
    "title",
}
# Under these, the keys are names and the values are options, units or numbers.
_KEYED_BY_NAME = {"when", "unless", "additive_when", "takes", "given", "follows"}


def renamed(version: ConsolidatedVersion, old: str, new: str) -> ConsolidatedVersion:
    """Return the version with a new name in place of an old one.

    A name that stands alone is replaced here. One inside a formula, or one that a template makes,
    is replaced when the rule is expanded, by the rule's `renamed`.
    """

    def swapped(value: Any, key: str = "") -> Any:
        if key in _NOT_NAMES:
            return value
        if isinstance(value, FileModel):
            keys = written_keys(value)
            return value.model_copy(update={k: swapped(each, k) for k, each in keys.items()})
        if isinstance(value, dict):
            keeps_values = key in _KEYED_BY_NAME
            return {swapped(k): v if keeps_values else swapped(v) for k, v in value.items()}
        if isinstance(value, list | tuple):
            return type(value)(map(swapped, value))
        return new if isinstance(value, str) and value == old else value

    symbol = version.symbols.get(old)
    made_by_template = {(symbol.template, old): new} if symbol and symbol.template != old else {}
    rules = [
        replace(rule, spec=swapped(rule.spec), renamed={**rule.renamed, old: new})
        for rule in version.rules.values()
    ]
    return replace(
        version,
        rules={rule.id: rule for rule in rules},
        specs=swapped(dict(version.specs)),
        numbering={swapped(key): citation for key, citation in version.numbering.items()},
        procedures=tuple(swapped(_written_out(version, each, old)) for each in version.procedures),
        plots=swapped(version.plots),
        certificates=swapped(version.certificates),
        alignment=swapped(version.alignment),
        renamed={**version.renamed, **made_by_template},
    )


def with_set_renamed(version: ConsolidatedVersion, old: str, new: str) -> ConsolidatedVersion:
    """Return the version with a new name for a set, in every placeholder and `for` that uses it."""
    placeholder = re.compile(rf"\{{{re.escape(old)}(?=[.}}])")

    def name(written: Any) -> Any:
        return new if written == old else written

    def swapped(value: Any, key: str = "") -> Any:
        if key == "each":
            return {name(each): name(members) for each, members in value.items()}
        if key == "source" and value == old:
            return new
        if isinstance(value, FileModel):
            keys = written_keys(value)
            return value.model_copy(update={k: swapped(each, k) for k, each in keys.items()})
        if isinstance(value, dict):
            return {swapped(k): swapped(each) for k, each in value.items()}
        if isinstance(value, list | tuple):
            return type(value)(map(swapped, value))
        is_template = isinstance(value, str) and placeholder.search(value)
        return placeholder.sub("{" + new, value) if is_template else value

    return replace(
        version,
        rules={key: replace(rule, spec=swapped(rule.spec)) for key, rule in version.rules.items()},
        set_history={name(key): swapped(edits) for key, edits in version.set_history.items()},
        specs=swapped(dict(version.specs)),
        procedures=swapped(version.procedures),
        plots=swapped(version.plots),
        alignment=swapped(version.alignment),
    )


def _written_out(version: ConsolidatedVersion, procedure: Procedure, name: str) -> Procedure:
    """Replace each template among a procedure's results by its members, if it makes this name."""
    update = {}
    for key in ("results", "run_results"):
        members = version.expand_names(getattr(procedure, key))
        if name in members:
            update[key] = members
    return procedure.model_copy(update=update)
