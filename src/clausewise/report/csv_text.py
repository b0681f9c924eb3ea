"""Rows as CSV, in which users' text stays text."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

from clausewise.studies.capacity import CapacityTable


def _harmless(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    if isinstance(cell, str):
        return f"'{cell}" if cell.lstrip(" ")[:1] in ("=", "+", "-", "@", "\t", "\r") else cell
    return "" if isinstance(cell, float) and math.isnan(cell) else cell


def write_csv(file: TextIO, rows: Iterable[Sequence[Any]]) -> None:
    csv.writer(file, lineterminator="\n").writerows(map(_harmless, row) for row in rows)


def capacity_csv(table: CapacityTable) -> str:
    columns = ("capacity", "unit", "factor", "limited_by", "status", "utilisation", "governing")
    rows = ([*row["set"].values(), *(row[name] for name in columns), " ".join(row["marks"])] for row in table.rows)
    text = io.StringIO()
    write_csv(text, [[*table.keys, *columns, "not_allowed_by"], *rows])
    return text.getvalue()
