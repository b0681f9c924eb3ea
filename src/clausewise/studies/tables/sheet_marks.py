"""What a sheet's XML holds beside its values: errors, merged cells, hidden rows and formulas with no result."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeAlias
from xml.parsers import expat

# Its row and its column, from zero.
Cell: TypeAlias = tuple[int, int]

# Parsing takes several times as long as reading the values, so a sheet with none of these is spared it.
_WORTH_PARSING = re.compile(rb"""[<:]f[\s/>]|=\s*["']e["']|hidden\s*=\s*["'][1t]|mergeCell|&#|\0""")
_OVERLAY = re.compile(rb"[<:](legacyD|d)rawing\s")
_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,9})")
_TRUE = ("1", "true")


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _cells(reference: str) -> list[Cell]:
    return [(int(row) - 1, column_index(letters)) for letters, row in _REFERENCE.findall(reference.upper())]


@dataclass
class SheetMarks:
    errors: dict[Cell, str] = field(default_factory=dict)
    # The first and the last cell of each range.
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    uncalculated: list[Cell] = field(default_factory=list)
    # The unit that a cell's number format shows.
    units: dict[Cell, str] = field(default_factory=dict)
    # Comments, text boxes or pictures.
    has_overlays: bool = False


def read_marks(xml: bytes, is_stale: bool, style_units: Mapping[str, str]) -> SheetMarks:
    """`is_stale`: the workbook asks to be recalculated, so a formula's stored zero is only a placeholder.

    `style_units` gives, by the number of a style, the unit that its number format shows.
    """
    reader = _Reader(is_stale, style_units)
    reader.marks.has_overlays = bool(_OVERLAY.search(xml, max(0, xml.rfind(b"sheetData"))))
    if style_units or _WORTH_PARSING.search(xml):
        # With a separator the parser takes prefixes off, so <x:f> and <f> are alike.
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
        parser.CharacterDataHandler = reader.text
        parser.Parse(xml, True)
    return reader.marks


class _Reader:
    def __init__(self, is_stale: bool, style_units: Mapping[str, str]) -> None:
        self.marks, self.is_stale, self.style_units = SheetMarks(), is_stale, style_units
        self.row = self.column = -1
        # Of the cell in hand.
        self.type, self.has_formula, self.in_value = "", False, False
        self.value: str | None = None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(" ")[2]
        if tag == "c":
            # A writer may leave out the places of cells that follow one another.
            self.row, self.column = (_cells(attributes.get("r", "")) or [(self.row, self.column + 1)])[0]
            self.type, self.has_formula, self.value = attributes.get("t", "n"), False, None
            if unit := self.style_units.get(attributes.get("s", "0")):
                self.marks.units[self.row, self.column] = unit
        elif tag in ("v", "is"):
            self.value, self.in_value = "", True
        elif tag == "f":
            self.has_formula = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self.marks.hidden_rows.append(self.row)
        elif tag == "col" and attributes.get("hidden") in _TRUE:
            self.marks.hidden_columns.append(range(int(attributes["min"]) - 1, int(attributes["max"])))
        elif tag == "mergeCell" and (cells := _cells(attributes.get("ref", ""))):
            self.marks.merged.append((cells[0], cells[-1]))

    def text(self, data: str) -> None:
        if self.in_value:
            self.value = f"{self.value}{data}"

    def end(self, name: str) -> None:
        tag = name.rpartition(" ")[2]
        if tag in ("v", "is"):
            self.in_value = False
        elif tag == "c" and self.type == "e":
            self.marks.errors[self.row, self.column] = self.value or "#N/A"
        elif tag == "c" and self.has_formula:
            # Empty text is a result, but an empty number is none.
            is_missing = self.value is None or (not self.value.strip() and self.type == "n")
            if is_missing or (self.is_stale and self.value == "0"):
                self.marks.uncalculated.append((self.row, self.column))
