"""Claims as YAML to paste under a design: blank, or as they were read from a document."""

from __future__ import annotations

from clausewise.engine.result import Result
from clausewise.report.encoding import without_controls
from clausewise.report.outline import Outline
from clausewise.report.yaml_text import inline
from clausewise.studies.audit.claims import Claim, claimable
from clausewise.studies.audit.judging import Audit
from clausewise.studies.audit.reading.figures import Figure


def _comment(text: str) -> str:
    return f"# {' '.join(without_controls(text).split())}"


def claims_template(result: Result) -> str:
    """The engineer's symbols, under the steps of the sheet. Our own figures would sway the checker, so it has none."""
    lines = ["claims:", "  # Type their figures after the colons. A line left empty claims nothing."]
    outline, left = Outline(result).whole(), set(claimable(result))
    for number, section in enumerate(outline.sections, 1):
        worked = (outline.steps[spot].node for spot in section.spots if outline.first_alike[spot] == spot)
        # A detailing limit and a section's own sizes are seldom a figure of the calculation.
        nodes = [node for node in dict.fromkeys(worked) if node in left and not node.is_working and not node.fields]
        nodes = [node for node in nodes if node.role != "check" or node.check_kind == "strength"]
        left -= set(nodes)
        lines += [f"\n  {_comment(f'{number}. {section.title}')}"] * bool(nodes)
        for node in nodes:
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
