"""Exporting a version's calculation of some targets, for use outside regcalc."""

from collections.abc import Sequence
from pathlib import Path

from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError, Notice
from regcalc.output.export.export_plan import plan_export
from regcalc.output.export.python_module import write_module
from regcalc.output.export.vectors import write_vectors
from regcalc.output.export.workbook import write_workbook

_WRITERS = {"python": write_module, "xlsx": write_workbook, "vectors": write_vectors}


def write_export(
    evaluator: Evaluator, targets: Sequence[str], to: str, out: Path
) -> tuple[Notice, ...]:
    """Write the calculation of the targets in one format, and return its notices."""
    if to not in _WRITERS:
        raise InputError(f"there is no format `{to}`. Choose python, xlsx or vectors.")
    planned = plan_export(evaluator, targets)
    notices = planned.notices
    _WRITERS[to](planned, out)
    return notices
