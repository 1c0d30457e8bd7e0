"""Finds a pattern in a signal, and the delay with which a signal follows others.

The signals that it follows, such as speed and torque, are called leaders. Correlation does not
depend on scale, so nothing here needs a unit. docs/guide/align.md describes the method.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from regcalc.inputs.columns.cells import Floats
from regcalc.inputs.input_values import Signal
from regcalc.util import size_limits

Confidence = Literal["sure", "likely", "unsure"]

FOUND, _SURELY_FOUND = 0.9, 0.97  # correlations of a signal with its pattern
_EXPLAINED, _SURELY_EXPLAINED = 0.03, 0.5  # shares of a signal's variance
_CORRELATED, _SURELY_CORRELATED = 0.3, 0.7  # correlations of two channels
_EARLIEST, _LATEST = -5.0, 30.0  # s: the range of usual delays
_CHANCE = 60.0  # s searched beyond that range, to see how good a fit arises by chance
_NOISE = 1.0  # s: faster changes in a leader are noise
_TREND = 30.0  # s: slower changes are drift, which says nothing about a delay


@dataclass(frozen=True)
class Occurrence:
    """A place in a signal where a pattern fits."""

    start: float  # the time in the signal of the pattern's first point
    correlation: float

    @property
    def confidence(self) -> Confidence:
        if self.correlation < FOUND:
            return "unsure"
        return "sure" if self.correlation >= _SURELY_FOUND else "likely"


@dataclass(frozen=True)
class Delay:
    """An estimate of a channel's delay, with the evidence for it."""

    seconds: float
    explained: float  # the share of the signal's fast changes that the leaders explain
    confidence: Confidence
    expected: Signal  # the signal as predicted from the leaders, with no delay
    follows: str = ""  # the channel that it was correlated with; empty for the engine
    moves_with: str = ""  # the channel of its group whose delay it shares, if not its own


def even_times(signal: Signal) -> Floats:
    """Return an even grid of times over a signal, with its stated delay removed."""
    first, span = signal.times[0] - signal.delay, np.ptp(signal.times)
    count = min(round(span / signal.step), size_limits.ROWS)
    times: Floats = np.round(first + signal.step * np.arange(count + 1), 9)
    return times


def sampled(signal: Signal, times: Floats) -> Floats:
    """Interpolate a signal at `times`, with its stated delay removed."""
    return np.interp(times + signal.delay, signal.times, signal.values)


