"""The cutter, drift, NH3, the analyser checks and equivalence, against physics and the text."""

import statistics

import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from regcalc.api import open_version
from tests.support.editable import VALIDITY_DECLARED, notice, statuses, verdict

DIESEL = {
    "cycle": "WHTC", "fuel": "diesel", "ignition": "compression", "regeneration": "none",
    "deterioration": "none", "H_a": 8, "D": 20, "m_CO": 5, "m_HC": 1, "m_PM": 0.1, "m_PN": 2e12,
    "e_NH3": 2, "c_NOxb": 0,
}  # fmt: skip
GAS = DIESEL | {
    "fuel": "cng", "ignition": "positive", "r_h": 1.15, "E_M": 0.05, "E_E": 0.98,
    "c_HCe": 14.025, "c_NMCe": 11.5146, "c_HCb": 0, "c_NMCb": 0, "m_HC": None,
}  # fmt: skip


@pytest.fixture
def bags(write, law):
    """A WHTC from bag readings, whose validity is declared."""

    def run(values=DIESEL, cold=(), hot=(), calibrations=None):
        def source(given):
            return {"values": {name: each for name, each in given.items() if each is not None}}

        description = source(values) | {
            "runs": {
                "cold": source({"W_act": 12, "m_ed": 1000, "c_NOxe": 2, **dict(cold)}),
                "hot": source({"W_act": 12, "m_ed": 1000, "c_NOxe": 1, **dict(hot)}),
            },
            "calibrations": {name: source(each) for name, each in (calibrations or {}).items()},
            "declared": VALIDITY_DECLARED,
        }
        return regcalc.run(write("test.yaml", yaml.safe_dump(description)), version=law)

    return run


def value(law, target, **values):
    return law.evaluate(target, values=values)[target].value


def failed(assessment):
    return {name for name, status in statuses(assessment).items() if status == "fail"}


def responses(gas, pre, post, full_scale=100):
    return {
        f"c_pre_z_{gas}": 0, f"c_post_z_{gas}": 0, f"c_pre_s_{gas}": pre, f"c_post_s_{gas}": post,
        f"c_FS_{gas}": full_scale,
    }  # fmt: skip


@pytest.mark.parametrize(("span_gas", "scale"), [("propane", 1), ("methane", 1.12 * 0.95)])
def test_the_cutter_gives_back_the_mixture(law, span_gas, scale):
    methane, others = 30, 7
    readings = {
        "c_HCw": others + 1.12 * methane,
        "c_NMCw": (0.03 * others + 0.95 * 1.12 * methane) / scale,
        "r_h": 1.12, "cutter_calibration": span_gas,
        "c_methane_through": 190, "c_methane_bypass": 200,
        "c_ethane_through": 6, "c_ethane_bypass": 200,
    }  # fmt: skip
    assert value(law, "c_CH4w", **readings) == pytest.approx(methane)
    assert value(law, "c_NMHCw", **readings) == pytest.approx(others)


def test_the_cutters_calibration_must_be_stated(bags):
    unstated, propane, methane = (
        bags(GAS | {"cutter_calibration": each}) for each in (None, "propane", "methane")
    )
    assert unstated["e_CH4"].value == propane["e_CH4"].value
    assert "spanned on propane" in notice(unstated, "assumption")
    assert (unstated.outcome, propane.outcome) == ("incomplete", "passed")
    assert methane["e_CH4"].value == pytest.approx(0.530, abs=0.0005)
    assert failed(methane) == {"limit_CH4"}


@pytest.mark.parametrize(
    ("gas", "post", "void"),
    [("NMC", 50, {"CH4", "NMHC"}), ("HC", 42, {"NMHC"}), ("HC", 40.2, set())],
)
def test_either_detectors_drift_counts_for_methane_and_nmhc(bags, gas, post, void):
    drift = responses(gas, 40, post) | {f"c_ref_z_{gas}": 0, f"c_ref_s_{gas}": 40}
    found = bags(GAS | {"cutter_calibration": "propane"} | drift)
    assert failed(found) == {f"drift_effect_{each}" for each in void}


