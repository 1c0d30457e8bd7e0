"""A plan over long series, worked through in blocks that stay in the processor's cache.

Factors that are the same for every sample are taken out of the blocks, so a result may differ from
the evaluator's in its last bit.
"""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from operator import add
from typing import Any

import numpy as np

from regcalc.calc.kernels import Assignments, flattened
from regcalc.calc.plan import Node, given_to, steps_of
from regcalc.expr import python, tree
from regcalc.expr.tree import Binary, Call, Compare, Expr, Number, Symbol

BLOCK = 10_000  # the most that BLAS takes without waking threads
_Factors = list[tuple[str, Expr]]


class _Stages:
    """Sorts a plan into what is done once, for each block of samples, and after the sums."""

    def __init__(self, series: Sequence[str]) -> None:
        self.series, self.summed = set(series), set[str]()
        self.before: Assignments = []
        self.each_block: dict[Expr, str] = {}
        self.sums: dict[str, list[Expr]] = {}
        self.after: Assignments = []
        self.meanings: dict[str, Expr] = {}  # of each series, as a factor times a block's array
        self._is_series = tree.once_per_node(self._holds_a_series)

    def _holds_a_series(self, node: Expr) -> bool:
        """Once the sums are taken out, every operation goes sample by sample."""
        if isinstance(node, Symbol):
            return node.name in self.series
        return any(map(self._is_series, tree.children(node)))

    def add(self, name: str, formula: Expr) -> None:
        formula = self._without_sums(formula)
        follows_a_sum = not self.summed.isdisjoint(tree.symbols(formula))
        if not self._is_series(formula):
            (self.after if follows_a_sum else self.before).append((name, formula))
            self.summed |= {name} if follows_a_sum else set()
        elif follows_a_sum:
            raise NotImplementedError
        else:
            single, sampled = self._factors(formula)
            scale = [("*", self._once(_product(single)))] if single else []
            self.meanings[name] = _product([*scale, ("*", self._shared(_product(sampled)))])
            self.series.add(name)

    def _without_sums(self, node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.function == "sum"):
            return tree.with_children(node, [self._without_sums(c) for c in tree.children(node)])
        summand = node.arguments[0]
        nested = any(isinstance(p, Call) and p.function == "sum" for p in tree.walk(summand))
        if nested or not self._is_series(summand) or self.summed & {*tree.symbols(summand)}:
            raise NotImplementedError
        single, sampled = self._factors(summand)
        name = f"sum {len(self.sums)}"
        # The last multiplication and the sum are one dot product.
        is_dot = len(sampled) > 1 and sampled[-1][0] == "*"
        self.sums[name] = (
            [_product(sampled[:-1]), sampled[-1][1]] if is_dot else [_product(sampled)]
        )
        self.summed.add(name)
        return _product([("*", Symbol(name)), *single])

    def _factors(self, node: Expr) -> tuple[_Factors, _Factors]:
        """Those that are single numbers, and those that are arrays of a block."""
        single: _Factors = []
        sampled: _Factors = []
        for operator, factor in tree.chain(tree.ungrouped(node), "*", "/"):
            factor = tree.ungrouped(factor)
            if not self._is_series(factor):
                single.append((operator, factor))
            elif not (isinstance(factor, Symbol) and factor.name in self.meanings):
                parts = [self.in_block(child) for child in tree.children(factor)]
                sampled.append((operator, tree.with_children(factor, parts)))
            else:
                *scale, (_, array) = tree.chain(self.meanings[factor.name], "*")
                single += [(operator, each) for _, each in scale]
                sampled.append((operator, array))
        return single, sampled

    def in_block(self, node: Expr) -> Expr:
        if not self._is_series(node):
            return self._once(node)
        single, sampled = self._factors(node)
        array = self._shared(_product(sampled)) if len(sampled) > 1 else _product(sampled)
        return Binary("*", self._once(_product(single)), array) if single else array

    def _once(self, node: Expr) -> Expr:
        if isinstance(node, Symbol | Number):
            return node
        self.before.append((f"part {len(self.before)}", node))
        return Symbol(self.before[-1][0])

    def _shared(self, node: Expr) -> Expr:
        if isinstance(node, Symbol):
            return node
        return Symbol(self.each_block.setdefault(node, f"array {len(self.each_block)}"))


def _product(factors: _Factors) -> Expr:
    (operator, first), *rest = factors
    start = first if operator == "*" else Binary("/", Number("1"), first)
    return reduce(lambda left, factor: Binary(factor[0], left, factor[1]), rest, start)


