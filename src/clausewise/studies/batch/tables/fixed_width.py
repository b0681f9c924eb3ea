"""Text whose columns are lined up with spaces."""

from __future__ import annotations

import itertools
import re
import statistics
from collections.abc import Iterator

from clausewise.studies.batch.tables.grid import Row

_SAMPLED_LINES = 500
_LONGEST_LINE = 100_000
_WORD = re.compile(r"\S+")


def fixed_width_rows(lines: Iterator[str]) -> Iterator[Row]:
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
    """The lines from the first row of figures on, and the one or two lines of header above it."""
    counts = [len(line.split()) for line in sample]
    usual = statistics.median_high([count for count in counts if count] or [0])
    with_figures = (i for i, line in enumerate(sample) if counts[i] >= usual and re.search(r"(^|\s)[-+−]?\d", line))
    first = next(with_figures, 0)
    heads = [sample[i] for i in range(first) if counts[i] * 2 > usual and ":" not in sample[i]]
    return heads[-2:] + sample[first:]


def _column_spans(lines: list[str]) -> list[tuple[int, int]]:
    """Columns are parted where every line has a space."""
    used = bytearray(b" " * max(map(len, lines), default=0))
    for line in lines:
        for word in _WORD.finditer(line):
            used[word.start() : word.end()] = b"x" * len(word[0])
    return [run.span() for run in re.finditer(b"x+", used)]
