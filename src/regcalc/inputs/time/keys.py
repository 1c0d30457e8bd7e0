"""Brings tables that share a key column into the same row order."""

import contextlib
from collections.abc import Iterable
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from regcalc.errors import InputError
from regcalc.inputs.input_values import InputValue, Reading, Values
from regcalc.inputs.time.axes import KeyAxis
from regcalc.rulebook.model.symbols import SymbolTable


def key_axes(values: Values) -> list[KeyAxis]:
    """Return the distinct key axes of the values, in order of first appearance."""
    axes = (each.axis for each in values.values() if isinstance(each, InputValue))
    return list(dict.fromkeys(axis for axis in axes if isinstance(axis, KeyAxis)))


def with_written_key(values: Values, symbols: SymbolTable) -> Values:
    """If a typed list holds a key, put it and all typed lists of its length on a key axis."""
    lists = [d for d in values.values() if isinstance(d, InputValue) and d.is_series and not d.axis]
    key = next((each for each in lists if symbols[each.name].spec.axis == "key"), None)
    if key is None:
        return values
    axis = KeyAxis(key.origin, key.name, lambda: key.reading.value)
    alike = (each for each in lists if each.reading.value.size == key.reading.value.size)
    return {**values, **{each.name: replace(each, axis=axis) for each in alike}}


def joined(values: Values, leaders: Iterable[KeyAxis] = ()) -> Values:
    """Reorder each table's rows to match the first table that has the same keys.

    The `leaders` count as coming first. A table whose keys match no other keeps its own axis, so a
    formula cannot pair it with the others.
    """
    result, earlier = dict(values), list(leaders)
    for axis in key_axes(values):
        orders = ((leader, _order(axis, leader)) for leader in earlier if leader != axis)
        leader, order = next((pair for pair in orders if pair[1] is not None), (axis, None))
        if order is None:
            earlier.append(axis)
            continue
        for name, input_value in values.items():
            if isinstance(input_value, InputValue) and input_value.axis == axis:
                result[name] = replace(
                    input_value, read=partial(_reordered, input_value, order), axis=leader
                )
    return result


def _order(axis: KeyAxis, leader: KeyAxis) -> NDArray[np.intp] | None:
    """Return the index in `axis` of each of the leader's keys, or None if the keys differ."""
    with contextlib.suppress(InputError):  # a faulty key is reported if it is ever used
        own, wanted = np.atleast_1d(axis.read_keys()), np.atleast_1d(leader.read_keys())
        if axis.key == leader.key and np.array_equal(own, wanted):
            return np.arange(own.size)
        is_unique = np.unique(own).size == own.size
        if axis.key == leader.key and is_unique and np.array_equal(np.sort(own), np.sort(wanted)):
            return np.argsort(own)[np.argsort(np.argsort(wanted))]
    return None


def _reordered(input_value: InputValue, order: NDArray[np.intp]) -> Reading:
    values = np.atleast_1d(input_value.reading.value)
    if values.size != order.size:
        raise InputError(
            f"{input_value.origin}: the column has {values.size} values, but the table has "
            f"{order.size} keys. Give a value in every row."
        )
    return replace(input_value.reading, value=values[order])
