"""No output presents regcalc's own rules, guards or fallbacks as the regulation's."""

import pytest

import regcalc
from tests.support.paths import EXAMPLES, TOY

OWN_RULE = "{add: {id: sane, title: A sane height, nature: safeguard, require: h < 30}}"
OWN_GUARD = "{check: d < 77, nature: internal, message: too wide}"
LAW_GUARD = "{check: d < 88, nature: law, message: far too wide}"


@pytest.fixture
def drafted(write):
    def selector(change):
        return f"tank/01+{write('draft.yaml', f'{{title: Draft, changes: [{change}]}}')}"

    return selector


def test_the_site_marks_a_safeguard_wherever_it_shows_it(drafted, tmp_path):
    regcalc.docs(drafted(OWN_RULE), out=tmp_path / "site", rules=TOY)
    pages = [page.read_text("utf-8") for page in (tmp_path / "site").rglob("*.html")]
    (section,) = (page for page in pages if '<article id="sane"' in page)
    article = section.partition('<article id="sane"')[2].partition("</article>")[0]
    assert "not law" in article
    assert "added by" not in article
    (overview,) = (page for page in pages if "What this version changed" in page)
    assert "own check" in overview
    assert "By regcalc, to go with" in (tmp_path / "site/rules/sane.html").read_text("utf-8")


@pytest.mark.parametrize("format", ["markdown", "latex"])
def test_a_document_credits_no_amendment_with_a_safeguard(drafted, tmp_path, format):
    path = regcalc.docs(drafted(OWN_RULE), out=tmp_path / "out", format=format, rules=TOY)
    entry = path.read_text("utf-8").rpartition("A sane height")[2][:150]
    assert "not part of the regulation" in entry
    assert "added by" not in entry


def test_an_internal_guard_is_marked_and_is_no_amendment(drafted):
    selector = drafted(f"{{amend: round_area, guards: [{OWN_GUARD}]}}")
    shown = regcalc.version(selector, rules=TOY).show("round_area")
    assert "too wide (regcalc's own check)" in shown
    found = regcalc.diff("tank/01", selector, rules=TOY)
    assert "which are not law" in str(found)
    assert "amend to read" not in regcalc.redline(found, format="proposal")


def test_a_proposal_shows_only_the_guards_that_are_law(drafted):
    selector = drafted(f"{{amend: round_area, guards: [{OWN_GUARD}, {LAW_GUARD}]}}")
    proposal = regcalc.redline(regcalc.diff("tank/01", selector, rules=TOY), format="proposal")
    summary = proposal.partition("II. Justification")[0]
    assert "< 88" in summary
    assert "< 77" not in summary


def test_the_report_marks_regcalcs_own_steps(tmp_path):
    regcalc.report(EXAMPLES / "in-service" / "test.yaml", tmp_path / "report.html")
    lines = (tmp_path / "report.html").read_text("utf-8").splitlines()
    steps = [line for line in lines if 'class="badge' in line and "own step" in line]
    assert steps
    assert all("not law" in step and "· from the base text" not in step for step in steps)
