"""Comparing two values within a tolerance."""

import numpy as np

from regcalc.expr.evaluation import Value


def is_close(a: Value, b: Value, allowed: tuple[float, float], least: Value | float = 0.0) -> bool:
    """Return whether two values agree within `allowed`, a relative and an absolute tolerance.

    A difference of up to `least` always passes.
    """
    if a.ndim and b.ndim and a.shape != b.shape:
        return False
    slack = np.maximum(allowed[0] * np.maximum(np.abs(a), np.abs(b)) + allowed[1], least)
    is_zero = (a == 0) | (b == 0)
    return bool(np.all(np.abs(a - b) <= slack + 1e-12 * is_zero))
