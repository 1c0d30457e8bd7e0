"""Working back from a target to the values that were given."""

from regcalc import limits
from regcalc.calc.plan import Feedback, Given, Node, Step
from regcalc.calc.situation import Scope, Situation
from regcalc.errors import RuleFileError
from regcalc.expr import tree
from regcalc.expr.signatures import is_series
from regcalc.records.data import Datum
from regcalc.rulebook.definitions import Definition

_Key = tuple[str, Scope]
_NO_CYCLE = limits.RULE_CHAIN + 1


class Planner:
    """Takes for each symbol the first method whose inputs are all there.

    A method that needs its own result is passed over. What was decided around such a cycle holds
    only while the attempt that met it succeeds, so it is provisional until then.
    """

    def __init__(self, situation: Situation) -> None:
        self.situation = situation
        self._decided: dict[_Key, Node | None] = {}
        self._provisional: list[_Key] = []
        self._depth_of: dict[_Key, int] = {}
        self._shallowest_cycle = _NO_CYCLE
        self._nodes: dict[object, Node] = {}

    def plan(self, name: str, scope: Scope) -> Node | None:
        key = name, scope
        if key in self._decided:
            return self._decided[key]
        if key in self._depth_of:
            self._shallowest_cycle = min(self._shallowest_cycle, self._depth_of[key])
            return None
        depth = self._depth_of[key] = len(self._depth_of)
        if depth > limits.RULE_CHAIN:
            raise RuleFileError(
                f"{name} ends a chain of over {limits.RULE_CHAIN} rules. Shorten it."
            )
        outer, self._shallowest_cycle = self._shallowest_cycle, _NO_CYCLE
        try:
            node = self._decide(name, scope)
        finally:
            del self._depth_of[key]
        is_settled = self._shallowest_cycle >= depth
        if is_settled or node:
            self._decided[key] = node
        if node and not is_settled:
            self._provisional.append(key)
        self._shallowest_cycle = outer if is_settled else min(outer, self._shallowest_cycle)
        return node

    def _decide(self, name: str, scope: Scope) -> Node | None:
        situation = self.situation
        if name in scope.looping:
            return self._nodes.setdefault((name, situation.run_of(scope)), Feedback(name))
        datum = situation.given(name, scope)
        if isinstance(datum, Datum):
            if correction := situation.correction(name, scope):
                return self.step(correction, scope)
            run = situation.run_of(scope)
            is_own = run is not None and name in situation.inputs.runs[run]
            return self._nodes.setdefault(datum, Given(datum, frozenset([run or ""] * is_own)))
        for definition in situation.methods(name, scope):
            mark = len(self._provisional)
            step = self.step(definition, scope)
            if step and not situation.open_choices(definition, scope):
                return step
            while len(self._provisional) > mark:
                del self._decided[self._provisional.pop()]
            if step:
                return None  # only a choice is missing, and it may be this method's
        return None

    def step(self, definition: Definition, scope: Scope) -> Step | None:
        """The rule applied to planned operands, whether or not its choices are made."""
        situation, inside = self.situation, scope.inside(definition)
        if inside.run is not None and inside.run not in situation.inputs.runs:
            return None
        operands: dict[str, Node] = {}
        for name in definition.needs:
            if (operand := self.plan(name, inside)) is None:
                return None
            operands[name] = operand
        series = is_series(
            definition.expr, {name for name, node in operands.items() if node.is_series}
        )
        quantity = definition.symbols[definition.defines]
        if quantity.spec.shape and series != quantity.is_series:
            return None
        choices = {
            name: option
            for name in (*definition.when, *definition.tested_choices)
            if (option := situation.choice(name, scope))
        }
        guards = tuple(
            index
            for index, (guard, _) in enumerate(definition.guards)
            if situation.holds(guard.when, scope) and (series or not guard.series_only)
        )
        key = definition, tuple(operands.values()), tuple(choices.items()), guards
        if key not in self._nodes:
            waits_for = frozenset[str]().union(*(node.waits_for for node in operands.values()))
            feedback = self._nodes.get((definition.defines, situation.run_of(scope)))
            closes = definition.defines in waits_for and isinstance(feedback, Feedback)
            self._nodes[key] = Step(
                definition,
                operands,
                {
                    name: float(choices.get(symbol.choice) == symbol.option)
                    for name, symbol in definition.operands.items()
                    if isinstance(symbol, tree.Is)
                },
                guards,
                series,
                frozenset[str]().union(*(node.runs for node in operands.values())),
                waits_for - {definition.defines},
                feedback if closes and isinstance(feedback, Feedback) else None,
                bool(definition.spec.assumes)
                and not (definition.when and situation.holds(definition.when, scope)),
                choices,
            )
        step = self._nodes[key]
        assert isinstance(step, Step)
        return step
