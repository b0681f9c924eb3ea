"""The sheets of an xlsx workbook as text, with what the library that reads their values leaves out."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.parsers import expat

from clausewise import limits
from clausewise.errors import InputError, bad_input
from clausewise.studies.tables.account import named, spans
from clausewise.studies.tables.cells import Number, Row, is_unit
from clausewise.studies.tables.grid import Advance, Grid
from clausewise.studies.tables.sheet_marks import SheetMarks, column_index, column_letters, read_marks
from clausewise.studies.tables.stray_units import unit_of_format

_SETTINGS, _PARTS, _STYLES = "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml"
_DAMAGED = (zipfile.BadZipFile, zlib.error, expat.ExpatError, ElementTree.ParseError)


def read_sheets(path: Path, advance: Advance) -> list[Grid]:
    with _opening(path):
        book = _Workbook(path)
    return [book.grid(sheet, advance) for sheet in book.sheets]


@contextmanager
def _opening(path: Path) -> Iterator[None]:
    from python_calamine import CalamineError

    try:
        yield
    except InputError:
        raise
    except (CalamineError, *_DAMAGED, OSError, EOFError, RuntimeError, LookupError, ValueError) as error:
        raise bad_input(f"This workbook cannot be read: {error}.", "Save it again as .xlsx.", file=path) from None


class _Workbook:
    def __init__(self, path: Path) -> None:
        from python_calamine import CalamineWorkbook

        self.path = path
        with zipfile.ZipFile(path) as archive:
            _check_size(archive, path)
            if _SETTINGS not in archive.namelist():
                raise bad_input("This is not an .xlsx workbook.", "Save it as .xlsx or .csv.", file=path)
            settings, parts = (ElementTree.fromstring(archive.read(name)) for name in (_SETTINGS, _PARTS))
            self.style_units = _style_units(archive.read(_STYLES)) if _STYLES in archive.namelist() else {}
        self.is_stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in settings.iterfind("{*}calcPr"))
        targets = {one.attrib["Id"]: one.attrib["Target"] for one in parts if one.attrib["Type"].endswith("/worksheet")}
        # By name: the part of the archive that holds the sheet, and whether it is hidden. Charts hold no cells.
        self.sheets: dict[str, tuple[str, bool]] = {}
        for sheet in settings.iterfind("{*}sheets/{*}sheet"):
            if target := next((targets.get(value) for key, value in sheet.items() if key.endswith("}id")), None):
                part = f"xl/{target.lstrip('/').removeprefix('xl/')}"
                self.sheets[sheet.attrib["name"]] = part, sheet.get("state", "visible") != "visible"
        with path.open("rb") as file:
            self.values = CalamineWorkbook.from_filelike(file)

    def grid(self, name: str, advance: Advance) -> Grid:
        part, is_hidden = self.sheets[name]
        hidden = ["the whole sheet"] if is_hidden else []

        def rows() -> Iterator[Row]:
            with _opening(self.path), zipfile.ZipFile(self.path) as archive:
                marks = read_marks(archive.read(part), self.is_stale, self.style_units)
                self._check_formulas(name, marks)
                values = self.values.get_sheet_by_name(name).to_python(skip_empty_area=False)
            self._check_merged(name, values, marks)
            _restore(values, marks)
            grid.has_overlays = marks.has_overlays
            hidden.extend(_hidden_parts(values, marks))
            advance(1 / len(self.sheets))
            yield from ([_cell_text(value) for value in row] for row in values)

        grid = Grid(str(self.path), name, rows(), hidden=hidden)
        return grid

    def _check_merged(self, sheet: str, values: list[list[Any]], marks: SheetMarks) -> None:
        """Some programs keep what the cells held before they were merged."""
        for (top, column), (bottom, _) in marks.merged:
            for number, row in enumerate(values[top + 1 : bottom + 1], top + 2):
                if column < len(row) and type(row[column]) in (float, int) and row[column] != values[top][column]:
                    message = (
                        f"It holds {_cell_text(row[column])}, but is merged with a cell that shows something else."
                    )
                    where = f"sheet {sheet}, cell {column_letters(column)}{number}"
                    raise bad_input(message, "Unmerge the cells, and keep the right value.", where, self.path)

    def _check_formulas(self, sheet: str, marks: SheetMarks) -> None:
        if marks.uncalculated:
            row, column = marks.uncalculated[0]
            fix = "Open the workbook in a spreadsheet program and save it, or paste the values."
            where = f"sheet {sheet}, cell {column_letters(column)}{row + 1}"
            raise bad_input("This formula was never calculated, so it has no value to read.", fix, where, self.path)


def _style_units(xml: bytes) -> dict[str, str]:
    styles = ElementTree.fromstring(xml)
    formats = styles.iterfind("{*}numFmts/{*}numFmt")
    units = {one.get("numFmtId"): unit_of_format(one.get("formatCode", "")) for one in formats}
    numbered = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(number): unit for number, style in numbered if (unit := units.get(style.get("numFmtId")))}


def _cell_text(value: Any) -> str:
    if type(value) is Number:
        return value
    if type(value) in (float, int):
        return Number(int(value) if abs(value) < limits.MAGNITUDE and value == int(value) else repr(value))
    return str(value)


def _restore(values: list[list[Any]], marks: SheetMarks) -> None:
    """Put back what the library leaves out: errors, the units of formats, and a merged cell's value in its rows."""
    width = max([len(values[0]) if values else 0, *(column + 1 for _, column in marks.errors)])
    values += ([] for _ in range(len(values), max((row + 1 for row, _ in marks.errors), default=0)))
    for row in values if marks.errors else ():
        row += [""] * (width - len(row))
    for (number, column), error in marks.errors.items():
        values[number][column] = error
    for (number, column), unit in marks.units.items():
        if number < len(values) and column < width and type(values[number][column]) in (float, int):
            values[number][column] = Number(f"{_cell_text(values[number][column])} {unit}")
    # Across columns only a unit is spread: one figure under two loads could be meant for either, and N is a title too.
    for (top, column), (bottom, right) in marks.merged:
        first = values[top][column] if top < len(values) and column < width else ""
        if type(first) is str and is_unit(first) and first.strip() not in ("N", "M"):
            for beside in range(column + 1, min(right + 1, width)):
                values[top][beside] = values[top][beside] or first
        for row in values[top + 1 : bottom + 1] if column < width else ():
            row[column] = values[top][column]


