"""The design keys of one joint: those of the type, of its parts, of the annex and of packs, each in its scope."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from clausewise.documents import Place
from clausewise.language.kinds import CASE
from clausewise.rulebook.design_keys import Inputs, KeyBuilder, inputs_at
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.formats.files import PartFile, TypeFile
from clausewise.rulebook.formats.inputs import Input
from clausewise.rulebook.library import EVERY_TYPE, input_symbols_in
from clausewise.rulebook.overrides import Overrides
from clausewise.rulebook.scopes import JointPart, Scope


class JointKeys:
    """`inputs` and `loads` are the two trees of keys. Making them also puts each key's symbols in its scope.

    Unless the joint is `whole`, its parts bring no keys. `meant_at` gives places whose meaning a key's symbol takes.
    """

    def __init__(self, overrides: Overrides, whole: bool, meant_at: Mapping[str, Place]) -> None:
        self._overrides, self._whole, self._meant_at = overrides, whole, meant_at
        self._library, self._annex, self._names = overrides.library, overrides.annex, overrides.names
        self._joint, self._shared, self._parts = overrides.joint, overrides.shared, list(overrides.joint.walk())
        self.inputs, self.loads = self._trees()
        self._put_in_scopes()

    def builder(self, one: JointPart) -> KeyBuilder:
        own_axes = {scope.path: frozenset(scope.axes) for scope in self._joint.scope.walk()}
        return KeyBuilder(
            self._library, self._shared.rules | one.scope.rules, self._key_of_input, one.scope.path, own_axes
        )

    def _key_of_input(self, symbol: str, place: Place) -> str:
        return self._names.key(symbol, self._meant_at.get(symbol, place))

    def _trees(self) -> tuple[Field, Field]:
        for one in self._parts[1:]:
            self._take_listed_axes(one)
        place, builder = self._joint.part.place, self.builder(self._joint)
        inputs = Field((), Input(), place)
        for one in self._parts if self._whole else self._parts[:1]:
            inputs = self._with_keys_of(one, inputs, one.scope.frame[1:])
        for layer in self._annex.chain:
            inputs = builder.extended(inputs, inputs_at(layer.spec.inputs, layer.document.at("inputs")), True)
        for pack in self._library.packs:
            if EVERY_TYPE in (names := pack.spec.applies_to) or self._overrides.targets(names, pack.place):
                inputs = builder.extended(inputs, inputs_at(pack.spec.inputs, pack.place / "inputs"))
        # A form shows the keys in the order of the starter, whichever part brings them.
        assert isinstance(self._joint.part.spec, TypeFile)
        order = [*self._joint.part.spec.starter, *inputs.children] if self._joint.parts else list(inputs.children)
        inputs = replace(inputs, children=dict(sorted(inputs.children.items(), key=lambda item: order.index(item[0]))))
        return inputs, builder.extended(Field((LOADS,), Input(), place), self.loads_of(self._joint))

    def loads_of(self, one: JointPart) -> Inputs:
        spec, place = one.part.spec, one.part.place
        assert isinstance(spec, TypeFile)
        shared = self.builder(one).shared(spec.loads_like, place / "loads_like")[1] if spec.loads_like else {}
        return shared | inputs_at(spec.loads, place / LOADS)

    def _take_listed_axes(self, one: JointPart) -> None:
        """A part has its own plies, lines and whatever else keys give the length of, unless it shares its owner's."""
        assert one.use is not None
        needs = one.part.spec.needs if isinstance(one.part.spec, PartFile) and not one.is_main else {}
        unshared = {name for name in needs if name not in (*one.use.shares, *one.use.bindings)}
        for key, (axis, place) in self._shared.axes.items():
            if (one.scope.is_sealed or key in unshared) and not (axis.labels or axis.count or key == CASE):
                one.scope.axes.setdefault(key, (axis, place))

    def has_keys_along(self, one: JointPart, axis: str) -> bool:
        name = f"{one.scope.path}.{axis}"
        return any(name in key.at or key.spec.over == name for key in self.inputs.walk())

    def _with_keys_of(self, one: JointPart, group: Field, beneath: tuple[Scope, ...]) -> Field:
        """A part's keys stand under its prefix, but for those that its owner gives a value to."""
        given = {*one.use.bindings, *one.use.shares} if one.use else set()
        own = {key: spec for key, spec in one.part.spec.inputs.items() if given.isdisjoint((key, spec.symbol))}
        if not own:
            return group
        if not beneath:
            return self.builder(one).extended(group, inputs_at(own, one.part.place / "inputs"))
        scope = beneath[0]
        inner = group.children.get(scope.name) or Field((*group.path, scope.name), Input(title=scope.title), one.place)
        if scope.name in group.children and not inner.children:
            raise one.place.error(f"{inner.key} is a key already.", "Give the part another name.", on_key=True)
        # The type may have begun this group, with a `scope` that must not be added to the part's prefix again.
        unscoped = replace(inner, scope=scope.path, spec=inner.spec.model_copy(update={"scope": ""}))
        filled = replace(inner, children=self._with_keys_of(one, unscoped, beneath[1:]).children)
        return replace(group, children={**group.children, scope.name: filled})

    def _put_in_scopes(self) -> None:
        by_document = {(one.scope, one.part.place.document): one for one in self._parts}
        added = [layer.spec for layer in self._annex.chain] + [pack.spec for pack in self._library.packs]
        top_keys = {key for spec in added for key in spec.inputs}
        of_everyone = {symbol for spec in added for symbol, _ in input_symbols_in(spec)}
        for key in (*self.inputs.walk(), *self.loads.walk()):
            scope = self.scope_of(key)
            for symbol, name in zip(key.symbols, key.ids, strict=True):
                is_everyones = not key.scope and key.path[0] in top_keys and symbol in of_everyone
                name = name.removeprefix(f"{key.scope}.") if key.scope else name
                holder = self._shared if is_everyones and key.place.document not in self._own_documents else scope
                holder.inputs.setdefault(name, []).append(key)
                home = holder.home if holder.is_situation and holder.home else holder
                owner = by_document.get((home, key.place.document)) or home.owner
                if owner:
                    holder.owners.setdefault(name, set()).add(owner)

    @property
    def _own_documents(self) -> set[object]:
        return {one.part.place.document for one in self._parts}

    def scope_of(self, key: Field) -> Scope:
        """The scope that a key's symbols belong to. A `scope` that is no part is a situation."""
        scope = self._joint.scope
        for name in filter(None, key.scope.split(".")):
            title = key.path[-2] if len(key.path) > 1 else name
            scope = scope.prefixes.setdefault(name, Scope(name, title, scope, scope.owner, is_situation=True))
        return scope
