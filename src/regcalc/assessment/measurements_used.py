"""Decides whether a test's limits rest on the measurement that a requirement checks."""

from collections.abc import Iterable

from regcalc.engine.missing import MissingInputs
from regcalc.engine.plan import Given, Node, in_order
from regcalc.rulebook.model.definitions import Definition


class MeasurementsUsed:
    """The symbols on which each limit of one test rests, for the rules that have `needed_by`."""

    def __init__(self) -> None:
        self._inputs: set[str] = set()
        self._behind: dict[str, set[str]] = {}

    def add_limit(self, name: str, roots: Iterable[Node], missing: MissingInputs) -> None:
        """Record a limit. If it lacks inputs, it is taken to rest on those that it asks for."""
        nodes = in_order(roots)
        self._inputs.update(node.name for node in nodes if isinstance(node, Given))
        self._inputs.update(missing.symbols)
        behind = self._behind.setdefault(name, set())
        behind.update(node.name for node in nodes)
        behind.update(symbol for symbol, _, _ in missing.path)

    def need(self, requirement: Definition) -> bool:
        """Return whether a limit rests on a requirement's readings, or on a figure in their place.

        A reading that is calculated from other readings is no such figure: those others count.
        """
        if not requirement.needed_by:
            return False
        readings, behind = requirement.if_given, self._behind.get(requirement.needed_by)
        is_replaced = behind is not None and behind.isdisjoint(readings)
        return is_replaced or not self._inputs.isdisjoint(readings)
