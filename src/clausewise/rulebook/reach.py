"""Making sure that a user's override does not reach less of a joint than its writer would think.

A clause is worked out in whichever part asks for it. So an override that is aimed at one part, or is written in a type,
can leave another part with the rule as it was.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator

from clausewise.errors import Fault, lowered
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.library import ConnectionType
from clausewise.rulebook.linker import Linker
from clausewise.rulebook.meanings import Meaning, Reference
from clausewise.rulebook.reading_graph import ReadingGraph


def short_reaches(graph: ReadingGraph, linker: Linker, needed: Collection[str]) -> Iterator[Fault]:
    """`needed` are the ids that the joint's checks and notices depend on."""
    layout, joint = graph.layout, graph.layout.connection.name
    for rule, named in layout.overrides.aimed.items():
        reached, missed = _reach(graph, linker, needed, rule)
        if all(isinstance(one.part, ConnectionType) for one in named) or (reached and rule.rule.replaces == "here"):
            continue
        if missed:
            how = "is also read" if reached else "is read only"
            message = f"In the type {joint}, {rule.symbol} {how} where this override does not reach ({missed})."
            fix = "Name the types under applies_to, or leave that out."
            fix += " If the other places are to keep our rule, write `replaces: here`." * reached
            yield rule.place.fault(message, fix, on_key=True)
        elif not reached and any(layout.names.key(rule.symbol, rule.place) in one.needs for one in named):
            message = f"{rule.symbol} is a need of that part, and no rule of it."
            yield rule.place.fault(message, "Change what the type gives it, under `with`.", on_key=True)
    for one in (one for one in layout.parts if one.part.by_user and one.parts):
        own = (*(rule for rule in one.part.rules.values() if rule.rule.replaces), *one.scope.supplied.values())
        for rule in (rule for rule in own if rule.place.document is one.part.place.document):
            reached, missed = _reach(graph, linker, needed, rule)
            if missed and not reached:
                message = f"This does not reach the part that reads {rule.symbol} ({missed}), so it changes nothing."
                fix = f"Move it to a file of its own, with `replaces: true` and applies_to: [{one.part.name}]."
                yield rule.place.fault(message, fix, on_key=True)


def _reach(graph: ReadingGraph, linker: Linker, needed: Collection[str], rule: Definition) -> tuple[bool, str]:
    """Whether the override is used, and the first place at which the clause is used in spite of it."""
    key = graph.layout.names.key(rule.symbol, rule.place)
    used = {one: meaning for one, meaning in graph.meanings.items() if one.key == key and linker.id_of(one) in needed}
    reached = any(_is_written_by(meaning, rule) for meaning in used.values())
    missed = (one for one, meaning in used.items() if meaning.found_in is graph.layout.shared and meaning.definition)
    return reached, next(map(_place_of, missed), "")


def _is_written_by(meaning: Meaning, rule: Definition) -> bool:
    layer = meaning.definition
    while layer and layer.place != rule.place:
        layer = layer.replaced
    return layer is not None


def _place_of(reference: Reference) -> str:
    parts = [scope for scope in reference.frame[1:] if not scope.is_situation]
    return f"in the part {parts[-1].path}, {lowered(parts[-1].title)}" if parts else "outside that part"
