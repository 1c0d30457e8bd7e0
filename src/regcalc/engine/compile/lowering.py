"""A plan over series as named parts, each of which is calculated once.

Factors that are the same for every sample are taken out of the series, so a result may differ from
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

# What a kernel wants: the result, a number that is finite if all samples are, and the guards.
RESULT, WATCHED, HOLDS = "the result", "the watched sum", "all conditions"
_OF_EACH_SAMPLE = {*python.SCALAR_FUNCTIONS, "if", "min", "max"}
_OF_A_SERIES = {"sum", "mean", "count", "first", "last", "min", "max"}
_OF_A_SERIES |= {"diff", "integral", "positive_integral"}
_Factors = list[tuple[str, Expr]]


class Lowering:
    """It raises NotImplementedError for what is left to the evaluator.

    In its parts `sum(a, b)` is a dot product, and `integral` takes the widths and their least
    in place of x.
    """

    def __init__(self, steps: Sequence[Step], sampled: Sequence[str]) -> None:
        self._series = set(sampled)
        self._parts: dict[Expr, str] = {}
        self._meanings: dict[str, Expr] = {}  # of each step; of a series, a factor times an array
        self.is_series = tree.once_per_node(self._is_series)
        conditions = [each for step in steps for each in self._conditions_after(step)]
        result = self._lowered(Symbol(steps[-1].name))
        watched = self._watched(result, sampled)
        self.formulas = {name: formula for formula, name in self._parts.items()} | {
            RESULT: result,
            WATCHED: _joined("+", [Number("0"), *watched]),
            HOLDS: _joined("and", [Number("1"), *conditions]),
        }
        # NumPy would stretch differences that come to one sample, to fit any series.
        self.fewest_samples = 1 + 2 * sum(_calls(part, "diff") for part in self._parts)

    def _is_series(self, node: Expr) -> bool:
        if isinstance(node, Symbol):
            return node.name in self._series
        is_reduced = isinstance(node, Call) and shape_of(node) == "single"
        return not is_reduced and any(map(self.is_series, tree.children(node)))

    def _conditions_after(self, step: Step) -> list[Expr]:
        """It adds the step's parts, and gives what must hold for its result to stand."""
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
        """Single numbers, which with the result are finite only if every given sample is."""
        totals = [part for part in self._parts if _calls(part, "sum", "mean")]
        shown = _showing_infinity(result, *totals)
        for least in (part for part in self._parts if _calls(part, "min")):
            series = tree.children(least)
            if len(series) == 1 and Call("max", series) in self._parts:
                totals += least, Call("max", series)
                shown |= _showing_infinity(*series)
        for formula, name in reversed(self._parts.items()):
            shown |= _showing_infinity(formula) if name in shown else set()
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
        if isinstance(node, Symbol | Number):
            return node
        if not tree.symbols(node):
            with contextlib.suppress(NoValueError):
                return tree.literal(float(evaluate(node, {})))
        name = self._parts.setdefault(node, f"part {len(self._parts)}")
        self._series |= {name} if self.is_series(node) else set()
        return Symbol(name)

    def _single(self, node: Expr, *, may_be_skipped: bool = False) -> Expr:
        """A call in a branch gets no name, so that it is made only when that branch is taken."""
        if isinstance(node, Symbol):
            return self._meanings.get(node.name, node)
        if (cheaper := self._cheaper(node)) is not node:
            return self._lowered(cheaper)
        if isinstance(node, Call) and shape_of(node) == "single":
            if node.function == "sum":
                return self._sum(*node.arguments)
            return self._call(node) if may_be_skipped else self._named(self._call(node))
        _require_known(node)
        may_be_skipped |= isinstance(node, Call) and node.function == "if"
        parts = [self._single(part, may_be_skipped=may_be_skipped) for part in tree.children(node)]
        return tree.with_children(node, parts)

    def _cheaper(self, node: Expr) -> Expr:
        """The same number with fewer passes over the samples."""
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
        if call.function not in _OF_A_SERIES or not all(map(self.is_series, call.arguments)):
            raise NotImplementedError
        if call.function != "integral":
            return tree.with_children(call, [*map(self._lowered, call.arguments)])
        y, x = call.arguments
        single, sampled = self._factors(y)
        widths = self._named(Call("diff", (self._lowered(x),)))
        area = Call("integral", (_product(sampled), widths, self._named(Call("min", (widths,)))))
        return _product([("*", area), *single])

    def _factors(self, node: Expr) -> tuple[_Factors, _Factors]:
        """Those that are single numbers, and those that are arrays."""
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
                _require_known(factor)
                parts = [self._lowered(child) for child in tree.children(factor)]
                match factor := tree.with_children(factor, parts):
                    case Call("max", (Binary("*", Number() as size, x), Number("0") as zero)):
                        single.append((operator, size))  # a written number has no sign
                        factor = Call("max", (x, zero))
                sampled.append((operator, factor))
        return single, sampled


def _links(product: Expr) -> Iterator[tuple[str, Expr]]:
    """Its factors and divisors, with the brackets around factors opened."""
    for operator, factor in tree.chain(tree.ungrouped(product), "*", "/"):
        if operator == "*" and isinstance(factor, Group):
            yield from _links(factor)
        else:
            yield operator, tree.ungrouped(factor)


def _calls(node: Expr, *functions: str) -> bool:
    return isinstance(node, Call) and node.function in functions


def _showing_infinity(*formulas: Expr) -> set[str]:
    """The operands, an infinite value of which leaves no formula finite, as it could in 1/x."""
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


def _require_known(node: Expr) -> None:
    is_other_call = isinstance(node, Call) and node.function not in _OF_EACH_SAMPLE
    if is_other_call or isinstance(node, Column):
        raise NotImplementedError


def _with_choices_made(formula: Expr, step: Step) -> Expr:
    def made(node: Expr) -> Expr:
        if isinstance(node, Is) and node.name not in step.constants:
            raise NotImplementedError
        return tree.literal(step.constants[node.name]) if isinstance(node, Is) else node

    return tree.rewrite(formula, made)


def _conditions_of(step: Step) -> Iterator[Expr]:
    """Its guards, and that no sample takes its fallback."""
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
