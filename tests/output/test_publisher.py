"""The rule files, and not the code, say who publishes a regulation and which text is binding."""

import re
import zipfile

import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import ROOT

PUBLISHER = re.compile(r"United Nations|\bUN\b|UNECE")


@pytest.mark.parametrize(
    ("keys", "statement", "source"),
    [
        ("", "Only the official text is binding.", "the official text"),
        (
            "publisher: the Guild,",
            "Only the text that the Guild publishes is binding.",
            "the text that the Guild publishes",
        ),
        ("binding: The Gazette prevails.,", "The Gazette prevails.", "the official text"),
    ],
)
def test_every_output_says_what_the_series_says(
    edited_toy, write, tmp_path, keys, statement, source
):
    rules, out = edited_toy("line: {", f"line: {{{keys} "), tmp_path / "out"
    version = regcalc.version("tank/01/s1", rules=rules)
    site = regcalc.docs(out=out / "site", rules=rules).parent
    for format in ("markdown", "latex"):
        regcalc.docs(version, out=out / format, format=format)
    regcalc.report(write("test.yaml", "values: {m: 1}"), out / "report.html", version=version)
    regcalc.export(version, "v", to="python", out=out / "module.py")
    regcalc.export(version, "v", to="xlsx", out=out / "book.xlsx")
    with zipfile.ZipFile(out / "book.xlsx") as book:
        pages = ["".join(book.read(name).decode() for name in book.namelist())]
    pages += [p.read_text() for p in out.rglob("*") if p.suffix in (".html", ".md", ".tex", ".py")]
    pages += [
        regcalc.redline(regcalc.diff(version, version), format=f) for f in ("html", "markdown")
    ]
    assert [page[:200] for page in pages if statement not in page or "United" in page] == []
    assert f"To confirm against {source}" in (site / "confirm.html").read_text()
    with pytest.raises(RegcalcError, match=f"Confirm these against {source} with"):
        version.evaluate("V", m=1, strict=True)


def test_a_page_on_two_publishers_says_which_is_whose(law, toy):
    page = regcalc.redline(regcalc.diff(law, toy), format="markdown")
    assert page.endswith(
        "UN R49/06: Only the text that the United Nations publishes is binding. "
        "Tanks 01: Only the official text is binding.\n"
    )


def test_the_source_names_no_publisher():
    sources = (p for p in (ROOT / "src").rglob("*.*") if p.is_file() and p.suffix != ".pyc")
    assert [path for path in sources if PUBLISHER.search(path.read_text("utf-8"))] == []
