"""The values that a calculation is given."""

import datetime
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from regcalc.errors import Notice
from regcalc.expr.evaluation import Value
from regcalc.inputs.columns.rows_used import RowsUsed
from regcalc.inputs.sources import InputFile
from regcalc.inputs.time.axes import Axis

ONLY_RUN = "run"  # the name of a table that is given without a description


@dataclass(frozen=True)
class Reading:
    """The numbers of an input, with any notices that arose while reading them."""

    value: Value  # in the symbol's own unit
    unit: str  # the unit that it was written in
    notices: tuple[Notice, ...] = ()
    bridged: tuple[tuple[float, float], ...] = ()  # the seconds between which gaps were filled


@dataclass(frozen=True)
class Signal:
    """All the samples of a channel at their own times, before any window or delay."""

    times: NDArray[np.float64]
    values: NDArray[np.float64]
    step: float
    delay: float = 0.0


@dataclass(frozen=True, eq=False)
class InputValue:
    """A given number or series. It is read on first use, so an unused column cannot fail."""

    name: str
    origin: str
    is_series: bool
    read: Callable[[], Reading]
    axis: Axis | None = None  # None for a number, or for a series typed as a list
    read_column: Callable[[], Reading] | None = None  # as its file has it, before any window
    read_signal: Callable[[], Signal] | None = None
    rows_used: RowsUsed | None = None  # for a column of a table of engines, vehicles or tests

    @property
    def is_column(self) -> bool:
        return self.read_column is not None

    @cached_property
    def reading(self) -> Reading:
        return self.read()


Values = Mapping[str, InputValue | str]  # a choice is the name of its option


@dataclass(frozen=True)
class Inputs:
    """Everything that is given for a test: shared values, runs, calibrations and declarations."""

    values: Values = field(default_factory=dict)
    runs: Mapping[str, Values] = field(default_factory=dict)
    calibrations: Mapping[str, Values] = field(default_factory=dict)
    use: tuple[str, ...] = ()
    title: str | None = None
    approved_on: datetime.date | None = None
    files: tuple[InputFile, ...] = ()
    folder: Path = Path()  # where the names of the files start
    declared: Mapping[str, str] = field(default_factory=dict)  # by verdict: where it is verified
    confirmed: Mapping[str, str] = field(default_factory=dict)  # by doubt: why the data are so

    @property
    def hashes(self) -> dict[str, str]:
        """Return the SHA-256 of each file that was read, under its name in the description."""

        def name(path: Path) -> str:
            is_inside = path.is_relative_to(self.folder)
            return (path.relative_to(self.folder) if is_inside else path).as_posix()

        return {name(each.path): each.sha256 for each in self.files}

    @property
    def names(self) -> list[str]:
        """Return the name of every value given for the test, a run or a calibration."""
        places = self.values, *self.runs.values(), *self.calibrations.values()
        return list(dict.fromkeys(name for values in places for name in values))

    def overridden(self, values: Values) -> "Inputs":
        """Return the inputs with values that override all others, in every run."""
        runs = {
            name: {key: given for key, given in run.items() if key not in values}
            for name, run in self.runs.items()
        }
        return replace(self, values={**self.values, **values}, runs=runs)
