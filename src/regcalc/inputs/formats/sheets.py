"""Types and helpers that the xlsx, xls and ods readers share."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from typing import Protocol

from regcalc.inputs.columns.headers import Row


@dataclass(frozen=True)
class Sheet:
    """Two ways to iterate over the rows of a sheet.

    `rows` is fast, and is enough for finding the header. `rows_as_seen` also gives errors and
    percentages as the spreadsheet displays them. `hidden_rows` gives the numbers of the rows that
    are hidden or filtered out.
    """

    rows: Callable[[], Iterator[Row]]
    rows_as_seen: Callable[[], Iterator[Row]]
    hidden_rows: Callable[[], Collection[int]]


class Book(Protocol):
    """A workbook of any format, with the names of its visible and hidden sheets."""

    visible: list[str]
    hidden: list[str]

    def extent(self, name: str) -> tuple[int, int]:
        """Return a sheet's numbers of rows and columns, without allocating its cells."""

    def sheet(self, name: str) -> Sheet: ...
