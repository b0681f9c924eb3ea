"""Saying what the design has, where a calculation has another input, table entry or national value."""

from __future__ import annotations

import math

import numpy as np

from clausewise.engine.evaluation import Element
from clausewise.errors import lowered
from clausewise.rulebook.model import Node
from clausewise.studies.audit.quantities import Quantities
from clausewise.studies.audit.slips import Slip

_MOST_CHOICES = 30
_FIT = 0.002


def is_national(node: Node) -> bool:
    """A strength may be set by an annex too, but it is first of all an input."""
    return node.is_national and not node.fields


def as_designed(quantities: Quantities, node: Node, element: Element) -> str:
    """`this beam is S275, with 410 MPa`, or `the design has plate.t = 10 mm`."""
    evaluation = quantities.evaluation
    ours = evaluation.shown(node.id, element)

    def key(one: Node) -> str:
        labels, keys = map(str, evaluation.named(element).values()), [field.key for field in one.fields]
        return next((key for label in labels for key in keys if key.startswith(label)), keys[0])

    if node.fields and evaluation.is_stated(node.id, element):
        return f"the design has {key(node)} = {ours}"
    if choice := quantities.looked_up_by(node, element):
        owner = key(choice).partition(".")[0].removesuffix("s")
        return f"this {owner} is {evaluation.shown(choice.id, element)}, with {ours}"
    annex = f"under annex {quantities.result.annex}, " * is_national(node)
    return f"{annex}the {lowered(node.title)} is {ours}"


def stated_value_slip(quantities: Quantities, node: Node, element: Element, theirs: float) -> Slip | None:
    """For a value that they state and do not work out: it is another row's, another nation's or another joint's."""
    evaluation, ours = quantities.evaluation, as_designed(quantities, node, element)
    if choice := quantities.looked_up_by(node, element):
        for word in choice.fields[0].choices[:_MOST_CHOICES]:
            value = evaluation.at(evaluation.with_values({choice.id: np.array(word)}).get(node.id), element)
            if math.isclose(value, theirs, rel_tol=_FIT):
                return Slip("input", f"that is the value for {word}; {ours}", 1.0)
    if is_national(node):
        return Slip("other_annex", ours, 1.0)
    return Slip("input", f"their input is not this joint's; {ours}", 1.0) if node.fields else None
