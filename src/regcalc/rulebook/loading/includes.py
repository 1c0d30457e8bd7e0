"""Finding an included file that is in another folder of rules, or that has since been renamed."""

from collections.abc import Sequence
from pathlib import Path

from regcalc.errors import RuleFileError
from regcalc.rulebook.loading.earlier_releases import renamed_files
from regcalc.rulebook.loading.folders import PACKAGE, SHIPPED, root_of
from regcalc.rulebook.loading.shorthand import File
from regcalc.rulebook.schema.rule_files import BaseText
from regcalc.util.wording import listing
from regcalc.util.yaml_file import point_at, respelt


def with_includes_found(file: File, path: Path, roots: Sequence[Path]) -> File:
    """Return the file with a full path in each `include` that does not lead to a file as it is."""
    changes = []
    for change in file.changes:
        names = _found(change.include, path, roots) if change.include else []
        changes += [change.model_copy(update={"include": name}) for name in names] or [change]
    update: dict[str, object] = {"changes": changes}
    if isinstance(file, BaseText):
        update["include"] = [each for name in file.include for each in _found(name, path, roots)]
    return file.model_copy(update=update)


def _found(name: str, path: Path, roots: Sequence[Path]) -> list[str]:
    """Look for the file as if the folders were laid over each other.

    A folder's own file comes first, so that no added folder changes what another says.
    """
    own = (path.parent / name).resolve()
    if own.is_file():
        return [name]
    places = [own.relative_to(root) for root in roots if own.is_relative_to(root)]
    others = [root / place for root in roots for place in places if (root / place).is_file()]
    if len(others) > 1:
        message = f"this may be {listing(map(str, others), 'or')}. Rename one of them."
        raise RuleFileError(point_at(name, message))
    others = others or _under_new_names(own, roots)
    return [respelt(name, str(other)) for other in others] or [name]


def _under_new_names(old: Path, roots: Sequence[Path]) -> list[Path]:
    """Return the shipped files that now hold what an earlier release had at this path."""
    shipped = root_of(SHIPPED)
    # Release 0.1 installed the law in the package's folder `law`.
    for root in (shipped, PACKAGE / "law", *(roots if shipped in roots else ())):
        place = old.relative_to(root).as_posix() if old.is_relative_to(root) else None
        if place and place in renamed_files():
            return [shipped / name for name in renamed_files()[place]]
    return []
