"""A user's file keeps its meaning when a later release ships one of its names or numbers."""

from pathlib import Path

import pytest
import yaml

import regcalc
from regcalc import SHIPPED, RegcalcError
from regcalc.api import open_version
from regcalc.rulebook.loading.earlier_releases import earlier_rule_of, first_names
from tests.support.paths import EXAMPLES

PISTON = """
symbols:
  v: {meaning: mean piston speed, unit: m/s}
  stroke: {meaning: stroke, unit: m}
changes:
  - add: {id: piston_speed, defines: v, expr: 2 * stroke * n / 60}
"""


def codes(result):
    return [notice.code for notice in result.notices]


def test_a_symbol_in_another_unit(drafted):
    found = regcalc.version(drafted(PISTON)).evaluate("v", stroke=0.1, n=1500)
    assert (found["v"].value, found["v"].unit) == (5, "m/s")
    assert "name-taken" in codes(found)


def test_the_shipped_rules_go_on_with_the_shipped_symbol(drafted, write):
    trip = yaml.safe_load((EXAMPLES / "in-service/test.yaml").read_text())
    version = drafted(PISTON, on=trip["version"])
    as_shipped = regcalc.run(EXAMPLES / "in-service/test.yaml")
    recording = (EXAMPLES / "in-service/trip.csv").read_bytes()
    (run,) = trip["runs"].values()
    channels = run.setdefault("channels", {})
    channels["v_shipped"] = channels.pop("v", "v")
    renamed = regcalc.run(trip, version=version, files={"trip.csv": recording})
    assert renamed.to_json()["results"] == as_shipped.to_json()["results"]
    assert renamed.outcome == as_shipped.outcome == "passed"


def test_a_symbol_in_the_same_unit_does_not_reach_the_shipped_rules(drafted):
    own = "symbols: {k_power: {meaning: derating}, P_low: {meaning: derated power, unit: kW}}\n"
    own += "changes: [{add: {id: derated, defines: P_low, expr: k_power * P}}]"
    version = regcalc.version(drafted(own))
    found = version.evaluate("P_low", "e_NOx_i", k_power=0.5, P=100, m_NOx_i=[12], W_window=[30])
    assert (found["P_low"].value, *found["e_NOx_i"].value) == (50, 12 / 30)
    shipped = version.evaluate("e_NOx_i", k_power_shipped=1.1, m_NOx_i=[12], W_window=[30])
    assert shipped["e_NOx_i"].value == pytest.approx([12 / 30 * 1.1])


def test_a_name_that_a_shipped_template_makes(drafted):
    own = "symbols: {e_NOx_i: {meaning: NOx of a cylinder, unit: mg}}\n"
    own += "changes: [{add: {id: per_cylinder, defines: e_NOx_i, expr: m_NOx * 1000 / 6}}]"
    version = regcalc.version(drafted(own))
    assert version.evaluate("e_NOx_i", m_NOx=12)["e_NOx_i"].value == 2000
    shipped = version.evaluate("e_NOx_i_shipped", m_NOx_i=[12], W_window=[30])
    assert shipped["e_NOx_i_shipped"].value == pytest.approx([0.4])


def test_a_rule_id(drafted):
    own = "changes: [{add: {id: hot_soak, require: t_soak <= 30 * 60}}]"
    test = regcalc.run(EXAMPLES / "whtc/test.yaml", version=drafted(own))
    statuses = {verdict.id: verdict.status for verdict in test.verdicts}
    assert statuses["hot_soak"] == statuses["hot_soak_shipped"] == "pass"


@pytest.mark.parametrize("name", ["trace", "on_road", "emitted_gas"])
def test_a_set(drafted, name):
    own = f"sets: {{{name}: [left, right]}}\nsymbols: {{'z_{{{name}}}': {{meaning: a bank}}}}\n"
    own += f"changes: [{{add: {{id: bank, defines: 'z_{{{name}}}', value: 3}}}}]"
    for example in ("whsc", "in-service"):
        as_shipped = regcalc.run(EXAMPLES / example / "test.yaml")
        version = regcalc.version(drafted(own, on=as_shipped.version))
        assert version.evaluate("z_left")["z_left"].value == 3
        found = regcalc.run(EXAMPLES / example / "test.yaml", version=version).to_json()
        assert all(found[key] == as_shipped.to_json()[key] for key in ("results", "verdicts"))


