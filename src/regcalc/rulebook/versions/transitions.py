"""Reads a version's provisions on scope, on transition and on the approval mark."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.rules import UNCONFIRMED, Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.approval_keys import Question
from regcalc.rulebook.schema.fields import When
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.schema.rule_kinds import Provision


@dataclass(frozen=True)
class Clause:
    """A provision with its citation."""

    spec: Provision
    cite: str

    def is_about(self, series_id: str, character: str | None) -> bool:
        characters = self.spec.characters
        return series_id in self.spec.approved_under and (not characters or character in characters)


@dataclass(frozen=True)
class Period:
    """The time in which new types were granted one character."""

    new_types_from: datetime.date
    new_types_until: datetime.date | None = None
    note: str | None = None


def provisions(version: ConsolidatedVersion, question: Question | None = None) -> list[Clause]:
    """Return the provisions that answer a question, or without one all provisions."""

    def cite(rule: Rule, spec: Provision) -> str:
        series = version.book.all_series.get(spec.stated_in or "")
        if rule.nature != "law":
            return ""
        place = f"{series.name}, {rule.location}" if series else rule.cite
        is_read = rule.seen_in or rule.evidence not in UNCONFIRMED
        return place if is_read else f"{place}, not checked against its text"

    return [
        Clause(rule.spec, cite(rule, rule.spec))
        for rule in version.rules.values()
        if isinstance(rule.spec, Provision) and question in (None, rule.spec.answers)
    ]


def family_of(book: Rulebook, series: Series) -> list[Series]:
    """Return all the series of one regulation, the oldest first."""
    regulation = series.id.partition("/")[0]
    own = (each for each in book.all_series.values() if each.id.partition("/")[0] == regulation)
    return sorted(own, key=lambda each: book.adopted(each.id)[0].file.in_force or datetime.date.max)


def newest_text(book: Rulebook, series: Series) -> ConsolidatedVersion:
    """Return the newest adopted version, which also holds the dates of all earlier stages."""
    return book.version(book.adopted(family_of(book, series)[-1].id)[-1])


def known_engine_codes(book: Rulebook, series: Series) -> dict[str, When]:
    """Return the engine codes of the regulation's newest version, whether or not it is adopted."""
    return engine_codes(book.latest(family_of(book, series)[-1].id))


def characters_of(book: Rulebook, series: Series) -> dict[str, Period]:
    """Return the characters under which this series granted new types, with their dates."""
    stated = {name: Period(s.new_types_from, note=s.note) for name, s in series.characters.items()}
    return stated or dict(_stages(newest_text(book, series), series.id))


def characters_in(version: ConsolidatedVersion) -> list[str]:
    """Return the characters that a version's own text has."""
    stated = (name for each in version.document.ancestry for name in each.series.characters)
    rows = (name for each in provisions(version, "new type") for name in each.spec.characters)
    return list(dict.fromkeys([*stated, *rows]))


def _stages(version: ConsolidatedVersion, series_id: str) -> Iterator[tuple[str, Period]]:
    """Yield each character from its first day, until a later one binds every kind of engine."""
    rows = [(e.spec.new_types_from, e.spec) for e in provisions(version, "new type")]
    dated = [(day, spec) for day, spec in rows if day]
    own = [(day, spec) for day, spec in dated if series_id in spec.approved_under]
    for name in dict.fromkeys(name for _, spec in own for name in spec.characters):
        start = min(day for day, spec in own if name in spec.characters)
        later = (day for day, spec in dated if day > start and not spec.when)
        end = min(later, default=None)
        yield name, Period(start, end)


def engine_codes(version: ConsolidatedVersion) -> dict[str, When]:
    """Return the options that each engine code allows, alone and behind each prefix."""
    specs = [each.spec for each in provisions(version)]
    codes = {str(code): when for spec in specs for code, when in spec.engine_codes.items()}
    return codes | {
        lead + code: codes[code] | own
        for spec in specs
        for lead, own in spec.code_prefixes.items()
        for code in spec.prefixed_codes
        if code in codes
    }


def options_by_date(version: ConsolidatedVersion, approved: datetime.date | None) -> dict[str, str]:
    """Return the option of each choice that the date of an approval decides."""
    return {
        str(name): str(options[approved >= each.spec.new_types_from])
        for each in (provisions(version) if approved else ())
        if approved and each.spec.new_types_from
        for name, options in each.spec.dates_choice.items()
    }
