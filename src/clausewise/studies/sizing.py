"""Sizing: the lightest variants of a design that pass everything."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.documents import Document, Source
from clausewise.engine.design import Design
from clausewise.engine.design_files import AnnexName, Changes, read_design
from clausewise.engine.result import SCHEMA, Result
from clausewise.engine.verdicts import finite, utilisation_text
from clausewise.errors import InputError, bad_input
from clausewise.rulebook.folders import Folders
from clausewise.studies.practice import companions, orderable, practice_of
from clausewise.studies.trials import Progress, Trials, in_full, new_notices, quietly, unmet_strength
from clausewise.studies.variants import Varied, combinations, settings_of

# This many of the lightest variants are shown, and checked again one by one.
LIGHTEST = 10


@dataclass(frozen=True)
class Sizing:
    name: str
    annex: str
    keys: list[str]
    tried: int
    # Lightest first: the variants that pass or, where the caller names no keys, the distinct ones among them.
    rows: list[dict[str, Any]]
    # If none passes: the one that comes nearest, and under `stopped_by`, why it does not.
    nearest: dict[str, Any] | None
    warnings: list[str]
    not_checked: list[str]
    # How many variants pass.
    passing: int = 0

    @property
    def status(self) -> str:
        return str(self.nearest["status"]) if self.nearest else "pass"

    def to_dict(self) -> dict[str, Any]:
        return {"schema": SCHEMA, "status": self.status, **vars(self)}


def _practical_ways(design: Design) -> list[list[dict[str, Any]]]:
    """For each key that is sized unasked, the ways to set it, the least first."""
    ways = []
    for key, field in design.model.fields.items():
        sized = practice_of(design, key).sized
        if (
            key in design.keys
            and (field.spec.stock if sized is None else sized)
            and (values := orderable(design, field))
        ):
            ways.append([way for value in values for way in companions(design, key, value)])
    if not ways:
        raise bad_input("No key of this design has stock values.", "Name some, as in --vary plate.t=10,12.")
    return ways


def _distinct(trials: Trials, ways: list[list[dict[str, Any]]], lightest_first: list[int]) -> Iterator[int]:
    """The lightest of each arrangement of counts and sizes, unless it only adds to a lighter one of the same sizes."""
    model = trials.model
    ranks = np.transpose(np.unravel_index(lightest_first, [len(some) for some in ways]))
    fields = [model.fields[next(iter(some[0]))] for some in ways]
    # A bolt's size takes up room and weighs something. Its class does not.
    weighed = set(model.upstream(model.connection.spec.weight)) if model.connection.spec.weight else set()
    is_size = np.array([bool(field.choices) and not weighed.isdisjoint(field.ids) for field in fields])
    arranges = is_size | [field.spec.type == "count" for field in fields]
    is_left = np.ones(len(ranks), bool)
    while is_left.any():
        first = int(is_left.argmax())
        yield lightest_first[first]
        differs = ranks != ranks[first]
        is_left &= (ranks < ranks[first]).any(axis=1) | differs[:, is_size].any(axis=1)
        if arranges.any():
            is_left &= differs[:, arranges].any(axis=1)


def _row(trials: Trials, index: int, result: Result | None) -> dict[str, Any]:
    summary = result.summary() if result else trials.passing_summary(index)
    return {"set": trials.settings[index], **summary, "weight": finite(float(trials.weights[index]))}


def size(
    design: Source | Document,
    vary: Varied | None = None,
    annex: AnnexName = None,
    rules: Folders = (),
    changes: Changes = None,
    *,
    progress: Progress = quietly,
) -> Sizing:
    """Try every combination in `vary`. By default, give distinct options from the values that one would order."""
    base = read_design(design, annex, rules, changes)
    ways = [] if vary else _practical_ways(base)
    settings = settings_of(base, vary) if vary else combinations(base, ways)
    kept: frozenset[str] = frozenset()
    # The design itself may be unsound in a key that is varied.
    with suppress(InputError):
        kept = unmet_strength(in_full(base, {}))
    trials = Trials(base, settings, progress, kept)
    # Without a weight, the variants keep the order of their values.
    passing = [index for index in np.argsort(trials.weights, kind="stable").tolist() if trials.passes[index]]
    offered = list(_distinct(trials, ways, passing)) if ways and passing else passing
    results = {index: in_full(base, settings[index]) for index in (offered if ways else offered[:LIGHTEST])}
    offered = [index for index in offered if index not in results or results[index].status == "pass"]
    rows, nearest = [_row(trials, index, results.get(index)) for index in offered], None
    # If the type refuses every variant, this raises its refusal of the first.
    best = offered[0] if offered else int(np.lexsort((trials.shortfalls, trials.verdicts.refused))[0])
    result = results.get(best) or in_full(base, settings[best])
    for index, row in zip(offered, rows, strict=True):
        row |= {"warnings": new_notices(results[index], result)} if index in results else {}
    if not rows:
        reasons = [f"{one.title} {utilisation_text(one.utilisation)} {one.message}".strip() for one in result.problems]
        nearest = _row(trials, best, result) | {"stopped_by": reasons}
        if result.status == "pass":
            nearest |= {"status": "incomplete", "stopped_by": ["It passes only because an unmet check stops applying."]}
    keys = list(vary or dict.fromkeys(key for some in ways for way in some for key in way))
    notices = result.warnings, result.not_checked
    return Sizing(base.name, result.annex, keys, len(settings), rows, nearest, *notices, passing=len(passing))
