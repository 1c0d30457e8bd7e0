"""A selection of no samples can be counted and summed, and is never a pass."""

import runpy

import numpy as np
import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import TOY

MILD = np.array([280.0, 290.0])


@pytest.fixture
def requiring(write):
    def version(condition, guards=""):
        change = f"{{amend: cool, require: '{condition}', guards: [{guards}]}}"
        draft = write("draft.yaml", f"title: Hot samples\nchanges: [{change}]")
        return regcalc.version(f"tank/01/s1+{draft}", rules=TOY)

    return version


@pytest.fixture(params=["evaluate", "compile", "export"])
def cool(request, tmp_path):
    def by_back_end(version):
        if request.param == "evaluate":
            return version.evaluate("cool", T=MILD)["cool"].value
        if request.param == "compile":
            return version.compile("cool")(T=MILD)
        regcalc.export(version, "cool", to="python", out=tmp_path / "out.py")
        return runpy.run_path(str(tmp_path / "out.py"))["cool"](T=MILD)

    return by_back_end


def test_none_are_counted_and_summed(requiring, cool):
    assert cool(requiring("count(select(T, T > 300)) == sum(select(T, T > 300)) == 0")) == 1
    assert cool(requiring("count(select(T, T > 300)) >= 1")) == 0


@pytest.mark.parametrize(
    "rule",
    [("select(T, T > 300) < 350",), ("T > 0", "{check: 'select(T, T > 300) < 350', message: x}")],
)
def test_no_back_end_holds_a_condition_of_none_true(requiring, cool, rule):
    with pytest.raises((RegcalcError, ValueError), match="no sample meets the condition"):
        cool(requiring(*rule))


@pytest.mark.parametrize("condition", ["{} < 350", "not {} > 350", "T > 0 and 0 < {} < 350"])
def test_a_requirement_on_none_is_not_evaluated(requiring, write, condition):
    test = write("test.yaml", "values: {shape: square, d: 1, h: 1, T: [280, 290]}")
    assessment = regcalc.run(test, version=requiring(condition.format("select(T, T > 300)")))
    assert {v.id: v.status for v in assessment.verdicts}["cool"] == "not-evaluated"
    assert assessment.outcome == "incomplete"
