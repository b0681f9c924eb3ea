"""From the `inputs` of a rule file to the keys of a design, with shared groups written out."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from clausewise.documents import Place
from clausewise.errors import InputError, Rejected, suggest
from clausewise.language.terms import Lookup
from clausewise.rulebook.definitions import Definition, symbol_faults
from clausewise.rulebook.fields import Field
from clausewise.rulebook.schema import Input

_DEEPEST_GROUP = 5


@dataclass(frozen=True)
class FieldBuilder:
    """Expands `like` and `choices_from`."""

    groups: Mapping[str, tuple[Input, Place]]
    rules: Mapping[str, Definition]

    def group(self, path: tuple[str, ...], specs: Mapping[str, tuple[Input, Place]], place: Place) -> Field:
        top = Field(path, Input(), place)
        return replace(top, children={key: self._field(key, *found, top) for key, found in specs.items()})

    def shared(self, name: str, place: Place, depth: int = 0) -> tuple[Input, dict[str, tuple[Input, Place]]]:
        """A shared group and its keys."""
        if name not in self.groups or depth > _DEEPEST_GROUP:
            raise place.error("There is no such group, or it is like itself.", suggest(name, self.groups))
        return self._expanded(*self.groups[name], depth + 1)

    def _expanded(self, spec: Input, place: Place, depth: int = 0) -> tuple[Input, dict[str, tuple[Input, Place]]]:
        keys = {name: (inner, place / "keys" / name) for name, inner in spec.keys.items()}
        if not spec.like:
            return spec, keys
        shared, inherited = self.shared(spec.like, place / "like", depth)
        kept = {name: found for name, found in inherited.items() if name not in spec.without}
        return shared.model_copy(update={name: getattr(spec, name) for name in spec.model_fields_set}), kept | keys

    def _field(self, key: str, spec: Input, place: Place, parent: Field) -> Field:
        if len(parent.path) > _DEEPEST_GROUP:
            raise place.error("These groups are nested too deeply.", "A group cannot be like itself.")
        spec, keys = self._expanded(spec, place)
        made = Field((*parent.path, key), spec, place, parent.scope, parent.at, self._choices(spec, place))
        if keys:
            inside = replace(made, scope=spec.scope or parent.scope, at={**parent.at, **spec.at})
            made = replace(made, children={name: self._field(name, *found, inside) for name, found in keys.items()})
        _check(made)
        return made

    def _choices(self, spec: Input, place: Place) -> tuple[str, ...]:
        choices = list(spec.choices)
        for symbol in spec.choices_from:
            if symbol not in self.rules:
                raise (place / "choices_from").error("There is no such rule.", suggest(symbol, self.rules))
            if self.rules[symbol].rule.table and isinstance(term := self.rules[symbol].term, Lookup):
                choices += term.table.rows
        return tuple(dict.fromkeys(choices))


def _check(made: Field) -> None:
    if faults := [fault for symbol in made.symbols for fault in symbol_faults(symbol, made.place)]:
        raise InputError(*faults)
    if made.is_load and (made.children or made.spec.over or made.kind.sort != "number" or made.path[-1] == "name"):
        raise made.place.error("A load must be one number, not called name.", "Move it to `inputs`.")
    try:
        for pattern, replacement in made.spec.spelling.items():
            re.sub(pattern, replacement, "")
        if made.spec.default is not None:
            made.read(made.spec.default)
    except re.error as error:
        raise (made.place / "spelling").error(f"{error}.", "Write a regular expression.") from None
    except Rejected as rejected:
        raise InputError((made.place / "default").rejection(rejected)) from None
