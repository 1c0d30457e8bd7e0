"""Work on a second core, where there is one. The results are the same without it."""

import contextlib
import mmap
import multiprocessing
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Generic, TypeVar

_Result = TypeVar("_Result")
_OURS, _THEIRS = 1, 2


@dataclass(frozen=True)
class Pending(Generic[_Result]):
    work: Callable[[], _Result]
    receiver: Connection | None = None

    @property
    def is_under_way(self) -> bool:
        return self.receiver is not None and not self.receiver.poll()

    def result(self) -> _Result:
        """Without a second process, or if it fails, the work is done here, and so raises here."""
        with contextlib.suppress(EOFError, OSError):
            if self.receiver:
                received: _Result = self.receiver.recv()
                return received
        return self.work()


@contextlib.contextmanager
def meanwhile(work: Callable[[], _Result]) -> Iterator[Pending[_Result]]:
    """The result has to be plain data. The second process ends with the block."""
    if not _may_fork():
        yield Pending(work)
        return
    receiver, sender = multiprocessing.Pipe(duplex=False)
    fork = multiprocessing.get_context("fork")
    child = fork.Process(target=_send, args=(work, sender, receiver), daemon=True)
    with sender, contextlib.suppress(OSError):
        child.start()
    with receiver:
        try:
            yield Pending(work, receiver)
        finally:
            if child.pid:
                child.kill()
                child.join()


@contextlib.contextmanager
def shared_out(jobs: Sequence[Callable[[], _Result]]) -> Iterator[Iterator[_Result]]:
    """Gives the results, in no set order.

    The second core starts on the first job at once. This one starts on the last when the results
    are asked for, and both go on until they meet.
    """
    taken = mmap.mmap(-1, len(jobs) + 1)  # memory that both see

    def from_the_first() -> dict[int, _Result]:
        done = {}
        for index, job in enumerate(jobs):
            if taken[index] == _OURS:
                break
            taken[index] = _THEIRS
            done[index] = job()
        return done

    def results(others: Pending[dict[int, _Result]]) -> Iterator[_Result]:
        left = len(jobs)
        while left and taken[left - 1] != _THEIRS:
            left -= 1
            taken[left] = _OURS
            yield jobs[left]()
        theirs = others.result()  # both may have taken the job at which they met
        yield from (theirs[index] for index in range(left))

    with taken, meanwhile(from_the_first) as others:
        yield results(others)


def _may_fork() -> bool:
    """A fork inherits the loaded rules. It is safe on Linux alone, and not beside other threads."""
    has_two_cores = sys.platform == "linux" and len(os.sched_getaffinity(0)) > 1
    is_alone = threading.active_count() == 1 and multiprocessing.parent_process() is None
    return has_two_cores and is_alone


def _send(work: Callable[[], object], sender: Connection, receiver: Connection) -> None:
    receiver.close()  # or sending would wait for ever once the parent is killed
    with contextlib.suppress(BaseException):
        sender.send(work())
