"""Fuzzing with atheris: `python -m benchmarks.fuzz TARGET -max_total_time=60`.

The targets are expression, selector, table and document.
Anything but a RegcalcError is a fault. Add the input that finds one to the seeds, which are tests.
"""

import contextlib
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["regcalc"]):
    from regcalc.errors import RegcalcError
    from tests.support import fuzzing

if __name__ == "__main__":
    target = sys.argv.pop(1)

    def attempt(data):
        with contextlib.suppress(RegcalcError):
            fuzzing.TARGETS[target](data)

    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(fuzzing.SEEDS[target]):
            Path(corpus, str(number)).write_bytes(seed.encode())
        atheris.Setup([*sys.argv, corpus], attempt)
        atheris.Fuzz()