def occurrences(signal: Signal, pattern: Signal) -> list[Occurrence]:
    """Return the places where the pattern is found, in order, or else its best poor fit.

    Up to half of the pattern may lie outside the signal. The list is empty if the signal is too
    short.
    """
    times, length = even_times(signal), round(np.ptp(pattern.times) / signal.step) + 1
    if times.size < length / 2 or length < 3:
        return []
    shape = sampled(pattern, pattern.times[0] + signal.step * np.arange(length))
    margin = length // 2
    scores = _correlations(sampled(signal, times), shape, margin)
    found: list[Occurrence] = []
    while True:
        best = int(np.argmax(scores))
        start = round(float(times[0] + (best - margin) * signal.step), 9)
        if scores[best] < FOUND:
            break
        found.append(Occurrence(start, float(scores[best])))
        scores[max(best - length + length // 20, 0) : best + length - length // 20] = 0
    return sorted(found, key=lambda each: each.start) or [Occurrence(start, float(scores[best]))]


def _correlations(values: Floats, shape: Floats, margin: int) -> Floats:
    """Return Pearson's r at each offset, over the samples where the two overlap."""
    x, p = np.pad(_standardised(values), margin), _standardised(shape)
    offsets = np.arange(x.size - p.size + 1)
    of_x = offsets, offsets + p.size
    first, last = (np.clip(edge - offsets, 0, p.size) for edge in (margin, margin + values.size))
    count = np.maximum(last - first, 1)
    sum_x, sum_p = _sums(x, *of_x), _sums(p, first, last)
    spread_x = _sums(x * x, *of_x) - sum_x**2 / count
    spread_p = _sums(p * p, first, last) - sum_p**2 / count
    varies = np.minimum(spread_x, spread_p) > 1e-6 * count
    scale = np.sqrt(np.where(varies, spread_x * spread_p, np.inf))
    scores: Floats = (_sliding(x, p) - sum_x * sum_p / count) / scale
    # A part of a pattern fits by chance more easily than the whole.
    return np.where((count > 0.95 * shape.size) | (scores >= _SURELY_FOUND), scores, scores * FOUND)


def _sums(values: Floats, starts: NDArray[np.intp], ends: NDArray[np.intp]) -> Floats:
    so_far = np.append(0.0, np.cumsum(values))
    sums: Floats = so_far[ends] - so_far[starts]
    return sums


def _sliding(long: Floats, short: Floats) -> Floats:
    """Return the dot product at each offset of the short array, or of each row, in the long one."""
    size = 1 << (long.size - 1).bit_length()
    spectrum = np.fft.rfft(long, size) * np.fft.rfft(short, size).conj()
    return np.fft.irfft(spectrum, size)[..., : long.size - short.shape[-1] + 1]


def _standardised(values: Floats) -> Floats:
    scaled = values / (np.max(np.abs(values)) or 1.0)
    standard: Floats = (scaled - scaled.mean()) / (scaled.std() or 1.0)
    return standard


def fit(signal: Signal, pattern: Signal, start: float) -> float:
    """Return the correlation at the pattern's points, with its first placed at `start`."""
    return float(fits(signal, pattern, np.array([start]))[0])


def fits(signal: Signal, pattern: Signal, starts: Floats) -> Floats:
    """Return what `fit` gives for each of several starts."""
    values = sampled(signal, np.add.outer(starts, pattern.times - pattern.times[0]))
    values = values / (np.max(np.abs(values)) or 1.0)  # so that squaring cannot overflow
    values -= values.mean(axis=1, keepdims=True)
    spread = np.sqrt(np.einsum("ij,ij->i", values, values) / values.shape[1])
    scale = values.shape[1] * np.where(spread > 1e-12, spread, np.inf)
    found: Floats = values @ _standardised(pattern.values) / scale
    return found


@dataclass(frozen=True)
class _Regression:
    """The leaders as terms of a regression, on one grid of times."""

    design: Floats  # a column for each term, after one of ones
    inverse: Floats  # takes a signal to the weights of the terms
    basis: Floats  # orthonormal columns that span the fast changes of the terms


class Leaders:
    """The signals that others follow, between the times `first` and `last`.

    The regression on them is set up once for all the channels that have one rate.
    """

    def __init__(self, signals: Sequence[Signal], first: float, last: float) -> None:
        self._signals = signals
        times = even_times(signals[0])
        self._times = times[(times >= first) & (times <= last)]
        self._regressions: dict[float, _Regression] = {}

    def delay_of(self, signal: Signal) -> Delay | None:
        """Return the delay at which a regression on the leaders explains most of the signal.

        Return None if too little is recorded, or if the signal is constant.
        """
        wanted_step = max(signal.step, min(each.step for each in self._signals))
        reach = _CHANCE - _EARLIEST, _CHANCE + _LATEST
        before, after = (round(each / wanted_step) for each in reach)
        times = self._times[:: max(round(wanted_step / self._signals[0].step), 1)]
        if times.size < 2 * (before + after) or before + after < 10:
            return None
        step, width = float(times[1] - times[0]), round(_TREND / wanted_step)
        if wanted_step not in self._regressions:
            self._regressions[wanted_step] = self._regression(times, step, width)
        regression = self._regressions[wanted_step]
        around = times[0] + step * np.arange(-before, times.size + after)
        values, basis = np.interp(around, signal.times, signal.values), regression.basis
        if not (np.ptp(values) and basis.size):
            return None
        lags = step * np.arange(-before, after + 1, dtype=np.float64)
        quick = _detrended(_standardised(values), width)
        peak, chance, lag = _peak(_explained(quick, basis), lags)
        if peak <= _SURELY_EXPLAINED:  # a few spikes can outweigh all else
            clipped = _peak(_explained(np.clip(quick, *np.percentile(quick, [5, 95])), basis), lags)
            peak, chance, lag = max((peak, chance, lag), clipped, key=_lead_over_chance)
        confidence: Confidence = "unsure"
        if peak > 2 * chance and peak > _EXPLAINED:
            confidence = "sure" if peak > _SURELY_EXPLAINED else "likely"
        weights = regression.inverse @ np.interp(times + lag, around, values)
        expected = Signal(times, regression.design @ weights, step)
        return Delay(round(lag, 6), peak, confidence, expected)

    def _regression(self, times: Floats, step: float, width: int) -> _Regression:
        smooth = [
            _moving_mean(sampled(each, times), round(_NOISE / step)) for each in self._signals
        ]
        terms = _terms(smooth)
        design = np.column_stack([np.ones(times.size), *terms])
        basis = _orthonormal(np.column_stack([_detrended(each, width) for each in terms]))
        return _Regression(design, np.linalg.pinv(design.T @ design) @ design.T, basis)


def delay_behind(signal: Signal, leader: Signal, name: str) -> Delay | None:
    """Return the delay at which two channels correlate best, or None if there is none."""
    times, reach = even_times(leader), round(_CHANCE / leader.step)
    if times.size < 4 * reach or not reach:
        return None
    inner = times[reach:-reach]
    values, pattern = np.interp(times, signal.times, signal.values), sampled(leader, inner)
    scores = _correlations(values, pattern, 0)
    best = int(np.argmax(scores))
    r = float(scores[best])
    if r <= 0:
        return None
    confidence: Confidence = "unsure"
    if r >= _CORRELATED and 0 < best < 2 * reach:
        confidence = "sure" if r >= _SURELY_CORRELATED else "likely"
    moved = values[best : best + inner.size]
    expected = Signal(inner, moved.mean() + r * moved.std() * _standardised(pattern), leader.step)
    return Delay(round((best - reach) * leader.step, 6), r * r, confidence, expected, name)


def _lead_over_chance(peak: tuple[float, float, float]) -> float:
    return peak[0] - peak[1]


def _terms(leaders: Sequence[Floats]) -> list[Floats]:
    """Return the regression terms: the leaders, their products and some powers.

    Leaders are clipped at zero, since negative torque has no further effect on the exhaust.
    """
    parts = [np.maximum(each, 0) / (np.max(np.abs(each)) or 1.0) for each in leaders]
    products = (a * b for index, a in enumerate(parts) for b in parts[index:])
    return [*parts, *products, *(each**power for each in parts[1:] for power in (0.5, 1.5))]


def _moving_mean(values: Floats, width: int) -> Floats:
    window = np.ones(2 * (width // 2) + 1)
    return _sliding(np.pad(values, width // 2, mode="edge"), window / window.size)


def _detrended(values: Floats, width: int) -> Floats:
    return values - _moving_mean(values, width)


def _orthonormal(columns: Floats) -> Floats:
    vectors, sizes, _ = np.linalg.svd(columns - columns.mean(axis=0), full_matrices=False)
    basis: Floats = vectors[:, sizes > 1e-6]
    return basis


def _explained(values: Floats, basis: Floats) -> Floats:
    """Return, for each offset, the share of the variance that the basis explains."""
    ones = np.ones(len(basis))
    spread = _sliding(values * values, ones) - _sliding(values, ones) ** 2 / ones.size
    fitted = np.sum(_sliding(values, basis.T) ** 2, axis=0)
    shares: Floats = fitted / np.where(spread > 1e-9 * ones.size, spread, np.inf)
    return shares


def _peak(shares: Floats, lags: Floats) -> tuple[float, float, float]:
    """Return the best share among the delays tried, the best by chance, and the delay."""
    tried = (lags >= _EARLIEST - 1e-9) & (lags <= _LATEST + 1e-9)
    if np.max(shares) > _SURELY_EXPLAINED:  # allow any delay: the analyser may have its own clock
        tried[1:-1] = True
    best = np.flatnonzero(tried)[np.argmax(shares[tried])]
    is_on_a_slope = shares[best] < max(shares[best - 1], shares[best + 1])
    chance = np.max(shares[np.abs(lags - lags[best]) > _TREND])
    return float(shares[best]), float(shares[best] if is_on_a_slope else chance), float(lags[best])
