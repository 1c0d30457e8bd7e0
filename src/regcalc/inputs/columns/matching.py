"""Decides which column of a table holds which symbol."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from regcalc import units
from regcalc.errors import InputError
from regcalc.inputs.columns.headers import Heading
from regcalc.inputs.columns.table import DataTable
from regcalc.inputs.description import Channel, FileLayout
from regcalc.inputs.formats.encodings import ASK_FOR_ENCODING, UNREADABLE
from regcalc.inputs.typed_values import located
from regcalc.rulebook.model.symbols import SymbolInfo, SymbolTable
from regcalc.util.wording import folded, listing, suggest


@dataclass(frozen=True)
class ColumnMatch:
    """A symbol, the column that holds it, and its channel if the description maps it."""

    quantity: SymbolInfo
    headings: Sequence[Heading]  # several if the name is repeated
    channel: Channel | None = None

    @property
    def heading(self) -> Heading:
        return self.headings[0]


class Matcher:
    """Matches columns to symbols, by the description's channels or else by their headings.

    `timed` is true for the source of a run, whose time column is matched as well.
    """

    def __init__(self, layout: FileLayout, symbols: SymbolTable, *, timed: bool) -> None:
        self.symbols, self.timed = symbols, timed
        self.channels: dict[str, Channel] = {}
        for name, channel in layout.channels.items():
            try:
                quantity = symbols.find(name)
                if quantity.options:
                    raise InputError(f"{name} is an option, not a column. Put it under `values`.")
            except InputError as error:
                raise located(name, error) from None
            self.channels[quantity.name] = channel
        self.ignored = {folded(name) for name in layout.ignore}
        self.named = {folded(each.column or name) for name, each in self.channels.items()}

    def is_wanted(self, heading: Heading) -> bool:
        is_named = not self.named.isdisjoint((folded(heading.text), folded(heading.name)))
        return is_named or self.symbol_of(heading) is not None

    def symbol_of(self, heading: Heading) -> SymbolInfo | None:
        """Return the symbol that a heading names, or None if it names none or is ignored."""
        return None if self.is_ignored(heading) else self._headed_by(heading, timed=self.timed)

    def is_ignored(self, heading: Heading) -> bool:
        return not self.ignored.isdisjoint((folded(heading.text), folded(heading.name)))

    def _headed_by(self, heading: Heading, *, timed: bool) -> SymbolInfo | None:
        """Look a heading up as a symbol. Its unit decides between names that differ in case."""
        spellings = folded(heading.name), folded(heading.name.replace(" ", "_"))
        candidates = next(filter(None, map(self.symbols.by_folded_name.get, spellings)), [])
        time = self.symbols.time
        if time and folded(heading.name) in ("time", "timestamp", "timestamps"):
            return time if timed else None
        candidates = [q for q in candidates if not q.options and (timed or q is not time)]
        exact = [q for q in candidates if q.name == heading.name]
        if heading.unit:
            fitting = [q for q in exact + candidates if units.fits(heading.unit, q.unit)]
            if fitting and (fitting[0] in exact or len(fitting) == 1):
                return fitting[0]
        # A test cell's one-letter names often mean something else, so trust them only if the
        # description maps no channels.
        is_long = len(heading.name) > 1
        if exact and (is_long or not self.channels or exact[0] is time):
            return exact[0]
        return candidates[0] if len(candidates) == 1 and is_long else None

    def matches(self, table: DataTable, channels: Mapping[str, Channel]) -> dict[str, ColumnMatch]:
        """Return the column of each symbol: the mapped channels, then those found by heading."""
        clocks = {folded(name) for name in table.clock_names}
        found = {
            name: ColumnMatch(self.symbols[name], self._columns(table, name, channel), channel)
            for name, channel in channels.items()
            if self.symbols[name] is not self.symbols.time
            or folded(channel.column or name) not in clocks
        }
        own_times = {folded(channel.time) for channel in channels.values() if channel.time}
        by_symbol: dict[str, list[Heading]] = {}
        for heading in _unmatched(table, found):
            if folded(heading.text) not in own_times and (quantity := self.symbol_of(heading)):
                by_symbol.setdefault(quantity.name, []).append(heading)
        for name, headings in by_symbol.items():
            if name not in self.channels:
                exact = [heading for heading in headings if heading.name == name]
                found[name] = ColumnMatch(
                    self.symbols[name], self._narrowed(exact or headings, name)
                )
        if self.timed and (index := self._index_as_time(table, found)):
            found.setdefault(index.quantity.name, index)
        return found

    def _index_as_time(
        self, table: DataTable, matches: Mapping[str, ColumnMatch]
    ) -> ColumnMatch | None:
        """Match a data frame's index to the time, if every matched symbol can vary with time."""
        time, index = self.symbols.time, table.index
        if not (time and index and matches) or self.is_ignored(index):
            return None
        is_recording = all(each.quantity.may_follow_time for each in matches.values())
        return (
            ColumnMatch(time, [index])
            if is_recording and index in _unmatched(table, matches)
            else None
        )

    def unmapped_time(
        self, table: DataTable, matches: Mapping[str, ColumnMatch]
    ) -> ColumnMatch | None:
        """Return the time column of a shared table, for use if it is joined to a run."""
        time = self.symbols.time
        if self.timed or time is None:
            return None
        free = [each for each in _unmatched(table, matches) if not self.is_ignored(each)]
        headings = [each for each in free if self._headed_by(each, timed=True) is time]
        return ColumnMatch(time, headings) if headings else self._index_as_time(table, matches)

    def key(self, table: DataTable, matches: Mapping[str, ColumnMatch]) -> ColumnMatch | None:
        """Return the key column. Even an ignored one shows how the rows of two tables pair up."""
        ignored = (
            ColumnMatch(quantity, [heading])
            for heading in _unmatched(table, matches)
            if self.is_ignored(heading) and (quantity := self._headed_by(heading, timed=False))
        )
        found = (*matches.values(), *ignored)
        return next((match for match in found if match.quantity.spec.axis == "key"), None)

    def _columns(self, table: DataTable, name: str, channel: Channel) -> list[Heading]:
        if channel.position is None:
            return self._narrowed(find_columns(table, channel.column or name), name)
        if channel.position > len(table.headings):
            raise InputError(
                f"{table.label} has {len(table.headings)} columns, so {name} cannot be at position "
                f"{channel.position}. Check it, or set `delimiter`."
            )
        return [table.headings[channel.position - 1]]

    def _narrowed(self, headings: list[Heading], name: str) -> list[Heading]:
        """Narrow columns of the same name to those whose unit suits the symbol, if any does."""
        if len(headings) == 1:
            return headings
        unit = self.symbols[name].unit
        return [
            each for each in headings if not each.unit or units.fits(each.unit, unit)
        ] or headings


def _unmatched(table: DataTable, matches: Mapping[str, ColumnMatch]) -> list[Heading]:
    taken = {heading for match in matches.values() for heading in match.headings}
    return [heading for heading in table.headings if heading not in taken]


def find_columns(table: DataTable, name: str) -> list[Heading]:
    """Return the columns with this name, preferring an exact match. Raise if there is none."""
    wanted = " ".join(name.split())
    found = [each for each in table.headings if wanted in (each.text, each.name)] or [
        each for each in table.headings if folded(name) in (folded(each.text), folded(each.name))
    ]
    if found:
        return found
    names = [each.text for each in table.headings if each.text]
    remedy = suggest(name, names) or (
        f" Its columns: {listing(names, most=12)}." if names else " No header was found."
    )
    message = f"{table.label} has no column `{name}`.{remedy}"
    if any(UNREADABLE in each for each in names):
        message = f"{table.label} has no column `{name}`. {ASK_FOR_ENCODING}"
    elif not name.isascii() or not names:
        message += " If the header is garbled or missed, set `encoding` or `header_row`."
    raise located(name, InputError(message))
