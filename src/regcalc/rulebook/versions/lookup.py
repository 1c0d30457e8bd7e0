"""Finds a published version by its id, its series, a date, its name, its title or an approval."""

import datetime
import re
from dataclasses import dataclass, replace
from itertools import takewhile

from regcalc.errors import Notice, NoticeCode, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.versions.approvals import (
    about_an_approval,
    implied_by,
    needed_by_a_new_type,
    read_approval,
)
from regcalc.rulebook.versions.documents import Document
from regcalc.rulebook.versions.names import Implied, Meaning, meanings_of, names_of
from regcalc.util.wording import folded, listing, suggest


@dataclass(frozen=True)
class Selection:
    """A selected document, with notices that explain how it was selected."""

    document: Document
    notices: tuple[Notice, ...] = ()
    implied: Implied = ()
    is_latest_by_default: bool = False

    def with_notices(self, *notices: Notice) -> "Selection":
        return replace(self, notices=(*self.notices, *notices))


@dataclass(frozen=True)
class Overview:
    """The versions of a regulation with several series: all of them, or those of one day."""

    regulation: str
    series: list[Series]
    date: datetime.date | None
    documents: list[Document]
    notices: list[Notice]


def look_up(book: Rulebook, selector: str) -> Selection:
    """Return the document that an id, a name, a title or an approval selects, with any `@date`."""
    name, date = _name_and_date(selector)
    if name in book.all_series:
        selection = _of_series(book, book.all_series[name], date)
        if selector.casefold().startswith(name):
            return selection
        return _named(book, selection, meanings_of(book, selector.partition("@")[0]), date)
    if overview := overview_of(book, selector):
        raise SelectorError(_which_series(book, overview))
    approval = None if name in book.documents else read_approval(book, name)
    implied = implied_by(book, approval, date) if approval else ()
    if approval and approval.document is None:
        found = _of_series(book, approval.series, date)
        return Selection(
            found.document,
            (*about_an_approval(book, approval, found.document, date), *found.notices),
            implied,
            found.is_latest_by_default,
        )
    document = approval.document if approval else book.documents.get(name) or _by_name(book, name)
    if document is None:
        return _by_meaning(book, selector, date)
    selection = _one_version(document, date)
    if approval is None:
        return selection
    notices = (*about_an_approval(book, approval, document), *selection.notices)
    return Selection(document, notices, implied)


def overview_of(book: Rulebook, selector: str) -> Overview | None:
    """Return the versions of a regulation, if the selector names it and none of its series."""
    if "+" in selector:
        return None
    name, date = _name_and_date(selector)
    all_series = [each for each in book.all_series.values() if each.id.startswith(f"{name}/")]
    if name in book.all_series or not all_series:
        return None
    if date is None:
        documents = [each for each in book.documents.values() if each.series in all_series]
        return Overview(name, all_series, None, documents, [])
    documents, notices = [], []
    for series in all_series:
        if not _had_begun(book, series, date):
            continue
        try:
            selection = _of_series(book, series, date)
        except SelectorError as error:  # one series' unknown dates leave the others' answers
            notices.append(Notice(NoticeCode.ADOPTION_UNKNOWN, str(error)))
        else:
            documents.append(selection.document)
            notices += selection.notices
    return Overview(name, all_series, date, documents, list(dict.fromkeys(notices)))


def _name_and_date(selector: str) -> tuple[str, datetime.date | None]:
    name, dated, day = folded(selector).partition("@")
    return name.rstrip("/"), _date(day) if dated else None


def _had_begun(book: Rulebook, series: Series, date: datetime.date) -> bool:
    return any(
        each.file.in_force and each.file.in_force <= date for each in book.adopted(series.id)
    )


def _is_in_the_future(document: Document) -> bool:
    return bool(document.file.in_force and document.file.in_force > datetime.date.today())


def _of_series(book: Rulebook, series: Series, date: datetime.date | None) -> Selection:
    """Select a series' version of a date, or else the latest that has come into force."""
    versions = book.adopted(series.id)
    if date:
        return _with_later_versions(book, _in_force(versions, date))
    begun = list(takewhile(lambda each: not _is_in_the_future(each), versions)) or versions[:1]
    selection = replace(_one_version(begun[-1], None), is_latest_by_default=True)
    if coming := versions[len(begun) :]:
        message = (
            f"{coming[0].named} comes into force only on {coming[0].date or 'a later day'}, so it "
            f"is passed over, and {begun[-1].id} is taken. To use it, select {coming[0].id}."
        )
        return selection.with_notices(Notice(NoticeCode.LATER_TEXT, message))
    return _with_later_versions(book, selection)


def _one_version(document: Document, date: datetime.date | None) -> Selection:
    if date:
        raise SelectorError(f"{document.id} is one version. Write {document.series.id}@{date}.")
    if not _is_in_the_future(document):
        return Selection(document)
    message = f"{document.named} is not yet in force. It comes into force on {document.date}."
    return Selection(document, (Notice(NoticeCode.ADOPTION_UNKNOWN, message),))


