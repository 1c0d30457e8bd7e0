"""Plans of plain arithmetic as generated Python, for speed.

A kernel gives the evaluator's result or gives up, by raising or by a value that is not finite.
The caller then asks the evaluator, which finds the result or names the fault.
"""

import ast
from collections.abc import Mapping, Sequence

from regcalc.calc.plan import Given, Node, Step, in_order
from regcalc.expr import python, tree
from regcalc.expr.tree import Call, Column, Expr

Assignments = list[tuple[str, Expr]]


def flattened(root: Node, functions: Sequence[str]) -> Assignments | None:
    """Each step as a name and a formula, the result last; None if one is more than arithmetic."""
    assignments = []
    for node in in_order([root]):
        if isinstance(node, Given):
            continue
        if not isinstance(node, Step) or node.guards or node.constants or node.feedback:
            return None
        if any(name != operand.name for name, operand in node.operands.items()):
            return None
        for part in tree.walk(node.definition.formula):
            is_other_call = isinstance(part, Call) and part.function not in functions
            if is_other_call or isinstance(part, Column) or tree.is_condition(part):
                return None
        assignments.append((node.name, node.definition.formula))
    return assignments or None


def scalar_statements(root: Node, parameters: Mapping[str, str]) -> list[ast.stmt] | None:
    """Statements that leave the result in `_result`, from Python floats."""
    assignments = flattened(root, list(python.SCALAR_FUNCTIONS))
    if assignments is None:
        return None
    names = {name: f"_{index}" for index, (name, _) in enumerate(assignments)} | dict(parameters)
    names[root.name] = "_result"
    return [
        python.assign(names[name], python.to_python(formula, names, scalar=True))
        for name, formula in assignments
    ]
