"""The whole site, in a browser."""

import json
import os
import re
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pytest

import regcalc
from regcalc.api import open_version
from regcalc.compare.changes import Side
from regcalc.engine.example_runner import typical_values
from regcalc.expr.evaluation import evaluate
from regcalc.expr.parser import parse
from regcalc.expr.signatures import SIGNATURES
from regcalc.output.jinja_env import macro
from regcalc.output.rule_views import RuleView, Wordings
from regcalc.output.site import calculator
from tests.support.paths import TOY, program

pytestmark = pytest.mark.xdist_group("site")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return regcalc.docs(out=tmp_path_factory.mktemp("site")).parent


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    executable = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable)


@pytest.fixture
def visit(browser, site):
    page, faults = browser.new_page(), []
    page.set_default_timeout(20_000)
    page.on("pageerror", lambda error: faults.append(error))
    page.on(
        "requestfailed", lambda request: "ABORTED" in request.failure or faults.append(request.url)
    )
    page.on(
        "request",
        lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url),
    )

    def go(path):
        page.goto(f"{site.as_uri()}/{path}")
        return page

    yield go
    page.close()
    assert faults == []


@pytest.mark.slow
def test_every_link_leads_somewhere(site):
    pages = {path: path.read_text() for path in site.rglob("*.html")}
    anchors = {
        path: set(re.findall(r'(?: id|<option value)="([^"]+)"', text))
        for path, text in pages.items()
    }
    for path, text in pages.items():
        for link in set(re.findall(r'(?:href|src|data-page)="(?!data:)([^"]+)"', text)):
            file, _, anchor = re.sub(r"\?.*", "", link).partition("#")
            target = Path(os.path.normpath(path.parent / file)) if file else path
            assert target in pages or target.is_file(), (path, link)
            assert not anchor or unquote(anchor) in anchors[target], (path, link)


@pytest.mark.parametrize("query", ["Q_SSV", "54", "eq. 54", "(54)", "through subsonic"])
def test_search(visit, query):
    page = visit("index.html")
    page.fill("#search", query)
    page.press("#search", "Enter")
    page.wait_for_url("**/rules/ssv_flow.html*")
    assert page.inner_text("h1") == "Flow through the subsonic venturi"


def test_the_switch_stays_on_the_rule(visit):
    page = visit("rules/ssv_flow.html#r49/06/s8")
    assert page.inner_text(".variant:visible .number") == "(54)"
    page.select_option("#version", "gtr4/a3")
    page.wait_for_selector(".variant:visible .number:text('(56)')")
    page = visit("versions/r49-06-s8/annex-4-8-5.html#ssv_flow")
    page.select_option("#version", "gtr4/a3")
    page.wait_for_url("**/versions/gtr4-a3/*.html#ssv_flow")
    page = visit("rules/euro_vi_limits.html#gtr4/a3")
    assert page.is_visible("#absent")


def test_the_calculator_knows_every_function(visit):
    assert set(SIGNATURES) <= set(visit("index.html").evaluate("Object.keys(OPERATIONS)"))


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("count(select(x, x > 5)) + sum(select(x, x > 5))", "0"),
        ("sum(3 >= x > 1 != x - 1)", "1"),
        ("select(x, x > 5) < 9", "No sample meets"),
        ("max(select(x, x > 5))", "No sample meets"),
        ("count(select(x, 1 / (x - 1) > 5))", "There is no finite result"),
        ("area(x, x, 1, x)", "`to` must be a single value"),
    ],
)
def test_the_calculator_on_series(visit, formula, shown):
    rule = {"formula": calculator.as_data(parse(formula)), "guards": []}
    script = """rule => {
        try { return answer(rule, [{name: "x", value: "[1, 2, 3]"}])[1]; }
        catch (refusal) { return refusal.message; }
    }"""
    assert visit("index.html").evaluate(script, rule).startswith(shown)


def test_typing_into_a_calculator(visit):
    page = visit("rules/specific_emission.html#r49/06/s8")
    for work, shown in (("40", "4.943 g/kWh"), ("0", "no finite result"), ("3,2", "like 1.5")):
        page.fill(".variant:visible input[name=W_act]", work)
        assert shown in page.inner_text(".variant:visible output")


def test_every_calculator_agrees_with_the_evaluator(visit, site):
    forms, definitions = [], []
    for path in sorted((site / "rules").iterdir()):
        for versions, body in re.findall(
            r'data-versions="(.*?)">(.*?)</section>', path.read_text(), re.DOTALL
        ):
            for form in re.findall(r'<form class="calculator">.*?</form>', body, re.DOTALL):
                text = open_version(re.search(r"&#34;(.*?)&#34;", versions)[1])
                data = json.loads(re.search(r'json">(.*?)</script>', form)[1])
                (definition,) = [
                    each
                    for each in text.definitions_of[path.stem]
                    if each.defines == data["defines"]
                ]
                forms.append(form)
                definitions.append(
                    (definition, {each["name"]: each["value"] for each in data["inputs"]})
                )
    page, distinct, shown = visit("index.html"), list(dict.fromkeys(forms)), []
    for first in range(0, len(distinct), 100):  # Chromium's time grows with the square of them
        page.set_content("".join(distinct[first : first + 100]))
        page.evaluate("source => new Function(source)()", (site / "calculator.js").read_text())
        shown += page.eval_on_selector_all(
            "output", "all => all.map(each => JSON.parse(each.dataset.value))"
        )
    results = map(dict(zip(distinct, shown, strict=True)).get, forms)
    assert len({definition.rule.id for definition, _ in definitions}) > 170
    for result, (definition, values) in zip(results, definitions, strict=True):
        operands = {
            name: values[symbol.choice] == symbol.option
            if hasattr(symbol, "choice")
            else values[name]
            for name, symbol in definition.operands.items()
        }
        assert "" not in values.values(), definition.rule.id
        expected = evaluate(
            definition.formula, {k: np.asarray(v, float)[()] for k, v in operands.items()}
        )
        assert result == pytest.approx(expected.tolist(), rel=1e-12), definition.rule.id


