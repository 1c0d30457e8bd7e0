"""Expands rules into definitions, each of which is one formula for one symbol.

A template has a definition for each member of its set, and a table has one for each cell. Formulas
are parsed on first use, so that a calculation pays only for the rules that it touches.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import cached_property, partial

from regcalc import units
from regcalc.errors import RuleFileError
from regcalc.expr import signatures, tree
from regcalc.expr.parser import names_in, parse
from regcalc.expr.tree import Binary, Column, Expr, Number, Symbol
from regcalc.rulebook.model.rules import Rule
from regcalc.rulebook.model.symbols import SymbolTable
from regcalc.rulebook.model.templates import Binding, Sets, bindings
from regcalc.rulebook.schema.legacy_keys import EVERY_OPERAND, REPLACED, RUN, UNCORRECTED
from regcalc.rulebook.schema.rule_kinds import Calculating, Formula, Guard, Requirement, Table
from regcalc.util.wording import listing
from regcalc.util.yaml_file import point_at

AsIf = tuple[tuple[str, str], ...]  # choices, with the options that they are taken to have
EMPTY_CELL = "-"
_ANY_OPTION = "any"
_HEADING = re.compile(r"\s*([^\s\[]*)\s*(?:\[(.*)\])?\s*")


@dataclass(frozen=True)
class OperandSource:
    """Where an operand comes from: another run, the uncorrected reading, or other options."""

    run: str | None
    uncorrected: bool
    as_if: AsIf


def option_in(place: str) -> tuple[str, str] | None:
    """Split a source such as `wall is steel` into choice and option. Return None for others."""
    choice, has_verb, option = place.partition(" is ")
    return (choice, option) if has_verb and not place.startswith(RUN) else None


@dataclass(frozen=True, eq=False)
class Definition:
    """One formula for one symbol, which is the unit that the planner works with.

    `written` is the formula as text, or the cells of a table's column. `row` is the key of the
    table row that it comes from, if any.
    """

    rule: Rule
    spec: Calculating
    defines: str
    written: str | tuple[str, ...]
    binding: Binding
    when: Mapping[str, list[str]]
    gives: str | None
    symbols: SymbolTable
    row: str | None = None

    @cached_property
    def limit(self) -> str | None:
        """Return the limit's symbol, if this is a requirement that applies a limit."""
        limit = self.spec.limit if isinstance(self.spec, Requirement) else None
        return limit and self.binding.name(limit)

    @property
    def unrounded(self) -> str | None:
        unrounded = self.spec.unrounded if isinstance(self.spec, Requirement) else None
        return unrounded and self.binding.name(unrounded)

    @cached_property
    def needed_limits(self) -> list[str]:
        """Return the limits that must all be set for this requirement to apply."""
        other = self.spec.only_with if isinstance(self.spec, Requirement) else None
        return [name for name in (self.limit, other and self.binding.name(other)) if name]

    @property
    def needed_by(self) -> str | None:
        needed_by = self.spec.needed_by if isinstance(self.spec, Requirement) else None
        return needed_by and self.binding.name(needed_by)

    @property
    def may_be_empty(self) -> bool:
        return self.symbols[self.defines].spec.may_be_empty

    @property
    def by(self) -> list[str]:
        """Return the choices that select the row, if this is a cell of a table."""
        return self.spec.by if isinstance(self.spec, Table) else []

    @property
    def per(self) -> str:
        return self.spec.per if isinstance(self.spec, Requirement) else "test"

    @property
    def label(self) -> str:
        return self.rule.label

    @cached_property
    def expr(self) -> Expr:
        """Return the parsed formula, in the units in which it is written."""
        if isinstance(self.written, tuple):
            return Column(tuple(map(parse, self.written)))
        return self.read(self.written)

    def read(self, formula: str) -> Expr:
        """Parse a formula of the rule, and fill in its placeholders."""
        return self.binding.fill_tree(parse(formula))

    @cached_property
    def published(self) -> Expr:
        """Return the formula as the regulation prints it, even if it cannot be evaluated."""
        published = self.spec.published
        return self.read(published.expr) if published and published.expr else self.expr

    @property
    def published_defines(self) -> str:
        published = self.spec.published
        return self.binding.name(published.defines or self.defines) if published else self.defines

    @cached_property
    def takes(self) -> dict[str, str]:
        return {self.binding.name(name): unit for name, unit in self.spec.takes.items()}

    @cached_property
    def formula(self) -> Expr:
        """Return the formula that is evaluated, which takes and gives the symbols' own units."""
        return self.in_own_units(self.expr)

    def in_own_units(self, node: Expr) -> Expr:
        """Wrap an expression in the unit conversions that `takes` and `gives` call for."""

        def operand(part: Expr) -> Expr:
            if isinstance(part, Symbol) and part.name in self.takes:
                return self.in_formula_units(part.name)
            return part

        node = tree.rewrite(node, operand) if self.takes else node
        return _converted(node, self.gives, self.unit) if self.gives else node

    @property
    def unit(self) -> str:
        return self.symbols[self.defines].unit

    @cached_property
    def guards(self) -> list[tuple[Guard, Expr]]:
        return [(guard, self.read(guard.check)) for guard in self.spec.guards]

    @cached_property
    def fallback(self) -> tuple[Expr, Expr] | None:
        """Return the fallback's condition and value.

        Return None if there is no fallback, or if it uses a symbol that the formula no longer has.
        """
        if (written := self.spec.fallback) is None:
            return None
        where, value = self.read(written.where), self.read(written.value)
        return (where, value) if tree.symbols(where, value).keys() <= self.operands.keys() else None

    @cached_property
    def formula_for_series(self) -> Expr:
        return tree.Call("if", (*self.fallback, self.formula)) if self.fallback else self.formula

    @cached_property
    def fallback_guards(self) -> list[tuple[Guard, Expr]]:
        """Return two guards: an error if every sample falls back, and a warning if any does."""
        if not (self.fallback and self.spec.fallback):
            return []
        message = self.spec.fallback.message
        ordinary = tree.Unary("not", tree.Group(self.fallback[0]))
        nature = self.spec.fallback.nature
        marked = tree.Call("if", (ordinary, Number("1"), Number("0")))
        some = tree.Compare((">",), (tree.Call("max", (marked,)), Number("0")))
        every = f"in every sample {message}. Check {listing(tree.symbols(ordinary))}"
        return [
            (Guard.model_construct(check="", message=every, nature=nature), some),
            (Guard.model_construct(check="", message=message, nature=nature, warn=True), ordinary),
        ]

    @cached_property
    def if_given(self) -> list[str]:
        return [self.binding.name(name) for name in self.spec.if_given]

    @cached_property
    def watches(self) -> list[str]:
        names = self.spec.watches if isinstance(self.spec, Requirement) else ()
        return [self.binding.name(name) for name in names]

    @cached_property
    def sources(self) -> dict[str, list[str]]:
        """Map each operand that comes from elsewhere to its sources. One key may cover all."""
        fill = self.binding.name
        return {fill(name): [*map(fill, places)] for name, places in self.spec.sources.items()}

    @property
    def replaces(self) -> list[str]:
        """Return the given symbols that this definition replaces wherever they are used."""
        return [name for name, places in self.sources.items() if REPLACED in places]

    def source_of(self, name: str) -> OperandSource:
        places = [*self.sources.get(name, ()), *self.sources.get(EVERY_OPERAND, ())]
        run = next((place.removeprefix(RUN) for place in places if place.startswith(RUN)), None)
        as_if = dict(filter(None, map(option_in, reversed(places))))
        return OperandSource(run, UNCORRECTED in places or REPLACED in places, (*as_if.items(),))

    @cached_property
    def runs_read(self) -> list[str]:
        """Return the runs that this definition takes operands from."""
        return list(filter(None, dict.fromkeys(self.source_of(name).run for name in self.sources)))

    @cached_property
    def operands(self) -> dict[str, Symbol]:
        return tree.symbols(self.expr)

    @cached_property
    def curves(self) -> list[tuple[str, str]]:
        return signatures.curves_in(self.formula)

    @cached_property
    def series_through(self) -> set[str] | None:
        return signatures.series_through(self.expr)

    @cached_property
    def _with_guards(self) -> dict[str, Symbol]:
        guarded = tree.symbols(*(condition for _, condition in self.guards))
        guarded.pop(self.defines, None)
        return self.operands | guarded

    @cached_property
    def needs(self) -> list[str]:
        """Return the numeric symbols that the formula and its guards use."""
        return [name for name, each in self._with_guards.items() if not isinstance(each, tree.Is)]

    @cached_property
    def tests(self) -> list[tree.Is]:
        """Return each `choice is option` test in the formula and its guards."""
        return [each for each in self._with_guards.values() if isinstance(each, tree.Is)]

    @cached_property
    def named(self) -> list[str]:
        """Return the names in the formula and its guards, without the cost of parsing them."""
        written = self.written if isinstance(self.written, tuple) else (self.written,)
        formulas = (*written, *(guard.check for guard in self.spec.guards))
        names = (self.binding.name(name) for formula in formulas for name in names_in(formula))
        return [name for name in names if not name[0].isdigit()]  # a field may be a number

    @cached_property
    def tested_choices(self) -> list[str]:
        return [test.choice for test in self.tests]

    @cached_property
    def uses(self) -> list[str]:
        """Return every symbol and choice that the result depends on."""
        return list(dict.fromkeys([*self.needs, *self.tested_choices, *self.when]))

    def in_formula_units(self, name: str) -> Expr:
        """Return an expression that converts an operand to the unit that the formula takes."""
        unit = self.symbols[name].unit
        return _converted(Symbol(name), unit, self.takes.get(name, unit))

    def overlaps(self, other: "Definition") -> bool:
        """Return whether some combination of options satisfies both definitions' `when`."""
        shared = self.when.keys() & other.when.keys()
        return all(set(self.when[choice]) & set(other.when[choice]) for choice in shared)


