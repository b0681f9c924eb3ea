"""The few things that are algorithms, not formulas. They give geometry or distributions, and never a resistance."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.solvers import instantaneous_centre, patterns


@dataclass(frozen=True)
class Port:
    """The unit and axes of one input or output."""

    unit: str = ""
    axes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Solver:
    """`solve` gets each input with just the axes of its port. One that names no axes works element by element."""

    solve: Callable[..., dict[str, Any]]
    inputs: Mapping[str, Port]
    outputs: Mapping[str, Port]

    @property
    def axes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(axis for port in self.inputs.values() for axis in port.axes))


_EACH_BOLT = Port("mm", ("bolt",))
_EACH_FORCE = Port("kN", ("case",))

SOLVERS: dict[str, Solver] = {
    "nearest_bolts": Solver(
        patterns.nearest_bolts,
        {"x": _EACH_BOLT, "y": _EACH_BOLT},
        dict.fromkeys(("left", "right", "above", "below", "any"), _EACH_BOLT),
    ),
    "projected_holes": Solver(
        patterns.projected_holes,
        {"position": _EACH_BOLT, "width": Port("mm")},
        {"length": Port("mm"), "first_moment": Port("mm2"), "second_moment": Port("mm3")},
    ),
    "instantaneous_centre": Solver(
        instantaneous_centre.solve,
        {
            "x": _EACH_BOLT,
            "y": _EACH_BOLT,
            "Vx": _EACH_FORCE,
            "Vy": _EACH_FORCE,
            "M": Port("kNm", ("case",)),
            "rate": Port(),
            "exponent": Port(),
        },
        {
            "strength": _EACH_FORCE,
            "x": Port("mm", ("case",)),
            "y": Port("mm", ("case",)),
            **dict.fromkeys(("force_x", "force_y"), Port("kN", ("bolt", "case"))),
        },
    ),
}
