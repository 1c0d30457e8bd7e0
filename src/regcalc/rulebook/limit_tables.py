"""Cases that a table of limits passes over. An empty cell says "no limit"; no row says nothing."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from regcalc.rulebook.definitions import case_of_row, heading
from regcalc.rulebook.kinds import Table
from regcalc.rulebook.rules import Rule
from regcalc.rulebook.text import Text

MayHold = Callable[[Mapping[str, Sequence[str]]], bool]


def limits_without_a_row(text: Text, may_hold: MayHold) -> Iterator[tuple[str, Rule]]:
    """Each limit that a table should settle in a case and no rule does, with that table."""
    limits = dict.fromkeys(each.limit for each in text.definitions if each.limit)
    tables = [
        (rule, rule.spec, {heading(column)[0] for column in rule.spec.columns})
        for rule in text.rules.values()
        if isinstance(rule.spec, Table)
    ]
    for limit in limits:
        own = [(rule, table) for rule, table, symbols in tables if limit in symbols]
        cases = [case_of_row(table, key) for _, table in own for key in table.filled_rows]
        cases += [dict(each.when) for each in text.definitions_for.get(limit, ())]
        if not any(map(may_hold, cases)):
            yield from [(limit, rule) for rule, table in own if may_hold(table.when)][:1]
