"""A version's rules as the site shows them, worked out once for versions with the same rules."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property

from regcalc.output import contents
from regcalc.output.rule_views import LegendEntry, RuleView, Wordings, symbol_index
from regcalc.output.site.flowchart import Flowchart, flowcharts_of
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


@dataclass(frozen=True)
class Link:
    id: str
    title: str
    number: str


@dataclass(frozen=True, eq=False)
class Variant:
    """A rule with everything that its page says about it. Versions that agree in this share one."""

    rule: Rule
    view: RuleView
    calculating: RuleView
    uses: tuple[Link, ...]
    used_by: tuple[Link, ...]


class Edition:
    """The sections, views and flowcharts of versions with the same rules, symbols and procedures.

    `version` is the first of those versions.
    """

    def __init__(self, version: ConsolidatedVersion, wordings: Wordings) -> None:
        self.version, self._wordings = version, wordings

    @cached_property
    def sections(self) -> list[contents.Section]:
        return contents.sections(self.version)

    @cached_property
    def section_of(self) -> dict[str, contents.Section]:
        return {view.rule.id: section for section in self.sections for view in section.views}

    @cached_property
    def views(self) -> dict[str, RuleView]:
        return {
            key: self._wordings.view(self.version, rule) for key, rule in self.version.rules.items()
        }

    @cached_property
    def symbols(self) -> list[tuple[LegendEntry, list[str]]]:
        return list(symbol_index(self.views))

    @cached_property
    def flowcharts(self) -> list[Flowchart]:
        return list(flowcharts_of(self.version))


def editions_of(versions: Iterable[ConsolidatedVersion], wordings: Wordings) -> dict[str, Edition]:
    """Return each version's edition, by the version's id."""
    distinct: dict[object, Edition] = {}
    return {
        version.id: distinct.setdefault(
            (id(version.symbols), id(version.procedures), *version.rules.values()),
            Edition(version, wordings),
        )
        for version in versions
    }


def variants_of(
    editions: Iterable[Edition], wordings: Wordings
) -> dict[Edition, dict[str, Variant]]:
    """Return each edition's variant of each rule, by the rule's id."""
    link_to = cache(lambda rule: Link(rule.id, rule.title, rule.number))
    facts_of = cache(lambda rule: (rule.cite, rule.evidence, rule.origin))
    distinct: dict[object, Variant] = {}
    found: dict[Edition, dict[str, Variant]] = {each: {} for each in editions}
    for edition, own in found.items():
        users = contents.neighbours(edition.version)
        for key, rule in edition.version.rules.items():
            uses, used_by = (tuple(map(link_to, side[key])) for side in users)
            views = edition.views[key], wordings.calculating_view(edition.version, rule)
            identity = views, facts_of(rule), uses, used_by
            own[key] = distinct.get(identity) or distinct.setdefault(
                identity, Variant(rule, *views, uses, used_by)
            )
    return found
