"""Finds the rows that may not be what a table lists, such as a row of means under the engines."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from regcalc.inputs.columns.cells import Floats

_SUMMARY = re.compile(
    # English and symbols
    r"means?|averages?|avg|ave|median|std|stdev|stddev|sd|s\.d|standard deviation|deviation|sigma"
    r"|variance|cov|min|max|minim\w+|maxim\w+|(sub)?totals?|sum|summary|overall|limits?|target"
    r"|margin|ø|⌀|σ|x̄"
    # German, Dutch and the Nordic languages
    r"|mittel(wert)?|mw|durchschnitt|standardabw\w*|stabw|summe|gesamt|grenzwert|gemiddelde?"
    r"|totaal|limiet|grenswaarde|medel(värde)?|summa|totalt|gränsvärde|gennemsnit|keskiarvo"
    # French, Italian, Spanish and Portuguese
    r"|moyenne|[ée]cart.type|somme|l[ií]mite|m[eé]dia|promedio|totale|somma|suma|soma"
    r"|deviazione|desviaci[oó]n|desvio|m[ií]nimo|m[aá]ximo|massimo"
    # Polish, Czech, Turkish, Russian and Korean
    r"|średnia|razem|průměr|celkem|ortalama|toplam|средн\w+|итого|сумма|предел|мин|макс"
    r"|평균|합계|표준편차"
    # Chinese and Japanese
    r"|平均[值値]?|均值|合[计計]|总计|标准偏?差|標準偏差|最[大小][值値]?|限值|規制値",
    re.IGNORECASE,
)
_HAS_SUMMARY = re.compile(rf"(?<!\w)(?:{_SUMMARY.pattern})(?![\w-])", re.IGNORECASE)
_STATISTICS: dict[str, Callable[[Floats], Floats]] = {
    "mean": lambda rows: np.mean(rows, axis=0),
    "sum": lambda rows: np.sum(rows, axis=0),
    "standard deviation": lambda rows: np.std(rows, axis=0, ddof=1),
    "maximum": lambda rows: np.max(rows, axis=0),
    "minimum": lambda rows: np.min(rows, axis=0),
}
_BEYOND_CHANCE = 3  # so many columns do not agree by accident
_LONGEST_SUMMARY = 12  # rows

_Doubts = Iterator[tuple[int, str]]


@dataclass(frozen=True)
class Candidate:
    """A row that would be counted."""

    number: int
    label: str
    name: str  # from a column whose heading says that it identifies the row
    texts: Sequence[str]  # all its cells
    values: Floats  # of the used columns, with NaN for a cell that has no number
    is_hidden: bool
    follows_an_empty_row: bool
    may_be_commented_out: bool


def doubts_about(rows: Sequence[Candidate], *, labels_lead: bool) -> dict[int, str]:
    """Return the first reason to doubt each doubtful row, by its number.

    `labels_lead` says that the labels stand before the values, and so are not mere remarks.
    """
    doubts: dict[int, str] = {}
    for number, reason in (
        *_by_words(rows, labels_lead),
        *_by_place(rows),
        *_by_statistics(rows),
        *_by_labels(rows, labels_lead),
        *_repeated(rows, labels_lead),
    ):
        doubts.setdefault(number, reason)
    return dict(sorted(doubts.items()))


def _by_words(rows: Sequence[Candidate], labels_lead: bool) -> _Doubts:
    def words_of(row: Candidate) -> set[str]:
        found = [_SUMMARY.fullmatch(text.strip(" .:#")) for text in row.texts]
        found += [_HAS_SUMMARY.search(row.label)] if labels_lead else []
        return {each[0].casefold() for each in found if each}

    words = [words_of(row) for row in rows]
    common = set.intersection(*words) if len(rows) > 1 else set()  # as in an engine's type name
    for row, own in zip(rows, words, strict=True):
        if own - common:
            yield row.number, f"`{min(own - common)}` suggests a summary of the others, or a limit"


def _by_place(rows: Sequence[Candidate]) -> _Doubts:
    # In some exports an empty row follows every row, and then it sets nothing apart.
    is_double_spaced = len(rows) > 2 and all(row.follows_an_empty_row for row in rows[1:])
    is_apart = False
    for index, row in enumerate(rows):
        is_apart |= index > 0 and row.follows_an_empty_row and not is_double_spaced
        if row.may_be_commented_out:
            yield row.number, "its `#` may be part of its label, or may comment it out"
        if row.is_hidden:
            yield row.number, "it is hidden in the workbook"
        if is_apart:
            yield row.number, "an empty row sets it apart from the rows above"


def _by_statistics(rows: Sequence[Candidate]) -> _Doubts:
    """Find a row that is a statistic of all those above it. The rows under it are doubtful too."""
    table = np.array([row.values for row in rows])
    for index in range(max(2, len(rows) - _LONGEST_SUMMARY), len(rows)):
        found = [_statistic(table[:index], row) for row in table[index:]]
        name, agreeing = found[0][0], sum(count for _, count in found)
        needed = _BEYOND_CHANCE
        if name == "mean" and not rows[index].label:  # nothing else would reveal this row
            needed = min(len(found), 2)
        if name and agreeing >= needed:
            yield rows[index].number, f"its values are the {name} of the rows above"
            yield from ((row.number, "it stands under a summary row") for row in rows[index + 1 :])
            return


def _statistic(above: Floats, row: Floats) -> tuple[str | None, int]:
    """Name the statistic of the rows above that a row equals, to the digits that are written.

    Also count the columns that vary enough for their agreement to mean something.
    """
    is_full = ~np.isnan(above).any(axis=0) & ~np.isnan(row)
    above, row = above[:, is_full], row[is_full]
    rounding = np.array([_half_a_digit(column) for column in np.vstack([above, row]).T])
    with np.errstate(all="ignore"):
        telling = int(np.count_nonzero(np.ptp(above, axis=0) > 4 * rounding))
        if telling >= _BEYOND_CHANCE:  # the statistic may be of values that had more digits
            rounding += [_half_a_digit(column) for column in above.T]
        for name, statistic in _STATISTICS.items():
            if telling and np.allclose(row, statistic(above), rtol=1e-9, atol=rounding):
                return name, telling
    return None, 0


def _half_a_digit(column: Floats) -> float:
    """Return half a unit in the last decimal place that any of the numbers uses."""
    places = (
        Decimal(repr(each)).normalize().as_tuple().exponent for each in column.tolist() if each
    )
    return 0.5 * 10.0 ** min(map(int, places), default=0)


def _by_labels(rows: Sequence[Candidate], labels_lead: bool) -> _Doubts:
    numbered = sum(any(map(str.isdigit, row.label)) for row in rows)
    labelled = sum(bool(row.label) for row in rows)
    for row in rows:
        if row.label and numbered > 1 and not any(map(str.isdigit, row.label)):
            yield row.number, "its label is a word, while other rows are numbered"
        elif not row.label and labels_lead and labelled > 1 and 2 * labelled >= len(rows):
            yield row.number, "it has no label, while other rows have one"


def _repeated(rows: Sequence[Candidate], labels_lead: bool) -> _Doubts:
    # Labels that mostly repeat name a family or a test cell, and not a row.
    labels_identify = labels_lead and 2 * len({row.label for row in rows}) > len(rows)
    first_with_name: dict[str, int] = {}
    first_with_values: dict[bytes, int] = {}
    for row in rows:
        name = (row.name or (row.label if labels_identify else "")).casefold()
        if name and (first := first_with_name.setdefault(name, row.number)) != row.number:
            yield row.number, f"it has the same label as row {first}"
        first = first_with_values.setdefault(row.values.tobytes(), row.number)
        if first != row.number and np.count_nonzero(~np.isnan(row.values)) >= _BEYOND_CHANCE:
            yield row.number, f"it has the same values as row {first}"
