"""Evaluates a single rule, with the values of a worked example or with typical values."""

import threading
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import TEST, Node, Step
from regcalc.expr.evaluation import Value
from regcalc.inputs.input_values import Inputs, InputValue, Values
from regcalc.inputs.typed_values import read_values
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.rule_kinds import Example


class Trial:
    """An evaluation in which the given rules are used for every symbol that they define."""

    def __init__(
        self,
        version: ConsolidatedVersion,
        values: Values,
        *rules: Rule,
        runs: Iterable[str] = (),
        beside: Evaluator | None = None,
    ) -> None:
        """Set up the trial.

        Each of the `runs` gets a copy of the values, for rules that read from a run. Trials that
        pass the same evaluator as `beside` share their identical steps.
        """
        by_run = dict.fromkeys(runs, values)
        inputs = Inputs(runs=by_run) if by_run else Inputs(values)
        self.evaluator = (beside or Evaluator(version.with_nothing_implied, inputs)).varied(
            inputs, [r.id for r in rules]
        )
        self._scope = TEST if by_run else self.evaluator.one_run

    def node(self, name: str) -> Node | None:
        return self.evaluator.planner.plan(name, self._scope)

    def value(self, name: str) -> Value | None:
        node = self.node(name)
        return self.evaluator.execution.value(node) if node else None


class TypicalValues:
    """The typical values that a version declares for its symbols, and trials that use them."""

    def __init__(self, version: ConsolidatedVersion, samples: int | None = None) -> None:
        """If `samples` is set, repeat each sampled symbol's single value that many times."""
        self.version, self._samples = version, samples
        self._shared = Evaluator(version.with_nothing_implied, Inputs())
        self._shared.execution.heeds_guards = False  # guards expect whole recordings

    @cached_property
    def values(self) -> Values:
        symbols = self.version.symbols
        written = {name: q.typical for name, q in symbols.items() if q.typical is not None}
        for name, typical in written.items():
            if self._samples and symbols[name].spec.sampled and _is_single(typical):
                written[name] = [str(typical)] * self._samples
        return read_values(written, symbols)

    @cached_property
    def recorded(self) -> "TypicalValues":
        """Return the same values as a steady recording, with a sample at each typical time."""
        time = self.version.symbols.time
        times = self.values.get(time.name) if time else None
        return TypicalValues(
            self.version, times.reading.value.size if isinstance(times, InputValue) else 3
        )

    def rows_of(self, rule: Rule) -> list[list[Definition]]:
        """Group a rule's definitions by table row. Any other rule has a single group."""
        rows: dict[str | None, list[Definition]] = {}
        for definition in self.version.definitions_of[rule.id]:
            rows.setdefault(definition.row, []).append(definition)
        return list(rows.values())

    def trial(self, definition: Definition, given: Mapping[str, Any] | None = None) -> Trial:
        """Return a trial of a definition, with typical inputs and options that it applies to."""
        defined = self.version.defined_by(definition.rule)
        values = {name: each for name, each in self.values.items() if name not in defined}
        for choice, options in definition.when.items():
            if values.get(choice) not in options:
                values[choice] = options[0]
                leaders = self.version.symbols[choice].spec.follows.keys()
                for leader in leaders - definition.when.keys():
                    values.pop(leader, None)
        values |= read_values(given or {}, self.version.symbols)
        return Trial(self.version, values, definition.rule, beside=self._shared)

    def example_step(self, rule: Rule, example: Example) -> tuple[Trial, Step | None]:
        """Return the trial of a worked example, and the step that gives its result."""
        definition = self.version.leading_definition(rule)
        values = read_values(example.given, self.version.symbols)
        name = str(example.of or definition.defines)
        runs = [
            run for each in self.version.definitions_for.get(name, []) for run in each.runs_read
        ]
        trial = Trial(self.version, values, rule, runs=runs)
        node = trial.node(name) if name in self.version.symbols else None
        return trial, node if isinstance(node, Step) else None


def typical_values(version: ConsolidatedVersion) -> TypicalValues:
    """Return the version's typical values, which cost more to read than a trial does."""
    return _typical_values(version, threading.get_ident())


@cached_by_law(64)
def _typical_values(version: ConsolidatedVersion, _thread: int) -> TypicalValues:
    """Cache the values per thread, because trials share an evaluator and change its state."""
    return TypicalValues(version)


def _is_single(written: str | list[str]) -> bool:
    return isinstance(written, str) and not written.lstrip().startswith("[")
