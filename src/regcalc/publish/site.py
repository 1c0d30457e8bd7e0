"""The static site: which pages there are, and what each is given."""

import json
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from regcalc.calc import notices
from regcalc.calc.trials import typical_values
from regcalc.compare.changes import Change
from regcalc.compare.differ import changes_between
from regcalc.compare.history import history_of
from regcalc.compare.summary import substantive
from regcalc.errors import NoticeCode
from regcalc.present.listing import in_paragraph_order, written
from regcalc.publish import contents, diagrams, views
from regcalc.publish.calculator import calculator
from regcalc.publish.engines import asset, macro, maths_font, render
from regcalc.publish.redline import Redline
from regcalc.publish.site_data import search_index, wordings
from regcalc.publish.views import RuleView
from regcalc.publish.ways import Way, ways
from regcalc.rulebook.book import Rulebook
from regcalc.rulebook.documents import Document
from regcalc.rulebook.rules import UNCONFIRMED, Rule
from regcalc.rulebook.text import Text

_ASSETS = ("site.css", "site.js", "calculator.js", "font-licence.txt")


class Link(NamedTuple):
    id: str
    title: str
    number: str


@dataclass
class Variant:
    """A rule as it stands in one or more versions."""

    rule: Rule
    view: RuleView
    uses: tuple[Link, ...]
    used_by: tuple[Link, ...]
    warnings: list[str]
    versions: list[str] = field(default_factory=list)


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
        self.sections = {text.id: contents.sections(text) for text in texts}
        self._section_ids = _slugs(
            dict.fromkeys(s.name for own in self.sections.values() for s in own)
        )
        self.places = {
            version: {v.rule.id: self.section_page(version, s) for s in own for v in s.views}
            for version, own in self.sections.items()
        }
        self._changes: dict[Document, list[Change]] = {}
        self._changed: dict[str, dict[str, Change]] = {}
        self._outlines: dict[tuple[str, str], Markup] = {}
        self._fragments: dict[object, Markup] = {}
        self._known_ways: dict[object, list[Way]] = {}
        self._alike = views.Wordings()
        self.view = self._alike.view

    def files(self) -> dict[str, bytes]:
        pages = {name: asset(name) for name in _ASSETS}
        if len(self.texts) > 1:
            pages["compare.js"] = asset("compare.js")
            pages["wordings.js"] = f"const WORDINGS = {json.dumps(wordings(self))};\n"
        pages["search.js"] = f"const SEARCH = {json.dumps(list(search_index(self)))};\n"
        lines = [text.document.line for text in self.texts.values()]
        for path, template, context in self._pages():
            common = {"site": self, "root": "../" * path.count("/"), "lines": lines}
            pages[path] = render(template, **common | context)
        return {"math.woff": maths_font()} | {path: page.encode() for path, page in pages.items()}

    def _pages(self) -> Iterator[tuple[str, str, dict[str, Any]]]:
        yield "index.html", "index.html", {"graph": diagrams.timeline(self.documents)}
        yield "numbers.html", "numbers.html", self._numbers()
        yield "confirm.html", "confirm.html", {"grades": UNCONFIRMED, "ordered": in_paragraph_order}
        if len(self.texts) > 1:
            yield "compare.html", "compare.html", {}
        for text in self.texts.values():
            own: dict[str, Any] = {"text": text, "lines": [text.document.line]}
            overview = {"notices": list(notices.about_the_version(text)), "ways": self._ways(text)}
            yield self.version_page(text.id), "version.html", own | overview
            yield self.symbols_page(text.id), "symbols.html", own
            for section in self.sections[text.id]:
                yield (
                    self.section_page(text.id, section),
                    "section.html",
                    own | {"section": section},
                )
        for document in self.documents:
            yield self.amendment_page(document.id), "amendment.html", self._amendment(document)
        for rule_id, variants in self._variants().items():
            history = history_of(self.book, rule_id, self.documents)
            context = {"history": history, "variants": variants, "redline_of": Redline.of}
            lines = [self.texts[each].document.line for v in variants for each in v.versions]
            yield self.rule_page(rule_id), "rule.html", context | {"lines": lines}

    def _ways(self, text: Text) -> list[Way]:
        key = id(text.symbols), id(text.procedures), *text.rules.values()
        if key not in self._known_ways:
            self._known_ways[key] = list(ways(text))
        return self._known_ways[key]

    def version_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}.html"

    def section_page(self, version: str, section: contents.Section) -> str:
        return f"versions/{self.document_ids[version]}/{self._section_ids[section.name]}.html"

    def symbols_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}/-symbols.html"

    def changed(self, text: Text) -> dict[str, Change]:
        """The rules that this version amends or adds."""
        if text.id not in self._changed:
            own = (c for c in self._changes_by(text.document) if c.sides[1])
            self._changed[text.id] = {each.id: each for each in own}
        return self._changed[text.id]

    def outline(self, text: Text, root: str, here: contents.Section | None = None) -> Markup:
        if (text.id, root) not in self._outlines:
            self._outlines[text.id, root] = macro("outline.html", "outline")(self, text, root)
        whole = self._outlines[text.id, root]
        if here is None:
            return whole
        link = Markup('href="%s%s"') % (root, self.section_page(text.id, here))
        return whole.replace(link, link + Markup(' aria-current="page"'))

    def _changes_by(self, document: Document) -> list[Change]:
        if document not in self._changes:
            old, new = (self.book.text(each) for each in (document.parent or document, document))
            self._changes[document] = [] if old is new else substantive(changes_between(old, new))
        return self._changes[document]

    def fragment(self, name: str, *arguments: Hashable) -> Markup:
        """A macro of fragments.html. Many pages have the same ones, which are set once."""
        key = name, *arguments
        if key not in self._fragments:
            self._fragments[key] = macro("fragments.html", name)(self, *arguments)
        return self._fragments[key]

    def articles(self, text: Text, views: Iterable[RuleView]) -> Markup:
        changed, rules = self.changed(text), (view.rule for view in views)
        return Markup(
            "".join(self.fragment("article", r, self.view(text, r), r.id in changed) for r in rules)
        )

    def same_in(self, variant: Variant) -> Markup:
        key, link = variant.rule.id, '<a href="../{}#{}">{}</a>'  # pages and ids need no escaping
        links = (
            link.format(self.places[each][key], key, escape(each)) for each in variant.versions
        )
        return Markup(", ".join(links))

    def links(self, links: Sequence[Link]) -> Markup:
        return Markup("; ".join(self.fragment("link", each) for each in links) or "none")

    def symbol_rows(self, text: Text) -> Markup:
        places, rows = self.places[text.id], []
        for where, defining in views.symbol_index(text, self._alike):
            rules = map(text.rules.__getitem__, defining)
            links = ((places[r.id].rpartition("/")[2], r.id, r.number or r.title) for r in rules)
            rows.append(self.fragment("symbol_row", where, tuple(links)))
        return Markup("".join(rows))

    def amendment_page(self, version: str) -> str:
        return f"amendments/{self.document_ids[version]}.html"

    def rule_page(self, rule_id: str) -> str:
        return f"rules/{self.rule_ids[rule_id]}.html"

    def calculator(self, view: RuleView) -> dict[str, Any] | None:
        return calculator(typical_values(view.text), view.rule)

    neighbourhood = staticmethod(diagrams.neighbourhood)
    written = staticmethod(written)

    @staticmethod
    def as_json(data: Any) -> Markup:
        return Markup(json.dumps(data).replace("<", "\\u003c"))

    def _variants(self) -> dict[str, list[Variant]]:
        found: dict[str, dict[object, Variant]] = {key: {} for key in self.rule_ids}
        link_to = cache(lambda rule: Link(rule.id, rule.title, rule.number))
        facts_of = cache(lambda rule: (rule.cite, rule.evidence, rule.origin))
        for text in self.texts.values():
            uses, used_by = contents.neighbours(text)
            for key, rule in text.rules.items():
                told = [
                    n.message
                    for n in notices.about_a_rule(text, rule)
                    if n.code is NoticeCode.CORRECTED
                ]
                near = [tuple(map(link_to, side[key])) for side in (uses, used_by)]
                view = self._alike.calculating_view(text, rule)
                identity = view, facts_of(rule), *near, *told
                variant = Variant(rule, view, near[0], near[1], told)
                found[key].setdefault(identity, variant).versions.append(text.id)
        return {key: list(variants.values()) for key, variants in found.items()}

    def _amendment(self, document: Document) -> dict[str, Any]:
        text = self.book.text(document)
        restated = [
            rule
            for rule in text.rules.values()
            if any(r.document is document and r.action == "restated" for r in rule.revisions)
        ]
        redlines = [*map(Redline.of, self._changes_by(document))]
        context = {"document": document, "redlines": redlines, "restated": restated}
        return {**context, "lines": [document.line]}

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
