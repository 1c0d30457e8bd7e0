"""The objects that a calculation or an assessment returns."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar

import numpy as np

from regcalc.assessment.decide_outcome import Failure, Outcome
from regcalc.assessment.doubts.doubt import Doubt, about_confirmed_doubts
from regcalc.assessment.readings.open_reading import OpenReading
from regcalc.assessment.results_csv import write_series
from regcalc.assessment.verdict import Verdict
from regcalc.errors import Notice
from regcalc.expr.evaluation import Value
from regcalc.inputs.columns.rows_used import RowsUsed
from regcalc.rulebook.model.rules import UNCONFIRMED_NUMBER
from regcalc.util.wording import counted, figure, listing, with_unit

if TYPE_CHECKING:
    from regcalc.assessment.certificate import FilledCertificate

_Value = TypeVar("_Value")
_STARRED = re.compile(r"\d\*[;,)]")  # the end of a number in a citation


@dataclass(frozen=True)
class Result:
    """A calculated value and its unit. `value` is a float, or a NumPy array for a series."""

    value: Any
    unit: str

    @classmethod
    def of(cls, value: Value, unit: str) -> "Result":
        return cls(value if value.ndim else float(value) + 0.0, unit)

    def to_json(self) -> dict[str, Any]:
        return {"value": np.asarray(self.value).tolist(), "unit": self.unit}

    @property
    def summary(self) -> str:
        return summary(self.value)

    def __str__(self) -> str:
        return with_unit(self.summary, self.unit)


def summary(value: Any) -> str:
    """Format a number, a short series in full, or a long series by its length and range."""
    if not np.ndim(value):
        return figure(value)
    if len(value) <= 6:
        return f"[{', '.join(map(figure, value))}]"
    return f"[{len(value):,} samples, {figure(np.min(value), 5)} to {figure(np.max(value), 5)}]"


@dataclass(frozen=True)
class RuleUsed:
    """A rule that a result depends on: its citation, its evidence grade and its last amendment."""

    id: str
    cite: str
    evidence: str
    origin: str


@dataclass(frozen=True)
class ExplainedStep:
    """One step of a calculation: its formula, the same with numbers put in, and its result."""

    symbol: str
    rule: RuleUsed
    title: str
    formula: str
    numbers: str
    result: Result
    run: str | None
    remarks: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self), "result": self.result.to_json()}

    def __str__(self) -> str:
        rule, run = self.rule, f", run {self.run}" if self.run else ""
        lines = [
            f"{self.title}{run}  [{rule.id}]",
            f"  {rule.cite}; {rule.evidence}; from {rule.origin}",
        ]
        sides = dict.fromkeys([self.formula, self.numbers])
        sides.pop(summary(self.result.value), None)
        lead = f"  {self.symbol} ="
        for side in (*sides, str(self.result)):
            lines.append(f"{lead} {side}")
            lead = " " * (len(lead) - 1) + "="
        return "\n".join([*lines, *(f"  ({remark})" for remark in self.remarks)])


class Deferred(Generic[_Value]):
    """A part of a result that takes a while and is seldom wanted, so it is made on first use."""

    def __init__(self, make: Callable[[], _Value]) -> None:
        self._make = make

    @cached_property
    def value(self) -> _Value:
        return self._make()

    def __getstate__(self) -> dict[str, _Value]:
        """Pickle the value alone, so that a result does not take the whole law along."""
        return {"value": self.value}


@dataclass(frozen=True, eq=False, repr=False)
class Calculation(Mapping[str, Result]):
    """Results by symbol, with the version, the rules and the notices that go with them.

    `corrected` is the same calculation with all known corrections made, if that changes anything.
    """

    version: str
    results: Mapping[str, Result]
    runs: Mapping[str, Mapping[str, Result]]
    rules: tuple[RuleUsed, ...]
    notices: tuple[Notice, ...]
    unmet: tuple[str, ...]  # the requirements among the results that fail
    corrected: Self | None
    input_hashes: Mapping[str, str]  # the SHA-256 of each file that was read, by its name
    version_name: str  # the version in words, with its selector
    _fingerprint: Deferred[str]
    _steps: Deferred[tuple[ExplainedStep, ...]]

    @property
    def steps(self) -> tuple[ExplainedStep, ...]:
        """Each step of the calculation, with its numbers put in."""
        return self._steps.value

    @property
    def fingerprint(self) -> str:
        """Return the SHA-256 of the version's content."""
        return self._fingerprint.value

    def __repr__(self) -> str:
        shown = [f"{name} = {result}" for name, result in self.results.items()]
        parts = [listing(shown, most=6), counted(len(self.notices), "notice")]
        return f"<Calculation under {self.version}: {'; '.join(filter(None, parts))}>"

    def __getitem__(self, name: str) -> Result:
        return self.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def explain(self) -> str:
        """Return every step as text, with its formula and its numbers."""
        return "\n\n".join(map(str, self.steps))

    def write_csv(self, path: str | os.PathLike[str]) -> None:
        """Write a column for each result and a row for each sample, repeating single numbers."""
        columns = {f"{name} [{each.unit}]": each.value for name, each in self.results.items()}
        for run, results in self.runs.items():
            columns |= {f"{run} {name} [{r.unit}]": r.value for name, r in results.items()}
        write_series(Path(path), columns, f"under {self.version_name}")

    def to_json(self, *, steps: bool = False) -> dict[str, Any]:
        def table(results: Mapping[str, Result]) -> dict[str, Any]:
            return {name: result.to_json() for name, result in results.items()}

        return {
            "version": self.version,
            "version_name": self.version_name,
            "fingerprint": self.fingerprint,
            "input_hashes": dict(self.input_hashes),
            "results": table(self.results),
            "runs": {run: {"results": table(results)} for run, results in self.runs.items()},
            "rules": [asdict(rule) for rule in self.rules],
            "notices": [notice.to_json() for notice in self.notices],
            **({"corrected": self.corrected.to_json()} if self.corrected is not None else {}),
            **({"steps": [step.to_json() for step in self.steps]} if steps else {}),
        }


