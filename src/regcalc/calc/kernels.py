"""Plans of plain arithmetic as generated Python, for speed.

A kernel gives the evaluator's result or gives up, by raising or by a value that is not finite.
The caller then asks the evaluator, which finds the result or names the fault.
"""

import ast
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from regcalc.calc.plan import Given, Node, Step, in_order
from regcalc.expr import python, tree
from regcalc.expr.signatures import is_series
from regcalc.expr.tree import Binary, Call, Column, Expr, Number, Symbol

BLOCK = 8192  # samples at a time, so that every intermediate array stays in the processor's cache
_Assignments = list[tuple[str, Expr]]


def _flattened(root: Node, functions: Sequence[str]) -> _Assignments | None:
    """Each step as a name and a formula, the result last; None if one is more than arithmetic."""
    assignments = []
    for node in in_order([root]):
        if isinstance(node, Given):
            continue
        if not isinstance(node, Step) or node.guards or node.constants or node.feedback:
            return None
        if any(name != operand.name for name, operand in node.operands.items()):
            return None
        for part in tree.walk(node.rule.formula):
            is_other_call = isinstance(part, Call) and part.function not in functions
            if is_other_call or isinstance(part, Column) or tree.is_condition(part):
                return None
        assignments.append((node.name, node.rule.formula))
    return assignments or None


def scalar_statements(root: Node, parameters: Mapping[str, str]) -> list[ast.stmt] | None:
    """Statements that leave the result in `_result`, from Python floats."""
    assignments = _flattened(root, list(python.SCALAR_FUNCTIONS))
    if assignments is None:
        return None
    names = {name: f"_{index}" for index, (name, _) in enumerate(assignments)} | dict(parameters)
    names[root.name] = "_result"
    return [
        python.assign(names[name], python.to_python(formula, names, scalar=True))
        for name, formula in assignments
    ]


class _Stages:
    """Sorts a plan into what is done once, for each block of samples, and after the sums."""

    def __init__(self, series: set[str]) -> None:
        self.series, self.summed = set(series), set[str]()
        self.before: _Assignments = []
        self.each_block: _Assignments = []
        self.sums: list[tuple[str, list[Expr]]] = []
        self.after: _Assignments = []

    def add(self, name: str, formula: Expr) -> bool:
        formula = self._without_sums(formula)
        follows_a_sum = bool(self.summed & tree.symbols(formula).keys())
        if is_series(formula, self.series):
            self.each_block.append((name, self._hoisted(formula)))
            self.series.add(name)
            return not follows_a_sum
        (self.after if follows_a_sum else self.before).append((name, formula))
        self.summed |= {name} if follows_a_sum else set()
        return True

    def _without_sums(self, node: Expr) -> Expr:
        if not (isinstance(node, Call) and node.function == "sum"):
            return tree.with_children(node, [self._without_sums(c) for c in tree.children(node)])
        summand = node.arguments[0]
        nested = any(isinstance(p, Call) and p.function == "sum" for p in tree.walk(summand))
        if nested or not is_series(summand, self.series) or self.summed & {*tree.symbols(summand)}:
            raise NotImplementedError
        single, sampled = self._factors(summand)
        if sampled[0][0] == "/" or sampled[-1][0] == "/":
            parts = [_product(sampled)]
        else:  # the last multiplication and the sum are one dot product
            parts = [_product(sampled[:-1]), sampled[-1][1]] if sampled[1:] else [sampled[0][1]]
        name = f"sum {len(self.sums)}"
        self.sums.append((name, [self._hoisted(part) for part in parts]))
        self.summed.add(name)
        return tree.Group(_product([("*", Symbol(name)), *single]))

    def _factors(self, node: Expr) -> tuple[list[tuple[str, Expr]], list[tuple[str, Expr]]]:
        factors = tree.chain(tree.ungrouped(node), "*", "/")
        sampled = [each for each in factors if is_series(each[1], self.series)]
        return [each for each in factors if not is_series(each[1], self.series)], sampled

    def _hoisted(self, node: Expr) -> Expr:
        """With whatever is the same for every sample worked out beforehand."""
        node = tree.ungrouped(node)
        if isinstance(node, Symbol | Number):
            return node
        if not is_series(node, self.series):
            name = f"part {len(self.before)}"
            self.before.append((name, node))
            return Symbol(name)
        if isinstance(node, Binary) and node.operator in "*/":
            single, sampled = self._factors(node)
            if len(single) > 1:
                node = _product([("*", tree.Group(_product(single))), *sampled])
        return tree.with_children(node, [self._hoisted(child) for child in tree.children(node)])


def _product(factors: Sequence[tuple[str, Expr]]) -> Expr:
    (operator, first), *rest = factors
    start = first if operator == "*" else Binary("/", Number("1"), first)
    return reduce(lambda left, factor: Binary(factor[0], left, factor[1]), rest, start)


def array_kernel(root: Node) -> Callable[[Mapping[str, Any]], Any] | None:
    """A function of NumPy floats and equally long arrays, which works through them in blocks."""
    assignments = _flattened(root, [*python.SCALAR_FUNCTIONS, "sum"])
    given = [node for node in in_order([root]) if isinstance(node, Given)]
    sampled = [node.name for node in given if node.is_series]
    stages = _Stages(set(sampled))
    try:
        if not (assignments and sampled and all(stages.add(*each) for each in assignments)):
            return None
    except NotImplementedError:
        return None
    single = [node.name for node in given if not node.is_series]
    settled = single + [name for name, _ in stages.before]
    outputs = [Symbol(root.name)] if root.is_series else [p for _, ps in stages.sums for p in ps]
    before = _function(single, stages.before, list(map(Symbol, settled)))
    block = _function(settled + sampled, stages.each_block, outputs)
    totals = [name for name, _ in stages.sums]
    after = (
        None if root.is_series else _function(settled + totals, stages.after, [Symbol(root.name)])
    )
    widths = [len(parts) for _, parts in stages.sums]

    def kernel(values: Mapping[str, Any]) -> Any:
        arrays = [values[name] for name in sampled]
        (length,) = {len(array) for array in arrays}
        constants = before(*[values[name] for name in single])

        def blocks() -> Iterator[tuple[int, Any]]:
            for start in range(0, length, BLOCK):
                yield start, block(*constants, *[a[start : start + BLOCK] for a in arrays])

        if after is None:
            result = np.empty(length)
            for start, (part,) in blocks():
                result[start : start + BLOCK] = part
            return result if math.isfinite(result.sum()) else None
        sums = [np.float64(0)] * len(widths)
        for _, parts in blocks():
            rest = iter(parts)
            for index, width in enumerate(widths):
                sums[index] += next(rest).dot(next(rest)) if width == 2 else next(rest).sum()
        (total,) = after(*constants, *sums)
        return float(total) if length and math.isfinite(total + sum(sums)) else None

    return kernel


def _function(
    parameters: Sequence[str], assignments: _Assignments, outputs: Sequence[Expr]
) -> Callable[..., Any]:
    known = [*parameters, *(name for name, _ in assignments)]
    names = {name: f"x{index}" for index, name in enumerate(known)}
    body = [python.assign(names[name], python.to_python(f, names)) for name, f in assignments]
    results = [python.to_python(output, names) for output in outputs]
    body.append(ast.Return(ast.Tuple(results, ast.Load())))
    syntax = python.definition("kernel", [names[name] for name in parameters], body)
    return python.make_function(syntax, python.NAMESPACE)