def _hidden_parts(values: list[list[Any]], marks: SheetMarks) -> Iterator[str]:
    """Those that hold anything."""
    if rows := [row + 1 for row in marks.hidden_rows if row < len(values) and any(c != "" for c in values[row])]:
        yield named("row", spans(rows))
    columns = (
        index for index in range(len(values[0]) if values else 0) if any(index in r for r in marks.hidden_columns)
    )
    if letters := [column_letters(index) for index in columns if any(row[index] != "" for row in values)]:
        yield named("column", letters)


def _check_size(archive: zipfile.ZipFile, path: Path) -> None:
    if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        message = f"The workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // 10**6} MB."
        raise bad_input(message, "Save the table as CSV.", file=path)
    for name in archive.namelist():
        if "sheet" in name.lower() and name.endswith(".xml"):
            _check_extent(archive.read(name), path)


def _check_extent(sheet: bytes, path: Path) -> None:
    """One far-off cell makes the reader fill in the whole rectangle."""
    letters = set(re.findall(rb""" r=["']([A-Z]{1,3})\d""", sheet))
    columns = max((column_index(one.decode()) + 1 for one in letters), default=1)
    rows = max(map(int, set(re.findall(rb""" r=["'][A-Z]{0,3}(\d{1,9})""", sheet))), default=1)
    if rows * columns > limits.WORKBOOK_CELLS:
        message = f"A sheet spans more than {limits.WORKBOOK_CELLS} cells."
        raise bad_input(message, "Delete stray cells far from the table, or save it as CSV.", file=path)
