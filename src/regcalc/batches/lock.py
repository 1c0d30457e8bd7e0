"""The lock that lets only one batch at a time write a table."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import portalocker

from regcalc.errors import OutputError
from regcalc.util.locks import locked_then_removed


@contextlib.contextmanager
def held_until_done(path: Path) -> Iterator[BinaryIO]:
    """Open and lock a batch's journal, and remove it once the block has succeeded."""
    with contextlib.ExitStack() as stack:
        try:
            file = stack.enter_context(locked_then_removed(path))
        except portalocker.AlreadyLocked:
            raise OutputError(
                f"{path}: another batch is writing this table. "
                "Wait for it, or choose another --out."
            ) from None
        except portalocker.LockException as error:
            raise OutputError(
                f"{path}: cannot be locked ({error.strerror}). Choose an --out on a local disk."
            ) from None
        yield file
