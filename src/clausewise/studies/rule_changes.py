"""How an annex or a user's rule changes the rule that it replaces, in algebra."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from clausewise.language.algebra import are_equal, change_text, expression_of
from clausewise.language.terms import Call, Lookup, Name, Term
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.model import Model, Node

# What an override can change, besides its formula, that tells in a result.
_TELLING = ("applies", "requires", "when", "kind", "message", "governs")


def _whole(definition: Definition) -> Term | None:
    """In an override, its own symbol stands for the rule that it replaces. This writes that rule in."""
    before = _whole(definition.replaced) if definition.replaced else None
    if definition.term is None or before is None:
        return definition.term
    return definition.term.substituted(lambda name: before if name.name == definition.symbol else name)


def _expression(definition: Definition | None) -> Any | None:
    """Of a check, its utilisation. None for what is not a formula, such as a table."""
    term = _whole(definition) if definition else None
    if term is None or any(isinstance(part, Lookup) for part in term.walk()):
        return None
    if isinstance(term, Call) and term.operation in ("<=", ">="):
        term = Call("/", *(term.parts if term.operation == "<=" else term.parts[::-1]))
    return expression_of(term)


def formula_change(old: Node, new: Node) -> str:
    """Such as "× 0.9". Empty where the two formulas are the same, or there is no more to say than their values do."""
    before, after = _expression(old.definition), _expression(new.definition)
    if before is None or after is None or isinstance(old.term, Name) or isinstance(new.term, Name):
        return ""
    return "" if before.is_number and after.is_number else change_text(before, after)


def idle_overrides(models: Iterable[Model]) -> list[str]:
    """A note on each of the users' overrides that is the same as every rule which it replaces."""
    written = (one for model in models for node in model.nodes.values() for one in node.written_in)
    laid = {(str(one.place), str(one.replaced.place)): one for one in written if one.by_user and one.replaced}
    changing = {place for (place, _), one in laid.items() if not _is_idle(one)}
    idle = {place: one.symbol for (place, _), one in laid.items() if place not in changing}
    return [f"{place}: {symbol} is the same as the rule that it replaces." for place, symbol in idle.items()]


def _is_idle(override: Definition) -> bool:
    replaced = override.replaced
    assert replaced is not None
    if any(getattr(override.rule, key, None) != getattr(replaced.rule, key, None) for key in _TELLING):
        return False
    if isinstance(override.term, Lookup) and isinstance(replaced.term, Lookup):
        ours, theirs = (
            (one.parts, one.table.columns, one.table.band_limits, one.table.rows)
            for one in (override.term, replaced.term)
        )
        return ours == theirs
    before, after = _expression(replaced), _expression(override)
    return before is not None and after is not None and are_equal(before, after)
