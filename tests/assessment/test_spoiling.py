"""No spoiling of a sound test turns an engine that is well over its limit into a pass.

Each engine is 30 % over its NOx limit. A wrong gain of the NOx analyser cannot be told from another
engine, so that channel is scaled only as a wrong unit or a wrong sign would scale it.
"""

from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regcalc
from tests.support.spoiling import Example

# By example: the NOx column, and the other columns that the result depends on.
COLUMNS = {
    "whtc": ("NOx", ["Air", "Fuel", "Speed", "Torque", "CO2"]),
    "in-service": ("c_NOxw", ["q_mew", "q_mf", "n", "M", "c_CO2w", "T_coolant", "v"]),
}


@cache
def factor_to_fail(name):
    limit = next(v.limit for v in Example(name).run().verdicts if v.is_limit and "NOx" in v.id)
    return 1.3 * limit.limit / limit.unrounded


def failing_engine(name):
    example, column = Example(name), COLUMNS[name][0]
    return example.change(column, lambda values: (values * factor_to_fail(name)).round(1))


def spoil(example, draw):
    nox, others = COLUMNS[example.name]
    column = draw(st.just(nox) | st.sampled_from(others), "column")
    runs = draw(st.sampled_from([None, *([run] for run in example.frames)]), "runs")
    length = len(next(iter(example.frames.values())))
    kinds = ["scale", "freeze", "drop out", "clip", "shift", "drop the channel", "drop a value"]
    match draw(st.sampled_from(kinds), "kind"):
        case "scale":
            slips = st.sampled_from([0, -1, 1e-4, 1e-3])
            factors = slips if column == nox else slips | st.floats(0.1, 10)
            example.scale(column, draw(factors, "factor"), runs)
        case "freeze" | "drop out" as kind:
            start = draw(st.integers(0, length - 1), "start")
            stop = draw(st.just(length) | st.integers(start, length), "stop")
            example.hold(column, start, stop, None if kind == "freeze" else 0, runs)
        case "clip":
            share = draw(st.floats(0, 1), "share")
            example.change(column, lambda x: np.minimum(x, np.quantile(x, share)), runs)
        case "shift":
            samples = draw(st.integers(-60, 60), "samples")
            example.change(column, lambda values: np.roll(values, samples), runs)
        case "drop the channel":
            heading = example.heading(column)
            example.frames = {
                run: each.drop(columns=heading) for run, each in example.frames.items()
            }
        case "drop a value":
            del example.values[draw(st.sampled_from(sorted(example.values)), "value")]


def outcome_of(example):
    try:
        return example.run().outcome
    except regcalc.RegcalcError:
        return "refused"


@pytest.mark.parametrize("name", COLUMNS)
def test_the_unspoilt_engine_fails_without_a_doubt(name):
    assessment = failing_engine(name).run()
    assert (assessment.failure, assessment.doubts) == ("over-limit", ())


@pytest.mark.parametrize("count", [12, pytest.param(120, marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", COLUMNS)
def test_no_spoiling_gives_a_pass(name, count):
    @settings(max_examples=count)
    @given(st.data())
    def check(data):
        example = failing_engine(name)
        spoil(example, data.draw)
        assert outcome_of(example) != "passed"

    check()
