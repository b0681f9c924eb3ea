"""Telling what a cell or a row is, before it is known what its column means."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import TypeAlias

from clausewise.errors import Rejected
from clausewise.units import parse_unit

Row: TypeAlias = Sequence[str]

_FIGURE = re.compile(r"['(]?[-+−–]?\s?(?:\d[\d.,'’\s]*|[.,]\d+)(?:[eE][-+]?\d+)?[-)*]?\s*(.*)", re.DOTALL)
_DATE = re.compile(r"\d{1,2}\.\d{1,2}\.\d{2,4}")
# As spreadsheets show them in any language, such as #REF!, #N/A, #WERT!, ##### and Err:502.
_ERROR = re.compile(r"#[A-ZÀ-Þ¡¿][A-ZÀ-Þ0-9/_.]+[!?]?|#{3,}|Err:\d+|(?i:[-+]?(nan|inf))")
# A number after one of these words belongs to a title block.
_LABEL = re.compile(
    r"\b(job|project|contract|order|drawing|document|ref|reference|rev|revision|version|issue|date|time|year|page"
    r"|sheet|of|no|nr|number|rows|records|projekt|seite|datum)[\s.:#=]*$",
    re.IGNORECASE,
)
_RULED = re.compile(r"[-=_*+|:`─━═\s]{3,}")
_PAGE = re.compile(r"\b(page|seite)\s*(no\.?|:)?\s*\d|^\f", re.IGNORECASE)
_NOTE = re.compile(
    r"#\s|//|(notes?|source|table)\s*:|(printed|generated|exported|prepared|checked|end of)\b|\(?continued\b",
    re.IGNORECASE,
)
_LONGEST_FIGURE = 120
# Joined files and text from web pages bring these, and nobody can see them.
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


class Number(str):
    """A cell that a workbook stores as a number, so that a point in it can only be the decimal mark."""

    __slots__ = ()


def is_blank(row: Row) -> bool:
    return not "".join(row).strip()


def row_text(row: Row) -> str:
    return " ".join(" ".join(row).split())


def tidied(name: str) -> str:
    """A name with single spaces, without odd forms of its letters, and without a spreadsheet's mark of text."""
    return " ".join(unicodedata.normalize("NFKC", _INVISIBLE.sub("", name)).split()).removeprefix("'")


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text.strip().strip(" []()")).text)
    except Rejected:
        return False


def is_error(cell: str) -> bool:
    return bool(_ERROR.fullmatch(cell.strip()))


def is_figure(cell: str) -> bool:
    """Whether it was meant as a number, with or without a unit. It may still be one that cannot be read."""
    cell = cell.strip()[:_LONGEST_FIGURE]
    found = _FIGURE.fullmatch(cell)
    return bool(found and (not found[1] or is_unit(found[1])) and not _DATE.fullmatch(cell))


def loose_figures(row: Row) -> list[int]:
    """The columns whose cell could be a load: a figure or an error value that no word such as `Job` explains."""
    found, before = [], ""
    for column, cell in enumerate(row):
        # A line with another delimiter than its file's comes as one cell.
        for piece in filter(None, map(str.strip, re.split(r"[\t;|]", cell))):
            is_labelled = piece.replace(".", "").isdigit() and _LABEL.search(before[-40:])
            if is_error(piece) or (is_figure(piece) and not is_labelled):
                found.append(column)
            before = piece
    return list(dict.fromkeys(found))


def figures_within(cell: str) -> int:
    """How many of its words are numbers. A row that was not split into cells has many."""
    return sum(map(is_figure, re.split(r"[\s,;|]+", cell[:2000])))


def furniture(row: Row, is_cut: bool = False) -> str:
    """What a row is, if it is plainly no row of the table: a ruled line, a page's heading or a note.

    `is_cut`: it was split where the columns line up, so that one sentence may fill several cells.
    """
    text = row_text(row)
    if _RULED.fullmatch(text) and re.search(r"\S{3}", text):
        return "a ruled line"
    if loose_figures(row):
        return ""
    if _PAGE.search(" ".join(row)):
        return "a page's heading"
    # In a row with several cells, such a word could be the name of a load case.
    return "a note" if _NOTE.match(text) and (is_cut or sum(bool(cell.strip()) for cell in row) == 1) else ""