def _converted(node: Expr, source: str, target: str) -> Expr:
    factor, offset = units.conversion(source, target)
    if factor.numerator != 1:
        node = Binary("*", node, Number(str(factor.numerator)))
    if factor.denominator != 1:
        node = Binary("/", node, Number(str(factor.denominator)))
    return Binary("+", node, tree.literal(float(offset))) if offset else node


def heading(column: str) -> tuple[str, str | None]:
    """Split a column's heading into its symbol and the unit of its cells, if one is written."""
    found = _HEADING.fullmatch(column)
    if not found:
        raise RuleFileError(point_at(column, "write a column as `symbol` or `symbol [unit]`."))
    return found[1], found[2]


def row_name(key: str) -> str:
    """Normalise a row's key, so that spacing and the order around `|` do not matter."""
    parts = "".join(key.split()).split(",")
    return ",".join("|".join(sorted(part.split("|"))) for part in parts)


def expand(rule: Rule, sets: Sets, symbols: SymbolTable) -> Iterator[Definition]:
    """Yield a rule's definitions. A provision has none."""
    spec = rule.spec
    if isinstance(spec, Table):
        yield from _cells(rule, spec, symbols)
    elif isinstance(spec, Formula):
        for members in bindings(spec.symbol, spec.each, sets):
            binding = replace(members, renamed=rule.renamed) if rule.renamed else members
            name = str(binding.name(spec.symbol))
            yield Definition(
                rule=rule,
                spec=spec,
                defines=name,
                written=spec.formula,
                binding=binding,
                when=spec.when,
                gives=spec.gives,
                symbols=symbols,
            )


