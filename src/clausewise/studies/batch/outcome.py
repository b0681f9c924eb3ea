"""One joint of a batch: each of its rows checked, and all of them summed up by the worst."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from clausewise.engine.evaluation import Evaluation
from clausewise.engine.load_cases import some_cases
from clausewise.engine.result import Result
from clausewise.engine.verdicts import FAIL, INCOMPLETE, STATUSES, Status, Verdicts, worst_status
from clausewise.errors import InputError
from clausewise.studies.batch.shares import UNREAD_ROWS, Assignment, Reading, Share


@dataclass(eq=False)
class JointOutcome:
    name: str
    status: Status = "incomplete"
    # The governing row in full, and its index in the ledger.
    result: Result | None = None
    row: int | None = None
    # Why it cannot pass, whatever its rows give. Each is among the warnings too.
    gaps: list[str] = field(default_factory=list)
    judged: list[tuple[Share, Verdicts]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    # By key, the defaults that stood in for inputs which the design leaves out.
    assumed: dict[str, str] = field(default_factory=dict)

    @property
    def has_gaps(self) -> bool:
        return bool(self.gaps)

    def count(self, status: int | None = None) -> int:
        """Of the rows that were checked, or of those with one status."""
        statuses = (verdicts.status for _, verdicts in self.judged)
        return sum(len(some) if status is None else int((some == status).sum()) for some in statuses)

    @property
    def severity(self) -> tuple[int, float]:
        return STATUSES.index(self.status), (self.result and self.result.utilisation) or 0


class GoverningRow(Result):
    """A joint's worst row for its sheet: under the joint's name, and with the verdict and notices of all its rows."""

    def __init__(self, joint: JointOutcome, reading: Reading) -> None:
        assert joint.result is not None and joint.row is not None
        design, place = joint.result.design, reading.ledger.place(joint.row)
        document = replace(design.document, data=design.document.data | {"name": joint.name})
        super().__init__(Evaluation(replace(design, document=document)))
        # Empty where this row's own verdict is the joint's.
        self.overruled_by = " ".join(joint.gaps) if self.status != joint.status else ""
        self.status = joint.status
        self.warnings = [f"This is the worst of the {joint.count()} rows checked: {place} of the table."]
        if joint.gaps:
            so = "a worse one may be missing" if joint.status == "fail" else "the joint as a whole is incomplete"
            self.warnings.append(f"Not all of its rows were checked, so {so}.")
        self.warnings += [*joint.warnings, *reading.warnings]
        self.not_checked = joint.not_checked


def check_joint(assignment: Assignment, reading: Reading, advance: Callable[[int], object]) -> JointOutcome:
    outcome = JointOutcome(assignment.name, gaps=list(assignment.gaps))
    if reading.account.gaps:
        outcome.gaps.append("The file holds figures that belong to no row, and that could be its loads.")
    for share in assignment.shares:
        share, verdicts = _in_worse_sign(share, share.joint.verdicts(share.loads, len(share.rows), advance))
        if verdicts.refused.any():
            outcome.gaps.append(UNREAD_ROWS)
            share, verdicts = _without_refused(share, verdicts, reading)
        if len(share.rows):
            outcome.judged.append((share, verdicts))
    outcome.gaps = list(dict.fromkeys(outcome.gaps or ([] if outcome.judged else ["It has no rows to check."])))
    outcome.warnings = [*outcome.gaps, *assignment.warnings]
    if outcome.judged:
        _sum_up(outcome, reading)
    return outcome


def _in_worse_sign(share: Share, verdicts: Verdicts) -> tuple[Share, Verdicts]:
    """Where a load may act either way, each row keeps the sign that is worse for the joint."""
    if not share.either_sign:
        return share, verdicts
    turned = {key: np.where(rows, -share.loads[key], share.loads[key]) for key, rows in share.either_sign.items()}
    other = share.joint.verdicts({**share.loads, **turned}, len(share.rows))
    is_higher = np.fmax(other.utilisation, -1) > np.fmax(verdicts.utilisation, -1)
    is_worse = (other.status > verdicts.status) | ((other.status == verdicts.status) & is_higher)
    verdicts.fill(is_worse, other.of(is_worse))
    worse = {key: np.where(is_worse, values, share.loads[key]) for key, values in turned.items()}
    return replace(share, loads={**share.loads, **worse}, either_sign={}), verdicts


def _without_refused(share: Share, verdicts: Verdicts, reading: Reading) -> tuple[Share, Verdicts]:
    first = int(verdicts.refused.argmax())
    try:
        share.joint.result(share.loads, first, reading.ledger.place(share.rows[first]))
    except InputError as error:
        reading.ledger.refuse(share.rows[verdicts.refused], error.faults[0])
    kept = ~verdicts.refused
    return Share(share.joint, share.rows[kept], some_cases(share.loads, kept)), verdicts.of(kept)


def _sum_up(outcome: JointOutcome, reading: Reading) -> None:
    def rank(judged: tuple[Share, Verdicts]) -> tuple[int, float]:
        verdicts = judged[1]
        return int(verdicts.status[verdicts.worst]), max(-1.0, float(verdicts.utilisation[verdicts.worst]))

    share, verdicts = max(outcome.judged, key=rank)
    index = verdicts.worst
    outcome.row = int(share.rows[index])
    result = outcome.result = share.joint.result(share.loads, index, reading.case_of(outcome.row))
    by_rows = STATUSES[verdicts.status[index]]
    outcome.status = worst_status([result.status, by_rows, "incomplete" if outcome.gaps else "pass"])
    told = [
        result,
        *(_telling_rows(one, reading) for one, _ in outcome.judged if len(one.rows) > 1 or one is not share),
    ]
    outcome.warnings = list(dict.fromkeys([*outcome.warnings, *(text for one in told for text in one.warnings)]))
    outcome.assumed = {key: value for one in told for key, value in one.assumed.items()}
    hidden = _incomplete_rows(outcome, reading) if verdicts.status[index] == FAIL else ()
    outcome.not_checked = list(dict.fromkeys([*hidden, *(text for one in told for text in one.not_checked)]))


def _telling_rows(share: Share, reading: Reading) -> Result:
    return share.joint.telling_cases(
        share.loads, len(share.rows), lambda index: reading.ledger.place(share.rows[index])
    )


def _incomplete_rows(outcome: JointOutcome, reading: Reading) -> Iterator[str]:
    """The first of the rows that a failing one would hide, with its reason."""
    for share, verdicts in outcome.judged:
        if len(found := np.flatnonzero(verdicts.status == INCOMPLETE)):
            row, more = int(share.rows[found[0]]), outcome.count(INCOMPLETE) - 1
            name, place = reading.case_of(row), reading.ledger.place(row)
            problems = share.joint.result(share.loads, int(found[0]), name).problems
            why = f"{problems[0].title}: {problems[0].message}" if problems else "No strength check applies."
            others = f", and {more} more," if more else ""
            case = name if name == place else f"{name} ({place})"
            yield f"The case {case}{others} could not be checked in full. {why}"
            return
