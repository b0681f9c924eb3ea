"""A grid from its header on, in blocks of columns."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Iterator, Sequence

import numpy as np

from clausewise import limits
from clausewise.errors import Rejected
from clausewise.language.arrays import Array
from clausewise.studies.batch.tables.figures import FigureReader
from clausewise.studies.batch.tables.grid import Block, Grid, Pattern, Row
from clausewise.studies.batch.tables.header import Head, Header, find_header
from clausewise.units import Unit, split_quantity

_HEADER_WITHIN = 30
# This many rows of a block are searched for the decimal mark.
_SAMPLED = 500


def find_columns(grid: Grid, is_header: Callable[[list[Head]], bool], decimal_mark: str) -> Columns | None:
    """None if `is_header` accepts none of the grid's first rows."""
    opening = list(itertools.islice(grid.rows, _HEADER_WITHIN))
    header = find_header(opening, is_header)
    return Columns(grid, header, opening, decimal_mark) if header else None


class Columns:
    def __init__(self, grid: Grid, header: Header, opening: list[Row], decimal_mark: str) -> None:
        self.grid, self.header, self.heads, self._opening = grid, header, header.heads, opening
        # Semicolons part the columns where the comma is taken, so they leave the mark open.
        self._reader = FigureReader(decimal_mark, usual="" if grid.delimiter == ";" else ".")

    def blocks(self, numeric: Collection[int], seldom_read: Collection[int]) -> Iterator[Block]:
        """The columns in `numeric` may come already read, and are then not there as text."""
        done = self.header.last_row
        taken: Block | list[Row] = [*self._opening[done:], *itertools.islice(self.grid.rows, _SAMPLED)]
        while taken:
            row_numbers, done = np.arange(done + 1, done + 1 + len(taken)), done + len(taken)
            if done >= limits.TABLE_ROWS:
                raise self.grid.error(0, f"The table has more than {limits.TABLE_ROWS} rows.", "Split it.")
            if isinstance(taken, Block):
                taken.row_numbers = row_numbers
                for figures in taken.figures.values():
                    self._reader.learn_from_figures(figures)
                yield taken
            elif block := self._tidied(taken, row_numbers):
                self._reader.learn_from_cells([cell for index in numeric for cell in block.cells[index][:_SAMPLED]])
                yield block
            taken = self.grid.take(Pattern(len(self.heads), numeric, self._reader.decimal_mark, seldom_read))

    def _tidied(self, rows: list[Row], row_numbers: Array) -> Block | None:
        """Without blank rows and repeats of the header, and with every row as wide as the header."""
        width, header = len(self.heads), self._opening[self.header.row - 1]
        kept = [index for index, row in enumerate(rows) if "".join(row).strip() and row != header]
        if not kept:
            return None
        rows, row_numbers = [rows[index] for index in kept], row_numbers[kept]
        fix = "Put quotes round a name or a number that holds the mark between columns."
        faults = {
            index: self.grid.fault(row_numbers[index], "This row has more cells than the header.", fix)
            for index, row in enumerate(rows)
            if len(row) > width and "".join(row[width:]).strip()
        }
        padded = (row if len(row) == width else [*row, *[""] * width][:width] for row in rows)
        return Block(dict(enumerate(zip(*padded, strict=True))), row_numbers=row_numbers, faults=faults)

    def unit(self, column: int, usual: Unit, given: Sequence[Unit], required: bool) -> Unit:
        """The caller's unit of that dimension, or else the header's, or else the usual one."""
        head = self.heads[column]
        if chosen := next((unit for unit in given if unit.dimension == usual.dimension), None):
            return chosen
        try:
            if not head.unit and required:
                raise Rejected("The file does not give its unit.", "Give the units, as in --units kN,kNm.")
            return split_quantity(f"1 {head.unit}", usual)[1]
        except Rejected as rejected:
            message = rejected.message.replace("'1 ", "'")
            raise self.grid.error(self.header.row, message, rejected.fix, head.title) from None

    def quantities(self, block: Block, column: int, unit: Unit, may_be_empty: bool = False) -> Array:
        """A column in N and mm. A cell that cannot be read is NaN, and its row gets a fault."""
        figures = block.figures[column] if column in block.figures else self._reader.plain_column(block.cells[column])
        if figures is not None:
            return figures * unit.size
        values, known = np.full(len(block), np.nan), dict[str, float]()
        for index, cell in enumerate(block.cells[column]):
            try:
                if cell not in known:
                    known[cell] = np.nan if may_be_empty and not cell.strip() else self._reader.quantity(cell, unit)
                values[index] = known[cell]
            except Rejected as rejected:
                self.reject(block, index, rejected, self.heads[column].title)
        return values

    def reject(self, block: Block, index: int, why: Rejected, column: str = "") -> None:
        """A row keeps the first fault that is found in it."""
        block.faults.setdefault(index, self.grid.fault(block.row_numbers[index], why.message, why.fix, column))
