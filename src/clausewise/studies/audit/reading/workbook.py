"""The rows of a workbook, each number with the formula that gave it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import Element

from clausewise.studies.audit.reading.arithmetic import read_working
from clausewise.studies.audit.reading.lines import Cell, Line, unread
from clausewise.studies.audit.reading.notation import plain, subscript, superscript
from clausewise.studies.audit.reading.office import opened_package

_BOOK = "xl/workbook.xml"
_ADDRESS = r"(\$?)([A-Z]{1,3})(\$?)([0-9]{1,7})"
_REFERENCE = re.compile(
    rf"(?<![\w.])(?:(?:'([^']+)'|([\w.]+))!)?({_ADDRESS})(?::({_ADDRESS}))?(?![\w(])|(?<![\w.])([^\W\d][\w.]*)(?![\w.(])"
)
_LONGEST_RANGE = 50
# A cell's row and column, from 1.
Position = tuple[int, int]


@dataclass
class _Sheet:
    name: str
    texts: dict[Position, str] = field(default_factory=dict)
    numbers: dict[Position, float] = field(default_factory=dict)
    # Each with the rows and columns that it is copied by, where it shares the formula of another cell.
    formulas: dict[Position, tuple[str, Position]] = field(default_factory=dict)


def workbook_lines(path: Path) -> tuple[list[Line], list[str]]:
    """The lines, and a warning for each kind of thing that is not read."""
    with opened_package(path) as package:
        book, links = package.part(_BOOK), package.links(_BOOK)
        strings = [_string(one) for one in package.part("xl/sharedStrings.xml", required=False)]
        # Programs that write formulas without working them out store a zero, and ask Excel to calculate.
        is_stale = book.find("calcPr[@fullCalcOnLoad='1']") is not None
        sheets = [
            _sheet(one.attrib["name"], package.part(links[one.attrib["id"]]), strings, is_stale)
            for one in book.iter("sheet")
        ]
        names = {one.attrib["name"]: one.text or "" for one in book.iter("definedName")}
        formulas = _Formulas({sheet.name: sheet for sheet in sheets}, names)
        drawings, notes = (
            package.parts(r"xl/drawings/[^/]*\.xml"),
            package.parts(r"xl/comments(?:/comment)?[0-9]*\.xml"),
        )
        warnings = [
            *unread("Pictures", sum(len(one.findall(".//pic")) for one in drawings)),
            *unread("Text boxes", sum(box.find(".//t") is not None for one in drawings for box in one.iter("txBody"))),
            *unread("Notes on cells", sum(len(one.findall(".//comment")) for one in notes)),
        ]
        return [line for sheet in sheets for line in _lines(sheet, formulas, len(sheets) > 1)], warnings


def _position(address: str) -> Position:
    letters, digits = re.findall("[A-Z]+|[0-9]+", address)
    return int(digits), sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _letters(column: int) -> str:
    return _letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


def _string(item: Element) -> str:
    texts = [item.findtext("t", "")]
    for run in item.findall("r"):
        shift, text = next((one.get("val") for one in run.iter("vertAlign")), ""), run.findtext("t", "")
        texts.append(subscript(text) if shift == "subscript" else superscript(text) if shift == "superscript" else text)
    return " ".join(plain("".join(texts)).split())


def _sheet(name: str, root: Element, strings: list[str], is_stale: bool) -> _Sheet:
    sheet, shared, row_number = _Sheet(name), dict[str | None, tuple[str, Position]](), 0
    for row in root.iter("row"):
        row_number, column = int(row.get("r", row_number + 1)), 0
        for cell in row.iter("c"):
            column = _position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            at, kind, stored, formula = (row_number, column), cell.get("t", "n"), cell.findtext("v"), cell.find("f")
            if formula is not None:
                own = (formula.text or "", at)
                text, origin = shared.setdefault(formula.get("si"), own) if "si" in formula.attrib else own
                sheet.formulas[at] = text, (at[0] - origin[0], at[1] - origin[1])
            if kind == "n":
                if stored and math.isfinite(float(stored)) and not (is_stale and formula is not None and stored == "0"):
                    sheet.numbers[at] = float(stored)
            elif kind == "inlineStr":
                sheet.texts[at] = "".join(map(_string, cell.iter("is")))
            elif stored:
                sheet.texts[at] = strings[int(stored)] if kind == "s" else plain(stored)
    return sheet


class _Formulas:
    """Puts numbers in place of references."""

    def __init__(self, sheets: dict[str, _Sheet], names: dict[str, str]) -> None:
        self._sheets, self._names = sheets, names

    def with_numbers(self, sheet: _Sheet, at: Position) -> str:
        formula, (down, across) = sheet.formulas[at]

        def moved(fixed_column: str, letters: str, fixed_row: str, digits: str) -> Position:
            row, column = _position(letters + digits)
            return row + (0 if fixed_row else down), column + (0 if fixed_column else across)

        def numbers(found: re.Match[str]) -> str:
            if found[13]:
                target = _REFERENCE.fullmatch(self._names.get(found[13], ""))
                return numbers(target) if target and not target[13] else "?"
            source = self._sheets.get(found[1] or found[2] or sheet.name, _Sheet(""))
            first = moved(*found.group(4, 5, 6, 7))
            last = moved(*found.group(9, 10, 11, 12)) if found[8] else first
            rows, columns = (range(start, end + 1) for start, end in zip(first, last, strict=True))
            if len(rows) * len(columns) > _LONGEST_RANGE:
                return "?"
            values = (source.numbers.get((row, column)) for row in rows for column in columns)
            return ",".join(_exact(value) for value in values if value is not None) or "?"

        return _REFERENCE.sub(numbers, formula).replace(",", "; ").replace("PI()", "π")


def _exact(value: float) -> str:
    text = f"{Decimal(f'{value:.12g}'):f}"
    return f"({text})" if value < 0 else text


def _lines(sheet: _Sheet, formulas: _Formulas, is_one_of_several: bool) -> Iterator[Line]:
    if is_one_of_several:
        yield Line(sheet.name, f"sheet {sheet.name}", level=1)
    rows: dict[int, list[Cell]] = {}
    for at in sorted({*sheet.texts, *sheet.numbers, *sheet.formulas}):
        where = f"{f'{sheet.name}!' if is_one_of_several else 'cell '}{_letters(at[1])}{at[0]}"
        formula = formulas.with_numbers(sheet, at) if at in sheet.formulas and at not in sheet.texts else ""
        if formula and at not in sheet.numbers and (working := read_working(formula)) and math.isfinite(working.value):
            sheet.numbers[at] = working.value
        number = sheet.numbers.get(at)
        text = sheet.texts.get(at, "#N/A" if number is None else f"{number:.6g}")
        if text:
            rows.setdefault(at[0], []).append(Cell(text, at[1], at[1] + 1, where, number, formula))
    for cells in rows.values():
        yield Line("   ".join(cell.text for cell in cells), cells[0].where, cells=tuple(cells))
