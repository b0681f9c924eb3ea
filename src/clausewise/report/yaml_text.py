"""A design's data as YAML that a person would write."""

from __future__ import annotations

import json
import re
from typing import Any

from clausewise.rulebook.fields import LOADS


def inline(value: Any) -> str:
    """A value as YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if value is None:
        return "null"
    is_plain = re.fullmatch(r"-?\w([\w .+/*-]*\w)?", value, re.ASCII) and value.lower() != "null"
    return str(value) if is_plain else json.dumps(value, ensure_ascii=False)


def design_text(data: dict[str, Any]) -> str:
    """A design as YAML: a line to a key, a load case or a claim."""
    lines = []
    for key, value in data.items():
        if key == LOADS and isinstance(value, list) and value:
            lines += [f"{key}:", *(f"  - {inline(case)}" for case in value)]
        elif isinstance(value, dict) and len(inline(value)) > 100:
            lines += [f"{inline(key)}:", *(f"  {inline(name)}: {inline(item)}" for name, item in value.items())]
        else:
            lines.append(f"{inline(key)}: {inline(value)}")
    return "\n".join(lines) + "\n"
