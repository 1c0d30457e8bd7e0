"""The equations and limits of regulations as versioned data.

The names in `__all__` are the public interface, and docs/python.md is its manual. Each is
imported on first use, so that the command line starts quickly.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from regcalc.api import Version, run, template, version, versions
    from regcalc.archive.batch import batch
    from regcalc.calc.verdicts import Verdict
    from regcalc.checks.checker import check
    from regcalc.compare.differ import diff
    from regcalc.compare.history import history
    from regcalc.compare.identify import identify
    from regcalc.errors import Notice, RegcalcError, RegcalcWarning
    from regcalc.exporters.export import export
    from regcalc.importing.importer import import_document
    from regcalc.present.results import Assessment, Calculation, Result
    from regcalc.publish.alignment import align
    from regcalc.publish.amending import proposal
    from regcalc.publish.documentation import docs
    from regcalc.publish.redline import redline
    from regcalc.publish.report import report
    from regcalc.rulebook.folders import SHIPPED
    from regcalc.schemas import schema

_MODULES = {
    "api": "Version run template version versions",
    "archive.batch": "batch",
    "importing.importer": "import_document",
    "present.results": "Assessment Calculation Result",
    "calc.verdicts": "Verdict",
    "checks.checker": "check",
    "compare.differ": "diff",
    "compare.history": "history",
    "compare.identify": "identify",
    "errors": "Notice RegcalcError RegcalcWarning",
    "exporters.export": "export",
    "publish.alignment": "align",
    "publish.amending": "proposal",
    "publish.documentation": "docs",
    "publish.redline": "redline",
    "publish.report": "report",
    "rulebook.folders": "SHIPPED",
    "schemas": "schema",
}
__all__ = [
    "SHIPPED",
    "Assessment",
    "Calculation",
    "Notice",
    "RegcalcError",
    "RegcalcWarning",
    "Result",
    "Verdict",
    "Version",
    "align",
    "batch",
    "check",
    "diff",
    "docs",
    "export",
    "history",
    "identify",
    "import_document",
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
    for module, names in _MODULES.items():
        if name in names.split():
            return getattr(importlib.import_module(f"regcalc.{module}"), name)
    raise AttributeError(f"module 'regcalc' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