def test_one_drift_check_spans_the_whtc(bags):
    found = bags(DIESEL | responses("NOx", 80, 80.9))
    assert statuses(found)["drift_test_NOx"] == "pass"
    assert (found.outcome, notice(found, "assumption").count("c_pre")) == ("passed", 0)
    assert "drift_test_NOx" in failed(bags(DIESEL | responses("NOx", 80, 81)))


@pytest.mark.parametrize(
    ("cold", "hot", "void"),
    [
        ((80, 80.4), (80.4, 80.9), None),
        ((80, 80.6), (80.6, 81.2), "drift_test_NOx"),  # each run is under 1 %, and the test is not
        ((80, 82), (80, 80.1), "cold.drift_NOx"),  # spanned anew in the soak
        ((80, 82), None, "cold.drift_NOx"),
        ((80, 80.4), (800, 804, 1000), None),
        ((80, 80.4), (800, 820, 1000), "hot.drift_NOx"),
    ],
)
def test_drift_checks_of_each_run(bags, cold, hot, void):
    found = bags(cold=responses("NOx", *cold), hot=responses("NOx", *hot) if hot else {})
    assert found.outcome == ("failed" if void else "passed")
    assert void in (failed(found) or {None})


def test_ammonia_from_its_channel(bags):
    channels = {"cold": {"c_NH3w": [0, 30, 60]}, "hot": {"c_NH3w": [6, 7, 8]}}
    found = bags(DIESEL | {"e_NH3": None}, **channels)
    assert found.runs["cold"]["e_NH3"].value == 30
    assert found["e_NH3"].value == pytest.approx(0.14 * 30 + 0.86 * 7)
    assert failed(found) == {"limit_NH3"}
    assert "e_NH3 is given as 2" in notice(bags(**channels), "contradicted")


@pytest.mark.parametrize(
    ("cold", "hot", "outcome"),
    [
        ({"c_NH3w": [1, 2]}, {"c_NH3w": [3, 4]}, "passed"),
        ({"e_NH3": 20}, {"e_NH3": 2}, "passed"),
        ({"e_NH3": 2}, {"e_NH3": 2}, "passed"),
        ({}, {"c_NH3w": [3, 4]}, "incomplete"),
    ],
)
def test_ammonia_needs_both_runs(bags, cold, hot, outcome):
    assert bags(DIESEL | {"e_NH3": None}, cold, hot).outcome == outcome


STATED = {"d_NH3_stated": 1, "t_NH3_stated": 480, "t_NH3_test": 70}
CONVERTER = {"c_conv_a": 715, "c_conv_b": 725, "c_conv_c": 720}
FID_FUEL = {"c_FID_H2": 40, "c_FID_HC": 0.5, "c_FID_CO2": 300, "FID_balance": "helium"}


