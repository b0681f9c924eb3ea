"""Cells as numbers, by the decimal mark that the table itself shows."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from clausewise import limits
from clausewise.errors import Rejected, quoted
from clausewise.language.arrays import Array
from clausewise.units import Unit, parse_number, split_quantity

_THREE_PLACES = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")
# Numbers in which this can only be the decimal mark.
_SETTLING = {
    ",": re.compile(r"[-+−]?(0,\d+|\d{4,},\d+|[\d. ]+,(\d{1,2}|\d{4,})|\d+(\.\d{3})+,\d+)([eE][-+]?\d+)?"),
    ".": re.compile(r"[-+−]?(0\.\d+|\d{4,}\.\d+|[\d, ]+\.(\d{1,2}|\d{4,})|\d+(,\d{3})+\.\d+)([eE][-+]?\d+)?"),
}


class FigureReader:
    """`stated` is the caller's decimal mark, and `usual` the one to take while no number shows it."""

    def __init__(self, stated: str, usual: str) -> None:
        self._stated, self._usual = stated, usual
        self._seen: set[str] = set()

    @property
    def decimal_mark(self) -> str:
        """Empty where it cannot be told, as when the table has both."""
        if self._stated or not self._seen:
            return self._stated or self._usual
        return min(self._seen) if len(self._seen) == 1 else ""

    def learn_from_cells(self, cells: Sequence[str]) -> None:
        for mark in _SETTLING.keys() - self._seen:
            if mark in "".join(cells) and any(_SETTLING[mark].fullmatch(cell.strip()) for cell in cells):
                self._seen.add(mark)

    def learn_from_figures(self, figures: Array) -> None:
        """These were read with the present mark. If any has a fraction, the table uses that mark."""
        if not self._seen and (figures % 1).any():
            self._seen.add(self.decimal_mark)

    def plain_column(self, cells: Sequence[str]) -> Array | None:
        """All the cells at once, if each is a bare number with that mark."""
        mark, joined = self.decimal_mark, "\n".join(cells)
        if not mark or "_" in joined or ("," if mark == "." else ".") in joined:
            return None
        typed = joined.replace(",", ".").split("\n") if mark == "," else cells
        try:
            values = np.fromiter(map(float, typed), float, len(typed))
        except ValueError:
            return None
        return values if len(values) == len(cells) and (np.abs(values) <= limits.MAGNITUDE).all() else None

    def quantity(self, cell: str, unit: Unit) -> float:
        """One cell in N and mm. It may give a unit of its own."""
        cell = cell.strip().lstrip("'").strip()
        if not cell:
            raise Rejected("The cell is empty.", "Write 0 if there is no force.")
        if found := _THREE_PLACES.fullmatch(cell):
            if not self._stated and found[1] != self.decimal_mark:
                fix = "Say which with --decimal point or --decimal comma."
                raise Rejected(f"{quoted(cell)} can be read in two ways.", fix)
            return float(parse_number(cell, self.decimal_mark)) * unit.size
        number, own_unit = split_quantity(cell, unit)
        return float(number) * own_unit.size
