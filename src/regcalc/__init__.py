"""The equations and limits of regulations as versioned data.

The names in `__all__` are the public interface, and docs/reference/python.md is its manual. Each
is imported on first use, so that the command line starts quickly.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from regcalc.api import (
        align,
        applies,
        batch,
        check,
        diff,
        docs,
        export,
        history,
        identify,
        import_document,
        limits,
        proposal,
        redline,
        report,
        run,
        template,
        version,
        versions,
    )
    from regcalc.assessment.results import Assessment, Calculation, Result
    from regcalc.assessment.verdict import Verdict
    from regcalc.errors import Notice, RegcalcError, RegcalcWarning
    from regcalc.inputs.description import Description
    from regcalc.inputs.sources import FileSource
    from regcalc.law import Law, Version
    from regcalc.rulebook.loading.folders import SHIPPED
    from regcalc.schemas import schema

# The module of each public name that is not in `api`.
_MODULES = {
    "Assessment": "assessment.results",
    "Calculation": "assessment.results",
    "Description": "inputs.description",
    "FileSource": "inputs.sources",
    "Law": "law",
    "Notice": "errors",
    "RegcalcError": "errors",
    "RegcalcWarning": "errors",
    "Result": "assessment.results",
    "SHIPPED": "rulebook.loading.folders",
    "Verdict": "assessment.verdict",
    "Version": "law",
    "schema": "schemas",
}
__all__ = [
    "SHIPPED",
    "Assessment",
    "Calculation",
    "Description",
    "FileSource",
    "Law",
    "Notice",
    "RegcalcError",
    "RegcalcWarning",
    "Result",
    "Verdict",
    "Version",
    "align",
    "applies",
    "batch",
    "check",
    "diff",
    "docs",
    "export",
    "history",
    "identify",
    "import_document",
    "limits",
    "proposal",
    "redline",
    "report",
    "run",
    "schema",
    "template",
    "version",
    "versions",
]


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(importlib.import_module(f"regcalc.{_MODULES.get(name, 'api')}"), name)
    raise AttributeError(f"module 'regcalc' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
