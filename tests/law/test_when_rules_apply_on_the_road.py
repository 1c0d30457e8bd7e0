"""Which rules judge a trip: by its purpose, the date of approval, and the kind of engine."""

import numpy as np
import pytest
import yaml

import regcalc
from tests.law.test_in_service import T, described, failing  # noqa: F401
from tests.support.editable import statuses, verdict

GAS = {"ignition": "positive", "fuel": "cng", "HC_measurement": "total"}
TYPE_1 = {"ignition": None, "fuel": "cng", "dual_fuel": "1A", "HC_measurement": "total"}


@pytest.fixture
def run(described):  # noqa: F811
    def run(values=(), version="r49/07", declared=(), **changes):
        path = described(values, version, **changes)
        test = yaml.safe_load(path.read_text())
        test["declared"] = test.get("declared", {}) | dict.fromkeys(declared, "Report 7")
        path.write_text(yaml.safe_dump(test))
        return regcalc.run(path)

    return run


def finding(assessment):
    return assessment.failure or assessment.outcome


def unevaluated(assessment):
    lacking = (each for each in assessment.verdicts if each.status == "not-evaluated")
    return {each.id for each in lacking if not each.is_not_shown}


def limited(assessment):
    return {each.id.removeprefix("limit_CF_") for each in assessment.verdicts if each.is_limit}


@pytest.mark.parametrize(("warm_at", "fails"), [(2400, {"urban_first"}), (2100, set())])
def test_a_stable_coolant_does_not_end_the_urban_start(run, warm_at, fails):
    values = {"character": "D", "W_ref": 6, "m_CO2_ref": 4.8}
    found = run(values, T_coolant=lambda c: np.where(warm_at > T, c.clip(0, 338), c))
    assert found["t_evaluation"].value < 700  # and the rural part starts at 2,177 s
    assert (failing(found), finding(found)) == (fails, "void" if fails else "passed")


@pytest.mark.parametrize("engine", [GAS, TYPE_1])
@pytest.mark.parametrize(
    ("approved", "particles", "expected", "status"),
    [
        (None, 3, "incomplete", "not-evaluated"),
        ("from_2023", 3, "over-limit", "fail"),
        ("before_2023", 3, "passed", None),
        (None, 1, "passed", "pass"),
    ],
)
def test_the_particle_factor_is_waived_only_for_a_type_approved_before_2023(
    run, engine, approved, particles, expected, status
):
    values = engine | {"PN_factor": "reported", "type_approved": approved}
    found = run(values, "r49/07/s2", c_PN=lambda c: particles * c)
    assert (finding(found), statuses(found).get("limit_CF_PN")) == (expected, status)
    assert ("state `type_approved`" in found.conclusion) == (expected == "incomplete")


@pytest.mark.parametrize(("rise", "fails"), [(3.0, set()), (3.6, {"trip_analyser_rise"})])
def test_a_portable_analyser_may_rise_in_three_and_a_half_seconds(run, rise, fails):
    found = run({"t_analyser_rise": rise})
    assert (failing(found), finding(found)) == (fails, "void" if fails else "passed")


def test_an_old_character_is_not_passed_by_later_rules(run):
    old = {"character": "A", "P_max": 90}
    found = run(old, "r49/06", c_PN=None)
    assert found.outcome == "incomplete"
    assert "r49/06/s8, the test passes; under r49/06/s0, " in found.reasons[0]
    assert "r49/06/s2 it is void" in found.reasons[0]
    assert "`approved_on: YYYY-MM-DD`, with `version: r49/06`" in found.reasons[0]
    dated = run(old, "r49/06@2013-01-27", c_PN=None)
    assert dated.failure == "void" and "trip_share_urban" in failing(dated)
    assert run(old, "r49/06/s8", c_PN=None).outcome == "passed"
    assert run(old | {"trip_purpose": "demonstration"}, "r49/06", c_PN=None).outcome == "passed"


def test_an_old_character_is_not_voided_by_later_rules(run):
    # The parts come from a map, so that the trip has its shares under the first text too.
    long = {"character": None, "P_max": 90, "W_ref": 4, "m_CO2_ref": 3}
    by_map = {"c_PN": None, "trip_part": lambda t: 1 + (t > 2050) + (t > 3050)}
    found = run(long, "E5 49R-062439-C", **by_map)
    assert (found.outcome, failing(found)) == ("incomplete", {"trip_length"})
    assert "depends on when the engine was approved" in found.reasons[0]
    assert "trip_length" not in failing(run(long, "E5 49R-062439-C@2016-06-01", **by_map))
    assert run(long, "E5 49R-062439-C@2018-08-01", **by_map).failure == "void"


def test_the_date_is_not_asked_for_where_every_version_agrees(run):
    assert run({"character": "D"}, "r49/06").outcome == "passed"
    assert run({"character": "A", "P_max": 400}, "r49/06").failure == "void"


