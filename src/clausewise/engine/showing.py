"""What a sketch and a listing share: the governing load case, and the elements at which to show a formula."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clausewise.documents import Place
from clausewise.engine.evaluation import Element
from clausewise.engine.result import Result
from clausewise.errors import suggest
from clausewise.language.kinds import CASE
from clausewise.language.terms import TRUE, Term
from clausewise.rulebook.definitions import parse_at


def governing_case(result: Result) -> int:
    check = next((one for one in result.problems if CASE in one.element), result.governing_check)
    return check.element.get(CASE, 0) if check else 0


def _written_out(term: Term, name: str, meaning: Term) -> Term:
    return term.substituted(lambda one: meaning if one.name == name else one)


def parsed(result: Result, text: str, place: Place) -> Term:
    """With the sketch's shorthands written out. Each may use those above it."""
    sketch, home = result.model.sketch
    term = parse_at(text, place)
    for name, formula in reversed(sketch.sketch_names.items()):
        if name in term.names():
            term = _written_out(term, name, parse_at(formula, home / "sketch_names" / name))
    return term


def _axes_of(result: Result, term: Term, place: Place) -> frozenset[str]:
    """Shapes and listings are linked only when they are shown, so they use the ids of the finished model."""
    nodes = result.model.nodes
    for name in term.names():
        if name not in nodes:
            raise place.error(f"Unknown symbol {name}.", suggest(name, nodes, "List it under `reports`."), name)
    with place.reading():
        return result.model.kind_of(term).axes


def shown_elements(result: Result, terms: list[Term], when: str | None, place: Place) -> Iterator[Element]:
    """Each element of these terms in the governing case, where the condition holds."""
    evaluation = result.evaluation
    condition = parsed(result, when, place / "when") if when else TRUE
    varied = frozenset().union(*(_axes_of(result, term, place) for term in (*terms, condition)))
    axes = [axis for axis in result.model.axes if axis in varied and axis != CASE]
    holds, case = evaluation.of(condition), governing_case(result)
    for index in np.ndindex(*map(evaluation.size, axes)):
        element = {**dict(zip(axes, index, strict=True)), CASE: case}
        if evaluation.at(holds, element) == 1:
            yield element
