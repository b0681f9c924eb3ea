"""The graph of what depends on what, and the order that follows from it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace

import networkx as nx

from clausewise.rulebook.model import Node


def dependency_graph(nodes: Mapping[str, Node], roots: Iterable[str]) -> tuple[nx.DiGraph[str], dict[str, Node]]:
    """The roots and all that they need: as a graph, and in an order in which each follows its needs."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    waiting = list(roots)
    graph.add_nodes_from(waiting)
    while waiting:
        node = nodes[waiting.pop()]
        fresh = sorted(name for name in {*node.needs, *node.kind.axes} if name not in graph)
        graph.add_nodes_from(fresh)
        graph.add_edges_from((need, node.id) for need in node.needs)
        waiting += fresh
    recurrences = [node for node in nodes.values() if node.follows and node.id in graph]
    nodes = {**nodes, **{node.id: _closed(node, nodes[node.follows], graph) for node in recurrences}}
    position = {name: index for index, name in enumerate(nodes)}
    return graph, {name: nodes[name] for name in nx.lexicographical_topological_sort(graph, key=position.get)}


def _closed(node: Node, target: Node, graph: nx.DiGraph[str]) -> Node:
    """A `previous` or `search` rule depends on whatever feeds the loop that it closes."""
    is_search = bool(node.rule.search)
    fits = target.kind.sort == "condition" if is_search else target.kind.dimension == node.kind.dimension
    if not (fits and target.kind.axes <= node.kind.axes):
        first = "Name a condition" if is_search else f"Give it the unit of {target.id}"
        fix = f"{first}, and list its axes ({', '.join(sorted(target.kind.axes))}) under `over`."
        raise node.place.error(f"It does not match {target.id}.", fix)
    inside = nx.descendants(graph, node.id) & {target.id, *nx.ancestors(graph, target.id)}
    feeding = {need for name in inside for need in graph.predecessors(name)} - inside - {node.id}
    graph.add_edges_from((need, node.id) for need in sorted(feeding or {target.id} - inside))
    return replace(node, needs=tuple(sorted(graph.predecessors(node.id))))
