"""Plans a calculation by working back from a target to the values that were given.

Each symbol takes the first method whose operands can all be calculated without that symbol itself.
If several symbols each prefer a method that needs another of them, the one that comes last in the
rulebook gives up its preference. Decisions depend only on the inputs, and never on which target was
asked for. Each round removes at least one candidate, so planning always ends.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from regcalc.engine.methods import Methods
from regcalc.engine.plan import Feedback, Given, Node, Scope, Step
from regcalc.errors import RuleFileError
from regcalc.inputs.input_values import InputValue
from regcalc.rulebook.model.definitions import Definition
from regcalc.rulebook.model.version import ConsolidatedVersion, cached_by_law
from regcalc.util import size_limits

_Wanted = tuple[str, Scope]


@dataclass(frozen=True)
class _Candidate:
    """A definition that might be used for a symbol, and the operands that it would need."""

    definition: Definition
    operands: Mapping[str, _Wanted]
    is_replacement: bool = False


_Undecided = dict[_Wanted, list[_Candidate]]  # the candidates that are left, the preferred first


class Planner:
    """Chooses a method for each symbol, and builds the steps.

    Planners that share `nodes` return the same node for the same calculation.
    """

    def __init__(self, methods: Methods, nodes: dict[object, Node]) -> None:
        self.methods, self.run_values, self.version = methods, methods.run_values, methods.version
        self._nodes = nodes
        self._decided: dict[_Wanted, Node | None] = {}
        self.layout = self.run_values.layout, tuple(methods.chosen.items())
        self._taken = _candidates_taken(self.version, self.layout)

    def plan(self, name: str, scope: Scope) -> Node | None:
        """Return the node that gives a symbol its value, or None if inputs are missing."""
        wanted = self._wanted(name, scope)
        if wanted not in self._decided and (taken := self._taken.get(wanted)) is not None:
            self._decide_as_before(wanted, taken)
        undecided = {} if wanted in self._decided else self._explore(wanted)
        while undecided:
            if not self._decide_what_is_ready(undecided):
                self._break_cycle(_innermost_cycle(undecided))
        return self._decided[wanted]

    def _decide_as_before(self, wanted: _Wanted, taken: tuple[_Candidate, ...]) -> None:
        """Take the candidate that an earlier planner took, without a search."""
        step = None
        for candidate in taken:
            operands = {n: node for n, w in candidate.operands.items() if (node := self.plan(*w))}
            step = self.step(candidate.definition, wanted[1], operands)
        self._decided[wanted] = step

    def operands(self, definition: Definition, scope: Scope) -> dict[str, Node | None]:
        wanted = self._candidate(definition, scope).operands
        return {name: self.plan(*each) for name, each in wanted.items()}

    def apply(self, definition: Definition, scope: Scope) -> Step | None:
        """Return a definition's step if its operands are available, even if choices are open."""
        planned = {name: node for name, node in self.operands(definition, scope).items() if node}
        if len(planned) < len(definition.needs):
            return None
        step = self.step(definition, scope, planned)
        return step if _has_declared_shape(step) else None

    def _wanted(self, name: str, scope: Scope) -> _Wanted:
        """Return the key to plan a symbol under, leaving out loops that it is not part of."""
        if not scope.looping:
            return name, scope
        looping = scope.looping & self.version.upstream([name], replacements=True)
        if len(looping) > size_limits.NESTED_LOOPS:
            raise RuleFileError(
                f"{name} lies inside more than {size_limits.NESTED_LOOPS} loops. Drop a `start`."
            )
        return name, replace(scope, looping=looping)

    def _candidate(self, definition: Definition, scope: Scope) -> _Candidate:
        operands = {n: self._wanted(n, scope.of_operand(definition, n)) for n in definition.needs}
        return _Candidate(definition, operands)

    def _explore(self, root: _Wanted) -> _Undecided:
        """Collect every undecided symbol that a method leads to, with operands mostly first."""
        found: _Undecided = {}
        waiting = [root]
        while waiting:
            wanted = waiting.pop()
            if wanted not in found and wanted not in self._decided:
                found[wanted] = self._candidates(wanted)
                waiting += [each for c in found[wanted] for each in c.operands.values()]
        return {key: found[key] for key in reversed(found) if key not in self._decided}

    def _candidates(self, wanted: _Wanted) -> list[_Candidate]:
        """Return a symbol's candidates. A given value or a loop's estimate is decided at once."""
        name, scope = wanted
        input_value = self.methods.given(name, scope)
        if name in scope.looping:
            self._decided[wanted] = self._feedback(name, scope)
        elif scope.run and scope.run not in self.run_values.runs:
            self._decided[wanted] = None
        elif not isinstance(input_value, InputValue):
            if wanted in self._taken:
                return [*self._taken[wanted]]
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
        """Decide each symbol whose best candidate is ready. Return whether anything changed."""
        has_changed = False
        for wanted, candidates in list(undecided.items()):
            count = len(candidates)
            candidates[:] = [each for each in candidates if not self._lacks_an_operand(each)]
            while candidates and self._is_ready(candidates[0]):
                if self._decide(wanted, candidates.pop(0)):
                    candidates.clear()
            if not candidates:
                self._decided.setdefault(wanted, None)
                self._taken.setdefault(wanted, ())
                del undecided[wanted]
            has_changed |= len(candidates) < count or not candidates
        return has_changed

    def _lacks_an_operand(self, candidate: _Candidate) -> bool:
        return any(self._decided.get(each, True) is None for each in candidate.operands.values())

    def _is_ready(self, candidate: _Candidate) -> bool:
        return all(self._decided.get(each) for each in candidate.operands.values())

    def _decide(self, wanted: _Wanted, candidate: _Candidate) -> bool:
        """Settle on a candidate. Return False if its result would have the wrong shape."""
        definition, scope = candidate.definition, wanted[1]
        operands = {n: node for n, w in candidate.operands.items() if (node := self._decided[w])}
        step = self.step(definition, scope, operands)
        if not _has_declared_shape(step):
            return False
        # The open choice may turn out to select this method, so do not fall back on a later one.
        is_open = not candidate.is_replacement and self.methods.open_choices(definition, scope)
        self._decided[wanted] = None if is_open else step
        self._taken[wanted] = () if is_open else (candidate,)
        return True

    def _break_cycle(self, cycle: _Undecided) -> None:
        """Drop at least one candidate from a cycle of symbols that all wait for each other."""
        # First drop the methods whose inputs cannot be calculated at all. That is cheaper than
        # the check below, which drops those that need the very symbol that they calculate.
        if self._drop_unobtainable(cycle, dict.fromkeys(cycle, self._obtainable(cycle, None))):
            return
        if self._drop_unobtainable(cycle, {each: self._obtainable(cycle, each) for each in cycle}):
            return
        with_ready_candidate = [
            wanted for wanted in cycle if any(map(self._is_ready, cycle[wanted]))
        ]
        candidates = cycle[max(with_ready_candidate, key=self._sort_key)]
        while not self._is_ready(candidates[0]):
            del candidates[0]

    def _drop_unobtainable(
        self, cycle: _Undecided, obtainable: Mapping[_Wanted, set[_Wanted]]
    ) -> bool:
        """Drop the candidates that need an unobtainable operand. Return whether there were any."""
        before = sum(map(len, cycle.values()))
        for wanted, candidates in cycle.items():
            candidates[:] = [
                c for c in candidates if self._has_obtainable_operands(c, obtainable[wanted])
            ]
        return sum(map(len, cycle.values())) < before

    def _obtainable(self, cycle: _Undecided, without: _Wanted | None) -> set[_Wanted]:
        """Return the symbols of a cycle that can be calculated without using `without`."""
        found: set[_Wanted] = set()
        count = -1
        while len(found) > count:
            count = len(found)
            for wanted in cycle.keys() - found - {without}:
                if any(self._has_obtainable_operands(each, found) for each in cycle[wanted]):
                    found.add(wanted)
        return found

    def _has_obtainable_operands(self, candidate: _Candidate, obtainable: set[_Wanted]) -> bool:
        return all(w in obtainable or w in self._decided for w in candidate.operands.values())

    @cached_property
    def _order(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self.version.definitions_for)}

    def _sort_key(self, wanted: _Wanted) -> tuple[object, ...]:
        """Return a sort key that follows the rulebook's order and breaks every tie."""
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
        """Return the step that applies a definition to these operands, reusing an equal one."""
        methods, nodes = self.methods, operands.values()
        through = definition.series_through
        is_series = through is None or any(operands[n].is_series for n in through if n in operands)
        choices = {
            name: option
            for name in (*definition.when, *definition.tested_choices)
            if (option := methods.choice(name, scope))
        }
        guards = tuple(
            index
            for index, (guard, _) in enumerate(definition.guards)
            if methods.holds(guard.when, scope) and (is_series or not guard.series_only)
        )
        key = definition, tuple(operands.items()), tuple(choices.items()), guards
        if key not in self._nodes:
            depth = 1 + max((node.depth for node in nodes if isinstance(node, Step)), default=0)
            check_chain(definition.defines, depth)
            waits_for = frozenset[str]().union(*(node.waits_for for node in nodes))
            is_decided = definition.when and methods.holds(definition.when, scope)
            constants = {
                test.name: float(choices[test.choice] == test.option)
                for test in definition.tests
                if test.choice in choices
            }
            closes_loop = definition.defines in waits_for
            self._nodes[key] = Step(
                definition=definition,
                operands=operands,
                constants=constants,
                guards=guards,
                is_series=is_series,
                runs=frozenset[str]().union(*(node.runs for node in nodes)),
                waits_for=waits_for - {definition.defines},
                feedback=self._feedback(definition.defines, scope) if closes_loop else None,
                is_assumed=bool(definition.spec.assumes) and not is_decided,
                depth=depth,
                choices=choices,
            )
        step = self._nodes[key]
        assert isinstance(step, Step)
        return step


@cached_by_law(16)
def _candidates_taken(
    _version: ConsolidatedVersion, _layout: Hashable
) -> dict[_Wanted, tuple[_Candidate, ...]]:
    """Return the candidate that earlier planners took for each symbol, or none if none would do.

    No decision depends on a number, so tests with the same layout need not search again.
    """
    return {}


def check_chain(name: str, depth: int) -> None:
    """Refuse a chain of rules that is too deep to follow."""
    if depth > size_limits.RULE_CHAIN:
        raise RuleFileError(
            f"{name} is in a chain of over {size_limits.RULE_CHAIN} rules. Shorten it."
        )


def _has_declared_shape(step: Step) -> bool:
    """Return whether a step gives a series or a single number, as its symbol declares."""
    symbol = step.definition.symbols[step.name]
    return not symbol.spec.shape or step.is_series == symbol.is_series


def _innermost_cycle(undecided: _Undecided) -> _Undecided:
    """Return a group of symbols that wait for each other and for nothing else."""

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
