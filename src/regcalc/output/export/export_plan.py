"""Plans the calculation that an exporter writes, with a placeholder for each missing input."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc.engine import notices
from regcalc.engine.compile.compiler import placeholders
from regcalc.engine.evaluator import Evaluator, Plan, Target
from regcalc.engine.plan import Given, Node, Step, in_order
from regcalc.errors import InputError, Notice, NoticeCode
from regcalc.expr import tree
from regcalc.expr.signatures import shape_of
from regcalc.expr.tree import Call, Expr, Number
from regcalc.rulebook.model.symbols import SymbolInfo
from regcalc.util.wording import listing


@dataclass(frozen=True)
class ExportPlan:
    """The inputs and steps of an export, with the notices that go with them."""

    evaluator: Evaluator
    targets: Sequence[Target]
    roots: Sequence[Node]
    unknown: frozenset[str]  # the inputs that have no value
    notes: Sequence[Notice]

    @cached_property
    def nodes(self) -> list[Node]:
        return in_order(self.roots)

    @property
    def inputs(self) -> list[Given]:
        return [node for node in self.nodes if isinstance(node, Given)]

    @property
    def steps(self) -> list[Step]:
        return [node for node in self.nodes if isinstance(node, Step)]

    @property
    def choices(self) -> dict[str, str]:
        return {choice: option for step in self.steps for choice, option in step.choices.items()}

    @cached_property
    def notices(self) -> tuple[Notice, ...]:
        version = self.evaluator.version
        known = [n for n in self.nodes if not (isinstance(n, Given) and n.name in self.unknown)]
        found = (
            *version.notices,
            *self.notes,
            *notices.about_the_data(version, known),
            *notices.about_the_law(version, [step.definition for step in self.steps]),
        )
        return tuple(dict.fromkeys(found))

    @property
    def remarks(self) -> list[str]:
        """The lines of text at the top of an export."""
        document = self.evaluator.version.document
        choices = listing(f"{choice} is {option}" for choice, option in self.choices.items())
        return [
            f"{document.label}: {document.file.title}" if document.is_draft else document.label,
            *([f"For tests where {choices}."] if choices else []),
            *(notice.message for notice in self.notices),
            document.series.what_is_binding,
        ]

    def quantity(self, node: Node) -> SymbolInfo:
        return self.evaluator.version.symbols[node.name]

    def names(
        self, is_reserved: Callable[[str], bool], fold: Callable[[str], str] = str
    ) -> dict[Node, str]:
        """Return a unique identifier for each node. Inputs and targets get first pick.

        Two identifiers clash if `fold` makes them equal.
        """
        names: dict[Node, str] = {}
        taken: set[str] = set()
        for node in dict.fromkeys([*self.inputs, *self.roots, *self.nodes]):
            name = node.name
            if len(node.runs) == 1 and len(self.evaluator.inputs.runs) > 1:
                name += "_" + re.sub(r"[^A-Za-z0-9]", "_", next(iter(node.runs)))[:40]
            while is_reserved(name) or fold(name) in taken:
                name += "_"
            names[node] = name
            taken.add(fold(name))
        return names


def settled(step: Step, formula: Expr) -> Expr:
    """Replace each `choice is option` in a formula with 1 or 0."""

    def truth(node: Expr) -> Expr:
        return Number(f"{step.constants[node.name]:.0f}") if isinstance(node, tree.Is) else node

    return tree.rewrite(formula, truth)


def plan_export(given: Evaluator, words: Sequence[str]) -> ExportPlan:
    """Plan the export of the targets named in `words`, leaving missing inputs as unknowns.

    A symbol whose method depends on a choice that has not been made also becomes an input.
    """
    targets = given.targets(words)
    names, symbols = [target.name for target in targets], given.version.symbols
    shapes: dict[str, bool] = {}
    notes = []

    def evaluator() -> Evaluator:
        values = {**given.inputs.values, **placeholders(shapes)}
        return Evaluator(given.version, replace(given.inputs, values=values), given.use)

    while (missing := (current := evaluator()).needs(targets)[0]).inputs:
        undecided = {
            name: choices
            for name, scope, definition in missing.path
            if definition and (choices := current.planner.methods.open_choices(definition, scope))
            if not set(choices).isdisjoint(missing.symbols)
        }
        fresh = [name for name in undecided or missing.symbols if name not in shapes]
        if not fresh or not set(fresh).isdisjoint(names):
            current.plan(targets)
            raise InputError(
                f"{listing(names)}: no rule calculates it, so there is nothing to export."
            )
        for name in fresh[:1] if undecided else fresh:
            shapes[name] = symbols[name].is_series
            if undecided:
                message = (
                    f"{name} is left as an input; give {listing(undecided[name])} to calculate it."
                )
                notes.append(Notice(NoticeCode.OPEN_CHOICE, message))
    given.check_given()
    if _needs_series(_plan(current, targets).roots):
        specs = {name: symbols[name].spec for name in shapes}
        shapes |= {
            n: True for n, spec in specs.items() if spec.sampled or isinstance(spec.typical, list)
        }
        current = evaluator()
    plan = _plan(current, targets)
    roots = list(dict.fromkeys([*plan.whole.values(), *plan.roots]))
    return ExportPlan(current, targets, roots, frozenset(shapes), [*notes, *plan.notices])


def _plan(evaluator: Evaluator, targets: Sequence[Target]) -> Plan:
    plan = evaluator.plan(targets)
    for node in plan.roots:
        if isinstance(node, Given):
            raise InputError(f"{node.name} is given, so there is nothing to export. Leave it out.")
    return plan


def _needs_series(roots: Sequence[Node]) -> bool:
    """Return whether any step needs a series. `mean` and `count` accept a single number."""
    return any(
        isinstance(part, Call)
        and shape_of(part) != "each"
        and part.function not in ("mean", "count")
        for node in in_order(roots)
        if isinstance(node, Step)
        for part in tree.walk(node.definition.formula)
    )
