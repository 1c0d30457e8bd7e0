"""The ESC and the ETC are judged by Annex 4A, and by nothing of Annex 4B."""

import json

import numpy as np
import pandas as pd
import pytest

import regcalc
from regcalc.api import open_version
from tests.support.editable import Editable, notice, statuses

ETC = {"cycle": "ETC", "stage": "B2", "fuel": "diesel", "ignition": "compression"}
ETC |= {"regeneration": "none", "deterioration": "none", "e_CO": 1, "e_NOx": 1.5, "e_PM": 0.01}
DRIFT_DECLARED = {"drift_4a": "A synthetic report"}
DECLARED = {"etc_validation": "A synthetic report", **DRIFT_DECLARED}
CURVE = {"n_map": [500, 1000, 1500, 2000, 2300], "M_map": [700, 1500, 1500, 1100, 0]}


@pytest.fixture
def esc(tmp_path):
    return Editable("esc", tmp_path)


@pytest.fixture
def etc(write):
    def run(values, **more):
        description = {
            "version": "r49/05",
            "values": ETC | values,
            "declared": DRIFT_DECLARED,
            **more,
        }
        return regcalc.run(write("etc.yaml", json.dumps(description)))

    return run


def failures(assessment):
    return {name for name, status in statuses(assessment).items() if status == "fail"}


@pytest.mark.parametrize("version", ["r49/05/s0", "r49/05"])
def test_every_requirement_belongs_to_one_annex(version):
    for rule in open_version(version).rules.values():
        if rule.spec.gets_verdict and not rule.is_limit and rule.nature != "safeguard":
            when = rule.spec.when
            is_4a = when.get("annex") == ["4A"] or when.get("cycle") in (["ESC"], ["ETC"])
            assert is_4a == rule.annex.startswith("Annex 4A"), rule.id
            assert is_4a != (when.get("annex") == ["4B"]), rule.id


def test_the_esc_example_is_shown_valid(esc):
    found = esc.run()
    assert (found.outcome, statuses(found)["esc_validation"]) == ("passed", "pass")
    assert [each.id for each in found.verdicts if "Annex 4B" in each.cite] == []


@pytest.mark.parametrize(
    ("values", "failed"),
    [
        ({"T_filter": "35 degC", "T_diluent": 280, "E_NOx": 91, "E_CO2": 2.5, "E_H2O": 2.5}, set()),
        ({"T_filter": 326, "E_NOx": 89}, {"filter_temperature", "converter"}),
        ({"p_b": 85}, {"atmosphere_4a", "esc_validation"}),
        ({"n_idle": 651}, {"esc_speed", "esc_validation"}),
        ({"n_A_declared": 1160}, {"esc_declared_speeds"}),
    ],
)
def test_what_voids_an_esc(esc, values, failed):
    esc.values.update(values)
    found = esc.run()
    assert (failures(found), found.failure) == (failed, "void" if failed else None)


def test_an_esc_below_its_loads_is_void(esc):
    esc.scale("modes.csv", "M [Nm]", 0.975)
    assert failures(esc.run()) == {"esc_torque", "esc_validation"}


def test_an_esc_that_is_not_shown_valid_passes_only_if_declared(esc):
    del esc.values["p_b"]
    assert esc.run().outcome == "incomplete"
    esc.description["declared"] = {"esc_validation": "A synthetic report"}
    assert esc.run().outcome == "passed"


@pytest.mark.parametrize(("span_after", "status"), [(883, "pass"), (881, "fail")])
def test_drift_is_judged_on_the_span_gas_and_not_corrected(esc, span_after, status):
    before = esc.run()["e_NOx"]
    esc.values.update(c_ref_z_NOx=0, c_ref_s_NOx=900, c_pre_z_NOx=0, c_post_z_NOx=0)
    esc.values.update(c_pre_s_NOx=900, c_post_s_NOx=span_after)
    found = esc.run()
    assert (statuses(found)["recheck_NOx"], found["e_NOx"]) == (status, before)


def test_a_declaration_does_not_hide_half_the_work(etc):
    assert etc({"e_NMHC": 0.1}).outcome == "incomplete"
    assert etc({"e_NMHC": 0.1}, declared=DECLARED).outcome == "passed"
    assert etc({"e_NMHC": 0.1, "W_act": 30, "W_ref": 60}, declared=DECLARED).failure == "void"


