"""One design under many load cases, by the same rules and evaluator as under one."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from clausewise import limits
from clausewise.documents import Document, Source, read_document
from clausewise.engine.changes import Changes, changed
from clausewise.engine.design import Design, design_for
from clausewise.engine.evaluation import LIMIT, NOT_APPLICABLE, Evaluation
from clausewise.engine.loading import AnnexName, read_design
from clausewise.engine.result import Result
from clausewise.engine.validity import start
from clausewise.engine.verdicts import Status, finite, worst_status
from clausewise.errors import Fault, InputError, listed, suggest
from clausewise.language import arrays
from clausewise.language.arrays import Array
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.library import Folders
from clausewise.rulebook.model import Node

STATUSES: tuple[Status, ...] = ("pass", "incomplete", "fail")
PASS, INCOMPLETE, FAIL = range(3)
# Arrays of this many elements stay in the processor's cache.
_CHUNK_ELEMENTS = 320_000
_LARGE_BLOCK = 32_000_000
_FIRST_CHUNK = 16
_MOST_THREADS = 2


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

    @property
    def worst(self) -> int:
        """The most utilised case among those with the worst status."""
        return int(np.where(self.status == self.status.max(), np.fmax(self.utilisation, 0), -1).argmax())


def by_case(evaluation: Evaluation, node: Node) -> tuple[Array, Array]:
    """A check's greatest known utilisation in each case, and whether any of its elements is unknown."""
    values = np.asarray(evaluation.get(node.id))
    rows = values.reshape(-1, values.shape[-1] if values.ndim else 1)
    greatest = rows.max(axis=0)
    unknown = np.isnan(greatest)
    return np.fmax.reduce(rows, axis=0) if unknown.any() else greatest, unknown


def _judge_cases(evaluation: Evaluation, count: int) -> Verdicts:
    model = evaluation.model
    failed, unsure, checked, refused = np.zeros((4, count), bool)
    headline, governing = np.full(count, NOT_APPLICABLE), np.full(count, -1, np.int16)
    for index, node in enumerate(model.checks):
        if node.check_kind == "advice":
            continue
        greatest, unknown = by_case(evaluation, node)
        failed |= greatest > LIMIT
        unsure |= unknown
        if node.check_kind == "strength":
            checked |= greatest > NOT_APPLICABLE
            if node.sides:
                governing[greatest > headline] = index
                headline = np.fmax(headline, greatest)
    for node in model.with_role("refuse"):
        if node.id in model.by_case:
            raised = np.asarray(arrays.holds(evaluation.get(node.id)))
            refused |= raised.reshape(-1, raised.shape[-1] if raised.ndim else 1).any(axis=0)
    status = np.where(failed, FAIL, np.where(unsure | refused | ~checked, INCOMPLETE, PASS))
    return Verdicts(status, np.where(governing < 0, np.nan, headline + 0.0), governing, refused)


class Joint:
    """A sound design, ready for any loads. Loads are rows of values in N and mm, by their key in a load case."""

    def __init__(self, design: Design) -> None:
        self.model, self.document = design.model, design.document
        self.keys: Mapping[str, Field] = design.model.loads.children
        required = {key: "1" for key, one in self.keys.items() if one.is_required}
        stand_in = required or {key: one.spec.default or "1" for key, one in list(self.keys.items())[:1]}
        bare = design_for(self.model, replace(self.document, data=self.document.data | {LOADS: [stand_in]}))
        bare.faults[:0] = [fault for fault in design.faults if not fault.key.startswith(LOADS)]
        self.evaluation = start(bare)

    def under(self, loads: Mapping[str, Array], count: int) -> Evaluation:
        return self.evaluation.with_loads({self.keys[key].ids[0]: row for key, row in loads.items()}, count)

    def judge(self, loads: Mapping[str, Array], count: int, advance: Callable[[int], object] | None = None) -> Verdicts:
        if missing := [key for key, one in self.keys.items() if one.is_required and key not in loads]:
            raise InputError(Fault(f"The loads have no {listed(missing)}.", "Give every load that the type needs."))
        verdicts = Verdicts.blank(count)

        def judge_chunk(chunk: range) -> Evaluation:
            rows = slice(chunk.start, chunk.stop)
            evaluation = self.under({key: row[rows] if row.size > 1 else row for key, row in loads.items()}, len(chunk))
            verdicts.fill(rows, _judge_cases(evaluation, len(chunk)))
            if advance:
                advance(len(chunk))
            return evaluation

        # A small first chunk works out all that no load changes, and shows how large the rest will be.
        first = range(min(count, _FIRST_CHUNK))
        largest = max(value.size for value in judge_chunk(first).values.values())
        size = max(1, _CHUNK_ELEMENTS * len(first) // max(largest, len(first)))
        chunks = [range(start, min(start + size, count)) for start in range(len(first), count, size)]
        # Freeing one large block makes glibc keep each chunk's memory for the next, which halves the time.
        np.empty(_LARGE_BLOCK, np.uint8)
        # numpy lets go of the interpreter during each operation, so threads do run side by side.
        pool = ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1))
        try:
            for _ in pool.map(lambda chunk: bool(judge_chunk(chunk)), chunks):
                pass
        finally:
            pool.shutdown(cancel_futures=True)
        return verdicts

    def result(self, loads: Mapping[str, Array], index: int, name: str) -> Result:
        """One of the cases, in full."""
        values = {
            key: float(row[index if row.size > 1 else 0]) / self.keys[key].unit.size for key, row in loads.items()
        }
        case = {"name": name} | {key: f"{value:.15e}" for key, value in values.items() if value == value}
        document = replace(self.document, data=self.document.data | {LOADS: [case]}, changed={(LOADS,): name})
        return Result(start(design_for(self.model, document)))

    def set_loads(self) -> dict[str, Array]:
        """The loads that `changes` sets in every case."""
        keys = {path[2] for path in self.document.changed if path[0] == LOADS and len(path) == 3}
        cases = self.document.data.get(LOADS)
        if not keys or not isinstance(cases, list):
            return {}
        design = design_for(self.model, self.document)
        if faults := [fault for fault in design.faults if fault.key.rpartition(".")[2] in keys]:
            raise InputError(*faults)
        return {key: design.values[one.ids[0]].ravel()[:1] for key, one in self.keys.items() if key in keys}

    def dropped_loads(self, loads: Collection[str]) -> list[str]:
        """A warning where the design's own cases have a key that the new ones leave at its default."""
        cases = self.document.data.get(LOADS) or []
        own = {
            key for case in (cases if isinstance(cases, list) else [cases]) if isinstance(case, dict) for key in case
        }
        dropped = listed(key for key in self.keys if key in own and key not in loads)
        return (
            [f"The design's own load cases are not used, and the new ones leave {dropped} at the default."]
            if dropped
            else []
        )


