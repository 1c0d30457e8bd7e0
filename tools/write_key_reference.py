"""Write docs/reference/keys.md from the descriptions in the models of the files.

Run `python tools/write_key_reference.py` after changing a model. A test fails until you do.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from regcalc.inputs import description
from regcalc.rulebook.schema import (
    certificates,
    citation,
    fields,
    limits_layout,
    readings,
    rule_files,
    rule_kinds,
)
from regcalc.rulebook.schema.legacy_keys import Format1Keys
from regcalc.util.file_model import FileModel
from regcalc.util.wording import listing

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference" / "keys.md"
OLDER_KEYS = Format1Keys.model_fields.keys()
OPENING = """\
# Keys of the files

This page lists every key of every file that regcalc reads. `python tools/write_key_reference.py`
generates it from the models in the source, so do not edit it. For the ideas behind the keys, read
[Concepts](../guide/concepts.md), [Test descriptions](../guide/tests.md) and
[Rule files](../authoring/rules.md).

Where a key takes a list of names, one name may stand alone. A `when` maps each choice to one option
or to a list of them, as in `{cycle: [WHTC, WHSC]}`.
"""
# A section leaves out the keys that its model inherits from another that has a section.
SECTIONS: dict[type[FileModel], str] = {
    description.Description: "Test description",
    description.FileLayout: "File settings",
    description.SourceSpec: "Source",
    description.Channel: "Channel",
    description.ChannelMap: "Channel map",
    rule_files.Content: "Any rule file",
    rule_files.Amendment: "Amendment or draft",
    rule_files.BaseText: "Base text",
    rule_files.Series: "Series",
    rule_files.Stage: "Character",
    rule_files.Exclusion: "Topic not encoded",
    citation.Citation: "Numbering",
    rule_files.SymbolSpec: "Symbol",
    rule_files.SymbolEdit: "Edit to a symbol",
    readings.Reading: "Reading of the text",
    rule_kinds.CommonKeys: "Any rule",
    rule_kinds.CalculatingKeys: "Any rule that calculates",
    rule_kinds.FormulaKeys: "Any formula",
    rule_kinds.Equation: "Equation",
    rule_kinds.Constant: "Constant",
    rule_kinds.Table: "Table",
    rule_kinds.Requirement: "Requirement",
    rule_kinds.Provision: "Provision",
    rule_kinds.Guard: "Guard",
    rule_kinds.Fallback: "Fallback",
    rule_kinds.Published: "Misprint",
    rule_kinds.Example: "Example",
    rule_kinds.Physics: "Physics",
    rule_kinds.RuleTests: "Tests of a rule",
    rule_files.Safeguard: "Safeguard",
    rule_files.ChangeSpec: "Change",
    fields.ListEdit: "Edit to a list",
    fields.SetEdit: "Edit to a set",
    rule_files.Procedure: "Procedure",
    rule_files.ProcedureEdit: "Edit to a procedure",
    rule_files.ChannelGroup: "Group of channels",
    rule_files.AlignmentSpec: "Alignment",
    rule_files.Trace: "Trace",
    rule_files.Plot: "Plot",
    certificates.Certificate: "Table of results",
    certificates.CertificateColumn: "Column of results",
    certificates.CertificateRow: "Row of results",
    limits_layout.LimitsLayout: "Layout of the limits",
    limits_layout.LimitsColumn: "Column of limits",
    limits_layout.LimitsSentence: "Words about limits",
}
# An edit has the keys of what it edits, so it lists only those that mean something else.
EDITED: dict[type[FileModel], list[type[FileModel]]] = {
    rule_files.SymbolEdit: [rule_files.SymbolSpec],
    rule_files.ProcedureEdit: [rule_files.Procedure],
    rule_files.ChangeSpec: list(rule_kinds.KINDS.values()),
}


def link(model: type[FileModel]) -> str:
    return f"[{SECTIONS[model]}](#{SECTIONS[model].lower().replace(' ', '-')})"


def parts_of(annotation: Any) -> Iterator[str]:
    """Yield the fixed words that a key may hold, and a link for each model within it."""
    if get_origin(annotation) is Literal:
        yield from (f"`{word}`" for word in get_args(annotation))
    elif isinstance(annotation, type) and annotation in SECTIONS:
        yield link(annotation)
    else:
        for argument in get_args(annotation):
            yield from parts_of(argument)


def row(key: str, field: FieldInfo) -> str:
    default = ""
    if field.is_required():
        default = "Required"
    elif field.default and key != "check":  # a guard's stand-in for no condition is not for users
        default = f"`{field.default}`"
    holds = ", ".join(dict.fromkeys(parts_of(field.annotation)))
    cells = [f"`{key}`", field.description or "", holds, default]
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def section(model: type[FileModel]) -> str:
    others = [base for base in SECTIONS if base is not model and issubclass(model, base)]
    others = EDITED.get(model, others)
    summary = re.sub(r"\s+", " ", model.__doc__ or "").strip()
    if others:
        summary += f" It also has the keys under {listing(map(link, others))}."
    listed = {(n, each.description) for other in others for n, each in other.model_fields.items()}
    own = {
        field.alias or name: field
        for name, field in model.model_fields.items()
        if (name, field.description) not in listed and name != "idle"  # which no file writes
    }
    lines = [f"## {SECTIONS[model]}", "", summary, ""]
    if own:
        order = sorted(own, key=lambda key: (key in OLDER_KEYS, not own[key].is_required()))
        lines += ["| Key | Meaning | Holds | Default |", "|---|---|---|---|"]
        lines += [*(row(key, own[key]) for key in order), ""]
    return "\n".join(lines)


def page() -> str:
    return "\n".join([OPENING, *map(section, SECTIONS)])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
