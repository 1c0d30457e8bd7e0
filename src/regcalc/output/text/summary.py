"""Calculations and assessments as lines of text."""

from collections.abc import Iterator, Mapping, Sequence
from textwrap import wrap

from regcalc.assessment.calculation import moved
from regcalc.assessment.certificate import status_of
from regcalc.assessment.results import Assessment, Calculation, Result
from regcalc.assessment.verdict import Verdict, is_unmet_safeguard
from regcalc.errors import Notice, NoticeCode
from regcalc.util.wording import aligned, counted, figure, listing

_STYLES = {"pass": "green", "fail": "bold red", "passed": "bold green", "failed": "bold red"}
_FEW = 10  # rows, or requirements


def result_lines(calculation: Calculation) -> list[str]:
    """Return the lines that `regcalc eval` prints, with the corrected results if there are any."""
    own = [f"{name} = {result}" for name, result in calculation.results.items()]
    by_run = [
        f"{name} = {result} (run {run})"
        for run, results in calculation.runs.items()
        for name, result in results.items()
    ]
    corrected = calculation.corrected
    again = (
        [] if corrected is None else ["", "With the known corrections:", *result_lines(corrected)]
    )
    return [*own, *by_run, f"under {calculation.version_name}", *again]


def result_table(assessment: Assessment) -> list[list[str]]:
    """Return a table with a row for each symbol, and a column for each run and for the test."""
    columns: dict[str, Mapping[str, Result]] = {
        f"Run {run}": results for run, results in assessment.runs.items() if results
    }
    columns |= {"Test": assessment.results} if assessment.results else {}
    shown = {name for verdict in assessment.verdicts if verdict.limit for name in verdict.symbols}
    units = {name: each.unit for results in columns.values() for name, each in results.items()}
    rows = [
        [name, *(each[name].summary if name in each else "" for each in columns.values()), unit]
        for name, unit in units.items()
        if name not in shown
    ]
    return [["Result", *columns, "Unit"], *rows] if rows else []


def main_results(assessment: Assessment) -> list[list[str]]:
    """Return the results to show in brief, for a test that has no certificate table.

    A short table is shown whole. A long one is left out if the test has limits to show, and
    otherwise cut down, preferring the results of the whole test.
    """
    rows = [] if assessment._certificate else result_table(assessment)
    if len(rows) <= _FEW + 1:
        return rows
    if other_limits(assessment):
        return []
    of_the_test = [row for row in rows[1:] if row[0] in assessment.results]
    return [rows[0], *(of_the_test or rows[1:])[: 2 * _FEW]]


def other_limits(assessment: Assessment) -> list[Verdict]:
    """Return the verdicts on limits that the certificate's table does not show."""
    table, limits = assessment._certificate, (v for v in assessment.verdicts if v.is_limit)
    return [each for each in limits if not (table and table.shows(each))]


def limit_table(assessment: Assessment, limits: Sequence[Verdict]) -> list[list[str]]:
    has_minimum = any(each.limit and each.limit.is_minimum for each in limits)
    bound = "Bound" if has_minimum else "At most"
    headings = ["Limit", "Unrounded", "Rounded", bound, "Unit", "Margin", "Verdict"]
    return [headings, *(_limit_row(assessment, each, with_sign=has_minimum) for each in limits)]


def requirements(assessment: Assessment) -> list[Verdict]:
    """Return the verdicts other than limits: failed ones first, and those not supplied last."""
    others = (verdict for verdict in assessment.verdicts if not verdict.is_limit)
    order = ["fail", "not-evaluated", "confirmed", "pass", "declared"]
    return sorted(others, key=lambda each: (each.is_not_shown, order.index(each.status)))


