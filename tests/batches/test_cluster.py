import contextlib
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import cloudpickle
import pytest
from distributed import KilledWorker, LocalCluster

from regcalc import RegcalcError
from regcalc.batches import cluster, job, work
from regcalc.rulebook.loading.book import Rulebook
from tests.batches.support import after, rows
from tests.support.paths import TOY

# This is a worker if it is given a scheduler's address, and otherwise a scheduler.
SERVER = """
import asyncio, sys
from distributed import Scheduler, Worker

async def serve():
    local = dict(host="127.0.0.1", port=0, dashboard_address="127.0.0.1:0")
    server = Worker(sys.argv[1], nthreads=2, **local) if sys.argv[1:] else Scheduler(**local)
    async with server:
        print(server.address, flush=True)
        await server.finished()

asyncio.run(serve())
"""


@pytest.fixture
def dask():
    with LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host="127.0.0.1",
        protocol="tcp://",
        dashboard_address=None,
        processes=False,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    ) as local:
        yield local


@pytest.fixture
def dask_processes():
    """A scheduler's process and its address, with one worker, for a test that kills the scheduler.

    Closing a busy scheduler within this process will not do. `Scheduler.close` can raise midway,
    when it cancels a connection for the second time, and every later `close` then waits for ever.
    """
    with contextlib.ExitStack() as stack:

        def start(*arguments):
            command = [sys.executable, "-c", SERVER, *arguments]
            process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
            stack.callback(process.kill)
            return process, process.stdout.readline().decode().strip()

        scheduler, address = start()
        start(address)
        yield scheduler, address


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(cluster, "_NO_WORKERS_SECONDS", 0.0)


@pytest.fixture
def many(write):
    for number in range(40):
        write(f"many/{number}.yaml", f"values: {{shape: round, V: {number}}}")
    return "many"


def test_a_cluster_gives_the_same_table(archive, dask):
    archive("local.csv")
    archive(scheduler=dask.scheduler_address)
    assert rows() == rows("local.csv")


def test_a_worker_with_other_law_is_refused(archive, dask, edited_toy, monkeypatch):
    other = Rulebook(edited_toy("value: 1000", "value: 500"))
    monkeypatch.setattr(job, "open_rulebook", lambda _: other)
    with pytest.raises(RegcalcError, match=r"worker is refused: its law in .* differs"):
        archive(scheduler=dask.scheduler_address)
    assert not Path("out.csv").exists()


def test_a_worker_with_other_code_is_refused(archive, dask, monkeypatch):
    upgrade = after(0, lambda: monkeypatch.setattr(job, "_CODE_SHA256", "other"))
    with pytest.raises(RegcalcError, match="a different copy of regcalc"):
        archive(scheduler=dask.scheduler_address, progress=upgrade)


def test_a_worker_without_our_regcalc_survives_unpacking_a_task():
    task = cloudpickle.dumps(cluster._portable_task(job.new_job(Rulebook(TOY), [])))
    script = "import pickle, sys; sys.modules['regcalc'] = None; pickle.load(sys.stdin.buffer)"
    assert subprocess.run([sys.executable, "-c", script], input=task).returncode == 0


def kills_workers_on_b(job, test):
    if test.endswith("b.yaml"):
        raise KilledWorker(test, SimpleNamespace(address="a worker"), 3)
    return work.evaluate(job, test)


def test_a_test_that_kills_its_workers_stops_nothing(archive, dask, monkeypatch):
    monkeypatch.setattr(cluster, "evaluate", kills_workers_on_b)
    archive(scheduler=dask.scheduler_address)
    assert [row["outcome"] for row in rows()[:4]] == ["passed", "passed", "error", "error"]
    assert "process died" in rows()[2]["error"]


def test_no_workers(archive, dask, impatient):
    dask.scale(0)
    dask.sync(dask._correct_state)
    with pytest.raises(RegcalcError, match="no workers"):
        archive(scheduler=dask.scheduler_address)


def test_workers_may_come_late(archive, dask):
    dask.scale(0)
    dask.sync(dask._correct_state)
    dask.adapt(minimum=0, maximum=1, interval="100ms")
    assert archive(scheduler=dask.scheduler_address).outcomes["passed"] == 3


def test_all_workers_lost(archive, dask, many, impatient):
    dask.wait_for_workers(1)
    lose = after(3, lambda: dask.sync(dask.workers[0].close))
    with pytest.raises(RegcalcError, match="no workers"):
        archive(tests=many, scheduler=dask.scheduler_address, progress=lose)
    assert archive(tests=many).resumed >= 3


def test_scheduler_lost(archive, dask_processes, many):
    scheduler, address = dask_processes
    lose = after(3, lambda: (scheduler.kill(), scheduler.wait()))
    with pytest.raises(RegcalcError, match="was lost"):
        archive(tests=many, scheduler=address, progress=lose)
    assert archive(tests=many).resumed >= 3
