"""The static site: which pages there are, and what each is given."""

import json
import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from regcalc.calc import notices
from regcalc.calc.trials import typical_values
from regcalc.errors import NoticeCode
from regcalc.present.listing import in_paragraph_order, written
from regcalc.publish import diagrams
from regcalc.publish.calculator import calculator
from regcalc.publish.contents import Section
from regcalc.publish.editions import Edition, Link, Variant, editions_of, variants_of
from regcalc.publish.engines import asset, macro, maths_font, render
from regcalc.publish.second_core import meanwhile, shared_out
from regcalc.publish.site_changes import Amended, changes_in
from regcalc.publish.site_data import search_index, wordings
from regcalc.publish.views import RuleView, Wordings
from regcalc.rulebook.book import Rulebook
from regcalc.rulebook.rules import UNCONFIRMED, Rule
from regcalc.rulebook.text import Text

_ASSETS = ("site.css", "site.js", "calculator.js", "font-licence.txt")
_Variants = dict[tuple[Variant, tuple[str, ...]], list[str]]


class Article(NamedTuple):
    rule: Rule
    view: RuleView
    is_changed: bool


def _slugs(names: Iterable[str]) -> dict[str, str]:
    """File names that differ even where case does not count."""
    slugs: dict[str, str] = {}
    for name in names:
        slug = re.sub(r"[^a-z0-9_]+", "-", re.sub(r"\+.*[/\\]", "+", name).casefold())[:100]
        slugs[name] = f"{slug}-{len(slugs)}" if slug in slugs.values() else slug
    return slugs


