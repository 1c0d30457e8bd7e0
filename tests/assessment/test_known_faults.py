"""A version with a fault that is corrected elsewhere is calculated both ways."""

import json

import numpy as np
import pytest

import regcalc
from tests.support.editable import notice, statuses, verdict

VENTURI = {"d_V": 115, "C_d": 0.98, "r_D": 0.4, "r_p": 0.78, "p_p": 98, "T": 310}
# The constant went from 0.006111 to 0.005692, the diameter from m to mm, and minutes to seconds.
VENTURI_RATIO = 0.005692 / 0.006111 * 1000**2 / 60


@pytest.fixture
def etc(write):
    def describe(nox, declared=()):
        values = {"cycle": "ETC", "stage": "B2", "fuel": "diesel", "ignition": "compression"}
        values |= {"regeneration": "none", "deterioration": "none", "W_act": 30, "t_cycle": 1800}
        values |= {"e_CO": 1, "e_NMHC": 0.1, "e_PM": 0.01, "k_h": 1, "c_NOx_net": nox, **VENTURI}
        declared = {"drift_4a": "cell report", **dict(declared)}
        return write(
            "etc.yaml", json.dumps({"version": "r49/05", "values": values, "declared": declared})
        )

    return describe


def test_where_the_verdicts_differ_the_test_is_incomplete(etc, cli):
    test = etc(40, declared={"etc_validation": "cell report"})
    found = regcalc.run(test)
    assert (found.outcome, found.corrected.outcome) == ("incomplete", "failed")
    assert "limit_NOx (pass → fail)" in found.conclusion
    assert found.corrected["e_NOx"].value / found["e_NOx"].value == pytest.approx(VENTURI_RATIO)
    assert "Q_SSV by ssv_flow" in notice(found, "implausible")
    shown = cli("run", test).out
    assert str(found["e_NOx"]) in shown and str(found.corrected["e_NOx"]) in shown
    assert regcalc.run(test, version="r49/05+corrections").failure == "over-limit"


def test_where_they_agree_it_passes_and_shows_both(etc):
    found = regcalc.run(etc(4, declared={"etc_validation": "cell report"}))
    assert (found.outcome, found.to_json()["corrected"]["outcome"]) == ("passed", "passed")


def test_the_etc_is_valid_only_by_declaration(etc):
    (reason,) = regcalc.run(etc(4)).reasons
    assert reason.startswith("Not evaluated: ") and "(etc_validation)" in reason


def test_the_old_standard_error_hides_no_noise(whsc):
    whsc.values["m_ed"] = 3600
    noise = np.resize([60, -60], 1895)
    whsc.edit("run.csv", lambda table: table.assign(**{"M [Nm]": table["M [Nm]"] + noise}))
    found = whsc.run(version="r49/06/s4")
    old, new = (verdict(each, "validation_torque").clauses[0] for each in (found, found.corrected))
    assert new.value == pytest.approx(60, rel=0.01)
    assert old.value == pytest.approx(new.value / np.sqrt(1895 - 2))
    assert found.outcome == "incomplete"
    whsc.values["t_residence"] = 12  # a failure that no correction touches still fails
    assert whsc.run(version="r49/06/s4").failure == "void"


def test_a_failure_that_rests_on_a_fault_is_none(whsc):
    whsc.values |= {"m_ed": 3600, "M_e": 28.9, "epsilon": 0, "delta": 0, "gamma": 0}
    found = whsc.run(version="r49/06/s6", use="diluted_u_exact")  # u is 1000 times too great
    assert (statuses(found)["limit_NOx"], found.corrected.outcome) == ("fail", "passed")
    assert found.outcome == "incomplete"


def test_eval_shows_both(cli):
    words = [f"{name}={value}" for name, value in VENTURI.items()]
    found = cli("eval", "r49/05", "Q_SSV", *words, "--json").json
    old, new = (each["results"]["Q_SSV"]["value"] for each in (found, found["corrected"]))
    assert new / old == pytest.approx(VENTURI_RATIO)
    assert "corrections (r49/05/s11+corrections)" in cli("eval", "r49/05", "Q_SSV", *words).out
    assert "corrected" not in cli("eval", "r49/06", "Q_SSV", *words, "--json").json


@pytest.mark.parametrize(
    "version",
    [
        "r49/05",
        *(
            pytest.param(each, marks=pytest.mark.exhaustive)
            for each in ("r49/05/s0", "r49/06/s0", "r49/07", "gtr4/a3")
        ),
    ],
)
def test_a_corrected_version_lacks_no_correction(version):
    corrected = regcalc.version(f"{version}+corrections")
    checks = {each.check for each in regcalc.check(corrected).findings}
    assert checks <= {"condition"}  # GTR 4's Table 4, which no adopted version fixes
    found = corrected.evaluate("Q_SSV", **VENTURI)
    assert found["Q_SSV"] == regcalc.version("r49/06").evaluate("Q_SSV", **VENTURI)["Q_SSV"]
    assert not notice(found, "corrected")
    assert notice(found, "not-adopted")
