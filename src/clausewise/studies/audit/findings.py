"""One claim with its verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Literal

from clausewise.engine.verdicts import finite, utilisation_text
from clausewise.studies.audit.claims import Claim
from clausewise.studies.audit.diagnosis import Explanation
from clausewise.studies.audit.reading.figures import Figure
from clausewise.units import Unit, with_unit

Verdict = Literal["agrees", "differs", "follows"]
ONLY_ROUNDING = "The difference is only their rounding."


@dataclass(eq=False)
class Finding:
    """One claim, judged."""

    claim: Claim
    computed: Any
    verdict: Verdict
    place: str = ""
    effect: Literal["unsafe", "safe"] | None = None
    explanations: list[Explanation] = field(default_factory=list)
    # The wrong claims before it that it rests on.
    rests_on: list[str] = field(default_factory=list)
    remark: str = ""
    # In a document: the faults that it follows from.
    origins: list[Finding] = field(default_factory=list)
    # The wrong operand in their working, if that is the cause.
    used: Claim | None = None

    @property
    def unit(self) -> Unit:
        return self.claim.unit

    @property
    def difference(self) -> float | None:
        """The claim's excess over our value, as a share of ours."""
        if isinstance(self.claim.value, str) or not self.computed:
            return None
        return finite((self.claim.value - self.computed) / abs(self.computed))

    @property
    def computed_text(self) -> str:
        if not isinstance(self.computed, float):
            return str(self.computed)
        if math.isnan(self.computed) or self.computed == -math.inf:
            return "no value"
        if self.claim.is_utilisation:
            return utilisation_text(self.computed)
        figure = self.claim.figure
        if isinstance(figure, Figure):
            return with_unit(abs(self.computed), figure.unit or self.unit)
        return with_unit(self.computed, self.unit)

    def to_dict(self) -> dict[str, Any]:
        claimed, computed = (
            finite(value / self.unit.size) if isinstance(value, float) else value
            for value in (self.claim.value, self.computed)
        )
        causes = [
            {"kind": slip.kind, "text": slip.text, "explanation": number, "tentative": one.tentative}
            for number, one in enumerate(self.explanations, 1)
            for slip in one.slips
        ]
        return {
            "id": self.claim.id,
            "claimed": claimed,
            "computed": computed,
            "unit": self.unit.text,
            "place": self.place,
            "verdict": self.verdict,
            "effect": self.effect,
            "difference": self.difference,
            "causes": causes,
            "rests_on": self.rests_on,
            "remark": self.remark,
            "ref": self.claim.ref,
        } | ({"printed": self.claim.figure.to_dict()} if self.claim.figure else {})


@dataclass(frozen=True)
class Unplaced:
    """A figure that was read, but matched to nothing of ours."""

    figure: Figure
    remark: str = ""

    def to_dict(self) -> dict[str, Any]:
        printed = self.figure.to_dict()
        return printed | {"printed": printed, "remark": self.remark}
