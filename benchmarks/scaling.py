"""How time and memory grow with the length of a recording, and with the size of an archive."""

import shutil
import tempfile
from pathlib import Path

from benchmarks.measuring import REGCALC, seconds_and_megabytes, write_test


def recordings(folder):
    def cost(seconds, rounds):
        command = "eval", "r49/06", "e_NOx", "-i", write_test(folder / str(seconds), 10, seconds)
        return min(seconds_and_megabytes(*REGCALC, *command) for _ in range(rounds))

    # One WHTC takes less than the start-up varies by, so the smaller file holds ten.
    costs = cost(180_000, rounds=3), cost(18_000, rounds=11), cost(10, rounds=11)
    time, memory = ((a - base) / (b - base) for a, b, base in zip(*costs, strict=True))
    print(f"WHTCs at 10 Hz, 100 over 10, beyond start-up: time {time:.1f}x, memory {memory:.1f}x")


def archives(folder):
    test = write_test(folder / "tests", 1)
    peaks = []
    for count in (100, 1000):
        for number in range(1, count):
            shutil.copy(test, test.with_name(f"{number}.yaml"))
        versions = "--version", "r49/06/s4", "--version", "r49/06/s8"
        peaks.append(
            seconds_and_megabytes(
                *REGCALC, "batch", test.parent, *versions, "--out", folder / "out.csv"
            )
        )
    time, memory = (large / small for small, large in zip(*peaks, strict=True))
    print(f"batch, 1,000 tests over 100: time {time:.1f}x, peak memory {memory:.2f}x")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        recordings(Path(scratch))
        archives(Path(scratch))
