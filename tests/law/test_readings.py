"""Where the text can be read in two ways and that decides a verdict, the result says so.

The figures that are compared with a literal are regression values. Each is also checked against
the run in which the description states the other reading.
"""

import re

import numpy as np
import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from regcalc.assessment.readings import find as readings
from regcalc.rulebook.loading.opening import open_rulebook
from tests.support import synthetic, synthetic_trip
from tests.support.paths import EXAMPLES, ROOT

TRIP = synthetic_trip.trip()
T = TRIP["t [s]"][0]
TYPE_2 = {"dual_fuel": "2B", "fuel": "cng"}


@pytest.fixture
def example(write):
    """Return a function that writes an example with other values. None leaves a value out."""

    def describe(name, values=(), **keys):
        test = yaml.safe_load((EXAMPLES / name / "test.yaml").read_text())
        for source in (*test.get("tables", {}).values(), *test["runs"].values()):
            if "file" in source:
                source["file"] = str(EXAMPLES / name / source["file"])
        test["values"] |= dict(values)
        return write("test.yaml", yaml.safe_dump(test | keys))

    return describe


@pytest.fixture
def trip(write, example):
    """Return a function that writes the example's trip with other values and altered channels."""

    def describe(values=(), **changes):
        columns = {head.split()[0]: (head, *column) for head, column in TRIP.items()}
        for name, change in changes.items():
            head, old, _ = columns.pop(name, (name, T, "g"))
            columns |= {name: (head, change(old), ".6g")} if change else {}
        file = write("trip.csv", synthetic.table({head: rest for head, *rest in columns.values()}))
        return example("in-service", values, runs={"trip": {"file": str(file)}})

    return describe


def both_ways(describe, choice, other):
    """Assess a test under each reading, and check that each result foretells the other."""
    own, stated = regcalc.run(describe({})), regcalc.run(describe({choice: other}))
    first, second = (
        next(each for each in found.to_json()["readings"] if each["choice"] == choice)
        for found in (own, stated)
    )
    assert (first["is_default"], second["is_default"]) == (True, False)
    for entry, applied, rival in ((first, own, stated), (second, stated, own)):
        assert entry["message"] in applied.conclusion
        assert entry["decides"]
        for side, found in ((entry["applied"], applied), (entry["other"], rival)):
            assert (side["outcome"], side["failure"]) == (found.outcome, found.failure)
            assert all(each in found.to_json()["verdicts"] for each in side["verdicts"])
    assert f"set `{choice}: {other}` under `values`" in first["message"]
    assert f"description reads it (`{choice}: {other}`)" in second["message"]
    return own, stated, first["message"]


def status(assessment, name):
    return next((each.status for each in assessment.verdicts if each.id == name), None)


@pytest.mark.parametrize("name", ["whtc", "whsc", "in-service", "off-cycle", "dual-fuel"])
def test_nothing_is_said_where_no_reading_decides(name):
    found = regcalc.run(EXAMPLES / name / "test.yaml")
    assert found.to_json()["readings"] == []
    assert "two ways" not in found.conclusion


@pytest.mark.parametrize(
    ("name", "step"),
    [("whtc", "_read_as"), ("in-service", "_findings"), ("off-cycle", "_findings")],
)
def test_an_ordinary_test_is_not_assessed_again(monkeypatch, name, step):
    monkeypatch.setattr(readings, step, lambda *_: pytest.fail("This work is not needed."))
    regcalc.run(EXAMPLES / name / "test.yaml")


def test_noise_about_zero_raises_the_factor_only_if_negative_emissions_count_as_zero(trip):
    def noisy(c):
        return 1.42 * c + 28 * (-1) ** T * (c > 0)

    own, kept, message = both_ways(lambda v: trip(v, c_NOxw=noisy), "negative_emissions", "kept")
    assert (own.failure, kept.outcome) == ("over-limit", "passed")
    without_noise = regcalc.run(trip(c_NOxw=lambda c: 1.42 * c))["CF_NOx"].value
    assert kept["CF_NOx"].value == pytest.approx(without_noise, rel=0.01)
    assert "(Annex 8, A.1.3.6)" in message
    for each in (own, kept):
        assert f"is {each['CF_NOx'].value:.3f} against a limit of 1.5" in message


def test_a_later_dip_of_the_coolant_is_cold_only_on_the_other_reading(trip):
    changes = {  # so late in the trip, the high NOx is in under a tenth of the windows
        "T_coolant": lambda c: np.where(T > 3300, 335, c),
        "c_NOxw": lambda c: c * np.where(T > 4000, 25, 1),
    }
    own, other, message = both_ways(lambda v: trip(v, **changes), "cold_windows", "whenever_cold")
    assert (own.outcome, other.failure) == ("passed", "over-limit")
    assert other["CF_NOx_warm"].value == own["CF_NOx_warm"].value
    assert other["CF_NOx_cold"].value > 2 * own["CF_NOx_cold"].value
    assert "the test passes. On the other reading" in message


