"""The symbols that a version declares, and the topics that it deliberately leaves out."""

import contextlib
import re
from collections.abc import ItemsView, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc import units
from regcalc.errors import InputError, RuleFileError
from regcalc.rulebook.model.templates import Binding, Sets, bindings
from regcalc.rulebook.schema.rule_files import Exclusion, SymbolSpec
from regcalc.util.wording import folded, listing, shown_unit, suggest
from regcalc.util.yaml_file import point_at

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,79}")


@dataclass(frozen=True)
class SymbolInfo:
    """A symbol: a number or series in one unit, or a choice among options."""

    name: str
    spec: SymbolSpec
    binding: Binding
    template: str  # the name that it is declared under

    @cached_property
    def unit(self) -> str:
        return str(self.binding.fill(self.spec.unit))

    @cached_property
    def ratio(self) -> str | None:
        """Return what kind of ratio the symbol is, from its declaration or else its unit."""
        with contextlib.suppress(RuleFileError):  # a member of a set need not have the field
            if self.spec.ratio:
                return str(self.binding.fill(self.spec.ratio))
        return units.ratio_of(self.unit)

    @cached_property
    def meaning(self) -> str:
        return " ".join(self.binding.fill(self.spec.meaning).split()).rstrip(",:")

    @property
    def options(self) -> list[str]:
        return self.spec.options

    @property
    def is_series(self) -> bool:
        return self.spec.shape in ("series", "time")

    @property
    def may_follow_time(self) -> bool:
        """Return False if the symbol follows its table's rows and never time, as a curve does."""
        return not self.spec.axis and (self.spec.shape != "series" or self.spec.sampled)

    @cached_property
    def plausible(self) -> tuple[float, float] | None:
        if self.spec.plausible is None:
            return None
        low, high = sorted(float(self.binding.fill(bound)) for bound in self.spec.plausible)
        return low, high

    @property
    def is_positive(self) -> bool:
        """Return whether the whole plausible range is above zero, which proofs may assume."""
        return self.plausible is not None and self.plausible[0] > 0

    @property
    def typical(self) -> str | list[str] | None:
        typical = self.spec.typical
        if isinstance(typical, list):
            return [self.binding.fill(each) for each in typical]
        return typical and self.binding.fill(typical)

    @property
    def filled_spec(self) -> SymbolSpec:
        """Return the declaration with its placeholders filled, as if it were not a template."""
        bounds = self.spec.plausible and tuple(map(self.binding.fill, self.spec.plausible))
        filled = {"meaning": self.meaning, "unit": self.unit, "typical": self.typical}
        filled |= {"ratio": self.spec.ratio and self.ratio}
        return self.spec.model_copy(update=filled | {"plausible": bounds, "each": {}})

    @property
    def label(self) -> str:
        if self.options:
            return f"{self.name} ({listing(self.options, 'or')})"
        return f"{self.name} [{self.unit}]" if shown_unit(self.unit) else self.name

    @property
    def hint(self) -> str:
        """Return the meaning, followed by the unit or the options."""
        return self.meaning + self.label.removeprefix(self.name)


def expand_symbols(
    specs: Mapping[str, SymbolSpec], sets: Sets, renamed: Mapping[tuple[str, str], str]
) -> Iterator[SymbolInfo]:
    """Yield a symbol for each declaration, or for each member of its template."""
    for template, spec in specs.items():
        for binding in bindings(template, spec.each, sets):
            name = str(binding.fill(template))
            name = renamed.get((template, name), name)
            if not _NAME.fullmatch(name):
                message = f"`{name}` cannot be a symbol: use letters, digits and _."
                raise RuleFileError(point_at(template, message))
            yield SymbolInfo(name, spec, binding, template)


