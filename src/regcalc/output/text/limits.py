"""Writes the tables of limits as text."""

import itertools
import textwrap
from collections.abc import Iterator, Sequence

from regcalc.assessment.certificate import NOTHING
from regcalc.assessment.limits.engines import Case, Engines
from regcalc.assessment.limits.figures import Figure
from regcalc.assessment.limits.pollutants import Pollutant
from regcalc.assessment.limits.tables import Limits, Row, Table
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.rules import UNCONFIRMED_NUMBER
from regcalc.util.wording import aligned, figure, listing, shown_unit, with_unit

_LINE_WIDTH = 110
_LABEL_WIDTH = 42


def limits_text(limits: Limits) -> list[str]:
    """Return the lines that `limits` prints."""
    lines = [line for engines in limits.engines for line in _heading(engines)]
    for table in limits.tables:
        lines += ["", *_TableWriter(table, is_among_others=len(limits.engines) > 1).lines()]
    closing = list(limits.without_limits)
    if any("*" in cite for table in limits.tables for cite in table.cites):
        closing.append(UNCONFIRMED_NUMBER)
    return lines + ([""] if closing else []) + [line for each in closing for line in _wrapped(each)]


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, _LINE_WIDTH, subsequent_indent="  ", break_on_hyphens=False) or [""]


def _heading(engines: Engines) -> Iterator[str]:
    """Name the version, and say what all its engines have in common."""
    version = engines.version
    yield version.document.named
    known = []
    for name in dict.fromkeys([*engines.layout.engines, *engines.given]):
        options = {case.options.get(name) for case in engines.cases.values()}
        value = engines.given.get(name)
        if isinstance(value, InputValue):
            number = figure(float(value.reading.value))
            known.append(f"{name} = {with_unit(number, version.symbols[name].unit)}")
        elif len(options) == 1 and (option := options.pop()) and name != engines.cycle_choice:
            goes_without_saying = not value and option == version.symbols[name].spec.default
            if not goes_without_saying:
                known.append(_words([engines], name, [option]))
    if known:
        yield from _wrapped(f"Engine: {', '.join(known)}")


def _short_name(engines: Engines) -> str:
    implied = (_words([engines], *each) for each in engines.version.implied.items())
    return ", ".join([engines.version.id, *implied])


def _words(versions: Sequence[Engines], choice: str, options: Sequence[str]) -> str:
    """Put options into words, saying a first word that they share once: "type 1A or 1B"."""
    known = {o: w for each in versions for o, w in each.layout.engines.get(choice, {}).items()}
    words = list(dict.fromkeys(known.get(each, f"{choice} {each}") for each in options))
    first_word = words[0].partition(" ")[0] + " "
    if all(each.startswith(first_word) for each in words):
        words[1:] = [each.removeprefix(first_word) for each in words[1:]]
        if words[3:] and " ".join(options) in " ".join(known):
            return f"{words[0]} to {words[-1]}"
    return listing(words, "or")


class _TableWriter:
    """Writes one table, and collects the footnotes that its cells need."""

    def __init__(self, table: Table, *, is_among_others: bool) -> None:
        self._table, self._is_among_others = table, is_among_others
        self._footnotes: dict[str, int] = {}

    def lines(self) -> Iterator[str]:
        table = self._table
        is_single = len(table.versions) == 1
        named = f" ({_short_name(table.versions[0])})" if self._is_among_others else ""
        yield table.title + (named if is_single else "")
        yield from _wrapped(_joined_cites(table.cites))
        yield from aligned(list(self._of_one_version() if is_single else self._side_by_side()))
        for text, number in self._footnotes.items():
            yield from _wrapped(f"({number}) {text}")
        for note in table.notes:
            yield from _wrapped(f"Note: {note}")

    def _of_one_version(self) -> Iterator[list[str]]:
        """Yield the lines of the law's own layout, which has a column for each pollutant."""
        rows = self._table.rows
        limited = {name for row in rows for case in row.cases if case for name in case.figures}
        columns = [p for p in self._table.versions[0].pollutants if p.requirement in limited]
        yield ["", *(each.heading for each in columns)]
        yield ["", *(shown_unit(each.unit) for each in columns)]
        for row in rows:
            first, *rest = self._label(row)
            yield [first, *(self._cell(row.cases[0], each) for each in columns)]
            yield from ([line, *[""] * len(columns)] for line in rest)

    def _side_by_side(self) -> Iterator[list[str]]:
        """Yield lines with a column for each version, and mark those in which they differ."""
        versions = self._table.versions
        pollutants = [{p.requirement: p for p in each.pollutants} for each in versions]
        yield ["", "", "", *map(_short_name, versions), ""]
        for row in self._table.rows:
            limited = {name for case in row.cases if case for name in case.figures}
            names = dict.fromkeys(name for each in pollutants for name in each if name in limited)
            lines = [self._compared(row, [each.get(name) for each in pollutants]) for name in names]
            labels = self._label(row)
            for label, line in itertools.zip_longest(labels, lines):
                yield [label or "", *(line or [""] * len(lines[0]))]

    def _compared(self, row: Row, pollutants: Sequence[Pollutant | None]) -> list[str]:
        first = next(filter(None, pollutants))
        cells = []
        for case, own in zip(row.cases, pollutants, strict=True):
            cell = self._cell(case, own or first)
            has_other_unit = own and own.unit != first.unit and case and cell != NOTHING
            cells.append(with_unit(cell, own.unit) if own and has_other_unit else cell)
        differs = len({cell for cell, case in zip(cells, row.cases, strict=True) if case}) > 1
        return [first.heading, shown_unit(first.unit), *cells, "differs" if differs else ""]

    def _label(self, row: Row) -> list[str]:
        """Return the lines of a row's label, which are broken only between its phrases."""
        words = (_words(self._table.versions, *each) for each in row.options.items())
        first, *others = [*filter(None, [row.cycle, *words])] or [""]
        lines = [first]
        for phrase in others:
            if len(f"{lines[-1]}, {phrase}") <= _LABEL_WIDTH:
                lines[-1] += f", {phrase}"
            else:
                lines[-1:] = f"{lines[-1]},", f"  {phrase}"
        return lines

    def _cell(self, case: Case | None, pollutant: Pollutant) -> str:
        if case is None:
            return "not covered"
        found = case.figures.get(pollutant.requirement)
        if found is None:
            return NOTHING
        limit = self._figure(found, f"The limit of {pollutant.heading}")
        if found.factor:
            return f"{self._figure(found.factor, f'The factor of {pollutant.heading}')} × {limit}"
        return f"at least {limit}" if found.is_minimum else limit

    def _figure(self, found: Figure, subject: str) -> str:
        if not found.is_known:
            return "not known"
        sentences = [f"{subject} is {found.formula}."] if found.formula else []
        if found.condition:
            sentences.append(
                f"{'It' if sentences else 'This limit'} applies only if {found.condition}."
            )
        if not sentences:
            return found.text
        number = self._footnotes.setdefault(" ".join(sentences), len(self._footnotes) + 1)
        return f"{found.text} ({number})".lstrip()


def _joined_cites(cites: Sequence[str]) -> str:
    """Join citations, naming each regulation once and leaving out what a fuller one includes."""
    plain = {cite: cite.replace("*", "") for cite in cites}
    places: dict[str, list[str]] = {}
    for cite in cites:
        if not any(other.startswith(f"{plain[cite]}, ") for other in plain.values()):
            regulation, _, place = cite.partition(", ")
            places.setdefault(regulation, []).append(place)
    return ". ".join(f"{name}, {'; '.join(each)}".rstrip(", ") for name, each in places.items())
