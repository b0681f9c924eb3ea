"""One design's calculation sheet, as blocks that HTML and PDF both print."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator

from clausewise import __version__
from clausewise.documents import Document
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.provenance import UNSURE, evidence_of, national_values
from clausewise.engine.result import Result
from clausewise.engine.sketches import governing_case, listings_of, shapes_of
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.language.kinds import CASE
from clausewise.report import words
from clausewise.report.pictures.drawing import draw
from clausewise.report.sheets import blocks
from clausewise.report.sheets.blocks import Block, Cell
from clausewise.report.sheets.maths import symbol, upright
from clausewise.report.sheets.working import Working, input_anchor
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Node

_BARS_ON_FIRST_PAGE = 13


def sketch(result: Result, keys: bool = False) -> str:
    return draw(shapes_of(result), keys, result.model.sketch[0].sketch_axes)


def _check_row(check: CheckResult) -> list[Cell]:
    about = [blocks.linked(check.title, f"check-{check.id}"), words.short_clause(check.clause), *words.sides(check)]
    utilisation = [blocks.bar(check.utilisation, check.status), utilisation_text(check.utilisation)]
    return [*about, *utilisation, blocks.status(words.outcome(check))]


def _check_rows(checks: list[CheckResult]) -> Block:
    heads = ("Check", "Clause", "Demand", "Resistance", "", "Util.", "Result")
    return blocks.table(heads, map(_check_row, checks), (2, 3, 5), wide=0)


def _first_page(result: Result) -> Iterator[Block]:
    applying = result.applying
    ranked = sorted(applying, key=lambda one: (one.status == "pass", one.rank))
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
    reasons = (f"{one.title}: {one.message}" for one in result.problems if one.message)
    yield from blocks.bullets("Why it does not pass", reasons)
    yield from blocks.bullets("Not checked", result.not_checked)
    yield from blocks.bullets("Warnings", result.warnings)
    yield blocks.PAGE_BREAK
    if len(shown) < len(applying):
        yield from (blocks.heading("All checks"), _check_rows(applying))


def _basis_row(result: Result, node: Node, origin: str, backing: str) -> list[Cell]:
    distinct = "; ".join(dict.fromkeys(words.all_values(result, node).split("; ")))
    return [blocks.named(node.id, input_anchor(node.id)), distinct, node.title, origin, backing]


def _basis(result: Result, national: list[Node]) -> Iterator[Block]:
    model, design = result.model, result.design
    annex = model.annex.spec
    yield blocks.heading("Basis")
    used = (model.nodes[name].definition for name in (*result.used, *(one.id for one in result.checks)))
    documents = sorted({rule.document for rule in used if rule and rule.rule.clause and not rule.from_annex})
    yield blocks.paragraph(f"{model.connection.spec.title}. {model.connection.spec.note} {design.text('note')}")
    yield blocks.paragraph(f"Documents: {', '.join(documents)}. Annex: {annex.annex}, {annex.title}.")
    rows = []
    for node in national:
        evidence = evidence_of(model, node)
        source = f" ({node.rule.source})" if node.rule.source and evidence != "assumed" else ""
        rows.append(_basis_row(result, node, node.clause, UNSURE.get(evidence, evidence or "not stated") + source))
    rows += [_basis_row(result, model.nodes[name], "Project override", "the design file") for name in design.parameters]
    yield blocks.table(("Symbol", "Value", "Meaning", "From", "Evidence"), rows, (1,), wide=2)


def _input_value(evaluation: Evaluation, one: Field) -> str:
    element = {name: evaluation.labels(name).index(label) for name, label in one.at.items()}
    axis = one.spec.over
    items = [{**element, axis: index} for index in range(evaluation.size(axis))] if axis else [element]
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
        return blocks.named("" if is_word else one.ids[0], input_anchor(one.ids[0]) if is_first else "")

    def matters(one: Field) -> bool:
        """It is given, or its default was used."""
        return one.key in design.keys or (one.spec.default is not None and one.ids[0] in result.used)

    for one in model.inputs.walk():
        parent = ".".join(one.path[:-1])
        if not one.children and matters(one) and (not parent or parent in design.keys):
            remark = "" if one.key in design.keys else "default"
            rows.append([one.key, symbol_cell(one), _input_value(evaluation, one), remark, one.spec.title])
    yield from (blocks.heading("Inputs"), blocks.table(("Key", "Symbol", "Value", "", "Meaning"), rows, wide=4))
    loads = list(filter(matters, model.loads.children.values()))
    cases = [
        [str(name), *(_load_value(evaluation, one, index) for one in loads)]
        for index, name in enumerate(evaluation.labels(CASE))
    ]
    yield blocks.table(["Load case", *map(symbol_cell, loads)], cases, range(1, len(loads) + 1))


def _column_head(node: Node) -> Cell:
    return blocks.maths([symbol(node.id), upright(f"\u00a0[{node.unit}]" if node.unit.text else "")])


def _listings(result: Result) -> Iterator[Block]:
    for listing in listings_of(result):
        columns = [result.model.nodes[name] for name in listing.spec.columns]
        heads = [*listing.axes, *map(_column_head, columns)]
        numbers = [index for index, node in enumerate(columns, len(listing.axes)) if node.kind.sort == "number"]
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
    how = "Each check is worked at its worst place. The term that governs a minimum or maximum is underlined."
    yield blocks.paragraph(how, quiet=True)
    working = Working(result, listed)
    for check in result.applying:
        yield from working.of_check(check)
    yield from working.of_results()
    yield from _record(result)
