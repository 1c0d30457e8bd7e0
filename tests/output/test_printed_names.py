"""Any printed name is typeset, in an equation and in its table alike, and stays text."""

import json
import re
import string
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

import regcalc
from regcalc.output.math import latex, mathml
from tests.output.test_outputs import compiled
from tests.support.paths import TOY

IN_LATEX = {
    "ṅ": r"\dot{n}",
    "q̇_exh": r"\dot{q}_{\mathrm{exh}}",
    "x̄_dil/exh": r"\bar{x}_{\mathrm{dil/exh}}",
    "Δp_in,2": r"\mathrm{\Delta p}_{\mathrm{in,2}}",
    "ξ′_é": r"{\xi {}^{\prime}}_{\mathrm{\acute{e}}}",
    "c_CO₂": r"c_{\mathrm{CO{}_{2}}}",
    "A/F_st": r"\mathrm{A/F}_{\mathrm{st}}",
    "ж_流": r"\text{ж}_{\mathrm{\text{流}}}",
}
HOSTILE = [
    r"\input{/none}_}$%&#^^5c~",
    "</math><script>x()</script>",
    "`$ | ``` [a](b)\n\u202e",
    "{\u0327_\\\u0327_]''²_\u0307",
    "_",
]


@pytest.fixture
def printing(write):
    """Return the toy regulation, whose outflow adds up symbols with these printed names."""

    def version(*names, left="v"):
        symbols = {f"s_{i}": {"meaning": "a term", "printed_as": n} for i, n in enumerate(names)}
        squares = " + ".join(f"{name}^2" for name in symbols)
        changes = [{"amend": "outflow", "expr": squares, "printed_as": left}]
        draft = {"title": "Names", "symbols": symbols, "changes": changes}
        path = write("draft.yaml", json.dumps(draft, ensure_ascii=False))
        return regcalc.version(f"tank/01+{path}", rules=TOY)

    return version


def test_markdown_has_each_name_in_the_equation_and_its_table(printing, tmp_path):
    page = regcalc.docs(printing(*IN_LATEX, left="v̂"), out=tmp_path / "md", format="markdown")
    section = re.search(r"`outflow`\n\n```math\n(.*?)```(.*?)##", page.read_text(), re.DOTALL)
    for shown in (*IN_LATEX.values(), r"\hat{v}"):
        assert shown in section[1]
        assert f"| $`{shown}`$ |" in section[2]
    assert r"{\left( \mathrm{A/F}_{\mathrm{st}} \right)}^{2}" in section[1]


def test_the_site_the_redline_and_the_report_have_them(printing, write, tmp_path):
    version = printing("ṅ_dil/exh")
    name = '<mi class="letter">ṅ</mi><mtext>dil/exh</mtext>'
    site = regcalc.docs(version, out=tmp_path / "site").parent
    page = (site / "rules/outflow.html").read_text()
    assert f"<msubsup>{name}<mn>2</mn>" in page
    assert f"<td><math><msub>{name}" in page
    assert f"<label><span><math><msub>{name}" in page
    assert name in regcalc.redline(regcalc.diff("tank/01", version, rules=TOY))
    write("more.yaml", "title: More\nchanges: [{amend: mass, expr: v}]")
    test = write("test.yaml", "version: tank/01+draft.yaml+more.yaml\nvalues: {s_0: 2}")
    regcalc.report(test, tmp_path / "report.html", rules=TOY)
    assert (tmp_path / "report.html").read_text().count(name) == 2


def test_a_templates_printed_name_keeps_its_placeholder(edited_toy, tmp_path):
    rules = edited_toy("unit: ppm,", "unit: ppm, printed_as: 'χ_{salt}',")
    page = regcalc.docs("tank/01", out=tmp_path / "md", format="markdown", rules=rules).read_text()
    assert page.count(r"\chi_{\mathrm{\langle salt\rangle }}") == 3  # and in the list of symbols


@pytest.mark.external
def test_pdflatex_sets_every_name(printing, tmp_path):
    version = printing(*IN_LATEX, *HOSTILE, "ΑΩς_øç°", string.punctuation)
    printed = compiled(regcalc.docs(version, out=tmp_path / "tex", format="latex"))
    assert all(words in printed for words in ("dil/exh", "input", "U+6D41"))


@pytest.mark.parametrize("name", HOSTILE)
def test_a_name_stays_text(name):
    tags = {each.tag for each in ElementTree.fromstring(mathml.symbol(name)).iter()}
    assert tags <= {"math", "mi", "mtext", "msub", "mrow"}
    formula = latex.symbol(name, any_script=True)
    tokens = MarkdownIt("commonmark").enable("table").parse(f"| $`{formula}`$ | b |\n|---|---|")
    cell = next(token for token in tokens if token.type == "inline")
    assert [child.content for child in cell.children] == ["$", formula, "$"]
    assert r"\input" not in formula
