"""Finds the faults that make a version unfit to calculate with."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

from regcalc import units
from regcalc.errors import InputError, RuleFileError
from regcalc.expr import tree
from regcalc.expr.parser import parse
from regcalc.rulebook.model.definitions import Definition, in_both, option_in, options_of_row
from regcalc.rulebook.model.version import ConsolidatedVersion
from regcalc.rulebook.schema.legacy_keys import EVERY_OPERAND, REPLACED, RUN, UNCORRECTED
from regcalc.rulebook.schema.rule_kinds import Formula, Provision, Requirement, Table
from regcalc.units.spellings import Ratio
from regcalc.util.wording import listing, suggest
from regcalc.util.yaml_file import point_at


@dataclass(frozen=True)
class Fault:
    """A fault of the law itself, which `check` reports and every other command refuses."""

    check: str
    definition: Definition
    message: str
    scalar: str
    offset: int = 0


def validate(version: ConsolidatedVersion) -> None:
    """Raise a RuleFileError for the first fault in a version, if it has any."""
    check_well_formed(version)
    faults = itertools.chain(undefined_symbols(version), double_definitions(version))
    if fault := next(faults, None):
        raise RuleFileError(point_at(fault.scalar, fault.message, fault.offset))


def check_well_formed(version: ConsolidatedVersion) -> None:
    """Parse every formula and unit, and look up every name that is not part of a formula."""
    for symbol in version.symbols.values():
        _check_unit(symbol.unit, symbol.spec.unit)
        if symbol.spec.ratio and symbol.ratio not in (None, *get_args(Ratio)):
            message = f"write {listing(get_args(Ratio), 'or')} here."
            raise RuleFileError(point_at(symbol.spec.ratio, message))
        for bound in symbol.spec.plausible or ():
            _check_number(symbol.binding.fill(bound), bound)
        for choice, by_option in symbol.spec.follows.items():
            _check_options(version, choice, list(by_option))
            _check_options(version, symbol.name, list(by_option.values()))
        if symbol.spec.default:
            _check_options(version, symbol.name, [symbol.spec.default])
    for definition in version.definitions:
        _check_definition(version, definition)
    for procedure in version.procedures:
        for choice, options in procedure.when.items():
            _check_options(version, choice, options)
        for choice in procedure.stated:
            _check_symbol(version, choice, choice)
    for rule in version.rules.values():
        for choice, options in rule.spec.when.items():
            _check_options(version, choice, options)
        for name in rule.spec.rules_out if isinstance(rule.spec, Provision) else ():
            if name not in version.rules and name not in version.removed:
                message = f"there is no rule `{name}`.{suggest(name, version.rules)}"
                raise RuleFileError(point_at(name, message))
        # A user's series may include one shipped topic without the rule that it serves in another.
        served = None if rule.is_shipped else rule.spec.serves
        if served and served not in version.rules and served not in version.removed:
            message = f"there is no rule `{served}` to serve.{suggest(served, version.rules)}"
            raise RuleFileError(point_at(served, message))
        if isinstance(rule.spec, Requirement) and not rule.is_shipped:
            _check_requirement_links(version, rule.spec)
        if isinstance(rule.spec, Table):
            for row in rule.spec.filled_rows:
                for choice, options in options_of_row(rule.spec, row).items():
                    _check_options(version, choice, options, row)


def _check_requirement_links(version: ConsolidatedVersion, spec: Requirement) -> None:
    """Check `part_of` and `needed_by`. In a template, only some members need have a limit."""
    if (whole := spec.part_of) and whole not in version.rules and whole not in version.removed:
        message = f"there is no rule `{whole}`.{suggest(whole, version.rules)}"
        raise RuleFileError(point_at(whole, message))
    if spec.needed_by and not any(map(version.is_limit, version.expand_names([spec.needed_by]))):
        message = "write the verdict of a limit here, as `regcalc run --all` names it."
        raise RuleFileError(point_at(spec.needed_by, message))


def _check_definition(version: ConsolidatedVersion, definition: Definition) -> None:
    spec, fill = definition.spec, definition.binding.name
    _check_symbol(
        version, definition.defines, spec.symbol if isinstance(spec, Formula) else spec.id
    )
    named = [
        *spec.if_given,
        *spec.takes,
        *(spec.sources.keys() - {EVERY_OPERAND}),
        *((spec.limit, spec.unrounded, spec.only_with) if isinstance(spec, Requirement) else ()),
    ]
    for name in filter(None, named):
        _check_symbol(version, fill(name), name)
    for name, unit in spec.takes.items():
        _check_unit(version.symbols[fill(name)].unit, unit, to=unit)
    if definition.gives:
        _check_unit(definition.gives, definition.gives, to=definition.unit)
    for place in itertools.chain(*spec.sources.values()):
        if as_if := option_in(fill(place)):
            _check_options(version, as_if[0], [as_if[1]], place)
        elif place not in (UNCORRECTED, REPLACED) and not place.startswith(RUN):
            message = f"write `{RUN}NAME`, `CHOICE is OPTION`, `{UNCORRECTED}` or `{REPLACED}`."
            raise RuleFileError(point_at(place, message))
    if spec.given_within:
        _check_number(spec.given_within.removesuffix("%"), spec.given_within)
    if spec.start:
        _check_number(spec.start, spec.start)
    for when in (definition.when, *(guard.when for guard in spec.guards)):
        for choice, options in when.items():
            _check_options(version, choice, options, definition.row)
    for law in spec.physics:
        parse(law.that)
    for source, formula in _formulas(definition):
        for node in tree.walk(formula):
            if isinstance(node, tree.Number) and node.unit:
                _check_unit(node.unit, source, offset=node.offset)
            elif isinstance(node, tree.Is):
                _check_options(version, node.choice, [node.option], source)
    if definition.published is not definition.expr and spec.published and spec.published.unit:
        _check_unit(spec.published.unit, spec.published.unit)


def _formulas(definition: Definition) -> list[tuple[str, tree.Expr]]:
    """Return every formula of a definition, each as written and as parsed."""
    cells = definition.written if isinstance(definition.written, tuple) else (definition.written,)
    checks = [guard.check for guard in definition.spec.guards]
    if fallback := definition.spec.fallback:
        checks += [fallback.where, fallback.value]
    return [(each, definition.read(each)) for each in (*cells, *checks)]


def _check_symbol(version: ConsolidatedVersion, name: str, scalar: str) -> None:
    if name not in version.symbols:
        raise RuleFileError(point_at(scalar, _undeclared(version, name)))


def _undeclared(version: ConsolidatedVersion, name: str) -> str:
    suggestion = suggest(name, version.symbols)
    return f"`{name}` is not defined.{suggestion} Declare new ones under `symbols`."


def _check_number(number: str, scalar: str) -> None:
    try:
        float(number)
    except ValueError:
        raise RuleFileError(point_at(scalar, "write a plain number here.")) from None


def _check_unit(unit: str, scalar: str, *, to: str | None = None, offset: int = 0) -> None:
    try:
        if to:
            units.conversion(unit, to)
        elif unit != units.ANY:
            units.parse(unit)
    except InputError as error:
        raise RuleFileError(point_at(scalar, f"{error}.", offset)) from None


def _check_options(
    version: ConsolidatedVersion, choice: str, options: list[str], scalar: str | None = None
) -> None:
    _check_symbol(version, choice, scalar or choice)
    known = version.symbols[choice].options
    for option in options:
        if option not in known:
            remedy = f"choose {listing(known, 'or')}" if known else "it has no `options`"
            raise RuleFileError(
                point_at(scalar or option, f"{choice} is never {option}: {remedy}.")
            )


def undefined_symbols(version: ConsolidatedVersion) -> Iterator[Fault]:
    """Yield a fault for each name in a formula that is undeclared, or is a choice."""
    for definition in version.definitions:
        for source, formula in _formulas(definition):
            for name, symbol in tree.symbols(formula).items():
                if isinstance(symbol, tree.Is):
                    continue
                if name not in version.symbols:
                    yield Fault(
                        "undefined", definition, _undeclared(version, name), source, symbol.offset
                    )
                elif version.symbols[name].options:
                    message = f"{name} is a choice, not a number. Write `{name} is …`."
                    yield Fault("undefined", definition, message, source, symbol.offset)


def double_definitions(version: ConsolidatedVersion) -> Iterator[Fault]:
    """Yield a fault for each two rules or rows that define one symbol for the same case.

    Two rows that overlap count as one fault, however many columns they have.
    """
    faults: dict[str, Fault] = {}
    for definitions in version.definitions_for.values():
        for earlier, later in itertools.combinations(definitions, 2):
            is_separate_method = later.spec.method not in (None, earlier.spec.method) or (
                earlier.spec.method is not None and bool(earlier.if_given)
            )
            if earlier.overlaps(later) and not (
                is_separate_method or _is_one_ruled_out(version, earlier, later)
            ):
                message = _overlap_message(version, earlier, later)
                check = "overlap" if earlier.when and later.when else "defined-twice"
                faults.setdefault(message, Fault(check, later, message, later.row or later.spec.id))
    yield from faults.values()


def _is_one_ruled_out(version: ConsolidatedVersion, first: Definition, second: Definition) -> bool:
    """Return whether a provision forbids one of two definitions wherever both would apply."""
    shared = in_both(first.when, second.when)
    return any(
        all(choice in shared and {*shared[choice]} <= {*own} for choice, own in when.items())
        for each in (first, second)
        for when in version.ruled_out.get(each.rule.id, ())
    )


def _overlap_message(version: ConsolidatedVersion, earlier: Definition, later: Definition) -> str:
    if earlier.rule is later.rule:
        return (
            f"the rows `{earlier.row}` and `{later.row}` of {later.label} are for the same case. "
            "Name other options in one, or remove one with `[]`."
        )
    is_limit = any(each.limit == later.defines for each in version.definitions)
    remedy = "" if is_limit else ", or give the later one a `method` of its own"
    return (
        f"{earlier.label} and {later.label} both define {later.defines} for the same case. "
        f"Separate them with `when`{remedy}."
    )
