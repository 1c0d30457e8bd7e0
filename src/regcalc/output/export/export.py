"""A version's calculation of some targets, for use outside regcalc."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from regcalc.api import Names, PathLike, Version, as_list, open_version, read_inputs
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import InputError, Notice
from regcalc.output.export.export_plan import blueprint
from regcalc.output.export.python_module import write_module
from regcalc.output.export.vectors import write_vectors
from regcalc.output.export.workbook import write_workbook
from regcalc.rulebook.loading.folders import RuleFolders

_WRITERS = {"python": write_module, "xlsx": write_workbook, "vectors": write_vectors}


def export(
    version: str | Version,
    *targets: str,
    to: str,
    out: PathLike,
    inputs: Any = None,
    values: Mapping[str, Any] | None = None,
    use: Names = (),
    rules: RuleFolders = None,
) -> tuple[Notice, ...]:
    """`to` is python, xlsx or vectors. What is given selects the methods, and fills the inputs."""
    if to not in _WRITERS:
        raise InputError(f"there is no format `{to}`. Choose python, xlsx or vectors.")
    selected = open_version(version, rules)
    given = read_inputs([selected], inputs, values or {})
    planned = blueprint(Evaluator(selected, given, as_list(use)), targets)
    notices = planned.notices
    _WRITERS[to](planned, Path(out))
    return notices
