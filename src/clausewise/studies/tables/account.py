"""What a reader did not use, and why."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from clausewise import limits
from clausewise.errors import Fault, listed, some_of
from clausewise.studies.tables.grid import Grid


def spans(numbers: Iterable[int]) -> list[str]:
    """Rising numbers, with each run of three or more as `4 to 9`."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number <= runs[-1][1] + 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return [text for a, b in runs for text in ([f"{a} to {b}"] if b > a + 1 else map(str, range(a, b + 1)))]


def named(noun: str, labels: Iterable[str]) -> str:
    """`row 4`, `rows 4 to 9`, `columns A and B`."""
    labels = list(labels)
    return f"{noun}{'s' if len(labels) > 1 or ' to ' in labels[0] else ''} {some_of(labels)}"


@dataclass
class Account:
    # Cells that could have been loads or dimensions, and that belong to no row of a table.
    gaps: list[Fault] = field(default_factory=list)
    # What was read in a way that its author may not expect.
    warnings: list[str] = field(default_factory=list)
    # By reason, noun and sheet: the rows' numbers or the columns' titles.
    _passed: dict[tuple[str, str, str], list[int | str]] = field(default_factory=dict)

    def gap(self, fault: Fault) -> None:
        if len(self.gaps) < limits.FAULTS:
            self.gaps.append(fault)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    def pass_over_row(self, grid: Grid, row: int, reason: str) -> None:
        self._passed.setdefault((reason, "row", grid.sheet), []).append(row)

    def pass_over_column(self, grid: Grid, title: str, reason: str) -> None:
        self._passed.setdefault((reason, "column", grid.sheet), []).append(title)

    def pass_over_sheet(self, grid: Grid, reason: str) -> None:
        self._passed.setdefault((reason, "sheet", ""), []).append(grid.sheet)

    def pass_over(self, what: str) -> None:
        self._passed.setdefault((what, "", ""), [])

    def note_hidden(self, grid: Grid) -> None:
        if grid.has_overlays:
            self.pass_over_sheet(grid, "its comments, text boxes and pictures are not read")
        if grid.hidden:
            self.warn(f"Hidden in sheet {grid.sheet}, but read like the rest: {listed(grid.hidden)}.")

    @property
    def passed_over(self) -> list[str]:
        """A line for each reason, such as `Sheet Loads, rows 1 and 2: text above the header`."""
        sheets: dict[str, list[str]] = {}
        for (reason, noun, sheet), places in self._passed.items():
            rows = spans(sorted(one for one in places if isinstance(one, int)))
            labels = rows or dict.fromkeys(map(str, places))
            sheets.setdefault(f"{named(noun, labels)}: {reason}" if noun else reason, []).extend(filter(None, [sheet]))
        lines = (f"{named('sheet', names)}, {line}" if names else line for line, names in sheets.items())
        return [f"{line[0].upper()}{line[1:]}." for line in lines]

    @property
    def remarks(self) -> list[str]:
        """The warnings and what was passed over, for a report that has one list for both."""
        return [*self.warnings, *(f"Passed over: {line}" for line in self.passed_over)]
