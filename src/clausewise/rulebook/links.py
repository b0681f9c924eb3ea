"""What linking a rule finds, and how it can fail."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Protocol, TypeAlias

from clausewise.documents import Place
from clausewise.language.kinds import Kind
from clausewise.language.terms import Term
from clausewise.rulebook.model import Node

# The prefixes in force, from the outermost.
Scopes: TypeAlias = tuple[str, ...]
# A node's id, and the scopes on which it depends.
Resolved: TypeAlias = tuple[str, frozenset[str]]


class Unsupplied(Exception):
    """A rule needs a symbol that only a connection type can define, and this one does not."""

    def __init__(self, symbol: str, about: str) -> None:
        self.symbol, self.about = symbol, about
        # The symbol, as the outermost formula has it, that leads there.
        self.through = symbol


class Broken(Exception):
    """A rule cannot be linked. Its fault is already on the list."""


@dataclass
class Links:
    """What one rule's formulas were found to need."""

    scopes: Scopes
    used_scopes: set[str] = field(default_factory=set)
    needs: dict[str, None] = field(default_factory=dict)
    axes: frozenset[str] = frozenset()

    def id_of(self, symbol: str) -> str:
        return ".".join((*(scope for scope in self.scopes if scope in self.used_scopes), symbol))


class Resolver(Protocol):
    """What a rule needs from the linker, which in turn builds the rules that it names."""

    nodes: dict[str, Node]

    def resolve(self, name: str, scopes: Scopes, place: Place) -> Resolved: ...
    def linked(self, term: Term, links: Links, place: Place, sort: str = "") -> tuple[Term, Kind]: ...
    def condition(self, text: str, links: Links, place: Place) -> Term: ...
    def text(self, text: str, links: Links, place: Place) -> str: ...
    def need_axis(self, axis: str, place: Place) -> None: ...
