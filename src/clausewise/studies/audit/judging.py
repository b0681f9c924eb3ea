"""Judging each claim: it agrees, a fault starts there, or it follows from an earlier fault."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import numpy as np

from clausewise.documents import Document, Source
from clausewise.engine.changes import Changes
from clausewise.engine.evaluation import LIMIT, Evaluation
from clausewise.engine.loading import AnnexName
from clausewise.engine.reasons import why_unknown
from clausewise.engine.result import Result, check
from clausewise.engine.verdicts import CheckResult, finite, judge, utilisation_text
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.rulebook.folders import Folders
from clausewise.studies.audit.claims import AGREEMENT, GOVERNING, VERDICT, Claim, read_claims
from clausewise.studies.audit.diagnosis import Explanation, diagnose
from clausewise.studies.audit.effects import more_is_safer
from clausewise.studies.audit.slips import Surroundings, place_text
from clausewise.units import NO_UNIT, Unit, with_unit

Verdict = Literal["agrees", "differs", "follows"]


@dataclass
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

    @property
    def unit(self) -> Unit:
        return self.claim.node.unit if self.claim.node else NO_UNIT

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
        is_check = self.claim.node and self.claim.node.role == "check"
        return utilisation_text(self.computed) if is_check else with_unit(self.computed, self.unit)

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
        }


def audit(
    design: Source | Document,
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
    claims: str | Path | None = None,
) -> Audit:
    """Judge the figures under a design's `claims`, and those in the CSV file `claims`."""
    result = check(design, annex, rules, changes)
    return Audit(result, read_claims(result, claims))


