"""Filling the scopes of one joint: each part's rules, keys and axes, and what meets each of its needs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from clausewise.documents import Place
from clausewise.errors import Fault, InputError, listed, lowered, suggest
from clausewise.language.kinds import CASE
from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.definitions import Definition, lone_condition
from clausewise.rulebook.design_keys import Inputs, KeyBuilder, inputs_at
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.formats.files import PartFile, TypeFile
from clausewise.rulebook.formats.inputs import Axis, Input
from clausewise.rulebook.formats.parts import Need
from clausewise.rulebook.formats.rules import Check, Formula, Supplied
from clausewise.rulebook.library import EVERY_TYPE, ConnectionType, Library, input_symbols_in
from clausewise.rulebook.names import Names
from clausewise.rulebook.overrides import Overrides
from clausewise.rulebook.scopes import JointPart, Scope, joint_of

_PART_TITLE = "{part}"


class Layout:
    """One type under one annex, with every symbol in its scope and nothing linked yet.

    Unless it is `whole`, parts bring no keys and a need may be left unmet, as in the example of a single rule.
    `meant_at` then gives, for each symbol that the example sets, the place whose meaning of it is set.
    """

    def __init__(
        self,
        library: Library,
        connection: ConnectionType,
        annex: Annex,
        whole: bool = True,
        meant_at: Mapping[str, Place] | None = None,
    ) -> None:
        self._meant_at = meant_at or {}
        self.library, self.connection, self.annex, self.whole = library, connection, annex, whole
        self.faults: list[Fault] = []
        self.joint = joint_of(library, connection)
        self.parts = list(self.joint.walk())
        self.names = Names(library, list(dict.fromkeys(one.part for one in self.parts)), annex, self._prefix_names())
        # What every scope can see: the clauses, and the keys that an annex or a pack adds.
        self.shared = Scope("", rules=dict(library.rules), axes=dict(library.axes))
        self.shared.axes[CASE] = (Axis(title="load case"), connection.place)
        self.overrides = Overrides(library, annex, self.names, self.joint, self.shared, self.faults)
        self.overrides.add_own_rules()
        for one in self.parts:
            self._add_rules(one)
        self.inputs, self.loads = self._design_keys()
        self._add_inputs()
        for one in self.parts[1:]:
            self._meet_needs(one)
        for one in self.parts:
            self._add_situations(one)
        self.overrides.lay_over_all()
        if self.faults:
            raise InputError(*self.faults)

    @contextmanager
    def _attempt(self) -> Iterator[None]:
        """Go on after a fault, so that all are reported at once."""
        try:
            yield
        except InputError as error:
            self.faults += error.faults

    def _prefix_names(self) -> set[str]:
        specs = [one.part.spec for one in self.parts]
        inputs = [one for spec in specs for one in spec.inputs.values()]
        inputs += [group for group, _ in self.library.input_groups.seen(by_user=True).values()]
        for one in inputs:
            inputs += one.keys.values()
        return {name for spec in specs for name in (*spec.parts, *spec.uses)} | {one.scope for one in inputs}

    # Rules and axes

    def _add_rules(self, one: JointPart) -> None:
        part, scope = one.part, one.scope
        for name, axis in part.spec.axes.items():
            key, place = self.names.key(name, part.place), part.place / "axes" / name
            with self._attempt():
                self._claim(one, key, place)
                scope.axes[key] = (axis, place)
        for symbol, rule in part.rules.items():
            if _PART_TITLE in rule.rule.title:
                is_first = rule.rule.title.startswith(_PART_TITLE)
                title = rule.rule.title.replace(_PART_TITLE, one.title if is_first else lowered(one.title))
                rule = replace(rule, rule=rule.rule.model_copy(update={"title": title}))
            with self._attempt():
                self._define(one, self.names.key(symbol, part.place), rule)
        for symbol, text in part.spec.supplies.items():
            key, place = self.names.key(symbol, part.place), part.place / "supplies" / symbol
            with self._attempt():
                if key not in self.shared.rules:
                    raise place.error(f"No clause reads {symbol}.", suggest(symbol, self.shared.rules), on_key=True)
                self._claim(one, key, place)
                scope.supplied[key] = self._binding(symbol, text, place)
        if isinstance(part, ConnectionType) and not part.by_user:
            former, place = self.library.former
            for name, check in former.former_checks.get(part.name, {}).items():
                scope.rules[name] = Definition(name, Check(check=check), place / "former_checks" / part.name / name)

    def _claim(self, one: JointPart, key: str, place: Place) -> None:
        """Main parts share a scope with their owner, so each symbol in it must be given once."""
        scope = one.scope
        other = scope.rules.get(key) or scope.supplied.get(key)
        there = other.place if other else scope.axes[key][1] if key in scope.axes else place
        if there != place:
            fix = "Move one of the two to `private`, or delete `main` from the part."
            raise place.error(f"{key} is already defined at {there}.", fix, on_key=True)
        scope.owners.setdefault(key, set()).add(one)

    def _define(self, one: JointPart, key: str, rule: Definition) -> None:
        self._claim(one, key, rule.place)
        clause = self.shared.rules.get(key)
        if not rule.rule.body:
            raise rule.place.error("This rule has no body.", "Add a value, formula or check.", on_key=True)
        if clause and clause.rule.body and not rule.rule.replaces and not rule.by_user:
            message = f"{key} is already defined at {clause.place}."
            raise rule.place.error(message, "Choose another symbol, or add `replaces: true`.", on_key=True)
        self.overrides.lay(one.scope, key, rule, clause)

    def _add_situations(self, one: JointPart) -> None:
        for name, use in one.part.spec.uses.items():
            place = one.part.place / "uses" / name
            scope = one.scope.prefixes.setdefault(name, Scope(name, "", one.scope, one, is_situation=True))
            if not scope.is_situation or scope.bindings:
                self.faults.append(place.fault(f"{name} is a prefix already.", "Choose another name.", on_key=True))
                continue
            scope.title = use.title
            for symbol, text in use.bindings.items():
                key, there = self.names.key(symbol, place), place / "with" / symbol
                scope.bindings[key] = self._binding(symbol, text, there, use.equivalent)
                if symbol not in self.library.titles and key not in self.shared.rules:
                    fix = suggest(symbol, [*self.shared.rules, *one.scope.rules, *one.scope.inputs])
                    self.faults.append(there.fault(f"Unknown symbol {symbol}.", fix, on_key=True))

    def _binding(self, symbol: str, text: str, place: Place, equivalent: dict[str, str] | None = None) -> Definition:
        by_user = self.library.is_users(place)
        rule = Formula(formula=text, equivalent=equivalent or {})
        return Definition(symbol, rule, place, origin="user" if by_user else "statics", by_user=by_user)

    # Design keys

    def _builder(self, one: JointPart) -> KeyBuilder:
        own_axes = {scope.path: frozenset(scope.axes) for scope in self.joint.scope.walk()}
        return KeyBuilder(
            self.library, self.shared.rules | one.scope.rules, self._key_of_input, one.scope.path, own_axes
        )

    def _key_of_input(self, symbol: str, place: Place) -> str:
        return self.names.key(symbol, self._meant_at.get(symbol, place))

    def _design_keys(self) -> tuple[Field, Field]:
        for one in self.parts[1:]:
            self._take_listed_axes(one)
        place, builder = self.connection.place, self._builder(self.joint)
        inputs = Field((), Input(), place)
        for one in self.parts if self.whole else self.parts[:1]:
            inputs = self._with_keys_of(one, inputs, one.scope.frame[1:])
        for layer in self.annex.chain:
            inputs = builder.extended(inputs, inputs_at(layer.spec.inputs, layer.document.at("inputs")), True)
        for pack in self.library.packs:
            if EVERY_TYPE in (names := pack.spec.applies_to) or self.overrides.targets(names, pack.place):
                inputs = builder.extended(inputs, inputs_at(pack.spec.inputs, pack.place / "inputs"))
        # A form shows the keys in the order of the starter, whichever part brings them.
        order = [*self.connection.spec.starter, *inputs.children] if self.joint.parts else list(inputs.children)
        inputs = replace(inputs, children=dict(sorted(inputs.children.items(), key=lambda item: order.index(item[0]))))
        return inputs, builder.extended(Field((LOADS,), Input(), place), self._loads_of(self.joint))

    def _loads_of(self, one: JointPart) -> Inputs:
        spec, place = one.part.spec, one.part.place
        assert isinstance(spec, TypeFile)
        shared = self._builder(one).shared(spec.loads_like, place / "loads_like")[1] if spec.loads_like else {}
        return shared | inputs_at(spec.loads, place / LOADS)

    def _take_listed_axes(self, one: JointPart) -> None:
        """A part has its own plies, lines and whatever else keys give the length of, unless it shares its owner's."""
        assert one.use is not None
        needs = one.part.spec.needs if isinstance(one.part.spec, PartFile) and not one.is_main else {}
        unshared = {name for name in needs if name not in (*one.use.shares, *one.use.bindings)}
        for key, (axis, place) in self.shared.axes.items():
            if (one.scope.is_sealed or key in unshared) and not (axis.labels or axis.count or key == CASE):
                one.scope.axes.setdefault(key, (axis, place))

    def _has_keys_along(self, one: JointPart, axis: str) -> bool:
        name = f"{one.scope.path}.{axis}"
        return any(name in key.at or key.spec.over == name for key in self.inputs.walk())

    def _with_keys_of(self, one: JointPart, group: Field, beneath: tuple[Scope, ...]) -> Field:
        """A part's keys stand under its prefix, but for those that its owner gives a value to."""
        given = {*one.use.bindings, *one.use.shares} if one.use else set()
        own = {key: spec for key, spec in one.part.spec.inputs.items() if given.isdisjoint((key, spec.symbol))}
        if not own:
            return group
        if not beneath:
            return self._builder(one).extended(group, inputs_at(own, one.part.place / "inputs"))
        scope = beneath[0]
        inner = group.children.get(scope.name) or Field((*group.path, scope.name), Input(title=scope.title), one.place)
        if scope.name in group.children and not inner.children:
            raise one.place.error(f"{inner.key} is a key already.", "Give the part another name.", on_key=True)
        # The type may have begun this group, with a `scope` that must not be added to the part's prefix again.
        unscoped = replace(inner, scope=scope.path, spec=inner.spec.model_copy(update={"scope": ""}))
        filled = replace(inner, children=self._with_keys_of(one, unscoped, beneath[1:]).children)
        return replace(group, children={**group.children, scope.name: filled})

    def _add_inputs(self) -> None:
        by_document = {(one.scope, one.part.place.document): one for one in self.parts}
        added = [layer.spec for layer in self.annex.chain] + [pack.spec for pack in self.library.packs]
        top_keys = {key for spec in added for key in spec.inputs}
        of_everyone = {symbol for spec in added for symbol, _ in input_symbols_in(spec)}
        for key in (*self.inputs.walk(), *self.loads.walk()):
            scope = self.scope_of(key)
            for symbol, name in zip(key.symbols, key.ids, strict=True):
                is_everyones = not key.scope and key.path[0] in top_keys and symbol in of_everyone
                name = name.removeprefix(f"{key.scope}.") if key.scope else name
                holder = self.shared if is_everyones and key.place.document not in self._own_documents else scope
                holder.inputs.setdefault(name, []).append(key)
                home = holder.home if holder.is_situation and holder.home else holder
                owner = by_document.get((home, key.place.document)) or home.owner
                if owner:
                    holder.owners.setdefault(name, set()).add(owner)

    @property
    def _own_documents(self) -> set[object]:
        return {one.part.place.document for one in self.parts}

    def scope_of(self, key: Field) -> Scope:
        """The scope that a key's symbols belong to. A `scope` that is no part is a situation."""
        scope = self.joint.scope
        for name in filter(None, key.scope.split(".")):
            title = key.path[-2] if len(key.path) > 1 else name
            scope = scope.prefixes.setdefault(name, Scope(name, title, scope, scope.owner, is_situation=True))
        return scope

    # Needs

    def _needs_of(self, one: JointPart) -> dict[str, Need]:
        """A type that is a part needs its loads, and those of its keys that its owner takes over."""
        spec = one.part.spec
        if isinstance(spec, PartFile):
            needs = dict(spec.needs)
        else:
            loads = self._loads_of(one).items()
            needs = {load.symbol or key: Need(title=load.title, unit=load.unit) for key, (load, _) in loads}
        assert one.use is not None and one.owner is not None
        for symbol in spec.may_be_given if isinstance(spec, PartFile) else ():
            if symbol not in self.shared.rules:
                fault = (one.part.place / "may_be_given").fault(
                    f"No clause has {symbol}.", "Put it in `needs`.", symbol
                )
                self.faults.append(fault)
            elif symbol in (*one.use.bindings, *one.use.shares) or self._is_at_hand(one, symbol):
                needs[symbol] = Need(gives="any")
        for key, given in spec.inputs.items():
            for name in {key, given.symbol} & {*one.use.bindings, *one.use.shares}:
                if given.like:
                    needs[name] = Need(like=given.like)
                elif not given.keys:
                    sort = "condition" if given.type == "flag" else "word" if given.choices else "number"
                    needs[name] = Need.model_validate({"title": given.title, "unit": given.unit, "gives": sort})
        return needs

    def _meet_needs(self, one: JointPart) -> None:
        use, owner = one.use, one.owner
        assert use is not None and owner is not None
        needs, given = self._needs_of(one), {name: name for name in use.shares} | use.bindings
        known = set(needs)
        for name, need in needs.items():
            place = one.place / "with" / name if name in use.bindings else one.place
            with self._attempt():
                if need.like:
                    known |= self._meet_group(one, name, need, given, place)
                elif need.part:
                    self._meet_part(one, name, need, given.get(name), place)
                else:
                    self._meet_value(one, name, need, given.get(name), place)
        for name in given.keys() - known:
            place = one.place / "with" / name if name in use.bindings else one.place / "shares"
            fix = suggest(name, needs, "`with` meets a part's needs, and nothing behind them.")
            self.faults.append(place.fault(f"{one.part.name} has no need called {name}.", fix, name, on_key=True))
        if use.when:
            one.scope.presence = lone_condition(f"presence of {one.scope.name}", use.when, one.place / "when")

    @staticmethod
    def _is_at_hand(one: JointPart, key: str) -> bool:
        """A main part has whatever its owner has. One with a prefix has the keys of the design with that scope."""
        if one.is_main and one.owner:
            return one.scope.has(key) or key in one.owner.needs
        return key in one.scope.inputs

    def _unmet(self, one: JointPart, name: str, what: str, example: str) -> None:
        if self.whole:
            message = f"{one.part.name} needs {name}{what}, and nothing here gives it."
            raise one.place.error(message, f"Add it under `with`, as in {name}: {example}.", on_key=True)

    def _meet_value(self, one: JointPart, name: str, need: Need, text: str | None, place: Place) -> None:
        assert one.use is not None and one.owner is not None
        scope, key = one.scope, self.names.key(name, one.part.place)
        one.needs[key] = need
        clause = self.shared.rules.get(key)
        if text is None or (one.is_main and text == name and self.names.key(name, place) == key):
            if need.gives == "axis":
                if self.whole and not (one.is_main or self._has_keys_along(one, key)):
                    message = f"{one.part.name} needs the axis {name}, and nothing here gives it."
                    fix = f"Add {name} to `shares`, or give the part keys with `at: {{{name}: ...}}`."
                    raise one.place.error(message, fix, on_key=True)
            elif not self._is_at_hand(one, key):
                title = need.title or (clause.rule.title if clause else "")
                about = ", ".join(filter(None, (lowered(title), need.unit and f"in {need.unit}")))
                loads = self._loads_of(one).items() if isinstance(one.part, ConnectionType) else ()
                if optional := [(k, at) for k, (load, at) in loads if (load.symbol or k) == name and load.optional]:
                    scope.inputs[key] = [Field((LOADS, optional[0][0]), Input(unit=need.unit), optional[0][1])]
                else:
                    self._unmet(one, name, f" ({about})" if about else "", _example_of(need))
            return
        if need.gives == "axis":
            if text != name:
                raise place.error("An axis is shared under its own name.", f"Write shares: [{name}].")
            return
        asked = clause
        if need.gives != "any" and (need.title or need.words or not clause):
            declared = Supplied(title=need.title, unit=need.unit, gives=need.gives, words=need.words)
            asked = Definition(name, declared, one.part.place / "needs" / name)
        binding = self._binding(name, text, place, one.use.equivalent)
        if not one.is_main:
            scope.bindings[key] = replace(binding, replaced=asked)
        elif key not in scope.rules or scope.rules[key].term != binding.term:
            self._claim(one.owner, key, place)
            self.overrides.lay(scope, key, binding, asked)

    def _meet_group(self, one: JointPart, name: str, need: Need, given: dict[str, str], place: Place) -> set[str]:
        """Gives the symbols of the group, each of which may also be bound alone."""
        assert one.owner is not None
        builder, scope = self._builder(one), one.scope
        wanted = builder.extended(Field((), Input(), place), {"group": (Input(like=need.like), one.part.place)})
        keys = {symbol: key for key in wanted.children["group"].walk() for symbol in key.symbols}
        source = self._source_of_group(one, name, given.get(name), place)
        if source is None:
            self._unmet(one, name, f" (a group of keys like {need.like})", "the group's key")
            source = scope
        prefix = source.path.removeprefix(one.owner.scope.path).lstrip(".")
        for symbol, key in keys.items():
            sort = key.kind.sort
            as_need = Need.model_validate({"unit": key.spec.unit, "gives": sort})
            is_there = source.has(symbol) or (source is one.owner.scope and symbol in one.owner.needs)
            clause = self.shared.rules.get(symbol)
            if symbol in given:
                self._meet_value(one, symbol, as_need, given[symbol], one.place / "with" / symbol)
                continue
            one.needs[self.names.key(symbol, key.place)] = Need(like=need.like)
            if is_there and source is not scope:
                scope.bindings[symbol] = self._binding(symbol, f"{prefix}.{symbol}".lstrip("."), place)
            elif is_there or (clause and clause.rule.body):
                continue
            elif key.is_required:
                self._unmet(one, symbol, f" ({lowered(key.spec.title)}), of {name}", _example_of(as_need))
            elif key.spec.default is None:
                scope.inputs[symbol] = [replace(key, path=(name, *key.path[1:]))]
            else:
                scope.rules[symbol] = _default_of(symbol, key, clause)
        return set(keys)

    def _source_of_group(self, one: JointPart, name: str, text: str | None, place: Place) -> Scope | None:
        """The scope that holds the symbols of a group that a part needs."""
        assert one.owner is not None
        outside = one.owner.scope
        if text is None:
            return one.scope if one.is_main or one.scope.inputs else None
        group = self.inputs
        for step in (*(scope.name for scope in outside.frame[1:]), *text.split(".")):
            group = group.children.get(step) or Field((), Input(), place)
        if group.children:
            source = self.scope_of(next(iter(group.children.values())))
            if one.is_main and source is not outside:
                raise place.error(f"The symbols of {text} have a prefix.", "Delete `main` from the part.")
            return source
        spec = one.owner.part.spec
        if text == name or (isinstance(spec, PartFile) and text in spec.needs and spec.needs[text].like):
            return outside
        groups = [key.key for key in self.inputs.walk() if key.children]
        raise place.error(f"There is no group of keys called {text}.", suggest(text, groups), text)

    def _meet_part(self, one: JointPart, name: str, need: Need, text: str | None, place: Place) -> None:
        assert one.owner is not None
        if text is None and not one.is_main:
            self._unmet(one, name, f" (a {need.part})", "the name of that part")
            return
        found = _part_called(text or name, one.owner.scope)
        wanted = self.library.part_named(need.part, one.part.place)
        fitting = [other.scope for other in self.parts if other.part is wanted]
        if found in fitting:
            one.needed_scopes.add(found)
            if text not in (None, name) or not one.is_main:
                one.scope.borrowed_prefixes[name] = text or name
        elif self.whole:
            names = listed((scope.name for scope in fitting if scope.name), "or")
            fix = f"Write {name}: {names} under `with`." if names else f"Add a part that is a {need.part}."
            raise place.error(f"{one.part.name} needs {name} to be a {need.part}.", fix, on_key=text is None)


def _part_called(name: str, scope: Scope) -> Scope | None:
    """The scope of a part, by its prefix as seen from `scope`."""
    if name in scope.prefixes:
        return scope.prefixes[name]
    if name not in scope.borrowed_prefixes:
        return None
    outer = scope.borrowed_prefixes[name]
    return scope.prefixes.get(outer) or (_part_called(outer, scope.home) if scope.home else None)


def _example_of(need: Need) -> str:
    if need.gives == "number":
        return f"a formula in {need.unit}" if need.unit else "a number or a formula"
    return {"condition": "true, false or a condition", "word": "a word in quotes"}[need.gives]


def _default_of(symbol: str, key: Field, clause: Definition | None) -> Definition:
    """A key that a type leaves out of a shared group has the group's default."""
    value, unit = key.spec.default or "", key.spec.unit
    text = repr(value) if key.choices else f"{value}*{unit}" if unit else value
    words = {"words": list(key.choices)} if key.choices else {}
    rule = Formula.model_validate({"title": key.spec.title, "unit": unit, "formula": text, "routine": True} | words)
    return Definition(symbol, rule, key.place / "default", origin="default", private=True, replaced=clause)
