"""A sheet or a text file as rows of text, and those rows in blocks."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from clausewise.errors import Fault, InputError
from clausewise.language.arrays import Array
from clausewise.studies.tables.cells import Row

# Told each further share of a file that has been read.
Advance: TypeAlias = Callable[[float], object]
_BLOCK_ROWS = 8_000


@dataclass(frozen=True)
class Pattern:
    """What a row is expected to hold. A grid that can read such rows all at once may do so."""

    width: int
    numeric: Collection[int]
    # Empty while the table has not shown which it uses.
    decimal_mark: str
    # Columns of text that are read seldom or never, such as the names of a million cases.
    seldom_read: Collection[int]


@dataclass
class Block:
    """Some rows that are not blank, by column. Each column is in `cells`, or already read and in `figures`."""

    cells: dict[int, Sequence[str]]
    figures: dict[int, Array] = field(default_factory=dict)
    # Where each row stands in the file, from 1.
    row_numbers: Array = None
    # By index within the block.
    faults: dict[int, Fault] = field(default_factory=dict)
    # The rows whose cells may not stand under their own titles, so that not even their names can be trusted.
    misfits: list[int] = field(default_factory=list)

    def __len__(self) -> int:
        return len(next(iter((self.cells or self.figures).values())))


@dataclass(eq=False)
class Grid:
    """One sheet or text file. It gives every row, blank ones too, so that they can be counted."""

    file: str
    sheet: str
    _rows: Iterator[Row]
    # A space for columns that are lined up, and empty for a sheet.
    delimiter: str = ""
    # How many rows have been given.
    position: int = 0
    # What a spreadsheet program would not show, such as "rows 4 to 6". It is known once a row has been given.
    hidden: list[str] = field(default_factory=list)
    # Whether comments, text boxes or pictures lie over its cells. That too is known once a row has been given.
    has_overlays: bool = False
    _returned: list[Row] = field(default_factory=list)

    def read(self, count: int) -> list[Row]:
        """The next rows: fewer only at the end."""
        rows, self._returned = self._returned[:count], self._returned[count:]
        rows += itertools.islice(self._rows, count - len(rows))
        self.position += len(rows)
        return rows

    def put_back(self, rows: Sequence[Row]) -> None:
        self._returned[:0] = rows
        self.position -= len(rows)

    def take(self, pattern: Pattern) -> Block | list[Row]:
        """Some further rows in whichever form is quickest, or none at the end."""
        if self._returned:
            return self.read(len(self._returned))
        taken = self._further(pattern)
        self.position += len(taken)
        return taken

    def _further(self, pattern: Pattern) -> Block | list[Row]:
        return list(itertools.islice(self._rows, _BLOCK_ROWS))

    def numbered(self) -> Iterator[tuple[int, Row]]:
        """All the rows that are left, each with its number."""
        while rows := self.read(_BLOCK_ROWS):
            yield from enumerate(rows, self.position - len(rows) + 1)

    def place(self, row: int = 0, column: str = "") -> str:
        where = {"sheet": self.sheet, "row": row, "column": column}
        return ", ".join(f"{name} {label}" for name, label in where.items() if label)

    def fault(self, row: int, message: str, fix: str, column: str = "") -> Fault:
        return Fault(message, fix, self.place(row, column), self.file)

    def error(self, row: int, message: str, fix: str, column: str = "") -> InputError:
        return InputError(self.fault(row, message, fix, column))
