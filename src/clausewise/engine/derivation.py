"""A value's steps as a tree, down to the inputs."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.trace import Step, step_at
from clausewise.language.printing import working_text


@dataclass
class Derivation:
    step: Step
    children: list[Derivation] = field(default_factory=list)
    # It is derived earlier in the tree.
    repeated: bool = False

    def to_dict(self) -> dict[str, Any]:
        step = self.step
        formula, numbers = (term and working_text(term, step.governing) for term in (step.formula, step.numbers))
        return {
            "id": step.node.id,
            "title": step.node.title,
            "clause": step.node.clause,
            "at": step.at,
            "formula": formula,
            "numbers": numbers,
            "result": step.result,
            "source": step.source,
            "evidence": step.evidence,
            "origin": step.origin,
            "because": list(map(working_text, step.because)),
            "remark": step.remark,
            "repeated": self.repeated,
            "needs": [one.to_dict() for one in self.children],
        }


@dataclass
class Deriver:
    """Builds trees in which no value is derived twice. Without `conditions`, the tests that pick a branch stay shut."""

    evaluation: Evaluation
    conditions: bool = False
    # Whether to show the working of rules that are marked as bookkeeping.
    routine: bool = True
    _seen: dict[Any, Step] = field(default_factory=dict)

    def derive(self, name: str, element: Element, depth: int | None = None) -> Derivation:
        evaluation = self.evaluation
        node = evaluation.node(name)
        key = (name, *(element.get(axis, 0) for axis in evaluation.model.over(node)))
        if key in self._seen:
            return Derivation(self._seen[key], repeated=True)
        step = self._seen[key] = step_at(evaluation, name, element)
        if not self.routine and node.is_routine and not step.remark:
            step.formula, step.numbers, step.reads, step.because = None, None, [], []
        shown = step.formula.names() if step.formula is not None and not self.conditions else None
        reads = [read for read in step.reads if shown is None or read[0] in shown] if depth != 0 else []
        if node.kind.sort == "number" and node.role != "check" and not self.conditions:
            reads = [read for read in reads if evaluation.node(read[0]).kind.sort != "condition"]
        children = [self.derive(*read, None if depth is None else depth - 1) for read in reads]
        distinct: dict[Any, Derivation] = {}
        for child in children:
            distinct.setdefault(child.step.key, child)
        return Derivation(step, list(distinct.values()))
