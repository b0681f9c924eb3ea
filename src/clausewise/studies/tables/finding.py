"""Finding the tables of a sheet or a file: beneath titles, one below another, or side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from clausewise.errors import listed, quoted
from clausewise.studies.tables.account import Account
from clausewise.studies.tables.cells import is_blank, loose_figures
from clausewise.studies.tables.grid import Grid
from clausewise.studies.tables.header import Fit, Head, find_header, gives_load, plain
from clausewise.studies.tables.table import IGNORED, Table

_HEADER_WITHIN = 100


def find_tables(grid: Grid, fit: Fit, decimal_mark: str, account: Account) -> Iterator[Table]:
    """Read each table to its end before asking for the next. A grid with none is left as it was."""
    while opening := grid.read(_HEADER_WITHIN):
        grid.put_back(opening)
        if not (header := find_header(opening, fit)):
            return
        account.note_hidden(grid)
        if edge := _second_table(header.heads, fit):
            first, rows = grid.position, [row for _, row in grid.numbered()]
            for part in (slice(edge), slice(edge, None)):
                half = Grid(grid.file, grid.sheet, iter([row[part] for row in rows]), grid.delimiter, first)
                yield from find_tables(half, fit, decimal_mark, account)
                pass_over_rest(half, fit, account, "that of the table beside them")
        else:
            yield Table(grid, header, fit, decimal_mark, account)


def _second_table(heads: list[Head], fit: Fit) -> int:
    """The column at which the header starts again, or zero."""
    titles = [plain(head.title) for head in heads]
    first = next(filter(None, titles), "")
    for edge in range(1, len(heads)):
        starts_again = titles[edge] and (titles[edge] == first or not titles[edge - 1])
        if (
            starts_again
            and first in titles[:edge]
            and first in titles[edge:]
            and fit(heads[:edge])
            and fit(heads[edge:])
        ):
            return edge
    return 0


def without_ignored(grids: Iterable[Grid], ignored: Iterable[str], account: Account) -> Iterator[Grid]:
    names = set(map(plain, ignored))
    for grid in grids:
        if grid.sheet and plain(grid.sheet) in names:
            account.pass_over_sheet(grid, IGNORED)
        else:
            yield grid


def pass_over_rest(grid: Grid, fit: Fit, account: Account, wanted: str) -> None:
    """Account for the rows that are under no header. `wanted` says which header would have been read."""
    has_text = False
    for number, row in grid.numbered():
        if loose := loose_figures(row) or [column for column, cell in enumerate(row) if gives_load(cell, fit)]:
            message = f"Figures such as {quoted(row[loose[0]])} stand under no header that is known, and are not read."
            message += f" Hidden here: {listed(grid.hidden)}." if grid.hidden else ""
            ignore = f" If they are no loads, give --ignore '{grid.sheet}'." if grid.sheet else ""
            account.gap(grid.fault(number, message, f"Give them a header: {wanted}.{ignore}"))
            return
        has_text = has_text or not is_blank(row)
    if has_text and grid.sheet:
        account.pass_over_sheet(grid, "it holds no table and no figure")
