"""regcalc against the reference: whole tests, from the files to the outcome."""

import pytest

import regcalc

from . import made_up, results, whole_tests
from .made_up import SAME, numbers
from .whole_tests import Plan

# Each plan stands with the outcome that it is meant to reach, so that none passes by accident.
PLANS = {
    "WHTC raw diesel": (Plan("WHTC"), "passed"),
    "WHTC raw petrol wet": (
        Plan("WHTC", "petrol", dry=False, regeneration="additive", deterioration="multiplicative"),
        "passed",
    ),
    "WHTC PDP ed95": (
        Plan("WHTC", "ed95", "PDP", regeneration="multiplicative", regenerated=True),
        "passed",
    ),
    "WHTC CFV lpg compensated": (
        Plan("WHTC", "lpg", "CFV", compensated=True, deterioration="additive"),
        "passed",
    ),
    "WHTC raw cng, cutter on propane": (Plan("WHTC", "cng", cutter="propane"), "passed"),
    "WHTC SSV cng, cutter on methane": (Plan("WHTC", "cng", "SSV", cutter="methane"), "passed"),
    "WHSC raw diesel": (
        Plan("WHSC", regeneration="multiplicative", deterioration="none"),
        "passed",
    ),
    "WHSC SSV diesel": (
        Plan("WHSC", sampler="SSV", regeneration="additive", regenerated=True),
        "passed",
    ),
    "too much NOx": (Plan("WHTC", extra_nox=3), "over-limit"),
    "NH3 rounds down to its limit": (Plan("WHSC", ammonia=10.04), "passed"),
    "NH3 rounds up past its limit": (Plan("WHSC", ammonia=10.06), "over-limit"),
    "too little work in the cold run": (Plan("WHTC", driving={"torque_gain": 0.84}), "void"),
    "torque that only a WHTC allows": (Plan("WHSC", driving={"torque_gain": 0.97}), "void"),
    "unsteady speed and too much NOx": (
        Plan("WHSC", driving={"speed_noise": 25}, extra_nox=3),
        "void",
    ),
    "drift within 4 per cent of the limit": (Plan("WHSC", faulty_analyser="NOx"), "passed"),
    "drift beyond 4 per cent": (Plan("WHTC", faulty_analyser="NOx", extra_nox=3), "void"),
    "drift of a gas without a limit": (Plan("WHSC", faulty_analyser="CO2"), "void"),
}
# The reference cycle rests on characteristic speeds that are open by 0.02 in 1000 min^-1.
REFERENCE_WORK = 2e-5
REQUIREMENTS = {
    "work": "work_ratio",
    "speed": "validation_speed",
    "torque": "validation_torque",
    "power": "validation_power",
}


def assert_results(found, pattern, expected):
    expected = {pattern.format(name): value for name, value in expected.items()}
    assert numbers(found, expected) == pytest.approx(expected, rel=SAME)


@pytest.mark.parametrize("case", PLANS)
def test_whole_test(tmp_path, case):
    plan, intended = PLANS[case]
    test = whole_tests.make(list(case.encode()), plan)
    assert test.outcome == intended

    recordings = {name: run.inputs for name, run in test.runs.items()}
    found = regcalc.run(made_up.write_test(tmp_path, test.values, test.tables, recordings))
    verdicts = {verdict.id: verdict for verdict in found.verdicts}

    for name, run in test.runs.items():
        of_run = found.runs[name]
        prefix = f"{name}." if plan.cycle == "WHTC" else ""  # a lone run's verdicts have none
        assert of_run["W_act"].value == pytest.approx(run.work, rel=SAME)
        assert of_run["W_ref"].value == pytest.approx(test.reference_work, rel=REFERENCE_WORK)
        assert_results(of_run, "m_{}", {name: run.emitted[name] for name in test.specific})
        statuses = {key: verdicts[prefix + rule].status for key, rule in REQUIREMENTS.items()}
        assert statuses == {key: "pass" if met else "fail" for key, met in run.validity.items()}

    assert_results(found, "e_{}", test.specific)
    assert_results(found, "e_{}_final", test.final)
    for name, reported in test.reported.items():
        verdict, scale = verdicts[f"limit_{name}"], results.per_limit_unit(name)
        assert verdict.limit.rounded * scale == pytest.approx(reported, rel=SAME), name
        assert verdict.limit.limit * scale == pytest.approx(float(test.limits[name])), name
        assert verdict.status == ("pass" if test.within_limit[name] else "fail"), name
    assert (found.failure or found.outcome) == test.outcome, found.reasons
