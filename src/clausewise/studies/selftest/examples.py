"""Running the worked examples that rules and types carry."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.documents import Document, Place
from clausewise.engine.changes import changed
from clausewise.engine.design_reader import design_for
from clausewise.engine.evaluation import NOT_APPLICABLE, Element, Evaluation
from clausewise.engine.governing import read_element, restricted
from clausewise.engine.reasons import why_unknown
from clausewise.engine.result import Result
from clausewise.engine.symbols import match_node, split_element
from clausewise.engine.validity import start
from clausewise.engine.verdicts import judge
from clausewise.errors import InputError, Rejected, listed, suggest
from clausewise.rulebook.annexes import RECOMMENDED, Annex, load_annex, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.library import ConnectionType, Library
from clausewise.rulebook.lone_rule import lone_rule_model
from clausewise.rulebook.model import Node
from clausewise.rulebook.schema import DesignExample, Example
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
            return judge(evaluation, node).status
        value = restricted(evaluation, np.asarray(evaluation.get(node.id)), self.element)
        if node.kind.sort != "number":
            return evaluation.shown(node.id, self.element)
        least, greatest = (float(pick.reduce(value, axis=None)) for pick in (np.fmin, np.fmax))
        if self.extreme or node.role == "check" or math.isclose(least, greatest) or least == greatest or least != least:
            return least if self.extreme == "least" else greatest
        raise Rejected(f"{node.id} varies over {listed(evaluation.model.over(node))}.", "Name the element with `at`.")

    def is_met(self, actual: Any) -> bool:
        if isinstance(actual, str):
            return actual == {"true": "yes", "false": "no"}.get(self.expected, self.expected)
        if self.expected in ("not_applicable", "incomplete", "inf"):
            return bool(
                actual == math.inf if self.expected == "inf" else math.isnan(actual) or actual == NOT_APPLICABLE
            )
        assert self.node is not None
        number, unit = split_quantity(self.expected, self.node.unit)
        rounding = 0.5 * 10.0 ** int(number.as_tuple().exponent) * (1 + 1e-9)
        allowed = (
            abs(float(number)) * parse_quantity(self.within.removesuffix("%"), NO_UNIT) / 100 if self.within else 0
        )
        return bool(abs(actual / unit.size - float(number)) <= max(allowed, rounding))

    def shown(self, actual: Any) -> str:
        """In the unit of the expected value."""
        if isinstance(actual, str) or self.node is None:
            return str(actual)
        unit = self.node.unit if self.expected[:1].isalpha() else split_quantity(self.expected, self.node.unit)[1]
        return f"{figure(actual / unit.size, 6)} {unit}".strip()


@dataclass(frozen=True)
class Trial:
    """An example, ready to run."""

    name: str
    place: Place
    source: str
    note: str
    evaluation: Evaluation
    expectations: Mapping[str, Expectation]

    def misses(self) -> Iterator[str]:
        for label, one in self.expectations.items():
            if not one.is_met(actual := one.actual(self.evaluation)):
                why = why_unknown(self.evaluation, one.node, one.element) if one.node and actual != actual else ""
                given = f"no value. {why}" if why else one.shown(actual)
                yield f"{label}: expected {one.expected}, but the rule gives {given}"

    def noticing(self, rules: Sequence[Node]) -> str:
        """The first expectation that these changed rules would miss, if any."""
        changed = self.evaluation.with_rules(*rules)
        for label, one in self.expectations.items():
            try:
                if (one.node is None or one.node.id in changed.changed) and not one.is_met(one.actual(changed)):
                    return label
            except (Rejected, InputError):
                return label
        return ""


def _expectation(evaluation: Evaluation, label: str, expected: Any, within: str, at: Mapping[str, str]) -> Expectation:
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


def rule_trial(
    library: Library, annex: Annex, rule: Definition, owner: ConnectionType | None, example: Example, place: Place
) -> Trial:
    model, data = lone_rule_model(library, annex, rule, owner, example.given, place / "given")
    design = design_for(model, Document(data))
    if design.faults:
        raise InputError(*((place / "given" / fault.key).fault(fault.message, fault.fix) for fault in design.faults))
    evaluation = Evaluation(design)
    try:
        axis = next(iter(model.over(model.nodes[rule.symbol])[::-1]), "")
        listed_out = enumerate(example.expect, 1) if isinstance(example.expect, list) else ()
        expected = {f"{rule.symbol}[{axis}={index}]": one for index, one in listed_out} or {rule.symbol: example.expect}
        expectations = {
            name: _expectation(evaluation, name, one, example.within, example.at) for name, one in expected.items()
        }
    except Rejected as rejected:
        raise InputError((place / "expect").rejection(rejected)) from None
    return Trial(rule.symbol, place, example.source, example.note, evaluation, expectations)


def design_trial(library: Library, connection: ConnectionType, example: DesignExample, place: Place) -> Trial:
    is_whole = "type" in example.design
    document = changed(Document({} if is_whole else connection.spec.starter), example.design, str(place))
    annex = load_annex(document.data.get("annex", RECOMMENDED), place / "design", place.document.folder)
    design = design_for(build_model(library, connection, annex), document)
    evaluation = start(design)
    expectations = {}
    for label, expected in example.expect.items():
        try:
            expectations[label] = _expectation(evaluation, label, expected, example.within, {})
        except Rejected as rejected:
            raise InputError((place / "expect" / label).rejection(rejected)) from None
    return Trial(f"{connection.name}: {example.title}", place, example.source, example.note, evaluation, expectations)


def trials(library: Library, annexes: list[Annex], users_only: bool = False) -> Iterator[Trial]:
    """Rules are tried under the recommended values, and an annex's own rules under that annex."""
    recommended = shipped_annex(RECOMMENDED)
    rules: list[tuple[Definition, Annex, ConnectionType | None]] = [
        *(
            (rule, recommended, None)
            for rule in (*library.rules.values(), *library.namesakes.values(), *library.replacements)
        ),
        *((rule, recommended, kind) for kind in library.types.values() for rule in kind.rules.values()),
        *((rule, annex, None) for annex in annexes for rule in annex.rules.values()),
    ]
    for rule, annex, owner in rules:
        if rule.by_user or not users_only:
            for index, one in enumerate(rule.rule.examples):
                yield rule_trial(library, annex, rule, owner, one, rule.place / "examples" / index)
    for symbol, one, place, by_user in library.rule_examples:
        if symbol not in library.rules:
            raise place.error("There is no such shared rule.", suggest(symbol, library.rules))
        if by_user or not users_only:
            yield rule_trial(library, recommended, library.rules[symbol], None, one, place)
    for name, example, place, by_user in library.examples:
        if name not in library.types:
            raise place.error("This example needs a connection type.", suggest(name, library.types, "Add `type`."))
        if by_user or not users_only:
            yield design_trial(library, library.types[name], example, place)
