"""One rule on its own, for its examples: whatever an example gives becomes an input."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from clausewise.documents import Place
from clausewise.errors import suggest
from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.assembly import Assembly, build_model
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.design_keys import KeyBuilder, inputs_at
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.formats.files import PartFile, TypeFile
from clausewise.rulebook.formats.inputs import Input
from clausewise.rulebook.formats.parts import Need, PartUse
from clausewise.rulebook.formats.rules import Quantity, Supplied
from clausewise.rulebook.layout import Layout
from clausewise.rulebook.library import EVERY_TYPE, ConnectionType, Library, Part
from clausewise.rulebook.model import Model

_INFINITY = {"inf": "inf"}
_UNRESTRICTED = {"optional": True, "sign": "any", "words": _INFINITY}


def _as_inputs(one: Field) -> dict[str, Input]:
    """A key as free-standing inputs: optional, and over no axis."""
    kept = one.spec.model_dump(include={"title", "unit", "type", "spelling", "aliases", "choices_from", "default"})
    spec = Input.model_validate(kept | {"choices": one.choices} | ({"type": "flag"} if one.children else {}))
    words = {"words": one.spec.words | _INFINITY}
    return dict.fromkeys(one.symbols, spec.model_copy(update=_UNRESTRICTED | words))


def _declared(rule: Definition, given: Any = None) -> Input:
    """The input that stands in for a rule."""
    is_flag = (isinstance(rule.rule, Supplied) and rule.rule.gives == "condition") or given in ("true", "false")
    choices = rule.rule.words if isinstance(rule.rule, Quantity) else []
    about = {"unit": rule.unit.text, "type": "flag" if is_flag else "number", "choices": choices}
    return Input.model_validate(about | _UNRESTRICTED)


def _needed(need: Need) -> Input:
    return Input.model_validate(
        {"unit": need.unit, "type": "flag" if need.gives == "condition" else "number"} | _UNRESTRICTED
    )


@lru_cache(maxsize=32)
def _free_inputs(library: Library, host: Part | None, annex: Annex) -> dict[str, Input]:
    """Every symbol that a design, a type or a part would supply."""
    builder, place = KeyBuilder(library, library.rules), Place(library.documents[0])
    of_loads = {kind.spec.loads_like for kind in library.types.values()} - {""}
    shared = library.input_groups.seen(by_user=True)
    keys = {name: group for name, group in shared.items() if name not in of_loads}
    groups = [builder.extended(Field((), Input(), place), keys)]
    groups += [
        builder.extended(Field((LOADS,), Input(), place), builder.shared(name, shared[name][1])[1])
        for name in sorted(of_loads)
    ]
    rules = (*library.rules.values(), *(rule for pack in library.packs for rule in pack.rules.values()))
    # A type's own rule must go on standing in place of a default.
    supplied = (rule for rule in rules if not (rule.rule.body or rule.is_national or rule.is_default))
    former = library.former[0]
    wired = {symbol for part in with_main_parts(library, host) for symbol in part.spec.supplies} - set(former.supplied)
    wired |= former.former_names[EVERY_TYPE].keys()
    inputs = {rule.symbol: _declared(rule) for rule in supplied if rule.symbol not in wired}
    for one in (one for group in groups for one in group.walk()):
        for symbol, spec in _as_inputs(one).items():
            if not (symbol in inputs and one.spec.words):
                inputs[symbol] = spec
    if isinstance(host, ConnectionType):
        model = build_model(library, host, annex)
        own = {key for one in model.joint.walk() for key in one.part.spec.inputs}
        for one in model.fields.values():
            # A part's own symbol, such as beam.e_2_web, is given without its prefix.
            if one.path[0] == LOADS or one.path[0] in own:
                inputs = _as_inputs(one) | inputs if one.scope else inputs | _as_inputs(one)
    elif host and isinstance(host.spec, PartFile):
        for one in builder.extended(
            Field((), Input(), place), inputs_at(host.spec.inputs, host.place / "inputs")
        ).walk():
            inputs |= _as_inputs(one)
        values = (item for item in host.spec.needs.items() if not (item[1].like or item[1].part))
        inputs = {symbol: _needed(need) for symbol, need in values if need.gives in ("number", "condition")} | inputs
    return inputs


def lone_rule_model(
    library: Library, annex: Annex, rule: Definition, owner: Part | None, given: Mapping[str, Any], place: Place
) -> tuple[Model, dict[str, Any], str]:
    """The model of just this rule, the design that gives the example's values, and the rule's id."""
    named = (library.part_named(name, rule.place) for name in rule.applies_to if name != EVERY_TYPE)
    host = owner or next(named, None) or (next(iter(library.types.values())) if rule.applies_to else None)
    known = {symbol: one for pack in library.packs for symbol, one in pack.rules.items()} | library.rules | annex.rules
    known |= {symbol: one for part in with_main_parts(library, host) for symbol, one in part.rules.items()}
    known |= next((pack.rules for pack in library.packs if pack.place.document is rule.place.document), {})
    inputs, data = dict(_free_inputs(library, host, annex)), {}
    stand_in = _stand_in_type(host, inputs, place)
    added = Layout(library, stand_in, annex, whole=False).inputs.children if rule.by_user else {}
    for symbol, value in given.items():
        over, data[symbol] = next(iter(value.items())) if isinstance(value, dict) and value else ("", value)
        if key := next((key for key, one in added.items() if symbol in one.symbols and key not in inputs), None):
            data[key] = data.pop(symbol)
            continue
        if symbol not in inputs and symbol not in known:
            raise (place / symbol).error("Unknown symbol.", suggest(symbol, [*inputs, *known]), on_key=True)
        is_ours = not known.get(symbol, rule).by_user
        spec = inputs.get(symbol) or _declared((is_ours and library.rules.get(symbol)) or known[symbol], value)
        inputs[symbol] = spec.model_copy(update={"optional": False, "default": None, "over": over})
    meant_at = dict.fromkeys(given, rule.place) if rule.by_user else {}
    assembly = Assembly(Layout(library, _stand_in_type(host, inputs, place), annex, False, meant_at))
    for symbol in given:
        assembly.want(symbol, place, is_required=False)
    reference = assembly.want(rule.symbol, rule.place)
    model = assembly.model()
    assert reference is not None
    return model, data, reference.key if reference.key in model.nodes else rule.symbol


def with_main_parts(library: Library, part: Part | None) -> list[Part]:
    if part is None:
        return []
    used = (library.part_named(use.part, part.place) for use in part.spec.parts.values() if use.main)
    return [part, *(one for inner in used for one in with_main_parts(library, inner))]


def _stand_in_type(host: Part | None, inputs: dict[str, Input], place: Place) -> ConnectionType:
    """A type with these inputs and no checks. It keeps the rules, axes and parts of its host."""
    spec = TypeFile.model_construct(type="example", inputs=inputs)
    if isinstance(host, ConnectionType):
        kept = {key: getattr(host.spec, key) for key in ("axes", "uses", "parts")}
        return replace(host, spec=spec.model_copy(update=kept))
    parts = {"host": PartUse.model_validate({"is": host.name, "main": True, "title": "Part"})} if host else {}
    return ConnectionType("example", spec.model_copy(update={"parts": parts}), place, {}, False)
