"""Finds the rule that a printed table corresponds to, and compares the two cell by cell."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.importing import formula_lines, numbers
from regcalc.importing.equations import EquationMatcher, Explained, with_units
from regcalc.importing.items import RuleMatch, Status, has_title, is_in_annex, is_in_paragraph
from regcalc.importing.legends import are_one_unit, is_unit, plain_unit
from regcalc.importing.lines import (
    IN_MATHS,
    MATHS,
    NOT_TEXT,
    UnreadableError,
    kept,
    shown,
    unstruck,
)
from regcalc.importing.names import Names
from regcalc.importing.outline import PrintedTable, within_sentence
from regcalc.importing.printed import name_in, read_formula
from regcalc.rulebook.model.definitions import EMPTY_CELL, heading, options_of_row, row_name
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import Table
from regcalc.util.wording import counted, listing

_N = rf"(?:[-−](?=\d))?{numbers.NUMBER}"
_BOUNDED = re.compile(
    rf"(?P<sign>[≤≥±]|[<>]=)?\s*(?P<first>{_N})(?:\s*(?:[-–−]|to)\s*(?P<second>{numbers.NUMBER}))?"
    r"\s*(?P<unit>%|per cent)?\s*(?:(?:of )?max(?:\.|imum)?)?"
)
_SIGNS = {r"\leq": "≤", r"\le": "≤", r"\geq": "≥", r"\ge": "≥", r"\pm": "±", r"\%": "%", r"\,": " "}
_BOUNDS = {"≤": "max", "<=": "max", "±": "max", "≥": "min", ">=": "min"}
Rows = Sequence[Sequence[str]]


def table_matches(
    grid: PrintedTable, equations: EquationMatcher, explained: Explained
) -> Iterator[RuleMatch]:
    """Yield a match for each rule that a table may be, and for formulas in its cells."""
    spot, version = grid.spot, equations.version
    printed = f"a table of {counted(len(grid.rows), 'row')}"
    rules = [r for r in version.rules.values() if has_title(r, spot) and isinstance(r.spec, Table)]
    numbered = [
        r for r in version.rules.values() if spot.table and r.has_number(f"table:{spot.table}")
    ]
    numbered = [rule for rule in numbered if is_in_annex(rule, spot)]
    rules = rules or [rule for rule in numbered if is_in_paragraph(rule, spot)] or numbered
    if spot.is_inserted and not any(has_title(r, spot) for r in rules):
        rules = []
    if not rules:
        yield RuleMatch.at(spot, "table", "new", None, printed, "a new table is not drafted")
    for rule in rules:
        try:
            yield _Table(rule, equations, grid, explained).match(printed)
        except UnreadableError as fault:
            yield RuleMatch.at(spot, "table", "unreadable", rule, printed, str(fault))
    for cell in (kept(cell) for row in grid.rows for cell in row):
        for equation in within_sentence(replace(spot, title=""), cell):
            if not rules or equation.latex in NOT_TEXT:
                yield from equations.matches(equation, {})
    for cell in (kept(cell) for cell in grid.rows[0] if rules):
        if any(re.search(r"[-+−×]|\\times", each) for each in IN_MATHS.findall(cell)):
            why = "a formula in a table's heading defines no symbol. Compare it by eye"
            yield RuleMatch.at(spot, "equation", "unreadable", None, shown(cell), why)


def _words(text: str) -> list[str]:
    """Return the words of a text, in lower case and without a plural s."""
    found = re.findall(
        r"[^\W_]+", re.sub(r"\\[a-z]+|[_^]?\{|\}| (?=[²2]\b)", "", text).replace("²", "2")
    )
    return [word.casefold().removesuffix("s") or "s" for word in found]


class _Table:
    """A printed table and its rule. A table that is printed sideways is transposed."""

    def __init__(
        self, rule: Rule, equations: EquationMatcher, grid: PrintedTable, explained: Explained
    ) -> None:
        if not isinstance(rule.spec, Table):
            raise UnreadableError("conditions in a table are not read. Compare them by eye")
        self.rule, self.spec, self.grid, self.version = rule, rule.spec, grid, equations.version
        self.names, self.remarks = Names(self.version, rule), list[str]()
        self.columns, self.explained = self.names.defined, explained
        self.symbols: dict[str, Any] = {}
        cells = [kept(cell) for row in grid.rows for cell in row]
        self.marks = numbers.Marks(numbers.proven_marks(cells), equations.marks)
        self.rows: Rows = [row for row in grid.rows if not re.fullmatch(r"[.…•\s]*", "".join(row))]
        if len({len(row) for row in self.rows}) != 1:
            raise UnreadableError("its rows differ in length, as they do where cells are merged")
        if self._columns_by_name(self.rows[0][1:]) is None and self._columns_by_name(
            [row[0] for row in self.rows[1:]]
        ):
            self.rows = list(zip(*self.rows, strict=True))

    def _heading(self, cell: str) -> tuple[str | None, str]:
        """Return the name that a heading starts with, and its unit."""
        text = kept(cell)
        name, _, unit = text.partition(" ")
        if set_apart := IN_MATHS.match(text):
            name, unit = set_apart[1], text[set_apart.end() :]
        return name_in(name), plain_unit(unit.strip(" ,[]"))

    def _column_of(self, cell: str) -> str | None:
        name, _ = self._heading(cell)
        found = name and self.names.own_symbol(name)
        return found if found in self.columns else None

    def _columns_by_name(self, headings: Sequence[str]) -> list[str] | None:
        """Return each heading's column, or None unless all start with a column's symbol."""
        found = [*itertools.takewhile(bool, (self._column_of(each) or "" for each in headings))]
        if len(found) < len(headings):
            return None
        for column, cell in zip(found, headings, strict=True):
            self._check_unit(column, cell)
        return found

    def _check_unit(self, column: str, cell: str) -> None:
        own = dict(map(heading, self.spec.columns))[column] or self.version.symbols[column].unit
        _, stated = self._heading(cell)
        if is_unit(stated) and not are_one_unit(stated, own):
            raise UnreadableError(f"it has {column} in {stated}, and the version in {own}")

    def match(self, printed: str) -> RuleMatch:
        head, *body = self.rows
        named, old = self._columns_by_name(head[1:]), self.spec.filled_rows
        keys = self._keys([row[0] for row in body])
        changes: list[dict[str, Any]] = []
        details = []
        for index, (key, row) in enumerate(zip(keys, body, strict=True)):
            if not any(map(kept, row)):
                if key in old:
                    details.append(f"{key}: the row is struck out")
                    changes.append({"rows": {key: []}})
                continue
            cells = (
                self._cells_by_name(named, row[1:], key)
                if named
                else self._cells_in_order(head, row)
            )
            was = dict(zip(self.columns, old.get(key, ()), strict=False))
            other = {c: cell for c, cell in cells.items() if not _same_cell(was.get(c), cell)}
            if key not in old:
                whole = [cells.get(column, EMPTY_CELL) for column in self.columns]
                successor = next((each for each in keys[index:] if each in old), None)
                changes.append(
                    {"rows": {key: whole}} | ({"before": successor} if successor else {})
                )
                details.append(f"{key}: row added, with {', '.join(whole)}")
            elif other:
                changes.append({"rows": {key: other}})
                details += [f"{key}: {c}: {was[c]} → {cell}" for c, cell in other.items()]
        absent = [
            *(k for k in old if k not in keys),
            *(c for c in self.columns if named and c not in named),
        ]
        if absent:
            self.remarks.append(f"it does not print {listing(absent, most=6)}")
        status: Status = "differs" if details else "same"
        match = RuleMatch.at(
            self.grid.spot, "table", status, self.rule, printed, *details, *self.remarks
        )
        changes = [{"amend": self.rule.id, **each} for each in changes]
        new = [key for key in keys if key not in old]
        return replace(
            match, changes=changes, symbols=self.symbols | self._options(new), whole=not absent
        )

    def _keys(self, labels: Sequence[str]) -> list[str]:
        """Return the row key for each label. Exact names are matched before looser wording."""
        known = [*self.spec.filled_rows]
        if len(self.spec.by) == 1:
            known += self.version.symbols[self.spec.by[0]].options
        texts = [shown(kept(label) or unstruck(label)) for label in labels]
        exact = {row_name(key): key for key in reversed(known)}
        exact |= {"".join(_words(key)): key for key in known if "|" not in key and "," not in key}
        keys = [
            exact.get(row_name(text.replace(" or ", "|"))) or exact.get("".join(_words(text)))
            for text in texts
        ]
        for index, text in enumerate(texts):
            keys[index] = keys[index] or self._key_by_words(text, [*{*known} - {*keys}])
        if twice := next((key for key, count in Counter(keys).items() if count > 1), None):
            raise UnreadableError(f"two of its rows may be {twice}")
        return [key for key in keys if key]

    def _key_by_words(self, label: str, free: Sequence[str]) -> str:
        """Return the free key whose words a label contains, or else make a key from it."""
        if len(self.spec.by) < 2:
            contained = {key for key in free if {*_words(key)} <= {*_words(label)}}
            longest = [
                k for k in contained if len(_words(k)) == max(len(_words(h)) for h in contained)
            ]
            if longest[1:]:
                raise UnreadableError(f"the row `{label}` may be {listing(sorted(longest), 'or')}")
            key = longest[0] if longest else "_".join(re.findall(r"[a-z0-9]+", label.casefold()))
            if " or " in label and not longest:
                key = label.replace(" or ", "|")
            if key != label:
                self.remarks.append(f"`{label}` is read as {key}")
        else:
            key = label.replace(" or ", "|")
        parts = [option.strip() for part in key.split(",") for option in part.split("|")]
        is_sound = all(each.isascii() and each.replace("_", "").isalnum() for each in parts)
        if not is_sound or key.count(",") + 1 != max(len(self.spec.by), 1):
            raise UnreadableError(f"the row `{label}` is not named by {listing(self.spec.by)}")
        return key

    def _options(self, keys: Sequence[str]) -> dict[str, dict[str, Any]]:
        """Return entries for the options that new rows add to their choices."""
        new: dict[str, list[str]] = {}
        for key in keys:
            for choice, options in options_of_row(self.spec, key).items():
                known = [*self.version.symbols[choice].options, *new.get(choice, ())]
                new.setdefault(choice, []).extend(each for each in options if each not in known)
        return {choice: {"options": {"add": added}} for choice, added in new.items() if added}

    def _cells_by_name(
        self, columns: Sequence[str], row: Sequence[str], key: str
    ) -> dict[str, str]:
        was = dict(zip(self.columns, self.spec.filled_rows.get(key, ()), strict=False))
        cells = {}
        for column, cell in zip(columns, map(kept, row), strict=True):
            if re.fullmatch("[-–—]", cell):
                cells[column] = EMPTY_CELL
                continue
            marks = self.marks.near or self.marks.document
            printed = read_formula(formula_lines.as_latex(cell), marks).as_condition
            formula, unknown = self.names.translated(printed, self.remarks)
            if not self.explained.keys() >= {*unknown}:
                raise UnreadableError(
                    f"`{shown(cell)}` uses a name that is not a symbol of this version"
                )
            self.symbols |= {name: self.explained[name] for name in unknown}
            if was.get(column, EMPTY_CELL) != EMPTY_CELL:
                formula = with_units(formula, parse(was[column]))
            cells[column] = plain(formula, units=True)
        return cells

    def _cells_in_order(self, head: Sequence[str], row: Sequence[str]) -> dict[str, str]:
        """Assign a row's values to the columns in order. A range like `0.98 - 1.02` fills two."""
        found: list[tuple[str, str | None, bool, str]] = []
        for title, cell in zip(head[1:], map(kept, row[1:]), strict=True):
            text = shown(cell).replace("$", "")
            for command, sign in _SIGNS.items():
                text = text.replace(command, sign)
            if not (bounded := _BOUNDED.fullmatch(text.strip())) and text not in ("-", "–", "—"):
                raise UnreadableError(f"`{text}` is not a number, a bound or a range")
            if bounded is None:
                found.append((EMPTY_CELL, None, False, title))
                continue
            values = [each for each in (bounded["first"], bounded["second"]) if each]
            sides = ["min", "max"] if values[1:] else [_BOUNDS.get(bounded["sign"])]
            for value, side in zip(values, sides, strict=True):
                sign = "-" if value[0] in "-−" else ""
                number = sign + self.marks.plain(value.lstrip("-−"))
                found.append((number, side, bool(bounded["unit"]), title))
        if len(found) != len(self.columns):
            counts = counted(len(found), "value"), counted(len(self.columns), "column")
            raise UnreadableError(f"a row has {counts[0]}, and the rule {counts[1]}")
        for column, (_, side, is_share, title) in zip(self.columns, found, strict=True):
            self._check_fit(column, side, is_share, kept(title))
        return {column: each[0] for column, each in zip(self.columns, found, strict=True)}

    def _check_fit(self, column: str, side: str | None, is_share: bool, title: str) -> None:
        """Raise if a heading, bound or unit contradicts the column that its position implies."""
        parts = {name: {*_words(name.replace("_", " "))} - {"min", "max"} for name in self.columns}
        common, said = set.intersection(*parts.values()), {*_words(title)}
        fitting = [name for name in self.columns if (parts[name] - common) & said]
        is_other_side = side and re.search("_(min|max)(_|$)", column) and f"_{side}" not in column
        is_other_unit = is_share and self.version.symbols[column].unit != "%"
        name, own = self._heading(title)[0], self._column_of(title)
        is_one_name = name and (MATHS in title or len(said) == 1)
        if own or (is_one_name and not fitting):
            is_other = own != column
        else:
            is_other = bool(fitting) and column not in fitting
        self._check_unit(column, title)
        if is_other_side or is_other_unit or is_other:
            raise UnreadableError(f"its column `{shown(title)}` does not fit {column}")


def _same_cell(old: str | None, new: str) -> bool:
    if old in (None, new) or EMPTY_CELL in (old, new):
        return old == new

    def by_value(cell: str) -> tree.Expr:
        return tree.rewrite(
            tree.bare(parse(cell)),
            lambda n: tree.literal(n.value) if isinstance(n, tree.Number) else n,
        )

    return by_value(old or "") == by_value(new)
