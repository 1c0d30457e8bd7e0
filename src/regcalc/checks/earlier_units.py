"""A formula copied from a printed text has no units on its numbers. Its earlier wording has."""

import itertools
from collections.abc import Iterator
from dataclasses import replace

from regcalc.checks.lineage import earlier_versions
from regcalc.expr import tree
from regcalc.expr.tree import Expr, Number
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion

_MOST_READINGS = 256
_Units = dict[float, list[str | None]]  # by a number, its unit at each place where it stands


def with_earlier_units(version: ConsolidatedVersion, definition: Definition) -> Iterator[Expr]:
    """Each way to give the bare numbers the units that they had, the likeliest first."""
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
    """The latest first. The members of a template share one wording, as a table's cells do not."""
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
    def dressed(node: Expr) -> Expr:
        if isinstance(node, Number) and not node.unit:
            return replace(node, unit=next(chosen))
        return node

    return tree.rewrite(formula, dressed)
