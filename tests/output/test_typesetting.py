"""Typesetting never changes meaning: what the eye would read is the formula."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import assume, given, settings

from regcalc.expr.evaluation import NoValueError, evaluate
from regcalc.expr.parser import parse
from regcalc.output.math import latex, mathml
from tests.support.formulas import formulas

POINT = {
    "a": np.array([1.3, 0.7, 2.1]),
    "b": np.array([0.4, 1.9, 1.1]),
    "c": np.array([2.2, 3.1, 0.6]),
}
RANDOM = formulas(functions=("sqrt", "sum", "sum", "mean", "ln"), size=10)


def closing_sums(tokens):
    """A sum sign reaches to the next plus or minus, or to the end of its bracket."""
    text, open_sums = "", [0]
    for token in tokens:
        if token in ("+", "-", ")") and not text.endswith(("(", "*")):
            text, open_sums[-1] = text + ")" * open_sums[-1], 0
        if token == ")":
            open_sums.pop()
        elif token == "(":
            open_sums.append(0)
        open_sums[-1] += token == "∑"
        text += "sum(" if token == "∑" else token
    return text + ")" * open_sums[0]


def seen_in_mathml(element):
    """Only what is drawn groups things: a row does not."""
    parts = [seen_in_mathml(child) for child in element]
    inside = [token for part in parts for token in part]
    if element.tag == "mfrac":
        return ["(", "(", *parts[0], ")", "/", "(", *parts[1], ")", ")"]
    if element.tag == "msup":
        return [*parts[0], "^", "(", *parts[1], ")"]
    if element.tag == "msqrt" or element.get("class") == "mean":
        return [element.get("class", "sqrt"), "(", *inside, ")"]
    return inside or [{"×": "*", "−": "-"}.get(element.text, element.text)]


def seen_in_latex(source):
    tokens = iter(re.findall(r"\\[a-z]+|[\d.]+|[a-z]+|\S", source))

    def group(opened=False):
        assert opened or next(tokens) == "{"
        seen = []
        while (token := next(tokens, "}")) != "}":
            if token == r"\frac":
                seen += ["(", "(", *group(), ")", "/", "(", *group(), ")", ")"]
            elif token in (r"\sqrt", r"\overline", "^"):
                seen += [
                    {r"\sqrt": "sqrt", r"\overline": "mean"}.get(token, token),
                    "(",
                    *group(),
                    ")",
                ]
            elif token == "{":
                seen += group(opened=True)
            elif token not in (r"\left", r"\right", r"\mathrm"):
                seen.append({r"\times": "*", r"\sum": "∑"}.get(token, token))
        return seen

    return group(opened=True)


@settings(max_examples=600)
@given(RANDOM)
def test_no_needed_bracket_is_dropped(formula):
    try:
        expected = evaluate(formula, POINT)
    except NoValueError:
        assume(False)
    page = ElementTree.fromstring(f"<p>{mathml.equation(formula)}</p>")
    for tokens in (seen_in_mathml(page), seen_in_latex(" ".join(latex.chunks(formula)))):
        assert evaluate(parse(closing_sums(tokens)), POINT) == pytest.approx(
            expected, rel=1e-6, abs=1e-9
        )


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A_0 / 60 * d_V^2", r"\frac{A_{\mathrm{0}}}{60} \times d_{\mathrm{V}}^{2}"),
        (
            "(0.10 * lambda) + 44.030e-3",
            r"\left( 0.10 \times \lambda \right) + 44.030 \times {10}^{{-3}}",
        ),
        ("sum(a) * b", r"\left( \sum a \right) \times b"),
    ],
)
def test_order_brackets_and_digits_are_as_printed(formula, expected):
    assert " ".join(latex.chunks(parse(formula))) == expected


def test_a_digit_in_a_name_is_no_power():
    assert "^" not in latex.symbol("x1")
    assert latex.symbol("r²_min").endswith("^{2}")
