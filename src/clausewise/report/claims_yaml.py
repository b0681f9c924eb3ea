"""Claims as YAML to paste under a design: blank, or as they were read from a document."""

from __future__ import annotations

from clausewise.engine.result import Result
from clausewise.report import words
from clausewise.report.encoding import without_controls
from clausewise.report.yaml_text import inline
from clausewise.studies.audit.claims import Claim, claimable
from clausewise.studies.audit.judging import Audit
from clausewise.studies.audit.reading.figures import Figure


def _comment(text: str) -> str:
    return f"# {' '.join(without_controls(text).split())}"


def claims_template(result: Result) -> str:
    """Our own figures are left out, so that they cannot sway the checker."""
    lines, clause = ["claims:", "  # Type their figures after the colons. A line left empty claims nothing."], None
    for node in claimable(result):
        if node.clause != clause:
            clause = node.clause
            lines.append(f"\n  {_comment(words.short_clause(clause))}")
        axes = [axis for axis in result.model.over(node) if result.evaluation.size(axis) > 1]
        unit = "utilisation" if node.role == "check" else node.unit.text
        about = node.title + (f" [{unit}]" if unit else "") + (f", by {', '.join(axes)}" if axes else "")
        lines.append(f"  {node.id + ':':<27} {_comment(about)}")
    lines += [
        "",
        f"  {'governing:':<28}# The id of the check that they say governs",
        f"  {'verdict:':<28}# pass or fail",
    ]
    return "\n".join(lines)


def claims_as_read(audit: Audit) -> str:
    by_id: dict[str, list[Claim]] = {}
    for finding in audit.findings:
        for claim in filter(None, (finding.used, finding.claim)):
            by_id.setdefault(claim.id, []).append(claim)
    lines = ["claims:", "  # Correct what was misread or misplaced, and audit the design without --from."]
    for name, claims in by_id.items():
        about = claims[0].quantity or claims[0].node
        lines.append(f"  {name + ':':<27} {_comment(about.title) if about else ''}".rstrip())
        for claim in claims:
            printed = f"  {_comment(claim.figure.name)}" if claim.figure and claim.figure.name else ""
            lines.append(f"    - {inline(_entry(claim, audit.result))}{printed}")
    if audit.unplaced:
        lines += ["", "  # Read, but not placed. To judge one, enter it above under its symbol."]
        lines += [
            f"  {_comment(f'{one.figure.name} = {one.figure.text} ({one.figure.where})')}" for one in audit.unplaced
        ]
    return "\n".join(lines)


def _entry(claim: Claim, result: Result) -> dict[str, object]:
    value, evaluation = claim.typed, result.evaluation
    if isinstance(claim.value, str):
        value = claim.value
    elif isinstance(claim.figure, Figure):
        # A document gives sizes, and a typed claim has our sign.
        value = "-" * (claim.value < 0) + claim.figure.text.lstrip("-")
    at = {axis: str(label) for axis, label in evaluation.named(claim.element).items() if evaluation.size(axis) > 1}
    return {key: part for key, part in {"value": value, "at": at, "ref": claim.ref}.items() if part}
