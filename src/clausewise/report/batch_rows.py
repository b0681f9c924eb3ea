"""A batch's results as rows of cells, each table with its header first."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from clausewise.engine.verdicts import STATUSES
from clausewise.language.arrays import Array
from clausewise.studies.batch.run import Batch
from clausewise.studies.batch.shares import Share
from clausewise.units import Unit

_SUMMARY = ("name", "status", "utilisation", "governing", "case", "member", "sheet", "row")
_COUNTS = ("checked", "failed", "incomplete")
_RESULTS = ("joint", "sheet", "row", "member", "case", "status", "utilisation", "governing")
_SLICE = 50_000


def summary_rows(batch: Batch) -> Iterator[list[Any]]:
    yield [*_SUMMARY, *_COUNTS, "not met"]
    for summary in map(batch.summary, batch.joints):
        yield [*(summary[key] for key in (*_SUMMARY, *_COUNTS)), " ".join(summary["not_met"])]


def _load_column(share: Share, key: str, unit: Unit) -> Array:
    """NaN for a joint that has no such load."""
    has_it = key in share.loads and share.joint.keys[key].unit == unit
    return np.broadcast_to(share.loads[key] / unit.size if has_it else np.nan, len(share.rows))


def result_rows(batch: Batch) -> Iterator[list[Any]]:
    """A header, a row for each joint and row that it takes, and then each row that was skipped."""
    ledger, reading = batch.ledger, batch.reading
    shares = [(joint.name, *judged) for joint in batch.joints for judged in joint.judged]
    loads = {(key, share.joint.keys[key].unit): None for _, share, _ in shares for key in share.loads}
    yield [*_RESULTS, *(f"{key} [{unit.text}]" for key, unit in loads), "reason"]

    def source(row: int) -> tuple[Any, ...]:
        return ledger.sheet_of(row), int(ledger.row_numbers[row]), reading.member_of(row), reading.case_of(row)

    for name, share, verdicts in shares:
        ids = [*(node.id for node in share.joint.model.checks), ""]
        columns = [share.rows, verdicts.status, verdicts.utilisation, verdicts.governing]
        columns += [_load_column(share, key, unit) for key, unit in loads]
        for start in range(0, len(share.rows), _SLICE):
            cells = (column[start : start + _SLICE].tolist() for column in columns)
            for row, status, utilisation, check, *forces in zip(*cells, strict=True):
                yield [name, *source(row), STATUSES[status], utilisation, ids[check], *forces, ""]
    # A reader of this file alone must see that something was not read.
    for fault in reading.account.gaps:
        yield ["", "", "", "", "", "skipped", "", "", *[""] * len(loads), f"{fault.key}: {fault.message}"]
    for row in np.flatnonzero(ledger.skipped).tolist():
        detail = f": {ledger.faults[row].message}" if row in ledger.faults else ""
        yield ["", *source(row), "skipped", "", "", *[""] * len(loads), ledger.reasons[ledger.skipped[row]] + detail]


def basis_rows(batch: Batch) -> Iterator[list[Any]]:
    yield ["about", "text"]
    yield ["status", batch.status]
    yield from ([name, text] for name, text in batch.reading.taken.items())
    yield from ([f"rows {name}", count] for name, count in batch.rows.items())
    yield from (["problem", " ".join(str(fault).split())] for fault in batch.problems)
    yield from (["passed over", text] for text in batch.reading.account.passed_over)
    yield from (["warning", text] for text in batch.reading.warnings)
    for joint in batch.joints:
        yield from ([f"{joint.name}: warning", text] for text in joint.warnings)
        yield from ([f"{joint.name}: not checked", text] for text in joint.not_checked)
        yield from ([f"{joint.name}: assumed", f"{key} = {value}"] for key, value in joint.assumed.items())
