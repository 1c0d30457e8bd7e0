"""Tests of test descriptions: channels, windows, delays, templates and plausibility."""

import re

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import EXAMPLES, TOY

RAMP = "Zeit [s],Flow [kg/h],Lime\n" + "".join(f"{t},3600,{10 * t}\n" for t in range(8))
CHANNELS = "t: Zeit, q: Flow, c_lime: {column: Lime, unit: ppm%s}"


@pytest.fixture
def lime(toy, write):
    def evaluate(settings="", channel="", table=RAMP):
        write("run.csv", table)
        test = write(
            "test.yaml",
            f"runs:\n  a: {{file: run.csv, channels: {{{CHANNELS % channel}}}{settings}}}",
        )
        return toy.evaluate("c_lime", "m_lime", inputs=test)

    return evaluate


def codes(calculation):
    return {notice.code for notice in calculation.notices}


@pytest.mark.parametrize(
    ("delay", "expected"), [("2 s", [30, 40, 50]), ("250 ms", [12.5, 22.5, 32.5])]
)
def test_a_delay_reads_later_samples(lime, delay, expected):
    assert lime(", window: [1 s, 3 s]", f", delay: {delay}")["c_lime"].value.tolist() == expected


@pytest.mark.parametrize(("window", "delay"), [("[1, 8]", 0), ("[-1, 5]", 0), ("[1, 6]", 2)])
def test_a_window_must_be_covered(lime, window, delay):
    with pytest.raises(RegcalcError, match=r"row \d+.*the data runs from 0 to 7 s"):
        lime(f", window: {window}", f", delay: {delay}")


def test_gaps_are_filled_only_on_request_and_reported(lime):
    holed = RAMP.replace("3,3600,30", "3,3600,#N/A")
    with pytest.raises(RegcalcError, match="row 5, column `Lime`"):
        lime(table=holed)
    with pytest.raises(RegcalcError, match="fill_gaps: 2 s"):
        lime(", fill_gaps: 1 s", table=holed)
    filled = lime(", fill_gaps: 2 s", table=holed)
    assert filled["m_lime"].value == 245
    assert "gaps-filled" in codes(filled)
    assert lime(", window: [4, 7]", table=holed)["m_lime"].value == 165


def test_jitter_is_put_on_a_grid(lime):
    stamps = np.arange(200) / 10 + np.random.default_rng(0).uniform(-0.004, 0.004, 200)
    found = lime(table="Zeit [s],Flow [kg/h],Lime\n" + "".join(f"{t:.4f},3600,5\n" for t in stamps))
    assert found["m_lime"].value == pytest.approx(5 * 19.9)
    assert "resampled" in codes(found)


def test_a_slower_channel_in_the_same_file(lime):
    rows = "".join(f"{t / 2},3600,{'' if t % 2 else 5 * t}\n" for t in range(13))
    assert lime(table=f"Zeit [s],Flow [kg/h],Lime\n{rows}")["c_lime"].value.tolist() == list(
        range(0, 65, 5)
    )


def test_a_channel_from_another_file(lime, write):
    write("bench.csv", "Zeit [s],Lime\n" + "".join(f"{t},{t}\n" for t in range(0, 10, 2)))
    assert lime(channel=", file: bench.csv")["c_lime"].value.tolist() == list(range(8))


def test_a_missing_unit_is_never_guessed_silently(toy, write):
    table = write("run.csv", "t,q,Lime\n0,1,2\n1,1,2\n")
    assert "unit-assumed" in codes(toy.evaluate("q", inputs=table))
    test = write("test.yaml", "runs: {a: {file: run.csv, channels: {c_lime: Lime}}}")
    with pytest.raises(RegcalcError, match="no unit is stated"):
        toy.evaluate("c_lime", inputs=test)


