"""Restoring the units of a formula's numbers from an earlier wording of the rule.

A formula that is copied from a printed amendment has no units on its numbers.
"""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from regcalc.checks.lineage import earlier_versions
from regcalc.expr import tree
from regcalc.expr.tree import Expr, Number
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion

_MOST_READINGS = 256
_Units = dict[float, list[str | None]]  # each number's unit, at each of its occurrences


def with_earlier_units(version: ConsolidatedVersion, definition: Definition) -> Iterator[Expr]:
    """Yield the formula with each possible assignment of the earlier units, the likeliest first."""
    earlier: _Units = {}
    for formula in _earlier_formulas(version, definition):
        earlier = {value: own for value, own in _units_in(formula).items() if any(own)} | earlier
    bare = [number for number in _numbers(definition.expr) if not number.unit]
    candidates = []
    for index, number in enumerate(bare):
        had = earlier.get(number.value, [None])
        turn = sum(each.value == number.value for each in bare[:index])
        candidates.append(dict.fromkeys([*had[turn:], *had]))
    for chosen in itertools.islice(itertools.product(*candidates), _MOST_READINGS):
        yield _with_units(definition.expr, iter(chosen))


def _earlier_formulas(version: ConsolidatedVersion, definition: Definition) -> Iterator[Expr]:
    """Yield the definition's earlier formulas, the latest first.

    Any member of a template will do, since they share one wording. A table needs the same cell.
    """
    for before in earlier_versions(version):
        for each in before.definitions_of.get(definition.rule.id, ()):
            is_its_cell = (each.row, each.defines) == (definition.row, definition.defines)
            if each.written != definition.written and (is_its_cell or each.rule.formula):
                yield each.expr
                break


def _numbers(formula: Expr) -> list[Number]:
    return [node for node in tree.walk(formula) if isinstance(node, Number)]


def _units_in(formula: Expr) -> _Units:
    found: _Units = {}
    for number in _numbers(formula):
        found.setdefault(number.value, []).append(number.unit)
    return found


def _with_units(formula: Expr, chosen: Iterator[str | None]) -> Expr:
    def with_unit(node: Expr) -> Expr:
        if isinstance(node, Number) and not node.unit:
            return replace(node, unit=next(chosen))
        return node

    return tree.rewrite(formula, with_unit)
