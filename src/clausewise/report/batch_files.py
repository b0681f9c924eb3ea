"""Writing a batch's results as CSV or as a workbook."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from clausewise.errors import bad_input
from clausewise.report.batch_rows import basis_rows, result_rows, summary_rows
from clausewise.report.csv_text import write_csv
from clausewise.report.outputs import check_writable, replacing
from clausewise.studies.batch.run import Batch

_WORKBOOK_ROWS = 1_048_575
_FILLS = {"pass": "#D8EFD9", "fail": "#F8CFCB", "incomplete": "#FCE8B2", "skipped": "#E4E7EB"}
# In letters, by a column's head.
_WIDTHS = {"name": 28, "joint": 28, "case": 26, "governing": 22, "not met": 40, "reason": 50, "about": 36, "text": 140}


def _encodable(text: str) -> str:
    """A name that was taken from a file's may hold bytes that are no text."""
    return text.encode(errors="replace").decode()


def _fill_sheet(workbook: Any, name: str, rows: Iterator[list[Any]]) -> None:
    sheet, heads = workbook.add_worksheet(name), next(rows)
    # Numbers stand on the left too, beneath their heads, because the filter buttons take the right.
    bold, number = workbook.add_format({"bold": True, "bottom": 1}), workbook.add_format({"align": "left"})
    places = workbook.add_format({"align": "left", "num_format": "0.000##"})
    fills = {status: workbook.add_format({"bg_color": colour}) for status, colour in _FILLS.items()}
    for column, head in enumerate(heads):
        sheet.set_column(column, column, _WIDTHS.get(head, max(11, len(head) + 4)))
        sheet.write_string(0, column, head, bold)
    last = 0
    for last, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, int | float) and math.isfinite(cell):
                sheet.write_number(last, column, cell, places if heads[column] == "utilisation" else number)
            elif cell and not (isinstance(cell, float) and math.isnan(cell)):
                sheet.write_string(
                    last, column, _encodable(str(cell)), fills.get(cell) if heads[column] == "status" else None
                )
    sheet.freeze_panes(1, 0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.autofilter(0, 0, last, len(heads) - 1)


def _write_workbook(batch: Batch, path: Path) -> None:
    import xlsxwriter

    # It is packed in memory, because the library would leave its archive open on a full disk.
    packed = io.BytesIO()
    try:
        with xlsxwriter.Workbook(packed, {"constant_memory": True}) as workbook:
            for name, rows in (("Summary", summary_rows), ("Results", result_rows), ("Basis", basis_rows)):
                _fill_sheet(workbook, name, rows(batch))
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    path.write_bytes(packed.getbuffer())


def check_batch_output(path: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise bad_input("The results can be written as .csv or .xlsx.", "Change the file's ending.", file=path)
    check_writable(path)


def write_batch(batch: Batch, path: Path) -> None:
    check_batch_output(path)
    is_workbook = path.suffix.lower() == ".xlsx"
    if is_workbook and sum(joint.count() for joint in batch.joints) + batch.rows["skipped"] > _WORKBOOK_ROWS:
        raise bad_input(f"A sheet holds {_WORKBOOK_ROWS} rows, and there are more.", "Write .csv.", file=path)
    with replacing(path) as scratch:
        if is_workbook:
            _write_workbook(batch, scratch)
        else:
            with scratch.open("w", encoding="utf-8", errors="replace", newline="") as file:
                write_csv(file, result_rows(batch))
