import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import cloudpickle
import pytest
from dask import config
from distributed import KilledWorker, LocalCluster

from regcalc import RegcalcError
from regcalc.batches import cluster, job, work
from regcalc.rulebook.loading.book import Rulebook
from tests.batches.support import after, rows
from tests.support.paths import TOY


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
        # Or closing would wait long for a scheduler that the test has ended.
        with config.set({"distributed.comm.timeouts.connect": "1s"}):
            local.close()


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(cluster, "_PATIENCE_SECONDS", 1.0)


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
    with pytest.raises(RegcalcError, match="another regcalc"):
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
    lose = after(3, lambda: dask.sync(dask.workers[0].close))
    with pytest.raises(RegcalcError, match="no workers"):
        archive(tests=many, scheduler=dask.scheduler_address, progress=lose)
    assert archive(tests=many).resumed >= 3


def test_scheduler_lost(archive, dask, many, impatient):
    lose = after(3, lambda: dask.sync(dask.scheduler.close))
    with pytest.raises(RegcalcError, match="was lost"):
        archive(tests=many, scheduler=dask.scheduler_address, progress=lose)
    assert archive(tests=many).resumed >= 3
