"""Long columns of text, kept in little memory."""

from __future__ import annotations

import bisect
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausewise.language.arrays import Array
from clausewise.studies.tables.cells import tidied

_TOTAL = re.compile(r"\b((sub)?tota+ls?|sum|summe)\b", re.IGNORECASE)


class Codes:
    """A column of text with few distinct values, as a code for each row."""

    def __init__(self) -> None:
        self.index: dict[tuple[str, ...], int] = {}

    def encode(self, columns: Sequence[Sequence[str]], count: int) -> Array:
        keys = list(zip(*columns, strict=True)) if columns else [()] * count
        tidy = {key: tuple(map(tidied, key)) for key in dict.fromkeys(keys)}
        codes = {key: self.index.setdefault(cells, len(self.index)) for key, cells in tidy.items()}
        return np.fromiter(map(codes.__getitem__, keys), np.int32, count)


@dataclass(frozen=True)
class UnsplitColumn(Sequence[str]):
    """One column of some lines that hold no quotes. They are split anew each time that it is read."""

    text: str
    delimiter: str
    position: int
    length: int

    def __len__(self) -> int:
        return self.length

    def __iter__(self) -> Iterator[str]:
        return (line.split(self.delimiter)[self.position] for line in self.text.split("\n")[: self.length])

    def __getitem__(self, index: Any) -> Any:
        return list(self)[index]


class Texts:
    """Columns of text in which every row may differ, read as one name for each row."""

    def __init__(self) -> None:
        self._blocks: list[list[Sequence[str]]] = []
        self._starts = [0]
        self._open: tuple[int, list[str]] = (-1, [])

    def extend(self, columns: Sequence[Sequence[str]], count: int) -> None:
        self._blocks.append([column if isinstance(column, UnsplitColumn) else _joined(column) for column in columns])
        self._starts.append(self._starts[-1] + count)

    def __getitem__(self, index: int) -> str:
        block = bisect.bisect_right(self._starts, index) - 1
        if self._open[0] != block:
            self._open = (block, list(map(" ".join, zip(*self._blocks[block], strict=True))))
        names = self._open[1]
        return names[index - self._starts[block]].strip() if names else ""


def rows_of_totals(names: Sequence[str]) -> dict[int, str]:
    """By index, the names that are those of a sum of other rows."""
    text = (names.text if isinstance(names, UnsplitColumn) else "\n".join(names)).lower()
    # A million names are split only if one may be such.
    if "tota" not in text and "sum" not in text:
        return {}
    return {index: name.strip() for index, name in enumerate(names) if _TOTAL.search(name)}


def _joined(cells: Sequence[str]) -> UnsplitColumn:
    """One string takes a tenth of the memory of many."""
    lines = (cell.replace("\0", "").replace("\n", " ") for cell in cells)
    return UnsplitColumn("\n".join(lines), "\0", 0, len(cells))
