"""A formula as an engineer would write it for one design.

Private rules are written out in the formulas that read them. So are rules that only rename another value, and the
branches not taken, factors of 1, terms of 0 and limits at infinity are left out.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any, Self, TypeAlias

import sympy

from clausewise.engine.elements import counted_elements, deciding_element
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.unknowns import branch_taken
from clausewise.engine.verdicts import side_unit
from clausewise.language.operations import INEQUALITIES
from clausewise.language.printing import opposite
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Number, Solved, Term, Word
from clausewise.rulebook.formats.rules import Recurrence
from clausewise.rulebook.model import Node
from clausewise.units import NO_UNIT, Unit

# A node's id, and its index along each axis that it varies over.
Spot: TypeAlias = tuple[str, tuple[tuple[str, int], ...]]
# A call whose first part stands in the formula, as Σ(x² + y²), and whose second has every term.
GATHERED = "gathered"

_MOST_WRITTEN_OUT = 4
_MOST_TERMS = 24
# In operations and operands. Longer working keeps a line of its own, though it is private.
_LONGEST_PRIVATE, _LONGEST_BINDING = 45, 7
_DEEPEST = 12


class Read(Name):
    """One element of a quantity that has its own line."""

    def __new__(cls, spot: Spot) -> Self:
        return super(Name, cls).__new__(cls, sympy.Symbol(spot[0]), spot[1])

    @property
    def spot(self) -> Spot:
        return self.name, self.args[1]


class Worked(Number):
    """A value that stands for working which is not shown. It is rounded only when it is printed."""


@dataclass
class Folded:
    term: Term
    # The comparisons that chose its branch.
    because: list[Term] = field(default_factory=list)
    # Those that made a factor 1 or a term 0, which is then left out. Its reader prints them.
    inherited: list[Term] = field(default_factory=list)
    # The rules that are written out in it, or that it does without.
    absorbed: list[Spot] = field(default_factory=list)
    # If it is just an entry of a table: the table's rule.
    entry: Spot | None = None


class _TooDeep(Exception):
    """Lets a long chain of rules be folded from its far end."""

    def __init__(self, spot: Spot) -> None:
        self.spot = spot


def _is(term: Term, value: float) -> bool:
    return isinstance(term, Number) and term.value == value


def _worked(value: float, unit: Unit) -> Worked:
    return Worked(f"{value / unit.size + 0.0:.14g}", unit.text if math.isfinite(value) else "")


def reads_in(term: Term) -> Iterator[Read]:
    if isinstance(term, Read):
        yield term
    is_gathered = isinstance(term, Call) and term.operation == GATHERED
    for part in term.parts[1:] if is_gathered else term.parts:
        yield from reads_in(part)


class Folder:
    """With `keep_private`, private rules and factors of 1 keep lines of their own."""

    def __init__(self, evaluation: Evaluation, keep_private: bool = False) -> None:
        self.evaluation, self.keep_private = evaluation, keep_private
        self._bodies: dict[Spot, Folded] = {}
        self._open: list[Spot] = []
        self._waiting: list[Spot] = []

    def spot(self, name: str, element: Element) -> Spot:
        evaluation = self.evaluation
        axes = evaluation.model.over(evaluation.node(name))
        return name, tuple((axis, element.get(axis, 0)) for axis in axes)

    def body(self, spot: Spot) -> Folded:
        """The formula of a quantity, the utilisation of a check, or the comparisons that decide a condition."""
        self._waiting = [spot]
        while self._waiting:
            try:
                self._open = []
                self._body(self._waiting[-1])
                self._waiting.pop()
            except _TooDeep as deeper:
                self._waiting.append(deeper.spot)
        return self._bodies[spot]

    def _value(self, term: Term, element: Element) -> Any:
        return self.evaluation.at(self.evaluation.of(term), element)

    def _body(self, spot: Spot) -> Folded:
        if spot not in self._bodies:
            if len(self._open) > _DEEPEST:
                raise _TooDeep(spot)
            self._open.append(spot)
            self._bodies[spot] = self._fold_rule(self.evaluation.node(spot[0]), dict(spot[1]), Folded(Read(spot)))
            self._open.pop()
        return self._bodies[spot]

    def _fold_rule(self, node: Node, element: Element, folded: Folded) -> Folded:
        if isinstance(node.rule, Recurrence):
            folded.term = Read(self.spot(node.follows, element))
        elif node.term is None or self.evaluation.is_stated(node.id, element):
            pass
        elif node.sides:
            sides = [self._fold(side, element, folded) for side in node.sides]
            folded.term = sides[0] if node.ratio is node.sides[0] else Call("/", *sides)
        elif node.role == "check" or node.kind.sort == "condition":
            tests = self._deciding(node.term, element, folded, every=True)
            folded.term = Call("and", *tests) if len(tests) > 1 else next(iter(tests), folded.term)
        else:
            folded.term = self._fold(node.term, element, folded)
            if isinstance(node.term, Lookup):
                folded.entry = self.spot(node.id, element)
            elif isinstance(folded.term, Worked):
                entries = (self._bodies[spot] for spot in folded.absorbed if spot in self._bodies)
                folded.entry = next((one.entry for one in entries if one.term == folded.term and one.entry), None)
        return folded

    def _fold(self, term: Term, element: Element, into: Folded) -> Term:
        if isinstance(term, Name):
            return self._name(term.name, element, into)
        if isinstance(term, Aggregate):
            return self._aggregate(term, element, into)
        if isinstance(term, Solved | Lookup):
            return self._constant(term, element)
        if not isinstance(term, Call):
            return term
        if term.operation != "cases":
            return self._call(term, element, into)
        taken = branch_taken(self.evaluation, term, element)
        if taken % 2 == 0 and taken < len(term.parts) - 1:
            return Worked("nan")
        for condition in term.parts[taken - 1 : taken] if taken % 2 else term.parts[:-1:2]:
            into.because += self._deciding(condition, element, Folded(term))
        return self._fold(term.parts[taken], element, into)

    def _constant(self, term: Term, element: Element) -> Term:
        value = self._value(term, element)
        if isinstance(value, str):
            return Word(value)
        return _worked(float(value), side_unit(self.evaluation, (term,)))

    def _name(self, name: str, element: Element, into: Folded) -> Term:
        evaluation, node, spot = self.evaluation, self.evaluation.node(name), self.spot(name, element)
        value = evaluation.at(evaluation.get(name), element)
        if node.role == "axis" or node.kind.sort != "number" or math.isinf(value):
            return self._constant(Name(name), element)
        is_default = bool(node.fields) and not evaluation.is_stated(name, element)
        is_single = value == 1 and any(one.spec.type == "count" for one in node.fields)
        if (is_single or (value == 0 and (node.is_load or is_default))) and not self.keep_private:
            return _worked(value, node.unit)
        if math.isnan(value) or spot in self._open or (spot in self._waiting and spot not in self._bodies):
            return Read(spot)
        body = self._body(spot)
        if body.term == Read(spot) or not self._is_absorbed(node, body):
            return Read(spot)
        into.absorbed += [spot, *body.absorbed[:_MOST_TERMS]]
        into.inherited += body.inherited if node.is_working else [*body.because, *body.inherited]
        is_positional = node.is_routine and node.term is not None and bool(node.term.axes_used())
        is_constant = not any(reads_in(body.term))
        return _worked(value, node.unit) if is_constant or (is_positional and body.term.parts) else body.term

    def _is_absorbed(self, node: Node, body: Folded) -> bool:
        """Whether a rule does without a line of its own."""
        rule, size = node.definition, sum(1 for _ in body.term.walk())
        # A checker must see what an annex or an office has changed.
        if node.is_national or (rule and rule.replaced and rule.replaced.rule.body and rule.by_user):
            return False
        is_renaming = isinstance(body.term, Read)
        if self.keep_private:
            return is_renaming and not body.because
        if node.is_working:
            return size <= _LONGEST_PRIVATE
        if body.entry or (node.fields and not is_renaming):
            return False
        is_idle = (_is(body.term, 0) or _is(body.term, 1)) and not node.is_parameter
        return is_idle or (not body.because and (is_renaming or (rule is None and size <= _LONGEST_BINDING)))

    def _call(self, call: Call, element: Element, into: Folded) -> Term:
        value, operation = self._value(call, element), call.operation
        if isinstance(value, bool | str) or math.isinf(value):
            return self._constant(call, element)
        parts = [self._fold(part, element, into) for part in call.parts]
        if all(isinstance(part, Number) for part in parts) and any(isinstance(part, Worked) for part in parts):
            return self._constant(call, element)
        first, last = parts[0], parts[-1]
        if operation in ("Min", "Max"):
            is_floor = operation == "Max" and value > 0
            kept = (
                one for one in parts if not (_is(one, math.inf) or _is(one, -math.inf) or (is_floor and _is(one, 0)))
            )
            return _joined(operation, [inner for one in kept for inner in _operands(operation, one)])
        if value == 0 and (
            (first == last and operation == "-") or any(_is(one, 0) or _is(one, math.inf) for one in parts)
        ):
            return self._constant(call, element)
        if operation == "-" and isinstance(last, Call) and last.operation == "-" and last.parts[0] == first:
            return last.parts[1]
        if (operation in ("+", "-") and _is(last, 0)) or (operation in ("*", "/") and _is_one(last)):
            return first
        if (operation == "+" and _is(first, 0)) or (operation == "*" and _is_one(first)):
            return last
        if operation == "-" and _is(first, 0):
            return Call("negative", last)
        if operation == "+" and isinstance(first, Call) and first.operation == "negative":
            return Call("-", last, first.parts[0])
        if operation in ("*", "/") and last == _worked(-1, NO_UNIT):
            return Call("negative", first)
        if operation == "Abs" and isinstance(first, Call) and first.operation == "negative":
            return first.parts[0] if self._value(call.parts[0], element) <= 0 else Call("Abs", *first.parts)
        if operation == "Abs" and self._value(call.parts[0], element) >= 0:
            return first
        if operation == "sqrt" and isinstance(first, Call) and first.operation == "**" and _is(first.parts[1], 2):
            return Call("Abs", first.parts[0])
        return call.with_parts(*parts)

    def _aggregate(self, term: Aggregate, element: Element, into: Folded) -> Term:
        evaluation, operation, body = self.evaluation, term.operation, term.parts[0]
        elements = counted_elements(evaluation, term, element)
        if operation in ("Count", "All", "Any") or not elements:
            return self._constant(term, element)
        deciding = deciding_element(evaluation, term, element)
        if operation in ("Pick", "First") or (len(elements) > _MOST_TERMS and operation != "Sum"):
            return self._fold(body, deciding if deciding in elements else elements[0], into)
        if len(elements) > _MOST_TERMS:
            in_general = Aggregate(operation, "", self._fold(body, elements[0], into))
            return Call(GATHERED, in_general, self._constant(term, element))
        values = evaluation.of(body)
        sizes = [_rounded(evaluation.at(values, there)) for there in elements]
        terms = [self._fold(body, there, into) for there in elements]
        # The one that decides is worked first, and in full.
        leading = terms[elements.index(deciding)] if deciding in elements else terms[0]
        by_size: dict[float, Term] = {}
        for size, one in zip(sizes, terms, strict=True):
            by_size[size] = leading if one is leading else by_size.get(size, one)
        if operation != "Sum":
            kept = (
                one for size, one in by_size.items() if math.isfinite(size) and not (_is(one, 0) and one is not leading)
            )
            distinct = list(kept) or [leading]
            extreme = "Min" if operation == "Least" else "Max"
            whole = _joined(extreme, [inner for one in distinct for inner in _operands(extreme, one)])
        elif len(terms) <= 2 or (not isinstance(leading, Read) and len(terms) <= _MOST_WRITTEN_OUT):
            distinct = [one for one in terms if not _is(one, 0)] or [leading]
            whole = reduce(partial(Call, "+"), distinct)
        else:
            counts = Counter(sizes)
            distinct = [_times(counts[size], one) for size, one in by_size.items() if not _is(one, 0)] or [leading]
            whole = reduce(partial(Call, "+"), distinct)
        is_short = len(distinct) <= (_MOST_WRITTEN_OUT if isinstance(leading, Read) else 3)
        return whole if is_short else Call(GATHERED, Aggregate(operation, "", leading), whole)

    def _deciding(self, condition: Term, element: Element, into: Folded, every: bool = False) -> list[Term]:
        """The comparisons of sizes that settle a condition, each put so that it holds.

        Unless `every` one is wanted, those that only ask whether a thing is there, or its sign, are left out.
        """
        holds = self._value(condition, element)
        if isinstance(condition, Name):
            node = self.evaluation.node(condition.name)
            is_shut = (
                node.term is None or self.evaluation.is_stated(node.id, element) or (node.is_private and not every)
            )
            return [] if is_shut or node.term is None else self._deciding(node.term, element, into, every)
        if isinstance(condition, Aggregate) and condition.operation in ("All", "Any"):
            there = deciding_element(self.evaluation, condition, element)
            # One element settles it only if it is the exception.
            is_settled = bool(holds) == (condition.operation == "Any")
            return self._deciding(condition.parts[0], there, into, every) if is_settled else []
        if not isinstance(condition, Call) or math.isnan(holds):
            return []
        operation, parts = condition.operation, condition.parts
        if operation == "cases":
            return self._deciding(parts[branch_taken(self.evaluation, condition, element)], element, into, every)
        if operation in ("and", "or", "not"):
            agreeing = [one for one in parts if operation == "not" or self._value(one, element) == holds]
            needed = agreeing if bool(holds) == (operation == "and") or (every and not holds) else agreeing[:1]
            return [test for one in needed for test in self._deciding(one, element, into, every)]
        if operation not in INEQUALITIES:
            return []
        sizes = [self._value(part, element) for part in parts]
        if not all(map(math.isfinite, sizes)) or (
            0 in (sizes[1:] if every else sizes) and not (every and parts[1].names())
        ):
            return []
        test = condition.with_parts(*(self._fold(part, element, into) for part in parts))
        return [test if holds else opposite(test)] if any(reads_in(test)) else []


def _is_one(term: Term) -> bool:
    return isinstance(term, Number) and term.value == 1 and not term.unit.text


def _rounded(value: float) -> float:
    """So that elements which differ by rounding noise count as equal."""
    return float(f"{value:.10g}")


def _times(count: int, term: Term) -> Term:
    return Call("*", Number(str(count)), term) if count > 1 else term


def _operands(operation: str, term: Term) -> tuple[Term, ...]:
    return term.parts if isinstance(term, Call) and term.operation == operation else (term,)


def _joined(operation: str, terms: list[Term]) -> Term:
    distinct = list(dict.fromkeys(terms))
    return Call(operation, *distinct) if len(distinct) > 1 else distinct[0]
