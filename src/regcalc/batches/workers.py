"""Running tests in this process, or in worker processes on every core."""

import contextlib
import gc
import itertools
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent import futures
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection

import loky

from regcalc.batches.job import Job
from regcalc.batches.rows import Record, failure
from regcalc.batches.work import evaluate
from regcalc.errors import RegcalcError

CRASHED = "the process died on this test, perhaps for lack of memory. Run it alone."
POLL_SECONDS = 1.0
_MOST_ON_WINDOWS = 61  # Windows cannot wait for more processes at once
_WORKER_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",  # each worker has one core
    "PYTHONSAFEPATH": "1",  # or a random.py among the user's files would replace Python's own
}
# The tests that are under way, by the future that will hold each one's result.
Running = dict[futures.Future[Record], str]


def finished(job: Job, tests: Sequence[str], jobs: int | None) -> Generator[Record, None, None]:
    """Yield each test's record as it finishes. `jobs` processes work, by default one per core."""
    count = min(jobs or loky.cpu_count(), len(tests))
    if sys.platform == "win32":
        count = min(count, _MOST_ON_WINDOWS)
    if count > 1:
        return _on_cores(job, iter(tests), count)
    return (evaluate(job, test) for test in tests)


def drain(
    submit: Callable[[str], futures.Future[Record]],
    tests: Iterator[str],
    running: Running,
    capacity: Callable[[], int],
) -> Iterator[Record]:
    """Submit the tests and yield their records. After an error, `running` has the unfinished ones.

    Only `capacity()` tests are under way at a time, which keeps memory flat.
    """
    while True:
        for test in itertools.islice(tests, max(capacity() - len(running), 0)):
            placeholder = futures.Future[Record]()
            running[placeholder] = test  # so that the test is not forgotten if submitting fails
            running[submit(test)] = test
            del running[placeholder]
        if not running:
            return
        done = futures.wait(running, POLL_SECONDS, futures.FIRST_COMPLETED).done
        # Failures come last, so that what has finished beside them is kept.
        for future in sorted(done, key=lambda each: each.cancelled() or bool(each.exception())):
            yield future.result()
            del running[future]


def _on_cores(job: Job, tests: Iterator[str], count: int) -> Generator[Record, None, None]:
    """Run tests on `count` workers. After a crash, run the suspects singly to find its cause."""
    running: Running = {}
    while True:
        try:
            with _pool(count) as pool:
                yield from drain(
                    lambda test: pool.submit(evaluate, job, test),
                    tests,
                    running,
                    lambda: 2 * count if count > 1 else 1,
                )
            return
        except BrokenProcessPool:
            suspects = list(running.values())
            running.clear()
            if count > 1:
                yield from _on_cores(job, iter(suspects), 1)
            else:
                yield from (failure(job, test, CRASHED) for test in suspects)


@contextlib.contextmanager
def _pool(count: int) -> Iterator[futures.Executor]:
    """Start workers that end with the block, or with this process if it is killed.

    Loky starts fresh interpreters. Unlike a fork, they inherit no locks from other threads, and
    unlike the standard library's "spawn", they do not run the caller's script again.
    """
    workers_end, our_end = multiprocessing.Pipe(duplex=False)
    pool = loky.ProcessPoolExecutor(
        count, initializer=_prepare_worker, initargs=(workers_end,), env=_WORKER_ENVIRONMENT
    )
    with workers_end, our_end, pool:
        try:
            with _ctrl_c_deferred():
                started = pool.submit(os.getpid)  # the first task starts all the workers
            started.result()
        except BrokenProcessPool:  # no test is to blame for this
            raise RegcalcError(
                "the worker processes could not start. Finished tests are kept: "
                "run the same command with --jobs 1 to continue."
            ) from None
        yield pool


@contextlib.contextmanager
def _ctrl_c_deferred() -> Iterator[None]:
    """Block Ctrl-C. Workers inherit that, and so print no traceback if it comes as they start."""
    if sys.platform == "win32":
        yield
        return
    resource_tracker.ensure_running()  # loky needs it, and starting it unblocks the signal
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _prepare_worker(from_parent: Connection) -> None:
    """Make a worker leave Ctrl-C to its parent, and end when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(200_000)  # loading the law makes many objects, and no garbage to look for
    threading.Thread(target=_end_with_parent, args=(from_parent,), daemon=True).start()


def _end_with_parent(from_parent: Connection) -> None:
    """Wait until the pipe closes, which is when the parent is gone, and end this process."""
    with contextlib.suppress(EOFError, OSError):
        from_parent.recv_bytes()
    os._exit(1)
