"""Moves a file's tests and citations to the places where consolidation looks for them."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from regcalc.errors import RuleFileError
from regcalc.rulebook.schema.rule_files import (
    Amendment,
    BaseText,
    ChangeSpec,
    Content,
    Safeguard,
)
from regcalc.rulebook.schema.rule_kinds import Provision, RuleSpec
from regcalc.util.file_model import written_keys
from regcalc.util.yaml_file import point_at

File = TypeVar("File", BaseText, Amendment)
_Holder = TypeVar("_Holder", BaseText, Amendment, Safeguard)
_Entry = RuleSpec | ChangeSpec


def tests_beside(path: Path) -> Path:
    return path.with_suffix(f".tests{path.suffix}")


def with_tests(file: File, tests: Content) -> File:
    """Append the tests from X.tests.yaml to the entries of X.yaml that write those rules."""
    waiting = dict(tests.tests)

    def tested(rule_id: str, entry: _Entry) -> _Entry:
        if rule_id not in waiting or isinstance(entry, Provision):
            return entry
        # Only what is there is set, since an amendment with `examples: []` would remove them.
        more = written_keys(waiting.pop(rule_id))
        return entry.model_copy(update={key: getattr(entry, key) + more[key] for key in more})

    file = _with_each_entry(file, tested)
    if waiting:
        name = next(iter(waiting))
        message = f"the file beside this one does not write `{name}`. Move its tests to that rule."
        raise RuleFileError(point_at(name, message))
    return file


def with_numbering_gathered(file: File) -> File:
    """Move each rule's `at` into the file's `numbering`."""
    numbering = {}

    def without_at(rule_id: str, entry: _Entry) -> _Entry:
        if isinstance(entry, ChangeSpec) or entry.at is None:
            return entry
        takes_the_annex = entry.at.annex is None and file.annex is not None
        annex = {"annex": file.annex} if takes_the_annex else {}
        numbering[rule_id] = entry.at.model_copy(update=annex)
        return entry.model_copy(update={"at": None})

    moved = _with_each_entry(file, without_at)
    if not numbering:
        return file
    return moved.model_copy(update={"numbering": {**file.numbering, **numbering}})


def _with_each_entry(holder: _Holder, edit: Callable[[str, _Entry], _Entry]) -> _Holder:
    """Pass each entry that writes one rule through `edit`, with the name of that rule."""

    def edited(change: ChangeSpec) -> _Entry:
        if change.add:
            return change.model_copy(update={"add": edit(change.add.id, change.add)})
        return edit(change.amend[0], change) if len(change.amend) == 1 else change

    keys: dict[str, object] = {}
    if not isinstance(holder, Amendment):
        keys["rules"] = [edit(spec.id, spec) for spec in holder.rules]
    keys["changes"] = [edited(change) for change in holder.changes]
    if isinstance(holder, BaseText):
        keys["safeguards"] = [_with_each_entry(each, edit) for each in holder.safeguards]
    return holder.model_copy(update=keys)
