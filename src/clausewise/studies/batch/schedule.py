"""A schedule: which rows of an export each joint takes, and as which loads."""

from __future__ import annotations

import fnmatch
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from clausewise.documents import Document, Place, read_document
from clausewise.engine.changes import changed
from clausewise.engine.many import Joint, out_of_range
from clausewise.errors import Fault, InputError, Rejected, listed, quoted, suggest
from clausewise.language.arrays import Array
from clausewise.rulebook.schema import Words, validated
from clausewise.studies.batch.exports import Export
from clausewise.studies.batch.layout import COMPONENTS, UNITS
from clausewise.studies.batch.ledger import BROKEN, Assignment, Reading, Share
from clausewise.units import with_unit

# A force that no joint takes is worth a warning above this share of one that is taken, and above 1 kN or 1 kNm.
_LARGE = 0.05


class JointSpec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    name: str = ""
    design: str
    members: Words
    end: Literal["start", "end", "both", "all"] = "both"
    combinations: Words = []
    loads: dict[str, str]
    changes: dict[str, Any] = Field({}, alias="set")


class ScheduleSpec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    format: Literal["1"] = "1"
    name: str = ""
    layout: str = ""
    units: str = ""
    joints: list[JointSpec]


class ScheduledJoint:
    def __init__(self, spec: JointSpec, place: Place, joint_of: Callable[[Document], Joint]) -> None:
        self.spec, self.place = spec, place
        self.path = (place.document.folder or Path()) / spec.design
        self.joint = joint_of(changed(read_document(self.path), spec.changes, str(place / "set")))
        self.name = spec.name or self.joint.evaluation.design.name
        # By load key: the component with its sign, or a constant.
        self.components: dict[str, tuple[str, int]] = {}
        self.constants: dict[str, Array] = {}
        if faults := [fault for key, text in spec.loads.items() for fault in self._map(key, text.strip())]:
            raise InputError(*faults)
        if not self.components:
            raise InputError((place / "loads").fault("No force of the export is taken.", suggest("", COMPONENTS)))

    def _map(self, key: str, text: str) -> Iterator[Fault]:
        place, field, name = self.place / "loads" / key, self.joint.keys.get(key), text.lstrip("+-− ").lower()
        if field is None:
            yield place.fault("A load case has no such key.", suggest(key, self.joint.keys), on_key=True)
        elif name in UNITS and UNITS[name].dimension != field.unit.dimension:
            yield place.fault(f"{key} is {field.unit.dimension}, and {name} is not.", "Choose another component.")
        elif name in UNITS:
            self.components[key] = (name, -1 if text[0] in "-−" else 1)
        else:
            try:
                self.constants[key] = np.array([field.read(text)])
            except Rejected:
                yield place.fault(
                    f"{quoted(text)} is no force component.", suggest(name, COMPONENTS, "Or give a number.")
                )


def read_schedule(
    document: Document, joint_of: Callable[[Document], Joint]
) -> tuple[ScheduleSpec, list[ScheduledJoint]]:
    spec, joints, faults = validated(ScheduleSpec, document), [], list[Fault]()
    for index, one in enumerate(spec.joints):
        try:
            joints.append(ScheduledJoint(one, document.at("joints", index), joint_of))
        except InputError as error:
            faults += error.faults
    if faults or not joints:
        raise InputError(*faults or [document.at("joints").fault("There are no joints.", "List at least one.")])
    return spec, joints


def _matches(pattern: str, names: Sequence[Sequence[str]]) -> Array:
    """`*` and `?` are wildcards, and `10-20` is a range of numbers."""
    wild = re.compile(fnmatch.translate(pattern.strip().replace("[", "[[]")), re.IGNORECASE)
    span = re.fullmatch(r"(\d{1,9}) ?- ?(\d{1,9})", pattern.strip())

    def fits(name: str) -> bool:
        return bool(
            wild.match(name) or (span and re.fullmatch(r"\d{1,9}", name) and int(span[1]) <= int(name) <= int(span[2]))
        )

    return np.array([any(map(fits, aliases)) for aliases in names], bool)


