"""The check that rules and table cells obey the `physics` statements written beside them."""

import itertools
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from regcalc.assessment.results import summary
from regcalc.checks.closeness import is_close
from regcalc.checks.findings import Finding
from regcalc.checks.lineage import earlier_versions
from regcalc.engine.example_runner import TypicalValues
from regcalc.errors import CalculationError
from regcalc.expr import tree
from regcalc.expr.evaluation import NoValueError, Value, evaluate
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Call, Compare, Expr, Is
from regcalc.inputs.typed_values import tolerance
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Calculating, Physics
from regcalc.util.wording import listing

_Failures = dict[Expr, str | None]  # what is wrong with each clause, or None if it holds


def check_physics(typical: TypicalValues, rule: Rule) -> Iterator[Finding]:
    """Check a rule against each of its statements. A table is checked row by row."""
    if not isinstance(rule.spec, Calculating):
        return
    for physics in rule.spec.physics:
        for row in typical.rows_of(rule):
            cases = _cases_to_test(typical.version, row[0], physics)
            tried = (_failures(typical, case, physics) for case in cases)
            if failures := next((each for each in tried if any(each.values())), None):
                yield _finding(row, physics, failures)


def _cases_to_test(
    version: ConsolidatedVersion, definition: Definition, physics: Physics
) -> Iterator[Definition]:
    """Yield the definition once for each combination of the options that the statement tests."""
    options = {
        node.choice: definition.when.get(node.choice) or version.symbols[node.choice].options
        for node in tree.walk(parse(physics.that))
        if isinstance(node, Is)
        and _is_an_option(version, node)
        and node.choice not in physics.given
    }
    for case in itertools.product(*options.values()):
        made = {choice: [option] for choice, option in zip(options, case, strict=True)}
        yield replace(definition, when={**definition.when, **made})


def _is_an_option(version: ConsolidatedVersion, test: Is) -> bool:
    """Return whether the option exists in this version or an earlier one.

    An option that an amendment removed is not a typing error. The test for it is simply false.
    """
    return test.choice in version.symbols and any(
        test.choice in each.symbols and test.option in each.symbols[test.choice].options
        for each in itertools.chain([version], earlier_versions(version))
    )


def _failures(typical: TypicalValues, case: Definition, physics: Physics) -> _Failures:
    """Evaluate each clause of a statement at typical inputs, and say what is wrong with it."""
    statement, trial = parse(physics.that), typical.trial(case, physics.given)
    values: dict[str, Value] = {}
    try:
        for name, symbol in tree.symbols(statement).items():
            if isinstance(symbol, Is):
                if not _is_an_option(typical.version, symbol):
                    return {statement: f"`{symbol.option}` is not an option of {symbol.choice}"}
                made = trial.evaluator.inputs.values.get(symbol.choice)
                values[name] = np.float64(made == symbol.option)
            elif name in typical.version.symbols and (value := trial.value(name)) is not None:
                values[name] = value
        if lacking := sorted(tree.symbols(statement).keys() - values.keys()):
            fault = f"{listing(lacking)} cannot be calculated from typical and `given` values"
            return {statement: fault}
        clauses = (_decided(clause, values) for _, clause in tree.chain(statement, "and"))
        return {clause: _failure(clause, values, physics) for clause in clauses}
    except (CalculationError, NoValueError) as error:
        return {statement: str(error).rstrip(".")}


def _decided(clause: Expr, values: Mapping[str, Value]) -> Expr:
    """Drop the branches of `if` that the options rule out, so that their cells are not blamed."""

    def branch(node: Expr) -> Expr:
        match node:
            case Call("if", (Is(name), then, otherwise)):
                return then if values[name] else otherwise
        return node

    return tree.bracketed(tree.rewrite(clause, branch))


def _failure(clause: Expr, values: Mapping[str, Value], physics: Physics) -> str | None:
    if isinstance(clause, Compare) and clause.operators == ("==",):
        left, right = (evaluate(side, values) for side in clause.operands)
        if is_close(left, right, tolerance(physics.within, 1e-9)):
            return None
        return f"`{plain(clause.operands[0])}` is {summary(left)}, and should be {summary(right)}"
    return None if np.all(evaluate(clause, values)) else f"`{plain(clause)}` does not hold"


def _finding(row: list[Definition], physics: Physics, failures: _Failures) -> Finding:
    first = row[0]
    cells = _suspects(row, failures) if first.row is not None else []
    parts = [f"row {first.row}"] if first.by else []
    parts += [f"column {listing((cell.defines for cell in cells), 'or')}"] if cells else []
    where = f" in {', '.join(parts)}" if parts else ""
    faults = "; ".join(filter(None, failures.values()))
    message = f"it contradicts physics ({physics.because}){where}: {faults}."
    return Finding.at("physics", cells[0] if cells else first, message)


def _suspects(row: list[Definition], failures: _Failures) -> list[Definition]:
    """Return the cells in the failing clauses, preferring those in all of them and in no other."""
    failing = [tree.symbols(clause) for clause, fault in failures.items() if fault]
    sound = tree.symbols(*(clause for clause, fault in failures.items() if not fault))
    cells = [cell for cell in row if any(cell.defines in names for names in failing)]
    cells = [cell for cell in cells if cell.defines not in sound] or cells
    return [cell for cell in cells if all(cell.defines in names for names in failing)] or cells
