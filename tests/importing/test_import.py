"""Tests of importing synthetic documents, and of the drafts that result."""

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

import regcalc
from regcalc import RegcalcError
from regcalc.errors import StrictError
from regcalc.util import size_limits
from tests.support.paths import EXAMPLES

LAW = "r49/06/s8"
HEADING = "Annex 4, paragraph 9.5.4.1., amend to read:"
TABLE = """Annex 4, paragraph 9.2., Table 7, amend to read:

| System | Offset | {} | Standard error SEE | r2 |
|---|---|---|---|---|
| Engine speed | ≤ 0.05 % max | 0.98 - 1.02 | {} | ≥ 0.990 |
"""


@pytest.fixture
def imported(write):
    def read(*lines, **options):
        path = write("document.md", "\n\n".join(lines))
        return regcalc.import_document(path, against=LAW, **options)

    return read


def statuses(found):
    return [(item.rule, item.status) for item in found.items]


@pytest.mark.parametrize(
    ("lines", "status"),
    [
        ([r"$$\mu = T^{1.5} b / (T + S)$$ (91)"], "same"),
        (["μ = b × T<sup>1.5</sup> / (S + T)   (91)"], "same"),
        ([r"$$\mu = \frac{b T^{1.5}}{S + T}$$", "(91)"], "same"),
        ([r"$$\mu = \frac{b T^{1.5}}{S + T}$$", "$$+ 1$$ (91)"], "differs"),
        ([r"$\mu = \frac{b T^{1.5}}{S + T}$ + 1 (91)"], "differs"),
        ([r"$\mu = \frac{b T^{1.5}}{S + T}$ ~~$+ 1$~~ (91)"], "same"),
        ([r"$$\mu = \frac{b t^{1.5}}{S + T}$$ (91)"], "differs"),
        ([r"$$\mu = \frac{b T^{1.5000001}}{S + T}$$ (91)"], "differs"),
        ([r"$$\eta = \frac{b T^{1.5}}{S + T}$$ (91)"], "differs"),
        ([r"$$\mu = \frac{bT^{1.5}}{S + T}$$ (91)"], "same"),
        ([r"$$\mu = S / bT$$ (91)"], "unreadable"),
        (["![a][b] (91)"], "unreadable"),
        ([r"$$\mu = \frac{b T^{1.5}}{Z_q + T}$$ (91)"], "unreadable"),
        ([r"So $\mu = \frac{b T^{1.5}}{S + T}$ + 1 holds here (91)"], "unreadable"),
        (["![](image3.png) (91)"], "unreadable"),
    ],
)
def test_an_equation(imported, lines, status):
    assert statuses(imported(HEADING, *lines)) == [("viscosity", status)]


@pytest.mark.parametrize(
    ("heading", "cell", "status"),
    [
        ("Slope", "≤ 2 % max", "same"),
        ("Slope", "≤ ~~2~~ **3** % max", "differs"),
        ("Slope", "≥ 2 % max", "unreadable"),
        ("Slope", "≤ 2 % point", "unreadable"),
        ("SEE", "≤ 2 % max", "unreadable"),
    ],
)
def test_a_table(imported, heading, cell, status):
    found = imported(TABLE.format(heading, cell), confirm=True)
    assert (statuses(found), found.confirmed) == ([("linearity_table", status)], ())


def test_a_new_symbol_and_another_unit_come_from_the_legend(imported, write):
    equation = r"$$Re = 60 z_k A_1 Q_{SSV} / (d_V \mu)$$ (90)"
    legend = "$z_k$ is a synthetic factor", "$d_V$ is the throat, m"
    draft = write("draft.yaml", imported(HEADING, equation, "Where:", *legend).draft)
    given = {"Q_SSV": 0.5, "d_V": 80, "mu": 2e-5}
    old = regcalc.version(LAW).evaluate("Re", **given)["Re"].value
    new = regcalc.version(f"{LAW}+{draft}").evaluate("Re", z_k=3, **given)["Re"].value
    assert new == pytest.approx(3000 * old)


def test_a_confirmation_holds_for_its_wording_alone(imported, write):
    equation = r"$$k_{h,D} = \frac{15.698 H_a}{1000} + 0.832$$ (23)"
    with pytest.raises(StrictError):
        regcalc.version(LAW).evaluate("k_h_D", H_a=8, strict=True)
    found = imported("Annex 4", equation, confirm=True)
    seen = write("seen.yaml", found.draft)
    assert found.sha256 in found.draft
    assert regcalc.version(f"{LAW}+{seen}").evaluate("k_h_D", H_a=8, strict=True).notices == ()
    with pytest.raises(RegcalcError, match="worded otherwise"):
        regcalc.version(f"r49/07+{seen}")


def test_an_edited_draft_is_not_replaced(imported, write):
    with pytest.raises(RegcalcError, match="may have been edited"):
        imported(HEADING, out=write("draft.yaml", "# Made by regcalc.\ntitle: Mine"))


