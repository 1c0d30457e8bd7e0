"""Figures that other people measured, calculated or printed."""

import json

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import shared

MEASURED = {
    "W_act": "14.7406",
    "m_NOx": "119.037",
    "m_CO2": "10120.0",
    "m_CO": "-0.16738",
    "e_NOx": "8.0755",
    "e_CO2": "686.54",
}


@pytest.fixture
def describe(write):
    return lambda **parts: write("test.yaml", json.dumps({"version": "r49/06/s8", **parts}))


def measured(describe, delay="6 s", **values):
    gases = {"c_NOxd": "NOx", "c_COd": "CO", "c_CO2d": "CO2", "c_HCw": "HC"}
    channels = {
        "t": {"column": "时间", "unit": "s"},
        "n": {"column": "转速", "unit": "rpm"},
        "M": {"column": "扭矩", "unit": "Nm"},
        "q_maw": {"column": "进气流量", "unit": "kg/h"},
        **{n: {"column": f"{g}排放浓度", "unit": "ppm", "delay": delay} for n, g in gases.items()},
    }
    fuel = {"fuel": "diesel", "alpha": 1.86, "epsilon": 0, "delta": 0, "gamma": 0}
    run = {
        "file": str(shared("measured-whtc.xlsx")),
        "window": ["4.3 s", "1803.3 s"],
        "channels": channels,
    }
    return describe(
        values={"cycle": "WHTC", "ignition": "compression", "H_a": "8 g/kg", **fuel} | values,
        runs={"hot": run},
    )


def test_the_measured_whtc_to_its_last_digit(cli, law, describe):
    test = measured(describe)
    printed = cli("eval", "r49/06/s8", *MEASURED, "-i", test, "--json").json["results"]
    calculation = law.evaluate(*MEASURED, inputs=test)
    for name, digits in MEASURED.items():
        assert printed[name]["value"] == calculation[name].value
        assert f"{calculation[name].value:.{len(digits.partition('.')[2])}f}" == digits
    assert {"flow_air_and_lambda", "dry_to_wet_carbon"} <= {rule.id for rule in calculation.rules}


@pytest.mark.parametrize(("delay", "doubts"), [("6 s", set()), ("0 s", {"delays"})])
def test_the_measured_channels_raise_no_doubt_unless_their_delay_is_left_out(
    describe, delay, doubts
):
    """The file has no cold run, so its channels reach a limit only if it is taken as a WHSC."""
    test = measured(describe, delay, cycle="WHSC", regeneration="none", deterioration="none")
    assert {each.name for each in regcalc.run(test).doubts} - {"cycle_covered"} == doubts


def test_the_wrong_ways_give_the_wrong_figures(law, describe):
    clipped = law.evaluate("W_act", inputs=measured(describe))["W_act"].value
    power = law.evaluate("P", inputs=measured(describe))["P"].value
    assert np.maximum(power, 0).sum() / 3600 == pytest.approx(14.8098, abs=5e-5)
    assert clipped < 14.75
    undelayed = law.evaluate("m_NOx", inputs=measured(describe, "0 s"))["m_NOx"].value
    assert undelayed / 119.037 == pytest.approx(0.9, abs=0.03)


def test_a_hot_run_is_not_the_weighted_result(describe):
    assessment = regcalc.run(measured(describe))
    assert "e_NOx" not in assessment
    assert assessment.runs["hot"]["e_NOx"].value == pytest.approx(8.0755, abs=5e-5)
    assert {v.status for v in assessment.verdicts if v.is_limit} == {"not-evaluated"}
    assert assessment.outcome == "incomplete"


def curve(name, speed, torque, symbols=("n_map", "M_map")):
    return {"file": str(shared(name)), "channels": dict(zip(symbols, (speed, torque), strict=True))}


@pytest.fixture
def demo_engine(describe):
    schedule = curve("whtc-schedule.txt", "Speed", "Torque", ("n_norm", "M_norm"))
    tables = {
        "full load": curve("demo-full-load.csv", "n", "M_max"),
        "motoring": curve("demo-motoring.csv", "rpm", "torque", ("n_drag", "M_drag")),
        "schedule": schedule,
    }
    return describe(values={"cycle": "WHTC", "n_idle": 600}, tables=tables)


def test_vectos_characteristic_speeds(law, demo_engine):
    published = {"n_lo": 1090, "n_pref": 1530, "n_95h": 2420, "n_hi": 2600}
    found = law.evaluate(*published, inputs=demo_engine)
    assert {name: each.value for name, each in found.items()} == pytest.approx(published, abs=2)


def test_vectos_reference_cycle(law, demo_engine):
    _, speed, torque, _ = np.genfromtxt(
        shared("demo-whtc-reference.csv"), delimiter=",", skip_header=2
    ).T
    assert law.evaluate("n_ref", inputs=demo_engine)["n_ref"].value == pytest.approx(speed, abs=0.2)
    at_its_speeds = law.evaluate("M_ref", inputs=demo_engine, n_ref=speed)
    assert at_its_speeds["M_ref"].value == pytest.approx(torque, abs=0.05)


def test_the_work_of_vectos_reference_cycle(law, describe):
    run = curve("demo-whtc-reference.csv", "rpm", "torque", ("n", "M"))
    work = law.evaluate("W_act", inputs=describe(runs={"hot": run}))["W_act"].value
    assert work == pytest.approx(15.810, abs=5e-4)


