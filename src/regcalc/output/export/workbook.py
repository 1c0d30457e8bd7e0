"""Exports a workbook of live formulas, with single numbers on one sheet and series on another."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from regcalc.engine.plan import Given, Node, Step
from regcalc.errors import OutputError
from regcalc.expr import tree
from regcalc.expr.plain import plain
from regcalc.output.export.export_plan import ExportPlan, settled
from regcalc.output.export.formulas import (
    FIRST_ROW,
    ROW,
    InexpressibleError,
    Term,
    Translation,
    combined,
)
from regcalc.util.spreadsheets import new_workbook
from regcalc.util.wording import listing, shown_unit

_COMPLETE = "inputs_complete"
_LOOKS_LIKE_A_CELL = re.compile(
    rf"[A-Z]{{1,3}}\d+|(R\d*)?(C\d*)?|TRUE|FALSE|{_COMPLETE}", re.IGNORECASE
)
_STARTS_LIKE_A_CELL = re.compile(r"(R\d*C|R|C)\d", re.IGNORECASE)  # Excel reads r2_speed as row 2
_MOST_ROWS = 1_048_576 - FIRST_ROW


@dataclass
class _Item:
    """A row of the Calculation sheet or, if it has a `length`, a column of the Samples sheet."""

    name: str
    # empty for an input; else one for all rows, or one for each row
    formulas: list[str] = field(default_factory=list)
    value: Any = None
    length: int | None = None
    about: tuple[str, ...] = ("",)


class _Workbook:
    def __init__(self, planned: ExportPlan) -> None:
        self.planned = planned
        names = planned.names(lambda name: bool(_LOOKS_LIKE_A_CELL.fullmatch(name)), str.casefold)
        self.names = {
            node: f"_{name}" if _STARTS_LIKE_A_CELL.match(name) else name
            for node, name in names.items()
        }
        self.rows: list[_Item] = []
        self.columns: list[_Item] = []
        self.terms: dict[Node, Term] = {}
        for given in planned.inputs:
            self._add_input(given)
        for step in planned.steps:
            try:
                self._add_step(step)
            except InexpressibleError as what:
                raise OutputError(
                    f"a workbook cannot express {what}, in {step.definition.label}. "
                    f"Give {step.name} as a value, or export to python."
                ) from None

    def _add(self, item: _Item) -> Term:
        if item.length is None:
            self.rows.append(item)
            return Term(item.name)
        if item.length > _MOST_ROWS:
            raise OutputError(
                f"{item.name} has more samples than a sheet has rows. Export to python."
            )
        self.columns.append(item)
        return Term.of_column(len(self.columns) - 1, item.length)

    def _about(self, node: Node) -> tuple[str, ...]:
        quantity = self.planned.quantity(node)
        return shown_unit(quantity.unit), quantity.meaning

    def _add_input(self, node: Given) -> None:
        if node.is_series and node.name in self.planned.unknown:
            raise OutputError(
                f"a workbook needs the length of the series {node.name}. Give the samples with -i."
            )
        value = None if node.name in self.planned.unknown else node.input_value.reading.value
        length = len(np.atleast_1d(value)) if node.is_series and value is not None else None
        self.terms[node] = self._add(
            _Item(self.names[node], value=value, length=length, about=(*self._about(node), "input"))
        )

    def _add_step(self, step: Step) -> None:
        if step.waits_for or step.feedback:
            raise InexpressibleError(
                f"the loop that solves for {listing(sorted(step.waits_for)) or step.name}"
            )
        definition, name = step.definition, self.names[step]

        def store(term: Term | list[str]) -> Term:
            formulas, length = (
                (term, len(term)) if isinstance(term, list) else ([term.text], term.length)
            )
            return self._add(_Item("", formulas, length=length, about=("", f"part of {name}")))

        operands = {symbol: self.terms[node] for symbol, node in step.operands.items()}
        translate = Translation(operands, store)
        term = operands[definition.defines] = combined(
            "({})", translate(settled(step, step.formula))
        )
        conditions = [_COMPLETE]
        for guard, condition in step.checks:
            holds = translate(settled(step, condition))
            everywhere = f"MIN({translate.stored(holds).cells()})" if holds.length else holds.text
            about = "", f"0 where {name} is in doubt: {definition.binding.fill(guard.message)}"
            check = self._add(_Item(f"_check_{len(self.rows)}", [everywhere], about=about))
            if not guard.warn:
                conditions.append(check.text)
        formula = combined(
            "IF({}=1,{},NA())", Term("*".join(conditions)), Term(term.text[1:-1])
        ).text
        value = None if self.planned.unknown else self.planned.evaluator.execution.value(step)
        printed = "" if isinstance(definition.expr, tree.Column) else plain(definition.expr)
        about_it = (
            *self._about(step),
            f"{definition.rule.cite}; {definition.rule.evidence}",
            printed,
        )
        self.terms[step] = self._add(
            _Item(name, [formula], value=value, length=term.length, about=about_it)
        )

    def write(self, book: Any) -> None:
        sheet = book.add_worksheet("Calculation")
        bold = book.add_format({"bold": True})
        typed_in = book.add_format({"bg_color": "#FFF3D6", "border": 1, "border_color": "#B9C2CD"})
        planned, remarks = self.planned, self.planned.remarks
        for row, remark in enumerate(remarks):
            sheet.write_string(row, 0, remark, None if row else bold)
        top = len(remarks) + 1
        sheet.write_row(top, 0, ["Name", "Value", "Unit", "Meaning", "Source", "Formula"], bold)
        for column, width in enumerate((20, 16, 12, 56, 52, 80)):
            sheet.set_column(column, column, width)
        targets = {self.names[root] for root in planned.roots}
        for row, item in enumerate([*self.rows, self._completeness()], top + 1):
            style = bold if item.name in targets else None
            sheet.write_string(row, 0, item.name, style)
            _write_cell(sheet, row, 1, item, 0, style if item.formulas else typed_in)
            for column, words in enumerate(item.about, 2):
                sheet.write_string(row, column, words)
            book.define_name(item.name, f"=Calculation!$B${row + 1}")
        if self.columns:
            self._write_samples(book, bold, typed_in)

    def _completeness(self) -> _Item:
        """Return a check that every input is filled, since an empty cell would count as zero."""
        inputs = [item for item in (*self.rows, *self.columns) if not item.formulas]
        counts = "+".join(f"COUNT({item.name})" for item in inputs) or "0"
        formula = f"IF({counts}={sum(spec.length or 1 for spec in inputs)},1,0)"
        return _Item(_COMPLETE, [formula], about=("", "1 once every input holds a number"))

    def _write_samples(self, book: Any, bold: Any, typed_in: Any) -> None:
        sheet = book.add_worksheet("Samples")
        sheet.freeze_panes(FIRST_ROW - 1, 0)
        sheet.set_column(0, len(self.columns), 16)
        for column, item in enumerate(self.columns):
            sheet.write_string(0, column, item.name or item.about[1], bold)
            sheet.write_string(1, column, item.about[0])
            if item.name:
                sheet.write_comment(0, column, "\n".join(item.about[1:]), {"x_scale": 3})
                book.define_name(item.name, "=" + Term.of_column(column, item.length or 1).cells())
            for index in range(item.length or 1):
                style = None if item.formulas else typed_in
                _write_cell(sheet, FIRST_ROW - 1 + index, column, item, index, style)


def _write_cell(sheet: Any, row: int, column: int, item: _Item, index: int, style: Any) -> None:
    value = "" if item.value is None else float(item.value.flat[index])
    if item.formulas:
        formula = item.formulas[index % len(item.formulas)].replace(ROW, str(row + 1))
        sheet.write_formula(row, column, f"={formula}", style, value)
    else:
        sheet.write(row, column, value, style)


def write_workbook(planned: ExportPlan, out: Path) -> None:
    contents = _Workbook(planned)
    with new_workbook(out) as book:
        contents.write(book)