def test_a_series_of_ones_own(write, tmp_path):
    write("regulation/own.yaml", "title: Own\nline: {id: own, name: Own}\n" + PISTON)
    write("amendments/own.yaml", "title: Own\nid: own/s0\nparent: r49/06/s8")
    version = regcalc.version("own", rules=[SHIPPED, tmp_path])
    assert version.evaluate("v", stroke=0.1, n=1500)["v"].value == 5


@pytest.mark.parametrize(
    "draft",
    [
        "symbols: {v: {meaning: speed over the ground}}",
        "symbols: {v: {plausible: [0, 100]}}",
        "symbols: {k_power: {meaning: power factor}}\n"
        "changes: [{amend: market_fuel_emission, expr: 'k_power * m_{on_road}_i / W_window'}]",
    ],
)
def test_an_edit_of_the_shipped_symbol_stays_one(drafted, draft):
    assert regcalc.version(drafted(draft)).notices == ()


@pytest.mark.parametrize(
    ("draft", "message"),
    [
        ("symbols: {q_mew: {meaning: exhaust, unit: kg/h}}", "kg/s"),
        ("changes: [{add: {id: ssv_flow, defines: Q_SSV, expr: T}}]", "ssv_flow"),
    ],
)
def test_a_name_that_was_always_shipped_is_not_the_users(drafted, draft, message):
    assert {"q_mew", "ssv_flow"} <= first_names()
    with pytest.raises(RegcalcError, match=message):
        regcalc.version(drafted(draft))


def test_a_number_that_named_another_rule(drafted, law):
    version = regcalc.version(drafted("changes: [{amend: 'eq:67', note: Looked at.}]"))
    (notice,) = version.notices
    assert notice.code == "renumbered"
    assert "`nmhc_cutter`" in notice.message
    assert regcalc.version(drafted("changes: [{amend: nmhc_cutter, note: A.}]")).notices == ()
    values = {"c_HCw": 150, "c_NMCw": 40, "E_M": 0.04, "E_E": 0.98, "r_h": 1}
    assert "renumbered" in codes(law.evaluate("eq:67", values=values))
    assert "renumbered" in codes(law.evaluate("c_CH4w", use="eq:67", values=values))
    assert "renumbered" not in codes(law.evaluate("c_CH4w", values=values))


RELEASED_NUMBERS = yaml.safe_load(Path(__file__).with_name("released-numbers.yaml").read_text())


@pytest.mark.parametrize("release", RELEASED_NUMBERS)
def test_every_number_that_has_moved_is_recorded(release):
    """If this fails, add the number to compatibility/renumbered.yaml."""
    unrecorded = []
    for version_id, pairs in RELEASED_NUMBERS[release].items():
        version = open_version(version_id)
        for number, rule_id in (pair.split("=") for pair in pairs.split()):
            is_recorded = earlier_rule_of(version.document.series.id, number) == rule_id
            if version.find_one(number).id != rule_id and not is_recorded:
                unrecorded.append((version_id, number))
    assert unrecorded == []


def test_a_template_of_ones_own(drafted):
    selector = drafted(
        'symbols: {"CF_{gas}": {meaning: my factor}}\n'
        'changes: [{add: {id: mine, defines: "CF_{gas}", for: {gas: [NOx, CO]},'
        ' expr: "e_{gas} / L_{gas}"}}]'
    )
    assert regcalc.version(selector).evaluate("CF_NOx", e_NOx=0.2, L_NOx=0.4)["CF_NOx"].value == 0.5


def test_a_full_list_of_options_keeps_those_that_came_later(drafted):
    selector = drafted("symbols: {cycle: {options: [WHTC, WHSC, MINE]}}")
    assert regcalc.version(selector).evaluate("L_NOx", cycle="WNTE")["L_NOx"].value == 0.6


def test_a_value_that_a_shipped_requirement_may_have_lost_prevents_a_pass(drafted):
    selector = drafted(
        "symbols: {t_soak: {meaning: our soak, unit: min}}\n"
        "changes: [{add: {id: our_soak, require: t_soak >= 9.5}}]"
    )
    assessment = regcalc.run(EXAMPLES / "whtc/test.yaml", version=selector)
    assert assessment.outcome == "incomplete"
    assert "Give that as t_soak_shipped" in assessment.conclusion
