"""Whole tests under the shipped law, compared with independent calculations."""

import json
import shutil

import numpy as np
import pytest

import regcalc
from tests.support import example_files
from tests.support.editable import statuses
from tests.support.paths import EXAMPLES


def test_the_examples_are_what_their_generator_writes():
    for name, text in example_files.files().items():
        written = np.genfromtxt(EXAMPLES / name, delimiter=",", skip_header=2)
        assert written == pytest.approx(np.genfromtxt(text.splitlines()[1:], delimiter=","))


def by_hand(run, zero=0.3, span=897.9):
    """Calculate the NOx and the work of one run of the WHTC example without regcalc."""
    columns = np.genfromtxt(EXAMPLES / "whtc" / f"{run}.csv", delimiter=",", skip_header=2).T
    speed, torque, air, fuel = columns[3:7, :1800]
    nox = 900 * (2 * columns[7, 4:] - 0.1 - zero) / (900.4 + span - 0.1 - zero)
    hydrogen = 100 * 1.86 * 1.00794 / (12.011 + 1.86 * 1.00794)
    ratio = fuel / (air / 1.008)
    wet = 1.008 * (
        1 - (9.9536 + 111.19 * hydrogen * ratio) / (783.3536 + ratio * 55.594 * hydrogen)
    )
    fine = np.interp(
        np.arange(0, 1799, 0.005) + 0.0025, np.arange(1800), speed * torque * np.pi / 30000
    )
    return 0.001586 * 0.957584 * np.sum(nox * wet * (air + fuel)) / 3600, np.maximum(
        fine, 0
    ).sum() * 0.005 / 3600


def test_the_whtc_from_recordings_to_its_verdict(cli):
    (cold, cold_work), (hot, hot_work) = by_hand("cold"), by_hand("hot")
    weighted = (0.14 * cold + 0.86 * hot) / (0.14 * cold_work + 0.86 * hot_work)
    outcome = cli("run", EXAMPLES / "whtc/test.yaml", "--json")
    assert outcome.json["runs"]["cold"]["results"]["m_NOx"]["value"] == pytest.approx(
        cold, rel=1e-9
    )
    assert outcome.json["results"]["e_NOx"]["value"] == pytest.approx(weighted, rel=1e-6)
    (limit,) = [each for each in outcome.json["verdicts"] if each["id"] == "limit_NOx"]
    assert limit["unrounded"] == pytest.approx(1.15 * weighted, rel=1e-6)
    assert (limit["rounded"], limit["limit"]) == (round(1.15 * weighted, 4), 0.46)
    assert (outcome.status, outcome.json["outcome"]) == (0, "passed")


def test_the_esc_weights_its_modes_in_any_order(tmp_path):
    weights = np.array([15, 8, 10, 10, 5, 5, 5, 9, 10, 8, 5, 5, 5]) / 100
    table = np.genfromtxt(EXAMPLES / "esc/modes.csv", delimiter=",", skip_header=2).T
    expected = table[8] @ weights / ((table[1] * table[2] * np.pi / 30000) @ weights)
    folder = shutil.copytree(EXAMPLES / "esc", tmp_path / "esc")
    lines = (folder / "modes.csv").read_text().splitlines()
    (folder / "modes.csv").write_text("\n".join(lines[:2] + lines[:1:-1]) + "\n")
    assessment = regcalc.run(folder / "test.yaml")
    assert assessment["e_PM"].value == pytest.approx(expected)
    assert statuses(assessment)["nox_control"] == "pass"
    assert assessment.outcome == "passed"


def test_the_whsc_follows_its_generated_reference():
    assessment = regcalc.run(EXAMPLES / "whsc/test.yaml")
    assert {statuses(assessment)[f"validation_{s}"] for s in ("speed", "torque", "power")} == {
        "pass"
    }
    assert assessment.outcome == "passed"


def test_the_humidity_row_exists_only_where_the_version_has_it():
    test = EXAMPLES / "linearity/test.yaml"
    found = [
        statuses(regcalc.run(test, version=v))["hygrometer.linearity"]
        for v in ("r49/06/s7", "r49/07/s0")
    ]
    assert found == ["pass", "not-evaluated"]


