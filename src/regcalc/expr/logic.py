"""Decides whether conditions can hold, exactly, by Fourier-Motzkin elimination.

Each nonlinear term is treated as one more free variable. So "impossible" is always a proof, but a
point that is found must be confirmed by evaluating the conditions there.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from regcalc.expr import tree
from regcalc.expr.tree import Binary, Compare, Expr, Is, Number, Symbol, Unary

Point = dict[str, Fraction]
_Form = dict[str, Fraction]  # a coefficient for each variable
_ONE = ""  # the "variable" of the constant term
_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_MOST_WORK = 200_000


class TooHardError(Exception):
    """The search exceeded its limit on work."""


@dataclass(frozen=True)
class _Bound:
    """The inequality `form > 0` if `strict`, or else `form >= 0`."""

    form: _Form
    strict: bool


def _combined(a: _Form, b: _Form, times_b: Fraction) -> _Form:
    """Return the linear form `a + times_b * b`."""
    total = {name: a.get(name, 0) + times_b * b.get(name, 0) for name in a | b}
    return {name: coefficient for name, coefficient in total.items() if coefficient}


class _Forms:
    """Converts formulas to linear forms. Equal nonlinear terms share one variable."""

    def __init__(self) -> None:
        self._variables: dict[Expr, str] = {}
        self.of = tree.once_per_node(self._linear)
        self._variable = tree.once_per_node(self._name)

    def _linear(self, node: Expr) -> _Form:
        match node := tree.ungrouped(node):
            case Number(text) if text != tree.PI:
                return _combined({}, {_ONE: Fraction(text)}, Fraction(1))
            case Unary("-", operand):
                return _combined({}, self.of(operand), Fraction(-1))
            case Binary("+" | "-" as sign, left, right):
                return _combined(self.of(left), self.of(right), Fraction(f"{sign}1"))
            case Binary("*" | "/" as operator, left, right):
                a, b = self.of(left), self.of(right)
                if b.keys() == {_ONE}:
                    return _combined({}, a, b[_ONE] if operator == "*" else 1 / b[_ONE])
                if operator == "*" and a.keys() <= {_ONE}:
                    return _combined({}, b, a.get(_ONE, Fraction(0)))
        return {self._variable(node): Fraction(1)}

    def _name(self, node: Expr) -> str:
        if isinstance(node := tree.ungrouped(node), Symbol):
            return node.name
        parts = [Symbol(self._variable(child)) for child in tree.children(node)]
        operation = tree.bare(tree.with_children(node, parts))
        return self._variables.setdefault(operation, f"part {len(self._variables)}")


def _cases(left: _Form, operator: str, right: _Form) -> list[list[_Bound]]:
    """Return a comparison as alternatives, each a list of bounds that must all hold."""
    above = _combined(left, right, Fraction(-1))
    below = _combined({}, above, Fraction(-1))
    if operator == "==":
        return [[_Bound(above, False), _Bound(below, False)]]
    if operator == "!=":
        return [[_Bound(above, True)], [_Bound(below, True)]]
    return [[_Bound(above if ">" in operator else below, "=" not in operator)]]


class _Search:
    def __init__(self) -> None:
        self.work, self.forms = 0, _Forms()

    def points(self, goals: Sequence[tuple[Expr, bool]], bounds: list[_Bound]) -> Iterator[Point]:
        """Yield a point for each way of meeting the goals within the bounds."""
        point = self.solve(bounds)
        if point is None:
            return
        if not goals:
            yield point
            return
        (node, truth), *rest = goals
        match node := tree.ungrouped(node):
            case Unary("not", operand):
                yield from self.points([(operand, not truth), *rest], bounds)
            case Binary("and" | "or" as operator, left, right) if (operator == "and") == truth:
                yield from self.points([(left, truth), (right, truth), *rest], bounds)
            case Binary("and" | "or", left, right):
                yield from self.points([(left, truth), *rest], bounds)
                yield from self.points([(right, truth), *rest], bounds)
            case Compare((first, *others), (left, *sides)) if others:
                head, tail = Compare((first,), (left, sides[0])), Compare((*others,), (*sides,))
                yield from self.points([(Binary("and", head, tail), truth), *rest], bounds)
            case Compare((operator,), (left, right)):
                sign = operator if truth else _NEGATED[operator]
                for case in _cases(self.forms.of(left), sign, self.forms.of(right)):
                    yield from self.points(rest, bounds + case)
            case _:
                test = Compare(("!=",), (node, Number("0")))
                as_flag = Compare(("==",), (node, Number("1")))
                yield from self.points(
                    [(as_flag if isinstance(node, Is) else test, truth), *rest], bounds
                )

    def solve(self, bounds: list[_Bound]) -> Point | None:
        """Return a point within all the bounds, or None, eliminating one variable at a time."""
        self.work += len(bounds) + 1
        if self.work > _MOST_WORK:
            raise TooHardError
        name = next((name for bound in bounds for name in bound.form if name != _ONE), None)
        if name is None:
            constants = ((bound.form.get(_ONE, 0), bound.strict) for bound in bounds)
            return {} if all(c > 0 or (c == 0 and not strict) for c, strict in constants) else None
        lower = [bound for bound in bounds if bound.form.get(name, 0) > 0]
        upper = [bound for bound in bounds if bound.form.get(name, 0) < 0]
        if len(lower) * len(upper) > _MOST_WORK:
            raise TooHardError
        between = [
            _Bound(_combined(a.form, b.form, -a.form[name] / b.form[name]), a.strict or b.strict)
            for a in lower
            for b in upper
        ]
        point = self.solve([bound for bound in bounds if name not in bound.form] + between)
        if point is None:
            return None

        def edge(bound: _Bound) -> Fraction:
            others = (
                coefficient * (1 if other == _ONE else point.setdefault(other, Fraction(0)))
                for other, coefficient in bound.form.items()
                if other != name
            )
            return -sum(others, Fraction(0)) / bound.form[name]

        low, high = max(map(edge, lower), default=None), min(map(edge, upper), default=None)
        if low is not None and high is not None:
            return {**point, name: (low + high) / 2}
        return {**point, name: low + 1 if low is not None else (high or Fraction(0)) - 1}


def points_where(goals: Sequence[tuple[Expr, bool]], positive: Collection[str]) -> Iterator[Point]:
    """Yield points at which each condition has its wanted truth value.

    The symbols in `positive` are above zero, and at most one option of each choice holds.
    """
    symbols = tree.symbols(*(node for node, _ in goals))
    bounds = [_Bound({name: Fraction(1)}, True) for name in symbols if name in positive]
    chosen: dict[str, _Form] = {}
    flags = []
    for name, symbol in symbols.items():
        if isinstance(symbol, Is):
            chosen.setdefault(symbol.choice, {_ONE: Fraction(1)})[name] = Fraction(-1)
            zero = Compare(("==",), (Symbol(name), Number("0")))
            flags.append((Binary("or", zero, symbol), True))
    bounds += [_Bound(at_most_one, False) for at_most_one in chosen.values()]
    return _Search().points([*goals, *flags], bounds)


def is_impossible(goals: Sequence[tuple[Expr, bool]], positive: Collection[str]) -> bool:
    """Return whether the goals are proven unable to hold together. Undecided gives False."""
    return _is_impossible(tuple(goals), frozenset(positive))


@lru_cache(maxsize=8192)  # most conditions are the same in every version
def _is_impossible(goals: tuple[tuple[Expr, bool], ...], positive: frozenset[str]) -> bool:
    try:
        return next(points_where(goals, positive), None) is None
    except (TooHardError, RecursionError):
        return False
