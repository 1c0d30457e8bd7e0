"""The plots that a version's rule files define, as coordinates for the report's SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import Step
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.tree import Call
from regcalc.output.jinja_env import unit
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.model.templates import Binding, bindings
from regcalc.rulebook.schema.rule_files import Plot

LEFT, RIGHT, TOP, BOTTOM = 58, 12, 12, 176
_MOST_POINTS = 2000
_FEW_DOTS = 50


@dataclass(frozen=True)
class Axis:
    """An axis, which maps the values `low` to `high` onto the SVG coordinates `start` to `end`."""

    label: str
    low: float
    high: float
    step: float
    start: float
    end: float

    @classmethod
    def over(cls, label: str, values: Any, start: float, end: float) -> "Axis":
        """Return an axis that spans the values, with a round step between its ticks."""
        low, high = float(np.min(values)), float(np.max(values))
        span = max(high - low, 1e-6 * abs(high)) or 1.0
        decade = 10.0 ** math.floor(math.log10(span / 6))
        step = next(each * decade for each in (1, 2, 5, 10) if span / (each * decade) <= 6.001)
        first = math.floor(low / step)
        last = max(math.ceil(high / step), first + 1)
        return cls(label, low=first * step, high=last * step, step=step, start=start, end=end)

    def place(self, values: Any) -> Any:
        return self.start + (values - self.low) / (self.high - self.low) * (self.end - self.start)

    @property
    def ticks(self) -> list[tuple[str, float]]:
        values = (
            np.arange(round(self.low / self.step), round(self.high / self.step) + 1) * self.step
        )
        return [(f"{value:.6g}", round(float(self.place(value)), 1)) for value in values]


@dataclass(frozen=True)
class Figure:
    """One plot, ready for the template to draw."""

    title: str
    width: int
    x: Axis
    y: Axis
    lines: dict[str, str]  # an SVG path for each name in the legend
    dots: str = ""
    bounds: dict[str, str] = field(default_factory=dict)  # likewise, drawn dashed
    has_few_dots: bool = False


def figures(evaluator: Evaluator) -> Iterator[Figure]:
    """Yield each plot that applies to the test and has data, for each run where the runs differ."""
    runs: list[str | None] = [*evaluator.inputs.runs] or [None]
    for plot in evaluator.version.plots:
        if not evaluator.run_values.holds(plot.when, None):
            continue
        for binding in bindings(plot.title, plot.each, evaluator.version.sets):
            plotter = _Plotter(evaluator, plot, binding, None)
            # What the runs share is drawn once.
            is_shared = (
                len(runs) > 1 and evaluator.node(binding.fill(plot.x)) and not plot.accumulate
            )
            whole = plotter.figure("") if is_shared else None
            by_run = (
                replace(plotter, run=run).figure(f", run {run}" if len(runs) > 1 else "")
                for run in runs
            )
            yield from [whole] if whole else filter(None, by_run)


@dataclass(frozen=True)
class _Plotter:
    """Draws one plot for one run, with the placeholders in its symbols filled by `binding`."""

    evaluator: Evaluator
    plot: Plot
    binding: Binding
    run: str | None

    def _value(self, template: str | None) -> Any:
        return template and self.evaluator.value_of(self.binding.fill(template), self.run)

    def _quantity(self, template: str) -> SymbolInfo:
        return self.evaluator.version.symbols[self.binding.fill(template)]

    def _label(self, template: str) -> str:
        quantity = self._quantity(template)
        return f"{quantity.name} [{unit(quantity.unit)}]".removesuffix(" []")

    def _series(self, xs: Any) -> tuple[str, dict[str, Any]]:
        """Return the y axis's label, and each set of y values that fits `xs`, by its meaning."""
        plot = self.plot
        if plot.style == "distribution":
            ranks = np.linspace(0, 100, xs.size)
            return "cumulative share [%]", {self._quantity(plot.x).meaning: ranks}
        series = {name: self._value(name) for name in plot.y}
        if plot.accumulate:
            name = self.binding.fill(plot.accumulate)
            series[plot.accumulate] = _accumulated(self.evaluator, name, self.run)
        series = {name: ys for name, ys in series.items() if np.shape(ys) == xs.shape}
        label = self._label(list(series)[-1]) if series else ""
        return label, {self._quantity(name).meaning: ys for name, ys in series.items()}

    def figure(self, suffix: str) -> Figure | None:
        plot, xs = self.plot, self._value(self.plot.x)
        if not (np.ndim(xs) and xs.size):
            return None
        xs = np.sort(xs) if plot.style == "distribution" else xs
        label, series = self._series(xs)
        if not series:
            return None
        bound_x, bound_y = (_single(self._value(each)) for each in (plot.bound_x, plot.bound_y))
        width = 760 if len(plot.y) > 1 else 372
        x = Axis.over(self._label(plot.x), np.append(xs, bound_x), LEFT, width - RIGHT)
        y = Axis.over(label, np.append(list(series.values()), bound_y), BOTTOM, TOP)
        bounds = {
            **{self._stated(plot.bound_x, b): f"M{x.place(b):.1f},{BOTTOM}V{TOP}" for b in bound_x},
            **{self._stated(plot.bound_y, b): f"M{LEFT},{y.place(b):.1f}H{x.end}" for b in bound_y},
        }
        paths = {name: _points(x.place(xs), y.place(ys)) for name, ys in series.items()}
        lines = self._fitted_line(xs, x, y)
        title = self.binding.fill(plot.title) + suffix
        if not lines and plot.style != "dots":
            lines = {name: "M" + "L".join(points) for name, points in paths.items()}
            return Figure(title, width, x, y, lines, bounds=bounds)
        dots = "".join(f"M{point}h0" for each in paths.values() for point in dict.fromkeys(each))
        return Figure(
            title, width, x, y, lines, dots=dots, bounds=bounds, has_few_dots=xs.size <= _FEW_DOTS
        )

    def _stated(self, template: str | None, value: float) -> str:
        quantity = self._quantity(template or "")
        return f"{quantity.name} = {value:.4g} {unit(quantity.unit)}".rstrip()

    def _fitted_line(self, xs: Any, x: Axis, y: Axis) -> dict[str, str]:
        intercept, slope = map(self._value, self.plot.fit) if self.plot.fit else (None, None)
        if intercept is None or slope is None:
            return {}
        ends = np.array([np.min(xs), np.max(xs)])
        line = "M" + "L".join(_points(x.place(ends), y.place(intercept + slope * ends)))
        shown = f"{slope:.4f}" if 0.01 <= abs(slope) < 1000 else f"{slope:.4g}"
        return {f"slope {shown}, intercept {intercept:.4g}": line}


