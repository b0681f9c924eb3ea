"""A design with some of its keys set from elsewhere, such as the command line."""

from __future__ import annotations

import copy
import itertools
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeAlias

from clausewise.documents import Document, parse_document, read_document
from clausewise.plain_yaml import KeyPath
from clausewise.rulebook.fields import LOADS

Changes: TypeAlias = Mapping[str, Any] | None


def changed(document: Document, changes: Changes, origin: str = "--set") -> Document:
    """The document with some keys set. A key under `loads` is set in every load case, and None removes a key."""
    if not changes:
        return document
    data = copy.deepcopy(document.data)
    paths: dict[KeyPath, str] = dict(document.changed)
    for key, value in changes.items():
        if isinstance(value, str) and value.lstrip()[:1] in ("[", "{"):
            value = parse_document(f"value: {value}", origin).data["value"]
        value = read_document({"value": value}).data["value"]
        steps = key.split(".", 1) if key.startswith("parameters.") else key.split(".")
        targets: list[KeyPath] = [tuple(steps)]
        if steps[0] == LOADS and len(steps) > 1:
            cases = data.get(LOADS) or [{}]
            data[LOADS] = [copy.copy(case) for case in (cases if isinstance(cases, list) else [cases])]
            targets = [(LOADS, index, *steps[1:]) for index in range(len(data[LOADS]))]
        for path in targets:
            _assign(data, path, value)
            paths[path] = origin
    return replace(document, data=data, changed=paths)


def _assign(data: Any, path: KeyPath, value: Any) -> None:
    for step, following in itertools.pairwise(path):
        if isinstance(following, str):
            # A copy, so that a change to one key leaves alone the keys that alias it.
            inner = data[step] if isinstance(step, int) else data.get(step)
            data[step] = dict(inner) if isinstance(inner, dict) else {}
        data = data[step]
    if value is None:
        data.pop(path[-1], None)
    else:
        data[path[-1]] = value
