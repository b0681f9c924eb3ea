"""Claims in a CSV file: a symbol, a figure and perhaps a reference on each line."""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from clausewise.errors import Excerpt, Fault, InputError, bad_input, quoted
from clausewise.text_files import read_text

_FIGURE = r"[-+−]?\.?\d"
_THOUSANDS_POINT = re.compile(r"[-+−]?[1-9]\d{0,2}\.\d{3}(?!\d)")
_LONGEST_LINE = 10_000


@dataclass(frozen=True)
class Line:
    name: str
    value: str
    ref: str
    file: str
    excerpt: Excerpt

    def fault(self, message: str, fix: str) -> Fault:
        return Fault(message, fix, self.name, self.file, self.excerpt)


def read_lines(path: Path, is_symbol: Callable[[str], bool]) -> list[Line]:
    """Those with a figure. Titles end at the first line that has a number or that starts with a symbol."""
    lines = [line for line in _lines(path, is_symbol) if line.value]
    if not lines:
        fix = "Write the symbol first and then its figure, as in F_v_Rd,94.1."
        raise bad_input("The file holds no claims.", fix, file=path)
    if any(re.match(r"[-+−]?[\d. ]+,\d", line.value) for line in lines):
        fix = "Other figures here have a decimal comma. Write this one with a comma too, or with no point."
        doubtful = [line for line in lines if _THOUSANDS_POINT.match(line.value)]
        if doubtful:
            raise InputError(*(one.fault(f"{quoted(one.value)} can be read in two ways.", fix) for one in doubtful))
    return lines


def _delimiter(texts: list[str]) -> str:
    """The mark that most often stands before a figure. A comma comes last, because it may be a decimal mark."""
    marks = [mark for mark in "\t;," if any(mark in text for text in texts)] or [","]
    return max(marks, key=lambda mark: sum(bool(re.search(rf'{mark}[ "]*{_FIGURE}', text)) for text in texts))


def _lines(path: Path, is_symbol: Callable[[str], bool]) -> Iterator[Line]:
    texts = [text[:_LONGEST_LINE] for text in read_text(path).replace("\0", "").splitlines()]
    delimiter, started = _delimiter(texts), False
    for number, text in enumerate(texts, 1):
        cells = [cell.strip() for cell in next(csv.reader([text], delimiter=delimiter), None) or [""]]
        first = cells[0]
        # Fv,Rd holds a comma of its own.
        while delimiter == "," and len(cells) > 2 and cells[1][:1].isalpha():
            joined = f"{cells[0]},{cells[1]}"
            if is_symbol(cells[0]) and not is_symbol(joined):
                break
            cells[:2] = [joined]
        name, value, *rest = [*cells, "", ""]
        started = started or bool(re.match(_FIGURE, value)) or is_symbol(name) or is_symbol(first)
        if started and not name.startswith("#"):
            if delimiter == "," and value.lstrip("-").isdigit() and rest[0].isdigit():
                value = f"{value},{rest.pop(0)}"
            yield Line(name, value, ", ".join(filter(None, rest)), str(path), Excerpt(number, text, 0, len(text)))
