"""The small changes that could lie behind a figure. They come from the formulas, so they suit any rule."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from clausewise.engine.elements import readings
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.errors import listed
from clausewise.language.arrays import Array, negation
from clausewise.language.terms import Name, Term
from clausewise.rulebook.annexes import RECOMMENDED
from clausewise.rulebook.model import Node
from clausewise.studies.audit.formula_slips import Rewriter, TermPath
from clausewise.studies.audit.surroundings import Surroundings
from clausewise.units import figure

# How much less likely a slip is for each step between it and the figure.
_FADING = 0.7
# People read bookkeeping, such as a bolt's position, off the drawing. They do not work it out by our formula.
_ROUTINE = 0.3
_MOST_ELEMENTS = 64
_MOST_CHOICES = 20


@dataclass(frozen=True, eq=False)
class Slip:
    """One change: to a part of a rule, to a whole value, to the element that is read, or to the scale."""

    kind: str
    text: str
    # How likely it is, compared with the others.
    weight: float
    node: str = ""
    path: TermPath = ()
    term: Term | None = None
    value: Array = None
    element: Element | None = None
    scale: float = 1.0


class SlipFinder:
    """Lists the slips behind one element of a node. Those in `pinned` were claimed, so nothing behind them counts."""

    def __init__(self, around: Surroundings, evaluation: Evaluation, pinned: Collection[str]) -> None:
        self.around, self.evaluation, self.model, self.pinned = around, evaluation, evaluation.model, pinned

    def slips(self, target: Node, element: Element) -> Iterator[Slip]:
        yield from self._other_elements(target, element)
        for power in (3, -3, 6, -6, 1, -1, 2, -2):
            yield Slip("unit", f"a slip of units: it is {figure(10.0**power)} times the value", 0.5, scale=10.0**power)
        yield Slip("sign", "the sign is the other way round", 0.5, scale=-1)
        yield from self._behind(target, element)

    def _behind(self, target: Node, element: Element) -> Iterator[Slip]:
        """In the target's rule and in all that it reads, the nearest first."""
        waiting, readers = [(target, element, 1.0)], {target.id: 0}
        for node, there, weight in waiting:
            if not self._is_worked_out(node, there) or (node is not target and node.id in self.pinned):
                continue
            assert node.term is not None
            weight *= _ROUTINE if node is not target and node.is_routine else 1
            for path, one in Rewriter(self.around, self.evaluation, node).rewrites(node.term, there):
                yield Slip(one.kind, f"in {node.id}, {one.text}", weight * one.likelihood, node.id, path, one.term)
            # A rule that only renames another is no step.
            fading = 1.0 if isinstance(node.term, Name) else _FADING
            first_readings = dict(reversed(list(readings(self.evaluation, node.term, there))))
            for need, where in first_readings.items():
                if need not in readers:
                    waiting.append((self.model.nodes[need], where, weight * fading))
                readers[need] = readers.get(need, 0) + 1
        for node, there, weight in waiting:
            if node.role == "quantity" and (node is target or node.id not in self.pinned):
                for kind, text, likelihood, value in self._other_values(node, there, readers[node.id] > 1):
                    yield Slip(kind, text, weight / _FADING * likelihood, node.id, value=value)

    def _is_worked_out(self, node: Node, element: Element) -> bool:
        has_formula = node.term is not None and node.role != "axis" and node.kind.sort == "number"
        return has_formula and not self.evaluation.is_stated(node.id, element)

    def _other_elements(self, node: Node, element: Element) -> Iterator[Slip]:
        evaluation, axes = self.evaluation, self.model.over(node)
        values = evaluation.spread(evaluation.get(node.id), axes)
        seen = {figure(evaluation.at(evaluation.get(node.id), element), 9)}
        # Those that differ from ours along the fewest axes come first.
        indices = sorted(np.ndindex(values.shape), key=lambda at: np.not_equal(at, [element[a] for a in axes]).sum())
        ours = f"{evaluation.place_text(element)}, with {evaluation.shown(node.id, element)}"
        for index in indices[: _MOST_ELEMENTS * 8]:
            if (shown := figure(values[index], 9)) not in seen and len(seen) < _MOST_ELEMENTS:
                seen.add(shown)
                there = dict(zip(axes, index, strict=True))
                text = f"it is the value for {evaluation.place_text(there)}; the one that counts is {ours}"
                yield Slip("other_element", text, 4.0, element=there)

    def _other_values(self, node: Node, element: Element, is_shared: bool) -> Iterator[tuple[str, str, float, Array]]:
        """What a value could be wherever it is read: the kind of slip, its text, its likelihood and that value."""
        evaluation, name = self.evaluation, node.id
        value, ours = evaluation.get(name), evaluation.shown(name, element)
        for codes, other in self.around.national.get(name, ()):
            if (theirs := evaluation.with_values({name: other}).shown(name, element)) != ours:
                annexes = listed(codes if len(codes) <= 4 else [*codes[:3], f"{len(codes) - 3} others"])
                likelihood = 4.0 if RECOMMENDED in codes or len(codes) > 2 else 2.0
                yield "other_annex", f"{name} is taken as {theirs}, as under {annexes}, not {ours}", likelihood, other
        key, choices = (node.fields[0].key, node.fields[0].choices) if node.fields else (name, ())
        if node.kind.sort == "condition":
            text = f"{key} ({node.title.lower()}) is taken as {'no' if ours == 'yes' else 'yes'}, not {ours}"
            yield "other_branch", text, 3.0 if node.fields else 0.5, negation(value)
        if len(choices) <= _MOST_CHOICES:
            for word in (word for word in choices if word != ours):
                yield "other_branch", f"{key} is taken as {word}, not {ours}", 0.4, np.str_(word)
        if node.kind.sort == "number" and is_shared:
            for alike in self.around.lookalikes(evaluation, node, element):
                if alike.likeness > 1:
                    yield "other_quantity", f"{alike.text} throughout", alike.likeness, evaluation.get(alike.id)
        if node.fields and node.unit.text:
            for scale in (1e-3, 1e3, 0.1):
                yield "unit", f"a slip of units: {key} is taken as {figure(scale)} times its {ours}", 0.1, value * scale
