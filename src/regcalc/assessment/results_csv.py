"""Writes results as a CSV table that regcalc can read back."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from regcalc.errors import OutputError
from regcalc.util import files
from regcalc.util.wording import listing


def write_series(path: Path, columns: Mapping[str, Any], remark: str) -> None:
    if path.suffix.casefold() != ".csv":
        raise OutputError(f"{path}: series are written as CSV. Give the file that extension.")
    lengths = {name: len(values) for name, values in columns.items() if np.ndim(values)}
    if len(set(lengths.values())) > 1:
        sizes = listing(f"{name} has {length:,}" for name, length in lengths.items())
        raise OutputError(
            f"{path}: the series differ in length ({sizes}). Write them to separate files."
        )
    rows = np.column_stack(np.broadcast_arrays(*map(np.atleast_1d, columns.values()))) + 0.0
    lines = [
        f"# {files.MADE_BY} {_one_cell(remark)}",
        ",".join(_one_cell(heading).lstrip("=+-@ ") for heading in columns),
        *(",".join(map(repr, row)) for row in rows.tolist()),
    ]
    files.write_text(path, "\n".join(lines) + "\n")


def _one_cell(text: str) -> str:
    """Remove the characters that would split text over several cells or lines."""
    return " ".join(text.translate(dict.fromkeys(map(ord, ',;"'), " ")).split())
