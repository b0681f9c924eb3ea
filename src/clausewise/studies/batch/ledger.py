"""The account of a table's rows: each one that is read is either used, or skipped for a reason."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from clausewise.errors import Fault
from clausewise.language.arrays import Array
from clausewise.studies.tables.grid import Block

BROKEN = "it cannot be read"
_MOST_FAULTS = 1000


@dataclass
class Ledger:
    """Rows are counted from zero across all sheets."""

    read: int = 0
    reasons: list[str] = field(default_factory=lambda: [""])
    faults: dict[int, Fault] = field(default_factory=dict)
    # For each row, where it stands in its sheet.
    row_numbers: Array = None
    # For each row, an index into `reasons`. Zero: not skipped.
    skipped: Array = None
    _sheets: list[tuple[int, str]] = field(default_factory=list)
    _row_numbers: list[Array] = field(default_factory=list)
    _broken: list[Array] = field(default_factory=list)

    def enter(self, block: Block, sheet: str) -> None:
        if not self._sheets or self._sheets[-1][1] != sheet:
            self._sheets.append((self.read, sheet))
        self._row_numbers.append(block.row_numbers.astype(np.int32))
        self._broken.append(np.fromiter(block.faults, np.int64) + self.read)
        for index in sorted(block.faults)[: max(0, _MOST_FAULTS - len(self.faults))]:
            self.faults[self.read + index] = block.faults[index]
        self.read += len(block)

    def close(self) -> Array:
        """End the reading, and give the rows that have a fault."""
        self.row_numbers, self.skipped = np.concatenate(self._row_numbers), np.zeros(self.read, np.int8)
        broken = np.zeros(self.read, bool)
        broken[np.concatenate(self._broken)] = True
        return broken

    def skip(self, rows: Array, reason: str) -> None:
        """A row keeps the first reason that it is given."""
        if reason not in self.reasons:
            self.reasons.append(reason)
        self.skipped[rows] = np.where(self.skipped[rows] == 0, self.reasons.index(reason), self.skipped[rows])

    def refuse(self, rows: Array, fault: Fault) -> None:
        self.skip(rows, BROKEN)
        self.faults.setdefault(int(rows[0]), fault)

    def sheet_of(self, row: int) -> str:
        return next(name for start, name in reversed(self._sheets) if start <= row)

    def place(self, row: int) -> str:
        """`row 7`, with its sheet if the rows come from several."""
        return f"row {self.row_numbers[row]}" + (f" of sheet {self.sheet_of(row)}" if len(self._sheets) > 1 else "")

    def rows_skipped(self, reason: str) -> Array:
        return np.flatnonzero(self.skipped == self.reasons.index(reason))

    @property
    def counts(self) -> dict[str, int]:
        found = np.bincount(self.skipped, minlength=len(self.reasons))
        return {reason: int(count) for reason, count in zip(self.reasons, found, strict=True) if reason and count}

    @property
    def problems(self) -> list[Fault]:
        """The faults of the rows that were wanted."""
        return [fault for row, fault in sorted(self.faults.items()) if self.reasons[self.skipped[row]] == BROKEN]
