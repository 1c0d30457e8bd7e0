import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

import regcalc
from benchmarks import mutations, speed
from tests.support.paths import EXAMPLES, ROOT, program


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", pytest.param("git", marks=pytest.mark.external)])
def test_installed_elsewhere_it_runs_with_its_data(source, tmp_path):
    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "installed")}
        return subprocess.check_output(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, text=True
        )

    if source == "wheel":
        python("-m", "build", "--wheel", "--no-isolation", "--outdir", ".", ROOT)
        (package,) = tmp_path.glob("*.whl")
    elif program("git") and (ROOT / ".git").exists():
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is no git checkout")
    python(
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
        "installed",
        package,
    )
    where = (
        "from regcalc.rulebook.loading.opening import open_rulebook\n"
        "print(*open_rulebook(None).files.roots)"
    )
    assert python("-c", where).startswith(str(tmp_path.resolve()))
    assert "PASSED" in python(
        "-m", "regcalc", "run", EXAMPLES / "whtc/test.yaml", "--report", "report.html"
    )


def test_help_imports_nothing_heavy():
    script = "import sys, regcalc.cli; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"numpy", "sympy", "pint", "lark", "yaml"}.isdisjoint(imported)


def test_a_whole_test_imports_no_library_that_it_does_not_need():
    regcalc.version("r49/07")  # fills the cache
    script = "import sys, regcalc; regcalc.run(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, EXAMPLES / "whtc/test.yaml"]
    imported = subprocess.check_output(command, text=True).split()
    assert {"sympy", "pint", "networkx", "lark"}.isdisjoint(imported)


@pytest.mark.parametrize(
    ("kind", "pattern"),
    [
        ("rules", "regulation/**/*.yaml"),
        ("amendment", "amendments/**/*.yaml"),
        ("test", "examples/*/test.yaml"),
        ("channels", "examples/*/cell.yaml"),
    ],
)
def test_the_published_schemas_accept_our_files_and_no_misspelt_key(kind, pattern):
    schema = json.loads((ROOT / "schemas" / f"{kind}.json").read_text())
    assert schema["properties"].keys() == regcalc.schema(kind)["properties"].keys(), (
        "run `make schemas`"
    )
    for name, model in regcalc.schema(kind)["$defs"].items():
        assert schema["$defs"][name]["properties"].keys() == model["properties"].keys(), (
            "run `make schemas`"
        )
    validator = jsonschema.Draft202012Validator(schema)
    documents = [
        json.loads(json.dumps(yaml.safe_load(p.read_text()), default=str))
        for p in ROOT.glob(pattern)
    ]
    for document in documents:
        validator.validate(document)
    assert not validator.is_valid({**documents[0], "titel": "x"})


@pytest.mark.slow
def test_the_benchmarks_still_run(tmp_path):
    faults, rewrites = mutations.trial("intake_water")
    assert {check is None for *_, check in faults} == {False}
    assert {check for *_, check in rewrites} == {None}
    for by_hand in speed.CHAINS:
        speed.arrays(by_hand, rows=100, calls=1)  # which asserts that both give one result
