"""The full-load curve and its characteristic speeds (7.4.3 and 7.4.6)."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np


def power(speed, torque):
    return 2 * math.pi * speed * torque / 60_000


def torque_for(speed, kilowatts):
    return kilowatts / power(speed, 1)


@dataclass(frozen=True)
class Curve:
    """Torque against rising speed, straight between the mapped points."""

    speed: np.ndarray
    torque: np.ndarray

    def torque_at(self, speed):
        return np.interp(speed, self.speed, self.torque)

    @property
    def power(self):
        return power(self.speed, self.torque)


@dataclass(frozen=True)
class Speeds:
    idle: float
    low: float
    preferred: float
    high: float


def speeds_at_power(curve, share):
    """Every speed with this share of maximum power.

    Reading: 7.4 names a power curve of its own, so power too is straight between the points.
    """
    excess = curve.power - share * curve.power.max()
    return [
        curve.speed[i] + (curve.speed[i + 1] - curve.speed[i]) * before / (before - after)
        for i, (before, after) in enumerate(pairwise(excess))
        if before * after <= 0 and before != after
    ]


def torque_integral(curve, start, end):
    inside = curve.speed[(curve.speed > start) & (curve.speed < end)]
    speeds = np.concatenate([[start], inside, [end]])
    return np.trapezoid(curve.torque_at(speeds), speeds)


def preferred_speed(curve, idle, high_95):
    """7.4.6: where the torque integral from idle reaches 51 per cent, found by bisection."""
    wanted = 0.51 * torque_integral(curve, idle, high_95)
    below, above = idle, high_95
    for _ in range(60):
        middle = (below + above) / 2
        if torque_integral(curve, idle, middle) < wanted:
            below = middle
        else:
            above = middle
    return middle


def characteristic_speeds(curve, idle, steep_governor=False):
    """7.4.6. A steep governor cuts the fuel before the power has fallen to 95 or 70 per cent."""
    if steep_governor:
        high = high_95 = 1.02 * curve.speed[curve.power.argmax()]
    else:
        high = max(speeds_at_power(curve, 0.70))
        high_95 = max(speeds_at_power(curve, 0.95))
    low = min(speeds_at_power(curve, 0.55))
    return Speeds(idle, low, preferred_speed(curve, idle, high_95), high)
