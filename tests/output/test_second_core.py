"""Work on a second core. Each test has a process of its own, since pytest's has threads."""

import os
import subprocess
import sys
import textwrap

import pytest

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2, reason="there is no second core"
)
START = """
import os, signal, threading, time
from functools import partial
from regcalc.output.site.second_core import meanwhile, shared_out
first = os.getpid()
"""


def printed_by(script):
    command = [sys.executable, "-c", START + textwrap.dedent(script)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.stderr == ""
    return done.stdout.split()


@pytest.mark.parametrize(
    ("before", "is_elsewhere"),
    [
        ("", True),
        ("os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})", False),
        ("threading.Thread(target=time.sleep, args=[100], daemon=True).start()", False),
        ("os.fork = lambda: os.stat('')", False),
    ],
)
def test_the_work_is_done_here_where_no_fork_is_to_be_had(before, is_elsewhere):
    script = f"{before}\nwith meanwhile(os.getpid) as pending: print(pending.result() != first)"
    assert printed_by(script) == [str(is_elsewhere)]


def test_an_error_is_raised_in_the_first_process_alone():
    script = """
    try:
        with meanwhile(lambda: 1 / 0) as pending:
            pending.result()
    except ZeroDivisionError:
        print(os.getpid() == first)
    """
    assert printed_by(script) == ["True"]


def test_the_second_process_ends_with_the_block():
    script = """
    import multiprocessing
    with meanwhile(partial(time.sleep, 1000)) as pending:
        print(pending.is_under_way)
    print(multiprocessing.active_children())
    """
    assert printed_by(script) == ["True", "[]"]


@pytest.mark.parametrize("fatal", [None, 0, 2])
def test_each_job_gives_one_result_even_if_the_second_process_dies(fatal):
    script = f"""
    def job(number):
        if number == {fatal} and os.getpid() != first:
            os.kill(os.getpid(), signal.SIGKILL)
        time.sleep(0.001)
        return number

    for count in (0, 1, 2, 3, 40, 41):
        with shared_out([partial(job, number) for number in range(count)]) as results:
            time.sleep(0.005)
            print(sorted(results) == [*range(count)])
    """
    assert printed_by(script) == ["True"] * 6


def test_a_site_is_the_same_on_one_core_and_on_two(tmp_path):
    script = f"""
    import regcalc
    regcalc.docs("gtr4/a2", out={str(tmp_path / "two")!r})
    os.sched_setaffinity(0, {{min(os.sched_getaffinity(0))}})
    regcalc.docs("gtr4/a2", out={str(tmp_path / "one")!r})
    """
    printed_by(script)
    one, two = (
        {path.relative_to(site): path.read_bytes() for path in site.rglob("*") if path.is_file()}
        for site in (tmp_path / "one", tmp_path / "two")
    )
    assert len(one) > 100
    assert one == two
