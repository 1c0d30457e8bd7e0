"""The list that regcalc leaves in each folder it writes, to tell its own files from the user's."""

import contextlib
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

NAME = ".regcalc-files"


def write(folder: Path, names: Iterable[str]) -> None:
    (folder / NAME).write_bytes("\n".join(sorted(names)).encode())


def own_files(folder: Path) -> set[str]:
    """Return the names that the folder's list gives, and its own. No list gives an empty set."""
    path = folder / NAME
    if not path.is_file():
        return set()
    return {NAME, *path.read_text("utf-8", errors="replace").splitlines()}


def first_foreign_entry(folder: Path) -> str | None:
    """Return the name of something in the folder that regcalc did not make, if there is any."""
    ours = own_files(folder)
    for name, is_folder in entries(folder):
        if name not in ours and not (is_folder and ours):
            return name
    return None


def remove_own_files(folder: Path) -> None:
    """Remove the listed files, and the folder too if that leaves it empty.

    The list goes last, so that a removal which is cut short can be finished later.
    """
    ours = own_files(folder)
    if ours:
        for name, is_folder in reversed(list(entries(folder))):
            if is_folder:
                with contextlib.suppress(OSError):  # it holds a file of the user's
                    (folder / name).rmdir()
            elif name in ours and name != NAME:
                (folder / name).unlink()
        (folder / NAME).unlink()
    with contextlib.suppress(OSError):
        folder.rmdir()


def entries(folder: Path, prefix: str = "") -> Iterator[tuple[str, bool]]:
    """Yield each name at any depth, and whether it is a folder. Links are not followed."""
    for entry in list(os.scandir(folder)):
        is_folder = entry.is_dir(follow_symlinks=False)
        yield prefix + entry.name, is_folder
        if is_folder:
            yield from entries(Path(entry), f"{prefix}{entry.name}/")
