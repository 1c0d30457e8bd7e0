"""The verdict on one limit or requirement."""

from dataclasses import asdict, dataclass
from typing import Any, Literal

from regcalc.engine.clauses import Clause
from regcalc.rulebook.schema.fields import Nature

Status = Literal["pass", "fail", "declared", "confirmed", "not-evaluated"]
Role = Literal["compliance", "validity", "equipment"]


@dataclass(frozen=True)
class Limit:
    """A result before and after rounding, and the limit that it is compared with."""

    unrounded: float
    rounded: float
    limit: float
    unit: str
    is_minimum: bool = False

    @property
    def margin(self) -> float:
        """Return how far the result is on the permitted side, in per cent of the limit."""
        room = self.rounded - self.limit if self.is_minimum else self.limit - self.rounded
        return 100 * room / abs(self.limit) if self.limit else 0.0


@dataclass(frozen=True)
class Remedy:
    """How to get a verdict that is missing: the inputs to give, or the name to declare."""

    inputs: tuple[str, ...]
    declare_as: str | None = None  # a limit cannot be declared
    asks_for: str | None = None  # the rule's own words for those inputs
    cite: str = ""
    member: str = ""  # for a template, the member of the set that the verdict is about


@dataclass(frozen=True)
class Verdict:
    """The finding on one limit or requirement.

    `role` says what it bears on: the engine's compliance, the test's validity, or the equipment.
    """

    id: str
    status: Status
    title: str
    cite: str
    is_limit: bool = False
    clauses: tuple[Clause, ...] = ()
    limit: Limit | None = None
    lacks: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()  # for a limit, the names of the unrounded and rounded results
    role: Role = "equipment"
    is_begun: bool = False  # some of its own inputs are given
    declared: str | None = None  # where the description says that it is verified
    undecided: str | None = None  # what to do, where sound inputs do not yet decide it
    nature: Nature = "law"
    advice: str | None = None  # what to check, where a safeguard is not met
    remedy: Remedy | None = None
    fault: str | None = None  # why its inputs give no result
    is_doubted: bool = False  # a limit is exceeded, but data that are in doubt may be the cause

    @property
    def is_not_shown(self) -> bool:
        """Return whether this is an equipment check for which no data were supplied."""
        return self.status == "not-evaluated" and self.role == "equipment" and not self.is_begun

    @property
    def is_asked_for(self) -> bool:
        """Return whether the conclusion asks for its inputs in the rule's own words."""
        return self.remedy is not None and self.remedy.asks_for is not None

    def to_json(self) -> dict[str, Any]:
        keys = ("id", "status", "title", "cite", "role", "nature")
        data: dict[str, Any] = {key: getattr(self, key) for key in keys}
        if self.clauses:
            failing = (each for each in self.clauses if not each.holds and self.status == "fail")
            decisive = next(failing, self.clauses[0])
            data |= {"value": decisive.value, "bound": decisive.bound, "unit": decisive.unit}
            data["clauses"] = [asdict(clause) for clause in self.clauses]
        if self.limit:
            data |= {**asdict(self.limit), "margin_percent": self.limit.margin}
        if self.declared:
            data["declared"] = self.declared
        if self.advice and self.status == "fail":
            data["advice"] = self.advice
        if self.undecided:
            data["undecided"] = self.undecided
        return data | ({"lacks": list(self.lacks)} if self.lacks else {})


def is_unmet_safeguard(verdict: Verdict) -> bool:
    """Return whether one of regcalc's own checks fails, which only prevents a pass."""
    return verdict.status == "fail" and verdict.nature == "safeguard"


def discredits(verdict: Verdict) -> bool:
    """Return whether the verdict shows that the test's results cannot be relied on."""
    is_invalid = verdict.status == "fail" and verdict.role != "compliance"
    return is_invalid or is_unmet_safeguard(verdict)
