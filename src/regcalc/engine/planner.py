"""Working back from a target to the values that were given.

Each symbol takes the first method whose operands can all be had without that symbol itself. Where
several would each rather come from another, the last in the text gives way. Every decision follows
from the inputs alone, so none depends on what is asked for, and each round takes one off the list.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc.engine.methods import Methods
from regcalc.engine.plan import Feedback, Given, Node, Scope, Step
from regcalc.errors import RuleFileError
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import Definition
from regcalc.util import size_limits

_Wanted = tuple[str, Scope]


@dataclass(frozen=True)
class _Candidate:
    definition: Definition
    operands: Mapping[str, _Wanted]
    is_replacement: bool = False


_Undecided = dict[_Wanted, list[_Candidate]]  # the candidates that are left, the preferred first


class Planner:
    """Planners that share `nodes` give one node for one calculation."""

    def __init__(self, methods: Methods, nodes: dict[object, Node]) -> None:
        self.methods, self.run_values, self.version = methods, methods.run_values, methods.version
        self._nodes = nodes
        self._decided: dict[_Wanted, Node | None] = {}
        self._upstream: dict[str, set[str]] = {}

    def plan(self, name: str, scope: Scope) -> Node | None:
        """None where the inputs do not suffice."""
        wanted = self._wanted(name, scope)
        undecided = self._explore(wanted)
        while undecided:
            if not self._decide_what_is_ready(undecided):
                self._untangle(_innermost_cycle(undecided))
        return self._decided[wanted]

    def operands(self, definition: Definition, scope: Scope) -> dict[str, Node | None]:
        wanted = self._candidate(definition, scope).operands
        return {name: self.plan(*each) for name, each in wanted.items()}

    def apply(self, definition: Definition, scope: Scope) -> Step | None:
        """A step by this definition if its operands are there, whether or not its choices are."""
        planned = {name: node for name, node in self.operands(definition, scope).items() if node}
        if len(planned) < len(definition.needs):
            return None
        step = self.step(definition, scope, planned)
        return step if _has_its_shape(step) else None

    def _wanted(self, name: str, scope: Scope) -> _Wanted:
        """A loop that a symbol is no part of makes no difference to it."""
        if not scope.looping:
            return name, scope
        if name not in self._upstream:
            self._upstream[name] = self.version.upstream([name], replacements=True)
        looping = scope.looping & self._upstream[name]
        if len(looping) > size_limits.NESTED_LOOPS:
            raise RuleFileError(
                f"{name} lies inside more than {size_limits.NESTED_LOOPS} loops. Drop a `start`."
            )
        return name, replace(scope, looping=looping)

    def _candidate(self, definition: Definition, scope: Scope) -> _Candidate:
        operands = {n: self._wanted(n, scope.of_operand(definition, n)) for n in definition.needs}
        return _Candidate(definition, operands)

    def _explore(self, root: _Wanted) -> _Undecided:
        """Everything undecided that any method leads to, operands mostly first."""
        found: _Undecided = {}
        waiting = [root]
        while waiting:
            wanted = waiting.pop()
            if wanted not in found and wanted not in self._decided:
                found[wanted] = self._candidates(wanted)
                waiting += [each for c in found[wanted] for each in c.operands.values()]
        return {key: found[key] for key in reversed(found) if key not in self._decided}

    def _candidates(self, wanted: _Wanted) -> list[_Candidate]:
        """None are left for a given value or a loop's estimate, which are decided here."""
        name, scope = wanted
        input_value = self.methods.given(name, scope)
        if name in scope.looping:
            self._decided[wanted] = self._feedback(name, scope)
        elif scope.run and scope.run not in self.run_values.runs:
            self._decided[wanted] = None
        elif not isinstance(input_value, InputValue):
            return [self._candidate(each, scope) for each in self.methods.to_try(name, scope)]
        elif replacement := self.methods.replacement(name, scope):
            return [replace(self._candidate(replacement, scope), is_replacement=True)]
        else:
            given = Given(input_value, self.run_values.owners(input_value))
            self._decided[wanted] = self._nodes.setdefault(input_value, given)
        return []

    def _feedback(self, name: str, scope: Scope) -> Feedback:
        run = scope.run if self.run_values.has_several_runs else None
        node = self._nodes.setdefault((name, run), Feedback(name))
        assert isinstance(node, Feedback)
        return node

    def _decide_what_is_ready(self, undecided: _Undecided) -> bool:
        has_moved = False
        for wanted, candidates in list(undecided.items()):
            count = len(candidates)
            candidates[:] = [each for each in candidates if not self._lacks_an_operand(each)]
            while candidates and self._is_ready(candidates[0]):
                if self._decide(wanted, candidates.pop(0)):
                    candidates.clear()
            if not candidates:
                self._decided.setdefault(wanted, None)
                del undecided[wanted]
            has_moved |= len(candidates) < count or not candidates
        return has_moved

    def _lacks_an_operand(self, candidate: _Candidate) -> bool:
        return any(self._decided.get(each, True) is None for each in candidate.operands.values())

    def _is_ready(self, candidate: _Candidate) -> bool:
        return all(self._decided.get(each) for each in candidate.operands.values())

    def _decide(self, wanted: _Wanted, candidate: _Candidate) -> bool:
        """False where it gives a series for a single number, or the reverse."""
        definition, scope = candidate.definition, wanted[1]
        operands = {n: node for n, w in candidate.operands.items() if (node := self._decided[w])}
        step = self.step(definition, scope, operands)
        if not _has_its_shape(step):
            return False
        # Where only a choice is missing it may be this method's, so no later one stands in.
        is_open = not candidate.is_replacement and self.methods.open_choices(definition, scope)
        self._decided[wanted] = None if is_open else step
        return True

    def _untangle(self, cycle: _Undecided) -> None:
        """Strike out at least one candidate of symbols that all wait for each other."""
        # Of what cannot be had at all, there is no need to ask what it could be had without.
        if self._strike(cycle, dict.fromkeys(cycle, self._obtainable(cycle, None))):
            return
        if self._strike(cycle, {each: self._obtainable(cycle, each) for each in cycle}):
            return
        able = [wanted for wanted in cycle if any(map(self._is_ready, cycle[wanted]))]
        candidates = cycle[max(able, key=self._place)]
        while not self._is_ready(candidates[0]):
            del candidates[0]

    def _strike(self, cycle: _Undecided, obtainable: Mapping[_Wanted, set[_Wanted]]) -> bool:
        before = sum(map(len, cycle.values()))
        for wanted, candidates in cycle.items():
            candidates[:] = [c for c in candidates if self._can_have(c, obtainable[wanted])]
        return sum(map(len, cycle.values())) < before

    def _obtainable(self, cycle: _Undecided, without: _Wanted | None) -> set[_Wanted]:
        found: set[_Wanted] = set()
        count = -1
        while len(found) > count:
            count = len(found)
            for wanted in cycle.keys() - found - {without}:
                if any(self._can_have(each, found) for each in cycle[wanted]):
                    found.add(wanted)
        return found

    def _can_have(self, candidate: _Candidate, obtainable: set[_Wanted]) -> bool:
        return all(w in obtainable or w in self._decided for w in candidate.operands.values())

    @cached_property
    def _order(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.version.definitions_for)}

    def _place(self, wanted: _Wanted) -> tuple[object, ...]:
        name, scope = wanted
        return (
            self._order.get(name, -1),
            name,
            scope.run or "",
            scope.uncorrected,
            scope.as_if,
            *sorted(scope.looping),
        )

    def step(self, definition: Definition, scope: Scope, operands: Mapping[str, Node]) -> Step:
        methods, nodes = self.methods, operands.values()
        through = definition.series_through
        series = through is None or any(operands[n].is_series for n in through if n in operands)
        choices = {
            name: option
            for name in (*definition.when, *definition.tested_choices)
            if (option := methods.choice(name, scope))
        }
        guards = tuple(
            index
            for index, (guard, _) in enumerate(definition.guards)
            if methods.holds(guard.when, scope) and (series or not guard.series_only)
        )
        key = definition, tuple(operands.items()), tuple(choices.items()), guards
        if key not in self._nodes:
            depth = 1 + max((node.depth for node in nodes if isinstance(node, Step)), default=0)
            check_chain(definition.defines, depth)
            waits_for = frozenset[str]().union(*(node.waits_for for node in nodes))
            is_decided = definition.when and methods.holds(definition.when, scope)
            self._nodes[key] = Step(
                definition,
                operands,
                {
                    test.name: float(choices[test.choice] == test.option)
                    for test in definition.tests
                    if test.choice in choices
                },
                guards,
                series,
                frozenset[str]().union(*(node.runs for node in nodes)),
                waits_for - {definition.defines},
                self._feedback(definition.defines, scope)
                if definition.defines in waits_for
                else None,
                bool(definition.spec.assumes) and not is_decided,
                depth,
                choices,
            )
        step = self._nodes[key]
        assert isinstance(step, Step)
        return step


def check_chain(name: str, depth: int) -> None:
    if depth > size_limits.RULE_CHAIN:
        raise RuleFileError(
            f"{name} is in a chain of over {size_limits.RULE_CHAIN} rules. Shorten it."
        )


def _has_its_shape(step: Step) -> bool:
    quantity = step.definition.symbols[step.name]
    return not quantity.spec.shape or step.is_series == quantity.is_series


def _innermost_cycle(undecided: _Undecided) -> _Undecided:
    """Symbols that wait for each other and for nothing else."""

    def awaited(start: _Wanted) -> set[_Wanted]:
        found, waiting = {start}, [start]
        while waiting:
            operands = {each for c in undecided[waiting.pop()] for each in c.operands.values()}
            fresh = (operands & undecided.keys()) - found
            found |= fresh
            waiting += fresh
        return found

    cycle = min(map(awaited, awaited(next(iter(undecided)))), key=len)
    return {wanted: undecided[wanted] for wanted in cycle}
