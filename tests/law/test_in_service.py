"""Annex 8: whole trips, and what makes each void or incomplete."""

import re

import numpy as np
import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from tests.support import synthetic, synthetic_trip
from tests.support.paths import EXAMPLES, shared

EXAMPLE = yaml.safe_load((EXAMPLES / "in-service/test.yaml").read_text())
TRIP = synthetic_trip.trip()
T = TRIP["t [s]"][0]
JRC = {"t": 1, "v": 3, "p_b": 9, "T_a": 10, "c_CO2w": 16, "c_NOxw": 17,
       "q_mew": 22, "n": 37, "M": 38, "T_coolant": 44}  # fmt: skip


@pytest.fixture
def described(write):
    """Return a function that writes the example with other values and altered channels."""

    def describe(values=(), version="r49/07", channels=(), **changes):
        columns = {head.split()[0]: (head, *column) for head, column in TRIP.items()}
        for name, change in changes.items():
            head, old, form = columns.pop(name, (name, T, "g"))
            columns |= {name: (head, change(old), form)} if change else {}
        write("trip.csv", synthetic.table({head: rest for head, *rest in columns.values()}))
        test = {"version": version, "values": EXAMPLE["values"] | dict(values)}
        if version.startswith(
            ("r49/06", "E5 49R-06")
        ):  # which has no particle analyser on the road
            for name in ("c_PN_zero_trip", "t_PN_zero", "t_PN_zero_mean"):
                del test["values"][name]
        run = {"file": "trip.csv", "channels": dict(channels)}
        return write("test.yaml", yaml.safe_dump(test | {"runs": {"trip": run}}))

    return describe


def failing(assessment):
    return {each.id for each in assessment.verdicts if each.status == "fail"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("character", "power", "threshold", "valid", "factors"),
    [
        ("C", 40, 20, 56.9, {"CF_NOx": 2.720}),
        ("C", 55, 15, 54.3, {"CF_NOx": 2.791}),
        ("C", 85, 15, 18.5, {}),
        ("D", 40, 10, 83.7, {"CF_NOx": 2.532}),
        ("E", 30, 10, 100, {"CF_NOx": 2.504, "CF_NOx_cold": 2.567, "CF_NOx_warm": 2.494}),
    ],
)
def test_the_jrc_trip(write, character, power, threshold, valid, factors):
    values = {"cycle": "PEMS", "fuel": "diesel", "ignition": "compression", "W_ref": 2}
    run = {"file": str(shared("jrc-trip.csv")), "no_value": "1e10", "fill_gaps": "60 s"}
    run["channels"] = {name: {"position": position} for name, position in JRC.items()}
    values |= {"character": character, "P_max": power}
    test = write("test.yaml", yaml.safe_dump({"values": values, "runs": {"trip": run}}))
    found = regcalc.run(test, version="r49/07")
    assert found["P_threshold"].value == threshold
    assert found["windows_valid"].value == pytest.approx(valid, abs=0.05)
    assert {name: found[name].value for name in factors} == pytest.approx(factors, rel=1e-3)
    assert ("enough_windows" in failing(found)) == (valid < 50)
    assert found.doubts == ()


@pytest.mark.parametrize(
    ("version", "character"),
    [("r49/06/s4", "A"), ("r49/06", "C"), ("r49/06", "D"), ("r49/07", "D")],
)
def test_only_character_e_judges_particles(described, version, character):
    test = described({"character": character, "P_max": 90}, version, c_PN=None)
    limits = {each.id: each.status for each in regcalc.run(test).verdicts if each.is_limit}
    assert limits == {"limit_CF_NOx": "pass", "limit_CF_CO": "pass", "limit_CF_HC": "pass"}


@pytest.mark.parametrize(("version", "character"), [("r49/06/s4", "D"), ("r49/06", "E")])
def test_a_character_that_the_version_does_not_know_is_refused(described, version, character):
    test = described({"character": character})
    with pytest.raises(RegcalcError, match=f"character cannot be {character}"):
        regcalc.run(test, version=version)


def test_an_approval_mark_sets_the_character(described):
    assert regcalc.run(described({"character": None}, "E5 49R-072439-E")).outcome == "passed"
    with pytest.raises(RegcalcError, match="The approval has character E, not D"):
        regcalc.run(described({"character": "D"}, "E5 49R-072439-E"))


