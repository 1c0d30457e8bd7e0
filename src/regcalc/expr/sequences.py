"""The formula functions that depend on the order of samples, or that rank or group them.

Indices count from 1.
"""

from typing import Any

import numpy as np

from regcalc.expr.functions import ArgumentError, equally_long, samples, single_values, widths


def running_sum(x: Any) -> Any:
    return np.cumsum(samples(x, 0), dtype=float)


def running_integral(y: Any, x: Any) -> Any:
    return np.append(0.0, np.cumsum(widths(x, y) * (y[:-1] + y[1:])) / 2)


def indices(x: Any) -> Any:
    return np.arange(1.0, len(samples(x, 0)) + 1)


def at_index(x: Any, index: Any) -> Any:
    """Return the samples of x at `index`. A single number is the same at every index."""
    if not np.ndim(x):
        return x + np.zeros(np.shape(index))[()]
    if np.min(index, initial=1) >= 1 and np.max(index, initial=0) <= len(x):
        place = np.array(index, dtype=np.intp)
        if np.all(place == index):
            place -= 1
            return x.take(place)
    wrong = np.extract((index < 1) | (index > len(x)) | (index != np.floor(index)), index)
    raise ArgumentError(f"there is no sample {wrong[0]:g} among {len(x):,}")


def first_where(x: Any, condition: Any, otherwise: Any) -> Any:
    single_values({"otherwise": otherwise})
    equally_long(x, condition)
    x, holds = np.broadcast_arrays(np.atleast_1d(x), np.not_equal(condition, 0))
    return x[np.argmax(holds)] if holds.any() else otherwise


def first_reaching(level: Any, x: Any) -> Any:
    """Return the index at which x first reaches `level`, or one past the end if it never does.

    As in comparisons, numbers that agree to 12 digits are equal.
    """
    highest_so_far = np.maximum.accumulate(samples(x))
    return np.searchsorted(highest_so_far, level - 1e-12 * np.abs(level)) + 1.0


def moving_spread(x: Any, length: Any) -> Any:
    """Return maximum minus minimum over the `length` samples that end at each sample.

    At the start of the series, the window is shorter.
    """
    single_values({"length": length})
    if length < 1:
        raise ArgumentError("it needs a length of at least 1")
    high = low = samples(x)
    covered, wanted = 1, int(min(np.round(length), len(x)))
    while covered < wanted:  # each round doubles the window, so a long one is cheap
        shift = min(covered, wanted - covered)
        high = np.append(high[:shift], np.maximum(high[shift:], high[:-shift]))
        low = np.append(low[:shift], np.minimum(low[shift:], low[:-shift]))
        covered += shift
    return high - low


def stretches(x: Any) -> Any:
    """Return the first place and the length of each stretch in which x keeps one value."""
    starts = np.flatnonzero(np.append(True, samples(x)[1:] != x[:-1]))
    return starts, np.diff(np.append(starts, len(x)))


def stretch_spread(x: Any, y: Any) -> Any:
    """Return maximum minus minimum of y, over the stretch of x that each sample lies in."""
    equally_long(y, x)
    starts, lengths = stretches(x)
    y = np.broadcast_to(y, np.shape(x)).astype(float)
    return np.repeat(np.maximum.reduceat(y, starts) - np.minimum.reduceat(y, starts), lengths)


def stretch_jump(x: Any) -> Any:
    """Return the size of the change that starts each sample's stretch, or ends the first."""
    starts, lengths = stretches(x)
    jumps = np.abs(np.diff(x[starts]))
    return np.repeat(np.append(jumps[0] if jumps.size else 0.0, jumps), lengths)


def resolution(x: Any) -> Any:
    """Return the least change of x, or 0 if it never changes.

    Interpolation puts values between a coarse channel's own. So if x often holds a value for three
    samples, only those values count.
    """
    starts, lengths = stretches(x)
    held = np.abs(np.diff(x[starts[lengths >= 3]]))
    changes = held[held > 0] if np.count_nonzero(held) >= 5 else np.abs(np.diff(x[starts]))
    return np.min(changes) if changes.size else np.float64(0)


def percentile(x: Any, per_cent: Any) -> Any:
    """Interpolate linearly between ranks, with the minimum at 0 and the maximum at 100."""
    single_values({"per_cent": per_cent})
    if not 0 <= per_cent <= 100:
        raise ArgumentError("`per_cent` must be from 0 to 100")
    ranked = np.sort(samples(np.atleast_1d(x)))  # faster than np.percentile, with the same result
    below, share = divmod((len(ranked) - 1) * per_cent / 100, 1)
    low, high = ranked[int(below)], ranked[int(below) + (share > 0)]
    return low + share * (high - low)


def sum_by(x: Any, key: Any) -> Any:
    """Return the sum of x for each distinct key, in ascending order of key."""
    equally_long(x, samples(key))
    group = np.unique(key, return_inverse=True)[1]
    return np.bincount(group, np.broadcast_to(x, group.shape))


def search(candidates: Any, holds: Any) -> Any:
    """Return the first candidate for which `holds` is true, or else the last candidate."""
    for candidate in samples(np.atleast_1d(candidates)):
        single_values({"condition": (answer := holds(candidate))})
        if answer:
            break
    return candidate
