"""Evaluating one rule at a point that its own data state."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from regcalc.calc.plan import Node, Step
from regcalc.calc.session import Law, Session
from regcalc.calc.situation import Scope
from regcalc.errors import InputError
from regcalc.expr.evaluation import Value
from regcalc.records.data import Inputs, Values
from regcalc.records.values import amount, located, read_values
from regcalc.rulebook.entries import Entry
from regcalc.rulebook.models import Example
from regcalc.rulebook.rules import Rule


class Trial:
    """The entry is used for whatever it defines. No procedure applies, and nothing is assumed."""

    def __init__(self, law: Law, values: Values, *entries: Entry) -> None:
        self.session = Session(law, Inputs(values), [entry.id for entry in entries])

    def node(self, name: str) -> Node | None:
        return self.session.free_planner.plan(name, Scope())

    def value(self, name: str) -> Value | None:
        node = self.node(name)
        return self.session.execution.value(node) if node else None


class Bench:
    def __init__(self, law: Law) -> None:
        self.law, self.text = law, law.text

    @cached_property
    def typical(self) -> Values:
        symbols = self.text.symbols
        written = {name: q.typical for name, q in symbols.items() if q.typical is not None}
        return read_values(written, symbols)

    def near_typical(self, rule: Rule, given: Mapping[str, Any] | None = None) -> Trial:
        """Typical values, but for what the rule defines, in a case where it applies."""
        defined = self.text.defined_by(rule.entry)
        values = {name: each for name, each in self.typical.items() if name not in defined}
        for choice, options in rule.when.items():
            if values.get(choice) not in options:
                values[choice] = options[0]
                for leader in self.text.symbols[choice].spec.follows.keys() - rule.when.keys():
                    values.pop(leader, None)
        trial = Trial(self.law, values | read_values(given or {}, self.text.symbols), rule.entry)
        trial.session.execution.heeds_guards = False  # they expect whole recordings
        return trial

    def example_step(self, entry: Entry, example: Example) -> tuple[Trial, Step | None]:
        """The trial of a worked example, and the step that gives its result."""
        rule = self.text.leading_rule(entry)
        values = read_values(example.given, self.text.symbols)
        name = str(example.of or rule.defines)
        runs = {r.binding.fill(r.item.run) for r in self.text.rules_for.get(name, []) if r.item.run}
        trial = Trial(self.law, values, entry)
        if runs:  # a rule that reads a run is given one that holds the example's values
            trial.session.inputs = Inputs(runs=dict.fromkeys(runs, values))
        node = trial.node(name) if name in self.text.symbols else None
        return trial, node if isinstance(node, Step) else None


def tolerance(within: str | None, default: float) -> tuple[float, float]:
    """Relative and absolute: `0.5 %` is the one, and a bare number the other."""
    if within is None:
        return default, 0.0
    try:
        number, unit = amount(within)
        if unit not in ("", "%"):
            raise InputError("write a tolerance as a bare number or in %")
    except InputError as error:
        raise located(within, InputError(f"{error}.")) from None
    return (number / 100, 0.0) if unit else (0.0, number)