def correction_table(assessment: Assessment) -> list[list[str]]:
    """Return a table of each result, clause and verdict that the known corrections change."""
    if (corrected := assessment.corrected) is None:
        return []
    shown = {name for verdict in assessment.verdicts if verdict.limit for name in verdict.symbols}
    rows = [
        [f"{run}.{name}" if run else name]
        + [str((each.runs[run] if run else each.results)[name]) for each in (assessment, corrected)]
        for run, name in moved(assessment, corrected)
        if name not in shown
    ]
    before, after = ({each.id: each for each in side.verdicts} for side in (assessment, corrected))
    for name in before | after:
        old, new = before.get(name), after.get(name)
        if _finding(old, new, is_in_doubt=False) != _finding(new, old, is_in_doubt=False):
            published = _finding(old, new, assessment._is_in_doubt)
            rows.append([name, published, _finding(new, old, corrected._is_in_doubt)])
    return [["Known faults", "As published", corrected.version], *rows]


def _finding(verdict: Verdict | None, other: Verdict | None, is_in_doubt: bool) -> str:
    """Return a verdict's status, with the clauses in which it differs from the other verdict."""
    if verdict is None:
        return "not required"
    common = {str(clause) for clause in other.clauses} if other else set()
    own = [str(clause) for clause in verdict.clauses if str(clause) not in common]
    return ", ".join([status_of(verdict, is_in_doubt), *own])


def _limit_row(assessment: Assessment, verdict: Verdict, *, with_sign: bool) -> list[str]:
    status = status_of(verdict, assessment._is_in_doubt)
    if not (limit := verdict.limit):
        lacking = f": lacks {listing(verdict.lacks, most=4)}" if verdict.lacks else ""
        return [verdict.id, "", "", "", "", "", verdict.undecided or status + lacking]
    sign = ""
    if limit.is_minimum:
        sign = "≥ "
    elif with_sign:
        sign = "≤ "
    numbers = figure(limit.unrounded), figure(limit.rounded), sign + figure(limit.limit)
    return [verdict.id, *numbers, limit.unit, f"{limit.margin:.1f} %", status]


def _not_supplied_lines(assessment: Assessment) -> list[str]:
    """List the checks whose records were not supplied. One that every run lacks is named once."""
    judged = {each.id.rpartition(".")[2] for each in assessment.verdicts if not each.is_not_shown}
    names = {
        name if (bare := name.rpartition(".")[2]) in judged else bare: None
        for name in assessment.not_shown
    }
    if not names:
        return []
    heading = f"Not supplied (`regcalc inputs {assessment.version} NAME` says what each needs):"
    return ["", heading, *wrap(", ".join(names), 100, initial_indent="  ", subsequent_indent="  ")]


def assessment_lines(assessment: Assessment) -> Iterator[tuple[str, str]]:
    """Yield every result and verdict, each line with a style for the terminal."""
    yield from _heading(assessment)
    yield from _table(result_table(assessment))
    yield from _limit_lines(
        assessment, [verdict for verdict in assessment.verdicts if verdict.is_limit]
    )
    others = requirements(assessment)
    if others:
        yield from (("", ""), ("bold", "Requirements"))
    for verdict in (each for each in others if not each.is_not_shown):
        yield _style(verdict), f"{status_in_words(verdict)}  {verdict.id} ({verdict.cite})"
        yield from (("" if c.holds else "red", f"        {c}") for c in verdict.clauses)
        if verdict.lacks:
            yield "", f"        lacks {listing(verdict.lacks, most=6)}"
        elif verdict.declared:
            yield "", f"        not judged here: {verdict.declared}"
    yield from (("dim", line) for line in _not_supplied_lines(assessment))
    yield from _table(correction_table(assessment))
    yield from _conclusion(assessment)