class _Sharing:
    def __init__(self, export: Export) -> None:
        self.export, self.ledger = export, export.ledger
        # How far each row got with any joint: its member, its case, its place along the member.
        self.reached = np.zeros(self.ledger.read, np.int8)
        self.taken = {name: np.zeros(self.ledger.read, bool) for name in export.forces}
        # A case answers to its whole name, and to its first word or number.
        self.cases = [[name, *name.split()[:1]] for name in export.cases]
        self.nameless = np.array([not names[0] for names in export.members])[export.member]
        self.order = export.member.argsort(kind="stable")
        self.bounds = np.concatenate(([0], np.cumsum(np.bincount(export.member, minlength=len(export.members)))))

    def _rows(self, one: ScheduledJoint, warnings: list[str]) -> Array:
        export, spec = self.export, one.spec
        members = {pattern: _matches(pattern, export.members) for pattern in spec.members}
        picked = np.flatnonzero(np.any([np.zeros(len(export.members), bool), *members.values()], axis=0))
        rows = np.sort(
            np.concatenate([self.order[:0], *(self.order[self.bounds[m] : self.bounds[m + 1]] for m in picked)])
        )
        cases = {pattern: _matches(pattern, self.cases) for pattern in spec.combinations}
        warnings += [f"No combination matches {pattern}." for pattern, found in cases.items() if not found.any()]
        at_place = {"start": export.at_start, "end": export.at_end, "both": export.at_start | export.at_end}.get(
            spec.end
        )
        self.reached[rows] = np.maximum(self.reached[rows], 1)
        rows = rows[np.any(list(cases.values()), axis=0)[export.case[rows]] if cases else ~export.unfactored[rows]]
        self.reached[rows] = np.maximum(self.reached[rows], 2)
        rows = rows if at_place is None else rows[at_place[rows] | export.unplaced[rows]]
        self.reached[rows] = 3
        has_rows = np.bincount(export.member[rows], minlength=len(export.members)) > 0
        idle = [pattern for pattern, found in members.items() if not found.any()]
        idle += [export.members[m][0] for m in picked if not has_rows[m]]
        if idle:
            warnings.append(f"There are no rows for member {listed(idle[:10])}{' and more' * (len(idle) > 10)}.")
        return rows

    def assign(self, one: ScheduledJoint) -> Assignment:
        export, warnings = self.export, list[str]()
        if missing := [name for name, _ in one.components.values() if name not in export.forces]:
            raise InputError(
                (one.place / "loads").fault(f"The layout has no {listed(missing)}.", "Add it to the layout.")
            )
        wanted = self._rows(one, warnings)
        rows = wanted[~export.broken[wanted]]
        loads = {key: export.forces[name][rows] * sign for key, (name, sign) in one.components.items()}
        for key, values in loads.items():
            if out_of_range(one.joint.keys[key], values).any():
                raise InputError(
                    (one.place / "loads" / key).fault("Some rows put this out of range.", "Check its sign.")
                )
        for name, _ in one.components.values():
            self.taken[name][rows] = True
        if count := int(export.envelope[rows].sum()):
            warnings.append(f"{count} of its rows are envelope or extreme values, whose forces may not act together.")
        if count := int(export.unfactored[rows].sum()):
            warnings.append(f"{count} of its rows are load cases, not combinations, so they may be unfactored.")
        loads |= one.constants | one.joint.set_loads()
        shares = [Share(one.joint, rows, loads)] if len(rows) else []
        has_gaps = len(rows) < len(wanted) or bool(self.nameless.any())
        return Assignment(one.name, shares, has_gaps, warnings + one.joint.dropped_loads(loads))

    def untaken(self, one: ScheduledJoint, assignment: Assignment) -> Iterator[str]:
        export = self.export
        for rows in (share.rows for share in assignment.shares):
            used = [(UNITS[name], np.abs(export.forces[name][rows]).max()) for name, _ in one.components.values()]
            for name, unit in ((name, UNITS[name]) for name in export.layout.forces):
                left = np.abs(export.forces[name][rows]) * ~self.taken[name][rows]
                if left.max() > max([unit.size, *(_LARGE * size for its_unit, size in used if its_unit == unit)]):
                    row = int(rows[left.argmax()])
                    where = f"member {export.members[export.member[row]][0]}, row {self.ledger.numbers[row]}"
                    yield f"No joint takes {name}, which reaches {with_unit(left.max(), unit)} ({where})."

    def account(self) -> None:
        export, skip = self.export, self.ledger.skip
        skip(export.broken & ((self.reached == 3) | self.nameless), BROKEN)
        skip(self.reached == 0, "no joint takes its member")
        skip((self.reached == 1) & export.unfactored, "it is an unfactored load case")
        skip(self.reached == 1, "no joint takes its combination")
        skip((self.reached == 2) & ~(export.at_start | export.at_end), "it is not at an end of its member")
        skip(self.reached == 2, "it is at the other end of its member")


def share_out(export: Export, joints: list[ScheduledJoint]) -> Reading:
    sharing = _Sharing(export)
    assignments = [sharing.assign(one) for one in joints]
    for one, assignment in zip(joints, assignments, strict=True):
        assignment.warnings += sharing.untaken(one, assignment)
    sharing.account()
    return Reading(
        export.ledger,
        assignments,
        lambda row: export.cases[export.case[row]],
        lambda row: str(export.members[export.member[row]][0]),
        export.taken,
        export.warnings,
        [str(one.path) for one in joints],
    )
