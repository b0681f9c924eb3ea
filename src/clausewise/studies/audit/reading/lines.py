"""What every kind of document is reduced to: lines of plain text, some of them headings or rows of a table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Box(NamedTuple):
    """A rectangle on a PDF's page, in points from its lower left corner. Pages count from 0."""

    page: int
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class Cell:
    """`left` and `right` are in any measure that lines the cells of a table up."""

    text: str
    left: float
    right: float
    # Only a workbook's cell has these: its address, its stored number, and its formula with numbers for references.
    where: str = ""
    number: float | None = None
    formula: str = ""


@dataclass(frozen=True)
class Line:
    text: str
    where: str
    # The depth of a heading that the document marks as one, from 1.
    level: int = 0
    cells: tuple[Cell, ...] = ()
    # Whether the cells are only guessed from wide gaps.
    is_spaced: bool = False
    words: tuple[tuple[str, Box], ...] = ()


def unread(things: str, count: int) -> list[str]:
    """A warning, if a document has any of some things that may hold figures."""
    return [f"{things} are not read. The document has {count}."] if count else []


def row_of(texts: Iterable[str], where: str) -> Line:
    """A table's row, from the text in each of its columns."""
    cells = tuple(Cell(text.strip(), column, column + 1) for column, text in enumerate(texts) if text.strip())
    return Line("   ".join(cell.text for cell in cells), where, cells=cells)