@pytest.mark.parametrize(
    ("values", "changes", "requirement"),
    [
        ({"P_max": 400}, {}, "enough_windows"),
        ({"W_ref": 60, "m_CO2_ref": 45}, {}, "enough_windows"),
        ({"W_ref": 10, "m_CO2_ref": 9}, {}, "trip_length"),
        ({"W_ref": 4, "m_CO2_ref": 3}, {}, "trip_length"),
        ({"vehicle": "N3"}, {}, "trip_share_urban"),
        ({"vehicle": "M3_city"}, {}, "trip_share_motorway"),
        ({"T_a": 284}, {}, "cold_at_start"),
        ({"T_a": 265}, {}, "trip_length"),
        ({}, {"v": lambda v: v + 60 * (T == 100)}, "urban_first"),
        ({}, {"T_coolant": lambda c: np.minimum(c, 340)}, "urban_first"),
        ({"W_ref": 8.5}, {}, "urban_rule"),
        ({}, {"q_mf": lambda q: q * (1 + 0.6 * np.sin(T / 40))}, "fuel_consistency"),
    ],
)
def test_what_voids_a_trip(described, values, changes, requirement):
    found = regcalc.run(described(values, **changes))
    assert (found.outcome, found.failure) == ("failed", "void")
    assert requirement in failing(found)


@pytest.mark.parametrize(
    ("values", "changes", "safeguard"),
    [
        ({"m_CO2_ref": 3}, {}, "work_credible"),
        ({"P_max": 40}, {}, "torque_credible"),
        ({}, dict.fromkeys(["q_mew", "q_mf"], lambda q: q * (abs(T - 3500) > 30)), "flow_credible"),
        ({"still_readings": "confirmed"}, {"c_NOxw": lambda c: -c}, "reading_credible_NOx"),
    ],
)
def test_a_safeguard_alone_leaves_a_trip_incomplete(described, values, changes, safeguard):
    found = regcalc.run(described(values, **changes))
    assert (found.outcome, found.failure) == ("incomplete", None)
    assert safeguard in failing(found)


def test_a_safeguard_is_not_cited_as_law_and_is_no_reason_to_void_a_trip(described, cli):
    shown = cli("show", "r49/07", "work_credible").out
    assert "regcalc's own check" in shown
    assert "UN R49" not in shown
    found = regcalc.run(described({"m_CO2_ref": 45}))
    assert failing(found) == {"work_credible", "enough_co2_windows"}
    assert found.failure == "void"
    assert "work_credible" not in found.reasons[0]


def test_too_many_particles_fail_unless_they_need_only_be_reported(described):
    dirty = {"c_PN": lambda c: 3 * c}
    assert failing(regcalc.run(described({"PN_factor": "reported"}, **dirty))) == {"limit_CF_PN"}
    gas = {"ignition": "positive", "fuel": "lpg", "HC_measurement": "total"}
    found = regcalc.run(
        described(gas | {"PN_factor": "reported", "type_approved": "before_2023"}, **dirty)
    )
    assert found.outcome == "passed"
    assert found["CF_PN"].value > 1.63


@pytest.mark.parametrize(
    ("values", "changes", "reason"),
    [
        ({"character": None}, {}, "`character` is not stated"),
        ({"vehicle": None}, {}, "trip_share_urban"),
        ({"m_CO2_ref": None}, {}, "enough_co2_windows"),
        ({"L_NOx": 0.9}, {}, "The given L_NOx"),
        ({"P_threshold": 5}, {}, "P_threshold is given as 5"),
        ({"ignition": "positive", "fuel": "cng"}, {}, "limit_CF_CH4"),
        ({"u_NOx": 0.0005}, {}, "far from the 0.001586"),
        ({}, {"c_PN": None}, "limit_CF_PN"),
        ({}, {"T_coolant": lambda c: c * (T > 40)}, "cold_at_start"),
    ],
)
def test_what_stops_a_pass(described, values, changes, reason):
    found = regcalc.run(described(values, **changes))
    assert found.outcome == "incomplete"
    assert reason in " ".join(found.reasons)


def test_late_analysers_stop_a_pass_until_they_are_aligned(described):
    late = dict.fromkeys(["c_CO2w", "c_NOxw", "c_COw", "c_HCw", "c_PN"], lambda c: np.roll(c, 3))
    test = described(**late, q_mew=lambda q: np.roll(q, 2))
    found = regcalc.run(test)
    assert found.outcome != "passed"
    assert "misaligned" in {each.code for each in found.notices}
    delays = regcalc.align(test).to_json()["runs"]["trip"]["delays"]
    assert delays == dict.fromkeys(late, 3) | {"q_mew": 2}
    channels = {name: {"delay": f"{delay} s"} for name, delay in delays.items()}
    aligned = regcalc.run(described(channels=channels, **late, q_mew=lambda q: np.roll(q, 2)))
    assert aligned.outcome == "passed"
    assert aligned["CF_NOx"].value == regcalc.run(described())["CF_NOx"].value


