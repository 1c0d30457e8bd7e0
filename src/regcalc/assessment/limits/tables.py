"""Sets the limits of one or more versions out in tables, and as a flat list for programs."""

import itertools
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from regcalc.assessment.limits.engines import Case, Engine, Engines
from regcalc.assessment.limits.figures import Figure
from regcalc.assessment.limits.merging import Options, merged
from regcalc.assessment.limits.notes import notes_on, notices_about
from regcalc.errors import InputError, Notice
from regcalc.inputs.for_versions import read_inputs
from regcalc.inputs.input_values import InputValue, Values
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.fields import When
from regcalc.util.wording import listing

_OTHER_TABLE = "Limits"


@dataclass(frozen=True)
class PollutantLimit:
    """The limit of one pollutant on one cycle, for the `engines` that have these options."""

    pollutant: str
    cycle: str | None
    value: float | None
    unit: str
    cite: str
    version: str
    heading: str
    engines: dict[str, list[str]]
    conformity_factor: float | None
    formula: str | None
    condition: str | None
    is_minimum: bool


@dataclass(frozen=True)
class Row:
    """Engines with equal limits on a cycle. `cases` has a case of theirs for each version."""

    cycle: str | None
    options: Options
    cases: tuple[Case | None, ...]


@dataclass(frozen=True)
class Table:
    """One table of limits, with the versions that have it."""

    title: str
    versions: tuple[Engines, ...]
    rows: tuple[Row, ...]
    cites: tuple[str, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Limits:
    """The limits that were asked for. `notes` say what has no limit, and what a table adds."""

    limits: tuple[PollutantLimit, ...]
    notices: tuple[Notice, ...]
    selected: tuple[ConsolidatedVersion, ...]
    engines: tuple[Engines, ...]
    tables: tuple[Table, ...]
    without_limits: tuple[str, ...]

    @property
    def notes(self) -> list[str]:
        of_tables = (note for table in self.tables for note in table.notes)
        return list(dict.fromkeys([*self.without_limits, *of_tables]))

    def to_json(self) -> dict[str, Any]:
        return {
            "limits": [asdict(each) for each in self.limits],
            "versions": [
                {"id": each.id, "title": each.document.file.title, "name": each.document.in_words}
                for each in self.selected
            ],
            "notes": self.notes,
            "notices": [each.to_json() for each in self.notices],
        }


def limits_of(versions: Sequence[ConsolidatedVersion], written: Mapping[str, Any]) -> Limits:
    """Return the limits of every engine that fits the given values, under each version."""
    if not versions:
        raise InputError("name a version. `regcalc versions` lists them.")
    given = read_inputs(versions, None, written).values
    symbols = SymbolTable.union(each.symbols for each in versions)
    for name, value in given.items():
        if isinstance(value, InputValue) and value.is_series:
            raise InputError(f"{name} must be one number here, not a list.")
        if any(name in each.limits or each.is_limit(name) for each in versions):
            raise InputError(f"{name} is what `limits` looks up, so it cannot be given. Remove it.")
    found, without_limits, refusals = list[Engines](), list[str](), list[InputError]()
    for version in versions:
        try:
            found.append(Engines(version, _own_values(version, given, symbols)))
            without_limits += _without_limits(found[-1])
        except InputError as error:
            refusals.append(error)
            without_limits.append(f"{version.document.in_words} does not cover this case. {error}")
    if not found:
        raise refusals[0]
    return Limits(
        limits=tuple(limit for each in found for limit in _listed(each)),
        notices=tuple(dict.fromkeys(notices_about(found, given))),
        selected=tuple(versions),
        engines=tuple(found),
        tables=tuple(_tables(found, symbols)),
        without_limits=tuple(dict.fromkeys(without_limits)),
    )


def _own_values(version: ConsolidatedVersion, given: Values, symbols: SymbolTable) -> Values:
    """Return the given values that a version knows. Refuse an engine that only another knows."""
    for name, value in given.items():
        if not isinstance(value, str):
            continue
        if name in version.symbols and value not in version.symbols[name].options:
            options = listing(version.symbols[name].options, "or")
            raise InputError(f"Under {version.id}, {name} is {options}, and cannot be {value}.")
        if name not in version.symbols and symbols[name].spec.default not in (None, value):
            raise InputError(f"{version.id} does not provide for {name}={value}.")
    return {name: value for name, value in given.items() if name in version.symbols}


def _without_limits(engines: Engines) -> Iterator[str]:
    title = engines.version.document.in_words
    limited = {cycle for (cycle, _), case in engines.cases.items() if case.figures}
    if not engines.pollutants:
        yield f"{title} sets no limits."
    elif others := [cycle for cycle in engines.cycles if cycle not in limited]:
        on_cycles = f" on the {listing(filter(None, others), 'or')}" if any(others) else ""
        yield f"Under {title}, no limit is known for such an engine{on_cycles}."


def _title_of(engines: Engines, case: Case) -> str:
    """Return the title of a case's table. A choice that the version lacks decides nothing."""
    for table in engines.layout.tables:
        if case.fits({name: each for name, each in table.when.items() if name in case.options}):
            return table.text
    return _OTHER_TABLE


def _by_table(engines: Engines) -> dict[str, dict[tuple[str | None, Engine], Case]]:
    titles = [*(table.text for table in engines.layout.tables), _OTHER_TABLE]
    tables: dict[str, dict[tuple[str | None, Engine], Case]] = {title: {} for title in titles}
    for key, case in engines.cases.items():
        tables[_title_of(engines, case)][key] = case
    return {title: t for title, t in tables.items() if any(case.figures for case in t.values())}


def _listed(engines: Engines) -> Iterator[PollutantLimit]:
    """Yield each limit once for all the engines that share it."""
    for cycle, pollutant in itertools.product(engines.cycles, engines.pollutants):
        figures = {
            engine: case.figures.get(pollutant.requirement)
            for (own_cycle, engine), case in engines.cases.items()
            if own_cycle == cycle
        }
        tabled = {e: (f, _title_of(engines, engines.cases[cycle, e])) for e, f in figures.items()}
        for options, group in merged(list(engines.open), tabled) if any(figures.values()) else ():
            shared: list[Figure] = [each for engine in group if (each := figures[engine])]
            if not shared:
                continue
            cites = Counter(each.cites[0] for each in shared)
            yield PollutantLimit(
                pollutant=pollutant.name,
                cycle=cycle and str(cycle),
                value=shared[0].value,
                unit=pollutant.unit,
                cite=cites.most_common(1)[0][0],
                version=engines.version.id,
                heading=pollutant.heading,
                engines={
                    **{name: list(each) for name, each in engines.version.implied.items()},
                    **{str(name): list(each) for name, each in options.items()},
                },
                conformity_factor=shared[0].factor.value if shared[0].factor else None,
                formula=shared[0].formula,
                condition=shared[0].condition,
                is_minimum=shared[0].is_minimum,
            )


def _tables(found: Sequence[Engines], symbols: SymbolTable) -> Iterator[Table]:
    tables = {engines: _by_table(engines) for engines in found}
    for title in dict.fromkeys(title for each in tables.values() for title in each):
        cases = {engines: each[title] for engines, each in tables.items() if title in each}
        limited = [(e, case) for e, own in cases.items() for case in own.values() if case.figures]
        cites = (cite for _, case in limited for f in case.figures.values() for cite in f.cites)
        forms = (table for engines in cases for table in engines.layout.tables)
        titled = next((table.when for table in forms if table.text == title), {})
        yield Table(
            title=title,
            versions=tuple(cases),
            rows=tuple(_rows(cases, symbols, titled)),
            cites=tuple(dict.fromkeys(cites)),
            notes=tuple(dict.fromkeys(notes_on(limited))),
        )


def _rows(
    cases: Mapping[Engines, Mapping[tuple[str | None, Engine], Case]],
    symbols: SymbolTable,
    titled: When,
) -> Iterator[Row]:
    """Yield a table's rows, merging the engines that are alike under every version.

    `titled` has the options that the table's title stands for.
    """
    for cycle in dict.fromkeys(cycle for engines in cases for cycle in engines.cycles):
        on_cycle = {
            engines: [case for (own, _), case in each.items() if own == cycle]
            for engines, each in cases.items()
        }
        yield from _rows_on(cycle, on_cycle, symbols, titled)


def _rows_on(
    cycle: str | None, cases: Mapping[Engines, Sequence[Case]], symbols: SymbolTable, titled: When
) -> Iterator[Row]:
    choices = list(dict.fromkeys(name for engines in cases for name in engines.open))
    # An option that only some versions have needs no row of its own, unless it changes a limit.
    for name in [n for n in choices if len({tuple(e.open.get(n, ())) for e in cases}) > 1]:
        others = [each for each in choices if each != name]
        if all(_are_decided_by(others, own) for own in cases.values()):
            choices = others
    by_options = {
        engines: {_options_of(case, choices, engines): case for case in own}
        for engines, own in cases.items()
    }

    def case_of(engines: Engines, engine: Engine) -> Case | None:
        options = dict(zip(choices, engine, strict=True))
        lacking = (name for name in choices if name not in engines.version.symbols)
        if any(symbols[name].spec.default not in (None, options[name]) for name in lacking):
            return None
        return by_options[engines].get(tuple(options[n] for n in choices if n in engines.open))

    of_engine = {
        engine: own
        for engine in itertools.product(*(symbols[name].options for name in choices))
        if any(own := tuple(case_of(engines, engine) for engines in cases))
    }
    figures = {
        engine: tuple(case and tuple(case.figures.items()) for case in own)
        for engine, own in of_engine.items()
    }
    for options, group in merged(choices, figures):
        if any(figures[group[0]]):
            for name in [n for n in titled if n in choices and n not in options]:
                own_options = tuple(dict.fromkeys(each[choices.index(name)] for each in group))
                if len(own_options) < len(titled[name]):  # the title alone would claim too many
                    options = {name: own_options, **options}
            yield Row(cycle, options, of_engine[group[0]])


def _options_of(case: Case, choices: Sequence[str], engines: Engines) -> Engine:
    return tuple(case.options[name] for name in choices if name in engines.open)


def _are_decided_by(choices: Sequence[str], cases: Sequence[Case]) -> bool:
    """Return whether cases that agree on these choices have equal limits."""
    seen: dict[tuple[str | None, ...], Case] = {}
    return all(
        seen.setdefault(tuple(map(case.options.get, choices)), case).figures == case.figures
        for case in cases
    )
