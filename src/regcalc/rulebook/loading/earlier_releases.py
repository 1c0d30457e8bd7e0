"""What earlier releases of regcalc called things, as the folder compatibility/ records it."""

from functools import cache
from typing import Any, Literal

from regcalc.errors import RuleFileError
from regcalc.rulebook.loading.folders import SHIPPED, root_of
from regcalc.util import yaml_file


@cache
def _record(name: str) -> dict[str, Any]:
    return yaml_file.read(root_of(SHIPPED) / "compatibility" / name, RuleFileError)


def renamed_files() -> dict[str, list[str]]:
    """Map the old path of each shipped file to the files that hold its content now."""
    record = _record("old-file-names.yaml")
    return {old: [new] if isinstance(new, str) else new for old, new in record.items()}


@cache
def first_names(kind: Literal["names", "sets", "options"] = "names") -> frozenset[str]:
    """Return the first release's symbols and rule ids, its sets, or its options."""
    return frozenset(_record("first-names.yaml")[kind].split())


def earlier_rule_of(series_id: str, number: str) -> str | None:
    """Return the id of the other rule that a number such as `eq:67` once named in a series."""
    rule_id: str | None = _record("renumbered.yaml").get(series_id, {}).get(number)
    return rule_id
