"""Synthetic recordings for the tests beyond the WHTC and the WHSC: a road trip, and the WNTE."""

import numpy as np

from tests.support.synthetic import FULL_SPEED, IDLE, engine, full_load, waves

# A light engine keeps the example's trip short. Its WHTC is taken as 7 kWh and 5.5 kg of CO2.
PARTS = {"urban": (0.465, 24, 23), "rural": (0.245, 61, 8), "motorway": (0.29, 84, 5)}
WNTE_POINTS = [
    *[(1100, 800), (1250, 760), (1180, 900), (1320, 820), (1060, 880)],
    *[(1800, 1200), (1950, 1100), (1880, 1180), (2000, 1050), (1830, 1150)],
    *[(1450, 1000), (1600, 950), (1520, 1060), (1700, 900), (1430, 920)],
]


def trip(seconds=4200, rate=1, nox=0.0004):
    """An N2 lorry from a cold start. The engine starts at 10 s, and is off for the last 10 s."""
    t = np.arange(seconds * rate + 1) / rate
    shares, means, swings = np.array(list(PARTS.values())).T
    warm_up = 420
    part = np.searchsorted(warm_up + (seconds - warm_up) * np.cumsum(shares)[:-1], t)
    running = (t >= 10) & (t <= seconds - 10)
    v = np.maximum(means[part] + swings[part] * waves(t, 97, 41), 0) * running
    load = np.clip(0.12 + v / 330 + 0.3 * waves(t, 53, 17, 211), -0.05, 1)
    speed, torque = IDLE + 250 + 9 * v + 200 * waves(t, 29), 850 * load
    chill = np.exp(-t / 140)
    levels = {"nox": nox + 0.004 * chill, "co": 0.0006 + 0.004 * chill, "hc": 0.0001}
    fuel, _, exhaust = engine(speed, torque, **levels)
    return {
        "t [s]": (t, ".10g"),
        "v [km/h]": (v, ".1f"),
        "n [rpm]": (speed * running, ".0f"),
        "M [Nm]": ((torque * running).round(), ".0f"),
        "T_coolant [K]": (np.minimum(290 + np.maximum(t - 10, 0) * 0.13, 358), ".1f"),
        "q_mf [g/s]": (1000 * fuel * running, ".2f"),
        "q_mew [kg/h]": (3600 * exhaust.kilograms * running, ".0f"),
        "c_CO2w [%]": (exhaust.wet("CO2") / 1e4 * running, ".2f"),
        "c_NOxw [ppm]": (exhaust.wet("NOx") * running, ".1f"),
        "c_COw [ppm]": (exhaust.wet("CO") * running, ".0f"),
        "c_HCw [ppm]": (exhaust.wet("HC") * running, ".0f"),
        "c_PN [1/cm^3]": ((3 + 20 * chill + waves(t, 71)) * 1e4 * running, ".2g"),
    }


def wnte(nox_by_cell=(0.0004, 0.0006, 0.0005)):
    t = np.arange(1.0, 1801)
    entry = IDLE + 0.55 * (FULL_SPEED - IDLE)
    points = np.array([(entry, full_load(entry) / 2), *WNTE_POINTS], dtype=float)
    corners = np.array([0, *(120 * k + lag for k in range(15) for lag in (20, 120))])
    speed, torque = (np.interp(t, corners, np.repeat(each, 2)[1:]) for each in points.T)
    speed, torque = speed + 3 * waves(t, 7.3, 3.1), torque + 5 * waves(t, 5.7, 2.3)
    levels = {"nox": np.repeat(nox_by_cell, 600), "co": 0.0006, "hc": 0.0002}
    fuel, _, exhaust = engine(speed, torque, **levels)
    return {
        "t [s]": (t, "g"),
        "n [rpm]": (speed, ".0f"),
        "M [Nm]": (torque, ".0f"),
        "q_mew [kg/h]": (3600 * exhaust.kilograms, ".0f"),
        "q_mf [kg/h]": (3600 * fuel, ".1f"),
        "c_NOxw [ppm]": (exhaust.wet("NOx"), ".1f"),
        "c_COw [ppm]": (exhaust.wet("CO"), ".0f"),
        "c_HCw [ppm]": (exhaust.wet("HC"), ".0f"),
    }


def wnte_points():
    speeds, torques = zip(*WNTE_POINTS, strict=True)
    return {"n_point [rpm]": (speeds, "g"), "M_point [Nm]": (torques, "g")}
