"""Finding a table's header among its titles, with the unit of each column."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from clausewise.errors import Rejected
from clausewise.studies.batch.tables.grid import Row
from clausewise.units import parse_unit

_TITLE_AND_UNIT = re.compile(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*", re.DOTALL)
_FIGURE_OR_ERROR = re.compile(r"[-+−]?\.?\d|#[A-Z]")


def plain(title: str) -> str:
    """A header without its case, spaces and punctuation."""
    return "".join(letter for letter in title.casefold() if letter.isalnum())


@dataclass(frozen=True)
class Head:
    title: str
    unit: str = ""


@dataclass(frozen=True)
class Header:
    heads: list[Head]
    # Its first and last rows, counted from 1. It may run over two, and have a row of units beneath.
    row: int
    last_row: int


def find_header(rows: Sequence[Row], is_header: Callable[[list[Head]], bool]) -> Header | None:
    """The first row, or pair of rows, that `is_header` accepts."""
    for number, (row, below) in enumerate(itertools.pairwise([*rows, []]), 1):
        single, stacked = [_head(cell) for cell in row], _stacked(row, below)
        if is_header(single):
            return _with_unit_row(Header(single, number, number), rows)
        # Above a header that is whole, a row is only a title, unless it gives units.
        is_title = is_header([_head(cell) for cell in below]) and not any(_is_unit(one.unit) for one in single)
        if below and not is_title and is_header(stacked):
            return _with_unit_row(Header(stacked, number, number + 1), rows)
    return None


def _with_unit_row(header: Header, rows: Sequence[Row]) -> Header:
    below = enumerate(rows[header.last_row :], header.last_row + 1)
    number, row = next(((number, row) for number, row in below if "".join(row).strip()), (0, ()))
    if not any(map(_is_unit, row)) or any(_FIGURE_OR_ERROR.match(cell.strip()) for cell in row):
        return header
    units = {index: cell.strip().strip("[]() ") for index, cell in enumerate(row) if _is_unit(cell)}
    heads = [Head(head.title, head.unit or units.get(index, "")) for index, head in enumerate(header.heads)]
    return Header(heads, header.row, number)


def _head(cell: str) -> Head:
    found = _TITLE_AND_UNIT.fullmatch(cell[:200])
    return Head(found[1].strip(), found[2].strip()) if found else Head(cell.strip())


def _is_unit(cell: str) -> bool:
    try:
        return bool(parse_unit(cell.strip().strip(" []()")).text)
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
