"""Finding the slips that explain a wrong figure, without taking a coincidence for a finding.

With enough candidates something always fits. So the candidates share a fixed allowance for error, each in
proportion to how likely it is: the wider the search, the closer a match must be.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import partial

from clausewise.engine.evaluation import Evaluation
from clausewise.rulebook.model import Node
from clausewise.studies.audit.claims import AGREEMENT, Claim
from clausewise.studies.audit.slips import Slip, SlipFinder
from clausewise.studies.audit.surroundings import Surroundings

# The relative errors that all single slips together, and all pairs together, are allowed.
_SINGLE_ALLOWANCE = 0.035
_PAIR_ALLOWANCE = 0.06
_MOST_SLIPS = 300
_MOST_PAIRED = 40
_MOST_PAIRS = 150
# How likely two slips are against one.
_PAIR_ODDS = 0.3
# A pair is still tried if the figure's rounding is up to this many times its share of the allowance.
_ROUNDING_GRACE = 4
# The merit, likelihood over error, below which a fit may well be chance.
_CONVINCING = 6


@dataclass(frozen=True)
class Explanation:
    slips: tuple[Slip, ...]
    value: float
    merit: float
    tentative: bool

    @classmethod
    def certain(cls, slip: Slip) -> Explanation:
        """One that their own working shows, and that needed no search."""
        return cls((slip,), math.nan, math.inf, tentative=False)

    @property
    def is_certain(self) -> bool:
        return self.merit == math.inf


def _outcome(evaluation: Evaluation, claim: Claim, slips: Iterable[Slip]) -> list[float]:
    """The figures that a calculation with these slips would show: at our element, and for a check, at its worst."""
    rules: dict[str, Node] = {}
    values, element, scale = {}, claim.element, 1.0
    # The deeper part of a rule first, so that the path to the other still leads to it.
    for slip in sorted(slips, key=lambda slip: -len(slip.path)):
        if slip.term is not None:
            node = rules.get(slip.node) or evaluation.model.nodes[slip.node]
            assert node.term is not None
            rules[slip.node] = replace(node, term=node.term.replaced_at(slip.path, slip.term))
        elif slip.node:
            values[slip.node] = slip.value
        element, scale = slip.element or element, scale * slip.scale
    changed = evaluation.with_values(values) if values else evaluation
    changed = changed.with_rules(*rules.values()) if rules else changed
    try:
        value = claim.values(changed)
    except (RecursionError, ValueError):
        # Two exchanges can form a loop, and a solver cannot take a quantity with other axes.
        return []
    figures = [changed.at(value, element)]
    if claim.is_utilisation and element is claim.element and not claim.named:
        figures.append(float(value.max()))
    return [figure * scale for figure in figures if math.isfinite(figure)]


def _are_compatible(one: Slip, other: Slip) -> bool:
    if one.node != other.node:
        return True
    if not one.node:
        return (one.element is None) != (other.element is None)
    shorter = min(len(one.path), len(other.path))
    return one.term is not None and other.term is not None and one.path[:shorter] != other.path[:shorter]


class _Search:
    def __init__(self, around: Surroundings, evaluation: Evaluation, claim: Claim, pinned: Collection[str]) -> None:
        assert claim.node is not None and isinstance(claim.value, float)
        self.evaluation, self.claim, self.claimed = evaluation, claim, claim.value
        self.rounding = claim.rounding / (abs(claim.value) or 1)
        ours = evaluation.at(claim.values(evaluation), claim.element)
        slips = SlipFinder(around, evaluation, pinned).slips(
            claim.node,
            {**dict.fromkeys(evaluation.dimensions, 0), **claim.element} if claim.term is not None else claim.element,
        )
        likeliest = sorted(slips, key=lambda slip: -slip.weight)[:_MOST_SLIPS]
        outcomes = ((slip, _outcome(evaluation, claim, [slip])) for slip in likeliest)
        self.singles = {slip: found for slip, found in outcomes if found and not math.isclose(found[0], ours)}
        self.total = sum(slip.weight for slip in self.singles)

    def _fit(
        self, slips: tuple[Slip, ...], figures: list[float], likelihood: float, window: float
    ) -> list[Explanation]:
        value = min(figures, key=lambda figure: abs(figure - self.claimed), default=math.inf)
        error = abs(value - self.claimed) / (abs(self.claimed) or 1)
        if error > max(min(window, AGREEMENT), self.rounding * (1 + 1e-9)):
            return []
        merit = likelihood / max(error, self.rounding, 1e-9)
        return [Explanation(slips, value, merit, merit < _CONVINCING)]

    def by_one(self) -> list[Explanation]:
        found = []
        for slip, figures in self.singles.items():
            share = slip.weight / self.total
            found += self._fit((slip,), figures, share, _SINGLE_ALLOWANCE * share)
        return found

    def by_two(self) -> list[Explanation]:
        """Two slips at once are believable only if both are common ones, so their weights count squared."""
        weights = {slip: slip.weight**2 for slip in itertools.islice(self.singles, _MOST_PAIRED)}
        pairs = [pair for pair in itertools.combinations(weights, 2) if _are_compatible(*pair)]
        total = sum(weights[one] * weights[other] for one, other in pairs)
        shares = {(one, other): weights[one] * weights[other] / total for one, other in pairs}
        found = []
        for slips in sorted(pairs, key=lambda pair: -shares[pair])[:_MOST_PAIRS]:
            window = _PAIR_ALLOWANCE * shares[slips]
            if self.rounding > _ROUNDING_GRACE * window:
                break
            figures = _outcome(self.evaluation, self.claim, slips)
            if figures and not any(math.isclose(figures[0], self.singles[slip][0]) for slip in slips):
                found += self._fit(slips, figures, _PAIR_ODDS * shares[slips], window)
        return found


def diagnose(around: Surroundings, bases: list[Evaluation], claim: Claim, pinned: Collection[str]) -> list[Explanation]:
    """Every simplest explanation, the likeliest first. `bases` are the values that the figure may rest on."""
    first, *others = (partial(_Search, around, basis, claim, pinned) for basis in bases)
    search = first()
    found = search.by_one() or [one for other in others for one in other().by_one()]
    if not any(abs(one.value - search.claimed) <= claim.rounding for one in found):
        # One slip that nearly fits may be chance, where two fit exactly.
        best = max((one.merit for one in found), default=0)
        found += [one for one in search.by_two() if one.merit > best * _PAIR_ODDS]
    return sorted(found, key=lambda one: -one.merit)
