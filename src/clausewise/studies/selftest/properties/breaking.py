"""Every load can break it: made large enough, in either sign, it ends in fail or incomplete."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clausewise.engine.evaluation import LIMIT, NOT_APPLICABLE
from clausewise.engine.stacks import Change
from clausewise.rulebook.fields import Field
from clausewise.studies.selftest.properties.findings import Finding, amount, is_called_unused, tells_of_load
from clausewise.studies.selftest.properties.specimen import Specimen, utilisations

# On the usual size of a load: one that no joint carries, and one that breaks none.
_HUGE, _SLIGHT = 1e6, 0.01
_FIX = "Check this sign too (with `Abs`, say), put it out of range with `requires`, or say that it is not checked."


def unbreakable(specimen: Specimen) -> Iterator[Finding]:
    """A force is tried alone, and beside a little of the design's other loads. A lever arm needs a force."""
    every_force = {one: _SLIGHT * specimen.usual(one) for one in specimen.forces}
    tried: list[tuple[Field, float, Change]] = [
        (load, sign * _HUGE * specimen.usual(load), beside)
        for load in specimen.loads
        if load.unit.text
        for sign in ((1, -1) if load.sign == "any" else (1,))
        for beside in ([_none(specimen), specimen.scaled(_SLIGHT)] if load in specimen.forces else [every_force])
    ]
    changes = [{**beside, load: size} for load, value, beside in tried for size in (value, value / _HUGE * _SLIGHT)]
    table = utilisations(specimen, changes)
    huge, slight = table[:, ::2], table[:, 1::2]
    kinds = np.array([check.check_kind for check in specimen.model.checks])
    # A design that fails its detailing under any load has not been broken by this one.
    counts = (kinds == "strength")[:, None] | ((kinds == "detailing")[:, None] & (slight <= LIMIT))
    broken = (counts & ~(huge <= LIMIT)).any(axis=0) | (huge[kinds == "strength"] == NOT_APPLICABLE).all(axis=0)
    for (load, value, beside), is_broken in zip(tried, broken, strict=True):
        if is_broken or tells_of_load(specimen, {**beside, load: value}, load):
            continue
        if (result := specimen.checked({**beside, load: value})) and not is_called_unused(result, load):
            message = f"No check fails on account of it, even at {amount(load, value)}."
            yield Finding("unbreakable", result.type, load.key, message, _FIX, result.design.document.data)


def _none(specimen: Specimen) -> Change:
    """As little of every force as the type allows."""
    return {load: value * (_SLIGHT if load.sign == "positive" else 0) for load, value in specimen.scaled(1).items()}
