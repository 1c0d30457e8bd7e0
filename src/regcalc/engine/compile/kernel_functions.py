"""Faster versions of the formula functions for kernels, without shape checks or messages."""

from functools import reduce
from operator import eq, ge, gt, itemgetter, le, lt, ne
from typing import Any

import numpy as np

from regcalc.expr import functions, python

BLOCK = 10_000  # the longest dot product that BLAS does without starting threads
_SIGNS = {"<": lt, "<=": le, ">": gt, ">=": ge, "==": eq, "!=": ne}


def total(x: Any, times: Any = None) -> Any:
    """Return the sum of x, or its dot product with `times`."""
    if times is None:
        return np.add.reduce(x, dtype=float)
    if len(x) <= BLOCK:
        return x.dot(times)
    half = len(x) // 2
    if len(x) <= 2 * BLOCK:
        return x[:half].dot(times[:half]) + x[half:].dot(times[half:])
    return total(x[:half], times[:half]) + total(x[half:], times[half:])


def integral(y: Any, widths: Any, narrowest: Any) -> Any:
    if not narrowest > 0:
        raise ValueError
    return (total(widths, y[:-1]) + total(widths, y[1:])) / 2


def least(x: Any, *others: Any) -> Any:
    return reduce(np.minimum, others, x) if others else np.minimum.reduce(x)


def greatest(x: Any, *others: Any) -> Any:
    return reduce(np.maximum, others, x) if others else np.maximum.reduce(x)


def comparison(*chain: Any) -> Any:
    """Compare directly if two single numbers are too far apart for rounding to matter."""
    a, sign, b = chain[:3]
    is_plain = len(chain) == 3 and isinstance(a, float) and isinstance(b, float)
    if is_plain and abs(a - b) > 1e-9 * abs(b):
        return _SIGNS[sign](a, b)
    return functions.comparison(*chain)


NAMESPACE = python.NAMESPACE | {
    "comparison": comparison,
    "total": total,
    "integral": integral,
    "least": least,
    "greatest": greatest,
    "mean": lambda x: total(x) / len(x),
    "differences": lambda x: x[1:] - x[:-1],
    "count": lambda x: np.float64(len(x)),
    "first": itemgetter(0),
    "last": itemgetter(-1),
}
