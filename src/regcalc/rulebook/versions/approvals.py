"""Reads approval numbers and marks, and says which approval a new engine type needed when."""

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass

from regcalc.errors import Notice, NoticeCode, SelectorError
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.schema.rule_files import Series, Stage
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import folded, listing

CHARACTER = "character"  # the choice that an approval's letter sets, if the version has it
# Both are matched without case and spaces, as in e1*49r06/07e*0123*00 and e549r-072439-e.
_NUMBER = re.compile(r"e\d+\*(?P<series>\w+)/(?P<supplement>\d{1,3})(?P<character>[a-z]{0,2})\*.+")
_MARK = (
    r"(?:e\d{{1,2}}[a-z]*)?{regulation}[-\u2013]?{series}\d+(?:[-\u2013]?(?P<character>[a-z]\d?))?"
)


@dataclass(frozen=True)
class Approval:
    """What an approval number or mark says. A mark names no supplement, so has no `document`."""

    series: Series
    document: Document | None
    character: str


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
            if found := re.fullmatch(mark, name):
                return Approval(series, None, (found["character"] or "").upper())
    return None


def characters_of(book: Rulebook, series: Series) -> dict[str, Stage]:
    """Return the characters under which this series granted new types, with their dates."""
    return series.characters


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
    approval: Approval, document: Document, *, is_dated: bool = False
) -> Iterator[Notice]:
    """Yield notices that explain how the approval selected a version and a character."""
    if approval.document is None:
        why = "in force on that day" if is_dated else "the latest that is known to be adopted"
        message = f"An approval mark carries no supplement. {document.id} is taken, as {why}."
        yield Notice(NoticeCode.APPROVAL, message)
    if name := approval.character:
        # A series knows the characters of those that it descends from.
        known = {n: s for each in document.ancestry for n, s in each.series.characters.items()}
        message = f"The approval has character {name}"
        if name in known:
            message += f", for new types from {known[name].new_types_from}{_note(known[name])}"
        elif known:
            message += f", but {approval.series.id} has only {listing(known)}"
        yield Notice(NoticeCode.APPROVAL, f"{message}.")


def needed_by_a_new_type(all_series: list[Series], date: datetime.date) -> str:
    """Return a sentence on the approval that a new type needed on a date, or an empty string."""
    stages = [
        (series, name, stage) for series in all_series for name, stage in series.characters.items()
    ]
    stages.sort(key=lambda each: each[2].new_types_from)
    if begun := [each for each in stages if each[2].new_types_from <= date]:
        series, name, stage = begun[-1]
        return f" A new type then needed {series.id}, with character {name}{_note(stage)}."
    if stages:
        return f" We have no record of what a new type needed before {stages[0][2].new_types_from}."
    return ""


def _note(stage: Stage) -> str:
    return f" ({stage.note})" if stage.note else ""
