"""Writing a rule as a draft amendment that changes nothing, for someone to edit."""

import re
from typing import Any

import yaml

from regcalc.errors import InputError
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import KINDS
from regcalc.util.file_model import FileModel

_FIRST = ("title", "defines", "for", "when", "method", "by", "columns", *KINDS)
_LEFT_OUT = ("id", "evidence", "seen_in", "idle")  # an edited rule must not keep its grade


class _Dumper(yaml.SafeDumper):
    """A YAML writer for rule files. They read every scalar as text, so only nulls need quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {
        None: [("tag:yaml.org,2002:null", re.compile(r"^(~|null|)$"))]
    }

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_multi_representer(str, lambda dumper, text: dumper.represent_str("".join(text)))


def draft_of(version: ConsolidatedVersion, name: str | None) -> str:
    """Return a draft that amends the named rules to what they already say."""
    if not name:
        raise InputError(f"name the rule to draft. `regcalc show {version.id}` lists them.")
    rules = version.find(name)
    changes = []
    for rule in rules:
        keys = {k: v for k, v in _plain(rule.spec).items() if k not in _LEFT_OUT}
        first = {key: keys[key] for key in _FIRST if key in keys}
        changes.append({"amend": rule.id, **first, **keys})
    draft = {"title": f"A draft on {name}", "changes": changes}
    advice = "Edit what changes, and delete the other keys: they stay as they are."
    return f"# {advice}\n{as_yaml(_plain(draft))}"


def as_yaml(data: Any, *, width: int = 100, block: bool = False) -> str:
    """Write data as YAML. Unless `block` is set, a list or map of plain values takes one line."""
    style = False if block else None
    options: dict[str, Any] = {"default_flow_style": style, "allow_unicode": True, "width": width}
    return str(yaml.dump(data, Dumper=_Dumper, sort_keys=False, **options)).strip()


def _plain(value: Any) -> Any:
    """Convert a file model to dicts, lists and strings, leaving out default values."""
    if isinstance(value, FileModel):
        own = type(value).model_fields
        return {
            field.alias or name: _plain(getattr(value, name))
            for name, field in own.items()
            if getattr(value, name) != field.default
        }
    if isinstance(value, dict):
        return {str(key): _plain(each) for key, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return [*map(_plain, value)]
    return str(value).lower() if isinstance(value, bool) else "".join(str(value))
