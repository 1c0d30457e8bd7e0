"""Rewrites a plan over series as named parts, each of which is calculated once.

Factors that are the same for every sample are moved out of the series, so a result may differ from
the evaluator's in its last bits.
"""

import contextlib
from collections.abc import Iterator, Sequence
from functools import reduce

from regcalc.engine.plan import Step
from regcalc.expr import python, tree
from regcalc.expr.evaluation import NoValueError, evaluate
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Is, Number, Symbol, Unary

# A kernel's outputs: the result, a number that is finite if all samples are, and whether the guards
# hold.
RESULT, WATCHED, HOLDS = "the result", "the watched sum", "all conditions"
_ELEMENTWISE = {*python.SCALAR_FUNCTIONS, "if", "min", "max"}
_SERIES_FUNCTIONS = {"sum", "mean", "count", "first", "last", "min", "max"}
_SERIES_FUNCTIONS |= {"diff", "integral", "positive_integral"}
_Factors = list[tuple[str, Expr]]


class Lowering:
    """A plan as named parts, which `formulas` lists in order of calculation.

    The constructor raises `NotImplementedError` for a plan that only the evaluator supports. In the
    parts, `sum(a, b)` is a dot product, and `integral` takes the widths and their minimum in place
    of x.
    """

    def __init__(self, steps: Sequence[Step], sampled: Sequence[str]) -> None:
        self._series = set(sampled)
        self._parts: dict[Expr, str] = {}
        # Each step's lowered formula. For a series it is a factor times an array.
        self._meanings: dict[str, Expr] = {}
        self.is_series = tree.once_per_node(self._is_series)
        conditions = [each for step in steps for each in self._add_step(step)]
        result = self._lowered(Symbol(steps[-1].name))
        watched = self._watched(result, sampled)
        self.formulas = {name: formula for formula, name in self._parts.items()} | {
            RESULT: result,
            WATCHED: _joined("+", [Number("0"), *watched]),
            HOLDS: _joined("and", [Number("1"), *conditions]),
        }
        # NumPy would broadcast a one-sample result of `diff` to any length.
        self.fewest_samples = 1 + 2 * sum(_calls(part, "diff") for part in self._parts)

    def _is_series(self, node: Expr) -> bool:
        if isinstance(node, Symbol):
            return node.name in self._series
        is_reduced = isinstance(node, Call) and shape_of(node) == "single"
        return not is_reduced and any(map(self.is_series, tree.children(node)))

    def _add_step(self, step: Step) -> list[Expr]:
        """Add a step's parts, and return the conditions under which its result is valid."""
        formula = _with_choices_made(step.definition.formula, step)
        if self.is_series(formula):
            single, sampled = self._factors(formula)
            scale = [("*", self._named(_product(single)))] if single else []
            self._meanings[step.name] = _product([*scale, ("*", self._named(_product(sampled)))])
            self._series.add(step.name)
        else:
            self._meanings[step.name] = self._named(self._single(formula))
        return [
            self._single(Call("min", (each,)) if self.is_series(each) else each)
            for each in _conditions_of(step)
        ]

    def _watched(self, result: Expr, sampled: Sequence[str]) -> list[Expr]:
        """Return single numbers that, with the result, are finite only if every sample is."""
        totals = [part for part in self._parts if _calls(part, "sum", "mean")]
        shown = _revealing_infinity(result, *totals)
        for least in (part for part in self._parts if _calls(part, "min")):
            series = tree.children(least)
            if len(series) == 1 and Call("max", series) in self._parts:
                totals += least, Call("max", series)
                shown |= _revealing_infinity(*series)
        for formula, name in reversed(self._parts.items()):
            if name in shown:
                shown |= _revealing_infinity(formula)
        hidden = [Symbol(name) for name in sampled if name not in shown]
        pairs = zip(hidden[::2], [*hidden[1::2], *hidden[-1:]], strict=False)
        return [self._named(each) for each in (*totals, *(Call("sum", pair) for pair in pairs))]

    def _lowered(self, node: Expr) -> Expr:
        if not self.is_series(node):
            return self._named(self._single(node))
        single, sampled = self._factors(node)
        array = self._named(_product(sampled)) if len(sampled) > 1 else _product(sampled)
        return Binary("*", self._named(_product(single)), array) if single else array

    def _named(self, node: Expr) -> Expr:
        """Register a formula as a part and return its symbol. Constants are folded instead."""
        if isinstance(node, Symbol | Number):
            return node
        if not tree.symbols(node):
            with contextlib.suppress(NoValueError):
                return tree.literal(float(evaluate(node, {})))
        name = self._parts.setdefault(node, f"part {len(self._parts)}")
        if self.is_series(node):
            self._series.add(name)
        return Symbol(name)

    def _single(self, node: Expr, *, may_be_skipped: bool = False) -> Expr:
        """Lower a formula whose value is a single number.

        A call inside an `if` does not become a part, so that it runs only if its branch is taken.
        """
        if isinstance(node, Symbol):
            return self._meanings.get(node.name, node)
        if (cheaper := self._cheaper(node)) is not node:
            return self._lowered(cheaper)
        if isinstance(node, Call) and shape_of(node) == "single":
            if node.function == "sum":
                return self._sum(*node.arguments)
            return self._call(node) if may_be_skipped else self._named(self._call(node))
        _require_elementwise(node)
        may_be_skipped |= isinstance(node, Call) and node.function == "if"
        parts = [self._single(part, may_be_skipped=may_be_skipped) for part in tree.children(node)]
        return tree.with_children(node, parts)

    def _cheaper(self, node: Expr) -> Expr:
        """Return an equivalent formula that needs fewer passes over the samples, or `node`."""
        match node:
            case Call("max", (Call("abs", (Binary("-", x, mid),)),)) if not self.is_series(mid):
                low, high = Call("min", (x,)), Call("max", (x,))
                return Call("max", (Binary("-", high, mid), Binary("-", mid, low)))
            case Call("mean", (Call("diff", x_alone),)):
                rise = Binary("-", Call("last", x_alone), Call("first", x_alone))
                return Binary("/", rise, Binary("-", Call("count", x_alone), Number("1")))
        return node

    def _sum(self, summand: Expr) -> Expr:
        if not self.is_series(summand):
            raise NotImplementedError
        single, sampled = self._factors(summand)
        is_dot = len(sampled) > 1 and sampled[-1][0] == "*"
        sides = (_product(sampled[:-1]), sampled[-1][1]) if is_dot else (_product(sampled),)
        return _product([("*", self._named(Call("sum", sides))), *single])

    def _call(self, call: Call) -> Expr:
        if call.function not in _SERIES_FUNCTIONS or not all(map(self.is_series, call.arguments)):
            raise NotImplementedError
        if call.function != "integral":
            return tree.with_children(call, [*map(self._lowered, call.arguments)])
        y, x = call.arguments
        single, sampled = self._factors(y)
        widths = self._named(Call("diff", (self._lowered(x),)))
        area = Call("integral", (_product(sampled), widths, self._named(Call("min", (widths,)))))
        return _product([("*", area), *single])

    def _factors(self, node: Expr) -> tuple[_Factors, _Factors]:
        """Split a product into its factors that are single numbers and those that are arrays."""
        single: _Factors = []
        sampled: _Factors = []
        for operator, factor in _links(node):
            if not self.is_series(factor):
                single.append((operator, self._single(factor)))
            elif isinstance(factor, Symbol):
                *scale, (_, array) = tree.chain(self._meanings.get(factor.name, factor), "*")
                single += [(operator, each) for _, each in scale]
                sampled.append((operator, array))
            elif isinstance(factor, Call) and factor.function == "diff":
                sampled.append((operator, self._named(self._call(factor))))
            else:
                _require_elementwise(factor)
                parts = [self._lowered(child) for child in tree.children(factor)]
                match factor := tree.with_children(factor, parts):
                    case Call("max", (Binary("*", Number() as size, x), Number("0") as zero)):
                        single.append((operator, size))  # a literal is never negative
                        factor = Call("max", (x, zero))
                sampled.append((operator, factor))
        return single, sampled


