"""An output that cannot be written gets one line and exit status 2, whatever the command."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

resource = pytest.importorskip("resource")

TEST = str(Path(__file__).parents[2] / "examples" / "durability" / "test.yaml")
FULL = Path("/dev/full")
PAIR = ["r49/06/s7", "r49/06/s8"]
PRINTING = [
    ["--help"],
    ["--version"],
    ["run", TEST],
    ["run", TEST, "--json"],
    pytest.param(["batch", TEST, "-o", "table.csv", "--jobs", "2"], marks=pytest.mark.slow),
]


def regcalc(arguments, folder, **keys):
    command = [sys.executable, "-c", "from regcalc.cli import main; main()", *arguments]
    keys = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, **keys}
    return subprocess.run(command, cwd=folder, text=True, check=False, **keys)


def assert_refused(done):
    assert done.returncode == 2
    [line] = done.stderr.splitlines()
    assert line.startswith("error: ")
    assert "cannot be written" in line


@pytest.mark.parametrize("arguments", PRINTING)
def test_closed_standard_output(tmp_path, arguments):
    assert_refused(regcalc(arguments, tmp_path, preexec_fn=lambda: os.close(1)))


@pytest.mark.skipif(not FULL.exists(), reason="this system has no device that is always full")
@pytest.mark.parametrize("arguments", PRINTING)
def test_full_standard_output(tmp_path, arguments):
    with FULL.open("w") as full:
        assert_refused(regcalc(arguments, tmp_path, stdout=full))


def test_a_pipe_that_nobody_reads_even_in_colour(tmp_path):
    reading, writing = os.pipe()
    os.close(reading)
    done = regcalc(["run", TEST], tmp_path, stdout=writing, env={**os.environ, "FORCE_COLOR": "1"})
    os.close(writing)
    assert_refused(done)


def test_an_error_that_cannot_be_shown_keeps_its_status(tmp_path):
    done = regcalc(
        ["run", "absent.yaml"], tmp_path, stdout=subprocess.PIPE, preexec_fn=lambda: os.close(2)
    )
    assert (done.returncode, done.stdout) == (2, "")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "most_bytes"),
    [
        (["export", "r49/06", "Q_SSV", "--to", "xlsx", "-o", "out.xlsx"], 500),
        (["export", "r49/06", "Q_SSV", "--to", "python", "-o", "out.py"], 500),
        (["export", "r49/06", "Q_SSV", "--to", "vectors", "-o", "out.json"], 500),
        (["diff", *PAIR, "--format", "docx", "-o", "out.docx"], 500),
        (["diff", *PAIR, "--format", "html", "-o", "out.html"], 500),
        (["run", TEST, "--report", "out.html"], 500),
        (["eval", "r49/06", "distance", "-i", TEST, "-o", "out.csv"], 20),
        (["batch", TEST, "--jobs", "1", "-o", "out.csv"], 500),
        (["batch", TEST, "--jobs", "1", "-o", "out.xlsx"], 6500),
        (["batch", TEST, "--jobs", "1", "-o", "out.parquet"], 6500),
    ],
)
def test_a_full_disk(tmp_path, arguments, most_bytes):
    def fill_the_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes))

    # Python would cut its own compiled files short too.
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "1"}
    assert_refused(regcalc(arguments, tmp_path, preexec_fn=fill_the_disk, env=environment))
    assert not (tmp_path / arguments[-1]).exists()
