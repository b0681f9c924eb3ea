"""From words placed on a page to lines of text, with their subscripts, powers, roots and fractions."""

from __future__ import annotations

import bisect
import itertools
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from clausewise.studies.audit.reading.lines import Box, Cell, Line
from clausewise.studies.audit.reading.notation import fraction, plain, subscript, superscript

# These are all shares of the font's size.
_SPACE, _COLUMN_GAP = 0.12, 0.7
_SCRIPT_SIZE, _SCRIPT_SHIFT = 0.9, 0.07
_AXIS_HEIGHT = 0.27
# In points: how far from its bar a part of a fraction can be.
_REACH = 30


@dataclass(eq=False)
class Run:
    """Characters that follow each other on one baseline, with no space between. All lengths are in points."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    is_bold: bool = False


class Bar(NamedTuple):
    left: float
    right: float
    height: float


def page_lines(page: int, runs: list[Run], bars: list[Bar]) -> list[Line]:
    """From the top down. A heading's `level` is here its font's size, in tenths of a point."""
    sizes = Counter(round(run.size, 1) for run in runs for _ in run.text)
    runs = sorted(runs, key=lambda run: run.baseline)
    # The innermost first.
    for bar in sorted(bars, key=lambda bar: (round(bar.right - bar.left), bar.height)):
        _gather(runs, bar, any(_lies_over(other, bar) for other in bars))
    lines = []
    for number, row in enumerate(_rows(runs), 1):
        cells, size = _cells(row), max(run.size for run in row)
        text = "   ".join(cell.text for cell in cells)
        is_large = size > 1.05 * sizes.most_common(1)[0][0]
        is_bold = all(run.is_bold for run in row if run.size == size)
        is_alone = len(cells) == 1 or (len(cells) == 2 and len(cells[0].text) < 8)
        is_heading = (is_large or is_bold) if is_alone else (is_large and is_bold and len(cells) == 2)
        words = tuple((plain(run.text), _box(page, run)) for run in row)
        level = round(10 * size) if is_heading and "=" not in text else 0
        where = f"page {page + 1}, line {number}"
        lines.append(Line(text, where, level, cells if len(cells) > 1 and not level else (), True, words))
    return lines


def _box(page: int, run: Run) -> Box:
    return Box(page, run.left, run.baseline - 0.25 * run.size, run.right, run.baseline + 0.8 * run.size)


def _gather(runs: list[Run], bar: Bar, is_roofed: bool) -> None:
    """Make one run of a root or a fraction, if the bar belongs to one. `runs` stay sorted by baseline.

    A bar `is_roofed` if another like it lies just above, as a root's does over a fraction.
    """
    low, high = (bisect.bisect(runs, bar.height + reach, key=lambda run: run.baseline) for reach in (-_REACH, _REACH))
    near = runs[low:high]
    spanned = [run for run in near if bar.left - 1.5 <= run.left and run.right <= bar.right + 1.5]
    size = max((run.size for run in spanned), default=0)
    beside = [run for run in near if max(run.left - bar.right, bar.left - run.right) < 2 * size and run not in spanned]
    above = [run for run in spanned if 0 < run.baseline - bar.height < 1.15 * size]
    below = [run for run in spanned if 0 < bar.height - run.baseline < 1.45 * size]
    signs = [run for run in beside if run.text.endswith("√") and abs(run.right - bar.left) < 0.3 * size]
    sign = min(signs, key=lambda run: abs(run.baseline + size - bar.height), default=None)
    level = [run for run in beside if abs(bar.height - _AXIS_HEIGHT * run.size - run.baseline) < 0.15 * run.size]
    under = below or [run for run in spanned if 0 < bar.height - run.baseline < 2 * size]
    if sign and under and not is_roofed and -0.5 * size < bar.height - sign.baseline < 2.5 * size:
        baseline, parts = max(under, key=lambda run: run.size).baseline, [sign, *under]
        whole = Run(f"{sign.text}({_joined(under)})", sign.left, bar.right, baseline, size)
    elif above and below and (level or sign or _fills(bar, above + below, size)):
        line = next((run for run in level if run is not sign), Run("", 0, 0, bar.height - _AXIS_HEIGHT * size, size))
        text, parts = fraction(_joined(above), _joined(below)).strip(), above + below
        whole = Run(text, bar.left, bar.right, line.baseline, line.size)
    else:
        return
    runs[low:high] = [run for run in near if run not in parts]
    bisect.insort(runs, whole, key=lambda run: run.baseline)


def _lies_over(upper: Bar, lower: Bar) -> bool:
    return (
        2 < upper.height - lower.height < _REACH / 1.6
        and abs(upper.left - lower.left) + abs(upper.right - lower.right) < 6
    )


def _fills(bar: Bar, runs: list[Run], size: float) -> bool:
    """A fraction's bar is just as long as its longer part, and short. A table's rule or an underline is not both."""
    spare = min(run.left for run in runs) - bar.left + bar.right - max(run.right for run in runs)
    return spare < 0.5 * size and bar.right - bar.left < 4 * size and not any(run.is_bold for run in runs)


def _rows(runs: list[Run]) -> list[list[Run]]:
    """The runs of each line, left to right. Large type sets a line's baseline, and smaller type joins it."""
    rows: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: (-round(run.size), not run.text[0].isalnum(), run.left)):
        index = bisect.bisect(rows, run.baseline, key=lambda row: row[0].baseline)
        near = sorted(rows[max(0, index - 2) : index + 2], key=lambda row: abs(run.baseline - row[0].baseline))
        # A subscript stays with its letter, though a line in the margin may lie nearer to its height.
        held = (
            row for row in near if run.size < _SCRIPT_SIZE * row[0].size and any(_hangs_on(run, one) for one in row)
        )
        reach = 0.35 if run.text[0].isalnum() else 0.9 if run.text == "√" else 0.6
        level = (row for row in near if abs(run.baseline - row[0].baseline) < reach * row[0].size)
        if row := next(held, None) or next(level, None):
            row.append(run)
        else:
            rows.insert(index, [run])
    return [sorted(row, key=lambda run: run.left) for row in reversed(rows)]


def _hangs_on(script: Run, base: Run) -> bool:
    shift = (script.baseline - base.baseline) / base.size
    is_script = -0.5 < shift < 0.7 if script.size < _SCRIPT_SIZE * base.size else abs(shift) < _SCRIPT_SHIFT
    return is_script and abs(script.left - base.right) < 0.35 * base.size


def _cells(row: list[Run]) -> tuple[Cell, ...]:
    groups = [[row[0]]]
    for before, run in itertools.pairwise(row):
        if run.left - before.right > _COLUMN_GAP * max(run.size, before.size):
            groups.append([])
        groups[-1].append(run)
    return tuple(Cell(_joined(group), group[0].left, group[-1].right) for group in groups)


def _joined(runs: list[Run]) -> str:
    runs = sorted(runs, key=lambda run: run.left)
    text, base, right, lower, upper = "", runs[0], runs[0].left, "", ""
    for run in runs:
        shift = (run.baseline - base.baseline) / base.size
        if run.size < _SCRIPT_SIZE * base.size and abs(shift) > _SCRIPT_SHIFT and run.left - right < 0.4 * base.size:
            lower, upper = (lower + run.text, upper) if shift < 0 else (lower, upper + run.text)
        else:
            is_apart = run.left - right > _SPACE * run.size or (lower and run.text[0].isalnum())
            text += subscript(lower).strip() + superscript(upper) + (" " if is_apart else "") + run.text
            base, lower, upper = run, "", ""
        right = max(right, run.right)
    return plain(text + subscript(lower).strip() + superscript(upper))
