"""No cliffs: a tiny change in a load or a size gives a tiny change in utilisation, unless a rule declares a jump."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from clausewise.engine.evaluation import LIMIT
from clausewise.engine.stacks import Change
from clausewise.engine.verdicts import utilisation_text
from clausewise.errors import listed
from clausewise.language.arrays import Array
from clausewise.rulebook.fields import Field
from clausewise.studies.selftest.properties.findings import Finding, amount
from clausewise.studies.selftest.properties.origins import undeclared_origin
from clausewise.studies.selftest.properties.specimen import Specimen, sets_shape, utilisations

# The least jump that counts, as a part of the utilisation plus _FLOOR. Above _CEILING all failures are alike.
_JUMP, _FLOOR, _CEILING = 0.01, 0.1, 5
# A step that looks too steep is cut into _PIECES, and so on _ROUNDS times. That leaves about a millionth of the value.
_PIECES, _ROUNDS = 16, 4
# On the usual size of a load: next to nothing, and a run up to several times as much.
_TRACE = 1e-6
_LOAD_FACTORS = np.geomspace(1 / 256, 4, 25)
_SIZE_FACTORS = np.geomspace(0.5, 2, 20)
_STEEPEST = 3
# How often a type's jump in the same checks, from the same key, is traced to its rule.
_TRACINGS = 2
_FIX = "If the standard itself jumps here, give that rule `jumps:` with the reason. If not, let both sides agree."


@dataclass(frozen=True)
class _Run:
    """Values of one key, in order, with the rest of the design as `beside` has it."""

    key: Field
    values: Array
    beside: Change

    def change(self, value: float) -> Change:
        return {**self.beside, self.key: value}


def cliffs(specimen: Specimen, traced: Counter[object]) -> Iterator[Finding]:
    """`traced` is kept from one design of a type to the next."""
    runs = list(_runs(specimen))
    for _ in range(_ROUNDS):
        runs = [
            replace(run, values=np.linspace(run.values[step], run.values[step + 1], _PIECES + 1))
            for run, table in _worked(specimen, runs)
            for step in _steepest(specimen, table)
        ]
    steps = [
        replace(run, values=run.values[step : step + 2])
        for run, table in _worked(specimen, runs)
        for step in _steepest(specimen, table)
    ]
    return _undeclared(specimen, steps, traced)


def cliffs_at_zero(specimen: Specimen, traced: Counter[object]) -> Iterator[Finding]:
    """From none of a load or a size to the least trace of it. This needs no search, so it is cheap."""
    return _undeclared(specimen, list(_from_zero(specimen)), traced)


def _undeclared(specimen: Specimen, steps: Sequence[_Run], traced: Counter[object]) -> Iterator[Finding]:
    """Each step is a run of two values, a hair apart."""
    for step, table in _worked(specimen, steps):
        jumps = np.abs(_rises(specimen, table)[:, 0])
        rows = tuple(np.flatnonzero(jumps > _JUMP))
        traced[step.key.key, rows] += 1
        if rows and traced[step.key.key, rows] <= _TRACINGS:
            yield from _finding(specimen, step, table, jumps)


def _loadings(specimen: Specimen, load: Field) -> Iterator[tuple[float, Change]]:
    """The usual size of a load in each sign: beside the design's other loads, and alone."""
    others = {
        one: 0.0 for one, value in specimen.scaled(1).items() if one is not load and value and one.sign != "positive"
    }
    for sign in (1, -1) if load.sign == "any" else (1,):
        for beside in ({}, others) if others and load in specimen.forces else ({},):
            yield sign * specimen.usual(load), beside


def _from_zero(specimen: Specimen) -> Iterator[_Run]:
    for load in specimen.loads:
        if load.sign != "positive":
            yield from (
                _Run(load, np.array([0, _TRACE * usual]), beside) for usual, beside in _loadings(specimen, load)
            )
    for key in _sizes(specimen):
        if key.sign != "positive" and not key.spec.over:
            yield _Run(key, np.array([0, _TRACE * (specimen.value(key) or key.unit.size)]), {})


