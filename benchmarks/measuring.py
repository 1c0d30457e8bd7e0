"""Timing two things side by side, and the test that the benchmarks share."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

from tests.support import synthetic

REGCALC = [sys.executable, "-m", "regcalc"]
# A child starts with its parent's peak, so a small process stands between.
_WATCHER = """\
import resource, subprocess, sys
subprocess.run(sys.argv[1:], capture_output=True, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
DESCRIPTION = """\
version: r49/06/s8
values: {cycle: WHTC, fuel: diesel, ignition: compression, H_a: 8,
         alpha: 1.86, epsilon: 0, delta: 0, gamma: 0}
runs:
  hot:
    file: hot.csv
    window: [1 s, %d s]
    channels: {t: Time, n: Speed, M: Torque, q_maw: Air, q_mf: Fuel,
               c_NOxd: {column: NOx, delay: 4 s}}
"""


def write_test(folder, rate, seconds=1800):
    folder = Path(folder)
    folder.mkdir(exist_ok=True)
    (folder / "hot.csv").write_text(synthetic.table(synthetic.whtc(True, rate, seconds)))
    (folder / "test.yaml").write_text(DESCRIPTION % seconds)
    return folder / "test.yaml"


def process(*command):
    return lambda: (
        subprocess.run(list(map(str, command)), capture_output=True, check=True, text=True).stdout
    )


def seconds_and_megabytes(*command):
    """The peak memory is that of the largest process among the command and its children."""
    start = time.perf_counter()
    kilobytes = process(sys.executable, "-c", _WATCHER, *command)()
    return time.perf_counter() - start, int(kilobytes) / 1024


def ratio(work, baseline, rounds=11, calls=1):
    """The median of the ratios, the two taking turns."""

    def timed(function):
        start = time.perf_counter()
        for _ in range(calls):
            function()
        return time.perf_counter() - start

    work(), baseline()
    return statistics.median(timed(work) / timed(baseline) for _ in range(rounds))
