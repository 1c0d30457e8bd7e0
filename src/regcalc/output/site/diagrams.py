"""The layout of two of the site's pictures: the timeline, and a rule's neighbours."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from regcalc.rulebook.versions.documents import Document

_LANE, _MARGIN, _TOP, _STEP, _TALL = 170, 80, 50, 17, 640
_ROW, _MOST_BOXES = 30, 7


@dataclass(frozen=True)
class Dot:
    """A document's position on the timeline."""

    document: Document
    x: int
    y: int

    @property
    def label(self) -> str:
        proposal = self.document.file.proposal or "draft"
        return self.document.id.rpartition("/")[2] if self.document.is_version else f"+{proposal}"


@dataclass(frozen=True)
class Timeline:
    """The picture of versions over time.

    `lanes` holds each series' x, and `years` each year's y.
    """

    width: int
    height: int
    lanes: dict[str, int]
    years: dict[int, int]
    dots: dict[str, Dot]


def _years(documents: Sequence[Document]) -> dict[str, float | None]:
    """Return each document's year.

    An undated one goes between its parent and the next dated one.
    """
    nearest_first = sorted(documents, key=lambda each: (len(each.ancestry), each.id))
    years = {document.id: _stated_year(document) for document in documents}
    for document in documents:
        before = years[document.parent.id] if document.parent else None
        heirs = (each for each in nearest_first if document in each.ancestry[:-1])
        after = next(filter(None, (years[each.id] for each in heirs)), None)
        between = (before + after) / 2 if before and after else before + 1 if before else after
        years[document.id] = years[document.id] or between
    return years


def _stated_year(document: Document) -> float | None:
    if date := document.file.in_force:
        return date.year + date.timetuple().tm_yday / 366
    named = re.search(r"\d{4}", document.file.dated or "")
    return int(named[0]) + 0.2 if named else None


def timeline(documents: Sequence[Document]) -> Timeline:
    """Lay out the documents with time running down the page, and a lane for each series."""
    names = dict.fromkeys(document.series.name for document in documents)
    lanes = {name: _MARGIN + index * _LANE for index, name in enumerate(names)}
    years = _years(documents)
    known = [year for year in years.values() if year]
    first, last = int(min(known, default=0)), int(max(known, default=0)) + 1
    scale = min(_TALL / (last - first), 60)
    dots: dict[str, Dot] = {}
    for document in sorted(documents, key=lambda each: len(each.ancestry)):
        y = _TOP + round(((years[document.id] or first) - first) * scale)
        if document.parent:
            y = max(y, dots[document.parent.id].y + _STEP)
        x = lanes[document.series.name] + (0 if document.is_version else 26)
        dots[document.id] = Dot(document, x, y)
    ticks = range(first, last + 1, max(1, round(60 / scale))) if known else ()
    height = max(_TOP + round((last - first) * scale), *(dot.y for dot in dots.values())) + 20
    by_year = {year: _TOP + round((year - first) * scale) for year in ticks}
    width = _MARGIN + len(lanes) * _LANE - 30
    return Timeline(width=width, height=height, lanes=lanes, years=by_year, dots=dots)


@dataclass(frozen=True)
class Neighbourhood:
    """The first few rules that a rule uses and is used by, each with its y in the picture."""

    height: int
    uses: list[tuple[object, int]]
    used_by: list[tuple[object, int]]


def neighbourhood(uses: Sequence[object], used_by: Sequence[object]) -> Neighbourhood:
    sides = uses[:_MOST_BOXES], used_by[:_MOST_BOXES]
    height = _ROW * max(1, *map(len, sides))
    left, right = (
        [(rule, (height + _ROW * (2 * row + 1 - len(side))) // 2) for row, rule in enumerate(side)]
        for side in sides
    )
    return Neighbourhood(height, left, right)
