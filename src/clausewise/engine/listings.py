"""The tables that a type declares for its sheet, filled in for one design."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from clausewise.engine.evaluation import Element
from clausewise.engine.result import Result
from clausewise.engine.showing import shown_elements
from clausewise.language.kinds import CASE
from clausewise.language.terms import Name, Term
from clausewise.rulebook.formats.sketches import Listing
from clausewise.units import figure


@dataclass(frozen=True)
class FilledListing:
    """A listing with its values."""

    spec: Listing
    # Each row has its label along these axes, and then a cell for each column.
    axes: list[str]
    rows: list[list[str]]


def listings_of(result: Result) -> Iterator[FilledListing]:
    evaluation, (sketch, place) = result.evaluation, result.model.sketch
    for number, listing in enumerate(sketch.listings):
        columns: list[Term] = [Name(name) for name in listing.columns]
        elements = list(shown_elements(result, columns, listing.when, place / "listings" / number))
        if not elements:
            continue
        axes = [axis for axis in elements[0] if axis != CASE]
        rows = []
        for element in elements:
            labels = [str(evaluation.named(element)[axis]) for axis in axes]
            rows.append(labels + [_cell(result, name, [element]) for name in listing.columns])
        if listing.totals and axes:
            sums = (_cell(result, name, elements) if name in listing.totals else "" for name in listing.columns)
            rows.append(["sum", *[""] * (len(axes) - 1), *sums])
        yield FilledListing(listing, axes, rows)


def _cell(result: Result, name: str, elements: list[Element]) -> str:
    evaluation, node = result.evaluation, result.model.nodes[name]
    if node.kind.sort != "number":
        return evaluation.shown(name, elements[0])
    total = sum(evaluation.at(evaluation.get(name), element) for element in elements)
    return figure(total / node.unit.size) if math.isfinite(total) else "–"
