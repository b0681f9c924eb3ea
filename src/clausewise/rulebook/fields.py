"""The keys of a design file, as a connection type declares them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from clausewise import limits
from clausewise.documents import Place
from clausewise.errors import InputError, Rejected, quoted, suggest
from clausewise.language.arrays import Array
from clausewise.language.kinds import CASE, Kind
from clausewise.language.terms import Lookup
from clausewise.rulebook.definitions import Definition, symbol_faults, unit_at
from clausewise.rulebook.schema import Input
from clausewise.units import Unit, parse_quantity

LOADS = "loads"
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}


@dataclass(frozen=True, eq=False)
class Field:
    """One key: a value, a list of values, or a group of further keys."""

    path: tuple[str, ...]
    spec: Input
    place: Place
    scope: str = ""
    at: Mapping[str, str] = field(default_factory=dict)
    choices: tuple[str, ...] = ()
    children: Mapping[str, Field] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return ".".join(self.path)

    @property
    def is_load(self) -> bool:
        return self.path[0] == LOADS

    @property
    def is_required(self) -> bool:
        return not (self.spec.optional or self.spec.needed_when or self.spec.default is not None)

    @cached_property
    def unit(self) -> Unit:
        return unit_at(self.spec.unit, self.place / "unit")

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The symbols that it gives values to, without their scope."""
        if self.children:
            return (self.spec.symbol,) if self.spec.symbol else ()
        return tuple(self.spec.columns or [self.spec.symbol or self.path[-1]])

    @cached_property
    def ids(self) -> tuple[str, ...]:
        return tuple(f"{self.scope}.{symbol}".lstrip(".") for symbol in self.symbols)

    @cached_property
    def kind(self) -> Kind:
        axes = frozenset((*self.at, *([self.spec.over] if self.spec.over else []), *([CASE] if self.is_load else [])))
        if self.children or self.spec.type == "flag":
            return Kind("condition", axes=axes)
        if self.choices:
            return Kind("word", axes=axes, words=self.choices)
        return Kind("number", self.unit.dimension, axes, listed_over=self.spec.over)

    @property
    def sign(self) -> str:
        return self.spec.sign or ("any" if self.is_load else "positive")

    @property
    def wanted(self) -> str:
        """What the key takes, for a fix."""
        spec = self.spec
        if self.children:
            required = [key for key, child in self.children.items() if child.is_required] or list(self.children)
            return "{" + ", ".join(f"{key}: ..." for key in required) + "}"
        if spec.over:
            item = f"[{', '.join(spec.columns)}]" if spec.columns else "number"
            return f"a list [{item}, ...] of 1 to {limits.AXIS_LENGTH} items"
        title = spec.title[:1].lower() + spec.title[1:] or "a value"
        if self.choices:
            return f"{title} (such as {self.choices[0]})"
        return ", or ".join([f"{title} in {self.unit}" if self.unit.text else title, *spec.words])

    def walk(self) -> Iterator[Field]:
        for child in self.children.values():
            yield child
            yield from child.walk()

    def read(self, text: str) -> float | bool | str:
        """One value as typed in a design, in N and mm."""
        if self.choices:
            return self._choice(text)
        word = text.strip().casefold()
        if self.spec.type == "flag":
            if word not in _FLAGS:
                raise Rejected(f"{quoted(text)} is neither true nor false.", "Write true or false.")
            return _FLAGS[word]
        if word in self.spec.words:
            stands_for = self.spec.words[word]
            return math.inf if stands_for == "inf" else parse_quantity(stands_for, self.unit)
        if self.spec.words and word[:1].isalpha():
            raise Rejected(f"{quoted(text)} is not a number.", suggest(word, self.spec.words, "Or give a number."))
        return self._within_range(parse_quantity(text, self.unit), text)

    def out_of_range(self, values: Array) -> Array:
        """Where numbers in N and mm are not ones that `read` would give."""
        greatest = limits.MAGNITUDE * self.unit.size
        least = {"positive": 1 / limits.MAGNITUDE, "not_negative": 0}.get(self.sign, -greatest)
        return ~((values >= least) & (values <= greatest))

    def _within_range(self, value: float, text: str) -> float:
        if self.sign == "positive" and value < 1 / limits.MAGNITUDE:
            raise Rejected(f"{quoted(text)} is not above zero.", "Give a positive value.")
        if self.sign == "not_negative" and value < 0:
            raise Rejected(f"{quoted(text)} is negative.", "Give zero or more.")
        if self.spec.type == "count" and (value != int(value) or value > limits.AXIS_LENGTH):
            raise Rejected(f"{quoted(text)} is not a count.", f"Give a whole number, at most {limits.AXIS_LENGTH}.")
        return value

    @cached_property
    def _by_spelling(self) -> dict[str, str]:
        return {_squashed(choice): choice for choice in self.choices}

    def _choice(self, text: str) -> str:
        word = _squashed(text[:80])
        for pattern, replacement in self.spec.spelling.items():
            if word not in self._by_spelling:
                word = re.sub(pattern, replacement, word)
        if word not in self._by_spelling:
            raise Rejected(f"{quoted(text)} is not one of the choices.", suggest(text, self.choices, self._hint()))
        return self._by_spelling[word]

    def _hint(self) -> str:
        return f"Names look like {self.choices[0]} or {self.choices[-1]}." if len(self.choices) > 24 else ""


def _squashed(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.upper()).replace(",", ".").replace("×", "X").replace("*", "X")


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
        if name not in self.groups or depth > 5:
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
        if len(parent.path) > 5:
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
