"""Generates a Python kernel for a plan that works on series.

For long series, sums, extremes and per-sample results are calculated in blocks that fit in the
processor's cache. Operations that span samples, such as an integral, use whole arrays.
"""

import ast
import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from regcalc.engine.compile import kernel_functions
from regcalc.engine.compile.kernels import is_straight
from regcalc.engine.compile.lowering import HOLDS, RESULT, WATCHED, Lowering
from regcalc.engine.plan import Node, given_to, steps_of
from regcalc.expr import python, tree
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Call, Expr, Symbol

_Stage = Callable[[dict[str, Any]], None]  # adds its results to the dict of known values
_JOINS: dict[str, Callable[..., Any]] = {"sum": operator.add, "min": np.minimum, "max": np.maximum}
_WANTED = (RESULT, WATCHED, HOLDS)


def array_kernel(root: Node) -> Callable[[Mapping[str, Any]], Any] | None:
    """Return a kernel that takes NumPy floats and arrays of equal length.

    Return None if the plan is not supported. The kernel itself returns None or raises if the
    evaluator must take over.
    """
    steps, is_series = steps_of([root]), root.is_series
    sampled = [node.name for node in given_to([root]) if node.is_series]
    if not (steps and sampled and is_straight(root)):
        return None
    try:
        lowering = Lowering(steps, sampled)
    except NotImplementedError:
        return None
    operands, at_once = _function(lowering, list(lowering.formulas), _WANTED)
    stages = list(_Schedule(lowering, sampled).stages())

    def kernel(values: Mapping[str, Any]) -> Any:
        (length,) = {len(values[name]) for name in sampled}
        if length < lowering.fewest_samples:
            return None
        if length <= 2 * kernel_functions.BLOCK:
            result, watched, holds = at_once(*[values[name] for name in operands])
            result = result + 0.0  # a copy, since it may be one of the caller's arrays
        else:
            known = dict(values)
            for stage in stages:
                stage(known)
            result, watched, holds = (known[name] for name in _WANTED)
        if not (holds and math.isfinite(watched + (result.sum() if is_series else result))):
            return None
        return result if is_series else float(result) + 0.0

    return kernel


class _Schedule:
    """Orders a lowered plan into alternating passes over blocks and stages on whole arrays."""

    def __init__(self, lowering: Lowering, sampled: Sequence[str]) -> None:
        self._lowering, self._formulas = lowering, lowering.formulas
        self._is_series = lowering.is_series
        self._in_blocks = set(sampled)  # the series that can be calculated a block at a time
        self._from_pass: set[str] = set()  # the parts that a pass over the blocks produces
        self._passes_before: dict[str, int] = {}
        for name, formula in self._formulas.items():
            if self._is_series(formula) and self._is_elementwise(formula):
                (self._from_pass if name == RESULT else self._in_blocks).add(name)
            elif _join_of(formula) and all(map(self._is_elementwise, tree.children(formula))):
                self._from_pass.add(name)
            earlier = (self._passes_before.get(each, 0) for each in tree.symbols(formula))
            self._passes_before[name] = max(earlier, default=0) + (name in self._from_pass)

    def _is_elementwise(self, node: Expr) -> bool:
        series = {name for name, each in tree.symbols(node).items() if self._is_series(each)}
        calls = (part for part in tree.walk(node) if isinstance(part, Call))
        return series <= self._in_blocks and all(shape_of(call) == "each" for call in calls)

    def stages(self) -> Iterator[_Stage]:
        singles = [name for name, each in self._formulas.items() if not self._is_series(each)]
        whole = self._with_series_needed({*singles, RESULT} - self._from_pass)
        for passes in range(max(self._passes_before.values()) + 1):
            due = [name for name in self._formulas if self._passes_before[name] == passes]
            if names := [name for name in due if name in self._from_pass]:
                yield self._pass(names)
            if names := [name for name in due if name in whole]:
                yield self._on_whole_arrays(names)

    def _with_series_needed(self, names: Iterable[str]) -> list[str]:
        """Return these parts and the series that they need, in order of calculation."""
        found = set(names)
        for name, formula in reversed(self._formulas.items()):
            if name in found:
                found |= {n for n, each in tree.symbols(formula).items() if self._is_series(each)}
        return [name for name in self._formulas if name in found]

    def _on_whole_arrays(self, names: list[str]) -> _Stage:
        operands, function = _function(self._lowering, names, names)

        def stage(known: dict[str, Any]) -> None:
            known.update(zip(names, function(*[known[name] for name in operands]), strict=True))

        return stage

    def _pass(self, names: list[str]) -> _Stage:
        """Return a stage that calculates these parts in one pass over the blocks."""
        joins = {name: join for name in names if (join := _join_of(self._formulas[name]))}
        has_samples = len(joins) < len(names)
        outputs = [*joins, RESULT] if has_samples else [*joins]
        operands, function = _function(self._lowering, self._with_series_needed(names), outputs)
        singles = [name for name in operands if name not in self._in_blocks]

        def stage(known: dict[str, Any]) -> None:
            constants = [known[name] for name in singles]
            arrays = [known[name] for name in operands[len(singles) :]]
            if has_samples:
                known[RESULT] = np.empty(len(arrays[0]))
            so_far: Any = None
            for start in range(0, len(arrays[0]), kernel_functions.BLOCK):
                block = slice(start, start + kernel_functions.BLOCK)
                found = function(*constants, *[array[block] for array in arrays])
                so_far = [*map(operator.call, joins.values(), so_far, found)] if start else found
                if has_samples:
                    known[RESULT][block] = found[-1]
            known.update(zip(joins, so_far, strict=False))

        return stage


def _join_of(formula: Expr) -> Callable[[Any, Any], Any] | None:
    """Return the function that combines a reduction's values for two blocks, if it has one."""
    if isinstance(formula, Call) and shape_of(formula) == "single":
        return _JOINS.get(formula.function)
    return None


def _function(
    lowering: Lowering, names: Sequence[str], outputs: Sequence[str]
) -> tuple[list[str], Callable[..., Any]]:
    """Generate a function that calculates the parts in `names` and returns `outputs`.

    Return its operands, with the single numbers first, and the function.
    """
    formulas, is_series = lowering.formulas, lowering.is_series
    taken = tree.symbols(*(formulas[name] for name in names)).keys() - {*names}
    operands = sorted(taken, key=lambda name: (is_series(Symbol(name)), name))
    variables = {name: f"x{index}" for index, name in enumerate([*operands, *names])}
    values = (python.to_python(formulas[name], variables, is_series=is_series) for name in names)
    body = [*map(python.assign, [variables[name] for name in names], values)]
    body.append(ast.Return(ast.Tuple([python.load(variables[n]) for n in outputs], ast.Load())))
    syntax = python.definition("kernel", [variables[name] for name in operands], body)
    return operands, python.make_function(syntax, kernel_functions.NAMESPACE)
