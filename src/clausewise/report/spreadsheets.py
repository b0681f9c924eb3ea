"""Results as CSV and as workbooks. Users' text stays text in both."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TextIO

import numpy as np

from clausewise.engine.case_verdicts import STATUSES
from clausewise.errors import bad_input
from clausewise.report.outputs import replacing

if TYPE_CHECKING:
    from clausewise.studies.batch.run import Batch
    from clausewise.studies.capacity import CapacityTable

_WORKBOOK_ROWS = 1_048_575
_FILLS = {"pass": "#D8EFD9", "fail": "#F8CFCB", "incomplete": "#FCE8B2"}
_SUMMARY = (
    "name",
    "status",
    "utilisation",
    "governing",
    "case",
    "member",
    "sheet",
    "row",
    "checked",
    "failed",
    "incomplete",
)
_SLICE = 50_000


def _harmless(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" ")[:1] in ("=", "+", "-", "@", "\t", "\r") else cell
    return "" if cell != cell else cell


def _write_csv(file: TextIO, rows: Iterable[Sequence[Any]]) -> None:
    csv.writer(file, lineterminator="\n").writerows(map(_harmless, row) for row in rows)


def capacity_csv(table: CapacityTable) -> str:
    columns = ("capacity", "unit", "factor", "limited_by", "status", "utilisation", "governing")
    rows = ([*row["set"].values(), *(row[name] for name in columns), " ".join(row["marks"])] for row in table.rows)
    text = io.StringIO()
    _write_csv(text, [[*table.keys, *columns, "not_allowed_by"], *rows])
    return text.getvalue()


def _result_rows(batch: Batch) -> Iterator[list[Any]]:
    """A header, a row for each joint and row that it takes, and then each row that was skipped."""
    ledger, reading = batch.ledger, batch.reading
    shares = [(joint.name, *judged) for joint in batch.joints for judged in joint.judged]
    loads = {(key, share.joint.keys[key].unit): None for _, share, _ in shares for key in share.loads}
    yield [
        "joint",
        "sheet",
        "row",
        "member",
        "case",
        "status",
        "utilisation",
        "governing",
        *(f"{k} [{u.text}]" for k, u in loads),
        "reason",
    ]

    def source(row: int) -> tuple[Any, ...]:
        return ledger.sheet_of(row), int(ledger.row_numbers[row]), reading.member_of(row), reading.case_of(row)

    for name, share, verdicts in shares:
        ids, count = [*(node.id for node in share.joint.model.checks), ""], len(share.rows)
        values = [
            np.broadcast_to(
                share.loads.get(key, np.nan)
                if share.joint.keys.get(key) and share.joint.keys[key].unit == unit
                else np.nan,
                count,
            )
            / unit.size
            for key, unit in loads
        ]
        for start in range(0, count, _SLICE):
            columns = (share.rows, verdicts.status, verdicts.utilisation, verdicts.governing, *values)
            for row, status, utilisation, check, *forces in zip(
                *(c[start : start + _SLICE].tolist() for c in columns), strict=True
            ):
                yield [name, *source(row), STATUSES[status], utilisation, ids[check], *forces, ""]
    for row in np.flatnonzero(ledger.skipped).tolist():
        detail = f": {ledger.faults[row].message}" if row in ledger.faults else ""
        yield ["", *source(row), "skipped", "", "", *[""] * len(loads), ledger.reasons[ledger.skipped[row]] + detail]


def _basis_rows(batch: Batch) -> Iterator[list[Any]]:
    yield ["about", "text"]
    yield ["status", batch.status]
    yield from ([name, text] for name, text in batch.reading.taken.items())
    yield from ([f"rows {name}", count] for name, count in batch.rows.items())
    yield from (["problem", str(fault)] for fault in batch.problems)
    yield from (["warning", text] for text in batch.reading.warnings)
    for joint in batch.joints:
        yield from ([f"{joint.name}: warning", text] for text in joint.warnings)
        yield from ([f"{joint.name}: not checked", text] for text in joint.not_checked)


def _fill_sheet(workbook: Any, name: str, rows: Iterator[list[Any]], widths: dict[str, int]) -> None:
    sheet, heads = workbook.add_worksheet(name), next(rows)
    bold, places = workbook.add_format({"bold": True, "bottom": 1}), workbook.add_format({"num_format": "0.000##"})
    fills = {status: workbook.add_format({"bg_color": colour}) for status, colour in _FILLS.items()}
    for column, head in enumerate(heads):
        sheet.set_column(column, column, widths.get(head, max(11, len(head) + 4)))
        sheet.write_string(0, column, head, bold)
    last = 0
    for last, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, int | float) and math.isfinite(cell):
                sheet.write_number(last, column, cell, places if heads[column] == "utilisation" else None)
            elif cell and cell == cell:
                sheet.write_string(last, column, str(cell), fills.get(cell) if heads[column] == "status" else None)
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, last, len(heads) - 1)


def _write_workbook(batch: Batch, path: Path) -> None:
    import xlsxwriter

    summaries = map(batch.summary, batch.joints)
    summary = iter(
        [[*_SUMMARY, "not met"], *([*(one[key] for key in _SUMMARY), " ".join(one["not_met"])] for one in summaries)]
    )
    widths = {
        "name": 28,
        "joint": 28,
        "case": 26,
        "governing": 22,
        "reason": 50,
        "about": 36,
        "text": 140,
        "not met": 40,
    }
    with path.open("wb") as file, xlsxwriter.Workbook(file, {"constant_memory": True}) as workbook:
        for name, rows in (("Summary", summary), ("Results", _result_rows(batch)), ("Basis", _basis_rows(batch))):
            _fill_sheet(workbook, name, rows, widths)


def check_batch_output(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise bad_input("The results can be written as .csv or .xlsx.", "Change the file's ending.", file=path)


def write_batch(batch: Batch, path: Path) -> None:
    check_batch_output(path)
    is_workbook = path.suffix.lower() == ".xlsx"
    if is_workbook and sum(joint.count() for joint in batch.joints) + batch.rows["skipped"] > _WORKBOOK_ROWS:
        raise bad_input(f"A sheet holds {_WORKBOOK_ROWS} rows, and there are more.", "Write .csv.", file=path)
    with replacing(path) as scratch:
        if is_workbook:
            _write_workbook(batch, scratch)
        else:
            with scratch.open("w", encoding="utf-8", newline="") as file:
                _write_csv(file, _result_rows(batch))
