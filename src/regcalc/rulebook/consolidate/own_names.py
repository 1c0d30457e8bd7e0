"""Keeping the meaning of a user's file after a later release has shipped one of its names.

The user's symbol or rule keeps the name. In that user's version alone, the shipped one gets a
suffix, and every shipped rule goes on using it under the new name.
"""

import contextlib
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from regcalc.errors import Notice, NoticeCode, RuleFileError
from regcalc.rulebook.consolidate.renaming import renamed, with_set_renamed
from regcalc.rulebook.loading.earlier_releases import earlier_rule_of, first_names
from regcalc.rulebook.loading.folders import SHIPPED
from regcalc.rulebook.model.templates import bindings
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.fields import SetEdit
from regcalc.rulebook.schema.rule_files import Amendment, BaseText
from regcalc.rulebook.schema.rule_kinds import RuleSpec
from regcalc.util.file_model import written_json
from regcalc.util.wording import folded

SHIPPED_SUFFIX = "_shipped"
_FORMULA_KEYS = ("defines", "expr", "value", "require", "columns", "by", "when", "guards")


def with_room_for(
    version: ConsolidatedVersion, file: BaseText | Amendment, path: Path
) -> ConsolidatedVersion:
    """Move each shipped name aside that a user's file is about to use for something of its own."""
    if SHIPPED not in version.book.folders or version.book.is_shipped(path):
        return version
    notices = list(version.notices)
    for name in list(_sets_taken(version, file)):  # no input or result names a set, so no notice
        version = with_set_renamed(version, name, name + SHIPPED_SUFFIX)
    for name, remedy in dict(_names_taken(version, file)).items():
        version = renamed(version, name, name + SHIPPED_SUFFIX)
        message = (
            f"{path.name} has its own `{name}`, and the shipped law uses that name too. Yours "
            f"keeps its meaning, and in this version the shipped one is "
            f"`{name}{SHIPPED_SUFFIX}`. {remedy}"
        )
        notices.append(Notice(NoticeCode.NAME_TAKEN, message))
    for change in file.changes:
        for name in (*change.amend, *change.restate, *change.remove, change.before or ""):
            notices += about_a_number(version, name)
    if len(notices) == len(version.notices):
        return version
    return replace(version, notices=tuple(dict.fromkeys(notices)))


def about_a_number(version: ConsolidatedVersion, name: str) -> Iterator[Notice]:
    """Give a notice where a number such as `eq:67` named another rule in an earlier release."""
    if ":" not in name or not version.matching(name):
        return
    earlier = earlier_rule_of(version.document.series.id, folded(name).rstrip("*"))
    if earlier and earlier in version.rules and (now := version.find_one(name)).id != earlier:
        then = version.rules[earlier]
        message = (
            f'`{name}` is the rule "{now.title}". In an earlier release of regcalc it was '
            f'"{then.title}". If you mean that one, write `{then.id}` in place of the number, '
            f"and otherwise `{now.id}`."
        )
        yield Notice(NoticeCode.RENUMBERED, message)


def _names_taken(
    version: ConsolidatedVersion, file: BaseText | Amendment
) -> Iterator[tuple[str, str]]:
    """Yield each such name, with what to do if the user did mean the shipped one."""
    removed = {name for change in file.changes for name in change.remove}
    for spec in _added_rules(file):
        is_shipped = spec.id in version.rules and version.rules[spec.id].is_shipped
        if is_shipped and spec.id not in removed and spec.id not in first_names():
            yield spec.id, "To change the shipped rule instead, `amend` it."
    for key, entry in file.symbols.items():
        with contextlib.suppress(RuleFileError):  # the base texts so far may lack a set
            is_new = entry.meaning and not (key in version.specs and "{" in key)
            for each in bindings(key, entry.each, version.sets) if is_new else ():
                if _is_own_symbol(version, file, key, name := each.fill(key)):
                    yield name, f"To use the shipped symbol instead, remove `{key}` from `symbols`."


def _sets_taken(version: ConsolidatedVersion, file: BaseText | Amendment) -> Iterator[str]:
    """Yield each shipped set that the file declares anew, with none of the shipped members."""
    for name, written in file.sets.items():
        if isinstance(written, SetEdit) or name not in version.sets or name in first_names("sets"):
            continue
        is_shipped = any(name in each.sets for each in version.book.files.shipped_parts())
        is_unlike = version.sets[name].keys().isdisjoint(written)
        if is_shipped and is_unlike and name + SHIPPED_SUFFIX not in version.sets:
            yield name


def _added_rules(file: BaseText | Amendment) -> list[RuleSpec]:
    own = file.rules if isinstance(file, BaseText) else []
    return [*own, *(change.add for change in file.changes if change.add)]


def _is_own_symbol(
    version: ConsolidatedVersion, file: BaseText | Amendment, key: str, name: str
) -> bool:
    """Tell the user's own symbol from a rewording of the shipped one. `key` declares `name`."""
    if name not in version.symbols or name in first_names():
        return False
    entry, shipped = file.symbols[key], version.symbols[name]
    definitions = version.definitions_for.get(name, ())
    if any(each.spec.gets_verdict and each.rule.is_shipped for each in definitions):
        return True
    declared = (each.symbols.get(shipped.template) for each in version.book.files.shipped_parts())
    if not any(each and each.meaning == shipped.spec.meaning for each in declared):
        return False
    if "unit" in entry.model_fields_set and "{" not in entry.unit and entry.unit != shipped.unit:
        return True
    return folded(entry.meaning) != folded(shipped.meaning) and _uses_as_new(
        version, file, key, name
    )


def _uses_as_new(
    version: ConsolidatedVersion, file: BaseText | Amendment, key: str, name: str
) -> bool:
    """Return whether the file's formulas use the name, and no rule that it amends did before."""
    amended = [r for change in file.changes for n in change.amend for r in version.matching(n)]
    for definition in (each for rule in amended for each in version.definitions_of[rule.id]):
        if name in (definition.defines, *definition.named, *definition.when):
            return False
    entries = [*_added_rules(file), *file.changes]
    written = written_json([getattr(each, k, None) for each in entries for k in _FORMULA_KEYS])
    return (
        re.search(rf"(?<![\w{{])({re.escape(key)}|{re.escape(name)})(?![\w{{])", written)
        is not None
    )
