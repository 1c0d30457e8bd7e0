"""The check for conditions that are always true, never true, or have a redundant clause."""

from collections.abc import Iterator
from functools import reduce

from regcalc.checks.findings import Finding
from regcalc.expr import tree
from regcalc.expr.logic import is_impossible
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Expr
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


def check_conditions(version: ConsolidatedVersion, rule: Rule) -> Iterator[Finding]:
    """Check the conditions in a rule's formulas and guards."""
    definitions = version.definitions_of[rule.id]
    for definition in definitions if rule.spec.kind == "table" else definitions[:1]:
        sources = [
            (definition.written, definition.expr),
            *((g.check, node) for g, node in definition.guards),
        ]
        for source, formula in sources:
            for condition in _outermost(formula):
                quantities = filter(None, map(version.symbols.get, tree.symbols(condition)))
                positive = {each.name for each in quantities if each.is_positive}
                for node, message in _faults(condition, positive):
                    offset = next((s.offset for s in tree.symbols(node).values()), 0)
                    scalar = source if isinstance(source, str) else None
                    yield Finding.of("condition", rule, message, scalar, offset)


def _outermost(node: Expr) -> Iterator[Expr]:
    """Yield the conditions in a formula that are not part of a larger condition."""
    if tree.is_condition(node):
        yield tree.ungrouped(node)
    else:
        for child in tree.children(node):
            yield from _outermost(child)


def _faults(node: Expr, positive: set[str]) -> Iterator[tuple[Expr, str]]:
    """Yield each faulty part of a condition, with a message.

    A clause is compared only with those in its own bracket, since brackets may rightly overlap.
    """
    node = tree.ungrouped(node)
    for truth, verdict in ((True, "never true"), (False, "always true")):
        if is_impossible([(node, truth)], positive):
            yield node, f"`{plain(node)}` is {verdict}."
            return
    if not (isinstance(node, Binary) and node.operator in ("and", "or")):
        if isinstance(node, tree.Unary):
            yield from _faults(node.operand, positive)
        return
    operator = node.operator
    clauses = [clause for _, clause in tree.chain(node, operator)]
    for index, clause in enumerate(clauses):
        inner = list(_faults(clause, positive))
        yield from inner
        others = reduce(lambda a, b: Binary(operator, a, b), clauses[:index] + clauses[index + 1 :])
        decides = [(others, operator == "and"), (clause, operator == "or")]
        if not inner and is_impossible(decides, positive):
            yield clause, f"the clause `{plain(clause)}` has no effect, given the other clauses."
