"""Words what a test gives under each of two readings of the text."""

from collections.abc import Sequence

from regcalc.assessment.readings.open_reading import OpenReading, ReadingFinding
from regcalc.assessment.results import Assessment
from regcalc.assessment.verdict import Verdict
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import counted, figure, listing, with_unit

_MOST_DESCRIBED = 3  # any further verdicts are only counted
_OUTCOMES = {"passed": "passes", "incomplete": "is incomplete", "void": "is void"}


def about_a_reading(
    symbol: SymbolInfo,
    applied: str,
    other: str,
    findings: tuple[ReadingFinding, ReadingFinding] | None,
) -> OpenReading:
    """Describe a reading, with the `findings` of both its options if they differ."""
    reading, is_default = symbol.spec.reading, applied == symbol.spec.default
    assert reading is not None
    opening = f"The text can be read in two ways here ({reading.cite})."
    as_regcalc = "As regcalc reads it"
    as_stated = f"As this test's description reads it (`{symbol.name}: {applied}`)"
    own = f"{as_regcalc if is_default else as_stated}, {reading.says[applied]}."
    rival = f"{'On the other reading' if is_default else as_regcalc}, {reading.says[other]}."
    if findings is None:
        sentences = [opening, own, rival, "No verdict depends on this."]
    else:
        first, second = (f"Then {each.summary}." for each in findings)
        sentences = [opening, own, first, rival, second]
    if is_default:
        sentences.append(f"To apply that reading, set `{symbol.name}: {other}` under `values`.")
    return OpenReading(
        symbol.name, reading.cite, applied, other, is_default, findings, " ".join(sentences)
    )


def finding_under(
    version: ConsolidatedVersion, assessment: Assessment, differing: Sequence[Verdict]
) -> ReadingFinding:
    """Return what one reading finds of the verdicts that differ, and of the whole test."""
    own = {each.id: each for each in assessment.verdicts}
    parts = [
        _about_a_limit(version, assessment, each, own.get(each.id))
        if each.is_limit
        else _about_a_requirement(each, own.get(each.id))
        for each in differing[:_MOST_DESCRIBED]
    ]
    if rest := differing[_MOST_DESCRIBED:]:
        parts.append(f"the reading also decides {counted(len(rest), 'further verdict')}")
    outcome = f"the test {_OUTCOMES.get(assessment.failure or assessment.outcome, 'fails')}"
    summary = "; ".join([*parts, outcome]) if len(parts) > 1 else ", and ".join([*parts, outcome])
    verdicts = tuple(own[each.id] for each in differing if each.id in own)
    return ReadingFinding(assessment.outcome, assessment.failure, verdicts, summary)


def _about_a_limit(
    version: ConsolidatedVersion, assessment: Assessment, either: Verdict, own: Verdict | None
) -> str:
    """Describe a limit. `own` is None if this reading has no such limit, so `either` names it."""
    result = version.definitions_for[either.id.rpartition(".")[2]][0].unrounded
    # What follows a comma in a meaning, such as "unrounded", is not true of the figure shown.
    subject = f"the {version.symbols[result].meaning.partition(',')[0]}" if result else either.id
    if own is None:
        return f"{subject} has no limit"
    if own.limit is None:
        return f"{subject} {_why_not_judged(own)}"
    value, bound, unit = figure(own.limit.rounded), figure(own.limit.limit), own.limit.unit
    for column in assessment._certificate.entries if assessment._certificate else ():
        if column.verdict is own:
            value, bound, unit = column.cells[-1], column.limit, column.unit
    kind = "minimum" if own.limit.is_minimum else "limit"
    return f"{subject} is {with_unit(value, unit)} against a {kind} of {with_unit(bound, unit)}"


def _about_a_requirement(either: Verdict, own: Verdict | None) -> str:
    if own is None:
        return f'the requirement "{either.title}" does not apply'
    subject = f'the requirement "{own.title}"'
    if own.status not in ("pass", "fail"):
        return f"{subject} {_why_not_judged(own)}"
    found = listing(each.against("permitted") for each in own.clauses)
    finding = f"{subject} is {'met' if own.status == 'pass' else 'not met'}"
    return f"{finding}, with {found}" if found else finding


def _why_not_judged(verdict: Verdict) -> str:
    if verdict.declared:
        return "is declared as verified elsewhere"
    lacking = listing(each.rstrip(".") for each in verdict.lacks[:_MOST_DESCRIBED])
    return f"cannot be judged (missing: {lacking})" if lacking else "cannot be judged"
