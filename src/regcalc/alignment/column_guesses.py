"""Guesses what the columns of a raw export are, from their headings and their data."""

import contextlib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from regcalc import units
from regcalc.alignment import correlation
from regcalc.alignment.correlation import Delay
from regcalc.alignment.cycle_search import Search, cycles, search
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError
from regcalc.inputs.columns import markers, written_units
from regcalc.inputs.columns.column import RecordedColumn
from regcalc.inputs.columns.headers import Heading, is_unit
from regcalc.inputs.columns.matching import ColumnMatch, Matcher
from regcalc.inputs.columns.table import Columns, DataTable
from regcalc.inputs.description import Channel, FileLayout
from regcalc.inputs.formats.detection import open_table
from regcalc.inputs.formats.encodings import ASK_FOR_ENCODING, UNREADABLE
from regcalc.inputs.input_values import Signal
from regcalc.inputs.time.row_times import read_clock
from regcalc.inputs.time.timestamps import look_like_day_numbers
from regcalc.inputs.time.timing import Clock
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.schema.rule_files import AlignmentSpec

_WORD = re.compile(r"[A-Z]?[a-z]{2,}\d?|[A-Z][A-Za-z]*\d?|[a-z]+\d?")
MOST_OFFERS = 3  # the most symbols that are worth suggesting for one column
_MOST_COLUMNS = 300  # in a wider table, only the headings are used
_FOLLOWS = 0.85  # minimum correlation for further traces, which follow the cycle less closely


@dataclass(eq=False)
class Guess:
    """What is known about one column. `fitting` lists the symbols that it could hold."""

    heading: Heading
    fitting: list[SymbolInfo]
    needs_unit: bool
    unit: str | None = None  # a unit inferred from the data
    may_be: SymbolInfo | None = None  # a set point that it could be instead
    evidence: str = ""
    signal: Signal | None = None
    delay: Delay | None = None


@dataclass
class Guesses:
    """The guesses for a table's columns, and the cycle if one was found in them."""

    columns: list[Guess]
    search: Search | None = None
    found_in: str = ""

    def claiming(self, name: str | None) -> list[Guess]:
        """Return the columns that could hold this symbol."""
        return [each for each in self.columns if any(q.name == name for q in each.fitting)]

    @property
    def choices(self) -> Mapping[str, str]:
        """The choices that select the cycle that was found."""
        return self.search.cycle.choices if self.search else {}

    def only(self, name: str | None) -> Guess | None:
        """Return the only column that fits this symbol, provided that it fits no other."""
        claims = self.claiming(name)
        return claims[0] if len(claims) == 1 and len(claims[0].fitting) == 1 else None


def is_channel(quantity: SymbolInfo) -> bool:
    return quantity.spec.sampled or quantity.spec.shape == "time"


def guess(path: Path, evaluator: Evaluator) -> Guesses:
    """Guess the symbol of each column of a file, and find its cycle and delays."""
    layout = FileLayout.model_construct()
    matcher = Matcher(layout, evaluator.version.symbols, timed=True)
    table = open_table(path, layout, matcher.is_wanted)
    if any(UNREADABLE in each.text for each in table.headings):
        raise InputError(f"{table.label}: its headings cannot be read. {ASK_FOR_ENCODING}")
    guesses = Guesses([_first_guess(each, matcher) for each in table.headings])
    _prefer_plain_headings(guesses)
    if (spec := evaluator.version.alignment) and 0 < len(table.headings) <= _MOST_COLUMNS:
        with contextlib.suppress(InputError):  # faults are reported once the columns are mapped
            _read_signals(table, guesses, matcher)
            _find_cycle(guesses, evaluator, spec)
            _find_delays(guesses, evaluator, spec)
    return guesses


def _first_guess(heading: Heading, matcher: Matcher) -> Guess:
    has_unit = heading.unit and is_unit(heading.unit)
    return Guess(heading, _by_heading(heading, matcher), needs_unit=not has_unit)


def _words(text: str) -> set[str]:
    found = _WORD.findall(units.normalised(text))
    return {word.casefold() for word in found} - {"in", "of", "the", "each"}


def _suits(unit: str, quantity: SymbolInfo) -> bool:
    is_flow = units.fits("kg/s", quantity.unit) and units.fits(unit, "m^3/s")
    fits = units.fits(unit, quantity.unit) and written_units.suits_ratio(unit, quantity)
    return is_flow or fits


