"""Generates Python statements for a plan of plain arithmetic, for speed.

Such a kernel either gives the evaluator's result or gives up, by raising or with a value that is
not finite. The caller then asks the evaluator, which finds the result or explains the fault.
"""

import ast
from collections.abc import Mapping
from functools import reduce

from regcalc.engine.plan import Node, in_order, steps_of
from regcalc.expr import python, tree
from regcalc.expr.tree import Binary, Call, Column, Expr, Symbol

Assignments = list[tuple[str, Expr]]


def is_straight(root: Node) -> bool:
    """Return whether a plan has no loop, and each name means one thing throughout."""
    nodes = in_order([root])
    operands = (each for step in steps_of([root]) for each in step.operands.items())
    return (
        len({node.name for node in nodes}) == len(nodes)
        and not any(node.waits_for for node in nodes)
        and all(name == operand.name for name, operand in operands)
    )


def _flattened(root: Node) -> Assignments | None:
    """Return each step's name and formula, with the result last.

    Return None if any step is more than arithmetic.
    """
    assignments = []
    for node in steps_of([root]):
        if node.guards or node.constants:
            return None
        for part in tree.walk(node.definition.formula):
            is_other_call = isinstance(part, Call) and part.function not in python.SCALAR_FUNCTIONS
            if is_other_call or isinstance(part, Column) or tree.is_condition(part):
                return None
        assignments.append((node.name, node.definition.formula))
    return assignments or None


def scalar_statements(root: Node, parameters: Mapping[str, str]) -> list[ast.stmt] | None:
    """Return statements on Python floats that set `_result` and `_watched`, or None.

    The result is valid only if `_watched` is finite.
    """
    assignments = _flattened(root) if is_straight(root) else None
    if assignments is None:
        return None
    assignments, hidden = _with_hidden_parts_named(assignments)
    names = {name: f"_{index}" for index, (name, _) in enumerate(assignments)} | dict(parameters)
    names[root.name] = "_result"
    watched = (
        python.load(names[name]) for name in dict.fromkeys([root.name, *parameters, *hidden])
    )
    total = reduce(lambda left, right: ast.BinOp(left, ast.Add(), right), watched)
    return [
        *(
            python.assign(names[name], python.to_python(formula, names, scalar=True))
            for name, formula in assignments
        ),
        python.assign("_watched", total),
    ]


def _with_hidden_parts_named(assignments: Assignments) -> tuple[Assignments, list[str]]:
    """Name the operands of powers and `exp`, and all divisors, so that they can be watched.

    Python floats overflow silently, and these operations can hide that: 1/inf is 0. Return the new
    assignments and the names to watch.
    """
    named: Assignments = []
    hidden: list[str] = []

    def watch(part: Expr) -> Expr:
        part = tree.ungrouped(part)
        if not tree.symbols(part):
            return part
        if not isinstance(part, Symbol):
            named.append((f"part {len(named)}", part))
            part = Symbol(named[-1][0])
        hidden.append(part.name)
        return part

    def expose(node: Expr) -> Expr:
        match node:
            case Binary("/", left, right):
                return Binary("/", left, watch(right))
            case Binary("^") | Call("exp"):
                return tree.with_children(node, [*map(watch, tree.children(node))])
        return node

    for name, formula in assignments:
        exposed = tree.rewrite(formula, expose)
        named.append((name, exposed))
    return named, hidden