@pytest.mark.exhaustive
def test_a_whole_text_confirms_a_whole_test(tmp_path):
    """Use regcalc's own consolidation as an official text, after removing its marker."""
    path = regcalc.docs(LAW, out=tmp_path / "word", format="docx")
    with pytest.raises(RegcalcError, match="confirms nothing"):
        regcalc.import_document(path, against=LAW, confirm=True)
    document = docx.Document(path)
    document.core_properties.comments = ""
    document.save(path)
    found = regcalc.import_document(path, against=LAW, confirm=True, out=tmp_path / "seen.yaml")
    assert [item for item in found.items if item.status != "same"] == []
    version = f"{LAW}+{tmp_path / 'seen.yaml'}"
    assert (
        regcalc.run(EXAMPLES / "whtc/test.yaml", version=version, strict=True).outcome == "passed"
    )


def run(text, format=""):
    return f"<m:r><w:rPr>{format}</w:rPr><m:t>{text}</m:t></m:r>"


CHANGE = 'w:id="1" w:author="A"'


@pytest.mark.parametrize(
    ("exponent", "after", "expected"),
    [
        (f"<w:del {CHANGE}>{run('2')}</w:del><w:ins {CHANGE}>{run('1.5')}</w:ins>", "", ["same"]),
        (run("1.5", "<w:strike/>") + run("2", "<w:b/>"), "", ["differs"]),
        (run("1.5", '<w:strike w:val="0"/>'), "", ["same"]),
        (f"<m:r><w:del {CHANGE}><m:t>2</m:t></w:del></m:r>{run('1.5')}", "", ["same"]),
        (f"<m:limLow><m:e>{run('1.5')}</m:e></m:limLow>", "", ["unreadable"]),
        (run("1.5"), "<w:r><w:br/><w:object/></w:r>", ["same", "unreadable"]),
    ],
)
def test_word(tmp_path, exponent, after, expected):
    document = docx.Document()
    document.add_paragraph(HEADING)
    power = f"<m:sSup><m:e>{run('T')}</m:e><m:sup>{exponent}</m:sup></m:sSup>"
    maths = f"<m:oMath>{run('μ=b×')}{power}{run('/(S+T)')}</m:oMath>"
    number = "<w:r><w:tab/><w:t>(91)</w:t></w:r>"
    paragraph = parse_xml(f"<w:p {nsdecls('w', 'm')}>{maths}{number}{after}</w:p>")
    document.element.body.insert(1, paragraph)
    document.save(tmp_path / "a.docx")
    found = regcalc.import_document(tmp_path / "a.docx", against=LAW)
    assert [item.status for item in found.items] == expected


@pytest.mark.parametrize(
    ("content", "refusal"),
    [
        (b"%PDF-1.7", "Convert it"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0", ".docx"),
    ],
)
def test_other_files_are_refused(write, content, refusal):
    with pytest.raises(RegcalcError, match=refusal):
        regcalc.import_document(write("a.docx", content), against=LAW)


def test_a_word_file_has_a_limit_on_its_size(tmp_path, monkeypatch):
    docx.Document().save(tmp_path / "a.docx")
    monkeypatch.setattr(size_limits, "DOCUMENT_UNPACKED_BYTES", 1000)
    with pytest.raises(RegcalcError, match="unpacks to more"):
        regcalc.import_document(tmp_path / "a.docx", against=LAW)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("$T$ is the temperature [°C]", [("viscosity", "differs")]),
        ("$T$ is the temperature in K", []),
        (r"$b$ is $1.458 \times 10^{-5}$ kg/(m s K^0.5)", [("sutherland_coefficient", "differs")]),
        ("$S$ is 110.4 ± 2 K", [(None, "unreadable")]),
    ],
)
def test_a_legend(imported, line, expected):
    found = imported(HEADING, r"$$\mu = b T^{1.5} / (S + T)$$ (91)", "Where:", line)
    assert statuses(found) == [("viscosity", "same"), *expected]


@pytest.mark.parametrize(
    ("headings", "status"),
    [
        ("Density of exhaust | NOx | CO | HC | NMHC | CO2 | O2 | CH4", "same"),
        ("Density of exhaust | $u_{CO}$ | $u_{NOx}$ | HC | NMHC | CO2 | O2 | CH4", "unreadable"),
        ("Density of exhaust | NOx | CO | HC | NMHC | CO2 | O2 | NH3", "unreadable"),
        (r"$\rho_e$ [g/m³] | NOx | CO | HC | NMHC | CO2 | O2 | CH4", "unreadable"),
    ],
)
def test_a_tables_headings_must_fit_its_columns(imported, headings, status):
    row = "Diesel|1.2943|0.001586|0.000966|0.000482|0.000482|0.001517|0.001103|0.000553"
    found = imported("Annex 4", "Table 5", f"| Fuel | {headings} |\n|{row}|")
    assert statuses(found) == [("raw_u_values", status)]


def test_words_beside_an_equation_keep_it_from_being_confirmed(imported):
    found = imported(HEADING, r"$\mu = b T^{1.5} / (S + T)$ for T > 300 K (91)", confirm=True)
    assert (statuses(found), found.confirmed) == ([("viscosity", "same")], ())


def test_a_struck_equation_is_listed_though_another_follows_it(imported):
    struck, kept = r"~~$Re = A_1 Q_{SSV}$ (90)~~", r"$\mu = b T^{1.5} / (S + T)$ (91)"
    expected = [("reynolds_number", "unreadable"), ("viscosity", "same")]
    assert statuses(imported(HEADING, struck, kept)) == expected
    assert statuses(imported(HEADING, struck, r"~~$\mu = b$ (91)~~", kept)) == expected
