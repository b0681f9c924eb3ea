"""Putting a model together: which checks a type has, and the graph of all that they need."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache

from clausewise import limits
from clausewise.documents import Place
from clausewise.errors import Fault, InputError, suggest
from clausewise.language.kinds import CASE, Kind
from clausewise.language.terms import NOT_UNITS, UNITS_FIX, Term
from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.field_builder import FieldBuilder
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.graph import dependency_graph
from clausewise.rulebook.library import ConnectionType, Library
from clausewise.rulebook.linker import Linker
from clausewise.rulebook.links import Broken, Links, Unsupplied
from clausewise.rulebook.model import Model, Node
from clausewise.rulebook.overlay import rules_in_force
from clausewise.rulebook.schema import Axis, Use

DESIGN_KEYS = ("format", "name", "job", "revision", "note", "type", "annex", "rules", "parameters", LOADS, "claims")
_DEEPEST_SET = 5


@lru_cache(maxsize=256)
def build_model(library: Library, connection: ConnectionType, annex: Annex) -> Model:
    """Link a type under an annex, or raise every fault in its rules."""
    assembly = Assembly(library, connection, annex)
    assembly.link_type()
    return assembly.model()


class Assembly:
    def __init__(self, library: Library, connection: ConnectionType, annex: Annex) -> None:
        self.library, self.connection, self.annex = library, connection, annex
        self.in_force = rules_in_force(library, connection, annex)
        spec, place = connection.spec, connection.place
        keys = {key: (one, place / "inputs" / key) for key, one in spec.inputs.items()}
        for layer in annex.chain:
            keys |= {key: (one, layer.document.at("inputs", key)) for key, one in layer.spec.inputs.items()}
        if taken := [there for key, (_, there) in keys.items() if key in DESIGN_KEYS]:
            raise taken[0].error("Every design file has this key.", "Choose another.", on_key=True)
        builder = FieldBuilder(library.input_groups, self.in_force.rules)
        self.inputs = builder.group((), keys, place)
        loads = builder.shared(spec.loads_like, place / "loads_like")[1] if spec.loads_like else {}
        loads |= {key: (one, place / LOADS / key) for key, one in spec.loads.items()}
        self.loads = builder.group((LOADS,), loads, place)
        self.fields = [*self.inputs.walk(), *self.loads.walk()]
        self.linker = self._linker()
        # Ordered sets of ids: the checks and notices to show, and all that the model must hold.
        self.listed: dict[str, None] = {}
        self.roots: dict[str, None] = {}
        self.shown: dict[str, Term] = {}

    def _linker(self) -> Linker:
        spec, place = self.connection.spec, self.connection.place
        axes = self.library.axes | {name: (axis, place / "axes" / name) for name, axis in spec.axes.items()}
        axes[CASE] = (Axis(title="load case"), place)
        uses = {one.spec.scope: (Use(title=one.path[-1]), one.place) for one in self.fields if one.spec.scope}
        uses |= {name: (use, place / "uses" / name) for name, use in spec.uses.items()}
        inputs: dict[str, dict[str, list[Field]]] = {}
        for one in self.fields:
            for symbol in one.symbols:
                inputs.setdefault(one.scope, {}).setdefault(symbol, []).append(one)
        return Linker(
            self.in_force.rules,
            axes,
            uses,
            inputs,
            _symbols_of_types(self.library),
            self.in_force.hidden,
            self.library.user_files,
        )

    @contextmanager
    def attempt(self, place: Place, insist: bool = True) -> Iterator[None]:
        """Go on after a fault, so that all are reported at once."""
        try:
            yield
        except Broken:
            pass
        except InputError as error:
            self.linker.faults += error.faults
        except Unsupplied as missing:
            if insist:
                self.linker.faults.append(self._unsupplied_fault(missing, place))

    def _unsupplied_fault(self, missing: Unsupplied, place: Place) -> Fault:
        about = f" ({missing.about})" if missing.about else ""
        through = f", through {missing.through}," if missing.through != missing.symbol else ""
        message = f"This needs{through} {missing.symbol}{about}, which the type {self.connection.name} does not have."
        fix = f"Define {missing.symbol} as an input or rule of the type, or take the type out of applies_to."
        return place.fault(message, f"{fix} {UNITS_FIX}" if missing.through in NOT_UNITS else fix)

    def root(self, name: str, place: Place, insist: bool = True) -> str:
        """Link a symbol and keep it in the model. Gives its id, or nothing if it cannot be linked."""
        with self.attempt(place, insist):
            node = self.linker.nodes[self.linker.resolve(name, (), place)[0]]
            self.roots[node.id] = None
            if node.role not in ("quantity", "axis"):
                self.listed[node.id] = None
            return node.id
        return ""

    def link_only(self, names: list[str]) -> None:
        """Link just these symbols, as far as the type has them."""
        for name in (CASE, *names):
            self.root(name, self.connection.place, insist=False)

    def _list_checks(self, names: list[str], place: Place, prefix: str = "", depth: int = 0) -> None:
        for index, name in enumerate(names):
            scope, _, symbol = name.rpartition(".")
            if symbol in self.library.sets and depth < _DEEPEST_SET:
                self._list_checks(*self.library.sets[symbol], f"{prefix}{scope}." if scope else prefix, depth + 1)
            elif (found := self.root(prefix + name, place / index)) and found not in self.listed:
                self.linker.faults.append((place / index).fault(f"{name} is not a check.", "List it under `reports`."))

    def link_type(self) -> None:
        spec, place = self.connection.spec, self.connection.place
        self.root(CASE, place)
        for one in self.fields:
            for name in one.ids:
                self.root(name, one.place)
            if one.spec.needed_when:
                self._need(one)
        self._list_checks(spec.checks, place / "checks")
        for symbol, rule in self.connection.rules.items():
            self.root(symbol, rule.place, insist=rule.joins_types)
        for rule in self.in_force.added:
            self.root(rule.symbol, rule.body_place, insist=self.connection.name in rule.applies_to)
        for key in ("reports", "load", "weight"):
            names = getattr(spec, key)
            for name in filter(None, [names] if isinstance(names, str) else names):
                self.root(name, place / key)
        for name, condition in spec.results.items():
            self._show(name, condition, place / "results" / name)
        self._check_names()

    def _show(self, name: str, condition: str, place: Place) -> None:
        with self.attempt(place):
            links = Links(())
            self.shown[self.root(name, place)] = self.linker.condition(condition, links, place)
            self.roots |= links.needs

    def _need(self, one: Field) -> None:
        place = one.place / "needed_when"
        with self.attempt(place):
            links = Links((one.scope,) if one.scope else ())
            term = self.linker.condition(one.spec.needed_when or "", links, place)
            kind = Kind("condition", axes=links.axes)
            name = f"need of {one.key}"
            node = Node(name, "need", "", kind, place, term=term, fields=(one,), needs=tuple(links.needs))
            self.linker.nodes[node.id] = node
            self.roots[node.id] = self.listed[node.id] = None

    def _check_names(self) -> None:
        """A name that is quietly shadowed, or bound but never read, would leave a rule doing something else."""
        faults, given = self.linker.faults, self.linker.inputs.get("", {})
        for symbol, rule in self.in_force.rules.items():
            is_new = rule.by_user and not rule.replaced and symbol not in self.connection.rules
            is_for_this_type = rule in self.in_force.added or symbol in self.in_force.hidden
            if is_new and is_for_this_type and (symbol in given or symbol in self.linker.axes):
                faults.append(rule.place.fault(f"{symbol} is an input or an axis.", "Choose another.", on_key=True))
        for use, place in self.linker.uses.values():
            for symbol in use.bindings:
                if symbol not in self.in_force.rules and not any(symbol in by for by in self.linker.inputs.values()):
                    fix = suggest(symbol, [*self.in_force.rules, *given])
                    faults.append((place / "with" / symbol).fault(f"Unknown symbol {symbol}.", fix, on_key=True))
        if not faults and not any(self.linker.nodes[name].role == "check" for name in self.listed):
            faults.append(self.connection.place.fault("The type has no checks.", "List some under `checks`."))

    def model(self) -> Model:
        """The model of all that has been linked."""
        nodes = self.linker.nodes
        for name, scopes in self.linker.recurrences:
            definition = nodes[name].definition
            assert definition is not None
            with self.attempt(definition.place):
                followed = definition.rule.previous or definition.rule.search or ""
                target = self.linker.resolve(followed, scopes, definition.body_place)[0]
                nodes[name] = replace(nodes[name], follows=target)
                self.roots[target] = None
        if self.linker.faults:
            raise InputError(*self.linker.faults)
        graph, ordered = dependency_graph(nodes, self.roots)
        axes = {name: axis for name, (axis, _) in self.linker.axes.items() if name in ordered and name != CASE}
        if len(axes) >= limits.AXES:
            raise self.connection.place.error(f"The type has over {limits.AXES} axes.", "Split it.")
        axes[CASE] = self.linker.axes[CASE][0]
        listed = [ordered[name] for name in self.listed]
        return Model(
            self.library,
            self.connection,
            self.annex,
            ordered,
            graph,
            axes,
            self.inputs,
            self.loads,
            listed,
            self.shown,
            self.in_force.bypassed,
        )


@lru_cache(maxsize=8)
def _symbols_of_types(library: Library) -> dict[str, str]:
    """The titles of the symbols that belong to some type or input group."""
    symbols = {symbol: rule.rule.title for kind in library.types.values() for symbol, rule in kind.rules.items()}
    waiting = [(key, group) for key, (group, _) in library.input_groups.items()]
    waiting += [
        item for kind in library.types.values() for item in (*kind.spec.inputs.items(), *kind.spec.loads.items())
    ]
    for key, spec in waiting:
        waiting += spec.keys.items()
        names = spec.columns or [spec.symbol or ("" if spec.keys or spec.like else key)]
        symbols |= dict.fromkeys(filter(None, names), spec.title)
    return symbols
