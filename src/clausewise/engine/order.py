"""The order of evaluation: the ancestors of what is asked for, as the graph sorts them.

A branch that is not taken must not be worked out, or a trace would hold it. So the order follows only the edges that
a rule reads whatever its values. What a branch reads is asked for when that branch is taken.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

import networkx as nx

from clausewise.language.terms import Call, Name, Term
from clausewise.rulebook.model import Model, Node


class Order:
    """Nodes in `supplied` get their values from elsewhere, so what their rules read is not needed."""

    def __init__(self, model: Model, supplied: frozenset[str]) -> None:
        self._rank = {name: index for index, name in enumerate(nx.topological_sort(model.graph))}
        self._graph: nx.DiGraph[str] = nx.DiGraph()
        self._graph.add_nodes_from(model.nodes)
        ruled = (node for node in model.nodes.values() if node.id not in supplied)
        self._graph.add_edges_from((need, node.id) for node in ruled for need in _sure_needs(node))
        self._steps: dict[str, list[str]] = {}

    def steps_to(self, name: str) -> list[str]:
        """All that a node is sure to need, each after its own needs, and last the node itself."""
        if name not in self._steps:
            self._steps[name] = [*sorted(nx.ancestors(self._graph, name), key=self._rank.__getitem__), name]
        return self._steps[name]


@lru_cache(maxsize=256)
def order_of(model: Model, supplied: frozenset[str]) -> Order:
    return Order(model, supplied)


def _sure_needs(node: Node) -> Iterator[str]:
    """An input reads its default only where the design is silent, and a conditional rule starts with its condition."""
    if node.term is not None and not node.given_as and node.role != "axis":
        first = node.conditions if node.role == "check" else [node.applies, node.presence]
        yield from _sure_names(next((term for term in first if term is not None), node.term))


def _sure_names(term: Term) -> Iterator[str]:
    if isinstance(term, Name):
        yield term.name
    operation = term.operation if isinstance(term, Call) else ""
    if operation != "Given":
        for part in term.parts[:1] if operation in ("cases", "and", "or") else term.parts:
            yield from _sure_names(part)
