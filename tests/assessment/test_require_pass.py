"""With --require-pass, only a pass exits with 0."""

import pytest


@pytest.mark.parametrize(
    ("changed", "usual", "required"),
    [({}, 0, 0), ({"regeneration": None}, 0, 1), ({"c_NOxe": "9 ppm"}, 1, 1)],
    ids=["passed", "incomplete", "failed"],
)
@pytest.mark.parametrize("command", ["run", "batch"])
def test_the_exit_status(whsc, cli, tmp_path, command, changed, usual, required):
    whsc.description["values"] = {k: v for k, v in (whsc.values | changed).items() if v is not None}
    more = ["--out", tmp_path / "out.csv", "--jobs", 1] if command == "batch" else []
    assert cli(command, whsc.path, *more).status == usual
    assert cli(command, whsc.path, *more, "--require-pass").status == required
