"""Annexes: national or project values, each laid over the one that it extends."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from pathlib import Path

from clausewise.documents import Document, Place, parse_document
from clausewise.errors import InputError, quoted, suggest
from clausewise.rulebook.definitions import Definition, definitions_in, file_faults
from clausewise.rulebook.folders import shipped_folder
from clausewise.rulebook.formats.files import AnnexFile
from clausewise.rulebook.formats.validation import validated
from clausewise.text_files import read_text

RECOMMENDED = "EN"
_LONGEST_CHAIN = 10


@dataclass(frozen=True, eq=False)
class Annex:
    spec: AnnexFile
    document: Document
    rules: dict[str, Definition]
    parent: Annex | None
    by_user: bool

    @property
    def code(self) -> str:
        return self.spec.annex

    @property
    def chain(self) -> list[Annex]:
        """From the recommended values down to this annex."""
        return [*(self.parent.chain if self.parent else []), self]

    def assumes(self, symbol: str) -> bool:
        """Whether the country's own choice for a national parameter is unknown."""
        if symbol in self.rules:
            return self.rules[symbol].evidence == "assumed"
        return self.spec.unlisted == "assumed" or bool(self.parent and self.parent.assumes(symbol))


@cache
def annex_codes() -> tuple[str, ...]:
    """The shipped annexes, the recommended values first."""
    codes = sorted(path.stem for path in shipped_folder("annexes").glob("*.yaml"))
    return (RECOMMENDED, *(code for code in codes if code != RECOMMENDED))


@cache
def shipped_annex(code: str) -> Annex:
    path = shipped_folder("annexes") / f"{code}.yaml"
    document = parse_document(read_text(path), f"annexes/{path.name}", path.parent)
    spec = validated(AnnexFile, document)
    return _annex(spec, document, None if code == RECOMMENDED else shipped_annex(spec.extends), by_user=False)


def load_annex(name: str | os.PathLike[str], place: Place, folder: Path | None = None, depth: int = 0) -> Annex:
    """An annex by its code or its file. `place` is where it was named, and a file is looked for from `folder`."""
    text = os.fspath(name).strip()
    if text.upper() in annex_codes():
        return shipped_annex(text.upper())
    if folder is None or not text.lower().endswith((".yaml", ".yml", ".json")):
        fix = suggest(text, annex_codes(), "Or give an annex's .yaml file." if folder else "")
        # Another program's YAML reader has turned Norway into a boolean.
        raise place.error(f"There is no annex {quoted(text)}.", 'Write "NO" in quotes.' if text == "false" else fix)
    if depth > _LONGEST_CHAIN:
        raise place.error("These annexes extend each other in a loop.", "Let one of them extend EN.")
    path = folder / text
    spec, document = _user_file(read_text(path), str(path), path.resolve().parent)
    if spec.annex.upper() in annex_codes():
        fix = f"Choose a code of your own, and write extends: {spec.annex.upper()}."
        raise document.at("annex").error(f"{spec.annex} is the code of a shipped annex.", fix)
    return _user_annex(document, load_annex(spec.extends, document.at("extends"), path.parent, depth + 1))


@lru_cache(maxsize=16)
def _user_file(text: str, name: str, folder: Path) -> tuple[AnnexFile, Document]:
    document = parse_document(text, name, folder)
    return validated(AnnexFile, document), document


@lru_cache(maxsize=16)
def _user_annex(document: Document, parent: Annex) -> Annex:
    return _annex(validated(AnnexFile, document), document, parent, by_user=True)


def _annex(spec: AnnexFile, document: Document, parent: Annex | None, by_user: bool) -> Annex:
    if faults := file_faults(spec, document):
        raise InputError(*faults)
    about = spec.title or spec.annex
    rules = {
        one.symbol: replace(one, document=one.document or about, origin=spec.annex, by_user=by_user, from_annex=True)
        for one in definitions_in(spec, document)
    }
    return Annex(spec, document, rules, parent, by_user)
