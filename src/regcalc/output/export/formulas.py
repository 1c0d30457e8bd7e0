"""Translates formulas to spreadsheet syntax."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from xlsxwriter.utility import xl_col_to_name

from regcalc.expr import tree
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Binary, Call, Column, Compare, Expr, Group, Number, Symbol, Unary

ROW = "\0"  # stands for the number of the row that a formula is in
FIRST_ROW = 3
_LONGEST_FORMULA = 8000
_EACH = {name: name.upper() for name in ("sqrt", "abs", "exp", "ln", "log10", "if", "min", "max")}
_WHOLE = {"sum": "SUM", "mean": "AVERAGE", "min": "MIN", "max": "MAX"}


class InexpressibleError(Exception):
    """A spreadsheet cannot express something. The message is a noun phrase that names it."""


@dataclass(frozen=True)
class Term:
    """A spreadsheet expression.

    A series has a `length`, and its `text` is the expression for one sample. It has a `column` if
    it is stored in one.
    """

    text: str
    length: int | None = None
    column: int | None = None

    @classmethod
    def of_column(cls, column: int, length: int) -> "Term":
        return cls(f"{xl_col_to_name(column)}{ROW}", length, column)

    def cells(self, skip_first: bool = False) -> str:
        """Return the absolute range of a stored series."""
        assert self.column is not None and self.length is not None
        letter = xl_col_to_name(self.column)
        first, last = FIRST_ROW + skip_first, FIRST_ROW + self.length - 1
        return f"Samples!${letter}${first}:${letter}${last}"


def combined(pattern: str, *terms: Term) -> Term:
    """Fill a pattern with terms. The result is a series if any of them is."""
    lengths = {term.length for term in terms} - {None}
    if len(lengths) > 1:
        raise InexpressibleError("series that differ in length")
    text = pattern.format(*(term.text for term in terms))
    # checked at each step, because a comparison repeats its operands
    if len(text) > _LONGEST_FORMULA:
        raise InexpressibleError(f"a formula of over {_LONGEST_FORMULA:,} characters")
    return Term(text, next(iter(lengths), None))


class Translation:
    """Translates the formulas of one step.

    `store` puts a series, or a list of cells, into a new column.
    """

    def __init__(
        self, operands: Mapping[str, Term], store: Callable[[Term | list[str]], Term]
    ) -> None:
        self.operands, self.store = operands, store

    def __call__(self, node: Expr) -> Term:
        return self._term(tree.bracketed(node))

    def _term(self, node: Expr) -> Term:
        parts = [self._term(child) for child in tree.children(node)]
        match node:
            case Number(text):
                return Term(
                    "PI()" if text == tree.PI else repr(node.value).removesuffix(".0").upper()
                )
            case Symbol(name):
                return self.operands[name]
            case Group():
                return combined("({})", *parts)
            # A spreadsheet reads -a^b as (-a)^b, and a^b^c from the left.
            case Unary("-"):
                return combined("(-({}))", *parts)
            case Binary("^"):
                return combined("POWER({},{})", *parts)
            case Unary():
                return combined("IF({}=0,1,0)", *parts)
            case Binary("and" | "or" as operator):
                return combined(f"IF({operator.upper()}({{}}<>0,{{}}<>0),1,0)", *parts)
            case Binary(operator):
                return combined(f"{{}}{operator}{{}}", *parts)
            case Compare(operators):
                links = list(map(_comparison, operators, parts, parts[1:]))
                return combined(f"IF(AND({','.join(['{}'] * len(links))}),1,0)", *links)
            case Call(function) if function in _EACH and shape_of(node) == "each":
                return combined(f"{_EACH[function]}({','.join(['{}'] * len(parts))})", *parts)
            case Call(function):
                return self._series_function(function, parts)
            case Column():
                return self.store([part.text for part in parts])
        raise AssertionError(node)

    def stored(self, term: Term) -> Term:
        return term if term.column is not None else self.store(term)

    def _series_function(self, function: str, parts: list[Term]) -> Term:
        if function == "count":
            return Term(str(parts[0].length or 1))
        if function in ("mean", "min", "max") and parts[0].length is None:
            return combined("({})", parts[0])
        known = (*_WHOLE, "first", "last", "diff", "integral", "positive_integral")
        if function not in known:
            raise InexpressibleError(f"{function}()")
        if any(part.length is None for part in parts):
            raise InexpressibleError(f"{function}() of a single number")
        series, *others = map(self.stored, parts)
        if function in _WHOLE:
            return Term(f"{_WHOLE[function]}({series.cells()})")
        if function in ("first", "last"):
            return Term(f"INDEX({series.cells()},{1 if function == 'first' else series.length})")
        if function == "diff":
            return combined("({1}-{0})", *_pairs(series))
        area = "({0}+{1})"
        if function == "positive_integral":
            area = "IF(ABS({0})+ABS({1})=0,0,POWER(MAX({0},0)+MAX({1},0),2)/(ABS({0})+ABS({1})))"
        segment = f"IF({{3}}>{{2}},({{3}}-{{2}})*{area}/2,NA())"
        return Term(
            f"SUM({self.store(combined(segment, *_pairs(series), *_pairs(others[0]))).cells()})"
        )


def _pairs(series: Term) -> tuple[Term, Term]:
    """Return terms for each sample but the last, and for the sample after it."""
    assert series.length is not None
    if series.length < 2:
        raise InexpressibleError("differences of a single sample")
    following = f"INDEX({series.cells(skip_first=True)},{ROW}-{FIRST_ROW - 1})"
    return Term(series.text, series.length - 1), Term(following, series.length - 1)


def _comparison(operator: str, left: Term, right: Term) -> Term:
    """Compare as the evaluator does, for which numbers that agree to 12 digits are equal."""
    gap = {"<": "{1}-({0})", ">": "{0}-({1})", "!=": "ABS({0}-({1}))"}
    opposite = {">=": "<", "<=": ">", "==": "!="}
    sign = "<=" if operator in opposite else ">"
    slack = "1E-12*MAX(ABS({0}),ABS({1}))"
    return combined(gap[opposite.get(operator, operator)] + sign + slack, left, right)
