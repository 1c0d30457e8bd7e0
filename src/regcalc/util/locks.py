"""Locks on files. They keep out threads and processes alike, and end when their process does."""

import contextlib
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import portalocker


@contextlib.contextmanager
def locked(path: Path) -> Iterator[BinaryIO]:
    """Open a file to read and append, creating it if need be, and lock it for the block.

    This does not wait. It raises `portalocker.AlreadyLocked` if someone else has the lock, and
    `portalocker.LockException` if the disk does not support locks.
    """
    while True:
        with path.open("a+b") as file:
            portalocker.lock(file, portalocker.LOCK_EX | portalocker.LOCK_NB)
            try:
                # The last holder may have removed the file between our opening and locking it.
                if sys.platform == "win32" or _is_at(file, path):
                    yield file
                    return
            finally:
                portalocker.unlock(file)


@contextlib.contextmanager
def locked_then_removed(path: Path) -> Iterator[BinaryIO]:
    """Lock a file as `locked` does, and remove it once the block has succeeded."""
    with locked(path) as file:
        yield file
        if sys.platform != "win32":
            path.unlink(missing_ok=True)  # under the lock, or it might be the next holder's file
    if sys.platform == "win32":
        # Windows refuses to remove an open file: ours until now, or the next holder's.
        with contextlib.suppress(PermissionError):
            path.unlink(missing_ok=True)


def _is_at(file: BinaryIO, path: Path) -> bool:
    try:
        return os.path.samestat(os.fstat(file.fileno()), path.stat())
    except FileNotFoundError:
        return False
