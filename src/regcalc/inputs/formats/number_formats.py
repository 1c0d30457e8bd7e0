"""Tells whether a workbook's number format displays a value as a percentage."""

import operator
import re
from collections.abc import Callable
from functools import lru_cache

_TEXT = re.compile(r'"[^"]*"|[\\_*].|\[(?![<>=])[^\]]*\]')  # also padding, colours and currencies
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


def may_show_percentages(code: str) -> bool:
    """Return whether a number format has a % sign outside its literal text."""
    return any("%" in section for section in _sections(code))


def as_displayed(stored: float, code: str) -> float | str:
    """Return a stored number as a percentage if its format displays it so, and else as it is."""
    return as_percentage(stored) if "%" in _section_for(stored, code) else stored


def as_percentage(stored: float) -> str:
    """Return a stored fraction as it is displayed: 0.07 becomes `7%`."""
    return f"{100 * stored:.15g}%"


@lru_cache(maxsize=256)
def _sections(code: str) -> list[str]:
    """Return the sections of a format that are for numbers, without their literal text."""
    return [each for each in _TEXT.sub("", code).split(";")[:3] if "@" not in each] or [""]


def _section_for(value: float, code: str) -> str:
    """Return the section that displays a value (ECMA-376, Part 1, 18.8.31).

    Unless they state conditions, the sections are for positive numbers, negative numbers and zero.
    """
    sections = _sections(code)
    by_sign = {1: [True], 2: [value >= 0, True], 3: [value > 0, value < 0, True]}[len(sections)]
    for section, applies in zip(sections, by_sign, strict=True):
        if condition := _CONDITION.search(section):
            applies = _COMPARISONS[condition[1]](value, float(condition[2]))
        if applies:
            return section
    return ""