class ManyResults:
    """A design under many load cases. Every array has one value for each case."""

    def __init__(self, joint: Joint, loads: Mapping[str, Array], verdicts: Verdicts) -> None:
        self._joint, self._loads, self._verdicts = joint, loads, verdicts
        # As in a single result, this is the greatest that is known. `passes` also covers the other checks.
        self.utilisation: Array = verdicts.utilisation
        self.passes: Array = verdicts.status == PASS
        self.status: Status = worst_status([STATUSES[verdicts.status.max()]])
        self.worst: int = verdicts.worst

    def __len__(self) -> int:
        return len(self.utilisation)

    @cached_property
    def statuses(self) -> Array:
        return np.array(STATUSES, dtype=object)[self._verdicts.status]

    @cached_property
    def governing(self) -> Array:
        return np.array([*(node.id for node in self._joint.model.checks), None])[self._verdicts.governing]

    def result(self, index: int) -> Result:
        """One case in full, with its trace."""
        return self._joint.result(self._loads, index, f"case {range(len(self))[index] + 1}")

    @cached_property
    def warnings(self) -> list[str]:
        """Those of the worst case, and of the loads as a whole."""
        return [*self._joint.dropped_loads(self._loads), *self.result(self.worst).warnings]

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "worst": self.worst,
            "statuses": self.statuses.tolist(),
            "utilisation": [finite(value) for value in self.utilisation.tolist()],
            "governing": self.governing.tolist(),
            "warnings": self.warnings,
        }


def out_of_range(one: Field, values: Array) -> Array:
    """Where values in N and mm are not ones that the key could take in a design."""
    signed = {"positive": values > 0, "not_negative": values >= 0}.get(one.sign, True)
    return ~(signed & (np.abs(values) <= limits.MAGNITUDE * one.unit.size))


def check_loads(
    design: Source | Document,
    loads: Mapping[str, ArrayLike],
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
) -> ManyResults:
    """Check a design under arrays of loads, by their keys in a load case, in kN, mm and kNm.

    They take the place of the design's own load cases. A single number holds for every case.
    """
    joint = Joint(read_design(changed(read_document(design), changes), annex, rules))
    rows = {key: _row(joint, key, loads[key]) for key in loads} | joint.set_loads()
    lengths = {row.size for row in rows.values()}
    if not lengths or 0 in lengths or len(lengths - {1}) > 1:
        sizes = listed(f"{key} has {row.size}" for key, row in rows.items()) or "there are none"
        raise InputError(Fault(f"The loads need the same number of values, but {sizes}.", "Give one for each case."))
    verdicts = joint.judge(rows, max(lengths))
    many = ManyResults(joint, rows, verdicts)
    if verdicts.refused.any():
        many.result(int(verdicts.refused.argmax()))
    return many


def _row(joint: Joint, key: str, values: ArrayLike) -> Array:
    if key not in joint.keys:
        raise InputError(Fault("A load case has no such key.", suggest(str(key), joint.keys), f"{LOADS}.{key}"))
    try:
        row = np.atleast_1d(np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)) * joint.keys[key].unit.size
    except (TypeError, ValueError):
        row = np.zeros((0, 0))
    if row.ndim != 1:
        raise InputError(Fault("This is not a row of numbers.", "Give a one-dimensional array.", f"{LOADS}.{key}"))
    if (wrong := out_of_range(joint.keys[key], row)).any():
        message = f"The value at index {wrong.argmax()} is missing, infinite or out of range."
        raise InputError(Fault(message, "Give a finite number for every case.", f"{LOADS}.{key}"))
    return row
