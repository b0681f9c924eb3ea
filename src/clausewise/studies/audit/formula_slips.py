"""The ways in which one part of a formula can be got wrong."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from clausewise.engine.elements import deciding_element
from clausewise.engine.evaluation import Element, Evaluation
from clausewise.engine.unknowns import branch_taken
from clausewise.language.printing import working_text
from clausewise.language.terms import TRUE, Aggregate, Call, Lookup, Name, Number, Term, Word
from clausewise.rulebook.model import Node
from clausewise.studies.audit.surroundings import Surroundings
from clausewise.units import NUMBER, figure

# The indices that lead to a part of a term.
TermPath = tuple[int, ...]
# By operation, the operands that can be left out.
_DROPPABLE = {"*": (1, 0), "+": (1, 0), "/": (1,), "-": (1,)}


class Rewrite(NamedTuple):
    kind: str
    text: str
    likelihood: float
    term: Term


class Rewriter:
    """Follows only the branches that are taken in the rule of `node`."""

    def __init__(self, around: Surroundings, evaluation: Evaluation, node: Node) -> None:
        self.around, self.evaluation, self.model, self.node = around, evaluation, evaluation.model, node

    def rewrites(self, term: Term, element: Element, path: TermPath = ()) -> Iterator[tuple[TermPath, Rewrite]]:
        found: Iterable[Rewrite] = ()
        inner: Iterable[int] = ()
        match term:
            case Name():
                found = self._other_names(self.model.nodes[term.name], element)
            case Lookup():
                found = self._other_bands(term, element)
            case Aggregate():
                found, inner, element = _other_aggregates(term), [0], deciding_element(self.evaluation, term, element)
            case Call(operation="cases"):
                taken = branch_taken(self.evaluation, term, element)
                found, inner = _other_cases(term, taken), [taken]
            case Call():
                found = (*self._other_extremes(term, element), *self._omissions(term, element))
                inner = range(len(term.parts))
        yield from ((path, rewrite) for rewrite in found)
        for index in inner:
            yield from self.rewrites(term.parts[index], element, (*path, index))

    def _at(self, term: Term, element: Element) -> Any:
        evaluation = self.evaluation
        return evaluation.at(evaluation.get(term.name) if isinstance(term, Name) else evaluation.of(term), element)

    def _other_names(self, read: Node, element: Element) -> Iterator[Rewrite]:
        if read.role == "quantity" and read.kind.sort == "number" and not read.is_private:
            later = self.model.downstream([self.node.id])
            for other in self.around.lookalikes(self.evaluation, read, element):
                if other.id not in later:
                    yield Rewrite("other_quantity", other.text, other.likeness, Name(other.id))

    def _other_bands(self, term: Lookup, element: Element) -> Iterator[Rewrite]:
        table = term.table
        for limit, text in zip(table.band_limits, table.up_to, strict=True):
            if table.band_unit and table.column_of(self._at(term.parts[1], element)) != table.column_of(limit):
                band = Number(figure(limit / table.band_unit.size, 10), table.band_unit.text)
                other = term.with_parts(term.parts[0], band)
                yield Rewrite("other_branch", f"the band up to {text} is read", 1.0, other)

    def _other_extremes(self, term: Call, element: Element) -> Iterator[Rewrite]:
        if which := {"Min": "least", "Max": "greatest"}.get(term.operation):
            governing = [part for part in term.parts if self._at(part, element) == self._at(term, element)]
            for part in term.parts if governing else ():
                if part not in governing:
                    text = f"{working_text(part)} is taken, but the {which} term is {working_text(governing[0])}"
                    yield Rewrite("other_branch", text, 2.0, part)

    def _omissions(self, term: Call, element: Element) -> Iterator[Rewrite]:
        for dropped in _DROPPABLE.get(term.operation, ()):
            part, rest = term.parts[dropped], term.parts[1 - dropped]
            value = self._at(part, element)
            if term.operation in ("+", "-"):
                if value:
                    yield Rewrite("factor_omitted", f"the term {working_text(part)} is left out", 1.0, rest)
            elif value != 1 and self._is_one_factor(part):
                named = f" = {figure(value)}" if part.names() else ""
                yield Rewrite("factor_omitted", f"the factor {working_text(part)}{named} is left out", 4.0, rest)

    def _is_one_factor(self, term: Term) -> bool:
        """A pure number that is no product itself: leaving out a product would be two slips."""
        is_product = isinstance(term, Call) and term.operation == "*"
        return self.model.kind_of(term).dimension == NUMBER and not is_product


def _other_aggregates(term: Aggregate) -> Iterator[Rewrite]:
    body, where = term.parts
    axes, text = " ".join(term.axes), working_text(body)
    if opposite := {"Least": "Greatest", "Greatest": "Least"}.get(term.operation):
        said = f"the {opposite.lower()} {text} is taken, not the {term.operation.lower()}"
        yield Rewrite("other_element", said, 2.0, Aggregate(opposite, axes, body, where))
    if term.operation == "Sum":
        for extreme in ("Least", "Greatest"):
            every = Call("*", Aggregate("Count", axes, TRUE, where), Aggregate(extreme, axes, body, where))
            yield Rewrite("other_branch", f"every {axes} is given the {extreme.lower()} {text}", 1.0, every)


def _other_cases(term: Call, taken: int) -> Iterator[Rewrite]:
    last = len(term.parts) - 1
    for index in (*range(1, last, 2), last):
        if index != taken:
            # A test of a word, such as the tear path's name, would read as code.
            is_plain = index != last and not any(isinstance(one, Word) for one in term.parts[index - 1].walk())
            when = f"where {working_text(term.parts[index - 1])}" if is_plain else "in other cases"
            text = f"{working_text(term.parts[index])} is taken, which holds only {when}"
            yield Rewrite("other_branch", text, 3.0, term.parts[index])
