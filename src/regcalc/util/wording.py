"""Small pieces of English that messages share."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence


def suggest(name: str, known: Iterable[str]) -> str:
    """Return " Did you mean …?" with the nearest known names, or "" if none is near."""
    import difflib

    by_folded: dict[str, list[str]] = {}
    for candidate in known:
        by_folded.setdefault(candidate.casefold(), []).append(candidate)
    near = difflib.get_close_matches(name.casefold()[:100], by_folded, n=3, cutoff=0.6)
    names = list(dict.fromkeys(each for folded in near for each in by_folded[folded]))[:3]
    return f" Did you mean {listing(names, 'or')}?" if names else ""


def listing(words: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    """Join words as in "a, b and c". A list much longer than `most` ends in "and 5 more"."""
    items = list(words)
    if most is not None and len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {joiner} {items[-1]}"


def conditions(when: Mapping[str, Sequence[str]]) -> str:
    """Put a `when` condition into words."""
    return " and ".join(f"{choice} is {listing(options, 'or')}" for choice, options in when.items())


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def figure(value: float, digits: int = 7) -> str:
    """Format a number to at most this many significant digits."""
    return f"{value + 0.0:.{digits}g}"  # adding zero turns -0 into 0


def shown_unit(unit: str) -> str:
    """Return a unit for display, or an empty string if a reader would not call it a unit."""
    return "" if unit in ("1", "any", "flag") else unit


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if shown_unit(unit) else number


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Return rows of equal length as lines, with their cells aligned in columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def yaml_scalar(text: str) -> str:
    """Return text as it must be typed in a YAML file, in a block or between braces."""
    is_plain = re.fullmatch(r"\w[\w ./@+^-]*\w|\w", text) and text.casefold() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def folded(name: str) -> str:
    """Return a name in lower case and without spaces, for forgiving comparison."""
    return "".join(name.split()).casefold()
