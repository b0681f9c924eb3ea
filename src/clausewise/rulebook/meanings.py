"""What a symbol means where it is read.

The search runs outwards through the scopes in force, and ends among the clauses. A clause is worked out where it is
asked for, so one formula serves every part and situation. A part is closed: its owner's version of a clause does not
reach it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from clausewise.documents import Place
from clausewise.language.terms import Name, Term
from clausewise.rulebook.definitions import Definition, parse_at
from clausewise.rulebook.fields import Field
from clausewise.rulebook.formats.inputs import Axis
from clausewise.rulebook.formats.rules import Formula
from clausewise.rulebook.layout import Layout
from clausewise.rulebook.library import EVERY_TYPE
from clausewise.rulebook.scopes import Frame, Scope


class Reference(NamedTuple):
    """A symbol's key, as seen from some scopes."""

    key: str
    frame: Frame

    @property
    def symbol(self) -> str:
        return self.key.rpartition(".")[2]


@dataclass(frozen=True)
class Meaning:
    """A rule, the design keys of an input, both of those, an axis, or another reference."""

    # The scopes in which its formulas are read.
    frame: Frame
    # Where it was found. That is no scope of the joint if it is a clause.
    found_in: Scope
    # The scopes that make it another thing than the same symbol is outside them.
    differs_in: frozenset[Scope] = frozenset()
    definition: Definition | None = None
    is_binding: bool = False
    fields: tuple[Field, ...] = ()
    axis: tuple[Axis, Place] | None = None
    same_as: Reference | None = None

    @property
    def alias(self) -> str:
        """Of a binding to a plain symbol: that symbol. It needs no node of its own."""
        term = self.definition.term if self.definition and self.is_binding else None
        return term.name if isinstance(term, Name) else ""

    @cached_property
    def formulas(self) -> list[tuple[Term, Place]]:
        if self.axis and self.axis[0].count:
            return [(parse_at(self.axis[0].count, self.axis[1] / "count"), self.axis[1] / "count")]
        return self.definition.formulas if self.definition else []


class UnknownPrefix(Exception):
    def __init__(self, prefix: str) -> None:
        self.prefix = prefix


