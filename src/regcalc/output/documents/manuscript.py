"""A document as paragraphs and tables, from which both Word and Markdown are written."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal

from regcalc.expr.parser import parse
from regcalc.expr.tree import Expr, Symbol
from regcalc.output.jinja_env import unit
from regcalc.output.math.names import with_printed_names
from regcalc.output.rule_views import RuleView
from regcalc.rulebook.model.definitions import EMPTY_CELL, heading, row_name
from regcalc.rulebook.schema.rule_kinds import Table

Mark = Literal["", "old", "new"]
Style = Literal["title", "heading", "subheading", "instruction", "text", "quoted", "equation"]
SUMMARY = "Summary by regcalc, and not the wording of the text:"
_MOST_COLUMNS, _MOST_ROWS = 6, 40


@dataclass(frozen=True)
class Words:
    """A run of text. Its `mark` says whether it is deleted ("old") or inserted ("new")."""

    text: str
    mark: Mark = ""
    italic: bool = False


@dataclass(frozen=True)
class Maths:
    """A formula, with the name on the left of its equals sign if it has one."""

    formula: Expr
    left: str | None = None
    mark: Mark = ""


Parts = Sequence[Words | Maths]


@dataclass(frozen=True)
class Paragraph:
    style: Style
    parts: Parts
    number: Words | None = None  # of an equation


@dataclass(frozen=True)
class Rows:
    """A table, whose first row holds the headings."""

    cells: Sequence[Sequence[Parts]]


Block = Paragraph | Rows


def plainly(style: Style, text: str, *, italic: bool = False) -> Paragraph:
    """Return a paragraph of unmarked text."""
    return Paragraph(style, [Words(text, italic=italic)])


def body_of(old: RuleView | None, new: RuleView | None) -> Iterator[Block]:
    """Yield what a rule prints, marked where old and new differ.

    Pass one view twice for no marks.
    """
    view = new or old
    assert view is not None
    if old and new and (bool(old.formula), bool(old.grid)) != (bool(new.formula), bool(new.grid)):
        yield from (*body_of(old, None), *body_of(None, new))
    elif view.formula:
        yield from _equations(old, new)
        yield from _legend(old, new)
    elif view.grid:
        yield _table(old, new)
        yield from _legend(old, new)
    else:
        words = _compared(*(each.rule.words if each else "" for each in (old, new)))
        yield Paragraph("quoted", [Words(f"[{SUMMARY}] ", italic=True), *words])


def _compared(old: str, new: str) -> Iterator[Words]:
    """Yield the words of two texts, with the deleted and the inserted ones marked."""
    before, after = old.split(), new.split()
    for tag, i, j, k, m in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        runs: list[tuple[list[str], Mark]] = [(before[i:j], "old"), (after[k:m], "new")]
        runs = [(before[i:j], "")] if tag == "equal" else runs
        for words, mark in runs:
            if words:
                yield from (Words(" ".join(words), mark), Words(" "))


def _equations(old: RuleView | None, new: RuleView | None) -> Iterator[Paragraph]:
    sides: list[tuple[RuleView | None, Mark]] = [(old, "old"), (new, "new")]
    if old and new and (old.left, old.formula) == (new.left, new.formula):
        sides = [(new, "")]
    for view, mark in sides:
        if view and view.formula:
            number = Words(f"({view.rule.citation.eq})", mark) if view.rule.citation.eq else None
            yield Paragraph("equation", [Maths(view.formula, view.left, mark)], number)


def _units(view: RuleView | None) -> dict[str, str]:
    """Return the units of a rule's symbols as the regulation prints them, even if that is wrong."""
    if view is None:
        return {}
    found = {each.name: each.unit for each in view.legend}
    if (published := view.spec.published) and published.unit and view.left:
        found[view.where[0].name] = unit(published.unit)
    return found


