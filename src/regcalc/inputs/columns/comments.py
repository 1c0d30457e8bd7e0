"""Tells a row whose label starts with `#`, such as `#4711`, from a comment."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from regcalc.inputs.columns import cells
from regcalc.inputs.columns.headers import Row


def starts_with_hash(row: Sequence[Any]) -> bool:
    return isinstance(row[0], str) and row[0][:1] == "#" and not cells.is_error_text(row[0])


def has_shape_of_data(row: Sequence[Any], positions: Sequence[int]) -> bool:
    """Return whether a row, without any leading `#`, has a value in one of the used columns.

    A row that is numbered like `#2` needs no value, since its results may be missing.
    """
    bare = [row[0].lstrip("# ") if isinstance(row[0], str) else row[0], *row[1:]]
    if len(bare) <= max(positions):
        return False
    has_value = any(cells.is_datum(bare[at]) or cells.is_error_text(row[at]) for at in positions)
    return has_value or bool(re.fullmatch(r"#\d\S*", str(row[0])))


def labelled_with_hash(rows: Iterable[Row], positions: Sequence[int]) -> set[int]:
    """Return the numbers of the rows in which the `#` belongs to a label.

    That is so if every row has one, or if it stands before a number where other rows have a name.
    Among the labels 1 and 3, however, `#2` may well be a row that is commented out.
    """
    if 0 in positions:
        return set()
    hashed: dict[int, str] = {}
    has_plain_rows = False
    for number, row in rows:
        if not has_shape_of_data(row, positions):
            continue
        if starts_with_hash(row):
            hashed[number] = row[0]
        elif str(row[0]).strip()[:1].isdigit():
            return set()
        else:
            has_plain_rows = True
    return {n for n, label in hashed.items() if not has_plain_rows or re.match(r"#\d", label)}
