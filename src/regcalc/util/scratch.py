"""Scratch folders, in which a file or a folder is prepared before it takes its place.

Each writer of NAME has a hidden folder `.regcalc-RANDOM.NAME` beside it, which holds:

- `lock`, which is locked for as long as the writer lives;
- `new`, the file or folder that is being prepared;
- `old`, the folder that it replaces, once that has been moved aside.

Writers prepare their output side by side. They take turns only to set up, to swap folders and to
clear up, by locking a file `.regcalc-lock.NAME` that exists just for those moments.
"""

import contextlib
import re
import secrets
import shutil
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import portalocker

from regcalc.util import manifest
from regcalc.util.locks import locked, locked_then_removed

LOCK, NEW, OLD = "lock", "new", "old"
_RETRY_SECONDS = 0.005
# These are the files of a site of the previous release that do not say who made them.
_UNMARKED_FILES = {
    "calculator.js",
    "compare.js",
    "font-licence.txt",
    "math.woff",
    "search.js",
    "site.css",
    "site.js",
    "wordings.js",
}


@contextlib.contextmanager
def scratch_folder(target: Path, is_ours: Callable[[Path], bool]) -> Iterator[Path]:
    """Clear away what dead writers of `target` left, and yield a scratch folder for the block.

    `is_ours` tells by its content whether regcalc made a file.
    """
    target.parent.mkdir(parents=True, exist_ok=True)
    folder = target.with_name(f".regcalc-{secrets.token_hex(6)}.{target.name}")
    with contextlib.ExitStack() as sign_of_life:
        try:
            with turn_at(target):
                _clear_leftovers(target, is_ours)
                folder.mkdir()
                with contextlib.suppress(portalocker.LockException):  # the disk has no locks
                    sign_of_life.enter_context(locked(folder / LOCK))
            yield folder
        finally:
            # Whatever cannot be cleared away now is left to the next writer.
            with contextlib.suppress(OSError), turn_at(target):
                sign_of_life.close()
                _clear(folder, target)


@contextlib.contextmanager
def turn_at(target: Path) -> Iterator[None]:
    """Wait until no other writer is moving or removing anything at `target`, and keep them out."""
    path = target.with_name(f".regcalc-lock.{target.name}")
    stack = contextlib.ExitStack()
    try:
        while True:
            try:
                stack.enter_context(locked_then_removed(path))
            except portalocker.AlreadyLocked:
                time.sleep(_RETRY_SECONDS)
                continue
            except portalocker.LockException:  # the disk has no locks, so we write without one
                path.unlink(missing_ok=True)
            break
        yield
    finally:
        stack.close()  # unlike `with`, this removes the file after a failure too


def _clear_leftovers(target: Path, is_ours: Callable[[Path], bool]) -> None:
    name = re.escape(target.name)
    current = re.compile(rf"\.regcalc-[0-9a-f]{{12}}\.{name}")
    previous = re.compile(rf"\.(?P<pid>[1-9][0-9]{{0,8}})-[1-9][0-9]*\.{name}(?P<old>\.old)?")
    try:
        hidden = sorted(each for each in target.parent.iterdir() if each.name.startswith("."))
    except PermissionError:  # a folder may allow writing but not listing
        return
    for path in hidden:
        # A leftover that cannot be removed, such as another user's, must not stop this writer.
        with contextlib.suppress(OSError):
            if path.is_symlink():
                continue
            if current.fullmatch(path.name) and _is_abandoned(path):
                _clear(path, target)
            elif (match := previous.fullmatch(path.name)) and not _is_running(int(match["pid"])):
                _clear_previous_release(path, target, bool(match["old"]), is_ours)


def _is_abandoned(folder: Path) -> bool:
    """Tell whether this is one of our scratch folders, and its writer is known to be dead."""
    if not {each.name for each in folder.iterdir()} <= {LOCK, NEW, OLD}:
        return False
    try:
        with locked(folder / LOCK):
            return True
    except portalocker.LockException:
        return False


def _clear(folder: Path, target: Path) -> None:
    """Remove a scratch folder. It stays if it holds a file that the user had put in `target`."""
    if (folder / OLD).is_dir():
        _put_back_or_remove(folder / OLD, target)
    if (folder / NEW).is_dir():
        shutil.rmtree(folder / NEW)
    (folder / NEW).unlink(missing_ok=True)
    (folder / LOCK).unlink(missing_ok=True)
    folder.rmdir()


def _put_back_or_remove(old: Path, target: Path) -> None:
    """Put back a folder that was moved aside, unless another has taken its place."""
    if target.exists():
        manifest.remove_own_files(old)
    else:
        old.rename(target)


def _is_running(pid: int) -> bool:
    import psutil  # imported here because it is seldom needed

    return bool(psutil.pid_exists(pid))


def _clear_previous_release(
    path: Path, target: Path, was_moved_aside: bool, is_ours: Callable[[Path], bool]
) -> None:
    """Remove a `.PID-TID.NAME` or `.PID-TID.NAME.old`, as the previous release named its scratch.

    A user's `.2024-12.site` has such a name too, so the content must show that regcalc made it.
    """
    if was_moved_aside:
        if path.is_dir() and (manifest.own_files(path) or not any(path.iterdir())):
            _put_back_or_remove(path, target)
    elif path.is_file():
        if path.stat().st_size == 0 or is_ours(path):
            path.unlink()
    elif _holds_only_our_files(path, is_ours):
        shutil.rmtree(path)


def _holds_only_our_files(folder: Path, is_ours: Callable[[Path], bool]) -> bool:
    """Judge a folder that may be unfinished, and so may lack its list of files."""
    known = manifest.own_files(folder) | _UNMARKED_FILES
    for name, is_folder in manifest.entries(folder):
        if is_folder or name in known:
            continue
        path = folder / name
        if not path.is_file():
            return False
        is_page_just_begun = path.suffix == ".html" and path.stat().st_size == 0
        if not (is_page_just_begun or is_ours(path)):
            return False
    return True