def _cells(rule: Rule, spec: Table, symbols: SymbolTable) -> Iterator[Definition]:
    """Yield a table's definitions: one for each cell, or for each column if it holds series."""
    rows, binding = spec.filled_rows, Binding({}, rule.renamed)
    define = partial(Definition, rule=rule, spec=spec, binding=binding, symbols=symbols)
    for key, cells in rows.items():
        if len(cells) != len(spec.columns):
            message = f"{len(cells)} cells stand under {len(spec.columns)} columns."
            raise RuleFileError(point_at(key, f"{message} Write {EMPTY_CELL} for an empty one."))
    for index, column in enumerate(spec.columns):
        name, unit = heading(column)
        name = binding.name(name)
        if not spec.by and list(rows) != [_ANY_OPTION]:
            series = tuple(cells[index] for cells in rows.values())
            yield define(defines=name, written=series, when=spec.when, gives=unit)
            continue
        for key, cells in rows.items():
            when = case_of_row(spec, key)
            if cells[index] == EMPTY_CELL or not all(when.values()):
                continue
            yield define(defines=name, written=cells[index], when=when, gives=unit, row=key)
            if name in spec.decimals and name in symbols:
                places = _decimals(cells[index], unit, symbols[name].unit)
                yield define(
                    defines=spec.decimals[name], written=places, when=when, gives=None, row=key
                )


def case_of_row(spec: Table, key: str) -> dict[str, list[str]]:
    """Return the options under which a row applies. A choice has none if `when` excludes it."""
    return in_both(spec.when, options_of_row(spec, key))


def in_both(
    first: Mapping[str, list[str]], second: Mapping[str, list[str]]
) -> dict[str, list[str]]:
    """Return the options under which both conditions hold."""
    return {
        choice: [option for option in options if option in first.get(choice, options)]
        for choice, options in {**first, **second}.items()
    }


def options_of_row(spec: Table, key: str) -> dict[str, list[str]]:
    """Return the options that a row's key names for each choice, leaving out `any`."""
    if not spec.by:
        return {}
    parts = [part.strip() for part in key.split(",")]
    if len(parts) != len(spec.by):
        message = f"name this row by an option for each of: {', '.join(spec.by)}."
        raise RuleFileError(point_at(key, message))
    return {
        choice: [option.strip() for option in part.split("|")]
        for choice, part in zip(spec.by, parts, strict=True)
        if part != _ANY_OPTION
    }


def _decimals(cell: str, unit: str | None, own_unit: str) -> str:
    """Return the number of decimal places that a cell shows, in its symbol's own unit."""
    factor = units.conversion(unit, own_unit)[0] if unit else Fraction(1)
    try:
        return str(-int(Decimal(cell).as_tuple().exponent) - round(math.log10(factor)))
    except (InvalidOperation, ValueError):
        message = f"write a plain number, in {unit or own_unit}: its decimal places count."
        raise RuleFileError(point_at(cell, message)) from None
