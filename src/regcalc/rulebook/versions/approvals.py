"""Reads approval numbers and marks, and says where one cannot exist."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass

from regcalc.errors import Notice, NoticeCode, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.schema.rule_files import Series
from regcalc.rulebook.versions.documents import Document
from regcalc.rulebook.versions.transitions import (
    characters_in,
    characters_of,
    engine_codes,
    family_of,
    known_engine_codes,
    newest_text,
    options_by_date,
)
from regcalc.util.wording import folded, listing

CHARACTER = "character"  # the choice that an approval's letter sets, if the version has it
# Both are matched without case and spaces, as in e1*49r06/07e*0123*00 and e5d49r-072439-e.
_NUMBER = re.compile(r"e\d+\*(?P<series>\w+)/(?P<supplement>\d{1,3})(?P<character>[a-z]{0,2})\*.+")
_MARK = (
    r"(?P<lead>[a-z0-9-]*?){regulation}[-\u2013]?{series}\d+(?:[-\u2013]?(?P<character>[a-z]\d?))?"
)
_EXCEPTIONS = "It may be for export, for a replacement engine, or an extension of an older one."
_COUNTRIES = (r"e\d\d", r"e\d", "")


@dataclass(frozen=True)
class Approval:
    """What an approval number or mark says. A mark names no supplement, so has no `document`."""

    series: Series
    document: Document | None
    character: str
    code: str = ""  # for the kind of engine


def read_approval(book: Rulebook, name: str) -> Approval | None:
    """Parse a name as an approval number or mark. Return None if it is neither."""
    number = _NUMBER.fullmatch(name)
    for series in book.all_series.values():
        approval = folded(series.approval or "")
        if number and approval == number["series"]:
            document = _supplement(book, series, int(number["supplement"]))
            return Approval(series, document, number["character"].upper())
        if parts := re.fullmatch(r"(.*\D)(\d+)", approval):
            mark = _MARK.format(regulation=re.escape(parts[1]), series=parts[2])
            found = re.fullmatch(mark, name)
            if (
                found
                and (code := _code_in(book, series, found["lead"].replace("-", ""))) is not None
            ):
                return Approval(series, None, (found["character"] or "").upper(), code)
    return None


def _code_in(book: Rulebook, series: Series, lead: str) -> str | None:
    """Return the engine code that follows the country's symbol, or None if this is no mark.

    Without spaces, only the known codes tell where the country's number ends, as in E51AHL.
    """
    rests = [lead[found.end() :] for each in _COUNTRIES if (found := re.match(each, lead))]
    known = {folded(code): code for code in known_engine_codes(book, series)} if lead else {}
    if code := next((known[each] for each in rests if each in known), None):
        return code
    return rests[0].upper() if rests[1:] or not lead else None


def implied_by(
    book: Rulebook, approval: Approval, date: datetime.date | None
) -> tuple[tuple[str, tuple[str, ...]], ...]:
    """Return the choices that an approval of this date makes, each with the options it allows."""
    allowed: dict[str, list[str]] = {CHARACTER: [approval.character]} if approval.character else {}
    if approval.code or date:
        text = newest_text(book, approval.series)
        allowed |= known_engine_codes(book, approval.series).get(approval.code, {})
        allowed |= {name: [option] for name, option in options_by_date(text, date).items()}
    return tuple((name, tuple(options)) for name, options in allowed.items())


def _supplement(book: Rulebook, series: Series, number: int) -> Document:
    versions = book.versions_of(series.id)
    for each in versions:
        if re.fullmatch(rf"[a-z]*0*{number}", each.id.rpartition("/")[2]):
            return each
    raise SelectorError(
        f"this approval names supplement {number} of {series.id}, which regcalc does "
        f"not have. The latest that it has is {versions[-1].id}."
    )


def about_an_approval(
    book: Rulebook, approval: Approval, document: Document, date: datetime.date | None = None
) -> Iterator[Notice]:
    """Yield notices on what the approval selected, and a warning if it cannot exist."""
    if approval.document is None:
        why = "in force on that day" if date else "the latest that is known to be adopted"
        message = f"An approval mark carries no supplement. {document.id} is taken, as {why}."
        yield Notice(NoticeCode.APPROVAL, message)
    faults = [
        *(_faults_of_character(book, approval, document, date) if approval.character else ()),
        *(_faults_of_code(book, approval, document) if approval.code else ()),
    ]
    for fault in faults:
        message = f"Warning: this approval cannot exist as it is written. {fault}"
        yield Notice(NoticeCode.IMPOSSIBLE_APPROVAL, message)
    if (name := approval.character) and not faults:
        stage = characters_of(book, approval.series).get(name)
        since = f", for new types from {stage.new_types_from}" if stage else ""
        note = f" ({stage.note})" if stage and stage.note else ""
        yield Notice(NoticeCode.APPROVAL, f"The approval has character {name}{since}{note}.")


def _faults_of_character(
    book: Rulebook, approval: Approval, document: Document, date: datetime.date | None
) -> Iterator[str]:
    name, series = approval.character, approval.series
    stages, in_text = characters_of(book, series), characters_in(book.version(document))
    if not stages:  # this series' characters are not encoded
        return
    if name not in stages and name not in characters_in(book.latest(series.id)):
        yield f"It has character {name}, but {series.id} has only {listing(in_text)}."
    elif name not in in_text:
        yield f"{document.file.title} has no character {name}, which came later."
    elif name not in stages:
        yield (
            f"Under {series.name}, a new type can have only character {listing(stages, 'or')}, "
            f"and not {name}. {_EXCEPTIONS}"
        )
    else:
        granted = date or (document.file.in_force if approval.document else None)
        if granted and (end := stages[name].new_types_until) and granted >= end:
            when = f"on {date}" if date else f"under a text of {granted}"
            closed = f"No new type got character {name} from {end} on, so none did {when}."
            yield f"{closed} {_EXCEPTIONS}"


def _faults_of_code(book: Rulebook, approval: Approval, document: Document) -> Iterator[str]:
    known = known_engine_codes(book, approval.series)
    own = engine_codes(book.version(document))
    if known and approval.code not in known:
        yield f"`{approval.code}` is no engine code. Check the mark against the plate."
    elif own and approval.code not in own:
        yield f"{document.file.title} has no engine code {approval.code}, which came later."


def needed_by_a_new_type(book: Rulebook, series: Series, date: datetime.date) -> str:
    """Return a sentence on the approval that a new type needed on a date, or an empty string."""
    stages = [
        (each, name, stage.new_types_from)
        for each in family_of(book, series)
        for name, stage in characters_of(book, each).items()
    ]
    stages.sort(key=lambda each: each[2])
    if begun := [each for each in stages if each[2] <= date]:
        latest, _, start = begun[-1]
        names = listing((name for _, name, day in begun if day == start), "or")
        return f" A new type then needed {latest.id}, with character {names}."
    return f" We have no record of what a new type needed before {stages[0][2]}." if stages else ""
