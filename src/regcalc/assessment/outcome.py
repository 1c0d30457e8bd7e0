"""The outcome of a test. Nothing else decides it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from regcalc.assessment.verdicts import Verdict, discredits, is_unmet_safeguard
from regcalc.errors import Notice, NoticeCode
from regcalc.util.wording import listing

Outcome = Literal["passed", "failed", "incomplete"]
Failure = Literal["void", "over-limit"]


@dataclass(frozen=True)
class Decision:
    """`reasons` are sentences: why the test failed, or all that keeps it from passing.

    Where it `is_in_doubt`, the test is not shown to be valid, and no result counts as a pass.
    """

    outcome: Outcome
    failure: Failure | None = None
    reasons: tuple[str, ...] = ()
    is_in_doubt: bool = False


@dataclass(frozen=True)
class Corrected:
    """What the text with its known corrections finds; `refusal` says why it finds nothing."""

    version: str
    verdicts: Sequence[Verdict] = ()
    refusal: str | None = None


def decide(
    verdicts: Sequence[Verdict],
    doubts: Sequence[Notice],
    corrected: Corrected | None = None,
    sampled: str | None = None,
) -> Decision:
    """Doubt never counts in the user's favour, and a fault of the text never decides.

    `sampled` is what the limits judge by a statistic, where that is not one engine.
    """
    failed = [each for each in verdicts if each.status == "fail" and each.nature != "safeguard"]
    unmet = [_about_a_safeguard(each) for each in verdicts if is_unmet_safeguard(each)]
    disputes: list[str] = []
    if corrected:
        disputes = list(_disputes(verdicts, corrected))
        fail_too = {each.id for each in corrected.verdicts if each.status == "fail"}
        failed = [each for each in failed if each.id in fail_too]
    if void := [each.id for each in failed if discredits(each)]:
        reason = f"The test is void, and must be repeated: it fails {listing(void)}."
        slips = (each.message for each in doubts if each.code is NoticeCode.IMPLAUSIBLE)
        return Decision("failed", "void", (reason, *unmet, *slips), True)
    open_ = [each for each in verdicts if each.status == "not-evaluated" and not each.is_not_shown]
    is_unproven = bool(doubts or unmet) or any(each.role != "compliance" for each in open_)
    is_in_doubt = is_unproven or bool(disputes)
    if failed:
        finding = f"The {sampled} is not accepted" if sampled else "The engine is over its limit"
        reasons = [f"{finding}: it fails {listing(each.id for each in failed)}."]
        if is_unproven:
            reasons += ["The test is not shown to be valid.", *unmet]
        return Decision("failed", "over-limit", tuple(reasons), is_in_doubt)
    reasons = [*disputes, *unmet, *(doubt.message for doubt in doubts)]
    for advice in dict.fromkeys(each.undecided for each in open_):
        names = listing(each.id for each in open_ if each.undecided == advice)
        reasons.append(
            f"No decision on {names}: {advice}." if advice else f"Not evaluated: {names}."
        )
    if not any(each.is_limit for each in verdicts):
        reasons.append("No limit applies to these data.")
    return Decision("incomplete" if reasons else "passed", None, tuple(reasons), is_in_doubt)


def _about_a_safeguard(verdict: Verdict) -> str:
    finding = f"One of regcalc's own checks is not met ({verdict.id}): {verdict.title}."
    return f"{finding} {verdict.advice}" if verdict.advice else finding


def _disputes(verdicts: Sequence[Verdict], corrected: Corrected) -> Iterator[str]:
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
