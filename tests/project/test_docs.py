"""The manual's commands and programs run, and print what it shows."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import regcalc
from regcalc.errors import NoticeCode
from regcalc.expr.signatures import SIGNATURES
from tests.support.paths import EXAMPLES, ROOT, program

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(
    r"^(?:<!-- file: (\S+) -->\n)?( *)```(\w+)\n(.*?)^\2```", re.MULTILINE | re.DOTALL
)
RUNNABLE = [page for page in PAGES if re.search("```(console|python)", page.read_text())]


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_what_a_page_shows(page, cli, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for file, _, language, body in BLOCK.findall(page.read_text()):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(body)
        elif language == "python":
            Path("shown.py").write_text(body)
            subprocess.run([sys.executable, "shown.py"], check=True)
        for exchange in (
            re.split(r"^ *\$ ", body, flags=re.MULTILINE)[1:] if language == "console" else ()
        ):
            command, *shown = exchange.splitlines()
            name, *arguments = shlex.split(command, comments=True)
            outcome = cli(*arguments)
            assert (name, outcome.status) == (
                "regcalc",
                int(command.partition("exits with")[2] or 0),
            ), command
            for line in shown:
                assert line in outcome.out + outcome.err, command


def test_make_demo():
    command = [
        program("make"),
        "demo",
        f"BIN={Path(sys.executable).parent}",
        "-o",
        ".venv/installed",
    ]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    assert "under r49/06/s8" in printed
    assert "under r49/06/s4" in printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_references_are_complete():
    def absent(names, page):
        return [
            name
            for name in names
            if not re.search(rf"\b{name}\b", (ROOT / "docs" / page).read_text())
        ]

    def keys(*kinds):
        models = (
            m for k in kinds for m in (regcalc.schema(k), *regcalc.schema(k)["$defs"].values())
        )
        return {key for model in models for key in model["properties"]}

    assert absent(regcalc.__all__, "python.md") == []
    assert absent([*SIGNATURES, *keys("rules", "amendment")], "rules.md") == []
    assert absent(keys("test", "channels"), "tests.md") == []
    assert absent(NoticeCode, "commands.md") == []


@pytest.mark.parametrize("code", NoticeCode)
def test_every_notice_code_is_asserted(code):
    tests = "".join(path.read_text() for path in (ROOT / "tests").rglob("test_*.py"))
    assert re.search(rf'assert .*"{code}"', tests)
