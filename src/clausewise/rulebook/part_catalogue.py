"""The parts that a connection type can be made of, described for the writer of a type."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from clausewise.rulebook.formats.files import PartFile
from clausewise.rulebook.formats.parts import Need
from clausewise.rulebook.formats.rules import Check
from clausewise.rulebook.library import Library, Part
from clausewise.rulebook.scopes import JointPart, joint_of


def list_parts(library: Library) -> list[dict[str, Any]]:
    """Ours and users', but not the connection types."""
    parts = (part for part, _ in library.parts.seen(by_user=True).values() if isinstance(part.spec, PartFile))
    return [{"part": part.name, "title": part.spec.title, "by_user": part.by_user} for part in parts]


def describe_part(library: Library, name: str) -> dict[str, Any] | None:
    """What a part needs and brings. None if there is no such part, or if a rule has that symbol."""
    part, _ = library.parts.seen(by_user=True).get(name, (None, None))
    if part is None or not isinstance(part.spec, PartFile) or name in library.titles:
        return None
    spec, alone = part.spec, joint_of(library, part)
    joints = {name: joint_of(library, connection) for name, connection in library.types.items()}
    return {
        "part": name,
        "title": spec.title,
        "note": spec.note.strip(),
        "file": part.place.document.name,
        "parts": [use.part for use in spec.parts.values()],
        "keys": [key for one in alone.walk() for key in one.part.spec.inputs],
        "needs": [
            {"symbol": symbol, "as": _form_of(need), "title": need.title or _title_of(library, symbol)}
            for symbol, need in spec.needs.items()
        ],
        "may_be_given": list(spec.may_be_given),
        "checks": [{"id": symbol, "title": title} for symbol, title in dict(_checks_of(library, alone)).items()],
        "types": [name for name, joint in joints.items() if any(one.part is part for one in joint.walk())],
    }


def _form_of(need: Need) -> str:
    if need.like or need.part:
        return f"keys like {need.like}" if need.like else f"a part {need.part}"
    return need.unit or ", ".join(map(repr, need.words)) or need.gives


def _title_of(library: Library, symbol: str) -> str:
    return library.rules[symbol].rule.title if symbol in library.rules else ""


def _checks_of(library: Library, joint: JointPart) -> Iterator[tuple[str, str]]:
    """The id and title of each check that a part and its own parts bring."""
    for one in joint.walk():
        prefix, waived = f"{one.scope.path}.".lstrip("."), one.use.waives if one.use else {}
        for name in (*_members(library, one.part, one.part.spec.checks), *one.part.rules):
            symbol = name.rpartition(".")[2]
            written = [rule.rule for rule in (one.part.rules.get(symbol), library.rules.get(symbol)) if rule]
            if written and isinstance(written[0], Check) and name not in waived:
                title = written[0].title or _title_of(library, written[0].check.rpartition(".")[2])
                yield prefix + name, (title or _title_of(library, symbol)).replace("{part}", one.title or "The part")


def _members(library: Library, part: Part, names: list[str]) -> Iterator[str]:
    """The names, with each set of checks spelt out."""
    sets = library.sets.seen(part.by_user)
    for name in names:
        prefix, dot, symbol = name.rpartition(".")
        if symbol in sets:
            yield from (prefix + dot + member for member in _members(library, part, sets[symbol][0]))
        else:
            yield name