def _legend(old: RuleView | None, new: RuleView | None) -> Iterator[Paragraph]:
    before, after = _units(old), _units(new)
    if after:
        yield plainly("quoted", "Where:")
    for each in new.legend if new else ():
        mark: Mark = "" if each.name in before else "new"
        was, now = before.get(each.name, after[each.name]), after[each.name]
        parts: list[Words | Maths] = [
            _name(each.printed, mark),
            Words(" "),
            Words(f"is {_with_article(each.meaning)}{',' if was or now else ''}", mark),
        ]
        units = [Words(now, mark)] if was == now else [Words(was, "old"), Words(now, "new")]
        yield Paragraph("quoted", [*parts, *(w for u in units if u.text for w in (Words(" "), u))])


def _with_article(meaning: str) -> str:
    has_none = re.match(r"(?!(?:the|an?|whether|what|how|where|when|which) )[a-z]", meaning)
    return f"the {meaning}" if has_none else meaning


def _name(printed: str, mark: Mark) -> Maths:
    return Maths(with_printed_names(Symbol(printed), lambda name: name), mark=mark)


def _cells(view: RuleView | None) -> dict[str, tuple[str, dict[str, str]]]:
    """Return each row's key as it is written and its cells by column, by the row's name."""
    if view is None or not isinstance(view.spec, Table):
        return {}
    rows = view.spec.filled_rows.items()
    return {row_name(k): (k, dict(zip(view.spec.columns, cells, strict=True))) for k, cells in rows}


def _table(old: RuleView | None, new: RuleView | None) -> Rows:
    """Return a table with its changes marked. A long amended table keeps only the changed rows."""
    view = new or old
    assert view and isinstance(view.spec, Table)
    before, after = _cells(old), _cells(new)
    had, has = ({c for _, cells in side.values() for c in cells} for side in (before, after))
    columns = [
        *dict.fromkeys(c for side in (after, before) for _, row in side.values() for c in row)
    ]

    def mark_of(is_old: bool, is_new: bool) -> Mark:
        return "" if is_old and is_new else "old" if is_old else "new"

    def head(column: str) -> Parts:
        (name, own), mark = heading(column), mark_of(column in had, column in has)
        source = (new if column in has else old) or view
        shown_unit = unit(own or source.version.symbols[name].unit)
        symbol = _name(source.printed(name), mark)
        return [symbol, Words(" "), Words(shown_unit, mark)] if shown_unit else [symbol]

    def cell(row: str, column: str) -> Parts:
        was, now = (side[row][1].get(column) if row in side else None for side in (before, after))
        shown: list[tuple[str | None, Mark]] = (
            [(now, "")] if was == now else [(was, "old"), (now, "new")]
        )
        values = [_value(view, text, mark) for text, mark in shown if text]
        return [part for each in values for part in (Words(" "), each)][1:]

    def line(row: str) -> list[Parts]:
        key = re.sub(r"\s*\|\s*", " or ", (before | after)[row][0])
        key = key if re.search("[, ]", key) else key.replace("_", " ")
        return [
            [Words(key, mark_of(row in before, row in after))],
            *(cell(row, c) for c in columns),
        ]

    rows = [*{**after, **before}]
    if old is not new and len(rows) > _MOST_ROWS:
        rows = [row for row in rows if before.get(row) != after.get(row)] or rows[:1]
    grid: list[list[Parts]] = [
        [[Words(", ".join(view.spec.by))], *map(head, columns)],
        *map(line, rows),
    ]
    is_wide = len(columns) > len(rows) and (len(columns) > _MOST_COLUMNS or len(rows) == 1)
    return Rows([*zip(*grid, strict=True)] if is_wide else grid)


def _value(view: RuleView, cell: str, mark: Mark) -> Words | Maths:
    if cell == EMPTY_CELL or re.fullmatch(r"-?[\d.]+", cell):
        return Words("–" if cell == EMPTY_CELL else cell.replace("-", "−"), mark)
    return Maths(with_printed_names(parse(cell), view.printed), mark=mark)
