"""Folders, Markdown, LaTeX, redlines and the report."""

import hashlib
import html
import os
import subprocess
import sys

import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import EXAMPLES, TOY, program

HOSTILE = r"<script>x()</script> [a](b) **b** $x$ | \input{/etc/hostname} 100% & #1 ^^5c 流"


@pytest.fixture
def hostile(write):
    changes = f"changes:\n  - {{amend: rho, value: 1, title: '{HOSTILE}', note: '{HOSTILE}'}}"
    draft = write("draft.yaml", f"title: '{HOSTILE}'\nreason: '{HOSTILE}'\n{changes}")
    return regcalc.version(f"tank/01+{draft}", rules=TOY)


def compiled(tex):
    command = [
        program("pdflatex"),
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        tex.name,
    ]
    log = subprocess.run(command, cwd=tex.parent, capture_output=True, text=True, errors="replace")
    assert log.returncode == 0, log.stdout[-1500:]
    assert "Overfull" not in log.stdout
    return subprocess.check_output([program("pdftotext"), tex.with_suffix(".pdf"), "-"], text=True)


@pytest.mark.external
def test_latex_compiles(tmp_path):
    assert "Flow through the subsonic venturi" in compiled(
        regcalc.docs("r49/05", out=tmp_path, format="latex")
    )


@pytest.mark.external
def test_users_text_stays_text_in_latex(hostile, tmp_path):
    printed = " ".join(
        compiled(regcalc.docs(hostile, out=tmp_path / "tex", format="latex")).split()
    )
    assert HOSTILE.replace("流", "U+6D41") in printed


def test_users_text_stays_text(hostile, tmp_path):
    found = regcalc.diff("tank/01", hostile, rules=TOY)
    site = regcalc.docs(hostile, out=tmp_path / "site").parent
    for page in (*(each.read_text() for each in site.rglob("*.html")), regcalc.redline(found)):
        assert "<script>x()" not in page
    from markdown_it import MarkdownIt

    markdown = regcalc.docs(hostile, out=tmp_path / "md", format="markdown").read_text()
    for source in (markdown, regcalc.redline(found, format="markdown")):
        tokens = MarkdownIt("commonmark").enable("table").parse(source)
        texts = [
            child.content
            for token in tokens
            for child in token.children or ()
            if child.type == "text"
        ]
        assert sum(each.count(HOSTILE) for each in texts) == source.count("x()") > 0


@pytest.mark.slow
@pytest.mark.parametrize("format", ["html", "markdown", "latex"])
def test_the_same_bytes_on_every_run(tmp_path, format):
    def written(seed):
        command = [
            sys.executable,
            "-m",
            "regcalc",
            "docs",
            "gtr4/a1",
            "--format",
            format,
            "--out",
            tmp_path,
        ]
        subprocess.run(
            command, check=True, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed}
        )
        return {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}

    assert written("1") == written("2")


def test_only_our_own_output_is_replaced(cli, write, tmp_path):
    regcalc.docs("tank/01", out=tmp_path / "site", rules=TOY)
    mine = write("site/notes.txt", "mine")
    with pytest.raises(RegcalcError, match=r"notes\.txt, which regcalc did not make"):
        regcalc.docs("tank/01", out=tmp_path / "site", rules=TOY)
    for command in (
        ["run", EXAMPLES / "esc/test.yaml", "--report", mine],
        ["diff", "r49/06/s7", "r49/06/s8", "--format", "html", "--out", mine],
        *(
            ["export", "r49/06", "k_h_D", "--to", to, "--out", mine]
            for to in ("python", "xlsx", "vectors")
        ),
    ):
        assert cli(*command).status == 2
    assert mine.read_text() == "mine"


def test_the_redline_marks_the_changed_term():
    page = regcalc.redline(regcalc.diff("tank/01/s0", "tank/01/s1", rules=TOY))
    assert '<mrow class="mark"><mn>2</mn></mrow>' in page
    assert '<mrow class="mark"><mi>h</mi>' not in page


def test_the_report(tmp_path):
    assessment = regcalc.report(EXAMPLES / "whtc/test.yaml", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    for file in (EXAMPLES / "whtc").iterdir():
        assert hashlib.sha256(file.read_bytes()).hexdigest() in page
    for words in (
        "r49/06/s8",
        "Speed, run cold",
        "Regression of power, run hot",
        "Cumulative NOx, run hot",
    ):
        assert words in page
    requirements = (each for each in assessment.verdicts if not each.is_limit)
    assert all(each.title in html.unescape(page) for each in requirements)
    assert page.count('<article class="step">') == len(assessment.steps)
    assert "src=" not in page
    assert str(EXAMPLES) not in page
