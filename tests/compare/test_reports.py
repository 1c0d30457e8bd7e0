"""What diff and history say of drafts on the shipped law."""

import pytest

import regcalc
from regcalc.api import open_version
from tests.support.paths import EXAMPLES

BASE = "r49/06/s8"
WHTC, WHSC = EXAMPLES / "whtc/test.yaml", EXAMPLES / "whsc/test.yaml"


@pytest.fixture
def only_change(drafted):
    def change(draft):
        (found,) = regcalc.diff(BASE, drafted(draft)).changes
        return found

    return change


@pytest.mark.slow
def test_methods_in_another_order_move_the_result(drafted):
    draft = drafted("changes: [{amend: raw_mass_exact, before: raw_mass_tabulated}]")
    found = regcalc.diff(BASE, draft, inputs=WHTC)
    exact = regcalc.run(WHTC, use="raw_mass_exact")["e_NOx"].value
    assert [(each.id, each.kind) for each in found.changes] == [("raw_mass_exact", "order")]
    assert found.impact["e_NOx"].new == pytest.approx(exact)
    assert list(found.impact["e_NOx"].shares) == ["raw_mass_exact"]


def test_rules_that_are_no_rivals_may_change_places(drafted):
    assert not regcalc.diff(BASE, drafted("changes: [{amend: dryer, before: quench}]")).changes


def test_rows_in_another_order_void_the_test(drafted):
    draft = drafted("changes: [{amend: whsc_modes, rows: {3: [55, 25, 250]}, before: 2}]")
    found = regcalc.diff(BASE, draft, inputs=WHSC)
    assert [(each.kind, each.moves_numbers) for each in found.changes] == [("table", True)]
    assert (found.outcome.old, found.outcome.new) == ("passed", "failed")
    assert "The outcome goes from passed to failed. VOID: The test gives no verdict" in str(found)


def test_a_limit_without_its_result_leaves_the_test_incomplete(drafted):
    draft = """symbols: {e_X: {meaning: X}, L_X: {meaning: limit of X}}
changes:
  - add: {id: x, defines: L_X, value: 2}
  - add: {id: limit_x, require: e_X <= L_X, limit: L_X, unrounded: e_X}"""
    found = regcalc.diff(BASE, drafted(draft), inputs=WHSC).to_json()
    assert (found["outcome"]["old"], found["outcome"]["new"]) == ("passed", "incomplete")
    assert found["flipped"] == [{"id": "limit_x", "old": None, "new": "not-evaluated"}]


@pytest.mark.parametrize(
    ("draft", "name", "detail"),
    [
        ("sets: {analyser: [CO, HC, NMHC, CH4, CO2, O2, NMC]}", "analyser", ("members", "NOx", "")),
        ("sets: {species: {add: N2O}}", "species", ("members", "", "N2O")),
        ("sets: {species: {add: {NOx: {high: 9000}}}}", "species", ("high of NOx", "6000", "9000")),
    ],
)
def test_a_change_to_a_set_is_one_change_by_its_draft(only_change, draft, name, detail):
    change = only_change(draft)
    assert (change.id, change.kind, change.moves_numbers) == (name, "set", True)
    assert [(each.what, each.old, each.new) for each in change.details] == [detail]
    assert [cause.title for cause in change.causes] == ["A draft"]


def test_no_ratio_is_given_that_a_series_would_break(only_change):
    change = only_change("changes: [{amend: eq:36, expr: 'u_{gas} * c_{gas}h * sum(q_mew / f)'}]")
    assert change.ratio is None
    assert len(set(change.witness.point["c_NOxh"])) > 1


def test_no_ratio_is_given_that_holds_for_one_member_only(only_change):
    change = only_change("changes: [{amend: specific_emission, takes: {m_NOx: mg}}]")
    assert (change.ratio, change.moves_numbers) == (None, True)
    assert "e_NOx_final" in change.affects
    assert "e_CO_final" not in change.affects


@pytest.mark.parametrize(("old", "new"), [("r49/06/s0", BASE), ("gtr4/a3", "gtr4/a4")])
def test_points_of_difference_are_those_of_an_engine(old, new):
    symbols = open_version(new).symbols
    points = [each.witness.point for each in regcalc.diff(old, new).changes if each.witness]
    assert len(points) > 5
    for name, value in (pair for point in points for pair in point.items()):
        low, high = symbols[name].plausible or (-1e9, 1e9) if name in symbols else (0, 1)
        assert all(low <= each <= high for each in (value if isinstance(value, list) else [value]))
    assert {point["A_0"] for point in points if "A_0" in point} == {0.005692}


def test_a_difference_that_no_test_can_show_is_called_so(drafted):
    draft = "changes: [{amend: eq:23, expr: '15.698 * min(H_a, 60) / 1000 + 0.832'}]"
    found = regcalc.diff(BASE, drafted(draft))
    assert found.changes[0].moves_numbers
    assert "No real test has these values" in str(found)


def test_one_cell_affects_only_what_it_reaches(only_change):
    change = only_change("changes: [{amend: raw_u_values, rows: {diesel: {u_CO: 0.00097}}}]")
    assert {"e_CO", "e_CO_final", "e_CO_rounded", "limit_CO"} <= {*change.affects[:8]}
    assert not [name for name in change.affects if "NOx" in name]


def test_the_first_lines_say_what_is_compared():
    _, covers, headline = str(regcalc.diff(BASE, BASE)).splitlines()
    assert all(part in covers for part in ("only what is encoded", "Annex 4 (in 6, 7", "Hybrids"))
    assert headline.startswith("No rule differs")


def test_history_takes_drafts(drafted):
    version = drafted("changes: [{amend: A_0, value: 0.005694}]", "changes: [{remove: A_0}]")
    (found,) = regcalc.history("A_0", version=version)
    assert found.forms[2] == "A_0 = 0.005694"
    assert [(e.action, e.form) for e in found.lines["r49/06"][-2:]] == [
        ("value", 3),
        ("removed", None),
    ]


def test_history_shows_a_method_that_moves_ahead(drafted):
    version = drafted("changes: [{amend: flow_air_and_lambda, before: flow_air_and_fuel}]")
    (found,) = regcalc.history("flow_air_and_lambda", version=version)
    assert found.lines["r49/06"][-1].action == "order"


@pytest.mark.parametrize(
    "change",
    [
        "amend: diluted_mass, expr: 'abs(k_{gas}) * u_{gas}_dil * c_{gas}_net * m_ed'",
        "amend: eq:27, expr: 2 * q_maw + q_mf, guards: [{check: q_maw > 100, message: low}]",
    ],
)
def test_a_negative_factor_or_a_refused_point_is_no_engines(only_change, change):
    assert not only_change(f"changes: [{{{change}}}]").witness.plausible


def test_a_fuel_that_the_old_version_lacks_is_refused_there(drafted, write):
    test = write("test.yaml", "values: {cycle: WHSC, ignition: compression, fuel: b100, e_NOx: 1}")
    found = regcalc.diff(BASE, drafted("symbols: {fuel: {options: {add: b100}}}"), inputs=test)
    assert found.outcome.old == "refused"
    assert "fuel cannot be `b100`" in found.outcome.old_conclusion


def test_a_row_is_the_same_however_it_is_spaced(only_change):
    draft = "changes: [{amend: euro_vi_limits, rows: {'WHSC,compression': {L_NOx: 300}}}]"
    assert [(each.old, each.new) for each in only_change(draft).details] == [("400", "300")]
