"""The working of a sheet: each step once, before the check that first needs it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clausewise.engine.elements import governing_element
from clausewise.engine.evaluation import NOT_APPLICABLE
from clausewise.engine.result import Result
from clausewise.engine.steps import Derivation, Deriver, Step
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name, Number, Term
from clausewise.report import words
from clausewise.report.sheets import blocks
from clausewise.report.sheets.blocks import Block
from clausewise.report.sheets.maths import Row, Typesetter, breakable, operator, piece, symbol, upright

_ABREAST = 8
_LETTERS_ABREAST = 110
_MOST_LISTED = 96


def input_anchor(name: str) -> str:
    return f"in-{name}"


def _is_bare_value(term: Term) -> bool:
    return not (term.parts or isinstance(term, Name) or (isinstance(term, Number) and term.digits == "pi"))


class Working:
    def __init__(self, result: Result, listed: set[str]) -> None:
        """`listed` are the values that stand in the sheet's tables of inputs and national values."""
        self.result, self.listed = result, listed
        self.deriver = Deriver(result.evaluation, routine=False)
        self._anchors: dict[object, str] = {}
        self._noted: set[str] = set()

    def _is_listed(self, step: Step) -> bool:
        is_bare = step.formula is None or isinstance(step.formula, Number)
        return step.node.id in self.listed and is_bare and not step.remark

    def _anchor(self, step: Step) -> str:
        if self._is_listed(step):
            return input_anchor(step.node.id)
        return self._anchors.setdefault(step.key, f"step-{len(self._anchors) + 1}")

    def _equation(self, step: Step, links: dict[str, str]) -> Row:
        """symbol = formula = numbers = result, without the parts that would only repeat another."""
        node, setter = step.node, Typesetter(step.governing, links)
        is_condition = node.role == "check" and not node.sides
        row: Row = [] if is_condition else [upright("utilisation") if node.sides else symbol(node.id)]
        sign = "=" if node.kind.sort == "number" and not is_condition else ":"
        for term in (step.formula, step.numbers):
            if term is not None and not _is_bare_value(term):
                row += [operator(sign), *setter.row(term)] if row else setter.row(term)
        result = piece("result", text=step.result.replace("-", "−") if step.result[1:2].isdigit() else step.result)
        return [*row, operator(":" if is_condition else "="), result] if row else [result]

    def steps(self, derivation: Derivation) -> Iterator[dict[str, object]]:
        for child in derivation.children:
            yield from self.steps(child)
        step = derivation.step
        if derivation.repeated or (self._is_listed(step) and not derivation.children):
            return
        links = {child.step.node.id: self._anchor(child.step) for child in derivation.children}
        note = " ".join(step.node.rule.note.split()) if step.node.symbol not in self._noted else ""
        self._noted.add(step.node.symbol)
        yield {
            "anchor": self._anchor(step),
            "symbol": step.node.id,
            "title": step.node.title,
            "note": " ".join(filter(None, (note, step.remark))),
            "basis": " · ".join(filter(None, (words.basis_of(step), words.place(step.at)))),
            "runs": breakable(self._equation(step, links)),
        }

    def of_check(self, check: CheckResult) -> Iterator[Block]:
        outcome = words.figure_and_status(check)
        yield blocks.heading(f"{check.title} · {words.short_clause(check.clause)}", 2, f"check-{check.id}", outcome)
        yield {"kind": "steps", "steps": list(self.steps(self.deriver.derive(check.id, check.element)))}
        if check.status == "fail" and check.message:
            yield blocks.paragraph(check.message)
        if check.kind == "strength" and check.node.sides:
            yield from self._elsewhere(check)

    def of_results(self) -> Iterator[Block]:
        result = self.result
        found = (
            self.deriver.derive(node.id, governing_element(result.evaluation, result.checks, node))
            for node in result.shown
        )
        if steps := [step for derivation in found for step in self.steps(derivation)]:
            yield from (blocks.heading("Further results", 2), {"kind": "steps", "steps": steps})

    def _elsewhere(self, check: CheckResult) -> Iterator[Block]:
        """The utilisation at the other elements of the governing case, and at the worst of each other case."""
        evaluation = self.result.evaluation
        axes = self.result.model.over(check.node)
        values = evaluation.spread(evaluation.get(check.id), axes)
        inner = [axis for axis in axes if axis != CASE]
        here = values[check.element[CASE]] if CASE in axes else values
        places = {evaluation.place_text(dict(zip(inner, at, strict=True))): here[at] for at in np.ndindex(here.shape)}
        yield from _strips(places)
        if CASE in axes:
            cases = zip(evaluation.labels(CASE), values, strict=True)
            yield from _strips({words.place({CASE: name}): row.max() for name, row in cases})


def _strips(utilisations: dict[str, float]) -> Iterator[Block]:
    """Tables of one row each, with as many places abreast as the page takes."""
    items = [(place, utilisation_text(value)) for place, value in utilisations.items() if value != NOT_APPLICABLE]
    if len(items) < 2:
        return
    abreast = max(2, min(_ABREAST, _LETTERS_ABREAST // (max(len(place) for place, _ in items) + 4)))
    listed = items[:_MOST_LISTED]
    for start in range(0, len(listed), abreast):
        places, figures = zip(*listed[start : start + abreast], strict=True)
        yield blocks.table(places, [figures], range(abreast))
    if rest := len(items) - len(listed):
        yield blocks.paragraph(f"{rest} more are not listed. None is worse than the one worked above.", quiet=True)
