"""Implements the formula functions, together with `curves` and `sequences`.

Exported Python modules contain copies of the functions that they call, so these may use only NumPy,
the standard library and each other. They raise `ArgumentError` if there is no answer.
"""

import decimal
import functools
from typing import Any

import numpy as np


class ArgumentError(ValueError):
    """A function cannot use its arguments. Unlike NumPy's, the message is written for users."""


def is_below(a: Any, b: Any) -> Any:
    # Numbers that agree to 12 digits are equal, so that rounding noise never decides a verdict.
    # Either side can scale the tolerance, and a single number is cheaper than a series.
    return a < b - 1e-12 * np.abs(b) if np.ndim(a) else b > a + 1e-12 * np.abs(a)


def is_at_most(a: Any, b: Any) -> Any:
    return np.logical_not(is_below(b, a))


def is_equal(a: Any, b: Any) -> Any:
    return np.logical_and(is_at_most(a, b), is_at_most(b, a))


def comparison(*chain: Any) -> Any:
    """Evaluate a chain such as `comparison(a, "<", b, "<=", c)`, calculating b only once."""

    def link(a: Any, sign: str, b: Any) -> Any:
        if sign in ("==", "!="):
            return is_equal(a, b) == (sign == "==")
        low, high = (a, b) if "<" in sign else (b, a)
        return is_at_most(low, high) if "=" in sign else is_below(low, high)

    return functools.reduce(np.logical_and, map(link, chain[::2], chain[1::2], chain[2::2]))


def round_places(x: Any, places: Any) -> Any:
    """Round half to even, going by the decimal value.

    So 1.85 gives 1.8, although the nearest float is slightly above 1.85.
    """

    def one(value: float, count: float) -> float:
        if not np.isfinite(value + count):  # an enclosing `if` may discard this sample
            return np.nan
        if abs(count) > 300:
            raise ArgumentError(f"cannot round to {count:g} places")
        shifted = decimal.Decimal(f"{value:.14g}").scaleb(int(count))
        return float(shifted.to_integral_value(decimal.ROUND_HALF_EVEN).scaleb(-int(count)))

    return np.vectorize(one, otypes=[float])(x, places)[()]


def round_sig(x: Any, digits: Any) -> Any:
    magnitude = np.floor(np.log10(np.abs(np.where(x == 0, 1.0, x))))
    return round_places(x, digits - 1 - magnitude)


def not_empty(x: Any) -> Any:
    """Return x, or raise if `select` left it empty, since any condition would then hold."""
    if not np.size(x):
        raise ArgumentError("no sample meets the condition")
    return x


def single_values(named: dict[str, Any]) -> None:
    for name, value in named.items():
        if np.ndim(value):
            raise ArgumentError(f"`{name}` must be a single value, not a series")


def equally_long(*values: Any) -> None:
    lengths = [len(value) for value in values if np.ndim(value)]
    if len(set(lengths)) > 1:
        raise ArgumentError(f"its series have {' and '.join(map(str, lengths))} samples")


def table_column(*cells: Any) -> Any:
    single_values({f"row {number}": cell for number, cell in enumerate(cells, 1)})
    return np.array(cells)


def samples(x: Any, at_least: int = 1) -> Any:
    """Return x, after checking that it is a series with at least that many samples."""
    if np.ndim(x) == 0:
        raise ArgumentError("it needs a series of samples, and got a single number")
    if at_least and len(not_empty(x)) < at_least:
        raise ArgumentError(f"it needs at least {at_least} samples, and got {len(x)}")
    return x


def least(*values: Any) -> Any:
    if len(values) == 1:
        return np.min(samples(np.atleast_1d(values[0])))
    return functools.reduce(np.minimum, values)


def greatest(*values: Any) -> Any:
    if len(values) == 1:
        return np.max(samples(np.atleast_1d(values[0])))
    return functools.reduce(np.maximum, values)


def total(x: Any) -> Any:
    return np.sum(samples(x, 0), dtype=float)


def mean(x: Any) -> Any:
    return np.mean(samples(np.atleast_1d(x)))


def count(x: Any) -> Any:
    return np.float64(np.size(x))


def first(x: Any) -> Any:
    return samples(x)[0]


def last(x: Any) -> Any:
    return samples(x)[-1]


def differences(x: Any) -> Any:
    return np.diff(samples(x, 2))


def steps(start: Any, stop: Any, step: Any) -> Any:
    single_values({"from": start, "to": stop, "step": step})
    if step == 0 or not 0 <= (stop - start) / step <= 1e7:
        raise ArgumentError("its steps must lead from the start to the end, in at most ten million")
    return start + step * np.arange(np.floor((stop - start) / step + 1e-9) + 1)


def select(x: Any, condition: Any) -> Any:
    equally_long(x, condition)
    x, condition = np.broadcast_arrays(np.atleast_1d(x), condition)
    return x[condition != 0]


def paired(xs: Any, ys: Any) -> Any:
    """Return both series, after checking that they have the same length of two or more."""
    equally_long(samples(xs, 2), samples(ys, 2))
    return xs, ys


def widths(x: Any, y: Any) -> Any:
    width = np.diff(paired(x, y)[0])
    if np.any(width <= 0):
        raise ArgumentError("what it integrates over must increase from sample to sample")
    return width


def integral(y: Any, x: Any) -> Any:
    return np.sum(widths(x, y) * (y[:-1] + y[1:])) / 2


def positive_integral(y: Any, x: Any) -> Any:
    """Return the area above zero under linear segments, each cut where it crosses zero."""
    width = widths(x, y)
    above = np.maximum(y[:-1], 0) + np.maximum(y[1:], 0)
    span = np.abs(y[:-1]) + np.abs(y[1:])
    return np.sum(width * above * above / np.where(span == 0, 1.0, span)) / 2


def as_number(condition: Any) -> Any:
    return np.asarray(condition, dtype=float)[()]


def settle(update: Any, start: Any) -> Any:
    """Return the fixed point of `update`, found by repeated substitution."""
    value = start
    for _ in range(200):
        previous, value = value, update(value)
        equally_long(previous, value)
        if np.all(np.abs(value - previous) <= 1e-14 * np.abs(value)):
            return value
    raise ArgumentError("the loop does not settle in 200 rounds")
