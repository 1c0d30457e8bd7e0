"""From a normalised schedule to an engine's reference cycle (7.2.2, 7.4.6 and 7.4.7)."""

import numpy as np

from tests.support import synthetic

# Table 1: speed in per cent, torque in per cent, seconds including the ramp.
WHSC_MODES = [
    (0, 0, 210),
    (55, 100, 50),
    (55, 25, 250),
    (55, 70, 75),
    (35, 100, 50),
    (25, 25, 200),
    (45, 70, 75),
    (45, 25, 150),
    (55, 50, 125),
    (75, 100, 50),
    (35, 50, 200),
    (35, 25, 250),
    (0, 0, 210),
]
RAMP_SECONDS = 20


def whtc_schedule():
    """Appendix 1: normalised speed and torque, the torque being NaN at motoring points.

    The figures are the shipped ones, which tests/law holds against another copy.
    """
    speed, torque = synthetic.schedule()
    return speed, np.where(torque < 0, np.nan, torque)


def whsc_schedule():
    """7.2.2: normalised speed and torque. Each mode but the first starts with its ramp."""
    corners, start = [], 0
    for speed, torque, length in WHSC_MODES:
        corners.append((start + RAMP_SECONDS if start else 0, speed, torque))
        start += length
        corners.append((start, speed, torque))
    seconds, speeds, torques = np.transpose(corners)
    times = np.arange(1, start + 1)
    return np.interp(times, seconds, speeds), np.interp(times, seconds, torques)


def reference_speed(per_cent, speeds):
    """7.4.6, eq. 9."""
    span = 0.45 * speeds.low + 0.45 * speeds.preferred + 0.1 * speeds.high - speeds.idle
    return per_cent / 100 * span * 2.0327 + speeds.idle


def reference_torque(per_cent, full_load, to_be_fitted=0.0, to_be_removed=0.0):
    """7.4.7, eq. 10."""
    return per_cent / 100 * full_load + to_be_fitted - to_be_removed


def motoring_by_share(full_load):
    """7.4.7 (a)."""
    return -0.4 * full_load


def motoring_by_map(speed, motoring_curve):
    """7.4.7 (b)."""
    return motoring_curve.torque_at(speed)


def motoring_by_two_points(speed, speeds, at_idle, at_high):
    """7.4.7 (c)."""
    return at_idle + (at_high - at_idle) * (speed - speeds.idle) / (speeds.high - speeds.idle)
