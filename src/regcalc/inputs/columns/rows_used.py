"""The record of which rows of a table of engines, vehicles or tests were used."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any

from regcalc.util.wording import counted, listing


@dataclass(frozen=True)
class UsedRow:
    row: int
    label: str | None
    blank: tuple[str, ...] = ()  # the symbols for which it has no value


@dataclass(frozen=True)
class LeftOutRow:
    row: int
    label: str | None
    reason: str


@dataclass(frozen=True)
class RowsUsed:
    """The rows of one table that were counted, and those that were left out.

    `each_row` says what a row stands for. Rows have the numbers that they have in the file.
    """

    table: str
    each_row: str
    used: tuple[UsedRow, ...]
    left_out: tuple[LeftOutRow, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            **asdict(self),
            "used": [{**asdict(each), "blank": list(each.blank)} for each in self.used],
            "left_out": [asdict(each) for each in self.left_out],
        }

    def __str__(self) -> str:
        verb = "is" if len(self.used) == 1 else "are"
        count = counted(len(self.used), self.each_row)
        sentences = [f"{count} {verb} taken from {self.table}: {_named(self.used)}."]
        for blank in dict.fromkeys(each.blank for each in self.used if each.blank):
            rows = [each for each in self.used if each.blank == blank]
            sentences.append(f"There is no {listing(blank, 'or')} in {_named(rows)}.")
        for reason in dict.fromkeys(each.reason for each in self.left_out):
            left_out = [each for each in self.left_out if each.reason == reason]
            sentences.append(f"Left out as {reason}: {_named(left_out)}.")
        return " ".join(sentences)


def _named(rows: Sequence[UsedRow | LeftOutRow]) -> str:
    """Name rows by number and label, as in "rows 2 to 4 (A, B, C) and 6 (E)"."""
    parts = []
    for _, group in groupby(enumerate(rows), lambda pair: pair[1].row - pair[0]):
        run = [row for _, row in group]
        span = f"{run[0].row} to {run[-1].row}" if run[1:] else str(run[0].row)
        labels = ", ".join(each.label or "no label" for each in run)
        parts.append(f"{span} ({labels})" if any(each.label for each in run) else span)
    return f"{'rows' if rows[1:] else 'row'} {listing(parts)}"