@pytest.mark.parametrize(
    ("given", "outcome"),
    [
        ({}, "passed"),
        (responses("NH3", 80, 81.9), "passed"),
        (responses("NH3", 80, 82), "drift_NH3"),
        (STATED, "passed"),
        (STATED | {"t_NH3_stated": 60}, "incomplete"),
        (STATED | responses("NH3", 80, 82), "drift_NH3"),
        (CONVERTER | {"c_conv_d": 160}, "passed"),
        (CONVERTER | {"c_conv_d": 20}, "converter_floor"),
        ({"c_conv_span": 900, "c_conv_end": 900}, "passed"),
        (FID_FUEL, "passed"),
        (FID_FUEL | {"dilution": "full"}, "fid_fuel"),
        (FID_FUEL | {"c_HCe": 3}, "fid_fuel"),
        (FID_FUEL | {"dilution": "full", "c_HCw": 30}, "passed"),
        ({"dilution": "full"}, "passed"),
        ({"r_h": 1.25}, "methane_response"),
        ({"E_CO2": 0.5}, "incomplete"),
        ({"E_CO2": 0.5, "NOx_basis": "dry"}, "passed"),
        ({"E_CO2": 0.5, "NOx_basis": "wet"}, "incomplete"),
        ({"E_CO2": 0.5, "c_NOxd": 20}, "passed"),
        ({"E_CO2": 0.5, "NOx_basis": "dry", "c_water_C": 700}, "incomplete"),
        ({"E_CO2": 0.5, "E_H2O": 1.5}, "passed"),
        ({"E_CO2": 0.5, "E_H2O": 1.6}, "quench"),
        ({"E_CO2": 0.5, "E_H2O": 1.6, "c_quench_D": 900, "c_FS_quench": 1000}, "passed"),
        ({"c_FS": 1000, "c_noise": 5}, "passed"),
        ({"c_noise": 5}, "incomplete"),
        ({"c_CO_interference": 5}, "passed"),
        ({"p_leak": 80, "V_leak_system": 2, "q_vs": 10, "dp_leak": 2.1}, "leak_by_pressure"),
        ({"E_O2": [0.4, -1.4]}, "passed"),
        ({"E_O2": 0.4}, "incomplete"),
        ({"e_NOx_continuous": [0.2, 0.4, 0.4]}, "continuous_regeneration_NOx"),
        ({"n_r_measured": 1, "n_t_measured": 2}, "passed"),
        ({"n_r_measured": 1, "n_t_measured": 1}, "incomplete"),
    ],
    ids=str,
)
def test_a_check_decides_only_where_it_is_begun(bags, given, outcome):
    found = bags(DIESEL | given)
    assert (", ".join(failed(found)) or found.outcome) == outcome


def test_each_analyser_is_checked_under_its_own_name(bags):
    steady, scattered = [800, 801] * 5, [796, 804] * 5
    found = bags(
        calibrations={
            "nox": {"c_FS": 1000, "c_repeated": steady},
            "co": {"c_FS": 1000, "c_repeated": scattered},
        }
    )
    assert failed(found) == {"co.analyser_precision"}
    (clause,) = verdict(found, "nox.analyser_precision").clauses
    assert clause.value == pytest.approx(2.5 * statistics.stdev(steady))


@pytest.mark.parametrize(
    ("given", "points", "outcome"),
    [
        ({"instrument": "gas_analyzer"}, 10, "passed"),
        ({"instrument": "gas_analyzer"}, 9, "failed"),
        ({"instrument": "gas_analyzer", "NH3_points_approved": 5}, 5, "passed"),
        ({"instrument": "pressure"}, 3, "passed"),
    ],
)
def test_linearity_needs_its_points(bags, given, points, outcome):
    line = {"x": list(range(points)), "y": list(range(points))}
    assert bags(calibrations={"own": given | line}).outcome == outcome


def test_water_quench_from_its_readings(law):
    """The analyser loses 0.1 % of its reading for each per cent of water."""
    water = 100 * 3.2 / 98
    read = 900 * (1 - water / 100) * (1 - 0.001 * water)
    given = {"p_water_G": 3.2, "p_b": 98, "c_water_D": 900, "c_water_C": read, "c_water_A": 10}
    assert value(law, "E_H2O", alpha=4, **given) == pytest.approx(0.1 * 20)


def test_the_weighting_needs_a_test_with_regeneration(law):
    with pytest.raises(RegcalcError, match="at least 1"):
        value(law, "e_w", n_t=9, n_r=0, e_mean=0.3, e_r=0.8)


REFERENCE = [40, 42, 39, 41, 43, 38, 40]


