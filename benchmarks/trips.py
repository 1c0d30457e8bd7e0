"""A whole in-service trip against a pandas script, and how its cost grows."""

import compileall
import json
import math
import sys
import tempfile
from pathlib import Path

import regcalc
from benchmarks.measuring import REGCALC, process, ratio, seconds_and_megabytes
from tests.support import synthetic, synthetic_trip
from tests.support.paths import EXAMPLES

THREE_HOURS = 3 * 3600


def write_trip(folder, times):
    """The engine's reference grows with the trip, so that the trip stays valid."""
    folder.mkdir()
    trip = synthetic_trip.trip(times * THREE_HOURS, rate=10)
    (folder / "trip.csv").write_text(synthetic.table(trip))
    test = (EXAMPLES / "in-service/test.yaml").read_text()
    test = test.replace("7 kWh", f"{18 * times} kWh").replace("5.5 kg", f"{14 * times} kg")
    (folder / "test.yaml").write_text(test)
    return *REGCALC, "run", folder / "test.yaml"


def main(folder):
    compileall.compile_dir(Path(regcalc.__file__).parent, quiet=1)  # as installing does
    one = write_trip(folder / "one", 1)
    script = Path(__file__).with_name("trip_by_hand.py")
    theirs = process(sys.executable, script, folder / "one/trip.csv")
    results = json.loads(process(*one, "--json")())["results"]
    for measure, name, factor in map(str.split, theirs().splitlines()):
        ours = results[f"CF_{name}" + "_CO2" * (measure == "CO2")]["value"]
        assert math.isclose(ours, float(factor), rel_tol=1e-6)
    print(f"3 h at 10 Hz, over a pandas script: {ratio(process(*one), theirs):.2f}x (at most 1.5x)")
    ten = write_trip(folder / "ten", 10)
    costs = [min(seconds_and_megabytes(*each) for _ in range(3)) for each in (one, ten)]
    time, memory = (large / small for small, large in zip(*costs, strict=True))
    print(f"ten times that trip: time {time:.1f}x, peak memory {memory:.1f}x (at most 12x)")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
