"""Holding a printed figure, and the operands of its working, against one of our values."""

from __future__ import annotations

import math
from dataclasses import dataclass

from clausewise.studies.audit.claims import AGREEMENT
from clausewise.studies.audit.placing import Option
from clausewise.studies.audit.quantities import Quantities, Quantity, Spot
from clausewise.studies.audit.reworking import Reworker, Worked

# A figure must be at least this precise for its value to confirm anything but its own name.
COARSEST_TELLING = 0.006


@dataclass(frozen=True)
class Match:
    """A figure, taken as one element of one quantity. Signs are left aside: documents differ in their conventions."""

    worked: Worked
    option: Option
    spot: Spot
    # What takes the figure's value to N and mm, if it has no unit.
    size: float

    @property
    def quantity(self) -> Quantity:
        return self.option.quantity

    @property
    def theirs(self) -> float:
        return self.worked.value * self.size

    @property
    def ours(self) -> float:
        return abs(self.spot.value)

    @property
    def distance(self) -> float:
        """The logarithm of the factor between the two."""
        return abs(math.log(self.theirs / self.ours)) if self.theirs and self.ours else math.inf

    def prints_as(self, value: float) -> bool:
        """Whether their figure agrees with a value."""
        allowed = max(AGREEMENT * abs(value), self.worked.rounding * self.size * (1 + 1e-9))
        return math.isfinite(value) and abs(abs(value) - self.theirs) <= allowed

    def is_ours(self, redone: float, share: float = AGREEMENT, spread: float = 0.0) -> bool:
        """Whether their working, done again, gives our value."""
        return abs(redone * self.size - self.ours) <= share * self.ours + spread * self.size


class Operands:
    """Recognises our values among their operands."""

    def __init__(self, quantities: Quantities, reworker: Reworker) -> None:
        self._quantities, self._reworker, self.scales = quantities, reworker, reworker.scales

    def unrounded(self, worked: Worked, quantity: Quantity) -> dict[int, float]:
        """By index, our value for each operand that is an earlier figure, or is one of our values rounded."""
        known, found = self._quantities.known_values(quantity.node), worked.corrections
        for index, operand in worked.significant.items():
            nearest = self._reworker.nearest_known(operand, known)
            is_sound = index in found and not worked.sources[index][0].faults
            if nearest and (index not in found or (is_sound and math.isclose(nearest, operand.value))):
                found[index] = nearest
        return found

    def redone(self, worked: Worked, quantity: Quantity) -> tuple[float, float]:
        """Their working with our values in it, and how far the rounding of its other operands can move that."""
        if not worked.working or worked.has_slip:
            return (worked.right if worked.faults and not worked.working else math.nan), 0.0
        exact = self.unrounded(worked, quantity)
        doubts = {i: one.rounding for i, one in worked.significant.items() if i not in exact and one.looks_rounded}
        return worked.redone(exact), worked.working.spread(doubts) * worked.scale

    def has_other_inputs(self, worked: Worked, quantity: Quantity) -> bool:
        """Whether one of their operands is an input of the design that has no part in our quantity."""
        quantities = self._quantities
        known = quantities.known_values(quantity.node)
        foreign = {one.value for one in worked.significant.values() if self._reworker.nearest_known(one, known) is None}
        return any(
            spot.value in foreign for one in quantities.numbers if one.is_input for spot in quantities.spots(one)
        )

    def familiarity(self, worked: Worked, quantity: Quantity) -> tuple[int, int]:
        """How many of their different operands lie behind our quantity, and how many do not."""
        known, behind = self._quantities.known_values(quantity.node), self._quantities.upstream(quantity.node)[1:]
        found = {}
        for index, operand in worked.significant.items():
            source = worked.sources[index][0].finding if index in worked.sources else None
            is_behind = bool(source and source.claim.node in behind)
            found[abs(operand.value)] = is_behind or self._reworker.nearest_known(operand, known) is not None
        return sum(found.values()), len(found) - sum(found.values())
