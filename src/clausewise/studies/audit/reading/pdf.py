"""The characters and ruled lines on the pages of a PDF, read within limits."""

from __future__ import annotations

import ctypes
import math
import re
import zlib
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausewise import limits
from clausewise.errors import Rejected, listed, missing_extra
from clausewise.studies.audit.reading.lines import Line
from clausewise.studies.audit.reading.page_layout import Bar, Run, page_lines

_SHORTER = "Print the pages of this one joint to a PDF of their own."
_THICKEST_BAR, _LONGEST_BAR = 2.5, 400
_MOST_BARS = 400
_CHUNK = 1 << 20
# Pictures that cover less of a page than this share are taken for logos.
_LOGO = 0.02


def open_pdf(content: bytes) -> Any:
    try:
        import pypdfium2
    except ImportError:
        raise missing_extra("Reading a PDF", "audit") from None
    _refuse_if_it_unpacks_too_far(content)
    try:
        return pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        if "password" in str(error):
            raise Rejected("The PDF is locked with a password.", "Save a copy with no password.") from None
        raise Rejected("The file is broken, or is not a PDF.", "Export it again from its program.") from None


def _refuse_if_it_unpacks_too_far(content: bytes) -> None:
    """PDFium unpacks a stream whole. Pictures are not counted: reading the text never unpacks them."""
    left, waiting = (
        limits.CALCULATION_UNPACKED_BYTES,
        [
            memoryview(content)[found.end() :]
            for found in re.finditer(rb"(?<!end)stream\r?\n", content)
            if not re.search(
                rb"/Subtype\s*/Image", content[max(0, found.start() - 400) : found.start()].split(b"obj")[-1]
            )
        ],
    )
    while waiting:
        packed, unpacker, pieces = waiting.pop(), zlib.decompressobj(), []
        try:
            for start in range(0, len(packed), _CHUNK // 256):
                pieces.append(unpacker.decompress(packed[start : start + _CHUNK // 256]))
                left -= len(pieces[-1])
                if left < 0:
                    most = limits.CALCULATION_UNPACKED_BYTES // 10**6
                    raise Rejected(f"The file unpacks to more than {most} MB.", _SHORTER)
                if unpacker.eof:
                    # A stream may be packed twice.
                    waiting.append(memoryview(b"".join(pieces)))
                    break
        except zlib.error:
            continue


def pdf_lines(path: Path) -> tuple[list[Line], list[str]]:
    """The lines of all pages, and warnings of what was not read."""
    document = open_pdf(path.read_bytes())
    import pypdfium2

    pages, characters, unread = [], 0, dict[str, list[str]]()
    try:
        if len(document) > limits.CALCULATION_PAGES:
            raise Rejected(f"The PDF has {len(document)} pages, and the limit is {limits.CALCULATION_PAGES}.", _SHORTER)
        for number, page in enumerate(document):
            text = page.get_textpage()
            characters += text.count_chars()
            if characters > limits.CALCULATION_CHARACTERS:
                raise Rejected(f"The PDF has more than {limits.CALCULATION_CHARACTERS:,} characters.", _SHORTER)
            runs, rotated = _runs(pypdfium2.raw, text)
            pages.append(page_lines(number, runs, _bars(pypdfium2.raw, page)))
            found = {
                "Pictures": bool(pages[-1]) and _has_pictures(pypdfium2.raw, page),
                "Rotated numbers": any(map(str.isdigit, rotated)),
                "Comments and form fields": _has_annotations(pypdfium2.raw, page),
            }
            for things in filter(found.get, found):
                unread.setdefault(things, []).append(str(number + 1))
            page.close()
    except pypdfium2.PdfiumError:
        raise Rejected(f"Page {len(pages) + 1} is broken.", "Export the PDF again from its program.") from None
    finally:
        document.close()
    if not any(pages):
        fix = "Ask for the PDF as its program exports it, or type the figures under `claims`."
        raise Rejected("The PDF has no text: it may be a scan.", fix)
    blank = (number for number, lines in enumerate(pages, 1) if not lines)
    warnings = [f"Page {number} has no text, so nothing on it was read. It may be a scan." for number in blank]
    warnings += (f"{things} are not read. See page{'s' * (len(at) > 1)} {listed(at)}." for things, at in unread.items())
    return _without_running_heads(pages), warnings


def _has_pictures(raw: Any, page: Any) -> bool:
    area = 0.0
    for picture in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]):
        matrix, form = picture.get_matrix(), picture.container
        while form is not None:
            matrix, form = matrix.multiply(form.get_matrix()), form.container
        area += abs(matrix.a * matrix.d - matrix.b * matrix.c)
    return bool(area > _LOGO * math.prod(page.get_size()))


def _has_annotations(raw: Any, page: Any) -> bool:
    """Other than links."""
    kinds = set()
    for index in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        annotation = raw.FPDFPage_GetAnnot(page.raw, index)
        kinds.add(raw.FPDFAnnot_GetSubtype(annotation))
        raw.FPDFPage_CloseAnnot(annotation)
    return bool(kinds - {raw.FPDF_ANNOT_LINK})


def _without_running_heads(pages: list[list[Line]]) -> list[Line]:
    """A title block that pages repeat would cut a section in two."""

    def edges(lines: list[Line]) -> dict[int, str]:
        near = (index for index in range(len(lines)) if index < 6 or index >= len(lines) - 3)
        return {i: re.sub(r"\b[0-9]{1,3}\b", "", lines[i].text) for i in near if "=" not in lines[i].text}

    counts = Counter(text for lines in pages for text in set(edges(lines).values()))
    kept = []
    for lines in pages:
        heads = {index for index, text in edges(lines).items() if counts[text] > max(1, len(pages) / 2)}
        kept += [line for index, line in enumerate(lines) if index not in heads or re.search(r"[0-9] ?kN", line.text)]
    sizes = sorted({line.level for line in kept if line.level}, reverse=True)
    return [replace(line, level=sizes.index(line.level) + 1) if line.level else line for line in kept]


def _runs(raw: Any, text: Any) -> tuple[list[Run], list[str]]:
    """The page's words, and the characters that are left out as not upright, such as those of a stamp."""
    runs, rotated = list[Run](), list[str]()
    x, y, box, matrix, handle = ctypes.c_double(), ctypes.c_double(), raw.FS_RECTF(), raw.FS_MATRIX(), text.raw
    font, is_open, high = ctypes.create_string_buffer(100), False, 0
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(handle, index)
        if 0xD800 <= code < 0xDC00:
            high = code
            continue
        letter = chr(0x10000 + (high % 0x400 << 10) + code % 0x400 if 0xDC00 <= code < 0xE000 else min(code, 0x10FFFF))
        if letter.isspace() or code < 32:
            is_open = is_open and bool(raw.FPDFText_IsGenerated(handle, index))
            continue
        raw.FPDFText_GetCharOrigin(handle, index, x, y)
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        last = runs[-1] if is_open else None
        if last and abs(y.value - last.baseline) < 0.2 and -0.5 < (x.value - last.right) / last.size < 0.12:
            last.text, last.right = last.text + letter, box.right
            continue
        raw.FPDFText_GetMatrix(handle, index, matrix)
        size = raw.FPDFText_GetFontSize(handle, index) * abs(matrix.d)
        is_open = size > 1 and abs(matrix.b) < 0.1 * matrix.a and math.isfinite(x.value + y.value + box.right)
        if is_open:
            raw.FPDFText_GetFontInfo(handle, index, font, len(font), None)
            runs.append(Run(letter, x.value, box.right, y.value, size, b"bold" in font.value.lower()))
        elif abs(matrix.b) >= 0.1 * matrix.a:
            rotated.append(letter)
    return runs, rotated


def _bars(raw: Any, page: Any) -> list[Bar]:
    """The short level lines, any of which may be a fraction's or a root's."""
    bars, edges = [], [ctypes.c_float() for _ in range(4)]
    for index in range(raw.FPDFPage_CountObjects(page.raw)):
        shape = raw.FPDFPage_GetObject(page.raw, index)
        if raw.FPDFPageObj_GetType(shape) == raw.FPDF_PAGEOBJ_PATH and raw.FPDFPageObj_GetBounds(shape, *edges):
            left, bottom, right, top = (edge.value for edge in edges)
            if top - bottom < _THICKEST_BAR < right - left < _LONGEST_BAR:
                bars.append(Bar(left, right, (top + bottom) / 2))
    return bars[:_MOST_BARS]
