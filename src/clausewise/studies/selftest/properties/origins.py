"""Tracing a jump in a check back to the rule in which it arises."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausewise.engine.evaluation import Evaluation
from clausewise.engine.stacks import Change
from clausewise.language.arrays import Array
from clausewise.language.terms import Lookup
from clausewise.rulebook.model import Node
from clausewise.studies.selftest.properties.specimen import Specimen, columns


class Origin(NamedTuple):
    check: str
    rule: Node
    # The conditions that the rule reads and that turn over at the jump.
    switches: list[Node]

    @property
    def is_shipped(self) -> bool:
        return not any(written.by_user for node in (self.rule, *self.switches) for written in node.written_in)


def undeclared_origin(specimen: Specimen, changes: Sequence[Change], checks: list[str]) -> Origin | None:
    """Where a jump arises that some of `checks` still make when the declared jumps are held still.

    There are three changes, a hair apart. The jump lies between the first two, and the third shows the smooth slope.
    """
    ((_, evaluation),) = specimen.side_by_side(changes)
    model = specimen.model
    varied = model.affected(name for key in changes[0] if changes[0][key] != changes[1][key] for name in key.ids)
    while checks := [check for check in checks if _jumps(evaluation, check)]:
        behind = {*checks}.union(*map(model.upstream, checks))
        origins = _origins(evaluation, [name for name in model.nodes if name in behind and name in varied])
        if declared := [node for node in origins if _is_declared(evaluation, node)]:
            evaluation = _held(evaluation, declared)
            continue
        numbers = [node for node in origins if checks[0] in model.affected([node.id])]
        # Several rules may jump at once. The one to name is one without which the check would not.
        decisive = (node for node in numbers if not _jumps(_held(evaluation, [node]), checks[0]))
        rule = next(decisive, numbers[0] if numbers else model.nodes[checks[0]])
        return Origin(checks[0], rule, [node for node in origins if node.id in rule.needs])
    return None


def _origins(evaluation: Evaluation, names: list[str]) -> list[Node]:
    """The rules that jump though no number that they read does, with the conditions last."""
    model = evaluation.model
    jumping = {
        name: model.nodes[name] for name in names if _was_worked_out(evaluation, name) and _jumps(evaluation, name)
    }

    def is_fed(node: Node) -> bool:
        """What a recurrence feeds back to a rule is that rule's own jump."""
        sources = (need for need in node.needs if need in jumping and jumping[need].kind.sort != "condition")
        return any(not model.nodes[need].follows and need not in model.affected([node.id]) for need in sources)

    found = [node for node in jumping.values() if node.term is not None and not is_fed(node)]
    return sorted(found, key=lambda node: node.role != "check" and node.kind.sort == "condition")


def _was_worked_out(evaluation: Evaluation, name: str) -> bool:
    if name in evaluation.values or name in evaluation.used_by_children:
        return True
    return evaluation.parent is not None and _was_worked_out(evaluation.parent, name)


def _is_declared(evaluation: Evaluation, node: Node) -> bool:
    """A table with bands declares its steps by its form."""
    has_bands = isinstance(node.term, Lookup) and bool(node.term.table.band_limits)
    return has_bands or any(written.rule.jumps for written in node.written_in)


def _held(evaluation: Evaluation, nodes: list[Node]) -> Evaluation:
    """With these rules kept at their values before the jump."""
    return evaluation.with_values({node.id: evaluation.get(node.id)[..., :1] for node in nodes})


def _jumps(evaluation: Evaluation, name: str) -> bool:
    before, after, beyond = columns(evaluation, evaluation.get(name)).T
    if before.dtype.kind != "f":
        return bool((before != after).any())
    if evaluation.model.nodes[name].role == "check":
        before, after, beyond = (_worst(one) for one in (before, after, beyond))
    with np.errstate(invalid="ignore"):
        smooth = 30 * np.nan_to_num(abs(beyond - after)) + 1e-4 * np.minimum(abs(before), abs(after)) + 1e-9
        steady = (before == after) | (abs(after - before) <= smooth) | (np.isnan(before) & np.isnan(after))
    return not steady.all()


def _worst(utilisations: Array) -> Array:
    """A check that does not apply uses nothing."""
    return np.maximum(utilisations.max(), 0)
