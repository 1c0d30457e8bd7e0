"""The operation that each node of a formula applies to the values of its children."""

import operator
from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import Any

import numpy as np

from regcalc.expr import curves, functions, sequences, tree
from regcalc.expr.signatures import SIGNATURES
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Number, Symbol, Unary

NAMESPACE: dict[str, Any] = {**vars(functions), **vars(curves), **vars(sequences)}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "and": np.logical_and,
    "or": np.logical_or,
}
_LOGICAL = ("and", "or", "not")


def _implementation(dotted: str) -> Any:
    head, *attributes = dotted.split(".")
    return reduce(getattr, attributes, NAMESPACE[head])


_FUNCTIONS = {name: _implementation(each.implementation) for name, each in SIGNATURES.items()}


def operation_of(node: Expr) -> Callable[..., Any]:
    """Return the function that calculates a node from the values of its children.

    Symbols and calls of `search` are not supported, because they need the operands too.
    """
    match node:
        case Binary(sign):
            return _OPERATORS[sign]
        case Number():
            return partial(np.float64, node.value)
        case Call(function):
            implementation: Callable[..., Any] = _FUNCTIONS[function]
            return implementation
        case Group():
            return lambda inner: inner
        case Compare(signs):
            return partial(_compared, signs)
        case Unary(sign):
            return operator.neg if sign == "-" else np.logical_not
        case Column():
            return functions.table_column
    raise AssertionError(node)


def _compared(signs: tuple[str, ...], first: Any, *others: Any) -> Any:
    links = zip(signs, others, strict=True)
    return functions.comparison(first, *(each for link in links for each in link))


def unchecked_value(node: Expr, operands: Mapping[str, Any]) -> Any:
    """Evaluate a formula without checks. `evaluation.evaluate` explains any failure."""
    value = _value_or_truth(node, operands)
    return functions.as_number(value) if np.result_type(value).kind == "b" else value


def _value_or_truth(node: Expr, operands: Mapping[str, Any]) -> Any:
    if isinstance(node, Symbol):
        return operands[node.name]
    if isinstance(node, tree.Column) and node.numbers:
        return np.array(node.numbers)
    parts = tree.children(node)
    if isinstance(node, Call) and node.function == "search":
        symbol, condition = parts
        assert isinstance(symbol, Symbol)
        return sequences.search(
            operands[symbol.name],
            lambda candidate: _value_or_truth(condition, {**operands, symbol.name: candidate}),
        )
    takes_truths = isinstance(node, Binary | Unary) and node.operator in _LOGICAL
    value_of = _value_or_truth if takes_truths or isinstance(node, Group) else unchecked_value
    return operation_of(node)(*[value_of(part, operands) for part in parts])
