"""A test's results in the rows, units and digits of the certificate."""

import contextlib
from dataclasses import dataclass
from typing import Any

from regcalc import units
from regcalc.assessment.verdict import Verdict
from regcalc.assessment.whole_test import WholeTest
from regcalc.engine.plan import Scope
from regcalc.errors import RegcalcError
from regcalc.expr.evaluation import Value
from regcalc.rulebook.schema.certificates import Certificate, CertificateColumn, CertificateRow
from regcalc.util.wording import figure, with_unit

NOTHING = "–"


@dataclass(frozen=True)
class FilledColumn:
    """One column of the table. It has a cell for each label, and `verdict` judges the last."""

    heading: str
    unit: str
    cells: tuple[str, ...]
    limit: str
    verdict: Verdict | None


@dataclass(frozen=True)
class FilledCertificate:
    """The certificate's table, filled in as text. `below` holds the labelled values under it."""

    title: str
    labels: tuple[str, ...]
    entries: tuple[FilledColumn, ...]
    below: tuple[tuple[str, str], ...]
    statistic_of: str | None  # what is sampled, if a statistic is compared with a pass number
    is_in_doubt: bool = False

    @property
    def rows(self) -> list[list[str]]:
        entries, verdicts = self.entries, [each.verdict for each in self.entries]
        margins = (f"{v.limit.margin:.1f} %" if v and v.limit else NOTHING for v in verdicts)
        rows = [["", *(each.heading for each in entries)]]
        if any(each.unit for each in entries):
            rows.append(["", *(each.unit for each in entries)])
        for index, label in enumerate(self.labels):
            rows.append([label, *(each.cells[index] for each in entries)])
        bound = "Pass number" if self.statistic_of else "Limit"
        rows.append([bound, *(each.limit for each in entries)])
        if not self.statistic_of:
            rows.append(["Margin", *margins])
        rows.append(["Verdict", *map(self.finding, verdicts)])
        return rows

    @property
    def judged_row(self) -> list[str]:
        return [self.labels[-1], *(each.cells[-1] for each in self.entries)]

    def to_json(self) -> dict[str, Any]:
        """Return the table. Cells are text in the form's units and digits, or None if empty."""

        def cell(text: str) -> str | None:
            return None if text == NOTHING else text

        columns = [
            {
                "heading": each.heading,
                "unit": each.unit,
                "cells": [cell(text) for text in each.cells],
                "limit": cell(each.limit),
                "finding": cell(self.finding(each.verdict)),
                "verdict": each.verdict.id if each.verdict else None,
            }
            for each in self.entries
        ]
        below = [{"label": label, "value": value} for label, value in self.below]
        return {"title": self.title, "rows": list(self.labels), "columns": columns, "below": below}

    def shows(self, verdict: Verdict) -> bool:
        """Return whether the table presents this verdict, so that it need not be listed again."""
        has_finding = verdict.limit or verdict.undecided
        return bool(has_finding) and any(each.verdict is verdict for each in self.entries)

    def finding(self, verdict: Verdict | None) -> str:
        if verdict is None:
            return NOTHING
        return "undecided" if verdict.undecided else status_of(verdict, self.is_in_doubt)


def status_of(verdict: Verdict, is_in_doubt: bool) -> str:
    """Return the status to display. A limit that is met is "in doubt" if the test is."""
    if verdict.is_doubted:
        return "over, in doubt"
    is_within_its_limit = verdict.is_limit and verdict.status == "pass"
    return "in doubt" if is_within_its_limit and is_in_doubt else verdict.status


def filled_certificate(test: WholeTest) -> FilledCertificate | None:
    """Fill in the certificate. Return None if there is none, or nothing to put in it."""
    run_values = test.evaluator.run_values
    form = next(
        (c for c in run_values.version.certificates if run_values.holds(c.when, None)), None
    )
    filled = _CertificateFiller(test, form).certificate() if form else None
    return filled if filled and filled.entries else None


