"""The working behind a value: one step (symbol = formula = numbers = result), and the tree of them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial, reduce
from typing import Any

from clausewise.engine.elements import SHORT_SUM, counted_elements, readings
from clausewise.engine.evaluation import NOT_APPLICABLE, Element, Evaluation, is_blank
from clausewise.engine.provenance import DESIGN, evidence_of, source_of
from clausewise.engine.unknowns import branch_taken, field_at, why_unknown
from clausewise.engine.verdicts import side_unit, utilisation_text
from clausewise.language.printing import opposite, working_text
from clausewise.language.symbols import plain_letters
from clausewise.language.terms import Aggregate, Call, Lookup, Name, Number, Solved, Term, Word
from clausewise.rulebook.model import Node
from clausewise.units import Unit, figure

DIGITS = 4
MOST_DIGITS = 10
# A tree is cut at this depth, so that it can still be printed, and written as JSON.
DEEPEST = 100
_MOST_TERMS = 12
_JOINS = {"Least": "Min", "Greatest": "Max", "All": "and", "Any": "or"}


@dataclass
class Step:
    node: Node
    element: Element
    # The labels of the element, along the axes that have more than one.
    at: dict[str, object]
    result: str
    source: str
    evidence: str = ""
    # The design key that gave the value, or the table entry that was read.
    origin: str = ""
    # The formula in the branch taken, and why that branch.
    formula: Term | None = None
    because: list[Term] = field(default_factory=list)
    # The same with numbers for symbols, and the `id` of each term that governs a Min or Max in it.
    numbers: Term | None = None
    governing: set[int] = field(default_factory=set)
    reads: list[tuple[str, Element]] = field(default_factory=list)
    remark: str = ""
    # Of a folded step: `because` with numbers for symbols, and the notes that bear on this design.
    because_in_numbers: list[Term] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    is_table_entry: bool = False

    @property
    def key(self) -> tuple[str, tuple[tuple[str, object], ...]]:
        """The same for two steps that show the same value."""
        return self.node.id, tuple(self.at.items())


def step_at(evaluation: Evaluation, name: str, element: Element) -> Step:
    """The step of a rule as it is written."""
    step, has_formula = bare_step(evaluation, name, element)
    if has_formula and (term := step.node.ratio or step.node.term) is not None:
        _work(evaluation, step, term, evaluation.at(evaluation.get(name), element))
    return step


def bare_step(evaluation: Evaluation, name: str, element: Element) -> tuple[Step, bool]:
    """A value with its source but no working, and whether a formula gives it."""
    node = evaluation.node(name)
    axes = [axis for axis in evaluation.model.over(node) if evaluation.size(axis) > 1]
    at = evaluation.named({axis: element.get(axis, 0) for axis in axes})
    value = evaluation.at(evaluation.get(name), element)
    step = Step(node, element, at, evaluation.shown(name, element), source_of(evaluation, node, element))
    if node.role == "check":
        if value == NOT_APPLICABLE and node.conditions:
            unmet = next(one for one in node.conditions if not evaluation.at(evaluation.of(one), element))
            step.result, step.because = "not applicable", [opposite(unmet)]
            step.reads = list(readings(evaluation, unmet, element))
            return step, False
        if not math.isnan(value):
            step.result = utilisation_text(value) if node.sides else "not met" if value else "met"
    if is_blank(value):
        step.remark = why_unknown(evaluation, node, element)
    key = field_at(evaluation, node, element)
    if name in evaluation.design.parameters:
        step.origin = f"parameters.{name}"
    elif key and (key.spec.default or node.term is None or step.source == DESIGN):
        step.origin = key.key
        step.result = evaluation.shown(name, element, MOST_DIGITS)
    elif node.follows:
        step.origin = f"{node.follows}, as settled"
    elif node.term is not None and node.role != "axis":
        step.evidence = evidence_of(evaluation.model, node)
        return step, True
    return step, False


def _work(evaluation: Evaluation, step: Step, term: Term, value: object) -> None:
    element = step.element
    step.reads = [read for read in readings(evaluation, term, element) if evaluation.node(read[0]).role != "axis"]
    formula = _branches_taken(evaluation, term, step)
    if isinstance(formula, Lookup):
        step.origin = table_entry(evaluation, formula, element)
        return
    step.formula = formula
    if isinstance(formula, Solved) or not formula.parts or step.remark:
        return
    for digits in range(DIGITS, MOST_DIGITS + 1):
        numbers = _Numbers(evaluation, digits)
        step.numbers, step.governing = numbers.term(formula, element), numbers.governing
        if _reproduces(evaluation, step, value):
            break
    else:
        # The terms cancel, so that no number of digits gives the result. Numbers that mislead are not printed.
        step.numbers, step.governing = None, set()
    if step.numbers == formula and not step.governing:
        step.numbers = None


def _reproduces(evaluation: Evaluation, step: Step, value: object) -> bool:
    """Whether the printed numbers, keyed into a calculator, give the printed result."""
    assert step.numbers is not None
    keyed = evaluation.of(step.numbers).item()
    if step.node.role == "check":
        return utilisation_text(keyed) == step.result if step.node.sides else bool(keyed) != bool(value)
    if step.node.kind.sort != "number":
        return bool(keyed == value)
    assert isinstance(value, float)
    return figure(keyed / step.node.unit.size, DIGITS) == figure(value / step.node.unit.size, DIGITS)


def _branches_taken(evaluation: Evaluation, term: Term, step: Step) -> Term:
    if isinstance(term, Call) and term.operation == "cases":
        taken = branch_taken(evaluation, term, step.element)
        if taken % 2 == 0 and taken < len(term.parts) - 1:
            return term
        step.because += [term.parts[taken - 1]] if taken % 2 else [opposite(one) for one in term.parts[:-1:2]]
        return _branches_taken(evaluation, term.parts[taken], step)
    if isinstance(term, Call):
        return term.with_parts(*(_branches_taken(evaluation, part, step) for part in term.parts))
    return term


def table_entry(evaluation: Evaluation, lookup: Lookup, element: Element) -> str:
    table = lookup.table
    row, *second = (evaluation.at(evaluation.of(key), element) for key in lookup.parts)
    column = table.column_of(*second) if second else None
    if row not in table.rows and table.unlisted:
        return f"from the name {row}"
    if column is None or not table.band_unit:
        return f"table entry for {', '.join(map(str, (row, *second)))}"
    lower, upper = (figure(limit / table.band_unit.size) for limit in (0, *table.band_limits)[column : column + 2])
    symbol = plain_letters(" ".join(lookup.parts[1].names()).rpartition(".")[2])
    band = (f"{lower} < " if column else "") + f"{symbol} ≤ {upper} {table.band_unit}"
    return f"table entry for {row}, {band.strip()}"


class _Numbers:
    """Puts rounded values in place of symbols."""

    def __init__(self, evaluation: Evaluation, digits: int) -> None:
        self.evaluation, self.digits = evaluation, digits
        self.governing: set[int] = set()

    def _value(self, term: Term, element: Element, unit: Unit | None = None) -> Term:
        value = self.evaluation.at(self.evaluation.of(term), element)
        if isinstance(value, str):
            return Word(value)
        if isinstance(value, bool):
            return Call(str(value).lower())
        if not math.isfinite(value):
            return Number(str(value))
        unit = unit or side_unit(self.evaluation, (term,))
        return Number(figure(value / unit.size, self.digits), unit.text)

    def term(self, term: Term, element: Element) -> Term:
        if isinstance(term, Aggregate):
            return self._aggregate(term, element)
        if isinstance(term, Name | Solved | Lookup) or (isinstance(term, Call) and term.operation == "Given"):
            return self._value(term, element)
        if not isinstance(term, Call):
            # A copy, because a mark goes by identity and the same constant may stand twice.
            return type(term)(*term.args)
        parts = [self.term(part, element) for part in term.parts]
        if term.operation in ("Min", "Max"):
            self._mark(term, parts, [(part, element) for part in term.parts], element)
        return term.with_parts(*parts)

    def _mark(self, whole: Term, shown: list[Term], sources: list[tuple[Term, Element]], element: Element) -> None:
        evaluation = self.evaluation
        result = evaluation.at(evaluation.of(whole), element)
        for part, (source, there) in zip(shown, sources, strict=True):
            if evaluation.at(evaluation.of(source), there) == result:
                self.governing.add(id(part))
                return

    def _aggregate(self, term: Aggregate, element: Element) -> Term:
        elements, body = counted_elements(self.evaluation, term, element), term.parts[0]
        if term.operation in ("Count", "First") or not 0 < len(elements) <= _MOST_TERMS:
            return self._value(term, element)
        if len(elements) == 1:
            return self.term(body, elements[0])
        if term.operation == "Sum" and len(elements) <= SHORT_SUM:
            return reduce(partial(Call, "+"), (self.term(body, there) for there in elements))
        unit = side_unit(self.evaluation, (body,))
        values = [self._value(body, there, unit) for there in elements]
        if term.operation not in _JOINS:
            if len(set(values)) == 1:
                return Call("*", Number(str(len(values))), values[0])
            return reduce(partial(Call, "+"), values)
        shown = list(dict.fromkeys(values))
        if len(shown) == 1:
            return shown[0]
        if term.operation in ("Least", "Greatest"):
            extreme = min if term.operation == "Least" else max
            self.governing.add(id(extreme(shown, key=lambda value: getattr(value, "value", 0))))
        return Call(_JOINS[term.operation], *shown)


@dataclass
class Derivation:
    step: Step
    children: list[Derivation] = field(default_factory=list)
    # It is derived earlier in the tree.
    repeated: bool = False

    def to_dict(self) -> dict[str, Any]:
        step = self.step
        formula, numbers = (term and working_text(term, step.governing) for term in (step.formula, step.numbers))
        return {
            "id": step.node.id,
            "title": step.node.title,
            "clause": step.node.clause,
            "at": step.at,
            "formula": formula,
            "numbers": numbers,
            "result": step.result,
            "source": step.source,
            "evidence": step.evidence,
            "origin": step.origin,
            "because": list(map(working_text, step.because)),
            "remark": step.remark,
            "repeated": self.repeated,
            "needs": [one.to_dict() for one in self.children],
        }


@dataclass
class Deriver:
    """Builds trees in which no value is derived twice. Without `conditions`, the tests that pick a branch stay shut."""

    evaluation: Evaluation
    conditions: bool = False
    # Whether to show the working of rules that are marked as bookkeeping.
    routine: bool = True
    # What makes a step, if it is not to be each rule as it is written.
    make_step: Callable[[str, Element], Step] | None = None
    _seen: dict[Any, Step] = field(default_factory=dict)

    def derive(self, name: str, element: Element, depth: int | None = None) -> Derivation:
        """Depth first, with a list for a stack: a chain of rules can be longer than Python's."""
        roots: list[Derivation] = []
        waiting = [(roots, name, element, min(depth if depth is not None else DEEPEST, DEEPEST))]
        while waiting:
            siblings, name, element, levels = waiting.pop()
            key = (name, *(element.get(axis, 0) for axis in self.evaluation.model.over(self.evaluation.node(name))))
            if key in self._seen:
                if all(one.step.key != self._seen[key].key for one in siblings):
                    siblings.append(Derivation(self._seen[key], repeated=True))
                continue
            self._seen[key] = step = self._step(name, element)
            siblings.append(Derivation(step))
            reads = self._shown_reads(step)
            if levels:
                waiting += [(siblings[-1].children, *read, levels - 1) for read in reversed(reads)]
            elif reads and (depth is None or depth > DEEPEST):
                step.remark = f"The working goes on. Explain {name} to see it."
        return roots[0]

    def _step(self, name: str, element: Element) -> Step:
        step = self.make_step(name, element) if self.make_step else step_at(self.evaluation, name, element)
        if not self.routine and step.node.is_routine and not step.remark:
            step.formula, step.numbers, step.reads, step.because = None, None, [], []
        return step

    def _shown_reads(self, step: Step) -> list[tuple[str, Element]]:
        if self.conditions or self.make_step:
            return step.reads
        reads = [read for read in step.reads if step.formula is None or read[0] in step.formula.names()]
        if step.node.kind.sort == "number" and step.node.role != "check":
            return [read for read in reads if self.evaluation.node(read[0]).kind.sort != "condition"]
        return reads
