"""A type's graph as Mermaid or DOT."""

from __future__ import annotations

from clausewise.rulebook.model import Model, Node

_DOT_SHAPES = {"check": "hexagon", "input": "ellipse", "rule": "box"}
_MERMAID_BRACKETS = {"check": ("{{", "}}"), "input": ("([", "])"), "rule": ("[", "]")}


def _sort(node: Node) -> str:
    if node.role == "check":
        return "check"
    return "input" if node.fields else "rule"


def graph_text(model: Model, symbol: str | None, style: str) -> str:
    """All that lies behind the checks, or behind one symbol."""
    ends = [symbol] if symbol else [node.id for node in model.checks]
    kept = {name for end in ends for name in (end, *model.upstream(end))}
    nodes = [node for node in model.nodes.values() if node.id in kept and node.role != "axis"]
    ids = {node.id: f"n{index}" for index, node in enumerate(nodes)}
    edges = [(ids[need], ids[node.id]) for node in nodes for need in node.needs if need in ids]
    if style == "dot":
        boxes = [f'  {ids[node.id]} [label="{node.id}", shape={_DOT_SHAPES[_sort(node)]}];' for node in nodes]
        return "\n".join(["digraph rules {", "  rankdir=LR;", *boxes, *(f"  {a} -> {b};" for a, b in edges), "}"])
    boxes = [f"  {ids[node.id]}" + f'"{node.id}"'.join(_MERMAID_BRACKETS[_sort(node)]) for node in nodes]
    return "\n".join(["flowchart LR", *boxes, *(f"  {a} --> {b}" for a, b in edges)])