def _by_meaning(book: Rulebook, selector: str, date: datetime.date | None) -> Selection:
    """Select by a name in words. Of several series with that name, take the newest of the day."""
    text = selector.partition("@")[0].strip()
    meanings = meanings_of(book, text)
    if not meanings:
        names = [each for document in book.documents.values() for each in document.file.names]
        names += [name for each in book.all_series.values() for name, _ in names_of(book, each)]
        raise SelectorError(
            f"`{selector}` selects no version.{suggest(selector, [*book.documents, *names])} "
            "`regcalc versions` lists them."
        )
    if all(each.numbers is None for each in meanings):
        meanings.sort(key=lambda m: book.adopted(m.series.id)[0].file.in_force or datetime.date.min)
        day = date or datetime.date.today()
        begun = [each for each in meanings if _had_begun(book, each.series, day)] or meanings[:1]
        return _named(book, _of_series(book, begun[-1].series, date), begun, date)
    versions = [(m, each) for m in meanings for each in book.versions_of(m.series.id)]
    found = [(meaning, each) for meaning, each in versions if meaning.is_of(each)]
    if not found:
        last = listing(book.versions_of(each.series.id)[-1].named for each in meanings)
        raise SelectorError(f"regcalc does not have `{text}`. Its versions end with {last}.")
    if len(found) > 1:
        options = listing((each.id for _, each in found), "or")
        raise SelectorError(f"`{text}` names several versions. Choose {options}.")
    meaning, document = found[0]
    return _with_implied(book, _one_version(document, date), meaning)


def _named(
    book: Rulebook, selection: Selection, meanings: list[Meaning], date: datetime.date | None
) -> Selection:
    """Say which version the name of a series has selected, and why. The last meaning was taken."""
    if not meanings:
        return selection
    *others, meaning = meanings
    why = f"it was in force on {date}" if date else "it is the latest that is known to be in force"
    message = f'"{meaning.name}" is not one version. {selection.document.named} is taken, '
    if others:
        at_date = f"@{date}" if date else ""
        older = listing(f"{m.series.called} ({m.series.id}{at_date})" for m in others)
        message += (
            f"because {why} in the newest series of that name. The name also covers {older}, "
            "which you should select for an engine that was approved under it."
        )
    else:
        message += f"because {why}."
    message += "" if date else " Add @YYYY-MM-DD for the version of another day."
    notices = (Notice(NoticeCode.SELECTED_BY_NAME, message), *selection.notices)
    return _with_implied(book, replace(selection, notices=notices), meaning)


def _with_implied(book: Rulebook, selection: Selection, meaning: Meaning) -> Selection:
    """Add the choices that a name makes. Refuse a version that lacks such an option."""
    if not meaning.implied:
        return selection
    document = selection.document
    specs = book.version(document).specs
    made = {choice: f"{choice} {listing(own, 'or')}" for choice, own in meaning.implied}
    for choice, options in meaning.implied:
        if choice in specs and {*options}.isdisjoint(specs[choice].options):
            raise SelectorError(
                f'"{meaning.name}" means {made[choice]}, which {document.named} does not have. '
                f'Give a later date or version, or write "{meaning.name}" alone.'
            )
    notice = Notice(NoticeCode.SELECTED_BY_NAME, f'"{meaning.name}" sets {listing(made.values())}.')
    return replace(selection, implied=meaning.implied).with_notices(notice)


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
        return selection.with_notices(Notice(NoticeCode.LATER_TEXT, message))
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
            f"may have been in force on {date}."
        )
        notices.append(Notice(NoticeCode.BEYOND_REGISTER, message))
    if recalled := [each.id for each in (started[-1], *later[:1]) if each.file.date_recalled]:
        message = (
            f"This selection depends on the date of {listing(recalled)}, which was recalled by a "
            "language model and not checked against any text."
        )
        notices.append(Notice(NoticeCode.DATE_RECALLED, message))
    return Selection(started[-1], tuple(notices))


def _which_series(book: Rulebook, overview: Overview) -> str:
    """Return the message for a selector that names a regulation but none of its series."""
    name, date = overview.regulation, overview.date
    if date is None:
        options = listing((each.id for each in overview.series), "or")
        return f"{name} has several series side by side. Choose {options}."
    remarks = "".join(f" {notice.message}" for notice in overview.notices)
    if not overview.documents:
        return remarks.strip() or f"no series of {name} that regcalc has was in force on {date}."
    options = listing(f"{each.series.id}@{date}" for each in overview.documents)
    return (
        f"a date alone selects no version of {name}, whose series stay in force side by side. "
        f"In force on that day: {options}. Choose one."
        f"{needed_by_a_new_type(book, overview.series[0], date)}{remarks}"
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