def _sizes(specimen: Specimen) -> list[Field]:
    numbers = (one for one in specimen.inputs if one.kind.sort == "number" and one.spec.type != "count")
    return [one for one in numbers if np.isfinite(specimen.value(one)) and not sets_shape(specimen.model, one)]


def _runs(specimen: Specimen) -> Iterator[_Run]:
    for load in specimen.loads:
        yield from (_Run(load, usual * _LOAD_FACTORS, beside) for usual, beside in _loadings(specimen, load))
    yield from (_Run(key, specimen.value(key) * _SIZE_FACTORS, {}) for key in _sizes(specimen) if specimen.value(key))


def _worked(specimen: Specimen, runs: Sequence[_Run]) -> Iterator[tuple[_Run, Array]]:
    """Each run with the utilisations along it."""
    table = utilisations(specimen, [run.change(value) for run in runs for value in run.values])
    ends = np.cumsum([len(run.values) for run in runs], dtype=int)
    return zip(runs, np.split(table, ends, axis=1), strict=False)


def _rises(specimen: Specimen, table: Array) -> Array:
    """By how much each check's utilisation rises at each step, as a part of itself.

    Only strength checks count. One that starts or ceases to apply counts by what it does to the greatest of them.
    """
    is_measured = np.array([check.check_kind == "strength" and bool(check.sides) for check in specimen.model.checks])
    applies = (table > -np.inf) & is_measured[:, None]
    level = np.log(_FLOOR + np.clip(np.where(is_measured[:, None], table, 0), 0, _CEILING))
    before, after = level[:, :-1], level[:, 1:]
    others = np.where(applies[:, :-1], after.max(axis=0), before.max(axis=0))
    switched = applies[:, :-1] != applies[:, 1:]
    rises = np.where(switched, np.maximum(after, others) - np.maximum(before, others), after - before)
    # It is no cliff where the least load meets no resistance, or where a check that fails loses the last of it.
    least, greatest = np.minimum(table[:, :-1], table[:, 1:]), np.maximum(table[:, :-1], table[:, 1:])
    unresisted = (greatest == np.inf) & ((least <= 0) | (least > LIMIT))
    return np.where(unresisted, 0, np.nan_to_num(rises))


def _steepest(specimen: Specimen, table: Array) -> list[int]:
    """The steps of a run at which some check moves most out of line with the steps on either side."""
    rises = _rises(specimen, table)
    padded = np.pad(rises, ((0, 0), (1, 1)), "reflect")
    expected = np.clip(rises, np.minimum(padded[:, :-2], padded[:, 2:]), np.maximum(padded[:, :-2], padded[:, 2:]))
    excess = np.where(np.abs(rises) > _JUMP, np.abs(rises - expected), 0).max(axis=0)
    return [int(step) for step in np.argsort(-excess)[:_STEEPEST] if excess[step] > _JUMP / 2]


def _finding(specimen: Specimen, step: _Run, table: Array, jumps: Array) -> Iterator[Finding]:
    near, far = step.values
    rows = {specimen.model.checks[row].id: row for row in np.argsort(-jumps) if jumps[row] > _JUMP}
    origin = undeclared_origin(specimen, [step.change(value) for value in (near, far, 2 * far - near)], list(rows))
    if origin:
        before, after = (
            utilisation_text(one) if one > -np.inf else "not applicable" for one in table[rows[origin.check]]
        )
        switched = f", on a change in {listed(node.id for node in origin.switches)}" if origin.switches else ""
        message = (
            f"As it goes from {amount(step.key, near)} to {amount(step.key, far)}, {origin.check} jumps from {before}"
            f" to {after}. That arises in {origin.rule.id} ({origin.rule.place}){switched}."
        )
        design, kind = specimen.written(step.change(near)).data, specimen.model.connection.name
        yield Finding("cliff", kind, step.key.key, message, _FIX, design, origin.rule.symbol, origin.is_shipped)
