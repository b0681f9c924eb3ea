"""Phrases that every kind of output shares."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

import numpy as np

from clausewise.engine.elements import governing_element
from clausewise.engine.places import place_of
from clausewise.engine.provenance import DEFAULT, DESIGN
from clausewise.engine.result import Result
from clausewise.engine.steps import Step
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.errors import lowered
from clausewise.language.kinds import CASE
from clausewise.rulebook.model import Node
from clausewise.units import with_unit


def short_clause(clause: str) -> str:
    """Without the edition."""
    return re.sub(r":\d{4}\b", "", clause)


def check_place(check: CheckResult, always_case: bool = False) -> str:
    return place_of(check.evaluation, check.element, always_case)


def sides(check: CheckResult) -> tuple[str, str]:
    """An interaction formula has none to show: its left side is the utilisation."""
    if check.sides is None or (check.node.sides and check.node.ratio is check.node.sides[0]):
        return "", ""
    return with_unit(check.sides[0], check.unit), with_unit(check.sides[1], check.unit)


def outcome(check: CheckResult) -> str:
    """Its status, but advice that is not met is no failure."""
    return "advice" if check.kind == "advice" and check.status in ("fail", "incomplete") else check.status


def finite_text(utilisation: float | None) -> str:
    """A check with no resistance at all has no figure to show."""
    return "" if utilisation == math.inf else utilisation_text(utilisation)


def figure_and_status(check: CheckResult) -> str:
    return f"{finite_text(check.utilisation)} {check.status}".strip()


def headline(result: Result, always_case: bool = False) -> str:
    """What decides the verdict: the first check that is not met, or else the most utilised."""
    check = next(iter(result.problems), result.governing_check)
    if check is None:
        return "No strength check applies."
    where = f" ({check_place(check, always_case)})".replace(" ()", "")
    if check.status == "pass":
        return f"Governed by {lowered(check.title)} at {utilisation_text(check.utilisation)}{where}."
    if check.status == "incomplete":
        return f"Could not be checked: {lowered(check.title)}{where}."
    amount = f" at {utilisation_text(check.utilisation)}" if check.utilisation is not None else ""
    amount = ", which has no resistance" if check.utilisation == math.inf else amount
    more = f", and {len(result.problems) - 1} more" if len(result.problems) > 1 else ""
    return f"Not met: {lowered(check.title)}{amount}{where}{more}."


def failures_first(checks: Iterable[CheckResult]) -> list[CheckResult]:
    """Then those that could not be made. The rest keep their order."""
    ranks = {"fail": 0, "incomplete": 1}
    return sorted(checks, key=lambda one: (rank, one.rank) if (rank := ranks.get(outcome(one), 2)) < 2 else (rank,))


def for_signing(result: Result, lines: Iterable[str]) -> list[str]:
    """Warnings or unchecked items without their advice on what to type, which has no place on an issued sheet."""
    fixes = {" ".join(node.fix.split()) for node in result.model.listed if node.fix}
    plain = (" ".join(line.split()) for line in lines)
    return [next((line.removesuffix(fix).strip() for fix in fixes if line.endswith(fix)), line) for line in plain]


def all_values(result: Result, node: Node) -> str:
    """Each element of a quantity in the governing case."""
    evaluation = result.evaluation
    element = governing_element(evaluation, result.checks, node)
    axes = [axis for axis in result.model.over(node) if axis != CASE]
    indices = np.ndindex(*(evaluation.size(axis) for axis in axes))
    return "; ".join(evaluation.shown(node.id, {**element, **dict(zip(axes, at, strict=True))}) for at in indices)


def basis_of(step: Step) -> str:
    """Where a value comes from, in a few words."""
    if step.source in (DESIGN, DEFAULT) and step.origin:
        label = "project override" if step.origin.startswith("parameters.") else step.source
        return f"{label}: {step.origin}"
    definition = step.node.definition
    notes = [short_clause(step.node.clause), step.origin]
    if definition and definition.from_annex and step.source != "EN":
        notes.append(f"annex {step.source}")
    if definition and definition.by_user:
        notes.append("user's own rule")
    notes.append({"recalled": "recalled", "assumed": "assumed", "weak": "weakly sourced"}.get(step.evidence, ""))
    return "; ".join(filter(None, notes))
