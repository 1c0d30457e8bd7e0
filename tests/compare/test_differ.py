import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import regcalc
from regcalc.compare.equivalence import compare
from regcalc.expr import algebra
from regcalc.expr.evaluation import evaluate
from regcalc.expr.parser import parse
from regcalc.expr.tree import Binary, Group, Number, Symbol
from tests.support.formulas import formulas, rewritten
from tests.support.paths import TOY

IDS = [each.id for each in regcalc.versions()]


@pytest.mark.parametrize("version", IDS)
def test_a_version_equals_itself(version):
    assert regcalc.diff(version, version).changes == ()


@pytest.mark.exhaustive
@settings(max_examples=20)
@given(st.sampled_from(IDS), st.sampled_from(IDS))
def test_swapping_any_two_versions(a, b):
    test_swapping_the_sides_inverts_the_diff(a, b)


@pytest.mark.parametrize(("a", "b"), [("r49/06/s6", "r49/07/s4")])
def test_swapping_the_sides_inverts_the_diff(a, b):
    opposite = {"added": "removed", "removed": "added"}
    there = {(c.id, opposite.get(c.kind, c.kind)): c for c in regcalc.diff(a, b).changes}
    back = {(c.id, c.kind): c for c in regcalc.diff(b, a).changes}
    assert there.keys() == back.keys()
    for key, change in there.items():
        assert (change.old, change.new) == (back[key].new, back[key].old)
        assert (change.ratio or 1) * (back[key].ratio or 1) == pytest.approx(1)


@settings(max_examples=80)
@given(formulas("+-*/"), st.randoms(use_true_random=False))
def test_a_rewrite_is_never_a_change_of_formula(formula, chance):
    assert compare(formula, rewritten(formula, chance), {}).outcome != "different"


@pytest.mark.slow
@settings(max_examples=80)
@given(formulas("+-*/"), st.sampled_from(["1e-13", "0.001", "2"]), st.sampled_from("+-"))
def test_a_mutation_is_never_equivalent(formula, amount, sign):
    mutant = Binary(sign, Group(formula), Binary("*", Number(amount), Symbol("a")))
    found = compare(formula, mutant, {})
    assert found.outcome != "equivalent"
    assume(found.witness)
    point = {name: np.asarray(value)[()] for name, value in found.witness.point.items()}
    assert np.any(evaluate(formula, point) != evaluate(mutant, point))


@pytest.mark.parametrize(
    ("old", "new", "outcome"),
    [
        ("(a + b)^2", "a^2 + 2 * a * b + b^2", "equivalent"),
        ("0.1 + 0.2", "0.3", "equivalent"),
        ("E * I + S * N + gamma", "gamma + I * E + N * S", "equivalent"),
        ("2 * sum(b)", "sum(b + b)", "equivalent"),
        ("a * sum(b)", "sum(a * b)", "different"),  # a may be a series
        ("a < 1 and b < 2", "not (b >= 2 or a >= 1)", "equivalent"),
        ("sqrt(a^2)", "a", "different"),
        ("a / 3", "0.33333333333333 * a", "different"),
        ("a < 1", "a <= 1", "different"),
        ("sum(a) * sum(b)", "sum(a * b)", "different"),
        ("if(a > 1e30, 1, 0)", "if(a > 2e30, 1, 0)", "undecided"),
    ],
)
def test_equivalence(old, new, outcome):
    assert compare(parse(old), parse(new), {}).outcome == outcome


def test_a_single_number_may_move_out_of_a_sum(write):
    draft = write(
        "draft.yaml",
        "title: Draft\nchanges:\n- amend: eq:36\n  expr: sum(u_{gas} * c_{gas}h * q_mew) / f",
    )
    assert [each.kind for each in regcalc.diff("r49/06", f"r49/06+{draft}").changes] == [
        "equivalent"
    ]


def test_a_proof_that_is_too_much_work_is_undecided(monkeypatch):
    monkeypatch.setattr(algebra, "MOST_STEPS", 0)
    assert compare(parse("(u + v)^2"), parse("u^2 + 2 * u * v + v^2"), {}).outcome == "undecided"


@pytest.fixture
def against(write):
    def diff(changes, **options):
        draft = write("draft.yaml", f"title: A draft\n{changes}")
        return regcalc.diff("tank/01/s1", f"tank/01/s1+{draft}", rules=TOY, **options)

    return diff


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ("changes: [{amend: mass, expr: 2 * rho * V}]", "formula"),
        ("changes: [{amend: mass, expr: V * rho}]", "equivalent"),
        ("changes: [{amend: rho, value: 990}]", "value"),
        ("changes: [{amend: mass, takes: {V: l}}]", "unit"),
        ("changes: [{amend: 'table:1', rows: {round: [9500]}}]", "table"),
        ("changes: [{amend: cool, require: T <= 300}]", "condition"),
        ("changes: [{amend: mass, title: Weight}]", "text"),
        ("changes: [{remove: outflow}]", "removed"),
        ("changes: [{add: {id: shallow, require: h < 9}}]", "added"),
        ("numbering: {volume: {eq: '9'}}", "renumbered"),
    ],
)
def test_each_kind(against, changes, kind):
    assert [change.kind for change in against(changes).changes] == [kind]


def test_shares_remainder_and_flipped_verdicts(against):
    changes = """changes:
      - {amend: rho, value: 1098}
      - {amend: volume, expr: A * h * 1.5}
      - {remove: outflow}"""
    found = against(changes, values={"A": 2, "h": 4, "shape": "round"})
    mass = found.impact["m"]
    assert (mass.old, mass.new) == (8 * 998, 12 * 1098)
    assert (mass.shares, mass.remainder) == ({"density": 800, "volume": 4 * 998}, 400)
    assert [(each.id, each.old, each.new) for each in found.flipped] == [
        ("limit_m", "pass", "fail")
    ]
    assert found.impact["v"].new is None
    assert "cannot be calculated under" in found.impact["v"].why


def test_a_change_of_the_bounds_of_a_ratio_is_decided():
    (change,) = (
        c for c in regcalc.diff("r49/06/s4", "r49/06/s5").changes if c.id == "trip_length_by_work"
    )
    ratio = change.witness.point["W_trip"] / change.witness.point["W_ref"]
    assert (change.witness.old, change.witness.new) == (ratio >= 5, 4 <= ratio <= 8)
    assert change.witness.old != change.witness.new
