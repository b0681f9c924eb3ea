"""An audit, and the template for one, as text."""

from __future__ import annotations

from clausewise.engine.result import Result
from clausewise.report import audit_words, words
from clausewise.report.terminal.screen import Screen, status
from clausewise.studies.audit.claims import claimable
from clausewise.studies.audit.findings import Finding
from clausewise.studies.audit.judging import Audit


def show_audit(screen: Screen, audit: Audit) -> None:
    result = audit.result
    screen.title(result.name, result.type, f"annex {result.annex}")
    counts, outcome = audit_words.audit_summary(audit)
    screen.verdict(audit.outcome, counts)
    screen.line(outcome)
    heads = ("claim", "theirs>", "ours>", "finding", "effect", "where", "reference")
    screen.table(heads, map(_row, audit.findings))
    noted = ((one.claim, "\n".join(audit_words.finding_notes(one))) for one in audit.findings)
    screen.bullets("Findings", (f"{claim.id} = {claim.typed}. {notes}" for claim, notes in noted if notes))
    screen.bullets("Checks that their calculation does not make", audit_words.omissions(audit))
    screen.caveats(result.warnings, result.not_checked)


def _row(one: Finding) -> tuple[object, ...]:
    claim, effect = one.claim, audit_words.finding_effect(one)
    return claim.id, claim.typed, one.computed_text, status(one.verdict), effect, one.place, claim.ref


def claims_template(result: Result) -> str:
    """YAML to paste under a design. Our own figures are left out, so that they cannot sway the checker."""
    lines, clause = ["claims:", "  # Type their figures after the colons. A line left empty claims nothing."], None
    for node in claimable(result):
        if node.clause != clause:
            clause = node.clause
            lines.append(f"\n  # {words.short_clause(clause)}")
        axes = [axis for axis in result.model.over(node) if result.evaluation.size(axis) > 1]
        unit = "utilisation" if node.role == "check" else node.unit.text
        about = node.title + (f" [{unit}]" if unit else "") + (f", by {', '.join(axes)}" if axes else "")
        lines.append(f"  {node.id + ':':<27} # {' '.join(about.split())}")
    lines += [
        "",
        f"  {'governing:':<28}# The id of the check that they say governs",
        f"  {'verdict:':<28}# pass or fail",
    ]
    return "\n".join(lines)
