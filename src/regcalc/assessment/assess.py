"""Builds the Assessment of a whole test."""

import os
from dataclasses import fields, replace

from regcalc.assessment.approval_date import about_the_date_of_approval
from regcalc.assessment.calculation import build_calculation, moved
from regcalc.assessment.certificate import filled_certificate
from regcalc.assessment.decide_outcome import Corrected, Decision, decide, withheld
from regcalc.assessment.readings.find import open_readings
from regcalc.assessment.results import Assessment, Calculation
from regcalc.assessment.whole_test import WholeTest, whole_test
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import Given
from regcalc.errors import RegcalcError
from regcalc.inputs.columns.rows_used import RowsUsed
from regcalc.rulebook.versions.corrections import corrected_version, has_known_fault


def assess(evaluator: Evaluator, *, strict: bool = False) -> Assessment:
    return assessment_of(whole_test(evaluator), strict=strict)


def assessment_of(test: WholeTest, *, strict: bool = False) -> Assessment:
    """Assess a test, and find where another reading of the text would change a verdict."""
    assessment = _under_its_readings(test, strict=strict)
    readings = open_readings(test.evaluator, assessment, _assessed_once)
    return _with_date_of_approval(test.evaluator, replace(assessment, _readings=tuple(readings)))


def _assessed_once(evaluator: Evaluator) -> Assessment:
    """Assess a test without trying other readings or other versions."""
    return _under_its_readings(whole_test(evaluator))


def _with_date_of_approval(evaluator: Evaluator, assessment: Assessment) -> Assessment:
    """Withhold an outcome that depends on a date of approval that was not given."""
    request = about_the_date_of_approval(evaluator, assessment, _assessed_once)
    if request is None:
        return assessment
    decision = withheld(Decision(assessment.outcome, reasons=assessment.reasons), request)
    certificate = assessment._certificate
    return replace(
        assessment,
        outcome=decision.outcome,
        failure=decision.failure,
        reasons=decision.reasons,
        _certificate=certificate and replace(certificate, is_in_doubt=decision.is_in_doubt),
        _is_in_doubt=decision.is_in_doubt,
    )


def _under_its_readings(test: WholeTest, *, strict: bool = False) -> Assessment:
    """Assess a test as its version is published, and with the corrections of any known fault."""
    evaluator, version = test.evaluator, test.evaluator.version
    calculation = build_calculation(evaluator, test.plan, test.nodes, strict=strict)
    if not has_known_fault(version, version.rules.values()):
        return _assessment(test, calculation)
    corrected_evaluator = Evaluator(corrected_version(version), evaluator.inputs, evaluator.use)
    try:
        corrected_test = whole_test(corrected_evaluator)
        corrected = _assessment(
            corrected_test,
            build_calculation(
                corrected_evaluator, corrected_test.plan, corrected_test.nodes, strict=False
            ),
        )
    except RegcalcError as error:
        return _assessment(
            test, calculation, Corrected(corrected_evaluator.version.named, refusal=str(error))
        )
    test = _with_doubts_of(corrected_test, test)
    differs = moved(calculation, corrected) or _figures(test) != _figures(corrected_test)
    found = Corrected(corrected.version_name, corrected.verdicts)
    return _assessment(test, calculation, found, corrected if differs else None)


def _with_doubts_of(corrected: WholeTest, test: WholeTest) -> WholeTest:
    """Take the doubts from the corrected version, as a faulty equation is not the data's fault."""
    doubted = {each.id for each in corrected.verdicts if each.is_doubted}
    of_the_law = [
        replace(each, is_doubted=each.id in doubted) if each.status == "fail" else each
        for each in test.verdicts
        if each.nature != "safeguard"
    ]
    safeguards = (each for each in corrected.verdicts if each.nature == "safeguard")
    return replace(test, verdicts=(*of_the_law, *safeguards), doubts=corrected.doubts)


def _figures(test: WholeTest) -> list[object]:
    """Return what the verdicts show, in a form that can be compared."""
    judged = (each for each in test.verdicts if each.nature != "safeguard")
    return [(each.id, each.status, [*map(str, each.clauses)]) for each in judged]


def _rows_used(test: WholeTest) -> tuple[RowsUsed, ...]:
    """Return the rows of each table that the test counts, named as in its description."""
    folder = f"{test.evaluator.inputs.folder}{os.sep}"
    tables = (node.input_value.rows_used for node in test.nodes if isinstance(node, Given))
    return tuple(
        replace(each, table=each.table.removeprefix(folder))
        for each in dict.fromkeys(filter(None, tables))
    )


def _assessment(
    test: WholeTest,
    calculation: Calculation,
    corrected: Corrected | None = None,
    shown: Assessment | None = None,
) -> Assessment:
    """Decide the outcome, and assemble the Assessment.

    `corrected` is what the corrected version finds, and always counts towards the outcome. `shown`
    is its full assessment, which is passed only if it differs.
    """
    certificate = filled_certificate(test)
    decision = decide(test.verdicts, test.blockers, corrected, certificate, test.doubts)
    inherited = {each.name: getattr(calculation, each.name) for each in fields(calculation)}
    inherited["corrected"] = shown
    return Assessment(
        **inherited,
        verdicts=test.verdicts,
        title=test.evaluator.inputs.title,
        outcome=decision.outcome,
        failure=decision.failure,
        reasons=decision.reasons,
        rows_used=_rows_used(test),
        doubts=test.doubts,
        _certificate=certificate and replace(certificate, is_in_doubt=decision.is_in_doubt),
        _is_in_doubt=decision.is_in_doubt,
    )
