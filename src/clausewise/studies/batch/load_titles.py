"""What each column of a table of load cases holds, by its title."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from clausewise.errors import bad_input, quoted, suggest
from clausewise.rulebook.fields import LOADS
from clausewise.rulebook.model import Model
from clausewise.studies.tables.cells import is_figure
from clausewise.studies.tables.header import Head, plain
from clausewise.studies.tables.table import IGNORED, PROSE

NAME = "name"
_NAMES = (NAME, "case", "loadcase", "casename", "combination", "loadcombination", "combo", "lc", "id", "label", "no")
_REMARKS = (*PROSE, "ref", "reference", "source")


@dataclass
class Roles:
    """A header's columns by what they hold."""

    loads: dict[str, int] = field(default_factory=dict)
    # The loads whose sign is to be turned.
    turned: set[str] = field(default_factory=set)
    design_keys: dict[str, int] = field(default_factory=dict)
    names: list[int] = field(default_factory=list)
    # With the reason.
    passed_over: dict[int, str] = field(default_factory=dict)
    unknown: list[int] = field(default_factory=list)
    given_twice: list[int] = field(default_factory=list)


class LoadTitles:
    """`columns` gives the caller's own title for a key, and `ignore` the titles to pass over."""

    def __init__(self, model: Model, columns: Mapping[str, str], ignore: Sequence[str]) -> None:
        self._loads, self._ignore = model.loads.children, ignore
        keys = [key for key, one in model.fields.items() if not one.children and not one.spec.over]
        parameters = [f"parameters.{node.id}" for node in model.nodes.values() if node.is_parameter]
        # A load needs no prefix, and also answers to its symbol, as V does to V_Ed.
        symbols = {name: key for key, one in self._loads.items() for name in (f"{key}_Ed", *one.symbols)}
        self._keys = {plain(name): f"{LOADS}.{key}" for name, key in symbols.items()}
        self._keys |= {plain(key): key for key in (*keys, *parameters)}
        self._keys |= {plain(key): f"{LOADS}.{key}" for key in self._loads} | dict.fromkeys([NAME], NAME)
        self.chosen: dict[str, str] = {}
        for key, title in columns.items():
            key, title = (title, key) if not self._key(key) and self._key(title) else (key, title)
            if not self._key(key):
                fix = suggest(key, [NAME, *self._loads], "Write it as KEY=TITLE.")
                raise bad_input(f"{quoted(key)} is no key of a load case or of the design.", fix, file="--column")
            self.chosen[title] = self._key(key)
        self._known = {*self._keys, *map(plain, self.chosen), *map(plain, ignore)}

    def _key(self, title: str) -> str:
        if title in self._loads:
            return f"{LOADS}.{title}"
        # A title such as -Vy says that its sign is turned, so it is not Vy.
        return "" if title.startswith(("-", "−")) else self._keys.get(plain(title), "")

    def titled(self, heads: Sequence[Head]) -> list[Head]:
        """The heads, with a unit that has no brackets taken off the titles that are known."""
        return [head.among(self._known) for head in heads]

    def roles(self, heads: Sequence[Head]) -> Roles:
        roles = Roles()
        for column, head in enumerate(self.titled(heads)):
            chosen = next((title for title in self.chosen if head.is_called(title)), "")
            key = self.chosen[chosen] if chosen else self._key(head.title)
            group = roles.loads if key.startswith(f"{LOADS}.") else roles.design_keys
            key = key.removeprefix(f"{LOADS}.")
            if not head.title:
                continue
            if not chosen and any(map(head.is_called, self._ignore)):
                roles.passed_over[column] = IGNORED
            elif key == NAME or (not key and plain(head.title) in _NAMES):
                roles.names.append(column)
            elif key in group:
                roles.given_twice.append(column)
            elif key:
                group[key] = column
                roles.turned.update([key] if chosen.startswith("-") and not head.title.startswith("-") else [])
            elif plain(head.title) in _REMARKS:
                roles.passed_over[column] = "remarks"
            else:
                roles.unknown.append(column)
        return roles

    def fit(self, heads: list[Head]) -> int:
        """A header names a load, and holds no figure."""
        roles = self.roles(heads)
        if not roles.loads or any(is_figure(heads[column].title) for column in roles.unknown):
            return 0
        return len(roles.loads) + len(roles.design_keys) + len(roles.names)
