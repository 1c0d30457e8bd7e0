"""The check that a formula's units agree, in dimension and in scale.

A bare 60, 3600 or power of ten may be a conversion or a plain number. So each operand has a set of
possible scales, and it is a fault if two that must agree have no scale in common.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, reduce

from regcalc import units
from regcalc.checks.earlier_units import with_earlier_units
from regcalc.checks.findings import Finding
from regcalc.expr import tree
from regcalc.expr.plain import plain
from regcalc.expr.signatures import SIGNATURES
from regcalc.expr.tree import Binary, Call, Compare, Expr, Is, Number, Symbol, Unary
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion

_MOST_SCALES = 500


@dataclass(frozen=True)
class _Measure:
    """The dimension of an expression, as powers of the base units, and its possible scales."""

    powers: tuple[float, ...]
    scales: frozenset[float]  # as logarithms, so that products are sums

    def __mul__(self, other: "_Measure") -> "_Measure":
        powers = tuple(round(a + b, 9) for a, b in zip(self.powers, other.powers, strict=True))
        scales = sorted({round(a + b, 12) for a in self.scales for b in other.scales}, key=abs)
        return _Measure(powers, frozenset(scales[:_MOST_SCALES]))

    def __pow__(self, power: float) -> "_Measure":
        powers = tuple(round(each * power, 9) for each in self.powers)
        return _Measure(powers, frozenset(round(each * power, 12) for each in self.scales))

    def __str__(self) -> str:
        dimensions = tuple(Fraction(each).limit_denominator(10_000) for each in self.powers)
        return str(units.Unit(dimensions=dimensions))


@cache
def _measure(unit: str) -> _Measure | None:
    if unit == units.ANY:
        return None
    parsed = units.parse(unit)
    return _Measure(tuple(map(float, parsed.dimensions)), frozenset([math.log10(parsed.scale)]))


_PURE = _Measure((0.0,) * len(units.Unit().dimensions), frozenset([0.0]))


class _MismatchError(Exception):
    def __init__(self, node: Expr, message: str) -> None:
        self.node, self.message = node, message


def _is_round(value: float, *leads: int) -> bool:
    """Return whether a value is one of `leads` times a power of ten."""
    return value > 0 and any(abs(math.remainder(math.log10(value / n), 1)) < 1e-12 for n in leads)


def _agreed(a: _Measure | None, b: _Measure | None, node: Expr, other: str) -> _Measure | None:
    """Return the measure that `node` (measure b) shares with `other` (measure a), or raise."""
    if a is None or b is None:
        return a or b
    if a.powers != b.powers:
        message = f"`{plain(node)}` has the dimension {b}, where {other} has {a}"
        raise _MismatchError(node, message)
    scales = frozenset(x for x in a.scales if any(abs(x - y) < 1e-8 for y in b.scales))
    if not scales:
        gap = min((y - x for x in a.scales for y in b.scales), key=abs)
        factor = f"{10**gap:.6g}" if abs(gap) < 300 else f"1e{gap:.0f}"
        message = f"`{plain(node)}` comes out in a unit {factor} times that of {other}"
        raise _MismatchError(node, f"{message}: a conversion is missing or wrong")
    return _Measure(a.powers, scales)


class _Inference:
    """Works out the measure of an expression, and raises where its parts disagree.

    The measure None fits anything. It is that of zero, and of a symbol that may have any unit.
    """

    def __init__(self, definition: Definition, units_of_symbols: set[str]) -> None:
        self.definition, self.units_of_symbols = definition, units_of_symbols

    def __call__(self, node: Expr) -> _Measure | None:
        match node := tree.ungrouped(node):
            case Number(_, unit) if unit:
                return _measure(unit)
            case Number() if node.value == 0:
                return None
            case Number():
                converts = [-math.log10(node.value)] if _is_round(node.value, 1, 60, 3600) else []
                return _Measure(_PURE.powers, frozenset([0.0, *converts]))
            case Is():
                return _PURE
            case Symbol(name):
                known = self.definition.symbols.get(name)
                return _measure(self.definition.takes.get(name, known.unit)) if known else None
            case Unary("-", operand):
                return self(operand)
            case Binary("+" | "-", left, right):
                return _agreed(self(left), self(right), right, f"`{plain(left)}`")
            case Binary("*" | "/" as operator, left, right):
                a, b = self._factor(left), self._factor(right)
                return a * b ** (1 if operator == "*" else -1) if a and b else None
            case Binary("^", base, exponent):
                return self._power(base, exponent)
            case Compare(_, operands):
                self._common(operands)
            case Call():
                return self._call(node)
            case _:
                for child in tree.children(node):
                    self(child)
                return _PURE if tree.is_condition(node) else None
        return _PURE

    def _factor(self, node: Expr) -> _Measure | None:
        """Return a factor's measure, and check the value of a conversion factor."""
        number = tree.ungrouped(node)
        if isinstance(number, Number) and number.unit and number.unit.count("/") == 1:
            sides = number.unit.split("/")
            is_ratio = "1" not in sides and "(" not in number.unit and units.fits(*sides)
            is_quantity = number.unit in self.units_of_symbols and not _is_round(number.value, 1)
            right = float(1 / units.parse(number.unit).scale)
            if is_ratio and not is_quantity and not math.isclose(number.value, right):
                factor = f"{number.text} {number.unit}"
                message = f"{factor} is not a valid conversion: the factor is {right:g}"
                raise _MismatchError(number, message)
        return self(node)

    def _power(self, base: Expr, exponent: Expr) -> _Measure | None:
        measure, power = self(base), _constant(exponent)
        _agreed(_PURE, self(exponent), exponent, "an exponent")
        if power is None:
            return _agreed(_PURE, measure, base, "the base of a variable power")
        return measure and measure**power

    def _common(self, nodes: tuple[Expr, ...]) -> _Measure | None:
        """Return the measure that the nodes share. A bare number takes the unit of the others."""
        measured = [node for node in nodes if not _is_bare(node)]
        other = f"`{plain(measured[0])}`" if measured else ""
        start: _Measure | None = None
        return reduce(lambda a, node: _agreed(a, self(node), node, other), measured, start)

    def _call(self, call: Call) -> _Measure | None:
        signature = SIGNATURES[call.function]
        takes = signature.takes + signature.takes[-1:] * len(call.arguments)
        by_letter: dict[str, list[Expr]] = {}
        for letter, argument in zip(takes, call.arguments, strict=False):
            by_letter.setdefault(letter, []).append(argument)
        for argument in by_letter.pop("?", []):
            self(argument)
        for argument in by_letter.pop("1", []):
            _agreed(_PURE, self(argument), argument, f"the argument of {call.function}")
        known = {letter: self._common(tuple(nodes)) for letter, nodes in by_letter.items()}
        x, y = known.get("X"), known.get("Y")
        product = x * y if x and y else None
        if "XY" in by_letter:
            _agreed(product, known["XY"], by_letter["XY"][0], "the product of the curve's axes")
        return {**known, "XY": product, "sqrt": x and x**0.5, "1": _PURE}[signature.gives]


