import os
import subprocess
import sys
from types import SimpleNamespace

import pytest

from regcalc.batches import work, workers
from tests.batches.support import rows


def dies_on_b(job, test):
    return os._exit(1) if test.endswith("b.yaml") else work.evaluate(job, test)


def test_a_test_that_kills_its_process_stops_nothing(archive, monkeypatch):
    monkeypatch.setattr(workers, "evaluate", dies_on_b)
    archive(jobs=2)
    assert [row["outcome"] for row in rows()[:4]] == ["passed", "passed", "error", "error"]
    assert "process died" in rows()[2]["error"]


def test_at_most_61_run_on_windows(monkeypatch):
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(workers, "_on_cores", lambda job, tests, count: count)
    assert workers.finished(None, ["a.yaml"] * 200, 128) == 61


PARENT = """
import multiprocessing, os, sys
from concurrent.futures import ProcessPoolExecutor
from regcalc.batches.workers import _serve_parent

os.getppid = lambda: 1  # on Windows it never changes
if __name__ == "__main__":
    pool = ProcessPoolExecutor(2, multiprocessing.get_context(sys.argv[1]), _serve_parent)
    print(pool.submit(abs, -7).result(), flush=True)
    os._exit(0)
"""


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_workers_end_with_their_parent(write, method):
    command = [sys.executable, write("parent.py", PARENT), method]
    # The output ends only when the workers, which share it, have ended.
    assert subprocess.run(command, capture_output=True, timeout=60).stdout == b"7\n"
