"""The working of a sheet: each step once, before the check that first needs it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clausewise.engine.derivation import Derivation, Deriver
from clausewise.engine.evaluation import NOT_APPLICABLE
from clausewise.engine.governing import governing_element
from clausewise.engine.result import Result
from clausewise.engine.trace import Step
from clausewise.engine.verdicts import CheckResult, utilisation_text
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name, Number
from clausewise.report import blocks, words
from clausewise.report.blocks import Block
from clausewise.report.maths import Row, Typesetter, breakable, operator, piece, symbol

_ABREAST = 8
_MOST_LISTED = 96


def input_anchor(name: str) -> str:
    return f"in-{name}"


class Working:
    def __init__(self, result: Result, listed: set[str], deriver: Deriver | None = None) -> None:
        """`listed` are the values that stand in the sheet's tables of inputs and national values."""
        self.result, self.listed = result, listed
        self.deriver = deriver or Deriver(result.evaluation, routine=False)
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
        setter = Typesetter(step.governing, links)
        row: Row = (
            [piece("text", text="utilisation")]
            if step.node.sides
            else []
            if step.node.role == "check"
            else [symbol(step.node.id)]
        )
        for term in (step.formula, step.numbers):
            is_result = (
                term is not None
                and not term.parts
                and not isinstance(term, Name)
                and getattr(term, "digits", "") != "pi"
            )
            if term is not None and not is_result:
                is_figure = step.node.sides or (step.node.kind.sort == "number" and step.node.role != "check")
                if row:
                    row.append(operator("=" if is_figure else ":"))
                row += setter.row(term)
        joint = "=" if step.node.role != "check" or step.node.sides else ":"
        return [
            *row,
            *([operator(joint)] if row else []),
            piece("result", text=step.result.replace("-", "−") if step.result[1:2].isdigit() else step.result),
        ]

    def steps(self, derivation: Derivation) -> Iterator[dict[str, object]]:
        for child in derivation.children:
            yield from self.steps(child)
        step = derivation.step
        if derivation.repeated or (self._is_listed(step) and derivation.children == []):
            return
        links = {child.step.node.id: self._anchor(child.step) for child in derivation.children}
        rule = step.node.definition.rule if step.node.definition else None
        note = " ".join(rule.note.split()) if rule and step.node.symbol not in self._noted else ""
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
        outcome = f"{utilisation_text(check.utilisation)} {check.status}".strip()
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
        by_place = {
            words.place(
                {a: evaluation.labels(a)[i] for a, i in zip(inner, at, strict=True) if evaluation.size(a) > 1}
            ): here[at]
            for at in np.ndindex(here.shape)
        }
        by_case = (
            {words.place({CASE: name}): row.max() for name, row in zip(evaluation.labels(CASE), values, strict=True)}
            if CASE in axes
            else {}
        )
        for found in (by_place, by_case):
            items = [
                (name, "?" if value != value else utilisation_text(float(value)))
                for name, value in found.items()
                if value != NOT_APPLICABLE
            ]
            abreast = max(2, min(_ABREAST, 110 // (max((len(name) for name, _ in items), default=0) + 4)))
            for start in range(0, min(len(items), _MOST_LISTED), abreast) if len(items) > 1 else ():
                names, figures = zip(*items[start : start + abreast], strict=True)
                yield blocks.table(names, [figures], range(abreast))
            if len(items) > _MOST_LISTED:
                yield blocks.paragraph(
                    f"{len(items) - _MOST_LISTED} more are not listed. None is worse than the one worked above.",
                    quiet=True,
                )
