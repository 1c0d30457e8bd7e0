"""The nodes of a plan, which is the graph of given values and steps that leads to a result."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from regcalc.expr.tree import Expr
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import AsIf, Definition
from regcalc.rulebook.schema.rule_kinds import Guard


@dataclass(frozen=True)
class Scope:
    """The context in which a symbol is wanted: which run, and under which assumptions."""

    run: str | None = None  # None is the test as a whole
    uncorrected: bool = False  # whether to take readings as given, without their corrections
    looping: frozenset[str] = frozenset()  # the symbols that enclosing loops solve for
    as_if: AsIf = ()  # options to assume in place of the test's own

    def __hash__(self) -> int:
        return hash(self.run)  # a test has few scopes, and planning looks them up all the time

    def of_operand(self, definition: Definition, name: str) -> "Scope":
        """Return the scope from which a definition takes one of its operands."""
        if not (definition.spec.sources or definition.spec.start):
            return self
        source = definition.source_of(name)
        looping = self.looping | {definition.defines} if definition.spec.start else self.looping
        as_if = tuple(sorted(dict(self.as_if + source.as_if).items()))
        return Scope(source.run or self.run, self.uncorrected or source.uncorrected, looping, as_if)


TEST = Scope()


@dataclass(frozen=True, eq=False)
class Given:
    """A value that the user gave."""

    input_value: InputValue
    runs: frozenset[str] = frozenset()
    waits_for: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        return self.input_value.name

    @property
    def is_series(self) -> bool:
        return self.input_value.is_series


@dataclass(frozen=True, eq=False)
class Feedback:
    """The latest estimate of the symbol that a loop solves for."""

    name: str
    runs: frozenset[str] = frozenset()
    is_series: bool = False

    @property
    def waits_for(self) -> frozenset[str]:
        return frozenset([self.name])


@dataclass(frozen=True, eq=False)
class Step:
    """A definition applied to planned operands."""

    definition: Definition
    operands: Mapping[str, "Node"]
    constants: Mapping[str, float]  # the truth of each `choice is option`
    guards: tuple[int, ...]  # which of the rule's guards apply
    is_series: bool
    runs: frozenset[str]  # the runs whose data it rests on
    waits_for: frozenset[str]  # the unsolved loops that it is part of
    feedback: Feedback | None = None  # set where this step closes a loop
    is_assumed: bool = False
    depth: int = 0
    choices: Mapping[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.definition.defines

    @property
    def falls_back(self) -> bool:
        """Return whether some of its samples may take the rule's fallback value."""
        return self.is_series and self.definition.fallback is not None

    @property
    def formula(self) -> Expr:
        return self.definition.formula_for_series if self.is_series else self.definition.formula

    @property
    def checks(self) -> list[tuple[Guard, Expr]]:
        """Return the guards to check, each with its parsed condition."""
        own = [self.definition.guards[index] for index in self.guards]
        return own + self.definition.fallback_guards if self.is_series else own


Node = Given | Feedback | Step


def in_order(roots: Iterable[Node]) -> list[Node]:
    """Return every node once, each after its operands."""
    ordered: dict[Node, None] = {}

    def visit(node: Node) -> None:
        if node not in ordered:
            for operand in node.operands.values() if isinstance(node, Step) else ():
                visit(operand)
            ordered[node] = None

    for root in roots:
        visit(root)
    return list(ordered)


def with_nodes_replaced(root: Node, instead: Mapping[Node, Node]) -> Node:
    """Return a plan in which some nodes give way to others. Unaffected steps are shared."""
    replaced = dict(instead)
    for step in steps_of([root]) if instead else ():
        if any(node in replaced for node in step.operands.values()):
            operands = {name: replaced.get(node, node) for name, node in step.operands.items()}
            replaced[step] = replace(step, operands=operands)
    return replaced.get(root, root)


def steps_of(roots: Iterable[Node]) -> list[Step]:
    return [node for node in in_order(roots) if isinstance(node, Step)]


def given_to(roots: Iterable[Node]) -> list[Given]:
    return [node for node in in_order(roots) if isinstance(node, Given)]


def loop_body(closing: Step) -> list[Step]:
    """Return the steps that must be recalculated in each iteration of a loop."""
    return [step for step in steps_of(closing.operands.values()) if closing.name in step.waits_for]
