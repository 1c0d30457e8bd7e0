"""What users stored in format 1 opens whole in every later release."""

import pytest
import yaml

import regcalc
from regcalc import RegcalcError
from tests.promises.format_1 import CASES, KILN, REGRESSION_VALUES, RULES, kiln, r49

RELEASED = yaml.safe_load(REGRESSION_VALUES.read_text())


def codes(result):
    return {notice.code for notice in result.notices}


@pytest.mark.parametrize("case", RELEASED)
def test_the_regression_values_hold(case):
    found = CASES[case]()
    assert {name: found.get(name) for name in RELEASED[case]} == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-9)
        for name, value in RELEASED[case].items()
    }


@pytest.mark.parametrize(
    ("draft", "target", "values", "message"),
    [
        (None, "m_ash", {"q": [1, -1, 1], "c_ash": 5}, "the flue runs backwards"),
        (None, "m_ash", {"q": [25, 25, 25], "c_ash": 5, "ware": "china"}, "too fast for china"),
        (None, "q_cor", {"q": [1, 1], "q_leak": 0.5}, "record three samples"),
        (None, "k_age", {"enamel": 1}, "Glazes have a text of their own"),
        (None, "k_loss", {"lining": "lined"}, "k_lining"),
        (None, "V", {"m_air": 15, "rho": [1, 2]}, "rho"),
        (None, "L_ash", {"ware": "china", "firing": "single"}, "L_ash"),
        ("tables", "L_ash", {"ware": "china", "firing": "double"}, "L_ash"),
        ("rules", "m_ash", {"q": [1, 0, 1], "c_ash": 5}, "the flue stands still"),
        ("rules", "A_door", {"d_door": 1}, "A_door"),
    ],
)
def test_what_the_files_rule_out_is_refused(draft, target, values, message):
    version = kiln("kiln/01/s1", draft)
    with pytest.raises(RegcalcError, match=message):
        version.evaluate(target, values=values)


def test_a_row_that_a_draft_removes_from_the_shipped_law_is_gone():
    values = {"cycle": "WHSC", "ignition": "compression"}
    amended = r49("amend")
    assert r49().evaluate("L_NOx", values=values)["L_NOx"].value == pytest.approx(0.4)
    with pytest.raises(RegcalcError, match="L_NOx"):
        amended.evaluate("L_NOx", values=values)


@pytest.mark.parametrize(
    ("selector", "target", "values", "code"),
    [
        ("kiln/01/s0", "e_ash", {"m_ash_early": 1, "m_ash_late": 2}, "corrected"),
        ("kiln/01/s1", "k_loss", {}, "assumption"),
        ("kiln/01/s1", "damper_sum", {"damper": [1, 2]}, "evident-reading"),
        ("kiln/01/s1", "m_ash", {"q": [11, 11, 11], "c_ash": 5}, "out-of-range"),
        ("kiln/01/s1", "m_ash", {"q": [1, 1, 1], "c_ash": 950}, "implausible"),
        ("kiln/01/s1", "dose", {}, "evidence"),
        ("kiln/01/s3", "rho", {}, "text-not-held"),
        ("kiln/02/s0", "rho", {}, "text-inferred"),
        ("kiln/01/s1+tuning", "rho", {}, "not-adopted"),
        ("kiln/01@2020-06-01", "rho", {}, "date-recalled"),
        ("kiln/01@2022-06-01", "rho", {}, "beyond-register"),
    ],
)
def test_keys_that_show_as_a_notice(selector, target, values, code):
    assert code in codes(kiln(selector).evaluate(target, values=values))
    assert code not in codes(kiln("kiln/01/s2").evaluate("A", d=2))


@pytest.mark.parametrize("selector", ["KILN/2020/7", "E1*9K01/01*0123*00", "kiln/01@2021-05-31"])
def test_names_approvals_and_dates_select(selector):
    version = kiln(selector)
    assert (version.id, version.title, version.in_force) == (
        "kiln/01/s1",
        "Synthetic Supplement 1",
        "2021-01-01",
    )


@pytest.mark.parametrize(
    ("version", "rule", "phrases"),
    [
        (kiln, "eq:1", ["Dust of a run", "Kilns 01", "Annex 2", "8.10", "Checked", "flue flow"]),
        (kiln, "eq:3", ["Annex 7", "gauged", "The chimney is left out.", "geometry"]),
        (kiln, "weighted", ["8.2*", "The weights were misprinted."]),
        (kiln, "table:1", ["450.5", "The late run counts for more."]),
        (kiln, "damping", ["damper_total", "dampr", "The text misspells the damper."]),
        (kiln, "bare_loss", ["The kiln is taken to be bare."]),
        (lambda: kiln("kiln/02"), "zeroing", ["Kilns 02", "Taken from a related text"]),
        (lambda: kiln(draft="rules"), "gauging", ["when the kiln is warm"]),
        (lambda: kiln(draft="rules"), "weighed_volume", ["Volume by weight", "Weigh it cold."]),
        (lambda: r49("amend"), "eq:900", ["measured_power", "7.4.8"]),
    ],
)
def test_the_words_of_a_rule_are_shown(version, rule, phrases):
    shown = version().show(rule)
    assert [phrase for phrase in phrases if phrase not in shown] == []


def test_keys_that_only_the_checks_read():
    def findings(selector):
        return {(each.check, each.rule) for each in regcalc.check(selector, rules=RULES).findings}

    before = findings("kiln/01/s1")
    assert before >= {("undefined", "damping"), ("units", "damping")}
    assert findings(f"kiln/01/s1+{KILN}/drafts/faults.yaml") - before >= {
        ("example", "area"),
        ("inverse", "height"),
        ("methods", "weighed_volume"),
        ("physics", "bare_loss"),
        ("reference", "gauging"),
        ("undefined", "mean_heat"),
    }
    # Its example and its physics hold only within their tolerances.
    assert {("example", "gauged_volume"), ("physics", "gauged_volume")}.isdisjoint(before)


def test_the_report_has_the_title_and_the_plots(tmp_path):
    regcalc.report(KILN / "double.yaml", tmp_path / "report.html", rules=RULES)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    phrases = "A synthetic double firing", "Heat curve", "Gain line", "slope 1.1", "Running ash"
    assert [phrase for phrase in phrases if phrase not in page] == []
    assert "Running soot" not in page
