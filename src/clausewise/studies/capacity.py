"""Capacity tables: the greatest factor on the loads at which the strength checks hold."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.documents import Document, Source
from clausewise.engine.design_files import AnnexName, Changes, read_design
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.result import SCHEMA, Result
from clausewise.engine.stacks import stacked
from clausewise.engine.verdicts import PASS, finite, measure_of
from clausewise.errors import bad_input, suggest
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE, STACK
from clausewise.rulebook.folders import Folders
from clausewise.rulebook.model import Model, Node
from clausewise.studies.trials import Progress, Stacker, quietly
from clausewise.studies.variants import Varied, settings_of, variants

# Not every check is linear, or even continuous, so the first failure is looked for on a ladder and then narrowed.
_LADDER = 2.0 ** np.arange(-24, 24.1, 0.25)
_STEPS, _ROUNDS = 65, 5


@dataclass(frozen=True)
class Capacity:
    """`factor` is None where no load, however small, can be shown to hold, and infinite where no load fails."""

    factor: float | None
    check: str | None = None
    case: int = 0


def _scaled(stack: Evaluation, case: int, factors: Array) -> Evaluation:
    """`factors` has a column for each design."""
    loads = {}
    for one in stack.model.loads.children.values():
        name = one.ids[0]
        values, stated = (_cases_by_designs(stack, held[name])[case] for held in (stack.inputs, stack.stated))
        if stated.any():
            loads[name] = values * factors if one.unit.dimension.force else values[None, :]
    return stack.with_loads(loads, len(factors))


def _cases_by_designs(stack: Evaluation, value: Array) -> Array:
    """A value that varies over nothing else."""
    return stack.spread(value, (CASE, STACK))


def _unmet(scaled: Evaluation, node: Node) -> tuple[Array, Array]:
    """By factor and design: where a check is not shown to hold, and where that is because it is unknown."""
    values = np.array(scaled.get(node.id), ndmin=len(scaled.dimensions))
    measure = measure_of(node, values.reshape(-1, math.prod(values.shape[-2:])))
    flags = (np.broadcast_to(one, measure.greatest.shape) for one in (measure.status != PASS, measure.unknown))
    unmet, unknown = (_cases_by_designs(scaled, one.reshape(values.shape[-2:])) for one in flags)
    return unmet, unknown


def _capacities_of_case(stack: Evaluation, case: int, checks: Sequence[Node]) -> list[Capacity]:
    designs = np.arange(stack.size(STACK))
    factors, found = np.outer(_LADDER, np.ones(len(designs))), dict[int, Capacity]()
    for _ in range(_ROUNDS + 1):
        scaled = _scaled(stack, case, factors)
        unmet, unknown = np.moveaxis(np.array([_unmet(scaled, node) for node in checks]), 1, 0)
        firsts = np.where(unmet.any(axis=1), unmet.argmax(axis=1), len(factors))
        stopped_by, first = firsts.argmin(axis=0), firsts.min(axis=0)
        for design in np.flatnonzero(first == len(factors)).tolist():
            found.setdefault(design, Capacity(math.inf))
        for design in np.flatnonzero(first == 0).tolist():
            check = stopped_by[design]
            found.setdefault(design, Capacity(None if unknown[check, 0, design] else 0.0, checks[check].id, case))
        if len(found) == len(designs):
            break
        first = first.clip(1, len(factors) - 1)
        factors = np.linspace(factors[first - 1, designs], factors[first, designs], _STEPS)
    narrowed = (Capacity(float(factors[0, one]), checks[stopped_by[one]].id, case) for one in designs)
    return [found.get(design, one) for design, one in enumerate(narrowed)]


def _capacities(stack: Evaluation, checks: Collection[Node]) -> list[Capacity]:
    if not checks:
        return [Capacity(math.inf)] * stack.size(STACK)
    by_case = (_capacities_of_case(stack, case, list(checks)) for case in range(stack.size(CASE)))
    return [
        min(found, key=lambda one: -1 if one.factor is None else one.factor) for found in zip(*by_case, strict=True)
    ]


def capacity(evaluation: Evaluation, checks: Collection[Node]) -> Capacity:
    """Forces and moments grow together, and their positions stay."""
    return _capacities(stacked(evaluation.design, [{}]), checks)[0]


def _row(result: Result, found: Capacity) -> dict[str, Any]:
    evaluation = result.evaluation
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
    *,
    progress: Progress = quietly,
) -> CapacityTable:
    """A row for each combination of the values in `vary`. `check` narrows the capacity to that one check."""
    base = read_design(design, annex, rules, changes)
    checks = _strength_checks(base.model, check)
    blank: dict[str, Any] = {"factor": None, "capacity": None, "unit": "", "limited_by": None, "marks": []}
    rows, marks = [], dict[str, str]()
    warnings: dict[str, None] = {}
    not_checked: dict[str, None] = {}
    settings, found = settings_of(base, vary), dict[int, Capacity]()
    for indices, stack in Stacker(base).stacks(settings, cases=len(_LADDER)):
        found |= zip(indices, _capacities(stack, checks), strict=True)
        progress("Loading to failure", len(indices) / len(settings))
    for index, variant in enumerate(variants(base, vary, progress)):
        rows.append(variant.summary() | (_row(variant.result, found[index]) if variant.result else blank))
        if result := variant.result:
            marks |= {one.id: f"{one.title} ({one.clause})" for one in result.problems if one.kind == "detailing"}
            warnings |= dict.fromkeys(result.warnings)
            not_checked |= dict.fromkeys(result.not_checked)
    return CapacityTable(base.name, base.model.annex.code, list(vary), check, rows, marks, [*warnings], [*not_checked])
