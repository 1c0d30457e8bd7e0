"""Which files a site has, and what each page is given."""

import json
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from markupsafe import Markup

from regcalc.engine import notices
from regcalc.errors import NoticeCode
from regcalc.output.contents import Section
from regcalc.output.jinja_env import asset, macro, maths_font
from regcalc.output.rule_views import RuleView
from regcalc.output.site.changes import Changed, RuleHistory, changes_in
from regcalc.output.site.editions import Edition, Variant, variants_of
from regcalc.output.site.script_data import search_index, wordings
from regcalc.output.site.second_core import meanwhile, shared_out
from regcalc.output.site.site import Site
from regcalc.output.text.listing import in_paragraph_order
from regcalc.rulebook.model.rules import UNCONFIRMED, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion

_ASSETS = ("site.css", "site.js", "calculator.js", "font-licence.txt")
_File = tuple[str, bytes]
# For a variant of a rule and the corrections that it lacks, the versions that have it so.
_Variants = dict[tuple[Variant, tuple[str, ...]], list[str]]


@dataclass(frozen=True)
class Article:
    rule: Rule
    view: RuleView
    is_changed: bool


def files_of(site: Site) -> Iterator[_File]:
    """In two stages, since most pages show what the documents changed."""
    editions = dict.fromkeys(site.editions.values())
    with meanwhile(partial(changes_in, site)) as comparing:
        yield from ((path, version.encode()) for path, version in _scripts(site))
        variants = _variants(site)
        symbol_rows = {edition: _symbol_rows(site, edition) for edition in editions}
        for view in dict.fromkeys(view for each in editions for view in each.views.values()):
            site.fragment("body_of", view)  # or each core would set it
        for variant, _ in (each for own in variants.values() for each in own):
            if not comparing.is_under_way:
                break
            site.fragment("worked", variant.calculating)  # rather than wait
        changes = comparing.result()
    rule_pages = (
        partial(_rule_page, site, key, own, changes.histories[key]) for key, own in variants.items()
    )
    jobs: list[Callable[[], _File]] = [lambda: ("math.woff", maths_font()), *rule_pages]
    with shared_out(jobs) as shared:
        yield from _front_pages(site)
        yield from changes.pages.items()
        for key, version in site.versions.items():
            yield from _pages_of(
                site, version, changes.by_version[key], symbol_rows[site.editions[key]]
            )
        yield from shared


def _scripts(site: Site) -> Iterator[tuple[str, str]]:
    yield from ((name, asset(name)) for name in _ASSETS)
    yield "search.js", f"const SEARCH = {json.dumps(list(search_index(site)))};\n"
    if len(site.versions) > 1:
        yield "compare.js", asset("compare.js")
        yield "wordings.js", f"const WORDINGS = {json.dumps(wordings(site))};\n"


def _front_pages(site: Site) -> Iterator[_File]:
    yield "numbers.html", site.page("numbers.html", **_numbers(site))
    yield "confirm.html", site.page("confirm.html", grades=UNCONFIRMED, ordered=in_paragraph_order)
    if len(site.versions) > 1:
        yield "compare.html", site.page("compare.html")


def _numbers(site: Site) -> dict[str, Any]:
    latest = map(site.book.latest, site.book.all_series)
    others = (version for version in latest if not site.rule_ids.keys().isdisjoint(version.rules))
    by_line = {version.document.series.id: version for version in (*others, *site.latest)}
    rules = [rule for version in (site.home, *site.latest) for rule in in_paragraph_order(version)]
    columns = [by_line[line] for line in sorted(by_line, key=lambda line: (-line.count("/"), line))]
    numbered = {
        rule.id: rule
        for rule in rules
        if any(rule.id in version.rules and version.rules[rule.id].number for version in columns)
    }
    return {"columns": columns, "rules": list(numbered.values())}


def _pages_of(
    site: Site, version: ConsolidatedVersion, changes: Sequence[Changed], symbol_rows: Markup
) -> Iterator[_File]:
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
        ways=edition.ways,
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
    for where, defining in edition.symbols:
        pages = (f"{site.section_ids[edition.section_of[key].name]}.html" for key in defining)
        names = (rules[key].number or rules[key].title for key in defining)
        links = tuple(zip(pages, defining, names, strict=True))
        rows.append(site.fragment("symbol_row", where, links))
    return Markup("".join(rows))


def _variants(site: Site) -> dict[str, _Variants]:
    """By the rule's id."""
    variants = variants_of(site.editions.values(), site.wordings)
    corrected = {each.rule_id for each in site.book.corrections}
    found: dict[str, _Variants] = {key: {} for key in site.rule_ids}
    for version, selected in site.versions.items():
        for key, variant in variants[site.editions[version]].items():
            told = notices.about_a_rule(selected, selected.rules[key]) if key in corrected else ()
            lacking = tuple(each.message for each in told if each.code is NoticeCode.CORRECTED)
            found[key].setdefault((variant, lacking), []).append(version)
    return found


def _rule_page(site: Site, rule_id: str, variants: _Variants, history: RuleHistory) -> _File:
    return site.rule_page(rule_id), site.page(
        "rule.html",
        root="../",
        all_series=[
            version.document.series
            for version in site.versions.values()
            if rule_id in version.rules
        ],
        history=history,
        variants=macro("variants.html", "variants")(site, variants),
    )
