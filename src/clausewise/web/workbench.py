"""The rules and annexes that the server was started with. A request can name no others."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from clausewise.documents import Document, read_document
from clausewise.engine.design_files import annex_for, model_for
from clausewise.engine.result import Result, result_for
from clausewise.errors import quoted, suggest
from clausewise.rulebook.annexes import RECOMMENDED, Annex, annex_codes, shipped_annex
from clausewise.rulebook.folders import Folders, load_library, shipped_folder
from clausewise.rulebook.model import Model
from clausewise.studies.audit.claims import CLAIMS
from clausewise.studies.comparison import Comparison


class Workbench:
    def __init__(self, rules: Folders, annexes: Sequence[str]) -> None:
        self.rules = rules
        own = [annex_for(Document({}), name) for name in annexes]
        self.annexes = {annex.code.upper(): annex for annex in (*own, *map(shipped_annex, annex_codes()))}
        load_library(rules)
        # The engine's caches are not made for threads.
        self._lock = threading.Lock()

    @contextmanager
    def document(self, design: dict[str, Any]) -> Iterator[Document]:
        document = read_document(design)
        if document.data.get("rules"):
            raise document.at("rules").error(
                "The page takes no rule files.", "Delete the key, and start the server with --rules."
            )
        if not isinstance(document.data.get(CLAIMS) or {}, dict):
            raise document.at(CLAIMS).error("The page takes no file of claims.", "Write the claims in the design.")
        with self._lock:
            yield document

    def annex(self, document: Document) -> Annex:
        code = str(document.data.get("annex") or RECOMMENDED)
        if code.upper() not in self.annexes:
            fix = suggest(code, self.annexes, "For a file, start the server with --annex and give its code here.")
            raise document.at("annex").error(f"There is no annex {quoted(code)}.", fix)
        return self.annexes[code.upper()]

    def model(self, document: Document, annex: Annex | None = None) -> Model:
        return model_for(document, load_library(self.rules), annex or self.annex(document))

    def result(self, document: Document, annex: Annex | None = None) -> Result:
        return result_for(self.model(document, annex), document)

    def comparison(self, document: Document) -> Comparison:
        annexes = dict.fromkeys((self.annex(document), *self.annexes.values()))
        return Comparison([self.result(document, annex) for annex in annexes])

    def catalogue(self) -> dict[str, Any]:
        types = load_library(self.rules).types
        examples = {path.stem: read_document(path).data for path in sorted(shipped_folder("examples").glob("*.yaml"))}
        return {
            "types": {name: {"type": name, **kind.spec.starter} for name, kind in types.items()},
            "examples": {name: data for name, data in examples.items() if data.get("type") in types},
            "annexes": {annex.code: annex.spec.title for annex in self.annexes.values()},
        }
