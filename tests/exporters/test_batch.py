import csv
import os
import signal
import subprocess
import sys
import time

import openpyxl
import pyarrow.parquet
import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.archive import work, workers
from regcalc.records import loading
from tests.support.paths import TOY

VERSIONS = ["tank/01/s0", "tank/01/s1"]


@pytest.fixture
def archive(write, tmp_path, monkeypatch):
    """At 1000 kg/m3 the second tank is over its limit, and at 998 it is not."""
    monkeypatch.chdir(tmp_path)
    write("tests/run.csv", "t [s],q [kg/s],c_lime [ppm]\n0,1,5\n1,1,5\n")
    write("tests/cell.yaml", "channels: {}")
    for name, volume in (("a", "8"), ("b", "9.01"), ("c", "lots")):
        write(
            f"tests/{name}.yaml",
            f"values: {{shape: round, V: {volume}}}\nruns: {{one: {{file: run.csv}}}}",
        )
    return lambda out="out.csv", tests="tests", **options: regcalc.batch(
        tests, versions=VERSIONS, out=out, rules=TOY, **options
    )


def rows(path="out.csv"):
    if path.endswith(".parquet"):
        return pyarrow.parquet.read_table(path).to_pylist()
    if path.endswith(".xlsx"):
        head, *body = openpyxl.load_workbook(path, data_only=True).active.values
        return [dict(zip(head, row, strict=True)) for row in body]
    with open(path, newline="") as file:  # noqa: PTH123
        return list(csv.DictReader(file))


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx", "out.parquet"])
def test_the_table_and_the_summary(archive, out, tmp_path):
    archive(out, jobs=1)
    summary = archive(out, jobs=2)
    table = rows(out)
    assert [row["outcome"] for row in table] == [
        "passed",
        "passed",
        "failed",
        "passed",
        "error",
        "error",
    ]
    assert [float(row["m [kg]"]) for row in table[:4]] == pytest.approx([8000, 7984, 9010, 8991.98])
    assert table[3]["differs"] == "m limit_m"
    assert "`lots` is no number" in table[4]["error"]
    assert "limit_m: fail → pass in 1 test, such as tests/b.yaml" in str(summary)
    assert {path.name for path in tmp_path.iterdir()} == {"tests", out}


def test_each_recording_is_read_once(archive, monkeypatch):
    opened, original = [], loading.open_table
    monkeypatch.setattr(loading, "open_table", lambda *each: opened.append(each) or original(*each))
    archive(jobs=1)
    assert len(opened) == 2


def test_text_never_becomes_a_formula(archive, write):
    write("=1+1.yaml", "values: {V: 1}")
    archive(tests="=1+1.yaml"), archive("out.xlsx", tests="=1+1.yaml")
    assert (rows()[0]["test"], rows("out.xlsx")[0]["test"]) == ("'=1+1.yaml", "=1+1.yaml")


def test_someone_elses_table_is_kept(archive, write):
    mine = write("out.csv", "test,result\n")
    with pytest.raises(RegcalcError, match="exists"):
        archive()
    assert mine.read_text() == "test,result\n"


def test_a_rerun_redoes_only_what_is_unfinished_or_changed(archive, write):
    def interrupt(done, _):
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        archive(jobs=1, progress=interrupt)
    write("tests/a.yaml", "values: {shape: round, V: 1}")
    assert archive(jobs=1).resumed == 1
    assert rows()[0]["m [kg]"] == "1000.0"


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_kill_loses_no_finished_work(archive, write, tmp_path, stop):
    for number in range(600):
        write(f"many/{number}.yaml", f"values: {{shape: round, V: {number}}}")
    versions = [f"--version={each}" for each in VERSIONS]
    command = [
        sys.executable,
        "-m",
        "regcalc",
        "batch",
        "many",
        *versions,
        "--out=out.csv",
        "--rules",
        TOY,
    ]
    running = subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    journal = tmp_path / "out.csv.unfinished"
    while running.poll() is None and not (
        journal.exists() and journal.read_bytes().count(b"\n") > 5
    ):
        time.sleep(0.002)
    running.send_signal(stop)
    assert b"Traceback" not in running.communicate()[1]
    with journal.open("ab") as file:
        file.write(b'{"test": "cut sho')
    assert archive(tests="many").resumed >= 5
    assert sorted(float(row["m [kg]"]) for row in rows()[::2]) == [1000 * n for n in range(600)]


def dies_on_b(job, test):
    return os._exit(1) if test.endswith("b.yaml") else work.evaluate(job, test)


def test_a_test_that_kills_its_process_stops_nothing(archive, monkeypatch):
    monkeypatch.setattr(workers, "evaluate", dies_on_b)
    archive(jobs=2)
    assert [row["outcome"] for row in rows()[:4]] == ["passed", "passed", "error", "error"]
    assert "process died" in rows()[2]["error"]


def test_on_a_local_dask_cluster(archive):
    from distributed import LocalCluster

    archive("local.csv")
    settings = {
        "host": "127.0.0.1",
        "protocol": "tcp://",
        "dashboard_address": None,
        "processes": False,
    }
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        **settings,
    ) as cluster:
        archive(scheduler=cluster.scheduler_address)
    assert rows() == rows("local.csv")
