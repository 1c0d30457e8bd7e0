"""Everything that regcalc raises, and the notices that it gives instead of raising."""

from dataclasses import dataclass
from enum import StrEnum


class RegcalcError(Exception):
    """Bad input. The message names the place and the remedy, and is fit to show as it is."""


class SelectorError(RegcalcError):
    """A selector, or the name of a rule, picks out nothing or too much."""


class RuleFileError(RegcalcError):
    """A rule or amendment file is at fault."""


class InputError(RegcalcError):
    """A value, a test description or a recording is at fault."""


class MissingInputsError(InputError):
    """The inputs do not suffice for any permitted method. `brief` leaves out the other methods."""

    def __init__(self, message: str, brief: str = "") -> None:
        super().__init__(message)
        self.brief = brief


class CalculationError(RegcalcError):
    """A rule has no finite result for these inputs."""


class BarredError(CalculationError):
    """The text bars a rule in this case, whatever its inputs are."""


class NoLimitError(CalculationError):
    """The text sets no such limit for these inputs."""


class UndecidedError(CalculationError):
    """The inputs are sound, and do not yet decide. `advice` says what would."""

    def __init__(self, message: str, advice: str = "") -> None:
        super().__init__(message)
        self.advice = advice


class StrictError(RegcalcError):
    """Strict mode refuses a result that rests on unconfirmed text."""


class OutputError(RegcalcError):
    """Output cannot be expressed in that format, or cannot be written there."""


class RegcalcWarning(UserWarning):
    """A notice from a compiled function, whose result is a bare number."""


class NoticeCode(StrEnum):
    """docs/commands.md says what each means."""

    ADOPTION_UNKNOWN = "adoption-unknown"
    ADVICE = "advice"
    APPROVAL = "approval"
    ASSUMPTION = "assumption"
    BEYOND_REGISTER = "beyond-register"
    BOUND_REPLACED = "bound-replaced"
    CONTRADICTED = "contradicted"
    CORRECTED = "corrected"
    DATE_RECALLED = "date-recalled"
    EVIDENCE = "evidence"
    EVIDENT_READING = "evident-reading"
    FALLBACK = "fallback"
    GAPS_FILLED = "gaps-filled"
    IMPLAUSIBLE = "implausible"
    LATER_TEXT = "later-text"
    MISALIGNED = "misaligned"
    NOT_ADOPTED = "not-adopted"
    NOT_CALCULABLE = "not-calculable"
    OPEN_CHOICE = "open-choice"
    OUT_OF_RANGE = "out-of-range"
    RESAMPLED = "resampled"
    SAME_RECORDING = "same-recording"
    SINGLE_RUN = "single-run"
    TEXT_INFERRED = "text-inferred"
    TEXT_NOT_HELD = "text-not-held"
    UNIT_ASSUMED = "unit-assumed"
    UNUSED_INPUT = "unused-input"
    UNUSED_METHOD = "unused-method"
    WINDOW_ASSUMED = "window-assumed"


@dataclass(frozen=True)
class Notice:
    """Something that bears on a result without stopping it."""

    code: NoticeCode
    message: str

    def to_json(self) -> dict[str, str]:
        return {"code": self.code.value, "message": self.message}