def test_an_engine_that_warms_up_late_has_only_cold_urban_windows(trip):
    late = {"T_coolant": lambda c: np.where(T < 1600, np.minimum(c, 338), c)}
    own, other, message = both_ways(lambda v: trip(v, **late), "urban_rule_windows", "all")
    assert (own.failure, other.outcome) == ("void", "passed")
    assert "is not met, with windows_urban = 0" in message


def test_a_trip_with_too_much_work_is_saved_by_its_co2_only_on_one_reading(trip):
    whole = regcalc.run(trip())
    values = {"W_ref": whole["W_trip"].value / 8.31, "m_CO2_ref": whole["m_CO2_trip"].value / 7.81}
    own, other, message = both_ways(lambda v: trip(values | v), "trip_length_by", "work")
    assert (own.outcome, other.failure) == ("passed", "void")
    assert "W_trip / W_ref = 8.31" in message
    assert "m_CO2_ref = 7.81" in message


def test_an_lpg_trip_without_methane_is_complete_only_on_the_other_reading(trip):
    def describe(values):
        lpg = {"fuel": "lpg", "ignition": "positive", "d_NMHC": 0.5}
        return trip(lpg | values, c_NMHCw=lambda _: TRIP["c_HCw [ppm]"][0])

    own, other, message = both_ways(describe, "methane_on_road", "natural_gas")
    assert (own.outcome, other.outcome) == ("incomplete", "passed")
    assert "factor of CH4 by work windows has no limit, and the test passes" in message


def test_natural_gas_needs_its_methane_on_either_reading(trip):
    values = {"fuel": "cng", "ignition": "positive", "methane_on_road": "natural_gas"}
    assert status(regcalc.run(trip(values)), "limit_CF_CH4") == "not-evaluated"


@pytest.mark.parametrize(
    ("kind", "neutral", "factor", "result"),
    [("multiplicative", 1, 1.9, 1.9 * 0.3972239), ("additive", 0, 0.25, 0.25 + 0.3972239)],
)
def test_a_regeneration_factor_fails_the_off_cycle_test(example, kind, neutral, factor, result):
    values = {f"k_r_{each}": neutral for each in ("CO", "HC", "PM")}
    values |= {"regeneration": kind, "k_r_NOx": factor}
    own, other, message = both_ways(
        lambda v: example("off-cycle", values | v), "wnte_regeneration", "applied"
    )
    assert (own.outcome, other.failure) == ("passed", "over-limit")
    assert "397.2 mg/kWh against a limit of 600 mg/kWh" in message
    assert f"{1000 * result:.1f} mg/kWh against a limit of 600 mg/kWh" in message


def test_a_factor_of_no_stated_kind_is_not_passed_over_on_the_other_reading(example):
    own, other, message = both_ways(
        lambda v: example("off-cycle", {"k_r_NOx": 1.9} | v), "wnte_regeneration", "applied"
    )
    assert (own.outcome, other.outcome) == ("passed", "incomplete")
    assert "missing: regeneration" in message


def test_type_2_fails_the_whsc_on_total_hydrocarbons_and_not_on_nmhc(write):
    def describe(values):
        results = {"e_HC": "330 mg/kWh", "e_NMHC": "40 mg/kWh"}
        choices = TYPE_2 | {"cycle": "WHSC", "regeneration": "none", "deterioration": "none"}
        test = {"version": "r49/06", "values": choices | results | values}
        return write("test.yaml", yaml.safe_dump(test))

    own, other, message = both_ways(describe, "type_2_whsc_limit", "NMHC")
    assert (status(own, "limit_HC"), status(own, "limit_NMHC")) == ("fail", None)
    assert (status(other, "limit_HC"), status(other, "limit_NMHC")) == (None, "pass")
    assert "330.0 mg/kWh against a limit of 130 mg/kWh" in message
    assert "40.0 mg/kWh against a limit of 130 mg/kWh" in message


def test_type_2_fails_the_off_cycle_test_on_hydrocarbons_only_if_they_are_limited(write):
    def describe(values):
        test = TYPE_2 | {"cycle": "WNTE", "e_HC_cell": [0.1, 0.3, 0.2]} | values
        test["e_NOx_cell"] = [0.1, 0.6001, 0.2]
        return write("test.yaml", yaml.safe_dump({"version": "r49/06", "values": test}))

    own, other, message = both_ways(describe, "type_2_wnte_limit", "none")
    assert (status(own, "limit_HC"), status(other, "limit_HC")) == ("fail", None)
    assert status(own, "limit_NOx") == status(other, "limit_NOx") == "fail"
    assert "300.0 mg/kWh against a limit of 220 mg/kWh" in message


