"""Cycle work (6.3.5, 7.4.8 and 7.8.6)."""

import numpy as np

from .mapping import power


def engine_power(speed, torque, to_be_fitted=0.0, to_be_removed=0.0):
    """6.3.5, eq. 4, with the auxiliaries in kW."""
    return power(speed, torque) - to_be_fitted + to_be_removed


def cycle_work(powers, rate):
    """7.4.8: negative values count as zero, and below 5 Hz a step that changes sign is split.

    Reading: the power of eq. 4 is what is cut off at zero, and it is straight between samples.
    """
    positive = np.maximum(powers, 0)
    means = (positive[:-1] + positive[1:]) / 2
    if rate < 5:
        for i in np.flatnonzero(powers[:-1] * powers[1:] < 0):
            means[i] *= max(powers[i], powers[i + 1]) / abs(powers[i + 1] - powers[i])
    return means.sum() / rate / 3600


def work_is_valid(actual, reference):
    """7.8.6."""
    return 0.85 <= actual / reference <= 1.05
