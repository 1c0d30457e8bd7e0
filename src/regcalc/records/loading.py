"""From whatever `-i` or `inputs=` names to the inputs of a calculation."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from regcalc.errors import InputError
from regcalc.records.columnar import table_in_memory
from regcalc.records.data import Datum, Inputs, Values
from regcalc.records.description import (
    Description,
    Source,
    beside,
    with_included,
)
from regcalc.records.formats import open_table
from regcalc.records.matching import Matcher
from regcalc.records.recording import Recording
from regcalc.records.table import Table
from regcalc.records.values import located, read_values
from regcalc.rulebook.symbols import Vocabulary
from regcalc.wording import folded

ONLY_RUN = "run"


def table_inputs(source: Any, symbols: Vocabulary) -> Inputs:
    """`source` is None, the path of a table, or a table in memory."""
    if source is None:
        return Inputs()
    unmapped = Source.model_construct()
    matcher = Matcher(unmapped, symbols, timed=True)
    if isinstance(source, str | os.PathLike):
        path = Path(source)
        table = open_table(path, unmapped, matcher.is_wanted)
        run = Recording(unmapped, matcher, lambda _: table).data()
        return Inputs(runs={ONLY_RUN: run}, files=(path,))
    single: dict[str, Any] = {}
    if isinstance(source, Mapping):
        single = {name: each for name, each in source.items() if np.isscalar(each)}
        source = {name: each for name, each in source.items() if name not in single}
        if not all(hasattr(each, "__len__") for each in source.values()):
            raise InputError("each entry of `inputs` must be a number, text or a series.")
    elif not hasattr(source, "columns"):
        raise InputError("`inputs` must be a path, a dict of arrays, or a pandas or polars frame.")
    runs = {}
    if len(getattr(source, "columns", source)):
        runs[ONLY_RUN] = Recording(unmapped, matcher, lambda _: table_in_memory(source)).data()
    return Inputs(read_values(single, symbols), runs)


def described_inputs(description: Description, path: Path, symbols: Vocabulary) -> Inputs:
    opened = [path]

    def read(source: Source, *, timed: bool) -> Values:
        own = read_values(source.values, symbols, path.name)
        if source.file is None:
            return own
        if source.include:
            opened.append(beside(path, source.include))
        source = with_included(source, path)
        matcher = Matcher(source, symbols, timed=timed)

        def open_file(name: str | None) -> Table:
            name = name or source.file or ""
            opened.append(file := beside(path, name))
            if not os.path.isfile(file):  # noqa: PTH113 (pathlib raises for a name that is too long)
                message = f"there is no file {file}. Paths are relative to the description."
                raise located(name, InputError(message))
            return open_table(file, source, matcher.is_wanted)

        return {**Recording(source, matcher, open_file).data(), **own}

    values: dict[str, Datum | str] = {}
    for name, source in description.tables.items():
        table = read(source, timed=False)
        for repeated in table.keys() & values.keys():
            raise located(name, InputError(f"an earlier table holds {repeated} too. `ignore` one."))
        values |= table
    values |= read_values(description.values, symbols, path.name)
    runs: dict[str, Values] = {}
    for name, source in description.runs.items():
        if folded(name) in runs:
            raise located(name, InputError("this run is named twice. Keep one."))
        runs[folded(name)] = read(source, timed=True)
    calibrations = {str(n): read(each, timed=False) for n, each in description.calibrations.items()}
    files = tuple(dict.fromkeys(opened))
    return Inputs(values, runs, calibrations, tuple(description.use), description.title, files)
