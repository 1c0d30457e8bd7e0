"""Cases that a table of limits passes over. An empty cell says "no limit"; no row says nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from regcalc.rulebook.model.definitions import case_of_row, heading
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.rulebook.schema.fields import When
from regcalc.rulebook.schema.rule_kinds import Table

MayHold = Callable[[Mapping[str, Sequence[str]]], bool]


def limits_without_a_row(
    version: ConsolidatedVersion, may_hold: MayHold
) -> Iterator[tuple[str, Rule]]:
    """Each limit that a table should settle in a case and no rule does, with that table."""
    for limit, tables, cases in _settled(version):
        if not any(map(may_hold, cases)):
            yield from [(limit, rule) for rule in tables if may_hold(rule.spec.when)][:1]


@cached_by_law(8)
def _settled(version: ConsolidatedVersion) -> list[tuple[str, list[Rule], list[When]]]:
    """Each limit, its tables, and the cases for which any rule or row speaks of it."""
    tables = [
        (rule, rule.spec, {heading(column)[0] for column in rule.spec.columns})
        for rule in version.rules.values()
        if isinstance(rule.spec, Table)
    ]
    found = []
    for limit in version.limits:
        own = [(rule, table) for rule, table, symbols in tables if limit in symbols]
        cases = [case_of_row(table, key) for _, table in own for key in table.filled_rows]
        cases += [dict(d.when) for d in version.definitions_for.get(limit, ()) if d.row is None]
        found.append((limit, [rule for rule, _ in own], cases))
    return found
