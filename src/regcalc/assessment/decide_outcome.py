"""Decides the outcome of a test, and words the reasons for it. Nothing else decides it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Literal

from regcalc.assessment.doubts.doubt import Doubt, about_open_doubts
from regcalc.assessment.unevaluated import about_unevaluated
from regcalc.assessment.verdict import Verdict, discredits
from regcalc.errors import Notice, NoticeCode
from regcalc.util.wording import figure, listing, with_unit

if TYPE_CHECKING:
    from regcalc.assessment.certificate import FilledCertificate

Outcome = Literal["passed", "failed", "incomplete"]
Failure = Literal["void", "over-limit"]

_IN_DOUBT = (
    "The data are in doubt, so there is no verdict yet. These checks are regcalc's own, and not "
    "the regulation's. If an instrument did fail, repeat the test."
)
_MOST_DESCRIBED = 3  # a conclusion names any further requirements by their ids alone


@dataclass(frozen=True)
class Decision:
    """An outcome, with sentences that say why the test failed or what keeps it from passing.

    If `is_in_doubt`, the test is not shown to be valid, and no result counts as a pass.
    """

    outcome: Outcome
    failure: Failure | None = None
    reasons: tuple[str, ...] = ()
    is_in_doubt: bool = False


@dataclass(frozen=True)
class Corrected:
    """The verdicts under the corrected version, or in `refusal` the reason why it gives none."""

    version: str
    verdicts: Sequence[Verdict] = ()
    refusal: str | None = None


def decide(
    verdicts: Sequence[Verdict],
    blockers: Sequence[Notice],
    corrected: Corrected | None = None,
    certificate: "FilledCertificate | None" = None,
    doubts: Sequence[Doubt] = (),
) -> Decision:
    """Decide the outcome from the verdicts, the blockers and the doubts about the data.

    Missing evidence never counts in the user's favour, and a known fault in the regulation never
    decides the outcome. A limit is worded as the `certificate` has it.
    """
    failed = [each for each in verdicts if each.status == "fail" and each.nature != "safeguard"]
    doubted = about_open_doubts(doubts)
    if doubted:  # they say the same, and more
        blockers = [each for each in blockers if each.code is not NoticeCode.IMPLAUSIBLE]
    disputes: list[str] = []
    if corrected:
        disputes = list(_disputes(verdicts, corrected))
        fail_too = {each.id for each in corrected.verdicts if each.status == "fail"}
        failed = [each for each in failed if each.id in fail_too]
    if void := [each for each in failed if discredits(each)]:
        unmet = _about_failures(void, _about_a_requirement)
        reason = f"The test gives no verdict on the engine. {unmet} Repeat the test."
        implausible = (each.message for each in blockers if each.code is NoticeCode.IMPLAUSIBLE)
        return Decision("failed", "void", (reason, *doubted, *implausible), True)
    unevaluated = [
        each for each in verdicts if each.status == "not-evaluated" and not each.is_not_shown
    ]
    is_unproven = bool(blockers or doubted) or any(
        each.role != "compliance" for each in unevaluated
    )
    is_in_doubt = is_unproven or bool(disputes)
    sampled = certificate.statistic_of if certificate else None
    describe = _about_a_requirement if sampled else partial(_about_a_limit, certificate)
    if certain := [each for each in failed if not each.is_doubted]:
        finding = f"The {sampled} is not accepted" if sampled else "The engine is over its limit"
        reasons = [f"{finding}. {_about_failures(certain, describe)}"]
        if is_unproven:
            reasons += ["The test is not shown to be valid.", *doubted]
        return Decision("failed", "over-limit", tuple(reasons), is_in_doubt)
    reasons = [*disputes, *([_IN_DOUBT, *doubted] if doubted else [])]
    if failed:
        excess = _about_failures(failed, describe)
        reasons.append(f"With the data in doubt left in, a limit is exceeded. {excess}")
    reasons += [blocker.message for blocker in blockers]
    reasons += about_unevaluated(unevaluated)
    if not any(each.is_limit for each in verdicts):
        reasons.append("No limit applies to these data.")
    return Decision("incomplete" if reasons else "passed", None, tuple(reasons), is_in_doubt)


def withheld(decision: Decision, reason: str) -> Decision:
    """Make a test incomplete, because it is not certain that it was judged by the right version."""
    others = decision.reasons if decision.outcome == "incomplete" else ()
    return Decision("incomplete", None, (reason, *others), True)


def _about_failures(failed: Sequence[Verdict], describe: Callable[[Verdict], str]) -> str:
    """Describe the first few failed verdicts in full, and name the rest."""
    sentences = [describe(each) for each in failed[:_MOST_DESCRIBED]]
    if rest := failed[_MOST_DESCRIBED:]:
        sentences.append(f"Also not met: {listing(each.id for each in rest)}.")
    return " ".join(sentences)


def _about_a_requirement(verdict: Verdict) -> str:
    sentence = f'This requirement is not met: "{verdict.title}" ({verdict.cite}; {verdict.id}).'
    found = "; ".join(each.against("permitted") for each in verdict.clauses if not each.holds)
    return f"{sentence} Found: {found}." if found else sentence


def _about_a_limit(certificate: "FilledCertificate | None", verdict: Verdict) -> str:
    """Give the result and its limit, or the failed clauses if those figures are not the cause."""
    limit = verdict.limit
    if limit is None or limit.margin >= 0:
        return _about_a_requirement(verdict)
    result, bound = (with_unit(figure(each), limit.unit) for each in (limit.rounded, limit.limit))
    name = verdict.symbols[-1]
    for column in certificate.entries if certificate else ():
        if column.verdict is verdict:
            name = f"The result for {column.heading}"
            result, bound = (with_unit(n, column.unit) for n in (column.cells[-1], column.limit))
    return (
        f"{name} is {result}, against a "
        f"{'minimum' if limit.is_minimum else 'limit'} of {bound} ({verdict.cite}; {verdict.id})."
    )


def _disputes(verdicts: Sequence[Verdict], corrected: Corrected) -> Iterator[str]:
    """Yield a reason if the corrected version gives other verdicts, or none at all."""
    if corrected.refusal:
        fault = f"A rule has a known fault, and {corrected.version} gives no result"
        yield f"{fault}: {corrected.refusal}"
        return
    before, after = (
        {each.id: each.status for each in side if not each.is_not_shown}
        for side in (verdicts, corrected.verdicts)
    )
    differing = [
        f"{name} ({before.get(name, 'not required')} → {after.get(name, 'not required')})"
        for name in before | after
        if before.get(name) != after.get(name)
    ]
    if differing:
        yield (
            f"A rule has a known fault, and under {corrected.version} the verdict differs: "
            f"{listing(differing)}."
        )
