"""From a design file to its rules, its annex and its connection type."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TypeAlias

from clausewise.documents import Document, Source, read_document
from clausewise.engine.changes import Changes, changed
from clausewise.engine.design import Design
from clausewise.engine.design_reader import design_for
from clausewise.errors import InputError, quoted, suggest
from clausewise.rulebook.annexes import RECOMMENDED, Annex, load_annex, shipped_annex
from clausewise.rulebook.assembly import build_model
from clausewise.rulebook.folders import Folders, load_library
from clausewise.rulebook.library import Library
from clausewise.rulebook.model import Model

AnnexName: TypeAlias = str | os.PathLike[str] | None


def library_for(document: Document, rules: Folders = ()) -> Library:
    """The shipped rules with those of the caller and of the design's `rules` key."""
    named = document.data.get("rules") or []
    named = [named] if isinstance(named, str) else named
    if not isinstance(named, list) or not all(isinstance(name, str) for name in named):
        raise document.at("rules").error("This must name folders.", "Write rules: [office/].")
    given = [rules] if isinstance(rules, str | os.PathLike) else list(rules or ())
    return load_library([*((document.folder or Path()) / name for name in named), *given])


def annex_for(document: Document, annex: AnnexName = None) -> Annex:
    if annex is not None:
        return load_annex(annex, Document(None).at("annex"), Path())
    name = document.data.get("annex") or RECOMMENDED
    return load_annex(name if isinstance(name, str) else str(name), document.at("annex"), document.folder or Path())


def model_for(document: Document, library: Library, annex: Annex) -> Model:
    name = document.data.get("type")
    spelling = name.strip().lower().replace(" ", "_").replace("-", "_") if isinstance(name, str) else ""
    connection = library.types.get(str(name)) or library.types.get(spelling)
    if connection is None:
        message = f"There is no connection type {quoted(name)}." if name else "The design does not say its type."
        raise document.at("type").error(message, suggest(spelling, library.types))
    return build_model(library, connection, annex)


def read_design(
    source: Source | Document, annex: AnnexName = None, rules: Folders = (), changes: Changes = None
) -> Design:
    """Read a design. Faults in its keys are gathered in `faults`, to be raised with those that need evaluation."""
    document = changed(read_document(source), changes)
    library = library_for(document, rules)
    try:
        chosen, faults = annex_for(document, annex), []
    except InputError as error:
        chosen, faults = shipped_annex(RECOMMENDED), list(error.faults)
    try:
        design = design_for(model_for(document, library, chosen), document)
    except InputError as error:
        raise InputError(*faults, *error.faults) from None
    design.faults[:0] = faults
    return design