@pytest.mark.parametrize(
    "path",
    [
        "index.html",
        "versions/r49-05-s11.html",
        "rules/excess_air.html",
        "numbers.html",
        "versions/r49-06-s7/annex-4-8-4.html",
        "confirm.html",
        "amendments/gtr4-a4.html",
    ],
)
def test_nothing_overflows_on_a_phone(visit, path):
    page = visit(path)
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_the_font_is_the_sites_own_and_equations_fit_a_printed_page(visit):
    page = visit("versions/r49-06-s8/annex-4-8-4.html")
    assert page.evaluate(
        "document.fonts.ready.then(fonts => [...fonts].map(each => each.status))"
    ) == ["loaded"]
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 700, "height": 1000})
    assert page.evaluate("document.documentElement.scrollWidth") <= 700


def test_any_two_versions_are_compared(visit):
    page = visit("compare.html?new=r49/06/s7")
    assert "Flow through the subsonic venturi" in page.inner_text("#compared")
    assert {"0.006111", "0.005692"} <= {*page.locator("#compared .mark").all_text_contents()}
    assert "1.4286" not in page.locator("#compared .mark").all_text_contents()
    venturi = page.locator("article", has_text="Flow through the subsonic venturi").inner_text()
    assert venturi.count("eq. 54") == 2 and "(56)" not in venturi
    page.select_option("[name=old]", "r49/06/s7")
    assert page.inner_text("#compared") == "Rules that differ: 0"


def test_each_side_of_a_comparison_cites_its_own_versions_numbers(visit):
    page = visit("compare.html?old=r49/06/s6&new=r49/06/s7")
    shown = page.locator("article", has_text="Deriving the humidity").inner_text()
    assert shown.count("Refers to eq. 23* and eq. 24*") == 2


def test_an_overview_lists_removals_and_an_amendment_its_new_numbers(write, tmp_path):
    changes = "changes: [{remove: outflow}], numbering: {volume: {eq: 99}}"
    draft = write("draft.yaml", f"{{title: Fewer, {changes}}}")
    site = regcalc.docs(f"tank/01+{draft}", out=tmp_path / "site", rules=TOY).parent
    (overview,), (amendment,) = (
        site.glob(f"{each}/*draft*.html") for each in ("versions", "amendments")
    )
    assert re.search(
        rf'removed</span></td><td><a href="../amendments/{amendment.name}"', overview.read_text()
    )
    assert re.search(r"Renumbered: 1.*→ .*eq\. 99", amendment.read_text(), re.DOTALL)


def test_a_section_marks_what_its_version_changed_and_folds_what_is_not_printed(visit):
    page = visit("versions/r49-06-s7/annex-4-8-5.html")
    assert page.is_visible("article.changed#ssv_flow")
    assert page.is_visible("article:not(.changed)#pdp_mass")
    assert page.locator(".helpers:not([open]) article").count() > 0
    assert "Full flow dilution" in page.inner_text(".outline .changed[aria-current]")


@pytest.mark.slow
@pytest.mark.parametrize(
    "line", ["gtr4", *(pytest.param(f"r49/0{n}", marks=pytest.mark.exhaustive) for n in (5, 6, 7))]
)
def test_a_shared_view_reads_as_the_versions_own(line):
    """Each series' views are first made from all the versions before it."""
    wordings, body = Wordings(), macro("parts.html", "body")

    def shown(view, calculating):
        return (
            body(view),
            view.index_entries,
            calculator.calculator(typical_values(calculating.version), calculating.rule),
        )

    texts = [open_version(each) for each in regcalc.versions()]
    shared = {
        (t, r): (wordings.view(t, r), wordings.calculating_view(t, r))
        for t in texts
        for r in t.rules.values()
    }
    last = [text for text in texts if text.document.series.id == line][-1]
    for rule in last.rules.values():
        own = RuleView(Side(last, rule))
        assert shown(*shared[last, rule]) == shown(own, own), rule.id


def test_a_calculator_takes_its_own_versions_constants(write):
    later = "{title: Later, id: gtr4/a9, parent: gtr4/a4, changes: [{amend: A_0, value: 0.0058}]}"
    folder = write("ours/amendments/later.yaml", later).parents[1]
    wordings, found = Wordings(), []
    for name in ("gtr4/a4", "gtr4/a9"):
        text = open_version(name, [regcalc.SHIPPED, folder])
        view = wordings.calculating_view(text, text.rules["ssv_flow"])
        inputs = calculator.calculator(typical_values(view.version), view.rule)["inputs"]
        found += [each["value"] for each in inputs if each["name"] == "A_0"]
    assert found == [0.005692, 0.0058]


def test_a_draft_is_consolidated_once():
    """A site asks for it in the history of every rule."""
    text = open_version("gtr4/a3+corrections")
    assert text.book.version(text.document) is text.book.version(text.document)
