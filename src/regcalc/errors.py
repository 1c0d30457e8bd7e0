"""Everything that regcalc raises, and the notices that it gives instead of raising."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any, ClassVar, Self


@dataclass(frozen=True)
class Position:
    """A place in a file. Lines and columns count from 1, and a table's row is its line."""

    file: str
    line: int | None = None
    column: int | None = None


class Message(str):
    """An error's text that also knows the position and the field that it is about.

    An error takes both from its text, so they survive when one error is raised as another.
    """

    position: Position | None = None
    field: str | None = None

    @classmethod
    def about(cls, text: str, position: Position | None = None, field: str | None = None) -> Self:
        message = cls(text)
        message.position, message.field = position, field
        return message


class RegcalcError(Exception):
    """Bad input. The text names the place and the remedy, and is fit to show as it is.

    For programs, `code` is the kind of error, `field` the key, symbol or column at fault, and
    `position` the place in a file. The last two are None where the error has none.
    """

    code: ClassVar[str] = "error"

    @property
    def message(self) -> Message:
        text = self.args[0] if self.args else ""
        return text if isinstance(text, Message) else Message(text)

    @property
    def field(self) -> str | None:
        return self.message.field

    @property
    def position(self) -> Position | None:
        return self.message.position

    def reworded(self, text: str) -> Message:
        """Return another text about the same position and field."""
        return Message.about(text, self.position, self.field)

    def to_json(self) -> dict[str, Any]:
        return {
            "code": self.code,
            "message": str(self),
            "field": self.field,
            "position": asdict(self.position) if self.position else None,
        }


class SelectorError(RegcalcError):
    """A selector, or the name of a rule or a paragraph, picks out nothing or too much."""

    code = "bad-selector"


class RuleFileError(RegcalcError):
    """A rule or amendment file is at fault."""

    code = "bad-rule-file"


class InputError(RegcalcError):
    """A value, a test description or a recording is at fault."""

    code = "bad-input"


class UnreadableFileError(InputError):
    """A file that is named does not exist, is too large, or may not be read."""

    code = "unreadable-file"


class MissingInputsError(InputError):
    """The inputs do not suffice for any permitted method. `brief` leaves out the other methods."""

    code = "missing-inputs"

    def __init__(self, message: str, brief: str = "") -> None:
        super().__init__(message)
        self.brief = brief


class CalculationError(RegcalcError):
    """A rule has no finite result for these inputs."""

    code = "not-calculable"


class BarredError(CalculationError):
    """The regulation does not allow a rule in this case, whatever its inputs are."""

    code = "not-applicable"


class NoLimitError(CalculationError):
    """The regulation sets no such limit for these inputs."""

    code = "no-limit"


class UndecidedError(CalculationError):
    """The inputs are sound, and do not yet decide. `advice` says what would."""

    code = "undecided"

    def __init__(self, message: str, advice: str = "") -> None:
        super().__init__(message)
        self.advice = advice


class StrictError(RegcalcError):
    """Strict mode refuses a result that rests on unconfirmed text."""

    code = "unconfirmed-text"


class OutputError(RegcalcError):
    """Output cannot be expressed in that format, or cannot be written there."""

    code = "cannot-write"


class RegcalcWarning(UserWarning):
    """A notice from a compiled function, whose result is a bare number."""


class NoticeCode(StrEnum):
    """The kinds of notice. docs/reference/commands.md says what each means."""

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
    IMPOSSIBLE_APPROVAL = "impossible-approval"
    LATER_TEXT = "later-text"
    MISALIGNED = "misaligned"
    NAME_TAKEN = "name-taken"
    NOT_ADOPTED = "not-adopted"
    NOT_CALCULABLE = "not-calculable"
    OPEN_CHOICE = "open-choice"
    OUT_OF_RANGE = "out-of-range"
    RENUMBERED = "renumbered"
    RESAMPLED = "resampled"
    SAME_RECORDING = "same-recording"
    SELECTED_BY_NAME = "selected-by-name"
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
