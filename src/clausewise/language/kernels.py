"""Quicker forms of the numpy operations that are slow on large arrays. Each gives exactly what numpy's own does."""

from __future__ import annotations

from typing import Any

import numpy as np

# From this many elements on, an operation's cost lies in its passes over memory.
LARGE = 1000


def bitwise(operation: np.ufunc, left: Any, right: Any) -> Any:
    """`&` or `|` of two boolean arrays. numpy broadcasts bytes many times faster than booleans."""
    if max(left.size, right.size) < LARGE:
        return operation(left, right)
    return operation(left.view(np.uint8), right.view(np.uint8)).view(np.bool_)


def select(mask: Any, then: Any, otherwise: Any) -> Any:
    """`np.where`, which takes a branch for each element and so is slow when the loads are in no order."""
    if mask.size < LARGE:
        return np.where(mask, then, otherwise)
    if then.dtype == otherwise.dtype == np.bool_:
        return bitwise(np.bitwise_or, bitwise(np.bitwise_and, mask, then), bitwise(np.bitwise_and, ~mask, otherwise))
    if not then.dtype == otherwise.dtype == np.float64:
        return np.where(mask, then, otherwise)
    # The bits in which the two differ are flipped where the mask holds.
    bits = np.empty(np.broadcast(mask, then, otherwise).shape, np.int64)
    bits[...] = mask
    bits *= then.view(np.int64) ^ otherwise.view(np.int64)
    bits ^= otherwise.view(np.int64)
    return bits.view(np.float64)