def test_another_schedule_is_not_taken_for_the_whtc(law, demo_engine):
    speeds = law.evaluate("n_norm", inputs=demo_engine)["n_norm"].value.copy()
    speeds[900] += 1
    with pytest.raises(RegcalcError, match="not the WHTC schedule"):
        law.evaluate("n_ref", inputs=demo_engine, n_norm=speeds)


@pytest.mark.parametrize("name", ["coach-full-load.vfld", "padded-full-load.vfld"])
def test_curves_as_people_saved_them(law, describe, name):
    test = describe(tables={"curve": curve(name, "n", "Mfull")})
    torques = np.genfromtxt(shared(name), delimiter=",", skip_header=1, encoding="latin-1")[:, 1]
    assert law.evaluate("M_map", inputs=test)["M_map"].value.tolist() == torques.tolist()


def test_a_curve_that_never_falls_back(law, describe):
    test = describe(tables={"curve": curve("padded-full-load.vfld", "n", "Mfull")})
    with pytest.raises(RegcalcError, match="never falls back to 70 %"):
        law.evaluate("n_hi", inputs=test)


DRIFT = {"c_ref_z_NOx": 0, "c_ref_s_NOx": 1800, "c_pre_z_NOx": 0.6, "c_pre_s_NOx": 1800.5}
DILUTED = {"F_S": 13.4, "c_CO2e": 1.43, "c_HCe": 105.8, "c_COe": 293.4, "c_HCb": 12.1}


@pytest.mark.parametrize(
    ("target", "values", "printed"),
    [
        (
            "c_NOxw_cor",
            {**DRIFT, "c_post_z_NOx": -5.2, "c_post_s_NOx": 1695.8, "c_NOxw": 435.5},
            "450.2",
        ),
        ("p_a", {"T_a": "9.5 degC"}, "1.186581"),
        ("D", DILUTED, "9.116"),
        ("c_HC_net", DILUTED, "95.03"),
        ("c_NMHCw", {"c_HCw": 145.6, "r_h": 0.970, "c_CH4w": 18.9}, "127.3"),
        *[("e_CO_rounded", {"e_CO_final": x, "L_CO_places": 0}, "1.800") for x in (1.75, 1.85)],
        ("e_CO_rounded", {"e_CO_final": 5.5, "L_CO_places": -1}, "6.000"),
        ("e_CO_rounded", {"e_CO_final": 4.5, "L_CO_places": -1}, "4.000"),
        ("H_a", {"T_dew": "3.9 degC", "p_b": 101.3}, "5.0"),
        ("H_a", {"R_a": 25, "T_a": "25 degC", "p_b": 101.3}, "5"),
    ],
)
def test_examples_printed_in_40_cfr_and_r49(law, target, values, printed):
    value = law.evaluate(target, **values)[target].value
    assert f"{value:.{len(printed.partition('.')[2])}f}" == printed


APPENDIX_5 = {
    **{"fuel": "diesel", "ignition": "compression", "H_a": 8, "W_act": 40, "f": 1},
    **{"w_ALF": 13.45, "w_DEL": 0, "w_EPS": 0, "q_maw": 0.150, "q_mf": 0.005},
    **{"q_mew": np.full(1800, 0.155), "c_HCw": 3 * 10, "c_COd": 40, "c_NOxd": 500},
}


def test_the_denormalisation_of_appendix_5():
    speeds = {"n_lo": 1015, "n_hi": 2200, "n_pref": 1300, "n_idle": 600}
    found = regcalc.version("r49/07/s4").evaluate("n_ref", cycle="WHSC", n_norm=[43], **speeds)
    assert found["n_ref"].value == pytest.approx([1178], abs=0.5)


@pytest.mark.parametrize(
    ("target", "printed", "within"),
    [
        ("k_h_D", 0.9576, 5e-5),
        ("c_COw", 37.3, 0.05),
        ("m_CO", 10.05, 0.01),
        ("e_HC", 0.10, 0.005),
        ("e_CO", 0.25, 0.005),
        ("e_NOx", 4.94, 0.005),
        # These carry the example's own slips.
        ("k_w_r", 0.9331, 2e-4),
        ("c_NOxw", 466.6, 0.15),
        ("m_NOx", 197.72, 0.07),
        ("m_HC", 4.01 * 482 / 479, 0.005),
    ],
)
def test_the_gases_of_appendix_5(target, printed, within):
    found = regcalc.version("r49/07/s4").evaluate(target, **APPENDIX_5)
    assert found[target].value == pytest.approx(printed, abs=within)


def test_where_appendix_5_disagrees_with_the_body():
    found = {
        each.rule: each for each in regcalc.check("r49/07/s4").findings if "A.5.3" in each.message
    }
    assert found.keys() == {"fuel_factor_wet", "dry_to_wet_fuel_flow", "raw_mass_tabulated"}
    assert "0.7477393, not 0.7382" in found["fuel_factor_wet"].message


@pytest.mark.parametrize(
    ("rule", "printed"), [("eq:53", "m_ed = 1.293[kg/m^3] * Q_SSV\n"), ("b", "b = 1.458e6\n")]
)
def test_a_misprint_is_shown_as_printed(cli, rule, printed):
    assert printed in cli("show", "r49/07/s4", rule).out
