"""Finds which pollutants a version limits, and what their limits depend on."""

from collections.abc import Iterator
from dataclasses import dataclass

from regcalc import units
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.limits_layout import LimitsLayout


@dataclass(frozen=True)
class Pollutant:
    """Something that is limited, and the requirement that holds a result to its limit."""

    name: str
    heading: str
    unit: str
    requirement: str


def layout_of(version: ConsolidatedVersion) -> LimitsLayout:
    return version.limits_layout or LimitsLayout.model_construct()


def pollutants_of(version: ConsolidatedVersion) -> list[Pollutant]:
    """Return an entry for each requirement that applies a limit, in the order of the columns."""
    columns = {column.of: column for column in layout_of(version).columns}
    found = []
    for requirement in _requirements(version):
        limit = requirement.needed_limits[-1]
        members = [member for member, _ in requirement.binding.members.values()]
        name = "_".join(members) or limit.partition("_")[2] or limit
        column, own_unit = columns.get(name), version.symbols[limit].unit
        written = [each.gives for each in version.definitions_for.get(limit, ())]
        candidates = filter(None, [column.unit if column else None, *written])
        unit = next((each for each in candidates if units.fits(own_unit, each)), own_unit)
        heading = (column and column.heading) or name
        found.append(Pollutant(str(name), str(heading), str(unit), requirement.defines))
    order = {name: place for place, name in enumerate(columns)}
    return sorted(found, key=lambda each: order.get(each.name, len(order)))


def _requirements(version: ConsolidatedVersion) -> Iterator[Definition]:
    """Yield the most general wording of each limit's requirement, but for those on samples."""
    of_samples = {name for form in version.certificates if form.statistic_of for name in form.when}
    for definitions in version.definitions_for.values():
        applying = [d for d in definitions if d.limit and d.rule.nature != "safeguard"]
        if applying and of_samples.isdisjoint(applying[-1].when):
            yield applying[-1]


def depended_on(version: ConsolidatedVersion, pollutants: list[Pollutant]) -> set[str]:
    """Return the symbols and choices on which the limits depend, up to what is measured."""
    found: set[str] = set()
    waiting = [d for each in pollutants for d in version.definitions_for[each.requirement]]
    while waiting:
        definition = waiting.pop()
        forbidden = version.ruled_out.get(definition.rule.id, ())
        found.update(definition.when, *forbidden)
        names = definition.needed_limits if definition.spec.gets_verdict else definition.uses
        for name in set(names) - found:
            found.add(name)
            if not version.symbols[name].spec.measured:
                waiting += version.definitions_for.get(name, ())
    return found
