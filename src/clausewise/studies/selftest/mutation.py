"""Changing each constant, operator and comparison of the rules in turn, to see whether an example notices."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from clausewise.errors import InputError, Rejected
from clausewise.language.printing import formula_text
from clausewise.language.terms import Aggregate, Call, Lookup, Number, Term
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.model import Model, Node
from clausewise.studies.selftest.examples import Trial

# A comparison is turned round. Whether it includes its limit is not tried.
_EXCHANGED = {
    **{"+": "-", "-": "+", "*": "/", "/": "*", "Min": "Max", "Max": "Min", "and": "or", "or": "and"},
    **{"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "==", "true": "false", "false": "true"},
    **{"Least": "Greatest", "Greatest": "Least", "All": "Any", "Any": "All"},
}
_DROPPED = ("not", "negative", "Abs", "sqrt")
_NUDGE = 1.1


@dataclass(frozen=True)
class Mutant:
    """One change. `part` is -2 for the body, -1 for `applies`, or the index of a `requires`."""

    rule: Definition
    part: int
    path: tuple[int, ...]
    entry: tuple[str, int] | None
    text: str


def _parts(node: Node) -> dict[int, Term]:
    parts = {-2: node.term, -1: node.applies, **{index: term for index, (term, _) in enumerate(node.requires)}}
    return {index: term for index, term in parts.items() if term is not None}


def _changed(term: Term, entry: tuple[str, int] | None = None) -> Term | None:
    if isinstance(term, Number) and term.digits and 0 < term.value < math.inf:
        return Number(f"{term.value / term.unit.size * _NUDGE:.6g}", term.unit.text)
    if isinstance(term, Call) and term.operation in _DROPPED:
        return term.parts[0]
    if isinstance(term, Call) and term.operation in _EXCHANGED:
        return Call(_EXCHANGED[term.operation], *term.parts)
    if isinstance(term, Aggregate) and term.operation in _EXCHANGED:
        return Aggregate(_EXCHANGED[term.operation], " ".join(term.axes), *term.parts)
    if isinstance(term, Lookup) and entry:
        table, (row, column) = copy.copy(term.table), entry
        table.rows = {**table.rows, row: [v * _NUDGE if i == column else v for i, v in enumerate(table.rows[row])]}
        return Lookup(table, *term.parts)
    return None


def _key(rule: Definition) -> tuple[str, str]:
    return rule.place.document.name, rule.symbol


def mutants(models: list[Model], users_only: bool) -> Iterator[Mutant]:
    """Those of every rule that gives a value or a verdict. The rows of a catalogue file are data, not rules."""
    nodes = (node for model in models for node in model.nodes.values() if node.role in ("quantity", "check"))
    rules = {_key(node.definition): node for node in nodes if node.definition and node.definition.symbol == node.symbol}
    for node in rules.values():
        rule = node.definition
        assert rule is not None
        for index, whole in _parts(node).items() if rule.by_user or not users_only else ():
            for path, term in whole.places():
                if isinstance(term, Lookup) and rule.rule.table and not rule.rule.table.file:
                    cells = ((row, i) for row, values in term.table.rows.items() for i, v in enumerate(values) if v > 0)
                    yield from (Mutant(rule, index, path, cell, f"entry {cell[1] + 1} of {cell[0]}") for cell in cells)
                elif (new := _changed(term)) is not None:
                    yield Mutant(rule, index, path, None, f"{formula_text(term)}  →  {formula_text(new)}")


def _mutated(node: Node, mutant: Mutant) -> Node:
    whole = _parts(node)[mutant.part]
    new = _changed(dict(whole.places())[mutant.path], mutant.entry)
    assert new is not None
    term = whole.replaced_at(mutant.path, new)
    if mutant.part < 0:
        return replace(node, term=term) if mutant.part == -2 else replace(node, applies=term)
    return replace(node, requires=tuple((term if i == mutant.part else t, why) for i, (t, why) in enumerate(node.requires)))


class Examiner:
    """Runs just the examples that work a rule out."""

    def __init__(self, trials: list[Trial]) -> None:
        self.users: dict[tuple[str, str], list[tuple[Trial, list[Node]]]] = {}
        for trial in trials:
            evaluation, found = trial.evaluation, dict[tuple[str, str], list[Node]]()
            for node in map(evaluation.model.nodes.__getitem__, {*evaluation.values, *evaluation.used_by_children}):
                if node.definition:
                    found.setdefault(_key(node.definition), []).append(node)
            for key, nodes in found.items():
                self.users.setdefault(key, []).append((trial, nodes))

    def notices(self, mutant: Mutant) -> bool:
        users = self.users.get(_key(mutant.rule), [])
        for index, (trial, nodes) in enumerate(users):
            # A renamed check joins its own conditions to the original's, so only its body is sure to match.
            changed = [_mutated(node, mutant) for node in nodes if node.symbol == mutant.rule.symbol or mutant.part == -2]
            try:
                missed = any(trial.misses(trial.evaluation.with_rules(*changed)))
            except (Rejected, InputError):
                missed = True
            if missed:
                # The next change to this rule is likely to be noticed by the same example.
                users.insert(0, users.pop(index))
                return True
        return False
