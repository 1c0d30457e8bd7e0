"""What a test needs in order to pass, and what its conclusion says when it does not."""

import csv
import re

import pandas as pd
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.editable import notice, statuses, verdict
from tests.support.paths import TOY

VALIDITY = ["run_duration", "cycle_covered", "work_ratio"]
VALIDITY += [f"validation_{signal}" for signal in ("speed", "torque", "power")]
CONDITIONS = ["whsc_preconditioning", "whsc_engine_start", "drift_check_time"]
CONDITIONS += [f"drift_{gas}" for gas in ("NOx", "CO", "HC", "CO2")]
DRIFT = {"c_pre_z_NOx": 0, "c_pre_s_NOx": 10, "c_post_z_NOx": 0, "c_post_s_NOx": 7}


def test_a_sound_test_passes_and_names_what_is_not_shown(whsc, cli):
    found = cli("run", whsc.path, "--json").json
    assert (found["outcome"], found["failure"], found["reasons"]) == ("passed", None, [])
    assert {each["id"] for each in found["verdicts"] if each["role"] == "validity"} == {
        *VALIDITY,
        *CONDITIONS,
    }
    assert "converter" in found["not_shown"]
    conclusion = whsc.run().conclusion
    assert re.match(r"PASSED\. All \d limits are met", conclusion)
    assert f"Records of {len(found['not_shown'])} equipment checks were not supplied" in conclusion
    not_shown = cli("run", whsc.path, "--all").out.partition("`regcalc inputs")[2]
    assert " converter," in not_shown
    assert "c_conv_a" in cli("inputs", found["version"], "converter").out


def test_a_void_test_is_told_from_an_engine_over_its_limit(whsc, cli):
    whsc.values["c_NOxe"] = "9 ppm"
    over = cli("run", whsc.path)
    assert re.fullmatch(
        r"FAILED: The engine is over its limit\. The result for NOx is [\d.]+ mg/kWh, "
        r"against a limit of 400 mg/kWh \(UN R49.*; limit_NOx\)\.",
        next(line for line in over.out.splitlines() if line.startswith("FAILED")),
    )
    assert (over.status, whsc.run().failure) == (1, "over-limit")
    whsc.scale("run.csv", "n [rpm]", 1.015)
    void = cli("run", whsc.path).out.splitlines()[-1]
    assert void.startswith(
        "VOID: The test gives no verdict on the engine. This requirement is not met: "
    )
    assert re.search(
        r"\(UN R49.*, Annex 4, para\. .*\)\. Found: .*permitted.* Repeat the test", void
    )
    assert whsc.run().to_json()["failure"] == "void"


@pytest.mark.parametrize("window", [["1 s", "6 s"], ["121 s", "1800 s"], ["1 s", "1799 s"]])
def test_a_short_run_is_void(whtc, window):
    whtc.runs["cold"]["window"] = window
    found = whtc.run()
    assert (found.failure, statuses(found)["cold.run_duration"]) == ("void", "fail")


def test_a_long_run_asks_for_its_window(whsc):
    def with_more_idling(table):
        longer = pd.concat([table, table.tail(60)])
        return longer.assign(**{"t [s]": range(1, len(longer) + 1)})

    whsc.edit("run.csv", with_more_idling)
    del whsc.values["t_cycle"]
    found = whsc.run()
    assert found.outcome == "incomplete"
    assert "set its `window`" in notice(found, "not-calculable")
    whsc.runs["whsc"]["window"] = ["1 s", "1895 s"]
    assert whsc.run().outcome == "passed"
    whsc.runs["whsc"]["window"] = ["61 s", "1955 s"]  # as long as the cycle, without its start
    assert statuses(whsc.run())["cycle_covered"] == "fail"


@pytest.mark.parametrize(("lag", "status"), [(1, "pass"), (500, "fail"), (5000, "fail")])
def test_a_lag_leaves_little_of_the_cycle_unvalidated(whtc, lag, status):
    whtc.values["t_lag"] = lag
    assert statuses(whtc.run())["hot.cycle_covered"] == status


@pytest.mark.parametrize("name", ["n_idle", "regeneration", "deterioration", "cycle"])
def test_without_an_input_that_it_needs_a_test_is_incomplete(whsc, name):
    del whsc.values[name]
    found = whsc.run()
    assert (found.outcome, found.failure) == ("incomplete", None)
    lacks = verdict(found, "validation_speed").lacks
    assert f"`{name}` is not stated" in notice(found, "open-choice") or "n_idle [1/min]" in lacks


@pytest.mark.parametrize("values", [DRIFT, {"c_post_s_NOx": 7}, {"c_FID_H2": 40}, {"E_CO2": 1}])
def test_a_check_with_some_of_its_inputs_stops_a_pass(whsc, values):
    if values.keys() & DRIFT.keys():
        del whsc.values["c_FS_NOx"]
    whsc.values |= values
    assert whsc.run().outcome == "incomplete"


