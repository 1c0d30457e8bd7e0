"""What the readers of xlsx, xls and ods have in common."""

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
    """`rows` is quick, and good enough to find a header by.

    In `rows_as_seen`, errors and percentages are the text that a person sees.
    """

    rows: Callable[[], Iterator[Row]]
    rows_as_seen: Callable[[], Iterator[Row]]


class Book(Protocol):
    visible: list[str]
    hidden: list[str]

    def extent(self, name: str) -> tuple[int, int]:
        """Rows and columns, found without making room for them."""

    def sheet(self, name: str) -> Sheet: ...


def is_percent_format(code: str) -> bool:
    return "%" in _LITERAL.sub("", code)


def as_percentage(stored: float) -> str:
    """A workbook stores 7 % as 0.07."""
    return f"{100 * stored:.15g}%"
