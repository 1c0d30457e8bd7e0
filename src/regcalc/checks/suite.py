"""Running all the checks that need only one version."""

from collections.abc import Iterable, Iterator

from regcalc.checks.agreement import check_inverse, check_methods
from regcalc.checks.conditions import check_conditions
from regcalc.checks.dimensions import check_units
from regcalc.checks.examples import check_examples
from regcalc.checks.findings import Finding
from regcalc.checks.gaps import check_gaps
from regcalc.checks.ignored_keys import check_ignored_keys
from regcalc.checks.numbering import check_numbering
from regcalc.checks.physics import check_physics
from regcalc.checks.ranges import check_ranges
from regcalc.checks.references import check_definitions, check_references
from regcalc.checks.unreachable import check_limits_reached
from regcalc.engine.example_runner import TypicalValues
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion


def findings_in(
    version: ConsolidatedVersion, rules: Iterable[Rule] | None = None
) -> Iterator[Finding]:
    """Yield a version's findings. `rules` gives the rules to check one by one, in that order."""
    typical = TypicalValues(version)
    for rule in version.rules.values() if rules is None else rules:
        yield from check_ignored_keys(rule)
        yield from check_units(version, rule)
        yield from check_references(version, rule)
        yield from check_conditions(version, rule)
        yield from check_physics(typical, rule)
        yield from check_ranges(typical, rule)
        yield from check_inverse(typical, rule)
        yield from check_examples(typical, rule)
    yield from check_methods(typical)
    yield from check_definitions(version)
    yield from check_gaps(version)
    yield from check_limits_reached(version)
    yield from check_numbering(version)
