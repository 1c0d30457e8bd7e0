"""Finds a published version by its id, its series, a date, its title or an approval."""

import datetime
import re
from dataclasses import dataclass, replace
from itertools import takewhile

from regcalc.errors import Notice, NoticeCode, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.versions.approvals import (
    CHARACTER,
    about_an_approval,
    needed_by_a_new_type,
    read_approval,
)
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import folded, listing, suggest

# The choices that a selector makes, each with the options that it allows. It supplies the first.
Implied = tuple[tuple[str, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Selection:
    """A selected document, with notices that explain how it was selected."""

    document: Document
    notices: tuple[Notice, ...] = ()
    implied: Implied = ()
    is_latest_by_default: bool = False


def look_up(book: Rulebook, selector: str) -> Selection:
    """Return the document that a series, an id, a title or an approval names, with any `@date`."""
    name, dated, day = folded(selector).partition("@")
    name = name.rstrip("/")
    date = _date(day) if dated else None
    if name in book.all_series:
        versions = book.adopted(name)
        latest = Selection(versions[-1], is_latest_by_default=True)
        return _with_later_versions(book, _in_force(versions, date) if date else latest)
    if series := [series_id for series_id in book.all_series if series_id.startswith(f"{name}/")]:
        raise SelectorError(_which_series(book, name, series, date))
    approval = None if name in book.documents else read_approval(book, name)
    implied = ((CHARACTER, (approval.character,)),) if approval and approval.character else ()
    if approval and approval.document is None:
        found = look_up(book, f"{approval.series.id}{dated}{day}")
        return Selection(
            found.document,
            (*about_an_approval(approval, found.document, is_dated=bool(date)), *found.notices),
            implied,
            found.is_latest_by_default,
        )
    document = approval.document if approval else book.documents.get(name) or _by_name(book, name)
    if document is None:
        names = [each for document in book.documents.values() for each in document.file.names]
        raise SelectorError(
            f"`{selector}` selects no version.{suggest(selector, [*book.documents, *names])} "
            "`regcalc versions` lists them."
        )
    if date:
        raise SelectorError(f"{document.id} is one version. Write {document.series.id}@{date}.")
    if approval is None:
        return Selection(document)
    return Selection(document, tuple(about_an_approval(approval, document)), implied)


def _with_later_versions(book: Rulebook, selection: Selection) -> Selection:
    """Add a notice about later versions that were passed over as not known to be adopted."""
    document = selection.document
    versions = book.versions_of(document.series.id)
    following = versions[versions.index(document) + 1 :]
    if later := [each.id for each in takewhile(lambda each: not each.is_adopted, following)]:
        message = (
            f"Later versions exist, but we do not know whether or when they were adopted: "
            f"{listing(later)}. To use one, select it by name."
        )
        notice = Notice(NoticeCode.LATER_TEXT, message)
        return replace(selection, notices=(*selection.notices, notice))
    return selection


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise SelectorError(f"`{text}` is not a date. Write it as YYYY-MM-DD.") from None


def _in_force(versions: list[Document], date: datetime.date) -> Selection:
    """Select the version that was in force on a date, or raise an error if that is not known."""
    series = versions[0].series
    started = [each for each in versions if each.file.in_force and each.file.in_force <= date]
    later = versions[versions.index(started[-1]) + 1 :] if started else versions
    undated = []
    for each in later:
        if each.file.in_force:
            break
        undated.append(each.id)
    if undated and not (started and started[-1].file.in_force == date):
        candidates = listing([each.id for each in started[-1:]] + undated, "or")
        raise SelectorError(
            f"{date} selects no version of {series.id}: the date of {listing(undated)} is unknown. "
            f"Name {candidates}."
        )
    if not started:
        first = versions[0]
        raise SelectorError(
            f"{series.id} was not in force on {date}: {first.id} began {first.date}."
        )
    notices = []
    if series.register_until and date > series.register_until:
        message = (
            f"The register of versions ends on {series.register_until}, so a later version "
            f"than {started[-1].id} may have been in force on {date}."
        )
        notices.append(Notice(NoticeCode.BEYOND_REGISTER, message))
    if recalled := [each.id for each in (started[-1], *later[:1]) if each.file.date_recalled]:
        message = (
            f"This selection depends on the date of {listing(recalled)}, which was recalled by a "
            "language model and not checked against any text."
        )
        notices.append(Notice(NoticeCode.DATE_RECALLED, message))
    return Selection(started[-1], tuple(notices))


def _which_series(
    book: Rulebook, name: str, series_ids: list[str], date: datetime.date | None
) -> str:
    """Return the message for a selector that names a regulation but none of its series."""
    if date is None:
        return f"{name} has several series side by side. Choose {listing(series_ids, 'or')}."
    options = [
        f"{series_id}@{date}"
        for series_id in series_ids
        if any(
            each.file.in_force and each.file.in_force <= date for each in book.adopted(series_id)
        )
    ]
    if not options:
        return f"no series of {name} that regcalc has was in force on {date}."
    return (
        f"a date alone selects no version of {name}, whose series stay in force side by side. "
        f"In force on that day: {listing(options)}. Choose one."
        + needed_by_a_new_type([book.all_series[series_id] for series_id in series_ids], date)
    )


def _by_name(book: Rulebook, name: str) -> Document | None:
    """Find a document by its symbol or title, which may be shortened from the front."""
    found = [
        document
        for document in book.documents.values()
        for own in document.file.names
        if name in (folded(own), *(folded(own[m.end() :]) for m in re.finditer(r"[/ ]", own)))
        and ("/" in name or name == folded(own))
    ]
    if len(set(found)) > 1:
        options = listing(dict.fromkeys(each.id for each in found), "or")
        raise SelectorError(f"`{name}` names several versions. Choose {options}.")
    return found[0] if found else None
