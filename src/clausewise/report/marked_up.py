"""A copy of another's PDF, with a tick or a note at each figure. The notes stand in a margin added on the right."""

from __future__ import annotations

import ctypes
import io
import os
import textwrap
from pathlib import Path
from typing import Any, NamedTuple

from clausewise.errors import bad_input
from clausewise.language.symbols import spelled_out
from clausewise.report import audit_words
from clausewise.report.outputs import write_whole
from clausewise.studies.audit.judging import Audit
from clausewise.studies.audit.reading.lines import Box
from clausewise.studies.audit.reading.pdf import open_pdf

Colour = tuple[int, int, int]
_GREEN, _RED, _AMBER, _GREY, _BLACK = (0, 130, 60), (200, 20, 20), (190, 115, 0), (130, 130, 130), (0, 0, 0)
# In points.
_MARGIN, _PADDING, _TYPE_SIZE, _LEADING = 200, 8, 7, 8.5
_LETTERS_IN_LINE = 54
_KEY = "Green tick: agrees. Red box: a fault. Amber line: follows from a fault. Grey line: read, but not placed."
# The standard Helvetica has only the letters of Windows-1252.
_SIGNS = str.maketrans({"√": "sqrt", "≤": "<=", "≥": ">=", "⁻": "^-", "⁴": "4", "⁶": "6", "π": "pi"})


class _Note(NamedTuple):
    # The height of its figure on the page.
    height: float
    text: str
    colour: Colour


def write_marked_up(audit: Audit, path: str | os.PathLike[str]) -> None:
    """Write a marked copy of the PDF that an audit has read."""
    if not audit.calculation or audit.calculation.path.suffix.lower() != ".pdf" or Path(path).suffix.lower() != ".pdf":
        raise bad_input(
            "Only a PDF can be marked up, as a PDF.", "Audit a .pdf file, and write a .pdf file.", file=path
        )
    document, content = open_pdf(audit.calculation.path.read_bytes()), io.BytesIO()
    pages = [_Page(document, page) for page in document]
    omitted = "; ".join(audit_words.omissions(audit))
    for text in (" ".join(audit_words.audit_summary(audit)), omitted and f"Not made: {omitted}.", _KEY):
        pages[0].notes.append(_Note(float("inf"), text, _GREY if text == _KEY else _BLACK))
    numbers = {fault: number for number, fault in enumerate(audit_words.faults(audit), 1)}
    for finding in audit.findings:
        if box := finding.claim.figure and finding.claim.figure.box:
            page = pages[box.page]
            if finding.verdict == "agrees":
                page.tick(box)
            elif finding.verdict == "differs":
                page.frame(box, str(numbers[finding]))
                text = f"{numbers[finding]}. {' '.join(audit_words.fault_lines(audit, finding)[:3])}"
                page.notes.append(_Note(box.top, text, _RED))
            else:
                page.underline(box, _AMBER)
                origins = ", ".join(str(numbers[one]) for one in finding.origins if one in numbers)
                text = f"{audit_words.claim_name(finding)} should be {finding.computed_text}, from fault {origins}."
                page.notes.append(_Note(box.top, text, _AMBER))
    for one in audit.unplaced:
        if box := one.figure.box:
            pages[box.page].underline(box, _GREY)
            if one.remark:
                pages[box.page].notes.append(_Note(box.top, f"Not placed, but {one.remark}.", _GREY))
    for page in pages:
        page.finish()
    document.save(content)
    document.close()
    write_whole(Path(path), content.getvalue())


class _Page:
    def __init__(self, document: Any, page: Any) -> None:
        import pypdfium2

        self._raw, self._document, self._page, self.notes = pypdfium2.raw, document, page, list[_Note]()

    def tick(self, box: Box) -> None:
        """Above the figure's end, where it hides least."""
        x, y = box.right, box.top + 0.5
        self._stroke([(x - 2, y + 1.5), (x, y - 1), (x + 4, y + 4.5)], _GREEN, 1.1)

    def underline(self, box: Box, colour: Colour) -> None:
        self._stroke([(box.left, box.bottom + 0.5), (box.right, box.bottom + 0.5)], colour, 1)

    def frame(self, box: Box, label: str) -> None:
        left, right = box.left - 1, box.right + 1
        corners = [(left, box.bottom), (right, box.bottom), (right, box.top + 1), (left, box.top + 1)]
        self._stroke([*corners, corners[0]], _RED, 1)
        self._write(label, right + 1, box.top - 1, _RED)

    def finish(self) -> None:
        """Add the margin, with each note level with its figure or else below the last. The page grows to hold them."""
        left, bottom, right, top = self._page.get_cropbox()
        height = top - 2 * _PADDING
        for note in sorted(self.notes, key=lambda note: -note.height):
            height = min(height, note.height - _TYPE_SIZE)
            for line in textwrap.wrap(_printable(note.text), _LETTERS_IN_LINE):
                self._write(line, right + _PADDING, height, note.colour)
                height -= _LEADING
            height -= _LEADING / 3
        bottom = min(bottom, height)
        self._stroke([(right, bottom), (right, top)], _GREY, 0.3)
        self._page.set_mediabox(left, bottom, right + _MARGIN, top)
        self._page.set_cropbox(left, bottom, right + _MARGIN, top)
        self._page.gen_content()

    def _stroke(self, points: list[tuple[float, float]], colour: Colour, width: float) -> None:
        raw = self._raw
        path = raw.FPDFPageObj_CreateNewPath(*points[0])
        for point in points[1:]:
            raw.FPDFPath_LineTo(path, *point)
        raw.FPDFPageObj_SetStrokeColor(path, *colour, 255)
        raw.FPDFPageObj_SetStrokeWidth(path, width)
        raw.FPDFPath_SetDrawMode(path, raw.FPDF_FILLMODE_NONE, True)
        raw.FPDFPage_InsertObject(self._page.raw, path)

    def _write(self, text: str, x: float, y: float, colour: Colour) -> None:
        raw = self._raw
        line = raw.FPDFPageObj_NewTextObj(self._document.raw, b"Helvetica", _TYPE_SIZE)
        letters = ctypes.create_string_buffer(f"{text}\0".encode("utf-16-le"))
        raw.FPDFText_SetText(line, ctypes.cast(letters, raw.FPDF_WIDESTRING))
        raw.FPDFPageObj_SetFillColor(line, *colour, 255)
        raw.FPDFPageObj_Transform(line, 1, 0, 0, 1, x, y)
        raw.FPDFPage_InsertObject(self._page.raw, line)


def _printable(text: str) -> str:
    letters = (letter if letter == "²" else spelled_out(letter) for letter in text.translate(_SIGNS))
    return "".join(letters).encode("cp1252", "replace").decode("cp1252")
