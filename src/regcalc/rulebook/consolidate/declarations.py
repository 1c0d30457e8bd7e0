"""Applying what a file declares beside its rules: sets, symbols, numbering and procedures."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from regcalc.errors import RuleFileError
from regcalc.rulebook.consolidate import edits, pruning, sets
from regcalc.rulebook.loading.earlier_releases import first_names
from regcalc.rulebook.model.rules import NOWHERE, Revision
from regcalc.rulebook.model.version import ConsolidatedVersion, Part, procedure_name
from regcalc.rulebook.schema.citation import Citation
from regcalc.rulebook.schema.fields import ListEdit, SetEdit
from regcalc.rulebook.schema.rule_files import (
    Amendment,
    BaseText,
    Content,
    Exclusion,
    SymbolSpec,
)
from regcalc.util.file_model import written_keys
from regcalc.util.wording import listing, suggest
from regcalc.util.yaml_file import point_at

_ONE_UNIT = "in every version. A rule `takes` or `gives` other units."


def with_declarations_of_base(version: ConsolidatedVersion, base: BaseText) -> ConsolidatedVersion:
    """Apply a base text's declarations. Each replaces any earlier one of the same name."""
    inherited = version.numbering if base.confirms_numbering else {}
    numbering = {key: citation.confirmed for key, citation in inherited.items()} | base.numbering
    return replace(
        _with_entries(version, base, base.symbols, numbering),
        headings={
            **version.headings,
            **(base.series.headings if base.series else {}),
            **base.headings,
        },
        procedures=(*base.procedures, *version.procedures),
        plots=(*version.plots, *base.plots),
        certificates=(*base.certificates, *version.certificates),
        limits_layout=base.limits_layout or version.limits_layout,
        alignment=base.alignment or version.alignment,
        excluded={**_still_excluded(version, base.symbols), **base.not_encoded},
    )


def with_declarations(
    version: ConsolidatedVersion, file: Amendment, revision: Revision | None
) -> ConsolidatedVersion:
    """Apply an amendment's declarations. Each changes only the keys that it names."""
    if not (file.sets or file.symbols or file.numbering or file.procedures):
        return version
    symbols = {
        name: edits.edited_symbol(_declared(version, name, has_meaning=bool(edit.meaning)), edit)
        for name, edit in file.symbols.items()
    }
    symbols = {name: _with_later_options(version, name, s, file) for name, s in symbols.items()}
    numbering = {
        key: version.numbering.get(key, NOWHERE).model_copy(update=written_keys(citation))
        for key, citation in file.numbering.items()
    }
    procedures = list(version.procedures)
    for edit in file.procedures:
        procedures = edits.edited_procedures(procedures, edit)
    touched: list[tuple[Part, str]] = [
        *(("set", name) for name in file.sets),
        *(("symbol", name) for name in file.symbols),
        *(("procedure", procedure_name(edit.when)) for edit in file.procedures),
    ]
    revised = (
        {key: (*version.revised.get(key, ()), revision) for key in touched} if revision else {}
    )
    after = replace(
        _with_entries(version, file, symbols, numbering),
        procedures=tuple(procedures),
        revised={**version.revised, **revised},
        excluded=_still_excluded(version, symbols),
    )
    if file.sets or file.symbols:
        _check_units_stay(version, after, file)
    return after


def _with_later_options(
    version: ConsolidatedVersion, name: str, spec: SymbolSpec, file: Amendment
) -> SymbolSpec:
    """Keep the options that a list for the first release could not name, if it drops no others."""
    before = version.specs[name].options if name in version.specs else []
    dropped = [option for option in before if option not in spec.options]
    is_whole_list = isinstance(file.symbols[name].options, list)
    if not (dropped and is_whole_list and name in first_names()):
        return spec
    if not first_names("options").isdisjoint(dropped):
        return spec
    return spec.model_copy(update={"options": [*spec.options, *dropped]})


def _still_excluded(
    version: ConsolidatedVersion, symbols: Mapping[str, SymbolSpec]
) -> dict[str, Exclusion]:
    """Return the excluded topics, less any that these symbols add as a choice or an option."""
    names = {each for name, s in symbols.items() if s.options for each in (name, *s.options)}
    return {topic: each for topic, each in version.excluded.items() if names.isdisjoint(each.names)}


def _declared(version: ConsolidatedVersion, name: str, *, has_meaning: bool) -> SymbolSpec | None:
    """Return the declaration that an edit starts from, or None for a new symbol."""
    if name in version.specs:
        return version.specs[name]
    if name in version.symbols:  # one member of a template
        return version.symbols[name].filled_spec
    if not has_meaning:
        message = f"`{name}` is new, so it needs a `meaning`.{suggest(name, version.symbols)}"
        raise RuleFileError(point_at(name, message))
    return None


