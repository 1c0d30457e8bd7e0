"""A unit must be read as a lab means it, or else refused."""

import pytest

from regcalc import RegcalcError

INCH, POUND, GRAVITY = 0.0254, 0.45359237, 9.80665
HORSEPOWER = 550 * 12 * INCH * POUND * GRAVITY / 1000


@pytest.mark.parametrize(
    ("symbol", "unit", "expected"),
    [
        ("c_CO2d", "%mol", 1),
        ("c_CO2d", "mmol/mol", 0.1),
        ("c_CO2d", "Vol.-%", 1),
        ("c_HCw", "ppmC2", 2),
        ("c_HCw", "ppmC6", 6),
        ("c_HCw", "ppm C3", 3),
        ("c_HCw", "ppmv", 1),
        ("w_ALF", "g/kg", 0.1),
        ("H_a", "kg/kg", 1000),
        ("R_a", "%RH", 1),
        ("p_b", "psia", POUND * GRAVITY / INCH**2 / 1000),
        ("p_b", "kPa(a)", 1),
        ("p_b", "bar abs", 100),
        ("p_b", "MPA", 1000),
        ("p_b", "MBAR", 0.1),
        ("p_b", "mmH2O", GRAVITY / 1000),
        ("p_b", "Torr", 101.325 / 760),
        ("T_a", "°K", 1),
        ("T_a", "℃", 274.15),
        ("e_NOx", "mg/kW·h", 0.001),
        ("e_NOx", "g/KW-hr", 1),
        ("e_NOx", "g/bhp-hr", 1 / HORSEPOWER),
        ("n_idle", "r.p.m.", 1),
    ],
)
def test_spellings(law, symbol, unit, expected):
    assert law.evaluate(symbol, values={symbol: f"1 {unit}"})[symbol].value == pytest.approx(
        expected
    )
    table = {f"{symbol}（{unit}）": [1.0, 1.0]}
    assert law.evaluate(symbol, inputs=table)[symbol].value == pytest.approx(expected)


@pytest.mark.parametrize(
    ("symbol", "unit", "message"),
    [
        ("H_a", "mmol/mol", "ratio of amounts or volumes, and H_a is a ratio of masses"),
        ("H_a", "%RH", "relative humidity"),
        ("H_a", "%", "does not say what it is a ratio of"),
        ("R_a", "g/kg", "ratio of masses"),
        ("c_NOxw", "mg/kg", "ratio of masses"),
        ("c_NOxw", "ppmC3", "carbon atoms"),
        ("w_ALF", "%vol", "amounts or volumes"),
        ("c_HCw", "ppm6", "not a known unit"),
        ("q_vt", "nl/min", "standard conditions"),
        ("q_vt", "nm3/h", "standard conditions"),
        ("q_vt", "slpm", "standard conditions"),
        ("p_b", "Mbar", "often written for mbar"),
        ("p_b", "mPa", "often written for MPa"),
        ("p_b", "psig", "not a known unit"),
    ],
)
def test_what_is_never_guessed(law, symbol, unit, message):
    with pytest.raises(RegcalcError, match=message):
        law.evaluate(symbol, values={symbol: f"1 {unit}"})
    with pytest.raises(RegcalcError, match=message):
        law.evaluate(symbol, inputs={f"{symbol} [{unit}]": [1.0, 1.0]})


@pytest.fixture
def mapped(law, write):
    def evaluate(symbol, heading, keys):
        write("run.csv", f"t [s],{heading}\n0,24\n1,24\n")
        channel = f"{{{symbol}: {{position: 2, {keys}}}}}"
        test = write("test.yaml", f"runs: {{hot: {{file: run.csv, channels: {channel}}}}}")
        return law.evaluate(symbol, inputs=test)[symbol].value[0]

    return evaluate


@pytest.mark.parametrize(
    ("symbol", "heading", "keys", "expected"),
    [
        ("c_HCw", "THC [ppm]", "unit: ppmC3", 72),
        ("q_maw", "Air (in)", "unit: kg/s", 24),
        ("q_maw", "Air [kg/Std]", "unit: kg/h", 24 / 3600),
        ("q_mf", "Fuel [l/h]", "density: 0.835 kg/l", 24 * 0.835 / 3600),
        ("q_maw", "Air [Nm3/h]", "density: 1.293 kg/Nm3", 24 * 1.293 / 3600),
    ],
)
def test_what_a_description_adds(mapped, symbol, heading, keys, expected):
    assert mapped(symbol, heading, keys) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("symbol", "heading", "keys", "message"),
    [
        ("P", "P [hp]", "unit: kW", "the file says hp"),
        ("H_a", "H [mmol/mol dry]", "unit: g/kg", "the file says mmol/mol"),
        ("c_HCw", "THC [ppm C3H8]", "unit: ppm", "the file says ppm C3H8"),
        ("T_a", "T [F]", "unit: degC", "the file says F"),
        ("P", "P (MW)", "unit: kW", "the file says MW"),
        ("q_mf", "Fuel [gal/h]", "unit: kg/h", "the file says gal/h"),
        ("q_maw", "Air [Nm3/h]", "unit: kg/h", "the file says"),
        ("H_a", "H [mmol/mol]", "unit: g/kg", "the file says mmol/mol"),
        ("H_a", "H [%RH]", 'unit: "%"', "relative humidity"),
        ("c_HCw", "THC [ppmC3]", "unit: ppm", "the file says ppmC3"),
        ("q_mf", "Fuel [kg/h]", "density: 0.835 kg/l", "not a volume flow"),
        ("q_mf", "Fuel [l/h]", "density: 0.835", "with its unit"),
        ("q_maw", "Air [Nm3/h]", "density: 1.2 kg/m3", "at the same conditions"),
    ],
)
def test_what_a_description_cannot_overrule(mapped, symbol, heading, keys, message):
    with pytest.raises(RegcalcError, match=message):
        mapped(symbol, heading, keys)


def test_an_unknown_unit_that_is_overruled_gets_a_notice(law, write):
    write("run.csv", "t [s],Air [kg/Std]\n0,24\n1,24\n")
    test = write(
        "test.yaml", "runs: {a: {file: run.csv, channels: {q_maw: {column: Air, unit: kg/h}}}}"
    )
    assert "`kg/Std` is not a known unit" in law.evaluate("q_maw", inputs=test).notices[0].message


def test_a_heading_and_a_row_of_units(law, write):
    table = "t [s],c_HCw [ppm]\ns,%s\n0,10\n1,10\n"
    assert law.evaluate("c_HCw", inputs=write("a.csv", table % "ppmC3"))["c_HCw"].value[0] == 30
    with pytest.raises(RegcalcError, match="the file says ppm, and its row of units %"):
        law.evaluate("c_HCw", inputs=write("a.csv", table % "%"))