def test_an_input_that_serves_the_results_begins_no_check(whsc):
    whsc.values["p_b"] = 99  # the dryer's check takes it too
    assert whsc.run().outcome == "passed"


@pytest.mark.parametrize("values", [{"c_FID_H2": 30}, {"FID_balance": "nitrogen"}, {"r_d_min": 4}])
def test_one_false_clause_fails_whatever_the_others_lack(whsc, values):
    whsc.values |= values
    assert whsc.run(version="r49/07/s0").failure == "void"


def test_one_true_clause_of_alternatives_suffices(whtc):
    del whtc.values["c_FS_NOx"]
    assert whtc.run().outcome == "passed"  # the readings are corrected, so the drift's size is free


def test_a_dead_analyser_fails(whsc):
    points = {"instrument": "gas_analyzer", "x": [0, 50, 100, 150], "y": [0, 0, 0, 0]}
    whsc.description["calibrations"] = {"nox": {"values": points}}
    found = verdict(whsc.run(), "nox.linearity")
    assert found.status == "fail"
    assert "a_1 = 0 (0.99 to 1.01)" in map(str, found.clauses)


def test_a_check_is_judged_under_a_calibration_too(whsc):
    whsc.description["calibrations"] = {"nox": {"values": {"E_NOx": 80}}}
    assert statuses(whsc.run())["nox.converter"] == "fail"


@pytest.mark.parametrize(("factor", "outcome"), [(1, "passed"), (1.015, "failed")])
def test_demand_omits_is_not_asked_for_where_it_cannot_matter(whsc, factor, outcome):
    whsc.edit("run.csv", lambda table: table.assign(**{"demand [%]": 40}))
    whsc.scale("run.csv", "n [rpm]", factor)
    assert whsc.run().outcome == outcome


@pytest.mark.parametrize(("time", "outcome"), [(2, "passed"), (0.7, "incomplete"), (12, "failed")])
def test_a_choice_is_asked_for_only_where_it_decides(whsc, time, outcome):
    del whsc.values["dilution"]
    whsc.values["t_residence"] = time
    assert whsc.run().outcome == outcome


def test_use_does_not_swap_a_requirement_away(whsc):
    whsc.values["t_residence"] = 0.7
    assert whsc.run(use="residence_partial_flow").outcome == "failed"


@pytest.mark.parametrize("values", [{"L_NOx": 5}, {"t_nominal": 1894}, {"a_1_max_speed": 2}])
def test_a_given_bound_does_not_replace_the_regulations(whsc, values):
    whsc.values |= values
    found = whsc.run()
    assert found.outcome == "incomplete"
    assert next(iter(values)) in notice(found, "bound-replaced")


@pytest.mark.parametrize(("kind", "factor"), [("multiplicative", 0.85), ("additive", -0.1)])
def test_a_deterioration_factor_never_lowers_a_result(law, kind, factor):
    found = law.evaluate("e_NOx_final", e_NOx_reg=0.466, deterioration=kind, DF_NOx=factor)
    assert found["e_NOx_final"].value == 0.466
    assert "counts as" in notice(found, "out-of-range")


@pytest.fixture
def bags(whsc):
    del whsc.description["runs"], whsc.description["tables"], whsc.values["t_lag"]
    whsc.values["W_act"] = 32
    whsc.description["declared"] = dict.fromkeys(VALIDITY, "Cell report <7>")
    return whsc


def test_declared_requirements_show_as_declared_in_every_output(bags, cli, tmp_path):
    found = regcalc.report(bags.path, tmp_path / "report.html")
    assert (found.outcome, statuses(found)["work_ratio"]) == ("passed", "declared")
    assert statuses(found)["run_duration"] == "pass"  # t_cycle shows it
    assert "not judged here: work_ratio" in cli("run", bags.path).out
    assert verdict(found, "work_ratio").to_json()["declared"] == "Cell report <7>"
    assert "Not judged here: Cell report &lt;7&gt;" in (tmp_path / "report.html").read_text()
    regcalc.batch(bags.path, out=tmp_path / "out.csv")
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text().splitlines())
    assert (row["work_ratio"], row["conclusion"]) == ("declared", found.conclusion)
    del bags.description["declared"]["work_ratio"]
    assert bags.run().outcome == "incomplete"


def test_a_declaration_does_not_outweigh_the_data(bags):
    bags.values["W_ref"] = 50
    assert statuses(bags.run())["work_ratio"] == "fail"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("limit_NOx", "cannot be declared"),
        ("work_ration", "Did you mean work_ratio"),
        ("W_act", "is not a requirement"),
        ("cold.work_ratio", "Declare it as work_ratio"),
    ],
)
def test_faulty_declarations(bags, name, message):
    bags.description["declared"] = {name: "elsewhere"}
    with pytest.raises(RegcalcError, match=message):
        bags.run()