@pytest.mark.parametrize(
    ("purpose", "values", "expected", "requirements"),
    [
        ("demonstration", {"odometer": 800}, "passed", set()),
        ("demonstration", {"odometer": None}, "passed", set()),
        ("demonstration", {"payload": 15}, "void", {"demonstration_payload"}),
        ("demonstration", {"payload": 15, "payload_deviation": "agreed"}, "passed", set()),
        ("in_service", {"odometer": 800}, "void", {"vehicle_in_service"}),
        ("in_service", {"odometer": None}, "incomplete", {"vehicle_in_service"}),
        ("in_service", {"payload": 15}, "passed", set()),
        ("in_service", {"payload": None}, "incomplete", {"vehicle_payload"}),
        (None, {}, "passed", set()),
        (None, {"odometer": 800}, "incomplete", {"vehicle_in_service"}),
        (None, {"odometer": None}, "incomplete", {"vehicle_in_service"}),
        (None, {"payload": 15}, "incomplete", {"demonstration_payload"}),
    ],
)
def test_the_purpose_decides_on_the_odometer_and_the_payload(
    run, purpose, values, expected, requirements
):
    found = run(values | {"trip_purpose": purpose})
    assert (finding(found), failing(found) | unevaluated(found)) == (expected, requirements)
    if purpose is None:
        assert all("trip_purpose" in verdict(found, each).lacks for each in requirements)


def test_a_declared_payload_does_not_stand_in_for_the_purpose(run):
    found = run({"trip_purpose": None, "payload": 15}, declared=["vehicle_payload"])
    assert (found.outcome, unevaluated(found)) == ("incomplete", {"demonstration_payload"})


@pytest.mark.parametrize(
    ("gaps", "fails"),
    [
        ([(1000, 100)], {"position_gap_short"}),
        ([(1000, 60)], {"position_gap_short"}),
        ([(1000, 59), (1060, 59)], set()),
        ([(1000, 50), (2000, 50), (3000, 50)], {"position_known"}),
        ([(0, 69)], set()),  # the engine starts at 10 s
    ],
)
def test_gaps_in_the_gps(run, gaps, fails):
    lost = sum((start <= T) * (start + length > T) for start, length in gaps)
    found = run({"GPS_lost": None}, GPS_lost=lambda _: lost)
    assert (failing(found), finding(found)) == (fails, "void" if fails else "passed")


@pytest.mark.parametrize(
    ("values", "expected", "requirements"),
    [
        ({"GPS_lost": None}, "incomplete", {"position_known", "position_gap_short"}),
        ({"P_PEMS": "1.3 kW"}, "passed", set()),
        ({"P_PEMS": "1400 W"}, "void", {"trip_power_supply"}),
        ({"P_PEMS": None}, "incomplete", {"trip_power_supply"}),
        ({"t_PN_zero": "13 h", "t_PN_zero_mean": "2 min"}, "void", {"trip_particle_zero_time"}),
        ({"t_PN_zero": "1 h", "t_PN_zero_mean": "30 s"}, "void", {"trip_particle_zero_time"}),
        ({"t_PN_zero": None, "t_PN_zero_mean": None}, "incomplete", {"trip_particle_zero_time"}),
        ({"t_response_mean": None}, "incomplete", {"trip_response_mean"}),
        ({"t_response_mean": "10 s"}, "void", {"trip_response_mean"}),
    ],
)
def test_the_conditions_on_the_portable_system(run, values, expected, requirements):
    found = run(values)
    assert (finding(found), failing(found) | unevaluated(found)) == (expected, requirements)


def test_a_type_with_a_diesel_mode_needs_its_second_trip(run):
    engine = {"ignition": None, "fuel": "cng", "dual_fuel": "2B", "GER": 50, "alpha": None}
    engine |= {"epsilon": None}
    found = run(engine)
    assert (found.outcome, unevaluated(found)) == ("incomplete", {"diesel_mode_trip"})
    assert run(engine, declared=["diesel_mode_trip"]).outcome == "passed"
    assert run(engine | {"dual_fuel": "2A"}).outcome == "passed"


def test_type_1_may_hold_its_total_hydrocarbons_to_the_limit_of_methane(run):
    found = run(TYPE_1)
    assert (found.outcome, limited(found)) == ("passed", {"CO", "HC", "NOx", "PN"})
    assert found["CF_HC"].value == pytest.approx(run(GAS)["CF_HC"].value)


@pytest.mark.parametrize(("choice", "gas"), [(None, "HC"), ("total", "HC"), ("apart", "NMHC")])
def test_a_hydrogen_engine_may_measure_either_kind_of_hydrocarbons(run, choice, gas):
    engine = {"fuel": "hydrogen", "ignition": "positive", "alpha": None, "HC_measurement": choice}
    found = run(engine, c_NMHCw=lambda t: 5 + np.sin(t))
    assert limited(found) == {"CO", gas, "NOx", "PN"}
    assert statuses(found)[f"limit_CF_{gas}"] == "pass"