def _with_entries(
    version: ConsolidatedVersion,
    file: Content,
    symbols: Mapping[str, SymbolSpec],
    numbering: Mapping[str, Citation],
) -> ConsolidatedVersion:
    for name, spec in symbols.items():
        if name in version.specs and spec.unit != version.specs[name].unit:
            raise RuleFileError(
                point_at(name, f"{name} is in {version.specs[name].unit} {_ONE_UNIT}")
            )
        _check_reading(name, spec)
    history = version.set_history
    for name, written in file.sets.items():
        history = sets.with_set(history, name, written)
    placed = {
        k: replace(r, citation=numbering[k]) for k, r in version.rules.items() if k in numbering
    }
    return replace(
        version,
        rules={**version.rules, **placed},
        set_history=history,
        specs={**version.specs, **symbols},
        numbering={**version.numbering, **numbering},
    )


def _check_reading(name: str, spec: SymbolSpec) -> None:
    says = {*spec.reading.says} if spec.reading else None
    if says is not None and not (spec.default and len(says) == 2 and says == {*spec.options}):
        message = (
            f"{name} is a reading, so it needs two `options`, a `default`, and an entry under "
            "`says` for each option."
        )
        raise RuleFileError(point_at(name, message))


def _check_units_stay(
    before: ConsolidatedVersion, after: ConsolidatedVersion, file: Amendment
) -> None:
    """Refuse a change of a symbol's unit, even through a set or a member of a template."""
    for name, symbol in after.symbols.items():
        if name in before.symbols and symbol.unit != before.symbols[name].unit:
            own = (key for key in file.symbols if key == symbol.template)
            place = next(own, None) or next(iter(file.sets), name)
            message = f"{name} is in {before.symbols[name].unit} {_ONE_UNIT}"
            raise RuleFileError(point_at(place, message))


def without_what_is_removed(
    before: ConsolidatedVersion, version: ConsolidatedVersion, file: Amendment, revision: Revision
) -> ConsolidatedVersion:
    """Drop the rows, columns and rules that served only a removed option or set member."""
    options = {
        name: edit.options.remove
        for name, edit in file.symbols.items()
        if isinstance(edit.options, ListEdit) and edit.options.remove
    }
    removes_members = any(isinstance(each, SetEdit) and each.remove for each in file.sets.values())
    symbols = before.symbols.keys() - version.symbols.keys() if removes_members else set()
    if not (options or symbols):
        return version
    rules, removed, revised = {}, dict(version.removed), dict(version.revised)
    for key, rule in version.rules.items():
        narrowed = pruning.narrowed(rule.spec, version.definitions_of[key], symbols)
        spec = pruning.rule_without(narrowed, options, symbols)
        if spec is None:
            removed[key] = replace(revision, action="removed", defined=(*version.defined_by(rule),))
        else:
            amended = replace(rule, spec=spec, revisions=(*rule.revisions, revision))
            rules[key] = rule if spec is rule.spec else amended
    specs = {name: pruning.symbol_without(name, s, options) for name, s in version.specs.items()}
    for name, pruned in specs.items():
        if pruned is not version.specs[name]:
            revised["symbol", name] = (*revised.get(("symbol", name), ()), revision)
    procedures = []
    for procedure in version.procedures:
        if (when := pruning.when_without(procedure.when, options)) != procedure.when:
            revised["procedure", procedure_name(procedure.when)] = (revision,)
        if when is not None:
            procedures.append(procedure.model_copy(update={"when": when}))
    return replace(
        version,
        rules=rules,
        removed=removed,
        revised=revised,
        specs=specs,
        procedures=(*procedures,),
    )


def check_nothing_needed_is_lost(
    before: ConsolidatedVersion, after: ConsolidatedVersion, file: Amendment
) -> None:
    """Refuse an amendment that drops an option or a symbol that a rule still needs.

    The error points at the amendment, although the rule that breaks is in another file.
    """
    for name in file.symbols:
        if name in before.symbols:
            lost = {*before.symbols[name].options} - {*after.symbols[name].options}
            for each in after.definitions if lost else ():
                if needed := [option for option in each.when.get(name, ()) if option in lost]:
                    raise RuleFileError(
                        point_at(name, _dropped_message("options", needed, each.label))
                    )
    shrunk = [n for n in file.sets if before.sets.get(n, {}).keys() - after.sets[n].keys()]
    gone = before.symbols.keys() - after.symbols.keys() if shrunk else set()
    for each in after.definitions if gone else ():
        if needed := [name for name in (each.defines, *each.needs) if name in gone]:
            name = shrunk[0]
            message = f"{each.label} still needs {listing(needed)}. Amend or remove that rule."
            if not isinstance(file.sets[name], SetEdit):
                dropped = (key for key in before.sets[name] if key not in after.sets[name])
                message = _dropped_message(name, dropped, each.label, _source(before, name))
            raise RuleFileError(point_at(name, message))


def _source(version: ConsolidatedVersion, name: str) -> str:
    """Return the name of the set that this one is ultimately derived from."""
    first = version.set_history[name][0]
    return _source(version, first.source) if isinstance(first, SetEdit) and first.source else name


def _dropped_message(key: str, names: Iterable[str], label: str, source: str | None = None) -> str:
    return (
        f"a list replaces the whole of `{key}`, so this drops {listing(names)}, which {label} "
        f"needs. Write `{source or key}: {{add: NAME}}` or `{key}: {{remove: NAME}}`."
    )