class Site:
    def __init__(self, book: Rulebook, texts: Sequence[Text]) -> None:
        self.book, self.texts = book, {text.id: text for text in texts}
        ancestors = {each.id: each for text in texts for each in text.document.ancestry}
        self.documents = list(book.documents.values() if len(texts) > 1 else ancestors.values())
        self.rule_ids = _slugs(dict.fromkeys(key for text in texts for key in text.rules))
        self.document_ids = _slugs(document.id for document in self.documents)
        latest = {text.document.line.id: text for text in texts if text.document.is_adopted}
        self.latest = list(latest.values()) or list(texts)
        self.home = max(self.latest, key=lambda text: (text.document.file.held == "yes", text.id))
        self._fragments: dict[object, Markup] = {}
        self._wordings = Wordings()
        self.view = self._wordings.view
        self.editions = editions_of(texts, self._wordings)

    def files(self) -> Iterator[tuple[str, bytes]]:
        """In two stages, since most pages show what the documents changed."""
        with meanwhile(lambda: changes_in(self)) as wait_for_changes:
            yield from ((path, text.encode()) for path, text in self._scripts())
            yield "math.woff", maths_font()
            yield from self._front_pages()
            variants = self._variants()
            rows = {each: self._symbol_rows(each) for each in dict.fromkeys(self.editions.values())}
            for view in dict.fromkeys(view for each in rows for view in each.views.values()):
                self.fragment("body_of", view)  # or each core would set it
            changes = wait_for_changes()

        def page_of_rule(key: str) -> tuple[str, bytes]:
            return self.rule_page(key), self.page(
                "rule.html",
                root="../",
                lines=[text.document.line for text in self.texts.values() if key in text.rules],
                history=changes.histories[key],
                variants=macro("fragments.html", "variants")(self, variants[key]),
            )

        with shared_out(page_of_rule, list(self.rule_ids)) as rule_pages:
            yield from changes.pages.items()
            for key, text in self.texts.items():
                yield from self._pages_of(text, changes.amended[key], rows[self.editions[key]])
            yield from rule_pages

    def page(self, template: str, **context: Any) -> bytes:
        lines = context.get("lines") or [text.document.line for text in self.texts.values()]
        return render(template, **{"site": self, "root": "", "lines": lines} | context).encode()

    def _scripts(self) -> Iterator[tuple[str, str]]:
        yield from ((name, asset(name)) for name in _ASSETS)
        yield "search.js", f"const SEARCH = {json.dumps(list(search_index(self)))};\n"
        if len(self.texts) > 1:
            yield "compare.js", asset("compare.js")
            yield "wordings.js", f"const WORDINGS = {json.dumps(wordings(self))};\n"

    def _front_pages(self) -> Iterator[tuple[str, bytes]]:
        yield "numbers.html", self.page("numbers.html", **self._numbers())
        yield (
            "confirm.html",
            self.page("confirm.html", grades=UNCONFIRMED, ordered=in_paragraph_order),
        )
        if len(self.texts) > 1:
            yield "compare.html", self.page("compare.html")

    def _pages_of(
        self, text: Text, amended: Mapping[str, Amended], symbol_rows: Markup
    ) -> Iterator[tuple[str, bytes]]:
        edition = self.editions[text.id]
        own: dict[str, Any] = {"text": text, "lines": [text.document.line]}
        changed = {edition.section_of[key].name for key in amended}
        outline = macro("outline.html", "outline")(self, text, edition.sections, changed, "../../")
        overview = self.page(
            "version.html",
            root="../",
            outline=outline.replace(Markup('href="../../'), Markup('href="../')),
            notices=list(notices.about_the_version(text)),
            amended=amended,
            places=self._places[text.id],
            ways=edition.ways,
            **own,
        )
        yield self.version_page(text.id), overview
        own["root"] = "../../"
        symbols = self.page("symbols.html", outline=outline, rows=symbol_rows, **own)
        yield self.symbols_page(text.id), symbols
        for section in edition.sections:
            path = self.section_page(text.id, section)
            link = Markup(f'href="../../{path}"')  # a page's name needs no escaping
            marked = outline.replace(link, link + Markup(' aria-current="page"'))
            entries = tuple(
                tuple(
                    Article(v.rule, edition.views[v.rule.id], v.rule.id in amended) for v in e.views
                )
                for e in section.entries
            )
            shown = self.fragment("entries", entries)
            yield (
                path,
                self.page("section.html", outline=marked, section=section, entries=shown, **own),
            )

    @cached_property
    def _section_ids(self) -> dict[str, str]:
        return _slugs(dict.fromkeys(s.name for e in self.editions.values() for s in e.sections))

    @cached_property
    def _places(self) -> dict[str, dict[str, str]]:
        """By version and id, the page that each rule stands on."""
        return {
            version: {key: self.section_page(version, s) for key, s in edition.section_of.items()}
            for version, edition in self.editions.items()
        }

    def version_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}.html"

    def section_page(self, version: str, section: Section) -> str:
        return f"versions/{self.document_ids[version]}/{self._section_ids[section.name]}.html"

    def symbols_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}/-symbols.html"

    def amendment_page(self, version: str) -> str:
        return f"amendments/{self.document_ids[version]}.html"

    def rule_page(self, rule_id: str) -> str:
        return f"rules/{self.rule_ids[rule_id]}.html"

    def fragment(self, name: str, *arguments: Hashable) -> Markup:
        """A macro of fragments.html. Many pages have the same ones, which are set once."""
        key = name, *arguments
        if (known := self._fragments.get(key)) is None:
            known = self._fragments[key] = macro("fragments.html", name)(self, *arguments)
        return known

    def same_in(self, rule_id: str, versions: Sequence[str]) -> Markup:
        link = '<a href="../{}#{}">{}</a>'  # pages and ids need no escaping
        links = (link.format(self._places[v][rule_id], rule_id, escape(v)) for v in versions)
        return Markup(", ".join(links))

    def links(self, links: Sequence[Link]) -> Markup:
        return Markup("; ".join(self.fragment("link", each) for each in links) or "none")

    def _symbol_rows(self, edition: Edition) -> Markup:
        rows, rules = [], edition.text.rules
        for where, defining in edition.symbols:
            pages = (f"{self._section_ids[edition.section_of[key].name]}.html" for key in defining)
            names = (rules[key].number or rules[key].title for key in defining)
            links = tuple(zip(pages, defining, names, strict=True))
            rows.append(self.fragment("symbol_row", where, links))
        return Markup("".join(rows))

    def calculator(self, view: RuleView) -> dict[str, Any] | None:
        return calculator(typical_values(view.text), view.rule)

    neighbourhood = staticmethod(diagrams.neighbourhood)
    written = staticmethod(written)

    @staticmethod
    def as_json(data: Any) -> Markup:
        return Markup(json.dumps(data).replace("<", "\\u003c"))

    def _variants(self) -> dict[str, _Variants]:
        """Of each rule: its variants, with the corrections that they lack, and who has which."""
        variants = variants_of(self.editions.values(), self._wordings)
        corrected = {each.rule_id for each in self.book.corrections}
        found: dict[str, _Variants] = {key: {} for key in self.rule_ids}
        for version, text in self.texts.items():
            for key, variant in variants[self.editions[version]].items():
                told = notices.about_a_rule(text, text.rules[key]) if key in corrected else ()
                lacking = tuple(n.message for n in told if n.code is NoticeCode.CORRECTED)
                found[key].setdefault((variant, lacking), []).append(version)
        return found

    def _numbers(self) -> dict[str, Any]:
        latest = map(self.book.latest, self.book.lines)
        others = (text for text in latest if not self.rule_ids.keys().isdisjoint(text.rules))
        by_line = {text.document.line.id: text for text in (*others, *self.latest)}
        rules = [rule for text in (self.home, *self.latest) for rule in in_paragraph_order(text)]
        columns = [
            by_line[line] for line in sorted(by_line, key=lambda line: (-line.count("/"), line))
        ]
        numbered = {
            rule.id: rule
            for rule in rules
            if any(rule.id in text.rules and text.rules[rule.id].number for text in columns)
        }
        return {"columns": columns, "rules": list(numbered.values())}
