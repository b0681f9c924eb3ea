"""Opening a table by its content, whatever its name ends in."""

from __future__ import annotations

import io
from collections.abc import Iterator
from pathlib import Path

from clausewise import limits
from clausewise.errors import bad_input
from clausewise.studies.batch.tables.delimited import DelimitedGrid, find_delimiter
from clausewise.studies.batch.tables.fixed_width import fixed_width_rows
from clausewise.studies.batch.tables.grid import Advance, Grid
from clausewise.studies.batch.tables.workbook import read_sheets
from clausewise.text_files import detect_encoding, note_input, unreadable

_SNIFFED_BYTES = 1 << 16
_SNIFFED_LINES = 200
# In letters. A passage of this length stays in the processor's cache.
_PASSAGE = 1 << 18
_XLS_SIGNATURE, _ZIP_SIGNATURE = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"


def read_grids(path: Path, advance: Advance) -> Iterator[Grid]:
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
        yield from read_sheets(path, advance)
    else:
        yield _text_grid(path, start, size, advance)


def _text_grid(path: Path, start: bytes, size: int, advance: Advance) -> Grid:
    encoding = detect_encoding(start)
    bytes_per_letter = 2 if encoding.startswith("utf-16") else 1

    def passages() -> Iterator[str]:
        """Each ends with a whole line."""
        with path.open(encoding=encoding, errors="replace") as file:
            while text := file.read(_PASSAGE) + file.readline():
                advance(len(text) * bytes_per_letter / size)
                yield text

    sample = start.decode(encoding, errors="ignore").splitlines()[:_SNIFFED_LINES]
    if delimiter := find_delimiter([line for line in sample if line.strip()]):
        return DelimitedGrid(str(path), passages(), delimiter)
    return Grid(str(path), "", fixed_width_rows(line for text in passages() for line in io.StringIO(text)))
