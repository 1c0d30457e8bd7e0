"""Takes the question of `regcalc applies`, and puts its answer together."""

import datetime
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from regcalc.applicability.answer import Acceptance, Applicability, Grant
from regcalc.applicability.decide import Decider
from regcalc.applicability.engines import Engine, how_to_give
from regcalc.errors import InputError, Notice, NoticeCode, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.lookup import look_up, overview_of
from regcalc.rulebook.versions.selectors import select_version
from regcalc.rulebook.versions.transitions import newest_text, provisions
from regcalc.util.wording import listing


def applicability_of(
    book: Rulebook, subject: str, on: datetime.date | str, values: Mapping[str, Any]
) -> Applicability:
    """Answer for a regulation, or for one approval to it, on a day."""
    date = _as_date(on)
    head, plus, additions = subject.strip().partition("+")
    overview = overview_of(book, head)
    if overview:
        approval, newest = None, newest_text(book, overview.series[0])
    else:
        approval = select_version(book, head)
        newest = newest_text(book, approval.document.series)
    text = select_version(book, f"{newest.id}{plus}{additions}")
    if not provisions(text, "new type"):
        raise SelectorError(
            f"{text.document.series.name} has no provisions on approval in regcalc, so there is "
            "nothing to grant or accept. `regcalc versions` says which text was in force when."
        )
    if approval:
        text = replace(text, implied=approval.implied)
    engine = Engine.of(text, values)
    decider = Decider(text, engine, date)
    in_scope, scope = decider.scope()
    grant = None if in_scope == "no" else decider.grant()
    accept = _accepted(decider, approval) if grant else []
    selector, how = _to_calculate(grant, approval, head)
    notices = [*(approval.notices if approval else ()), *decider.notices, *_of_the_day(text, date)]
    name = f"Approval {head.strip()}" if approval else text.document.series.name.partition("/")[0]
    return Applicability(
        heading=f"{name} on {date}" + (f", for an engine with {engine}" if str(engine) else ""),
        date=date,
        is_of_one_approval=approval is not None,
        in_scope=in_scope,
        scope=scope,
        grant=grant,
        accept=tuple(accept),
        other_cases=decider.other_cases() if grant else {},
        selector=selector,
        how_to_calculate=how,
        needs={name: how_to_give(text, name) for name in decider.needs},
        notices=tuple(dict.fromkeys(notices)),
    )


def _as_date(on: datetime.date | str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(on if isinstance(on, str) else on.isoformat()[:10])
    except ValueError:
        raise InputError(f"`{on}` is not a date. Write it as YYYY-MM-DD.") from None


def _accepted(decider: Decider, approval: ConsolidatedVersion | None) -> list[Acceptance]:
    """Return the status of the approval that was asked about, or else of all that could exist."""
    if approval is None:
        return [e for kind in decider.approvals(begun_only=True) for e in decider.acceptance(kind)]
    series = approval.document.series
    character = decider.engine.facts.version.implied.get(CHARACTER, (None,))[0]
    character = character or decider.engine.facts.choice(CHARACTER, None)
    kinds = [each for each in decider.approvals(begun_only=False) if each[0] == series.id]
    own = [each for each in kinds if character is None or each[1] in (character, None)]
    if found := [e for kind in own for e in decider.acceptance(kind, as_one=True)]:
        return found
    known = listing(filter(None, (each for _, each in kinds)), "or")
    text = (
        f"{series.name}, character {character}: the text does not decide, since it gives that "
        f"series only character {known}. Check the mark."
    )
    return [Acceptance(series.id, character, "open", "", None, text)]


def _to_calculate(
    grant: Grant | None, approval: ConsolidatedVersion | None, head: str
) -> tuple[str | None, str]:
    """Return the selector to calculate with, and a sentence on it."""
    if approval:
        dated = "Add `approved_on: YYYY-MM-DD`, which selects the supplement of that day."
        sentence = f"For this approval, write `version: {head.strip()}` in the test description."
        return head.strip(), f"{sentence} {dated}" if approval.is_latest_by_default else sentence
    if grant and grant.version:
        trip = f" For a trip, add `{CHARACTER}: {grant.character}` to its `values`."
        sentence = f"For a new type, write `version: {grant.version}` in the test description."
        limits = f" `regcalc limits {grant.version}` shows its limits."
        return grant.version, sentence + (trip if grant.character else "") + limits
    return None, ""


def _of_the_day(text: ConsolidatedVersion, date: datetime.date) -> list[Notice]:
    """Return the notice that the day lies past the end of the register, if it does."""
    series = text.document.series
    if not (series.register_until and date > series.register_until):
        return []
    notices = look_up(text.book, f"{series.id}@{date}").notices
    return [each for each in notices if each.code is NoticeCode.BEYOND_REGISTER]
