import os
import signal
import subprocess
import sys
import textwrap
from concurrent.futures import Future
from types import SimpleNamespace

import pytest

from regcalc import RegcalcError
from regcalc.batches import work, workers
from tests.batches.support import VERSIONS, rows
from tests.support.paths import TOY


def dies_on_b(job, test):
    return os._exit(1) if test.endswith("b.yaml") else work.evaluate(job, test)


@pytest.mark.slow
def test_a_test_that_kills_its_process_stops_nothing(archive, monkeypatch):
    monkeypatch.setattr(workers, "evaluate", dies_on_b)
    archive(jobs=2)
    assert [row["outcome"] for row in rows()[:4]] == ["passed", "passed", "error", "error"]
    assert "process died" in rows()[2]["error"]


def test_at_most_61_run_on_windows(monkeypatch):
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(workers, "_on_cores", lambda job, tests, count: count)
    assert workers.finished(None, ["a.yaml"] * 200, 128) == 61


def cannot_start(_):
    os._exit(1)


def test_no_test_is_blamed_for_workers_that_cannot_start(archive, monkeypatch):
    monkeypatch.setattr(workers, "_prepare_worker", cannot_start)
    with pytest.raises(RegcalcError, match="could not start"):
        archive(jobs=2)


def test_only_a_few_tests_are_under_way_at_a_time():
    running, sizes = {}, []

    def submit(test):
        sizes.append(len(running))
        future = Future()
        future.set_result(test)
        return future

    assert sorted(workers.drain(submit, iter(range(100)), running, lambda: 4)) == [*range(100)]
    assert max(sizes) == 4


@pytest.fixture
def script(archive, write):
    """Run a user's script, which has no main guard, and wait for it and all of its workers."""

    def run(body):
        start = f"""
            import functools, os, signal, threading, regcalc
            law = dict(versions={VERSIONS}, rules={str(TOY)!r})
            batch = functools.partial(regcalc.batch, "tests", out="out.csv", jobs=2, **law)
        """
        path = write("script.py", textwrap.dedent(start) + textwrap.dedent(body))
        # The output ends only when the workers, which share it, have ended.
        return subprocess.run(
            [sys.executable, path], capture_output=True, text=True, start_new_session=True
        )

    return run


def test_a_script_needs_no_main_guard(script):
    done = script("print('begun'); print(batch().outcomes['passed'])")
    assert (done.stdout.split(), done.stderr) == (["begun", "3"], "")


@pytest.mark.slow
def test_workers_inherit_no_lock_that_another_thread_holds(script):
    """A forked worker would wait for ever for this lock, since the thread is not copied."""
    done = script("""
        from regcalc.batches import work

        lock, is_held, open_test = threading.Lock(), threading.Event(), work.open_test

        def hold():
            with lock:
                is_held.set()
                threading.Event().wait()

        def read_under_the_lock(path):
            with lock:
                return open_test(path)

        work.open_test = read_under_the_lock
        os.register_at_fork(before=lambda: print("forked"))
        threading.Thread(target=hold, daemon=True).start()
        is_held.wait()
        print(batch().outcomes["passed"])
    """)
    assert (done.stdout.split(), done.stderr) == (["3"], "")


@pytest.mark.slow
def test_workers_end_with_their_parent(script):
    done = script("batch(progress=lambda done, _: done and os.kill(os.getpid(), signal.SIGKILL))")
    assert done.returncode == -signal.SIGKILL
    assert "Traceback" not in done.stderr


@pytest.mark.slow
def test_ctrl_c_while_the_workers_start_prints_no_traceback(script):
    done = script("""
        import loky

        def submit_then_interrupt(*arguments, submit=loky.ProcessPoolExecutor.submit):
            future = submit(*arguments)
            os.killpg(0, signal.SIGINT)  # as a terminal does, to the script and its workers
            return future

        signal.signal(signal.SIGINT, signal.default_int_handler)
        loky.ProcessPoolExecutor.submit = submit_then_interrupt
        try:
            batch()
        except KeyboardInterrupt:
            print("interrupted")
    """)
    assert (done.stdout.split(), done.stderr) == (["interrupted"], "")
