"""One rule as a node: its body, its conditions and its messages, each linked."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

from clausewise.language.kinds import Kind
from clausewise.language.terms import Call, Name, Term
from clausewise.rulebook.definitions import NOTICES, Definition
from clausewise.rulebook.links import Links, Resolver
from clausewise.rulebook.model import Node, Role
from clausewise.units import NO_UNIT


def rule_node(linker: Resolver, definition: Definition, links: Links) -> Node:
    rule, place = definition.rule, definition.place
    role = cast(Role, rule.body if definition.joins_types else "quantity")
    original = _renamed_check(linker, definition, links)
    term, kind = (original.term, Kind()) if original else _body(linker, definition, role, links)
    applies = linker.condition(rule.applies, links, place / "applies") if rule.applies else None
    requires = tuple(
        (linker.condition(text, links, place / "requires" / text), linker.text(reason, links, place / "requires"))
        for text, reason in (rule.requires or {}).items()
    )
    axes_of_value = links.axes
    message = linker.text(getattr(rule, role) if role in NOTICES else rule.message, links, place)
    fix = linker.text(rule.fix, links, place)
    node = Node(
        links.id_of(definition.symbol),
        role,
        rule.title,
        # A notice also varies over what its text quotes.
        replace(kind, axes=links.axes if role in NOTICES else axes_of_value, listed_over=""),
        place,
        unit=definition.unit if role == "quantity" else NO_UNIT,
        definition=definition,
        term=term,
        applies=applies,
        requires=requires,
        message=message,
        fix=fix,
        written_in=(definition,),
    )
    return _merged(node, original, links) if original else node


def _body(linker: Resolver, definition: Definition, role: Role, links: Links) -> tuple[Term | None, Kind]:
    if definition.term is None:
        _link_recurrence(linker, definition, links)
        return None, Kind(dimension=definition.unit.dimension)
    place = definition.body_place
    term, kind = linker.linked(definition.term, links, place, "" if role == "quantity" else "condition")
    if role == "check":
        # Its value is its utilisation.
        return term, Kind()
    definition.check_dimension(kind, place)
    definition.check_sort(kind)
    return term, replace(kind, dimension=definition.unit.dimension) if kind.sort == "number" else kind


def _link_recurrence(linker: Resolver, definition: Definition, links: Links) -> None:
    """A `previous` or `search` rule has no formula to show its axes and scopes, so it takes those that it is given."""
    rule = definition.rule
    if rule.search:
        definition.bounds()
    elif not rule.over:
        raise definition.body_place.error("This needs the axis to go along.", "Add `over`, as in over: row.")
    for axis in rule.over:
        linker.need_axis(axis, definition.body_place)
        linker.linked(Name(axis), links, definition.place / "over")
    links.used_scopes |= set(links.scopes)


def _renamed_check(linker: Resolver, definition: Definition, links: Links) -> Node | None:
    """For a check whose body is just the symbol of another check: that one."""
    term, place = definition.term, definition.body_place
    if definition.rule.body != "check" or not isinstance(term, Name):
        return None
    original = linker.nodes[linker.resolve(term.name, links.scopes, place)[0]]
    if original.role != "check":
        return None
    linker.linked(term, links, place, "check")
    return original


def _merged(node: Node, original: Node, links: Links) -> Node:
    """The new check stands in for the original, under the conditions of both."""
    assert node.definition is not None and original.definition is not None
    del links.needs[original.id]
    links.needs |= dict.fromkeys(original.needs)
    conditions = [one for one in (node.applies, original.applies) if one is not None]
    return replace(
        node,
        title=node.title or original.title,
        definition=node.definition.renaming(original.definition),
        applies=Call("and", *conditions) if len(conditions) > 1 else next(iter(conditions), None),
        requires=node.requires + original.requires,
        message=node.message or original.message,
        written_in=node.written_in + original.written_in,
    )
