"""A sheet or a text file as rows of text, and those rows in blocks."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from clausewise.errors import Fault, InputError
from clausewise.language.arrays import Array

Row: TypeAlias = Sequence[str]
# Told each further share of a file that has been read.
Advance: TypeAlias = Callable[[float], object]
_BLOCK_ROWS = 8_000


@dataclass(frozen=True)
class Pattern:
    """What a row is expected to hold. A grid that can read such rows all at once may do so."""

    width: int
    numeric: Collection[int]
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

    def __len__(self) -> int:
        return len(next(iter((self.cells or self.figures).values())))


@dataclass
class Grid:
    """One sheet or text file. `rows` gives every row, blank ones too, so that they can be counted."""

    file: str
    sheet: str
    rows: Iterator[Row]
    delimiter: str = ""

    def take(self, pattern: Pattern) -> Block | list[Row]:
        """Some further rows, or none at the end."""
        return list(itertools.islice(self.rows, _BLOCK_ROWS))

    def fault(self, row: int, message: str, fix: str, column: str = "") -> Fault:
        where = {"sheet": self.sheet, "row": row, "column": column}
        return Fault(message, fix, ", ".join(f"{name} {label}" for name, label in where.items() if label), self.file)

    def error(self, row: int, message: str, fix: str, column: str = "") -> InputError:
        return InputError(self.fault(row, message, fix, column))
