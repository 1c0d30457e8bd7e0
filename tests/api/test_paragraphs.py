"""Showing a paragraph, and keeping regcalc's own steps and checks apart from the law."""

from pathlib import Path

import pytest

import regcalc
from regcalc import RegcalcError
from tests.support.paths import ROOT


@pytest.fixture(autouse=True)
def _in_the_project(monkeypatch):
    monkeypatch.chdir(ROOT)


def rules(cli, version, name):
    return {each["id"]: each for each in cli("show", version, name, "--json").json["rules"]}


def line_of(rule):
    return Path(rule["file"]).read_text(encoding="utf-8").splitlines()[rule["line"] - 1]


def test_each_rule_has_the_file_and_line_of_its_current_wording(cli):
    before, after = (rules(cli, each, "8.5.1.4")["ssv_flow"] for each in ("r49/06/s6", "r49/06/s7"))
    assert (before["file"].split("/")[0], after["file"].split("/")[0]) == (
        "regulation",
        "amendments",
    )
    for rule in cli("show", "r49/07/s4", "--json").json["rules"]:
        if rule["id"].startswith(("s", "t")):
            assert rule["id"] in line_of(rule), rule


@pytest.mark.parametrize(
    "name", ["8.5.1.4", "8.5.1.4.", "para. 8.5.1.4", "§ 8.5.1.4", "Annex 4, paragraph 8.5.1.4"]
)
def test_spellings_of_a_paragraph(cli, name):
    assert {each["paragraph"] for each in rules(cli, "r49/07", name).values()} == {
        "Annex 4, para. 8.5.1.4"
    }


def test_a_section_or_an_annex_holds_its_paragraphs_and_no_others(cli):
    assert rules(cli, "r49/07", "8.5.1.4").keys() < rules(cli, "r49/07", "8.5").keys()
    assert rules(cli, "r49/07", "9.3.1").keys().isdisjoint(rules(cli, "r49/07", "9.3.10"))
    annex = rules(cli, "r49/07", "Annex 8")
    assert all(each["paragraph"].startswith("Annex 8,") for each in annex.values())
    assert rules(cli, "r49/07", "Annex 8, 4.5").keys() < annex.keys()
    assert rules(cli, "r49/07", "annex 8, Appendix 1") == rules(cli, "r49/07", "Annex 8, A.1")
    assert "euro_vi_limits" in rules(cli, "r49/07", "5.3")


def test_a_paragraph_of_another_annex_is_named_in_the_error(cli):
    outcome = cli("show", "r49/07", "4.5")
    assert (outcome.status, '"Annex 8, 4.5"' in outcome.err) == (2, True)


@pytest.mark.parametrize("name", ["eq. 54", "Eq 54", "equation (54)"])
def test_spellings_of_a_number(cli, name):
    assert list(rules(cli, "r49/07", name)) == ["ssv_flow"]


def test_only_law_is_cited_as_the_regulations(cli):
    shown = cli("show", "r49/07/s4", "--json").json["rules"]
    assert {each["nature"] for each in shown} == {"law", "internal", "safeguard"}
    assert all(("R49" in each["cite"]) == (each["nature"] == "law") for each in shown)


def test_a_documents_measures(cli):
    measures = cli("show", "r49/06/s7", "--json").json["measures"]
    (venturi,) = (each for each in measures if "ssv_flow" in each["rules"])
    assert venturi["paragraphs"] == ["Annex 4, para. 8.5.1.4"]
    assert venturi["title"] in cli("show", "r49/06/s7").out


def test_a_proposal_leaves_out_what_is_not_law(drafted):
    draft = drafted(
        "changes:\n"
        "  - {amend: k_h_D, expr: 15.7 * H_a / 1000 + 0.83}\n"
        "  - add: {id: dry, title: Air is never dry, nature: safeguard, require: H_a > 0}"
    )
    diff = regcalc.diff("r49/06/s8", draft)
    assert [each["nature"] for each in diff.to_json()["changes"]] == ["law", "safeguard"]
    proposal = regcalc.redline(diff, format="proposal")
    assert ("0.83" in proposal, "never dry" in proposal) == (True, False)


