"""Patterns for names that hold numbers, such as `L #x#x#`: regular expressions in which # captures a number."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TypeAlias

# By pattern, the texts that a name which matches it stands for. In those, \1 is the pattern's first capture.
NamePatterns: TypeAlias = Mapping[str, Sequence[str]]
NUMBER = r"[0-9]{1,4}(?:\.[0-9]{1,3})?"


def expansions(name: str, patterns: NamePatterns) -> Iterator[list[str]]:
    """For each pattern that matches the whole name, in order, its texts with the captures filled in."""
    for pattern, texts in patterns.items():
        if match := _compiled(pattern).fullmatch(name):
            yield [match.expand(text) for text in texts]


def check_patterns(patterns: NamePatterns) -> None:
    """Raises `re.error` for a pattern that is no regular expression, or a text that names a capture it lacks."""
    for pattern, texts in patterns.items():
        for text in texts:
            _compiled(pattern).sub(text, "")


def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern.replace("#", f"({NUMBER})"))
