"""One design under arrays of loads. Many cases go through the same rules and evaluator as one."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Collection, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from clausewise.documents import Document, Source
from clausewise.engine.design import Design, design_for
from clausewise.engine.design_files import AnnexName, Changes, read_design
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.refusals import evaluation_of
from clausewise.engine.result import Result, result_for
from clausewise.engine.switches import SwitchTables
from clausewise.engine.verdicts import PASS, STATUSES, Status, Verdicts, finite, raising_cases, verdicts_by_case
from clausewise.errors import InputError, bad_input, listed, suggest
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.folders import Folders

# The size of a chunk's largest value. Smaller chunks wait on the interpreter, and larger ones on memory.
_CHUNK_ELEMENTS = 600_000
_FIRST_CHUNK = 16
# Up to this many cases are worked out at once, since look-up tables and threads would cost more than they save.
_FEW_CASES = 300
_LARGE_BLOCK = 32_000_000
_MOST_THREADS = 2


class Joint:
    """Loads are rows of values in N and mm, by their key in a load case. A row of one value holds for every case."""

    def __init__(self, design: Design) -> None:
        self.model, self.document = design.model, design.document
        self.keys: Mapping[str, Field] = design.model.loads.children
        # The design's own load cases play no part, so one made-up case stands in for them.
        required = {key: "1" for key, one in self.keys.items() if one.is_required}
        stand_in = required or {key: one.spec.default or "1" for key, one in list(self.keys.items())[:1]}
        bare = design_for(self.model, replace(self.document, data=self.document.data | {LOADS: [stand_in]}))
        bare.faults[:0] = [fault for fault in design.faults if not fault.key.startswith(LOADS)]
        self.evaluation = evaluation_of(bare)
        self._tables = SwitchTables(self.evaluation)

    def under(self, loads: Mapping[str, Array], count: int, by_switches: bool = True) -> Evaluation:
        loaded = self.evaluation.with_loads({self.keys[key].ids[0]: row for key, row in loads.items()}, count)
        if by_switches:
            loaded.shortcut, loaded.order = self._tables.look_up, self._tables.order
        return loaded

    def verdicts(
        self, loads: Mapping[str, Array], count: int, advance: Callable[[int], object] | None = None
    ) -> Verdicts:
        if missing := [key for key, one in self.keys.items() if one.is_required and key not in loads]:
            raise bad_input(f"The loads have no {listed(missing)}.", "Give every load that the type needs.")
        verdicts = Verdicts.blank(count)

        def fill_chunk(chunk: range) -> None:
            cases = slice(chunk.start, chunk.stop)
            loaded = self.under(some_cases(loads, cases), len(chunk), by_switches=count > _FEW_CASES)
            verdicts.fill(cases, verdicts_by_case(loaded, len(chunk)))
            if advance:
                advance(len(chunk))

        size = max(1, _CHUNK_ELEMENTS // self._elements_per_case())
        if count <= min(size, _FEW_CASES):
            fill_chunk(range(count))
            return verdicts
        # A small first chunk works out all that no load changes, which the threads then share.
        fill_chunk(range(min(count, _FIRST_CHUNK)))
        chunks = [range(first, min(first + size, count)) for first in range(_FIRST_CHUNK, count, size)]
        # Freeing one large block makes glibc keep each chunk's memory for the next, which halves the time.
        np.empty(_LARGE_BLOCK, np.uint8)
        # numpy lets go of the interpreter during each operation, so threads do run side by side.
        pool = ThreadPoolExecutor(min(_MOST_THREADS, os.cpu_count() or 1))
        try:
            list(pool.map(fill_chunk, chunks))
        finally:
            pool.shutdown(cancel_futures=True)
        return verdicts

    def _elements_per_case(self) -> int:
        """In the largest value that the loads change."""
        shapes = {self.model.nodes[name].kind.axes - {CASE} for name in self.model.by_case}
        return max(math.prod(map(self.evaluation.size, axes)) for axes in shapes)

    def result(self, loads: Mapping[str, Array], index: int, name: str) -> Result:
        """One of the cases, in full."""
        return result_for(self.model, self._document(loads, {index: name}, origin=name))

    def _document(self, loads: Mapping[str, Array], names: Mapping[int, str], origin: str) -> Document:
        """The design with some of the cases as its own."""
        cases = []
        for index, name in names.items():
            values = {key: row.item() / self.keys[key].unit.size for key, row in some_cases(loads, [index]).items()}
            cases.append({"name": name} | {key: f"{one:.15e}" for key, one in values.items() if not math.isnan(one)})
        changed = {path: source for path, source in self.document.changed.items() if path[0] != LOADS}
        data = self.document.data | {LOADS: cases}
        return replace(self.document, data=data, changed=changed | {(LOADS,): origin})

    def telling_cases(self, loads: Mapping[str, Array], count: int, name_of: Callable[[int], str]) -> Result:
        """A few of the cases, in full, which between them give every warning and unchecked item that any case does.

        They are the first to raise each notice, and the least and greatest of each load, which reach the national
        values that only a load of one sign uses.
        """
        model, found = self.model, set[int]()
        for row in loads.values():
            if not np.isnan(row).all():
                found |= {int(np.nanargmin(row)), int(np.nanargmax(row))}
        advice = [node for node in model.checks if node.check_kind == "advice"]
        waiting = [*model.with_role("warn"), *model.with_role("not_checked"), *advice]
        waiting = [node for node in waiting if node.id in model.by_case]
        size = max(1, _CHUNK_ELEMENTS // self._elements_per_case())
        for first in range(0, count, size):
            chunk = self.under(
                some_cases(loads, slice(first, first + size)), min(size, count - first), count > _FEW_CASES
            )
            raised = {node.id: cases for node in waiting if (cases := raising_cases(chunk, node)).any()}
            found |= {first + int(cases.argmax()) for cases in raised.values()}
            if not (waiting := [node for node in waiting if node.id not in raised]):
                break
        document = self._document(loads, {index: name_of(index) for index in sorted(found or {0})}, origin="the loads")
        return result_for(self.model, document)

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
        own = [case for case in (cases if isinstance(cases, list) else [cases]) if isinstance(case, dict)]
        dropped = listed(key for key in self.keys if key not in loads and any(key in case for case in own))
        warning = f"The design's own load cases are not used, and the new ones leave {dropped} at the default."
        return [warning] if dropped else []


def some_cases(loads: Mapping[str, Array], cases: Any) -> dict[str, Array]:
    """`cases` is a slice, a mask or a list of indices."""
    return {key: row[cases] if row.size > 1 else row for key, row in loads.items()}


class ManyResults:
    """A design under many load cases. Every array has one value for each case."""

    def __init__(self, joint: Joint, loads: Mapping[str, Array], verdicts: Verdicts) -> None:
        self._joint, self._loads, self._verdicts = joint, loads, verdicts
        # As in a single result, this is the greatest that is known. `passes` also covers the other checks.
        self.utilisation: Array = verdicts.utilisation
        self.passes: Array = verdicts.status == PASS
        self.status: Status = STATUSES[verdicts.status.max()]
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
    def _telling(self) -> list[Result]:
        return [self.result(self.worst), self._joint.telling_cases(self._loads, len(self), lambda i: f"case {i + 1}")]

    @cached_property
    def warnings(self) -> list[str]:
        """Those of every case, and of the loads as a whole."""
        found = [warning for result in self._telling for warning in result.warnings]
        return list(dict.fromkeys([*self._joint.dropped_loads(self._loads), *found]))

    @cached_property
    def not_checked(self) -> list[str]:
        return list(dict.fromkeys(text for result in self._telling for text in result.not_checked))

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "worst": self.worst,
            "statuses": self.statuses.tolist(),
            "utilisation": [finite(value) for value in self.utilisation.tolist()],
            "governing": self.governing.tolist(),
            "warnings": self.warnings,
            "not_checked": self.not_checked,
        }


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
    joint = Joint(read_design(design, annex, rules, changes))
    rows = {key: _row(joint, key, loads[key]) for key in loads} | joint.set_loads()
    lengths = {row.size for row in rows.values()}
    if not lengths or 0 in lengths or len(lengths - {1}) > 1:
        sizes = listed(f"{key} has {row.size}" for key, row in rows.items()) or "there are none"
        raise bad_input(f"The loads need the same number of values, but {sizes}.", "Give one for each case.")
    verdicts = joint.verdicts(rows, max(lengths))
    many = ManyResults(joint, rows, verdicts)
    if verdicts.refused.any():
        # Working that case in full raises the type's own refusal.
        many.result(int(verdicts.refused.argmax()))
    return many


def _row(joint: Joint, key: str, values: ArrayLike) -> Array:
    if key not in joint.keys:
        raise bad_input("A load case has no such key.", suggest(str(key), joint.keys), f"{LOADS}.{key}")
    try:
        row = np.atleast_1d(np.ma.filled(np.ma.asarray(values, dtype=float), np.nan)) * joint.keys[key].unit.size
    except (TypeError, ValueError):
        row = np.zeros((0, 0))
    if row.ndim != 1:
        raise bad_input("This is not a row of numbers.", "Give a one-dimensional array.", f"{LOADS}.{key}")
    if (wrong := joint.keys[key].out_of_range(row)).any():
        message = f"The value at index {wrong.argmax()} is missing, infinite or out of range."
        raise bad_input(message, "Give a finite number for every case.", f"{LOADS}.{key}")
    return row
