"""Running tests in this process, on every core, or on a Dask cluster."""

import itertools
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from concurrent import futures
from concurrent.futures.process import BrokenProcessPool

from regcalc.archive.work import Job, Record, evaluate, failure
from regcalc.errors import InputError

_CRASHED = "the process died on this test, perhaps for lack of memory. Run it alone."


def finished(
    job: Job, tests: Sequence[str], jobs: int | None, scheduler: str | None
) -> Iterator[Record]:
    if scheduler:
        return _on_cluster(job, tests, scheduler)
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    count = min(jobs or cores, len(tests))
    return _on_cores(job, iter(tests), count) if count > 1 else (evaluate(job, t) for t in tests)


def _drain(
    executor: futures.Executor,
    job: Job,
    tests: Iterator[str],
    running: dict[futures.Future[Record], str],
    most: int,
) -> Iterator[Record]:
    """Only a few tests are under way at a time, which keeps memory flat."""
    while True:
        for test in itertools.islice(tests, most - len(running)):
            running[stand_in := futures.Future[Record]()] = test  # in case submitting fails
            running[executor.submit(evaluate, job, test)] = test
            del running[stand_in]
        if not running:
            return
        for future in futures.wait(running, return_when=futures.FIRST_COMPLETED).done:
            yield future.result()
            del running[future]


def _on_cores(job: Job, tests: Iterator[str], count: int) -> Iterator[Record]:
    # A fork inherits the loaded rules, and does not run the caller's script again.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    running: dict[futures.Future[Record], str] = {}
    while True:
        try:
            with futures.ProcessPoolExecutor(count, context, _serve_parent) as pool:
                yield from _drain(pool, job, tests, running, 2 * count if count > 1 else 1)
            return
        except BrokenProcessPool:
            suspects: Iterable[str] = list(running.values())
            running.clear()
            if count > 1:
                yield from _on_cores(job, iter(suspects), 1)
            else:
                yield from (failure(job, test, _CRASHED) for test in suspects)


def _serve_parent() -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch(parent: int) -> None:
        while not threading.Event().wait(0.5):
            if os.getppid() != parent:
                os._exit(1)

    threading.Thread(target=watch, args=[os.getppid()], daemon=True).start()


def _on_cluster(job: Job, tests: Sequence[str], scheduler: str) -> Iterator[Record]:
    try:
        import distributed
    except ImportError:
        raise InputError("a scheduler needs `pip install 'regcalc[dask]'`.") from None
    try:
        client = distributed.Client(scheduler, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"no Dask scheduler answers at {scheduler} ({error}). Check the address."
        ) from None
    running: dict[futures.Future[Record], str] = {}
    waiting = iter(tests)
    with client:
        most = 4 * max(sum(client.nthreads().values()), 1)
        while True:
            try:
                yield from _drain(client.get_executor(pure=False), job, waiting, running, most)
                return
            except distributed.KilledWorker:
                for future in [each for each in running if each.done() and each.exception()]:
                    yield failure(job, running.pop(future), _CRASHED)
            except (OSError, ImportError, futures.CancelledError) as error:
                message = f"the cluster at {scheduler} failed ({error!r}). Its workers need regcalc"
                raise InputError(f"{message} and the tests' files. Rerun to continue.") from None
