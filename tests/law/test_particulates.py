"""Particulate sampling, weighing and particle number, against Annex 4 of the 07 series."""

import json

import numpy as np
import pandas as pd
import pytest

import regcalc
from regcalc.api import open_version
from tests.support.editable import Editable, notice, statuses

VERSION = "r49/07/s4"
TIMES = np.arange(600) / 5
EXHAUST = 0.15 + 0.1 * np.sin(TIMES / 3)


def value(target, **values):
    return regcalc.version(VERSION).evaluate(target, values=values)[target].value


@pytest.fixture
def whsc(tmp_path):
    example = Editable("whsc", tmp_path)
    example.description["version"] = VERSION
    return example


@pytest.fixture
def recorded(write, tmp_path):
    def run(channels, **values):
        pd.DataFrame(channels).to_csv(tmp_path / "run.csv", index=False)
        runs = {"run": {"file": "run.csv"}}
        description = {"version": VERSION, "values": values, "runs": runs}
        return regcalc.run(write("test.yaml", json.dumps(description)))

    return run


def partial_flow(sample):
    channels = {"t [s]": TIMES, "q_mew [kg/s]": EXHAUST, "q_mdew [kg/s]": 0.002}
    return channels | {"q_mdw [kg/s]": 0.002 - sample}


def test_the_worked_example_of_a_5_4():
    # The example states neither temperature nor filter; these two give its corrected masses.
    values = {"T_a_tare": 295, "T_a_gross": 295, "filter": "glass_fibre", "f": 1, "W_act": 40}
    values |= {"p_b_tare": 99, "p_b_gross": 100, "m_uncor_tare": 90, "m_uncor_gross": 91.7}
    values |= {"q_mew": [0.155] * 1800, "q_mdw": 0.0015, "q_mdew": 0.002, "m_sep": 1.515}
    printed = {"r_d": (4, 0), "q_medf": (0.620, 3), "m_f_tare": (90.0325, 4)}
    printed |= {"m_f_gross": (91.7334, 4), "m_p": (1.7009, 4), "m_PM": (1.253, 3)}
    printed |= {"e_PM": (0.031, 3)}
    found = regcalc.version(VERSION).evaluate(*printed, values=values)
    for name, (figure, places) in printed.items():
        assert np.all(np.round(found[name].value, places) == figure), name


@pytest.mark.parametrize("number", [83, 84, *range(92, 102), 112, 113, 114, 117, 118])
def test_each_equation_answers_by_its_number(cli, number):
    assert cli("show", VERSION, f"eq:{number}").status == 0


@pytest.mark.parametrize(
    ("sample", "status"),
    [
        (EXHAUST / 1000, "pass"),
        (EXHAUST / 1000 + 0.0000050, "pass"),  # the intercept is 1.96 % of the greatest flow
        (EXHAUST / 1000 + 0.0000052, "fail"),
        (EXHAUST / 1000 + 0.0000130 * (-1) ** np.arange(600), "pass"),  # SEE is 4.95 %
        (EXHAUST / 1000 + 0.0000135 * (-1) ** np.arange(600), "fail"),
        (np.full(600, 0.0002), "fail"),
    ],
)
def test_proportionality_is_judged_on_recorded_flows(recorded, sample, status):
    assert statuses(recorded(partial_flow(sample)))["proportionality"] == status


def test_proportionality_takes_the_flow_that_the_counter_draws_off(recorded):
    channels = partial_flow(EXHAUST / 1000 - 0.00002)
    assert statuses(recorded(channels))["proportionality"] == "fail"
    assert statuses(recorded(channels, q_ex=0.00002))["proportionality"] == "pass"
    assert statuses(recorded(channels, q_ex=0.00005, q_sw=0.00003))["proportionality"] == "pass"


def test_a_slow_recording_of_proportionality_gets_a_notice_only(recorded):
    slow = recorded(partial_flow(EXHAUST / 1000) | {"t [s]": TIMES * 5})
    assert statuses(slow)["proportionality"] == "pass"
    assert any("5 Hz" in each.message for each in slow.notices)


def test_mean_flows_begin_no_check_of_proportionality(tmp_path):
    whtc = Editable("whtc", tmp_path)
    for run in whtc.runs.values():
        del run["values"]["r_d"]
    whtc.values.update(q_mdew=0.0012, q_mdw=0.001)
    found = whtc.run()
    assert (found.outcome, statuses(found)["hot.proportionality"]) == ("passed", "not-evaluated")


@pytest.mark.parametrize(("late", "status"), [(1024, "pass"), (1026, "fail")])
def test_the_first_ten_seconds_of_a_compensated_sample_are_free(recorded, late, status):
    ratio = np.where(TIMES < 10, 700, late)
    found = recorded({"t [s]": TIMES, "r_probe": ratio}, r_probe_set=1000)
    assert statuses(found)["sample_ratio_steady"] == status


@pytest.mark.parametrize(
    ("slow_samples", "collected", "status"),
    [(29, 0.1, "pass"), (30, 0.1, "fail"), (600, 0.41, "pass")],
)
def test_face_velocity(recorded, slow_samples, collected, status):
    flow = np.where(np.arange(600) < slow_samples, 0.0006, 0.00095)
    found = recorded({"t [s]": TIMES, "Q_filter [m^3/s]": flow}, A_filter=0.001, m_p=collected)
    assert statuses(found)["filter_face_velocity"] == status


