"""A rule's wording as plain text, which listings show and diffs compare."""

from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Provision, Table
from regcalc.util.wording import aligned


def wording(version: ConsolidatedVersion, rule: Rule, *, units: bool = False) -> list[str]:
    """Return the formula, table or words as lines. `units` keeps the units of numbers."""
    spec = rule.spec
    if isinstance(spec, Table):
        rows = [[key, *cells] for key, cells in spec.filled_rows.items()]
        return aligned([[", ".join(spec.by), *spec.columns], *rows])
    if isinstance(spec, Provision):
        return [spec.text]
    definition = version.representative(rule)
    formula = plain(definition.published if definition else parse(spec.formula), units=units)
    name = definition.published_defines if definition else spec.defines
    return [formula if spec.kind == "requirement" else f"{name} = {formula}"]


def referred_to(version: ConsolidatedVersion, rule: Rule) -> list[str]:
    """Return the labels of the rules that this rule refers to."""
    return [version.rules[n].label if n in version.rules else n for n in rule.spec.refers_to]
