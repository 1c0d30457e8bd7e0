"""Drift, the cold start, the soak and their like are given or declared, or nothing passes."""

import re

import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from regcalc.api import open_version
from tests.support.editable import VALIDITY_DECLARED, Editable, statuses, verdict

DRIFT = "c_FS_|c_ref_|c_pre_|c_post_|t_drift_check"
MASSES = {"W_act": 32, "m_NOx": 9, "m_CO": 5, "m_PM": 0.1, "m_PN": 2e12}
STATED = {"regeneration": "none", "deterioration": "none", "e_NH3": 2}
LINE = re.compile(r"`(\w+): <[^>]+>` under `declared`")


def drop(test, pattern):
    names = [name for name in test.values if re.match(pattern, name)]
    assert names
    return {name: test.values.pop(name) for name in names}


def needed(assessment):
    """The conditions that keep a test from passing, without the names of its runs."""
    unevaluated = (each for each in assessment.verdicts if each.status == "not-evaluated")
    return {each.id.rpartition(".")[2] for each in unevaluated if not each.is_not_shown}


@pytest.fixture
def from_masses(write):
    """A function that runs a WHTC of which everything but drift is declared."""

    def run(values, **declared):
        runs = {"cold": {"values": MASSES | {"m_NOx": 12}}, "hot": {"values": MASSES}}
        others = {k: v for k, v in VALIDITY_DECLARED.items() if k != "drift_verification"}
        values = {"cycle": "WHTC", **STATED, **values}
        description = {"values": values, "runs": runs, "declared": others | declared}
        return regcalc.run(write("test.yaml", yaml.safe_dump(description)), version="r49/07")

    return run


@pytest.mark.parametrize(
    ("example", "pattern", "name"),
    [
        ("whtc", DRIFT, "drift_verification"),
        ("whtc", "t_drift_check", "drift_verification"),
        ("whtc", r"T_\w+_cold", "cold_start"),
        ("whtc", "t_soak", "hot_soak"),
        ("whsc", DRIFT, "drift_verification"),
        ("whsc", "t_mode_9|t_engine_off", "whsc_preconditioning"),
        ("whsc", "t_engine_off", "whsc_preconditioning"),
        ("off-cycle", "t_mode_9", "wnte_preconditioning"),
        ("off-cycle", "p_b|T_a", "wnte_ambient"),
        ("off-cycle", "T_coolant", "wnte_coolant"),
        ("esc", DRIFT, "drift_4a"),
        ("in-service", DRIFT, "trip_drift"),
        ("in-service", "t_drift_check", "trip_drift"),
        ("in-service", "c_PN_zero_trip", "trip_particle_zero"),
        ("in-service", "payload", "vehicle_payload"),
        ("in-service", "odometer", "vehicle_in_service"),
    ],
)
def test_a_missing_condition_is_mended_by_the_line_that_the_conclusion_names(
    tmp_path, example, pattern, name
):
    test = Editable(example, tmp_path)
    drop(test, pattern)
    found = test.run()
    assert (found.outcome, LINE.findall(found.conclusion)) == ("incomplete", [name])
    test.description.setdefault("declared", {})[name] = "Cell report 41"
    assert test.run().outcome == "passed"


def test_the_conclusion_asks_in_words_and_the_values_that_it_names_suffice(whtc, cli):
    dropped = drop(whtc, rf"{DRIFT}|T_\w+_cold|t_soak")
    cold, soak, drift = whtc.run().reasons
    assert "at the cold start" in cold
    assert "the length of the soak" in soak
    assert "for drift" in drift
    assert (
        "Give c_pre_z_NOx, c_pre_s_NOx, c_post_z_NOx, c_post_s_NOx and c_FS_NOx, "
        "and the same for CO and HC; also t_drift_check."
    ) in drift
    assert "drift_NOx" not in cli("run", whtc.path).out
    asked = f"{cold} {soak} {drift} {drift.replace('NOx', 'CO')} {drift.replace('NOx', 'HC')}"
    whtc.values |= {name: dropped[name] for name in dropped.keys() & re.findall(r"\w+", asked)}
    assert whtc.run().outcome == "passed"


