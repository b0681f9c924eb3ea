"""One rule on its own, for its examples: whatever an example gives becomes an input."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from clausewise.documents import Place
from clausewise.errors import suggest
from clausewise.rulebook.annexes import Annex
from clausewise.rulebook.assembly import Assembly, build_model
from clausewise.rulebook.definitions import Definition
from clausewise.rulebook.field_builder import FieldBuilder
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.library import ConnectionType, Library, covers
from clausewise.rulebook.model import Model
from clausewise.rulebook.schema import Input, RuleFile

_INFINITY = {"inf": "inf"}
_UNRESTRICTED = {"optional": True, "sign": "any", "words": _INFINITY}


def _as_inputs(one: Field) -> dict[str, Input]:
    """A key as free-standing inputs: optional, and over no axis."""
    kept = one.spec.model_dump(include={"title", "unit", "type", "spelling", "default"})
    spec = Input.model_validate(kept | {"choices": one.choices} | ({"type": "flag"} if one.children else {}))
    words = {"words": one.spec.words | _INFINITY}
    return dict.fromkeys(one.symbols, spec.model_copy(update=_UNRESTRICTED | words))


def _declared(rule: Definition, given: Any = None) -> Input:
    is_flag = rule.rule.gives == "condition" or given in ("true", "false")
    about = {"unit": rule.rule.unit or "", "type": "flag" if is_flag else "number", "choices": rule.rule.words}
    return Input.model_validate(about | _UNRESTRICTED)


@lru_cache(maxsize=32)
def _free_inputs(library: Library, host: ConnectionType | None, annex: Annex) -> dict[str, Input]:
    """Every symbol that a design or a type would supply."""
    builder, place = FieldBuilder(library.input_groups, library.rules), Place(library.documents[0])
    of_loads = {kind.spec.loads_like for kind in library.types.values()} - {""}
    of_designs = {name: group for name, group in library.input_groups.items() if name not in of_loads}
    groups = [builder.group((), of_designs, place)]
    groups += [builder.group((LOADS,), builder.shared(name, place)[1], place) for name in sorted(of_loads)]
    supplied = (rule for rule in library.rules.values() if not rule.rule.body and not rule.rule.national)
    inputs = {rule.symbol: _declared(rule) for rule in supplied}
    for one in (one for group in groups for one in group.walk()):
        for symbol, spec in _as_inputs(one).items():
            if not (symbol in inputs and one.spec.words):
                inputs[symbol] = spec
    if host:
        for one in build_model(library, host, annex).fields.values():
            # A part's own symbol, such as beam.e_2_web, is given without its prefix.
            inputs = _as_inputs(one) | inputs if one.scope else inputs | _as_inputs(one)
    return inputs


def lone_rule_model(
    library: Library,
    annex: Annex,
    rule: Definition,
    owner: ConnectionType | None,
    given: Mapping[str, Any],
    place: Place,
) -> tuple[Model, dict[str, Any]]:
    """The model of just this rule, and the design that gives the example's values."""
    hosts = (kind for kind in library.types.values() if rule.applies_to and covers(rule, kind.name))
    host = owner or next(hosts, None)
    known = library.rules | annex.rules | (host.rules if host else {})
    inputs, data = dict(_free_inputs(library, host, annex)), {}
    for symbol, value in given.items():
        if symbol not in inputs and symbol not in known:
            raise (place / symbol).error("Unknown symbol.", suggest(symbol, [*inputs, *known]), on_key=True)
        over, data[symbol] = next(iter(value.items())) if isinstance(value, dict) and value else ("", value)
        spec = inputs.get(symbol) or _declared(library.rules.get(symbol) or known[symbol], value)
        inputs[symbol] = spec.model_copy(update={"optional": False, "default": None, "over": over})
    assembly = Assembly(library, _stand_in_type(host, inputs, place), annex)
    assembly.link_only(list(data))
    assembly.root(rule.symbol, rule.place)
    return assembly.model(), data


def _stand_in_type(host: ConnectionType | None, inputs: dict[str, Input], place: Place) -> ConnectionType:
    """A type with these inputs and no checks. It keeps the rules, axes and prefixes of its host."""
    if host is None:
        return ConnectionType("example", RuleFile.model_construct(type="example", inputs=inputs), place, {}, False)
    spec = RuleFile.model_construct(type=host.name, inputs=inputs, axes=host.spec.axes, uses=host.spec.uses)
    return ConnectionType(host.name, spec, host.place, host.rules, False)
