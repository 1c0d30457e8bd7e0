"""Finds the rule that a printed equation corresponds to, and compares the two."""

import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from regcalc.compare import terms
from regcalc.compare.changes import Detail
from regcalc.compare.equivalence import compare
from regcalc.compare.points import ordinary_values
from regcalc.compare.summary import detail_line
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.expr.plain import plain
from regcalc.expr.tree import Expr, Number
from regcalc.importing.items import (
    Kind,
    RuleMatch,
    Status,
    has_number,
    has_title,
    is_in_paragraph,
)
from regcalc.importing.lines import NOT_TEXT, UnreadableError, shown
from regcalc.importing.names import Names, key, without_index
from regcalc.importing.outline import PrintedEquation, Spot
from regcalc.importing.printed import Printed, read_formulas
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.rule_kinds import Formula
from regcalc.util.wording import figure, listing

Explained = Mapping[str, Mapping[str, str]]  # each printed name's meaning and unit, from legends


class EquationMatcher:
    """Matches printed equations to a version's rules.

    `marks` holds the decimal marks that the document is proven to use.
    """

    def __init__(self, version: ConsolidatedVersion, marks: frozenset[str]) -> None:
        self.version, self.marks = version, marks
        rules = (rule for rule in version.rules.values() if isinstance(rule.spec, Formula))
        self.names = {
            rule: Names(version, rule) for rule in rules if version.definitions_of[rule.id]
        }

    def matches(self, equation: PrintedEquation, explained: Explained) -> Iterator[RuleMatch]:
        """Yield a match for each formula in an equation, or one that says it is unreadable."""
        spot, printed = equation.spot, shown(equation.latex)
        try:
            if equation.fault:
                raise UnreadableError(equation.fault)
            formulas = read_formulas(equation.latex, self.marks)
        except UnreadableError as fault:
            is_picture = not spot.number and any(mark in equation.latex for mark in NOT_TEXT)
            kind: Kind = "picture" if is_picture else "equation"
            yield RuleMatch.at(
                spot, kind, "unreadable", self._rule_by_place(spot), printed, str(fault)
            )
            return
        for formula in formulas:
            yield self._best_match(equation, formula, explained)

    def _rule_by_place(self, spot: Spot) -> Rule | None:
        """Identify an unreadable equation's rule by its number or title, if that is possible."""
        ranked = self._ranked(spot, None)
        return (
            ranked[0] if len(ranked) == 1 and (spot.number or has_title(ranked[0], spot)) else None
        )

    def _ranked(self, spot: Spot, left: str | None) -> list[Rule]:
        """Return the rules that best fit an equation's left side, title, paragraph and number."""
        scores = {}
        defining = self._by_left_side.get(key(left or ""), []) + self._by_left_side.get(
            key(without_index(left or "")), []
        )
        for rule, names in self.names.items():
            is_left = rule in defining and self._defines(names, left or "")
            is_numbered = has_number(rule, spot)
            is_there, is_titled = is_in_paragraph(rule, spot), has_title(rule, spot)
            is_placed = is_numbered and (is_there or not (left and spot.paragraph))
            if is_left or is_placed or is_titled:
                scores[rule] = 4 * is_left + 3 * is_titled + 2 * is_there + 2 * is_numbered
        return [rule for rule, score in scores.items() if score == max(scores.values())]

    @cached_property
    def _by_left_side(self) -> dict[str, list[Rule]]:
        found: dict[str, list[Rule]] = {}
        for rule, names in self.names.items():
            for each in names.left_keys.union(*names.spellings(names.defined[0])):
                found.setdefault(each, []).append(rule)
        return found

    @staticmethod
    def _defines(names: Names, left: str) -> bool:
        with contextlib.suppress(UnreadableError):
            return names.is_left_side(left) or names.own_symbol(left) in names.defined
        return False

    def _best_match(
        self, equation: PrintedEquation, printed: Printed, explained: Explained
    ) -> RuleMatch:
        """Compare a formula with each candidate rule, and return the match that fits it best."""
        spot = equation.spot
        if any(rule.spec.gets_verdict and has_title(rule, spot) for rule in self.names):
            is_named = printed.left and not tree.is_condition(printed.formula)
            printed = printed.as_condition if is_named else printed
        rules = self._ranked(spot, printed.left)
        if printed.left is None:
            there = (r for r in self.names if r.spec.gets_verdict and is_in_paragraph(r, spot))
            rules = rules or list(there)
        found = [self._compare_with_rule(rule, equation, printed, explained) for rule in rules]
        if same := [each for each in found if each.item.status == "same"]:
            return same[0] if len(same) == 1 else replace(same[0], whole=False)
        is_nowhere = not (spot.paragraph or spot.number or equation.in_sentence)
        placed = [m for r, m in zip(rules, found, strict=True) if is_nowhere or _is_at(r, spot)]
        if spot.is_inserted:
            placed = []
        if len(placed) == 1 and (printed.left or spot.number or has_title(rules[0], spot)):
            return placed[0]
        names = listing((rule.label for rule in rules), "or", most=4)
        if placed:
            fault = f"it may amend {names}, or be new. Give its number"
            return RuleMatch.at(spot, "equation", "unreadable", None, shown(equation.latex), fault)
        remarks = [f"elsewhere, {printed.left} is defined by {names}"] if rules else []
        return self._as_new_rule(equation, printed, explained, remarks)

    def _compare_with_rule(
        self, rule: Rule, equation: PrintedEquation, printed: Printed, explained: Explained
    ) -> RuleMatch:
        names, spot, remarks = self.names[rule], equation.spot, [*printed.remarks]
        kind: Kind = "constant" if rule.spec.kind == "constant" else "equation"
        text = shown(equation.latex)
        try:
            formula, unknown = names.translated(printed, remarks)
            if strange := [name for name in unknown if name not in explained]:
                raise UnreadableError(f"neither the version nor a legend knows {listing(strange)}")
            if printed.left is None and not rule.spec.gets_verdict:
                raise UnreadableError("its left side is not a symbol")
        except UnreadableError as fault:
            return RuleMatch.at(spot, kind, "unreadable", rule, text, str(fault))
        if spot.number and not rule.has_number(f"eq:{spot.number}"):
            remarks.append(f"the version has it as {rule.number or 'unnumbered'}")
        if equation.in_sentence:
            remarks.append("the words beside it are not read")
        differences = self._differences(names, formula)
        undefined = [
            n for n in tree.symbols(formula) if n in names.operands and not names.is_known(n)
        ]
        edits = self._edits(names, formula) if differences and not undefined else {}
        if printed.left and not rule.spec.gets_verdict and not names.is_left_side(printed.left):
            if equation.typed and not names.symbol(printed.left, []):
                why = f"the version does not know {printed.left}"
                return RuleMatch.at(spot, kind, "unreadable", rule, text, why)
            assert names.view is not None
            differences.append(f"left side: {names.view.left} → {printed.left}")
            edits["printed_as"] = None if printed.left in names.defined else printed.left
            if rule.spec.published:
                edits["published"] = None
        status: Status = "differs" if differences else "same"
        match = RuleMatch.at(spot, kind, status, rule, text, *differences, *remarks)
        symbols = {**{name: explained[name] for name in unknown}, **self._options(formula)}
        changes = [{"amend": rule.id, **edits}] if edits else []
        match = replace(match, changes=changes, symbols=symbols)
        return replace(match.with_item(formula=plain(formula)), whole=not equation.in_sentence)

    def _differences(self, names: Names, formula: Expr) -> list[str]:
        """Describe how a formula differs from its rule. The list is empty if they are equivalent.

        For a template, the first and last members are both compared, since the document may print
        one member's name in it.
        """
        assert names.rule and names.written
        definitions = self.version.definitions_of[names.rule.id]
        if tree.bare(names.written) == tree.bare(formula):
            return []
        for definition in dict.fromkeys([definitions[0], definitions[-1]]):
            old, new = map(definition.binding.fill_tree, (names.written, formula))
            usual = ordinary_values([(self.version, definition)])
            found = compare(old, new, self.version.symbols, usual)
            if found.outcome != "equivalent":
                what = "clause" if tree.is_condition(formula) else "term"
                edits = terms.edits(tree.bare(names.written), tree.bare(formula))
                lines = [
                    detail_line(Detail(what, *map(terms.spelt, (e.old, e.new)))) for e in edits
                ]
                if found.ratio:
                    lines.append(f"the printed formula gives {figure(found.ratio)} times as much")
                if found.outcome == "undecided":
                    lines.append("it could not be decided whether the two formulas are equivalent")
                return lines
        return []

    def _edits(self, names: Names, formula: Expr) -> dict[str, Any]:
        """Return the edits that give a rule this formula.

        The old examples are dropped. The physics checks stay, and test the new formula.
        """
        assert names.rule and names.written and isinstance(names.rule.spec, Formula)
        spec = names.rule.spec
        edits: dict[str, Any] = (
            {"published": None} if spec.published and spec.published.expr else {}
        )
        if edits and tree.bare(parse(spec.formula)) == tree.bare(formula):
            return edits
        written = plain(with_units(formula, names.written), units=True)
        body = "expr" if spec.body == "value" and tree.symbols(formula) else spec.body
        return {body: written, **edits, "examples": []}

    def _options(self, formula: Expr) -> dict[str, dict[str, Any]]:
        """Return entries for the choices and options that a formula uses and the version lacks."""
        new: dict[str, dict[str, Any]] = {}
        for test in (each for each in tree.symbols(formula).values() if isinstance(each, tree.Is)):
            if test.choice not in self.version.symbols:
                new.setdefault(test.choice, {"meaning": test.choice, "options": []})
                new[test.choice]["options"].append(test.option)
            elif test.option not in self.version.symbols[test.choice].options:
                new.setdefault(test.choice, {"options": {"add": []}})
                new[test.choice]["options"]["add"].append(test.option)
        return new

    def _as_new_rule(
        self, equation: PrintedEquation, printed: Printed, explained: Explained, remarks: list[str]
    ) -> RuleMatch:
        """Return the match for a formula that amends no rule, with a change that adds it."""
        spot, text, names = equation.spot, shown(equation.latex), Names(self.version)
        try:
            formula, unknown = names.translated(printed, remarks)
            left = (names.symbol(printed.left, remarks) or printed.left) if printed.left else None
            is_requirement = tree.is_condition(formula) and (
                spot.is_inserted or not _is_equality(formula)
            )
            if not (left or is_requirement):
                raise UnreadableError("it does not define one symbol")
            if equation.typed and not explained.keys() >= {*unknown}:
                raise UnreadableError(f"neither the version nor a legend knows {listing(unknown)}")
        except UnreadableError as fault:
            return RuleMatch.at(spot, "equation", "unreadable", None, text, str(fault))
        match = RuleMatch.at(spot, "equation", "new", None, text, *printed.remarks, *remarks)
        match = match.with_item(formula=f"{left} = {plain(formula)}" if left else plain(formula))
        if left and left not in self.version.symbols:
            unknown.append(left)
        if (equation.in_sentence and not spot.number) or any("{" in name for name in unknown):
            return match
        body = "require" if not left else "expr" if tree.symbols(formula) else "value"
        rule = {"defines": left, "method": spot.place} if left else {}
        symbols = {name: explained.get(name) or {"meaning": name} for name in unknown}
        changes = [{"add": {**rule, body: plain(formula)}}]
        return replace(match, changes=changes, symbols={**symbols, **self._options(formula)})


