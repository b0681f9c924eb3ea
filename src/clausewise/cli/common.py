"""What the commands share: exit statuses, pairs of KEY=VALUE, and JSON."""

from __future__ import annotations

import argparse
import json
from pathlib import Path
from typing import Any

from clausewise.documents import Document
from clausewise.errors import bad_input, quoted
from clausewise.text_files import note_input

EXIT = {"pass": 0, "agrees": 0, "fail": 1, "differs": 1, "incomplete": 3}
BAD_INPUT = 2


def pairs(typed: list[str], option: str, example: str) -> dict[str, str]:
    found = {}
    for one in typed:
        key, _, value = (part.strip() for part in one.partition("="))
        if not key or not value:
            raise bad_input(f"{quoted(one)} is not a key and a value.", f"Write {option} {example}.", file=option)
        found[key] = value
    return found


def changes(args: argparse.Namespace) -> dict[str, str]:
    return pairs(args.set, "--set", "plate.t=15")


def design_options(args: argparse.Namespace) -> dict[str, Any]:
    return {"annex": args.annex, "rules": args.rules, "changes": changes(args)}


def spare_claims(design: Document) -> Document:
    """The claims file that a design names is one of its inputs, even for a command that does not open it."""
    if isinstance(claims := design.data.get("claims"), str):
        note_input((design.folder or Path()) / claims)
    return design


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=1, allow_nan=False))
