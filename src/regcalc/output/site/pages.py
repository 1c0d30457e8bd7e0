"""Which files a site has, and what each page is given."""

import json
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from markupsafe import Markup

from regcalc.engine import notices
from regcalc.errors import NoticeCode
from regcalc.output.contents import Section
from regcalc.output.jinja_env import asset, macro, maths_font
from regcalc.output.rule_views import RuleView
from regcalc.output.site import diagrams
from regcalc.output.site.changes import (
    Changed,
    amendment_page,
    changes_made_by,
    listed,
    rule_history,
)
from regcalc.output.site.editions import Edition, Variant, variants_of
from regcalc.output.site.script_data import search_index, wordings
from regcalc.output.site.site import Site
from regcalc.rulebook.model.paragraphs import in_paragraph_order
from regcalc.rulebook.model.rules import UNCONFIRMED, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion

_ASSETS = ("site.css", "site.js", "calculator.js", "font-licence.txt")
_File = tuple[str, bytes]
# The key is a variant of a rule, with the corrections that it lacks. The value lists the versions
# that have this variant.
_Variants = dict[tuple[Variant, tuple[str, ...]], list[str]]


@dataclass(frozen=True)
class Article:
    """A rule as a section's page shows it, and whether this version changed it."""

    rule: Rule
    view: RuleView
    is_changed: bool


def files_of(site: Site) -> Iterator[_File]:
    """Yield the path and the content of every file of the site."""
    yield from ((path, script.encode()) for path, script in _scripts(site))
    yield "math.woff", maths_font()
    yield from _front_pages(site)
    changes = {document.id: changes_made_by(site, document) for document in site.documents}
    for document in site.documents:
        page = amendment_page(site, document, changes[document.id])
        yield site.amendment_page(document.id), page
    symbol_rows = {each: _symbol_rows(site, each) for each in dict.fromkeys(site.editions.values())}
    for key, version in site.versions.items():
        yield from _pages_of(site, version, listed(changes[key]), symbol_rows[site.editions[key]])
    for rule_id, variants in _variants(site).items():
        yield _rule_page(site, rule_id, variants)


def _scripts(site: Site) -> Iterator[tuple[str, str]]:
    yield from ((name, asset(name)) for name in _ASSETS)
    yield "search.js", f"const SEARCH = {json.dumps(list(search_index(site)))};\n"
    if len(site.versions) > 1:
        yield "compare.js", asset("compare.js")
        yield "wordings.js", f"const WORDINGS = {json.dumps(wordings(site))};\n"


def _front_pages(site: Site) -> Iterator[_File]:
    yield "index.html", site.page("index.html", graph=diagrams.timeline(site.documents))
    yield "numbers.html", site.page("numbers.html", **_numbers(site))
    yield "confirm.html", site.page("confirm.html", grades=UNCONFIRMED, ordered=in_paragraph_order)
    if len(site.versions) > 1:
        yield "compare.html", site.page("compare.html")


def _numbers(site: Site) -> dict[str, Any]:
    """Return the table of equation numbers, with a column for each series and a row per rule."""
    latest = map(site.book.latest, site.book.all_series)
    others = (version for version in latest if not site.rule_ids.keys().isdisjoint(version.rules))
    by_series = {version.document.series.id: version for version in (*others, *site.latest)}
    rules = [rule for version in (site.home, *site.latest) for rule in in_paragraph_order(version)]
    order = sorted(by_series, key=lambda series: (-series.count("/"), series))
    columns = [by_series[series] for series in order]
    numbered = {
        rule.id: rule
        for rule in rules
        if any(rule.id in version.rules and version.rules[rule.id].number for version in columns)
    }
    return {"columns": columns, "rules": list(numbered.values())}


def _pages_of(
    site: Site, version: ConsolidatedVersion, changes: Sequence[Changed], symbol_rows: Markup
) -> Iterator[_File]:
    """Yield a version's overview, its list of symbols, and a page for each of its sections."""
    edition = site.editions[version.id]
    page = partial(site.page, version=version, all_series=[version.document.series])
    amended = {each.rule_id for each in changes if each.rule_id}
    changed = {edition.section_of[key].name for key in amended}
    outline = macro("outline.html", "outline")(site, version, edition.sections, changed, "../../")
    overview = page(
        "version.html",
        root="../",
        outline=outline.replace(Markup('href="../../'), Markup('href="../')),
        notices=list(notices.about_the_version(version)),
        changes=changes,
        places=site.places[version.id],
        flowcharts=edition.flowcharts,
    )
    yield site.version_page(version.id), overview
    inner_page = partial(page, root="../../")
    yield (
        site.symbols_page(version.id),
        inner_page("symbols.html", outline=outline, rows=symbol_rows),
    )
    for section in edition.sections:
        path = site.section_page(version.id, section)
        link = Markup(f'href="../../{path}"')  # a page's name needs no escaping
        marked = outline.replace(link, link + Markup(' aria-current="page"'))
        entries = _entries(site, edition, section, amended)
        yield path, inner_page("section.html", outline=marked, section=section, entries=entries)


def _entries(site: Site, edition: Edition, section: Section, amended: Collection[str]) -> Markup:
    def article(view: RuleView) -> Article:
        return Article(view.rule, edition.views[view.rule.id], view.rule.id in amended)

    return site.fragment("entries", tuple(tuple(map(article, e.views)) for e in section.entries))


def _symbol_rows(site: Site, edition: Edition) -> Markup:
    rows, rules = [], edition.version.rules
    for entry, defining in edition.symbols:
        pages = (f"{site.section_ids[edition.section_of[key].name]}.html" for key in defining)
        names = (rules[key].number or rules[key].title for key in defining)
        links = tuple(zip(pages, defining, names, strict=True))
        rows.append(site.fragment("symbol_row", entry, links))
    return Markup("".join(rows))


def _variants(site: Site) -> dict[str, _Variants]:
    """Group the versions by the variant of each rule that they have. The key is the rule's id."""
    variants = variants_of(site.editions.values(), site.wordings)
    corrected = {each.rule_id for each in site.book.corrections}
    found: dict[str, _Variants] = {key: {} for key in site.rule_ids}
    for version_id, version in site.versions.items():
        for key, variant in variants[site.editions[version_id]].items():
            found_notices = (
                notices.about_a_rule(version, version.rules[key]) if key in corrected else ()
            )
            lacking = tuple(n.message for n in found_notices if n.code is NoticeCode.CORRECTED)
            found[key].setdefault((variant, lacking), []).append(version_id)
    return found


def _rule_page(site: Site, rule_id: str, variants: _Variants) -> _File:
    return site.rule_page(rule_id), site.page(
        "rule.html",
        root="../",
        all_series=[
            version.document.series
            for version in site.versions.values()
            if rule_id in version.rules
        ],
        history=rule_history(site, rule_id),
        variants=macro("variants.html", "variants")(site, variants),
    )
