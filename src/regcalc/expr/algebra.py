"""Proofs about formulas, by sympy on exact rationals. Nothing here is ever printed as the law."""

import operator
from collections.abc import Callable, Collection
from fractions import Fraction
from typing import Any

import sympy

from regcalc.expr import tree
from regcalc.expr.tree import Binary, Call, Compare, Expr, Group, Number, Symbol, Unary
from regcalc.expr.work_limit import GiveUp, limited_to

# The work allowed for one proof. The hardest proof in the shipped law takes about 220,000 steps.
MOST_STEPS = 10_000_000
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_KNOWN = {"sqrt": sympy.sqrt, "abs": sympy.Abs, "exp": sympy.exp, "ln": sympy.log}


class _Translation:
    """Turns a formula into a sympy expression."""

    def __init__(self, positive: Collection[str], single: Collection[str]) -> None:
        self.positive, self.single = positive, single

    def __call__(self, node: Expr) -> Any:
        parts = [self(child) for child in tree.children(node)]
        match node:
            case Number(text):
                return sympy.pi if text == tree.PI else sympy.Rational(Fraction(text))
            case Symbol(name):
                return sympy.Symbol(name, real=True, positive=name in self.positive or None)
            case Group():
                return parts[0]
            case Unary("-"):
                return -parts[0]
            case Binary("^"):
                return _power(*parts)
            case Binary(sign) if sign in _ARITHMETIC:
                return _ARITHMETIC[sign](*parts)
            case Call(function) if function in _KNOWN:
                return _KNOWN[function](*parts)
            case Call("sum" | "mean" as function):
                return self._linear(function, parts[0])
            case Call("min" | "max" as function):
                return _opaque(function, sorted(parts, key=sympy.default_sort_key))
            case Call(function):
                return _opaque(function, parts)
            case Binary(sign) | Unary(sign):
                return _opaque(sign, parts)
            case Compare(operators):
                return _opaque(" ".join(operators), parts)
        return _opaque("column", parts)

    def _linear(self, function: str, summand: Any) -> Any:
        """Split a sum or mean into terms, and move the constant factors out of each."""
        sampled = [each for each in summand.free_symbols if each.name not in self.single]
        if not sampled:
            return _opaque(function, [summand])
        terms = sympy.Add.make_args(sympy.expand(summand))
        split = (term.as_independent(*sampled, as_Add=False) for term in terms)
        return sympy.Add(*(factor * _opaque(function, [rest]) for factor, rest in split))


def _opaque(name: str, arguments: list[Any]) -> Any:
    """Apply a function of which sympy knows nothing but its name."""
    return sympy.Function(f"opaque {name}", real=True)(*arguments)


def _power(base: Any, exponent: Any) -> Any:
    """Raise to a power, or give up if that is huge: Python cannot be stopped in the middle."""
    size = max((abs(number) for number in exponent.atoms(sympy.Rational)), default=1)
    bits = max((max(abs(n.p), n.q).bit_length() for n in base.atoms(sympy.Rational)), default=1)
    if size * bits > 20_000:
        raise GiveUp
    return base**exponent


def _without_radicals(expression: Any) -> Any:
    """Replace functions and fractional powers by symbols.

    Otherwise sympy would treat r^1.4286 as a polynomial of degree 7143.
    """
    masks: dict[Any, Any] = {}

    def masked(part: Any) -> Any:
        inner = [sympy.cancel(argument) for argument in part.args]
        return masks.setdefault((part.func, *inner), sympy.Dummy())

    return expression.replace(
        lambda part: (part.is_Pow and not part.exp.is_Integer) or part.is_Function, masked
    )


_SIMPLIFICATIONS: tuple[Callable[[Any], Any], ...] = (
    lambda expression: expression,
    lambda expression: sympy.cancel(_without_radicals(expression)),
    sympy.expand,
    sympy.simplify,
)


def constant_ratio(
    old: Expr, new: Expr, about: float, positive: Collection[str], single: Collection[str]
) -> float | None:
    """Return new divided by old if that is proved to be a constant, and otherwise None.

    `about` is the ratio that trials with numbers gave. `single` names the symbols that are the
    same for every sample.
    """
    try:
        with limited_to(MOST_STEPS):
            translate = _Translation(positive, single)
            before, after = translate(old), translate(new)
            if before.has(sympy.nan, sympy.zoo) or after.has(sympy.nan, sympy.zoo):
                return None
            for simplified in _SIMPLIFICATIONS:
                if abs(about - 1) < 1e-9 and simplified(after - before) == 0:
                    return 1.0
                ratio = simplified(after / before) if before != 0 else sympy.nan
                if ratio.is_number and ratio.is_real and (ratio == 1 or float(ratio) != 1):
                    return float(ratio)
    except (GiveUp, RecursionError, OverflowError, sympy.PolynomialError):
        pass
    return None
