"""regcalc's windows against plain loops, on random trips."""

import numpy as np
import pytest

import regcalc
from tests.reference import trips


def random_trip(rng, rate):
    """Stretches of driving, idling, motoring and standing, some of them invalid."""
    t = np.arange(int(rng.integers(1100, 1500)) * rate) / rate

    def stretches(values, chances, longest):
        lengths = rng.integers(5, longest, t.size) * rate
        return np.repeat(rng.choice(values, t.size, p=chances), lengths)[: t.size]

    state = stretches([0, 1, 2, 3], [0.08, 0.22, 0.1, 0.6], 150)  # off, idle, motored, driven
    state[: 8 * rate], state[8 * rate : 20 * rate] = 0, 1
    running, load = state > 0, rng.uniform(0.2, 1, t.size) * (state == 3)
    warming = rng.choice([0.012, 0.06, 0.2])
    return {
        "t": t,
        "n": running * (600 + 1100 * load),
        "M": 900 * load - 80 * (state == 2),
        "q_mew": running * (0.03 + 0.2 * load),
        "c_CO2w": running * (1.5 + 8 * load) * (state != 2),
        "c_NOxw": rng.normal(40, 30, t.size),
        "T_coolant": np.minimum(rng.uniform(275, 300) + warming * t, 352)
        - 15 * (t > 1000) * (t < 1040),
        "T_a": stretches([290.0, 265.0, 311.0], [0.9, 0.05, 0.05], 60),
        "p_b": stretches([99.0, 82.0], [0.95, 0.05], 60),
        "zero_check": stretches([0.0, 1.0], [0.93, 0.07], 40),
    }


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("character", "CDE")
def test_windows(seed, character):
    rng, rate = np.random.default_rng(seed), 1 + (seed % 4 == 3)
    trip = random_trip(rng, rate)
    engine = {
        "W_ref": rng.uniform(1, 3),
        "m_CO2_ref": rng.uniform(0.7, 2),
        "P_max": rng.uniform(150, 420),
    }
    choices = {"cycle": "PEMS", "character": character, "fuel": "diesel", "ignition": "compression"}
    plain = {name: values.tolist() for name, values in trip.items()}
    for measure, suffix in (("work", ""), ("co2", "_CO2")):
        expected = trips.evaluate(plain, rate, character, measure, **engine)
        names = [name + suffix for name in expected]
        found = regcalc.version("r49/07").evaluate(*names, **trip, **engine, **choices)
        assert [found[name].value for name in names] == pytest.approx([*expected.values()], 1e-9)


@pytest.mark.parametrize("seed", range(8))
def test_gaps_in_the_gps_and_the_urban_start(seed):
    rng, rate = np.random.default_rng(seed), 1 + seed % 2
    trip = random_trip(rng, rate)
    trip["GPS_lost"] = np.maximum(trip["zero_check"], trip["t"] < 70)
    trip["v"] = np.where(trip["t"] < rng.uniform(300, 1100), 30.0, 60.0)
    plain = {name: values.tolist() for name, values in trip.items()}
    found = regcalc.version("r49/07").evaluate(
        "t_GPS_gap", "urban_first", **trip, cycle="PEMS", vehicle="N2"
    )
    assert found["t_GPS_gap"].value == pytest.approx(trips.longest_gap(plain, rate))
    assert found["urban_first"].value == trips.is_urban_until_warm(plain)
