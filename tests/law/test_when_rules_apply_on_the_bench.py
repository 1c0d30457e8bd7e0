"""Which rules judge an engine on the bench: ageing, production, characters and dual fuel."""

import numpy as np
import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from tests.law.test_other_annexes import example, failing  # noqa: F401
from tests.support import synthetic_trip
from tests.support.editable import notice, statuses, verdict

# The line through these ends at 438 mg/kWh, between the WHSC's limit of 400 and the WHTC's of 460.
AGEING = {"distance": [0, 120000, 240000], "e_NOx_aged": [0.38, 0.39, 0.40]}
OF_A_WHTC = ["cold_start", "hot_soak"]
CLEAN = {"CO": 1, "HC": 0.05, "PM": 0.003, "PN": 1e11, "NH3": 2}


@pytest.fixture
def run(example):  # noqa: F811
    return example


def finding(assessment):
    return assessment.failure or assessment.outcome


def aged(**columns):
    columns = AGEING | {f"e_{name}_aged": [level] * 3 for name, level in CLEAN.items()} | columns
    return {name: (column, "g") for name, column in columns.items()}


@pytest.mark.parametrize("cycle", ["WHSC", "WHTC"])
@pytest.mark.parametrize(
    ("ageing_cycle", "expected", "status"),
    [
        ("WHTC", "passed", "pass"),
        ("WHSC", "over-limit", "fail"),
        (None, "incomplete", "not-evaluated"),
    ],
)
def test_ageing_is_held_to_the_limit_of_its_own_cycle(run, cycle, ageing_cycle, expected, status):
    values = {"cycle": cycle, "ageing_cycle": ageing_cycle}
    found = run("durability", values, declared=OF_A_WHTC if cycle == "WHTC" else (), ageing=aged())
    line = verdict(found, "aged_within_limit_NOx")
    assert (finding(found), line.status) == (expected, status)
    assert line.lacks == (() if ageing_cycle else ("ageing_cycle",))


@pytest.mark.parametrize(("level", "expected"), [(0.39, "passed"), (0.47, "over-limit")])
def test_the_ageing_cycle_is_not_asked_for_where_both_agree(run, level, expected):
    found = run("durability", {"ageing_cycle": None}, ageing=aged(e_NOx_aged=[level] * 3))
    assert finding(found) == expected


@pytest.mark.parametrize("ageing_cycle", ["WHSC", None])
def test_a_given_limit_does_not_save_an_ageing_line(run, ageing_cycle):
    found = run("durability", {"ageing_cycle": ageing_cycle, "L_NOx_aged": 0.9}, ageing=aged())
    assert found.outcome == "incomplete"
    assert "The given L_NOx_aged differs" in found.conclusion


def test_positive_ignition_is_aged_on_the_whtc(law):
    assert law.evaluate("L_NOx_aged", ignition="positive")["L_NOx_aged"].value == 0.46


def test_a_service_accumulation_needs_a_test_near_its_middle(run):
    found = run("durability", ageing=aged(distance=[0, 100, 240000], e_NOx_aged=[0.3] * 3))
    assert (found.outcome, failing(found)) == ("incomplete", {"accumulation_middle"})


def test_assigned_factors_need_no_ageing(run):
    found = run("durability", {"deterioration": "assigned"}, ageing=aged(e_NOx_aged=[0.5] * 3))
    assert found.outcome == "passed"
    assert "e_NOx_aged" in notice(found, "unused-input")


@pytest.mark.parametrize(
    ("values", "expected", "fails"),
    [
        ({"t_stabilisation": 100}, "passed", set()),
        ({"t_stabilisation": 20}, "incomplete", set()),
        ({"t_stabilisation": 20, "stabilisation": "determined"}, "passed", set()),
        ({"t_stabilisation": 20, "stabilisation": "standard"}, "void", {"stabilisation_period"}),
        ({"t_repeat": [40, 101]}, "void", {"void_test_repeated"}),
    ],
)
def test_the_hours_of_a_service_accumulation(run, values, expected, fails):
    found = run("durability", values)
    assert (finding(found), failing(found)) == (expected, fails)


