"""What a result records of a place where the text can be read in two ways."""

from dataclasses import dataclass
from typing import Any

from regcalc.assessment.decide_outcome import Failure, Outcome
from regcalc.assessment.verdict import Verdict


@dataclass(frozen=True)
class ReadingFinding:
    """What one reading of the text gives. `verdicts` are those on which two readings differ."""

    outcome: Outcome | None  # None if the test cannot be assessed under this reading
    failure: Failure | None
    verdicts: tuple[Verdict, ...]
    summary: str

    def to_json(self) -> dict[str, Any]:
        verdicts = [each.to_json() for each in self.verdicts]
        return {"outcome": self.outcome, "failure": self.failure, "verdicts": verdicts}


@dataclass(frozen=True)
class OpenReading:
    """A place where the text can be read in two ways, and what that means for one test."""

    choice: str
    cite: str
    applied: str
    other: str
    is_default: bool  # whether the applied option is regcalc's reading
    findings: tuple[ReadingFinding, ReadingFinding] | None  # applied and other, if they differ
    message: str

    def to_json(self) -> dict[str, Any]:
        applied, other = [each.to_json() for each in self.findings or ()] or [{}, {}]
        return {
            "choice": self.choice,
            "cite": self.cite,
            "is_default": self.is_default,
            "decides": self.findings is not None,
            "applied": {"option": self.applied, **applied},
            "other": {"option": self.other, **other},
            "message": self.message,
        }
