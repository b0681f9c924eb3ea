"""The instantaneous centre of a bolt group, for many load cases at once.

A bolt at distance r from the centre carries (1 - exp(-rate * r / r_max)) ** exponent of its strength.

Newton's method on the centre's coordinates fails when the centre runs off to infinity. So the unknown is the
plate's motion q = (u, v, rotation * L), with L the group's radius of gyration. With the load w = (Vx, Vy, M / L)
of unit length and w . q = 1, two unknowns remain, and zero is the elastic solution. The bolt forces must sum to
a multiple of w in all three components: a test of the two forces alone has a false root.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]

_TOLERANCE = 1e-9
# Beside a bolt the curve is infinitely steep, and double precision can stall short of the tolerance.
_ACCEPTED = 1e-7
_MOST_STEPS = 60
_MOST_HALVINGS = 25
_SMALLEST_SLIP = 1e-150


def solve(x: Floats, y: Floats, Vx: Floats, Vy: Floats, M: Floats, rate: Floats, exponent: Floats) -> dict[str, Any]:
    """The strength that each bolt needs, the centre and the bolts' forces. NaN where there is no solution.

    `x` and `y` are measured from the centroid, and `M` is about it.
    """
    radius = np.sqrt(np.mean(x**2 + y**2))
    if radius == 0:
        # One bolt translates with the plate, and cannot carry a moment.
        radius, M = np.float64(1), np.where(M == 0, 0.0, np.nan)
    group = _Group(x[:, np.newaxis] / radius, y[:, np.newaxis] / radius, float(rate), float(exponent))
    load = np.array([Vx, Vy, M / radius])
    size = np.sqrt(np.sum(load**2, axis=0))
    direction = np.where(size == 0, np.array([[0.0], [1.0], [0.0]]), load / size)
    motion, converged = _find_motion(group, direction)
    state = group.state(motion)
    strength = np.where(converged, size / np.sum(state.resultant * direction, axis=0), np.nan)
    turn = np.where(np.abs(motion[2]) > _TOLERANCE, motion[2], np.nan) / radius
    return {
        "strength": strength,
        "x": -motion[1] / turn,
        "y": motion[0] / turn,
        "force_x": strength * state.force * state.along_x,
        "force_y": strength * state.force * state.along_y,
    }


@dataclass
class _State:
    """Each bolt's slip, its direction and its force, for bolts of unit strength."""

    slip: Floats
    along_x: Floats
    along_y: Floats
    arm: Floats
    reach: Floats
    force: Floats
    resultant: Floats


@dataclass(frozen=True)
class _Group:
    x: Floats
    y: Floats
    rate: float
    exponent: float

    def state(self, motion: Floats) -> _State:
        slip_x, slip_y = motion[0] - motion[2] * self.y, motion[1] + motion[2] * self.x
        slip = np.maximum(np.sqrt(slip_x * slip_x + slip_y * slip_y), _SMALLEST_SLIP)
        along_x, along_y = slip_x / slip, slip_y / slip
        arm = self.x * along_y - self.y * along_x
        reach = -np.expm1(slip * (-self.rate / slip.max(axis=0)))
        force = np.exp(self.exponent * np.log(reach))
        resultant = np.array([np.einsum("bc,bc->c", force, lever) for lever in (along_x, along_y, arm)])
        return _State(slip, along_x, along_y, arm, reach, force, resultant)

    def stiffness(self, state: _State, normals: Floats) -> Floats:
        """The change of the resultant along each of two directions, for a motion along each."""
        farthest = state.slip.argmax(axis=0)[np.newaxis]
        greatest = np.take_along_axis(state.slip, farthest, axis=0)
        tangent = state.force * (1 / state.reach - 1) * (self.exponent * self.rate / greatest)
        secant = state.force / state.slip
        offset = self.x * state.along_x + self.y * state.along_y
        stretch = [n[0] * state.along_x + n[1] * state.along_y + n[2] * state.arm for n in normals]
        swing = [n[1] * state.along_x - n[0] * state.along_y + n[2] * offset for n in normals]
        rescaled = [state.slip * (np.take_along_axis(one, farthest, axis=0) / greatest) for one in stretch]
        pulls = [tangent * (one - scale) for one, scale in zip(stretch, rescaled, strict=True)]
        turns = [secant * one for one in swing]
        return np.array(
            [
                [
                    np.einsum("bc,bc->c", stretch[i], pulls[j]) + np.einsum("bc,bc->c", swing[i], turns[j])
                    for j in (0, 1)
                ]
                for i in (0, 1)
            ]
        )


def _normals(direction: Floats) -> Floats:
    """Two unit vectors at right angles to each load and to each other."""
    helper = np.eye(3)[:, np.abs(direction).argmin(axis=0)]
    first = np.cross(direction, helper, axis=0)
    first /= np.sqrt(np.sum(first**2, axis=0))
    return np.array([first, np.cross(direction, first, axis=0)])


def _imbalance(state: _State, normals: Floats) -> tuple[Floats, Floats]:
    residual: Floats = np.einsum("nkc,kc->nc", normals, state.resultant)
    return residual, np.sqrt(np.sum(residual**2, axis=0) / np.sum(state.resultant**2, axis=0))


def _find_motion(group: _Group, direction: Floats) -> tuple[Floats, NDArray[np.bool_]]:
    """Newton's method with backtracking. Cases drop out as they converge."""
    all_normals, motion = _normals(direction), direction.copy()
    error = np.full(direction.shape[1], np.inf)
    step, length = np.zeros_like(motion), np.ones_like(error)
    active = np.flatnonzero(np.isfinite(direction).all(axis=0))
    for _ in range(_MOST_STEPS + _MOST_HALVINGS):
        if not active.size:
            break
        normals = all_normals[:, :, active]
        trial = motion[:, active] + length[active] * step[:, active]
        state = group.state(trial)
        residual, trial_error = _imbalance(state, normals)
        better = trial_error < error[active] * (1 - 0.3 * length[active])
        (a, b), (c, d) = group.stiffness(state, normals)
        newton = normals[0] * (b * residual[1] - d * residual[0]) + normals[1] * (c * residual[0] - a * residual[1])
        moved = active[better]
        motion[:, moved], error[moved] = trial[:, better], trial_error[better]
        step[:, moved] = (newton / (a * d - b * c))[:, better]
        length[active] = np.where(better, 1.0, length[active] / 2)
        active = active[(error[active] > _TOLERANCE) & (length[active] > 0.5**_MOST_HALVINGS)]
    return motion, error <= _ACCEPTED
