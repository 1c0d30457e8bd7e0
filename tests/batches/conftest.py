import pytest

import regcalc
from tests.batches.support import VERSIONS
from tests.support.paths import TOY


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
        tests, out=out, **{"versions": VERSIONS, "rules": TOY, "jobs": 1, **options}
    )


@pytest.fixture
def set_density(archive, write):
    """own/ holds two like tests under a draft, which takes the density from another file."""
    write("own/draft.yaml", "title: A draft\nchanges: [{include: part.yaml}]")
    for name in "ab":
        write(f"own/{name}.yaml", "version: tank/01+draft.yaml\nvalues: {shape: round, V: 8}")

    def set_to(value):
        write("own/part.yaml", f"title: A part\nchanges: [{{amend: rho, value: {value}}}]")

    set_to(1000)
    return set_to
