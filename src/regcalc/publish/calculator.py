"""What a rule's calculator needs: the evaluator's own tree, for assets/calculator.js to run."""

import contextlib
from typing import Any

from regcalc.checks.trials import Bench
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.tree import Binary, Call, Compare, Expr, Group, Is, Number, Symbol, Unary
from regcalc.publish.engines import unit
from regcalc.rulebook.entries import Entry


def as_data(node: Expr) -> Any:
    """A number, a name, or a list of an operation and its operands."""
    parts = [as_data(child) for child in tree.children(node)]
    match node:
        case Number():
            return node.value
        case Is():
            return ["is", node.choice, node.option]
        case Symbol(name):
            return name
        case Group():
            return parts[0]
        case Unary(operator):
            return ["negative" if operator == "-" else operator, *parts]
        case Binary(operation) | Call(operation):
            return [operation, *parts]
        case Compare(operators):
            return ["and", *map(list, zip(operators, parts, parts[1:], strict=False))]
    raise AssertionError(node)


def calculator(bench: Bench, entry: Entry) -> dict[str, Any] | None:
    """Filled in with the first worked example."""
    text = bench.text
    if entry.item.kind in ("table", "provision") or not text.rules_of[entry.id]:
        return None
    rule = text.leading_rule(entry)
    known: dict[str, Any] = {}
    for example in entry.item.examples[:1]:
        with contextlib.suppress(RegcalcError):
            trial, step = bench.example_step(entry, example)
            if step and step.rule.entry is entry:
                operands = trial.session.execution.operands(step)
                rule, known = (
                    step.rule,
                    {n: v.tolist() for n, v in operands.items()} | {**step.choices},
                )
    if not rule.operands:
        return None
    guards = [(guard, condition) for guard, condition in rule.guards if not guard.when]
    formulas = [rule.formula, *(condition for _, condition in guards)]
    names = [name for name in rule.needs if name in tree.symbols(*formulas)] + rule.tested_choices
    return {
        "defines": rule.defines,
        "unit": unit(rule.unit),
        "verdict": entry.item.kind == "requirement",
        "formula": as_data(rule.formula),
        "guards": [
            {
                "check": as_data(check),
                "message": rule.binding.fill(guard.message),
                "warn": guard.warn,
            }
            for guard, check in guards
        ],
        "inputs": [
            {
                "name": name,
                "unit": unit(text.symbols[name].unit),
                "options": text.symbols[name].options,
                "value": known.get(name, ""),
            }
            for name in dict.fromkeys(names)
        ],
    }
