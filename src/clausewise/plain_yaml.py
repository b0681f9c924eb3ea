"""YAML and JSON as dicts, lists and strings, with the position of each.

Every scalar stays a string, so `NO` is Norway, clause `3.10` keeps its zero and `010` is ten.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any, TypeAlias

import yaml

from clausewise import limits
from clausewise.errors import Excerpt, Fault, InputError, bad_input

KeyPath: TypeAlias = tuple[str | int, ...]
# By path, the parser's events for the key and for its value.
_Marks: TypeAlias = dict[KeyPath, tuple[Any, Any]]
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_MOST_FAULTS = 100
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")


def _excerpt_at(lines: list[str], first: Any, last: Any) -> Excerpt:
    text = lines[first.line] if first.line < len(lines) else ""
    return Excerpt(first.line + 1, text, first.column, last.column if last.line == first.line else len(text))


@lru_cache(maxsize=1)
def _marks(text: str) -> _Marks:
    """Positions are wanted only for faults, so the text is read again for them, once."""
    marks: _Marks = {}
    _Builder(text, "", marks).build()
    return marks


def key_text(path: KeyPath) -> str:
    """The path as users write it. Items of a list count from 1."""
    return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in path).lstrip(".")


@lru_cache(maxsize=1)
def _lines(text: str) -> list[str]:
    return _LINE_BREAK.split(text)


def excerpt_of(text: str, path: KeyPath, part: str, on_key: bool) -> Excerpt | None:
    """The line of a key or of its value, with `part` underlined. For a missing key, that of the nearest above it."""
    marks = _marks(text)
    while path and path not in marks:
        path, on_key = path[:-1], True
    key, value = marks.get(path, (None, None))
    event = key if key is not None and (on_key or not isinstance(value, yaml.ScalarEvent)) else value
    if event is None:
        return None
    lines, first, last = _lines(text), event.start_mark, event.end_mark
    if part:
        pattern = re.compile(rf"(?<![\w.]){re.escape(part)}(?!\w)")
        for number in range(first.line, min(last.line + 1, len(lines))):
            if found := pattern.search(lines[number], first.column if number == first.line else 0):
                return Excerpt(number + 1, lines[number], found.start(), found.end())
    return _excerpt_at(lines, first, last)


def load_yaml(text: str, name: str) -> Any:
    try:
        return _Builder(text, name).build()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_fault(error, text, name)) from None
    except (yaml.YAMLError, UnicodeError):
        raise bad_input("This is not a text file.", "Save it as plain UTF-8 text.", file=name) from None


class _Builder:
    """Turns the parser's events into dicts, lists and strings, within the limits."""

    def __init__(self, text: str, name: str, marks: _Marks | None = None) -> None:
        self.text, self.name, self.marks = text, name, marks
        self.next_event = _Loader(text).get_event
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0
        self.faults: list[Fault] = []

    def build(self) -> Any:
        self.next_event()
        if isinstance(self.next_event(), yaml.StreamEndEvent):
            return None
        data = self._value(self.next_event(), (), None)
        self.next_event()
        if not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            self._note(event, (), "The file holds a second document.", "Put each in a file of its own.")
        if self.faults:
            raise InputError(*self.faults)
        return data

    def _note(self, event: Any, path: KeyPath, message: str, fix: str) -> Fault:
        excerpt = _excerpt_at(_lines(self.text), event.start_mark, event.end_mark)
        self.faults.append(Fault(message, fix, key_text(path), self.name, excerpt))
        if len(self.faults) > _MOST_FAULTS:
            raise InputError(*self.faults)
        return self.faults[-1]

    def _value(self, event: Any, path: KeyPath, key_event: Any) -> Any:
        if self.marks is not None:
            self.marks[path] = (key_event, event)
        kind, before = type(event), self.count
        self.count += 1
        if kind is yaml.ScalarEvent:
            value: Any = None if not event.style and event.value in _NULLS else event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event, path)
        elif len(path) >= limits.DOCUMENT_DEPTH or self.count > limits.DOCUMENT_VALUES:
            raise self._too_much(event)
        elif kind is yaml.MappingStartEvent:
            value = self._mapping(path)
        else:
            value = []
            while type(item := self.next_event()) is not yaml.SequenceEndEvent:
                value.append(self._value(item, (*path, len(value)), None))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - before)
        return value

    def _too_much(self, event: Any) -> InputError:
        message = f"The file passes {limits.DOCUMENT_DEPTH} levels of nesting or {limits.DOCUMENT_VALUES} values."
        return InputError(self._note(event, (), message, "Flatten it or split it. An alias counts at each use."))

    def _alias(self, event: Any, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            raise InputError(self._note(event, path, f"*{event.anchor} is not defined above.", "Put it in quotes."))
        value, size = self.anchors[event.anchor]
        self.count += size
        if self.count > limits.DOCUMENT_VALUES or len(path) + _depth(value) > limits.DOCUMENT_DEPTH:
            raise self._too_much(event)
        return value

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last: Any = None
        while type(key := self.next_event()) is not yaml.MappingEndEvent:
            if type(key) is not yaml.ScalarEvent:
                raise InputError(self._note(key, path, "A key must be a word.", "Write key: value."))
            event = self.next_event()
            value = self._value(event, (*path, key.value), key)
            if value is None and _is_decimal_comma(last, key):
                mapping[next(reversed(mapping))] += f",{key.value}"
            elif key.value == "<<":
                for other in value if isinstance(value, list) else [value]:
                    if not isinstance(other, dict):
                        raise InputError(self._note(key, path, "<< merges only mappings.", "Write <<: *name."))
                    merged = other | merged
                event = None
            elif key.value in mapping:
                self._note(key, (*path, key.value), "This key is given twice.", "Delete one of the two.")
                event = None
            else:
                mapping[key.value] = value
            last = event if value is not None else None
        return merged | mapping if merged else mapping


def _depth(value: Any) -> int:
    children = list(value.values()) if isinstance(value, dict) else value if isinstance(value, list) else []
    return 1 + max(map(_depth, children)) if children else 0


def _is_decimal_comma(value: Any, key: Any) -> bool:
    """YAML splits `{class: 8,8}` into `class: 8` and a bare key `8`."""
    return (
        isinstance(value, yaml.ScalarEvent)
        and value.value.lstrip("+-−").isdigit()
        and key.value[:1].isdigit()
        and key.start_mark.index == value.end_mark.index + 1  # type: ignore[union-attr]
    )


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, name: str) -> Fault:
    unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    excerpt = _excerpt_at(_LINE_BREAK.split(text), mark, mark) if mark else None
    if "nest" in (error.problem or ""):
        fix = f"Flatten it to at most {limits.DOCUMENT_DEPTH} levels of nesting."
    elif excerpt and "\t" in excerpt.text:
        fix = "Indent with spaces, not tabs."
    elif unclosed:
        fix = "Close the bracket or quote that opens here, and put a comma between items."
    else:
        fix = "Line up the indentation, put a space after each colon, and put quotes round text that holds ': '."
    return Fault(f"This is not valid YAML: {error.problem}.", fix, file=name, excerpt=excerpt)
