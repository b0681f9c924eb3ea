"""Where values come from, and the warnings that say so."""

from __future__ import annotations

from collections.abc import Collection

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.errors import listed
from clausewise.rulebook.model import Model, Node

DESIGN, DEFAULT = "design", "default"
# The kinds of evidence that a checker must be told of, in words.
UNSURE = {"assumed": "assumed to be as recommended", "recalled": "recalled only", "weak": "weakly sourced"}


def source_of(evaluation: Evaluation, node: Node, element: Element | None = None) -> str:
    """`design`, `default`, `user`, an annex's code, or the kind of document: `EN`, `guide`, `statics`."""
    if node.id in evaluation.design.parameters:
        return DESIGN
    if node.fields:
        stated = evaluation.given(node.id)
        if stated.any() if element is None else evaluation.at(stated, element):
            return DESIGN
        if all(one.spec.default is not None for one in node.fields):
            return DEFAULT
    if node.definition:
        return node.definition.origin
    if node.fields:
        return DEFAULT
    return "user" if evaluation.model.connection.by_user else "statics"


def evidence_of(model: Model, node: Node) -> str:
    if not node.definition:
        return ""
    is_assumed = node.rule.national and not node.definition.by_user and model.annex.assumes(node.symbol)
    return "assumed" if is_assumed else node.definition.evidence


def national_values(evaluation: Evaluation, used: Collection[str]) -> list[Node]:
    """The national parameters and annex rules that were really used, and not overridden by the design."""
    model = evaluation.model
    return [
        node
        for node in model.nodes.values()
        if node.id in used
        and node.definition
        and (node.rule.national or node.definition.from_annex)
        and node.id not in evaluation.design.parameters
        and not (node.fields and evaluation.given(node.id).all())
    ]


def basis_warnings(evaluation: Evaluation, used: Collection[str]) -> list[str]:
    """What a checker must know about the basis: unsure national values, overrides and users' own rules."""
    design, model = evaluation.design, evaluation.model
    warnings = [layer.spec.warning for layer in model.annex.chain if layer.spec.warning]
    national = national_values(evaluation, used)
    groups = [
        f"{', '.join(symbols)} {phrase}"
        for evidence, phrase in UNSURE.items()
        if (symbols := list(dict.fromkeys(node.symbol for node in national if evidence_of(model, node) == evidence)))
    ]
    if groups:
        warnings.append(f"Confirm against the {model.annex.code} annex: {'; '.join(groups)}.")
    overrides: dict[str, list[str]] = {}
    for name in design.parameters:
        origin = design.document.changed.get(("parameters", name), "the design file")
        overrides.setdefault(origin, []).append(f"{name} = {evaluation.shown(name, {})}")
    warnings += [f"Project override in {origin}: {', '.join(values)}." for origin, values in overrides.items()]
    return [*warnings, *design.warnings, *_user_warnings(model)]


def _user_warnings(model: Model) -> list[str]:
    files = {layer.document.name: f"User's annex {layer.code}" for layer in model.annex.chain if layer.by_user}
    if model.connection.by_user:
        files[model.connection.place.document.name] = f"User's connection type {model.connection.name}"
    changes: dict[str, dict[str, dict[str, None]]] = {name: {} for name in files}
    for node in model.nodes.values():
        rule = node.definition
        replaces = bool(rule and rule.replaced and rule.replaced.rule.body)
        if rule and rule.by_user and (replaces or (rule.joins_types and rule.symbol not in model.connection.rules)):
            verbs = changes.setdefault(rule.place.document.name, {})
            verbs.setdefault("replaces" if replaces else "adds", {})[rule.symbol] = None
    warnings = []
    for name, verbs in changes.items():
        doing = listed(f"{verb} {', '.join(symbols)}" for verb, symbols in verbs.items())
        what = files.get(name, "User's rule file")
        warnings.append(f"{what} ({name}) {doing or 'is in use'}.")
    for rule in model.bypassed:
        warnings.append(
            f"The override of {rule.symbol} at {rule.place} is not used: the type {model.connection.name} has its own."
            f" To replace that too, name the type under the rule's applies_to."
        )
    return warnings
