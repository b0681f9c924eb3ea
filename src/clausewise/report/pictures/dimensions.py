"""Dimension lines, in tiers round the outside of a view."""

from __future__ import annotations

import itertools

from clausewise.report.pictures.canvas import Canvas, Point, hull
from clausewise.report.pictures.svg import GREY, INK, LETTER_WIDTH

# A stretch along one side of the view.
_Span = tuple[float, float]
_SIDES = ("left", "above", "right", "below")
_TIER = 19.0
_THIN, _TICK = f'stroke="{GREY}" stroke-width="0.6"', f'stroke="{INK}" stroke-width="1"'


class Dimensions:
    """Made once all else is on the canvas."""

    def __init__(self, canvas: Canvas) -> None:
        self.canvas, self.edges = canvas, dict(zip(_SIDES, hull(canvas.drawn), strict=True))
        self.taken: dict[tuple[str, int], list[_Span]] = {}

    def _claim_tier(self, side: str, spans: list[_Span]) -> int:
        """The first on which neither the line nor its text meets another."""
        for tier in itertools.count():
            others = self.taken.setdefault((side, tier), [])
            if not any(low < end and start < high for low, high in spans for start, end in others):
                break
        others += spans
        return tier

    def add(self, a: Point, b: Point, side: str, text: str) -> None:
        upright = side in ("left", "right")
        ends = (a[1], b[1]) if upright else (a[0], b[0])
        low, high = sorted(ends)
        half = len(text) * LETTER_WIDTH / 2 + 2
        # Text that does not fit between the ends stands before them.
        middle = (low + high) / 2 if 2 * half <= high - low + 2 else low - half - 2
        tier = self._claim_tier(side, [(low + 0.01, high - 0.01), (middle - half + 1, middle + half - 1)])
        outward, gap = (-1, 10) if side in ("left", "above") else (1, 20)
        level = self.edges[side] + outward * (tier * _TIER + gap)

        def at(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        self.canvas.line(at(low, level), at(high, level), _THIN)
        for end in ends:
            self.canvas.line(at(end, level - outward * 8), at(end, level + outward * 3), _THIN)
            self.canvas.line(at(end - 2.5, level + 2.5), at(end + 2.5, level - 2.5), _TICK)
        self.canvas.text(at(middle, level - 7), text, INK, upright)