@pytest.mark.parametrize(
    ("values", "outcome"),
    [
        ({"m_reference_tare": [90, 91], "m_reference_gross": [90.01, 90.99]}, "passed"),
        ({"m_reference_tare": [90, 91], "m_reference_gross": [90, 91.011]}, "failed"),
        ({"m_reference_tare": 90, "m_reference_gross": 90}, "failed"),
        ({"m_reference_tare": [90, 91]}, "incomplete"),
        ({"T_a_gross": 296.5}, "failed"),
        ({"q_probe_set": 0.001, "q_probe": [0.001, 0.00097]}, "failed"),
        ({"m_ex_CVS": 30}, "incomplete"),
        ({"m_ex_CVS": 0.1}, "passed"),
        ({"U_filter": 5, "f_PNC": 0.1}, "passed"),
    ],
)
def test_what_a_check_does_to_a_test_that_passes(whsc, values, outcome):
    whsc.values.update(values)
    assert whsc.run().outcome == outcome


def test_buoyancy_can_hide_a_change_of_a_reference_filter():
    values = {"filter": "membrane_with_ring", "T_a_tare": 295, "T_a_gross": 295}
    values |= {"m_reference_uncor_tare": [180, 180], "m_reference_uncor_gross": [180.005, 180]}
    assert value("reference_filters", p_b_tare=98, p_b_gross=98, **values)
    assert not value("reference_filters", p_b_tare=98, p_b_gross=101, **values)


def test_the_weighted_result_takes_pm_corrected_for_the_counters_flow(tmp_path):
    whtc = Editable("whtc", tmp_path)
    plain = whtc.run()["e_PM"].value
    whtc.values.update(m_ex=0.15)
    assert statuses(whtc.run())["limit_PM"] == "not-evaluated"
    whtc.values.update(m_sed=1.5)
    assert whtc.run()["e_PM"].value == pytest.approx(plain / 0.9)
    whtc.values.update(partial_sampling="fractional")
    assert whtc.run()["e_PM"].value == pytest.approx(plain)


def test_the_counters_flow_alone_corrects_pm():
    found = value("e_PM", m_PM=0.9, W_act=40, m_sed=1.8, q_ex=0.0001, t_cycle=1800)
    assert found == pytest.approx(1 / 40)


def test_an_uncorrected_dilution_ratio_is_announced():
    found = regcalc.version(VERSION).evaluate("r_d", q_mdew=0.002, q_mdw=0.0015, q_ex=0.0001)
    assert "q_ex" in notice(found, "assumption")


def test_particle_number_takes_the_calibrations_of_counter_and_remover():
    standard = np.array([0, 500, 2000, 4000, 7000, 10000])
    values = {"c_PNC_ref": standard, "c_PNC": 0.95 * standard, "m_ed": 1293, "c_s": [10, 30]}
    values |= {"N_in_30": 12000, "N_in_50": 11000, "N_in_100": 10000}
    values |= {"N_out_30": 100, "N_out_50": 100, "N_out_100": 100}
    assert value("m_PN", **values) == pytest.approx(1e9 * 20 * 110 / 0.95)
    assert value("counter_calibration", **values) and value("remover_sizes", **values)


def test_particle_counting_stays_out_of_the_gtr():
    assert {"q_ex", "m_ex", "c_PNC"}.isdisjoint(open_version("gtr4/a4").symbols)


@pytest.mark.parametrize(("tunnel", "is_met"), [(0.54, True), (0.52, False)])
def test_a_carbon_flow_check_advises_and_fails_nothing(whsc, tunnel, is_met):
    values = {"q_mf": 0.011, "epsilon": 0, "q_mew": 0.289, "q_mdew": 0.0016, "q_mp": 0.0001}
    values |= {"c_CO2_raw": 8.04, "c_CO2_tunnel": tunnel, "c_CO2_air": 0.04, "M_e_carbon": 28.9}
    whsc.description["calibrations"] = {"carbon": {"values": values}}
    found = whsc.run()
    assert found.outcome == "passed"
    assert any("carbon flows" in each.message for each in found.notices) != is_met


STANDARD = [0, 500, 2000, 4000, 7000, 10000]
COUNTER = {"c_PNC_ref": STANDARD, "c_PNC": [0.95 * each for each in STANDARD]}


@pytest.mark.parametrize(
    ("values", "name"), [(COUNTER, "k_PN"), ({"f_r_30": 160, "f_r_50": 150, "f_r_100": 140}, "f_r")]
)
def test_a_factor_that_its_calibration_contradicts_is_refused(whsc, values, name):
    whsc.values |= values
    with pytest.raises(regcalc.RegcalcError, match=f"Leave {name} out"):
        whsc.run()


def test_a_counter_may_apply_its_own_factor(whsc):
    whsc.values |= {**COUNTER, "PNC_factor": "applied"}
    assert whsc.run().outcome == "passed"


@pytest.mark.parametrize(
    ("values", "name", "status"),
    [
        (COUNTER, "counter_calibration", "pass"),
        (COUNTER | {"c_PNC": [0.8 * each for each in STANDARD]}, "counter_calibration", "fail"),
        ({"f_r_30": 160, "f_r_50": 110, "f_r_100": 100}, "remover_sizes", "fail"),
        ({"f_r_30": 110, "f_r_50": 110}, "remover_sizes", "not-evaluated"),
    ],
)
def test_counter_and_remover_are_judged_under_calibrations(whsc, values, name, status):
    whsc.description["calibrations"] = {"particles": {"values": values}}
    found = whsc.run()
    assert statuses(found)[f"particles.{name}"] == status
    assert (found.outcome == "passed") == (status == "pass")
