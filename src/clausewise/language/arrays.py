"""Arithmetic and logic on arrays in which a value may be unknown.

An unknown number is NaN and an unknown word is empty. A condition is a boolean array or, where some element
cannot be decided, an array of 1, 0 and NaN. So a missing input never reads as false and picks a branch unseen.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from clausewise.language.kernels import LARGE, bitwise, select

# A numpy scalar, or an array with one dimension for each axis of the connection type.
Array: TypeAlias = Any

UNKNOWN = np.float64("nan")


def is_unknown(value: Array) -> Array:
    if value.dtype.kind == "f":
        return np.isnan(value)
    return np.asarray(value) == "" if value.dtype.kind == "U" else np.False_


def has_unknown(value: Array) -> bool:
    if (kind := value.dtype.kind) != "f":
        return kind == "U" and (not value.item() if value.size == 1 else bool((value == "").any()))
    # The least is NaN if any is, and finding it makes no second array.
    return math.isnan(value.item() if value.size == 1 else value.min())


def holds(condition: Array) -> Array:
    """Where the condition is known to be true."""
    return condition if condition.dtype.kind == "b" else condition == 1


def fails(condition: Array) -> Array:
    """Where the condition is known to be false."""
    return ~condition if condition.dtype.kind == "b" else condition == 0


def always(condition: Array) -> bool:
    """Whether it holds at every element."""
    if condition.size == 1:
        return bool(condition.item() == 1)
    return bool(np.count_nonzero(holds(condition)) == condition.size)


def never(condition: Array) -> bool:
    """Whether it fails at every element. An undecided one is not zero."""
    return not (condition.item() if condition.size == 1 else np.count_nonzero(condition))


def comparison(compare: Callable[[Array, Array], Array]) -> Callable[[Array, Array], Array]:
    def decide(left: Array, right: Array) -> Array:
        if (left.dtype.kind == "U") != (right.dtype.kind == "U"):
            return UNKNOWN
        verdict = np.asarray(compare(left, right))[()]
        if has_unknown(left) or has_unknown(right):
            return np.where(is_unknown(left) | is_unknown(right), UNKNOWN, verdict)
        return verdict

    return decide


def negation(condition: Array) -> Array:
    return ~condition if condition.dtype.kind == "b" else 1 - condition


def both(left: Array, right: Array) -> Array:
    if left.dtype.kind == right.dtype.kind == "b":
        return right if left is np.True_ else bitwise(np.bitwise_and, left, right)
    return np.where(fails(left) | fails(right), 0.0, left * right)


def either(left: Array, right: Array) -> Array:
    if left.dtype.kind == right.dtype.kind == "b":
        return right if left is np.False_ else bitwise(np.bitwise_or, left, right)
    return negation(both(negation(left), negation(right)))


def among(word: Array, *options: Array) -> Array:
    return reduce(either, (comparison(lambda one, other: one == other)(word, option) for option in options))


def choose(condition: Array, then: Array, otherwise: Array) -> Array:
    """`then` where the condition holds, `otherwise` where it fails, and unknown where it is undecided."""
    blank: Any = UNKNOWN
    if "U" in (then.dtype.kind, otherwise.dtype.kind):
        blank = np.str_("")
        then, otherwise = (side if side.dtype.kind == "U" else blank for side in (then, otherwise))
    chosen = select(holds(condition), then, otherwise)
    return np.where(np.isnan(condition), blank, chosen) if has_unknown(condition) else chosen


def product(factors: list[tuple[Array, bool]]) -> Array:
    """Each factor comes with whether it divides. Small ones are joined first, to spare passes over the large."""
    if max(factor.size for factor, _ in factors) >= LARGE:
        factors = sorted(factors, key=lambda pair: pair[0].size)
    result = 1 / factors[0][0] if factors[0][1] else factors[0][0]
    for factor, divides in factors[1:]:
        result = result / factor if divides else result * factor
    return result


def ratio(demand: Array, resistance: Array) -> Array:
    """Demand over resistance: infinite where there is no resistance, unknown where that is infinite."""
    quotient = demand / resistance
    if 0 < resistance.item() < np.inf if resistance.size == 1 else resistance.min() > 0 and resistance.max() < np.inf:
        return quotient
    for lacking, outcome in ((resistance <= 0, np.float64("inf")), (resistance == np.inf, UNKNOWN)):
        quotient = select(lacking, outcome, quotient) if lacking.any() else quotient
    return quotient


def power(base: Array, exponent: Array) -> Array:
    if exponent.ndim == 0 and exponent == 2:
        return base * base
    raised = base**exponent
    # NaN**0 and 1**NaN are 1, which would hide a missing value.
    if has_unknown(base) or has_unknown(exponent):
        return np.where(np.isnan(base) | np.isnan(exponent), UNKNOWN, raised)
    return raised


def aggregate(operation: str, body: Array, where: Array, sizes: dict[int, int], rank: int) -> Array:
    """Reduce along the dimensions in `sizes`. Over no elements, the least is infinite and the sum is zero."""
    if operation in ("All", "Any"):
        test = body if operation == "Any" else negation(body)
        hits = _spread(both(test, where), sizes, rank)
        found = holds(hits).any(axis=tuple(sizes), keepdims=True)
        if has_unknown(hits):
            found = np.where(~found & np.isnan(hits).any(axis=tuple(sizes), keepdims=True), UNKNOWN, found)
        return found if operation == "Any" else negation(found)
    if operation == "Count":
        return aggregate("Sum", body * 1.0, where, sizes, rank)
    if operation == "First":
        return _first(body, where, sizes, rank)
    if operation == "Pick":
        chosen = aggregate("Least", body, where, sizes, rank)
        return np.where(aggregate("Count", where, np.True_, sizes, rank) == 1, chosen, UNKNOWN)
    function, neutral = _REDUCTIONS[operation]
    if not always(where):
        body = choose(where, body, neutral)
    return function.reduce(_spread(body, sizes, rank), axis=tuple(sizes), keepdims=True)


_REDUCTIONS: dict[str, tuple[np.ufunc, Array]] = {
    "Sum": (np.add, np.float64(0)),
    "Least": (np.minimum, np.float64("inf")),
    "Greatest": (np.maximum, np.float64("-inf")),
}


def _first(body: Array, where: Array, sizes: dict[int, int], rank: int) -> Array:
    """The one aggregate that also takes words."""
    body, where = np.broadcast_arrays(_spread(body, sizes, rank), where)
    found = choose(UNKNOWN, body, body)[_slices(dict.fromkeys(sizes, 0), rank)]
    for index in reversed(list(np.ndindex(*sizes.values()))):
        here = _slices(dict(zip(sizes, index, strict=True)), rank)
        found = choose(where[here], body[here], found)
    return found


def _slices(index: dict[int, int], rank: int) -> tuple[slice, ...]:
    return tuple(slice(index[one], index[one] + 1) if one in index else slice(None) for one in range(rank))


def _spread(value: Array, sizes: dict[int, int], rank: int) -> Array:
    """A value that is the same for every bolt must still count once for each."""
    shape = value.shape or (1,) * rank
    full = tuple(sizes.get(dimension, size) for dimension, size in enumerate(shape))
    return value if full == value.shape else np.broadcast_to(value, full)
