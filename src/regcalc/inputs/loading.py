"""Loads the inputs of a calculation from a table or from a test description."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from regcalc.errors import InputError, UnreadableFileError
from regcalc.inputs.columns.matching import Matcher
from regcalc.inputs.columns.table import DataTable
from regcalc.inputs.description import (
    Description,
    SourceSpec,
)
from regcalc.inputs.formats.detection import open_table
from regcalc.inputs.formats.frames import single_values, table_in_memory
from regcalc.inputs.input_values import ONLY_RUN, Inputs, InputValue, Values
from regcalc.inputs.opened_test import OpenedTest, pointing_at
from regcalc.inputs.sources import FileReader
from regcalc.inputs.time import keys
from regcalc.inputs.time.recording import Recording
from regcalc.inputs.typed_values import located, read_values
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.util.wording import folded, suggest

_DENIALS = ("false", "no", "n", "off", "0", "none", "n/a", "na", "-", "?", "tbd", "todo")
_NOT_REASONS = ("true", "yes", "y", "ok", "1", "confirmed", "reason", "yourreason")


def table_inputs(source: Any, symbols: SymbolTable) -> Inputs:
    """Return the inputs in one table. `source` is a path, a table in memory, or None."""
    if source is None:
        return Inputs()
    unmapped = SourceSpec.model_construct()
    matcher = Matcher(unmapped, symbols, timed=True)
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        reader = FileReader()
        table = open_table(path, unmapped, matcher.is_wanted, reader)
        run = Recording(unmapped, matcher, lambda _: table).data()
        return Inputs(runs={ONLY_RUN: run}, files=reader.files_read, folder=path.parent)
    frame = table_in_memory(source)
    runs = {ONLY_RUN: Recording(unmapped, matcher, lambda _: frame).data()} if frame else {}
    return Inputs(read_values(single_values(source), symbols), runs)


@dataclass(frozen=True)
class _Loaded:
    """One source of a description: its file, if it has one, and all that it gives."""

    recording: Recording | None
    values: Values


def described_inputs(test: OpenedTest, symbols: SymbolTable) -> Inputs:
    """Read all that a description gives: its values, tables, runs and calibrations."""
    description, path = test.description, test.path

    def load(source: SourceSpec, *, timed: bool) -> _Loaded:
        own = read_values(source.values, symbols, path.name)
        if source.file is None:
            return _Loaded(None, own)
        source = test.with_channel_map(source)
        matcher = Matcher(source, symbols, timed=timed)

        def open_file(name: str | None) -> DataTable:
            name = name or source.file or ""
            try:
                return open_table(test.path_of(name), source, matcher.is_wanted, test.reader)
            except UnreadableFileError as error:
                raise pointing_at(name, error) from None

        recording = Recording(source, matcher, open_file)
        return _Loaded(recording, {**recording.data(), **own})

    tables = {name: load(source, timed=False) for name, source in description.tables.items()}
    written = read_values(description.values, symbols, path.name)
    runs: dict[str, _Loaded] = {}
    for name, source in description.runs.items():
        if folded(name) in runs:
            raise located(name, InputError("this run is named twice. Keep one."))
        runs[folded(name)] = load(source, timed=True)
    values, by_run = _joined(tables, written, runs, symbols)
    calibrations = {
        str(name): load(source, timed=False).values
        for name, source in description.calibrations.items()
    }
    return Inputs(
        values=values,
        runs=by_run,
        calibrations=calibrations,
        use=tuple(description.use),
        title=description.title,
        approved_on=description.approved_on,
        files=test.reader.files_read,
        folder=path.parent,
        confirmed=_confirmed(description),
        declared=_declared(description, symbols),
    )


def _joined(
    tables: Mapping[str, _Loaded],
    written: Values,
    runs: Mapping[str, _Loaded],
    symbols: SymbolTable,
) -> tuple[Values, dict[str, Values]]:
    """Return the test's values and each run's, with the tables joined on their key or time."""
    is_keyed = any(keys.key_axes(each.values) for each in (*tables.values(), *runs.values()))

    def keyed(values: Values) -> Values:
        return keys.with_written_key(values, symbols) if is_keyed else values

    shared: dict[str, InputValue | str] = {}
    for name, table in tables.items():
        for repeated in table.values.keys() & shared.keys():
            if symbols[repeated].spec.axis != "key":
                message = f"an earlier table holds {repeated} too. List it under `ignore` in one."
                raise located(name, InputError(message))
        shared |= {key: each for key, each in keyed(table.values).items() if key not in shared}
    shared = dict(keys.joined(shared | dict(keyed(written))))
    leaders = keys.key_axes(shared)
    by_run = {name: keys.joined(keyed(run.values), leaders) for name, run in runs.items()}

    timed = [t.recording for t in tables.values() if t.recording and t.recording.follows_time]
    columns = {
        name for name, each in shared.items() if isinstance(each, InputValue) and each.is_column
    }

    def on_grid_of(leader: Recording) -> dict[str, InputValue]:
        return {n: d for each in timed for n, d in leader.on_grid(each).items() if n in columns}

    recorded = {n: r.recording for n, r in runs.items() if r.recording and r.recording.has_time}
    for name, recording in recorded.items():
        by_run[name] = {**on_grid_of(recording), **by_run[name]}
    if recorded and len(recorded) == len(runs):
        moved = on_grid_of(next(iter(recorded.values())))
        shared = {name: each for name, each in shared.items() if name not in moved}
    elif len(timed) > 1 and not recorded:
        shared |= on_grid_of(timed[0]) | timed[0].time_on_grid()
    elif timed and not any(run.recording for run in runs.values()):
        shared = timed[0].time_of_rows() | shared
    return shared, by_run


def _declared(description: Description, symbols: SymbolTable) -> dict[str, str]:
    """Return the description's declarations, refusing unknown names and answers such as "no"."""
    for name, where in description.declared.items():
        is_blank = where.startswith("<") and where.endswith(">")
        if is_blank or folded(where) in _DENIALS:
            message = f"`{where}` declares nothing. Say where {name} is verified, or remove it."
            raise located(name, InputError(message))
        bare = name.rpartition(".")[2]
        if bare not in symbols and bare not in symbols.requirements:
            known = [*sorted(symbols.requirements), *symbols]
            remedy = suggest(bare, known) or " Name it as `regcalc run` lists it."
            raise located(name, InputError(f"there is no requirement `{name}`.{remedy}"))
    return dict(description.declared)


def _confirmed(description: Description) -> dict[str, str]:
    """Return the description's confirmations, refusing any that give no reason."""
    for name, reason in description.confirmed.items():
        if folded(reason) in (*_DENIALS, *_NOT_REASONS):
            message = f"`{reason}` is no reason. Say why the data are truly so, or remove {name}."
            raise located(name, InputError(message))
    return dict(description.confirmed)