@pytest.mark.parametrize(
    ("span_after", "is_corrected", "fails"),
    [(885, False, set()), (880, False, {"trip_drift_NOx"}),
     (810, True, set()), (780, True, {"trip_drift_effect_NOx"})],
)  # fmt: skip
def test_drift_has_the_bounds_of_the_road(described, span_after, is_corrected, fails):
    values = {"c_pre_z_NOx": 0, "c_post_z_NOx": 0, "c_pre_s_NOx": 900, "c_FS_NOx": 1000}
    values |= {"c_post_s_NOx": span_after} | (
        {"c_ref_z_NOx": 0, "c_ref_s_NOx": 900} if is_corrected else {}
    )
    assert failing(regcalc.run(described(values))) == fails


def test_a_market_fuel_scales_the_work_windows_alone(described):
    plain, scaled = (regcalc.run(described(values)) for values in ({}, {"k_power": 1.1}))
    assert scaled["CF_NOx"].value == pytest.approx(1.1 * plain["CF_NOx"].value)
    assert scaled["CF_NOx_CO2"].value == plain["CF_NOx_CO2"].value


def test_a_drafted_limit_reaches_the_road(described, drafted):
    draft = "changes: [{amend: euro_vi_limits, rows: {'WHTC, compression': {L_NOx: 230}}}]"
    plain, strict = (
        regcalc.run(described(), version=v) for v in ("r49/07", drafted(draft, on="r49/07"))
    )
    assert strict["CF_NOx"].value == pytest.approx(2 * plain["CF_NOx"].value)


def test_the_report_plots_the_trip_and_its_windows(tmp_path):
    regcalc.report(EXAMPLES / "in-service/test.yaml", tmp_path / "trip.html")
    page = (tmp_path / "trip.html").read_text()
    assert all(
        each in page for each in ("The trip", "NOx in each window", "PN in the valid windows")
    )


def test_the_07_series_brings_the_cold_start_and_particles():
    moving = {c.id for c in regcalc.diff("r49/06/s6", "r49/07/s0").changes if c.moves_numbers}
    assert {"cold_factor", "final_factor", "particle_rate", "greatest_particle_factor"} <= moving


def test_a_recording_may_start_at_any_time(described):
    assert regcalc.run(described(t=lambda t: t + 86)).outcome == "passed"


def test_a_dip_of_the_coolant_makes_no_cold_window(described):
    dipping = described(T_coolant=lambda c: np.where(T == 3000, 342, c), c_NOxw=lambda c: c * T)
    cold = regcalc.run(dipping)["CF_NOx_cold"].value
    assert cold == regcalc.run(described(c_NOxw=lambda c: c * T))["CF_NOx_cold"].value


@pytest.mark.parametrize(
    ("changes", "advice"),
    [
        ({"c_NOxw": lambda c: np.where(abs(T - 3000) < 400, 1, c).round()}, "reading_alive"),
        ({"zero_check": lambda t: abs(t - 3000) < 300}, "little_left_out"),
    ],
)
def test_what_looks_wrong_gets_a_notice(described, changes, advice):
    assert advice in " ".join(each.message for each in regcalc.run(described(**changes)).notices)


@pytest.mark.parametrize(
    ("changes", "safeguard"),
    [
        ({"c_COw": lambda c: 0 * c}, "reading_present_CO"),
        ({"c_NOxw": lambda c: np.where(T < 700, c, 3)}, "reading_lasts"),
        ({"c_PN": lambda c: c * (T < 100)}, "particle_reading_lasts"),
    ],
)
def test_a_dead_channel_is_no_pass_until_it_is_confirmed(described, changes, safeguard):
    test = described(**changes)
    found = regcalc.run(test)
    assert found.outcome == "incomplete"
    assert safeguard in failing(found)
    assert f"{safeguard}: your reason" in found.conclusion
    test.write_text(test.read_text().replace("values:\n", "values:\n  still_readings: confirmed\n"))
    assert regcalc.run(test).outcome == "passed"


