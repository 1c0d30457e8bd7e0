"""The data for a rule's calculator: the evaluator's own tree, which assets/calculator.js runs."""

import contextlib
from typing import Any

from regcalc.engine.example_runner import TypicalValues
from regcalc.errors import RegcalcError
from regcalc.expr import tree
from regcalc.expr.tree import Binary, Call, Compare, Expr, Group, Is, Number, Symbol, Unary
from regcalc.output.jinja_env import unit
from regcalc.output.rule_views import is_constant
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.schema.rule_kinds import Guard


def as_data(node: Expr) -> Any:
    """Convert a formula to JSON: a number, a name, or a list of an operation and its operands.

    The operation of a comparison is the list of its signs.
    """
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
            return [list(operators), *parts]
    raise AssertionError(node)


def calculator(typical: TypicalValues, rule: Rule) -> dict[str, Any] | None:
    """Return the data for a rule's calculator, or None if the rule has nothing to calculate.

    The inputs start at the first worked example's values, with the version's own constants.
    """
    version = typical.version
    if rule.spec.kind in ("table", "provision") or not version.definitions_of[rule.id]:
        return None
    definition = version.leading_definition(rule)
    known: dict[str, Any] = {}
    if rule.examples:
        example = rule.examples[0]
        with contextlib.suppress(RegcalcError):
            given = {n: each for n, each in example.given.items() if not is_constant(version, n)}
            trial, step = typical.example_step(rule, example.model_copy(update={"given": given}))
            if step and step.definition.rule is rule:
                operands = trial.evaluator.execution.operands(step)
                definition = step.definition
                known = {n: v.tolist() for n, v in operands.items()} | {**step.choices}
    if not definition.operands:
        return None
    guards = [(guard, condition) for guard, condition in definition.guards if not guard.when]
    formulas = [definition.formula, *(condition for _, condition in guards)]
    names = [
        name for name in definition.needs if name in tree.symbols(*formulas)
    ] + definition.tested_choices
    return {
        "defines": definition.defines,
        "unit": unit(definition.unit),
        "verdict": rule.spec.kind == "requirement",
        "formula": as_data(definition.formula),
        "guards": _guards(definition, guards),
        "forSeries": definition.fallback
        and {
            "formula": as_data(definition.formula_for_series),
            "guards": _guards(definition, definition.fallback_guards),
        },
        "inputs": [
            {
                "name": name,
                "unit": unit(version.symbols[name].unit),
                "options": version.symbols[name].options,
                "value": known.get(name, ""),
            }
            for name in dict.fromkeys(names)
        ],
    }


def _guards(definition: Definition, guards: list[tuple[Guard, Expr]]) -> list[dict[str, Any]]:
    fill = definition.binding.fill
    return [
        {"check": as_data(check), "message": fill(guard.message), "warn": guard.warn}
        for guard, check in guards
    ]
