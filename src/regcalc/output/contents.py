"""A version's rules in the regulation's own order: by annex, section and paragraph."""

import re
from collections import deque
from dataclasses import dataclass, field
from functools import cached_property

from regcalc.compare.changes import Side
from regcalc.output.rule_views import RuleView
from regcalc.rulebook.model.paragraphs import in_paragraph_order
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law

_LONGEST = 16  # a section with more rules is split at its next level of numbering


@dataclass
class Entry:
    """A rule in a section.

    `helpers` are the steps that it needs and the regulation does not print.
    """

    view: RuleView
    helpers: list[RuleView] = field(default_factory=list)

    @property
    def views(self) -> list[RuleView]:
        return [self.view, *self.helpers]


@dataclass
class Section:
    """The rules of one numbered section, which share a page of the site."""

    annex: str
    number: str
    title: str
    entries: list[Entry]

    @cached_property
    def name(self) -> str:
        return ", ".join(filter(None, [self.annex, self.number])) or "Rules"

    @property
    def heading(self) -> str:
        return f"{self.name}: {self.title}"

    @cached_property
    def views(self) -> list[RuleView]:
        return [view for entry in self.entries for view in entry.views]


@cached_by_law(64)  # for a version's sections, and again for its rules' pages
def neighbours(version: ConsolidatedVersion) -> tuple[dict[str, list[Rule]], dict[str, list[Rule]]]:
    """Return two maps by rule id: the rules that each rule uses, and the rules that use it."""
    uses: dict[str, list[Rule]] = {}
    used_by: dict[str, list[Rule]] = {key: [] for key in version.rules}
    for key, rule in version.rules.items():
        names = dict.fromkeys(name for each in version.definitions_of[key] for name in each.named)
        sources = (each.rule for name in names for each in version.definitions_for.get(name, []))
        uses[key] = [source for source in dict.fromkeys(sources) if source is not rule]
        for source in uses[key]:
            used_by[source.id].append(rule)
    return uses, used_by


def _is_helper(rule: Rule) -> bool:
    """Return whether a rule is an unprinted step, to be shown under a rule that needs it."""
    is_placed_or_seen = rule.citation.paragraph or rule.evidence == "printed"
    is_unprinted = rule.nature != "law" or rule.evidence == "derived" or not is_placed_or_seen
    return is_unprinted and not (rule.number or rule.spec.gets_verdict or rule.words)


def _host(helper: Rule, used_by: dict[str, list[Rule]]) -> Rule | None:
    """Return the nearest printed rule that needs a helper.

    If the helper has a paragraph, that rule must be in the same annex.
    """
    waiting, seen = deque([helper]), {helper}
    while waiting:
        users = [each for each in used_by[waiting.popleft().id] if each not in seen]
        for user in sorted(
            users, key=lambda each: each.citation.paragraph != helper.citation.paragraph
        ):
            is_near = not helper.citation.paragraph or user.annex == helper.annex
            if not _is_helper(user) and is_near:
                return user
        seen.update(users)
        waiting.extend(filter(_is_helper, users))
    return None


def _number(paragraph: str | None, levels: int) -> str:
    """Cut a paragraph number down to `levels` levels. An appendix's letter is not counted."""
    found = re.match(rf"(?:[A-Z]\.)?\d+(?:\.\d+){{0,{levels - 1}}}", paragraph or "")
    return found[0] if found else (paragraph or "").rstrip("*")


def sections(version: ConsolidatedVersion) -> list[Section]:
    """Group a version's rules into sections, in the regulation's order."""
    ordered, used_by = in_paragraph_order(version), neighbours(version)[1]
    hosts = {rule: host for rule in ordered if _is_helper(rule) and (host := _host(rule, used_by))}
    entries = {rule: Entry(RuleView(Side(version, rule))) for rule in ordered if rule not in hosts}
    for helper, host in hosts.items():
        entries[host].helpers.append(RuleView(Side(version, helper)))
    by_top: dict[tuple[str, str], list[tuple[str | None, Entry]]] = {}
    placed = next((rule for rule in ordered if rule.citation.paragraph), None)
    for rule in ordered:  # a rule without a paragraph goes with the one before it
        placed = rule if rule.citation.paragraph else placed
        annex, paragraph = (placed or rule).annex or "", (placed or rule).citation.paragraph
        if rule in entries:
            by_top.setdefault((annex, _number(paragraph, 1)), []).append((paragraph, entries[rule]))
    found: dict[tuple[str, str], Section] = {}
    headings = version.headings
    for (annex, top), own in by_top.items():
        lead = "" if annex == (version.document.series.annex or "") else f"{annex or 'Main text'}, "
        has_parts = any(each.startswith(f"{lead}{top}.") for each in headings)
        is_cut = has_parts or (len(own) > _LONGEST and lead + top not in headings)
        for paragraph, entry in own:
            number = _number(paragraph, 2 if is_cut else 1)
            title = headings.get(lead + number)
            section = Section(annex, number, title or entry.view.rule.title, [])
            found.setdefault((annex, number), section).entries.append(entry)
    return list(found.values())
