"""An audit's findings, in an engineer's words."""

from __future__ import annotations

from typing import get_args

from clausewise.engine.verdicts import utilisation_text
from clausewise.errors import listed, lowered, some_of
from clausewise.report import words
from clausewise.studies.audit.findings import ONLY_ROUNDING, Finding, Unplaced, Verdict
from clausewise.studies.audit.judging import Audit

_MOST_CAUSES = 3
_WEAKEST_CAUSE = 0.15
_MOST_CARRIED = 6


def claim_name(finding: Finding) -> str:
    """As their document has it, or as it was typed."""
    claim = finding.claim
    return (claim.figure.name or meaning(finding)) if claim.figure else claim.id


def meaning(finding: Finding) -> str:
    """What we take a figure to be."""
    claim = finding.claim
    about = claim.quantity or claim.node
    title = about.title if about else ""
    return f"Utilisation, {lowered(title)}" if claim.is_utilisation else title


def likely_causes(finding: Finding) -> list[str]:
    """The few explanations worth a reader's time, as sentences. A fit that may be chance is not one."""
    sound = [one for one in finding.explanations if not one.tentative]
    kept = [one for one in sound if one.merit >= _WEAKEST_CAUSE * sound[0].merit][:_MOST_CAUSES]
    texts = ["; and ".join(slip.text for slip in one.slips) for one in kept]
    first = "Cause" if kept and kept[0].is_certain else "Likely cause"
    return [f"{'Or' if index else first}: {text}." for index, text in enumerate(texts)]


def _cited(finding: Finding) -> str:
    return f"{claim_name(finding)} ({finding.claim.ref})" if finding.claim.figure else finding.claim.id


def finding_notes(finding: Finding) -> list[str]:
    if finding.verdict == "follows":
        return [f"Right, given their {listed(list(map(_cited, finding.origins)) or finding.rests_on)}."]
    notes = [*filter(None, [finding.remark]), *likely_causes(finding)]
    is_unexplained = finding.verdict == "differs" and not notes and finding.claim.node is not None
    return ["No simple cause found."] if is_unexplained else notes


def finding_effect(finding: Finding) -> str:
    if finding.verdict == "agrees":
        return ""
    return f"{finding.effect}" + (f", {finding.difference:+.1%}" if finding.difference is not None else "")


def faults(audit: Audit) -> list[Finding]:
    """Where each fault starts, in their order. An input of another joint comes first, as it may explain the rest."""
    found = (one for one in audit.findings if one.verdict == "differs")
    return sorted(found, key=lambda one: not (one.claim.node and one.claim.node.fields and one.claim.term is None))


def fault_lines(audit: Audit, fault: Finding) -> list[str]:
    """What a checker tells the author: the place, both figures, the effect, the cause, and what it carries into."""
    claim = fault.claim
    about = ", ".join(filter(None, (lowered(meaning(fault)), fault.place)))
    about = f" ({about})" if about and claim_name(fault).casefold() != about.casefold() else ""
    place = f"{claim.ref[0].upper()}{claim.ref[1:]}: " if claim.ref else ""
    effect = finding_effect(fault).capitalize()
    lines = [f"{place}{claim_name(fault)} = {claim.typed} should be {fault.computed_text}{about}. {effect}."]
    carried = (one for one in audit.findings if one.verdict == "follows")
    names = [_cited(one) for one in carried if (fault in one.origins if one.origins else claim.id in one.rests_on)]
    into = [f"It carries into {some_of(dict.fromkeys(names), _MOST_CARRIED)}."] if names else []
    return [*lines, *finding_notes(fault), *into]


def remarks(audit: Audit) -> list[str]:
    """On figures that are not faults."""
    agreeing = (one for one in audit.findings if one.verdict == "agrees" and one.remark not in ("", ONLY_ROUNDING))
    slips = (one for one in audit.unplaced if one.remark)
    return [
        *(f"{_cited(one)} = {one.claim.typed}. {one.remark}" for one in agreeing),
        *(f"{one.figure.name} ({one.figure.where}) is not placed, but {one.remark}." for one in slips),
    ]


def unplaced_text(one: Unplaced) -> str:
    return " = ".join(filter(None, (one.figure.name, one.figure.text)))


def audit_summary(audit: Audit) -> list[str]:
    """The count of findings, and then whether the joint passes."""
    agree, differ, follow = (sum(one.verdict == verdict for one in audit.findings) for verdict in get_args(Verdict))
    unsafe = sum(one.verdict == "differs" and one.effect == "unsafe" for one in audit.findings)
    counts = (
        f"Faults: {differ} ({unsafe} unsafe). Following from those: {follow}. " if differ or follow else "No faults. "
    )
    counts += f"Figures that agree: {agree}." + (f" Not placed: {len(audit.unplaced)}." if audit.unplaced else "")
    result, theirs = audit.result, audit.theirs
    still = "still " if audit.status == "differs" else ""
    state = {"pass": f"{still}passes", "fail": "fails"}.get(result.status, "cannot be checked in full")
    sentences = [f"The joint {state}. {words.headline(result)}"]
    if theirs["status"] not in (None, result.status):
        sentences.append(f"Their verdict, {theirs['status']}, does not stand.")
    if theirs["utilisation"] is not None and theirs["governing"] != result.governing:
        title = next(one.title for one in result.checks if one.id == theirs["governing"])
        sentences.append(f"Their greatest utilisation is {utilisation_text(theirs['utilisation'])}: {lowered(title)}.")
    return [counts, " ".join(sentences)]


def omissions(audit: Audit) -> list[str]:
    """A line for each strength check or failure, and one for the detailing that passes."""
    minor = [one for one in audit.omitted if one.kind != "strength" and one.status == "pass"]
    lines = [f"{one.title} ({one.id}): {words.figure_and_status(one)}" for one in audit.omitted if one not in minor]
    rules = "1 rule of detailing, which is" if len(minor) == 1 else f"{len(minor)} rules of detailing, which are"
    return lines + ([f"{rules} met"] if minor else [])
