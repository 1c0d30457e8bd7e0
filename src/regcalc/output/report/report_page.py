"""The report on one test, as a single self-contained HTML page."""

import os
from collections import Counter
from functools import partial
from importlib.metadata import version as release
from pathlib import Path

from regcalc.assessment.assess import assessment_of
from regcalc.assessment.calculation import result_of
from regcalc.assessment.certificate import status_of
from regcalc.assessment.results import Assessment
from regcalc.assessment.whole_test import whole_test
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import Given, Step
from regcalc.errors import NoticeCode
from regcalc.output.jinja_env import embedded_style, render
from regcalc.output.math.names import printed_name, with_printed_names
from regcalc.output.report import plots
from regcalc.output.text import summary
from regcalc.util import files

_ON_THE_FIRST_PAGE = (NoticeCode.IMPLAUSIBLE, NoticeCode.OUT_OF_RANGE, NoticeCode.UNUSED_INPUT)


def write_report(evaluator: Evaluator, out: Path, *, strict: bool) -> Assessment:
    """Assess a test, write its report, and return the assessment."""
    whole = whole_test(evaluator)
    assessment = assessment_of(whole, strict=strict)
    steps = [node for node in whole.nodes if isinstance(node, Step) and not node.waits_for]
    given = [node for node in whole.nodes if isinstance(node, Given)]
    choices = {choice: option for step in steps for choice, option in step.choices.items()}
    folder = f"{evaluator.inputs.folder}{os.sep}"
    judged = [each for each in summary.requirements(assessment) if not each.is_not_shown]
    notices = summary.further_notices(assessment)
    page = render(
        "report.html",
        style=embedded_style(),
        assessment=assessment,
        certificate=assessment._certificate,
        corrected_rows=_corrected_rows(assessment),
        paragraphs=assessment._paragraphs,
        statuses=Counter(each.status for each in judged if each.nature != "safeguard"),
        notices=notices,
        warnings=[each for each in notices if each.code in _ON_THE_FIRST_PAGE],
        bars=_bars(assessment),
        summary=summary,
        version=evaluator.version,
        all_series=[evaluator.version.document.series],
        printed=partial(printed_name, evaluator.version),
        with_printed_names=with_printed_names,
        release=release("regcalc"),
        hashes=assessment.input_hashes.items(),
        choices=choices,
        given=[
            (
                node,
                result_of(evaluator, node.name, node),
                node.input_value.origin.removeprefix(folder),
            )
            for node in given
        ],
        steps=zip(steps, assessment.steps, strict=True),
        figures=list(plots.figures(evaluator)),
    )
    files.write_text(out, page)
    return assessment


def _corrected_rows(assessment: Assessment) -> list[list[str]]:
    """Return the certificate's rows with the known corrections, if those change a judged result."""
    if assessment.corrected is None:
        return []
    published, corrected = assessment._certificate, assessment.corrected._certificate
    if not (published and corrected) or published.judged_row == corrected.judged_row:
        return []
    return [corrected.rows[0], corrected.judged_row, corrected.rows[-1]]


def _bars(assessment: Assessment) -> list[tuple[str, float, str]]:
    """Return each result as a share of its limit, for the upper limits that are above zero."""
    table = assessment._certificate
    entries = table.entries if table and not table.statistic_of else ()
    named = [(each.heading, each.verdict) for each in entries]
    named += [(each.id.removeprefix("limit_"), each) for each in summary.other_limits(assessment)]
    return [
        (
            name,
            verdict.limit.rounded / verdict.limit.limit,
            "doubt" if "doubt" in status_of(verdict, assessment._is_in_doubt) else verdict.status,
        )
        for name, verdict in named
        if verdict and verdict.limit and verdict.limit.limit > 0 and not verdict.limit.is_minimum
    ]
