"""The figures in the rows of a table, whether their symbols stand beside them or at the head of their column."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from clausewise.studies.audit.reading.lines import Cell
from clausewise.studies.audit.reading.statements import VALUE, Statement, StatementReader, Subject, number_of
from clausewise.studies.audit.reading.tokens import unit_of
from clausewise.units import Unit

_NO_FIGURES = re.compile(r"(?:ref|clause|table|tab\.|eq\b|page|item|no\b|nr\b|#|section$|abschnitt|article)", re.I)
_INDEX = re.compile(r"[1-9][0-9]?(?: ?[-+&,] ?[1-9][0-9]?)*")
_LONGEST_NOTE = 30


class Entry(NamedTuple):
    statement: Statement
    cell: Cell
    # The head of its column, if it is one of several figures that share their row's symbol.
    column: str | None = None


def value_in(cell: Cell) -> re.Match[str] | None:
    """The number that a cell starts with, unless that is part of a phrase or of arithmetic."""
    found = VALUE.match(cell.text)
    rest = cell.text[found.end() :] if found else ""
    is_value = found and "=" not in rest and re.match(r"\s*(?:$|[<>≤≥✓✔✗]|OK\b|\([A-Za-z])", rest)
    return found if is_value or (found and found["unit"] and re.match(r"[,;] | [a-z]{2}", rest)) else None


def is_header(cells: tuple[Cell, ...]) -> bool:
    """Words alone, or a word and a count such as `Row 1 2 3`."""
    counts = [cell.text for cell in cells if value_in(cell)]
    is_count = len(counts) > 1 and counts == [str(number + 1) for number in range(len(counts))]
    return not any("=" in cell.text for cell in cells) and (not counts or (is_count and not value_in(cells[0])))


class TableReader:
    """Is given the rows in order, and remembers their header."""

    def __init__(self, reader: StatementReader) -> None:
        self._reader, self.header = reader, list[Cell]()

    @property
    def title(self) -> list[str]:
        """The words in the header's corner, which often say what the table is about."""
        return [cell.text for cell in self.header[:1] if " " in cell.text and not self._reader.subject(cell.text).unit]

    def set_header(self, cells: tuple[Cell, ...]) -> None:
        if self.header and sum(bool(unit_of(cell.text)) for cell in cells) > len(cells) / 2:
            units = {self._head_of(cell): cell.text.strip("()[]") for cell in cells}
            self.header = [
                replace(one, text=f"{one.text} ({units[one]})") if one in units else one for one in self.header
            ]
        else:
            self.header = [replace(one, text=f"{cells[0].text} {one.text}") if value_in(one) else one for one in cells]

    def _head_of(self, cell: Cell) -> Cell | None:
        def overlap(head: Cell) -> float:
            return min(head.right, cell.right) - max(head.left, cell.left)

        head = max(self.header, key=overlap, default=None)
        is_counted = cell.right - cell.left == 1 and head and head.right - head.left == 1
        return head if head and overlap(head) > (0 if is_counted else head.left - head.right) else None

    def entries(self, cells: tuple[Cell, ...]) -> Iterator[Entry]:
        cells = tuple(replace(cell, text=cell.text.strip("= ")) for cell in cells if cell.text.strip("=: "))
        heads = [self._head_of(cell) if 2 * len(cells) >= len(self.header) else None for cell in cells]
        words: list[str] = []
        # A symbol in the header's corner is that of the whole table.
        corner = self._reader.subject(heads[0].text if heads and heads[0] and not value_in(cells[0]) else "")
        subject, taken = corner if len(corner.symbol) > 2 and self._reader.is_known(corner.symbol) else Subject(), 0
        for index, (cell, head) in enumerate(zip(cells, heads, strict=True)):
            column, value = head.text if head else "", value_in(cell)
            if _NO_FIGURES.match(column) and value:
                continue
            if len(cells) > 1 and _INDEX.fullmatch(cell.text) and self._counts(column, index, cell):
                words.append(f"{column} {cell.text}")
            elif value:
                own = self._reader.subject(column)
                after = cells[index + 1 : index + 3]
                is_whole = not taken and after and unit_of(after[0].text) and self._reader.is_known(subject.symbol)
                # A row with its own symbol and unit owes nothing to a header above it.
                own, column = (
                    (Subject(), "") if is_whole and len(after[0].text) > 1 and self._is_role(own) else (own, column)
                )
                about = self._choose(subject, own, taken)
                unit = unit_of(value["unit"] or "") or own.unit or self._unit_after(cells[index + 1 :])
                remarks = (one.text for one in after if not value_in(one) and len(one.text) < _LONGEST_NOTE)
                notes = [one for one in remarks if one.startswith("(") and not unit_of(one)]
                label = ", ".join(filter(None, (*words, own.label if own.symbol or own.unit else column, *notes)))
                number = number_of(value) if cell.number is None else Decimal(f"{cell.number:.12g}")
                steps = (*([] if taken else subject.steps), *filter(None, [cell.formula]))
                unit = unit or (subject.unit if about is subject or not own.symbol else None)
                statement = Statement(number, unit, "table", about.symbol, label, "", steps)
                yield Entry(statement, cell, column if taken and about is subject else None)
                taken += 1
                yield from self._within(replace(cell, text=cell.text[value.end() :]), words)
            elif unit_of(cell.text) and (len(cell.text) > 1 or subject.symbol):
                subject.unit = subject.unit or (None if taken else unit_of(cell.text))
            else:
                inside = list(self._within(cell, words))
                yield from inside
                if not any(one.statement.form == "equation" for one in inside):
                    subject, taken = self._described(cell.text, subject, taken, words)

    def _counts(self, column: str, index: int, cell: Cell) -> bool:
        """Whether a small whole number is the name of its row, such as that of a bolt row or a mode."""
        is_word = bool(column) and not self._reader.subject(column).symbol and not self._reader.subject(column).unit
        return not cell.formula and (is_word or not column) if index == 0 else column.casefold() in ("row", "mode")

    def _described(self, text: str, subject: Subject, taken: int, words: list[str]) -> tuple[Subject, int]:
        """Take in a cell of text: a description, a symbol or a formula."""
        first, *steps = text.split("=")
        new = self._reader.subject(first)
        if new.steps and not new.label and (subject.symbol or not new.symbol):
            return replace(subject, steps=[*subject.steps, first, *steps]), taken
        if new.label and not (new.symbol and taken):
            words.append(new.label if new.symbol else first)
        if not new.symbol or (subject.symbol and not taken and not self._reader.is_known(new.symbol)):
            return replace(subject, unit=subject.unit or new.unit), taken
        return replace(new, steps=[*new.steps, *steps]), 0

    def _is_role(self, head: Subject) -> bool:
        """Whether a column is headed by a word such as `Utilisation`."""
        return not head.symbol and any(len(word) > 3 and self._reader.is_known(word) for word in head.label.split())

    def _choose(self, row: Subject, column: Subject, taken: int) -> Subject:
        """Whose symbol a figure has: its row's or its column's."""
        if self._is_role(column):
            return column
        known_row, known_column = (self._reader.is_known(one.symbol) or "/" in one.symbol for one in (row, column))
        if known_row and not (known_column and (taken or len(column.symbol) > 4 or len(row.symbol) == 1)):
            return row
        return column if known_column or not row.symbol or (taken and column.symbol) else row

    def _unit_after(self, cells: tuple[Cell, ...]) -> Unit | None:
        """From the next cell, or from the one after a series of figures under their own heads."""
        for distance, cell in enumerate(cells):
            if not value_in(cell):
                return unit_of(cell.text) if not distance or self.header else None
        return None

    def _within(self, cell: Cell, words: list[str]) -> Iterator[Entry]:
        for one in self._reader.statements(cell.text):
            yield Entry(replace(one, lead_in=" ".join((*words, one.lead_in))), cell)
