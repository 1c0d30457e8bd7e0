"""A typed value cannot overrule the recordings, and a mapping is read as strictly as YAML."""

import pandas as pd
import pytest
import yaml

import regcalc
from tests.support.paths import EXAMPLES


def run_whsc(recording=None, **values):
    test = yaml.safe_load((EXAMPLES / "whsc/test.yaml").read_text())
    test["values"] |= values
    if recording is not None:
        test["runs"]["whsc"]["file"] = recording
    return regcalc.run(test, files=regcalc.FileSource(EXAMPLES / "whsc"))


def test_given_statistics_do_not_hide_a_speed_that_shakes():
    recording = pd.read_csv(EXAMPLES / "whsc/run.csv", comment="#")
    recording["n [rpm]"] += 60 * (recording.index % 2) - 30
    assert run_whsc(recording).failure == "void"
    assessment = run_whsc(recording, SEE_speed=1, r2_speed=1)
    assert assessment.outcome == "incomplete"
    assert "Leave SEE_speed and r2_speed out" in assessment.conclusion


def test_given_statistics_that_decide_nothing_do_no_harm():
    assert run_whsc(SEE_speed=1).outcome == "passed"


def test_false_is_not_a_concentration():
    with pytest.raises(regcalc.RegcalcError, match="`false` is no number"):
        run_whsc(c_NOxe=False)


@pytest.mark.parametrize(("example", "place"), [("whsc", "5.3"), ("off-cycle", "Annex 10")])
def test_a_limit_is_cited_where_the_regulation_sets_it(example, place):
    verdicts = regcalc.run(EXAMPLES / example / "test.yaml").verdicts
    assert place in next(each.cite for each in verdicts if each.id == "limit_NOx")
