"""Their figures in our rules, to see what follows from them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

import numpy as np

from clausewise.engine.evaluation import Evaluation
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.rulebook.model import Model
from clausewise.studies.audit.claims import Claim
from clausewise.studies.audit.quantities import Quantity

# A value that is further than this from ours is not carried forward as a mere rounding.
COARSEST_ROUNDING = 0.06
Fault = TypeVar("Fault")


def with_roundings(evaluation: Evaluation, claims: Iterable[Claim]) -> Evaluation:
    """Our design with their rounded figures, at each element of which a figure is the rounding."""
    values: dict[str, Array] = {}
    for claim in claims:
        if claim.term is None and isinstance(claim.value, float) and not evaluation.model.is_in_recurrence(claim.id):
            ours = evaluation.get(claim.id)
            here = evaluation.at(ours, claim.element)
            if abs(claim.value - here) <= COARSEST_ROUNDING * abs(here):
                so_far: Array = values.get(claim.id, ours)
                values[claim.id] = np.where(ours == here, claim.value, so_far)
    return evaluation.with_values(values) if values else evaluation


def with_claims(evaluation: Evaluation, claims: Iterable[Claim], spread: bool) -> Evaluation:
    """Our design with their figures. With `spread`, one that names no bolt, say, stands for every bolt."""
    values: dict[str, Array] = {}
    patches: dict[str, Array] = {}
    for claim in sorted((one for one in claims if one.term is None), key=lambda claim: len(claim.named)):
        own = {a: i for a, i in claim.element.items() if a in evaluation.model.nodes[claim.id].kind.axes}
        fixed = {a: i for a, i in own.items() if not spread or a in claim.named or a == CASE}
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


def feeding(model: Model, claim: Claim, claims: Iterable[Claim], any_row: bool = False) -> list[Claim]:
    """Those of the claims on which this one rests. With `any_row`, a row may rest on any other of its own rule."""

    def feeds(one: Claim) -> bool:
        if one.term is not None or claim.node is None:
            return False
        if claim.term is not None:
            return not model.downstream([one.id]).isdisjoint(claim.term.names())
        if one.id != claim.id:
            return claim.id in model.downstream([one.id]) or (any_row and claim.id in model.affected([one.id]))
        shared = one.named.keys() & claim.named.keys() - {CASE}
        return model.is_in_recurrence(one.id) and (
            any_row or any(one.element[axis] < claim.element[axis] for axis in shared)
        )

    return list(filter(feeds, claims))


class TheirValues(Generic[Fault]):
    """The rounded and the wrong values of a document so far, to be put into our rules."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        # By id and element, the latest.
        self._rounded: dict[object, Claim] = {}
        self._wrong: dict[object, Claim] = {}
        self._faults: dict[Claim, list[Fault]] = {}
        self._origins: set[Claim] = set()
        self._evaluations: dict[object, Evaluation] = {}

    def add_rounded(self, claim: Claim) -> None:
        self._rounded.setdefault((claim.id, claim.value), claim)

    def add_wrong(self, claim: Claim, faults: list[Fault], is_origin: bool = False) -> None:
        """A wrong value, printed or only used, with the faults that it stands for."""
        self._wrong[claim.id, *claim.element.items()], self._faults[claim] = claim, faults
        if is_origin:
            self._origins.add(claim)

    def behind(self, quantity: Quantity) -> Iterator[tuple[Evaluation, list[Fault]]]:
        """Our rules with the values that feed a quantity, in each way that they may have been carried forward."""
        model, target = self._evaluation.model, Claim(quantity.id, quantity.node, 0.0, "", quantity=quantity)
        rounded, wrong = (feeding(model, target, some.values(), any_row=True) for some in (self._rounded, self._wrong))
        origins, printed = [one for one in wrong if one in self._origins], [one for one in wrong if one.figure]
        for claims in dict.fromkeys(map(tuple, ([], origins, printed, wrong, wrong[-1:]))):
            faults = list(dict.fromkeys(fault for one in claims for fault in self._faults[one]))
            for spread in (True, False) if claims else (True,) * bool(rounded):
                key = (claims, spread, *rounded)
                if key not in self._evaluations:
                    self._evaluations[key] = with_claims(with_roundings(self._evaluation, rounded), claims, spread)
                yield self._evaluations[key], faults
