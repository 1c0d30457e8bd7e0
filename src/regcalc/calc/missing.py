"""What a target lacks, and which other methods would do."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from regcalc.calc.planner import Planner
from regcalc.calc.situation import Scope
from regcalc.errors import MissingInputsError
from regcalc.rulebook.definitions import Definition
from regcalc.wording import listing


@dataclass(frozen=True)
class Lack:
    label: str
    meaning: str
    symbol: str | None = None
    run: str | None = None


@dataclass(frozen=True)
class Route:
    lacks: tuple[Lack, ...] = ()
    forks: tuple[
        tuple[str, Scope, Definition | None], ...
    ] = ()  # each symbol passed, and the way taken

    @classmethod
    def joined(cls, routes: Iterable["Route"]) -> "Route":
        parts = list(routes)
        lacks = dict.fromkeys(lack for route in parts for lack in route.lacks)
        return cls(tuple(lacks), tuple(dict.fromkeys(f for route in parts for f in route.forks)))

    @property
    def labels(self) -> list[str]:
        """A symbol that several runs lack is named once."""
        return list(dict.fromkeys(lack.label for lack in self.lacks))

    @property
    def names(self) -> list[str]:
        """The labels without the options of choices."""
        return [label.partition(" (")[0] if "[" not in label else label for label in self.labels]


@dataclass(frozen=True)
class Alternative:
    symbol: str
    definition: Definition
    route: Route


class MissingInputs:
    def __init__(self, planner: Planner) -> None:
        self.planner, self.situation = planner, planner.situation
        self._routes: dict[tuple[str, Scope], Route] = {}
        self._open: set[tuple[str, Scope]] = set()

    def route(self, name: str, scope: Scope, *, is_target: bool = False) -> Route | None:
        """The shortest way to complete the inputs; None where it would lead back to itself."""
        key = name, scope
        if self.planner.plan(name, scope):
            return Route()
        if key in self._open:
            return None
        if key not in self._routes or is_target:
            self._open.add(key)
            self._routes[key] = self._best(name, scope, is_target)
            self._open.remove(key)
        return self._routes[key]

    def _best(self, name: str, scope: Scope, is_target: bool) -> Route:
        situation, quantity = self.situation, self.situation.text.symbols[name]
        correction = situation.correction(name, scope)
        is_given = situation.given(name, scope) is not None
        definitions = (
            [correction] if correction and is_given else list(situation.methods(name, scope))
        )
        if quantity.spec.measured and not (is_target or is_given or name in situation.chosen):
            definitions = [
                definition for definition in definitions if self._is_begun(definition, scope)
            ]
        routes = {
            definition: route
            for definition in definitions
            if (route := self.by_rule(definition, scope))
        }
        if not routes:
            return Route((self._lack(name, scope),), ((name, scope, None),))
        # Of methods that lack only a choice, the planner stopped at the first.
        ready = (definition for definition in routes if self.planner.step(definition, scope))
        best = next(ready, None) or min(
            routes, key=lambda definition: self._cost(definition, routes, scope)
        )
        return Route.joined([Route((), ((name, scope, best),)), routes[best]])

    def _cost(
        self, definition: Definition, routes: dict[Definition, Route], scope: Scope
    ) -> tuple[bool, int]:
        """A method that nothing was given for ranks by the order of the text alone."""
        is_begun = self._is_begun(definition, scope)
        return not is_begun, len(routes[definition].lacks) if is_begun else 0

    def _is_begun(self, definition: Definition, scope: Scope) -> bool:
        inside = scope.inside(definition)
        there = [name for name in definition.needs if self.planner.plan(name, inside)]
        is_given = any(self.situation.given(name, inside) is not None for name in there)
        return (is_given and 2 * len(there) >= len(definition.needs)) or bool(definition.if_given)

    def _lack(self, name: str, scope: Scope) -> Lack:
        text = self.situation.text
        quantity, meaning = text.symbols[name], text.symbols[name].meaning
        definitions = text.definitions_for.get(name, [])
        if definitions and all(
            self.situation.holds(definition.when, scope) is False for definition in definitions
        ):
            made = {
                c: self.situation.choice(c, scope)
                for definition in definitions
                for c in definition.when
            }
            case = listing(f"{choice} {option}" for choice, option in made.items() if option)
            meaning += f"; {text.id} gives none for {case}"
        return Lack(quantity.label, meaning, name, scope.run)

    def by_rule(self, definition: Definition, scope: Scope) -> Route | None:
        inside = scope.inside(definition)
        if inside.run is not None and inside.run not in self.situation.inputs.runs:
            return Route((Lack(f"run `{inside.run}`", "under `runs` in a test description"),))
        routes = [self.route(name, inside) for name in definition.needs]
        if None in routes:
            return None
        choices = [
            self._lack(name, scope) for name in self.situation.open_choices(definition, scope)
        ]
        route = Route.joined([Route(tuple(choices)), *filter(None, routes)])
        return route if route.lacks else None

    def of(self, targets: Iterable[str], scope: Scope) -> Route:
        route = Route.joined(filter(None, (self.route(t, scope, is_target=True) for t in targets)))
        for lack in route.lacks:
            rest = Route(tuple(each for each in route.lacks if each is not lack), route.forks)
            others = {each.symbol for each in rest.lacks if each.run == lack.run}
            definitions = self.situation.methods(lack.symbol or "", Scope(lack.run))
            if any(definition.needs and {*definition.uses} <= others for definition in definitions):
                route = rest  # it follows from the others
        return route

    def alternatives(self, route: Route) -> list[Alternative]:
        found: dict[tuple[str, str], Alternative] = {}
        for name, scope, taken in route.forks:
            self._open.add((name, scope))
            for definition in self.situation.text.definitions_for.get(name, []):
                applies = self.situation.holds(definition.when, scope) is not False
                is_other = not taken or definition.rule is not taken.rule
                other = self.by_rule(definition, scope) if applies and is_other else None
                if other and all(lack.symbol != name for lack in other.lacks):
                    found.setdefault(
                        (name, definition.rule.id), Alternative(name, definition, other)
                    )
            self._open.remove((name, scope))
        return list(found.values())

    def of_test(self, targets: Sequence[str]) -> Route:
        """Of several runs, unless the way to the test's own result leads through them."""
        runs = self.situation.inputs.runs
        route = self.of(targets, Scope())
        if route.lacks and len(runs) > 1 and not any(lack.run for lack in route.lacks):
            return Route.joined(self.of(targets, Scope(run)) for run in runs)
        return route

    def error(self, targets: Sequence[str]) -> MissingInputsError:
        runs, route = self.situation.inputs.runs, self.of_test(targets)
        lines = [
            f"{listing(targets)} cannot be calculated under {self.situation.text.id}. Missing:"
        ]
        lines += describe(route, self.alternatives(route), len(runs) > 1)
        return MissingInputsError("\n".join(lines))


def describe(route: Route, alternatives: list[Alternative], by_run: bool = False) -> list[str]:
    lines = []
    for label in route.labels:
        lacks = [lack for lack in route.lacks if lack.label == label]
        runs = listing(lack.run for lack in lacks if lack.run and by_run)
        lines.append(f"  {label}: {lacks[0].meaning}" + (f" (in {runs})" if runs else ""))
    if alternatives:
        lines.append("Other methods, and what each lacks:")
    for each in alternatives:
        lines.append(f"  {each.symbol} by {each.definition.label}: {', '.join(each.route.names)}")
    return lines
