"""Many designs of one shape, worked out side by side. They cost little more than one, as load cases do."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

from clausewise.engine.design import Design
from clausewise.engine.evaluation import Evaluation
from clausewise.language.arrays import Array
from clausewise.language.compiler import placed
from clausewise.language.kinds import CASE, STACK
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Model

# New values of some keys, in N and mm. That of a list is the factor on all its entries.
Change: TypeAlias = Mapping[Field, Any]
# The size of the largest value in one evaluation.
_MOST_ELEMENTS = 300_000


def stacked(design: Design, changes: Sequence[Change], along: str = STACK) -> Evaluation:
    """The design with each change made in it, one beside the other. All must leave its axes the same length.

    They lie along an axis of their own. A design with one load case may have them `along` that axis instead.
    """
    stack = replace(design, sizes=design.sizes | {along: len(changes)})
    dimensions = stack.dimensions
    values = {name: _widened(value, len(dimensions)) for name, value in design.values.items()}
    stated = {name: _widened(flags, len(dimensions)) for name, flags in design.stated.items()}
    for key in dict.fromkeys(key for change in changes for key in change):
        row = [change[key] for change in changes if key in change]
        is_set: Array = np.True_
        if len(row) < len(changes):
            is_set = placed(np.array([key in change for change in changes]), (along,), dimensions)
            row = [change.get(key, row[0]) for change in changes]
        new = placed(np.array(row[:1] if len(set(row)) == 1 else row), (along,), dimensions)
        for axis, label in key.at.items():
            is_set = is_set & placed(np.array(design.labels[axis]) == label, (axis,), dimensions)
        # A key along an axis that no rule uses has no value.
        for name in filter(values.__contains__, key.ids):
            values[name] = np.where(is_set, values[name] * new if key.spec.over else new, values[name])
            if key.is_load:
                stated[name] = ~np.isnan(values[name]) & (is_set | stated[name])
    return Evaluation(replace(stack, values=values, stated=stated))


def _widened(value: Array, rank: int) -> Array:
    return value[..., None] if 0 < value.ndim < rank else value


def most_at_once(evaluation: Evaluation, cases: int | None = None) -> int:
    """How many designs like this one a stack should hold, under its own load cases or so many others."""
    shapes = {node.kind.axes - {CASE} for node in evaluation.model.nodes.values()}
    elements = max(math.prod(map(evaluation.size, axes)) for axes in shapes) * (cases or evaluation.size(CASE))
    return max(3, _MOST_ELEMENTS // elements)


@lru_cache(maxsize=32)
def shaping_ids(model: Model) -> frozenset[str]:
    """All that the length of an axis depends on. Designs that differ in one of these need separate stacks."""
    axes = [axis for axis in model.axes if axis in model.nodes]
    return frozenset(axes).union(*map(model.upstream, axes))
