"""Sizing: the lightest variants of a design that pass everything."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from clausewise.documents import Document, Source
from clausewise.engine.design import Design
from clausewise.engine.design_files import AnnexName, Changes, read_design
from clausewise.engine.result import SCHEMA, Result
from clausewise.engine.verdicts import finite, utilisation_text
from clausewise.errors import bad_input
from clausewise.rulebook.folders import Folders
from clausewise.studies.variants import Varied, variants


@dataclass(frozen=True)
class Sizing:
    name: str
    annex: str
    keys: list[str]
    tried: int
    # The variants that pass, lightest first.
    rows: list[dict[str, Any]]
    # If none passes: the one that comes nearest, and under `stopped_by`, why it does not.
    nearest: dict[str, Any] | None
    warnings: list[str]
    not_checked: list[str]

    @property
    def status(self) -> str:
        return str(self.nearest["status"]) if self.nearest else "pass"

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, "status": self.status, **vars(self)}


def _stock_keys(design: Design) -> Varied:
    keys = {key: None for key, one in design.model.fields.items() if one.spec.stock and key in design.keys}
    if not keys:
        raise bad_input("No key of this design has stock values.", "Name some, as in --vary plate.t=10,12.")
    return keys


def _weight(result: Result) -> float:
    """Without a weight, the variants keep the order of their values."""
    symbol = result.model.connection.spec.weight
    return float(result.evaluation.get(symbol).max()) if symbol else 0.0


def _shortfall(result: Result) -> float:
    """How far a variant is from passing. A check that has no utilisation counts as twice over."""
    return sum(min(one.utilisation or 2, 1e6) - 1 for one in result.problems) or math.inf


def size(
    design: Source | Document,
    vary: Varied | None = None,
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
) -> Sizing:
    """Try every combination in `vary`. By default that is the stock values of each key that has some."""
    base = read_design(design, annex, rules, changes)
    vary = vary or _stock_keys(base)
    rows, tried = [], 0
    best: tuple[tuple[bool, float], Result, dict[str, Any]] | None = None
    for variant in variants(base, vary):
        tried += 1
        if result := variant.result:
            row = variant.summary() | {"weight": finite(_weight(result))}
            passes = result.status == "pass"
            if passes:
                rows.append(row)
            rank = (not passes, _weight(result) if passes else _shortfall(result))
            best = (rank, result, row) if best is None or rank < best[0] else best
    assert best is not None
    _, result, row = best
    rows.sort(key=lambda one: one["weight"] or 0)
    reasons = [f"{one.title} {utilisation_text(one.utilisation)} {one.message}".strip() for one in result.problems]
    nearest = None if rows else row | {"stopped_by": reasons}
    return Sizing(base.name, result.annex, list(vary), tried, rows, nearest, result.warnings, result.not_checked)
