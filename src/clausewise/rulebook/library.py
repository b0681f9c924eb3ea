"""Every rule and connection type of some rule files, checked against each other."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from clausewise.documents import Document, Place
from clausewise.errors import Fault, InputError, suggest
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.schema import Axis, DesignExample, Example, Input, RuleFile
from clausewise.rulebook.validation import validated

EVERY_TYPE = "all"
_TYPE_KEYS = ("inputs", "loads", "uses", "checks", "reports", "results", "starter", "sketch", "listings")


@dataclass(frozen=True, eq=False)
class ConnectionType:
    name: str
    spec: RuleFile
    place: Place
    rules: dict[str, Definition]
    by_user: bool


@dataclass(eq=False)
class Library:
    """Every rule and type, before any annex."""

    rules: dict[str, Definition] = field(default_factory=dict)
    replacements: list[Definition] = field(default_factory=list)
    # Users' new rules with the symbol of a shipped one. That is a fault only in a type that has the shipped one.
    namesakes: dict[str, Definition] = field(default_factory=dict)
    types: dict[str, ConnectionType] = field(default_factory=dict)
    axes: dict[str, tuple[Axis, Place]] = field(default_factory=dict)
    input_groups: dict[str, tuple[Input, Place]] = field(default_factory=dict)
    sets: dict[str, tuple[list[str], Place]] = field(default_factory=dict)
    origins: dict[str, str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    # Each with its type or its rule's symbol, its place, and whether it is a user's.
    examples: list[tuple[str, DesignExample, Place, bool]] = field(default_factory=list)
    rule_examples: list[tuple[str, Example, Place, bool]] = field(default_factory=list)
    documents: list[Document] = field(default_factory=list)
    user_files: list[str] = field(default_factory=list)

    def symbols(self) -> dict[str, Definition]:
        """Every rule's symbol, shared or a type's own."""
        return {symbol: rule for kind in self.types.values() for symbol, rule in kind.rules.items()} | self.rules

    def type_faults(self, names: Iterable[str], place: Place) -> list[Fault]:
        return [
            place.fault(f"There is no connection type {name}.", suggest(name, [*self.types, EVERY_TYPE]), name)
            for name in names
            if name not in self.types and name != EVERY_TYPE
        ]

    def extended(self, documents: list[Document], by_user: bool) -> Library:
        library = Library(**{name: value.copy() for name, value in vars(self).items()})
        faults: list[Fault] = []
        files: list[tuple[RuleFile, Document]] = []
        for document in documents:
            try:
                files.append((validated(RuleFile, document), document))
            except InputError as error:
                faults += error.faults
        for spec, document in files:
            library.origins |= spec.origins
            library.sources |= spec.sources
            library.documents.append(document)
            if by_user:
                library.user_files.append(document.name)
        # Types come first, so that the other files can be checked against them.
        for spec, document in sorted(files, key=lambda file: not file[0].type):
            faults += library._add(spec, document, by_user)
        if not faults:
            faults = library._replacement_faults()
        if faults:
            raise InputError(*faults)
        return library

    def _add(self, spec: RuleFile, document: Document, by_user: bool) -> list[Fault]:
        rules = {symbol: self._definition(symbol, spec, document, by_user) for symbol in spec.rules}
        faults = [fault for rule in rules.values() for fault in rule.faults()]
        of_type = spec.type or next((name for name in spec.applies_to if name != EVERY_TYPE), "")
        self.rule_examples += [
            (symbol, one, document.at("examples_of", symbol, index), by_user)
            for symbol, examples in spec.examples_of.items()
            for index, one in enumerate(examples)
        ]
        self.examples += [
            (one.type or of_type, one, document.at("examples", i), by_user) for i, one in enumerate(spec.examples)
        ]
        if spec.type:
            if spec.type in self.types:
                message = f"The type {spec.type} is already defined at {self.types[spec.type].place}."
                fix = f"Choose another name. To add checks to it, write applies_to: [{spec.type}] instead."
                return [*faults, document.at("type").fault(message, fix)]
            self.types[spec.type] = ConnectionType(spec.type, spec, document.at(), rules, by_user)
            return faults
        for key in _TYPE_KEYS:
            if getattr(spec, key):
                faults.append(document.at(key).fault("Only a connection type has this.", "Add `type`.", on_key=True))
        for section in ("axes", "input_groups", "sets"):
            known: dict[str, tuple[Any, Place]] = getattr(self, section)
            for name, item in getattr(spec, section).items():
                if name in known:
                    faults.append(document.at(section, name).fault(f"It is defined at {known[name][1]}.", "Rename it."))
                known[name] = (item, document.at(section, name))
        faults += self.type_faults(spec.applies_to, document.at("applies_to"))
        for rule in rules.values():
            faults += self.type_faults(rule.rule.applies_to, rule.place / "applies_to") + self._add_rule(rule)
        return faults

    def _definition(self, symbol: str, spec: RuleFile, document: Document, by_user: bool) -> Definition:
        rule = spec.rules[symbol]
        cited = rule.document or spec.document
        return Definition(
            symbol,
            rule,
            document.at("rules", symbol),
            document=cited,
            origin="user" if by_user else self.origins.get(cited, cited),
            by_user=by_user,
            evidence=rule.evidence or spec.evidence or "",
            applies_to=tuple(rule.applies_to or spec.applies_to),
        )

    def _add_rule(self, new: Definition) -> list[Fault]:
        if new.rule.replaces:
            self.replacements.append(new)
            return []
        own = [kind.rules[new.symbol] for kind in self.types.values() if new.symbol in kind.rules and not kind.by_user]
        old = self.namesakes.get(new.symbol) or self.rules.get(new.symbol) or (own[0] if own and new.by_user else None)
        if old and (old.by_user or not new.by_user):
            return [new.clash_with(old)]
        (self.namesakes if old else self.rules)[new.symbol] = new
        if new.by_user and new.joins_types and not new.applies_to and not self._is_listed(new.symbol):
            fix = f"Add applies_to: [{', '.join(self.types)}] at the top of the file, with the types that you want."
            return [new.place.fault("This would never be run: no connection type has it.", fix, on_key=True)]
        return []

    def _is_listed(self, symbol: str) -> bool:
        lists = [kind.spec.checks for kind in self.types.values()] + [names for names, _ in self.sets.values()]
        return any(name.rpartition(".")[2] == symbol for names in lists for name in names)

    def _replacement_faults(self) -> list[Fault]:
        symbols, faults = self.symbols(), []
        for index, new in enumerate(self.replacements):
            if new.symbol not in symbols:
                fix = suggest(new.symbol, symbols, "For a new rule, delete `replaces`.")
                faults.append(new.place.fault("There is no such rule to replace.", fix, on_key=True))
            for other in self.replacements[:index]:
                if other.symbol == new.symbol and any(covers(new, t) and covers(other, t) for t in self.types):
                    message = f"{new.symbol} is also replaced at {other.place}."
                    faults.append(new.place.fault(message, "Keep one of the two.", on_key=True))
        return faults


def covers(rule: Definition, type_name: str) -> bool:
    """Whether a replacement holds for a type. One that names no types holds for all."""
    return not rule.applies_to or bool({type_name, EVERY_TYPE} & set(rule.applies_to))
