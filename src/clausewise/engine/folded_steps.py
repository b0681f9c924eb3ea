"""One line of an engineer's calculation, made from a folded formula. Its printed numbers give its printed result."""

from __future__ import annotations

import math
from collections import deque
from typing import Any

import numpy as np

from clausewise.engine.evaluation import NOT_APPLICABLE, Element, Evaluation, is_blank
from clausewise.engine.folding import GATHERED, Folder, Read, Spot, Worked, reads_in
from clausewise.engine.provenance import UNSURE, evidence_of
from clausewise.engine.steps import DIGITS, MOST_DIGITS, Step, bare_step, table_entry
from clausewise.engine.verdicts import utilisation_text
from clausewise.errors import suggest
from clausewise.language.operations import OPERATIONS
from clausewise.language.terms import Call, Lookup, Name, Number, Solved, Term
from clausewise.rulebook.definitions import parse_at
from clausewise.rulebook.model import Node
from clausewise.units import figure


def in_symbols(term: Term) -> Term:
    if isinstance(term, Call) and term.operation == GATHERED:
        return in_symbols(term.parts[0])
    if isinstance(term, Worked):
        return _number(term.value, term, DIGITS)
    return term.with_parts(*map(in_symbols, term.parts)) if term.parts else term


def _number(value: float, like: Number | Node, digits: int) -> Number:
    return Number(figure(value / like.unit.size, digits) if math.isfinite(value) else str(value), like.unit.text)


def in_numbers(evaluation: Evaluation, term: Term, digits: int = DIGITS) -> Term:
    """Every number is a new object, because the mark on a governing term goes by identity."""
    if isinstance(term, Read):
        node = evaluation.node(term.name)
        return _number(evaluation.at(evaluation.get(node.id), dict(term.spot[1])), node, digits)
    if isinstance(term, Worked):
        return _number(term.value, term, digits)
    if isinstance(term, Call) and term.operation == GATHERED:
        return in_numbers(evaluation, term.parts[1], digits)
    if isinstance(term, Number):
        return Number(*term.args)
    return term.with_parts(*(in_numbers(evaluation, part, digits) for part in term.parts))


def keyed(numbers: Term) -> Any:
    """What a calculator gives, in N and mm."""
    if isinstance(numbers, Number):
        return np.float64(numbers.value)
    assert isinstance(numbers, Call)
    operands, work = [keyed(part) for part in numbers.parts], OPERATIONS[numbers.operation].numeric
    with np.errstate(all="ignore"):
        return work(*operands) if work else all(operands)


def _governing(numbers: Term) -> set[int]:
    extremes = (one for one in numbers.walk() if isinstance(one, Call) and one.operation in ("Min", "Max"))
    return {id((min if one.operation == "Min" else max)(one.parts, key=keyed)) for one in extremes}


def _reproduces(step: Step, numbers: Term, value: float) -> bool:
    node, found = step.node, keyed(numbers)
    if node.sides:
        return utilisation_text(max(0.0, float(found))) == step.result
    if node.role == "check" or node.kind.sort == "condition":
        return bool(found)
    return figure(found / node.unit.size) == figure(value / node.unit.size)


def folded_step(folder: Folder, name: str, element: Element) -> Step:
    evaluation, spot = folder.evaluation, folder.spot(name, element)
    step, has_formula = bare_step(evaluation, name, element)
    node, value = step.node, evaluation.at(evaluation.get(name), element)
    step.reads, step.because = [], []
    if is_blank(value) or value == NOT_APPLICABLE:
        return step
    if node.follows:
        # What the trial is judged by, but for the values that change with it.
        fixed = (evaluation.node(one) for one in evaluation.node(node.follows).needs)
        judged = (
            one.id for one in fixed if one.kind.sort == "number" and one.role == "quantity" and not one.is_working
        )
        step.reads = [(one, element) for one in judged if one not in evaluation.model.downstream([name])]
        step.origin = "found by trial"
    if not has_formula:
        return step
    folded = folder.body(spot)
    step.notes = _notes(evaluation, spot, folded.absorbed)
    evidence = (evidence_of(evaluation.model, evaluation.node(one[0])) for one in (spot, folded.entry or spot))
    step.evidence = next((one for one in evidence if one in UNSURE), step.evidence)
    if folded.entry and node.definition:
        table = evaluation.node(folded.entry[0])
        assert isinstance(table.term, Lookup) and table.definition and node.definition
        cited = (
            ""
            if table.clause == node.clause
            else f"{table.rule.clause if table.definition.document == node.definition.document else table.clause}, "
        )
        step.origin, step.is_table_entry = cited + table_entry(evaluation, table.term, dict(folded.entry[1])), True
        return step
    if isinstance(node.term, Solved):
        step.origin = "found numerically"
    tests = list(dict.fromkeys([*folded.because, *folded.inherited]))
    is_plain = node.is_routine and not folder.keep_private and len(list(folded.term.walk())) > 3
    if folded.term == Read(spot) or is_plain:
        return step
    step.because = [in_symbols(test) for test in tests]
    step.because_in_numbers = [in_numbers(evaluation, test) for test in tests]
    reads = dict.fromkeys(read.spot for term in (*tests, folded.term) for read in reads_in(term))
    step.reads = [(read, dict(there)) for read, there in reads]
    if node.kind.sort == "word":
        return step
    step.formula = in_symbols(folded.term)
    for digits in range(DIGITS, MOST_DIGITS + 1):
        numbers = in_numbers(evaluation, folded.term, digits)
        if _reproduces(step, numbers, value):
            break
    step.governing = _governing(numbers)
    step.numbers = numbers if numbers.parts and (numbers != step.formula or step.governing) else None
    return step


def _notes(evaluation: Evaluation, spot: Spot, absorbed: list[Spot]) -> list[str]:
    """Its own note, and of the rules folded into it, those that say when they bear on a design."""
    notes = []
    for name, element in (spot, *absorbed):
        node = evaluation.node(name)
        bears = _note_bears(evaluation, node, dict(element)) if node.rule.note_when else name == spot[0]
        if node.rule.note and bears:
            notes.append(" ".join(node.rule.note.split()))
    return list(dict.fromkeys(notes))


def _note_bears(evaluation: Evaluation, node: Node, element: Element) -> bool:
    """Each symbol of the condition is the nearest of that name among those that the rule depends on."""
    assert node.definition is not None
    place = node.definition.place_of("note_when")
    condition = parse_at(node.rule.note_when, place)
    ids: dict[str, str] = {}
    waiting, seen = deque([node.id]), {node.id}
    while waiting and not ids.keys() >= set(condition.names()):
        one = evaluation.node(waiting.popleft())
        ids.setdefault(one.symbol, one.id)
        waiting += [need for need in one.needs if need not in seen]
        seen.update(one.needs)
    if missing := [name for name in condition.names() if name not in ids]:
        if node.definition.by_user and not any(name in evaluation.model.library.rules for name in missing):
            raise place.error(f"The rule does not depend on {missing[0]}.", suggest(missing[0], ids), missing[0])
        # This joint works the rule out without that symbol.
        return False
    return bool(evaluation.at(evaluation.of(condition.substituted(lambda one: Name(ids[one.name]))), element))
