"""Judging many load cases at once: a status, a headline and a governing check for each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.engine.evaluation import LIMIT, NOT_APPLICABLE, Evaluation
from clausewise.engine.verdicts import Status
from clausewise.language import arrays
from clausewise.language.arrays import Array
from clausewise.rulebook.model import Node

STATUSES: tuple[Status, ...] = ("pass", "incomplete", "fail")
PASS, INCOMPLETE, FAIL = range(3)


@dataclass
class Verdicts:
    """For each load case: an index into STATUSES, the headline, and the index of the check that gives it or -1."""

    status: Array
    utilisation: Array
    governing: Array
    # Where the type refuses the loads themselves.
    refused: Array

    @classmethod
    def blank(cls, count: int) -> Verdicts:
        unknown = np.full(count, np.nan)
        return cls(np.full(count, INCOMPLETE, np.int8), unknown, np.full(count, -1, np.int16), np.zeros(count, bool))

    def fill(self, where: Any, other: Verdicts) -> None:
        for name, values in vars(other).items():
            getattr(self, name)[where] = values

    def of(self, cases: Array) -> Verdicts:
        return Verdicts(**{name: values[cases] for name, values in vars(self).items()})

    @property
    def worst(self) -> int:
        """The most utilised case among those with the worst status."""
        candidates = np.flatnonzero(self.status == self.status.max())
        return int(candidates[np.fmax(self.utilisation[candidates], 0).argmax()])


def _by_rows(values: Array) -> Array:
    """A row for each element, and a column for each case or one for all."""
    return values.reshape(-1, values.shape[-1] if values.ndim else 1)


def by_case(evaluation: Evaluation, node: Node) -> tuple[Array, Array]:
    """A check's greatest known utilisation in each case, and whether any of its elements is unknown."""
    rows = _by_rows(evaluation.get(node.id))
    greatest = rows.max(axis=0) if len(rows) > 1 else rows[0]
    if arrays.has_unknown(greatest):
        return np.fmax.reduce(rows, axis=0), np.isnan(greatest)
    return greatest, np.False_


def raising_cases(evaluation: Evaluation, node: Node) -> Array:
    """For each case, whether it raises a notice or misses a piece of advice. One that cannot be decided does."""
    values = evaluation.get(node.id)
    return _by_rows(~(np.asarray(values) <= LIMIT) if node.role == "check" else ~arrays.fails(values)).any(axis=0)


def judge_cases(evaluation: Evaluation, count: int) -> Verdicts:
    model = evaluation.model
    unsure: Array = np.False_
    # The greatest utilisation of the checks that give the headline, of the other strength checks, and of the rest.
    headline, unmeasured, detailing = np.full(count, NOT_APPLICABLE), NOT_APPLICABLE, NOT_APPLICABLE
    leader = np.zeros(count, np.int16)
    for number, node in enumerate(model.checks, 1):
        if node.check_kind == "advice" or evaluation.get(node.id) is NOT_APPLICABLE:
            continue
        greatest, unknown = by_case(evaluation, node)
        # Memory that is freed now is still in the processor's cache when the next check takes it.
        evaluation.forget(model.last_read_by[node.id])
        unsure = arrays.either(unknown, unsure)
        if node.check_kind != "strength":
            detailing = np.fmax(detailing, greatest)
        elif not node.sides:
            unmeasured = np.fmax(unmeasured, greatest)
        else:
            # The numbers rise, so the greatest is that of the last check to take the lead.
            np.maximum(leader, (greatest > headline) * np.int16(number), out=leader)
            np.fmax(headline, greatest, out=headline)
    strength, refused = np.fmax(headline, unmeasured), _refused(evaluation)
    failed = np.fmax(strength, detailing) > LIMIT
    unsure = arrays.either(arrays.either(refused, strength == NOT_APPLICABLE), unsure)
    status = np.maximum(failed * np.int8(FAIL), unsure * np.int8(INCOMPLETE))
    return Verdicts(status, np.where(leader == 0, np.nan, headline + 0.0), leader - 1, refused)


def _refused(evaluation: Evaluation) -> Array:
    model, refused = evaluation.model, np.False_
    for node in model.with_role("refuse"):
        if node.id in model.by_case:
            refused = refused | _by_rows(arrays.holds(evaluation.get(node.id))).any(axis=0)
    return refused
