"""The planner copes with rules that define each other in any pattern."""

import itertools
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import regcalc
from regcalc import RegcalcError
from regcalc.engine.planner import Planner
from tests.support.paths import TOY


def version_with(folder, methods, **more):
    """Build a version from `methods`, which pairs symbols with formulas, the preferred first."""
    names = {name for symbol, formula in methods for name in [symbol, *formula.split()]}
    draft = {
        "title": "Draft",
        "symbols": {name: {"meaning": name} for name in names if name[0] == "z"},
        "changes": [
            {"add": {"id": f"r{i}", "defines": name, "method": f"{i}", "expr": formula, **more}}
            for i, (name, formula) in enumerate(methods)
        ],
    }
    (folder / "draft.yaml").write_text(json.dumps(draft))
    return regcalc.version(f"tank/01/s1+{folder / 'draft.yaml'}", rules=TOY)


def test_of_two_that_prefer_each_other_the_later_gives_way(tmp_path):
    text = version_with(tmp_path, [("za", "2 * zb"), ("za", "zp"), ("zb", "za / 2"), ("zb", "zq")])
    for targets in itertools.permutations(["za", "zb"]):
        found = text.evaluate(*targets, zp=10, zq=1)
        assert (found["za"].value, found["zb"].value) == (2, 1)


@pytest.mark.parametrize("given_one", [{}, {"z7": 1}])
def test_planning_is_polynomial(tmp_path, monkeypatch, given_one):
    size, calls, original = 14, itertools.count(), Planner._has_obtainable_operands
    monkeypatch.setattr(
        Planner, "_has_obtainable_operands", lambda *each: (next(calls), original(*each))[1]
    )
    text = version_with(
        tmp_path, [(f"z{a}", f"z{b}") for a, b in itertools.permutations(range(size), 2)]
    )
    if given_one:
        assert text.evaluate("z0", **given_one)["z0"].value == 1
    else:
        with pytest.raises(RegcalcError, match="cannot be calculated"):
            text.evaluate("z0")
    assert 0 < next(calls) < size**5


def test_loops_in_a_row_do_not_multiply(tmp_path):
    methods = [(f"z{i}", f"z{i} / 2 + ( z{i + 1} + z{i + 2} ) / 4") for i in range(24)]
    text = version_with(tmp_path, methods, start="0")
    assert text.evaluate("z0", z24=3, z25=3)["z0"].value == pytest.approx(3)


NAMES = [f"z{index}" for index in range(6)]
METHOD = st.tuples(st.sampled_from(NAMES), st.lists(st.sampled_from(NAMES), max_size=2))


@settings(max_examples=60)
@given(st.lists(METHOD, min_size=4, max_size=14), st.randoms(use_true_random=False))
def test_a_result_does_not_depend_on_what_else_is_asked_for(tmp_path_factory, methods, chance):
    formulas = [(n, " + ".join([str(2**i), *needs])) for i, (n, needs) in enumerate(methods)]
    text = version_with(tmp_path_factory.mktemp("tangle"), formulas)
    obtainable = set()
    for _ in NAMES:
        obtainable |= {name for name, needs in methods if {*needs} <= obtainable}
    for name in {name for name, _ in methods} - obtainable:
        with pytest.raises(RegcalcError, match="cannot be calculated"):
            text.evaluate(name)
    alone = {name: text.evaluate(name)[name] for name in obtainable}
    if alone:
        assert text.evaluate(*chance.sample(sorted(alone), len(alone))).results == alone


def test_a_loop_without_a_start_is_called_a_loop(cli, edited_toy, write):
    rules = edited_toy(" start: 1,", "")
    refusal = cli("eval", "tank/01", "lambda", "--rules", rules)
    assert "lambda and w form a loop that needs `start`" in refusal.err
    assert "Missing" not in refusal.err
    assert "loop that needs `start`" in cli("inputs", "tank/01", "w", "--rules", rules).out
    assert "lambda = 1.5\n" in cli("eval", "tank/01", "lambda", "w=2", "--rules", rules).out
    write("draft.yaml", "title: Rough\nchanges: [{amend: cool, require: lambda < 2}]")
    test = write("test.yaml", "version: tank/01+draft.yaml\nvalues: {m: 1}")
    assert "form a loop that needs `start`" in cli("run", test, "--rules", rules).err


def test_a_rule_and_its_inverse_are_no_loop(cli, edited_toy):
    rules = edited_toy("inverts: volume", "note: The inverse")
    assert "loop" not in cli("eval", "tank/01", "h", "A=2", "--rules", rules).err
