"""Opening a table by its content, whatever its name ends in."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path

from clausewise import limits
from clausewise.errors import bad_input
from clausewise.studies.tables.delimited import DelimitedGrid, find_delimiter
from clausewise.studies.tables.fixed_width import fixed_width_rows
from clausewise.studies.tables.grid import Advance, Grid
from clausewise.studies.tables.workbook import read_sheets
from clausewise.text_files import detect_encoding, note_input, unreadable

_SNIFFED_BYTES = 1 << 16
_SNIFFED_LINES = 200
# In letters. A passage of this length stays in the processor's cache.
_PASSAGE = 1 << 18
_XLS_SIGNATURE, _ZIP_SIGNATURE = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"


def read_grids(path: Path, advance: Advance = lambda share: None) -> list[Grid]:
    """A grid for each sheet, or one for a text file. None is read until its rows are asked for."""
    note_input(path)
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(_SNIFFED_BYTES)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if size > limits.TABLE_BYTES:
        raise bad_input(f"The file is larger than {limits.TABLE_BYTES // 10**9} GB.", "Split it.", file=path)
    if start.startswith(_XLS_SIGNATURE):
        raise bad_input("This is an old .xls workbook, or a protected one.", "Save it as .xlsx or .csv.", file=path)
    if start.startswith(_ZIP_SIGNATURE):
        return read_sheets(path, advance)
    return [_file_grid(path, start, size, advance)]


def _file_grid(path: Path, start: bytes, size: int, advance: Advance) -> Grid:
    encoding = detect_encoding(start)
    bytes_per_letter = 2 if encoding.startswith("utf-16") else 1

    def passages() -> Iterator[str]:
        with path.open(encoding=encoding, errors="replace") as file:
            while text := file.read(_PASSAGE) + file.readline():
                advance(len(text) * bytes_per_letter / max(size, 1))
                yield text

    return text_grid(str(path), passages(), delimiter_of(start.decode(encoding, errors="ignore")))


def delimiter_of(start: str) -> str:
    return find_delimiter([line for line in start.splitlines()[:_SNIFFED_LINES] if line.strip()])


def text_grid(name: str, passages: Iterator[str], delimiter: str) -> Grid:
    """Each passage ends with a whole line."""
    if delimiter != " ":
        return DelimitedGrid(name, passages, delimiter)
    return Grid(name, "", fixed_width_rows(line for text in passages for line in io.StringIO(text)), delimiter)
