"""Claims in a table: a symbol, a figure and perhaps a unit and a reference in each row."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from clausewise import limits
from clausewise.errors import Excerpt, Fault, InputError, Rejected, bad_input, quoted
from clausewise.studies.tables.account import Account
from clausewise.studies.tables.cells import (
    Row,
    furniture,
    is_blank,
    is_error,
    is_figure,
    is_unit,
    loose_figures,
    row_text,
)
from clausewise.studies.tables.figures import FigureReader, assumed_point, decimal_mark_called
from clausewise.studies.tables.grid import Grid
from clausewise.studies.tables.header import head_of, plain
from clausewise.studies.tables.opening import read_grids

_FORM = "Write the symbol first and then its figure, as in F_v_Rd,94.1."
_SYMBOL_TITLES, _FIGURE_TITLES = ("symbol", "id"), ("value", "figure", "claimed", "theirs")
_LONGEST_CELL = 10_000


@dataclass(frozen=True)
class Line:
    name: str
    value: str
    ref: str
    file: str
    excerpt: Excerpt

    def fault(self, message: str, fix: str) -> Fault:
        return Fault(message, fix, self.name, self.file, self.excerpt)


def read_lines(
    path: Path, is_symbol: Callable[[str], bool], decimal: str | None = "", account: Account | None = None
) -> list[Line]:
    """The rows that claim something. `account` is told of the others, and `decimal` is `point` or `comma`."""
    account, faults = account or Account(), list[Fault]()
    lines = [line for grid in read_grids(path) for line in _Sheet(grid, is_symbol, account, faults).lines()]
    if not lines:
        raise InputError(*bad_input("The file holds no claims.", _FORM, file=path).faults, *faults)
    # Utilisations have three decimals, so a point is one unless another figure has a comma.
    figures, settled = FigureReader(decimal_mark_called(decimal), usual="."), []
    figures.learn([line.value for line in lines])
    for line in lines:
        try:
            settled.append(replace(line, value=figures.settled(line.value)))
        except Rejected as rejected:
            faults.append(line.fault(rejected.message, rejected.fix))
    if faults:
        raise InputError(*faults)
    if figures.assumed:
        account.warn(assumed_point(str(path), figures.assumed[0]))
    return settled


class _Sheet:
    def __init__(self, grid: Grid, is_symbol: Callable[[str], bool], account: Account, faults: list[Fault]) -> None:
        self.grid, self.is_symbol, self.account, self.faults = grid, is_symbol, account, faults
        # The columns of the symbol and of its figure, unless a header gives others.
        self.columns, self.header, self.width = (0, 1), "", 0
        # That of the figures, if their title gives one.
        self.unit = ""

    def lines(self) -> Iterator[Line]:
        """Titles end at the first row that has a figure or that starts with a symbol."""
        rows = []
        for number, row in self.grid.numbered():
            if not is_blank(row):
                rows.append((number, row))
            if len(rows) > limits.CLAIMS_FILE_ROWS:
                raise self.grid.error(0, f"The file has more than {limits.CLAIMS_FILE_ROWS} rows.", "Split it.")
        self.account.note_hidden(self.grid)
        margin = min((next(i for i, cell in enumerate(row) if cell.strip()) for _, row in rows), default=0)
        started = False
        for number, row in rows:
            cells = self._cells(row[margin:])
            is_claim = self.is_symbol(cells[0]) or self._is_run_together(cells[0])
            if cells[0].startswith("#") and not is_error(cells[0]):
                reason = "a comment"
            elif is_claim or any(loose_figures(cells)) or (started and plain(row_text(row)) != self.header):
                reason = "" if is_claim else furniture(row)
            else:
                reason = f"{quoted(row_text(row))} is taken as a title"
                self._read_header(row[margin:])
            if not reason and (line := self._line(number, row, cells)):
                started = True
                yield line
            else:
                self.account.pass_over_row(self.grid, number, reason or "it claims no figure")

    def _is_run_together(self, cell: str) -> bool:
        """As in `F_v_Rd = 94.1`."""
        first, *rest = re.split(r"[\s=:;,|]+", cell)
        return any(map(is_figure, rest)) and self.is_symbol(first)

    def _cells(self, row: Row) -> list[str]:
        """The symbol, the figure, and then the rest."""
        # Stripping a workbook's number would make it text.
        cells = [cell if cell == cell.strip()[:_LONGEST_CELL] else cell.strip()[:_LONGEST_CELL] for cell in row]
        if self.grid.delimiter == "," and self.columns[0] == 0:
            # Fv,Rd holds a comma of its own, and so does F_b_Rd[bolt=1,ply=plate].
            while len(cells) > 2 and cells[1][:1].isalpha():
                is_whole = self.is_symbol(cells[0]) and not self.is_symbol(f"{cells[0]},{cells[1]}")
                is_part = self.is_symbol(f"{cells[0]},{cells[1]}") or any(map(is_figure, cells[2:]))
                if is_whole or not is_part or (self.columns[1] > 1 and len(cells) <= self.width):
                    break
                cells[:2] = [f"{cells[0]},{cells[1]}"]
            if len(cells) > 2 and self.columns[1] == 1 and cells[1].lstrip("-").isdigit() and cells[2].isdigit():
                cells[1:3] = [f"{cells[1]},{cells[2]}"]
        cells += [""] * (max(self.columns) + 1 - len(cells))
        return [*(cells[i] for i in self.columns), *(cell for i, cell in enumerate(cells) if i not in self.columns)]

    def _read_header(self, row: Row) -> None:
        heads = [head_of(cell).among(_FIGURE_TITLES) for cell in row]
        titles = [plain(head.title) for head in heads]
        symbol = next((titles.index(title) for title in _SYMBOL_TITLES if title in titles), 0)
        figure = next((column for column, title in enumerate(titles) if title in _FIGURE_TITLES), symbol)
        self.header, self.width = plain(row_text(row)), len(titles)
        self.columns = (symbol, figure) if figure != symbol else self.columns
        self.unit = heads[figure].unit if figure != symbol and is_unit(heads[figure].unit) else self.unit

    def _line(self, number: int, row: Row, cells: list[str]) -> Line | None:
        name, value, *rest = cells
        rest = list(filter(None, rest))
        text = (self.grid.delimiter or " | ").join(filter(None, row) if self.grid.sheet else row).replace("\n", " ")
        file = f"{self.grid.file}, sheet {self.grid.sheet}" if self.grid.sheet else self.grid.file
        if is_figure(value) and not value[-1].isalpha() and (units := list(filter(is_unit, rest))):
            rest.remove(units[0])
            value = f"{value} {units[0].strip('[]()')}"
        elif is_figure(value) and "%" in rest:
            rest.remove("%")
            value = f"{value} %"
        elif self.unit and is_figure(value) and value[-1].isdigit():
            value = f"{value} {self.unit}"
        line = Line(name, value, ", ".join(rest), file, Excerpt(number, text, 0, len(text)))
        if not value and (strays := [cell for cell in rest if is_figure(cell) or is_error(cell) or _is_verdict(cell)]):
            self.faults.append(line.fault(f"{quoted(strays[0])} is not in the column of the figures.", _FORM))
        elif not value and self._is_run_together(name):
            self.faults.append(line.fault("The symbol and its figure are not in columns of their own.", _FORM))
        elif value and (more := [cell for cell in rest if is_figure(cell) or _is_verdict(cell)]):
            where = self.grid.place(number)
            self.account.warn(f"{quoted(more[0])} ({where}) is taken as a reference, and is not audited.")
        return line if value else None


def _is_verdict(cell: str) -> bool:
    return cell.casefold() in ("pass", "fail", "ok", "incomplete")
