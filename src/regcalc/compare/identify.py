"""Finding the versions that reproduce a reported figure."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from decimal import Decimal
from typing import Any

from regcalc import units
from regcalc.assessment.calculation import as_published
from regcalc.engine.evaluator import Evaluator
from regcalc.errors import (
    CalculationError,
    InputError,
    MissingInputsError,
    Notice,
    NoticeCode,
    RegcalcError,
    SelectorError,
)
from regcalc.inputs.for_versions import check_units_agree, read_inputs
from regcalc.inputs.typed_values import digits_and_unit
from regcalc.rulebook.loading.book import Rulebook
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.util.wording import counted, figure, listing, with_unit


@dataclass(frozen=True)
class VersionGroup:
    """Versions that give the same value for these inputs, and whether that is the reported one."""

    versions: tuple[str, ...]
    value: float
    matches: bool


@dataclass(frozen=True)
class Identification:
    """The result of `identify`. All values are in the unit of the reported figure."""

    target: str
    reported: str
    unit: str
    groups: tuple[VersionGroup, ...]
    not_calculable: Mapping[str, str]
    notices: tuple[Notice, ...]
    version_names: Mapping[str, str]  # each version in words, by its id

    @property
    def versions(self) -> list[str]:
        return [name for group in self.groups if group.matches for name in group.versions]

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self), "versions": self.versions}

    def __str__(self) -> str:
        claim = f"{self.target} = {with_unit(self.reported, self.unit)}"
        found = self.versions
        lines = [f"{claim} is reproduced by:" if found else f"No version reproduces {claim}."]
        for group in self.groups:
            value = with_unit(figure(group.value), self.unit)
            if group.matches or not found:
                lines.append(f"  {value}:")
                lines += [f"    {self.version_names[each]}" for each in group.versions]
            else:
                count = counted(len(group.versions), "version")
                lines.append(f"It is not reproduced by {count} giving {value}.")
        if self.not_calculable:
            first, reason = next(iter(self.not_calculable.items()))
            count = counted(len(self.not_calculable), "version")
            name = self.version_names[first]
            lines.append(f"{count} cannot calculate it from these inputs. In {name}: {reason}")
        return "\n".join(lines)


def identify_versions(
    book: Rulebook,
    target: str,
    reported: str | float,
    inputs: Any,
    values: Mapping[str, Any],
    use: Sequence[str],
) -> Identification:
    """Calculate the target under every version, and group the versions by their result."""
    versions = [book.version(document) for document in book.documents.values()]
    latest = [book.latest(series) for series in book.all_series]
    symbols = SymbolTable.union(version.symbols for version in latest)
    quantity = symbols.find(target)
    latest = [version for version in latest if quantity.name in version.symbols]
    check_units_agree(latest, [quantity.name])
    try:
        digits, unit = digits_and_unit(str(reported))
        units.conversion(quantity.unit, unit := unit or quantity.unit)
    except InputError as error:
        raise InputError(f"{target}: {error}.") from None
    half_unit = 0.5 * float(f"1e{Decimal(digits).as_tuple().exponent}")
    given = read_inputs(latest, inputs, values)
    if any(quantity.name in each for each in (given.values, *given.runs.values())):
        raise InputError(
            f"{quantity.name} is among the inputs, so every version gives it. Remove it."
        )
    by_value: dict[float, list[str]] = {}
    refusals: dict[str, RegcalcError] = {}
    notices: dict[Notice, None] = {}
    for version in versions:
        try:
            calculation = as_published(Evaluator(version, given, use), [quantity.name])
        except (InputError, CalculationError, SelectorError) as error:
            refusals[version.id] = error
            continue
        result = calculation.get(quantity.name)
        if result is None or not isinstance(result.value, float):
            raise InputError(f"{quantity.name} is not one number for this test. Name one that is.")
        value = float(f"{units.convert(result.value, quantity.unit, unit):.12g}")
        by_value.setdefault(value, []).append(version.id)
        notices |= dict.fromkeys(n for n in calculation.notices if n.code in _ABOUT_THE_DATA)
    if not by_value:
        raise list(refusals.values())[-1]
    groups = [
        VersionGroup(tuple(names), value, abs(value - float(digits)) <= half_unit * (1 + 1e-9))
        for value, names in by_value.items()
    ]
    groups.sort(key=lambda group: (not group.matches, abs(group.value - float(digits))))
    matching = [name for group in groups if group.matches for name in group.versions]
    if unseen := [name for name in matching if book.documents[name].file.held == "no"]:
        message = (
            f"We have not seen the official text of {listing(unseen)}, "
            "and assume the same rules as in the neighbouring versions."
        )
        notices[Notice(NoticeCode.TEXT_NOT_HELD, message)] = None
    reasons = {
        name: error.brief if isinstance(error, MissingInputsError) else " ".join(str(error).split())
        for name, error in refusals.items()
    }
    return Identification(
        target=quantity.name,
        reported=digits,
        unit=unit,
        groups=tuple(groups),
        not_calculable=reasons,
        notices=tuple(notices),
        version_names={version.id: version.named for version in versions},
    )


_ABOUT_THE_DATA = (
    NoticeCode.IMPLAUSIBLE,
    NoticeCode.UNIT_ASSUMED,
    NoticeCode.GAPS_FILLED,
    NoticeCode.WINDOW_ASSUMED,
    NoticeCode.SINGLE_RUN,
    NoticeCode.SAME_RECORDING,
)