def _is_equality(formula: Expr) -> bool:
    return isinstance(formula, tree.Compare) and formula.operators == ("==",)


def _is_at(rule: Rule, spot: Spot) -> bool:
    return has_number(rule, spot) or is_in_paragraph(rule, spot) or has_title(rule, spot)


def _numbers(formula: Expr) -> list[Number]:
    return [node for node in tree.walk(formula) if isinstance(node, Number)]


def with_units(new: Expr, old: Expr) -> Expr:
    """Copy the units on the numbers of the old formula to the matching numbers of the new.

    Documents print no units on numbers. Numbers are matched by position if both formulas have the
    same form, or else by value.
    """
    before, after = _numbers(old), _numbers(new)
    is_in_step = len({re.sub(r"[\d.()]", "", plain(each)) for each in (old, new)}) == 1
    in_step: Sequence[Number] = before if is_in_step and len(before) == len(after) else ()
    by_place = {id(number): other.unit for number, other in zip(after, in_step, strict=False)}

    def with_unit(node: Expr) -> Expr:
        if not isinstance(node, Number):
            return node
        alike = {each.unit for each in before if each.value == node.value}
        usual = alike.pop() if len(alike) == 1 else None
        return replace(node, unit=by_place.get(id(node), usual))

    return tree.rewrite(new, with_unit)
