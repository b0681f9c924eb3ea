"""Judging checks: each at its worst place, and then the design."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from clausewise.engine.evaluation import LIMIT, NOT_APPLICABLE, Element, Evaluation
from clausewise.engine.reasons import why_unknown
from clausewise.errors import some_of
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name, Term
from clausewise.rulebook.model import Node
from clausewise.units import Unit, figure, parse_unit

Status = Literal["pass", "fail", "incomplete", "not_applicable"]


@dataclass(frozen=True)
class CheckResult:
    """One check at its worst place. `utilisation` is infinite where there is no resistance."""

    node: Node
    evaluation: Evaluation
    status: Status
    element: Element
    utilisation: float | None = None
    # The greatest utilisation among the elements that could be worked out.
    greatest_known: float | None = None

    @property
    def id(self) -> str:
        return self.node.id

    @property
    def title(self) -> str:
        return self.node.title or self.node.id

    @property
    def clause(self) -> str:
        return self.node.clause

    @property
    def kind(self) -> str:
        return self.node.check_kind

    @property
    def rank(self) -> tuple[bool, float]:
        """Sorts strength checks first, and among them the most utilised."""
        return self.kind != "strength", -(self.utilisation or 0)

    @property
    def at(self) -> dict[str, Any]:
        return self.evaluation.named(self.element)

    @property
    def unit(self) -> Unit:
        return side_unit(self.evaluation, self.node.sides or ())

    @property
    def sides(self) -> tuple[float, float] | None:
        """The demand and the resistance, in N and mm."""
        if self.node.sides is None or self.status == "not_applicable":
            return None
        demand, resistance = (self.evaluation.at(self.evaluation.of(side), self.element) for side in self.node.sides)
        return demand, resistance

    @property
    def message(self) -> str:
        """Why it is incomplete, or what the rule says when it is not met."""
        if self.status == "incomplete":
            return why_unknown(self.evaluation, self.node, self.element)
        if self.status != "fail":
            return ""
        no_resistance = "A resistance is zero or negative." if self.utilisation == math.inf else ""
        return self.evaluation.filled(self.node.message, self.element) or no_resistance

    @property
    def unjudged(self) -> str:
        """For a check that fails at one place: the load cases in which it could not be worked out, and why."""
        evaluation = self.evaluation
        if self.status != "fail" or not (unknown := np.isnan(evaluation.get(self.id))).any():
            return ""
        names = evaluation.labels(CASE)
        in_case = np.broadcast_to(np.atleast_1d(unknown), (*np.shape(unknown)[:-1], len(names))).reshape(-1, len(names))
        cases = some_of(str(names[index]) for index in np.flatnonzero(in_case.any(axis=0)))
        why = why_unknown(evaluation, self.node, evaluation.element_at(unknown, evaluation.model.over(self.node)))
        return f"{self.title}, in load case {cases}: {why}"

    def to_dict(self) -> dict[str, Any]:
        demand, resistance = (finite(side / self.unit.size) for side in self.sides or (math.nan, math.nan))
        return {
            "id": self.id,
            "title": self.title,
            "clause": self.clause,
            "kind": self.kind,
            "status": self.status,
            "utilisation": finite(self.utilisation),
            "at": self.at,
            "demand": demand,
            "resistance": resistance,
            "unit": self.unit.text,
            "message": self.message,
            "source": self.node.definition.origin if self.node.definition else "",
        }


def side_unit(evaluation: Evaluation, sides: tuple[Term, ...]) -> Unit:
    """The unit in which to show some terms of one dimension."""
    nodes = evaluation.model.nodes
    for side in reversed(sides):
        if isinstance(side, Name):
            return nodes[side.name].unit
    kinds = map(evaluation.model.kind_of, sides)
    return parse_unit(next((kind.dimension.usual_unit for kind in kinds if kind.dimension is not None), ""))


def finite(value: float | None) -> float | None:
    """Strict JSON has no NaN or infinity."""
    return value + 0.0 if value is not None and math.isfinite(value) else None


def utilisation_text(value: float | None) -> str:
    """Three decimals, or as many more as it takes for a failure not to read as 1.000."""
    if value is None:
        return ""
    if not math.isfinite(value) or value >= 1000:
        return figure(value)
    texts = (f"{value:.{places}f}" for places in range(3, 16))
    return next(text for text in texts if value <= LIMIT or float(text) > 1)


def first_greatest(values: Array) -> Array:
    """Where the greatest known value stands. Ties within rounding noise all count, so symmetry gives the first."""
    greatest = np.fmax.reduce(values, axis=None)
    return values >= (greatest - 1e-12 * abs(greatest) if np.isfinite(greatest) else greatest)


def judge(evaluation: Evaluation, node: Node) -> CheckResult:
    values = np.asarray(evaluation.get(node.id))
    # Adding zero turns the -0.0 of an unloaded check into 0.0.
    greatest = float(np.fmax.reduce(values, axis=None)) + 0.0
    known = greatest if node.sides and greatest > NOT_APPLICABLE else None
    axes, unknown = evaluation.model.over(node), np.isnan(values)
    if not greatest > LIMIT and unknown.any():
        return CheckResult(node, evaluation, "incomplete", evaluation.element_at(unknown, axes), None, known)
    if greatest == NOT_APPLICABLE:
        return CheckResult(node, evaluation, "not_applicable", {})
    element = evaluation.element_at(first_greatest(values), axes)
    return CheckResult(node, evaluation, "fail" if greatest > LIMIT else "pass", element, known, known)


def overall(checks: list[CheckResult]) -> tuple[Status, CheckResult | None]:
    """The design's status and its governing check. One to which no strength check applies has not been checked."""
    statuses = {check.status for check in checks if check.kind != "advice"}
    strength = [check for check in checks if check.kind == "strength" and check.status != "not_applicable"]
    measured = [check for check in strength if check.greatest_known is not None]
    governing = max(measured, key=lambda check: check.greatest_known or 0, default=None)
    return worst_status(statuses if strength else {*statuses, "incomplete"}), governing


def worst_status(statuses: Collection[str]) -> Status:
    return "fail" if "fail" in statuses else "incomplete" if "incomplete" in statuses else "pass"
