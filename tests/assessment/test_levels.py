"""Which values belong to a run and which to the whole test, shown on the two runs of a WHTC."""

import shutil

import pandas as pd
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.editable import notice, statuses, verdict
from tests.support.paths import TOY


def give(test, cold, hot):
    test.runs["cold"]["values"] |= cold
    test.runs["hot"]["values"] |= hot


def test_what_the_runs_agree_on_is_the_tests(whtc):
    give(whtc, {"DF_NOx": 1.6}, {"DF_NOx": 1.6})
    found = whtc.run()
    assert found["e_NOx_final"].value == pytest.approx(1.6 * found["e_NOx"].value)
    assert found.failure == "over-limit"
    assert "DF_NOx" not in notice(found, "unused-input")


@pytest.mark.parametrize("cold", [{}, {"DF_NOx": 1.0}])
@pytest.mark.parametrize("shared", [{}, {"DF_NOx": 1.0}])
def test_no_default_stands_in_where_they_do_not(whtc, law, cold, shared):
    whtc.values |= shared
    give(whtc, cold, {"DF_NOx": 1.6})
    found = whtc.run()
    assert (found.outcome, verdict(found, "limit_NOx").lacks) == ("incomplete", ("DF_NOx",))
    assert "move it from the runs to `values`" in notice(found, "single-run")
    with pytest.raises(RegcalcError, match="move it from the runs"):
        law.evaluate("limit_NOx", inputs=whtc.path)


def test_a_choice_under_one_run_is_not_assumed_away(whtc):
    del whtc.values["deterioration"]
    give(whtc, {}, {"deterioration": "assigned"})
    found = whtc.run()
    assert "e_NOx_final" not in found
    assert "differs between the runs" in found.conclusion


@pytest.mark.parametrize(
    ("cold", "failing"), [({"t_drift_check": 90}, ""), ({"t_drift_check": 5}, "hot."), ({}, "hot.")]
)
def test_a_check_is_judged_where_its_values_are(whtc, cold, failing):
    give(whtc, cold, {"t_drift_check": 90})
    found = whtc.run()
    assert [each.id for each in found.verdicts if each.status == "fail"] == [
        f"{failing}drift_check_time"
    ]


@pytest.mark.parametrize("use", [(), "specific_emission"])
@pytest.mark.parametrize("own", [{}, {"e_NOx_reg": 0.1}, {"e_NOx_rounded": 0.1}])
def test_one_run_never_stands_for_the_weighted_result(whtc, use, own):
    give(whtc, {}, own)
    del whtc.runs["cold"]
    found = whtc.run(use=use)
    assert (found.outcome, statuses(found)["limit_NOx"]) == ("incomplete", "not-evaluated")
    assert "Without the cold run" in notice(found, "single-run")


def test_use_does_not_undo_the_weighting(whtc):
    assert whtc.run(use="specific_emission")["e_NOx"] == whtc.run()["e_NOx"]


def test_a_limit_is_not_applied_to_one_run(whtc, cli):
    assert whtc.run().runs["cold"]["e_NOx"].value > 0.46
    found = cli("eval", "r49/06", "limit_NOx", "-i", whtc.path, "--json")
    assert (found.status, found.json["runs"]) == (0, {})


def test_the_tests_result_is_no_runs(whtc):
    calculated = whtc.run().runs["cold"]["e_NOx"]
    whtc.values["e_NOx"] = 0.1
    found = whtc.run()
    assert (found["e_NOx"].value, found.runs["cold"]["e_NOx"]) == (0.1, calculated)


def test_a_mass_for_both_runs_gets_a_notice(whtc):
    whtc.values["m_PM"] = 0.01
    assert "the same in every run: m_PM" in notice(whtc.run(), "assumption")


@pytest.mark.parametrize("how", ["one file", "a copy", "one channel"])
def test_the_same_recording_cannot_be_both_runs(whtc, law, how):
    if how == "one file":
        whtc.runs["cold"]["file"] = "hot.csv"
    elif how == "a copy":
        shutil.copy(whtc.folder / "hot.csv", whtc.folder / "cold.csv")
    else:
        whtc.runs["cold"]["channels"] = {"c_NOxd": {"column": "NOx", "file": "hot.csv"}}
    found = whtc.run()
    assert found.outcome == "incomplete"
    assert notice(found, "same-recording") in found.reasons
    assert notice(law.evaluate("e_NOx", inputs=whtc.path), "same-recording")


def test_one_long_recording_may_hold_both_runs(whtc):
    apart, hot = whtc.run(), whtc.read("hot.csv")
    hot["Time [s]"] += 1804
    whtc.write("both.csv", pd.concat([whtc.read("cold.csv"), hot]))
    whtc.runs["cold"]["file"] = "both.csv"
    whtc.runs["hot"] |= {"file": "both.csv", "window": [1805, 3604]}
    found = whtc.run()
    assert (found.outcome, found["e_NOx"]) == ("passed", apart["e_NOx"])


def test_a_rule_as_a_target_changes_no_other_target(whtc, law):
    alone = law.evaluate("e_NOx", inputs=whtc.path)
    beside = law.evaluate("raw_mass_exact", "e_NOx", inputs=whtc.path)
    assert beside["e_NOx"] == alone["e_NOx"]
    assert beside.runs["hot"]["m_NOx"] != whtc.run().runs["hot"]["m_NOx"]


def test_an_unused_method_gets_a_notice(toy):
    assert "weighed_volume" in notice(toy.evaluate("A", A=2, use="weighed_volume"), "unused-method")


def test_a_replacement_without_triggers_always_applies(write):
    rule = "{id: warm, defines: w2, expr: T + 1, from: {T: replaced}}"
    symbols = "symbols: {w2: {meaning: a corrected temperature, unit: K}}"
    draft = write("draft.yaml", f"title: Draft\n{symbols}\nchanges:\n- add: {rule}")
    text = regcalc.version(f"tank/01/s1+{draft}", rules=TOY)
    assert text.evaluate("cool", T=299.5)["cool"].value == 0