@pytest.mark.parametrize(
    ("seconds", "speed_error", "failed"),
    [(1800, 90, set()), (1800, 110, {"etc_speed"}), (1700, 0, {"etc_duration"})],
)
def test_a_recorded_etc(etc, tmp_path, seconds, speed_error, failed):
    t = np.arange(1, 1801)
    n_ref, m_ref = 1400 + 900 * np.sin(t / 30), 500 + 600 * np.sin(t / 7)
    # Motoring points leave the regression, however badly the torque follows them.
    recording = {"t [s]": t, "n_ref [rpm]": n_ref, "M_ref [Nm]": m_ref}
    recording["M [Nm]"] = np.where(m_ref < 0, -900, m_ref)
    recording["n [rpm]"] = n_ref + speed_error * (-1) ** t
    pd.DataFrame(recording)[:seconds].to_csv(tmp_path / "run.csv", index=False)
    found = etc({"e_NMHC": 0.1, "f_a": 1, **CURVE}, runs={"etc": {"file": "run.csv"}})
    assert failures(found) - {"etc_validation"} == failed
    assert found.outcome == ("failed" if failed else "passed")


@pytest.mark.parametrize(("total", "outcome"), [(0.55, "passed"), (0.56, "failed")])
def test_total_hc_may_stand_for_nmhc(etc, total, outcome):
    found = etc({"e_HC": total}, declared=DECLARED)
    assert found.outcome == outcome
    assert "total HC" in notice(found, "assumption")


def test_total_hc_fills_no_gap_in_a_measurement_of_nmhc(etc):
    found = etc({"e_HC": 0.3, "c_NMHCe": 4}, declared=DECLARED)
    assert statuses(found)["limit_NMHC"] == "not-evaluated"


def test_annex_4b_still_judges_its_own_cycles_and_a_check_alone():
    law = regcalc.version("r49/05")
    assert not law.evaluate("converter", cycle="WHTC", E_NOx=91)["converter"].value
    alone = law.evaluate("converter", E_NOx=91)
    assert not alone["converter"].value
    assert "annex is 4B" in notice(alone, "assumption")


def test_narrowed_requirements_in_a_synthetic_regulation(write, tmp_path):
    def text(narrowing):
        write(
            "regulation/line.yaml",
            f"title: L\nline: {{id: p, name: P}}\ninclude: a.yaml\n{narrowing}",
        )
        return regcalc.version("p", rules=tmp_path)

    write("amendments/0.yaml", "{title: Original, id: p/0}")
    write(
        "regulation/a.yaml",
        """title: A
symbols: {pipe: {meaning: kind, options: [lead, iron, clay]},
          x: {meaning: x}, y: {meaning: y}, L: {meaning: L}}
rules:
  - {id: double, defines: y, expr: 2 * x, evidence: derived}
  - {id: limit, require: y <= L, limit: L, unrounded: y, evidence: derived}
  - {id: short, require: x < 2, when: {pipe: [lead, iron]}, evidence: derived}
  - {id: straight, text: It is straight., needed_for: validity, evidence: derived}""",
    )
    changes = regcalc.diff(text(""), text("requirements_when: {pipe: [iron, clay]}")).changes
    assert {each.id for each in changes} == {"short", "straight"}
    assert open_version("p", tmp_path).rules["short"].spec.when == {"pipe": ["iron"]}
    with pytest.raises(regcalc.RegcalcError, match="no case in which short applies"):
        text("requirements_when: {pipe: clay}")


def test_one_control_point_is_not_enough(esc):
    esc.values |= {name: esc.values[name][:1] for name in ("n_Z", "M_Z", "q_mNOx_Z")}
    assert failures(esc.run()) == {"control_points"}


def test_settings_far_from_the_modes_loads_give_no_pass(esc):
    esc.scale("modes.csv", "M [Nm]", 0.8)
    esc.values["M_ESC_set"] = esc.read("modes.csv")["M [Nm]"].tolist()
    del esc.values["n_Z"]
    assert statuses(esc.run())["esc_validation"] == "not-evaluated"


def test_total_hc_for_nmhc_needs_only_the_hc_analysers_drift(etc):
    responses = {"c_pre_z": 0, "c_post_z": 1, "c_pre_s": 100, "c_post_s": 99, "c_ref_s": 100}
    drift = {f"{name}_{gas}": c for name, c in responses.items() for gas in ("NOx", "CO", "HC")}
    declared = {"etc_validation": "A synthetic report"}
    assert etc({"e_HC": 0.3}, declared=declared).outcome == "incomplete"
    assert etc({"e_HC": 0.3} | drift, declared=declared).outcome == "passed"