class Meanings:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.shared = layout, layout.shared
        self._former, self._former_place = layout.library.former[0].former_names, layout.library.former[1]
        self._former_rules: dict[tuple[str, str], Definition] = {}

    def reference(self, name: str, frame: Frame, place: Place, reader: Definition | None = None) -> Reference:
        """`name` is as written at `place`. In an override, its own symbol stands for the rule that it replaces."""
        replaced = self.layout.overrides.key_of_replaced.get(reader) if reader else None
        if reader and replaced and name == reader.symbol and place.document is reader.place.document:
            return Reference(replaced, frame)
        *prefixes, symbol = name.split(".")
        key = self.layout.names.key(symbol, place)
        if prefixes and place.document is not self._former_place.document and self._former_in(name, frame):
            return Reference(name, self._type_frame(frame))
        for prefix in prefixes:
            frame = _entered(prefix, frame)
        return Reference(key, frame)

    def meaning(self, reference: Reference) -> Meaning | None:
        """None if nothing gives the symbol a value."""
        key, frame = reference
        clause = self.shared.rules.get(key)
        has_formula = bool(clause and clause.rule.body)
        differs: set[Scope] = set()
        # The parts whose bounds the search has passed, from the innermost.
        left: list[Scope] = []
        for depth in reversed(range(len(frame))):
            scope = frame[depth]
            if scope.has(key) and not left:
                return self._found(key, frame, depth)
            if scope.has(key):
                is_hidden = any(one.is_sealed for one in left) or (has_formula and key not in scope.inputs)
                if not is_hidden or (scope.is_situation and has_formula):
                    return Meaning(frame, scope, same_as=Reference(key, frame[: frame.index(left[-1])]))
                differs |= _with_homes(left[-1])
            if not scope.is_situation:
                left.append(scope)
        if key in self.shared.axes:
            return Meaning(frame, self.shared, frozenset(differs), axis=self.shared.axes[key])
        fields = tuple(self.shared.inputs.get(key, ()))
        if fields or (clause and clause.term is not None) or has_formula:
            return Meaning(frame, self.shared, frozenset(differs), _default(clause, fields), fields=fields)
        if former := self._former_in(key, frame):
            by_type = former.place.path[1] != EVERY_TYPE
            frame = self._type_frame(frame) if by_type else frame
            return Meaning(frame, self.shared, frozenset(differs), former, is_binding=True)
        return None

    def _found(self, key: str, frame: Frame, depth: int) -> Meaning:
        scope = frame[depth]
        differs = _with_homes(scope)
        if key in scope.bindings:
            binding = scope.bindings[key]
            is_same = not scope.is_situation and binding.term == Name(binding.symbol)
            return Meaning(frame[:depth], scope, frozenset() if is_same else differs, binding, is_binding=True)
        if key in scope.supplied and key not in scope.rules and key not in scope.inputs:
            return Meaning(frame, scope, differs, scope.supplied[key], is_binding=True)
        if key in scope.axes:
            return Meaning(frame, scope, differs, axis=scope.axes[key])
        holder = next(one for one in reversed(frame[: depth + 1]) if not one.is_situation)
        rule, fields = holder.rules.get(key) or self.shared.rules.get(key), tuple(scope.inputs.get(key, ()))
        return Meaning(frame, scope, differs, _default(rule, fields), fields=fields)

    def _type_frame(self, frame: Frame) -> Frame:
        """The scopes as far as that of the innermost connection type."""
        return frame[: max(depth for depth, scope in enumerate(frame) if scope.is_sealed) + 1]

    def _former_in(self, name: str, frame: Frame) -> Definition | None:
        """What a name of an earlier release now stands for."""
        owner = self._type_frame(frame)[-1].owner
        assert owner is not None
        for heading in (*(() if owner.part.by_user else (owner.part.name,)), *(() if "." in name else (EVERY_TYPE,))):
            if text := self._former.get(heading, {}).get(name):
                place = self._former_place / "former_names" / heading / name
                rule = Definition(name, Formula(formula=text), place, origin="statics", private=True)
                return self._former_rules.setdefault((heading, name), rule)
        return None

    def title_of(self, reference: Reference) -> str | None:
        """Of a symbol that has no meaning here. None if it has none anywhere."""
        declared = self.shared.rules.get(reference.key)
        return declared.rule.title if declared else self.layout.library.titles.get(reference.symbol)


def _entered(prefix: str, frame: Frame) -> Frame:
    """The scopes in force behind a prefix.

    A part that belongs to an outer one is entered from there. An outer part's situation comes over the parts within.
    """
    end = len(frame)
    for depth in reversed(range(len(frame))):
        scope = frame[depth]
        if scope.is_situation:
            continue
        borrowed = scope.borrowed_prefixes.get(prefix, prefix)
        if target := scope.prefixes.get(prefix) or scope.prefixes.get(borrowed):
            outside, inside = frame[:end], frame[end:] if target.is_situation else ()
            return (*(outside[: outside.index(target)] if target in outside else outside), target, *inside)
        prefix, end = borrowed, depth
    raise UnknownPrefix(prefix)


def _with_homes(scope: Scope) -> frozenset[Scope]:
    return frozenset(scope.frame[1:])


def _default(rule: Definition | None, fields: tuple[Field, ...]) -> Definition | None:
    """The rule that gives a symbol its value, unless the design always does.

    A key that describes one element, such as a ply, may leave the others to the rule.
    """
    is_always_given = fields and all(not one.at and (one.is_required or one.spec.default is not None) for one in fields)
    return rule if rule and (rule.rule.body or rule.is_default) and not is_always_given else None
