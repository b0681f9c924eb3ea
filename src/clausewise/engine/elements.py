"""Which element of a quantity is its governing value, and which elements a formula reads."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from typing import Any

import networkx as nx
import numpy as np

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.places import place_of
from clausewise.engine.trampoline import Descent, answer_of
from clausewise.engine.unknowns import branch_taken
from clausewise.engine.verdicts import CheckResult, first_greatest
from clausewise.errors import Rejected, listed, quoted, suggest
from clausewise.language import arrays
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE
from clausewise.language.terms import Aggregate, Call, Name, Term
from clausewise.rulebook.model import Node

# A sum of up to this many terms is traced in every one of them.
SHORT_SUM = 3


def read_element(evaluation: Evaluation, node: Node, at: Mapping[str, Any]) -> Element:
    """The element that a user names, as in {"bolt": 2, "direction": "y"}."""
    element: dict[str, int] = {}
    for axis, label in at.items():
        if label == "" and (named := _element_called(evaluation, node, axis)):
            element |= named
            continue
        # A part's own axis may go without its prefix.
        axis = next((one for one in evaluation.model.over(node) if one.endswith(f".{axis}")), axis)
        if axis not in evaluation.dimensions:
            axes = listed(evaluation.model.over(node)) or "nothing"
            raise Rejected(f"There is no axis {quoted(axis)}.", f"{node.id} varies over {axes}.")
        labels = [str(known) for known in evaluation.labels(axis)]
        numbers = {str(index + 1): index for index in range(len(labels))}
        indices = numbers | {known.casefold(): index for index, known in enumerate(labels)}
        if str(label).casefold() not in indices:
            raise Rejected(f"There is no {axis} {quoted(label)}.", suggest(str(label), labels))
        element[axis] = indices[str(label).casefold()]
    return element


def _element_called(evaluation: Evaluation, node: Node, typed: str) -> Element:
    """From the words that a sheet uses: `ULS 1`, `bolt 2` or `rows 1-2`. Empty if `typed` is the name of an axis."""

    def plain(text: str) -> str:
        return "".join(text.casefold().replace("–", "-").split())

    axes = evaluation.model.over(node)
    runs = [(axis, end) for axis in axes for end in axes if end == evaluation.model.axes[axis].axis.runs_to]
    known: dict[str, Element] = {}
    for group in (*runs, *((axis,) for axis in dict.fromkeys([*axes, CASE]))):
        for indices in itertools.combinations_with_replacement(range(evaluation.size(group[0])), len(group)):
            element = dict(zip(group, indices, strict=True))
            known.setdefault(place_of(evaluation, element, always_case=True), element)
    found = next((element for words, element in known.items() if plain(words) == plain(typed)), {})
    if not found and typed not in evaluation.dimensions:
        raise Rejected(f"There is no {quoted(typed)} here.", suggest(typed, filter(None, known)))
    return found


def restricted(evaluation: Evaluation, value: Array, element: Element) -> Array:
    """The value along the axes that `element` leaves free."""
    for axis, index in element.items():
        if value.ndim and value.shape[evaluation.dimensions[axis]] > 1:
            value = value.take([index], axis=evaluation.dimensions[axis])
    return value


def extreme_element(evaluation: Evaluation, value: Array, element: Element, axes: list[str]) -> Element:
    """`element`, with the rest of `axes` set to where the value is greatest."""
    free = [axis for axis in axes if axis not in element]
    others = {axis: element.get(axis, 0) for axis in evaluation.dimensions if axis not in free}
    return {**element, **evaluation.element_at(first_greatest(restricted(evaluation, value, others) * 1.0), free)}


def deciding_element(evaluation: Evaluation, term: Aggregate, element: Element) -> Element:
    """The element of an aggregate to follow: the one that governs it, else the one in hand, else the largest."""
    body, where = (evaluation.of(part) for part in term.parts)
    if term.operation == "Sum" and all(axis in element for axis in term.axes):
        return element
    if term.operation in ("Pick", "First"):
        body = np.float64(0)
    elif term.operation == "Sum":
        body = abs(body)
    merit = body * (-1.0 if term.operation in ("Least", "All") else 1.0)
    outside = {axis: index for axis, index in element.items() if axis not in term.axes}
    counted = np.where(arrays.holds(where), np.nan_to_num(merit, nan=1e308, neginf=-1e307, posinf=1e307), -np.inf)
    return extreme_element(evaluation, counted, outside, list(term.axes))


def counted_elements(evaluation: Evaluation, term: Aggregate, element: Element) -> list[Element]:
    """The elements that an aggregate runs over."""
    where = evaluation.of(term.parts[1])
    indices = itertools.product(*(range(evaluation.size(axis)) for axis in term.axes))
    elements = ({**element, **dict(zip(term.axes, index, strict=True))} for index in indices)
    return [there for there in elements if evaluation.at(where, there)]


def readings(evaluation: Evaluation, term: Term, element: Element) -> Iterator[tuple[str, Element]]:
    """The values that a term reads at one element, leaving out the branches not taken."""
    if isinstance(term, Name):
        yield term.name, element
    parts = term.parts
    if isinstance(term, Call) and term.operation == "cases":
        taken = branch_taken(evaluation, term, element)
        parts = (parts[taken], *parts[:taken:2])
    elif isinstance(term, Aggregate):
        element = deciding_element(evaluation, term, element)
        if evaluation.at(evaluation.of(parts[1]), element) == 0 and not counted_elements(evaluation, term, element):
            parts = parts[1:]
        elif term.operation == "Sum" and len(counted := counted_elements(evaluation, term, element)) <= SHORT_SUM:
            for there in sorted(counted, key=lambda there: there != element):
                yield from readings(evaluation, parts[0], there)
            parts = parts[1:]
    for part in parts:
        yield from readings(evaluation, part, element)


def governing_element(
    evaluation: Evaluation, checks: list[CheckResult], node: Node, fixed: Element | None = None
) -> Element:
    """Where a quantity is read on the way down from the most utilised check that needs it.

    A rule that says `governs` takes its own least or greatest element instead, and so do the rules behind it.
    """
    model, fixed = evaluation.model, fixed or {}
    axes = model.over(node)
    if node.role == "check":
        return extreme_element(evaluation, np.nan_to_num(evaluation.get(node.id), nan=1.0), fixed, axes)
    if all(axis in fixed or evaluation.size(axis) == 1 for axis in axes):
        return {**dict.fromkeys(axes, 0), **fixed}
    users = model.downstream([node.id])
    ranked = sorted(checks, key=lambda check: (check.kind != "strength", -(check.greatest_known or 0)))
    starts = [(check.id, check.element) for check in ranked if check.id in users and check.status != "not_applicable"]
    for name, element in (*starts, (node.id, {})):
        found = answer_of(_descend(evaluation, name, {**element, **fixed}, node, fixed, set()))
        if found is not None:
            return {**dict.fromkeys(axes, 0), **found, **fixed}
    raise AssertionError("A node is always reached from itself.")


def _descend(
    evaluation: Evaluation, name: str, element: Element, target: Node, fixed: Element, seen: set[str]
) -> Descent[Element | None]:
    model, node = evaluation.model, evaluation.node(name)
    if name in seen or name not in model.downstream([target.id]):
        return None
    seen.add(name)
    governs = node.governs
    if node.kind.sort == "number" and (governs or (node is target and not node.kind.axes <= set(element))):
        value = evaluation.get(name)
        merit = {"least": -value, "greatest": value, None: abs(value)}[governs]
        element = extreme_element(evaluation, merit, fixed if governs else element, model.over(node))
    if name == target.id:
        return element
    read = list(readings(evaluation, node.term, element)) if node.term is not None else []
    read.sort(key=lambda reading: _distance(evaluation, target.id, reading[0]))
    for need, there in read:
        found: Element | None = yield _descend(evaluation, need, there, target, fixed, seen)
        if found is not None:
            return found
    return None


def _distance(evaluation: Evaluation, start: str, end: str) -> int:
    model = evaluation.model
    if end not in model.downstream([start]):
        return len(model.nodes)
    return int(nx.shortest_path_length(model.graph, start, end))
