"""Opening a calculation document of any kind, or refusing it with the reason."""

from __future__ import annotations

import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from clausewise import limits
from clausewise.errors import Rejected, bad_input, listed
from clausewise.studies.audit.reading.figures import Figure, read_figures
from clausewise.studies.audit.reading.lines import Line, unread
from clausewise.studies.audit.reading.pdf import pdf_lines
from clausewise.studies.audit.reading.text import PICTURE, text_lines
from clausewise.studies.audit.reading.word import word_lines
from clausewise.studies.audit.reading.workbook import workbook_lines
from clausewise.text_files import note_input, read_text, unreadable

_MOST_QUOTED = 12
_TEXT = (".txt", ".text", ".md", ".markdown", "")
_SHORTER = "Save the pages of this one joint as a file of their own."


@dataclass(frozen=True)
class Calculation:
    """Another's document, as it was read."""

    path: Path
    lines: list[Line]
    figures: list[Figure]
    # What could not be read.
    warnings: list[str]


def read_calculation(path: Path, is_known_symbol: Callable[[str], bool], mark: str = "") -> Calculation:
    """`mark` is the decimal mark. Without it, the document's own numbers decide."""
    note_input(path)
    try:
        lines, warnings = _lines(path)
        if sum(len(line.text) + 1 for line in lines) > limits.CALCULATION_CHARACTERS:
            raise Rejected(f"The document has more than {limits.CALCULATION_CHARACTERS:,} characters.", _SHORTER)
        leftovers: list[Line] = []
        figures = read_figures(lines, is_known_symbol, mark, leftovers)
        if not figures:
            fix = "A figure is read where it has a symbol or a unit, as in Fv,Rd = 94.1 kN. Pictures are not read."
            raise Rejected("The document holds no figures.", fix)
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix, file=path) from None
    except OSError as error:
        raise unreadable(path, error) from None
    broken = [cell.where for line in lines for cell in line.cells if cell.where and cell.text in _ERRORS]
    if broken:
        warnings.append(f"There is an error, or no value, in {listed(broken[:20])}.")
    if leftovers:
        quoted = [
            f'{one.where} ("{textwrap.shorten(one.text, 60, placeholder="…")}")' for one in leftovers[:_MOST_QUOTED]
        ]
        places = dict.fromkeys(one.where for one in leftovers[_MOST_QUOTED:])
        warnings.append(f"Some numbers were not read, and so are not checked, in {listed([*quoted, *places])}.")
    return Calculation(path, lines, figures, warnings)


_ERRORS = ("#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!")


def _lines(path: Path) -> tuple[list[Line], list[str]]:
    ending = path.suffix.lower()
    most = limits.DOCUMENT_BYTES if ending in _TEXT else limits.CALCULATION_BYTES
    if path.stat().st_size > most:
        raise Rejected(f"The file is larger than {most // 10**6} MB.", _SHORTER)
    if ending == ".pdf":
        return pdf_lines(path)
    if ending == ".docx":
        return word_lines(path)
    if ending in (".xlsx", ".xlsm"):
        return workbook_lines(path)
    if ending not in _TEXT:
        raise Rejected(f"A {ending} file cannot be audited.", "Save it as .pdf, .docx, .xlsx, .md or .txt.")
    text = read_text(path)
    if "\0" in text:
        raise Rejected("The file is not text.", "Give it the ending of its kind: .pdf, .docx or .xlsx.")
    if len(text) > limits.CALCULATION_CHARACTERS:
        raise Rejected(f"The document has more than {limits.CALCULATION_CHARACTERS:,} characters.", _SHORTER)
    return list(text_lines(text)), unread("Pictures", len(PICTURE.findall(text)))
