"""Reads the constants and units in an equation's legend, and constants within sentences."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from regcalc import units
from regcalc.errors import InputError
from regcalc.importing import numbers
from regcalc.importing.items import RuleMatch, is_in_paragraph
from regcalc.importing.latex import WORDS, Piece, pieces
from regcalc.importing.lines import END_STRUCK, UnreadableError, kept, shown, without_marks
from regcalc.importing.names import Names
from regcalc.importing.outline import Legend, PrintedEquation, Prose
from regcalc.importing.printed import name_in
from regcalc.output.math import latex
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Constant, Formula
from regcalc.util.wording import shown_unit

_VALUE = re.compile(
    rf"([-−]?{numbers.NUMBER}(?:\s*(?:[×x·]|\\times|\\cdot)\s*10\s*\^\S+)?)"
    r"[\s,]*(?:in (?:SI )?units of|in\b)?(.*)",
    re.S,
)
_UNIT_AT_THE_END = re.compile(r"(.*?)\s+(?:\[([^\[\]]+)\]|\(([^()]+)\)|\bin (\S+))")
_IN_WORDS = {
    r"^(?:in )?per ?cent\b.*|^% (?:by )?(?:mass|vol).*": "%",
    r"^(\w{1,3}) \w+ ?(?:per |/) ?(\w{1,3}) [a-z ]+$": r"\1/\2",
    r"/test$|^in (?=\S)": "",
}


@dataclass(frozen=True)
class Stated:
    """What one line of a legend says about a name.

    `unit` is None if the line gives none, and empty if it is struck out.
    """

    legend: Legend
    name: str
    meaning: str
    value: str | None
    unit: str | None

    @cached_property
    def entry(self) -> dict[str, str]:
        """The entry under `symbols` in a draft, if the name is new."""
        unit = self.unit and plain_unit(self.unit)
        if unit and units.is_known(unit):
            return {"meaning": self.meaning or self.name, "unit": unit}
        return {"meaning": ", ".join(filter(None, [self.meaning, self.unit and shown(self.unit)]))}

    @property
    def as_equation(self) -> PrintedEquation:
        return PrintedEquation(self.legend.spot, f"{self.legend.name} = {self.value}")


def stated_in(legend: Legend) -> Stated | None:
    """Parse a legend line into a value or a meaning, and a unit. Return None if it has no name."""
    if (name := name_in(legend.name)) is None:
        return None
    words = without_marks(kept(legend.words)).strip().rstrip(".;")
    if (value := _VALUE.fullmatch(words)) and (
        "units of" in words or is_unit(value[2].strip() or "1")
    ):
        return Stated(legend, name, "", value[1], value[2].strip() or None)
    # not a plain value, so let the grammar judge it
    if value and re.match(r"[-+±×x·^_\\(\d]", value[2]):
        return Stated(legend, name, "", words, None)
    end = _UNIT_AT_THE_END.fullmatch(words)
    is_after_comma = "," in words and is_unit(words.rpartition(",")[2].strip())
    if end and not is_after_comma and is_unit(unit := end[2] or end[3] or end[4]):
        return Stated(legend, name, shown(end[1]).removeprefix("the ").rstrip(","), None, unit)
    meaning, has_comma, unit = re.sub(r"\([^()]*,[^()]*\)", "", words).rpartition(",")
    is_struck = not unit.strip() and END_STRUCK in legend.words.rpartition(",")[2]
    if not (has_comma and (unit.strip() or is_struck)):
        return Stated(legend, name, shown(words).removeprefix("the "), None, None)
    return Stated(legend, name, shown(meaning).removeprefix("the "), None, unit.strip())


def is_unit(printed: str) -> bool:
    """Return whether text is a common unit. pint is not asked, as it accepts many words."""
    try:
        return bool(units.parse(plain_unit(printed), ask_pint=False))
    except InputError:
        return False


def plain_unit(printed: str) -> str:
    """Convert a printed unit, in LaTeX or in words, to a spelling that `units` can parse."""

    def written(piece: Piece) -> str:
        if isinstance(piece, str):
            return "" if piece in (*WORDS, r"\left", r"\right") else piece.replace("×", " ")
        parts = list(piece)
        while r"\frac" in parts[:-2]:
            at = parts.index(r"\frac")
            top, bottom = map(written, parts[at + 1 : at + 3])
            parts[at : at + 3] = ["1/2" if (top, bottom) == ("1", "2") else f"(({top})/({bottom}))"]
        return "".join(map(written, parts))

    try:
        unit = written(pieces(printed.replace("%", " % ").replace("\\ % ", " % ")))
    except UnreadableError:
        return printed
    unit = re.sub(r"\\sqrt ?(\w+)", r"\1^0.5", unit)
    unit = " ".join(unit.split()).replace("^(1/2)", "^0.5").replace("^1/2", "^0.5")
    unit = re.sub(r"\((\w+(?:\^[\d.]+)?)\)", r"\1", unit)
    unit = re.sub(r"\( ?(\([^()]*\)) ?\)", r"\1", unit.replace("_", ""))
    for pattern, plain in _IN_WORDS.items():
        unit = re.sub(pattern, plain, unit)
    return unit


def unit_match(stated: Stated, names: Names, symbol: str) -> RuleMatch | None:
    """Compare a legend's unit with the rule's. Return None if there is nothing to compare."""
    rule, definition, legend = names.rule, names.definition, stated.legend
    assert rule and definition and isinstance(rule.spec, Formula)
    spec = rule.spec
    quantity = names.version.symbols.get(filled := names.binding.fill(symbol))
    if quantity is None or stated.unit is None or " or " in stated.unit:
        return None
    if quantity.unit == "1" and quantity.meaning.endswith(stated.unit):
        return None
    is_result = symbol in names.defined
    published = spec.published.unit if spec.published else None
    used = (definition.gives if is_result else definition.takes.get(filled)) or quantity.unit
    old = published if is_result and published else used
    new = plain_unit(stated.unit)
    if not (units.is_known(new) or shown_unit(old)) or old in (units.ANY, units.FLAG):
        return None
    if not units.is_known(new):
        fault = f"`{new}` is not a known unit" if new else "its unit is struck out"
        return RuleMatch.at(legend.spot, "unit", "unreadable", rule, legend.line, fault)
    if are_one_unit(old, new):
        return RuleMatch.at(legend.spot, "unit", "same", rule, legend.line).with_item(
            units=(symbol,)
        )
    detail = f"unit of {symbol}: {old} → {new}"
    edits: dict[str, object] = {"published": None} if is_result and published else {}
    if not units.fits(new, quantity.unit):
        why = f"The printed unit is not a unit of {symbol}."
        edits = {"published": {"unit": new, "why": why}} if is_result else {}
    elif not are_one_unit(used, new):
        stated_unit = None if are_one_unit(quantity.unit, new) else new
        edits |= {"gives": stated_unit} if is_result else {"takes": {symbol: stated_unit}}
        edits["examples"] = []
    match = RuleMatch.at(legend.spot, "unit", "differs", rule, legend.line, detail)
    return replace(match, changes=[{"amend": rule.id, **edits}] if edits else [])


def are_one_unit(first: str, second: str) -> bool:
    identity = Fraction(1), Fraction(0)
    return units.fits(first, second) and units.conversion(first, second) == identity


def constants_in(prose: Prose, version: ConsolidatedVersion) -> Iterator[PrintedEquation]:
    """Yield each constant whose value follows its rule's `printed_after` words in the prose."""
    for rule in version.rules.values():
        spec = rule.spec
        if isinstance(spec, Constant) and spec.printed_after and is_in_paragraph(rule, prose.spot):
            words = r"[\s$]+".join(map(re.escape, spec.printed_after.split()))
            for value in re.findall(rf"{words}[\s$]+(-?{numbers.NUMBER})", prose.text):
                yield PrintedEquation(prose.spot, f"{latex.symbol(spec.symbol)} = {value}")
