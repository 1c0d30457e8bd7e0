"""Small pieces of English that messages share."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence with the nearest known names, led by a space; empty if none is near."""
    import difflib

    by_folded: dict[str, list[str]] = {}
    for candidate in known:
        by_folded.setdefault(candidate.casefold(), []).append(candidate)
    near = difflib.get_close_matches(name.casefold()[:100], by_folded, n=3, cutoff=0.6)
    names = [candidate for folded in near for candidate in by_folded[folded]][:3]
    return f" Did you mean {listing(names, 'or')}?" if names else ""


def listing(words: Iterable[str], joiner: str = "and", most: int | None = None) -> str:
    items = list(words)
    if most is not None and len(items) > most + 1:
        items = [*items[:most], f"{len(items) - most} more"]
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {joiner} {items[-1]}"


def conditions(when: Mapping[str, Sequence[str]]) -> str:
    return " and ".join(f"{choice} is {listing(options, 'or')}" for choice, options in when.items())


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def figure(value: float, digits: int = 7) -> str:
    return f"{value + 0.0:.{digits}g}"  # adding zero turns -0 into 0


def shown_unit(unit: str) -> str:
    """Empty for what a reader would not call a unit."""
    return "" if unit in ("1", "any", "flag") else unit


def with_unit(number: str, unit: str) -> str:
    return f"{number} {unit}" if shown_unit(unit) else number


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """Rows of equally many cells as lines, in columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def yaml_scalar(text: str) -> str:
    """Text as it must be typed in a YAML file, in a block or between braces."""
    is_plain = re.fullmatch(r"\w[\w ./@+^-]*\w|\w", text) and text.casefold() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def folded(name: str) -> str:
    """A name with case and spacing taken out, for forgiving comparison."""
    return "".join(name.split()).casefold()
