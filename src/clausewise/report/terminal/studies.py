"""Comparisons, capacity tables and sizings as text."""

from __future__ import annotations

import math
from typing import Any

from clausewise.engine.verdicts import utilisation_text
from clausewise.report.study_words import (
    capacity_rows,
    compared_causes,
    compared_cell,
    compared_checks,
    compared_warnings,
)
from clausewise.report.terminal.screen import STYLES, Screen, text
from clausewise.studies.capacity import CapacityTable
from clausewise.studies.comparison import Comparison
from clausewise.studies.sizing import LIGHTEST, Sizing

_COLUMN_WIDTH = 7


def _star(row: dict[str, Any]) -> str:
    return "*" if row["verdict_changed"] else ""


def show_comparison(screen: Screen, comparison: Comparison) -> None:
    first, names = comparison.results[0], compared_checks(comparison)
    screen.title(first.name, first.type, f"set against annex {first.annex}")
    fitting = max(2, (screen.console.width - max(map(len, ["verdict", *names])) - 4) // _COLUMN_WIDTH - 1)
    count = len(comparison.rows)
    # As few tables as will fit, of equal width.
    width = math.ceil(count / math.ceil(count / fitting))
    for start in range(0, count, width):
        indices = range(start, min(start + width, count))
        rows = [comparison.rows[index] for index in indices]
        verdicts = [text(row["status"].upper() + _star(row), STYLES[row["status"]]) for row in rows]
        cells = [[compared_cell(comparison, index, name) for index in indices] for name in names]
        figures = [[text(shown, "" if outcome == "pass" else "bold red") for shown, outcome in row] for row in cells]
        screen.table(
            ["", *(f"{row['name']}>" for row in rows)],
            [["verdict", *verdicts], *([name, *row] for name, row in zip(names, figures, strict=True))],
        )
    if any(row["verdict_changed"] for row in comparison.rows):
        screen.line(text(f"* not the verdict under {first.annex}", "dim"))
    screen.bullets(f"What differs from {first.annex}", compared_causes(comparison))
    screen.caveats(compared_warnings(comparison), first.not_checked)


def show_capacities(screen: Screen, table: CapacityTable) -> None:
    checks = f"{table.check} alone" if table.check else "every strength check"
    screen.title(table.name, f"annex {table.annex}", f"capacity by {checks}")
    screen.table(*capacity_rows(table))
    screen.bullets("Not allowed by", (f"{name}: {meaning}" for name, meaning in table.marks.items()), "bold red")
    screen.caveats(table.warnings, table.not_checked)


def show_sizing(screen: Screen, sizing: Sizing) -> None:
    screen.title(sizing.name, f"annex {sizing.annex}")
    rows = sizing.rows[:LIGHTEST] or ([sizing.nearest] if sizing.nearest else [])
    lightest = f"The lightest {len(rows)}:" if len(rows) < len(sizing.rows) else "Lightest first:"
    if len(sizing.rows) < sizing.passing:
        lightest = "The lightest of each arrangement:"
    found = f"{sizing.passing} of {sizing.tried} variants pass. {lightest}"
    screen.verdict(sizing.status, found if sizing.rows else f"None of {sizing.tried} variants passes. The nearest:")
    least = rows[0]["weight"] if sizing.rows else 0
    cells = []
    for row in rows:
        steel = f"{row['weight'] / least:.0%}" if least else ""
        cells.append(
            [
                *(row["set"].get(key, "") for key in sizing.keys),
                utilisation_text(row["utilisation"]),
                row["governing"],
                steel,
            ]
        )
    screen.table([*(f"{key}>" for key in sizing.keys), "util.>", "governing", "steel>"], cells)
    notes = (f"Row {number}: {note}" for number, row in enumerate(rows, 1) for note in row.get("warnings", ()))
    screen.bullets("What a row brings with it", notes, "bold yellow")
    screen.bullets("What stops it", sizing.nearest["stopped_by"] if sizing.nearest else (), "bold red")
    screen.caveats(sizing.warnings, sizing.not_checked)