def test_an_esc_needs_its_control_points(esc):
    for name in ("n_Z", "M_Z", "q_mNOx_Z"):
        del esc.values[name]
    (reason,) = esc.run().reasons
    assert re.match(r'Not evaluated: "[^"]+" \(nox_control\)\. ', reason)


@pytest.mark.parametrize(
    ("run", "values"),
    [
        ("hot", {"e_NOx": 5}),
        (None, {"m_NOx": 5.78}),
        (None, {"DF_NOx": 1}),
        (None, {"e_NOx_final": 0.1}),
        (None, {"e_NOx_rounded": 0.1}),
        (None, {"e_NOx_reg": 0.1}),
    ],
)
def test_a_given_result_that_the_data_contradict_stops_a_pass(whtc, run, values):
    (whtc.runs[run]["values"] if run else whtc.values).update(values)
    found = whtc.run()
    assert found.outcome == "incomplete"
    assert f"{next(iter(values))} is given as" in notice(found, "contradicted")


def test_a_given_result_that_the_data_bear_out_passes(whtc):
    whtc.values |= {"e_NOx": round(whtc.run()["e_NOx"].value, 4), "DF_NOx": 1.15}
    assert whtc.run().outcome == "passed"


def test_swapped_bags_do_not_pass(whsc):
    whsc.values["c_NOxe"], whsc.values["c_NOxb"] = whsc.values["c_NOxb"], whsc.values["c_NOxe"]
    found = whsc.run()
    assert (found.outcome, statuses(found)["limit_NOx"]) == ("incomplete", "not-evaluated")
    assert "far below zero" in notice(found, "not-calculable")


def test_a_dropout_that_lowers_the_result_does_not_pass(whtc):
    table = whtc.read("hot.csv")
    table.loc[900, "NOx [ppm]"] = -9999
    whtc.write("hot.csv", table)
    with pytest.raises(RegcalcError, match="`no_value: -9999`"):
        whtc.run()
    table.loc[900:904, "NOx [ppm]"] = [-9000, -9100, -9200, -9300, -9400]
    whtc.write("hot.csv", table)
    found = whtc.run()
    assert found.outcome == "incomplete"
    assert "`NOx [ppm]`) is below zero from 897 to 901 s" in found.conclusion


def test_a_multiplicative_regeneration_factor_of_zero_is_no_pass(whsc):
    whsc.values |= {"regeneration": "multiplicative", "regenerated": "no"}
    whsc.values |= {f"k_r_u_{name}": 1 for name in ("NOx", "CO", "HC", "PM", "PN")}
    assert whsc.run().outcome == "passed"
    whsc.values["k_r_u_NOx"] = 0
    assessment = whsc.run()
    assert assessment.outcome == "incomplete"
    assert "The upward regeneration factor of NOx is 0." in assessment.conclusion


@pytest.mark.parametrize("denial", [False, "no", 0, "N/A"])
def test_a_denial_declares_nothing(whsc, denial):
    whsc.description["declared"] = {"validation_speed": denial}
    with pytest.raises(RegcalcError, match="declares nothing"):
        whsc.run()


def test_a_copy_of_a_recording_is_no_second_run_though_read_otherwise(whtc):
    (whtc.folder / "cold.csv").write_bytes((whtc.folder / "hot.csv").read_bytes())
    whtc.runs["cold"]["channels"] = {"c_NOxd": {"column": "NOx", "delay": "3 s"}}
    found = whtc.run()
    assert found.outcome == "incomplete"
    assert "the same data" in notice(found, "same-recording")


def test_a_recommendation_gives_a_notice_and_fails_nothing(whsc):
    (whsc.folder / "advice.yaml").write_text(
        "title: Advice\nchanges:\n"
        "  - add: {id: much_work, require: 'W_act >= 500[kWh]', per: run, advisory: true}\n"
        "  - add: {id: some_work, require: 'W_act >= 5[kWh]', per: run, advisory: true}\n"
    )
    assessment = whsc.run(version=f"r49/06+{whsc.folder / 'advice.yaml'}")
    assert assessment.outcome == "passed"
    assert "much_work" in notice(assessment, "advice")
    assert "some_work" not in notice(assessment, "advice")
    assert not {"much_work", "some_work"} & statuses(assessment).keys()


def test_a_limit_that_passes_without_a_figure_is_listed(cli, write):
    change = "{amend: limit_m, require: m <= 1e6}"
    draft = write("draft.yaml", f"title: Draft\nchanges: [{change}]")
    test = write("test.yaml", f"version: tank/01/s1+{draft}\nvalues: {{shape: round, V: 9}}")
    assert "limit_m" in cli("run", test, "--rules", TOY).out
