"""The graph of which symbol reads which, found from the names in the formulas before anything is linked."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import networkx as nx

from clausewise import limits
from clausewise.documents import Document, Place
from clausewise.errors import Fault, InputError, suggest
from clausewise.language.kinds import CASE
from clausewise.language.terms import NOT_UNITS, UNIT_NAMES, UNITS_FIX, Term
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.fields import Field
from clausewise.rulebook.formats.rules import Recurrence, Search
from clausewise.rulebook.layout import Layout
from clausewise.rulebook.meanings import Meaning, Meanings, Reference, UnknownPrefix
from clausewise.rulebook.scopes import Frame


@dataclass(frozen=True)
class Read:
    """One name in a formula, and what it refers to."""

    name: str
    place: Place
    target: Reference


class ReadingGraph:
    """An edge runs from each reference to those that it reads."""

    def __init__(self, layout: Layout) -> None:
        self.layout, self.lookup = layout, Meanings(layout)
        self.graph: nx.DiGraph[Reference] = nx.DiGraph()
        self.meanings: dict[Reference, Meaning] = {}
        self.reads: dict[Reference, dict[tuple[Document, str], Read]] = {}
        # For a `previous` or `search` rule: the one that it follows. That is no edge, as it closes a loop on purpose.
        self.follows: dict[Reference, Reference] = {}
        # Symbols that this type does not supply, with their titles; and those whose fault is on the list.
        self.unsupplied: dict[Reference, str] = {}
        self.broken: set[Reference] = set()
        self.faults: list[Fault] = []

    def add(self, name: str, frame: Frame, place: Place) -> Reference:
        """Take in a symbol and all that it leads to."""
        read = self._read(name, frame, place, None)
        self._explore(read)
        return read.target

    def add_key(self, key: str, frame: Frame, place: Place) -> Reference:
        """The same for a symbol whose key is known."""
        self._explore(Read(key, place, Reference(key, frame)))
        return Reference(key, frame)

    def add_rule(self, rule: Definition, frame: Frame) -> Reference:
        """The same for a rule that no formula can name, such as the condition on which a key is needed."""
        reference = Reference(rule.symbol, frame)
        self.meanings.setdefault(reference, Meaning(frame, frame[-1], frozenset(frame[1:]), rule))
        self._explore(Read(rule.symbol, rule.place, reference))
        return reference

    def in_order(self) -> Iterator[Reference]:
        """Each reference after all that it reads. A loop is a fault, and its members are broken."""
        order = list(nx.dfs_postorder_nodes(self.graph))
        position = {reference: index for index, reference in enumerate(order)}
        if any(position[reader] <= position[read] for reader, read in self.graph.edges):
            self._report_loops()
        elif len(chain := nx.dag_longest_path(self.graph, topo_order=order[::-1])) > limits.RULE_CHAIN:
            self._report_chain(chain)
        return iter(order)

    def _report_chain(self, chain: list[Reference]) -> None:
        rules = [meaning.definition for one in chain if (meaning := self.meanings.get(one)) and not meaning.alias]
        if len(steps := list(filter(None, rules))) > limits.RULE_CHAIN:
            message = f"The rules pass {limits.RULE_CHAIN} steps in one chain."
            raise steps[0].place.error(message, "Join some steps into one formula.")

    def _report_loops(self) -> None:
        for members in nx.strongly_connected_components(self.graph):
            inside = self.graph.subgraph(members)
            if not inside.number_of_edges():
                continue
            start = next(one for one in self.graph if one in members)
            steps = [(reader, read) for reader, read, *_ in nx.find_cycle(inside, start)]
            written = [
                read for reader, target in steps for read in self.reads[reader].values() if read.target == target
            ]
            closing = next((one for one in reversed(written) if self.layout.library.is_users(one.place)), written[-1])
            loop = " → ".join(one.symbol for one in (*(reader for reader, _ in steps), steps[0][0]))
            fix = "Write one of them without the others. To build on one of our rules, add `replaces: true`."
            self.faults.append(
                closing.place.fault(f"These rules need each other in a loop: {loop}.", fix, closing.name)
            )
            self.broken |= members

    def _explore(self, first: Read) -> None:
        waiting = [first]
        while waiting:
            read = waiting.pop()
            if (reference := read.target) in self.reads:
                continue
            if len(self.reads) > limits.REFERENCES_IN_TYPE:
                message = f"The rules pass {limits.REFERENCES_IN_TYPE} in all, counting each use."
                raise read.place.error(message, "Join some steps into one formula, or split the type.")
            self.graph.add_node(reference)
            reads = self.reads[reference] = {}
            try:
                for one in self._reads_of(reference, read):
                    reads[one.place.document, one.name] = one
                    self.graph.add_edge(reference, one.target)
                waiting += self._followed_by(reference)
            except InputError as error:
                self.faults += error.faults
                self.broken.add(reference)
            waiting += reversed(reads.values())

    def _reads_of(self, reference: Reference, reached_by: Read) -> Iterator[Read]:
        meaning = self.meanings.get(reference) or self.lookup.meaning(reference)
        if meaning is None:
            self._note_missing(reference, reached_by)
            return
        self.meanings[reference] = meaning
        if meaning.same_as:
            yield Read("", reached_by.place, meaning.same_as)
            return
        for term, place in meaning.formulas:
            for name in (*term.names(), *self._axes_in(term, meaning.frame, place)):
                yield self._read(name, meaning.frame, place, meaning.definition)
        for axis in (axis for one in meaning.fields for axis in sorted(one.kind.axes)):
            yield Read(axis, meaning.fields[0].place, self._axis_of_input(axis, meaning.fields[0], reference.frame))
        if meaning.axis and meaning.frame[-1].is_situation:
            yield Read("", meaning.axis[1], Reference(reference.key, meaning.frame[:-1]))
        for depth, scope in enumerate(reference.frame if meaning.definition and meaning.definition.is_listed else ()):
            if scope.presence:
                condition = self.add_rule(scope.presence, reference.frame[:depth])
                yield Read(f"when {depth}", scope.presence.place, condition)

    def _followed_by(self, reference: Reference) -> list[Read]:
        meaning = self.meanings.get(reference)
        rule = meaning and meaning.definition
        if not (meaning and rule and isinstance(rule.rule, Recurrence | Search)):
            return []
        read = self._read(getattr(rule.rule, rule.rule.body), meaning.frame, rule.body_place, None)
        self.follows[reference] = read.target
        return [read]

    def _read(self, name: str, frame: Frame, place: Place, reader: Definition | None) -> Read:
        try:
            return Read(name, place, self.lookup.reference(name, frame, place, reader))
        except UnknownPrefix as unknown:
            if name.rpartition(".")[2] in self.layout.library.titles and not self.layout.library.is_users(place):
                return Read(name, place, Reference(name, frame))
            prefixes = [one for scope in frame for one in (*scope.prefixes, *scope.borrowed_prefixes)]
            fix = suggest(unknown.prefix, prefixes, "A design key is used by its symbol: `clausewise rules show TYPE`.")
            fix = next((_symbol_of(one) for one in self._keys() if one.key == name), fix)
            raise place.error(f"Unknown symbol {name}.", fix, name) from None

    def _axes_in(self, term: Term, frame: Frame, place: Place) -> list[str]:
        """Those that a term runs along. One that does not exist is reported when the term is linked."""
        found = ((axis, self.lookup.meaning(self._read(axis, frame, place, None).target)) for axis in term.axes_used())
        return [axis for axis, meaning in found if axis != CASE and meaning and (meaning.axis or meaning.same_as)]

    def _axis_of_input(self, axis: str, key: Field, frame: Frame) -> Reference:
        """The axis that a key of the design is listed along, which is named by its id."""
        holders = (scope for scope in (*reversed(frame), self.layout.shared))
        for scope in holders:
            if (name := axis.removeprefix(f"{scope.path}.")) in scope.axes and (name != axis or not scope.path):
                return Reference(name, scope.frame if scope is not self.layout.shared else frame[:1])
        raise key.place.error(f"There is no axis {axis}.", suggest(axis, self.layout.shared.axes, "Add it to `axes`."))

    def _keys(self) -> list[Field]:
        return [*self.layout.inputs.walk(), *self.layout.loads.walk()]

    def _note_missing(self, reference: Reference, read: Read) -> None:
        title, symbol = self.lookup.title_of(reference), reference.symbol
        if title is not None:
            self.unsupplied[reference] = title
            return
        known = [name for scope in (*reference.frame, self.layout.shared) for name in (*scope.inputs, *scope.rules)]
        fix = suggest(symbol, [*known, *UNIT_NAMES], "A word needs quotes. `clausewise rules list` shows every symbol.")
        keyed = [one for one in self._keys() if not one.scope and one.path[-1] == symbol and one.ids]
        fix = UNITS_FIX if symbol in NOT_UNITS else _symbol_of(keyed[0]) if keyed else fix
        if self.layout.library.editions and not self.layout.library.is_users(read.place):
            fix = f"The edition must have a rule called {symbol}, since this one reads it."
        raise read.place.error(f"Unknown symbol {symbol}.", fix, symbol)


def _symbol_of(one: Field) -> str:
    return f"The symbol of {one.key} is {one.ids[0]}." if one.ids else f"{one.key} is a group of keys."
