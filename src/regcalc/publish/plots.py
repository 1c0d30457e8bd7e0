"""The plots that a text asks for, as coordinates for the report's SVG."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from regcalc.calc.evaluator import Evaluator
from regcalc.calc.plan import Step
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.tree import Call
from regcalc.publish.engines import unit
from regcalc.rulebook.models import Plot
from regcalc.rulebook.templates import Binding, bindings

LEFT, RIGHT, TOP, BOTTOM = 58, 12, 12, 176
_MOST_POINTS = 2000


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    step: float
    start: float
    end: float

    @classmethod
    def over(cls, label: str, values: Any, start: float, end: float) -> "Axis":
        low, high = float(np.min(values)), float(np.max(values))
        span = max(high - low, 1e-6 * abs(high)) or 1.0
        decade = 10.0 ** math.floor(math.log10(span / 6))
        step = next(each * decade for each in (1, 2, 5, 10) if span / (each * decade) <= 6.001)
        first = math.floor(low / step)
        return cls(
            label, first * step, max(math.ceil(high / step), first + 1) * step, step, start, end
        )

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
    title: str
    width: int
    x: Axis
    y: Axis
    lines: dict[str, str]  # an SVG path for each name in the legend
    dots: str = ""


def figures(evaluator: Evaluator) -> Iterator[Figure]:
    runs = evaluator.inputs.runs
    for plot in evaluator.text.plots:
        for binding in bindings(plot.title, plot.each, evaluator.text.sets):
            for run in runs:
                title = binding.fill(plot.title) + (f", run {run}" if len(runs) > 1 else "")
                if figure := _figure(evaluator, plot, binding, run, title):
                    yield figure


def _figure(
    evaluator: Evaluator, plot: Plot, binding: Binding, run: str, title: str
) -> Figure | None:
    def value(template: str) -> Any:
        return evaluator.value_of(binding.fill(template), run)

    def label(template: str) -> str:
        quantity = evaluator.text.symbols[binding.fill(template)]
        return f"{quantity.name} [{unit(quantity.unit)}]".removesuffix(" []")

    xs = value(plot.x)
    series = {name: value(name) for name in plot.y}
    if plot.accumulate:
        series[plot.accumulate] = _accumulated(evaluator, binding.fill(plot.accumulate), run)
    series = {
        name: ys for name, ys in series.items() if np.ndim(ys) and np.shape(ys) == np.shape(xs)
    }
    if not series:
        return None
    width = 760 if len(plot.y) > 1 else 372
    x = Axis.over(label(plot.x), xs, LEFT, width - RIGHT)
    y = Axis.over(label(list(series)[-1]), list(series.values()), BOTTOM, TOP)
    paths = {
        evaluator.text.symbols[binding.fill(name)].meaning: _points(x.place(xs), y.place(ys))
        for name, ys in series.items()
    }
    intercept, slope = map(value, plot.fit) if plot.fit else (None, None)
    if intercept is None or slope is None:
        return Figure(title, width, x, y, {name: "M" + "L".join(p) for name, p in paths.items()})
    ends = np.array([np.min(xs), np.max(xs)])
    line = "M" + "L".join(_points(x.place(ends), y.place(intercept + slope * ends)))
    dots = "".join(f"M{point}h0" for points in paths.values() for point in dict.fromkeys(points))
    return Figure(title, width, x, y, {f"slope {slope:.4f}, intercept {intercept:.4g}": line}, dots)


def _points(xs: Any, ys: Any) -> Sequence[str]:
    stride = -(-len(xs) // _MOST_POINTS)
    kept = np.unique(np.append(np.arange(0, len(xs), stride), len(xs) - 1))
    return [f"{x:.1f},{y:.1f}" for x, y in zip(xs[kept], ys[kept], strict=True)]


def _accumulated(evaluator: Evaluator, name: str, run: str) -> Any:
    """The running total of the sum in a result's formula, scaled to end at that result."""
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
