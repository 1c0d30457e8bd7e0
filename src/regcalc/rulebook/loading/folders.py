"""Which folders of rules make up the law. The command line imports this, so it stays light."""

import os
from collections.abc import Iterable, Sequence
from enum import Enum
from pathlib import Path

from regcalc.errors import RuleFileError


class Shipped(Enum):
    """A marker for the shipped law. It is not a path, since that may differ between workers."""

    LAW = "the shipped law"

    def __repr__(self) -> str:
        return "regcalc.SHIPPED"


SHIPPED = Shipped.LAW
PARTS = ("regulation", "amendments")
PACKAGE = Path(__file__).resolve().parents[2]
Folder = str | os.PathLike[str] | Shipped
RuleFolders = Folder | Sequence[Folder] | None


def listed(rules: RuleFolders) -> list[Folder]:
    """Return the `rules` argument as a list of folders."""
    if rules is None:
        return [SHIPPED]
    folders = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else [rules]
    if not folders or not all(isinstance(each, str | os.PathLike | Shipped) for each in folders):
        raise RuleFileError(
            "`rules` takes one or more folders. The shipped law is regcalc.SHIPPED."
        )
    return folders


def root_of(folder: Folder) -> Path:
    if folder is SHIPPED:
        installed = PACKAGE / "shipped"  # a checkout has the law at its root instead
        return installed if installed.is_dir() else PACKAGE.parents[1]
    return Path(folder).resolve()


def check_layout(folders: Sequence[Folder]) -> None:
    """Refuse a folder that holds no rules. Amendments alone suffice if another has base texts."""
    has_bases = any((root_of(each) / "regulation").is_dir() for each in folders)
    parts = PARTS if has_bases else PARTS[:1]
    for folder in folders:
        if not any((root_of(folder) / part).is_dir() for part in parts):
            remedy = "Name the folder that holds it."
            if (root_of(folder) / "amendments").is_dir():
                remedy = "To amend the shipped law, use --add-rules, or list regcalc.SHIPPED too."
            raise RuleFileError(f"{folder} has no {'/ or '.join(parts)}/ folder. {remedy}")


def yaml_files(folder: Folder, part: str) -> list[Path]:
    paths = (root_of(folder) / part).rglob("*")
    return sorted(path.resolve() for path in paths if path.suffix in (".yaml", ".yml"))
