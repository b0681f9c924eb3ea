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
        return int(np.where(self.status == self.status.max(), np.fmax(self.utilisation, 0), -1).argmax())


def _by_rows(values: Array) -> Array:
    """A row for each element, and a column for each case or one for all."""
    return values.reshape(-1, values.shape[-1] if values.ndim else 1)


def by_case(evaluation: Evaluation, node: Node) -> tuple[Array, Array]:
    """A check's greatest known utilisation in each case, and whether any of its elements is unknown."""
    rows = _by_rows(evaluation.get(node.id))
    greatest = rows.max(axis=0)
    unknown = np.isnan(greatest)
    return np.fmax.reduce(rows, axis=0) if unknown.any() else greatest, unknown


def judge_cases(evaluation: Evaluation, count: int) -> Verdicts:
    model = evaluation.model
    failed = unsure = checked = refused = np.zeros(1, bool)
    headline, governing = np.full(count, NOT_APPLICABLE), np.full(count, -1, np.int16)
    for index, node in enumerate(model.checks):
        if node.check_kind == "advice":
            continue
        greatest, unknown = by_case(evaluation, node)
        # Memory that is freed now is still in the processor's cache when the next check takes it.
        evaluation.forget(model.last_read_by[node.id])
        failed, unsure = arrays.either(failed, greatest > LIMIT), arrays.either(unsure, unknown)
        if node.check_kind == "strength":
            checked = arrays.either(checked, greatest > NOT_APPLICABLE)
            if node.sides:
                # The checks come in rising order, so the greatest index is that of the last to take the lead.
                np.maximum(governing, (greatest > headline) * np.int16(index + 1) - np.int16(1), out=governing)
                np.fmax(headline, greatest, out=headline)
    for node in model.with_role("refuse"):
        if node.id in model.by_case:
            refused = refused | _by_rows(arrays.holds(evaluation.get(node.id))).any(axis=0)
    status = np.maximum(failed * np.int8(FAIL), (unsure | refused | ~checked) * np.int8(INCOMPLETE))
    return Verdicts(status, np.where(governing < 0, np.nan, headline + 0.0), governing, refused)
