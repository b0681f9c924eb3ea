"""Faults that show only when rules are evaluated: keys that others make necessary, and what a type refuses."""

from __future__ import annotations

import math
from collections.abc import Iterator

import networkx as nx
import numpy as np

from clausewise import limits
from clausewise.engine.design import Design
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.errors import Fault, InputError
from clausewise.language import arrays
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.plain_yaml import KeyPath
from clausewise.rulebook.fields import LOADS
from clausewise.rulebook.model import Node

# A design with up to this many load cases may use the whole limit on a value's size. With more, it gets a share.
_CASES_TO_A_SHARE = 25


def evaluation_of(design: Design) -> Evaluation:
    """The evaluation of a sound design, or an error with all its faults."""
    evaluation, faults = Evaluation(design), list(design.faults)
    # What follows from a faulty key is not a second fault.
    tainted = design.model.downstream(design.faulty)
    try:
        check_size(evaluation)
        for node in design.model.with_role("need"):
            if node.id not in tainted and _missing(evaluation, node).any():
                one = node.fields[0]
                fix = f"Add {one.path[-1]}: {one.wanted}."
                faults.append(design.document.at(*one.path).fault("This key is needed here.", fix))
                tainted |= design.model.downstream(one.ids)
        faults += _refusals(evaluation, tainted)
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(*faults)
    return evaluation


def _elements_per_case(evaluation: Evaluation) -> int:
    """The size of the largest value, for one load case."""
    shapes = {node.kind.axes for node in evaluation.model.nodes.values()}
    return max(math.prod(evaluation.size(axis) for axis in axes if axis != CASE) for axes in shapes)


def check_size(evaluation: Evaluation) -> None:
    if _elements_per_case(evaluation) * max(1, evaluation.size(CASE) // _CASES_TO_A_SHARE) > limits.ELEMENTS_PER_CASE:
        fix = "Split the joint, or put its load cases in a table for `clausewise batch`."
        raise evaluation.design.document.at().error("The design is too large to trace.", fix)


def refused_columns(stack: Evaluation) -> Array:
    """For each design of a stack, or for all of them at once, whether `evaluation_of` would refuse it."""
    model, refused = stack.model, np.zeros(1, bool)
    needs = (_missing(stack, node) for node in model.with_role("need"))
    for where in (*needs, *(arrays.holds(stack.get(node.id)) for node in model.with_role("refuse"))):
        refused = refused | (where.reshape(-1, where.shape[-1]).any(axis=0) if where.ndim else where)
    return refused


def _missing(evaluation: Evaluation, need: Node) -> Array:
    """Where a key that the design leaves out is needed."""
    one, design = need.fields[0], evaluation.design
    parent = ".".join(one.path[:-1])
    if one.key in design.keys or (parent and not one.is_load and parent not in design.keys):
        return np.False_
    needed = arrays.holds(evaluation.get(need.id))
    for axis, label in one.at.items():
        needed = needed & (evaluation.get(axis) == label)
    return needed


def _refusals(evaluation: Evaluation, tainted: frozenset[str]) -> Iterator[Fault]:
    for node in evaluation.model.with_role("refuse"):
        if node.id not in tainted and (refused := arrays.holds(evaluation.get(node.id))).any():
            element = evaluation.element_at(refused, evaluation.model.over(node))
            place = evaluation.design.document.at(*_path(evaluation, node, element))
            yield place.fault(evaluation.filled(node.message, element), evaluation.filled(node.fix, element))


def _path(evaluation: Evaluation, refusal: Node, element: Element) -> KeyPath:
    """A refusal's `key` is a design key, or the symbol of one."""
    key, named, model = evaluation.filled(refusal.key, element), evaluation.named(element), evaluation.model
    fields = model.nodes[key].fields if key in model.nodes else ()
    paths = (one.path for one in fields if all(named.get(axis, label) == label for axis, label in one.at.items()))
    path: KeyPath = next(paths, ())
    if not path:
        path = tuple(key.split(".")) if key in model.fields else _nearest_key(evaluation, refusal)
    return (LOADS, element.get(CASE, 0), *path[1:]) if path[:1] == (LOADS,) else path


def _nearest_key(evaluation: Evaluation, refusal: Node) -> KeyPath:
    """For a value that the design does not give itself: the closest measure that it does give."""
    model = evaluation.model
    for name in nx.bfs_tree(model.graph, refusal.id, reverse=True):
        for one in model.nodes[name].fields:
            if one.key in evaluation.design.keys and one.unit.text:
                return one.path
    return ()
