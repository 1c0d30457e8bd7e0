"""Made-up engines and their runs, drawn from a seeded generator, and regcalc's names for them."""

from dataclasses import replace

import numpy as np
import yaml

from . import mapping, runs
from .fuels import FUELS

# The reference makes up no such data. It does give the analysers' drift, which is judged.
NOT_MODELLED = ("cold_start", "hot_soak", "whsc_preconditioning", "drift_check_time")
VERSION = "r49/07/s4"
# Where both sides work the same equations, only the order of floating-point operations differs.
SAME = 1e-9
COMPRESSION_FUELS = ("diesel", "ed95")


def engine(rng, fuel="diesel", steep_governor=False):
    """Torque rises to a plateau and falls away, mapped every 8 min^-1 as 7.4.3 has it."""
    idle = round(rng.uniform(550, 700))
    rated = idle + rng.uniform(1100, 1500)
    corners = [idle, idle + rng.uniform(400, 550), rated - rng.uniform(300, 450), rated]
    shares = [rng.uniform(0.4, 0.55), 1, 1, rng.uniform(0.88, 0.93)]
    if steep_governor:  # the map ends with the power still above 95 per cent
        corners, shares = [*corners, 1.04 * rated], [*shares, 0.93 * shares[-1]]
    else:
        corners, shares = [*corners, rated + rng.uniform(250, 400)], [*shares, 0]
    speed = np.arange(idle, corners[-1], 8.0)
    torque = rng.uniform(900, 2500) * np.interp(speed, corners, shares)
    curve = mapping.Curve(speed, torque * rng.normal(1, 0.0005, len(speed)))
    speeds = mapping.characteristic_speeds(curve, idle, steep_governor)
    ignition = "compression" if fuel in COMPRESSION_FUELS else "positive"
    # Traces of nitrogen and sulphur, so that the terms for them count.
    traces = {"delta": rng.uniform(0, 0.01), "gamma": rng.uniform(0, 0.001)}
    burnt = FUELS[fuel] if fuel == "hydrogen" else replace(FUELS[fuel], **traces)
    return runs.Engine(curve, speeds, burnt, ignition)


def times(seconds, rate):
    """Each sample is stamped with the end of its interval, as the rows of Appendix 1 are."""
    return np.arange(1, seconds * rate + 1) / rate


def drive(rng, cycle, rate, speed_gain=1.0, torque_gain=1.0, speed_noise=4.0, torque_noise=8.0):
    """What a dynamometer records when it follows the cycle imperfectly."""
    seconds = times(len(cycle.speed), 1)
    t = times(len(cycle.speed), rate)
    speed = speed_gain * np.interp(t, seconds, cycle.speed) + rng.normal(0, speed_noise, len(t))
    torque = torque_gain * np.interp(t, seconds, cycle.torque) + rng.normal(0, torque_noise, len(t))
    return {"t": t, "n": speed, "M": torque}


def each_second(channel, rate):
    """7.8.7 recommends that the regressions be made at 1 Hz."""
    return channel[rate - 1 :: rate]


def map_table(engine):
    return {"n_map": engine.full_load.speed, "M_map": engine.full_load.torque}


def schedule_table(cycle):
    return {"n_norm": cycle.n_norm, "M_norm": np.where(cycle.motoring, "m", cycle.m_norm)}


def tables(engine, cycle):
    """regcalc makes the WHSC itself, and is handed the WHTC."""
    if cycle.name == "WHSC":
        return {"map": map_table(engine)}
    return {"map": map_table(engine), "schedule": schedule_table(cycle)}


# Each reading is drawn on its own, so the readings need not agree with each other.
NOT_PHYSICAL = ("carbon_balance", "cold_run_warms_up", "c_NOxd_on_scale")


def write_test(folder, values, tables, recordings):
    """A test description and its files. Arrays become columns, and the rest values."""
    description = {
        "version": VERSION,
        "values": _plain(values),
        "tables": {name: _source(folder, name, table) for name, table in tables.items()},
        "runs": {name: _source(folder, name, table) for name, table in recordings.items()},
        "declared": dict.fromkeys(NOT_MODELLED, "a report"),
        "confirmed": dict.fromkeys(NOT_PHYSICAL, "The readings are random numbers"),
    }
    path = folder / "test.yaml"
    path.write_text(yaml.safe_dump(description))
    return path


def _source(folder, name, table):
    columns = {symbol: column.tolist() for symbol, column in table.items() if np.ndim(column)}
    rows = [columns, *zip(*columns.values(), strict=True)]
    (folder / f"{name}.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    values = {symbol: value for symbol, value in table.items() if symbol not in columns}
    return {"file": f"{name}.csv", "values": _plain(values)}


def _plain(values):
    return {symbol: np.asarray(value).item() for symbol, value in values.items()}


def numbers(results, symbols):
    return {symbol: results[symbol].value for symbol in symbols}
