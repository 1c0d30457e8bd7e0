"""From a whole test to an Assessment."""

from dataclasses import fields, replace

from regcalc.assessment.calculation import build_calculation, moved
from regcalc.assessment.certificate import filled_certificate
from regcalc.assessment.outcome import Corrected, decide
from regcalc.assessment.results import Assessment, Calculation
from regcalc.assessment.whole_test import WholeTest, whole_test
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import RegcalcError
from regcalc.rulebook.versions.corrections import corrected_version, has_known_fault


def assess(evaluator: Evaluator, *, strict: bool = False) -> Assessment:
    return assessment_of(whole_test(evaluator), strict=strict)


def assessment_of(test: WholeTest, *, strict: bool = False) -> Assessment:
    """As the text has it; and with its corrections too, where it has a known fault."""
    evaluator, version = test.evaluator, test.evaluator.version
    calculation = build_calculation(evaluator, test.plan, test.nodes, strict=strict)
    if not has_known_fault(version, version.rules.values()):
        return _assessment(test, calculation)
    other = Evaluator(corrected_version(version), evaluator.inputs, evaluator.use)
    try:
        again = whole_test(other)
        corrected = _assessment(
            again, build_calculation(other, again.plan, again.nodes, strict=False)
        )
    except RegcalcError as error:
        return _assessment(test, calculation, Corrected(other.version.id, refusal=str(error)))
    differs = moved(calculation, corrected) or _figures(test) != _figures(again)
    found = Corrected(corrected.version, corrected.verdicts)
    return _assessment(test, calculation, found, corrected if differs else None)


def _figures(test: WholeTest) -> list[object]:
    return [(each.id, each.status, [*map(str, each.clauses)]) for each in test.verdicts]


def _assessment(
    test: WholeTest,
    calculation: Calculation,
    found: Corrected | None = None,
    shown: Assessment | None = None,
) -> Assessment:
    certificate = filled_certificate(test)
    sampled = certificate.statistic_of if certificate else None
    decision = decide(test.verdicts, test.doubts, found, sampled)
    inherited = {each.name: getattr(calculation, each.name) for each in fields(calculation)}
    inherited["corrected"] = shown
    return Assessment(
        **inherited,
        verdicts=test.verdicts,
        title=test.evaluator.inputs.title,
        outcome=decision.outcome,
        failure=decision.failure,
        reasons=decision.reasons,
        _certificate=certificate and replace(certificate, is_in_doubt=decision.is_in_doubt),
        _is_in_doubt=decision.is_in_doubt,
    )