def brief_lines(assessment: Assessment) -> Iterator[tuple[str, str]]:
    """Yield the certificate's table, whatever failed or lacks inputs, and a count of the rest."""
    yield from _heading(assessment)
    if table := assessment._certificate:
        yield from (("", ""), ("bold", table.title))
        yield from (("", line) for line in aligned(table.rows))
        facts = (f"{label} {value};".replace(" ", "\xa0") for label, value in table.below)
        lines = wrap(" ".join(facts).removesuffix(";"), 100)
        yield from (("", line.replace("\xa0", " ")) for line in lines)
    yield from _table(main_results(assessment))
    # In a void test, what could not be evaluated mostly follows from what failed.
    left_out = "not-evaluated" if assessment.failure == "void" else None
    yield from _limit_lines(
        assessment, [v for v in other_limits(assessment) if v.status != left_out]
    )
    others = [each for each in requirements(assessment) if each.status != left_out]
    unmet = [v for v in others if v.status in ("fail", "not-evaluated") and not v.is_not_shown]
    if assessment.outcome == "incomplete":  # the conclusion asks for these in words
        unmet = [each for each in unmet if not each.is_asked_for]
    unmet = [v for v in unmet if not is_unmet_safeguard(v)]  # the conclusion tells them in words
    yield "", ""
    for verdict in unmet[:_FEW]:
        broken = "; ".join(str(clause) for clause in verdict.clauses if not clause.holds)
        lacking = f"lacks {listing(verdict.lacks, most=6)}" if verdict.lacks else ""
        yield (
            _style(verdict),
            f"{verdict.status}  {verdict.id}: {broken or lacking or verdict.title}",
        )
    passed = sum(each.status == "pass" and each.nature != "safeguard" for each in others)
    more = f", {len(unmet) - _FEW} more not met" if len(unmet) > _FEW else ""
    met = f"{counted(passed, 'requirement')} met{more}. " if passed or more else ""
    yield "dim", f"{met}--all shows every result and verdict."
    if corrections := correction_table(assessment):
        rows = corrections[:5]
        if len(corrections) > 5:
            rows.append([f"and {len(corrections) - 5} more", "", ""])
        yield from _table(rows)
    yield from _conclusion(assessment)


def further_notices(assessment: Assessment) -> list[Notice]:
    """Return the notices, except those that the conclusion already states."""
    told = {doubt.notice for doubt in assessment.doubts}
    return [n for n in assessment.notices if n not in told and n.message not in assessment.reasons]


def brief_notices(assessment: Assessment) -> list[Notice]:
    """Also leave out the notices about results that a void test could not calculate."""
    left_out = NoticeCode.NOT_CALCULABLE if assessment.failure == "void" else None
    return [each for each in further_notices(assessment) if each.code is not left_out]


def status_in_words(verdict: Verdict) -> str:
    """Return a requirement's status. An unmet safeguard fails nothing, and only raises a doubt."""
    return "doubt" if is_unmet_safeguard(verdict) else verdict.status


def _heading(assessment: Assessment) -> Iterator[tuple[str, str]]:
    yield "bold", f"{assessment.title or 'Test'}, under {assessment.version_name}"
    for table in assessment.rows_used:
        yield from (("", line) for line in wrap(str(table), 100, break_on_hyphens=False))


def _style(verdict: Verdict) -> str:
    return _STYLES.get(status_in_words(verdict), "yellow")


def _limit_lines(assessment: Assessment, limits: Sequence[Verdict]) -> Iterator[tuple[str, str]]:
    styles = [_STYLES.get(status_of(each, assessment._is_in_doubt), "yellow") for each in limits]
    yield from _table(limit_table(assessment, limits) if limits else [], styles)


def _conclusion(assessment: Assessment) -> Iterator[tuple[str, str]]:
    first, *others = assessment._paragraphs
    yield from (("", ""), (_STYLES.get(assessment.outcome, "bold yellow"), first))
    yield from (("", f"- {each}") for each in others)


def _table(rows: list[list[str]], styles: Sequence[str] = ()) -> Iterator[tuple[str, str]]:
    if rows:
        yield "", ""
        yield from zip(["bold", *styles, *[""] * len(rows)], aligned(rows), strict=False)
