"""Hydrogen as a fuel: against an atom balance, the methods that it bars, and its limits."""

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.combustion import HYDROGEN, air, air_for, burn
from tests.support.editable import VALIDITY_DECLARED, Editable, notice, statuses, verdict

FUEL_FLOW = np.array([0.001, 0.002, 0.003])
EXCESS = np.array([3.5, 2.0, 1.1])
INTAKE = air(air_for(HYDROGEN, FUEL_FLOW, EXCESS), 10.71, HYDROGEN)
EXHAUST = burn(INTAKE, FUEL_FLOW, co=0, hc=0, nox=0.001)
ENGINE = {"fuel": "hydrogen", "ignition": "positive", "H_a": 10.71, "f": 1}
RAW = {**ENGINE, "q_maw": INTAKE.kilograms, "c_NOxd": EXHAUST.dry("NOx", 1 - 1 / 1.008)}
CARBON = {"c_CO2d": 0.05, "c_COd": 5, "c_HCw": 5, "c_CO2d_a": 0.04}


@pytest.fixture(scope="module")
def latest():
    return regcalc.version("r49/07/s4")


@pytest.mark.parametrize(
    ("use", "within"),
    [([], 0.08), (["raw_mass_exact"], 0.001), (["raw_mass_exact", "eq:39"], 0.002)],
)
def test_the_mass_of_nox(latest, use, within):
    found = latest.evaluate("m_NOx", use=use, values={**RAW, "q_mf": FUEL_FLOW})
    assert found["m_NOx"].value == pytest.approx(EXHAUST.grams("NOx").sum(), rel=within)
    assert not notice(found, "implausible")


def test_the_flow_from_a_measured_lambda(latest):
    found = latest.evaluate("q_mew", values={**RAW, "lambda": EXCESS})
    # Eq. 30 takes wet air for dry.
    assert found["q_mew"].value == pytest.approx(EXHAUST.kilograms, rel=5e-4)


def test_measured_water_comes_before_the_flows(latest):
    values = {**RAW, "q_mf": FUEL_FLOW, "c_NOxd": EXHAUST.dry("NOx")}
    found = latest.evaluate("c_NOxw", values={**values, "c_H2O": EXHAUST.wet("H2O") / 1e4})
    assert found["c_NOxw"].value == pytest.approx(EXHAUST.wet("NOx"))


def test_measured_water_is_for_hydrogen_only(latest):
    with pytest.raises(RegcalcError, match="cannot be calculated"):
        latest.evaluate("k_w_r", fuel="diesel", c_H2O=7)


