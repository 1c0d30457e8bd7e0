"""The formula functions that work on a curve, which is linear between its points."""

from typing import Any

import numpy as np

from regcalc.expr.functions import (
    ArgumentError,
    equally_long,
    integral,
    is_equal,
    paired,
    samples,
    single_values,
    widths,
)


def curve(xs: Any, ys: Any) -> Any:
    """Return a curve's points with x strictly ascending.

    A measured curve may repeat an x. Such points are averaged, except for a step at either end.
    Large differences that are neither such a step nor jitter are an error.
    """
    if np.all(np.diff(paired(xs, ys)[0]) > 0):
        return xs, ys
    point_numbers = np.arange(1, len(xs) + 1)
    if xs[0] > xs[-1]:
        xs, ys, point_numbers = xs[::-1], ys[::-1], point_numbers[::-1]
    unique_xs, group, counts = np.unique(xs, return_inverse=True, return_counts=True)
    highest, lowest = np.full(len(unique_xs), -np.inf), np.full(len(unique_xs), np.inf)
    np.maximum.at(highest, group, ys)
    np.minimum.at(lowest, group, ys)
    heights = np.where(highest == lowest, highest, np.bincount(group, ys) / counts)
    near = 0.02 * np.ptp(paired(unique_xs, heights)[0])
    check_single_pass(xs, ys, point_numbers, near)
    for index in np.flatnonzero(highest - lowest > 0.05 * np.max(np.abs(ys)))[::-1]:
        x, members = unique_xs[index], np.flatnonzero(group == index)
        is_at_an_end = min(x - np.min(xs), np.max(xs) - x) <= near
        is_revisited = np.ptp(xs[members[0] : members[-1] + 1]) > 3 * near
        is_jitter = np.sum(np.abs(xs - x) <= near) > len(members) + 2
        if is_revisited or not (is_at_an_end or is_jitter):
            rows = sorted(point_numbers[members[[np.argmin(ys[members]), np.argmax(ys[members])]]])
            where = f"at {x:g}, in its points {rows[0]} and {rows[1]}"
            raise ArgumentError(f"the curve has two different values {where}; remove one")
        if is_at_an_end:  # a step, where load is taken up or dropped
            heights[index] = ys[members[-1]]
            unique_xs = np.insert(unique_xs, index, x - 1e-6 * near)
            heights = np.insert(heights, index, ys[members[0]])
    return unique_xs, heights


def check_single_pass(xs: Any, ys: Any, numbers: Any, near: Any) -> None:
    """Raise if a curve holds both the way up and the way down of a sweep.

    Sorting such points by x would cut deep notches into the curve.
    """
    order = np.argsort(xs, kind="stable")
    jumps, fall = np.diff(ys[order]), None
    is_steep = (np.abs(jumps) > 0.2 * np.max(np.abs(ys))) & (np.diff(xs[order]) < 3 * near)
    for index in np.flatnonzero(is_steep):
        first, second = sorted(order[index : index + 2])
        if np.ptp(xs[first : second + 1]) <= 3 * near:
            continue
        if jumps[index] < 0:
            fall = index
        elif fall is not None:
            rows = sorted(numbers[[first, second]])
            where = f"near {xs[first]:g}, in its points {rows[0]} and {rows[1]}"
            raise ArgumentError(f"the curve passes twice {where}; keep one pass")


def interp(x: Any, xs: Any, ys: Any) -> Any:
    xs, ys = curve(xs, ys)
    slack = 1e-9 * (xs[-1] - xs[0])
    outside = np.extract((x < xs[0] - slack) | (x > xs[-1] + slack), x)
    if outside.size:
        raise ArgumentError(f"{outside[0]:g} lies outside the points, {xs[0]:g} to {xs[-1]:g}")
    return np.interp(x, xs, ys)