@pytest.fixture
def lot(write):
    def run(**more):
        values = {f"e_{name}_new": [level] * 4 for name, level in CLEAN.items()}
        values |= {"cop_plan": "attributes", "cycle": "WHTC", "ignition": "compression"}
        values |= {"deterioration": "assigned", "e_NOx_new": [0.3] * 4} | more
        return regcalc.run(write("lot.yaml", yaml.safe_dump({"values": values})), version="r49/06")

    return run


@pytest.mark.parametrize(
    ("values", "fails"),
    [
        ({"e_NOx_new": [0.40003] * 4}, set()),  # times 1.15, 460.03 mg/kWh, which rounds to 460.0
        ({"e_NOx_new": [0.40005] * 4}, {"limit_lot_NOx"}),
        ({"e_PN_new": [6.004e11] * 4}, set()),
        ({"e_PN_new": [6.006e11] * 4}, {"limit_lot_PN"}),
    ],
)
def test_an_engine_is_counted_by_its_rounded_result(lot, values, fails):
    found = lot(**values)
    assert (found.outcome, failing(found)) == ("failed" if fails else "passed", fails)


@pytest.mark.parametrize(
    ("hours", "expected"), [(125, "passed"), (126, "void"), (None, "incomplete")]
)
def test_running_in_lasts_at_most_125_hours(lot, hours, expected):
    found = lot(e_NOx_run_in=0.29, t_run_in=hours)
    assert finding(found) == expected
    assert (statuses(found)["running_in"] == "pass") == (expected == "passed")


def test_a_lot_is_told_of_the_other_cycle(lot):
    assert sum("passes on each" in each.message for each in lot().notices) == 1


@pytest.mark.parametrize(
    ("version", "character", "fails"),
    [
        ("r49/06/s2", "A", set()),
        ("E5 49R-062439-A", None, set()),
        ("r49/06/s2", "B", {"limit_PN"}),
        ("r49/06/s2", None, {"limit_PN"}),
    ],
)
def test_with_positive_ignition_character_a_has_no_particle_limit(run, version, character, fails):
    values = {"cycle": "WHTC", "ignition": "positive", "deterioration": "assigned", "e_PN": 9e11}
    values |= {"e_NMHC": 0.1, "e_CH4": 0.2, "character": character, "ageing_cycle": None}
    found = run("durability", values, version, OF_A_WHTC)
    assert (found.outcome, failing(found)) == ("failed" if fails else "passed", fails)


@pytest.mark.parametrize("engine", [{"ignition": "compression"}, {"dual_fuel": "2A", "GER": 50}])
def test_other_engines_keep_their_particle_limit_under_character_a(law, engine):
    found = law.evaluate("L_PN", cycle="WHTC", character="A", fuel="cng", **engine)
    assert found["L_PN"].value == 6e11


def test_dual_fuel_takes_the_atmospheric_factor_of_equation_2(law):
    found = law.evaluate("f_a", dual_fuel="2A", fuel="cng", aspiration="natural", p_s=96, T_a=303)
    assert found["f_a"].value == pytest.approx((99 / 96) ** 0.7 * (303 / 298) ** 1.5)


def test_dual_fuel_may_take_the_stoichiometric_factor_of_its_gas(law):
    assert law.evaluate("F_S", dual_fuel="2A", fuel="cng", F_S_fuel="gas")["F_S"].value == 9.5


