"""If two versions give a test different results, diff must report a change that affects them."""

import functools
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import regcalc
from regcalc.api import open_version
from regcalc.rulebook.schema.rule_kinds import Formula, Table
from tests.support.editable import figures
from tests.support.paths import EXAMPLES

BASE = "r49/06/s8"
TEXT = open_version(BASE)
TEST = EXAMPLES / "whsc" / "test.yaml"


def found_under(version):
    try:
        return figures(regcalc.run(TEST, version=version))
    except regcalc.RegcalcError:
        return "refused"


@functools.cache
def as_it_stands():
    return found_under(BASE), [TEXT.rules[rule.id] for rule in regcalc.run(TEST).rules]


def edits_of(rule):
    """Yield drafts on one rule, most of which change what it does."""
    spec, name = rule.spec, str(rule.id)
    first = TEXT.definitions_of[rule.id][0]
    keys = [
        {"before": "sampling_rate"},
        {"when": {"ignition": "positive"}},
        {"if_given": "T_dryer"},
        {"guards": [{"check": "1 > 2", "message": "never"}]},
        {"note": "A remark."},
    ]
    if isinstance(spec, Formula):
        keys += [{spec.body: re.sub(r"\b(\d)", r"1\1", spec.formula, count=1)}]
        keys += [{spec.body: f"({spec.formula})"}]
        keys += [{"takes": {n: "ppb"}} for n in first.needs if TEXT.symbols[n].unit == "ppm"]
    if spec.gets_verdict:
        keys += [{"per": "calibration"}, {"unrounded": "W_act"}, {"needed_for": "compliance"}]
    if isinstance(spec, Table):
        top, *_, bottom = [*map(str, spec.rows)] * 2
        keys += [{"rows": {bottom: [*map(str, spec.rows[bottom])]}, "before": top}]
        keys += [{"rows": {top: None}}]
    yield from ({"changes": [{"amend": name, **each}]} for each in keys)
    yield {"changes": [{"remove": name}]}
    for symbol in first.needs[:2]:
        yield from ({"symbols": {symbol: e}} for e in ({"shape": "series"}, {"plausible": [7, 8]}))


BESIDE_RULES = [
    {"sets": {"limited": {"remove": "CO"}}},
    {"sets": {"signal": {"add": {"speed": {"act": "n_ref_i"}}}}},
    {"symbols": {"deterioration": {"options": {"remove": "assigned"}}}},
    {"procedures": [{"stated": {"add": "aspiration"}}]},
    {"procedures": [{"when": {"cycle": "WHSC"}, "runs": ["cold", "hot"]}]},
]


@pytest.mark.slow
@settings(max_examples=35)
@given(st.data())
def test_other_results_mean_a_change_that_moves_numbers(tmp_path_factory, data):
    before, used = as_it_stands()
    on_a_rule = st.sampled_from(used).flatmap(lambda rule: st.sampled_from([*edits_of(rule)]))
    assert_nothing_is_missed(data.draw(on_a_rule), before, tmp_path_factory.mktemp("draft"))


@pytest.mark.parametrize("draft", BESIDE_RULES)
def test_so_do_sets_symbols_and_procedures(tmp_path, draft):
    assert assert_nothing_is_missed(draft, as_it_stands()[0], tmp_path)


def assert_nothing_is_missed(draft, before, folder):
    """Return whether the draft changes the test."""
    path = folder / "draft.yaml"
    path.write_text(yaml.safe_dump({"title": "A synthetic draft", **draft}, sort_keys=False))
    try:
        version = regcalc.version(f"{BASE}+{path}")
    except regcalc.RegcalcError:
        return False
    differs = found_under(version) != before
    assert not differs or any(each.moves_numbers for each in regcalc.diff(BASE, version).changes)
    return differs