def interp_lines(x: Any, y: Any, xs: Any, ys: Any, zs: Any, lines: Any) -> Any:
    """Interpolate along each line of points in x, and then between the lines in y."""
    members = [paired(xs, lines)[1] == line for line in np.unique(lines)]
    paired(ys, zs), paired(xs, ys)
    equally_long(x, y)

    def one(at_x: float, at_y: float) -> Any:
        heights = np.array([interp(at_x, xs[line], ys[line]) for line in members])
        values = np.array([interp(at_x, xs[line], zs[line]) for line in members])
        return interp(at_y, heights, values)

    return np.vectorize(one, otypes=[float])(x, y)[()]


def ramp(x: Any, lengths: Any, levels: Any, ramp_length: Any) -> Any:
    """Return at x a profile that holds each level for its length.

    Every level but the first begins with a linear ramp from the one before.
    """
    single_values({"ramp_length": ramp_length})
    ends = np.cumsum(paired(lengths, levels)[0])
    starts = np.append(0.0, ends[:-1] + ramp_length)
    return interp(x, np.column_stack([starts, ends]).ravel(), np.repeat(levels, 2))


def stretch(xs: Any, ys: Any, start: Any, stop: Any) -> Any:
    """Return the part of a curve between start and stop, with a point at each end."""
    xs, ys = curve(xs, ys)
    inner = xs[(xs > start) & (xs < stop)]
    cut = np.concatenate([[start], inner, [stop]])
    return cut, interp(cut, xs, ys)


def area(xs: Any, ys: Any, start: Any, stop: Any) -> Any:
    single_values({"from": start, "to": stop})
    xs, ys = stretch(xs, ys, start, stop)
    return integral(ys, xs)


def area_reaches(xs: Any, ys: Any, start: Any, wanted: Any) -> Any:
    """Return the first x at which the area under the curve from `start` reaches `wanted`."""
    single_values({"from": start, "area": wanted})
    xs, ys = stretch(xs, ys, start, np.max(samples(xs)))
    so_far = np.append(0.0, np.cumsum(widths(xs, ys) * (ys[:-1] + ys[1:]) / 2))
    if not 0 < wanted <= so_far.max():
        raise ArgumentError(f"the area under the curve never reaches {wanted:g}")
    i = np.argmax(so_far >= wanted) - 1
    slope, rest = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]), wanted - so_far[i]
    return xs[i] + 2 * rest / (ys[i] + np.sqrt(max(ys[i] ** 2 + 2 * slope * rest, 0.0)))


def with_turning_points(xs: Any, ys: Any) -> Any:
    """Return the curve with a point added wherever x*y has an extreme between two points."""
    xs, ys = curve(xs, ys)
    slope = np.diff(ys) / np.diff(xs)
    turning = (xs[:-1] - ys[:-1] / np.where(slope == 0, 1.0, slope)) / 2
    inside = (slope != 0) & (turning > xs[:-1]) & (turning < xs[1:])
    finer = np.union1d(xs, turning[inside])
    return finer, np.interp(finer, xs, ys)


def peak_xy(xs: Any, ys: Any) -> Any:
    xs, ys = with_turning_points(xs, ys)
    return np.max(xs * ys)


def crossings_xy(xs: Any, ys: Any, level: Any) -> Any:
    """Return every x at which x*y equals `level`."""
    single_values({"level": level})
    xs, ys = with_turning_points(xs, ys)
    side = np.where(is_equal(xs * ys, level), 0.0, np.sign(xs * ys - level))
    changes = side[:-1] * side[1:] < 0
    low, high, low_side = xs[:-1][changes], xs[1:][changes], side[:-1][changes]
    # x*y is monotonic between the points, so bisection finds the crossing to the last bit.
    for _ in range(60):
        middle = (low + high) / 2
        before = np.sign(middle * np.interp(middle, xs, ys) - level) == low_side
        low, high = np.where(before, middle, low), np.where(before, high, middle)
    found = np.append(xs[side == 0], high)
    if not found.size:
        raise ArgumentError(f"the curve never reaches {level:g}")
    return found


def first_xy(xs: Any, ys: Any, level: Any) -> Any:
    return np.min(crossings_xy(xs, ys, level))


def last_xy(xs: Any, ys: Any, level: Any) -> Any:
    return np.max(crossings_xy(xs, ys, level))
