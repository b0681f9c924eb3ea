"""A type's shapes as a dimensioned drawing in SVG, to scale. It reads in black and white."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from clausewise.engine.shapes import PlacedShape
from clausewise.report import svg
from clausewise.report.svg import BLUE, FONT_SIZE, GREY, INK, LETTER_WIDTH, RED
from clausewise.units import figure

Point = tuple[float, float]
Box = tuple[float, float, float, float]

_WIDTH, _HEIGHT = 460.0, 250.0
_TIER = 19.0
_LOAD_ARROW, _FORCE_ARROW = 46.0, 34.0
_STYLES = {
    "part": f'fill="#e6ebf1" stroke="{INK}" stroke-width="1.1"',
    "behind": f'fill="#f6f7f9" stroke="{GREY}" stroke-width="0.8"',
    "solid": f'fill="#aab4c1" stroke="{INK}" stroke-width="0.9"',
    "open": 'fill="#e6ebf1" stroke="none"',
    "bolt": f'fill="#fff" stroke="{INK}" stroke-width="1.1"',
    "hidden": f'fill="none" stroke="{GREY}" stroke-width="0.8" stroke-dasharray="5 3"',
    "free": f'fill="none" stroke="{INK}" stroke-width="1.1"',
    "weld": f'fill="none" stroke="{INK}" stroke-width="3.5"',
    "tear": f'fill="none" stroke="{RED}" stroke-width="1.5" stroke-dasharray="2 2.5"',
}
_CRITICAL = f'fill="#fbd9d5" stroke="{RED}" stroke-width="2.4"'
_AROUND = {"above": (0, -1), "right": (1, 0), "below": (0, 1), "left": (-1, 0)}
_CORNERS = ((1, -1), (-1, -1), (1, 1), (-1, 1))


def _overlap(one: Box, other: Box) -> float:
    return max(0, min(one[2], other[2]) - max(one[0], other[0])) * max(0, min(one[3], other[3]) - max(one[1], other[1]))


def _hull(boxes: list[Box]) -> Box:
    left, top, right, bottom = zip(*boxes, strict=True)
    return min(left), min(top), max(right), max(bottom)


def _points(one: PlacedShape) -> Iterator[Point]:
    x, y, *rest = one.at
    reach = rest[0] / 2 if one.spec.draw == "circle" else 0
    yield from ((x - reach, y - reach), (x + reach, y + reach))
    if one.spec.draw in ("box", "line", "dimension"):
        yield rest[0], rest[1]


def _extent(figures: list[PlacedShape]) -> Box:
    return _hull([(x, y, x, y) for one in figures for x, y in _points(one)])


@dataclass
class _View:
    """One view, in pixels with y down."""

    figures: list[PlacedShape]
    scale: float
    keys: bool
    marks: list[str] = field(default_factory=list)
    # What a label must keep clear of, and all that has been drawn.
    taken: list[Box] = field(default_factory=list)
    drawn: list[Box] = field(default_factory=list)
    labels: list[tuple[Point, float, str, str, str]] = field(default_factory=list)

    def at(self, x: float, y: float) -> Point:
        return x * self.scale, -y * self.scale

    def line(self, a: Point, b: Point, style: str, blocks: bool = False) -> None:
        self.marks.append(f'<path d="M{a[0]:.1f} {a[1]:.1f}L{b[0]:.1f} {b[1]:.1f}" {style}/>')
        self.drawn.append(_hull([(*a, *a), (*b, *b)]))
        steps = max(1, int(math.dist(a, b) / 4))
        for step in range(steps + 1) if blocks else ():
            x, y = (p + (q - p) * step / steps for p, q in zip(a, b, strict=True))
            self.taken.append((x - 1.5, y - 1.5, x + 1.5, y + 1.5))

    def text(self, centre: Point, text: str, colour: str = INK, upright: bool = False, size: float = FONT_SIZE) -> None:
        x, y = centre
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' * upright
        self.marks.append(svg.text(x, y + size * 0.34, text, f'fill="{colour}" font-size="{size:.1f}"{turn}'))
        half = (size / 2, len(text) * LETTER_WIDTH / 2)[:: 1 if upright else -1]
        self.taken.append((x - half[0], y - half[1], x + half[0], y + half[1]))
        self.drawn.append(self.taken[-1])

    def head(self, tip: Point, along: Point, colour: str, size: float) -> None:
        corners = [
            (tip[0] - size * (along[0] + side * along[1]), tip[1] - size * (along[1] - side * along[0]))
            for side in (0.36, -0.36)
        ]
        points = " ".join(f"{x:.1f},{y:.1f}" for x, y in (tip, *corners))
        self.marks.append(f'<polygon points="{points}" fill="{colour}"/>')

    def draw(self) -> None:
        for one in self.figures:
            if one.spec.draw != "dimension":
                getattr(self, f"_{one.spec.draw}")(one)
        for label in self.labels:
            self._place(*label)
        outline, tiers = (
            _hull(self.drawn or [(0, 0, 0, 0)]),
            dict[tuple[str, int], list[tuple[float, float, float, float]]](),
        )
        for one in self.figures:
            if one.spec.draw == "dimension":
                self._dimension(one, outline, tiers)

    def _note(self, one: PlacedShape, point: Point, clearance: float, colour: str = INK) -> None:
        if one.label:
            self.labels.append((point, clearance, one.label, one.spec.side or "", colour))

    def _box(self, one: PlacedShape) -> None:
        left, top, right, bottom = box = _hull([(*self.at(*one.at[i : i + 2]),) * 2 for i in (0, 2)])
        style = _STYLES.get(one.spec.style, _STYLES["part"])
        self.marks.append(
            f'<rect x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}" {style}/>'
        )
        self.drawn.append(box)
        self.taken += [
            (left, top, left + 1, bottom),
            (right - 1, top, right, bottom),
            (left, top, right, top + 1),
            (left, bottom - 1, right, bottom),
        ]
        self._note(one, ((left + right) / 2, (top + bottom) / 2), 0)

    def _circle(self, one: PlacedShape) -> None:
        (x, y), radius = self.at(*one.at[:2]), one.at[2] * self.scale / 2
        style = _CRITICAL if one.critical else _STYLES.get(one.spec.style, _STYLES["bolt"])
        self.marks.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {style}/>')
        self.drawn.append((x - radius, y - radius, x + radius, y + radius))
        self.taken += self.drawn[-1:] * (one.spec.style in ("", "bolt"))
        if one.label and (size := min(FONT_SIZE, radius * 3.4 / (max(2, len(one.label)) + 0.6))) >= 5.5:
            self.text((x, y), one.label, size=size)
        else:
            self._note(one, (x, y), radius)

    def _line(self, one: PlacedShape) -> None:
        a, b = self.at(*one.at[:2]), self.at(*one.at[2:])
        self.line(a, b, _STYLES.get(one.spec.style, _STYLES["free"]), blocks=True)
        self._note(one, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), 4)

    def _arrow(self, one: PlacedShape) -> None:
        """A load has a fixed length. The forces of one shape are drawn in proportion, clear of their bolts."""
        if (size := math.hypot(*one.at[2:])) < 1e-6 or (self.keys and one.spec.style == "force"):
            return
        greatest = max(math.hypot(*other.at[2:]) for other in self.figures if other.spec is one.spec)
        is_force = one.spec.style == "force"
        length, colour = (max(5.0, _FORCE_ARROW * size / greatest), BLUE) if is_force else (_LOAD_ARROW, INK)
        along, start = (one.at[2] / size, -one.at[3] / size), self.at(*one.at[:2])
        radii = (
            other.at[2] / 2 for other in self.figures if other.spec.draw == "circle" and other.at[:2] == one.at[:2]
        )
        skip = min(radii, default=0) * self.scale
        tail, neck, tip = (
            (start[0] + along[0] * run, start[1] + along[1] * run) for run in (skip, skip + length - 4, skip + length)
        )
        self.line(tail, neck, f'stroke="{colour}" stroke-width="{1.2 if is_force else 2.2}"', blocks=True)
        self.head(tip, along, colour, 6 if is_force else 10)
        self.taken.append((tip[0] - 3, tip[1] - 3, tip[0] + 3, tip[1] + 3))
        self.drawn.append(self.taken[-1])
        self._note(one, tip, 3, colour)

    def _turn(self, one: PlacedShape) -> None:
        if one.at[2]:
            (x, y), sense, radius = self.at(*one.at[:2]), math.copysign(1, one.at[2]), 16.0
            arc = f"M{x:.1f} {y + radius:.1f}A{radius} {radius} 0 0 {int(sense < 0)} {x:.1f} {y - radius:.1f}"
            self.marks.append(f'<path d="{arc}" fill="none" stroke="{INK}" stroke-width="2"/>')
            self.head((x - 8 * sense, y - radius), (-sense, 0), INK, 10)
            self.taken.append((x - radius, y - radius - 3, x + radius, y + radius))
            self.drawn.append(self.taken[-1])
            self._note(one, (x, y), radius + 2)

    def _cross(self, one: PlacedShape) -> None:
        x, y = self.at(*one.at)
        style = f'stroke="{RED if one.label else GREY}" stroke-width="1.2"'
        self.line((x - 5, y), (x + 5, y), style, blocks=True)
        self.line((x, y - 5), (x, y + 5), style, blocks=True)
        self._note(one, (x, y), 4, RED)

    def _label(self, one: PlacedShape) -> None:
        self._note(one, self.at(*one.at), 0, GREY)

    def _place(self, point: Point, clearance: float, text: str, side: str, colour: str) -> None:
        """At the nearest spot that covers nothing, or else the one that covers least."""
        half = (len(text) * LETTER_WIDTH / 2 + 1, FONT_SIZE / 2 + 1)
        asked, on_the_point = [_AROUND[side]] if side else [], [] if clearance else [(0, 0)]
        ways = [*asked, *on_the_point, *_AROUND.values(), *_CORNERS]
        spots = [
            (point[0] + dx * (half[0] + gap + clearance), point[1] + dy * (half[1] + gap + clearance))
            for gap in (1, 8, 16, 26)
            for dx, dy in ways
        ]
        near = [box for box in self.taken if abs(box[0] - point[0]) < 2 * half[0] + 160 and abs(box[1] - point[1]) < 90]
        boxes = {(x, y): (x - half[0], y - half[1], x + half[0], y + half[1]) for x, y in spots}
        self.text(min(spots, key=lambda spot: sum(_overlap(boxes[spot], box) for box in near)), text, colour)

    def _dimension(
        self, one: PlacedShape, outline: Box, tiers: dict[tuple[str, int], list[tuple[float, float, float, float]]]
    ) -> None:
        """Outside the drawing, on the first tier where neither its line nor its text meets another."""
        side = one.spec.side or "below"
        upright = side in ("left", "right")
        ends = [self.at(*one.at[:2])[:: -1 if upright else 1], self.at(*one.at[2:])[:: -1 if upright else 1]]
        low, high = sorted(along for along, _ in ends)
        if high - low < 1e-6:
            return
        text = one.spec.key if self.keys and one.spec.key else figure((high - low) / self.scale)
        middle, half = (low + high) / 2, len(text) * LETTER_WIDTH / 2 + 2
        # Text that does not fit between the ends stands before them.
        middle = middle if 2 * half <= high - low + 2 else low - half - 2
        span = (low + 0.01, high - 0.01, middle - half + 1, middle + half - 1)

        def is_free(tier: int) -> bool:
            return not any(
                span[i] < other[j + 1] and other[j] < span[i + 1]
                for other in tiers.get((side, tier), ())
                for i in (0, 2)
                for j in (0, 2)
            )

        tier = next(filter(is_free, range(len(self.figures))))
        tiers.setdefault((side, tier), []).append(span)
        outward = -1 if side in ("left", "above") else 1
        level = outline[("left", "above", "right", "below").index(side)] + outward * (
            tier * _TIER + (10 if outward < 0 else 20)
        )

        def turned(along: float, across: float) -> Point:
            return (across, along) if upright else (along, across)

        thin = f'stroke="{GREY}" stroke-width="0.6"'
        self.line(turned(low, level), turned(high, level), thin)
        for along, _ in ends:
            self.line(turned(along, level - outward * 8), turned(along, level + outward * 3), thin)
            self.line(
                turned(along - 2.5, level + 2.5), turned(along + 2.5, level - 2.5), f'stroke="{INK}" stroke-width="1"'
            )
        self.text(turned(middle, level - 7), text, INK, upright)

    def axes(self) -> None:
        left, _, _, bottom = _hull(self.drawn)
        origin = (left - 34, bottom - 4)
        for name, along in (("x", (1, 0)), ("y", (0, -1))):
            tip = (origin[0] + 18 * along[0], origin[1] + 18 * along[1])
            self.line(origin, tip, f'stroke="{GREY}" stroke-width="0.8"')
            self.head(tip, along, GREY, 5)
            self.text((tip[0] + 6 * along[0], tip[1] + 9 * along[1]), name, GREY)


def draw(figures: list[PlacedShape], keys: bool = False, with_axes: bool = False) -> str:
    """The views side by side at one scale. With `keys`, dimensions show the design's keys and not their values."""
    by_view: dict[str, list[PlacedShape]] = {}
    for one in figures:
        by_view.setdefault(one.spec.view, []).append(one)
    if not by_view:
        return ""
    extents = [_extent(some) for some in by_view.values()]
    wide, tall = sum(box[2] - box[0] for box in extents), max(box[3] - box[1] for box in extents)
    scale = min((_WIDTH - 70 * (len(extents) - 1)) / max(wide, 1e-6), _HEIGHT / max(tall, 1e-6), 3.0)
    views = {caption: _View(some, scale, keys) for caption, some in by_view.items()}
    for view in views.values():
        view.draw()
    if with_axes:
        next(iter(views.values())).axes()
    _, top, _, bottom = _hull([box for view in views.values() for box in view.drawn] or [(0, 0, 0, 0)])
    groups, cursor = [], 8.0
    for caption, view in views.items():
        left, _, right, _ = _hull(view.drawn or [(0, 0, 0, 0)])
        view.text(((left + right) / 2, bottom + 14), caption, GREY)
        groups.append(f'<g transform="translate({cursor - left:.1f} {8 - top:.1f})">{"".join(view.marks)}</g>')
        cursor += right - left + 28
    width, height = cursor - 20, bottom - top + 16 + 20 * any(views)
    return svg.document(width, height, "Sketch of the connection, in mm", groups)
