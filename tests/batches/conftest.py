import pytest

import regcalc
from tests.batches.support import VERSIONS
from tests.support.paths import TOY


@pytest.fixture
def archive(write, tmp_path, monkeypatch):
    """A function that runs a batch of three tests, a, b and c, on the toy regulation.

    Tank b is over its limit at 1000 kg/m3, but not at 998. Test c has a faulty value.
    """
    monkeypatch.chdir(tmp_path)
    write("tests/run.csv", "t [s],q [kg/s],c_lime [ppm]\n0,1,5\n1,1,5\n")
    write("tests/cell.yaml", "channels: {}")
    for name, volume in (("a", "8"), ("b", "9.01"), ("c", "lots")):
        write(
            f"tests/{name}.yaml",
            f"values: {{shape: round, V: {volume}}}\nruns: {{one: {{file: run.csv}}}}",
        )
    return lambda out="out.csv", tests="tests", **options: regcalc.batch(
        tests, out=out, **{"versions": VERSIONS, "rules": TOY, "jobs": 1, **options}
    )


@pytest.fixture
def set_density(archive, write):
    """A function that sets the density in a file that the draft of two tests in own/ includes."""
    write("own/draft.yaml", "title: A draft\nchanges: [{include: part.yaml}]")
    for name in "ab":
        write(f"own/{name}.yaml", "version: tank/01+draft.yaml\nvalues: {shape: round, V: 8}")

    def set_to(value):
        write("own/part.yaml", f"title: A part\nchanges: [{{amend: rho, value: {value}}}]")

    set_to(1000)
    return set_to
