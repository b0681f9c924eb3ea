"""Whether a wrong figure errs on the safe side."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal

from clausewise.engine.result import Result
from clausewise.engine.verdicts import verdict_of
from clausewise.language.terms import Call, Name, Term
from clausewise.rulebook.model import Node
from clausewise.studies.audit.claims import Claim


def effect_of(result: Result, claim: Claim, ours: float) -> Literal["unsafe", "safe"]:
    """`unsafe` also where it cannot be told."""
    assert claim.node is not None and isinstance(claim.value, float)
    resists = (claim.quantity and claim.quantity.resists) or more_is_safer(result, claim.node)
    return "safe" if resists == (abs(claim.value) < abs(ours)) and math.isfinite(ours) else "unsafe"


def more_is_safer(result: Result, node: Node) -> bool | None:
    """True for a resistance, where a figure that is too large is unsafe. None if it cannot be told."""
    if node.role == "check":
        return False
    evaluation, later = result.evaluation, result.model.downstream([node.id])
    checks = sorted((one for one in result.checks if one.id in later and one.node.sides), key=lambda one: one.rank)
    for factor in (1.01, 0.99, 2.0, 0.5):
        moved = evaluation.with_values({node.id: evaluation.get(node.id) * factor})
        for check in checks:
            after = verdict_of(moved, check.node).utilisation
            if after is not None and check.utilisation is not None and abs(after - check.utilisation) > 1e-12:
                return (after < check.utilisation) == (factor > 1)
    if node.governs:
        return node.governs == "least"
    # No active check reads it, so the formulas of the idle ones must tell.
    for check in checks:
        signs = set(_signs(result, Call("/", *check.node.sides or ()), node.id, 1))
        if len(signs) == 1:
            return signs == {-1}
    return None


def _signs(result: Result, term: Term, name: str, sign: int) -> Iterator[int]:
    """+1 for each place where a greater value raises the term, and -1 where it lowers it."""
    if isinstance(term, Name):
        inner = result.model.nodes[term.name].term
        if term.name == name:
            yield sign
        elif inner is not None and term.name in result.model.downstream([name]):
            yield from _signs(result, inner, name, sign)
    operation = term.operation if isinstance(term, Call) else ""
    for index, part in enumerate(term.parts):
        is_condition = operation == "cases" and index % 2 == 0 and index < len(term.parts) - 1
        turns = operation == "negative" or (operation in ("-", "/", "Ratio") and index == 1)
        if not is_condition:
            yield from _signs(result, part, name, -sign if turns else sign)
