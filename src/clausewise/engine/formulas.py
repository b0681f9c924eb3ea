"""A quantity as one sympy expression in a design's inputs, along the branches that govern it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import sympy

from clausewise.engine.elements import counted_elements, deciding_element
from clausewise.engine.evaluation import NOT_APPLICABLE, Element, Evaluation, is_blank
from clausewise.engine.trampoline import Descent, answer_of
from clausewise.engine.unknowns import branch_taken, field_at, why_unknown
from clausewise.errors import bad_input
from clausewise.language.algebra import algebra_text, decimals_kept, exactly
from clausewise.language.kinds import CASE
from clausewise.language.operations import INEQUALITIES, OPERATIONS
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Number, Solved, Term
from clausewise.rulebook.fields import Field
from clausewise.rulebook.model import Node

# A quantity whose expression has more parts than this stays a symbol, since nobody could read it.
_MOST_PARTS = 150


@dataclass(frozen=True)
class Leaf:
    """What a symbol of a formula stands for. Its value is in N and mm."""

    node: Node
    element: Element
    value: float
    shown: str
    # The design key that gives it, if one does.
    key: Field | None


@dataclass(frozen=True)
class Formula:
    """Table entries, national values and what is found by iteration are symbols, as the inputs are."""

    id: str
    result: str
    # With decimals as they are written. `expression` is the one to calculate with.
    written: Any
    leaves: dict[Any, Leaf]

    @property
    def expression(self) -> Any:
        """An ordinary sympy expression, in N and mm."""
        return exactly(self.written)

    @property
    def values(self) -> dict[Any, float]:
        """The value of each of its symbols in this design."""
        return {symbol: leaf.value for symbol, leaf in self.leaves.items()}

    def __str__(self) -> str:
        return algebra_text(self.written)

    def to_dict(self) -> dict[str, Any]:
        symbols = {
            symbol.name: {"title": leaf.node.title, "value": leaf.shown, "key": leaf.key and leaf.key.key}
            for symbol, leaf in self.leaves.items()
        }
        about = {"id": self.id, "formula": str(self), "expression": str(self.expression), "result": self.result}
        return about | {"symbols": symbols}


def formula_of(evaluation: Evaluation, node: Node, element: Element, only: Field | None = None) -> Formula:
    """With `only`, it is worked down to that one key, and all that the key does not reach keeps its symbol."""
    value = evaluation.at(evaluation.get(node.id), element)
    if is_blank(value) or (node.role == "check" and value == NOT_APPLICABLE):
        why = why_unknown(evaluation, node, element) if is_blank(value) else "It does not apply to this design."
        raise bad_input(f"{node.id} has no value here, and so no formula. {why}", "Ask for one that has a value.")
    expansion = _Expansion(evaluation, node, only)
    written = answer_of(expansion.node(node, element))
    leaves = {one: expansion.leaves[one] for one in sorted(written.free_symbols & expansion.leaves.keys(), key=str)}
    return Formula(node.id, evaluation.shown(node.id, element), written, leaves)


class _Expansion:
    def __init__(self, evaluation: Evaluation, asked: Node, only: Field | None) -> None:
        self.evaluation, self.asked, self.only = evaluation, asked, only
        self.leaves: dict[Any, Leaf] = {}
        self._found: dict[tuple[Any, ...], Any] = {}

    def _value(self, term: Term, element: Element) -> Any:
        return self.evaluation.at(self.evaluation.of(term), element)

    def _constant(self, term: Term, element: Element) -> Any:
        value = self._value(term, element)
        if isinstance(value, str):
            return sympy.Symbol(repr(value))
        if isinstance(term, Name) and self.evaluation.node(term.name).kind.sort == "condition":
            return sympy.true if value else sympy.false
        return sympy.sympify(int(value) if isinstance(value, float) and value.is_integer() else value, strict=True)

    def _leaf(self, node: Node, element: Element) -> Any:
        evaluation = self.evaluation
        value, is_given = evaluation.get(node.id), node.fields and evaluation.is_stated(node.id, element)
        varying = [axis for axis, size in zip(evaluation.dimensions, value.shape, strict=False) if size > 1]
        labels = evaluation.named({axis: element.get(axis, 0) for axis in varying if axis != CASE})
        place = ", ".join(label if isinstance(label, str) else f"{axis} {label}" for axis, label in labels.items())
        symbol = sympy.Symbol((node.given_as if is_given else node.id) + (f"[{place}]" if place else ""))
        key = field_at(evaluation, node, element) if is_given else None
        leaf = Leaf(node, element, evaluation.at(value, element), evaluation.shown(node.id, element), key)
        if self.leaves.setdefault(symbol, leaf).value != leaf.value:
            # A rule that looks along the load cases reads one load in several of them.
            symbol = sympy.Symbol(f"{symbol}[{CASE} {element.get(CASE, 0) + 1}]")
            self.leaves[symbol] = leaf
        return symbol

    def node(self, node: Node, element: Element) -> Descent[Any]:
        at = (node.id, *(element.get(axis, 0) for axis in sorted(node.kind.axes)))
        if at not in self._found:
            self._found[at] = yield self._expanded(node, element)
        return self._found[at]

    def _expanded(self, node: Node, element: Element) -> Descent[Any]:
        evaluation, is_asked = self.evaluation, node is self.asked
        if node.role == "axis" or node.kind.sort != "number":
            is_comparison = is_asked and isinstance(node.term, Call) and node.term.operation in INEQUALITIES
            if not is_comparison or node.term is None:
                return self._constant(Name(node.id), element)
        if node.term is None or evaluation.is_stated(node.id, element) or isinstance(node.term, Lookup | Solved):
            return self._leaf(node, element)
        expanded = yield self.term(node.ratio or node.term, element)
        return expanded if is_asked or self._is_worth_showing(node, expanded) else self._leaf(node, element)

    def _is_worth_showing(self, node: Node, expanded: Any) -> bool:
        keys = [leaf.key for one in expanded.free_symbols if (leaf := self.leaves.get(one)) and leaf.key]
        if self.only:
            is_known = self.only in keys or expanded in (0, 1)
        else:
            is_known = bool(keys) or not (node.fields or node.is_parameter)
        parts = zip(range(_MOST_PARTS + 1), sympy.preorder_traversal(expanded), strict=False)
        return is_known and sum(1 for _ in parts) <= _MOST_PARTS

    def term(self, term: Term, element: Element) -> Descent[Any]:
        if isinstance(term, Name):
            return (yield self.node(self.evaluation.node(term.name), element))
        if isinstance(term, Number):
            return decimals_kept(term)
        if isinstance(term, Aggregate):
            return (yield self._aggregate(term, element))
        if not isinstance(term, Call) or term.operation == "Given":
            return self._constant(term, element)
        if term.operation == "cases":
            return (yield self.term(term.parts[branch_taken(self.evaluation, term, element)], element))
        if term.operation in ("Min", "Max"):
            value = self._value(term, element)
            return (yield self.term(next(one for one in term.parts if self._value(one, element) == value), element))
        operands = []
        for part in term.parts:
            operands.append((yield self.term(part, element)))
        if term.operation == "Abs":
            return -operands[0] if self._value(term.parts[0], element) < 0 else operands[0]
        if term.operation == "**":
            operands[1] = exactly(operands[1])
        return OPERATIONS[term.operation].symbolic(*operands)

    def _aggregate(self, term: Aggregate, element: Element) -> Descent[Any]:
        body, elements = term.parts[0], counted_elements(self.evaluation, term, element)
        if term.operation == "Sum":
            addends = []
            for there in elements:
                addends.append((yield self.term(body, there)))
            return sympy.Add(*addends)
        value = self._value(term, element)
        if term.operation in ("Count", "All", "Any") or not elements or not math.isfinite(value):
            return self._constant(term, element)
        return (yield self.term(body, {**element, **deciding_element(self.evaluation, term, element)}))