def test_a_trip_that_is_too_hot_names_the_cause_and_not_all_that_follows(described, cli):
    test = described()
    test.write_text(re.sub(r"T_a: .*", "T_a: 45 degC", test.read_text()))
    result = cli("run", test)
    assert "fail  ambient_conditions: min(T_a - T_a_max)" in result.out
    assert "has no value" not in result.out + result.err


def test_the_template_asks_for_all_that_a_trip_needs():
    values = {"cycle": "PEMS", "character": "E", "fuel": "diesel", "ignition": "compression"}
    draft = yaml.safe_load(regcalc.api.template("r49/07", values=values))
    assert {"P_max", "W_ref", "m_CO2_ref", "vehicle"} <= draft["values"].keys()
    assert {"t", "q_mew", "c_PN", "T_coolant", "v"} <= draft["runs"]["run"]["channels"].keys()
    assert "cop_plan" not in draft["values"]


def test_an_exhaust_flow_that_reads_low_is_no_pass_until_it_is_confirmed(described):
    assert regcalc.run(described(q_mf=lambda q: q / 0.85)).outcome == "passed"
    found = regcalc.run(described(q_mew=lambda q: 0.75 * q))
    assert found.outcome == "incomplete"
    assert failing(found) == {"fuel_accounted_for"}
    assert "`confirmed: {fuel_accounted_for: your reason}`" in found.conclusion
    assert {*found._certificate.rows[-1]} == {"Verdict", "in doubt"}
    confirmed = described({"fuel_shortfall": "confirmed"}, q_mf=lambda q: q / 0.75)
    assert regcalc.run(confirmed).outcome == "passed"


def test_a_power_factor_that_no_fuel_has_is_no_pass(described):
    assert regcalc.run(described({"k_power": 0.95})).outcome == "passed"
    found = regcalc.run(described({"k_power": 0.5}))
    assert found.outcome == "incomplete"
    assert "power_factor_credible" in failing(found)
    assert "(k_power, from test.yaml) is 0.5, where 0.8 to 1.3 is usual" in found.conclusion


def test_a_diesel_is_told_that_its_particle_factor_binds(described):
    found = regcalc.run(described({"PN_factor": "reported"}))
    assert "limit_CF_PN" in [each.id for each in found.verdicts]
    assert "the factor binds" in " ".join(each.message for each in found.notices)


def test_shares_of_driving_that_are_given_stand_under_the_table(described, cli):
    out = cli("run", described({"share_stopped": "12.4 %"})).out
    assert "Stopped 12.4 %" in out and "Cruising" not in out


def test_three_vehicles_have_no_pass_number(write, cli):
    lot = write(
        "lot.yaml", "{version: r49/07, values: {lot: in_service, nonconforming: [0, 0, 0]}}"
    )
    assert re.search(r"Pass number +none", cli("run", lot).out)


def test_a_refused_choice_is_shown_where_it_is_written(described, cli):
    error = cli("run", described({"dual_fuel": "2A"})).err
    assert re.search(r"test\.yaml:\d+:\d+: fuel is diesel, so dual_fuel is none", error)


def test_a_wrong_unit_that_voids_a_trip_is_among_the_reasons(described):
    found = regcalc.run(described({"T_a": 16}))
    assert (
        found.failure == "void"
        and "is 16 K, where 240 to 340 K is usual. Is it in degC?" in found.reasons[1]
    )


def test_a_factor_that_is_only_reported_stands_in_the_table(described):
    values = {"fuel": "lpg", "ignition": "positive", "HC_measurement": "total"}
    values |= {"type_approved": "before_2023"}
    binding, reported = (
        regcalc.run(described(values | {"PN_factor": each}))._certificate.entries[-1]
        for each in ("binding", "reported")
    )
    assert (reported.heading, reported.verdict) == ("PM number", None)
    assert reported.cells == binding.cells and "–" not in reported.cells


def test_a_check_whose_only_method_is_barred_may_be_declared(described):
    test = described({"fuel": "hydrogen", "alpha": None})
    checks = ["fuel_consistency", "fuel_accounted_for"]
    assert "measure lambda" in " ".join(each.message for each in regcalc.run(test).notices)
    test.write_text(test.read_text() + yaml.safe_dump({"declared": dict.fromkeys(checks, "R 1")}))
    found = regcalc.run(test)
    assert found.declared == checks
    assert "measure lambda" not in " ".join(each.message for each in found.notices)


def test_a_requirement_says_which_input_sets_it_off():
    with pytest.raises(RegcalcError, match="it is judged once c_NH3w is given"):
        regcalc.version("r49/07").evaluate("ammonia_rate", f=1)