def test_table_5_is_the_exact_value_at_twice_the_stoichiometric_air(latest):
    values = {"fuel": "hydrogen", "H_a": 0, "q_mf": 1, "q_maw": air_for(HYDROGEN, 1, 2)}
    for gas in ("NOx", "CO", "CO2", "O2", "CH4", "HC"):
        found = latest.evaluate(f"u_{gas}", f"u_{gas}_exact", values=values)
        exact = found[f"u_{gas}_exact"].value
        assert found[f"u_{gas}"].value == pytest.approx(exact, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize(
    ("target", "values"),
    [
        ("k_w_r", CARBON),
        ("lambda", CARBON),
        ("q_mew", {**CARBON, "q_mf": 0.002}),
        ("q_mew", {**CARBON, "q_maw": 0.1}),
        ("k_w_e", {"c_CO2e": 0.04, "H_d": 6, "D": 10}),
        ("k_w_e", {"c_CO2ed": 0.04, "H_d": 6, "D": 10}),
        ("F_S", {}),
    ],
)
def test_what_counts_carbon_is_refused(latest, target, values):
    with pytest.raises(RegcalcError, match="does not apply to hydrogen"):
        latest.evaluate(target, **ENGINE, **values)


def test_diluted_exhaust_needs_a_given_dilution_factor(latest):
    values = {**ENGINE, "m_ed": 1000, "c_NOxe": 11, "c_NOxb": 2, "c_CO2e": 0.04, "c_COe": 1}
    with pytest.raises(RegcalcError, match=r"D: .* gives none for fuel hydrogen"):
        latest.evaluate("m_NOx", c_HCe=2, **values)
    found = latest.evaluate("m_NOx", D=2, **values)["m_NOx"].value
    assert found == pytest.approx(0.001588 * 10 * 1000, rel=2e-4)


@pytest.mark.parametrize("stale", [{"alpha": 1.86}, {"w_ALF": 13.5}, {"beta": 1}])
def test_the_composition_of_another_fuel_is_refused(latest, stale):
    with pytest.raises(RegcalcError, match=next(iter(stale))):
        latest.evaluate("k_w_r", q_mf=FUEL_FLOW, **RAW, **stale)


@pytest.mark.parametrize("method", ["eq:13", "eq:14", "eq:15"])
def test_water_injection_bars_the_calculated_factors(latest, method):
    values = {**RAW, **CARBON, "q_mf": FUEL_FLOW, "p_r": 0.8, "p_b": 100, "fuel": "diesel"}
    values |= {"alpha": 1.86, "epsilon": 0, "delta": 0, "gamma": 0}
    latest.evaluate(method, water_injection="no", **values)
    with pytest.raises(RegcalcError, match="does not apply with water injection"):
        latest.evaluate(method, water_injection="yes", **values)


@pytest.mark.parametrize("version", ["r49/05", "r49/06", "r49/07/s1", "gtr4"])
def test_an_older_version_refuses_it(version):
    with pytest.raises(RegcalcError, match=r"Hydrogen: not encoded.*Select r49/07"):
        regcalc.version(version).evaluate("u_NOx", fuel="hydrogen")


@pytest.fixture
def judged(write):
    def run(version="r49/07", **changed):
        values = {"cycle": "WHTC", "fuel": "hydrogen", "ignition": "positive"}
        values |= {"regeneration": "none", "deterioration": "none"}
        values |= {"e_NOx": 0.1, "e_CO": 0.01, "e_PM": 0.001, "e_PN": 1e11, "e_NH3": 1} | changed
        declared = VALIDITY_DECLARED
        return write("test.yaml", str({"version": version, "values": values, "declared": declared}))

    return run


def test_an_older_version_refuses_it_beside_a_newer(cli, judged):
    answer = cli("diff", "r49/07/s1", "r49/07/s2", "-i", judged(e_HC=0.1))
    assert "Hydrogen: not encoded" in answer.out + answer.err


def test_it_is_not_listed_as_missing_where_it_is_a_fuel(cli):
    assert "Hydrogen" not in cli("diff", "r49/07/s2", "r49/07/s3").out


@pytest.mark.parametrize(
    ("given", "limits", "outcome"),
    [
        ({"e_HC": 0.16}, {"HC": "pass"}, "passed"),
        ({"e_HC": 0.1601}, {"HC": "fail"}, "failed"),
        ({"e_NMHC": 0.16}, {"NMHC": "pass"}, "passed"),
        ({"e_NMHC": 0.1601}, {"NMHC": "fail"}, "failed"),
        ({"e_HC": 0.3, "e_NMHC": 0.1}, {"NMHC": "pass"}, "passed"),
        ({"e_HC": 0.1, "e_CH4": 0.6}, {"HC": "pass", "CH4": "fail"}, "failed"),
        ({}, {"HC": "not-evaluated"}, "incomplete"),
        ({"e_HC": 0.1, "L_HC": 0.2}, {"HC": "pass"}, "incomplete"),
        ({"e_NMHC": 0.2, "L_NMHC": 0.3}, {"NMHC": "pass"}, "incomplete"),
        ({"e_NMHC": 0.1, "ignition": "compression"}, {"HC": "not-evaluated"}, "incomplete"),
        ({"e_HC": 0.14, "ignition": "compression", "cycle": "WHSC"}, {"HC": "fail"}, "failed"),
        (
            {"e_HC": 0.1, "fuel": "cng"},
            {"NMHC": "not-evaluated", "CH4": "not-evaluated"},
            "incomplete",
        ),
    ],
)
def test_the_note_to_table_1(judged, given, limits, outcome):
    assessment = regcalc.run(judged(**given))
    found = statuses(assessment)
    assert {
        g: found[f"limit_{g}"] for g in ("HC", "NMHC", "CH4") if f"limit_{g}" in found
    } == limits
    assert assessment.outcome == outcome


@pytest.mark.parametrize(("factor", "failure"), [(1, None), (10, "over-limit")])
def test_a_whole_test_from_its_recordings(tmp_path, factor, failure):
    test = Editable("whtc", tmp_path)
    test.description["version"] = "r49/07"
    test.values |= {"fuel": "hydrogen", "ignition": "positive"}
    del test.values["alpha"]
    for file in ("cold.csv", "hot.csv"):
        columns = {name.split()[0]: name for name in test.read(file) if "set" not in name}
        test.scale(file, columns["Fuel"], 42.7 / 120)  # the same heat
        test.scale(file, columns["NOx"], factor)
    assessment = test.run()
    assert (assessment.outcome, assessment.failure) == ("failed" if failure else "passed", failure)


DRIFT = {"c_FS_H2O": 40, "c_pre_z_H2O": 0, "c_post_z_H2O": 0.1, "c_pre_s_H2O": 30}


@pytest.mark.parametrize(
    ("requirement", "others", "symbol", "inside", "outside"),
    [
        ("sample_above_dew_point", {"T_sample_dew": 340}, "T_sample", 350, 349.9),
        ("water_drift", DRIFT, "c_post_s_H2O", 29.21, 29.2),
        ("water_drift_time", {}, "t_drift_H2O", 30, 30.1),
        ("water_sample_path", {}, "T_path_H2O", 110, 109.9),
        ("water_sample_path", {}, "T_path_H2O", "464.15 K", 191.1),
        ("water_resolution", {}, "resolution_H2O", 0.5, 0.51),
        ("water_interference", {}, "c_interference_H2O", "-0.04 %", -401),
        ("water_accuracy", {**DRIFT, "c_read_H2O": 20}, "c_true_H2O", 19.6, 19.59),
        ("water_accuracy", {**DRIFT, "c_read_H2O": 1}, "c_true_H2O", 1.12, 1.13),
        ("water_response", {}, "t_response_H2O", 10, 10.1),
        ("water_rise", {}, "t_rise_H2O", 2.5, 2.6),
        ("water_noise", DRIFT, "c_noise_H2O", 0.4, 0.41),
        ("water_calibration_gas", {}, "U_gas_H2O", 3, 3.1),
        ("water_zero_gas", {}, "c_zero_gas_H2O", 5, 5.1),
    ],
)
def test_each_side_of_a_bound(latest, requirement, others, symbol, inside, outside):
    sides = ({"fuel": "hydrogen", **others, symbol: each} for each in (inside, outside))
    assert [latest.evaluate(requirement, **each)[requirement].value for each in sides] == [1, 0]


def test_a_water_reading_begins_no_check(judged):
    assert regcalc.run(judged("r49/07/s4", e_HC=0.1, c_H2O=15)).outcome == "passed"


def test_an_optional_limit_shows_its_figures(judged):
    limit = verdict(regcalc.run(judged(e_NMHC=0.1)), "limit_NMHC").limit
    assert (limit.rounded, limit.limit) == (0.1, 0.16)
