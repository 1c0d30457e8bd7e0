"""Running tests in this process, or on every core."""

import itertools
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent import futures
from concurrent.futures.process import BrokenProcessPool

from regcalc.batches.job import Job
from regcalc.batches.rows import Record, failure
from regcalc.batches.work import evaluate

CRASHED = "the process died on this test, perhaps for lack of memory. Run it alone."
POLL_SECONDS = 1.0
_MOST_ON_WINDOWS = 61  # ProcessPoolExecutor refuses more
Running = dict[futures.Future[Record], str]


def finished(job: Job, tests: Sequence[str], jobs: int | None) -> Generator[Record, None, None]:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    count = min(jobs or cores, len(tests))
    if sys.platform == "win32":
        count = min(count, _MOST_ON_WINDOWS)
    return _on_cores(job, iter(tests), count) if count > 1 else (evaluate(job, t) for t in tests)


def drain(
    submit: Callable[[str], futures.Future[Record]],
    tests: Iterator[str],
    running: Running,
    capacity: Callable[[], int],
) -> Iterator[Record]:
    """Only `capacity()` tests are under way at a time, which keeps memory flat."""
    while True:
        for test in itertools.islice(tests, max(capacity() - len(running), 0)):
            running[stand_in := futures.Future[Record]()] = test  # in case submitting fails
            running[submit(test)] = test
            del running[stand_in]
        if not running:
            return
        done = futures.wait(running, POLL_SECONDS, futures.FIRST_COMPLETED).done
        # Failures come last, so that what has finished beside them is kept.
        for future in sorted(done, key=lambda each: each.cancelled() or bool(each.exception())):
            yield future.result()
            del running[future]


def _on_cores(job: Job, tests: Iterator[str], count: int) -> Generator[Record, None, None]:
    # A fork inherits the loaded rules, and does not run the caller's script again.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    running: Running = {}
    while True:
        try:
            with futures.ProcessPoolExecutor(count, context, _serve_parent) as pool:
                yield from drain(
                    lambda test: pool.submit(evaluate, job, test),
                    tests,
                    running,
                    lambda: 2 * count if count > 1 else 1,
                )
            return
        except BrokenProcessPool:
            suspects: Iterable[str] = list(running.values())
            running.clear()
            if count > 1:
                yield from _on_cores(job, iter(suspects), 1)
            else:
                yield from (failure(job, test, CRASHED) for test in suspects)


def _serve_parent() -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
