"""Giving each joint of a schedule its rows of an export, and saying why the other rows are left."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Iterator, Sequence

import numpy as np

from clausewise.errors import listed
from clausewise.language.arrays import Array
from clausewise.studies.batch.exports import Export
from clausewise.studies.batch.layout import UNITS
from clausewise.studies.batch.ledger import BROKEN
from clausewise.studies.batch.schedule import ScheduledJoint
from clausewise.studies.batch.shares import Assignment, Reading, Share
from clausewise.units import with_unit

# A force that no joint takes is worth a warning above this share of one that is taken, and above 1 kN or 1 kNm.
_LARGE = 0.05
_MOST_MEMBERS_NAMED = 10
# How far a row got with any joint: nowhere, by its member, also by its case, also by its place along the member.
_NOWHERE, _MEMBER, _CASE, _PLACE = range(4)


def share_out(export: Export, joints: list[ScheduledJoint]) -> Reading:
    picker = _Picker(export)
    assignments = [picker.assign(one) for one in joints]
    for one, assignment in zip(joints, assignments, strict=True):
        for share in assignment.shares:
            assignment.warnings += picker.untaken_forces(one, share.rows)
    picker.skip_the_rest()
    return Reading(
        export.ledger,
        assignments,
        case_of=lambda row: export.cases[export.case[row]],
        member_of=lambda row: str(export.members[export.member[row]][0]),
        taken=export.taken,
        warnings=export.warnings,
        inputs=[str(one.path) for one in joints],
    )


def _matches(pattern: str, names: Sequence[Sequence[str]]) -> Array:
    """Which items have a name that fits. `*` and `?` are wildcards, and `10-20` is a range of numbers."""
    wild = re.compile(fnmatch.translate(pattern.strip().replace("[", "[[]")), re.IGNORECASE)
    ends = re.fullmatch(r"(\d{1,9}) ?- ?(\d{1,9})", pattern.strip())
    numbers = range(int(ends[1]), int(ends[2]) + 1) if ends else range(0)

    def fits(name: str) -> bool:
        return bool(wild.match(name)) or (name.isdecimal() and len(name) < 10 and int(name) in numbers)

    return np.array([any(map(fits, aliases)) for aliases in names], bool)


class _Picker:
    def __init__(self, export: Export) -> None:
        self.export, self.ledger = export, export.ledger
        self.reached = np.full(self.ledger.read, _NOWHERE, np.int8)
        self.taken = {name: np.zeros(self.ledger.read, bool) for name in export.forces}
        # A case answers to its whole name, and to its first word or number.
        self.cases = [[name, *name.split()[:1]] for name in export.cases]
        ends = np.cumsum(np.bincount(export.member, minlength=len(export.members)))
        self.rows_by_member = np.split(export.member.argsort(kind="stable"), ends[:-1])

    def _reach(self, rows: Array, stage: int) -> Array:
        self.reached[rows] = np.maximum(self.reached[rows], stage)
        return rows

    def _rows(self, one: ScheduledJoint, warnings: list[str]) -> Array:
        export, spec = self.export, one.spec
        by_pattern = {pattern: np.flatnonzero(_matches(pattern, export.members)) for pattern in spec.members}
        members = sorted({member for found in by_pattern.values() for member in found})
        rows = np.sort(np.concatenate([np.zeros(0, int), *(self.rows_by_member[member] for member in members)]))
        rows = self._reach(rows, _MEMBER)
        rows = self._reach(self._in_cases(rows, spec.combinations, warnings), _CASE)
        rows = self._reach(self._at_ends(rows, spec.end), _PLACE)
        has_rows = np.bincount(export.member[rows], minlength=len(export.members)) > 0
        idle = [pattern for pattern, found in by_pattern.items() if not len(found)]
        idle += [export.members[member][0] for member in members if not has_rows[member]]
        if idle:
            more = " and more" if len(idle) > _MOST_MEMBERS_NAMED else ""
            warnings.append(f"There are no rows for member {listed(idle[:_MOST_MEMBERS_NAMED])}{more}.")
        return rows

    def _in_cases(self, rows: Array, patterns: list[str], warnings: list[str]) -> Array:
        if not patterns:
            return rows[~self.export.unfactored[rows]]
        cases = {pattern: _matches(pattern, self.cases) for pattern in patterns}
        warnings += [f"No combination matches {pattern}." for pattern, found in cases.items() if not found.any()]
        return rows[np.any(list(cases.values()), axis=0)[self.export.case[rows]]]

    def _at_ends(self, rows: Array, end: str) -> Array:
        if end == "all":
            return rows
        at_start, at_end = self.export.at_start[rows], self.export.at_end[rows]
        return rows[{"start": at_start, "end": at_end, "both": at_start | at_end}[end] | self.export.unplaced[rows]]

    def assign(self, one: ScheduledJoint) -> Assignment:
        export, place, warnings = self.export, one.place / "loads", list[str]()
        if missing := [name for name, _ in one.components.values() if name not in export.forces]:
            raise place.error(f"The layout has no {listed(missing)}.", "Add it to the layout.")
        wanted = self._rows(one, warnings)
        rows = wanted[~export.broken[wanted]]
        loads = {}
        for key, (name, sign) in one.components.items():
            loads[key], self.taken[name][rows] = export.forces[name][rows] * sign, True
            if one.joint.keys[key].out_of_range(loads[key]).any():
                raise (place / key).error("Some rows put this out of range.", "Check its sign.")
        if count := int(export.envelope[rows].sum()):
            warnings.append(f"{count} of its rows are envelope or extreme values, whose forces may not act together.")
        if count := int(export.unfactored[rows].sum()):
            warnings.append(f"{count} of its rows are load cases, not combinations, so they may be unfactored.")
        loads |= one.constants | one.joint.set_loads()
        shares = [Share(one.joint, rows, loads)] if len(rows) else []
        has_gaps = len(rows) < len(wanted) or bool(export.nameless.any())
        return Assignment(one.name, shares, has_gaps, warnings + one.joint.dropped_loads(loads))

    def untaken_forces(self, one: ScheduledJoint, rows: Array) -> Iterator[str]:
        export = self.export
        greatest = {name: np.abs(export.forces[name][rows]).max() for name, _ in one.components.values()}
        for name, forces in export.forces.items():
            unit, left = UNITS[name], np.abs(forces[rows]) * ~self.taken[name][rows]
            alike = (_LARGE * size for other, size in greatest.items() if UNITS[other] == unit)
            if left.max() > max([unit.size, *alike]):
                row = int(rows[left.argmax()])
                where = f"member {export.members[export.member[row]][0]}, row {self.ledger.row_numbers[row]}"
                yield f"No joint takes {name}, which reaches {with_unit(left.max(), unit)} ({where})."

    def skip_the_rest(self) -> None:
        export, skip, reached = self.export, self.ledger.skip, self.reached
        skip(export.broken & ((reached == _PLACE) | export.nameless), BROKEN)
        skip(reached == _NOWHERE, "no joint takes its member")
        skip((reached == _MEMBER) & export.unfactored, "it is an unfactored load case")
        skip(reached == _MEMBER, "no joint takes its combination")
        skip((reached == _CASE) & ~(export.at_start | export.at_end), "it is not at an end of its member")
        skip(reached == _CASE, "it is at the other end of its member")
