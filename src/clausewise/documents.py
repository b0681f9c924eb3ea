"""Reading YAML and JSON as plain text values, and pointing back at the line that a value came from.

Every scalar stays a string, so `NO` is Norway, clause `3.10` keeps its zero and `010` is ten.
"""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

import yaml

from clausewise import limits
from clausewise.errors import Excerpt, Fault, InputError, Rejected, bad_input, nearest, quoted

KeyPath: TypeAlias = tuple[str | int, ...]
Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_JSON_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")


@dataclass(frozen=True, eq=False)
class Document:
    """The data of one file or mapping. `text` is empty where there is no file to point into."""

    data: Any
    name: str = ""
    text: str = ""
    folder: Path | None = None
    # Keys whose values came from elsewhere, such as the command line, and the name of that place.
    changed: Mapping[KeyPath, str] = field(default_factory=dict)

    def at(self, *path: str | int) -> Place:
        return Place(self, path)


@dataclass(frozen=True)
class Place:
    """A key in a document."""

    document: Document = field(repr=False)
    path: KeyPath = ()

    def __truediv__(self, step: str | int) -> Place:
        return Place(self.document, (*self.path, step))

    @property
    def key(self) -> str:
        """The path as users write it. Items of a list count from 1."""
        return "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in self.path).lstrip(".")

    def fault(self, message: str, fix: str = "", part: str = "", *, on_key: bool = False) -> Fault:
        """A fault here. `part` is the piece of the value to underline."""
        for path, origin in self.document.changed.items():
            if self.path[: len(path)] == path or (on_key and path[: len(self.path)] == self.path):
                return Fault(message, fix, self.key[:200], origin)
        return Fault(message, fix, self.key[:200], self.document.name, self._excerpt(part, on_key))

    def error(self, message: str, fix: str = "", part: str = "", *, on_key: bool = False) -> InputError:
        return InputError(self.fault(message, fix, part, on_key=on_key))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Text that is rejected within becomes an error here."""
        try:
            yield
        except Rejected as rejected:
            raise InputError(self.rejection(rejected)) from None

    def rejection(self, rejected: Rejected) -> Fault:
        return self.fault(rejected.message, rejected.fix, rejected.part)

    def __str__(self) -> str:
        excerpt = self._excerpt("", on_key=True)
        return f"{self.document.name}:{excerpt.line}" if excerpt else self.document.name

    def _excerpt(self, part: str, on_key: bool) -> Excerpt | None:
        if not self.document.text:
            return None
        marks = _marks(self.document.text)
        path = self.path
        while path and path not in marks:
            path, on_key = path[:-1], True
        key, value = marks.get(path, (None, None))
        event = key if key is not None and (on_key or not isinstance(value, yaml.ScalarEvent)) else value
        if event is None:
            return None
        lines = _LINE_BREAK.split(self.document.text)
        first, last = event.start_mark, event.end_mark
        for number in range(first.line, min(last.line + 1, len(lines)) if part else 0):
            pattern = re.compile(rf"(?<![\w.]){re.escape(part)}(?!\w)")
            if found := pattern.search(lines[number], first.column if number == first.line else 0):
                return Excerpt(number + 1, lines[number], found.start(), found.end())
        return _excerpt_at(lines, first, last)


def _excerpt_at(lines: list[str], first: Any, last: Any) -> Excerpt:
    text = lines[first.line] if first.line < len(lines) else ""
    return Excerpt(first.line + 1, text, first.column, last.column if last.line == first.line else len(text))


_last_marks: dict[str, dict[KeyPath, tuple[Any, Any]]] = {}


def _marks(text: str) -> dict[KeyPath, tuple[Any, Any]]:
    """Positions are wanted only for faults, so the text is read again for them, once."""
    marks = _last_marks.get(text)
    if marks is None:
        builder = _Builder(text, "", marks={})
        builder.build()
        marks = builder.marks or {}
        _last_marks.clear()
        _last_marks[text] = marks
    return marks


class _Builder:
    """Turns the parser's events into dicts, lists and strings, within the limits."""

    def __init__(self, text: str, name: str, marks: dict[KeyPath, tuple[Any, Any]] | None = None) -> None:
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
        excerpt = _excerpt_at(_LINE_BREAK.split(self.text), event.start_mark, event.end_mark)
        self.faults.append(Fault(message, fix, Place(Document(None), path).key, self.name, excerpt))
        if len(self.faults) > 100:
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


def detect_encoding(start: bytes) -> str:
    """The encoding of a file that begins with these bytes: UTF-16, UTF-8, or else Windows-1252."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if 0 in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start)
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8-sig"


def parse_document(text: str, name: str = "", folder: Path | None = None) -> Document:
    """Read YAML or JSON text that holds a mapping."""
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ")
    text = _JSON_SURROGATES.sub(lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)
    try:
        data = _Builder(text, name).build()
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_fault(error, text, name)) from None
    except (yaml.YAMLError, UnicodeError):
        raise bad_input("This is not a text file.", "Save it as plain UTF-8 text.", file=name) from None
    if not isinstance(data, dict):
        message = "The file is empty." if data is None else "The file holds no keys."
        raise bad_input(message, "Write lines of key: value. `clausewise new TYPE` gives a start.", file=name)
    return Document(data, name, text, folder)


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


def unreadable(path: Path, error: OSError | ValueError) -> InputError:
    """The error for a file that cannot be opened, naming a similar file if there is one."""
    try:
        similar = nearest(path.name, (other.name for other in path.parent.iterdir() if other != path))
    except (OSError, ValueError):
        similar = []
    fix = f"Did you mean {path.with_name(similar[0])}?" if similar else "Check the path."
    reason = error.strerror if isinstance(error, OSError) else error
    return bad_input(f"The file cannot be read: {reason}.", fix, file=path)


def read_text(path: Path) -> str:
    """The text of a small file, in whichever common encoding it was saved."""
    try:
        with path.open("rb") as file:
            content = file.read(limits.DOCUMENT_BYTES + 1)
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    if len(content) > limits.DOCUMENT_BYTES:
        message = f"The file is larger than {limits.DOCUMENT_BYTES // 10**6} MB."
        raise bad_input(message, "Put many load cases in a table for `clausewise batch`.", file=path)
    return content.decode(detect_encoding(content), errors="replace")


def read_document(source: Source | Document, name: str = "") -> Document:
    """Read a file, or take a mapping as if it had been read from one."""
    if isinstance(source, Document):
        return source
    if isinstance(source, Mapping):
        return Document(_as_text(source, 0, [limits.DOCUMENT_VALUES]))
    if not isinstance(source, str | os.PathLike):
        raise bad_input(f"{quoted(source)} is neither a path nor a mapping.", "Pass a file's path or a dict.")
    return parse_document(read_text(Path(source)), name or str(source), Path(source).parent)


def _as_text(value: Any, depth: int, allowance: list[int]) -> Any:
    allowance[0] -= 1
    if depth > limits.DOCUMENT_DEPTH or allowance[0] < 0:
        raise bad_input("The mapping is nested too deeply, or too large.", "Flatten it or split it.")
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        return {str(key): _as_text(item, depth + 1, allowance) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return _as_text(value.tolist(), depth + 1, allowance)
    if isinstance(value, list | tuple):
        return [_as_text(item, depth + 1, allowance) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)
