"""Judging each claim: it agrees, a fault starts there, or it follows from an earlier fault."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Literal

from clausewise.documents import Document, Source
from clausewise.engine.changes import Changes
from clausewise.engine.evaluation import LIMIT, Evaluation
from clausewise.engine.loading import AnnexName
from clausewise.engine.reasons import why_unknown
from clausewise.engine.result import SCHEMA, Result, check
from clausewise.engine.verdicts import CheckResult, judge, utilisation_text
from clausewise.rulebook.folders import Folders
from clausewise.studies.audit.claims import AGREEMENT, GOVERNING, VERDICT, Claim, read_claims
from clausewise.studies.audit.diagnosis import diagnose
from clausewise.studies.audit.effects import more_is_safer
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.substitution import feeding, with_claims
from clausewise.studies.audit.surroundings import Surroundings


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
    def outcome(self) -> str:
        """The headline: `differs` if a figure does, else the joint's `fail` or `incomplete`, else `agrees`."""
        return self.result.status if self.status == "agrees" and self.result.status != "pass" else self.status

    @property
    def omitted(self) -> list[CheckResult]:
        """The checks that apply and have no claim, the most utilised first."""
        claimed = {finding.claim.id for finding in self.findings}
        left = (one for one in self.result.applying if one.id not in claimed)
        return sorted(left, key=lambda one: (one.status == "pass", one.rank))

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
            "schema": SCHEMA,
            "status": self.status,
            "outcome": self.outcome,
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
        return with_claims(self.result.evaluation, claims, spread)

    def _judge_figure(self, claim: Claim) -> Finding:
        evaluation, node = self.result.evaluation, claim.node
        assert node is not None and isinstance(claim.value, float)
        ours = evaluation.at(evaluation.get(claim.id), claim.element)
        finding = Finding(claim, ours, "agrees", evaluation.place_text(claim.element))
        if claim.matches(ours):
            if node.role == "check" and ours > LIMIT >= claim.value:
                finding.remark = "The figure agrees, but its rounding hides a failure."
            return finding
        errs_safely = more_is_safer(self.result, node) == (abs(claim.value) < abs(ours))
        finding.effect = "safe" if errs_safely and math.isfinite(ours) else "unsafe"
        figures = (one.claim for one in self.findings if isinstance(one.claim.value, float))
        earlier, wrong = (feeding(self.result.model, claim, some) for some in (figures, self._wrong()))
        bases = [self._with(some, spread) for some in (wrong, earlier) for spread in (True, False)] if wrong else []
        used = self.result.used
        finding.rests_on = list(dict.fromkeys(one.id for one in wrong if one.id in used or claim.id not in used))
        for basis in bases:
            value = basis.get(claim.id)
            at_worst = [float(value.max())] if node.role == "check" else []
            if any(map(claim.matches, (basis.at(value, claim.element), *at_worst))):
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
        wrong = feeding(self.result.model, claim, self._wrong()) if claim.node else self._wrong()
        ours = self._word(claim, self.result)
        finding = Finding(claim, ours, "agrees", self.result.evaluation.place_text(claim.element))
        if claim.matches(ours) or self._ties(claim):
            return finding
        follows = bool(wrong) and claim.matches(self._word(claim, Result(self._with(wrong))))
        finding.verdict = "follows" if follows else "differs"
        finding.effect = "safe" if claim.value == "fail" else "unsafe"
        finding.rests_on = list(dict.fromkeys(one.id for one in wrong)) if follows else []
        if claim.id == GOVERNING:
            at = {one.id: utilisation_text(one.utilisation) or one.status for one in self.result.checks}
            finding.remark = f"{claim.value} is at {at[str(claim.value)]}, and {ours} at {at.get(ours)}."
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
