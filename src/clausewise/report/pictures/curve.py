"""A capacity table's curves in SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from clausewise.report.pictures import svg
from clausewise.studies.capacity import CapacityTable
from clausewise.units import figure

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 430, 30, 246
_COLOURS = (svg.BLUE, svg.RED, "#26734d", "#8a5a00", "#613583", svg.INK)
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")
_MOST_CURVES = 12
_MOST_TICKS = 6
# Its x and y, and whether a detailing rule bars it.
_Point = tuple[float, float, bool]


def _across(table: CapacityTable) -> tuple[str, dict[Any, float]]:
    """The key with the most values runs along the chart: to scale if they are numbers."""
    values = {key: list(dict.fromkeys(row["set"][key] for row in table.rows)) for key in table.keys}
    key = max(values, key=lambda name: len(values[name]))
    numbers = values[key] if all(isinstance(value, int | float) for value in values[key]) else range(len(values[key]))
    low, span = min(numbers), (max(numbers) - min(numbers)) or 1
    return key, {
        value: _LEFT + (number - low) / span * (_RIGHT - _LEFT)
        for value, number in zip(values[key], numbers, strict=True)
    }


def capacity_curves(table: CapacityTable) -> str:
    """A hollow point is one that a detailing rule does not allow."""
    rows = [row for row in table.rows if row["capacity"]]
    if not rows or not table.keys or len({row["unit"] for row in rows}) > 1:
        return ""
    key, across = _across(table)
    greatest = max(row["capacity"] for row in rows)
    decade = 10 ** math.floor(math.log10(greatest / _MOST_TICKS))
    step = next(factor * decade for factor in (1, 2, 5, 10) if greatest / (factor * decade) <= _MOST_TICKS)
    ticks = math.ceil(greatest / step)
    curves: dict[str, list[_Point]] = {}
    for row in rows:
        name = ", ".join(f"{other} {value}" for other, value in row["set"].items() if other != key)
        height = row["capacity"] / step * (_BOTTOM - _TOP) / ticks
        curves.setdefault(name, []).append((across[row["set"][key]], _BOTTOM - height, bool(row["marks"])))
    marks = list(_axes(key, across, f"capacity [{rows[0]['unit']}]", step, ticks))
    for index, (name, points) in enumerate(list(curves.items())[:_MOST_CURVES]):
        marks += _curve(index, name, sorted(points))
    width = _RIGHT + 60 + svg.LETTER_WIDTH * max(map(len, curves))
    return svg.document(width, _BOTTOM + 44, "Capacity curves", marks)


def _axes(key: str, across: dict[Any, float], title: str, step: float, ticks: int) -> Iterator[str]:
    yield svg.text((_LEFT + _RIGHT) / 2, _BOTTOM + 34, key)
    yield svg.text(_LEFT - 8, _TOP - 14, title)
    for tick in range(ticks + 1):
        y = _BOTTOM - tick * (_BOTTOM - _TOP) / ticks
        yield f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#d5dae1" stroke-width="0.7"/>'
        yield svg.text(_LEFT - 8, y + 4, figure(tick * step), 'text-anchor="end"')
    last = -math.inf
    for value, x in sorted(across.items(), key=lambda item: item[1]):
        # A label that would run into the last one is left out.
        if x - last > 6 * len(str(value)) + 6:
            yield svg.text(last := x, _BOTTOM + 16, value)


def _curve(index: int, name: str, points: list[_Point]) -> Iterator[str]:
    colour = _COLOURS[index % len(_COLOURS)]
    pen = f'stroke="{colour}" stroke-width="1.6" stroke-dasharray="{_DASHES[index % len(_DASHES)]}" fill="none"'
    yield f'<polyline points="{" ".join(f"{x:.1f},{y:.1f}" for x, y, _ in points)}" {pen}/>'
    for x, y, barred in points:
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" stroke="{colour}" fill="{"#fff" if barred else colour}"/>'
    if name:
        yield f'<path d="M{_RIGHT + 16} {_TOP + 16 * index}h26" {pen}/>'
        yield svg.text(_RIGHT + 48, _TOP + 16 * index + 4, name, 'text-anchor="start"')
