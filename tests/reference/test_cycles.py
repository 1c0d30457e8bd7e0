"""regcalc against the reference: denormalisation, work and the regressions (7.4 and 7.8)."""

from dataclasses import replace
from functools import partial

import numpy as np
import pytest

import regcalc

from . import cycles, made_up, mapping, runs, validation
from .made_up import SAME, VERSION, numbers

STATISTICS = {"a_1": "slope", "a_0": "intercept", "SEE": "standard_error", "r2": "determination"}


def characteristic(speeds):
    return {"n_lo": speeds.low, "n_pref": speeds.preferred, "n_hi": speeds.high}


def evaluate(folder, engine, cycle, targets, recording=None, tables=None, **values):
    """The characteristic speeds are given, so that all that follows from them can agree exactly."""
    values |= {"cycle": cycle.name, "n_idle": engine.speeds.idle} | characteristic(engine.speeds)
    tables = made_up.tables(engine, cycle) if tables is None else tables
    test = made_up.write_test(folder, values, tables, {"hot": recording} if recording else {})
    return regcalc.version(VERSION).evaluate(*targets, inputs=test)


def assert_reference_cycle(results, cycle):
    assert results["n_ref"].value == pytest.approx(cycle.speed, rel=SAME)
    assert results["M_ref"].value == pytest.approx(cycle.torque, rel=SAME)


def statistics(lines):
    return {
        f"{symbol}_{quantity}": getattr(line, name)
        for quantity, line in lines.items()
        for symbol, name in STATISTICS.items()
    }


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("governor", ["unstated", "normal", "steep"])
def test_characteristic_speeds(governor, seed):
    engine = made_up.engine(np.random.default_rng(seed), steep_governor=governor == "steep")
    speeds = engine.speeds
    values = made_up.map_table(engine) | {"n_idle": speeds.idle}
    if governor != "unstated":
        values["governor"] = governor
    expected = characteristic(speeds)
    results = regcalc.version(VERSION).evaluate(*expected, values=values)
    # The text does not say whether power or torque is straight between mapped points. With
    # points h apart, the two readings differ by about h^2 / 4n, here 0.016 min^-1.
    assert numbers(results, expected) == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize("name", ["WHSC", "WHTC"])
def test_reference_cycle_and_its_work(tmp_path, name):
    engine = made_up.engine(np.random.default_rng(10))
    cycle = runs.reference_cycle(engine, name)
    results = evaluate(tmp_path, engine, cycle, ["n_ref", "M_ref", "W_ref"])
    assert_reference_cycle(results, cycle)
    assert results["W_ref"].value == pytest.approx(cycle.reference_work, rel=SAME)


@pytest.mark.parametrize("option", ["map", "two points"])
def test_motoring_torque(tmp_path, option):
    rng = np.random.default_rng(12)
    engine = made_up.engine(rng)
    speed = np.linspace(engine.speeds.idle, engine.speeds.high, 12 if option == "map" else 2)
    drag = mapping.Curve(speed, -np.sort(rng.uniform(80, 300, len(speed))))
    if option == "map":
        motoring = partial(cycles.motoring_by_map, motoring_curve=drag)
    else:
        at_idle, at_high = drag.torque
        motoring = partial(
            cycles.motoring_by_two_points, speeds=engine.speeds, at_idle=at_idle, at_high=at_high
        )
    cycle = runs.reference_cycle(engine, "WHTC", motoring)
    tables = made_up.tables(engine, cycle) | {"drag": {"n_drag": speed, "M_drag": drag.torque}}
    results = evaluate(tmp_path, engine, cycle, ["n_ref", "M_ref"], tables=tables)
    assert_reference_cycle(results, cycle)


@pytest.mark.parametrize("rate", [1, 2, 5, 10])
def test_actual_work(rate):
    rng = np.random.default_rng(rate)
    cycle = runs.reference_cycle(made_up.engine(rng), "WHTC")
    run = made_up.drive(rng, cycle, rate)
    result = regcalc.version(VERSION).evaluate("W_act", inputs=run)["W_act"]
    assert result.value == pytest.approx(cycle.work(run["n"], run["M"], rate), rel=SAME)


