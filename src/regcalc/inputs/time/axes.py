"""The axes that a series can run along. Only series on the same axis are paired by sample."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from regcalc.expr.evaluation import Value


@dataclass(frozen=True)
class RowAxis:
    """The rows of one table, in the order of its file."""

    table: str

    def __str__(self) -> str:
        return f"the rows of {self.table}"


@dataclass(frozen=True)
class KeyAxis:
    """Rows that are identified by a key column, in the order of one table."""

    table: str
    key: str
    read_keys: Callable[[], Value]
    is_ignored: bool = False  # an ignored key serves only to join tables

    def __eq__(self, other: object) -> bool:
        return isinstance(other, KeyAxis) and (self.table, self.key) == (other.table, other.key)

    def __hash__(self) -> int:
        return hash((self.table, self.key))

    @property
    def is_shuffled(self) -> bool:
        """Whether the keys are out of order, which makes the order of a plain list ambiguous."""
        return not self.is_ignored and bool(np.any(np.diff(np.atleast_1d(self.read_keys())) < 0))

    def __str__(self) -> str:
        return f"`{self.key}` in {self.table}"


@dataclass(frozen=True, eq=False)
class TimeAxis:
    """The even grid of one recording, in seconds from that recording's origin."""

    table: str
    read_times: Callable[[], Value]

    def overlaps(self, other: "TimeAxis") -> bool:
        own, others = self.read_times(), other.read_times()
        return bool(np.min(own) < np.max(others) and np.min(others) < np.max(own))

    def __str__(self) -> str:
        return f"the time of {self.table}"


Axis = RowAxis | KeyAxis | TimeAxis
