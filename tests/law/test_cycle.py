"""The engine and its cycle: auxiliaries, the WHTC, set points, and the conditions of a test."""

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.reference import mapping
from tests.support import synthetic
from tests.support.editable import Editable, notice, statuses
from tests.support.paths import shared

ENGINE = {"n_map": list(synthetic.CURVE), "M_map": list(synthetic.CURVE.values()), "n_idle": 600}
SECONDS = np.arange(1.0, 1801)


@pytest.fixture
def value(law):
    return lambda name, **given: law.evaluate(name, **given)[name].value


@pytest.fixture
def whsc(tmp_path):
    return Editable("whsc", tmp_path)


def kilowatts(speed, torque):
    return speed * torque * np.pi / 30000


def test_the_schedule_is_that_of_another_copy_row_by_row(value):
    rows = [line.split() for line in shared("whtc-schedule.txt").read_text().splitlines()[2:]]
    theirs = [[float(cell.replace("m", "-1")) for cell in row] for row in rows]
    ours = [value(name, cycle="WHTC") for name in ("t_ref", "n_norm", "M_norm")]
    assert np.transpose(ours).tolist() == theirs


def test_a_curve_and_an_idle_speed_give_the_whtc(value):
    speed, torque = synthetic.transient(SECONDS)
    assert value("n_ref", cycle="WHTC", **ENGINE) == pytest.approx(speed, abs=0.05)
    assert value("M_ref", cycle="WHTC", **ENGINE) == pytest.approx(torque, abs=0.1)


def test_a_users_own_schedule_still_works(value):
    speeds, loads = synthetic.schedule()
    own = value("W_ref", cycle="WHTC", n_norm=speeds, M_norm=loads, **ENGINE)
    assert own == value("W_ref", cycle="WHTC", **ENGINE)
    assert value("n_ref", n_norm=[0, 100], **ENGINE) == pytest.approx([600, 1872.9], abs=0.05)


def test_a_given_power_of_auxiliaries_leaves_both_works(whsc):
    whsc.values |= {"P_f": 15, "P_r": 0}
    found = whsc.run()
    loaded = (1895 - 2 * 210) / 3600  # hours, give or take the ramps from and to idle
    assert found.runs["whsc"]["W_ref"].value == pytest.approx(32.2 - 15 * loaded, abs=0.1)
    assert statuses(found)["work_ratio"] == "pass"


@pytest.mark.parametrize(("fitted", "removed"), [(25, 0), (0, 20), (25, 10)])
def test_a_torque_of_auxiliaries_moves_the_set_points_and_not_the_work(value, fitted, removed):
    plain = {"cycle": "WHSC", **ENGINE}
    given = plain | {name: each for name, each in (("M_f", fitted), ("M_r", removed)) if each}
    torque = value("M_ref", **given)
    assert torque == pytest.approx(value("M_ref", **plain) + fitted - removed)
    assert value("W_ref", **given) == pytest.approx(value("W_ref", **plain))
    run = {"t": value("t_ref", **plain), "n": value("n_ref", **plain), "M": torque}
    assert value("W_act", **given, **run) == pytest.approx(value("W_ref", **plain))


def test_auxiliaries_as_a_curve_and_as_a_faster_channel(value):
    plain = {"cycle": "WHSC", **ENGINE}
    curve = {"n_aux": [500, 2500], "P_f_map": kilowatts(np.array([500, 2500]), 25)}
    assert value("M_ref", **plain, **curve) == pytest.approx(value("M_ref", **plain, M_f=25))
    assert value("W_ref", **plain, **curve) == pytest.approx(value("W_ref", **plain))
    t = np.arange(10, 18951) / 10
    recorded = value("W_ref", **plain, t=t, P_f=np.full(t.size, 5.0))
    assert recorded == pytest.approx(value("W_ref", **plain, P_f=5))


