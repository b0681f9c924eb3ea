"""Text that is safe on any console."""

from __future__ import annotations

import codecs
import re
import unicodedata
from typing import TextIO

from clausewise.language.symbols import spelled_out

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_IN_ASCII = {"≤": "<=", "≥": ">=", "◄": "<-", "→": "->", "∞": "inf", "√": "sqrt", "·": "-", "×": "x", "…": "..."}


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    spelt = (_IN_ASCII.get(letter) or spelled_out(letter) for letter in error.object[error.start : error.end])
    plain = unicodedata.normalize("NFKD", "".join(spelt))
    return "".join(c for c in plain if not unicodedata.combining(c)).encode("ascii", "replace").decode(), error.end


def survive_encoding(stream: TextIO) -> None:
    """A console that is not UTF-8 gets `gamma` for γ, and never an error."""
    codecs.register_error("clausewise", _in_ascii)
    if hasattr(stream, "reconfigure"):
        stream.reconfigure(errors="clausewise")


def without_controls(text: str) -> str:
    """Users' text cannot move the cursor."""
    return _CONTROLS.sub(" ", text)
