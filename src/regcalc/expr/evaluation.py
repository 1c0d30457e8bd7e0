"""Evaluates one formula, and finds the operation at fault if the result is not finite."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from regcalc.expr import tree
from regcalc.expr.functions import ArgumentError
from regcalc.expr.operations import operation_of, unchecked_value
from regcalc.expr.plain import plain
from regcalc.expr.sequences import search
from regcalc.expr.signatures import selects, shape_of
from regcalc.expr.tree import Binary, Call, Expr, Symbol
from regcalc.util.wording import figure, listing

Value = np.float64 | NDArray[np.float64]


class NoValueError(Exception):
    """A formula has no finite value. `sample` is the index of the first faulty sample."""

    def __init__(self, reason: str, sample: int | None = None, samples: int = 0) -> None:
        super().__init__(reason)
        self.reason, self.sample, self.samples = reason, sample, samples


def evaluate(node: Expr, operands: Mapping[str, Value], *, may_be_empty: bool = False) -> Value:
    """Return a formula's value, or raise `NoValueError` with the reason why it has none.

    An empty series can always be counted or summed. As the result, it is allowed only with
    `may_be_empty`.
    """
    # NumPy would broadcast a one-sample series to any length, so those take the checked path.
    if all(value.shape != (1,) for value in operands.values()) and not selects(node):
        try:
            with np.errstate(all="raise", under="ignore"):
                result = _as_value(unchecked_value(node, operands))
            if result.size and np.isfinite(result).all():
                return result
        except (ArithmeticError, ValueError, TypeError, IndexError):
            pass
    with np.errstate(all="ignore"):
        result = _evaluate_checked(node, operands, np.True_)
    if not (result.size or may_be_empty):
        raise NoValueError(f"{plain(node)} has no value: no sample meets the condition")
    return result


def _as_value(result: Any) -> Value:
    value: Value = np.asarray(result, dtype=np.float64)[()]
    return value


def _evaluate_checked(node: Expr, operands: Mapping[str, Value], in_use: Any) -> Value:
    """Evaluate one operation at a time, checking each result.

    `in_use` marks the samples that an enclosing `if` will keep. Faults in the others are ignored.
    """
    parts = tree.children(node)
    if isinstance(node, Symbol):
        return operands[node.name]
    if isinstance(node, Call) and node.function == "search":
        return _search(node, operands, in_use)
    sample_by_sample = not isinstance(node, Call) or shape_of(node) == "each"
    if isinstance(node, Call) and node.function == "if":
        holds = _evaluate_checked(parts[0], operands, in_use)
        kept = in_use if np.shape(in_use) in ((), holds.shape) else np.any(in_use)
        values = [
            holds,
            _evaluate_checked(parts[1], operands, kept & (holds != 0)),
            _evaluate_checked(parts[2], operands, kept & (holds == 0)),
        ]
    else:
        inner = in_use if sample_by_sample else np.any(in_use)
        values = [_evaluate_checked(part, operands, inner) for part in parts]
    if sample_by_sample:
        _check_lengths(parts, values)
    try:
        result = _as_value(operation_of(node)(*values))
    except (ArithmeticError, ValueError, TypeError, IndexError) as error:
        if not np.any(in_use):
            return np.float64(np.nan)
        reason = error if isinstance(error, ArgumentError) else "its arguments do not suit it"
        raise NoValueError(f"{plain(node)} has no value: {reason}") from None
    faulty = ~np.isfinite(result) & (in_use if np.shape(in_use) == result.shape else np.any(in_use))
    if faulty.any():
        sample = int(np.argmax(faulty)) if result.ndim else None
        at_fault = [float(value.flat[(sample or 0) % value.size]) for value in values if value.size]
        raise NoValueError(_reason(node, at_fault), sample, result.size)
    return result


def _search(call: Call, operands: Mapping[str, Value], in_use: Any) -> Value:
    symbol, condition = call.arguments
    assert isinstance(symbol, Symbol)

    def holds(candidate: Value) -> Value:
        return _evaluate_checked(condition, {**operands, symbol.name: candidate}, np.any(in_use))

    try:
        return _as_value(search(operands[symbol.name], holds))
    except ArgumentError as error:
        raise NoValueError(f"{plain(call)} has no value: {error}") from None


def lengths_differ(*values: Value) -> bool:
    return len({value.size for value in values if value.ndim}) > 1


def _check_lengths(parts: tuple[Expr, ...], values: list[Value]) -> None:
    if lengths_differ(*values):
        lengths = {plain(p): v.size for p, v in zip(parts, values, strict=True) if v.ndim}
        sizes = listing(f"{name} has {length:,}" for name, length in lengths.items())
        raise NoValueError(f"its series differ in their number of samples: {sizes}")


def _reason(node: Expr, values: list[float]) -> str:
    """Explain why an operation on these values has no finite result."""

    def stated(index: int) -> str:
        return f"{plain(tree.ungrouped(tree.children(node)[index]))} is {figure(values[index])}"

    match node:
        case Binary("/") if values[1] == 0:
            return f"division by zero: {stated(1)}"
        case Binary("^") if values[0] == 0:
            return f"division by zero: {stated(0)}"
        case Binary("^") | Call("sqrt") if values[0] < 0:
            return f"the root of a negative number: {stated(0)}"
        case Call("ln" | "log10"):
            return f"the logarithm of a number that is not positive: {stated(0)}"
    return f"{plain(node)} is too large for a floating-point number"
