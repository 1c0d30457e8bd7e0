"""What a draft introduces, inherits and fixes, in one series and in all of them."""

import shlex

import pytest

import regcalc
from tests.support.paths import TOY

REMARK = "{amend: outflow, note: A remark.}"
WRONG_AREA = "{amend: round_area, expr: pi * d^2 / 5}"


@pytest.fixture
def draft(write):
    return lambda change, name="d.yaml": write(name, f"title: Draft\nchanges: [{change}]")


@pytest.fixture
def faulty(edited_toy):
    """Return the toy regulation, with a fault in its units."""
    return edited_toy("expr: rho * V,", "expr: rho * V + h,")


def kinds(findings):
    return [(each.check, each.rule) for each in findings]


def test_the_parents_findings_are_one_line_and_set_no_status(cli, draft, faulty):
    outcome = cli("check", f"tank/01/s1+{draft(REMARK)}", "--rules", faulty)
    assert outcome.status == 0
    assert "0 findings that the draft introduces" in outcome.out
    assert "Inherited from tank/01/s1: 1 finding in the text" in outcome.out
    assert "[units]" not in outcome.out
    assert "[units] mass" in cli(*shlex.split(outcome.out.split("`")[1])[1:]).out


def test_a_stack_is_compared_with_the_version_before_it(cli, draft, faulty):
    stack = f"tank/01/s1+{draft(WRONG_AREA)}+{draft(REMARK, 'e.yaml')}"
    outcome = cli("check", stack, "--rules", faulty, "--json")
    assert outcome.status == 1
    rules = {key: [f["rule"] for f in outcome.json[key]] for key in ("findings", "inherited")}
    assert rules == {"findings": ["round_area"], "inherited": ["mass"]}


def test_what_is_fixed_is_named(draft, faulty):
    found = regcalc.check(f"tank/01/s1+{draft('{amend: mass, expr: V * rho}')}", rules=faulty)
    assert (found.findings, found.inherited, kinds(found.mended)) == ((), (), [("units", "mass")])
    assert "mass (Tanks 01): units" in str(found)


@pytest.mark.parametrize("formula", ["rho * V + d", "rho * V + h + d"])
def test_a_rule_that_is_wrong_in_another_way_is_the_drafts_finding(draft, faulty, formula):
    change = draft(f"{{amend: mass, expr: {formula}}}")
    found = regcalc.check(f"tank/01/s1+{change}", rules=faulty)
    assert (kinds(found.findings), found.inherited, found.mended) == ([("units", "mass")], (), ())


def test_a_second_gap_does_not_hide_behind_the_first(write, edited_toy):
    rules = edited_toy("[round, square]", "[round, square, oval]")
    draft = write("d.yaml", "title: D\nsymbols: {shape: {options: {add: ring}}}")
    assert "shape is oval or ring" in str(regcalc.check(f"tank/01/s1+{draft}", rules=rules))


@pytest.mark.slow
def test_corrections_own_what_they_leave():
    found = regcalc.check("gtr4/a3+corrections")
    assert ({each.check for each in found.findings}, found.inherited) == ({"condition"}, ())
    assert ("units", "ssv_flow") in kinds(found.mended)


@pytest.mark.slow
def test_a_draft_alone_is_tried_on_every_series(cli, draft):
    path = draft("{amend: euro_vi_limits, note: A remark.}")
    outcome = cli("check", path, "--json")
    assert (outcome.status, len(outcome.json["versions"])) == (1, 4)
    failed = {each["cite"]: each["message"] for each in outcome.json["findings"]}
    assert failed.keys() == {"UN R49/05", "UN GTR 4"}
    assert all("has no rule `euro_vi_limits`" in message for message in failed.values())


def test_drafts_alone_stack_and_a_path_may_hold_a_plus(draft):
    stack = f"{draft(REMARK, 'a+b/d.yaml')}+{draft(WRONG_AREA)}"
    assert kinds(regcalc.check(stack, rules=TOY).findings) == [("example", "round_area")]


def test_a_draft_that_cannot_be_read_is_one_error(cli, tmp_path):
    outcome = cli("check", tmp_path / "absent.yaml")
    assert (outcome.status, outcome.out) == (2, "")
    assert "absent.yaml" in outcome.err
