"""The graph of which symbols are calculated from which.

Selecting a version and calculating do not need it, so they are spared the import of networkx.
"""

from typing import TYPE_CHECKING

import networkx as nx

from regcalc.rulebook.model.version import ConsolidatedVersion

if TYPE_CHECKING:
    Graph = nx.DiGraph[str]
else:
    Graph = nx.DiGraph


def symbol_graph(*versions: ConsolidatedVersion) -> Graph:
    """Return a graph with an edge from each operand to its result, in any of these versions."""
    graph = Graph()
    for version in versions:
        graph.add_nodes_from(version.symbols)
        graph.add_edges_from(
            (name, definition.defines)
            for definition in version.definitions
            for name in definition.uses
        )
        for reading, replacement in version.replacement_for.items():
            users = [user for user in graph.successors(reading) if user != replacement.defines]
            graph.add_edges_from((replacement.defines, user) for user in users)
    return graph


def cycles_in(graph: Graph) -> dict[str, int]:
    """Map each symbol that is part of a cycle to a number that identifies that cycle."""
    found = (each for each in nx.strongly_connected_components(graph) if len(each) > 1)
    return {name: number for number, cycle in enumerate(found) for name in cycle}