class SymbolTable(Mapping[str, SymbolInfo]):
    """The symbols of a version by name, and the topics that are not encoded.

    `requirements` holds the ids of the rules that get verdicts, which a test may also name.
    """

    def __init__(
        self,
        symbols: Iterable[SymbolInfo],
        excluded: Mapping[str, Exclusion],
        requirements: Iterable[str] = (),
    ) -> None:
        self.requirements = frozenset(requirements)
        self._symbols = {symbol.name: symbol for symbol in symbols}
        self.excluded = excluded

    @classmethod
    def union(cls, tables: Iterable["SymbolTable"]) -> "SymbolTable":
        """Merge several versions' tables, so that a test need be read only once for them all."""
        tables = list(tables)
        if len(tables) == 1:
            return tables[0]
        merged: dict[str, SymbolInfo] = {}
        excluded: dict[str, Exclusion] = {}
        for table in tables:
            excluded |= table.excluded
            for name, symbol in table.items():
                options = [*merged.get(name, symbol).options, *symbol.options]
                if not {*options} <= {*symbol.options}:
                    spec = symbol.spec.model_copy(update={"options": [*dict.fromkeys(options)]})
                    symbol = replace(symbol, spec=spec)
                merged[name] = symbol
        return cls(merged.values(), excluded, (name for t in tables for name in t.requirements))

    def __getitem__(self, name: str) -> SymbolInfo:
        return self._symbols[name]

    def __contains__(self, name: object) -> bool:
        return name in self._symbols

    def __iter__(self) -> Iterator[str]:
        return iter(self._symbols)

    def __len__(self) -> int:
        return len(self._symbols)

    def items(self) -> ItemsView[str, SymbolInfo]:
        return self._symbols.items()  # faster than Mapping.items, which looks up each name

    @cached_property
    def members_of(self) -> dict[str, list[str]]:
        """Map each declared name or template to the symbols that it expands to."""
        members: dict[str, list[str]] = {}
        for name, symbol in self._symbols.items():
            members.setdefault(symbol.template, []).append(name)
        return members

    @cached_property
    def time(self) -> SymbolInfo | None:
        return next((each for each in self.values() if each.spec.shape == "time"), None)

    @cached_property
    def choices(self) -> list[str]:
        return [name for name, symbol in self._symbols.items() if symbol.options]

    @cached_property
    def readings(self) -> list[str]:
        """Return the choices that stand for two readings of the text."""
        return [name for name in self.choices if self._symbols[name].spec.reading]

    @cached_property
    def units(self) -> set[str]:
        return {symbol.unit for symbol in self.values()}

    @cached_property
    def by_folded_name(self) -> dict[str, list[SymbolInfo]]:
        groups: dict[str, list[SymbolInfo]] = {}
        for symbol in self.values():
            groups.setdefault(folded(symbol.name), []).append(symbol)
        return groups

    def find(self, name: str) -> SymbolInfo:
        """Return a symbol or raise an error. Python callers may add a `_`, as in `lambda_`."""
        if symbol := self.get(name) or self.get(name.removesuffix("_")):
            return symbol
        remedy = suggest(name, self) or " `regcalc inputs` lists what a calculation takes."
        raise InputError(self.exclusion(name) or f"there is no symbol `{name}`.{remedy}")

    def option(self, choice: SymbolInfo, written: str) -> str:
        """Return the option that the user wrote, ignoring case, spaces, hyphens and `_`."""
        matches = [each for each in choice.options if _normalised(each) == _normalised(written)]
        if written in choice.options or len(matches) == 1:
            return str(written) if written in choice.options else matches[0]
        raise InputError(
            self.exclusion(written)
            or f"{choice.name} cannot be `{written}` here: choose {listing(choice.options, 'or')}."
            + suggest(written, choice.options)
        )

    def exclusion(self, name: str) -> str | None:
        """Return the message for a name that belongs to a topic that is not encoded, if any."""
        for topic, exclusion in self.excluded.items():
            if _normalised(name) in map(_normalised, exclusion.names):
                return f"{topic}: not encoded. {exclusion.reason}"
        return None


def _normalised(name: str) -> str:
    return re.sub(r"[-_]", "", folded(name))
