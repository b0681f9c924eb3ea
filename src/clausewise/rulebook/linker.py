"""Resolving each symbol of each formula to one node, and checking dimensions and axes on the way.

A prefix such as `tie.` uses a rule again with other inputs. A rule gets a copy under that prefix only if
something that it depends on is bound there; otherwise the plain rule is shared.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from clausewise import limits
from clausewise.documents import Place
from clausewise.errors import Fault, InputError, Rejected, suggest
from clausewise.language.kinds import CASE, Inference, Kind
from clausewise.language.terms import NOT_UNITS, UNIT_NAMES, UNITS_FIX, Aggregate, Name, Solved, Term
from clausewise.rulebook.definitions import Definition, parse_at
from clausewise.rulebook.fields import Field
from clausewise.rulebook.links import Broken, Links, Resolved, Scopes, Unsupplied
from clausewise.rulebook.model import PLACEHOLDER, Node
from clausewise.rulebook.rule_nodes import rule_node
from clausewise.rulebook.schema import Axis, Rule, Use
from clausewise.solvers import SOLVERS
from clausewise.units import parse_unit


@dataclass
class Linker:
    rules: Mapping[str, Definition]
    axes: Mapping[str, tuple[Axis, Place]]
    uses: Mapping[str, tuple[Use, Place]]
    # The design keys by scope and symbol. The scope of most is "".
    inputs: Mapping[str, Mapping[str, list[Field]]]
    # Symbols that other types define.
    elsewhere: Mapping[str, str]
    # Shipped rules whose symbols users have taken, and the names of users' files, in which alone they may stand.
    hidden: Mapping[str, Definition]
    user_files: Collection[str]
    nodes: dict[str, Node] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    # The `previous` and `search` rules. What they follow can be linked only once they themselves are.
    recurrences: list[tuple[str, Scopes]] = field(default_factory=list)
    _resolved: dict[tuple[str, Scopes], Resolved | None] = field(default_factory=dict)
    _chain: list[tuple[str, Scopes]] = field(default_factory=list)

    @property
    def _fields(self) -> list[Field]:
        return [one for by_symbol in self.inputs.values() for fields in by_symbol.values() for one in fields]

    def broken(self, *faults: Fault) -> Broken:
        self.faults += faults
        return Broken()

    def resolve(self, name: str, scopes: Scopes, place: Place) -> Resolved:
        """The node that `name` means within `scopes`. It is built when it is first asked for."""
        *prefixes, symbol = name.split(".")
        for prefix in prefixes:
            if prefix not in self.uses:
                fix = suggest(prefix, self.uses, "A design key is used by its symbol: `clausewise rules show TYPE`.")
                fix = next((_symbol_of(one) for one in self._fields if one.key == name), fix)
                raise self.broken(place.fault(f"Unknown symbol {name}.", fix, name))
            scopes = scopes[: scopes.index(prefix) + 1] if prefix in scopes else (*scopes, prefix)
        if symbol in self.hidden and place.document.name not in self.user_files:
            raise self.broken(self.rules[symbol].clash_with(self.hidden[symbol]))
        key = (symbol, scopes)
        if key not in self._resolved:
            self._guard(key, place)
            self._chain.append(key)
            try:
                self._resolved[key] = self._build(symbol, scopes, place)
            except (Broken, InputError) as error:
                self.faults += getattr(error, "faults", ())
                if symbol in self.rules:
                    self._resolved[key] = None
            finally:
                self._chain.pop()
        if not (found := self._resolved.get(key)):
            raise Broken
        return found

    def _guard(self, key: tuple[str, Scopes], place: Place) -> None:
        if key in self._chain:
            loop = " → ".join(symbol for symbol, _ in (*self._chain[self._chain.index(key) :], key))
            fix = "Write one of them without the others. A replacement cannot use the rule that it replaces."
            raise self.broken(place.fault(f"These rules need each other in a loop: {loop}.", fix, key[0]))
        if len(self._chain) > limits.RULE_CHAIN or len(self._resolved) > limits.RULES_IN_TYPE:
            message = f"The rules pass {limits.RULE_CHAIN} steps in one chain, or {limits.RULES_IN_TYPE} in all."
            raise self.broken(place.fault(message, "Join some steps into one formula."))

    def _build(self, symbol: str, scopes: Scopes, place: Place) -> Resolved:
        if symbol in self.axes:
            return self._axis(symbol), frozenset()
        links, fields = Links(scopes), None
        for depth, scope in reversed(list(enumerate(("", *scopes)))):
            if scope and symbol in self.uses[scope][0].bindings:
                return self._binding(symbol, scopes[:depth])
            if fields := self.inputs.get(scope, {}).get(symbol):
                links.used_scopes |= {scope} - {""}
                break
        definition = self.rules.get(symbol)
        if definition and definition.rule.body and not (fields and _always_given(fields)):
            node = rule_node(self, definition, links)
            if node.term is None:
                self.recurrences.append((node.id, links.scopes))
        elif fields:
            node = Node(links.id_of(symbol), "quantity", fields[0].spec.title, fields[0].kind, fields[0].place)
        elif definition or symbol in self.elsewhere:
            raise Unsupplied(symbol, definition.rule.title if definition else self.elsewhere[symbol])
        else:
            raise self.broken(place.fault(f"Unknown symbol {symbol}.", self._suggestion(symbol), symbol))
        if fields:
            node = self._with_fields(node, fields, definition)
        # Shared rules may test for any word that is declared, though this type offers fewer.
        if declared := definition and (definition.replaced or definition).rule.words:
            node = replace(node, kind=replace(node.kind, words=tuple(declared)))
        return self._add(node, links), frozenset(links.used_scopes)

    def _suggestion(self, symbol: str) -> str:
        if symbol in NOT_UNITS:
            return UNITS_FIX
        if keyed := [one for one in self._fields if not one.scope and one.path[-1] == symbol]:
            return _symbol_of(keyed[0])
        known = [*self.inputs.get("", {}), *self.rules, *self.axes, *UNIT_NAMES]
        return suggest(symbol, known, "A word needs quotes. `clausewise rules list` shows every symbol.")

    def _add(self, node: Node, links: Links) -> str:
        if node.id not in self.nodes:
            *scopes, _ = node.id.split(".")
            titles = [self.uses[scope][0].title for scope in reversed(scopes)]
            title = ", ".join(filter(None, (node.title, *titles)))
            self.nodes[node.id] = replace(node, title=title, needs=tuple(links.needs))
        return node.id

    def _axis(self, name: str) -> str:
        axis, place = self.axes[name]
        links = Links(())
        count = self.linked(parse_at(axis.count, place / "count"), links, place / "count")[0] if axis.count else None
        if links.axes:
            raise self.broken((place / "count").fault("The count varies.", "Give one number for the whole design."))
        labels = axis.labels or [one.at[name] for one in self._fields if name in one.at]
        kind = Kind("word" if labels else "number", axes=frozenset([name]), words=tuple(dict.fromkeys(labels)))
        return self._add(Node(name, "axis", axis.title or name, kind, place, term=count), links)

    def _binding(self, symbol: str, scopes: Scopes) -> Resolved:
        """What stands for a symbol under a prefix. Its formula is read outside that prefix."""
        use, place = self.uses[scopes[-1]]
        place = place / "with" / symbol
        rule = Rule(formula=use.bindings[symbol], equivalent=use.equivalent)
        written = Definition(symbol, rule, place, "", "", by_user=place.document.name in self.user_files)
        links = Links(scopes[:-1])
        term, kind = self.linked(parse_at(use.bindings[symbol], place), links, place)
        links.scopes, links.used_scopes = scopes, links.used_scopes | {scopes[-1]}
        stands_for = self.rules.get(symbol)
        if stands_for:
            stands_for.check_dimension(kind, place)
        if isinstance(term, Name):
            return term.name, frozenset(links.used_scopes)
        unit = stands_for.unit if stands_for else parse_unit(kind.dimension.usual_unit if kind.dimension else "")
        kind = replace(kind, dimension=unit.dimension)
        node = Node(links.id_of(symbol), "quantity", stands_for.rule.title if stands_for else "", kind, place, unit)
        return self._add(replace(node, term=term, written_in=(written,)), links), frozenset(links.used_scopes)

    def _with_fields(self, node: Node, fields: list[Field], definition: Definition | None) -> Node:
        first = fields[0]
        kind = replace(first.kind, axes=node.kind.axes.union(*(one.kind.axes for one in fields)))
        if len({tuple(one.at.items()) for one in fields}) < len(fields):
            raise self.broken(fields[-1].place.fault(f"{first.key} has this symbol too.", "Give it a `symbol`."))
        if definition:
            definition.check_dimension(kind, first.place)
        for axis in kind.axes:
            self.need_axis(axis, first.place)
            self.resolve(axis, (), first.place)
        title = node.title if node.definition or not definition else definition.rule.title
        return replace(node, title=title, kind=kind, unit=first.unit, fields=tuple(fields))

    def need_axis(self, axis: str, place: Place) -> None:
        if axis not in self.axes:
            fix = suggest(axis, self.axes, "Add it to `axes`.")
            raise self.broken(place.fault(f"There is no axis {axis}.", fix, axis))

    def linked(self, term: Term, links: Links, place: Place, sort: str = "") -> tuple[Term, Kind]:
        """The term with each symbol replaced by its node's id, and its kind."""
        ids, broken = {}, False
        for name in (*term.names(), *(axis for axis in _axes_run_along(term) if axis in self.axes)):
            try:
                ids[name], used_scopes = self.resolve(name, links.scopes, place)
            except Broken:
                broken = True
                continue
            except Unsupplied as missing:
                missing.through = name
                raise
            links.used_scopes |= used_scopes & set(links.scopes)
            links.needs[ids[name]] = None
            if self.nodes[ids[name]].role not in ("quantity", "axis") and sort != "check":
                raise self.broken(place.fault(f"{name} is a check, not a value.", "Use its quantities.", name))
        if broken:
            raise Broken
        try:
            kind = Inference(lambda name: self.nodes[ids[name]].kind, self.axes).kind(term)
        except Rejected as rejected:
            raise self.broken(place.rejection(rejected)) from None
        if sort == "condition" and kind.sort != sort:
            raise self.broken(place.fault(f"This is {kind}, not a condition.", "Write a comparison, such as a <= b."))
        links.axes |= kind.axes
        renamed = any(name != id_ for name, id_ in ids.items())
        return term.substituted(lambda name: Name(ids[name.name])) if renamed else term, kind

    def condition(self, text: str, links: Links, place: Place) -> Term:
        return self.linked(parse_at(text, place), links, place, "condition")[0]

    def text(self, text: str, links: Links, place: Place) -> str:
        """A message with the ids of the values that it quotes."""
        return PLACEHOLDER.sub(lambda found: "{" + self.linked(Name(found[1]), links, place)[0].names()[0] + "}", text)


def _symbol_of(one: Field) -> str:
    return f"The symbol of {one.key} is {one.ids[0]}."


def _always_given(fields: list[Field]) -> bool:
    """A key that describes one element, such as a ply, may leave the others to the rule."""
    return all(not one.at and (one.is_required or one.spec.default is not None) for one in fields)


def _axes_run_along(term: Term) -> list[str]:
    axes: list[str] = []
    for part in term.walk():
        if isinstance(part, Aggregate):
            axes += part.axes
        elif isinstance(part, Solved):
            axes += [axis for port in SOLVERS[part.solver].inputs.values() for axis in port.axes if axis != CASE]
    return axes
