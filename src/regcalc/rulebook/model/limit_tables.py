"""Finds the cases that a table of limits does not cover.

An empty cell means that there is no limit. A missing row means that the limit is not known.
"""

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
    """Yield each limit that no row or rule covers in a case, with the table that should."""
    for limit, tables, cases in _covered_cases(version):
        if not any(map(may_hold, cases)):
            table = next((rule for rule in tables if may_hold(rule.spec.when)), None)
            if table:
                yield limit, table


@cached_by_law(8)
def _covered_cases(version: ConsolidatedVersion) -> list[tuple[str, list[Rule], list[When]]]:
    """Return each limit with its tables, and the cases that any row or rule covers."""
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
