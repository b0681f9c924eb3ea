"""The data of a file or a mapping, and places in it that a fault can point at."""

from __future__ import annotations

import itertools
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from clausewise import limits
from clausewise.errors import Excerpt, Fault, InputError, Rejected, bad_input, quoted
from clausewise.plain_yaml import KeyPath, excerpt_of, key_text, load_yaml
from clausewise.text_files import read_text

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]

_JSON_SURROGATES = re.compile(r"(?<!\\)\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)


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
        return key_text(self.path)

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
        return excerpt_of(self.document.text, self.path, part, on_key) if self.document.text else None


def parse_document(text: str, name: str = "", folder: Path | None = None) -> Document:
    """Read YAML or JSON text that holds a mapping."""
    text = text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ")
    text = _JSON_SURROGATES.sub(lambda pair: bytes.fromhex(pair[1] + pair[2]).decode("utf-16-be"), text)
    data = load_yaml(text, name)
    if not isinstance(data, dict):
        message = "The file is empty." if data is None else "The file holds no keys."
        raise bad_input(message, "Write lines of key: value. `clausewise new TYPE` gives a start.", file=name)
    return Document(data, name, text, folder)


def read_document(source: Source | Document, name: str = "") -> Document:
    """Read a file, or take a mapping as if it had been read from one."""
    if isinstance(source, Document):
        return source
    if isinstance(source, Mapping):
        return Document(_as_text(source, 0, itertools.count(1)))
    if not isinstance(source, str | os.PathLike):
        raise bad_input(f"{quoted(source)} is neither a path nor a mapping.", "Pass a file's path or a dict.")
    return parse_document(read_text(Path(source)), name or str(source), Path(source).parent)


def _as_text(value: Any, depth: int, counter: Iterator[int]) -> Any:
    if depth > limits.DOCUMENT_DEPTH or next(counter) > limits.DOCUMENT_VALUES:
        raise bad_input("The mapping is nested too deeply, or too large.", "Flatten it or split it.")
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        return {str(key): _as_text(item, depth + 1, counter) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return _as_text(value.tolist(), depth + 1, counter)
    if isinstance(value, list | tuple):
        return [_as_text(item, depth + 1, counter) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)
