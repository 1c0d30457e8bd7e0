"""The equations and limits of regulations as versioned data.

The names in `__all__` are the public interface, and docs/python.md is its manual. Each is
imported on first use, so that the command line starts quickly.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from regcalc.api import Version, run, template, version, versions
    from regcalc.assessment.results import Assessment, Calculation, Result
    from regcalc.assessment.verdicts import Verdict
    from regcalc.batches.batch import batch
    from regcalc.checks.checker import check
    from regcalc.compare.differ import diff
    from regcalc.compare.history import history
    from regcalc.compare.identify import identify
    from regcalc.errors import Notice, RegcalcError, RegcalcWarning
    from regcalc.importing.importer import import_document
    from regcalc.output.documents.consolidated import docs
    from regcalc.output.documents.proposal import proposal
    from regcalc.output.documents.redline import redline
    from regcalc.output.export.export import export
    from regcalc.output.report.alignment_page import align
    from regcalc.output.report.report_page import report
    from regcalc.rulebook.loading.folders import SHIPPED
    from regcalc.schemas import schema

_MODULES = {
    "api": "Version run template version versions",
    "batches.batch": "batch",
    "importing.importer": "import_document",
    "assessment.results": "Assessment Calculation Result",
    "assessment.verdicts": "Verdict",
    "checks.checker": "check",
    "compare.differ": "diff",
    "compare.history": "history",
    "compare.identify": "identify",
    "errors": "Notice RegcalcError RegcalcWarning",
    "output.export.export": "export",
    "output.report.alignment_page": "align",
    "output.documents.proposal": "proposal",
    "output.documents.consolidated": "docs",
    "output.documents.redline": "redline",
    "output.report.report_page": "report",
    "rulebook.loading.folders": "SHIPPED",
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
