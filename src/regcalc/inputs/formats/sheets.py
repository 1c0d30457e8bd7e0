"""Types and helpers that the xlsx, xls and ods readers share."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Protocol

from regcalc.inputs.columns.cells import Void
from regcalc.inputs.columns.headers import Row

UNCALCULATED = Void("its formula has no stored value (open the workbook and save it again)")

_LITERAL = re.compile(r'"[^"]*"|\\.|_.|\[[^\]]*\]')


@dataclass(frozen=True)
class Sheet:
    """Two ways to iterate over the rows of a sheet.

    `rows` is fast, and is enough for finding the header. `rows_as_seen` also gives errors and
    percentages as the spreadsheet displays them.
    """

    rows: Callable[[], Iterator[Row]]
    rows_as_seen: Callable[[], Iterator[Row]]


class Book(Protocol):
    """A workbook of any format, with the names of its visible and hidden sheets."""

    visible: list[str]
    hidden: list[str]

    def extent(self, name: str) -> tuple[int, int]:
        """Return a sheet's numbers of rows and columns, without allocating its cells."""

    def sheet(self, name: str) -> Sheet: ...


def is_percent_format(code: str) -> bool:
    """Return whether a number format has a % sign outside its literal text."""
    return "%" in _LITERAL.sub("", code)


def as_percentage(stored: float) -> str:
    """Return a stored fraction as it is displayed: 0.07 becomes `7%`."""
    return f"{100 * stored:.15g}%"
