"""Compares every passage of a document with a version, paragraph by paragraph."""

import contextlib
import itertools
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from regcalc.importing.equations import EquationMatcher
from regcalc.importing.items import RuleMatch, is_in_paragraph
from regcalc.importing.legends import Stated, constants_in, stated_in, unit_match
from regcalc.importing.lines import UnreadableError
from regcalc.importing.numbers import proven_marks
from regcalc.importing.outline import Legend, Passage, PrintedEquation, PrintedTable, Prose
from regcalc.importing.tables import table_matches
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion

_REACH = 8  # the most equations that share a legend


@dataclass(frozen=True)
class Wording:
    """A paragraph's prose, with those of its rules that no equation or table has matched."""

    annex: str | None
    paragraph: str | None
    place: str
    text: str
    rules: tuple[str, ...]


def matched(
    passages: Sequence[Passage], version: ConsolidatedVersion
) -> tuple[list[RuleMatch], list[Wording]]:
    """Return the matches of all equations, legends and tables, and the remaining prose."""
    formulas = (
        each.latex for each in passages if isinstance(each, PrintedEquation) and not each.typed
    )
    equations = EquationMatcher(version, proven_marks(formulas))
    stated = {each: stated_in(each) for each in passages if isinstance(each, Legend)}
    matches: list[RuleMatch] = []
    prose = []
    for (annex, number), own in itertools.groupby(
        passages, lambda p: (p.spot.part, p.spot.paragraph)
    ):
        paragraph = _Paragraph(list(own), equations, stated)
        matches += paragraph.matches
        if paragraph.prose:
            spot, found = paragraph.prose[0].spot, {each.item.rule for each in paragraph.matches}
            rules = (r.id for r in version.rules.values() if is_in_paragraph(r, spot))
            words = "\n".join(each.text for each in paragraph.prose)
            others = tuple(each for each in rules if each not in found)
            prose.append(Wording(annex, number, spot.place, words, others))
    return matches, prose


class _Paragraph:
    """The matches and the prose of one paragraph."""

    def __init__(
        self,
        passages: Sequence[Passage],
        equations: EquationMatcher,
        stated: Mapping[Legend, Stated | None],
    ) -> None:
        self._equations, self._version = equations, equations.version
        own = (stated[each] for each in passages if isinstance(each, Legend))
        self._stated = stated
        self._explained = {each.name: each.entry for each in (*stated.values(), *own) if each}
        self._with_unit: set[tuple[Rule, str]] = set()
        self.matches: list[RuleMatch] = []
        self.prose: list[Prose] = []
        for passage in passages:
            self._add(passage)

    def _add(self, passage: Passage) -> None:
        match passage:
            case PrintedEquation():
                self.matches += self._equations.matches(passage, self._explained)
            case PrintedTable():
                self.matches += table_matches(passage, self._equations, self._explained)
            case Prose():
                self.prose.append(passage)
                for constant in constants_in(passage, self._version):
                    self._add(constant)
            case Legend():
                stated = self._stated[passage]
                found = list(self._legend_matches(stated)) if stated else []
                for match in found:
                    self._add_legend_match(match)
                if not found:
                    self.prose.append(Prose(passage.spot, passage.line))

    def _add_legend_match(self, match: RuleMatch) -> None:
        """Add a legend's match. A unit that agrees is only noted on its equation's item."""
        item = match.item
        above = [at for at, each in enumerate(self.matches) if each.item.rule == item.rule]
        above = [at for at in above if self.matches[at].item.kind != "unit"]
        if above and (item.kind, item.status) == ("unit", "same"):
            equation = self.matches[above[-1]]
            self.matches[above[-1]] = equation.with_item(units=(*equation.item.units, *item.units))
        else:
            self.matches.append(match)

    def _legend_matches(self, stated: Stated) -> Iterator[RuleMatch]:
        if stated.value is not None:
            for match in self._equations.matches(stated.as_equation, self._explained):
                rule = self._version.rules.get(match.item.rule or "")
                match = match.with_item(kind="constant", printed=stated.legend.line)
                unit = rule and self._unit(stated, rule)
                yield _combined(match, unit) if unit else match
            return
        # A legend describes the equations above it, or else the rules of its paragraph.
        above = (self._version.rules.get(each.item.rule or "") for each in self.matches[-_REACH:])
        rules = [rule for rule in above if rule in self._equations.names]
        there = (r for r in self._equations.names if is_in_paragraph(r, stated.legend.spot))
        for rule in dict.fromkeys(rules if self.matches else there):
            if rule and (found := self._unit(stated, rule)):
                yield found

    def _unit(self, stated: Stated, rule: Rule) -> RuleMatch | None:
        """Compare a stated unit with a rule's, once for each symbol that the rule uses."""
        names = self._equations.names[rule]
        with contextlib.suppress(UnreadableError):
            symbol = names.symbol(stated.name, [])
            if symbol and symbol in (*names.operands, *names.defined, *self._new_operands(rule)):
                is_first = (rule, symbol) not in self._with_unit
                self._with_unit.add((rule, symbol))
                return unit_match(stated, names, symbol) if is_first else None
        return None

    def _new_operands(self, rule: Rule) -> list[str]:
        formulas = (
            each.item.formula or "" for each in self.matches[-_REACH:] if each.item.rule == rule.id
        )
        return re.findall(r"[\w{}]+", " ".join(formulas))


def _combined(value: RuleMatch, unit: RuleMatch) -> RuleMatch:
    """Combine the matches of a constant's value and unit. The worse status wins."""
    order = ["unreadable", "differs", "same"]
    status = min(value.item.status, unit.item.status, key=order.index)
    both = value.with_item(status=status, details=value.item.details + unit.item.details)
    return replace(both, changes=[*value.changes, *unit.changes])