def _is_bare(node: Expr) -> bool:
    """Return whether an expression has only numbers without units."""
    return all(not isinstance(p, Symbol) and not getattr(p, "unit", None) for p in tree.walk(node))


def _constant(node: Expr) -> float | None:
    match node := tree.ungrouped(node):
        case Binary("/", left, right):
            top, bottom = tree.literal_value(left), tree.literal_value(right)
            return top / bottom if top is not None and bottom else None
    return tree.literal_value(node)


def check_units(version: ConsolidatedVersion, rule: Rule) -> Iterator[Finding]:
    """Check a rule's units, and report the first mismatch. An empirical fit is exempt."""
    if rule.is_empirical:
        return
    for definition in version.definitions_of[rule.id]:
        if isinstance(definition.written, tuple) or not _mismatch(definition, definition.expr):
            continue
        faults = [_mismatch(definition, each) for each in with_earlier_units(version, definition)]
        if all(faults) and (fault := faults[0]):
            leaves = (n for n in tree.walk(fault.node) if isinstance(n, Number | Symbol))
            taken = "".join(f"; it takes {n} in {u}" for n, u in definition.takes.items())
            message = (
                fault.message.replace(f"`{plain(definition.expr)}`", "the right side") + f"{taken}."
            )
            yield Finding.of("units", rule, message, definition.written, next(leaves).offset)
            return


def _mismatch(definition: Definition, formula: Expr) -> _MismatchError | None:
    """Return the first conflict of units in a formula, or between it and its result."""
    published = definition.spec.published
    unit = definition.gives or definition.unit
    try:
        if published and published.unit:
            _agreed(_measure(unit), _measure(published.unit), Number(published.unit), "its use")
        if not _is_bare(formula):
            measure = _Inference(definition, definition.symbols.units)(formula)
            _agreed(_measure(unit), measure, formula, f"{definition.defines} [{unit}]")
    except _MismatchError as fault:
        return fault
    return None
