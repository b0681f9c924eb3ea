"""Text whose columns are lined up with spaces."""

from __future__ import annotations

import itertools
import re
import statistics
from collections.abc import Iterator

from clausewise.studies.tables.cells import Row, furniture, is_figure, is_unit, loose_figures

_SAMPLED_LINES = 500
_LONGEST_LINE = 100_000
_Span = tuple[int, int]
_WORD = re.compile(r"\S+")


def fixed_width_rows(lines: Iterator[str]) -> Iterator[Row]:
    # A form feed takes no room on the page.
    lines = (line.lstrip("\f") for line in lines)
    sample = [line.rstrip()[:_LONGEST_LINE] for line in itertools.islice(lines, _SAMPLED_LINES)]
    spans = _column_spans(*_header_and_rows(sample))
    for line in itertools.chain(sample, lines):
        cells = [""] * len(spans)
        # A longer value further down grows into the gap, so each word goes to the column that it overlaps most.
        for word in _WORD.finditer(line[:_LONGEST_LINE]) if spans else ():
            overlaps = [min(word.end(), end) - max(word.start(), start) for start, end in spans]
            column = overlaps.index(max(overlaps))
            cells[column] = f"{cells[column]} {word[0]}".lstrip()
        yield cells


def _header_and_rows(sample: list[str]) -> tuple[list[str], list[str]]:
    """The one or two lines of header, and the rows of figures. Titles and pages' headings are left out."""
    cells = [re.split("  +", line.strip()) for line in sample]
    words = [[] if furniture(some, is_cut=True) else line.split() for some, line in zip(cells, sample, strict=True)]
    figures = [sum(map(is_figure, some)) if loose_figures(some) else 0 for some in words]
    usual = statistics.median_high([len(some) for some, count in zip(words, figures, strict=True) if count] or [0])
    most = statistics.median_high([count for count in figures if count] or [0])
    like_rows = (i for i, some in enumerate(words) if figures[i] >= max(1, most - 1) and len(some) >= usual - 1)
    first = next((i for i in like_rows if any(words[:i])), 0)
    rows = [sample[i] for i in range(first, len(sample)) if figures[i] * 2 > most and sample[i] not in sample[:first]]
    heads = [sample[i] for i in range(first) if len(words[i]) * 2 >= usual and ":" not in sample[i]][-2:]
    if len(heads) == 2 and not all(map(is_unit, heads[1].split())):
        # The upper line is a title if it does not keep to the columns.
        is_title = len(_column_spans(heads, rows)) != len(_column_spans(heads[1:], rows))
        heads = heads[is_title:]
    return heads, rows


def _column_spans(heads: list[str], rows: list[str]) -> list[_Span]:
    """Columns are parted where every line has a space, but not at a lone space within a title such as `N [kN]`."""
    with_cells, spans = _filled(rows), list[_Span]()
    for run in re.finditer(b"x+", _filled([*heads, *rows])):
        start, end = run.span()
        is_near = spans and start == spans[-1][1] + 1
        if is_near and not (b"x" in with_cells[start:end] and b"x" in with_cells[slice(*spans[-1])]):
            start = spans.pop()[0]
        spans.append((start, end))
    return spans


def _filled(lines: list[str]) -> bytearray:
    """An x wherever any line has a letter."""
    used = bytearray(b" " * max(map(len, lines), default=0))
    for line in lines:
        for word in _WORD.finditer(line):
            used[word.start() : word.end()] = b"x" * len(word[0])
    return used
