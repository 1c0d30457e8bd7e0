"""Every change between two versions."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any, get_args

from regcalc.api import Version, open_version, read_inputs
from regcalc.compare.changes import Change, Kind
from regcalc.compare.coverage import coverage_of
from regcalc.compare.impact import Flipped, Moved, Outcomes, impact_of, outcomes_of
from regcalc.compare.other_changes import changes_beside_rules
from regcalc.compare.reach import Reach
from regcalc.compare.rule_changes import changes_of
from regcalc.compare.summary import diff_lines
from regcalc.engine import notices
from regcalc.errors import Notice
from regcalc.rulebook.loading.folders import RuleFolders
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_files import Series


@dataclass(frozen=True)
class Diff:
    """`restated` holds the rules that a document prints again with no change that is known.

    `covers` says which parts of the regulation were compared, and `outcome` is that of the test.
    """

    old: str
    new: str
    changes: tuple[Change, ...]
    restated: tuple[str, ...]
    notices: tuple[Notice, ...]
    has_inputs: bool = False
    impact: Mapping[str, Moved] = field(default_factory=dict)
    flipped: Sequence[Flipped] = ()
    covers: str = ""
    outcome: Outcomes | None = None
    all_series: tuple[Series, ...] = field(default=(), repr=False)

    def __str__(self) -> str:
        return "\n".join(line for _, line in diff_lines(self))

    def to_json(self) -> dict[str, Any]:
        return {
            "old": self.old,
            "new": self.new,
            "covers": self.covers,
            "changes": [change.to_json() for change in self.changes],
            "restated": list(self.restated),
            "impact": {name: asdict(moved) for name, moved in self.impact.items()},
            "flipped": [asdict(each) for each in self.flipped],
            "outcome": asdict(self.outcome) if self.outcome else None,
            "notices": [notice.to_json() for notice in self.notices],
        }


def changes_between(old: ConsolidatedVersion, new: ConsolidatedVersion) -> list[Change]:
    """Those that move numbers come first."""
    changes = [each for key in {**new.rules, **old.rules} for each in changes_of(key, old, new)]
    changes += changes_beside_rules(old, new)
    if any(change.moves_numbers for change in changes):
        reach = Reach(old, new)
        changes = [replace(c, affects=reach.of(c)) if c.moves_numbers else c for c in changes]
    order = get_args(Kind)
    return sorted(changes, key=lambda change: (not change.moves_numbers, order.index(change.kind)))


def _restated(
    old: ConsolidatedVersion, new: ConsolidatedVersion, changes: Sequence[Change]
) -> tuple[str, ...]:
    changed = {change.id for change in changes if change.part == "rule"}
    if old.document.series is not new.document.series:
        return ()
    between = {d.id for d in old.document.ancestry} ^ {d.id for d in new.document.ancestry}
    return tuple(
        rule.id
        for rule in max(old, new, key=lambda version: len(version.document.ancestry)).rules.values()
        if rule.id not in changed
        and any(r.action == "restated" and r.document.id in between for r in rule.revisions)
    )


def diff(
    old: str | Version,
    new: str | Version,
    *,
    inputs: Any = None,
    values: Mapping[str, Any] | None = None,
    rules: RuleFolders = None,
) -> Diff:
    """With `inputs` or `values`, also what the changes do to that test."""
    before, after = open_version(old, rules), open_version(new, rules)
    changes = changes_between(before, after)
    told = (
        n
        for version in (before, after)
        for n in (*version.notices, *notices.about_the_version(version))
    )
    restated = _restated(before, after, changes)
    found = Diff(before.id, after.id, tuple(changes), restated, tuple(dict.fromkeys(told)))
    all_series = before.document.series, after.document.series
    found = replace(found, covers=coverage_of(before, after), all_series=all_series)
    if inputs is None and not values:
        return found
    given = read_inputs([before, after], inputs, values or {})
    impact, flipped, remarks = impact_of(before, after, changes, given)
    all_told = tuple(dict.fromkeys([*found.notices, *remarks]))
    found = replace(found, has_inputs=True, outcome=outcomes_of(before, after, given))
    return replace(found, impact=impact, flipped=flipped, notices=all_told)