class _CertificateFiller:
    """Fills in one certificate form from one test."""

    def __init__(self, test: WholeTest, form: Certificate) -> None:
        self._test, self._form, self._used = test, form, set(test.nodes)
        self._version, holds = test.evaluator.version, test.evaluator.run_values.holds
        self._rows = [
            row
            for row in form.rows
            if holds(row.when, None) and not (row.unless and holds(row.unless, None))
        ]

    def certificate(self) -> FilledCertificate:
        entries = (self._entry(column) for column in self._form.columns)
        filled = tuple(each for each in entries if each.verdict or {*each.cells} - {NOTHING})
        below = tuple(
            (row.label, text) for row in self._form.below if (text := self._value_below(row))
        )
        labels = tuple(row.label for row in self._rows)
        return FilledCertificate(self._form.title, labels, filled, below, self._form.statistic_of)

    def _value_below(self, row: CertificateRow) -> str | None:
        """Format the value of a row below the table. A series is shown as its range."""
        if (value := self._value(row.symbol, row.run)) is None or not value.size:
            return None
        ends = (value.min(), value.max()) if value.ndim else (value,)
        shown = " to ".join(f"{each:.{3 if row.is_ratio else 1}f}" for each in ends)
        return with_unit(shown, self._version.symbols[row.symbol].unit)

    def _value(self, name: str, run: str | None) -> Value | None:
        """Return a symbol's value, but only if it played a part in the assessment."""
        evaluator = self._test.evaluator
        node = name in self._version.symbols and evaluator.planner.plan(name, Scope(run))
        if node and node in self._used:
            with contextlib.suppress(RegcalcError):
                return evaluator.execution.value(node)
        return None

    def _entry(self, column: CertificateColumn) -> FilledColumn:
        result = self._rows[-1].symbol_for(column) if self._rows else ""
        verdict = next((v for v in self._test.verdicts if self._judges(v, result)), None)
        own = self._version.symbols[result].unit if result in self._version.symbols else "1"
        cells = tuple(self._cell(row, column, own) for row in self._rows)
        limit = NOTHING
        if verdict and verdict.limit:
            bound = _in_unit(verdict.limit.limit, verdict.limit.unit or own, column)
            limit = _digits(bound, column, is_exact=True) if column.significant else figure(bound)
        elif verdict and verdict.undecided:
            limit = self._undecided_bound(verdict)
        limit = self._marks_of(verdict).get(limit, limit)
        return FilledColumn(column.heading or column.of, column.unit or "", cells, limit, verdict)

    def _limit_of(self, verdict: Verdict) -> str | None:
        return self._version.definitions_for[verdict.id][0].limit

    def _undecided_bound(self, verdict: Verdict) -> str:
        limit = self._limit_of(verdict)
        value = self._value(limit, None) if limit else None
        return NOTHING if value is None or value.ndim else figure(float(value))

    def _marks_of(self, verdict: Verdict | None) -> dict[str, str]:
        """Map each value of the limit that is shown as a word to that word."""
        limit = verdict and self._limit_of(verdict)
        marks = self._version.symbols[limit].spec.marks if limit else {}
        return {figure(number): word for word, number in marks.items()}

    def _judges(self, verdict: Verdict, result: str) -> bool:
        """Return whether a verdict is that of a limit on this result."""
        definitions = self._version.definitions_for.get(verdict.id, ()) if verdict.is_limit else ()
        return any(result in each.named for each in definitions)

    def _cell(self, row: CertificateRow, column: CertificateColumn, results_unit: str) -> str:
        name = row.symbol_for(column)
        if (found := self._value(name, row.run)) is None or found.ndim:
            return NOTHING
        if row.is_ratio:
            return figure(float(found), 7 if self._form.statistic_of else 4)
        own = self._version.symbols[name].unit
        value = _in_unit(float(found), results_unit if own == units.ANY else own, column)
        is_given = self._test.evaluator.run_values.is_given(name, row.run) and own == units.ANY
        return _digits(value, column, is_exact=is_given or row is self._rows[-1])


def _in_unit(value: float, unit: str, column: CertificateColumn) -> float:
    return units.convert(value, unit, column.unit) if column.unit else value


def _digits(value: float, column: CertificateColumn, *, is_exact: bool) -> str:
    """Format a value with the form's digits. An exact value gets more if it would be rounded."""
    shown = f"{value:.{column.decimals}f}"
    if column.significant:
        shown = f"{value:.{column.significant - 1}e}".replace("e+", "e")
    return (
        figure(value, 10) if is_exact and figure(float(shown), 10) != figure(value, 10) else shown
    )