def test_the_u_of_the_gas_alone_takes_type_2_over_its_limit(write):
    def describe(values):
        test = TYPE_2 | {"cycle": "WHSC", "regeneration": "none", "deterioration": "none"}
        test |= {"c_HCw": [231.5, 231.5], "q_mew": [0.5, 0.5], "f": 1, "W_act": 1} | values
        return write("test.yaml", yaml.safe_dump({"version": "r49/06", "values": test}))

    own, other, _ = both_ways(describe, "type_2_u_HC", "gas")
    assert own["e_HC"].value == pytest.approx(0.000560 * 231.5)
    assert other["e_HC"].value == pytest.approx(0.000565 * 231.5)
    assert (status(own, "limit_HC"), status(other, "limit_HC")) == ("pass", "fail")


def test_a_stated_reading_is_named_even_if_it_decides_nothing(trip):
    found = regcalc.run(trip({"negative_emissions": "kept"}))
    (entry,) = found.to_json()["readings"]
    assert (found.outcome, entry["decides"]) == ("passed", False)
    assert (entry["applied"], entry["other"]) == ({"option": "kept"}, {"option": "zeroed"})
    assert "(`negative_emissions: kept`)" in found.conclusion
    assert "No verdict depends on this." in found.conclusion


def test_a_reading_that_is_stated_for_a_run_is_varied_too(example):
    run = {"file": str(EXAMPLES / "off-cycle/run.csv"), "values": {"wnte_regeneration": "applied"}}
    values = {"regeneration": "multiplicative", "k_r_NOx": 1.9}
    found = regcalc.run(example("off-cycle", values, runs={"wnte": run}))
    (entry,) = found.to_json()["readings"]
    assert (found.outcome, entry["other"]["outcome"]) == ("failed", "passed")


def test_the_terminal_and_the_first_sheet_of_the_report_say_it(example, cli, tmp_path):
    test = example("off-cycle", {"regeneration": "multiplicative", "k_r_NOx": 1.9})
    printed = cli("run", str(test), "--report", str(tmp_path / "report.html")).out
    page = (tmp_path / "report.html").read_text()
    first_sheet = page.partition('class="first-page"')[2].partition("</section>")[0]
    for text in (" ".join(printed.split()), first_sheet):
        assert "The text can be read in two ways here (Annex 10, 7.5.6" in text
        assert "754.7 mg/kWh" in text


def test_the_manual_lists_every_reading_with_its_options():
    page = (ROOT / "docs/regulation/readings.md").read_text()
    listed = set(re.findall(r"`(\w+: \w+)`", page))
    symbols = open_rulebook(None).latest("r49/07").symbols
    others = {
        f"{name}: {option}"
        for name in symbols.readings
        for option in symbols[name].options
        if option != symbols[name].spec.default
    }
    assert listed == others


def test_the_certificate_has_the_ratio_of_specific_fuel_consumptions(trip):
    def below(found):
        return {row["label"]: row["value"] for row in found.to_json()["certificate"]["below"]}

    # The synthetic exhaust comes from an atom balance of the fuel flow, which gives the answer.
    fuel, speed, torque = (TRIP[each][0] for each in ("q_mf [g/s]", "n [rpm]", "M [Nm]"))
    consumption = fuel.sum() / (np.maximum(speed * torque, 0).sum() * np.pi / 30 / 3.6e6)
    ratio = below(regcalc.run(trip({"e_fuel_ref": 200})))["Fuel consumption consistency ratio"]
    assert float(ratio) == pytest.approx(consumption / 200, rel=0.02)
    assert "Fuel consumption consistency ratio" not in below(regcalc.run(trip()))


DRAFT = """
title: A synthetic reading
symbols:
  strictness:
    meaning: a synthetic doubt
    options: [lax, strict]
    default: lax
    reading: {cite: "Annex 10, 5", says: {lax: all is as usual, strict: it is otherwise}}
changes:
  - before: worst_cell
    add: {id: other, defines: e_NOx_final, method: other, if_given: cycle,
          when: {cycle: WNTE, strictness: strict}, expr: 2 * e_NOx_cell}
"""


def test_an_error_under_the_other_reading_is_reported_and_costs_no_result(example, write):
    found = regcalc.run(example("off-cycle"), version=f"r49/06+{write('draft.yaml', DRAFT)}")
    (entry,) = found.to_json()["readings"]
    assert (found.outcome, entry["other"]["outcome"]) == ("passed", None)
    assert "the test gets no result: limit_NOx needs one result" in found.conclusion


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("    default: lax\n", ""),
        ("lax: all", "loose: all"),
        ("[lax, strict]", "[lax, strict, odd]"),
    ],
)
def test_a_reading_needs_a_default_and_words_for_two_options(write, old, new):
    with pytest.raises(RegcalcError, match=r"(?s)draft\.yaml:\d+.*strictness is a reading, so it"):
        regcalc.version(f"r49/06+{write('draft.yaml', DRAFT.replace(old, new))}")
