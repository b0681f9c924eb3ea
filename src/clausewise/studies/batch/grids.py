"""Files of rows and columns, read in blocks as text: CSV, TSV, fixed-width text and workbooks."""

from __future__ import annotations

import csv
import itertools
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausewise import limits
from clausewise.documents import detect_encoding, unreadable
from clausewise.errors import Fault, InputError

Row = Sequence[str]
_SNIFFED_BYTES = 1 << 16
_READ_AT_ONCE = 1 << 20
_LONGEST_LINE = 100_000
_UNCALCULATED = re.compile(rb"</f>\s*(<v>0?</v>|<v\s*/>)?\s*</c>")


@dataclass
class Grid:
    """One sheet or text file. `rows` gives every row, blank ones too, so that they can be counted."""

    file: str
    sheet: str
    rows: Iterator[Row]
    delimiter: str = ""

    def take(self, count: int, width: int) -> tuple[list[Row], list[Row]]:
        """The next rows: as rows, or if all are `width` wide, perhaps as columns instead."""
        return list(itertools.islice(self.rows, count)), []

    def fault(self, row: int, message: str, fix: str, column: str = "") -> Fault:
        where = ", ".join(
            filter(
                None, (self.sheet and f"sheet {self.sheet}", f"row {row}" if row else "", column and f"column {column}")
            )
        )
        return Fault(message, fix, where, self.file)


def read_grids(path: Path, advance: Callable[[float], object]) -> Iterator[Grid]:
    """`advance` is told each share of the file that has been read."""
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(_SNIFFED_BYTES)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if size > limits.TABLE_BYTES:
        raise InputError(
            Fault(f"The file is larger than {limits.TABLE_BYTES // 10**9} GB.", "Split it.", file=str(path))
        )
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            Fault("This is an old .xls workbook, or a protected one.", "Save it as .xlsx or .csv.", file=str(path))
        )
    if start.startswith(b"PK\x03\x04"):
        yield from _sheets(path, advance)
    else:
        yield _text_grid(path, start, size, advance)


def _text_grid(path: Path, start: bytes, size: int, advance: Callable[[float], object]) -> Grid:
    encoding = detect_encoding(start)
    sample = start.decode(encoding, errors="ignore").splitlines()[:200]
    delimiter = _delimiter([line for line in sample if line.strip()])

    def chunks() -> Iterator[list[str]]:
        with path.open(encoding=encoding, errors="replace", newline="") as file:
            while lines := file.readlines(_READ_AT_ONCE):
                advance(_READ_AT_ONCE * (2 if "16" in encoding else 1) / size)
                yield lines

    lines = itertools.chain.from_iterable(chunks())
    return _Delimited(str(path), lines, delimiter) if delimiter else Grid(str(path), "", _fixed_width(lines))


class _Delimited(Grid):
    def __init__(self, file: str, lines: Iterator[str], delimiter: str) -> None:
        super().__init__(file, "", self._parsed(lines), delimiter)
        self.lines, self.lines_read = lines, 0

    def _parsed(self, lines: Iterator[str]) -> Iterator[Row]:
        try:
            for row in csv.reader(lines, delimiter=self.delimiter, skipinitialspace=self.delimiter != "\t"):
                self.lines_read += 1
                yield row
        except csv.Error as error:
            fix = "Look for a quotation mark that is not closed, or save the file again as CSV."
            raise InputError(
                self.fault(self.lines_read + 1, f"This cannot be read as a table: {error}.", fix)
            ) from None

    def take(self, count: int, width: int) -> tuple[list[Row], list[Row]]:
        """Even lines with no quotes are split all at once, which is four times as fast as one by one."""
        lines, mark = list(itertools.islice(self.lines, count)), self.delimiter
        text = "".join(lines)
        text = text.replace("\r\n", "\n") if "\r" in text else text
        cells = [] if '"' in text or "\r" in text else text.replace("\n", f"{mark}\n{mark}").split(mark)
        if (
            lines
            and len(cells) == len(lines) * (width + 1) + 1
            and not cells.pop()
            and set(cells[width :: width + 1]) == {"\n"}
        ):
            self.lines_read += len(lines)
            return [], [cells[column :: width + 1] for column in range(width)]
        return list(itertools.islice(self._parsed(itertools.chain(lines, self.lines)), len(lines))), []


