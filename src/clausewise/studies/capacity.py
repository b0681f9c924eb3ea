"""Capacity tables: the greatest factor on the loads at which the strength checks hold."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.documents import Document, Source
from clausewise.engine.design_files import AnnexName, Changes, read_design
from clausewise.engine.evaluation import LIMIT, Evaluation
from clausewise.engine.result import SCHEMA, Result
from clausewise.engine.verdicts import by_case, finite
from clausewise.errors import bad_input, suggest
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.rulebook.folders import Folders
from clausewise.rulebook.model import Model, Node
from clausewise.studies.variants import Varied, variants

# Not every check is linear, or even continuous, so the first failure is looked for on a ladder and then narrowed.
_LADDER = 2.0 ** np.arange(-24, 24.1, 0.25)
_STEPS, _ROUNDS = 65, 5


@dataclass(frozen=True)
class Capacity:
    """`factor` is None where no load, however small, can be shown to hold, and infinite where no load fails."""

    factor: float | None
    check: str | None = None
    case: int = 0


def _scaled(evaluation: Evaluation, case: int, factors: Array) -> Evaluation:
    loads = {}
    for one in evaluation.model.loads.children.values():
        name, element = one.ids[0], {CASE: case}
        if evaluation.at(evaluation.stated[name], element):
            value = evaluation.at(evaluation.inputs[name], element)
            loads[name] = value * factors if one.unit.dimension.force else np.array([value])
    return evaluation.with_loads(loads, len(factors))


def _capacity_of_case(evaluation: Evaluation, case: int, checks: Collection[Node]) -> Capacity:
    factors, stopped_by = _LADDER, None
    for _ in range(_ROUNDS + 1):
        scaled = _scaled(evaluation, case, factors)
        judged = {node.id: by_case(scaled, node) for node in checks}
        unmet = {name: (greatest > LIMIT) | unknown for name, (greatest, unknown) in judged.items()}
        firsts = {name: int(mask.argmax()) for name, mask in unmet.items() if mask.any()}
        if not firsts:
            return Capacity(math.inf)
        stopped_by = min(firsts, key=firsts.__getitem__)
        if (first := firsts[stopped_by]) == 0:
            return Capacity(None if np.ravel(judged[stopped_by][1])[0] else 0.0, stopped_by, case)
        factors = np.linspace(factors[first - 1], factors[first], _STEPS)
    return Capacity(float(factors[0]), stopped_by, case)


def capacity(evaluation: Evaluation, checks: Collection[Node]) -> Capacity:
    """Forces and moments grow together, and their positions stay."""
    found = (_capacity_of_case(evaluation, case, checks) for case in range(evaluation.size(CASE)))
    return min(found, key=lambda one: -1 if one.factor is None else one.factor)


def _row(result: Result, checks: Collection[Node]) -> dict[str, Any]:
    evaluation, found = result.evaluation, capacity(result.evaluation, checks)
    loads = [result.model.nodes[name] for name in result.model.connection.spec.load]
    sizes = [(abs(evaluation.at(evaluation.get(node.id), {CASE: found.case})), node.unit) for node in loads]
    size, unit = next(((size / unit.size, unit.text) for size, unit in sizes if size > 0), (math.nan, ""))
    factor = finite(found.factor)
    return {
        "factor": factor,
        "capacity": None if factor is None else finite(factor * size),
        "unit": unit,
        "limited_by": found.check,
        "marks": [one.id for one in result.problems if one.kind == "detailing"],
    }


@dataclass(frozen=True)
class CapacityTable:
    name: str
    annex: str
    keys: list[str]
    check: str | None
    rows: list[dict[str, Any]]
    # What each mark stands for, by the id of its check.
    marks: dict[str, str]
    warnings: list[str]
    not_checked: list[str]

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, **vars(self)}


def _strength_checks(model: Model, only: str | None) -> list[Node]:
    checks = {node.id: node for node in model.checks if node.check_kind == "strength"}
    if only is not None and only not in checks:
        raise bad_input(f"There is no strength check {only}.", suggest(only, checks), file="--check")
    return [checks[only]] if only else list(checks.values())


def table(
    design: Source | Document,
    vary: Varied,
    check: str | None = None,
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
) -> CapacityTable:
    """A row for each combination of the values in `vary`. `check` narrows the capacity to that one check."""
    base = read_design(design, annex, rules, changes)
    checks = _strength_checks(base.model, check)
    blank: dict[str, Any] = {"factor": None, "capacity": None, "unit": "", "limited_by": None, "marks": []}
    rows, marks = [], dict[str, str]()
    warnings: dict[str, None] = {}
    not_checked: dict[str, None] = {}
    for variant in variants(base, vary):
        rows.append(variant.summary() | (_row(variant.result, checks) if variant.result else blank))
        if result := variant.result:
            marks |= {one.id: f"{one.title} ({one.clause})" for one in result.problems if one.kind == "detailing"}
            warnings |= dict.fromkeys(result.warnings)
            not_checked |= dict.fromkeys(result.not_checked)
    return CapacityTable(base.name, base.model.annex.code, list(vary), check, rows, marks, [*warnings], [*not_checked])