class Audit:
    def __init__(self, result: Result, claims: list[Claim]) -> None:
        self.result, self.findings = result, list[Finding]()
        self._around = Surroundings(result.evaluation)
        for claim in claims:
            self.findings.append(self._judge_word(claim) if isinstance(claim.value, str) else self._judge_figure(claim))

    @property
    def status(self) -> Literal["agrees", "differs"]:
        return "agrees" if all(finding.verdict == "agrees" for finding in self.findings) else "differs"

    @property
    def omitted(self) -> list[CheckResult]:
        """The checks that apply and have no claim, the most utilised first."""
        claimed = {finding.claim.id for finding in self.findings}
        left = (one for one in self.result.checks if one.status != "not_applicable" and one.id not in claimed)
        return sorted(left, key=lambda one: (one.status == "pass", one.kind != "strength", -(one.utilisation or 0)))

    @property
    def theirs(self) -> dict[str, Any]:
        """The outcome of their calculation: by the checks that it made, or else by its figures in our rules."""
        figures = {
            one.claim.value: one.claim.id
            for one in self.findings
            if one.claim.node and one.claim.node.sides and one.claim.node.check_kind == "strength"
            if isinstance(one.claim.value, float)
        }
        if figures:
            worst = max(figures)
            outcome = {"status": "fail" if worst > LIMIT else "pass", "governing": figures[worst], "utilisation": worst}
        else:
            summary = Result(self._with(self._wrong())).summary()
            outcome = {key: summary[key] for key in ("status", "governing", "utilisation")}
        stated = {one.claim.id: one.claim.value for one in self.findings if one.claim.node is None}
        return outcome | {"status": stated.get(VERDICT, outcome["status"])}

    def to_dict(self) -> dict[str, Any]:
        theirs = self.theirs
        return {
            "schema": 1,
            "status": self.status,
            "claims": [finding.to_dict() for finding in self.findings],
            "omitted": [one.id for one in self.omitted],
            "theirs": theirs,
            "verdict_changes": theirs["status"] != self.result.status,
            "governing_changes": theirs["governing"] != self.result.governing,
            "result": self.result.to_dict(),
        }

    def _wrong(self) -> list[Claim]:
        return [one.claim for one in self.findings if one.verdict != "agrees" and isinstance(one.claim.value, float)]

    def _with(self, claims: Iterable[Claim], spread: bool = True) -> Evaluation:
        """Our design with their figures. With `spread`, one that names no bolt, say, stands for every bolt."""
        evaluation = self.result.evaluation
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

    def _before(self, claim: Claim, claims: Iterable[Claim]) -> list[Claim]:
        model = self.result.model

        def feeds(one: Claim) -> bool:
            if one.id != claim.id:
                return claim.id in model.downstream([one.id])
            shared = one.named.keys() & claim.named.keys() - {CASE}
            return model.is_in_recurrence(one.id) and any(one.element[axis] < claim.element[axis] for axis in shared)

        return list(filter(feeds, claims))

    def _judge_figure(self, claim: Claim) -> Finding:
        evaluation, node = self.result.evaluation, claim.node
        assert node is not None and isinstance(claim.value, float)
        ours = evaluation.at(evaluation.get(claim.id), claim.element)
        finding = Finding(claim, ours, "agrees", place_text(evaluation, claim.element))
        if claim.matches(ours):
            if node.role == "check" and ours > LIMIT >= claim.value:
                finding.remark = "The figure agrees, but its rounding hides a failure."
            return finding
        safer = more_is_safer(self.result, node)
        finding.effect = (
            "safe"
            if safer is not None and (abs(claim.value) < abs(ours)) == safer and math.isfinite(ours)
            else "unsafe"
        )
        earlier = self._before(claim, (one.claim for one in self.findings if isinstance(one.claim.value, float)))
        wrong = self._before(claim, self._wrong())
        bases = [self._with(some, spread) for some in (wrong, earlier) for spread in (True, False)] if wrong else []
        finding.rests_on = list(
            dict.fromkeys(one.id for one in wrong if one.id in self.result.used or claim.id not in self.result.used)
        )
        for basis in bases:
            value = basis.get(claim.id)
            if claim.matches(basis.at(value, claim.element)) or (
                node.role == "check" and claim.matches(float(value.max()))
            ):
                finding.verdict = "follows"
                return finding
        finding.verdict = "differs"
        if math.isnan(ours):
            finding.remark = why_unknown(evaluation, node, claim.element)
        elif ours == -math.inf:
            finding.remark = "This check does not apply here."
        else:
            finding.explanations = diagnose(self._around, [*bases[:1], evaluation], claim, {one.id for one in earlier})
            if node.fields and evaluation.at(evaluation.given(node.id), claim.element):
                finding.remark = f"This is an input: the design gives {node.fields[0].key} as {finding.computed_text}."
        return finding

    def _judge_word(self, claim: Claim) -> Finding:
        wrong = self._before(claim, self._wrong()) if claim.node else self._wrong()
        ours = self._word(claim, self.result)
        finding = Finding(claim, ours, "agrees", place_text(self.result.evaluation, claim.element))
        if claim.matches(ours) or self._ties(claim):
            return finding
        follows = bool(wrong) and claim.matches(self._word(claim, Result(self._with(wrong))))
        finding.verdict = "follows" if follows else "differs"
        finding.effect = "safe" if claim.value == "fail" else "unsafe"
        finding.rests_on = list(dict.fromkeys(one.id for one in wrong)) if follows else []
        if claim.id == GOVERNING:
            utilisations = {one.id: utilisation_text(one.utilisation) or one.status for one in self.result.checks}
            finding.remark = (
                f"{claim.value} is at {utilisations[str(claim.value)]}, and {ours} at {utilisations.get(ours)}."
            )
        elif claim.id == VERDICT and self.result.problems:
            finding.remark = f"Not met: {', '.join(one.id for one in self.result.problems)}."
        return finding

    def _word(self, claim: Claim, result: Result) -> str:
        if claim.node is None:
            return result.status if claim.id == VERDICT else result.governing or "none"
        if claim.node.role == "check":
            return judge(result.evaluation, claim.node).status
        return result.evaluation.shown(claim.id, claim.element)

    def _ties(self, claim: Claim) -> bool:
        """Either of two checks that are as good as equal may be said to govern."""
        named = [one for one in self.result.checks if claim.id == GOVERNING and one.id == claim.value]
        greatest = self.result.utilisation or 0
        return any(one.kind == "strength" and (one.utilisation or -1) >= greatest * (1 - AGREEMENT) for one in named)