def test_a_test_runs_under_a_version_that_lacks_some_of_its_symbols():
    own, gtr = (
        regcalc.run(EXAMPLES / "whtc/test.yaml", version=each) for each in ("r49/06", "gtr4")
    )
    assert gtr["e_NOx"] == own["e_NOx"]
    assert "e_NOx_final" not in gtr  # GTR 4 assigns no deterioration factors
    assert "k_PN" in next(each.message for each in gtr.notices if each.code == "unused-input")
    with pytest.raises(regcalc.RegcalcError, match="cycle cannot be ESC under r49/06"):
        regcalc.run(EXAMPLES / "esc/test.yaml", version="r49/06")


@pytest.mark.parametrize("name", ["e_NOx", "e_NOx_final"])
def test_a_result_given_for_the_hot_run_is_not_the_tests(write, name):
    values = "values: {cycle: WHTC, ignition: compression}"
    test = write(
        "test.yaml",
        f"version: r49/06\n{values}\nruns: {{hot: {{values: {{{name}: 0.3, W_act: 20}}}}}}",
    )
    assessment = regcalc.run(test)
    assert name not in assessment
    assert statuses(assessment)["limit_NOx"] == "not-evaluated"


def test_an_etc_on_a_cvs(write):
    values = {
        "cycle": "ETC",
        "stage": "B2",
        "fuel": "diesel",
        "ignition": "compression",
        "W_act": 60,
    }
    values |= {"H_a": 12.8, "T_a": 298, "m_ed": 4237, "c_NOxe": 53.7, "c_NOxb": 0.4, "D": 18.69}
    assessment = regcalc.run(write("etc.yaml", json.dumps({"version": "r49/05", "values": values})))
    expected = 0.001588 * (53.7 - 0.4 * (1 - 1 / 18.69)) * 4237 / (1 - 0.0182 * 2.09) / 60
    assert assessment["e_NOx"].value == pytest.approx(expected)
    assert statuses(assessment)["limit_NOx"] == "fail"


@pytest.mark.parametrize(("result", "status"), [(0.46005, "pass"), (0.460051, "fail")])
def test_one_rounding_decides(write, result, status):
    values = f"{{cycle: WHTC, ignition: compression, e_NOx: {result}}}"
    assessment = regcalc.run(write("test.yaml", f"version: r49/06\nvalues: {values}"))
    assert statuses(assessment)["limit_NOx"] == status
    assert assessment.outcome == ("failed" if status == "fail" else "incomplete")


@pytest.mark.parametrize(("version", "kept"), [("r49/06", 4), ("gtr4/a3", 5)])
def test_table_4_as_each_version_has_it(version, kept):
    points = {
        "t": [1, 2, 3, 4, 5, 6],
        "t_ref": [1, 2, 3, 4, 5, 6],
        "demand": [0, 100, 50, 50, 50, 0],
    }
    points |= {
        "n_ref": [900, 1500, 1000, 1100, 1200, 1300],
        "M_ref": [-50, 1000, 300, 400, 500, 600],
    }
    points |= {"n": [900, 1500, 1000, 1100, 1200, 1300], "M": [-50, 900, 300, 400, 500, 600]}
    found = regcalc.version(version).evaluate(
        "x_torque", n_idle=600, M_map_max=1000, demand_omits="torque", **points
    )
    assert len(found["x_torque"].value) == kept


def test_drift_correction_reaches_sample_and_background(law):
    drift = {
        "c_ref_z_CO": 0,
        "c_ref_s_CO": 100,
        "c_pre_z_CO": 1,
        "c_post_z_CO": 1,
        "c_pre_s_CO": 81,
        "c_post_s_CO": 81,
    }
    net = law.evaluate("c_CO_net", c_COe=41, c_COb=5, D=5, **drift)["c_CO_net"].value
    assert net == pytest.approx(50 - 5 * 0.8)
