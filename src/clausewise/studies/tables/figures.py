"""Cells as numbers, by the decimal mark that the table itself shows."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from clausewise import limits
from clausewise.errors import Rejected, bad_input, quoted, suggest
from clausewise.language.arrays import Array
from clausewise.studies.tables.cells import Number, is_error
from clausewise.units import Unit, split_quantity

_DECIMAL_MARKS = {"point": ".", "comma": ","}
# A sign and a first group, a mark, groups of three digits, and perhaps a unit.
_IN_THREES = re.compile(r"([-+−–]?\s?[1-9]\d{0,2})([.,])(\d{3}(?:\2\d{3})*)(?![\d.,]|[eE][-+]?\d)(.*)", re.DOTALL)
# Numbers in which this can only be the decimal mark.
_SETTLING = {
    mark: re.compile(
        rf"[-+−–']?(0[{mark}]\d+|\d{{4,}}[{mark}]\d+|[\d{other} ]+[{mark}](\d{{1,2}}|\d{{4,}}|\d{{3}}(?=[eE]))"
        rf"|\d+([{other} ']\d{{3}})+[{mark}]\d+)([eE][-+]?\d+)?( ?[A-Za-z%].*)?"
    )
    for mark, other in (",.", ".,")
}


def decimal_mark_called(word: str | None) -> str:
    """`point` or `comma` as the mark itself. Empty if none is stated."""
    if word and word not in _DECIMAL_MARKS:
        raise bad_input(f"{quoted(word)} is not one of the choices.", suggest(word, _DECIMAL_MARKS), file="--decimal")
    return _DECIMAL_MARKS[word] if word else ""


class TwoReadings(Rejected):
    """A number such as 1.200, whose mark may be the decimal one or part thousands."""

    def __init__(self, text: str, mark: str, as_thousands: str, as_decimals: str) -> None:
        fix = "Say which is the decimal mark, with --decimal point or --decimal comma."
        super().__init__(f"{quoted(text)} can be read in two ways: {as_thousands} or {as_decimals}.", fix)
        # The number that each decimal mark would give, by the mark's name.
        self.readings = {name: as_decimals if one == mark else as_thousands for name, one in _DECIMAL_MARKS.items()}


class FigureReader:
    """`stated` is the caller's decimal mark, and `usual` the one to take while no number shows it."""

    def __init__(self, stated: str, usual: str = "") -> None:
        self._stated, self._usual = stated, usual
        self._seen: set[str] = set()
        # The cells that had two readings, and were given the usual one.
        self.assumed: list[str] = []

    @property
    def decimal_mark(self) -> str:
        """Empty where it cannot be told, as when the table has neither mark or both."""
        return self._stated or (min(self._seen) if len(self._seen) == 1 else "")

    def learn(self, cells: Sequence[str]) -> None:
        typed = [cell for cell in cells if type(cell) is not Number]
        for mark in _SETTLING.keys() - self._seen:
            if mark in "".join(typed) and any(_SETTLING[mark].fullmatch(cell.strip()[:80]) for cell in typed):
                self._seen.add(mark)

    def plain_column(self, cells: Sequence[str]) -> Array | None:
        """All the cells at once, if each is a bare number with the table's mark."""
        typed = cells
        if not all(type(cell) is Number for cell in cells):
            mark, joined = self.decimal_mark, "\n".join(cells)
            if any(other in joined for other in "_.," if other != mark):
                return None
            typed = joined.replace(",", ".").split("\n") if mark == "," else cells
        try:
            values = np.fromiter(map(float, typed), float, len(typed))
        except ValueError:
            return None
        return values if len(values) == len(cells) and (np.abs(values) <= limits.MAGNITUDE).all() else None

    def settled(self, cell: str, is_small: bool = False) -> str:
        """The cell as a design file would have it: with no mark that could be read in two ways."""
        text = cell.strip().lstrip("'").strip()
        if is_error(text) and text[0] in "#E":
            raise Rejected(f"The cell holds the error {text}.", "Mend its formula, or type the value.")
        if type(cell) is Number or not (found := _IN_THREES.fullmatch(text)):
            return text
        first, mark, groups, unit = found.groups()
        as_thousands, as_decimals = f"{first}{groups.replace(mark, '')}{unit}", f"{first}.{groups}{unit}"
        if is_small and mark not in groups and not unit:
            return as_decimals
        if mark in groups or self._stated not in ("", mark):
            return as_thousands
        if mark == self._usual and not self._stated and not self._seen:
            self.assumed.append(text)
        elif mark != self.decimal_mark:
            raise TwoReadings(text, mark, as_thousands, f"{first}.{groups.rstrip('0') or 0}{unit}")
        return as_decimals

    def quantity(self, cell: str, unit: Unit, is_small: bool = False) -> float:
        """One cell in N and mm. It may give a unit of its own."""
        if not (text := self.settled(cell, is_small)):
            raise Rejected("The cell is empty.", "Write 0 if there is no force.")
        number, own_unit = split_quantity(text, unit)
        return float(number) * own_unit.size


def assumed_point(place: str, cell: str) -> str:
    """The warning for a number that `FigureReader` gave the usual reading."""
    return (
        f"The point in {cell} ({place}) is taken as the decimal mark, though no other number shows that it is."
        " --decimal comma reads it as thousands, and --decimal point confirms it."
    )
