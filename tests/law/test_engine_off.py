"""Samples without flow carry no mass, and a measured sweep may repeat its speeds."""

import shutil

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import EXAMPLES

FUEL = {"fuel": "diesel", "ignition": "compression", "H_a": 8, "f": 1, "alpha": 1.86}
FUEL |= {"epsilon": 0, "delta": 0, "gamma": 0}
RUNNING = {"q_maw": 0.14, "q_mf": 0.005, "c_NOxd": 100, "c_CO2d": 7, "c_COd": 1, "c_HCw": 1}
RUNNING |= {"q_vt": 1000, "c_mix": 150}


def samples(names, off=0):
    return {name: [0] * off + [RUNNING.get(name, 2)] * 2 + [0] * off for name in names.split()}


@pytest.mark.parametrize(
    ("names", "use", "more"),
    [
        ("q_maw q_mf c_NOxd", "dry_to_wet_fuel_flow", {}),
        ("q_maw q_mf c_NOxd", "dry_to_wet_cooler", {"p_r": 0.8, "p_b": 99}),
        ("q_maw c_NOxd c_CO2d c_COd c_HCw", "excess_air", {}),
        ("q_vt c_mix c_NOxd c_CO2d c_COd", "flow_tracer", {"c_tracer_b": 0}),
        ("q_maw lambda c_NOxd c_CO2d c_COd", "flow_air_and_lambda", {}),
        ("q_mf c_NOxd c_CO2d c_COd c_HCw", "flow_carbon_balance", {"c_CO2d_a": 0}),
        ("q_maw q_mf c_NOxd", ["raw_mass_exact", "exact_u_molar"], {}),
        ("q_maw q_mf c_NOxd", ["raw_mass_exact", "exact_u_density"], {}),
    ],
)
def test_samples_of_an_engine_that_is_off_add_nothing(law, names, use, more):
    running, longer = (
        law.evaluate("m_NOx", values=FUEL | more | samples(names, off), use=use) for off in (0, 3)
    )
    assert longer["m_NOx"].value == pytest.approx(running["m_NOx"].value, rel=1e-12)
    counted = [each.message for each in longer.notices if each.code == "fallback"]
    assert counted and all("in 6 of 8 samples" in message for message in counted)
    assert "fallback" not in {notice.code for notice in running.notices}


def test_a_flow_that_is_never_there_is_an_error(law):
    with pytest.raises(RegcalcError, match=r"in every sample no air flows.*Check q_mad"):
        law.evaluate("m_NOx", values=FUEL | samples("q_mf c_NOxd") | {"q_maw": [0, 0]})


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("air", [0, 1e-4])
def test_a_compiled_function_falls_back_too(law, air):
    series = {k: np.array(v, float) for k, v in samples("q_maw q_mf c_NOxd", off=1).items()}
    series["q_maw"][0] = series["q_maw"][-1] = air
    series["c_NOxd"] += 50
    expected = law.evaluate("m_NOx", values=FUEL | series)["m_NOx"].value
    assert law.compile("m_NOx", **FUEL)(**series) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("flow", "column", "stuck_at", "rows"),
    [("air", 5, "0", 60), ("air", 5, "40", 60), ("fuel", 6, "0", 300)],
)
def test_a_flowmeter_that_drops_out_gives_no_pass(tmp_path, flow, column, stuck_at, rows):
    folder = shutil.copytree(EXAMPLES / "whtc", tmp_path / "whtc")
    lines = [line.split(",") for line in (folder / "hot.csv").read_text().splitlines()]
    for cells in lines[1400 : 1400 + rows]:
        cells[column] = stuck_at
    (folder / "hot.csv").write_text("".join(",".join(cells) + "\n" for cells in lines))
    assessment = regcalc.run(folder / "test.yaml")
    assert assessment.outcome == "incomplete"
    assert f"hot.{flow}_while_running" in [v.id for v in assessment.verdicts if v.status == "fail"]


SPEEDS = np.linspace(600, 2200, 9)
TORQUES = np.array([600, 900, 1200, 1200, 1200, 1200, 1100, 1000, 900.0])


def speeds_of(law, n_map, M_map):
    found = law.evaluate("P_max", "n_lo", "n_hi", "n_pref", n_map=n_map, M_map=M_map, n_idle=600)
    return [each.value for each in found.values()]


@pytest.mark.parametrize("order", [1, -1])
def test_a_measured_sweep(law, order):
    clean = speeds_of(law, np.append(SPEEDS, 2200.001), np.append(TORQUES, 0))
    chance = np.random.default_rng(1)
    fine = np.linspace(600, 2200, 2000)
    speeds = np.clip(np.round(fine + chance.normal(0, 1, fine.size)), 600, 2200)
    torques = np.interp(fine, SPEEDS, TORQUES) + chance.normal(0, 1.5, fine.size)
    # Load is taken up at the least speed, and the governor drops it at the greatest.
    speeds, torques = np.r_[600, 600, speeds, 2200, 2200, 2200], np.r_[0, 300, torques, 900, 400, 0]
    assert speeds_of(law, speeds[::order], torques[::order]) == pytest.approx(clean, rel=0.005)


def test_two_torques_in_the_middle_of_a_curve_are_refused(law, write):
    curve = write("map.csv", "n_map [rpm],M_map [Nm]\n600,500\n1200,900\n1200,700\n2000,800\n")
    with pytest.raises(RegcalcError, match=r"at 1200, in its points 2 and 3.*map\.csv"):
        law.evaluate("P_max", inputs=curve)


def test_jitter_on_the_governors_slope(law):
    speeds, torques = np.append(SPEEDS, 2300), np.append(TORQUES, 0)
    fine, chance = np.linspace(600, 2300, 2100), np.random.default_rng(2)
    measured = np.round(fine + chance.normal(0, 4, fine.size)), np.interp(fine, speeds, torques)
    assert speeds_of(law, *measured) == pytest.approx(speeds_of(law, speeds, torques), rel=0.01)


def test_a_sweep_with_its_run_down_is_refused(law):
    up, down = np.linspace(600, 2200, 200), np.linspace(2190.5, 610.5, 20)
    torques = np.append(np.interp(up, SPEEDS, TORQUES), np.full(20, 10))
    with pytest.raises(RegcalcError, match=r"passes twice near .* keep one pass"):
        law.evaluate("P_max", n_map=np.append(up, down), M_map=torques)
