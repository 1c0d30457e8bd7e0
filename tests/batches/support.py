import csv

import openpyxl
import pyarrow.parquet

VERSIONS = ["tank/01/s0", "tank/01/s1"]


def rows(path="out.csv"):
    if path.endswith(".parquet"):
        return pyarrow.parquet.read_table(path).to_pylist()
    if path.endswith(".xlsx"):
        head, *body = openpyxl.load_workbook(path, data_only=True).active.values
        return [dict(zip(head, row, strict=True)) for row in body]
    with open(path, newline="") as file:  # noqa: PTH123
        return list(csv.DictReader(file))


def after(count, action):
    """A `progress` that acts once so many tests are done."""
    return lambda done, _: action() if done == count else None


def interrupt():
    raise KeyboardInterrupt
