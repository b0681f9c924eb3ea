"""An audit as text."""

from __future__ import annotations

from clausewise.report import audit_words
from clausewise.report.terminal.screen import Screen, status
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.judging import Audit

_LONGEST_NAME = 24


def show_outcome(screen: Screen, audit: Audit) -> None:
    counts, joint = audit_words.audit_summary(audit)
    screen.verdict(audit.outcome, counts)
    screen.line(joint)


def show_audit(screen: Screen, audit: Audit) -> None:
    result = audit.result
    screen.title(result.name, result.type, f"annex {result.annex}")
    show_outcome(screen, audit)
    screen.bullets("Faults", ("\n".join(audit_words.fault_lines(audit, one)) for one in audit_words.faults(audit)))
    screen.bullets("Checks that their calculation does not make", audit_words.omissions(audit))
    screen.bullets("Remarks", audit_words.remarks(audit))
    heads = ("place", "figure", "theirs>", "ours>", "finding", "taken as" if audit.calculation else "at")
    screen.table(heads, map(_row, audit.findings))
    unplaced = (f"{one.figure.where}: {audit_words.unplaced_text(one)}" for one in audit.unplaced)
    screen.bullets("Read, but not placed", unplaced)
    screen.caveats(audit.warnings, result.not_checked)


def _row(one: Finding) -> tuple[object, ...]:
    claim, name = one.claim, audit_words.claim_name(one)
    about = ", ".join(filter(None, (audit_words.meaning(one) if claim.figure else "", one.place)))
    name = name if len(name) <= _LONGEST_NAME or not claim.figure else f"{name[: _LONGEST_NAME - 1]}…"
    return claim.ref, name, claim.typed, one.computed_text, status(one.verdict), about