@pytest.mark.parametrize("auxiliaries", [{}, {"M_f": 10.3}, {"M_r": 20}])
@pytest.mark.parametrize("is_recorded", [False, True])
def test_table_4_goes_by_per_cent(law, value, auxiliaries, is_recorded):
    speeds, loads = synthetic.schedule()
    given = {"cycle": "WHTC", **ENGINE, **auxiliaries}
    speed, torque = (value(name, **given).round() for name in ("n_ref", "M_ref"))
    given |= {"t": SECONDS, "n": speed, "M": torque}
    given |= {"n_ref": speed, "M_ref": torque} if is_recorded else {}
    found = law.evaluate("omit_idle", "omit_motoring", **given)
    assert np.array_equal(found["omit_idle"].value, (speeds == 0) & (loads == 0))
    assert np.array_equal(found["omit_motoring"].value, loads < 0)


def whtc_set_points(t=SECONDS, origin=0.0):
    speed, torque = synthetic.transient(t)
    return {"cycle": "WHTC", "t": t + origin, "n_ref": speed.round(), "M_ref": torque.round()}


@pytest.mark.parametrize(
    "recording",
    [
        whtc_set_points(origin=-1),
        whtc_set_points(SECONDS + 0.3, origin=3),
        whtc_set_points(SECONDS - 0.45),
        whtc_set_points(np.arange(1, 18001) / 10),
        whtc_set_points(np.arange(10, 18010) // 10) | {"t": np.arange(18000) / 10},
    ],
    ids=["from 0 s", "late", "early", "at 10 Hz", "held at 10 Hz"],
)
def test_set_points_as_test_cells_record_them(value, recording):
    assert value("set_points", **ENGINE, **recording).all() == 1


def spoiled(name, change):
    recording = whtc_set_points()
    return recording | {name: change(recording[name])}


@pytest.mark.parametrize(
    ("recording", "holds"),
    [
        (spoiled("M_ref", lambda torque: np.maximum(torque, -120)), 1),
        (spoiled("M_ref", lambda torque: np.maximum(torque, 0)), 0),
        (spoiled("M_ref", lambda torque: 0.95 * torque), 0),
        (spoiled("M_ref", lambda torque: np.convolve(torque, np.ones(3) / 3, "same")), 0),
        (spoiled("M_ref", lambda torque: np.roll(torque, 1)), 0),
        (whtc_set_points(SECONDS + 2), 1),
        (whtc_set_points(SECONDS + 3), 0),
        (spoiled("n_ref", lambda speed: speed + 17 * (SECONDS == 220)), 1),
        (spoiled("n_ref", lambda speed: speed + 20 * (SECONDS == 220)), 0),
    ],
    ids=[
        "friction",
        "unmotored",
        "lighter",
        "smoothed",
        "late",
        "2 s cut",
        "3 s cut",
        "within 1 %",
        "beyond 1 %",
    ],
)
def test_set_points_that_differ_from_the_whtc(value, recording, holds):
    assert value("set_points", **ENGINE, **recording).all() == holds


@pytest.mark.parametrize(("ramp", "holds"), [(19, 1), (21, 1), (30, 0)])
def test_whsc_ramps_that_are_straight_in_newton_metres(value, ramp, holds):
    speeds, loads, lengths = np.array(synthetic.WHSC, dtype=float).T
    speed = 600 + (synthetic.FULL_SPEED - 600) * speeds / 100
    ends, t = np.cumsum(lengths), np.arange(1.0, 1896)
    corners = np.column_stack([np.append(0, ends[:-1] + ramp), ends]).ravel()
    modes = {"n_ref": speed, "M_ref": synthetic.full_load(speed) * loads / 100}
    recording = {name: np.interp(t, corners, np.repeat(each, 2)) for name, each in modes.items()}
    assert value("set_points", cycle="WHSC", t=t, **ENGINE, **recording).all() == holds


def test_following_other_set_points_leaves_the_test_incomplete(whsc, value):
    speed, torque = (value(name, cycle="WHSC", **ENGINE) for name in ("n_ref", "M_ref"))
    whsc.edit("run.csv", lambda run: run.assign(**{"n_ref [rpm]": speed, "M_ref [Nm]": torque}))
    assert whsc.run().outcome == "passed"
    for column in ("M [Nm]", "M_ref [Nm]"):
        whsc.scale("run.csv", column, 0.9)
    found = whsc.run()
    assert [name for name, status in statuses(found).items() if status == "fail"] == ["set_points"]
    assert (found.outcome, found.failure) == ("incomplete", None)


def test_set_points_without_a_curve_give_no_pass(tmp_path):
    whtc = Editable("whtc", tmp_path)
    del whtc.description["tables"]
    whtc.values |= {"M_map_max": 1500, "P_max": 248.7}
    found = whtc.run()
    assert statuses(found)["hot.validation_torque"] == "pass"
    assert (statuses(found)["hot.set_points"], found.outcome) == ("not-evaluated", "incomplete")


def test_a_steep_governor(law, value):
    speed, torque = np.array([600.0, 1200, 3000, 3080]), np.array([300.0, 500, 480, 460])
    engine = {"n_map": speed, "M_map": torque, "n_idle": 600}
    expected = mapping.characteristic_speeds(mapping.Curve(speed, torque), 600, steep_governor=True)
    found = law.evaluate("n_hi", "n_95h", "n_pref", governor="steep", **engine)
    assert [each.value for each in found.values()] == pytest.approx(
        [3060, 3060, expected.preferred]
    )
    with pytest.raises(RegcalcError, match="set `governor` to steep"):
        value("n_hi", **engine)
    assert value("n_hi", governor="normal", **ENGINE) == value("n_hi", **ENGINE)


def test_the_three_ways_to_a_motoring_torque(value):
    point = {"n_ref": 1000, "n_hi": 2200, **ENGINE}
    assert value("M_mot", **point) == -600
    assert value("M_mot", n_drag=[500, 1500], M_drag=[-100, -200], **point) == -150
    assert value("M_mot", M_drag_idle=-80, M_drag_hi=-240, **point) == -120
    with pytest.raises(RegcalcError, match="M_drag_hi"):
        value("M_mot", M_drag_idle=-80, **point)


COLD = {"T_oil_cold": 298, "T_coolant_cold": 298, "T_aftertreatment_cold": 298}


@pytest.mark.parametrize(
    ("rule", "others", "name", "least", "most"),
    [
        ("charge_air", {"T_charge_max": 323, "T_charge_coolant": 298}, "T_charge", 318, 328),
        ("charge_air", {"T_charge_max": 323, "T_charge": 323}, "T_charge_coolant", 293, None),
        ("intake_restriction", {"dp_intake_max": 3.5}, "dp_intake", 3.2, 3.8),
        ("back_pressure", {"p_back_max": 20}, "p_back", 16, 20),
        ("back_pressure", {"p_back_max": 3}, "p_back", 2, 3),
        ("mapping_sweep", {"n_map": [600, 1860]}, "t_sweep", 140, 180),
        ("mapping_sweep", {"n_map": [600, 1860]}, "t_sweep", 240, 360),
        ("dilution_run_up", {}, "t_diluent_on", 10, None),
        *[("cold_start", COLD, name, 293, 303.15) for name in COLD],
        ("hot_soak", {}, "t_soak", 9, 11),
        ("whsc_preconditioning", {}, "t_mode_9", 10, None),
        ("whsc_engine_start", {}, "t_engine_off", 4, 6),
        ("whsc_cycle_start", {}, "t_idle_before", 0, 1),
    ],
)
def test_each_side_of_a_bound(value, rule, others, name, least, most):
    given = {"cycle": "WHSC" if rule.startswith("whsc") else "WHTC", **others}
    for bound, beyond in ((least, -0.01), (most, 0.01)):
        if bound is not None:
            sides = [value(rule, **given | {name: bound + step}) for step in (0, beyond)]
            assert sides == [1, 0]


def test_a_recommendation_gives_a_notice_and_a_condition_voids(tmp_path):
    whtc = Editable("whtc", tmp_path)
    whtc.values |= {"f_set": 2, "P_r": 2}
    found = whtc.run()
    for rule in ("raw_storage_rate", "set_point_rate", "auxiliary_share"):
        assert rule in notice(found, "advice")
    assert found.outcome == "passed"
    whtc.values["t_soak"] = "20 min"
    assert whtc.run().failure == "void"


@pytest.mark.parametrize(
    ("version", "is_said"),
    [("gtr4", True), ("gtr4/a3", True), ("gtr4/a3+corr-proposal", False), ("r49/06", False)],
)
@pytest.mark.parametrize("demand", [{}, {"demand": [0, 100, 50], "demand_omits": "torque"}])
def test_gtr_4_says_that_its_demand_rows_are_never_true(version, is_said, demand):
    speed, torque = [900, 1500, 1000], [100, 1000, 300]
    run = {"t": [1, 2, 3], "n": speed, "n_ref": speed, "M": torque, "M_ref": torque}
    found = regcalc.version(version).evaluate("keep_power", **ENGINE, **run, **demand)
    assert any("never true" in each.message for each in found.notices) == is_said


@pytest.mark.parametrize(("version", "paragraph"), [("r49/07/s4", "7.8.7"), ("gtr4", "7.8.8")])
def test_table_4_stands_with_the_validation(cli, version, paragraph):
    for rule in ("cycle_validation", "omission_idle", "points_kept"):
        assert f"para. {paragraph}" in cli("show", version, rule).out


@pytest.mark.parametrize("cycle", ["WHSC", "WHTC"])
@pytest.mark.parametrize("seed", range(3))
def test_noise_on_the_speed_set_point_does_not_move_the_line_up(value, cycle, seed):
    t, speed, torque = (value(name, cycle=cycle, **ENGINE) for name in ("t_ref", "n_ref", "M_ref"))
    noise = np.random.default_rng(seed).uniform(-5, 5, t.size)
    recording = {"cycle": cycle, "t": t + 40, "n_ref": speed + noise, "M_ref": torque, **ENGINE}
    assert value("t_set_offset", **recording) == 40
    assert value("set_points", **recording).all() == 1


@pytest.mark.parametrize(("second", "holds"), [(2, 1), (220, 0)])
def test_a_set_speed_of_zero_is_for_the_start_only(value, second, holds):
    recording = spoiled("n_ref", lambda speed: speed * (second != SECONDS))
    assert value("set_points", **ENGINE, **recording).all() == holds


@pytest.mark.parametrize("name", ["n_lo", "n_hi", "n_pref", "n_95h"])
def test_a_given_speed_is_checked_against_the_curve(value, name):
    mapped = value(name, **ENGINE)
    assert value("W_ref", cycle="WHSC", **ENGINE, **{name: 0.98 * mapped}) > 0
    with pytest.raises(RegcalcError, match=f"Leave {name} out, or check n_map"):
        value("W_ref", cycle="WHSC", **ENGINE, **{name: 0.9 * mapped})


def test_a_speed_that_the_curve_does_not_reach_may_be_given(value):
    short = {"n_map": [600, 1000, 2000], "M_map": [700, 1500, 1200], "n_idle": 600}
    assert value("n_ref", n_norm=0, n_hi=2300, n_95h=2000, **short) == 600


def test_a_steep_governor_that_cuts_off_below_the_cycles_top_speed(law):
    curve = {"n_map": [650, 1000, 2000, 3000, 3600, 3672], "M_map": [380, 480, 560, 560, 530, 500]}
    found = law.evaluate("n_ref", "M_max", cycle="WHTC", governor="steep", n_idle=650, **curve)
    beyond = found["n_ref"].value > 3672
    assert beyond.any() and np.array_equal(found["M_max"].value == 0, beyond)
    assert "passes the end" in notice(found, "out-of-range")


def test_a_curve_may_start_just_above_idle(value):
    curve = {"n_map": [605, 1000, 1500, 2000, 2300], "M_map": [700, 1500, 1500, 1100, 0]}
    assert value("M_max", cycle="WHSC", n_idle=600, **curve)[0] == 700
    with pytest.raises(RegcalcError, match="map it from idle"):
        value("M_max", cycle="WHSC", n_idle=590, **curve)


@pytest.mark.parametrize("name", ["P_f", "P_r", "M_f", "M_r"])
def test_auxiliaries_that_give_power_are_refused(whsc, name):
    whsc.values[name] = -5
    with pytest.raises(RegcalcError, match="as a positive number"):
        whsc.run()


def test_a_missing_input_does_not_make_two_recordings_one(tmp_path):
    whtc = Editable("whtc", tmp_path)
    whtc.values["P_f_map"] = [1, 2]
    found = whtc.run()
    assert (found.outcome, notice(found, "same-recording")) == ("incomplete", "")
