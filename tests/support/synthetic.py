"""Synthetic recordings of the cycles on the test bed."""

from functools import cache

import numpy as np
import yaml

from tests.support.combustion import FUELS, air, air_for, burn
from tests.support.paths import ROOT

DIESEL = FUELS["diesel"]
IDLE = 600
CURVE = {500: 700, 800: 1250, 1000: 1500, 1500: 1500, 1900: 1250, 2100: 1000, 2300: 0}
WHSC = [
    *[(0, 0, 210), (55, 100, 50), (55, 25, 250), (55, 70, 75), (35, 100, 50), (25, 25, 200)],
    *[(45, 70, 75), (45, 25, 150), (55, 50, 125), (75, 100, 50), (35, 50, 200), (35, 25, 250)],
    (0, 0, 210),
]
FULL_SPEED = 1872.9  # 100 % of normalised speed, for this curve


def table(columns, delimiter=","):
    """`columns` maps each heading to its values and their format."""
    cells = [[format(value + 0.0, form) for value in values] for values, form in columns.values()]
    rows = [list(columns), *zip(*cells, strict=True)]
    return "".join(delimiter.join(row) + "\n" for row in rows)


def full_load(speed):
    return np.interp(speed, list(CURVE), list(CURVE.values()))


def waves(t, *periods):
    return sum(np.sin(2 * np.pi * t / period + period) for period in periods) / len(periods)


def engine(speed, torque, **pollutants):
    """Fuel flow, intake air and exhaust."""
    power = np.maximum(speed * torque * np.pi / 30000, 0)
    fuel = (0.19 * power + 1.4 * speed / IDLE) / 3600
    excess = 1.5 + 3.5 * np.exp(-np.maximum(torque, 0) / 350)
    intake = air(air_for(DIESEL, fuel, excess), 8, DIESEL)
    return fuel, intake, burn(intake, fuel, **pollutants)


@cache
def schedule():
    """The WHTC's speeds and torques in per cent, with -1 at a motoring point."""
    law = yaml.safe_load((ROOT / "regulation/whdc/whtc.yaml").read_text())
    return np.array(list(law["rules"][0]["rows"].values()), dtype=float).T


def transient(t):
    """The WHTC's set points, straight between its seconds. Motoring is at 40 % of full load."""
    speeds, loads = schedule()
    speed = IDLE + (FULL_SPEED - IDLE) * speeds / 100
    torque = full_load(speed) * np.where(loads < 0, -40, loads) / 100
    seconds = np.arange(1, 1801)
    return np.interp(t, seconds, speed), np.interp(t, seconds, torque)


def whtc(warm, rate=1, seconds=1800):
    """The analysers lag by 4 s, so the recording runs on after the cycle."""
    t = np.arange(rate, (seconds + 4) * rate + 1) / rate

    def state(at):
        at = at % 1800
        speed, torque = transient(at)
        torque = np.maximum(torque, -50 - 0.07 * speed)  # no engine takes more than its friction
        chill = 0 if warm else np.exp(-at / 260)
        speed, torque = speed + 9 * waves(at, 7.3, 3.1), 0.985 * torque + 16 * waves(at, 5.7, 2.3)
        levels = {
            "nox": 0.00032 + 0.0053 * chill,
            "co": 0.0006 + 0.006 * chill,
            "hc": 0.0002 + 0.001 * chill,
        }
        return speed, torque, *engine(speed, torque, **levels)

    speed, torque, fuel, intake, _ = state(t)
    exhaust = state(np.maximum(t - 4, 0))[-1]
    reference = transient(t % 1800)
    return {
        "Time [s]": (t, ".10g"),
        "Speed set [rpm]": (reference[0], ".0f"),
        "Torque set [Nm]": (reference[1].round(), ".0f"),
        "Speed [rpm]": (speed, ".0f"),
        "Torque [Nm]": (torque.round(), ".0f"),
        "Air [kg/h]": (3600 * intake.kilograms, ".1f"),
        "Fuel [kg/h]": (3600 * fuel, ".2f"),
        "NOx [ppm]": (exhaust.dry("NOx", 0.008), ".1f"),
        "CO [ppm]": (exhaust.dry("CO", 0.008), ".1f"),
        "CO2 [%vol]": (exhaust.dry("CO2", 0.008) / 1e4, ".2f"),
        "THC [ppmC]": (exhaust.wet("HC"), ".1f"),
    }


def whsc():
    t = np.arange(1.0, 1896)
    speeds, loads, lengths = np.array(WHSC, dtype=float).T
    ends = np.cumsum(lengths)
    corners = np.column_stack([np.append(0, ends[:-1] + 20), ends]).ravel()
    speed = IDLE + (FULL_SPEED - IDLE) * np.interp(t, corners, np.repeat(speeds, 2)) / 100
    torque = full_load(speed) * np.interp(t, corners, np.repeat(loads, 2)) / 100
    return {
        "t [s]": (t, "g"),
        "n [rpm]": (speed + 4 * waves(t, 7.3, 3.1), ".0f"),
        "M [Nm]": ((0.997 * torque + 7 * waves(t, 5.7, 2.3)).round(), ".0f"),
    }


def esc():
    a, b, c = 1180, 1500, 1820
    modes = [(IDLE, 0), (a, 100), (b, 50), (b, 75), (a, 50), (a, 75), (a, 25), (b, 100), (b, 25)]
    speed, load = np.array([*modes, (c, 100), (c, 25), (c, 75), (c, 50)], dtype=float).T
    torque = full_load(speed) * load / 100
    fuel, intake, exhaust = engine(speed, torque, nox=0.0027, co=0.001, hc=0.0006)
    return {
        "mode": (np.arange(1, 14), "g"),
        "n [rpm]": (speed, ".0f"),
        "M [Nm]": (torque, ".0f"),
        "q_maw [kg/h]": (3600 * intake.kilograms, ".1f"),
        "q_mf [kg/h]": (3600 * fuel, ".2f"),
        "c_NOxd [ppm]": (exhaust.dry("NOx", 0.008), ".1f"),
        "c_COd [ppm]": (exhaust.dry("CO", 0.008), ".1f"),
        "c_HCw [ppm]": (exhaust.wet("HC"), ".1f"),
        "q_mPM [g/h]": (0.25 * 3600 * fuel / 4, ".2f"),
    }
