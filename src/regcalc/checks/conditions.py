"""Conditions that decide nothing, and cases that leave a gap."""

import itertools
from collections.abc import Iterator
from functools import reduce

from regcalc.checks.findings import Finding
from regcalc.compare.equivalence import positive_symbols
from regcalc.expr import tree
from regcalc.expr.logic import is_impossible
from regcalc.expr.plain import plain
from regcalc.expr.tree import Binary, Expr
from regcalc.rulebook.definitions import Definition
from regcalc.rulebook.kinds import Table
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text
from regcalc.wording import listing

_MOST_CASES = 10_000


def check_conditions(text: Text, rule: Rule) -> Iterator[Finding]:
    definitions = text.definitions_of[rule.id]
    for definition in definitions if rule.spec.kind == "table" else definitions[:1]:
        sources = [
            (definition.written, definition.expr),
            *((g.check, node) for g, node in definition.guards),
        ]
        for source, formula in sources:
            for condition in _outermost(formula):
                for node, message in _faults(condition, positive_symbols(text.symbols, condition)):
                    offset = next((s.offset for s in tree.symbols(node).values()), 0)
                    scalar = source if isinstance(source, str) else None
                    yield Finding.of("condition", rule, message, scalar, offset)


def _outermost(node: Expr) -> Iterator[Expr]:
    if tree.is_condition(node):
        yield tree.ungrouped(node)
    else:
        for child in tree.children(node):
            yield from _outermost(child)


def _faults(node: Expr, positive: set[str]) -> Iterator[tuple[Expr, str]]:
    """Each clause is judged beside its neighbours only: groups may well overlap at their edges."""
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
            yield clause, f"the clause `{plain(clause)}` cannot matter beside the others."


def check_gaps(text: Text) -> Iterator[Finding]:
    for name, definitions in text.definitions_for.items():
        if name not in text.symbols or not _claims_every_case(text, definitions):
            continue
        meaningful = text.symbols[name].spec.when
        choices = list(
            dict.fromkeys(choice for definition in definitions for choice in definition.when)
        )
        options = [meaningful.get(choice) or text.symbols[choice].options for choice in choices]
        for case in itertools.islice(itertools.product(*options), _MOST_CASES):
            made = dict(zip(choices, case, strict=True))
            if not any(
                all(made[c] in o for c, o in definition.when.items()) for definition in definitions
            ):
                where = listing(f"{choice} is {option}" for choice, option in made.items())
                yield Finding.of("gap", definitions[-1].rule, f"nothing applies where {where}.")
                break


def _claims_every_case(text: Text, definitions: list[Definition]) -> bool:
    """Several equations that split by choice do; so does a table with a row for most options."""
    if not all(definition.when for definition in definitions):
        return False
    if all(definition.row is None for definition in definitions):
        return len(definitions) > 1
    spec = definitions[0].spec
    if not isinstance(spec, Table) or len(spec.by) != 1:
        return False
    if any(definition.spec is not spec for definition in definitions):
        return False
    is_choice = set(spec.when) <= {*spec.by} or len(definitions) > 2
    options = text.symbols[spec.by[0]].options
    covered = {
        option for definition in definitions for option in definition.when.get(spec.by[0], options)
    }
    return is_choice and len(covered) < len(options) < 2 * len(covered)
