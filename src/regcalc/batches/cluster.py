"""Running tests on a Dask cluster, which may shrink or vanish at any time."""

import asyncio
import contextlib
import functools
import logging
import pickle
import time
from collections.abc import Callable, Generator, Iterable
from concurrent import futures
from typing import Any

from regcalc.batches.job import Job, MismatchError
from regcalc.batches.rows import Record, failure
from regcalc.batches.work import evaluate
from regcalc.batches.workers import CRASHED, POLL_SECONDS, Running, drain
from regcalc.errors import InputError, RegcalcError

_CONNECT_SECONDS = 10
_ANSWER_SECONDS = 30.0  # how long a busy scheduler may take to answer
_NO_WORKERS_SECONDS = 30.0  # how long the cluster may be without workers
_CONTINUE = "Finished tests are kept: run the same command to continue."


class _Watch:
    """Notices when a cluster has no workers or has gone silent, where Dask would wait for ever."""

    def __init__(self, client: Any, scheduler: str) -> None:
        self._client, self._scheduler = client, scheduler
        self._threads = 0
        self._next_look = self._last_staffed = time.monotonic()

    def capacity(self) -> int:
        """Return how many tests may be under way.

        It is never zero, since an adaptive cluster starts workers only when work is waiting.
        """
        if time.monotonic() >= self._next_look:
            self._look()
        return 4 * max(self._threads, 1)

    def _look(self) -> None:
        if self._client.status != "running":
            raise ConnectionError
        self._threads = sum(self._client.nthreads(callback_timeout=_ANSWER_SECONDS).values())
        now = time.monotonic()
        self._next_look = now + POLL_SECONDS
        if self._threads:
            self._last_staffed = now
        elif now - self._last_staffed > _NO_WORKERS_SECONDS:
            raise InputError(
                f"the cluster at {self._scheduler} has had no workers for "
                f"{_NO_WORKERS_SECONDS:g} s. Start some with `dask worker {self._scheduler}`. "
                f"{_CONTINUE}"
            )


def finished(job: Job, tests: Iterable[str], scheduler: str) -> Generator[Record, None, None]:
    """Yield each test's record as the cluster finishes it."""
    try:
        import distributed
    except ImportError:
        raise InputError(
            "--scheduler needs Dask, which is not installed. Run `pip install 'regcalc[dask]'`."
        ) from None
    try:
        client = distributed.Client(scheduler, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"no Dask scheduler answers at {scheduler} ({error}). Check the address."
        ) from None
    running: Running = {}
    waiting, watch = iter(tests), _Watch(client, scheduler)
    try:
        submit = functools.partial(_submit, client, _portable_task(job))
        while True:
            try:
                yield from drain(submit, waiting, running, watch.capacity)
                return
            except distributed.KilledWorker:
                for future in [each for each in running if each.done() and not each.cancelled()]:
                    if isinstance(future.exception(), distributed.KilledWorker):
                        yield failure(job, running.pop(future), CRASHED)
    except MismatchError as error:
        raise MismatchError(f"the cluster at {scheduler}: {error}") from None
    except RegcalcError:
        raise
    except Exception as error:  # Dask passes on whatever went wrong, on whichever machine
        if client.status != "running" or isinstance(error, OSError | futures.CancelledError):
            fault = "was lost. Restart it, or leave out --scheduler."
        else:
            fault = f"failed ({error!r}). Give its workers this regcalc, and restart them."
        raise InputError(f"the cluster at {scheduler} {fault} {_CONTINUE}") from None
    finally:
        _close_quietly(client)


def _submit(client: Any, task: Callable[[str], Record], test: str) -> futures.Future[Record]:
    """Submit a test, and return a standard future for its record.

    Dask's own executor is not used: it garbles a result whose worker is lost as it is fetched.
    """
    remote = client.submit(task, test, pure=False)

    async def fetch() -> Record:
        record: Record = await client.gather(remote, asynchronous=True)
        return record

    return asyncio.run_coroutine_threadsafe(fetch(), client.loop.asyncio_loop)


def _portable_task(job: Job) -> Callable[[str], Record]:
    """Wrap the job in a function that can be unpickled without regcalc.

    A worker that lacks regcalc then reports an error. It would die on a task it cannot unpickle.
    """
    packed = pickle.dumps(functools.partial(evaluate, job))

    def regcalc_test(test: str) -> Any:  # naming Record here would need regcalc
        return pickle.loads(packed)(test)

    return regcalc_test


def _close_quietly(client: Any) -> None:
    """Close the client, without the traceback that Dask logs if the scheduler has been lost."""

    def drop(_: logging.LogRecord) -> bool:
        return False

    logger = logging.getLogger("distributed.client")
    logger.addFilter(drop)
    try:
        with contextlib.suppress(OSError):
            client.close(timeout=POLL_SECONDS)
    finally:
        logger.removeFilter(drop)
