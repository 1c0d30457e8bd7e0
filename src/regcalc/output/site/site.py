"""The static site as its templates see it: where each page is, and the parts that pages share."""

import json
import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

from markupsafe import Markup, escape

from regcalc.engine.example_runner import typical_values
from regcalc.output.contents import Section
from regcalc.output.jinja_env import macro, render
from regcalc.output.rule_views import RuleView, Wordings
from regcalc.output.site import diagrams
from regcalc.output.site.calculator import calculator
from regcalc.output.site.editions import Link, editions_of
from regcalc.output.text.rule_facts import written
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion


def _slugs(names: Iterable[str]) -> dict[str, str]:
    """Return a file name for each name. They differ even on a file system that ignores case."""
    slugs: dict[str, str] = {}
    for name in names:
        slug = re.sub(r"[^a-z0-9_]+", "-", re.sub(r"\+.*[/\\]", "+", name).casefold())[:100]
        slugs[name] = f"{slug}-{len(slugs)}" if slug in slugs.values() else slug
    return slugs


class Site:
    """The versions that a site covers. `home` is the one that a reader sees first."""

    def __init__(self, book: Rulebook, versions: Sequence[ConsolidatedVersion]) -> None:
        self.book, self.versions = book, {version.id: version for version in versions}
        ancestors = {each.id: each for version in versions for each in version.document.ancestry}
        self.documents = list(book.documents.values() if len(versions) > 1 else ancestors.values())
        self.rule_ids = _slugs(dict.fromkeys(key for version in versions for key in version.rules))
        self.document_ids = _slugs(document.id for document in self.documents)
        latest = {
            version.document.series.id: version
            for version in versions
            if version.document.is_adopted
        }
        self.latest = list(latest.values()) or list(versions)
        self.home = max(
            self.latest, key=lambda version: (version.document.file.held == "yes", version.id)
        )
        self._all_series = [version.document.series for version in versions]
        self._escaped_versions = {key: str(escape(key)) for key in self.versions}
        self._fragments: dict[object, Markup] = {}
        self.wordings = Wordings()
        self.editions = editions_of(versions, self.wordings)

    def page(self, template: str, **context: Any) -> bytes:
        usual = {"site": self, "root": "", "all_series": self._all_series}
        return render(template, **usual | context).encode()

    @cached_property
    def section_ids(self) -> dict[str, str]:
        return _slugs(dict.fromkeys(s.name for e in self.editions.values() for s in e.sections))

    @cached_property
    def places(self) -> dict[str, dict[str, str]]:
        """Return the page that each rule is on, by the version's id and then the rule's."""
        return {
            version: {key: self.section_page(version, s) for key, s in edition.section_of.items()}
            for version, edition in self.editions.items()
        }

    def version_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}.html"

    def section_page(self, version: str, section: Section) -> str:
        return f"versions/{self.document_ids[version]}/{self.section_ids[section.name]}.html"

    def symbols_page(self, version: str) -> str:
        return f"versions/{self.document_ids[version]}/-symbols.html"

    def amendment_page(self, version: str) -> str:
        return f"amendments/{self.document_ids[version]}.html"

    def rule_page(self, rule_id: str) -> str:
        return f"rules/{self.rule_ids[rule_id]}.html"

    def fragment(self, name: str, *arguments: Hashable) -> Markup:
        """Render a macro of fragments.html. The result is cached, since many pages share it."""
        key = name, *arguments
        if (known := self._fragments.get(key)) is None:
            known = self._fragments[key] = macro("fragments.html", name)(self, *arguments)
        return known

    def same_in(self, rule_id: str, versions: Sequence[str]) -> Markup:
        """Return links to a rule in each of these versions."""
        places, names = self.places, self._escaped_versions
        # Pages and ids need no escaping.
        links = (f'<a href="../{places[v][rule_id]}#{rule_id}">{names[v]}</a>' for v in versions)
        return Markup(", ".join(links))

    def links(self, links: Sequence[Link]) -> Markup:
        return Markup("; ".join(self.fragment("link", each) for each in links) or "none")

    def calculator(self, view: RuleView) -> dict[str, Any] | None:
        return calculator(typical_values(view.version), view.rule)

    neighbourhood = staticmethod(diagrams.neighbourhood)
    written = staticmethod(written)

    @staticmethod
    def as_json(data: Any) -> Markup:
        return Markup(json.dumps(data).replace("<", "\\u003c"))
