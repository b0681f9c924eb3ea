"""Checking every row of a table, and summing up each joint by its worst."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from clausewise.documents import Document, Source, read_document
from clausewise.engine.case_verdicts import FAIL, INCOMPLETE, STATUSES, Verdicts
from clausewise.engine.changes import Changes
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.joint import Joint, some_cases
from clausewise.engine.loading import AnnexName, read_design
from clausewise.engine.result import SCHEMA, Result
from clausewise.engine.verdicts import Status, finite, worst_status
from clausewise.errors import Fault, InputError, bad_input
from clausewise.rulebook.folders import Folders
from clausewise.studies.batch.exports import read_export
from clausewise.studies.batch.layout import load_layout
from clausewise.studies.batch.load_table import read_load_table
from clausewise.studies.batch.options import read_options
from clausewise.studies.batch.picking import share_out
from clausewise.studies.batch.schedule import read_schedule
from clausewise.studies.batch.shares import Assignment, Reading, Share
from clausewise.studies.batch.tables.opening import read_grids

# Called with the name of a stage and the further share of it that is done.
Progress = Callable[[str, float], object]


@dataclass
class JointOutcome:
    name: str
    status: Status = "incomplete"
    # The governing row in full, and its index in the ledger.
    result: Result | None = None
    row: int | None = None
    # Whether a row that it should take could not be read or was refused.
    has_gaps: bool = False
    judged: list[tuple[Share, Verdicts]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)

    def count(self, status: int | None = None) -> int:
        """Of the rows that were checked, or of those with one status."""
        statuses = (verdicts.status for _, verdicts in self.judged)
        return sum(len(some) if status is None else int((some == status).sum()) for some in statuses)

    @property
    def severity(self) -> tuple[int, float]:
        return STATUSES.index(self.status), (self.result and self.result.utilisation) or 0


class Batch:
    """Every joint, the worst first."""

    def __init__(self, reading: Reading, progress: Progress) -> None:
        self.reading, self.ledger = reading, reading.ledger
        total = sum(len(share.rows) for one in reading.assignments for share in one.shares)
        joints = [self._judge(one, lambda count: progress("Checking", count / total)) for one in reading.assignments]
        self.joints = sorted(joints, key=lambda one: one.severity, reverse=True)
        self.problems: list[Fault] = self.ledger.problems
        self.status: Status = worst_status([*(one.status for one in joints), "incomplete" if self.problems else "pass"])

    def _judge(self, assignment: Assignment, advance: Callable[[int], object]) -> JointOutcome:
        outcome = JointOutcome(assignment.name, has_gaps=assignment.has_gaps, warnings=assignment.warnings)
        worst: tuple[tuple[int, float], Share, int] | None = None
        for share in assignment.shares:
            verdicts = share.joint.judge(share.loads, len(share.rows), advance)
            if verdicts.refused.any():
                outcome.has_gaps = True
                share, verdicts = self._without_refused(share, verdicts)
            if len(share.rows):
                outcome.judged.append((share, verdicts))
                index = verdicts.worst
                rank = (int(verdicts.status[index]), max(-1.0, float(verdicts.utilisation[index])))
                worst = (rank, share, index) if worst is None or rank > worst[0] else worst
        if worst is None:
            outcome.warnings.append("It has no rows, so nothing has been checked.")
            return outcome
        _, share, index = worst
        outcome.row = int(share.rows[index])
        result = outcome.result = share.joint.result(share.loads, index, self.reading.case_of(outcome.row))
        reading: Status = "incomplete" if outcome.has_gaps else "pass"
        outcome.status = worst_status([result.status, STATUSES[worst[0][0]], reading])
        told = [result, *(one.joint.telling_cases(one.loads, len(one.rows), str) for one, _ in outcome.judged)]
        outcome.warnings = list(dict.fromkeys([*outcome.warnings, *(text for one in told for text in one.warnings)]))
        outcome.not_checked = list(dict.fromkeys(text for one in told for text in one.not_checked))
        return outcome

    def _without_refused(self, share: Share, verdicts: Verdicts) -> tuple[Share, Verdicts]:
        first = int(verdicts.refused.argmax())
        try:
            share.joint.result(share.loads, first, f"row {self.ledger.row_numbers[share.rows[first]]}")
        except InputError as error:
            self.ledger.refuse(share.rows[verdicts.refused], error.faults[0])
        kept = ~verdicts.refused
        return Share(share.joint, share.rows[kept], some_cases(share.loads, kept)), verdicts.of(kept)

    @property
    def rows(self) -> dict[str, int]:
        skipped = sum(self.ledger.counts.values())
        return {"read": self.ledger.read, "used": self.ledger.read - skipped, "skipped": skipped}

    def governing(self, joint: JointOutcome) -> Result:
        """A joint's governing row for its sheet: under the joint's name, and with what the batch found."""
        assert joint.result is not None and joint.row is not None
        design = joint.result.design
        row = self.ledger.row_numbers[joint.row]
        warnings = [f"This is the worst of the {joint.count()} rows checked: row {row} of the table."]
        if joint.has_gaps:
            so = "a worse one may be missing" if joint.status == "fail" else "the joint as a whole is incomplete"
            warnings.append(f"Some of its rows could not be read, so {so}.")
        warnings += [warning for warning in joint.warnings if warning not in joint.result.warnings]
        document = replace(design.document, data=design.document.data | {"name": joint.name})
        return Result(Evaluation(replace(design, document=document, warnings=[*warnings, *design.warnings])))

    def summary(self, joint: JointOutcome) -> dict[str, Any]:
        result, row = joint.result, joint.row
        governing = dict.fromkeys(("utilisation", "governing", "case", "member", "row", "sheet"))
        if result and row is not None:
            governing = {
                "utilisation": finite(result.utilisation),
                "governing": result.governing,
                "case": self.reading.case_of(row),
                "member": self.reading.member_of(row),
                "row": int(self.ledger.row_numbers[row]),
                "sheet": self.ledger.sheet_of(row),
            }
        return {
            "name": joint.name,
            "status": joint.status,
            **governing,
            "checked": joint.count(),
            "failed": joint.count(FAIL),
            "incomplete": joint.count(INCOMPLETE),
            "not_met": [one.id for one in result.problems] if result else [],
            "warnings": joint.warnings,
            "not_checked": joint.not_checked,
        }

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": SCHEMA,
            "status": self.status,
            "rows": self.rows,
            "skipped": self.ledger.counts,
            **self.reading.taken,
            "joints": [self.summary(joint) for joint in self.joints],
            "problems": [str(fault) for fault in self.problems],
            "warnings": self.reading.warnings,
        }


def batch(
    design: Source | Document,
    table: str | os.PathLike[str],
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
    *,
    layout: str | None = None,
    units: str | None = None,
    flip: Sequence[str] = (),
    decimal: str | None = None,
    ignore: Sequence[str] = (),
    progress: Progress = lambda stage, share: None,
) -> Batch:
    """Check a design under a table of load cases, or a schedule of joints under an analysis program's export."""
    document, chosen = read_document(design), load_layout(layout) if layout else None
    grids = read_grids(Path(table), lambda share: progress("Reading", share))

    def joint_of(one: Document) -> Joint:
        return Joint(read_design(one, annex, rules, changes))

    if "joints" in document.data:
        spec, joints = read_schedule(document, joint_of)
        chosen = chosen or (load_layout(spec.layout, document.folder or Path()) if spec.layout else None)
        export = read_export(grids, read_options(chosen, units or spec.units, flip, decimal, ignore))
        return Batch(share_out(export, joints), progress)
    if layout or flip:
        raise bad_input(
            "A layout and its signs go with a schedule, not with a design.", "Leave out --layout and --flip."
        )
    joint, options = joint_of(document), read_options(None, units, (), decimal, ignore)
    return Batch(read_load_table(joint, joint.evaluation.design.name, grids, options), progress)
