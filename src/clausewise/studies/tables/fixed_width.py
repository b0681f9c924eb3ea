"""Text whose columns are lined up with spaces."""

from __future__ import annotations

import itertools
import re
import statistics
from collections.abc import Iterator

from clausewise.studies.tables.cells import Row, furniture, is_figure, is_unit

_SAMPLED_LINES = 500
_LONGEST_LINE = 100_000
_WORD = re.compile(r"\S+")


def fixed_width_rows(lines: Iterator[str]) -> Iterator[Row]:
    # A form feed takes no room on the page.
    lines = (line.lstrip("\f") for line in lines)
    sample = [line.rstrip()[:_LONGEST_LINE] for line in itertools.islice(lines, _SAMPLED_LINES)]
    spans = _column_spans(_without_titles(sample))
    for line in itertools.chain(sample, lines):
        cells = [""] * len(spans)
        # A longer value further down grows into the gap, so each word goes to the column that it overlaps most.
        for word in _WORD.finditer(line[:_LONGEST_LINE]) if spans else ():
            overlaps = [min(word.end(), end) - max(word.start(), start) for start, end in spans]
            column = overlaps.index(max(overlaps))
            cells[column] = f"{cells[column]} {word[0]}".lstrip()
        yield cells


def _without_titles(sample: list[str]) -> list[str]:
    """The rows of figures, and the one or two lines of header above the first. Pages' headings are left out."""
    words = [[] if furniture(re.split("  +", line)) else line.split() for line in sample]
    figures = [sum(map(is_figure, some)) for some in words]
    usual = statistics.median_high([len(some) for some, count in zip(words, figures, strict=True) if count] or [0])
    most = statistics.median_high([count for count in figures if count] or [0])
    first = next((i for i, some in enumerate(words) if figures[i] and figures[i] >= most and len(some) >= usual - 1), 0)
    heads = [sample[i] for i in range(first) if len(words[i]) * 2 >= usual and ":" not in sample[i]][-2:]
    # The upper of two lines is a title if it runs across the gaps between the columns.
    if len(heads) == 2 and len(_column_spans([*heads, sample[first]])) < len(_column_spans([heads[1], sample[first]])):
        heads = heads if all(map(is_unit, heads[1].split())) else heads[1:]
    titles = set(sample[:first])
    rows = [sample[i] for i in range(first, len(sample)) if figures[i] * 2 > most and sample[i] not in titles]
    return heads + rows


def _column_spans(lines: list[str]) -> list[tuple[int, int]]:
    """Columns are parted where every line has a space."""
    used = bytearray(b" " * max(map(len, lines), default=0))
    for line in lines:
        for word in _WORD.finditer(line):
            used[word.start() : word.end()] = b"x" * len(word[0])
    return [run.span() for run in re.finditer(b"x+", used)]
