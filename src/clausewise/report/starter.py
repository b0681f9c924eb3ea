"""A commented design file for a type, from its starter design and the titles of its keys."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from clausewise.report.yaml_text import inline
from clausewise.rulebook.fields import LOADS, Field
from clausewise.rulebook.model import Model

_COMMENT_COLUMN = 36
_MOST_CHOICES = 8


def describe(one: Field) -> str:
    """A key's title with its unit and choices."""
    choices = [*one.choices, *one.spec.words]
    listed = ", ".join(choices if len(choices) <= _MOST_CHOICES else [*choices[:3], f"... {choices[-1]}"])
    unit = f" [{one.unit.text}]" if one.unit.text else ""
    about = " ".join(one.spec.title.split()) + unit
    return f"{about}{', or ' if one.spec.words else ': '}{listed}" if listed else about


def _line(left: str, one: Field) -> str:
    comment = f"\n{'':<{_COMMENT_COLUMN}}# ".join(textwrap.wrap(describe(one), 80))
    return f"{left:<{_COMMENT_COLUMN - 2}}  # {comment}".removesuffix("# ").rstrip()


def _keys(group: Field, data: dict[str, Any] | None, indent: str) -> Iterator[str]:
    """Keys that the starter leaves out are shown as comments."""
    order = [*(data or ()), *group.children]
    for key, one in sorted(group.children.items(), key=lambda item: order.index(item[0])):
        given = None if data is None else data.get(key)
        start = indent + ("# " if given is None and data is not None else "")
        if one.children:
            yield _line(f"{start}{key}:", one)
            yield from _keys(one if given is not None else _essential(one), given, start + "  ")
        else:
            yield _line(f"{start}{key}: {inline(given) if given is not None else one.spec.default or ''}", one)


def _essential(group: Field) -> Field:
    """An optional group is shown with just the keys that it cannot do without."""
    needed = {key: one for key, one in group.children.items() if one.is_required or one.spec.needed_when}
    return Field(group.path, group.spec, group.place, children=needed or group.children)


def starter_text(model: Model, annex: str | None = None, rules: Sequence[str] = ()) -> str:
    spec = model.connection.spec
    about = textwrap.wrap(f"{spec.title}. {spec.note.strip()} Bare numbers are mm, kN, kNm and MPa.", 108)
    lines = [f"# {line}" for line in about]
    heading = {"name": spec.starter.get("name", spec.type), "type": spec.type, "annex": annex or model.annex.code}
    lines += [f"{key}: {inline(value)}" for key, value in heading.items()]
    if rules:
        lines.append(f"rules: {inline(list(rules))}")
    lines += _keys(model.inputs, spec.starter, "")
    lines += [f"{LOADS}:", *(_line(f"  # {key}:", one) for key, one in model.loads.children.items())]
    lines += [f"  - {inline(case)}" for case in spec.starter.get(LOADS) or [dict.fromkeys(model.loads.children, "0")]]
    return "\n".join(lines) + "\n"
