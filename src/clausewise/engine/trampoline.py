"""Recursion that may go as deep as a chain of rules, which is deeper than Python's stack."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any, TypeAlias, TypeVar

T = TypeVar("T")
# A function that calls itself by `answer = yield function(...)`.
Descent: TypeAlias = Generator[Any, T, T]


def answer_of(descent: Descent[T]) -> T:
    calls: list[Descent[Any]] = [descent]
    answer: Any = None
    while calls:
        try:
            calls.append(calls[-1].send(answer))
            answer = None
        except StopIteration as returned:
            calls.pop()
            answer = returned.value
    found: T = answer
    return found
