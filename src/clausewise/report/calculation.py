"""One design's calculation sheet, as blocks that HTML and PDF both print."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator

from clausewise import __version__
from clausewise.documents import Document
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.listings import listings_of
from clausewise.engine.provenance import evidence_of, national_values
from clausewise.engine.result import Result
from clausewise.engine.shapes import shapes_of
from clausewise.engine.showing import governing_case
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.language.kinds import CASE
from clausewise.report import blocks, words
from clausewise.report.blocks import Block, Cell
from clausewise.report.drawing import draw
from clausewise.report.maths import symbol
from clausewise.report.working import Working, input_anchor
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Node

_BARS_ON_FIRST_PAGE = 13
_EVIDENCE = {"weak": "weakly sourced", "recalled": "recalled only", "assumed": "unknown, so assumed", "": "not stated"}


def sketch(result: Result, keys: bool = False) -> str:
    return draw(shapes_of(result), keys, result.model.connection.spec.sketch_axes)


def _check_rows(checks: list[CheckResult]) -> Block:
    rows = (
        [
            *(blocks.linked(one.title, f"check-{one.id}"), words.short_clause(one.clause), *words.sides(one)),
            *(blocks.bar(one.utilisation, one.status), utilisation_text(one.utilisation)),
            blocks.status("advice" if one.kind == "advice" and one.status != "pass" else one.status),
        ]
        for one in checks
    )
    return blocks.table(("Check", "Clause", "Demand", "Resistance", "", "Util.", "Result"), rows, (2, 3, 5), wide=0)


def _first_page(result: Result) -> Iterator[Block]:
    applying = [one for one in result.checks if one.status != "not_applicable"]
    ranked = sorted(applying, key=lambda one: (one.status == "pass", one.kind != "strength", -(one.utilisation or 0)))
    shown = [one for one in applying if one in ranked[: max(_BARS_ON_FIRST_PAGE, len(result.problems))]]
    case = result.evaluation.labels(CASE)[governing_case(result)]
    # The sketch takes the room, in mm, that the lines beneath it leave on the page.
    lines = len(shown) + len(result.shown) + 1.5 * len([*result.problems, *result.not_checked, *result.warnings])
    caption = f"To scale, in mm. Forces are those of {words.place({CASE: case})}."
    yield from blocks.picture(sketch(result), caption, max(55, min(105, 185 - 4.6 * lines)))
    yield _check_rows(shown)
    if len(shown) < len(applying):
        yield blocks.paragraph(f"{len(applying) - len(shown)} more checks pass. All are listed below.", quiet=True)
    yield from blocks.bullets("Results", (f"{node.title}: {words.all_values(result, node)}" for node in result.shown))
    yield from blocks.bullets(
        "Why it does not pass", (f"{one.title}: {one.message}" for one in result.problems if one.message)
    )
    yield from blocks.bullets("Not checked", result.not_checked)
    yield from blocks.bullets("Warnings", result.warnings)
    yield blocks.PAGE_BREAK
    if len(shown) < len(applying):
        yield from (blocks.heading("All checks"), _check_rows(applying))


def _distinct(result: Result, node: Node) -> str:
    return "; ".join(dict.fromkeys(words.all_values(result, node).split("; ")))


def _basis(result: Result, national: list[Node]) -> Iterator[Block]:
    model, design = result.model, result.design
    annex = model.annex.spec
    yield blocks.heading("Basis")
    used = (model.nodes[name].definition for name in (*result.used, *(one.id for one in result.checks)))
    documents = sorted({rule.document for rule in used if rule and rule.rule.clause and not rule.from_annex})
    yield blocks.paragraph(f"{model.connection.spec.title}. {model.connection.spec.note} {design.text('note')}")
    yield blocks.paragraph(f"Documents: {', '.join(documents)}. Annex: {annex.annex}, {annex.title}.")
    rows: list[list[Cell]] = []
    for node in national:
        evidence = evidence_of(model, node)
        assert node.definition is not None
        source = "" if evidence == "assumed" else node.definition.rule.source
        backing = _EVIDENCE.get(evidence, evidence) + (f" ({source})" if source else "")
        rows.append(
            [blocks.named(node.id, input_anchor(node.id)), _distinct(result, node), node.title, node.clause, backing]
        )
    for node in map(model.nodes.__getitem__, design.parameters):
        rows.append(
            [
                blocks.named(node.id, input_anchor(node.id)),
                _distinct(result, node),
                node.title,
                "Project override",
                "the design file",
            ]
        )
    yield blocks.table(("Symbol", "Value", "Meaning", "From", "Evidence"), rows, (1,), wide=2)


def _input_value(evaluation: Evaluation, one: Field) -> str:
    element = {axis: evaluation.labels(axis).index(label) for axis, label in one.at.items()}
    items = (
        [{**element, one.spec.over: index} for index in range(evaluation.size(one.spec.over))]
        if one.spec.over
        else [element]
    )
    return "; ".join(", ".join(evaluation.shown(name, at, 10) for name in one.ids) for at in items)


def _load_value(evaluation: Evaluation, load: Field, case: int) -> str:
    name, element = load.ids[0], {CASE: case}
    is_default = load.spec.default is not None and not evaluation.at(evaluation.given(name), element)
    return evaluation.shown(name, element, 10) + (" (default)" if is_default else "")


def _inputs(result: Result, listed: set[str]) -> Iterator[Block]:
    evaluation, design, model = result.evaluation, result.design, result.model
    rows: list[list[Cell]] = []

    def symbol_cell(one: Field) -> Cell:
        is_first = one.ids[0] not in listed
        listed.update(one.ids[:1])
        is_word = one.kind.sort != "number"
        return blocks.named("" if is_word else one.ids[0], (input_anchor(one.ids[0]) if is_first else ""))

    for one in model.inputs.walk():
        parent = ".".join(one.path[:-1])
        is_default = (
            one.spec.default is not None and (not parent or parent in design.keys) and one.ids[0] in result.used
        )
        if not one.children and (one.key in design.keys or is_default):
            rows.append(
                [
                    one.key,
                    symbol_cell(one),
                    _input_value(evaluation, one),
                    ("default" if one.key not in design.keys else ""),
                    one.spec.title,
                ]
            )
    yield from (blocks.heading("Inputs"), blocks.table(("Key", "Symbol", "Value", "", "Meaning"), rows, wide=4))
    loads = [
        one
        for one in model.loads.children.values()
        if one.key in design.keys or (one.spec.default and one.ids[0] in result.used)
    ]
    cases = [
        [str(name), *(_load_value(evaluation, one, index) for one in loads)]
        for index, name in enumerate(evaluation.labels(CASE))
    ]
    yield blocks.table(["Load case", *map(symbol_cell, loads)], cases, range(1, len(loads) + 1))


def _listings(result: Result) -> Iterator[Block]:
    nodes = result.model.nodes
    for listing in listings_of(result):
        heads = [
            blocks.maths(
                [
                    symbol(name),
                    {"kind": "text", "text": (f"\u00a0[{nodes[name].unit}]" if nodes[name].unit.text else "")},
                ]
            )
            if name in listing.spec.columns
            else name
            for name in listing.heads
        ]
        numbers = [
            index
            for index, name in enumerate(listing.heads)
            if name in listing.spec.columns and nodes[name].kind.sort == "number"
        ]
        yield from (blocks.heading(listing.spec.title, 2), blocks.table(heads, listing.rows, numbers))
        if listing.spec.note:
            yield blocks.paragraph(listing.spec.note, quiet=True)


def _digest(documents: list[Document]) -> str:
    return hashlib.sha256(json.dumps([one.data for one in documents]).encode()).hexdigest()[:16]


def _record(result: Result) -> Iterator[Block]:
    model = result.model
    own = [*model.library.user_files, *(layer.document.name for layer in model.annex.chain if layer.by_user)]
    rules = _digest([*model.library.documents, *(layer.document for layer in model.annex.chain)])
    idle = [one.title for one in result.checks if one.status == "not_applicable"]
    yield blocks.heading("Record")
    if idle:
        yield blocks.paragraph(f"Checks that do not apply: {'; '.join(idle)}.", quiet=True)
    yield blocks.paragraph(
        f"clausewise {__version__}. SHA-256 of the design {_digest([result.design.document])}, of the rules {rules}. "
        + (f"User's own files: {', '.join(own)}. " if own else "No user's own rules. ")
        + "No official copy of a standard was consulted in writing the rules.",
        quiet=True,
    )


def result_blocks(result: Result) -> Iterator[Block]:
    national = [node for node in national_values(result.evaluation, result.used) if node.role == "quantity"]
    listed = {node.id for node in national} | set(result.design.parameters)
    yield blocks.verdict(result.status, words.headline(result, always_case=True))
    yield from _first_page(result)
    yield from _basis(result, national)
    yield from _inputs(result, listed)
    if listings := list(_listings(result)):
        yield from (blocks.heading("Distribution of the forces"), *listings)
    yield blocks.heading("Working")
    yield blocks.paragraph(
        "Each check is worked at its worst place. The term that governs a minimum or maximum is underlined.", quiet=True
    )
    working = Working(result, listed)
    for check in result.checks:
        if check.status != "not_applicable":
            yield from working.of_check(check)
    yield from working.of_results()
    yield from _record(result)