def _links(product: Expr) -> Iterator[tuple[str, Expr]]:
    """Yield a product's factors and divisors, opening the brackets around factors."""
    for operator, factor in tree.chain(tree.ungrouped(product), "*", "/"):
        if operator == "*" and isinstance(factor, Group):
            yield from _links(factor)
        else:
            yield operator, tree.ungrouped(factor)


def _calls(node: Expr, *functions: str) -> bool:
    return isinstance(node, Call) and node.function in functions


def _revealing_infinity(*formulas: Expr) -> set[str]:
    """Return the operands whose being infinite is sure to show in the formulas' values.

    A divisor is not one of them, for example, since 1/inf is 0.
    """
    found, waiting = set(), list(formulas)
    while waiting:
        match node := waiting.pop():
            case Symbol(name):
                found.add(name)
            case Binary("/", dividend):
                waiting.append(dividend)
            case Binary("+" | "-" | "*") | Call("sum" | "mean" | "diff" | "abs" | "sqrt") | Group():
                waiting += tree.children(node)
    return found


def _require_elementwise(node: Expr) -> None:
    is_other_call = isinstance(node, Call) and node.function not in _ELEMENTWISE
    if is_other_call or isinstance(node, Column):
        raise NotImplementedError


def _with_choices_made(formula: Expr, step: Step) -> Expr:
    """Replace each `choice is option` with the step's constant for it."""

    def made(node: Expr) -> Expr:
        if isinstance(node, Is) and node.name not in step.constants:
            raise NotImplementedError
        return tree.literal(step.constants[node.name]) if isinstance(node, Is) else node

    return tree.rewrite(formula, made)


def _conditions_of(step: Step) -> Iterator[Expr]:
    """Yield a step's guards, and the condition that no sample needs its fallback."""
    for index in step.guards:
        yield _with_choices_made(step.definition.guards[index][1], step)
    match step.falls_back and step.definition.fallback:
        case (Compare(("<=",), (value, Number() as bound)), _):
            yield Compare((">",), (Call("min", (_with_choices_made(value, step),)), bound))
        case (where, _):
            yield Unary("not", Group(_with_choices_made(where, step)))


def _joined(operator: str, parts: Sequence[Expr]) -> Expr:
    return reduce(lambda left, right: Binary(operator, left, right), parts)


def _product(factors: _Factors) -> Expr:
    (operator, first), *rest = factors
    start = first if operator == "*" else Binary("/", Number("1"), first)
    return reduce(lambda left, factor: Binary(factor[0], left, factor[1]), rest, start)
