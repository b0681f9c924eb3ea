"""The sheets of an xlsx workbook, as text."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from clausewise import limits
from clausewise.errors import bad_input
from clausewise.studies.batch.tables.grid import Advance, Grid

_SETTINGS = "xl/workbook.xml"
_UNCALCULATED = re.compile(rb"</f>\s*(<v>0?</v>|<v\s*/>)?\s*</c>")
# A formula has at most 8,192 characters, so its cell starts within this many bytes of its end.
_LONGEST_CELL = 9000


def read_sheets(path: Path, advance: Advance) -> Iterator[Grid]:
    import python_calamine

    try:
        _check_workbook(path)
        with path.open("rb") as file:
            workbook = python_calamine.CalamineWorkbook.from_filelike(file)
        for name in workbook.sheet_names:
            rows = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            advance(1 / len(workbook.sheet_names))
            yield Grid(str(path), name, ([_cell_text(value) for value in row] for row in rows))
    except (python_calamine.CalamineError, zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError) as error:
        raise bad_input(f"This workbook cannot be read: {error}.", "Save it again as .xlsx.", file=path) from None


def _cell_text(value: Any) -> str:
    """A number gets an exponent, so that it cannot be taken for text with a thousands mark."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value!r}e0" if "e" not in repr(value) else repr(value)
    return str(value)


def _check_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            message = f"The workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // 10**6} MB."
            raise bad_input(message, "Save the table as CSV.", file=path)
        names = archive.namelist()
        never_calculated = _SETTINGS in names and b'fullCalcOnLoad="1"' in archive.read(_SETTINGS)
        for name in names:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name):
                sheet = archive.read(name)
                if never_calculated:
                    _check_formulas(sheet, path)
                _check_extent(sheet, path)


def _check_formulas(sheet: bytes, path: Path) -> None:
    if found := _UNCALCULATED.search(sheet):
        cells = re.findall(rb'<c r="(\w+)"', sheet[max(0, found.start() - _LONGEST_CELL) : found.start()])
        fix = "Open the workbook in a spreadsheet program and save it, or paste the values."
        where = f"cell {cells[-1].decode()}" if cells else ""
        raise bad_input("This formula was never calculated, so it would read as zero.", fix, where, path)


def _check_extent(sheet: bytes, path: Path) -> None:
    """One far-off cell makes the reader fill in the whole rectangle."""
    letters = max(set(re.findall(rb'<c r="([A-Z]{1,3})', sheet)), key=lambda word: (len(word), word), default=b"A")
    columns = sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))
    rows = max(map(int, re.findall(rb'<row r="(\d{1,9})', sheet)), default=1)
    if rows * columns > limits.WORKBOOK_CELLS:
        message = f"A sheet spans more than {limits.WORKBOOK_CELLS} cells."
        raise bad_input(message, "Delete stray cells far from the table, or save it as CSV.", file=path)
