"""Tests of the grammar for printed mathematics."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regcalc.expr.plain import plain
from regcalc.importing.lines import UnreadableError
from regcalc.importing.printed import read_formula


@pytest.mark.parametrize(
    ("latex", "formula"),
    [
        (r"2 a b_1 (c + d)", "2 * a * b_1 * (c + d)"),
        (r"a x b \cdot c × d \text{ x } 2", "a * b * c * d * 2"),
        (r"a_1 \times x + a_0", "a_1 * x + a_0"),
        (r"0,14 m + 1,608 n", "0.14 * m + 1.608 * n"),
        (r"1.2442 \times 1,000 + 18\,522 + 1{,}000{,}000", "1.2442 * 1000 + 18522 + 1000000"),
        (r"44.030 \times 10^{-3} H_a^2", "44.030e-3 * H_a^2"),
        (r"u \sum_{i=1}^{n} c_i q_i + b", "u * sum(c_i * q_i) + b"),
        (r"\bar{y} - \overline{x_i} + \bar{c}_s", "mean(y) - mean(x_i) + mean(c_s)"),
        (r"q_{\text{mew,i}} / {\rm d}_V^2", "q_mew_i / d_V^2"),
        (r"\frac{a}{b} c - \frac{a + b}{c d}", "a / b * c - (a + b) / (c * d)"),
        (r"{C \times 10}^{-6} + m² + \sqrt[3]{a}", "C * 1e-6 + m^2 + (a)^(1 / 3)"),
        (
            r"|a - |b|| \le \ln(\rho) \text{ and } \Delta p > 0",
            "abs(a - abs(b)) <= ln(rho) and Delta_p > 0",
        ),
        (r"\sout{2} 3 a", "3 * a"),
    ],
)
def test_what_is_read(latex, formula):
    assert plain(read_formula(latex).formula) == formula


@pytest.mark.parametrize(
    ("latex", "why"),
    [
        ("1,008 a", "decimal mark"),
        ("0,5 a + 1.000 + 0.25", "decimal mark"),
        ("a / b c", "slash"),
        ("f(x)", "argument"),
        (r"2 \frac{1}{2}", "added or multiplied"),
        ("x + a x b", "symbol or a multiplication"),
        (r"\sum_{i=2}^{n} a_i", "starts at"),
        (r"\sum_{i=1}^{n-1} a_i", "ends at"),
        (r"\min(1,5)", "two arguments"),
        (r"\log(a)", "base"),
        ("(a + b]", "do not pair"),
        ("a = b = c", "several equals"),
        ("a 2", "sign is missing"),
        ("1.2.3", "not a number"),
        (r"a \pm b", "not a known sign"),
        ("(" * 200 + "a" + ")" * 200, "nested deeper"),
        ("{" * 200 + "a" + "}" * 200, "nested deeper"),
        ("a + " * 9000, "characters long"),
    ],
    ids=lambda each: each[:20],
)
def test_what_is_ambiguous_is_refused(latex, why):
    with pytest.raises(UnreadableError, match=why):
        read_formula(latex)


PIECES = (
    r"a x_i 1,5 2.0 ( ) { } [ ] ^ _ - + = , | \frac \sqrt \sum \bar \left \right \text is \int dt"
)


@given(st.lists(st.sampled_from(PIECES.split()), max_size=12).map(" ".join))
def test_anything_is_read_or_refused(latex):
    try:
        assert plain(read_formula(latex).formula)
    except UnreadableError as error:
        assert str(error)
