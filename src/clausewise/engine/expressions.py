"""A rule as an ordinary sympy expression, worked down to the symbols that the caller leaves free."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import sympy

from clausewise.engine.elements import counted_elements
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.lookup import find_element, find_node
from clausewise.engine.unknowns import branch_taken
from clausewise.engine.verdicts import CheckResult
from clausewise.errors import InputError, bad_input
from clausewise.language.operations import OPERATIONS
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Solved, Term
from clausewise.rulebook.model import Node

_JOINS = {"Sum": sympy.Add, "Least": sympy.Min, "Greatest": sympy.Max, "Pick": sympy.Add}


def symbolic(
    evaluation: Evaluation, checks: list[CheckResult], node: Node, free: Collection[str] | None, at: Mapping[str, Any]
) -> Any:
    if free is None:
        return sympy.Symbol(node.id) if node.term is None else node.term.doit()
    names = {find_node(evaluation.model, name).id for name in ([free] if isinstance(free, str) else free)}
    return _Expansion(evaluation, names).node(node, find_element(evaluation, checks, node, at))


class _Expansion:
    def __init__(self, evaluation: Evaluation, free: set[str]) -> None:
        self.evaluation, self.free = evaluation, free
        self.varying = evaluation.model.downstream(free)

    def _number(self, term: Term, element: Element) -> Any:
        value = self.evaluation.at(self.evaluation.of(term), element)
        return sympy.Symbol(repr(value)) if isinstance(value, str) else sympy.sympify(value, strict=True)

    def node(self, node: Node, element: Element) -> Any:
        evaluation = self.evaluation
        if node.id in self.free:
            return sympy.Symbol(node.id)
        if node.id not in self.varying or node.role == "axis" or evaluation.is_stated(node.id, element):
            return self._number(Name(node.id), element)
        if node.term is None:
            raise _no_closed_form(node.id)
        return self.term(node.ratio or node.term, element)

    def term(self, term: Term, element: Element) -> Any:
        if isinstance(term, Name):
            return self.node(self.evaluation.node(term.name), element)
        if not term.parts:
            return term.doit()
        # A table's band, like a branch, stays as it is in this design.
        if isinstance(term, Lookup) or not self.varying.intersection(term.names()):
            return self._number(term, element)
        if isinstance(term, Solved):
            raise _no_closed_form(term.solver)
        if isinstance(term, Aggregate):
            if term.operation not in _JOINS:
                return self._number(term, element)
            elements = counted_elements(self.evaluation, term, element)
            return _JOINS[term.operation](*(self.term(term.parts[0], there) for there in elements))
        assert isinstance(term, Call)
        if term.operation == "cases":
            return self.term(term.parts[branch_taken(self.evaluation, term, element)], element)
        return OPERATIONS[term.operation].symbolic(*(self.term(part, element) for part in term.parts))


def _no_closed_form(name: str) -> InputError:
    return bad_input(f"{name} is found by iteration, so it has no closed form.", "Leave its result symbolic.")
