"""Long columns of text, kept in little memory."""

from __future__ import annotations

import bisect
from collections.abc import Sequence

import numpy as np

from clausewise.language.arrays import Array


class Codes:
    """A column of text with few distinct values, as a code for each row."""

    def __init__(self) -> None:
        self.index: dict[tuple[str, ...], int] = {}

    def encode(self, columns: Sequence[Sequence[str]], count: int) -> Array:
        keys = list(zip(*columns, strict=True)) if columns else [()] * count
        tidy = {key: tuple(" ".join(cell.split()) for cell in key) for key in dict.fromkeys(keys)}
        codes = {key: self.index.setdefault(cells, len(self.index)) for key, cells in tidy.items()}
        return np.fromiter(map(codes.__getitem__, keys), np.int32, count)


class Texts:
    """A column of text in which every row may differ. It is kept joined, which takes a tenth of the memory."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self._starts = [0]
        self._open: tuple[int, list[str]] = (-1, [])

    def extend(self, cells: Sequence[str]) -> None:
        joined = "\0".join(cells)
        if joined.count("\0") >= len(cells):
            joined = "\0".join(cell.replace("\0", "") for cell in cells)
        self._blocks.append(joined)
        self._starts.append(self._starts[-1] + len(cells))

    def __getitem__(self, index: int) -> str:
        block = bisect.bisect_right(self._starts, index) - 1
        if self._open[0] != block:
            self._open = (block, self._blocks[block].split("\0"))
        return self._open[1][index - self._starts[block]].strip()
