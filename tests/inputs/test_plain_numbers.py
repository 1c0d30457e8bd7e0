"""The fast path for plain numbers must agree with `float()`, or else decline."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from regcalc.inputs.formats.plain_numbers import plain_columns

NUMBERS = st.floats(allow_nan=False, allow_infinity=False) | st.integers(-(10**25), 10**25)
CELLS = st.builds(format, NUMBERS, st.sampled_from(["", ".3f", ".6e", ".20g", "E"]))


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), min_size=1, max_size=5), st.sampled_from(",\t|"))
def test_each_cell_is_read_as_float_reads_it(rows, delimiter):
    columns = plain_columns("\n".join(map(delimiter.join, rows)), delimiter, 3, [2, 0])
    for position, column in (columns or {}).items():
        assert list(column) == [row[position] for row in rows]
        assert column.numbers.tolist() == [float(row[position]) for row in rows]


def test_more_rows_than_are_read_at_once():
    columns = plain_columns("".join(f"{n},{n / 4}\n" for n in range(5000)), ",", 2, [1])
    assert columns[1].numbers.tolist() == [n / 4 for n in range(5000)]


@pytest.mark.parametrize(
    "body", ["", "1,2\n3", "1,2,3\n4", "1,2\n\n3,4", "1,\n3,4", "1,2\n3,x", "1,1.2.3", "1,1e999"]
)
def test_anything_else_is_left_to_the_careful_reader(body):
    assert plain_columns(body, ",", 2, [0, 1]) is None
