"""The graph of a law's versions, in which an edge leads from each version to those that amend it.

It is built when the YAML is read. The start-up cache keeps only the documents that come of it, so
that selecting a shipped version does not wait for networkx to be imported.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

import networkx as nx

from regcalc.errors import RuleFileError
from regcalc.rulebook.loading.law_files import LawFiles
from regcalc.rulebook.versions.documents import Document
from regcalc.util.wording import suggest
from regcalc.util.yaml_file import point_at

if TYPE_CHECKING:
    Graph = nx.DiGraph[str]
else:
    Graph = nx.DiGraph


def version_graph(files: LawFiles) -> Graph:
    """Return the graph, whose nodes are the versions' ids, each with the `path` of its file."""
    graph = Graph()
    for path, file in files.amendments.items():
        version_id = f"{file.parent}+{file.proposal}" if file.proposal else file.id
        if version_id is None:  # a file of shared changes
            continue
        if version_id in graph:
            other = graph.nodes[version_id]["path"]
            raise RuleFileError(f"{path}: {other} is already {version_id}. Change one id.")
        graph.add_node(version_id, path=path)
    parents = {name: files.amendments[graph.nodes[name]["path"]].parent for name in graph}
    for version_id, parent in parents.items():
        if parent and parent not in graph:
            raise RuleFileError(
                point_at(parent, f"no version has this id.{suggest(parent, graph)}")
            )
        if parent:
            graph.add_edge(parent, version_id)
    if not nx.is_directed_acyclic_graph(graph):
        parent, child = nx.find_cycle(graph)[0][:2]
        message = "the parents form a cycle. One version must come first."
        raise RuleFileError(point_at(parents[child] or parent, message))
    return graph


def linked_documents(files: LawFiles) -> dict[str, Document]:
    """Return every document by its id: a series together, and each after its parent."""
    graph = version_graph(files)
    documents: dict[str, Document] = {}
    for version_id in _in_reading_order(graph):
        path = graph.nodes[version_id]["path"]
        series_id = version_id.partition("+")[0].rpartition("/")[0]
        if series_id not in files.series:
            raise RuleFileError(
                f"{path}: an id is a series and a name, and no file in regulation/ declares the "
                f"series `{series_id}` under `line`.{suggest(series_id, files.series)}"
            )
        parent = next((documents[each] for each in graph.predecessors(version_id)), None)
        series, file = files.series[series_id], files.amendments[path]
        documents[version_id] = Document(version_id, series, parent, file, path)
    _check_no_series_forks(documents.values(), files)
    _check_dates_follow_parents(documents.values())
    for series_id, path in files.series_files.items():
        if not any(each.series.id == series_id and each.is_adopted for each in documents.values()):
            raise RuleFileError(f"{path}: {series_id} has no version. Add one to amendments/.")
    order = sorted(files.series, key=lambda name: (-name.count("/"), name))
    return dict(sorted(documents.items(), key=lambda pair: order.index(pair[1].series.id)))


def _in_reading_order(graph: Graph) -> list[str]:
    """Go depth first, with a version's proposals before the supplement that follows it."""

    def proposals_first(children: Iterable[str]) -> list[str]:
        return sorted(children, key=lambda name: "+" in name)[::-1]

    roots = [name for name, parents in graph.in_degree() if not parents]
    return [
        name
        for root in reversed(roots)
        for name in nx.dfs_preorder_nodes(graph, root, sort_neighbors=proposals_first)
    ]


def _check_dates_follow_parents(documents: Iterable[Document]) -> None:
    """Refuse a version that is in force before one that it builds on, since dates select."""
    for each in documents:
        day = each.file.in_force
        for earlier in reversed(each.ancestry[:-1]):
            if day and earlier.file.in_force and day < earlier.file.in_force:
                message = (
                    f"{each.id} is in force from {day}, but it builds on {earlier.id}, which came "
                    f"into force only on {earlier.date}. Correct `in_force` or `parent`."
                )
                raise RuleFileError(point_at(each.file.parent or "", message))


def _check_no_series_forks(documents: Iterable[Document], files: LawFiles) -> None:
    """Refuse two versions of a series with one parent, and a series that two folders start."""
    successors: dict[tuple[str, Document | None], Document] = {}
    starts: dict[str, Document] = {}
    read_order = list(files.amendments)  # so that the later file is the one that is blamed
    versions = (each for each in documents if each.is_version)
    for each in sorted(versions, key=lambda version: read_order.index(version.path)):
        if (rival := successors.setdefault((each.series.id, each.parent), each)) is not each:
            raise RuleFileError(
                f"{each.path}: {rival.id} has the same parent, and a series cannot fork. "
                "Correct `parent`, or make this a `proposal`."
            )
        if not (each.parent and each.parent.series is each.series):
            other = starts.setdefault(each.series.id, each)
            if not files.share_a_folder(other.path, each.path):
                raise RuleFileError(
                    f"{each.path} and {other.path} both start the series {each.series.id}. "
                    "Give the later one a `parent` in that series."
                )
