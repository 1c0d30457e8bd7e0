"""What a calculation hands back."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np

from regcalc.errors import Notice
from regcalc.expr.evaluation import Value
from regcalc.records.series import write_series
from regcalc.wording import figure, with_unit

Status = Literal["pass", "fail", "not-evaluated"]
Outcome = Literal["passed", "failed", "incomplete"]


@dataclass(frozen=True)
class Result:
    """`value` is a float, or a NumPy array for a series."""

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
    if not np.ndim(value):
        return figure(value)
    if len(value) <= 6:
        return f"[{', '.join(map(figure, value))}]"
    return f"[{len(value):,} samples, {figure(np.min(value), 5)} to {figure(np.max(value), 5)}]"


@dataclass(frozen=True)
class RuleUsed:
    id: str
    cite: str
    evidence: str
    origin: str


@dataclass(frozen=True)
class Working:
    """One step, with its numbers put in."""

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


@dataclass(frozen=True)
class Clause:
    """One comparison of a requirement. Of a series, `value` is the sample nearest to failing."""

    subject: str
    value: float | str
    bound: str
    unit: str
    holds: bool

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str) else figure(self.value, 6)
        return f"{self.subject} = {with_unit(value, self.unit)} ({self.bound})"


@dataclass(frozen=True)
class Limit:
    unrounded: float
    rounded: float
    limit: float
    unit: str

    @property
    def margin(self) -> float:
        """What is left of the limit, in per cent of it."""
        return 100 * (self.limit - self.rounded) / self.limit if self.limit else 0.0


@dataclass(frozen=True)
class Verdict:
    id: str
    status: Status
    title: str
    cite: str
    is_limit: bool = False
    clauses: tuple[Clause, ...] = ()
    limit: Limit | None = None
    lacks: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()  # of a limit: its unrounded and its rounded result

    def to_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {
            key: getattr(self, key) for key in ("id", "status", "title", "cite")
        }
        if self.clauses:
            failing = (each for each in self.clauses if not each.holds and self.status == "fail")
            decisive = next(failing, self.clauses[0])
            data |= {"value": decisive.value, "bound": decisive.bound, "unit": decisive.unit}
            data["clauses"] = [asdict(clause) for clause in self.clauses]
        if self.limit:
            data |= {**asdict(self.limit), "margin_percent": self.limit.margin}
        return data | ({"lacks": list(self.lacks)} if self.lacks else {})


@dataclass(frozen=True, eq=False)
class Calculation(Mapping[str, Result]):
    """Results by symbol, with the version, the rules and the notices that they rest on."""

    version: str
    results: Mapping[str, Result]
    runs: Mapping[str, Mapping[str, Result]]
    rules: tuple[RuleUsed, ...]
    notices: tuple[Notice, ...]
    steps: tuple[Working, ...] = field(repr=False)
    unmet: tuple[str, ...] = field(repr=False)  # the requirements among the results that fail

    def __getitem__(self, name: str) -> Result:
        return self.results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.results)

    def __len__(self) -> int:
        return len(self.results)

    def explain(self) -> str:
        return "\n\n".join(map(str, self.steps))

    def write_csv(self, path: str | os.PathLike[str]) -> None:
        """The results side by side, a row for each sample; a single number fills its column."""
        columns = {f"{name} [{each.unit}]": each.value for name, each in self.results.items()}
        for run, results in self.runs.items():
            columns |= {f"{run} {name} [{r.unit}]": r.value for name, r in results.items()}
        write_series(Path(path), columns, f"under {self.version}")

    def to_json(self, *, steps: bool = False) -> dict[str, Any]:
        def table(results: Mapping[str, Result]) -> dict[str, Any]:
            return {name: result.to_json() for name, result in results.items()}

        return {
            "version": self.version,
            "results": table(self.results),
            "runs": {run: {"results": table(results)} for run, results in self.runs.items()},
            "rules": [asdict(rule) for rule in self.rules],
            "notices": [asdict(notice) for notice in self.notices],
            **({"steps": [step.to_json() for step in self.steps]} if steps else {}),
        }


@dataclass(frozen=True, eq=False)
class Assessment(Calculation):
    """A whole test: its results, and a verdict on each limit and requirement."""

    verdicts: tuple[Verdict, ...]
    title: str | None

    @property
    def outcome(self) -> Outcome:
        if any(verdict.status == "fail" for verdict in self.verdicts):
            return "failed"
        limits = {verdict.status for verdict in self.verdicts if verdict.is_limit}
        return "passed" if limits == {"pass"} else "incomplete"

    @property
    def conclusion(self) -> str:
        def ids(status: Status, *kinds: bool) -> list[str]:
            return [v.id for v in self.verdicts if v.status == status and v.is_limit in kinds]

        if failed := ids("fail", True, False):
            return f"FAILED: {', '.join(failed)}."
        if unknown := ids("not-evaluated", True):
            return f"INCOMPLETE: not evaluated are {', '.join(unknown)}."
        if self.outcome == "incomplete":
            return "INCOMPLETE: nothing failed, but no limit applies to these data."
        unknown = ids("not-evaluated", False)
        return "PASSED every limit" + (
            f"; requirements not evaluated: {len(unknown)}." if unknown else " and requirement."
        )

    def to_json(self, *, steps: bool = False) -> dict[str, Any]:
        verdicts = [verdict.to_json() for verdict in self.verdicts]
        return {**super().to_json(steps=steps), "verdicts": verdicts, "outcome": self.outcome}