def test_a_test_given_as_masses_needs_the_drift_of_its_limited_gases(from_masses):
    diesel = {"ignition": "compression", "m_HC": 1}
    assert needed(from_masses(diesel)) == {"drift_NOx", "drift_CO", "drift_HC", "drift_check_time"}
    diesel |= {"d_NOx": 0.3, "d_CO": 0.2, "d_HC": 0.4, "t_drift_check": 10}
    assert from_masses(diesel).outcome == "passed"
    assert from_masses(diesel | {"d_CO": 1.2}).failure == "void"


def test_a_trip_given_as_mass_rates_needs_its_drift(tmp_path):
    trip = Editable("in-service", tmp_path)
    rate = regcalc.version("r49/07").evaluate("q_NOx_i", inputs=trip.path)["q_NOx_i"].value
    trip.edit(
        "trip.csv", lambda t: t.drop(columns="c_NOxw [ppm]").assign(**{"q_NOx_i [g/s]": rate})
    )
    assert "trip_drift_NOx" not in needed(trip.run())
    drop(trip, rf"({DRIFT})\w*NOx$")
    assert "trip_drift_NOx" in needed(trip.run())


@pytest.mark.parametrize("methane", ["d_NMC", "d_CH4"])
def test_methane_and_nmhc_as_masses_take_the_drift_of_their_detectors(from_masses, methane):
    gas = {"ignition": "positive", "m_NMHC": 1, "m_CH4": 3, "d_NOx": 0.3, "d_CO": 0.2}
    gas |= {"t_drift_check": 10}
    assert needed(from_masses(gas)) == {"drift_NMHC", "drift_CH4"}
    assert from_masses(gas | {"d_HC": 0.4}).outcome == "incomplete"
    assert from_masses(gas | {"d_HC": 0.4, methane: 0.5}).outcome == "passed"


def test_the_cutter_needs_the_drift_of_its_two_detectors(from_masses):
    readings = {"c_HCe": 6, "c_NMCe": 4, "c_HCb": 0, "c_NMCb": 0, "D": 20, "m_ed": 1000}
    cutter = {"cutter_calibration": "propane", "r_h": 1.1, "E_M": 0.05, "E_E": 0.98}
    found = from_masses(
        {"fuel": "cng", "ignition": "positive", "d_NOx": 0, "d_CO": 0} | readings | cutter
    )
    assert needed(found) == {"drift_HC", "drift_NMC", "drift_check_time"}


def test_co2_needs_its_drift_only_where_a_limit_rests_on_it(whtc, whsc):
    for test in (whtc, whsc):
        drop(test, rf"({DRIFT})\w*CO2$")
    assert whtc.run().outcome == "passed"
    assert "hot.drift_CO2" in whtc.run().not_shown
    assert needed(whsc.run()) == {"drift_CO2"}  # it gives the dilution factor


def test_half_a_check_of_an_analyser_that_no_limit_needs_still_stops_a_pass(whtc):
    drop(whtc, "c_ref_._CO2|c_post_s_CO2")
    assert "drift_CO2" in needed(whtc.run())


def test_a_declaration_covers_what_it_names_and_no_more(from_masses):
    diesel = {"ignition": "compression", "m_HC": 1}
    assert needed(from_masses(diesel, drift_NOx="Report 4", drift_check_time="Report 4")) == {
        "drift_CO",
        "drift_HC",
    }
    found = statuses(from_masses(diesel, **{"cold.drift_verification": "Report 4"}))
    assert (found["cold.drift_CO"], found["hot.drift_CO"]) == ("declared", "not-evaluated")


def test_a_declaration_does_not_overrule_drift_that_is_given(from_masses):
    values = {"ignition": "compression", "m_HC": 1, "d_NOx": 3}
    found = from_masses(values, drift_verification="Report 4")
    assert (found.failure, verdict(found, "hot.drift_CO").declared) == ("void", "Report 4")


