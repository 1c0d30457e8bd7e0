"""Reads a table in which each row counts as one engine, vehicle or test.

One row too many or too few can decide such a test, so every row is accounted for.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from regcalc.errors import InputError, Message, Position
from regcalc.inputs.columns import cells, comments
from regcalc.inputs.columns.doubtful_rows import Candidate, doubts_about
from regcalc.inputs.columns.headers import Heading, Row
from regcalc.inputs.columns.matching import ColumnMatch
from regcalc.inputs.columns.rows_used import LeftOutRow, RowsUsed, UsedRow
from regcalc.inputs.columns.table import Body, DataTable, RawRows, body_of
from regcalc.inputs.time.timestamps import is_moment
from regcalc.util.wording import listing

_LONGEST_LABEL = 40
_MOST_DOUBTS_SHOWN = 8
_DATE = re.compile(r"\d{1,4}([-./])\d{1,2}\1\d{1,4}")


class CountedRows:
    """The rows of such a table. `each_row` says what one stands for, such as "engine"."""

    def __init__(
        self,
        table: DataTable,
        matches: Mapping[str, ColumnMatch],
        positions: Sequence[int],
        each_row: str,
    ) -> None:
        self._table, self._positions, self._each_row = table, positions, each_row
        self._columns = {name: match.heading.position for name, match in matches.items()}
        self._raw = table.raw_rows or _rows_of_typed_columns(table)
        self._rows = dict(self._raw.iterate())
        self._label_columns, self._labels_lead = self._find_labels()

    def read(self, chosen: Sequence[int] | None) -> tuple[Body, RowsUsed]:
        """Return the rows that count, and their record. A doubtful row must be `chosen`."""
        left_out = self._without_data()
        counted = [n for n in self._rows if n not in left_out and not self._is_comment(n)]
        if chosen is None:
            self._refuse_doubtful(counted)
        else:
            self._check_exist(chosen)
            left_out |= dict.fromkeys(set(counted) - set(chosen), "not listed under `rows`")
            counted = sorted(set(chosen))
        record = RowsUsed(
            self._table.label,
            self._each_row,
            tuple(UsedRow(n, self._label(n) or None, self._blank(n)) for n in counted),
            tuple(
                LeftOutRow(n, self._label(n) or None, left_out[n])
                for n in sorted(left_out.keys() - counted)
            ),
        )
        rows = [(number, self._rows[number]) for number in counted]
        width = len(self._table.headings)
        return body_of(rows, self._positions, width, self._raw.ends_abruptly), record

    def _text(self, number: int, position: int) -> str:
        row = self._rows[number]
        cell = row[position] if position < len(row) else None
        if isinstance(cell, float | np.floating):
            return "" if np.isnan(cell) else f"{cell:.15g}"
        return "" if cell is None else " ".join(str(cell).split())

    def _label(self, number: int) -> str:
        texts = (self._text(number, each.position) for each in self._label_columns)
        return " ".join(filter(None, texts))[:_LONGEST_LABEL]

    def _blank(self, number: int) -> tuple[str, ...]:
        return tuple(name for name, at in self._columns.items() if not self._text(number, at))

    def _find_labels(self) -> tuple[list[Heading], bool]:
        """Return the columns that label the rows, and whether they stand before the values."""
        data = [
            n for n, row in self._rows.items() if comments.has_shape_of_data(row, self._positions)
        ]
        free = [
            each
            for each in self._table.headings
            if each.position not in self._positions and not each.unit
            if any(self._text(number, each.position) for number in data)
            if not any(_is_date(self._text(number, each.position)) for number in data)
        ]
        leading = [each for each in free if each.position < self._positions[0]]
        naming = [each for each in free if self._names_the_row(each)]
        return leading or naming[:1] or free[:1], bool(leading or naming)

    def _names_the_row(self, heading: Heading) -> bool:
        pattern = rf"{re.escape(self._each_row)}([ _]?(no|nr|number|id|serial.*))?\.?"
        return bool(re.fullmatch(pattern, heading.text, re.IGNORECASE))

    def _is_comment(self, number: int) -> bool:
        row = self._rows[number]
        return comments.starts_with_hash(row) and not comments.has_shape_of_data(
            row, self._positions
        )

    def _without_data(self) -> dict[int, str]:
        """Return the rows that are plainly commented out, and the rows of text at the end."""
        found = {
            number: "commented out"
            for number, row in self._rows.items()
            if self._positions[0] == 0 and comments.starts_with_hash(row)
            if not self._is_comment(number)
        }
        for number in reversed(self._rows):
            if number in found or self._is_comment(number):
                continue
            texts = [text for each in self._positions if (text := self._text(number, each))]
            # A result such as `>999` is no footer. It is refused when its column is read.
            has_results = any(
                cells.is_datum(t.lstrip("<>≤≥ ")) or cells.is_error_text(t) for t in texts
            )
            if has_results or 2 * len(texts) > max(len(self._positions), 2):
                break
            found[number] = "holding no numbers"
        return found

    def _check_exist(self, chosen: Sequence[int]) -> None:
        if absent := [str(number) for number in chosen if number not in self._rows]:
            known = listing(map(str, self._rows), most=12) or "none"
            raise InputError(
                f"{self._table.label}: `rows` lists {listing(absent)}, but no data stands there. "
                f"Counted from the top of the file, the rows under the header are {known}."
            )

    def _refuse_doubtful(self, counted: Sequence[int]) -> None:
        candidates = self._candidates(counted)
        doubts = doubts_about(candidates, labels_lead=self._labels_lead) if counted else {}
        if not doubts:
            return
        noun = f"{'an' if self._each_row[0] in 'aeiou' else 'a'} {self._each_row}"
        found = [
            f"row {n}{f' ({self._label(n)})' if self._label(n) else ''} "
            f"may not be {noun} to count: {reason}."
            for n, reason in doubts.items()
        ]
        sentences = [found[0], *(f"R{each[1:]}" for each in found[1:_MOST_DOUBTS_SHOWN])]
        if more := found[_MOST_DOUBTS_SHOWN:]:
            sentences.append(f"There are {len(more)} more such rows.")
        them = "them" if found[1:] else "it"
        if sound := [number for number in counted if number not in doubts]:
            sentences.append(
                f"To leave {them} out, delete {them} from the file, or add `rows: {sound}` beside "
                "the table's `file` in the test description."
            )
        sentences.append(f"If every row really is {noun}, say so with `rows: {list(counted)}`.")
        position = Position(self._table.label, min(doubts))
        raise InputError(Message.about(f"{self._table.label}, {' '.join(sentences)}", position))

    def _candidates(self, counted: Sequence[int]) -> list[Candidate]:
        hidden = self._raw.hidden()
        plainly_labelled = comments.labelled_with_hash(self._rows.items(), self._positions)
        naming = [each.position for each in self._table.headings if self._names_the_row(each)]
        values = np.column_stack([self._numbers(counted, at) for at in self._columns.values()])
        after_empty = self._rows_after_an_empty_one(set(counted))
        return [
            Candidate(
                number,
                self._label(number),
                name=self._text(number, naming[0]) if naming else "",
                texts=[cell for cell in self._rows[number] if isinstance(cell, str)],
                values=own,
                is_hidden=number in hidden,
                follows_an_empty_row=number in after_empty,
                may_be_commented_out=comments.starts_with_hash(self._rows[number])
                and number not in plainly_labelled,
            )
            for number, own in zip(counted, values, strict=True)
        ]

    def _numbers(self, counted: Sequence[int], position: int) -> cells.Floats:
        """Return a column's numbers for comparing rows. Its faults are reported when it is used."""
        column = [self._text(number, position) for number in counted]
        return cells.to_numbers(column, "," if "," in cells.proven_marks(column) else ".", {})

    def _rows_after_an_empty_one(self, counted: set[int]) -> set[int]:
        """Return the counted rows that an empty row parts from the counted one before."""
        found, expected, has_gap = set(), 0, False
        for number, row in self._rows.items():
            has_gap |= number > expected
            if number in counted:
                found |= {number} if has_gap else set()
                has_gap = False
            line_breaks = sum(cell.count("\n") for cell in row if isinstance(cell, str))
            expected = number + 1 + (line_breaks if self._raw.are_numbered_by_line else 0)
        return found


def _is_date(text: str) -> bool:
    return is_moment(text) or bool(_DATE.fullmatch(text))


def _rows_of_typed_columns(table: DataTable) -> RawRows:
    """Return the rows of a table that is stored by column, such as a data frame."""
    body = table.read([heading.position for heading in table.headings])
    columns: list[Sequence[Any]] = [body.columns[each.position] for each in table.headings]
    rows: list[Row] = [
        (number, [column[index] if index < len(column) else None for column in columns])
        for index, number in enumerate(body.row_numbers)
    ]
    return RawRows(lambda: iter(rows))