@pytest.mark.parametrize(("name", "rate"), [("WHSC", 1), ("WHTC", 1), ("WHTC", 5)])
def test_regressions_without_idle_and_motoring_points(tmp_path, name, rate):
    rng = np.random.default_rng(20 + rate)
    engine = made_up.engine(rng)
    cycle = runs.reference_cycle(engine, name)
    # So much noise that some idle points miss Table 4's band, and must be kept.
    run = made_up.drive(rng, cycle, rate, torque_gain=0.97, torque_noise=30)
    actual = made_up.each_second(run["n"], rate), made_up.each_second(run["M"], rate)
    omitted = runs.permitted_omissions(engine, cycle, *actual)
    expected = statistics(runs.regressions(cycle, *actual, omitted))
    results = evaluate(tmp_path, engine, cycle, expected, run)
    assert numbers(results, expected) == pytest.approx(expected, rel=SAME)


@pytest.mark.parametrize("also_omit", ["torque", "speed"])
def test_regressions_without_points_at_the_limits_of_demand(tmp_path, also_omit):
    rng = np.random.default_rng(30)
    engine = made_up.engine(rng)
    cycle = runs.reference_cycle(engine, "WHTC")
    # Demand at random and much noise reach every condition of Table 4's last two rows.
    run = made_up.drive(rng, cycle, 1, speed_noise=30, torque_noise=40)
    run["demand"] = rng.choice([0, 50, 100], len(run["t"]))
    omitted = runs.permitted_omissions(engine, cycle, run["n"], run["M"], run["demand"], also_omit)
    expected = statistics(runs.regressions(cycle, run["n"], run["M"], omitted))
    results = evaluate(tmp_path, engine, cycle, expected, run, demand_omits=also_omit)
    assert numbers(results, expected) == pytest.approx(expected, rel=SAME)


@pytest.mark.parametrize(("fitted", "removed"), [(4.0, 1.5), (1.0, 3.0)])
@pytest.mark.parametrize("part", ["set points", "actual work", "reference work", "omitted points"])
def test_auxiliaries(tmp_path, part, fitted, removed):
    rng = np.random.default_rng(40)
    engine = made_up.engine(rng)
    cycle = runs.reference_cycle(engine, "WHTC", fitted=fitted, removed=removed)
    run = made_up.drive(rng, cycle, 1)
    # The auxiliaries move the torque at idle off 0 Nm, but it is still Table 4's 0 per cent.
    omitted = runs.permitted_omissions(engine, cycle, run["n"], run["M"])
    lines = runs.regressions(cycle, run["n"], run["M"], omitted)
    expected = {
        "set points": {"M_ref": cycle.torque},
        "actual work": {"W_act": cycle.work(run["n"], run["M"], 1)},
        "reference work": {"W_ref": cycle.reference_work},
        "omitted points": statistics({name: lines[name] for name in ("speed", "torque")}),
    }[part]

    tables = made_up.tables(engine, cycle)
    tables["schedule"]["M_f"] = mapping.torque_for(cycle.speed, fitted)
    tables["schedule"]["M_r"] = mapping.torque_for(cycle.speed, removed)
    results = evaluate(tmp_path, engine, cycle, expected, run, tables, P_f=fitted, P_r=removed)
    for symbol, value in expected.items():
        assert results[symbol].value == pytest.approx(value, rel=SAME), symbol


def lines_at_the_edges(bound):
    """Two lines just inside all of their bounds, then one just outside each bound."""
    more, less = 1.001, 0.999
    low, high = bound.slopes
    inside = validation.Line(
        low * more, bound.intercept * less, bound.standard_error * less, bound.determination * more
    )
    return [
        inside,
        replace(inside, slope=high * less, intercept=-inside.intercept),
        replace(inside, slope=low * less),
        replace(inside, slope=high * more),
        replace(inside, intercept=-bound.intercept * more),
        replace(inside, standard_error=bound.standard_error * more),
        replace(inside, determination=bound.determination * less),
    ]


# 2 per cent of the small engine's torque and power is less than 20 Nm and 4 kW.
@pytest.mark.parametrize("seed", [2, 0], ids=["small engine", "large engine"])
@pytest.mark.parametrize("name", ["WHSC", "WHTC"])
def test_regression_tolerances(tmp_path, name, seed):
    engine = made_up.engine(np.random.default_rng(seed))
    cycle = runs.reference_cycle(engine, name)
    bounds = runs.tolerances(engine, cycle)
    for edge in zip(*map(lines_at_the_edges, bounds.values()), strict=True):
        lines = dict(zip(bounds, edge, strict=True))
        values = statistics(lines) | {"cycle": name, "n_idle": engine.speeds.idle}
        test = made_up.write_test(tmp_path, values, made_up.tables(engine, cycle), {})
        statuses = {verdict.id: verdict.status for verdict in regcalc.run(test).verdicts}
        for quantity, line in lines.items():
            expected = "pass" if bounds[quantity].admits(line) else "fail"
            assert statuses[f"validation_{quantity}"] == expected, (quantity, line)