@pytest.mark.parametrize(
    ("declared", "message"),
    [
        ({"limit": "Report 4"}, "is a limit"),
        ({"drift_correction": "Report 4"}, "no requirement `drift_correction`"),
        ({"drift_verificaton": "Report 4"}, "no requirement.*drift_verification"),
        ({"drift_verification": "<the record that shows it>"}, "declares nothing"),
    ],
)
def test_a_declaration_that_says_nothing_is_refused(from_masses, declared, message):
    with pytest.raises(RegcalcError, match=message):
        from_masses({"ignition": "compression", "m_HC": 1}, **declared)


def test_a_declared_soak_is_left_unused_under_a_series_that_has_no_rule_for_it(whtc):
    whtc.description["declared"] = {"hot_soak": "Report 4"}
    assert "hot_soak" not in statuses(whtc.run(version="r49/05"))


def test_the_template_offers_the_conditions(cli):
    draft = cli("inputs", "r49/07", "cycle=WHTC", "ignition=compression", "--template").out
    offered = set(re.findall(r"^  # (\w+):", draft, re.MULTILINE))
    assert {"T_oil_cold", "t_soak", "c_pre_z_NOx", "c_FS_HC", "t_drift_check"} <= offered
    assert offered.isdisjoint({"t_mode_9", "c_FS_CO2", "c_FS_CH4"})
    assert "`drift_verification: <" in draft


@pytest.mark.parametrize("key", ["part_of: drift_check", "needed_by: e_NOx"])
def test_a_draft_cannot_tie_a_requirement_to_nothing(drafted, key):
    selector = drafted(f"changes: [{{add: {{id: cool, require: T_a < 300, {key}}}}}]")
    with pytest.raises(RegcalcError, match=r"no rule `drift_check`|the verdict of a limit"):
        regcalc.version(selector).evaluate("cool", values={"T_a": 290})


def test_a_whtc_cannot_be_checked_for_drift_during_its_soak(whtc):
    whtc.values["t_drift_check"] = "-35 min"
    found = whtc.run()
    assert (found.failure, statuses(found)["drift_check_time"]) == ("void", "fail")


@pytest.mark.parametrize(
    ("values", "outcome"),
    [
        ({}, "passed"),
        ({"c_post_s_NOx_hot_start": [897, 890, 899]}, "void"),  # 10 ppm is 1 % of full scale
        ({"c_post_s_NOx_hot_start": [897, 890, 899], "hot_start_corrected": "yes"}, "passed"),
        ({"t_drift_hot_start": [5, 31, 5]}, "void"),
        ({"checked_in_soak": [1, 0, 1], "n_hot_start": [1, 2, 1]}, "passed"),
        ({"checked_in_soak": 1, "n_hot_start": 1, "t_drift_hot_start": 35}, "passed"),
        ({"checked_in_soak": [1, 1, 1], "n_hot_start": [1, 2, 1]}, "void"),
        ({"checked_in_soak": [1, 0, 1]}, "incomplete"),
    ],
)
def test_drift_in_the_hot_start_tests_of_a_regeneration(whtc, values, outcome):
    responses = {"pre_z": [0, 0, 0], "post_z": [1, 2, 1], "pre_s": [900] * 3, "post_s": [897] * 3}
    whtc.values |= {f"c_{name}_NOx_hot_start": each for name, each in responses.items()}
    whtc.values |= {"t_drift_hot_start": [5, 12, 5]} | values
    found = whtc.run()
    assert (found.failure or found.outcome) == outcome


@pytest.mark.parametrize("rule", ["drift_test_cycles", "drift_over_test", "drift_of_hot_starts"])
def test_the_supplement_that_prints_the_test_cycles_confirms_them(rule):
    found = open_version("r49/05/s9").rules[rule]
    assert (found.evidence, found.cite.rpartition(" ")[2]) == ("printed", "7.8.4")
