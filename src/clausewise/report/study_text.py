"""Comparisons, capacity tables and sizings as text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.engine.verdicts import utilisation_text
from clausewise.report.terminal import STYLES, Screen, text
from clausewise.studies.capacity import CapacityTable
from clausewise.studies.comparison import Comparison
from clausewise.studies.sizing import Sizing
from clausewise.units import figure

_COLUMN_WIDTH = 7
_LIGHTEST_SHOWN = 10


def compared_checks(comparison: Comparison) -> list[str]:
    """The strength checks, and any other that is not met somewhere."""
    found = (one for result in comparison.results for one in result.checks if one.status != "not_applicable")
    return list(dict.fromkeys(one.id for one in found if one.kind == "strength" or one.status != "pass"))


def compared_cell(comparison: Comparison, index: int, name: str) -> tuple[str, str]:
    """A check's figure under one annex, and its status."""
    check = next((one for one in comparison.results[index].checks if one.id == name), None)
    if check is None or check.status == "not_applicable":
        return "-", "not_applicable"
    return utilisation_text(check.utilisation) or check.status, check.status


def compared_causes(comparison: Comparison) -> Iterator[str]:
    """A sentence for each annex, or set of annexes, that differs from the first."""
    sentences: dict[str, list[str]] = {}
    for row in comparison.rows[1:]:
        moved: dict[str, list[str]] = {}
        for difference in row["differences"]:
            for cause in difference["causes"]:
                unsure = f" ({cause['evidence']})" if cause["evidence"] not in ("", "confirmed") else ""
                moved.setdefault(f"{cause['symbol']} {cause['from']} → {cause['to']}{unsure}", []).append(
                    difference["check"]
                )
        lines = [f"{cause} moves {', '.join(checks)}" for cause, checks in moved.items()] or ["no difference"]
        verdict = f"the verdict changes to {row['status']}\n" * row["verdict_changed"]
        sentences.setdefault(verdict + "\n".join(lines), []).append(row["annex"])
    return (f"{', '.join(codes)}: {sentence}" for sentence, codes in sentences.items())


def compared_warnings(comparison: Comparison) -> list[str]:
    return list(dict.fromkeys(warning for result in comparison.results for warning in result.warnings))


def show_comparison(screen: Screen, comparison: Comparison) -> None:
    first, names = comparison.results[0], compared_checks(comparison)
    screen.title(first.name, first.type, f"set against annex {first.annex}")
    fitting = max(2, (screen.console.width - max(map(len, ["verdict", *names])) - 4) // _COLUMN_WIDTH - 1)
    count = len(comparison.rows)
    width = -(-count // -(-count // fitting))
    for start in range(0, count, width):
        indices = range(start, min(start + width, count))
        rows = [comparison.rows[index] for index in indices]
        verdicts = [text(row["status"].upper() + "*" * row["verdict_changed"], STYLES[row["status"]]) for row in rows]
        cells = [[compared_cell(comparison, index, name) for index in indices] for name in names]
        figures = [[text(shown, "" if outcome == "pass" else "bold red") for shown, outcome in row] for row in cells]
        screen.table(
            ["", *(f"{row['annex']}>" for row in rows)],
            [["verdict", *verdicts], *([name, *row] for name, row in zip(names, figures, strict=True))],
        )
    if any(row["verdict_changed"] for row in comparison.rows):
        screen.line(text(f"* not the verdict under {first.annex}", "dim"))
    screen.bullets(f"What differs from {first.annex}", compared_causes(comparison))
    screen.caveats(compared_warnings(comparison), first.not_checked)


def capacity_rows(table: CapacityTable) -> tuple[list[str], list[list[str]]]:
    heads = [*(f"{key}>" for key in table.keys), "capacity>", "factor>", "limited by", "not allowed by"]
    return heads, [[*map(str, row["set"].values()), *_capacity_cells(row)] for row in table.rows]


def _capacity_cells(row: dict[str, Any]) -> list[str]:
    capacity = "-" if row["capacity"] is None else f"{row['capacity']:.1f} {row['unit']}"
    factor = "-" if row["factor"] is None else figure(row["factor"])
    limit = row["limited_by"] or row.get("refused") or "nothing applies"
    return [
        capacity,
        factor,
        limit + (" is incomplete" if row["factor"] is None and bool(row["limited_by"]) else ""),
        ", ".join(row["marks"]),
    ]


def show_capacities(screen: Screen, table: CapacityTable) -> None:
    screen.title(
        table.name,
        f"annex {table.annex}",
        f"capacity by {table.check or 'every strength check'}" + (" alone" if table.check else ""),
    )
    screen.table(*capacity_rows(table))
    screen.bullets("Not allowed by", (f"{name}: {meaning}" for name, meaning in table.marks.items()), "bold red")
    screen.caveats(table.warnings, table.not_checked)


def show_sizing(screen: Screen, sizing: Sizing) -> None:
    screen.title(sizing.name, f"annex {sizing.annex}")
    rows = sizing.rows[:_LIGHTEST_SHOWN] or ([sizing.nearest] if sizing.nearest else [])
    lightest = f"The lightest {len(rows)}:" if len(rows) < len(sizing.rows) else "Lightest first:"
    found = f"{len(sizing.rows)} of {sizing.tried} variants pass. {lightest}"
    screen.verdict(sizing.status, found if sizing.rows else f"None of {sizing.tried} variants passes. The nearest:")
    least = rows[0]["weight"] if sizing.rows else 0
    screen.table(
        [*(f"{key}>" for key in sizing.keys), "util.>", "governing", "steel>"],
        (
            [
                *row["set"].values(),
                utilisation_text(row["utilisation"]),
                row["governing"],
                f"{row['weight'] / least:.0%}" if least else "",
            ]
            for row in rows
        ),
    )
    screen.bullets("What stops it", sizing.nearest["stopped_by"] if sizing.nearest else (), "bold red")
    screen.caveats(sizing.warnings, sizing.not_checked)
