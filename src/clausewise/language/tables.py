"""Tables: a row for each word of the first key, and perhaps columns for a second key."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import sympy

from clausewise.language.arrays import Array
from clausewise.language.name_patterns import NUMBER, NamePatterns, expansions
from clausewise.units import Unit

# sympy has no type annotations.
if TYPE_CHECKING:
    _Atom = object
else:
    _Atom = sympy.Atom


class Table(_Atom):
    """Entries in N and mm. Columns are words, or bands that each include their upper limit."""

    def __new__(cls, *_: Any, **__: Any) -> Table:
        return super().__new__(cls)

    def __init__(
        self,
        symbol: str,
        unit: Unit,
        rows: Mapping[str, Sequence[float]],
        columns: Sequence[str] = (),
        up_to: Sequence[str] = (),
        band_limits: Sequence[float] = (),
        band_unit: Unit | None = None,
        unlisted: NamePatterns | None = None,
    ) -> None:
        self.unlisted = unlisted or {}
        self.symbol, self.unit, self.rows, self.columns = symbol, unit, rows, tuple(columns)
        self.up_to, self.band_limits, self.band_unit = tuple(up_to), tuple(band_limits), band_unit

    def _hashable_content(self) -> tuple[int]:
        return (id(self),)

    def with_rows(self, rows: Mapping[str, Sequence[float]]) -> Table:
        bands = self.up_to, self.band_limits, self.band_unit
        return Table(self.symbol, self.unit, rows, self.columns, *bands, self.unlisted)

    def row(self, name: str) -> Sequence[float] | None:
        """The entries for a name. One that is not listed may stand for a listed one, or spell out its own entry."""
        if name in self.rows:
            return self.rows[name]
        for text in (text for texts in expansions(str(name), self.unlisted) for text in texts):
            if text in self.rows:
                return self.rows[text]
            if re.fullmatch(NUMBER, text):
                return [float(text) * self.unit.size] * max(1, len(self.columns or self.up_to))
        return None

    def column_of(self, key: Any) -> int | None:
        if self.columns:
            return self.columns.index(key) if key in self.columns else None
        return next((index for index, limit in enumerate(self.band_limits) if key <= limit), None)

    def entry(self, row: str, *second: Any) -> float:
        """NaN where the table has no entry: it never extrapolates."""
        column = self.column_of(*second) if second else 0
        entries = self.row(row)
        return math.nan if entries is None or column is None else entries[column]

    def look_up(self, *keys: Array) -> Array:
        if all(key.size == 1 for key in keys):
            return np.float64(self.entry(*(key.item() for key in keys)))
        # Many designs have few different keys, so each pair of them is looked up once.
        distinct = [np.unique(key, return_inverse=True) for key in keys]
        entries = np.vectorize(self.entry, otypes=[float])(*np.ix_(*(values for values, _ in distinct)))
        return entries[tuple(which.reshape(key.shape) for key, (_, which) in zip(keys, distinct, strict=True))]
