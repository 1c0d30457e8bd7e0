"""A plan: the graph of given values and steps that leads to a result."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from regcalc.expr.tree import Expr
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import AsIf, Definition
from regcalc.rulebook.schema.rule_kinds import Guard


@dataclass(frozen=True)
class Scope:
    """The place in a test for which a symbol is wanted."""

    run: str | None = None  # None is the test as a whole
    uncorrected: bool = False
    looping: frozenset[str] = frozenset()  # the symbols that enclosing loops solve for
    as_if: AsIf = ()

    def of_operand(self, definition: Definition, name: str) -> "Scope":
        if not (definition.spec.sources or definition.spec.start):
            return self
        source = definition.source_of(name)
        looping = self.looping | {definition.defines} if definition.spec.start else self.looping
        as_if = tuple(sorted(dict(self.as_if + source.as_if).items()))
        return Scope(source.run or self.run, self.uncorrected or source.uncorrected, looping, as_if)


TEST = Scope()


@dataclass(frozen=True, eq=False)
class Given:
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
    """Inside a loop, the latest estimate of the symbol that the loop solves for."""

    name: str
    runs: frozenset[str] = frozenset()
    is_series: bool = False

    @property
    def waits_for(self) -> frozenset[str]:
        return frozenset([self.name])


@dataclass(frozen=True, eq=False)
class Step:
    """A definition, applied to planned operands."""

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
        """Whether some of its samples may take a rule's fallback."""
        return self.is_series and self.definition.fallback is not None

    @property
    def formula(self) -> Expr:
        return self.definition.formula_for_series if self.is_series else self.definition.formula

    @property
    def checks(self) -> list[tuple[Guard, Expr]]:
        own = [self.definition.guards[index] for index in self.guards]
        return own + self.definition.fallback_guards if self.is_series else own


Node = Given | Feedback | Step


def in_order(roots: Iterable[Node]) -> list[Node]:
    """Every node once, each after its operands."""
    ordered: dict[Node, None] = {}

    def visit(node: Node) -> None:
        if node not in ordered:
            for operand in node.operands.values() if isinstance(node, Step) else ():
                visit(operand)
            ordered[node] = None

    for root in roots:
        visit(root)
    return list(ordered)


def steps_of(roots: Iterable[Node]) -> list[Step]:
    return [node for node in in_order(roots) if isinstance(node, Step)]


def given_to(roots: Iterable[Node]) -> list[Given]:
    return [node for node in in_order(roots) if isinstance(node, Given)]


def loop_body(closing: Step) -> list[Step]:
    return [step for step in steps_of(closing.operands.values()) if closing.name in step.waits_for]
