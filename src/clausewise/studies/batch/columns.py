"""A grid's header, and its rows as columns of text and numbers."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from clausewise import limits
from clausewise.errors import Fault, InputError, Rejected, quoted
from clausewise.language.arrays import Array
from clausewise.studies.batch.grids import Grid, Row
from clausewise.units import Unit, parse_number, parse_unit, split_quantity

_HEADER_WITHIN = 30
# Blocks of this size stay in the processor's cache.
_BLOCK_ROWS = 8_000
_SAMPLED = 500
_TITLED = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*", re.DOTALL)
_THREE_PLACES = re.compile(r"\s*[-+−]?[1-9]\d{0,2}([.,])\d{3}\s*")
_SETTLING = {
    ",": re.compile(r"[-+−]?(0,\d+|\d{4,},\d+|[\d. ]+,(\d{1,2}|\d{4,})|\d+(\.\d{3})+,\d+)([eE][-+]?\d+)?"),
    ".": re.compile(r"[-+−]?(0\.\d+|\d{4,}\.\d+|[\d, ]+\.(\d{1,2}|\d{4,})|\d+(,\d{3})+\.\d+)([eE][-+]?\d+)?"),
}


def plain(title: str) -> str:
    """A header without its case, spaces and punctuation."""
    return "".join(letter for letter in title.casefold() if letter.isalnum())


@dataclass(frozen=True)
class Head:
    title: str
    unit: str = ""


@dataclass
class Block:
    """Some rows that are not blank: their numbers in the file, and their cells by column."""

    numbers: Array
    columns: list[Sequence[str]]
    # By index within the block.
    faults: dict[int, Fault] = field(default_factory=dict)


def _head(cell: str) -> Head:
    found = _TITLED.fullmatch(cell[:200])
    return Head(found[1].strip(), found[2].strip()) if found else Head(cell.strip())


def _is_unit(cell: str) -> bool:
    try:
        return bool(parse_unit(cell.strip(" []()")).text)
    except Rejected:
        return False


def _stacked(upper: Row, lower: Row) -> list[Head]:
    """Two header rows: a title spans the columns to its right, and gives them its unit."""
    heads, spanning = [], Head("")
    for above, below in itertools.zip_longest(map(_head, upper), map(_head, lower), fillvalue=Head("")):
        spanning = above if above.title else spanning
        title = below.title if spanning.unit else f"{above.title} {below.title}".strip()
        heads.append(Head(title, below.unit or spanning.unit))
    return heads


class Columns:
    """A grid from its header on. `heads` is empty if `is_header` accepts none of its first rows."""

    def __init__(self, grid: Grid, is_header: Callable[[list[Head]], bool], decimal: str = "") -> None:
        self.grid, self.decimal = grid, decimal
        self.opening = list(itertools.islice(grid.rows, _HEADER_WITHIN))
        self.heads: list[Head] = []
        self.header_row = self._start = 0
        self._seen, self._marks = "", set[str]()
        for index, (row, below) in enumerate(itertools.pairwise([*self.opening, []])):
            single, stacked = [_head(cell) for cell in row], _stacked(row, below)
            # Above a header that is whole, a row is only a title, unless it gives units.
            is_title = is_header([_head(cell) for cell in below]) and not any(_is_unit(one.unit) for one in single)
            if is_header(single):
                self.heads, self.header_row, self._start = single, index + 1, index + 1
            elif below and not is_title and is_header(stacked):
                self.heads, self.header_row, self._start = stacked, index + 1, index + 2
            if self.heads:
                break
        self._take_unit_row()

    def _take_unit_row(self) -> None:
        index = next((i for i in range(self._start, len(self.opening)) if "".join(self.opening[i]).strip()), None)
        cells = [cell.strip() for cell in self.opening[index]] if index is not None else []
        if (
            index is not None
            and any(map(_is_unit, cells))
            and not any(re.match(r"[-+−]?\.?\d", cell) for cell in cells)
        ):
            units = [cell.strip("[]() ") if _is_unit(cell) else "" for cell in cells] + [""] * len(self.heads)
            self.heads = [Head(head.title, head.unit or unit) for head, unit in zip(self.heads, units, strict=False)]
            self._start = index + 1

    def blocks(self) -> Iterator[Block]:
        first, header = self._start + 1, self.opening[self.header_row - 1]
        # The first block is long enough to show the decimal mark.
        rows, columns = [*self.opening[self._start :], *itertools.islice(self.grid.rows, _SAMPLED)], list[Row]()
        while True:
            count = len(columns[0] if columns else rows)
            numbers, first = np.arange(first, first + count), first + count
            if first > limits.TABLE_ROWS:
                raise InputError(self.grid.fault(0, f"The table has more than {limits.TABLE_ROWS} rows.", "Split it."))
            if columns and header[0] not in columns[0] and all(map(str.strip, columns[0])):
                yield Block(numbers, columns)
            elif block := self._tidied(numbers, rows or list(zip(*columns, strict=True)), header):
                yield block
            rows, columns = self.grid.take(_BLOCK_ROWS, len(self.heads))
            if not rows and not columns:
                return

    def _tidied(self, numbers: Array, rows: Sequence[Row], header: Row) -> Block | None:
        """Without blank rows and repeats of the header, and with every row as wide as the header."""
        width = len(self.heads)
        kept = [index for index, row in enumerate(rows) if "".join(row).strip() and list(row) != header]
        numbers, rows = numbers[kept], [rows[index] for index in kept]
        fix = "Put quotes round a name or a number that holds the mark between columns."
        faults = {
            index: self.grid.fault(numbers[index], "This row has more cells than the header.", fix)
            for index, row in enumerate(rows)
            if "".join(row[width:]).strip()
        }
        padded = (row if len(row) == width else [*row, *[""] * width][:width] for row in rows)
        return Block(numbers, list(zip(*padded, strict=True)), faults) if rows else None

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
            raise InputError(self.grid.fault(self.header_row, message, rejected.fix, head.title)) from None

    def settle_decimal(self, block: Block, columns: Sequence[int]) -> None:
        """Take the decimal mark from numbers that have only one reading."""
        if not self.decimal:
            cells = [cell for column in columns for cell in block.columns[column][:_SAMPLED]]
            for mark in _SETTLING.keys() - self._marks:
                if mark in "".join(cells) and any(_SETTLING[mark].fullmatch(cell.strip()) for cell in cells):
                    self._marks.add(mark)
            usual = "" if self._marks or self.grid.delimiter == ";" else "."
            self._seen = min(self._marks) if len(self._marks) == 1 else usual

    def numbers(self, block: Block, column: int, unit: Unit, may_be_empty: bool = False) -> Array:
        """A column in N and mm. A cell that cannot be read is NaN, and its row gets a fault."""
        cells, mark = block.columns[column], self.decimal or self._seen
        joined = "\n".join(cells)
        if mark and "_" not in joined and ("," if mark == "." else ".") not in joined:
            typed = joined.replace(",", ".").split("\n") if mark == "," else cells
            try:
                values = np.fromiter(map(float, typed), float, len(typed))
                if len(values) == len(cells) and (np.abs(values) <= limits.MAGNITUDE).all():
                    return values * unit.size
            except ValueError:
                pass
        values, known = np.full(len(cells), np.nan), dict[str, float]()
        for index, cell in enumerate(cells):
            try:
                if cell not in known:
                    known[cell] = np.nan if may_be_empty and not cell.strip() else self._number(cell, mark, unit)
                values[index] = known[cell]
            except Rejected as rejected:
                fault = self.grid.fault(block.numbers[index], rejected.message, rejected.fix, self.heads[column].title)
                block.faults.setdefault(index, fault)
        return values

    def _number(self, cell: str, mark: str, unit: Unit) -> float:
        cell = cell.strip().lstrip("'")
        if not cell:
            raise Rejected("The cell is empty.", "Write 0 if there is no force.")
        if (found := _THREE_PLACES.fullmatch(cell)) and not self.decimal:
            if found[1] != mark:
                raise Rejected(
                    f"{quoted(cell)} can be read in two ways.", "Say which with --decimal point or --decimal comma."
                )
            return float(parse_number(cell, mark)) * unit.size
        try:
            return float(parse_number(cell, self.decimal if found else "")) * unit.size
        except Rejected:
            number, own_unit = split_quantity(cell, unit)
            return float(number) * own_unit.size


class Codes:
    """A column of text with few distinct values, as a code for each row."""

    def __init__(self) -> None:
        self.index: dict[tuple[str, ...], int] = {}

    def encode(self, columns: Sequence[Sequence[str]], count: int) -> Array:
        keys = list(zip(*columns, strict=True)) if columns else [()] * count
        tidy = {key: tuple(" ".join(cell.split()) for cell in key) for key in dict.fromkeys(keys)}
        codes = {key: self.index.setdefault(cells, len(self.index)) for key, cells in tidy.items()}
        return np.fromiter(map(codes.__getitem__, keys), np.int32, count)


class Texts:
    """A column of text in which every row may differ. It is kept joined, which takes a tenth of the memory."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._starts = [0]
        self._open: tuple[int, list[str]] = (-1, [])

    def extend(self, cells: Sequence[str]) -> None:
        joined = "\0".join(cells)
        self._blocks.append(
            joined if joined.count("\0") < len(cells) else "\0".join(c.replace("\0", "") for c in cells)
        )
        self._starts.append(self._starts[-1] + len(cells))

    def __getitem__(self, index: int) -> str:
        block = bisect.bisect_right(self._starts, index) - 1
        if self._open[0] != block:
            self._open = (block, self._blocks[block].split("\0"))
        return self._open[1][index - self._starts[block]].strip()
