"""The CVS: its calibrations, its tolerances during a test, and the values of diluted exhaust."""

import numpy as np
import pytest

import regcalc
from tests.support.editable import Editable, notice, statuses


@pytest.fixture
def whsc(tmp_path):
    return Editable("whsc", tmp_path)


def calibrated(test, points):
    values = {name: np.asarray(each).tolist() for name, each in points.items()}
    test.description["calibrations"] = {"cvs": {"values": values}}
    return test.run()


def pump(settings, error=0.0):
    rise = np.linspace(2, 12, settings)
    inlet, temperature = 101 - rise, np.linspace(298, 302, settings)
    volume = 0.08 - 0.4 * np.sqrt(rise / 101) / 25
    volume[settings // 2] *= 1 + error
    flow = volume * 25 * 273 / temperature * inlet / 101.3
    state = {"n_pump": 25, "T": temperature, "p_p": inlet}
    return {"q_cal_PDP": flow, "dp_p_cal": rise, "p_out_cal": 101, **state}


def critical(settings, scatter=0.0):
    steps = np.arange(settings) - (settings - 1) / 2
    coefficient = 0.27 * (1 + scatter * steps / steps.std(ddof=1))
    inlet = np.linspace(85, 100, settings)
    return {"q_cal_CFV": coefficient * inlet / np.sqrt(300), "p_p": inlet, "T": 300}


def subsonic(settings, error=0.0):
    """Isentropic flow, with a discharge coefficient that is not the test's 0.98."""
    ratio, density = np.linspace(0.7, 0.95, settings), 98_000 / (287.05 * 300)
    expansion = (ratio ** (10 / 7) - ratio ** (12 / 7)) / (1 - 0.4**4 * ratio ** (10 / 7))
    flow = 0.96 * np.pi / 4 * 0.115**2 * np.sqrt(7 * 98_000 * density * expansion) / 1.293
    flow[3] *= 1 + error
    return {"q_cal_SSV": flow, "r_p": ratio, "T": 300, "C_d_fit": np.full(settings, 0.96)}


@pytest.mark.parametrize(
    ("requirement", "points", "holds"),
    [
        ("pdp_tolerance", pump(6, 0.0059), True),  # the line follows a point by a sixth
        ("pdp_tolerance", pump(6, 0.0064), False),
        ("pdp_tolerance", pump(5), False),
        ("cfv_tolerance", critical(8, 0.00299), True),
        ("cfv_tolerance", critical(8, 0.00301), False),
        ("cfv_tolerance", critical(7), False),
        ("ssv_tolerance", subsonic(16, -0.0047), True),
        ("ssv_tolerance", subsonic(16, -0.0053), False),
        ("ssv_tolerance", subsonic(15), False),
    ],
)
def test_a_calibration_beside_a_test(whsc, requirement, points, holds):
    assessment = calibrated(whsc, points)
    assert statuses(assessment)[f"cvs.{requirement}"] == ("pass" if holds else "fail")
    assert assessment.outcome == ("passed" if holds else "failed")


def test_a_calibration_without_its_curve_is_incomplete(whsc):
    points = subsonic(16)
    del points["C_d_fit"]
    assert calibrated(whsc, points).outcome == "incomplete"


def test_the_pumps_line(law):
    found = law.evaluate("D_0", "m_slip", "V_0_line", **pump(6), dp_p=4, p_out=100)
    assert [each.value for each in found.values()] == pytest.approx([0.08, 0.4, 0.0768])


PROPANE = {"c_propane": 100, "m_ed_propane": 1000}  # 50.7 g
MONOXIDE = {"c_monoxide": 100, "m_ed_monoxide": 1000}  # 96.7 g
VENTURI = {"d_V": 100, "T": 300, "Q_SSV": 1}
RE = 4 * 1.293 / (np.pi * 0.1 * 1.846e-5)


@pytest.mark.parametrize(
    ("requirement", "others", "symbol", "inside", "outside"),
    [
        ("cvs_temperature", {"T": 310, "n_p": 45000}, "T_inlet", [304, 316], [303.9, 310]),
        ("cvs_temperature", {"T": 310, "K_v": 0.27}, "T_inlet", [299, 321], [310, 321.1]),
        ("cvs_temperature", VENTURI, "T_inlet", [289, 311], [288.9, 300]),
        ("reynolds_range", {**VENTURI, "Re_min": 1e5}, "Re_max", RE * 1.001, RE * 0.999),
        ("reynolds_range", {**VENTURI, "Re_max": 2e6}, "Re_min", RE * 0.999, RE * 1.001),
        ("pdp_leak", {"q_cal_PDP": [2, 1]}, "q_leak_PDP", 0.00299, 0.003),
        ("propane_check", PROPANE, "m_propane_in", 49.23, 49.22),
        ("propane_check", PROPANE, "m_propane_in", 52.26, 52.27),
        ("monoxide_check", MONOXIDE, "m_monoxide_in", 93.89, 93.88),
        ("monoxide_check", MONOXIDE, "m_monoxide_in", 99.69, 99.70),
        ("flow_response", {}, "t_response_flow", 10, 10.1),
        ("tracer_distance", {"d_exhaust": 0.03}, "l_tracer", 1, 0.99),
    ],
)
def test_each_side_of_a_bound(law, requirement, others, symbol, inside, outside):
    sides = ({**others, symbol: each} for each in (inside, outside))
    assert [law.evaluate(requirement, **each)[requirement].value for each in sides] == [1, 0]


@pytest.mark.parametrize(
    ("sample", "stated", "outcome"),
    [
        (0.0049, {}, "passed"),
        (0.0049, {"pm_sample": "lost"}, "passed"),
        (0.0051, {}, "incomplete"),
        (0.0051, {"pm_sample": "lost"}, "failed"),
        (0.0051, {"pm_sample": "returned"}, "passed"),
    ],
)
def test_a_large_particulate_sample(whsc, sample, stated, outcome):
    whsc.values |= {"m_ed": 3600, "m_sep": sample * 3600, **stated}
    assert whsc.run().outcome == outcome


def test_a_swing_of_temperature_voids_a_test(whsc):
    whsc.values["T_inlet"] = [305, 322]
    assert whsc.run().failure == "void"


def test_the_diluent_has_the_molar_mass_of_dry_air(law):
    found = law.evaluate("u_NOx_dil", use="eq:57", M_e=28.8, D=10, H_d=10)["u_NOx_dil"].value
    assert found == pytest.approx(46.01 / (28.965 * 0.9 + 28.8 * 0.1) / 1000)


@pytest.mark.parametrize(("fuel", "u"), [("petrol", 554e-6), ("e85", 554e-6), ("cng", 553e-6)])
def test_methane_in_table_6(law, fuel, u):
    assert law.evaluate("u_CH4_dil", fuel=fuel)["u_CH4_dil"].value == u


@pytest.mark.parametrize(("version", "u"), [("r49/05/s8", 480e-6), ("r49/05/s9", 483e-6)])
def test_the_hc_value_is_the_one_that_the_propane_check_names(version, u):
    assert regcalc.version(version).evaluate("u_HC_dil", fuel="diesel")["u_HC_dil"].value == u


@pytest.mark.parametrize(
    ("target", "values"),
    [
        ("c_HCw", {"c_HCd": 10, "k_w_r": 0.9}),
        ("c_HCe", {"c_HCed": 10, "k_w_e": 0.98}),
        ("c_HCb", {"c_HCbd": 3, "k_w_d": 0.99}),
    ],
)
def test_hydrocarbons_are_measured_wet(law, target, values):
    assert "measured wet" in notice(law.evaluate(target, **values), "out-of-range")


def test_dried_hydrocarbons_void_a_test_unless_wet_ones_stand_beside_them(whsc):
    whsc.values |= {"c_HCed": whsc.values["c_HCe"], "k_w_e": 0.98}
    assert whsc.run(version="r49/07").outcome == "passed"
    del whsc.values["c_HCe"]
    found = whsc.run(version="r49/07")
    assert (found.failure, statuses(found)["wet_measurement"]) == ("void", "fail")


@pytest.mark.parametrize("sample", ["pm_sample", "pn_sample"])
@pytest.mark.parametrize(("mass", "outcome"), [({}, "incomplete"), ({"m_ed": 3600}, "passed")])
def test_only_a_given_mass_can_count_the_samples(whsc, sample, mass, outcome):
    whsc.values |= {"m_sep": 40, "m_ex_CVS": 1, "pm_sample": "returned", "pn_sample": "returned"}
    whsc.values |= {sample: "counted", **mass}
    assert whsc.run().outcome == outcome


@pytest.mark.parametrize(
    ("swing", "stated", "outcome"),
    [
        (5, {}, "passed"),
        (8, {}, "incomplete"),
        (8, {"cvs_meter": "venturi"}, "passed"),
        (8, {"cvs_meter": "pump"}, "failed"),
        (30, {}, "failed"),
        (30, {"dT_inlet_max": 40}, "incomplete"),
    ],
)
def test_the_band_of_temperature_beside_a_given_mass(whsc, swing, stated, outcome):
    del whsc.values["d_V"]
    whsc.values |= {"m_ed": 3600, "T_inlet": [310 - swing, 310], **stated}
    assert whsc.run().outcome == outcome
