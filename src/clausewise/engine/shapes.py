"""The shapes and listings that a type declares, worked out for one design and its governing load case."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clausewise.documents import Place
from clausewise.engine.evaluation import Element
from clausewise.engine.result import Result
from clausewise.errors import InputError, Rejected, suggest
from clausewise.language.kinds import CASE, Inference, Kind
from clausewise.language.terms import TRUE, Name, Term
from clausewise.rulebook.definitions import parse_at
from clausewise.rulebook.model import PLACEHOLDER
from clausewise.rulebook.schema import Listing, Shape
from clausewise.units import figure

_COORDINATES = {"circle": 3, "turn": 3, "label": 2, "cross": 2}


@dataclass(frozen=True)
class Figure:
    """One shape with its numbers, in N and mm."""

    spec: Shape
    at: tuple[float, ...]
    label: str
    critical: bool


@dataclass(frozen=True)
class Rows:
    """A listing with its values."""

    spec: Listing
    heads: list[str]
    rows: list[list[str]]


def governing_case(result: Result) -> int:
    check = next((one for one in result.problems if CASE in one.element), result.governing_check)
    return check.element.get(CASE, 0) if check else 0


def _parsed(result: Result, text: str, place: Place) -> Term:
    """With the sketch's shorthands written out. Each may use those above it."""
    connection = result.model.connection
    term = parse_at(text, place)
    for name, formula in reversed(connection.spec.sketch_names.items()):
        if name in term.names():
            meaning = parse_at(formula, connection.place / "sketch_names" / name)
            term = term.substituted(lambda one: meaning if one.name == name else one)  # noqa: B023
    return term


def _linked(result: Result, term: Term, place: Place) -> Kind:
    """Shapes are linked only when they are drawn, so they use the ids of the finished model."""
    nodes = result.model.nodes

    def kind_of(name: str) -> Kind:
        if name not in nodes:
            raise Rejected(f"Unknown symbol {name}.", suggest(name, nodes, "List it under `reports`."), name)
        return nodes[name].kind

    try:
        return Inference(kind_of, result.model.axes).kind(term)
    except Rejected as rejected:
        raise InputError(place.rejection(rejected)) from None


def _elements(result: Result, terms: list[Term], when: str | None, place: Place) -> Iterator[Element]:
    evaluation = result.evaluation
    condition = _parsed(result, when, place / "when") if when else TRUE
    varied = frozenset().union(*(_linked(result, term, place).axes for term in (*terms, condition)))
    axes = [axis for axis in result.model.axes if axis in varied and axis != CASE]
    holds, case = evaluation.of(condition), governing_case(result)
    for index in np.ndindex(*map(evaluation.size, axes)):
        element = {**dict(zip(axes, index, strict=True)), CASE: case}
        if evaluation.at(holds, element) == 1:
            yield element


def shapes_of(result: Result) -> list[Figure]:
    evaluation, connection = result.evaluation, result.model.connection
    figures: dict[tuple[int, tuple[float, ...], str], Figure] = {}
    for number, shape in enumerate(connection.spec.sketch):
        place = connection.place / "sketch" / number
        if len(shape.at) != (needed := _COORDINATES.get(shape.draw, 4)):
            raise (place / "at").error(f"A {shape.draw} needs {needed} formulas.", "See the rule reference.")
        terms = [_parsed(result, text, place / "at") for text in (*shape.at, shape.turned or "false")]
        quoted = [Name(name) for name in PLACEHOLDER.findall(shape.label)]
        checks = [one for one in result.checks if one.id in shape.critical and one.utilisation]
        worst = max(checks, key=lambda one: one.utilisation or 0, default=None)
        elements = list(_elements(result, [*terms, *quoted], shape.when, place))
        values = [evaluation.of(term) for term in terms]
        for element in elements:
            *numbers, turned = (float(evaluation.at(value, element)) for value in values)
            at = (
                tuple(numbers[index ^ 1] for index in range(len(numbers))) if turned and needed != 3 else tuple(numbers)
            )
            shared = [axis for axis in element if axis != CASE and worst and axis in worst.element]
            critical = (
                worst is not None and bool(shared) and all(worst.element[axis] == element[axis] for axis in shared)
            )
            if all(map(math.isfinite, at)) and (critical or not shape.only_critical):
                label = evaluation.filled(shape.label, element)
                figures.setdefault((number, at, label), Figure(shape, at, label, critical))
    return list(figures.values())


def listings_of(result: Result) -> Iterator[Rows]:
    evaluation, connection = result.evaluation, result.model.connection
    for number, listing in enumerate(connection.spec.listings):
        columns: list[Term] = [Name(name) for name in listing.columns]
        elements = list(_elements(result, columns, listing.when, connection.place / "listings" / number))
        if not elements:
            continue
        axes = [axis for axis in elements[0] if axis != CASE]
        rows = [
            [
                *(str(evaluation.labels(axis)[at[axis]]) for axis in axes),
                *(_cell(result, name, [at]) for name in listing.columns),
            ]
            for at in elements
        ]
        if listing.totals and axes:
            sums = (_cell(result, name, elements) if name in listing.totals else "" for name in listing.columns)
            rows.append(["sum", *[""] * (len(axes) - 1), *sums])
        yield Rows(listing, [*axes, *listing.columns], rows)


def _cell(result: Result, name: str, elements: list[Element]) -> str:
    evaluation, node = result.evaluation, result.model.nodes[name]
    if node.kind.sort != "number":
        return evaluation.shown(name, elements[0])
    total = sum(evaluation.at(evaluation.get(name), element) for element in elements)
    return figure(total / node.unit.size) if math.isfinite(total) else "–"
