"""Finds out whether an outcome depends on a date of approval that the selector does not give.

Some tests are judged by the version that was in force when the engine was approved. A selector
without a date takes the latest version, which may be newer than the approval's character.
"""

import datetime
import itertools
from collections.abc import Callable

from regcalc.assessment.results import Assessment
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import RegcalcError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.documents import Document
from regcalc.rulebook.versions.transitions import characters_of
from regcalc.util.wording import listing

_FAILURES = {"void": "is void", "over-limit": "fails"}


def about_the_date_of_approval(
    evaluator: Evaluator, assessment: Assessment, assess: Callable[[Evaluator], Assessment]
) -> str | None:
    """Return a request for the date of approval, if a version of that time decides otherwise."""
    version, run_values = evaluator.version, evaluator.run_values
    character = run_values.choice(CHARACTER, None) or ""
    if not (version.is_latest_by_default and character):
        return None
    book, all_series = version.book, (each.series for each in version.document.ancestry)
    series = next((each for each in all_series if character in characters_of(book, each)), None)
    if not (series and series.tested_as_approved):
        return None
    stage = characters_of(book, series)[character]
    if not stage.new_types_until or run_values.holds(series.tested_as_approved, None) is False:
        return None
    made = {name: run_values.choice(name, None) for name in (CHARACTER, *version.implied)}
    inputs = evaluator.inputs.overridden({name: option for name, option in made.items() if option})

    def finding_under(document: Document) -> str:
        try:
            return _finding(
                assess(Evaluator(version.book.version(document), inputs, evaluator.use))
            )
        except RegcalcError:
            return "cannot be evaluated"

    start, end = stage.new_types_from, stage.new_types_until
    findings = {
        each.id: finding_under(each) for each in _in_force(version.book, series, start, end)
    }
    if {*findings.values()} <= {_finding(assessment)}:
        return None
    earlier = "; ".join(
        f"under {listing(ids)} it {finding}"
        for finding, ids in itertools.groupby(findings, findings.get)
    )
    return (
        "The outcome depends on when the engine was approved, since it is tested by the rules of "
        f"that time. New types were given character {character} from {start} until {end}. "
        f"Under the latest version, {version.id}, the test {_finding(assessment)}; {earlier}. "
        f"Add the date of the approval, as `approved_on: YYYY-MM-DD`, with `version: {series.id}`."
    )


def _finding(assessment: Assessment) -> str:
    if assessment.failure:
        return _FAILURES[assessment.failure]
    return "passes" if assessment.outcome == "passed" else "is incomplete"


def _in_force(
    book: Rulebook, series: Series, start: datetime.date, end: datetime.date
) -> list[Document]:
    """Return the versions of a series that were in force at any time from `start` until `end`."""
    dated = [(each.file.in_force, each) for each in book.adopted(series.id) if each.file.in_force]
    at_start = [each for day, each in dated if day <= start][-1:]
    return [*at_start, *(each for day, each in dated if start < day < end)]
