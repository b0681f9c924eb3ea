"""Their figures in our rules, to see what follows from them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from clausewise.engine.evaluation import Evaluation
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.rulebook.model import Model
from clausewise.studies.audit.claims import Claim


def with_claims(evaluation: Evaluation, claims: Iterable[Claim], spread: bool) -> Evaluation:
    """Our design with their figures. With `spread`, one that names no bolt, say, stands for every bolt."""
    values: dict[str, Array] = {}
    patches: dict[str, Array] = {}
    for claim in sorted(claims, key=lambda claim: len(claim.named)):
        fixed = {a: i for a, i in claim.element.items() if not spread or a in claim.named or a == CASE}
        here: Array = np.True_
        for axis, index in fixed.items():
            shape = [-1 if other == axis else 1 for other in evaluation.dimensions]
            here = here & (np.arange(evaluation.size(axis)) == index).reshape(shape)
        if evaluation.model.is_in_recurrence(claim.id):
            patches[claim.id] = np.where(here, claim.value, patches.get(claim.id, np.nan))
        else:
            so_far = values[claim.id] if claim.id in values else evaluation.get(claim.id)
            values[claim.id] = np.where(here, claim.value, so_far)
    theirs = evaluation.with_values(values)
    return theirs.with_patches(patches) if patches else theirs


def feeding(model: Model, claim: Claim, claims: Iterable[Claim]) -> list[Claim]:
    """Those of the claims on which this one rests."""

    def feeds(one: Claim) -> bool:
        if one.id != claim.id:
            return claim.id in model.downstream([one.id])
        shared = one.named.keys() & claim.named.keys() - {CASE}
        return model.is_in_recurrence(one.id) and any(one.element[axis] < claim.element[axis] for axis in shared)

    return list(filter(feeds, claims))
