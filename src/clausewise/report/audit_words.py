"""An audit's findings, in an engineer's words."""

from __future__ import annotations

from typing import get_args

from clausewise.engine.verdicts import utilisation_text
from clausewise.report import words
from clausewise.studies.audit.diagnosis import Explanation
from clausewise.studies.audit.findings import Finding, Verdict
from clausewise.studies.audit.judging import Audit

_MOST_CAUSES = 3
_WEAKEST_CAUSE = 0.15


def likely_causes(finding: Finding) -> list[str]:
    """The few explanations worth a reader's time, as sentences."""
    best = finding.explanations[0].merit if finding.explanations else 0
    kept = [one for one in finding.explanations if one.merit >= _WEAKEST_CAUSE * best][:_MOST_CAUSES]
    return [_cause(one, index) for index, one in enumerate(kept)]


def _cause(explanation: Explanation, index: int) -> str:
    first = "Perhaps, though the fit may be chance" if explanation.tentative else "Likely cause"
    return f"{'Or' if index else first}: {'; and '.join(slip.text for slip in explanation.slips)}."


def finding_notes(finding: Finding) -> list[str]:
    if finding.verdict == "follows":
        return [f"Right, given their {', '.join(finding.rests_on)}."]
    notes = [*filter(None, [finding.remark]), *likely_causes(finding)]
    is_unexplained = finding.verdict == "differs" and not notes and finding.claim.node is not None
    return ["No simple cause found."] if is_unexplained else notes


def finding_effect(finding: Finding) -> str:
    if finding.verdict == "agrees":
        return ""
    return f"{finding.effect}" + (f", {finding.difference:+.1%}" if finding.difference is not None else "")


def audit_summary(audit: Audit) -> list[str]:
    agree, differ, follow = (sum(one.verdict == verdict for one in audit.findings) for verdict in get_args(Verdict))
    unsafe = sum(one.verdict == "differs" and one.effect == "unsafe" for one in audit.findings)
    theirs, result = audit.theirs, audit.result
    if theirs["status"] != result.status:
        changes = "The verdict changes."
    elif theirs["governing"] != result.governing:
        changes = "The verdict stands, but another check governs."
    else:
        changes = "The verdict stands."
    return [
        f"Claims that agree: {agree}. Faults: {differ} ({unsafe} unsafe). Following from those: {follow}.",
        f"Theirs: {theirs['status']}, {theirs['governing']} at {utilisation_text(theirs['utilisation'])}. "
        f"Ours: {result.status}, {result.governing} at {utilisation_text(result.utilisation)}. {changes}",
    ]


def omissions(audit: Audit) -> list[str]:
    """A line for each strength check or failure, and one for the detailing that passes."""
    minor = [one for one in audit.omitted if one.kind != "strength" and one.status == "pass"]
    lines = [f"{one.title} ({one.id}): {words.figure_and_status(one)}" for one in audit.omitted if one not in minor]
    return lines + ([f"Detailing, which passes: {', '.join(one.id for one in minor)}"] if minor else [])
