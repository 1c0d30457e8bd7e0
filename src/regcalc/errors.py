"""Everything that regcalc raises, and the notices that it gives instead of raising."""

from dataclasses import dataclass


class RegcalcError(Exception):
    """Bad input. The message names the place and the remedy, and is fit to show as it is."""


class SelectorError(RegcalcError):
    """A selector, or the name of a rule, picks out nothing or too much."""


class RuleFileError(RegcalcError):
    """A rule or amendment file is at fault."""


class InputError(RegcalcError):
    """A value, a test description or a recording is at fault."""


class MissingInputsError(InputError):
    """The inputs do not suffice for any permitted method."""


class CalculationError(RegcalcError):
    """A rule has no finite result for these inputs."""


class StrictError(RegcalcError):
    """Strict mode refuses a result that rests on unconfirmed text."""


class OutputError(RegcalcError):
    """Output cannot be expressed in that format, or cannot be written there."""


class RegcalcWarning(UserWarning):
    """A notice from a compiled function, whose result is a bare number."""


@dataclass(frozen=True)
class Notice:
    """Something that bears on a result without stopping it."""

    code: str
    message: str
