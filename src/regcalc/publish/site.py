"""The static site: which pages there are, and what each is given."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup

from regcalc.calc import notices
from regcalc.calc.trials import TypicalValues
from regcalc.compare.changes import Side
from regcalc.compare.differ import changes_between
from regcalc.compare.history import history_of
from regcalc.compare.summary import substantive
from regcalc.errors import NoticeCode
from regcalc.present.listing import in_paragraph_order, written
from regcalc.publish import diagrams, views
from regcalc.publish.calculator import calculator
from regcalc.publish.engines import asset, maths_font, render
from regcalc.publish.redline import Redline
from regcalc.publish.views import RuleView
from regcalc.rulebook.book import Rulebook
from regcalc.rulebook.documents import Document
from regcalc.rulebook.rules import UNCONFIRMED, Rule
from regcalc.rulebook.text import Text


@dataclass
class Variant:
    """A rule as it stands in one or more versions."""

    view: RuleView
    uses: list[Rule]
    used_by: list[Rule]
    warnings: list[str]
    versions: list[str] = field(default_factory=list)


def _slugs(names: Iterable[str]) -> dict[str, str]:
    """File names that differ even where case does not count."""
    slugs: dict[str, str] = {}
    for name in names:
        slug = re.sub(r"[^a-z0-9_]+", "-", re.sub(r"\+.*[/\\]", "+", name).casefold())[:100]
        slugs[name] = f"{slug}-{len(slugs)}" if slug in slugs.values() else slug
    return slugs


def _neighbours(text: Text) -> tuple[dict[str, list[Rule]], dict[str, list[Rule]]]:
    """For each rule, those that define what it takes, and those that take what it defines."""
    uses: dict[str, list[Rule]] = {}
    used_by: dict[str, list[Rule]] = {key: [] for key in text.rules}
    for key, rule in text.rules.items():
        names = dict.fromkeys(
            name for definition in text.definitions_of[key] for name in definition.needs
        )
        sources = (
            definition.rule for name in names for definition in text.definitions_for.get(name, [])
        )
        uses[key] = [source for source in dict.fromkeys(sources) if source is not rule]
        for source in uses[key]:
            used_by[source.id].append(rule)
    return uses, used_by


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

    def files(self) -> dict[str, bytes]:
        pages = {name: asset(name) for name in ("site.css", "site.js", "calculator.js")}
        pages["search.js"] = f"const SEARCH = {json.dumps(list(self._search_index()))};\n"
        lines = [text.document.line for text in self.texts.values()]
        for path, template, context in self._pages():
            common = {"site": self, "root": "../" * path.count("/"), "lines": lines}
            pages[path] = render(template, **common | context)
        return {"math.woff": maths_font()} | {path: page.encode() for path, page in pages.items()}

    def _pages(self) -> Iterator[tuple[str, str, dict[str, Any]]]:
        yield "index.html", "index.html", {"graph": diagrams.timeline(self.documents)}
        yield "numbers.html", "numbers.html", self._numbers()
        yield "confirm.html", "confirm.html", {"grades": UNCONFIRMED, "ordered": in_paragraph_order}
        for text in self.texts.values():
            context = {
                "text": text,
                "lines": [text.document.line],
                "sections": views.sections(text),
                "symbols": views.symbol_index(text),
                "notices": list(notices.about_the_version(text)),
            }
            yield self.version_page(text.id), "version.html", context
        for document in self.documents:
            yield self.amendment_page(document.id), "amendment.html", self._amendment(document)
        for rule_id, variants in self._variants().items():
            history = history_of(self.book, rule_id, self.documents)
            context = {"history": history, "variants": variants, "redline_of": Redline.of}
            lines = [self.texts[each].document.line for v in variants for each in v.versions]
            context |= {"diagrams": diagrams, "written": written, "lines": lines}
            yield self.rule_page(rule_id), "rule.html", context

    def version_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}.html"

    def amendment_page(self, version: str) -> str:
        return f"amendments/{self.document_ids[version]}.html"

    def rule_page(self, rule_id: str) -> str:
        return f"rules/{self.rule_ids[rule_id]}.html"

    def calculator(self, view: RuleView) -> dict[str, Any] | None:
        return calculator(TypicalValues(view.text), view.rule)

    @staticmethod
    def as_json(data: Any) -> Markup:
        return Markup(json.dumps(data).replace("<", "\\u003c"))

    def _variants(self) -> dict[str, list[Variant]]:
        found: dict[str, dict[object, Variant]] = {key: {} for key in self.rule_ids}
        for text in self.texts.values():
            uses, used_by = _neighbours(text)
            for key, rule in text.rules.items():
                told = [
                    n.message
                    for n in notices.about_a_rule(text, rule)
                    if n.code is NoticeCode.CORRECTED
                ]
                near = [each.label for each in (*uses[key], *used_by[key])]
                identity = id(rule.spec), rule.cite, rule.evidence, rule.origin, *near, *told
                variant = Variant(RuleView(Side(text, rule)), uses[key], used_by[key], told)
                found[key].setdefault(identity, variant).versions.append(text.id)
        return {key: list(variants.values()) for key, variants in found.items()}

    def _amendment(self, document: Document) -> dict[str, Any]:
        text = self.book.text(document)
        parent = self.book.text(document.parent) if document.parent else text
        restated = [
            rule
            for rule in text.rules.values()
            if any(r.document is document and r.action == "restated" for r in rule.revisions)
        ]
        redlines = [*map(Redline.of, substantive(changes_between(parent, text)))]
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

    def _search_index(self) -> Iterator[dict[str, Any]]:
        for key in self.rule_ids:
            having = [text for text in self.texts.values() if key in text.rules]
            text = self.home if key in self.home.rules else having[-1]
            rule, definitions = text.rules[key], text.definitions_of[key]
            defined = text.defined_by(rule)
            meanings = (text.symbols[name].meaning for name in defined[:12])
            by_line = {t.document.line.id: t.rules[key] for t in having}
            yield {
                "page": self.rule_page(key),
                "id": key,
                "title": rule.title,
                "symbols": defined,
                "numbers": {line: each.number for line, each in by_line.items() if each.number},
                "paragraphs": sorted(
                    {e.place.paragraph for e in by_line.values() if e.place.paragraph}
                ),
                "operands": list(
                    dict.fromkeys(name for definition in definitions for name in definition.uses)
                ),
                "words": " ".join([*meanings, rule.words, rule.spec.note or ""]),
            }