def _single(value: Any) -> list[float]:
    return [] if value is None or np.ndim(value) else [float(value)]


def _points(xs: Any, ys: Any) -> Sequence[str]:
    """Return SVG coordinates, thinned to about `_MOST_POINTS` and keeping the last point."""
    stride = -(-len(xs) // _MOST_POINTS)
    kept = np.unique(np.append(np.arange(0, len(xs), stride), len(xs) - 1))
    return [f"{x:.1f},{y:.1f}" for x, y in zip(xs[kept], ys[kept], strict=True)]


def _accumulated(evaluator: Evaluator, name: str, run: str | None) -> Any:
    """Return the running total of the sum in a result's formula, scaled to end at that result."""
    step = evaluator.node(name, run)
    if not isinstance(step, Step):
        return None
    sums = [
        n for n in tree.walk(step.definition.formula) if isinstance(n, Call) and n.function == "sum"
    ]
    if len(sums) != 1:
        return None
    execution = evaluator.execution
    try:
        running = np.cumsum(
            execution.evaluate(step, sums[0].arguments[0], execution.operands(step))
        )
        return running * execution.value(step) / running[-1] if running[-1] else None
    except RegcalcError:
        return None


def over_time(title: str, width: int, label: str, times: Any, series: dict[str, Any]) -> Figure:
    x = Axis.over("t [s]", times, LEFT, width - RIGHT)
    y = Axis.over(label, list(series.values()), BOTTOM, TOP)
    paths = {n: "M" + "L".join(_points(x.place(times), y.place(ys))) for n, ys in series.items()}
    return Figure(title, width, x, y, paths)
