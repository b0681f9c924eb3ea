"""A capacity table's curves in SVG."""

from __future__ import annotations

import math
from typing import Any

from clausewise.report import svg
from clausewise.studies.capacity import CapacityTable
from clausewise.units import figure

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 430, 30, 246
_COLOURS = (svg.BLUE, svg.RED, "#26734d", "#8a5a00", "#613583", svg.INK)
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")
_MOST_CURVES = 12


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
    step = next(
        step for step in (k * 10 ** math.floor(math.log10(greatest / 6)) for k in (1, 2, 5, 10)) if greatest / step <= 6
    )
    ticks = math.ceil(greatest / step)
    pitch = (_BOTTOM - _TOP) / ticks
    marks = [
        svg.text((_LEFT + _RIGHT) / 2, _BOTTOM + 34, key),
        svg.text(_LEFT - 8, _TOP - 14, f"capacity [{rows[0]['unit']}]"),
    ]
    for tick in range(ticks + 1):
        y = _BOTTOM - tick * pitch
        marks += [
            f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#d5dae1" stroke-width="0.7"/>',
            svg.text(_LEFT - 8, y + 4, figure(tick * step), 'text-anchor="end"'),
        ]
    last = -math.inf
    for value, x in sorted(across.items(), key=lambda item: item[1]):
        if x - last > 6 * len(str(value)) + 6:
            marks.append(svg.text(last := x, _BOTTOM + 16, value))
    curves: dict[str, list[dict[str, Any]]] = {}
    for row in rows:
        curves.setdefault(", ".join(f"{name} {value}" for name, value in row["set"].items() if name != key), []).append(
            row
        )
    for index, (name, some) in enumerate(list(curves.items())[:_MOST_CURVES]):
        colour = _COLOURS[index % len(_COLOURS)]
        pen = f'stroke="{colour}" stroke-width="1.6" stroke-dasharray="{_DASHES[index % len(_DASHES)]}" fill="none"'
        points = sorted(
            (across[row["set"][key]], _BOTTOM - row["capacity"] / step * pitch, bool(row["marks"])) for row in some
        )
        marks.append(f'<polyline points="{" ".join(f"{x:.1f},{y:.1f}" for x, y, _ in points)}" {pen}/>')
        marks += [
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" stroke="{colour}" fill="{"#fff" if barred else colour}"/>'
            for x, y, barred in points
        ]
        y = _TOP + 16 * index
        if name:
            marks.append(f'<path d="M{_RIGHT + 16} {y}h26" {pen}/>')
            marks.append(svg.text(_RIGHT + 48, y + 4, name, 'text-anchor="start"'))
    width = _RIGHT + 60 + svg.LETTER_WIDTH * max(map(len, curves))
    return svg.document(width, _BOTTOM + 44, "Capacity curves", marks)
