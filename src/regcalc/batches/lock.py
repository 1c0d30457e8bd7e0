"""A file that one batch holds at a time, by a lock that ends with its process."""

import contextlib
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import portalocker

from regcalc.errors import OutputError

_held_descriptors: set[int] = set()


def _drop_inherited_locks() -> None:
    """A forked worker would keep the lock beyond its parent's death."""
    while _held_descriptors:
        with Path(os.devnull).open("r+b") as nothing:
            os.dup2(nothing.fileno(), _held_descriptors.pop(), inheritable=False)


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_drop_inherited_locks)


@contextlib.contextmanager
def held_until_done(path: Path) -> Iterator[BinaryIO]:
    """Opens the file to read and append, and removes it once the block has succeeded."""
    while True:
        with path.open("a+b") as file, _locked(file, path):
            if sys.platform != "win32" and not _is_at(file, path):
                continue  # its last holder removed it between our opening and locking
            yield file
            if sys.platform != "win32":
                path.unlink(missing_ok=True)  # under the lock, or it might be the next holder's
                return
        # Windows removes no open file: neither ours until now, nor the next holder's.
        with contextlib.suppress(PermissionError):
            path.unlink(missing_ok=True)
        return


@contextlib.contextmanager
def _locked(file: BinaryIO, path: Path) -> Iterator[None]:
    try:
        portalocker.lock(file, portalocker.LOCK_EX | portalocker.LOCK_NB)
    except portalocker.AlreadyLocked:
        raise OutputError(
            f"{path}: another batch is writing this table. Wait for it, or choose another --out."
        ) from None
    except portalocker.LockException as error:
        raise OutputError(
            f"{path}: cannot be locked ({error.strerror}). Choose an --out on a local disk."
        ) from None
    _held_descriptors.add(file.fileno())
    try:
        yield
    finally:
        _held_descriptors.discard(file.fileno())
        portalocker.unlock(file)


def _is_at(file: BinaryIO, path: Path) -> bool:
    try:
        return os.path.samestat(os.fstat(file.fileno()), path.stat())
    except FileNotFoundError:
        return False
