"""The geometry of any pattern of holes."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

# Coordinates closer than this, in mm, are in line.
_IN_LINE = 1e-6


def nearest_bolts(x: NDArray[np.float64], y: NDArray[np.float64]) -> dict[str, Any]:
    """From each bolt, the centre distance to the nearest one that lies at all to each side. Infinite if none does."""
    to_right, upwards = x[np.newaxis, :] - x[:, np.newaxis], y[np.newaxis, :] - y[:, np.newaxis]
    distance = np.hypot(to_right, upwards)
    # Written as "not that way", so that an unknown position gives an unknown distance.
    elsewhere = {
        "right": to_right <= _IN_LINE,
        "left": to_right >= -_IN_LINE,
        "above": upwards <= _IN_LINE,
        "below": upwards >= -_IN_LINE,
        "any": np.eye(len(x), dtype=bool),
    }
    return {side: np.where(ignored, np.inf, distance).min(axis=1) for side, ignored in elsewhere.items()}


def projected_holes(position: NDArray[np.float64], width: NDArray[np.float64]) -> dict[str, Any]:
    """What all the holes take out of a line when they are projected on to it, overlaps counted once."""
    ends = np.sort(position) + width / 2
    starts = np.maximum(ends - width, np.concatenate(([-np.inf], ends[:-1])))
    return {
        "length": np.sum(ends - starts),
        "first_moment": np.sum(ends**2 - starts**2) / 2,
        "second_moment": np.sum(ends**3 - starts**3) / 3,
    }
