"""What the page shows, as JSON. Markup in it is made here, with users' text escaped."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.engine.lookup import find_element, find_node
from clausewise.engine.result import Result
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.report import audit_words, words
from clausewise.report.failures import Failures
from clausewise.report.outline import Outline
from clausewise.report.sheets.blocks import BAR_LENGTH
from clausewise.report.sheets.front import sketch
from clausewise.report.sheets.html import block_html
from clausewise.report.sheets.working import Working
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Model
from clausewise.studies.audit.claims import claimable
from clausewise.studies.audit.judging import Audit


def _field(one: Field) -> dict[str, Any]:
    spec = one.spec
    return {
        "name": one.path[-1],
        "title": " ".join(spec.title.split()),
        "unit": str(one.unit),
        "default": spec.default,
        "required": one.is_required or bool(spec.needed_when),
        "optional": spec.optional,
        "force": bool(one.unit.dimension.force),
        "flag": spec.type == "flag",
        "choices": one.choices,
        "words": list(spec.words),
        "list": bool(spec.over),
        "columns": spec.columns,
        "keys": [_field(child) for child in one.children.values()],
    }


def form(model: Model) -> dict[str, Any]:
    spec = model.connection.spec
    inputs, loads = ([_field(one) for one in group.children.values()] for group in (model.inputs, model.loads))
    return {"title": spec.title, "note": spec.note, "inputs": inputs, "loads": loads}


def _check(one: CheckResult, failures: Failures) -> dict[str, Any]:
    return {
        "id": one.id,
        "title": one.title,
        "clause": words.short_clause(one.clause),
        "kind": one.kind,
        "status": words.outcome(one),
        "sides": words.sides(one),
        "place": words.check_place(one),
        "message": failures.reason(one),
        "utilisation": words.finite_text(one.utilisation),
        "share": min(one.utilisation or 0, BAR_LENGTH) / BAR_LENGTH,
    }


def _values(result: Result) -> Iterator[dict[str, Any]]:
    """The type's results, and then what another calculation would show."""
    shown, evaluation = result.shown, result.evaluation
    utilisations = {one.id: utilisation_text(one.utilisation) for one in result.checks}
    figures = [node for node in claimable(result) if node.role == "check" or node.rule.clause or "_" in node.id]
    figures = [node for node in figures if not node.is_working]
    for node in dict.fromkeys([*shown, *figures]):
        value = words.all_values(result, node) if node in shown else utilisations.get(node.id)
        value = value or evaluation.shown(node.id, find_element(evaluation, result.checks, node, {}))
        yield {"id": node.id, "title": node.title, "unit": str(node.unit), "is_result": node in shown, "value": value}


def overview(result: Result) -> dict[str, Any]:
    failures = Failures(result)
    return {
        "status": result.status,
        "headline": words.headline(result),
        "sketch": sketch(result),
        "checks": [_check(one, failures) for one in words.failures_first(result.applying)],
        "values": list(_values(result)),
        "warnings": result.warnings,
        "not_checked": result.not_checked,
    }


def derivation(result: Result, symbol: str) -> dict[str, str]:
    node = find_node(result.model, symbol)
    outline = Outline(result)
    goal = outline.folder.spot(node.id, find_element(result.evaluation, result.checks, node, {}))
    section = outline.add(node.title, [goal])
    steps = Working(outline).lines_of(section)
    return {"title": node.title or node.id, "html": block_html({"kind": "steps", "steps": steps[::-1]})}


def findings(audit: Audit) -> dict[str, Any]:
    claims = [
        {
            "id": one.claim.id,
            "verdict": one.verdict,
            "effect": audit_words.finding_effect(one),
            "notes": audit_words.finding_notes(one),
        }
        for one in audit.findings
    ]
    return {
        "status": audit.outcome,
        "summary": audit_words.audit_summary(audit),
        "claims": claims,
        "omitted": audit_words.omissions(audit),
    }
