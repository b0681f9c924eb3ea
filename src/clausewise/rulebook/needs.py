"""Meeting each need of a part: by a formula, by a group of design keys, or by another part."""

from __future__ import annotations

from dataclasses import replace

from clausewise.documents import Place
from clausewise.errors import gathering, listed, lowered, suggest
from clausewise.rulebook.definitions import Definition, lone_condition
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.formats.files import PartFile
from clausewise.rulebook.formats.inputs import Input
from clausewise.rulebook.formats.parts import Need
from clausewise.rulebook.formats.rules import Formula, Supplied
from clausewise.rulebook.joint_keys import JointKeys
from clausewise.rulebook.library import ConnectionType, binding
from clausewise.rulebook.overrides import Overrides
from clausewise.rulebook.scopes import JointPart, Scope


class Needs:
    """Fills the scopes of a joint with what stands for each need. Unless it is `whole`, a need may be left unmet."""

    def __init__(self, overrides: Overrides, keys: JointKeys, whole: bool) -> None:
        self.overrides, self._keys, self.whole = overrides, keys, whole
        self.library, self.names, self.shared = overrides.library, overrides.names, overrides.shared
        self.faults = overrides.faults

    def _needs_of(self, one: JointPart) -> dict[str, Need]:
        """A type that is a part needs its loads, and those of its keys that its owner takes over."""
        spec = one.part.spec
        if isinstance(spec, PartFile):
            needs = dict(spec.needs)
        else:
            loads = self._keys.loads_of(one).items()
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

    def meet(self, one: JointPart) -> None:
        use, owner = one.use, one.owner
        assert use is not None and owner is not None
        needs, given = self._needs_of(one), {name: name for name in use.shares} | use.bindings
        known = set(needs)
        for name, need in needs.items():
            place = one.place / "with" / name if name in use.bindings else one.place
            with gathering(self.faults):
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
        self._refuse_keys_for_its_working(one)
        if use.when:
            one.scope.presence = lone_condition(f"presence of {one.scope.name}", use.when, one.place / "when")

    def _refuse_keys_for_its_working(self, one: JointPart) -> None:
        """A part's formulas rely on its private rules, such as that a tee has two bolts in a row."""
        for symbol, rule in one.part.rules.items() if self.whole and not one.part.by_user else ():
            keys = one.scope.inputs.get(symbol, ()) if rule.private else ()
            if keys and any(owner.part.by_user for owner in one.lineage[1:2]):
                message = f"The key {keys[0].key} would set {symbol}, which {one.part.name} settles itself."
                self.faults.append(one.place.fault(message, "Leave it out of the group, with `without`.", on_key=True))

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
                if self.whole and not (one.is_main or self._keys.has_keys_along(one, key)):
                    message = f"{one.part.name} needs the axis {name}, and nothing here gives it."
                    fix = f"Add {name} to `shares`, or give the part keys with `at: {{{name}: ...}}`."
                    raise one.place.error(message, fix, on_key=True)
            elif not self._is_at_hand(one, key):
                title = need.title or (clause.rule.title if clause else "")
                about = ", ".join(filter(None, (lowered(title), need.unit and f"in {need.unit}")))
                loads = self._keys.loads_of(one).items() if isinstance(one.part, ConnectionType) else ()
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
        bound = binding(self.library, name, text, place, one.use.equivalent)
        if not one.is_main:
            scope.bindings[key] = replace(bound, replaced=asked)
        elif key not in scope.rules or scope.rules[key].term != bound.term:
            one.owner.claim(key, place)
            self.overrides.lay(scope, key, bound, asked)

    def _meet_group(self, one: JointPart, name: str, need: Need, given: dict[str, str], place: Place) -> set[str]:
        """Gives the symbols of the group, each of which may also be bound alone."""
        assert one.owner is not None
        builder, scope = self._keys.builder(one), one.scope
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
                scope.bindings[symbol] = binding(self.library, symbol, f"{prefix}.{symbol}".lstrip("."), place)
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
        group = self._keys.inputs
        for step in (*(scope.name for scope in outside.frame[1:]), *text.split(".")):
            group = group.children.get(step) or Field((), Input(), place)
        if group.children:
            source = self._keys.scope_of(next(iter(group.children.values())))
            if one.is_main and source is not outside:
                raise place.error(f"The symbols of {text} have a prefix.", "Delete `main` from the part.")
            return source
        spec = one.owner.part.spec
        if text == name or (isinstance(spec, PartFile) and text in spec.needs and spec.needs[text].like):
            return outside
        groups = [key.key for key in self._keys.inputs.walk() if key.children]
        raise place.error(f"There is no group of keys called {text}.", suggest(text, groups), text)

    def _meet_part(self, one: JointPart, name: str, need: Need, text: str | None, place: Place) -> None:
        assert one.owner is not None
        if text is None and not one.is_main:
            self._unmet(one, name, f" (a {need.part})", "the name of that part")
            return
        found = _part_called(text or name, one.owner.scope)
        wanted = self.library.part_named(need.part, one.part.place)
        fitting = [other.scope for other in self.overrides.joint.walk() if other.part is wanted]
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
