"""Works out the members of each set from its first declaration and its later edits."""

from collections.abc import Mapping

from regcalc.errors import RuleFileError
from regcalc.rulebook.consolidate.edits import inserted, require_among
from regcalc.rulebook.model.templates import Binding, Sets, bindings
from regcalc.rulebook.schema.fields import SetEdit, WrittenSet
from regcalc.util.yaml_file import point_at

SetHistory = Mapping[str, tuple[WrittenSet, ...]]  # by set: how it began, and each edit since
_Members = dict[str, Mapping[str, str]]


def with_set(history: SetHistory, name: str, written: WrittenSet) -> SetHistory:
    """Return the history with one more declaration or edit of a set."""
    if not isinstance(written, SetEdit):
        return {**history, name: (written,)}
    start = written.source or name
    require_among(start, history, "set")
    members = _members(history, start, ())
    for member in (*written.remove, *filter(None, [written.before])):
        require_among(member, members, f"member of `{start}` called")
    edited = {**history, name: (written,) if written.source else (*history[name], written)}
    _members(edited, name, ())  # refuses a cycle here, where the name has its position
    return edited


def resolved(history: SetHistory) -> Sets:
    """Return the current members of every set."""
    written = {name: _members(history, name, ()) for name in history}
    return {name: _expanded(members, written) for name, members in written.items()}


def _expanded(members: _Members, sets: Sets) -> _Members:
    """Replace each member that is a template, such as `c_{gas}`, by the names that it makes."""
    if not any("{" in key for key in members):
        return members
    return {
        binding.fill(key): {field: binding.fill(value) for field, value in fields.items()}
        for key, fields in members.items()
        for binding in bindings(key, {}, sets)
    }


def _members(history: SetHistory, name: str, within: tuple[str, ...]) -> _Members:
    if name in within:
        raise RuleFileError(point_at(within[0], "this set is taken from itself. List its members."))
    members: _Members = {}
    defaults: dict[str, str] = {}
    for step in history[name]:
        if not isinstance(step, SetEdit):
            members = dict(step)
            continue
        source = _members(history, step.source, (*within, name)) if step.source else members
        kept = {key: fields for key, fields in source.items() if key not in step.remove}
        added = {key: {**kept.get(key, {}), **fields} for key, fields in step.add.items()}
        members = inserted(kept, added, step.before)
        defaults |= step.defaults
    return {key: {**_filled(defaults, name, key), **fields} for key, fields in members.items()}


def _filled(defaults: Mapping[str, str], name: str, member: str) -> dict[str, str]:
    """Return a member's default fields, in which `{set name}` stands for the member."""
    binding = Binding({name: (member, {})})
    return {field: binding.fill(value) for field, value in defaults.items()}