def _by_heading(heading: Heading, matcher: Matcher) -> list[SymbolInfo]:
    """Return the symbols whose unit suits a heading and whose meaning best fits its words."""
    if named := matcher.symbol_of(heading):
        return [named]
    unit = heading.unit if heading.unit and is_unit(heading.unit) else None
    channels = filter(is_channel, matcher.symbols.values())
    candidates = [each for each in channels if unit is None or _suits(unit, each)]
    words = _words(heading.name)

    def shared(quantity: SymbolInfo) -> tuple[int, int]:
        # A chemical formula may have a letter in front, as HC has in THC.
        formulas = {w.casefold() for w in quantity.meaning.split() if w.isupper() and w.isalpha()}
        endings = {word[1:] for word in words} & formulas
        return len(words & _words(quantity.meaning)), len(endings)

    best = max(map(shared, candidates), default=(0, 0))
    return [each for each in candidates if shared(each) == best and (any(best) or unit)]


def _prefer_plain_headings(guesses: Guesses) -> None:
    """Give a contested symbol to the one heading without extra words: `Speed`, not `Speed set`."""
    sole = {each.fitting[0].name: each.fitting[0] for each in guesses.columns if each.fitting}
    for quantity in sole.values():
        rivals, known = guesses.claiming(quantity.name), _words(quantity.meaning)
        plain = [r for r in rivals if r.heading.name == quantity.name] or [
            r for r in rivals if (words := _words(r.heading.name)) and words <= known
        ]
        if len(plain) != 1:
            continue
        for rival in rivals:
            if rival is not plain[0]:
                rival.fitting = [each for each in rival.fitting if each is not quantity]


def _read_signals(table: DataTable, guesses: Guesses, matcher: Matcher) -> None:
    """Find the time column, and give every other numeric column its signal."""
    if (time := matcher.symbols.time) is None:
        return
    columns = Columns(table, table.read([each.position for each in table.headings]), None)

    def clock_of(column: Guess, *, is_time: bool) -> Clock:
        match = ColumnMatch(
            time,
            [column.heading],
            Channel.model_construct(unit=column.unit) if column.unit else None,
        )
        return read_clock(RecordedColumn(match, columns, match if is_time else None))

    shared = None
    index = [each for each in guesses.columns if each.heading == table.index]
    candidates = guesses.claiming(time.name) or index or guesses.columns
    if columns.body.own_times:
        candidates = []  # each channel has its own clock
    for each in candidates:
        with contextlib.suppress(InputError):  # only a time rises in every row
            if each.needs_unit and look_like_day_numbers(columns.numbers(each.heading)):
                each.unit = "day"
            shared = clock_of(each, is_time=True)
            each.fitting, each.needs_unit = [time], bool(shared.notices or each.unit)
            break
    for each in (each for each in guesses.columns if each.fitting != [time]):
        with contextlib.suppress(InputError):
            clock = shared or clock_of(each, is_time=False)
            values = columns.numbers(each.heading)[: len(clock.times)]
            filled = np.flatnonzero(~np.isnan(values) & ~markers.undeclared(values, values, time))
            if filled.size > 2:
                each.signal = Signal(clock.times[filled], values[filled], clock.step)


def _find_cycle(guesses: Guesses, evaluator: Evaluator, spec: AlignmentSpec) -> None:
    """Search the columns for a cycle, and note which of them follow its traces."""
    candidates = cycles(evaluator, None)
    columns = guesses.claiming(spec.traces[0].measured) or guesses.columns
    searches = [(each, search(each.signal, candidates)) for each in columns if each.signal]
    found = [(each, result) for each, result in searches if result and result.is_found]
    if not found:
        return
    leader, guesses.search = max(found, key=lambda pair: pair[1].correlation)
    guesses.found_in = str(leader.heading)
    cycle, start = guesses.search.cycle, guesses.search.places[-1].start
    for trace, pattern in zip(spec.traces, cycle.patterns, strict=True):
        quantity = evaluator.version.symbols.get(trace.measured)
        if quantity is None:
            continue
        measured = guesses.only(quantity.name)
        fits = {
            each: correlation.fit(each.signal, pattern, start)
            for each in guesses.columns
            if each.signal and each is not measured
            if quantity in each.fitting or not each.fitting or len(each.fitting) > MOST_OFFERS
        }
        least = max([_FOLLOWS, *(r - 0.05 for r in fits.values())])
        following = [each for each, r in fits.items() if r >= least]
        for each in following:
            each.evidence = f"; it follows the {cycle.name} with r = {fits[each]:.3f}"
            if not measured:
                each.fitting = [quantity]
            if measured or len(following) > 1:
                each.may_be = evaluator.version.symbols.get(trace.set_point or "")


def _find_delays(guesses: Guesses, evaluator: Evaluator, spec: AlignmentSpec) -> None:
    measured = (guesses.only(each.measured) for each in spec.traces)
    signals = [each.signal for each in measured if each and each.signal]
    delayed = set(evaluator.version.expand_names(spec.delayed))
    if not signals:
        return
    leaders = correlation.Leaders(signals, -np.inf, np.inf)
    for each in guesses.columns:
        names = {quantity.name for quantity in each.fitting}
        if each.signal and names & delayed and len(names) <= MOST_OFFERS:
            each.delay = leaders.delay_of(each.signal)
