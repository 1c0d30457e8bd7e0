"""Finding every change between two versions."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, get_args

from regcalc.compare.changes import Change, Kind
from regcalc.compare.coverage import coverage_of
from regcalc.compare.impact import impact_of, outcomes_of
from regcalc.compare.other_changes import changes_beside_rules
from regcalc.compare.reach import Reach
from regcalc.compare.rule_changes import changes_of
from regcalc.compare.summary import Diff
from regcalc.engine import notices
from regcalc.errors import Notice, NoticeCode
from regcalc.inputs.for_versions import read_inputs
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.util.wording import listing


def changes_between(old: ConsolidatedVersion, new: ConsolidatedVersion) -> list[Change]:
    """Return the law's changes before regcalc's own, and in each those that move numbers first."""
    changes = [each for key in {**new.rules, **old.rules} for each in changes_of(key, old, new)]
    changes += changes_beside_rules(old, new)
    if any(change.moves_numbers for change in changes):
        reach = Reach(old, new)
        changes = [replace(c, affects=reach.of(c)) if c.moves_numbers else c for c in changes]
    order = get_args(Kind)
    return sorted(
        changes, key=lambda c: (c.nature != "law", not c.moves_numbers, order.index(c.kind))
    )


def _restated(
    old: ConsolidatedVersion, new: ConsolidatedVersion, changes: Sequence[Change]
) -> tuple[str, ...]:
    """Return the ids of the rules that a document between the versions reprints unchanged."""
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


def _about_implied(before: ConsolidatedVersion, after: ConsolidatedVersion) -> list[Notice]:
    """Warn that the options which two selectors imply are no part of the list of changes."""
    old, new = before.implied, after.implied
    if not (differing := [name for name in old if name in new and old[name] != new[name]]):
        return []
    message = (
        f"The two selectors differ in their {listing(differing)}. The list of changes compares "
        "whole texts, and does not show what depends on that. Give a test with -i to see it."
    )
    return [Notice(NoticeCode.SELECTED_BY_NAME, message)]


def diff_of(
    before: ConsolidatedVersion, after: ConsolidatedVersion, inputs: Any, values: Mapping[str, Any]
) -> Diff:
    """Compare two versions. With inputs or values, also find what the changes do to that test."""
    changes = changes_between(before, after)
    version_notices = (
        notice
        for version in (before, after)
        for notice in (*version.notices, *notices.about_the_version(version))
    )
    found = Diff(
        old=before.id,
        new=after.id,
        changes=tuple(changes),
        restated=_restated(before, after, changes),
        notices=tuple(dict.fromkeys([*version_notices, *_about_implied(before, after)])),
        version_names=(before.named, after.named),
        covers=coverage_of(before, after),
        all_series=(before.document.series, after.document.series),
    )
    if inputs is None and not values:
        return found
    given = read_inputs([before, after], inputs, values)
    impact, flipped, remarks = impact_of(before, after, changes, given)
    all_notices = tuple(dict.fromkeys([*found.notices, *remarks]))
    found = replace(found, has_inputs=True, outcome=outcomes_of(before, after, given))
    return replace(found, impact=impact, flipped=flipped, notices=all_notices)
