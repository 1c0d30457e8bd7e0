"""Translates a formula to a Python syntax tree, for compiled and exported functions.

The tree is built node by node, so no text from a file is ever parsed as Python.
"""

import ast
import itertools
import math
import types
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

from regcalc.expr import operations, tree
from regcalc.expr.signatures import SIGNATURES
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Number, Symbol, Unary

_ARITHMETIC = {"+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "^": ast.Pow}
# For single floats `math` is several times quicker than NumPy, and raises where NumPy warns.
SCALAR_FUNCTIONS = {"sqrt": "sqrt", "exp": "exp", "ln": "log", "log10": "log10", "abs": "fabs"}
NAMESPACE: dict[str, Any] = {**operations.NAMESPACE, "math": math}


def load(dotted: str) -> ast.expr:
    head, *attributes = dotted.split(".")
    start: ast.expr = ast.Name(head, ast.Load())
    return reduce(lambda owner, name: ast.Attribute(owner, name, ast.Load()), attributes, start)


def call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(load(function), list(arguments), [])


def assign(name: str, value: ast.expr) -> ast.stmt:
    return ast.Assign([ast.Name(name, ast.Store())], value, lineno=1)


def to_python(
    node: Expr,
    names: Mapping[str, str],
    *,
    scalar: bool = False,
    is_series: Callable[[Expr], bool] = lambda _: True,
) -> ast.expr:
    """Return a formula as a Python expression.

    `names` maps each operand to its Python variable. `scalar` uses `math` instead of NumPy. Parts
    for which `is_series` is false use Python's own `if`, `and` and `or`.
    """

    def number(part: Expr) -> ast.expr:
        return call("as_number", build(part)) if tree.is_condition(part) else build(part)

    def build(part: Expr) -> ast.expr:
        match part:
            case Number():
                return ast.Constant(part.value)
            case Symbol(name):
                return load(names[name])
            case Group(inner):
                return build(inner)
            case Unary("-", operand):
                return ast.UnaryOp(ast.USub(), number(operand))
            case Unary(_, operand):
                return call("np.logical_not", build(operand))
            case Binary("and" | "or" as operator, left, right) if not is_series(part):
                joined = ast.And() if operator == "and" else ast.Or()
                return call("bool", ast.BoolOp(joined, [build(left), build(right)]))
            case Call("if", (condition, then, otherwise)) if not is_series(part):
                return ast.IfExp(build(condition), number(then), number(otherwise))
            case Binary("and" | "or" as operator, left, right):
                return call(f"np.logical_{operator}", build(left), build(right))
            case Binary("^", left, right) if _may_turn_complex(left, right, scalar):
                return call("math.pow" if scalar else "np.power", number(left), number(right))
            case Binary(operator, left, right):
                return ast.BinOp(number(left), _ARITHMETIC[operator](), number(right))
            case Compare(operators, (first, *others)):
                links = zip(map(ast.Constant, operators), map(number, others), strict=True)
                return call("comparison", number(first), *itertools.chain(*links))
            case Call("search", (Symbol(name) as candidates, condition)):
                one = ast.arguments([], [ast.arg(names[name])], None, [], [], None, [])
                return call("search", build(candidates), ast.Lambda(one, build(condition)))
            case Call(function, arguments) if scalar:
                return call(f"math.{SCALAR_FUNCTIONS[function]}", *map(number, arguments))
            case Call(function, arguments):
                return call(SIGNATURES[function].implementation, *map(number, arguments))
            case Column(cells):
                return call("table_column", *map(number, cells))
        raise AssertionError(part)

    return number(node)


def _may_turn_complex(base: Expr, exponent: Expr, scalar: bool) -> bool:
    """Return whether `**` could give a complex number, as (-8) ** 0.5 does on Python floats."""
    power = tree.literal_value(exponent)
    may_be_a_float = scalar or not isinstance(tree.ungrouped(base), Symbol)
    return may_be_a_float and not (power is not None and power.is_integer())


def definition(name: str, parameters: Sequence[str], body: list[ast.stmt]) -> ast.FunctionDef:
    template = ast.parse("def template(): pass").body[0]
    assert isinstance(template, ast.FunctionDef)
    template.name, template.body = name, body
    template.args.args = [ast.arg(parameter) for parameter in parameters]
    return template


def make_function(syntax: ast.FunctionDef, namespace: dict[str, Any]) -> types.FunctionType:
    """Compile a function definition, with `namespace` as its globals."""
    module = compile(ast.fix_missing_locations(ast.Module([syntax], [])), "<regcalc>", "exec")
    code = next(each for each in module.co_consts if isinstance(each, types.CodeType))
    return types.FunctionType(code, namespace)