SAFEGUARDED = """
title: Synthetic pipes
line: {id: pipe, name: Pipes}
symbols: {x: {meaning: length}, y: {meaning: mass}, L: {meaning: limit}}
procedures: [{results: [y]}]
rules:
  - {id: mass, defines: y, expr: 2 * x, evidence: printed, at: {paragraph: "3"}}
  - {id: bound, defines: L, value: 10, evidence: printed}
  - {id: light, require: y <= L, limit: L, evidence: printed}
safeguards:
  - protects: mass
    guards: [{check: x < 100, message: no pipe is so long}]
    rules:
      - {id: long, title: A pipe is not tiny, require: x > 1 and x != 7, advice: Check the unit.}
  - protects: later
    rules: [{id: waits, require: x > 1000}]
"""


@pytest.fixture
def pipe(write, tmp_path):
    write("regulation/pipes.yaml", SAFEGUARDED)
    write("amendments/0.yaml", "title: Original\nid: pipe/s0")
    later = "changes: [{add: {id: later, text: Pipes are straight.}}]"
    write("amendments/1.yaml", f"title: One\nid: pipe/s1\nparent: pipe/s0\n{later}")
    return lambda x, version="pipe/s0": regcalc.run(
        {"version": version, "values": {"x": x}}, rules=tmp_path
    )


def test_a_safeguard_stops_a_pass_and_never_voids_or_fails_a_test(pipe):
    assert pipe(2).outcome == "passed"
    doubted = pipe(0.5)
    assert (doubted.outcome, doubted.failure) == ("incomplete", None)
    assert "Check the unit." in doubted.conclusion
    assert pipe(6).failure == "over-limit"
    over = pipe(7)
    assert (over.outcome, "a limit is exceeded" in over.conclusion) == ("incomplete", True)
    with pytest.raises(RegcalcError, match=r"so long \(regcalc's own check"):
        pipe(200)


def test_a_safeguard_arrives_with_the_rule_that_it_protects(pipe, tmp_path):
    assert pipe(2, "pipe/s1").outcome == "incomplete"
    assert "Amended by" not in regcalc.version("pipe/s1", rules=tmp_path).show("waits")
    assert "A pipe is not tiny" in regcalc.version("pipe/s0", rules=tmp_path).show("3")


def test_a_shipped_safeguard_leaves_another_folders_rule_of_that_id_alone(write, tmp_path):
    own = SAFEGUARDED.partition("safeguards:")[0].replace("id: mass", "id: dry_to_wet_fuel_flow")
    write("regulation/pipes.yaml", own)
    write("amendments/0.yaml", "title: Original\nid: pipe/s0")
    version = regcalc.version("pipe", rules=[regcalc.SHIPPED, tmp_path])
    assert version._version.rules["dry_to_wet_fuel_flow"].spec.fallback is None


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("pipes.tests.yaml", "tests: {masss: {examples: []}}", "does not write `masss`"),
        ("tubes.tests.yaml", "tests: {mass: {examples: []}}", "no file goes with"),
    ],
)
def test_tests_that_belong_to_no_rule_are_refused(pipe, write, name, content, message):
    write(f"regulation/{name}", f"title: Tests\n{content}")
    with pytest.raises(RegcalcError, match=message):
        pipe(2)


def test_the_tests_beside_a_file_are_run_by_check(pipe, write, tmp_path):
    example = "{given: {x: 1}, result: 3, source: synthetic}"
    write("regulation/pipes.tests.yaml", f"title: T\ntests: {{mass: {{examples: [{example}]}}}}")
    findings = regcalc.check("pipe/s0", rules=tmp_path).findings
    assert ("example", "mass") in {(each.check, each.rule) for each in findings}
