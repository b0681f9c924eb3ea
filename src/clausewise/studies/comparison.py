"""One design under several annexes, and the national values that cause each difference."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from clausewise.documents import Document, Source, read_document
from clausewise.engine.design_files import Changes, annex_for, changed, library_for, model_for
from clausewise.engine.elements import governing_element
from clausewise.engine.provenance import evidence_of
from clausewise.engine.result import SCHEMA, Result, result_for
from clausewise.engine.verdicts import CheckResult, Status, finite, verdict_of, worst_status
from clausewise.language.arrays import is_unknown
from clausewise.rulebook.annexes import annex_codes, shipped_annex
from clausewise.rulebook.folders import Folders
from clausewise.rulebook.model import Node


class Comparison:
    """Every result is set against the first."""

    def __init__(self, results: list[Result]) -> None:
        self.results = results
        self.rows = [_row(results[0], result) for result in results]

    @property
    def status(self) -> Status:
        return worst_status([result.status for result in self.results])

    def to_dict(self) -> dict[str, Any]:
        first = self.results[0]
        about = {"schema": SCHEMA, "name": first.name, "base": first.annex, "status": self.status}
        return {**about, "rows": self.rows, "not_checked": first.not_checked}


def compare(
    design: Source | Document,
    annexes: Iterable[str | os.PathLike[str]] = (),
    rules: Folders = (),
    changes: Changes = None,
) -> Comparison:
    """By default, under the design's own annex and then every shipped one. A single annex is set against its own."""
    document = changed(read_document(design), changes)
    named = [annexes] if isinstance(annexes, str | os.PathLike) else list(annexes)
    chosen = [annex_for(document, name) for name in named] or [shipped_annex(code) for code in annex_codes()]
    if len(named) < 2:
        chosen.insert(0, annex_for(document))
    library = library_for(document, rules)
    models = (model_for(document, library, annex) for annex in dict.fromkeys(chosen))
    return Comparison([result_for(model, document) for model in models])


def _row(base: Result, other: Result) -> dict[str, Any]:
    before = {one.id: one for one in base.checks}
    national = list(_differing_values(base, other))
    differences = [
        {
            "check": one.id,
            "from": finite(old.utilisation) if old else None,
            "to": finite(one.utilisation),
            "status": one.status,
            "causes": list(_causes(base, other, old, one, national)) if old else [_added(one)],
        }
        for one in other.checks
        if not _same(old := before.get(one.id), one)
    ]
    return {
        "annex": other.annex,
        **other.summary(),
        "verdict_changed": other.status != base.status,
        "differences": differences,
        "warnings": other.warnings,
    }


def _same(old: CheckResult | None, new: CheckResult) -> bool:
    if old is None:
        return new.status in ("pass", "not_applicable")
    return old.status == new.status and math.isclose(old.utilisation or 0, new.utilisation or 0, rel_tol=1e-9)


def _added(check: CheckResult) -> dict[str, Any]:
    return {"symbol": check.id, "title": check.title, "from": "no such check", "to": check.status, "evidence": ""}


def _differing_values(base: Result, other: Result) -> Iterator[Node]:
    """The nodes that an annex sets, and whose values are not the same under the two."""
    for name, node in other.model.nodes.items():
        twin = base.model.nodes.get(name)
        if twin and any(one.definition and one.definition.from_annex for one in (node, twin)):
            ours, theirs = base.evaluation.get(name), other.evaluation.get(name)
            if node.role == "check" or not np.all((ours == theirs) | (is_unknown(ours) & is_unknown(theirs))):
                yield node


def _causes(
    base: Result, other: Result, old: CheckResult, new: CheckResult, national: list[Node]
) -> Iterator[dict[str, Any]]:
    """Those of the differing values upstream of a check that move it when they alone are exchanged."""
    models = (base.model, other.model)
    upstream = [node for node in national if any(new.id in model.downstream([node.id]) for model in models)]
    for node in upstream:
        if node.id == new.id:
            if node.term != old.node.term:
                yield _added(new) | {"from": "its rule", "to": f"that of {other.annex}"}
            continue
        if _only_passes_on(node, base, other, upstream):
            continue
        there = verdict_of(base.evaluation.with_values({node.id: other.evaluation.get(node.id)}), old.node)
        back = verdict_of(other.evaluation.with_values({node.id: base.evaluation.get(node.id)}), new.node)
        if not (_same(old, there) and _same(new, back)):
            element = governing_element(other.evaluation, [new], node)
            yield {
                "symbol": node.id,
                "title": node.title,
                "evidence": evidence_of(other.model, node),
                "from": base.evaluation.shown(node.id, element),
                "to": other.evaluation.shown(node.id, element),
            }


def _only_passes_on(node: Node, base: Result, other: Result, differing: list[Node]) -> bool:
    """The same formula under both annexes differs only through what it reads."""
    reads_one = any(node.id in other.model.downstream([one.id]) for one in differing if one is not node)
    return reads_one and node.term == base.model.nodes[node.id].term
