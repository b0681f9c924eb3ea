"""Quantities that the loads reach only through a few conditions.

A bolt's bearing resistance, say, depends on which way the bolt pushes but not on how hard. The ordinary evaluator
works such a quantity out once for each setting of its switches, and each load case then looks its value up.
"""

from __future__ import annotations

import itertools
from collections.abc import Hashable
from functools import lru_cache

import numpy as np

from clausewise.engine.evaluation import Evaluation
from clausewise.engine.order import order_of
from clausewise.language.arrays import Array
from clausewise.language.terms import Aggregate, Solved
from clausewise.rulebook.model import Model, Node

_MOST_SWITCHES = 4


@lru_cache(maxsize=32)
def switches_of(model: Model) -> dict[str, tuple[str, ...]]:
    """For each such quantity, the ids of its conditions."""
    found: dict[str, tuple[str, ...]] = {}
    for node in model.nodes.values():
        if node.id in model.by_case and _goes_element_by_element(node, model):
            varying = [need for need in node.needs if need in model.by_case]
            if all(need in found or model.nodes[need].kind.sort == "condition" for need in varying):
                switches = {switch for need in varying for switch in found.get(need, [need])}
                if len(switches) <= _MOST_SWITCHES:
                    found[node.id] = tuple(sorted(switches))
    return found


def _goes_element_by_element(node: Node, model: Model) -> bool:
    """A sum over the bolts would need every bolt's own setting at once."""
    if node.role != "quantity" or node.term is None or any(one.is_load for one in node.fields):
        return False
    terms = (node.term, node.applies, *(condition for condition, _ in node.requires))
    parts = (part for term in terms if term is not None for part in term.walk())
    return all(model.by_case.isdisjoint(part.names()) for part in parts if isinstance(part, Aggregate | Solved))


class SwitchTables:
    """The tables of one design, for any of its load cases."""

    def __init__(self, unloaded: Evaluation) -> None:
        self._unloaded, self._switches = unloaded, switches_of(unloaded.model)
        self._tables: dict[Hashable, Array] = {}
        # What is looked up needs nothing but its switches.
        self.order = order_of(unloaded.model, frozenset((*unloaded.fixed, *self._switches)))

    def look_up(self, loaded: Evaluation, name: str) -> Array | None:
        """None where the rule must be worked out as usual: it has no switches, or one is undecided."""
        switches = {switch: loaded.get(switch) for switch in self._switches.get(name, ())}
        varying = [switch for switch, value in switches.items() if value.ndim and value.shape[-1] > 1]
        if not varying or any(value.dtype != bool for value in switches.values()):
            return None
        steady = {switch: value for switch, value in switches.items() if switch not in varying}
        key = (name, *((switch, value.shape, value.tobytes()) for switch, value in steady.items()))
        if key not in self._tables:
            self._tables[key] = self._table(name, varying, steady)
        table = self._tables[key]
        # The switches are the binary digits of the column to read.
        column = np.uint8(0)
        for switch in varying:
            column = column * np.uint8(2) + switches[switch].view(np.uint8)
        row_starts = np.arange(0, table.size, table.shape[-1]).reshape(*table.shape[:-1], 1)
        return table.take(row_starts + column)

    def _table(self, name: str, varying: list[str], steady: dict[str, Array]) -> Array:
        """The quantity, with the settings of its switches in place of the load cases."""
        settings = np.array(list(itertools.product((False, True), repeat=len(varying))))
        along_cases = (1,) * (len(self._unloaded.dimensions) - 1) + (len(settings),)
        values = {switch: column.reshape(along_cases) for switch, column in zip(varying, settings.T, strict=True)}
        table = self._unloaded.with_values(steady | values).get(name)
        return np.broadcast_to(table, np.broadcast_shapes(table.shape, along_cases)).copy()