def _may_hide_infinity(assignments: Assignments) -> set[str]:
    """The operands of divisors, powers and exponentials, where 1/inf would pass for a number."""
    found: set[str] = set()
    for name, formula in reversed(assignments):
        waiting = [formula]
        while waiting:
            match node := waiting.pop():
                case Binary("/", dividend, divisor):
                    found |= tree.symbols(divisor).keys()
                    waiting.append(dividend)
                case Binary("^") | Call("exp"):
                    found |= tree.symbols(node).keys()
                case _:
                    waiting += tree.children(node)
        if name in found:
            found |= tree.symbols(formula).keys()
    return found


def _fallback_bounds(root: Node, stages: _Stages) -> list[Expr] | None:
    """In turn a value and the number that it must exceed, for no sample to fall back.

    None if a fallback has another form than `value <= number`.
    """
    bounds = []
    for step in steps_of([root]):
        match step.falls_back and step.definition.fallback:
            case (Compare(("<=",), (value, Number() as number)), _):
                bounds += [stages.in_block(value), number]
            case (_, _):
                return None
    return bounds


def array_kernel(root: Node) -> Callable[[Mapping[str, Any]], Any] | None:
    """A function of NumPy floats and equally long arrays, which gives up as a kernel does."""
    assignments = flattened(root, [*python.SCALAR_FUNCTIONS, "sum"]) or []
    given = given_to([root])
    sampled = [node.name for node in given if node.is_series]
    stages = _Stages(sampled)
    try:
        for assignment in assignments:
            stages.add(*assignment)
    except NotImplementedError:
        return None
    if not (assignments and sampled) or (root.is_series and stages.sums):
        return None
    hiding = _may_hide_infinity(assignments)
    watched: list[Expr] = [Symbol(name) for name in sampled if name in hiding]
    totals = [*stages.sums.values(), *([each, each] for each in watched)]
    bounds = _fallback_bounds(root, stages)
    if bounds is None:
        return None
    outputs = [*totals, *bounds, *([stages.in_block(Symbol(root.name))] if root.is_series else [])]
    single = [node.name for node in given if not node.is_series]
    settled = single + [name for name, _ in stages.before]
    before = _function(single, stages.before, [*map(Symbol, settled)])
    block = _function(settled + sampled, [(n, f) for f, n in stages.each_block.items()], outputs)
    sums = [*stages.sums, *(f"watched {index}" for index in range(len(watched)))]
    after = _function(settled + sums, stages.after, [] if root.is_series else [Symbol(root.name)])

    def kernel(values: Mapping[str, Any]) -> Any:
        arrays = [values[name] for name in sampled]
        (length,) = set(map(len, arrays))
        constants = before(*[values[name] for name in single])
        series = np.empty(length) if root.is_series else None
        so_far = [0.0] * len(sums)
        for start in range(0, length, BLOCK):
            parts = block(*constants, *[array[start : start + BLOCK] for array in arrays])
            for at in range(len(sums), len(sums) + len(bounds), 2):
                if not parts[at].min() > parts[at + 1] + 1e-9 * abs(parts[at + 1]):
                    return None
            so_far = list(map(add, so_far, parts))
            if series is not None:
                series[start : start + BLOCK] = parts[-1]
        if series is not None:
            return series if length and math.isfinite(series.sum() + sum(so_far)) else None
        (result,) = after(*constants, *so_far)
        return float(result) if length and math.isfinite(result + sum(so_far)) else None

    return kernel


def _function(
    parameters: Sequence[str], assignments: Assignments, outputs: Sequence[Expr | Sequence[Expr]]
) -> Callable[..., Any]:
    """An output of one or two arrays stands for their sum or their dot product."""
    known = [*parameters, *(name for name, _ in assignments)]
    names = {name: f"x{index}" for index, name in enumerate(known)}

    def returned(output: Expr | Sequence[Expr]) -> ast.expr:
        if not isinstance(output, Sequence):
            return python.to_python(output, names)
        first, *second = (python.to_python(part, names) for part in output)
        return ast.Call(ast.Attribute(first, "dot" if second else "sum", ast.Load()), second, [])

    body = [python.assign(names[name], python.to_python(f, names)) for name, f in assignments]
    body.append(ast.Return(ast.Tuple([*map(returned, outputs)], ast.Load())))
    syntax = python.definition("kernel", [names[name] for name in parameters], body)
    return python.make_function(syntax, python.NAMESPACE)
