"""The small changes that could lie behind a figure. They come from the formulas, so they suit any rule."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from clausewise.engine.design_reader import design_for
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.governing import deciding_element, readings
from clausewise.engine.reasons import branch_taken
from clausewise.errors import InputError, listed
from clausewise.language.arrays import Array, negation
from clausewise.language.kinds import Inference
from clausewise.language.printing import working_text
from clausewise.language.terms import TRUE, Aggregate, Call, Lookup, Name, Number, Term
from clausewise.rulebook.annexes import annex_codes, shipped_annex
from clausewise.rulebook.assembly import Assembly
from clausewise.rulebook.model import Node
from clausewise.units import NUMBER, figure

Path = tuple[int, ...]
# How much less likely a slip is for each step between it and the figure.
_FADING = 0.7
# People read bookkeeping, such as a bolt's position, off the drawing. They do not work it out by our formula.
_ROUTINE = 0.3
_MOST_ELEMENTS = 64


@dataclass(frozen=True, eq=False)
class Slip:
    """One change: to a part of a rule, to a whole value, to the element that is read, or to the scale."""

    kind: str
    text: str
    # How likely it is, compared with the others.
    weight: float
    node: str = ""
    path: Path = ()
    term: Term | None = None
    value: Array = None
    element: Element | None = None
    scale: float = 1.0


@dataclass(eq=False)
class Surroundings:
    """What the search for slips needs to know about a design. It is worked out once for all claims."""

    evaluation: Evaluation
    _alike: dict[Any, list[Node]] = field(default_factory=dict)

    @cached_property
    def national(self) -> Mapping[str, list[tuple[list[str], Array]]]:
        """By id, each other value that an annex gives it, with the codes of those that do."""
        model, design = self.evaluation.model, self.evaluation.design
        annexes = [shipped_annex(code) for code in annex_codes()]
        symbols = {symbol for annex in (*annexes, *model.annex.chain) for symbol in annex.rules}
        names = [name for name, node in model.nodes.items() if node.symbol in symbols and node.role == "quantity"]
        found: dict[str, dict[bytes, tuple[list[str], Array]]] = {name: {} for name in names}
        for annex in annexes:
            try:
                assembly = Assembly(model.library, model.connection, annex)
                assembly.link_only([*model.axes, *names])
                part = assembly.model()
            except InputError:
                continue
            other = Evaluation(design_for(part, design.document, parameters=False))
            for name in filter(part.nodes.__contains__, names):
                value = np.asarray(other.get(name))
                found[name].setdefault(value.tobytes(), ([], value))[0].append(annex.code)
        return {name: list(values.values()) for name, values in found.items()}

    def alike(self, node: Node) -> list[Node]:
        """The other quantities of the same dimension."""
        key = node.kind.dimension
        if key not in self._alike:
            nodes = (one for one in self.evaluation.model.nodes.values() if one.role == "quantity")
            self._alike[key] = [one for one in nodes if one.kind.sort == "number" and one.kind.dimension == key]
        return [one for one in self._alike[key] if one is not node]


def place_text(evaluation: Evaluation, element: Element) -> str:
    return ", ".join(
        f"{axis} {label}" for axis, label in evaluation.named(element).items() if evaluation.size(axis) > 1
    )


class SlipFinder:
    """Lists the slips behind one element of a node. Those in `pinned` were claimed, so nothing behind them counts."""

    def __init__(self, around: Surroundings, evaluation: Evaluation, pinned: Collection[str]) -> None:
        self.around, self.evaluation, self.model, self.pinned = around, evaluation, evaluation.model, pinned

    def slips(self, target: Node, element: Element) -> Iterator[Slip]:
        yield from self._other_elements(target, element)
        for power in (3, -3, 6, -6, 1, -1, 2, -2):
            yield Slip("unit", f"a slip of units: it is {figure(10.0**power)} times the value", 0.5, scale=10.0**power)
        yield Slip("sign", "the sign is the other way round", 0.5, scale=-1)
        waiting, readers = [(target.id, element, 1.0)], {target.id: 0}
        for name, there, weight in waiting:
            node = self.model.nodes[name]
            if not self._is_worked_out(node, there) or (node is not target and name in self.pinned):
                continue
            assert node.term is not None
            weight *= _ROUTINE if node is not target and node.definition and node.definition.rule.routine else 1
            yield from self._in_term(node, node.term, (), there, weight)
            # A rule that only renames another is no step.
            fading = 1.0 if isinstance(node.term, Name) else _FADING
            for need, where in dict(reversed(list(readings(self.evaluation, node.term, there)))).items():
                if need not in readers:
                    waiting.append((need, where, weight * fading))
                readers[need] = readers.get(need, 0) + 1
        for name, there, weight in waiting:
            if name == target.id or name not in self.pinned:
                yield from self._of_value(self.model.nodes[name], there, weight / _FADING, readers[name] > 1)

    def _is_worked_out(self, node: Node, element: Element) -> bool:
        evaluation = self.evaluation
        stated = node.id in evaluation.fixed or (node.fields and evaluation.at(evaluation.given(node.id), element))
        return node.term is not None and node.role != "axis" and node.kind.sort == "number" and not stated

    def _at(self, term: Term, element: Element) -> Any:
        evaluation = self.evaluation
        return evaluation.at(evaluation.get(term.name) if isinstance(term, Name) else evaluation.of(term), element)

    def _other_elements(self, node: Node, element: Element) -> Iterator[Slip]:
        evaluation, axes = self.evaluation, self.model.over(node)
        values = evaluation.spread(evaluation.get(node.id), axes)
        seen = {figure(evaluation.at(evaluation.get(node.id), element), 9)}
        indices = sorted(
            np.ndindex(values.shape), key=lambda at: sum(element[a] != i for a, i in zip(axes, at, strict=True))
        )
        ours = f"{place_text(evaluation, element)}, with {evaluation.shown(node.id, element)}"
        for index in indices[: _MOST_ELEMENTS * 8]:
            if (shown := figure(values[index], 9)) not in seen and len(seen) < _MOST_ELEMENTS:
                seen.add(shown)
                there = dict(zip(axes, index, strict=True))
                text = f"it is the value for {place_text(evaluation, there)}; the one that counts is {ours}"
                yield Slip("other_element", text, 4.0, element=there)

    def _of_value(self, node: Node, element: Element, weight: float, is_shared: bool) -> Iterator[Slip]:
        """Slips that change a value wherever it is read."""
        evaluation, name = self.evaluation, node.id
        if node.role != "quantity":
            return
        value, ours = evaluation.get(name), evaluation.shown(name, element)
        for codes, other in self.around.national.get(name, ()):
            theirs = evaluation.with_values({name: other}).shown(name, element)
            if theirs != ours:
                annexes = listed(codes if len(codes) <= 4 else [*codes[:3], f"{len(codes) - 3} others"])
                text = f"{name} is taken as {theirs}, as under {annexes}, not {ours}"
                yield Slip(
                    "other_annex",
                    text,
                    weight * (4.0 if codes[0] in annex_codes()[:1] or len(codes) > 2 else 2.0),
                    name,
                    value=other,
                )
        key = node.fields[0].key if node.fields else name
        if node.kind.sort == "condition":
            text = f"{key} ({node.title.lower()}) is taken as {'no' if ours == 'yes' else 'yes'}, not {ours}"
            yield Slip("other_branch", text, weight * (3.0 if node.fields else 0.5), name, value=negation(value))
        elif node.kind.sort == "word" and node.fields and len(node.fields[0].choices) <= 20:
            for word in node.fields[0].choices:
                if word != ours:
                    yield Slip(
                        "other_branch", f"{key} is taken as {word}, not {ours}", weight * 0.4, name, value=np.str_(word)
                    )
        elif node.kind.sort == "number":
            for other, likeness in self._others(node, element) if is_shared else ():
                if likeness > 1:
                    yield Slip(
                        "other_quantity",
                        self._swap_text(node, other, element) + " throughout",
                        weight * likeness,
                        name,
                        value=evaluation.get(other.id),
                    )
            for scale in (1e-3, 1e3, 0.1) if node.fields and node.unit.text else ():
                text = f"a slip of units: {key} is taken as {figure(scale)} times its {ours}"
                yield Slip("unit", text, weight * 0.1, name, value=value * scale)

    def _others(self, node: Node, element: Element) -> Iterator[tuple[Node, float]]:
        """What could be mistaken for a quantity, and how easily: most of all, a symbol that looks like it."""
        letter, seen = node.symbol.split("_")[0], {self._at(Name(node.id), element)}
        ranked = []
        for other in self.around.alike(node):
            is_plain = bool(other.fields or (other.definition and other.definition.rule.clause))
            if other.symbol.split("_")[0] == letter:
                ranked.append((other, 2.0 if is_plain and other.id.count(".") <= node.id.count(".") else 0.3))
            elif other.fields and node.kind.dimension != NUMBER:
                ranked.append((other, 0.2))
        for other, likeness in sorted(ranked, key=lambda pair: (-pair[1], not pair[0].fields, len(pair[0].id))):
            value = self._at(Name(other.id), element)
            if value not in seen and 0 < abs(value) < np.inf:
                seen.add(value)
                yield other, likeness

    def _swap_text(self, node: Node, other: Node, element: Element) -> str:
        ours, theirs = (self.evaluation.shown(one.id, element) for one in (node, other))
        return f"{other.id} ({theirs}) is used for {node.id} ({ours})"

    def _in_term(self, node: Node, term: Term, path: Path, element: Element, weight: float) -> Iterator[Slip]:
        """Slips in one part of a rule, following only the branches that are taken."""
        inner = list(enumerate(term.parts))
        changes: Iterator[tuple[str, str, float, Term]] = iter(())
        if isinstance(term, Name):
            changes = self._other_names(node, self.model.nodes[term.name], element)
        elif isinstance(term, Aggregate):
            changes = self._other_aggregates(term, element)
            inner, element = inner[:1], deciding_element(self.evaluation, term, element)
        elif isinstance(term, Lookup):
            changes, inner = self._other_bands(term, element), []
        elif isinstance(term, Call) and term.operation == "cases":
            taken = branch_taken(self.evaluation, term, element)
            changes, inner = _other_cases(term, taken), [inner[taken]]
        elif isinstance(term, Call):
            changes = self._other_operations(term, element)
        else:
            inner = []
        for kind, text, likelihood, new in changes:
            yield Slip(kind, f"in {node.id}, {text}", weight * likelihood, node.id, path, new)
        for index, part in inner:
            yield from self._in_term(node, part, (*path, index), element, weight)

    def _other_names(self, reader: Node, node: Node, element: Element) -> Iterator[tuple[str, str, float, Term]]:
        if node.role == "quantity" and node.kind.sort == "number":
            later = self.model.downstream([reader.id])
            for other, likeness in self._others(node, element):
                if other.id not in later:
                    yield "other_quantity", self._swap_text(node, other, element), likeness, Name(other.id)

    def _other_aggregates(self, term: Aggregate, element: Element) -> Iterator[tuple[str, str, float, Term]]:
        body, where = term.parts
        axes, text = " ".join(term.axes), working_text(body)
        if term.operation in ("Least", "Greatest"):
            opposite = "Least" if term.operation == "Greatest" else "Greatest"
            said = f"the {opposite.lower()} {text} is taken, not the {term.operation.lower()}"
            yield "other_element", said, 2.0, Aggregate(opposite, axes, body, where)
        if term.operation == "Sum":
            for extreme in ("Least", "Greatest"):
                every = Call("*", Aggregate("Count", axes, TRUE, where), Aggregate(extreme, axes, body, where))
                yield "other_branch", f"every {axes} is given the {extreme.lower()} {text}", 1.0, every

    def _other_bands(self, term: Lookup, element: Element) -> Iterator[tuple[str, str, float, Term]]:
        table = term.table
        for limit, text in zip(table.band_limits, table.up_to, strict=True):
            if table.band_unit and table.column_of(self._at(term.parts[1], element)) != table.column_of(limit):
                band = Number(figure(limit / table.band_unit.size, 10), table.band_unit.text)
                yield "other_branch", f"the band up to {text} is read", 1.0, term.with_parts(term.parts[0], band)

    def _other_operations(self, term: Call, element: Element) -> Iterator[tuple[str, str, float, Term]]:
        parts = term.parts
        if term.operation in ("Min", "Max"):
            for part in parts:
                if self._at(part, element) != self._at(term, element):
                    which = "least" if term.operation == "Min" else "greatest"
                    yield "other_branch", f"{working_text(part)} is taken, which is not the {which} term", 2.0, part
        for dropped in (1, 0) if term.operation in ("*", "+") else (1,) if term.operation in ("/", "-") else ():
            part, value = parts[dropped], self._at(parts[dropped], element)
            if term.operation in ("+", "-"):
                if value:
                    yield "factor_omitted", f"the term {working_text(part)} is left out", 1.0, parts[1 - dropped]
            elif value != 1 and self._is_one_factor(part):
                named = f" = {figure(value)}" if part.names() else ""
                yield "factor_omitted", f"the factor {working_text(part)}{named} is left out", 4.0, parts[1 - dropped]

    def _is_one_factor(self, term: Term) -> bool:
        """A pure number that is no product itself: leaving out a product would be two slips."""
        kind = Inference(lambda name: self.model.nodes[name].kind, self.model.axes).kind(term)
        return kind.dimension == NUMBER and not (isinstance(term, Call) and term.operation == "*")


def _other_cases(term: Call, taken: int) -> Iterator[tuple[str, str, float, Term]]:
    last = len(term.parts) - 1
    for index in (*range(1, last, 2), last):
        if index != taken:
            when = "in the other cases" if index == last else f"where {working_text(term.parts[index - 1])}"
            yield (
                "other_branch",
                f"{working_text(term.parts[index])} is taken, which holds only {when}",
                3.0,
                term.parts[index],
            )
