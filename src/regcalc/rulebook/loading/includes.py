"""Includes that reach into another folder of rules, as if the folders were laid over each other."""

from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from regcalc.errors import RuleFileError
from regcalc.rulebook.schema.rule_files import Amendment, BaseText
from regcalc.util.wording import listing
from regcalc.util.yaml_file import point_at, respelt

File = TypeVar("File", BaseText, Amendment)


def with_includes_found(file: File, path: Path, roots: Sequence[Path]) -> File:
    """The file, with the whole path in each `include` that only another folder holds."""
    if len(roots) == 1:
        return file
    changes = [
        change.model_copy(update={"include": _found(change.include, path, roots)})
        if change.include
        else change
        for change in file.changes
    ]
    file = file.model_copy(update={"changes": changes})
    if isinstance(file, BaseText):
        file = file.model_copy(update={"include": [_found(n, path, roots) for n in file.include]})
    return file


def _found(name: str, path: Path, roots: Sequence[Path]) -> str:
    """A folder's own file comes first, so that no added folder changes what another says."""
    own = (path.parent / name).resolve()
    if own.is_file():
        return name
    places = [own.relative_to(root) for root in roots if own.is_relative_to(root)]
    others = [root / place for root in roots for place in places if (root / place).is_file()]
    if len(others) > 1:
        message = f"this may be {listing(map(str, others), 'or')}. Rename one of them."
        raise RuleFileError(point_at(name, message))
    return respelt(name, str(others[0])) if others else name