@pytest.mark.parametrize(
    ("candidate", "is_equivalent"),
    [
        ([41, 43, 39, 42, 44, 38, 41], True),
        ([each + 1.7 for each in REFERENCE], True),
        ([each + 1.8 for each in REFERENCE], False),
        ([40 + 1.74 * (each - 40) for each in REFERENCE], True),
        ([40 + 1.75 * (each - 40) for each in REFERENCE], False),
    ],
)
def test_equivalence(law, candidate, is_equivalent):
    variances = sorted(map(statistics.variance, (REFERENCE, candidate)))
    shift = abs(statistics.mean(candidate) - statistics.mean(REFERENCE))
    given = {"x_R": REFERENCE, "x_C": candidate}
    assert value(law, "F_value", **given) == pytest.approx(variances[1] / variances[0])
    assert value(law, "t_value", **given) == pytest.approx(shift / (sum(variances) / 7) ** 0.5)
    assert value(law, "equivalence", **given) == is_equivalent


def test_critical_values_are_given_only_beyond_the_table(law, bags):
    twelve = {"x_R": list(range(12)), "x_C": list(range(1, 13))}
    with pytest.raises(RegcalcError, match="give F_crit"):
        value(law, "equivalence", **twelve)
    assert value(law, "equivalence", F_crit=2.227, t_crit=1.796, **twelve) == 1
    with pytest.raises(RegcalcError, match="disagrees"):
        value(law, "equivalence", x_R=REFERENCE, x_C=REFERENCE, F_crit=9)
    assert failed(bags(DIESEL | {"x_R": [1, 2, 3], "x_C": [1, 2, 3]})) == {"equivalence"}


@pytest.mark.parametrize(
    ("rule", "having", "lacking"),
    [("ammonia_mean", "r49/06/s0", "r49/05"), ("infrared_interference", "r49/07/s3", "r49/07/s2")],
)
def test_later_rules_stay_in_their_versions(rule, having, lacking):
    assert [rule in open_version(each).rules for each in (having, lacking, "gtr4")] == [1, 0, 0]


def span_gas(gas):
    return {f"c_ref_z_{gas}": 0, f"c_ref_s_{gas}": 90}


def test_a_given_mass_is_not_corrected_for_drift(bags):
    found = bags(DIESEL | responses("CO", 90, 85) | span_gas("CO"))
    assert "drift_test_CO" in failed(found)


def test_a_test_is_not_corrected_by_correcting_one_run(bags):
    cold, hot = responses("NOx", 90, 89.2) | span_gas("NOx"), responses("NOx", 89.2, 88.4)
    assert failed(bags(cold=cold, hot=hot)) == {"drift_test_NOx"}
    assert bags(cold=cold, hot=hot | span_gas("NOx")).outcome == "passed"


def test_a_correction_under_calibrations_is_refused(bags):
    with pytest.raises(RegcalcError, match="would correct no reading"):
        bags(calibrations={"nox": responses("NOx", 90, 85) | span_gas("NOx")})


def test_one_leak_check_does_not_hide_another(bags):
    leaks = {"q_leak_flow": 1, "q_vs": 10, "c_leak_span": 800, "c_leak_read": 799}
    assert failed(bags(DIESEL | leaks)) == {"leak_by_flow"}


def test_three_months_bind_gas_analysers_only(bags):
    for instrument, expected in (("gas_analyzer", {"linearity_interval"}), ("pressure", set())):
        values = DIESEL | {"months_since_linearity": 6, "instrument": instrument}
        assert failed(bags(values)) == expected


def test_an_input_that_only_one_run_has(bags):
    found = bags(cold={"m_ed": None})
    assert "The cold run lacks m_ed, which another has" in notice(found, "single-run")


def test_a_reading_that_waits_for_its_zero_gas_says_so(law):
    given = responses("NOx", 90, 89) | {"c_ref_s_NOx": 90, "c_NOxd": 50, "k_w_r": 0.9}
    with pytest.raises(RegcalcError, match=r"Missing:\n  c_ref_z_NOx"):
        law.evaluate("c_NOxw", **given)
