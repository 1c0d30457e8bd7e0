"""regcalc against code written by hand, as ratios."""

import compileall
import io
import itertools
import math
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np

import regcalc
from benchmarks.measuring import REGCALC, process, ratio, write_test
from tests.support.paths import ROOT

LAW = regcalc.version("r49/06/s8")


def whole_process(folder):
    test = write_test(folder, rate=10)
    ours = process(*REGCALC, "eval", "r49/06/s8", "e_NOx", "-i", test)
    theirs = process(
        sys.executable, Path(__file__).with_name("by_hand.py"), test.with_name("hot.csv")
    )
    assert ours().splitlines()[0] == theirs().strip()
    return ratio(ours, theirs, rounds=31)


_SECOND_RUN = """\
import sys, time
sys.path.insert(0, sys.argv[1])
import regcalc
regcalc.run(sys.argv[2])
start = time.perf_counter()
result = regcalc.run(sys.argv[2])
print(time.perf_counter() - start, result["e_NOx_final"].value)
"""


def second_run(folder, rounds=15):
    """A second `run` of the example WHTC in one process, over the same in release 970dbd0."""
    release = Path(folder, "release")
    archive = subprocess.run(
        ["git", "archive", "970dbd0"], cwd=ROOT, capture_output=True, check=True
    )
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(release, filter="data")
    test = release / "examples/whtc/test.yaml"
    sides = [
        process(sys.executable, "-c", _SECOND_RUN, root / "src", test) for root in (ROOT, release)
    ]
    ratios = []
    for _ in range(rounds):
        (ours, our_result), (theirs, their_result) = (side().split() for side in sides)
        assert our_result == their_result
        ratios.append(float(ours) / float(theirs))
    return statistics.median(ratios)


def whole_site(folder):
    site = Path(folder, "site")
    one = process(*REGCALC, "eval", "r49/06/s8", "k_h_D", "H_a=8")
    return ratio(process(*REGCALC, "docs", "--out", site), one, rounds=3)


def from_wet(*, c_NOxw, q_mew, H_a, f):
    return 0.001586 * (15.698 * H_a / 1000 + 0.832) * np.sum(c_NOxw * q_mew) / f


def from_dry(*, c_NOxd, q_maw, q_mf, H_a, w_ALF, f, **_):
    q = q_mf / (q_maw / (1 + H_a / 1000))
    water = (1.2442 * H_a + 111.19 * w_ALF * q) / (773.4 + 1.2442 * H_a + q * (55.594 * w_ALF))
    return from_wet(c_NOxw=c_NOxd * (1 - water) * 1.008, q_mew=q_maw + q_mf, H_a=H_a, f=f)


def specific(*, c_NOxw, q_mew, n, M, t, H_a):
    mass = from_wet(c_NOxw=c_NOxw, q_mew=q_mew, H_a=H_a, f=(len(t) - 1) / (t[-1] - t[0]))
    return mass / (np.trapezoid(np.maximum(n * M * (np.pi / 30000), 0), t) / 3600)


def with_integral(rows=18_000):
    """The baseline checks nothing, where regcalc's guards check the times."""
    chance = np.random.default_rng(0)
    ranges = {"c_NOxw": (0, 900), "q_mew": (0.1, 0.3), "n": (600, 2200), "M": (-200, 1500)}
    given = {name: chance.uniform(*bounds, rows) for name, bounds in ranges.items()}
    given |= {"t": np.arange(rows) / 10, "H_a": 8.0}
    compiled = LAW.compile("e_NOx", fuel="diesel", ignition="compression")
    assert math.isclose(compiled(**given), specific(**given))
    return ratio(lambda: compiled(**given), lambda: specific(**given), calls=500)


CHAINS = {
    from_wet: ({"c_NOxw": (0, 900), "q_mew": (0.1, 0.3)}, {}),
    from_dry: (
        {"c_NOxd": (0, 900), "q_maw": (0.1, 0.3), "q_mf": (0.001, 0.006)},
        {"w_ALF": 13.5, "w_DEL": 0.0, "w_EPS": 0.0},
    ),
}


def arrays(by_hand, rows, calls):
    chance, (ranges, given) = np.random.default_rng(0), CHAINS[by_hand]
    given = {name: chance.uniform(*bounds, rows) for name, bounds in ranges.items()} | given
    given |= {"H_a": 8.0, "f": 10.0}
    compiled = LAW.compile("m_NOx", fuel="diesel", ignition="compression")
    assert math.isclose(compiled(**given), by_hand(**given))
    tracemalloc.start()
    compiled(**given)
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return ratio(lambda: compiled(**given), lambda: by_hand(**given), calls=calls), megabytes


def flow_by_hand(*, d_V, C_d, p_p, T, r_p, r_D):
    root = math.sqrt(1 / T * (r_p**1.4286 - r_p**1.7143) / (1 - r_D**4 * r_p**1.4286))
    return 0.005692 / 60 * d_V**2 * C_d * p_p * root


def scalar():
    def call(function):
        return lambda: function(d_V=80.0, C_d=0.98, p_p=98.0, T=310.0, r_p=0.9, r_D=0.4)

    return ratio(call(LAW.compile("Q_SSV")), call(flow_by_hand), calls=20_000)


def slowest_diff():
    """Compare the series' first and last versions, and time the slowest three as processes."""
    lines = itertools.groupby(regcalc.versions(), lambda each: each.id.rpartition("/")[0])
    ends = [each for line in (list(own) for _, own in lines) for each in {line[0], line[-1]}]
    costs = {}
    for old, new in itertools.combinations(ends, 2):
        start = time.perf_counter()
        regcalc.diff(old, new)
        costs[old.id, new.id] = time.perf_counter() - start
    listing = process(*REGCALC, "versions")
    slowest = sorted(costs, key=costs.get)[-3:]
    return max(ratio(process(*REGCALC, "diff", *pair), listing, rounds=3) for pair in slowest)


def main():
    def show(work, measured, most=None):
        bound = f"   (at most {most}x)" if most else ""
        print(f"{work:58}{measured:6.2f}x{bound}", flush=True)

    compileall.compile_dir(Path(regcalc.__file__).parent, quiet=1)  # as installing does
    with tempfile.TemporaryDirectory() as folder:
        show("eval e_NOx, 18,000 rows, over a pandas script", whole_process(folder), 1.0)
        show("a second run of the WHTC, over release 970dbd0", second_run(folder), 0.5)
        show("docs for all versions, over eval of one equation", whole_site(folder))
    show("compiled e_NOx, 18,000 rows, over NumPy", with_integral(), 1.2)
    for chain in CHAINS:
        show(
            f"compiled m_NOx {chain.__name__}, 18,000 rows, over NumPy",
            arrays(chain, 18_000, 500)[0],
            1.2,
        )
        large, megabytes = arrays(chain, 10_000_000, 1)
        show(f"the same, ten million rows ({megabytes:.1f} MB beyond the inputs)", large, 0.5)
    show("compiled Q_SSV, over a Python function", scalar(), 5)
    numpy = process(sys.executable, "-c", "import numpy")
    show("--help, over importing NumPy", ratio(process(*REGCALC, "--help"), numpy))
    show("the slowest diff, over `regcalc versions`", slowest_diff())


if __name__ == "__main__":
    main()