@dataclass(frozen=True, eq=False, repr=False)
class Assessment(Calculation):
    """A whole test: its results, a verdict on each limit and requirement, and its outcome."""

    verdicts: tuple[Verdict, ...]
    title: str | None
    outcome: Outcome
    failure: Failure | None
    reasons: tuple[str, ...]
    rows_used: tuple[RowsUsed, ...] = ()  # of each table of engines, vehicles or tests
    doubts: tuple[Doubt, ...] = ()
    _certificate: "FilledCertificate | None" = None
    _is_in_doubt: bool = False
    _readings: tuple[OpenReading, ...] = ()

    def __repr__(self) -> str:
        outcome = f"{self.outcome} ({self.failure})" if self.failure else self.outcome
        sizes = map(len, (self.results, self.verdicts, self.notices))
        counts = ", ".join(map(counted, sizes, ("result", "verdict", "notice")))
        return f"<Assessment under {self.version}: {outcome}; {counts}>"

    @property
    def declared(self) -> list[str]:
        """Return the ids of the requirements that are declared as verified elsewhere."""
        return [verdict.id for verdict in self.verdicts if verdict.status == "declared"]

    @property
    def not_shown(self) -> list[str]:
        """Return the ids of the equipment checks for which no data were supplied."""
        return [verdict.id for verdict in self.verdicts if verdict.is_not_shown]

    @property
    def conclusion(self) -> str:
        """Return the outcome and its reasons as one text."""
        return " ".join(self._paragraphs)

    @property
    def _paragraphs(self) -> list[str]:
        """Return the conclusion in parts, of which the first starts with the outcome."""
        is_passed = self.outcome == "passed"
        first, *sentences = self._about_the_pass() if is_passed else self.reasons
        headline = "VOID" if self.failure == "void" else self.outcome.upper()
        sentences.insert(0, first if is_passed else f"{headline}: {first}")
        sentences += about_confirmed_doubts(self.doubts)
        sentences += [each.message for each in self._readings]
        if self.declared:
            names = listing(dict.fromkeys(name.rpartition(".")[2] for name in self.declared))
            sentences.append(f"Declared as verified elsewhere, and not judged here: {names}.")
        if is_passed and self.not_shown:
            sentences.append(
                "The pass assumes that the equipment met its periodic checks. Records of "
                f"{counted(len(self.not_shown), 'equipment check')} were not supplied; the full "
                "output and the report name them."
            )
        if any(map(_STARRED.search, self.reasons)):
            sentences.append(UNCONFIRMED_NUMBER)
        return sentences

    def _about_the_pass(self) -> list[str]:
        count = sum(verdict.is_limit for verdict in self.verdicts)
        limits = {1: "The limit is", 2: "Both limits are"}.get(count, f"All {count} limits are")
        sentences = [f"PASSED. {limits} met, and so is every other requirement that was judged."]
        if self.doubts:
            sentences[0] += " The pass rests on data that regcalc doubts and the engineer confirms."
        if self.corrected is not None:
            sentences.append("The test also passes with the known corrections to this version.")
        return sentences

    def to_json(self, *, steps: bool = False) -> dict[str, Any]:
        return {
            **super().to_json(steps=steps),
            "verdicts": [verdict.to_json() for verdict in self.verdicts],
            "certificate": self._certificate.to_json() if self._certificate else None,
            "outcome": self.outcome,
            "failure": self.failure,
            "reasons": list(self.reasons),
            "readings": [each.to_json() for each in self._readings],
            "doubts": [doubt.to_json() for doubt in self.doubts],
            "declared": self.declared,
            "not_shown": self.not_shown,
            "rows_used": [table.to_json() for table in self.rows_used],
        }