def _delimiter(lines: list[str]) -> str:
    """The mark that most lines hold. A comma comes last, because it may be a decimal mark. Empty: fixed widths."""
    bare = [re.sub(r'"[^"]*"', "", line[:_LONGEST_LINE]) for line in lines]
    if bare and re.fullmatch(r"sep=(.)", bare[0].strip()):
        return bare[0].strip()[-1]
    for mark in "\t;|":
        if sum(mark in line for line in bare) * 2 > len(bare):
            return mark
    # A decimal comma stands between digits, so a comma beside anything else parts columns.
    has_commas = sum("," in line for line in bare) * 2 > len(bare) and any(re.search(r"\D,|,\D", line) for line in bare)
    if has_commas:
        return ","
    return "" if sum(bool(re.search(r"\S +\S", line)) for line in bare) * 2 > len(bare) else ";"


def _fixed_width(lines: Iterator[str]) -> Iterator[Row]:
    """Columns are parted where every line of the table, from its header down, has a space."""
    sample = [line.rstrip()[:_LONGEST_LINE] for line in itertools.islice(lines, 500)]
    counts = [len(line.split()) for line in sample]
    usual = sorted(filter(None, counts))[sum(map(bool, counts)) // 2] if any(counts) else 0
    first_data = next(
        (i for i, line in enumerate(sample) if counts[i] >= usual and re.search(r"(^|\s)[-+−]?\d", line)), 0
    )
    heads = [i for i in range(first_data) if counts[i] * 2 > usual and ":" not in sample[i]][-2:]
    body = [sample[i] for i in heads] + sample[first_data:]
    used = bytearray(b" " * max(map(len, body), default=0))
    for line in body:
        for word in re.finditer(r"\S+", line):
            used[word.start() : word.end()] = b"x" * len(word[0])
    spans = [word.span() for word in re.finditer(b"x+", used)]
    # A longer value further down grows into the gap, on either side.
    for line in itertools.chain(sample, lines):
        cells = [""] * len(spans)
        for word in re.finditer(r"\S+", line[:_LONGEST_LINE]) if spans else ():
            column = max(range(len(spans)), key=lambda i: min(word.end(), spans[i][1]) - max(word.start(), spans[i][0]))
            cells[column] = f"{cells[column]} {word[0]}".lstrip()
        yield cells


def _check_workbook(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            message = f"The workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // 10**6} MB."
            raise InputError(Fault(message, "Save the table as CSV.", file=str(path)))
        never_calculated = "xl/workbook.xml" in archive.namelist() and b'fullCalcOnLoad="1"' in archive.read(
            "xl/workbook.xml"
        )
        for name in (name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)):
            content = archive.read(name)
            if never_calculated and (found := _UNCALCULATED.search(content)):
                cell = re.findall(rb'<c r="(\w+)"', content[max(0, found.start() - 9000) : found.start()])[-1:]
                fix = "Open the workbook in a spreadsheet program and save it, or paste the values."
                where = f"cell {cell[0].decode()}" if cell else ""
                raise InputError(
                    Fault("This formula was never calculated, so it would read as zero.", fix, where, str(path))
                )
            _check_extent(content, path)


def _check_extent(content: bytes, path: Path) -> None:
    """One far-off cell makes the reader fill in the whole rectangle."""
    letters = max(set(re.findall(rb'<c r="([A-Z]{1,3})', content)), key=lambda word: (len(word), word), default=b"A")
    columns = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    rows = max(map(int, re.findall(rb'<row r="(\d{1,9})', content)), default=1)
    if rows * columns > limits.WORKBOOK_CELLS:
        message = f"A sheet spans more than {limits.WORKBOOK_CELLS} cells."
        raise InputError(Fault(message, "Delete stray cells far from the table, or save it as CSV.", file=str(path)))


def _cell_text(value: Any) -> str:
    """A number gets an exponent, so that it cannot be taken for text with a thousands mark."""
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value!r}e0" if "e" not in repr(value) else repr(value)
    return str(value)


def _sheets(path: Path, advance: Callable[[float], object]) -> Iterator[Grid]:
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
        raise InputError(
            Fault(f"This workbook cannot be read: {error}.", "Save it again as .xlsx.", file=str(path))
        ) from None
