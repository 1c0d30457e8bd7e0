"""The paragraphs of a version: which rules each holds, their order, and finding one by name."""

import re
from dataclasses import dataclass
from functools import lru_cache

from regcalc.errors import SelectorError
from regcalc.rulebook.model.rules import Rule, paragraph_name
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.util.wording import listing

MAIN_TEXT = "Main text"  # what readers call the part that is in no annex
_LOOKS_LIKE_ONE = re.compile(r"(?i)\s*(\d|§|[a-z]\.\d|(annex|appendix|para(graph)?)\b|main text)")
_SortKey = tuple[tuple[int, int | str], ...]


@dataclass(frozen=True, eq=False)
class Paragraph:
    """A numbered paragraph, with the rules that state it and those that serve or protect them.

    `annex` is empty in the main text. `number` ends in * while it is unconfirmed, and is empty for
    the rules whose place is not known. `heading` is its own, or that of the section around it.
    """

    annex: str
    number: str
    heading: str | None
    rules: tuple[Rule, ...]

    @property
    def name(self) -> str:
        return ", ".join(filter(None, [self.annex, paragraph_name(self.number)]))

    @property
    def order(self) -> tuple[_SortKey, _SortKey]:
        return _natural(self.annex), _natural(self.number)


@cached_by_law(64)
def paragraphs_of(version: ConsolidatedVersion) -> list[Paragraph]:
    """Return the paragraphs in the law's order. Rules whose place is not known come last."""
    groups: dict[tuple[str, str], list[Rule]] = {}
    numbers: dict[tuple[str, str], str] = {}
    for rule in in_paragraph_order(version):
        placed = _placed_rule(version, rule)
        number = (placed.citation.paragraph or "") if placed else ""
        key = (placed.annex or "") if placed else "", number.rstrip("*")
        groups.setdefault(key, []).append(rule)
        # One rule with a confirmed number confirms it for the paragraph.
        numbers[key] = min(numbers.get(key, number), number, key=len)
    found = [
        Paragraph(key[0], numbers[key], _heading(version, *key), tuple(rules))
        for key, rules in groups.items()
    ]
    return sorted(found, key=lambda paragraph: not paragraph.number)


def in_paragraph_order(version: ConsolidatedVersion) -> list[Rule]:
    """Sort the rules. One with no place follows the rule that it serves, or else its neighbour."""
    placed = {rule: _placed_rule(version, rule) for rule in version.rules.values()}
    key: tuple[object, ...] = next((place_key(each) for each in placed.values() if each), ())
    keys = {}
    for rule, leader in placed.items():
        if leader:
            key = (*place_key(leader), leader is not rule)
        keys[rule] = key
    return sorted(keys, key=keys.__getitem__)


def place_key(rule: Rule) -> tuple[_SortKey, _SortKey, bool, _SortKey]:
    """Return a key that sorts rules by their own annex, paragraph and equation number."""
    citation = rule.citation
    annex, paragraph, equation = map(_natural, (rule.annex, citation.paragraph, citation.eq))
    return annex, paragraph, not citation.eq, equation


def names_a_paragraph(name: str) -> bool:
    return _LOOKS_LIKE_ONE.match(name) is not None


def find_paragraphs(version: ConsolidatedVersion, name: str) -> list[Paragraph]:
    """Return the paragraph or annex of this name, with all the paragraphs under it.

    A bare number is one of the series' usual annex, or failing that one of the main text.
    """
    wanted, known = _levels(name), [each for each in paragraphs_of(version) if each.number]
    usual = version.document.series.annex or MAIN_TEXT
    starts = [()] if wanted[:1] in (("annex",), ("main",)) else map(_levels, (usual, MAIN_TEXT))
    for start in starts:
        if found := [each for each in known if _is_within(each, (*start, *wanted))]:
            return found
    annexes = dict.fromkeys((each.annex or MAIN_TEXT).partition(",")[0] for each in known)
    holding = [
        f'"{annex}, {name}"'
        for annex in annexes
        if any(_is_within(each, _levels(f"{annex}, {name}")) for each in known)
    ]
    remedy = f"`regcalc show {version.id}` lists what is encoded, from {listing(annexes)}."
    if holding:
        remedy = f"Name its annex: {listing(holding, 'or')}."
    raise SelectorError(f"regcalc has no rule from `{name}` of {version.id}. {remedy}")


def _is_within(paragraph: Paragraph, levels: tuple[str, ...]) -> bool:
    return _levels(f"{paragraph.annex or MAIN_TEXT}, {paragraph.number}")[: len(levels)] == levels


@lru_cache(maxsize=4096)
def _levels(name: str) -> tuple[str, ...]:
    """Split a name into its levels, so that `Appendix 1`, `A.1` and `para. A.1.` are alike."""
    plain = re.sub(r"\bpara(graph)?\b", "", name.casefold())
    plain = re.sub(r"appendix\s*(\d+)(?:\W+a\.\1\b)?", r"a.\1", plain)
    return tuple(re.findall(r"\d+[a-z]?|[a-z]+", plain))


@lru_cache(maxsize=4096)
def _natural(label: str | None) -> _SortKey:
    """Return a key that sorts 8.10 after 8.9."""
    parts = re.findall(r"\d+|[A-Za-z]+", label or "")
    return tuple((0, int(part)) if part.isdigit() else (1, part) for part in parts)


def _placed_rule(version: ConsolidatedVersion, rule: Rule) -> Rule | None:
    """Return the rule itself if it has a paragraph, or else the rule with one that it serves."""
    passed = set()
    current: Rule | None = rule
    while current and current not in passed:
        if current.citation.paragraph:
            return current
        passed.add(current)
        current = version.rules.get(current.spec.serves or "")
    return None


def _heading(version: ConsolidatedVersion, annex: str, number: str) -> str | None:
    """Return the heading of the paragraph, or of the nearest section or annex around it."""
    is_usual = annex == (version.document.series.annex or "")
    lead = "" if is_usual else f"{annex or MAIN_TEXT}, "
    # An appendix of the main text is not the usual annex's appendix of that name.
    whole = "" if annex.startswith("Appendix") else annex
    parts = number.split(".")
    names = [lead + ".".join(parts[:count]) for count in range(len(parts), 0, -1)]
    return next(
        (version.headings[name] for name in (*names, whole) if name in version.headings), None
    )
