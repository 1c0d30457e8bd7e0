"""The certificate's table, in the terminal and in the report."""

import re
import subprocess

import pytest

import regcalc
from tests.support.paths import EXAMPLES, program

TEST = """\
version: r49/06
values: {cycle: WHSC, ignition: compression, regeneration: none, deterioration: %s,
         e_NOx: 322.04 mg/kWh, DF_NOx: 20 mg/kWh, e_PN: 1.2345e11, DF_PN: 0}
"""


def test_it_is_in_the_laws_units_and_digits(cli, write):
    lines = cli("run", write("test.yaml", TEST % "additive")).out.splitlines()
    rows = {cells[0]: cells[1:] for cells in (re.split("  +", line) for line in reversed(lines))}
    assert rows["DF, additive"][2] == "20.0"
    assert rows["Result with DF"] == ["–", "–", "342.0", "–", "–", "1.23e11"]
    assert rows["Limit"][2::3] == ["400", "8.00e11"]
    assert rows["Verdict"][1:3] == ["not-evaluated", "in doubt"]


def test_a_factor_with_a_unit_is_never_multiplied(write):
    with pytest.raises(regcalc.RegcalcError, match="only an additive factor"):
        regcalc.run(write("test.yaml", TEST % "multiplicative"))


@pytest.mark.parametrize(
    "example", ["whtc", "whsc", "esc", "in-service", "off-cycle", "production"]
)
def test_a_run_fits_in_forty_lines(cli, example):
    outcome = cli("run", EXAMPLES / example / "test.yaml")
    assert 8 < len((outcome.out + outcome.err).splitlines()) <= 40


@pytest.mark.external
@pytest.mark.parametrize(
    ("example", "version", "shown"),
    [("whtc", None, "342.2"), ("dual-fuel", None, "341.9"), ("whsc", "r49/06/s6", "317.5")],
)
def test_the_report_opens_with_one_sheet(tmp_path, example, version, shown):
    regcalc.report(EXAMPLES / example / "test.yaml", tmp_path / "a.html", version=version)
    options = "--headless", "--no-sandbox", f"--print-to-pdf={tmp_path / 'a.pdf'}"
    subprocess.run(
        [program("chromium"), *options, tmp_path / "a.html"], capture_output=True, check=True
    )
    text = subprocess.check_output([program("pdftotext"), tmp_path / "a.pdf", "-"], text=True)
    first, second, *_ = text.split("\f")
    words = " ".join(first.split())
    assert all(each in words for each in ("PASSED", shown, "against its limit", "is binding"))
    assert "Validity and equipment" in second


def test_the_first_sheet_shows_what_a_known_fault_hides(tmp_path):
    regcalc.report(EXAMPLES / "whsc/test.yaml", tmp_path / "a.html", version="r49/06/s6")
    sheet = (tmp_path / "a.html").read_text().split('class="first-page"')[1].split("</section>")[0]
    assert sheet.count("Result with DF") == 2
    assert "Q_SSV" in sheet


@pytest.mark.parametrize(
    ("name", "written", "value"),
    [
        ("k_r_NOx", "20 mg/kWh", 0.02),
        ("k_r_u_PM", "2 mg/kWh", 0.002),
        ("k_r_d_CO", "-5 mg/kWh", -0.005),
        ("k_r_PN", "1e10 #/kWh", 1e10),
        ("DF_NH3", "1 ppm", 1),
    ],
)
def test_each_additive_factor_takes_a_unit(law, name, written, value):
    given = {name: written, "regeneration": "additive", "deterioration": "additive"}
    assert law.evaluate(name, **given)[name].value == pytest.approx(value)


def test_a_lot_shows_both_decision_numbers(cli, write):
    """Table 4 of Appendix 3 fails a lot at three engines over the limit, of three."""
    values = "cycle: WHSC, ignition: compression, cop_plan: attributes, e_NOx_lot: [0.5, 0.6, 0.5]"
    out = cli("run", write("lot.yaml", f"version: r49/06/s8\nvalues: {{{values}}}")).out
    assert re.search(r"Fail number .* 3 ", out) and "Margin" not in out.partition("Verdict")[0]
    assert re.search(r"FAILED: The lot is not accepted\. .*; limit_lot_NOx\)", out)


def test_a_limit_of_ones_own_shows_no_pass(cli, write):
    values = "cycle: WHSC, ignition: compression, deterioration: none, regeneration: none"
    test = write("test.yaml", f"version: r49/06/s8\nvalues: {{{values}, e_NOx: 0.5, L_NOx: 0.8}}")
    (verdicts,) = (line for line in cli("run", test).out.splitlines() if line.startswith("Verdict"))
    assert "in doubt" in verdicts and "pass" not in verdicts


def test_a_table_of_limits_shows_no_pass_of_a_void_test(cli, write, tmp_path):
    values = "cycle: ETC, stage: B2, ignition: compression, e_NOx: 1, W_act: 20, W_ref: 40"
    test = write("test.yaml", f"version: r49/05\nvalues: {{{values}}}")
    out = cli("run", test, "--report", tmp_path / "report.html").out
    assert "VOID: The test gives no verdict" in out
    assert re.search(r"limit_NOx .* in doubt\n", out)
    assert '<rect class="pass"' not in (tmp_path / "report.html").read_text()


def test_a_known_fault_shows_no_pass_of_a_void_test(cli, write):
    test = (EXAMPLES / "whsc/test.yaml").read_text().replace("file: ", f"file: {EXAMPLES}/whsc/")
    void = write("test.yaml", test.replace("values:\n", "values:\n  W_ratio: 70 %\n", 1))
    out = cli("run", void, "--version", "r49/06/s6", "--all").out
    rows = [line for line in out.splitlines() if line.startswith("limit_NOx")]
    assert len(rows) == 2 and all("in doubt" in row and "pass" not in row for row in rows)


def test_without_limits_the_results_come_first(cli, tmp_path):
    report = tmp_path / "report.html"
    out = cli("run", EXAMPLES / "whtc/test.yaml", "--version", "gtr4", "--report", report).out
    assert "e_NOx" in out and "m_NOx" not in out
    assert "e_NOx" in report.read_text().partition("</section>")[0]
