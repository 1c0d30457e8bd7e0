"""Takes the question of `regcalc applies`, and puts its answer together."""

import datetime
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from regcalc.applicability.answer import Acceptance, Applicability, Grant
from regcalc.applicability.decide import Decider
from regcalc.applicability.engines import Engine, how_to_give
from regcalc.errors import InputError, Notice, NoticeCode, RegcalcError, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.versions.approvals import CHARACTER
from regcalc.rulebook.versions.lookup import look_up, overview_of
from regcalc.rulebook.versions.selectors import select_version
from regcalc.rulebook.versions.transitions import characters_in, newest_text, provisions
from regcalc.util.wording import listing


def applicability_of(
    book: Rulebook, subject: str, on: datetime.date | str | None, values: Mapping[str, Any]
) -> Applicability:
    """Answer for a regulation, or for one approval to it, on a day."""
    head, plus, additions = subject.strip().partition("+")
    overview = overview_of(book, head)
    days = {each for each in (on and _as_date(on), overview and overview.date) if each}
    if len(days) > 1:
        raise InputError(f"`{head}` and the day {on} disagree. Give one day.")
    date = min(days, default=datetime.date.today())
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
    accept = _accepted(decider, approval, head) if grant else []
    selector, how = _to_calculate(book, grant, approval, head, plus + additions)
    notices = [*_about_the_mark(approval), *decider.notices, *_of_the_day(text, date)]
    name = f"Approval {head.strip()}" if approval else text.document.series.name.partition("/")[0]
    heading = f"{name} on {date}" + (f", for an engine with {engine}" if str(engine) else "")
    if date < (text.book.adopted(text.document.series.id)[0].file.in_force or date):
        later = text.document.series.name
        heading += f"\nThe answer cites the later {later}, which lists the earlier stages too."
    return Applicability(
        heading=heading,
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


def _accepted(
    decider: Decider, approval: ConsolidatedVersion | None, head: str
) -> list[Acceptance]:
    """Return the status of the approval that was asked about, or else of all that could exist."""
    if approval is None:
        return [e for kind in decider.approvals(begun_only=True) for e in decider.acceptance(kind)]
    series = approval.document.series
    character = approval.implied.get(CHARACTER, (None,))[0]
    character = character or decider.engine.facts.choice(CHARACTER, None)
    name = series.name + (f", character {character}" if character else "")
    if (first := _earliest_day(approval, head)) and decider.date < first:
        text = f"{name}: no such approval existed before {first}. Check the approval and the day."
        return [Acceptance(series.id, character, "open", "", None, text)]
    kinds = [each for each in decider.approvals(begun_only=False) if each[0] == series.id]
    possible = [character] if character else characters_in(approval)
    own = [each for each in kinds if each[1] in (*possible, None)]
    if found := [e for kind in own for e in decider.acceptance(kind, as_one=True)]:
        return found
    known = listing(filter(None, (each for _, each in kinds)), "or")
    text = f"{name}: the text does not decide, since it gives that series only character {known}."
    return [Acceptance(series.id, character, "open", "", None, f"{text} Check the mark.")]


def _earliest_day(approval: ConsolidatedVersion, head: str) -> datetime.date | None:
    """Return the day of an approval if that is given, or else the first on which it could exist."""
    if day := head.partition("@")[2]:
        return _as_date(day.strip())
    first = approval.book.adopted(approval.document.series.id)[0]
    return (first if approval.is_latest_by_default else approval.document).file.in_force


def _to_calculate(
    book: Rulebook,
    grant: Grant | None,
    approval: ConsolidatedVersion | None,
    head: str,
    drafts: str,
) -> tuple[str | None, str]:
    """Return the selector to calculate with, and a sentence on it."""
    base = head.strip() if approval else grant and grant.version
    if not base:
        return None, ""
    selector = base + drafts
    try:
        version = select_version(book, selector)
    except RegcalcError:
        return None, f"The draft does not fit {base}, so there is no version to calculate with."
    subject = "this approval" if approval else "a new type"
    sentences = [f"For {subject}, write `version: {selector}` in the test's YAML file."]
    if approval and approval.is_latest_by_default:
        sentences.append("Add `approved_on: YYYY-MM-DD`, which selects the supplement of that day.")
    if not approval:
        if grant and grant.character in characters_in(version):
            sentences.append(f"For a trip, add `{CHARACTER}: {grant.character}` under `values`.")
        sentences.append(f"`regcalc limits {selector}` shows its limits.")
    return selector, " ".join(sentences)


def _about_the_mark(approval: ConsolidatedVersion | None) -> list[Notice]:
    """Return its notices, except on which supplement a mark selects, which has no bearing here."""
    unrelated = (NoticeCode.APPROVAL, NoticeCode.LATER_TEXT)
    return [each for each in (approval.notices if approval else ()) if each.code not in unrelated]


def _of_the_day(text: ConsolidatedVersion, date: datetime.date) -> list[Notice]:
    """Return the notice that the day lies past the end of the register, if it does."""
    series = text.document.series
    if not (series.register_until and date > series.register_until):
        return []
    notices = look_up(text.book, f"{series.id}@{date}").notices
    return [each for each in notices if each.code is NoticeCode.BEYOND_REGISTER]
