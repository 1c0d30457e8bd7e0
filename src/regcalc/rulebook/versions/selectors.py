"""From what a user types to one pinned version. docs/selectors.md lists the forms."""

import datetime
import re
from dataclasses import dataclass, replace
from itertools import takewhile
from pathlib import Path

from regcalc.errors import Notice, NoticeCode, RuleFileError, SelectorError
from regcalc.rulebook.consolidate.included import AmendingFile
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.loading.validation import check_well_formed, validate
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_files import Amendment
from regcalc.rulebook.versions.approvals import (
    CHARACTER,
    about_an_approval,
    needed_by_a_new_type,
    read_approval,
)
from regcalc.rulebook.versions.corrections import CORRECTIONS, corrected_document
from regcalc.rulebook.versions.documents import Document
from regcalc.util import files
from regcalc.util.wording import folded, listing, suggest
from regcalc.util.yaml_file import ReadBytes

# A path may hold a + of its own, so an addition that names a file runs to its extension.
_ADDITION = re.compile(r"\+([a-z0-9-]+(?=\+|$)|.+?\.ya?ml(?=\+|$)|.*)", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Selection:
    document: Document
    notices: tuple[Notice, ...] = ()
    character: str = ""  # of an approval


def select_version(
    book: Rulebook,
    selector: str,
    folder: Path = Path(),
    read_bytes: ReadBytes = files.read_bytes,
    *,
    tolerant: bool = False,
) -> ConsolidatedVersion:
    """Return the version that a selector names. The paths of its drafts start at `folder`.

    `tolerant` lets a draft's faults of law through, for `check` to report.
    """
    selection = _select(book, selector, folder, read_bytes)
    version = book.version(selection.document)
    if selection.document.is_draft:
        _check_drafts(version, tolerant)
    if not selection.notices:
        return version
    return _as_selected(version, selection.notices, selection.character)


def _check_drafts(version: ConsolidatedVersion, tolerant: bool) -> None:
    try:
        (check_well_formed if tolerant else validate)(version)
    except RuleFileError as error:
        drafts = (str(each.path) for each in version.document.ancestry if each.is_draft)
        if str(error).startswith(tuple(drafts)):
            raise
        message = f"{version.document.path} breaks a rule: {error}"
        raise RuleFileError(error.reworded(message)) from None


@cached_by_law(64)
def _as_selected(
    version: ConsolidatedVersion, notices: tuple[Notice, ...], character: str
) -> ConsolidatedVersion:
    """Return a copy that knows how it was selected, and keeps all that the version worked out."""
    implied = {CHARACTER: character} if character else {}
    selected = replace(version, notices=(*notices, *version.notices), implied=implied)
    vars(selected).update(vars(version) | vars(selected))
    return selected


def _select(book: Rulebook, selector: str, folder: Path, read_bytes: ReadBytes) -> Selection:
    head = selector.strip().partition("+")[0]
    selection = _select_adopted(book, head.strip())
    document = selection.document
    for addition in _ADDITION.findall(selector.strip()[len(head) :]):
        document = _on_top(book, document, addition.strip(), folder, read_bytes)
    return replace(selection, document=document)


def _select_adopted(book: Rulebook, selector: str) -> Selection:
    name, dated, day = folded(selector).partition("@")
    name = name.rstrip("/")
    date = _date(day) if dated else None
    if name in book.all_series:
        versions = book.adopted(name)
        return _with_later_texts(
            book, _in_force(versions, date) if date else Selection(versions[-1])
        )
    if series := [line for line in book.all_series if line.startswith(f"{name}/")]:
        raise SelectorError(_which_series(book, name, series, date))
    approval = None if name in book.documents else read_approval(book, name)
    if approval and approval.document is None:
        found = _select_adopted(book, f"{approval.series.id}{dated}{day}")
        return Selection(
            found.document,
            (*about_an_approval(approval, found.document, is_dated=bool(date)), *found.notices),
            approval.character,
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
    return Selection(document, tuple(about_an_approval(approval, document)), approval.character)


def _with_later_texts(book: Rulebook, selection: Selection) -> Selection:
    """Those that neither a line nor a date selects, since their adoption is unknown."""
    document = selection.document
    versions = book.versions_of(document.series.id)
    following = versions[versions.index(document) + 1 :]
    if later := [each.id for each in takewhile(lambda each: not each.is_adopted, following)]:
        message = (
            f"Later texts exist, whose dates and adoption are unknown: {listing(later)}. "
            "Name one to select it."
        )
        return Selection(document, (*selection.notices, Notice(NoticeCode.LATER_TEXT, message)))
    return selection


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise SelectorError(f"`{text}` is no date. Write it as YYYY-MM-DD.") from None


def _in_force(versions: list[Document], date: datetime.date) -> Selection:
    series = versions[0].series
    begun = [each for each in versions if each.file.in_force and each.file.in_force <= date]
    later = versions[versions.index(begun[-1]) + 1 :] if begun else versions
    undated = []
    for each in later:
        if each.file.in_force:
            break
        undated.append(each.id)
    if undated and not (begun and begun[-1].file.in_force == date):
        candidates = listing([each.id for each in begun[-1:]] + undated, "or")
        raise SelectorError(
            f"{date} selects no version of {series.id}: the date of {listing(undated)} is unknown. "
            f"Name {candidates}."
        )
    if not begun:
        first = versions[0]
        raise SelectorError(
            f"{series.id} was not in force on {date}: {first.id} began {first.date}."
        )
    notices = []
    if series.register_until and date > series.register_until:
        message = (
            f"The register of versions ends on {series.register_until}; "
            f"a later one than {begun[-1].id} may have been in force on {date}."
        )
        notices.append(Notice(NoticeCode.BEYOND_REGISTER, message))
    if recalled := [each.id for each in (begun[-1], *later[:1]) if each.file.date_recalled]:
        message = f"This selection rests on the model-recalled date of {listing(recalled)}."
        notices.append(Notice(NoticeCode.DATE_RECALLED, message))
    return Selection(begun[-1], tuple(notices))


def _which_series(book: Rulebook, name: str, lines: list[str], date: datetime.date | None) -> str:
    if date is None:
        return f"{name} has several series side by side. Choose {listing(lines, 'or')}."
    options = [
        f"{line}@{date}"
        for line in lines
        if any(each.file.in_force and each.file.in_force <= date for each in book.adopted(line))
    ]
    if not options:
        return f"no series of {name} that regcalc holds was in force on {date}."
    return (
        f"a date alone selects no text of {name}, whose series stay in force side by side. "
        f"In force on that day: {listing(options)}. Choose one."
        + needed_by_a_new_type([book.all_series[line] for line in lines], date)
    )


def _by_name(book: Rulebook, name: str) -> Document | None:
    """A document's symbol or title, whole or from one of its slashes or spaces on."""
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


def _on_top(
    book: Rulebook, base: Document, addition: str, folder: Path, read_bytes: ReadBytes
) -> Document:
    if addition.casefold().endswith((".yaml", ".yml")):
        path = folder / addition
        file = book.files.read(path, Amendment, read_bytes)
        if file.parent and file.parent != base.id:
            raise SelectorError(
                f"{path} is written against {file.parent}, not {base.id}. "
                f"Select {file.parent}+{addition}, or change its `parent`."
            )

        def read(included: Path) -> Amendment:
            known = book.files.amendments.get(included)
            return known or book.files.read(included, Amendment, read_bytes)

        return Document(
            id=f"{base.id}+{addition}",
            series=base.series,
            parent=base,
            file=file,
            path=path,
            is_draft=True,
            included={
                each.path: each.content
                for each in AmendingFile.outermost(file, path).all_files(read)
                if isinstance(each.content, Amendment)
            },
        )
    if proposal := book.documents.get(f"{base.id}+{addition.casefold()}"):
        return proposal
    if addition.casefold() == CORRECTIONS:
        return corrected_document(book.version(base))
    proposals = [each.id for each in book.documents.values() if each.file.proposal]
    raise SelectorError(
        f"{base.id} has no proposal `{addition}`. The proposals are "
        f"{listing(proposals) or 'none'}. `+{CORRECTIONS}` makes all known corrections, and "
        "a draft of your own is a path that ends in .yaml."
    )