def test_an_encoding_by_setting(toy, write):
    write("run.csv", "t [s],Průtok\n0,1\n1,2\n".encode("cp1250"))
    text = "runs: {a: {file: run.csv, %s channels: {q: {column: Průtok, unit: kg/s}}}}"
    with pytest.raises(RegcalcError, match="set `encoding`"):
        toy.evaluate("q", inputs=write("test.yaml", text % ""))
    assert toy.evaluate("q", inputs=write("test.yaml", text % "encoding: cp1250,"))[
        "q"
    ].value.tolist() == [1, 2]


def test_small_and_capital_m_differ(toy, law, write):
    table = write("run.csv", "m [kg],n [rpm]\n998,1000\n")
    assert toy.evaluate("V", inputs=table)["V"].value.tolist() == [1]
    with pytest.raises(RegcalcError, match=r"M \[N m\]"):
        law.evaluate("P", inputs=table)


@pytest.mark.parametrize(
    ("name", "value", "advice"),
    [
        ("T_a", 25, "degC"),
        ("p_b", 1013, "hPa"),
        ("R_a", 0.45, "a fraction"),
        ("M", 1e10, "Check the value"),
    ],
)
def test_implausible_values_get_a_likely_unit(law, name, value, advice):
    (notice,) = law.evaluate(name, **{name: value}).notices
    assert notice.code == "implausible"
    assert advice in notice.message


def test_slightly_negative_concentrations_are_kept(law):
    calculation = law.evaluate("c_COw", k_w_r=0.9, c_COd=[-3, 5])
    assert calculation["c_COw"].value.tolist() == [-2.7, 4.5]
    assert "implausible" not in codes(calculation)


ALIASES = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}*a{n}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("values: {h: 1,5}", "decimal point"),
        ("values:\n  h: 1,5", "decimal point"),
        ("value: {h: 1}", "Did you mean values"),
        ("values: {hh: 1}", r"test\.yaml:1:10: there is no symbol"),
        ("runs: {a: {file: lost.csv}}", "relative to the description"),
        ("- h", "key: value"),
        ("[" * 100 + "]" * 100, "nested deeper"),
        (f"a0: &a0 [x]\n{ALIASES}", "counting aliases"),
        ("# " + "x" * 5_000_000, "limit of 5 MB"),
    ],
    ids=lambda text: text[:20],
)
def test_faulty_descriptions(toy, write, text, message):
    with pytest.raises(RegcalcError, match=message):
        toy.evaluate("h", inputs=write("test.yaml", text))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_descriptions_as_editors_save_them(toy, write, encoding):
    test = write("test.yaml", "values:\r\n\xa0 T:\xa025 °C\r\n".encode(encoding))
    assert toy.evaluate("T", inputs=test)["T"].value == 298.15


def test_a_blank_template_says_what_is_missing(cli, write):
    test = write("test.yaml", cli("inputs", "tank/01/s1", "m", "--template", "--rules", TOY).out)
    assert "V [m^3]: volume" in cli("eval", "tank/01", "m", "-i", test, "--rules", TOY).err


def test_a_template_from_headers_leaves_dry_or_wet_to_the_user(law, write):
    draft = regcalc.template("r49/06", table=EXAMPLES / "whtc/hot.csv")
    assert '      q_mf: {column: "Fuel [kg/h]"}' in draft
    assert '# c_NOxd: {column: "NOx [ppm]"}' in draft
    assert '# c_NOxw: {column: "NOx [ppm]"}' in draft
    flows = law.evaluate("q_mew", inputs=write("test.yaml", draft))["q_mew"].value
    assert flows.shape == (1800,)


def test_a_template_tells_co2_from_co(write):
    table = write("run.csv", "Time(s),a.co(vol%),a.co2(vol%),THC(ppmC)\n0,0.1,9,5\n1,0.1,9,5\n")
    offers = re.findall(r'# (c_\w+): {column: "([\w.]+)', regcalc.template("r49/06", table=table))
    gases = {"CO": "a.co", "CO2": "a.co2", "HC": "THC"}
    assert offers == [(f"c_{gas}{basis}", name) for gas, name in gases.items() for basis in "dw"]
