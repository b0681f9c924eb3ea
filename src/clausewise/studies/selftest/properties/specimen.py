"""One design with one load case, and many changes to it worked out side by side, as load cases are."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from clausewise.documents import Document
from clausewise.engine.design import design_for
from clausewise.engine.design_files import changed
from clausewise.engine.evaluation import Evaluation
from clausewise.engine.refusals import evaluation_of
from clausewise.engine.result import Result, result_for
from clausewise.engine.stacks import Change, most_at_once, shaping_ids, stacked
from clausewise.errors import InputError
from clausewise.language import arrays
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.language.terms import Solved
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Model
from clausewise.solvers import SOLVERS

# The size of a load that a design leaves at zero, in the load's own unit.
_USUAL_LOAD = 50


class Specimen:
    """A sound design with one load case. Making one raises `InputError` if its type refuses it."""

    def __init__(self, model: Model, document: Document) -> None:
        self.model, self.document = model, document
        self.design = design_for(model, document)
        self.evaluation = evaluation_of(self.design)
        self.loads = list(model.loads.children.values())
        # The loads that push or turn, as against those that say where.
        self.forces = [one for one in self.loads if one.unit.dimension.force]
        given = (one for one in model.inputs.walk() if one.key in self.design.keys and not one.children)
        # A key along an axis that no rule uses has no value.
        self.inputs = [one for one in given if one.ids[0] in self.design.values]

    @cached_property
    def result(self) -> Result:
        return Result(self.evaluation)

    def value(self, key: Field) -> Any:
        """What the design gives for a key, as a `Change` would hold it."""
        if key.spec.over:
            return 1.0
        element = {axis: self.evaluation.labels(axis).index(label) for axis, label in key.at.items()}
        return self.evaluation.at(self.design.values[key.ids[0]], element)

    def usual(self, load: Field) -> float:
        """The size of a load in this design, or a likely one."""
        return float(abs(np.nan_to_num(self.value(load))) or _USUAL_LOAD * load.unit.size)

    def scaled(self, factor: float) -> Change:
        """All the forces times a factor."""
        return {one: factor * self.value(one) for one in self.forces if one.key in self.design.keys}

    def written(self, change: Change) -> Document:
        """The design file with a change made in it."""
        data = changed(self.document, {key.key: self._text(key, value) for key, value in change.items()}).data
        return Document(data)

    def checked(self, change: Change) -> Result | None:
        """A change by the route that a user's file takes. None where it is refused."""
        try:
            return result_for(self.model, self.written(change))
        except InputError:
            return None

    def _text(self, key: Field, value: Any) -> Any:
        if key.spec.over:
            columns = [self.design.values[name].ravel() * value / key.unit.size for name in key.ids]
            return [
                [f"{x:.10g}" for x in row] if key.spec.columns else f"{row[0]:.10g}" for row in np.transpose(columns)
            ]
        if key.kind.sort != "number":
            return value if isinstance(value, str) else str(value).lower()
        return f"{value / key.unit.size + 0.0:.10g}"

    def under(self, change: Change) -> Evaluation:
        return stacked(self.design, [change], along=CASE)

    def side_by_side(self, changes: Sequence[Change]) -> Iterator[tuple[list[int], Evaluation]]:
        """Evaluations with a change in place of each load case, and the indices of the changes that each holds."""
        groups: dict[frozenset[tuple[Field, Any]], list[int]] = {}
        for index, change in enumerate(changes):
            shaping = frozenset((key, value) for key, value in change.items() if sets_shape(self.model, key))
            groups.setdefault(shaping, []).append(index)
        for indices in groups.values():
            for first in range(0, len(indices), size := most_at_once(self.evaluation)):
                some = indices[first : first + size]
                yield some, stacked(self.design, [changes[index] for index in some], along=CASE)


def sets_shape(model: Model, key: Field) -> bool:
    """Whether a key must be the same in every load case, so that each value of it needs its own evaluation."""
    return not _shaping(model).isdisjoint(key.ids)


@lru_cache(maxsize=32)
def _shaping(model: Model) -> frozenset[str]:
    """The ids behind the length of an axis, or behind a solver's input that has no load cases."""
    names: list[str] = []
    for node in model.nodes.values():
        for whole in filter(None, (node.term, node.applies, *(term for term, _ in node.requires))):
            for term in whole.walk():
                if isinstance(term, Solved) and (solver := SOLVERS[term.solver]).axes:
                    ports = zip(term.parts, solver.inputs.values(), strict=True)
                    names += [name for part, port in ports if CASE not in port.axes for name in part.names()]
    return shaping_ids(model).union(names, *map(model.upstream, set(names)))


def columns(evaluation: Evaluation, value: Array) -> Array:
    """A value with a row for each of its elements and a column for each load case."""
    rows = np.reshape(value, (-1, value.shape[-1] if value.ndim else 1))
    return np.broadcast_to(rows, (len(rows), evaluation.size(CASE)))


def is_refused(evaluation: Evaluation) -> Array:
    """For each load case, whether the type would refuse it."""
    refusals = (arrays.holds(evaluation.get(node.id)) for node in evaluation.model.with_role("refuse"))
    return np.any(
        [np.zeros(evaluation.size(CASE)), *(columns(evaluation, one).any(axis=0) for one in refusals)], axis=0
    )


def utilisations(specimen: Specimen, changes: Sequence[Change]) -> Array:
    """A row for each check and a column for each change. NaN where it is incomplete, or the change is refused."""
    table = np.empty((len(specimen.model.checks), len(changes)))
    for indices, evaluation in specimen.side_by_side(changes):
        worst = [columns(evaluation, evaluation.get(check.id)).max(axis=0) for check in specimen.model.checks]
        table[:, indices] = np.where(is_refused(evaluation), np.nan, np.reshape(worst, (-1, len(indices))))
    return table


def other_values(key: Field, value: Any) -> list[Any]:
    """A few values far from the one given."""
    if key.choices:
        others = [choice for choice in key.choices if choice != value]
        return (
            others if len(others) <= 8 else [others[index] for index in np.linspace(0, len(others) - 1, 8, dtype=int)]
        )
    if key.spec.type == "flag":
        return [not value]
    if key.spec.type == "count":
        return [value + 1, *([value - 1] if value > 1 else []), value + 6]
    size = value if 0 < abs(value) < np.inf else 10 * key.unit.size
    return [size * factor for factor in (0.8, 1.25, 0.5, 2, 0.1, 10, 100)]
