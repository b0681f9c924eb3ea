"""One expected value of an example, and whether the rules give it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.engine.elements import read_element, restricted
from clausewise.engine.evaluation import NOT_APPLICABLE, Element, Evaluation
from clausewise.engine.lookup import match_node, split_element
from clausewise.engine.result import Result
from clausewise.engine.verdicts import verdict_of
from clausewise.errors import Rejected, listed
from clausewise.rulebook.model import Node
from clausewise.units import NO_UNIT, figure, parse_quantity, split_quantity

_STATUS = "status"
_OUTCOMES = ("pass", "fail", "not_applicable", "incomplete")


@dataclass(frozen=True)
class Expectation:
    """One expected value. `extreme` is `least` or `greatest` where that element is meant."""

    node: Node | None
    element: Element
    extreme: str
    expected: str
    within: str

    def actual(self, evaluation: Evaluation) -> Any:
        if self.node is None:
            return Result(evaluation).status
        node = evaluation.node(self.node.id)
        if node.role == "check" and self.expected in _OUTCOMES:
            return verdict_of(evaluation, node).status
        value = restricted(evaluation, np.asarray(evaluation.get(node.id)), self.element)
        if node.kind.sort != "number":
            return evaluation.shown(node.id, self.element)
        least, greatest = (float(pick.reduce(value, axis=None)) for pick in (np.fmin, np.fmax))
        if self.extreme or node.role == "check" or math.isclose(least, greatest) or math.isnan(least):
            return least if self.extreme == "least" else greatest
        raise Rejected(f"{node.id} varies over {listed(evaluation.model.over(node))}.", "Name the element with `at`.")

    def is_met(self, actual: Any) -> bool:
        if isinstance(actual, str):
            return actual == {"true": "yes", "false": "no"}.get(self.expected, self.expected)
        if self.expected == "inf":
            return bool(actual == math.inf)
        if self.expected in ("not_applicable", "incomplete"):
            return math.isnan(actual) or bool(actual == NOT_APPLICABLE)
        assert self.node is not None
        number, unit = split_quantity(self.expected, self.node.unit)
        rounding = 0.5 * 10.0 ** int(number.as_tuple().exponent) * (1 + 1e-9)
        percent = parse_quantity(self.within.removesuffix("%"), NO_UNIT) if self.within else 0
        return bool(abs(actual / unit.size - float(number)) <= max(abs(float(number)) * percent / 100, rounding))

    def shown(self, actual: Any) -> str:
        """In the unit of the expected value."""
        if isinstance(actual, str) or self.node is None:
            return str(actual)
        unit = self.node.unit if self.expected[:1].isalpha() else split_quantity(self.expected, self.node.unit)[1]
        return f"{figure(actual / unit.size, 6)} {unit}".strip()


def read_expectation(
    evaluation: Evaluation, label: str, expected: Any, within: str, at: Mapping[str, str]
) -> Expectation:
    if not isinstance(expected, str):
        raise Rejected("This must be one value.", "Write a number, a word, or pass or fail.")
    if label == _STATUS:
        return Expectation(None, {}, "", expected, within)
    symbol, named = split_element(label)
    extreme = next((word for word in ("least", "greatest") if named.pop(word, None) is not None), "")
    node = evaluation.model.nodes.get(symbol) or match_node(evaluation.model, symbol)
    value, _, tolerance = expected.partition(" within ")
    one = Expectation(node, read_element(evaluation, node, named | dict(at)), extreme, value, tolerance or within)
    # Whatever cannot be read shows now, with its place.
    one.is_met(one.actual(evaluation))
    return one
