"""Finds the limits of one engine on one cycle, by the rules that would judge its test."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from regcalc import units
from regcalc.assessment.limits.formulas import OpenFormula, number_text
from regcalc.assessment.limits.pollutants import Pollutant
from regcalc.assessment.unset_limits import lacks_its_limit
from regcalc.engine.evaluator import Evaluator
from regcalc.engine.plan import TEST, Node, Step, steps_of
from regcalc.errors import InputError, NoLimitError
from regcalc.expr.tree import Compare, Number, Symbol
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.limit_tables import limits_without_a_row
from regcalc.rulebook.model.rules import Rule
from regcalc.util.wording import figure


@dataclass(frozen=True)
class Figure:
    """One limit. It has a `value`, or a `formula` of what was not given, or is not known."""

    value: float | None = None
    text: str = ""  # the value with the digits that the law prints
    formula: str | None = None
    condition: str | None = None  # when it applies, if that depends on what was not given
    factor: "Figure | None" = None  # how many times the limit a result may be
    is_minimum: bool = False
    missing: tuple[str, ...] = field(default=(), compare=False)  # what would settle it
    cites: tuple[str, ...] = field(default=(), compare=False)
    rules: tuple[Rule, ...] = field(default=(), compare=False)

    @property
    def is_known(self) -> bool:
        return self.value is not None or self.formula is not None


def figures_of(evaluator: Evaluator, pollutants: Sequence[Pollutant]) -> dict[str, Figure]:
    """Return the figure of each requirement that applies a limit to this engine and cycle."""
    run_values, found = evaluator.run_values, {}
    unlisted = dict(
        limits_without_a_row(evaluator.version, lambda when: bool(run_values.holds(when, None)))
    )
    for pollutant in pollutants:
        requirement = next(evaluator.planner.methods.applicable(pollutant.requirement, TEST), None)
        if requirement is None or not requirement.limit:
            continue
        if run_values.procedure and run_values.procedure.is_foreign(requirement.rule.spec.when):
            continue
        if not lacks_its_limit(evaluator, requirement, TEST):
            found[pollutant.requirement] = _required(evaluator, requirement, pollutant.unit)
        elif optional := _where_measured(evaluator, requirement, pollutant.unit):
            found[pollutant.requirement] = optional
        elif table := unlisted.get(requirement.limit):
            found[pollutant.requirement] = Figure(cites=(table.cite,))
    return found if any(each.is_known for each in found.values()) else {}


def _required(evaluator: Evaluator, requirement: Definition, unit: str) -> Figure:
    """Return a requirement's limit. A bound on the ratio to another limit is that one's factor."""
    bound, limit = requirement.needed_limits[0], requirement.needed_limits[-1]
    symbols = requirement.symbols
    if bound == limit or symbols[bound].unit != "1":
        found = _figure(evaluator, bound, unit, requirement.rule)
        return replace(found, is_minimum=_is_minimum(requirement))
    factor = _figure(evaluator, bound, "1", requirement.rule)
    found = _figure(evaluator, limit, unit, requirement.rule)
    return replace(
        found, factor=factor, cites=factor.cites + found.cites, rules=factor.rules + found.rules
    )


def _is_minimum(requirement: Definition) -> bool:
    match requirement.expr:
        case Compare((sign,), (left, _)):
            is_on_the_left = isinstance(left, Symbol) and left.name == requirement.limit
            return sign.startswith("<" if is_on_the_left else ">")
    return False


def _where_measured(evaluator: Evaluator, requirement: Definition, unit: str) -> Figure | None:
    """Return a limit that applies only once its pollutant has been measured, if there is one."""
    methods = evaluator.planner.methods
    for definition in evaluator.version.definitions_for.get(requirement.needed_limits[0], ()):
        if requirement.unrounded in definition.if_given and methods.may_apply(definition, TEST):
            step = evaluator.planner.apply(definition, TEST)
            try:
                found = step and _calculated(evaluator, step, unit, requirement.rule)
            except NoLimitError:
                return None
            return replace(found, condition="the pollutant is measured") if found else None
    return None


def _figure(evaluator: Evaluator, name: str, unit: str, requirement: Rule) -> Figure:
    own_unit = evaluator.version.symbols[name].unit
    unit = unit if units.fits(own_unit, unit) else own_unit
    if node := evaluator.planner.plan(name, TEST):
        return _calculated(evaluator, node, unit, requirement)
    formula = OpenFormula(evaluator, name, unit)
    return Figure(
        value=formula.value,
        text="" if formula.value is None else number_text(formula.value),
        formula=formula.text if formula.value is None else None,
        condition=formula.condition,
        missing=tuple(formula.missing if formula.condition or formula.value is None else ()),
        cites=(_cite(formula.rules, requirement),),
        rules=tuple(formula.rules),
    )


def _calculated(evaluator: Evaluator, node: Node, unit: str, requirement: Rule) -> Figure:
    if node.is_series:
        raise InputError(f"{node.name} is a series here, and a table of limits needs one number.")
    own_unit = evaluator.version.symbols[node.name].unit
    value = float(figure(units.convert(float(evaluator.execution.value(node)), own_unit, unit), 12))
    chain = list(_passed_on_by(node))
    written = chain[-1].expr if chain else None
    is_as_written = isinstance(written, Number) and written.value == value
    return Figure(
        value=value,
        text=written.text if isinstance(written, Number) and is_as_written else number_text(value),
        cites=(_cite([each.rule for each in chain], requirement),),
        rules=tuple(step.definition.rule for step in steps_of([node])),
    )


def _passed_on_by(node: Node | None) -> Iterator[Definition]:
    """Yield the definitions that hand a limit on unchanged, ending with the one that sets it."""
    while isinstance(node, Step):
        yield node.definition
        expr = node.definition.expr
        node = node.operands.get(expr.name) if isinstance(expr, Symbol) else None


def _cite(rules: Sequence[Rule], requirement: Rule) -> str:
    placed = (each for each in rules if each.nature == "law" and each.citation.paragraph)
    return next(placed, requirement).cite
