"""Text whose columns are parted by a comma, a semicolon, a tab or a bar."""

from __future__ import annotations

import csv
import io
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from clausewise import limits
from clausewise.studies.tables.cells import Row, is_figure
from clausewise.studies.tables.grid import Block, Grid, Pattern
from clausewise.studies.tables.texts import UnsplitColumn

_BARE_NUMBER = re.compile(r"""[-+−"' ]*[\d.,' ]*\d[.,]?([eE][-+]?\d+)?[" ]*""")
_MARKS_EXCHANGED = str.maketrans(",.", ".,")


def find_delimiter(lines: list[str]) -> str:
    """The mark that sets off a figure in most lines. A space: the columns are lined up."""
    bare = [re.sub(r'"([^"]*)"', lambda cell: "0" if is_figure(cell[1]) else "x", line[:2000]) for line in lines]
    if bare and (declared := re.fullmatch(r"sep=(.)", bare[0].strip())):
        return declared[1]

    def with_figures(mark: str) -> int:
        split = (re.split(mark, line.strip(" ")) for line in bare)
        return sum(len(cells) > 1 and any(map(is_figure, cells)) for cells in split)

    def most_hold(pattern: str) -> bool:
        return sum(bool(re.search(pattern, line)) for line in bare) * 2 > len(bare)

    counts = {mark: with_figures(re.escape(mark)) for mark in "\t;|,"}
    # A decimal comma stands between digits, so only a comma beside something else shows that commas part columns.
    if not any(re.search(r"\D,|,\D|,\d+,", line) for line in bare):
        del counts[","]
    # A comma comes last, for the same reason.
    best = max(counts, key=lambda mark: (counts[mark] * 2 > max(counts.values()) and mark != ",", counts[mark]))
    if counts[best] * 2 > with_figures("  +"):
        return best
    return next((mark for mark in counts if most_hold(re.escape(mark))), " " if most_hold(r"\S +\S") else ";")


class DelimitedGrid(Grid):
    def __init__(self, file: str, passages: Iterator[str], delimiter: str) -> None:
        super().__init__(file, "", self._parsed(), delimiter)
        # The lines that are left of the passage in hand.
        self._passages, self._waiting, self._rows_read = passages, deque[str](), 0

    def _further(self, pattern: Pattern) -> Block | list[Row]:
        text = "".join(self._waiting) or next(self._passages, "")
        self._waiting.clear()
        if block := _read_at_once(text, self.delimiter, pattern):
            self._rows_read += len(block)
            return block
        self._waiting.extend(io.StringIO(text))
        rows = []
        while self._waiting:
            rows.append(next(self._rows))
        return rows

    def _lines(self, given: list[str]) -> Iterator[str]:
        """Each line is also added to `given`."""
        while True:
            if not self._waiting:
                self._waiting.extend(io.StringIO(next(self._passages, "")))
            if not self._waiting:
                return
            given.append(self._waiting.popleft())
            yield given[-1]

    def _reader(self, lines: Iterable[str], strict: bool = False) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=self.delimiter != "\t", strict=strict)

    def _parsed(self) -> Iterator[Row]:
        lines_of_row: list[str] = []
        try:
            for row in self._reader(self._lines(lines_of_row)):
                if len(lines_of_row) > 1 and not self._is_one_row(lines_of_row):
                    raise csv.Error("a quotation mark here takes in the rows below it")
                lines_of_row.clear()
                self._rows_read += 1
                yield row
        except csv.Error as error:
            fix = "Close or delete the quotation mark. If the cell is meant to hold line breaks, take them out."
            raise self.error(self._rows_read + 1, f"This cannot be read as a table: {error}.", fix) from None

    def _is_one_row(self, lines: list[str]) -> bool:
        """Over several lines, every quotation mark must be closed at the end of its cell."""
        try:
            row = next(self._reader(lines, strict=True))
        except csv.Error:
            return False
        return not any(self._hides_rows(cell, len(row)) for cell in row)

    def _hides_rows(self, cell: str, width: int) -> bool:
        """A note may have several lines. One that holds a whole row's delimiters, or a number, is lost rows."""
        lines = cell.split("\n")
        pieces = (piece for line in lines for piece in line.split(self.delimiter))
        is_wide = cell.count(self.delimiter) >= max(1, width - 1)
        return len(lines) > 1 and (is_wide or any(_BARE_NUMBER.fullmatch(piece[:100]) for piece in pieces))


def _read_at_once(text: str, delimiter: str, pattern: Pattern) -> Block | None:
    """Lines that all fit the pattern, through numpy's reader. None if any needs a closer look."""
    if not (pattern.numeric and text[:100].strip()) or '"' in text or "\0" in text:
        return None
    if not pattern.decimal_mark and re.search(r"\.\d" if delimiter == "," else r"[.,]\d", text):
        return None
    # numpy knows only the decimal point, so a decimal comma changes places with it, and changes back in text.
    has_commas = pattern.decimal_mark == ","
    lines = (text.translate(_MARKS_EXCHANGED) if has_commas else text).split("\n")
    if not lines[-1]:
        lines.pop()
    # One letter of a column that is seldom read is enough for numpy to count it.
    types = dict.fromkeys(pattern.seldom_read, "U1") | dict.fromkeys(pattern.numeric, "f8")
    columns = [(str(index), types.get(index, "O")) for index in range(pattern.width)]
    try:
        mark = delimiter.translate(_MARKS_EXCHANGED) if has_commas else delimiter
        table = np.loadtxt(lines, columns, comments=None, delimiter=mark, ndmin=1)
    except (ValueError, TypeError):
        return None
    figures = {index: table[str(index)].copy() for index in pattern.numeric}
    # It passes over blank lines, and reads nan and inf.
    if len(table) != len(lines) or not all((abs(column) <= limits.MAGNITUDE).all() for column in figures.values()):
        return None
    cells: dict[int, Sequence[str]] = {}
    for index in range(pattern.width):
        if types.get(index) == "U1":
            cells[index] = UnsplitColumn(text, delimiter, index, len(lines))
        elif index not in types:
            column = table[str(index)].tolist()
            cells[index] = "\n".join(column).translate(_MARKS_EXCHANGED).split("\n") if has_commas else column
    return Block(cells, figures)
