"""The rules in force for one type under one annex: the shared rules, the type's, the annex's, then the user's."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from clausewise.errors import Fault, InputError, suggest
from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.library import ConnectionType, Library, covers


@dataclass
class RulesInForce:
    rules: dict[str, Definition]
    own: Collection[Definition]
    hidden: dict[str, Definition] = field(default_factory=dict)
    # Checks and notices that the annex or the user adds to the type.
    added: list[Definition] = field(default_factory=list)
    # Users' overrides of a shared rule that this type does not use, because it has one of its own.
    bypassed: list[Definition] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def hide(self, old: Definition | None, new: Definition) -> None:
        """A user's rule may take a shipped symbol that this type has no use for. The linker sees to that."""
        if old and (old.by_user or not new.by_user or old.from_annex or old.replaced or old in self.own):
            self.faults.append(new.clash_with(old))
        elif old:
            self.hidden[new.symbol] = old
        self.rules[new.symbol] = new

    def lay(self, new: Definition) -> None:
        if not new.rule.body:
            self.faults.append(new.place.fault("This rule has no body.", "Add a value, formula or check.", on_key=True))
            return
        try:
            self.rules[new.symbol] = new.laid_over(self.rules[new.symbol]) if new.symbol in self.rules else new
        except InputError as error:
            self.faults += error.faults


def rules_in_force(library: Library, connection: ConnectionType, annex: Annex) -> RulesInForce:
    force = RulesInForce(dict(library.rules), connection.rules.values())
    force.added = [rule for rule in library.rules.values() if rule.applies_to and covers(rule, connection.name)]
    for rule in connection.rules.values():
        old = library.rules.get(rule.symbol)
        if old and old.rule.body and not rule.rule.replaces:
            force.hide(old, rule)
        else:
            force.lay(rule)
    for layer in annex.chain:
        for rule in layer.rules.values():
            if covers(rule, connection.name):
                _lay_annex_rule(force, rule, library, connection, layer)
            force.faults += library.type_faults(rule.applies_to, rule.place / "applies_to")
    for rule in (rule for rule in library.namesakes.values() if covers(rule, connection.name)):
        force.hide(force.rules.get(rule.symbol), rule)
        if rule.applies_to:
            force.added.append(rule)
    for rule in library.replacements:
        if covers(rule, connection.name):
            _lay_user_rule(force, rule, connection)
    if force.faults:
        raise InputError(*force.faults)
    return force


def _has_its_own(connection: ConnectionType, override: Definition) -> bool:
    """A type that replaces a shared rule does so for a reason, which an override of the shared one must not undo."""
    own = connection.rules.get(override.symbol)
    return bool(own and own.rule.replaces and connection.name not in override.applies_to)


def _lay_annex_rule(
    force: RulesInForce, rule: Definition, library: Library, connection: ConnectionType, annex: Annex
) -> None:
    if _has_its_own(connection, rule):
        if rule.by_user:
            force.bypassed.append(rule)
    elif rule.symbol in force.rules:
        force.lay(rule)
    elif rule.symbol not in library.symbols():
        if rule.joins_types or _is_used(rule, annex):
            force.lay(rule)
            if rule.joins_types:
                force.added.append(rule)
        else:
            fix = suggest(rule.symbol, library.symbols(), "A new quantity must be used by a rule of the annex.")
            force.faults.append(rule.place.fault("There is no such rule to replace.", fix, on_key=True))


def _is_used(rule: Definition, annex: Annex) -> bool:
    fields = {"formula", "cases", "table", "check", "when", "applies", "requires"}
    others = (other.rule.model_dump_json(include=fields) for other in annex.rules.values() if other is not rule)
    return any(re.search(rf"\b{rule.symbol}\b", text) for text in others)


def _lay_user_rule(force: RulesInForce, rule: Definition, connection: ConnectionType) -> None:
    old = force.rules.get(rule.symbol)
    if _has_its_own(connection, rule):
        force.bypassed.append(rule)
    elif old and old.from_annex and rule.rule.replaces != "annex":
        message = f"The annex {old.origin} also replaces {rule.symbol}, at {old.place}."
        fix = "Write `replaces: annex` if your rule is to win, or move it to an annex that extends that one."
        force.faults.append(rule.place.fault(message, fix, on_key=True))
    elif old:
        force.lay(rule)
