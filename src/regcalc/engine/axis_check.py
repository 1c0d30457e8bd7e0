"""Follows the axis of each series through a formula, so that unrelated rows are never paired."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from regcalc.errors import InputError
from regcalc.expr import tree
from regcalc.expr.signatures import SHAPED_BY, SIGNATURES, shape_of
from regcalc.expr.tree import Call, Expr, Symbol
from regcalc.inputs.time.axes import Axis, KeyAxis, TimeAxis


@dataclass(frozen=True)
class SeriesAxis:
    """The given series whose rows a value follows. A series typed as a list has no axis."""

    name: str
    axis: Axis | None


def along(node: Expr, operands: Mapping[str, SeriesAxis | None]) -> SeriesAxis | None:
    """Return the axis of a formula's result.

    Return None for a single number, and for a series that comes from the rules and not from an
    input.
    """
    if isinstance(node, Symbol):
        return operands.get(node.name)
    parts = [along(child, operands) for child in tree.children(node)]
    if not isinstance(node, Call) or shape_of(node) == "each":
        return _paired(parts)
    signature = SIGNATURES[node.function]
    groups = [_paired([parts[index] for index in group]) for group in signature.paired]
    return groups[SHAPED_BY[signature.shape]] if signature.shape in SHAPED_BY else None


def _paired(parts: Sequence[SeriesAxis | None]) -> SeriesAxis | None:
    """Return the common axis of series that are combined row by row, or raise an error."""
    series = sorted(filter(None, parts), key=lambda each: each.axis is None)
    for other in series[1:]:
        if fault := _mismatch(series[0], other):
            raise InputError(fault)
    return series[0] if series else None


def _mismatch(first: SeriesAxis, other: SeriesAxis) -> str | None:
    """Return the reason why two series cannot be paired row by row, or None if they can."""
    axes = first.axis, other.axis
    if first.axis == other.axis:
        return None
    keyed = [axis for axis in axes if isinstance(axis, KeyAxis)]
    if other.axis is None:
        if not (keyed and keyed[0].is_shuffled):
            return None
        return (
            f"{other.name} is a plain list, and {first.axis} is out of order, so their rows "
            f"cannot be paired. Write a list `{keyed[0].key}` beside it, or make it a column."
        )
    remedy = "Put both in one table."
    if len(keyed) == 2:
        remedy = f"Each table must hold the same values of `{keyed[0].key}`, once each."
    elif keyed:
        remedy = f"Put both in one table, or give each table a column `{keyed[0].key}`."
    elif any(isinstance(axis, TimeAxis) for axis in axes):
        remedy = "Put both in one table, or make both channels of one run, each with a time."
    return (
        f"{first.name} runs along {first.axis} and {other.name} along {other.axis}, "
        f"so their rows cannot be paired. {remedy}"
    )
