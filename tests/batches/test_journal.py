import os
import signal
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import portalocker
import pytest

from regcalc import RegcalcError
from regcalc.batches import work
from regcalc.inputs import loading
from tests.batches.support import VERSIONS, after, interrupt, rows
from tests.support.paths import TOY


def test_a_rerun_redoes_only_what_is_unfinished_or_changed(archive, write):
    with pytest.raises(KeyboardInterrupt):
        archive(jobs=1, progress=after(2, interrupt))
    write("tests/a.yaml", "values: {shape: round, V: 1}")
    assert archive(jobs=1).resumed == 1
    assert rows()[0]["m [kg]"] == "1000.0"


# This is the command line, but it sends a signal to itself once five tests are in the journal.
STOPPED_MIDWAY = """
import itertools, os, signal, sys
from regcalc.batches.journal import Journal
from regcalc.cli import main

def add_then_stop(journal, record, add=Journal.add, added=itertools.count(1)):
    add(journal, record)
    if next(added) == 5:
        os.kill(os.getpid(), int(sys.argv[1]))

signal.signal(signal.SIGINT, signal.default_int_handler)
Journal.add = add_then_stop
main(sys.argv[2:])
"""


@pytest.mark.slow
@pytest.mark.parametrize(("stop", "status"), [(signal.SIGKILL, -9), (signal.SIGINT, 130)])
def test_a_kill_loses_no_finished_work(archive, write, tmp_path, stop, status):
    for number in range(30):
        write(f"many/{number}.yaml", f"values: {{shape: round, V: {number}}}")
    versions = [f"--version={each}" for each in VERSIONS]
    batch = ["batch", "many", *versions, "--out=out.csv", "--jobs=2", "--rules", TOY]
    command = [sys.executable, "-c", STOPPED_MIDWAY, str(stop.value), *batch]
    stopped = subprocess.run(command, capture_output=True)
    assert (stopped.returncode, b"Traceback" in stopped.stderr) == (status, False)
    with (tmp_path / "out.csv.unfinished").open("ab") as file:
        file.write(b'{"test": "cut sho')
    assert archive(tests="many").resumed >= 5
    assert sorted(float(row["m [kg]"]) for row in rows()[::2]) == [1000 * n for n in range(30)]


def test_a_file_saved_while_it_is_read_is_not_resumed(archive, write, monkeypatch):
    def read_then_save(*arguments):
        inputs = loading.described_inputs(*arguments)
        now = time.time()
        os.utime(write("tests/a.yaml", "values: {shape: round, V: 1}"), (now, now))
        return inputs

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(work, "described_inputs", read_then_save)
        archive(progress=after(1, interrupt))
    archive()
    assert rows()[0]["m [kg]"] == "1000.0"


def test_a_second_batch_is_refused_and_harms_nothing(archive, tmp_path):
    journal = tmp_path / "out.csv.unfinished"
    command = [sys.executable, "-m", "regcalc", "batch", "tests", "-o", "out.csv", "--rules", TOY]

    def compete():
        before = journal.read_bytes()
        with pytest.raises(RegcalcError, match="another batch"):
            archive(versions="tank/01/s2")
        other = subprocess.run(command, capture_output=True, text=True)
        assert (other.returncode, "another batch" in other.stderr) == (2, True)
        assert journal.read_bytes() == before

    archive(jobs=2, progress=after(1, compete))
    assert [row["version"] for row in rows()] == VERSIONS * 3
    assert not journal.exists()


def test_a_journal_removed_just_before_locking_is_opened_anew(archive, monkeypatch):
    lock = portalocker.lock

    def remove_then_lock(*arguments):
        monkeypatch.setattr(portalocker, "lock", lock)
        Path("out.csv.unfinished").unlink()
        lock(*arguments)

    monkeypatch.setattr(portalocker, "lock", remove_then_lock)
    with pytest.raises(KeyboardInterrupt):
        archive(progress=after(2, interrupt))
    assert archive().resumed == 2


def test_windows_removes_the_journal_after_closing_it(archive, monkeypatch):
    monkeypatch.setattr("regcalc.util.locks.sys", SimpleNamespace(platform="win32"))
    archive()
    assert not Path("out.csv.unfinished").exists()


def test_someone_elses_file_is_not_taken_for_a_journal(archive, write):
    mine = write("out.csv.unfinished", "my notes")
    with pytest.raises(RegcalcError, match="exists"):
        archive()
    assert mine.read_text() == "my notes"
