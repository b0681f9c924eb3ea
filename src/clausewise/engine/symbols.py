"""Finding a rule by the name that an engineer types, and giving it as a sympy expression."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from typing import Any

import sympy

from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.governing import counted_elements, governing_element, read_element
from clausewise.engine.reasons import branch_taken
from clausewise.engine.verdicts import CheckResult
from clausewise.errors import InputError, Rejected, bad_input, listed, quoted, suggest
from clausewise.language.operations import OPERATIONS
from clausewise.language.symbols import plain_letters, spelled_out
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Solved, Term
from clausewise.rulebook.model import Model, Node

_JOINS = {"Sum": sympy.Add, "Least": sympy.Min, "Greatest": sympy.Max, "Pick": sympy.Add}


def match_node(model: Model, typed: str) -> Node:
    """The node for `F_v_Rd`, `Fv,Rd`, `γM2` or a design key such as `plate.t`."""
    nodes = {name: node for name, node in model.nodes.items() if node.role in ("quantity", "check")}
    if typed in nodes:
        return nodes[typed]
    if typed in model.fields and model.fields[typed].ids:
        return nodes[model.fields[typed].ids[0]]
    letters = plain_letters(typed[:200])
    matches = [name for name in nodes if plain_letters(name) == letters]
    matches = matches or [name for name in nodes if plain_letters(name).casefold() == letters.casefold()]
    if len(matches) == 1:
        return nodes[matches[0]]
    scoped = [name for name, node in nodes.items() if plain_letters(node.symbol) == letters]
    fix = (
        f"Did you mean {listed(matches or scoped, 'or')}?" if matches or scoped else suggest(spelled_out(typed), nodes)
    )
    fix = fix or f"`clausewise rules list --type {model.connection.name}` shows its symbols."
    raise Rejected(f"The type {model.connection.name} has no symbol {quoted(typed)}.", fix)


def split_element(typed: str) -> tuple[str, dict[str, str]]:
    """The symbol and the element of `F_b_Rd[bolt=1, direction=y]`. A word with no value maps to nothing."""
    symbol, _, inside = typed.strip().removesuffix("]").partition("[")
    pairs = (re.split("[=:]", f"{part}=")[:2] for part in re.split("[,;]", inside) if part.strip())
    return symbol.strip(), {axis.strip(): label.strip() for axis, label in pairs}


def find_node(model: Model, typed: str) -> Node:
    try:
        return match_node(model, typed)
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix) from None


def find_element(evaluation: Evaluation, checks: list[CheckResult], node: Node, at: Mapping[str, Any]) -> Element:
    """The element that a user names in part or in whole; the rest of it is the governing one."""
    try:
        return governing_element(evaluation, checks, node, read_element(evaluation, node, at))
    except Rejected as rejected:
        raise bad_input(rejected.message, rejected.fix) from None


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
        stated = node.id in evaluation.fixed or (node.fields and evaluation.at(evaluation.given(node.id), element))
        if node.id not in self.varying or stated or node.role == "axis":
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
