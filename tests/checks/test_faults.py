"""Faults that stood in force, each found in a version that had it."""

import functools
from pathlib import Path

import pytest
import yaml

import regcalc

EXPECTED = yaml.safe_load(Path(__file__).with_name("expected-findings.yaml").read_text())
pytestmark = pytest.mark.xdist_group("faults")  # so that each version is checked once


@functools.cache
def findings(version):
    return {(each.rule, each.check) for each in regcalc.check(version).findings}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("version", "rule", "check"),
    [
        ("r49/06/s6", "ssv_flow", "units"),
        ("r49/06/s6", "ssv_discharge", "units"),
        ("r49/06/s6", "reynolds_number", "units"),
        ("r49/06/s6", "diluted_u_exact", "units"),
        ("r49/06/s6", "ssv_constant", "physics"),
        ("r49/06/s6", "reynolds_constant", "physics"),
        ("r49/06/s0", "dry_to_wet_fuel_flow", "undefined"),
        ("gtr4/a3", "dry_to_wet_cooler", "undefined"),
        ("r49/06/s6", "dry_to_wet_diluent", "undefined"),
        ("r49/06/s6", "diluent_water", "defined-twice"),
        ("r49/06/s0", "dry_to_wet_carbon", "range"),
        ("r49/05/s8", "carbon_factor", "physics"),
        ("r49/05/s8", "standard_error", "physics"),
        ("r49/06/s6", "drift_provision", "reference"),
        ("gtr4/a3", "omission_min_demand", "condition"),
        ("gtr4/a3", "omission_max_demand", "condition"),
        ("gtr4/a3+corr-proposal", "omission_idle", "condition"),
        ("gtr4/a3", "standard_error", "across-versions"),
        ("r49/07/s0", "linearity_table", "across-versions"),
        ("r49/05/s11", "ssv_flow", "across-versions"),
    ],
)
def test_a_real_fault_is_found(version, rule, check):
    assert (rule, check) in findings(version)


SAMPLE = {"r49/05/s11", "r49/06/s0", "r49/06/s6", "r49/07/s4", "gtr4/a3"}


@pytest.mark.slow
@pytest.mark.parametrize(
    "version",
    [
        pytest.param(each.id, marks=[] if each.id in SAMPLE else pytest.mark.exhaustive)
        for each in regcalc.versions()
    ],
)
def test_every_version_has_its_expected_findings(version):
    expected = {
        (rule, check)
        for fault in EXPECTED.values()
        if version in fault["in"]
        for rule, checks in fault["findings"].items()
        for check in checks
    }
    assert findings(version) == expected


def test_the_latest_06_version_is_clean(cli):
    outcome = cli("check", "r49/06/s8")
    assert outcome.status == 0
    assert "4 empirical fits exempt" in outcome.out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rule", "formula"),
    [
        (
            "ssv_flow",
            "A_0 / 60 * d_V^2 * C_d * p_p"
            " * sqrt(1 / T * (r_p^1.4286 - r_p^1.7143) * (1 / (1 - r_p^4 * r_p^1.4286)))",
        ),
        (
            "dry_to_wet_fuel_flow",
            "(1 - (1.2442[l/g] * H_a + 111.19[l/(kg %)] * w_ALF * q_mf / q_mad)"
            " / (773.4[l/kg] + 1.2442[l/g] * H_a + q_mf / (q_mad * k_f_w) * 1000)) * 1.008",
        ),
    ],
)
def test_conversion_faults_are_found_without_the_examples(cli, write, rule, formula):
    draft = write(
        "draft.yaml",
        f"title: Draft\nchanges:\n  - amend: {rule}\n    expr: {formula}\n    examples: []",
    )
    outcome = cli("check", f"r49/06/s8+{draft}", "--json")
    assert outcome.status == 1
    assert (rule, "physics") in {(each["rule"], each["check"]) for each in outcome.json["findings"]}