@pytest.mark.parametrize(
    ("target", "values"),
    [
        ("m_NOx", {"c_NOxe": 11, "c_NOxb": 2, "D": 5, "H_a": 8}),
        ("m_PM", {"m_p": 1, "m_sep": 1}),
    ],
)
def test_dual_fuel_on_hydrogen_is_not_diluted_in_full(target, values):
    latest = regcalc.version("r49/07/s4")
    with pytest.raises(RegcalcError, match="may not be measured by full flow dilution"):
        latest.evaluate(target, fuel="hydrogen", dual_fuel="1A", m_ed=1000, **values)


@pytest.mark.parametrize(
    ("version", "kind", "is_refused"),
    [("r49/07/s4", "2B", True), ("r49/07/s2", "1A", True), ("r49/07/s4", "1A", False)],
)
def test_only_type_1a_may_run_on_hydrogen(run, version, kind, is_refused):
    values = {"fuel": "hydrogen", "dual_fuel": kind, "LHV_gas": None}
    found = run("dual-fuel", values | {"GER": 95 if kind == "1A" else 50}, version)
    assert ("Only type 1A may run on hydrogen" in found.conclusion) == is_refused


def test_the_off_cycle_test_is_preconditioned_for_three_minutes(run):
    found = run("off-cycle", {"t_mode_9": "60 min"})
    assert (found.outcome, failing(found)) == ("incomplete", {"wnte_preconditioning_length"})


@pytest.mark.parametrize(("seconds", "is_met"), [(18, 0), (19, 1), (21, 1), (22, 0)])
def test_an_off_cycle_ramp_lasts_19_to_21_seconds(law, seconds, is_met):
    speeds = np.array(synthetic_trip.WNTE_POINTS, dtype=float)[:, 0]
    t = np.arange(1.0, 1801)
    corners = [120 * point + lag for point in range(15) for lag in (seconds, 120)]
    values = {"t_ref": t, "n_ref": np.interp(t, corners, np.repeat(speeds, 2)), "n_point": speeds}
    found = law.evaluate("wnte_set_points_n", cycle="WNTE", **values)
    assert np.all(found["wnte_set_points_n"].value) == is_met


@pytest.mark.parametrize(("n_hi", "edges"), [(2150, [1015, 2150]), (2250, [1002.2, 2145.0])])
def test_declared_speeds_give_way_to_the_measured_ones(run, n_hi, edges):
    found = run("off-cycle", {"n_30_declared": 1015, "n_hi_declared": n_hi})
    assert found.outcome == "passed"
    assert found["n_grid"].value[[0, -1]] == pytest.approx(edges, abs=0.1)


PROPORTIONAL = {"r2_sample": 0.99, "SEE_sample": 0, "a_0_sample": 0, "q_mp_max": 0.001}


@pytest.mark.parametrize(
    ("values", "requirement", "status"),
    [
        ({"lambda": 2}, "no_zirconia_sensor", "not-evaluated"),
        ({"lambda": 2, "lambda_sensor": "zirconia"}, "no_zirconia_sensor", "fail"),
        ({"lambda": 2, "lambda_sensor": "other"}, "no_zirconia_sensor", "pass"),
        ({"lambda": 2, "q_mew": 0.2}, "no_zirconia_sensor", "pass"),
        ({"r_d": 5}, "dual_fuel_look_ahead", "not-evaluated"),
        ({"r_d": 5, "flow_control": "online"}, "dual_fuel_look_ahead", "fail"),
        ({"r_d": 5, "q_mew": 0.2}, "dual_fuel_look_ahead", "pass"),
        ({"r_d": 5, "q_mew": 0.2}, "proportionality", "not-evaluated"),
        ({**PROPORTIONAL, "q_mew": 0.2}, "proportionality", "pass"),
        ({**PROPORTIONAL, "r2_sample": 0.9, "q_mew": 0.2}, "proportionality", "fail"),
    ],
)
def test_the_raw_exhaust_of_a_dual_fuel_engine(run, values, requirement, status):
    found = verdict(run("dual-fuel", values), f"hot.{requirement}")
    assert (found.status, found.role) == (status, "validity")
