import json
from pathlib import Path

import pytest

import regcalc
from regcalc import RegcalcError
from regcalc.util import yaml_file
from tests.batches.support import rows
from tests.support.paths import TOY

HEAVY = '{"values": {"shape": "round", "V": 10}}'


def outcomes():
    return {row["test"]: row["outcome"] for row in rows()}


@pytest.mark.parametrize("name", ["X.YAML", "x.Yml", "x.json", "X.JSON", "sub.yaml/.x.yaml"])
def test_every_description_is_judged(archive, write, name):
    write(f"more/{name}", HEAVY)
    archive(tests="more")
    assert outcomes() == {f"more/{name}": "failed"}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("x.yaml", "values: {V: 1}\nchannels: {}"),
        ("x.yaml", "version: tank/01\nchanges: []"),
        ("x.yaml", "valeus: {V: 1}"),
        ("x.yaml", "channels: ["),
        ("x.yaml", ""),
        ("x.json", '{"valeus": {"V": 1}}'),
        ("x.json", '{"version": "tank/01", "V": 1}'),
        ("x.json", '{"values": {"V": 1}, "operator": "me"}'),
        ("x.json", '{"values": '),
        ("x.json", f"[{HEAVY}]"),
    ],
)
def test_a_faulty_description_gets_an_error_row(archive, write, name, content):
    write(f"more/{name}", content)
    assert archive(tests="more").skipped == ()
    assert outcomes() == {f"more/{name}": "error"}


def test_what_is_skipped_is_named(archive, write, cli):
    test = write("more/test.yaml", "version: tank/01\nvalues: {shape: round, V: 1}")
    others = {
        "more/cell.YML": "delimiter: tab".encode("utf-16"),
        "more/draft.yaml": "{title: A draft, changes: []}",
        "more/list.json": "[1, 2]",
        "more/package.json": '{"name": "x", "version": "1.0.2"}',
        "more/result.json": json.dumps(regcalc.run(test, rules=TOY).to_json()),
        "more/rules.yaml": (TOY / "regulation/tanks.yaml").read_text(),
    }
    for name, content in others.items():
        write(name, content)
    command = "batch", "more", "--out=out.csv", "--rules", TOY
    assert cli(*command, "--json").json["skipped"] == list(others)
    assert cli(*command).out.split()[-len(others) :] == list(others)
    assert outcomes() == {"more/test.yaml": "passed"}


def test_a_file_named_outright_is_not_skipped(archive):
    assert archive(tests=["tests", "tests/cell.yaml"]).skipped == ()
    assert outcomes()["tests/cell.yaml"] == "error"


def test_a_folder_without_tests_names_what_it_holds(archive, write):
    write("more/cell.yaml", "channels: {}")
    with pytest.raises(RegcalcError, match=r"no test description.*more/cell\.yaml"):
        archive(tests="more")


def test_links_are_followed_once(archive, write):
    write("elsewhere/x.yaml", HEAVY)
    write("more/real/y.yaml", HEAVY)
    for link, target in {"out": "../elsewhere", "loop": ".", "alias": "real", "gone": "no"}.items():
        Path("more", link).symlink_to(target)
    archive(tests="more")
    assert outcomes() == {
        "more/gone": "error",
        "more/out/x.yaml": "failed",
        "more/real/y.yaml": "failed",
    }


def test_an_unreadable_folder_gets_an_error_row(archive, write, monkeypatch):
    write("tests/closed/x.yaml", HEAVY)
    iterdir = Path.iterdir

    def refuse(folder):  # permissions would not stop root
        if folder.name == "closed":
            raise PermissionError(13, "Permission denied")
        return iterdir(folder)

    monkeypatch.setattr(Path, "iterdir", refuse)
    archive()
    assert rows()[-1]["error"].startswith("tests/closed: cannot be read (Permission denied)")


def test_an_ordinary_description_is_parsed_once(archive, monkeypatch):
    parsed, read = [], yaml_file.read
    monkeypatch.setattr(
        yaml_file, "read", lambda path, *more: parsed.append(path.name) or read(path, *more)
    )
    archive()
    assert parsed.count("a.yaml") == 1
