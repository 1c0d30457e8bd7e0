"""The regressions that validate a run (7.8.7 and Appendix 3)."""

import math
from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Line:
    slope: float
    intercept: float
    standard_error: float
    determination: float


@dataclass(frozen=True)
class Tolerance:
    standard_error: float
    slopes: tuple[float, float]
    determination: float
    intercept: float

    def admits(self, line):
        return (
            line.standard_error <= self.standard_error
            and self.slopes[0] <= line.slope <= self.slopes[1]
            and line.determination >= self.determination
            and abs(line.intercept) <= self.intercept
        )


def regression(x, y):
    """A.3.2, eqs. 104 to 107."""
    slope = np.sum((y - y.mean()) * (x - x.mean())) / np.sum((x - x.mean()) ** 2)
    intercept = y.mean() - slope * x.mean()
    squares = np.sum((y - intercept - slope * x) ** 2)
    return Line(
        slope,
        intercept,
        standard_error=math.sqrt(squares / (len(x) - 2)),
        determination=1 - squares / np.sum((y - y.mean()) ** 2),
    )


def whtc_tolerances(idle_speed, max_test_speed, max_torque, max_power):
    """Table 2."""
    return {
        "speed": Tolerance(0.05 * max_test_speed, (0.95, 1.03), 0.97, 0.1 * idle_speed),
        "torque": Tolerance(0.1 * max_torque, (0.83, 1.03), 0.85, max(20, 0.02 * max_torque)),
        "power": Tolerance(0.1 * max_power, (0.89, 1.03), 0.91, max(4, 0.02 * max_power)),
    }


def whsc_tolerances(max_test_speed, max_torque, max_power):
    """Table 3."""
    return {
        "speed": Tolerance(0.01 * max_test_speed, (0.99, 1.01), 0.99, 0.01 * max_test_speed),
        "torque": Tolerance(0.02 * max_torque, (0.98, 1.02), 0.95, max(20, 0.02 * max_torque)),
        "power": Tolerance(0.02 * max_power, (0.98, 1.02), 0.95, max(4, 0.02 * max_power)),
    }


def idle_points(n_norm, m_norm, m_ref, m_act, max_torque):
    """Table 4, first row. "0 per cent" is the schedule's value, so idle speed and no load."""
    return (n_norm == 0) & (m_norm == 0) & (abs(m_act - m_ref) < 0.02 * max_torque)


def minimum_demand_points(n_ref, m_ref, n_act, m_act, max_torque):
    """Table 4, third row: where the engine cannot get down to the reference."""
    return (
        ((n_act <= 1.02 * n_ref) & (m_act > m_ref))
        | ((n_act > n_ref) & (m_act <= m_ref))
        | ((n_act > 1.02 * n_ref) & (m_ref < m_act) & (m_act <= m_ref + 0.02 * max_torque))
    )


def maximum_demand_points(n_ref, m_ref, n_act, m_act, max_torque):
    """Table 4, fourth row: where the engine cannot get up to the reference."""
    return (
        ((n_act < n_ref) & (m_act >= m_ref))
        | ((n_act >= 0.98 * n_ref) & (m_act < m_ref))
        | ((n_act < 0.98 * n_ref) & (m_ref > m_act) & (m_act >= m_ref - 0.02 * max_torque))
    )


def omissions(idle, motoring, at_demand_limit, also_omit="torque"):
    """Table 4, last column. At a limit of demand, power goes with either torque or speed."""
    omitted = {"speed": idle, "torque": motoring, "power": idle | motoring | at_demand_limit}
    omitted[also_omit] = omitted[also_omit] | at_demand_limit
    return omitted
