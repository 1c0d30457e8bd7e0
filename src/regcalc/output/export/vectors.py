"""Exports test vectors: inputs with expected results, for verifying other software."""

import contextlib
import json
import random
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from regcalc.compare.rule_changes import changes_of
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.example_runner import Trial, TypicalValues
from regcalc.engine.plan import Given
from regcalc.errors import OutputError, RegcalcError
from regcalc.inputs.input_values import InputValue, Values
from regcalc.inputs.typed_values import read_values
from regcalc.output.export.export_plan import ExportPlan
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util import files

TOLERANCE = 1e-9
_VARIATIONS = 8
_Point = dict[str, Any]


class _Vectors:
    def __init__(self, planned: ExportPlan) -> None:
        self.planned, self.version = planned, planned.evaluator.version
        self.symbols = self.version.symbols
        if len(planned.evaluator.inputs.runs) > 1:
            raise OutputError(
                "vectors cannot express a test of several runs. Give one run's table."
            )
        self.other_versions = self._other_versions()

    def _other_versions(self) -> list[list[ConsolidatedVersion]]:
        """Return the other versions that word a used rule differently, grouped by wording."""
        book, own = self.version.book, self.version
        used = list(dict.fromkeys(step.definition.rule.id for step in self.planned.steps))

        def wording(version: ConsolidatedVersion) -> tuple[int, ...]:
            return tuple(id(version.rules[key].spec) if key in version.rules else 0 for key in used)

        groups: dict[tuple[int, ...], list[ConsolidatedVersion]] = {}
        for version in map(book.version, book.documents.values()):
            if wording(version) != wording(own):
                groups.setdefault((*wording(version), id(version.document.series)), []).append(
                    version
                )
        return list(groups.values())

    def _start(self) -> _Point:
        """Return the first test point: the given values, and typical ones for the rest."""
        typical = Trial(self.version, TypicalValues(self.version).values)
        typical.evaluator.execution.heeds_guards = False
        point = {node.name: self._usual(node, typical) for node in self.planned.inputs}
        length = max((np.size(value) for value in point.values()), default=1)
        return {
            node.name: np.full(max(length, 2), value)
            if node.is_series and not np.ndim(value)
            else value
            for node, value in zip(self.planned.inputs, point.values(), strict=True)
        }

    def _usual(self, node: Given, typical: Trial) -> Any:
        if node.name not in self.planned.unknown:
            return node.input_value.reading.value
        with contextlib.suppress(RegcalcError):
            if (value := typical.value(node.name)) is not None:
                return _to_six_digits(value if node.is_series else np.max(value))
        return float(np.mean(self.symbols[node.name].plausible or 1.0))

    def _points(self) -> Iterator[tuple[str, _Point]]:
        """Yield each test point with its purpose.

        After the first come random variations, and then points where other versions differ.
        """
        start, generator = self._start(), random.Random(0)
        yield "typical values" if self.planned.unknown else "the given values", start

        def varied(name: str, value: Any) -> Any:
            quantity = self.symbols[name]
            if quantity.unit == "flag" or quantity.spec.shape == "time":
                return value
            count = np.size(value) if quantity.spec.sampled else 1
            factors = np.array([generator.uniform(0.92, 1.08) for _ in range(count)])
            return _to_six_digits(value * (factors if np.ndim(value) else factors[0]))

        for _ in range(_VARIATIONS):
            yield "varied at random", {name: varied(name, value) for name, value in start.items()}
        seen: list[Mapping[str, Any]] = []
        for (other, *_), step in ((g, s) for g in self.other_versions for s in self.planned.steps):
            for change in changes_of(step.definition.rule.id, other, self.version):
                point = (
                    {n: v for n, v in change.witness.point.items() if n in start}
                    if change.witness
                    else {}
                )
                if point and point not in seen:
                    seen.append(point)
                    shaped = {n: np.resize(v, np.shape(start[n]))[()] for n, v in point.items()}
                    yield f"where {change.id} differs from {other.id}", start | shaped

    def _results(self, version: ConsolidatedVersion, point: _Point) -> dict[str, Any] | None:
        """Return the targets' values at a point under a version, or None if that fails."""
        evaluator = self.planned.evaluator
        given: Values = {
            **evaluator.inputs.values,
            **next(iter(evaluator.inputs.runs.values()), {}),
        }
        # Other versions must be tried with the options that the selector implied, too.
        choices = {n: each for n, each in self.planned.choices.items() if n in self.version.implied}
        choices |= {name: each for name, each in given.items() if not isinstance(each, InputValue)}
        try:
            inputs = replace(
                evaluator.inputs, values=choices | read_values(point, version.symbols), runs={}
            )
            other = Evaluator(version, inputs, evaluator.use)
            other.check_given()
            planned = other.plan(self.planned.targets).whole
            return {name: other.execution.value(node).tolist() for name, node in planned.items()}
        except RegcalcError:
            return None

    def cases(self) -> Iterator[dict[str, Any]]:
        for purpose, point in self._points():
            if expected := self._results(self.version, point):
                others = [(group, self._results(group[0], point)) for group in self.other_versions]
                yield {
                    "purpose": purpose,
                    "inputs": {name: np.asarray(value).tolist() for name, value in point.items()},
                    "expected": expected,
                    "differs_in": [
                        {"versions": [version.id for version in group], "results": results}
                        for group, results in others
                        if results and _differ(results, expected)
                    ],
                }


def _to_six_digits(value: Any) -> Any:
    return np.vectorize(lambda number: float(f"{number:.6g}"))(value)[()]


def _differ(a: Mapping[str, Any], b: Mapping[str, Any]) -> bool:
    return any(
        np.shape(a[name]) != np.shape(b[name]) or not np.allclose(a[name], b[name], TOLERANCE, 0)
        for name in b
    )


def write_vectors(planned: ExportPlan, out: Path) -> None:
    cases = list(_Vectors(planned).cases())
    if not cases:
        names = ", ".join(sorted(planned.unknown)) or "the inputs"
        raise OutputError(
            f"no result can be calculated from typical values. Give values for {names}, or use -i."
        )
    version = planned.evaluator.version
    document = {
        "generator": files.MADE_BY,
        "version": version.id,
        "version_name": version.named,
        "rules_sha256": version.fingerprint,
        "targets": [root.name for root in planned.roots],
        "choices": planned.choices,
        "units": {
            node.name: planned.quantity(node).unit for node in (*planned.inputs, *planned.roots)
        },
        "relative_tolerance": TOLERANCE,
        "notices": list(map(asdict, planned.notices)),
        "cases": cases,
    }
    files.write_text(out, json.dumps(document, indent=1) + "\n")
