"""The shapes that a type declares for its sketch, placed for one design."""

from __future__ import annotations

import math
from dataclasses import dataclass

from clausewise.documents import Place
from clausewise.engine.evaluation import Element
from clausewise.engine.result import Result
from clausewise.engine.showing import parsed, shown_elements
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name
from clausewise.rulebook.definitions import PLACEHOLDER
from clausewise.rulebook.formats.sketches import Shape

_COORDINATES = {"circle": 3, "turn": 3, "label": 2, "cross": 2}


@dataclass(frozen=True)
class PlacedShape:
    """One shape with its numbers, in N and mm."""

    spec: Shape
    at: tuple[float, ...]
    label: str
    critical: bool


def shapes_of(result: Result) -> list[PlacedShape]:
    sketch, place = result.model.sketch
    shapes = enumerate(sketch.sketch)
    return [one for index, shape in shapes for one in _placed(result, shape, place / "sketch" / index)]


def _placed(result: Result, shape: Shape, place: Place) -> list[PlacedShape]:
    """One for each element that the shape varies over. Those that would look the same are drawn once."""
    evaluation, needed = result.evaluation, _COORDINATES.get(shape.draw, 4)
    if len(shape.at) != needed:
        raise (place / "at").error(f"A {shape.draw} needs {needed} formulas.", "See the rule reference.")
    terms = [parsed(result, text, place / "at") for text in (*shape.at, shape.turned or "false")]
    quoted = [Name(name) for name in PLACEHOLDER.findall(shape.label)]
    elements = list(shown_elements(result, [*terms, *quoted], shape.when, place))
    values = [evaluation.of(term) for term in terms]
    found: dict[tuple[tuple[float, ...], str], PlacedShape] = {}
    for element in elements:
        *at, turned = (float(evaluation.at(value, element)) for value in values)
        if turned and needed != 3:
            at[::2], at[1::2] = at[1::2], at[::2]
        critical = _is_critical(result, shape, element)
        if all(map(math.isfinite, at)) and (critical or not shape.only_critical):
            label = evaluation.filled(shape.label, element)
            found.setdefault((tuple(at), label), PlacedShape(shape, tuple(at), label, critical))
    return list(found.values())


def _is_critical(result: Result, shape: Shape, element: Element) -> bool:
    checks = [one for one in result.checks if one.id in shape.critical and one.utilisation]
    worst = max(checks, key=lambda one: one.utilisation or 0).element if checks else {}
    shared = element.keys() & worst.keys() - {CASE}
    return bool(shared) and all(worst[axis] == element[axis] for axis in shared)
