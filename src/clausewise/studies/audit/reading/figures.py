"""Every figure of a document, in its order, with the headings that it stands under."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from clausewise import limits
from clausewise.errors import Rejected
from clausewise.studies.audit.reading.arithmetic import half_of_last_digit
from clausewise.studies.audit.reading.leftovers import is_left_over
from clausewise.studies.audit.reading.lines import Box, Line
from clausewise.studies.audit.reading.statements import Form, Statement, StatementReader
from clausewise.studies.audit.reading.tables import TableReader, is_header, value_in
from clausewise.studies.audit.reading.tokens import decimal_mark, with_decimal_points
from clausewise.units import Unit

_REFERENCE = re.compile(
    r"(?:\b(?:Table|Tabelle|Tableau|Tab\.|Figure|Fig\.|Bild|[Cc]lause|[Cc]l\.|[Ee]qn?\.?|Gl\.|Ref\.?)|§) ?"
    r"[(\[]?[A-Z]{0,2}\.?[0-9]+(?:\.[0-9]+)*(?:\([0-9]+\)|(?<=[0-9])\])?(?![0-9]| ?[kNm%])"
    r"|\bEN ?[0-9]{4,5}(?:-[0-9]{1,2})*(?::[0-9]{4})?"
    r"|(?<=\S)\s+[0-9]\.[0-9]{1,2}(?:\.[0-9]{1,2})+(?:\([0-9]+\))?(?![0-9])"
    r"|(?<=   )\([0-9]\.[0-9]{1,2}[a-z]?\)$"
)
_NUMBERED = re.compile(
    r"(?:(?i:step|check|schritt|nachweis|étape) +(?P<step>[0-9]+[A-Za-z]?)\b[.:) -]*"
    r"|(?:(?P<digits>[0-9]{1,2}(?:\.[0-9]{1,2})*)[.)]?|\(?[a-zA-Z]\)|[A-Z]\.) +(?:[-—] +)?)(?=[A-ZÀ-Ý][A-Za-zÀ-ÿ-]{2})"
)
# Headings that are only guessed rank below those that a document marks.
_CAPITALS, _NUMBERS, _LETTERS, _SHORT_LINE, _LEAD_IN = 20, 21, 30, 31, 32
_MOST_HEADING_WORDS = 10
_REMEMBERED = 8
_MOST_JOINED = 30
_LONGEST_LINE = 20_000


@dataclass(frozen=True, eq=False)
class Figure:
    """A number as another's document prints it."""

    symbol: str
    number: Decimal
    unit: Unit | None
    where: str
    form: Form
    label: str = ""
    lead_in: str = ""
    steps: tuple[str, ...] = ()
    # The innermost first.
    headings: tuple[str, ...] = ()
    # The text shortly before it, the nearest first.
    nearby: tuple[str, ...] = ()
    # The head of its column, if it is one of several figures that share their row's symbol.
    column: str | None = None
    # A workbook holds the result of a formula unrounded.
    is_exact: bool = False
    box: Box | None = None

    @property
    def name(self) -> str:
        """What the document calls it."""
        label = re.sub(r"^.*\((?!.*\))", "", " ".join(self.label.split()[-8:]))
        return re.sub("^(Σ.i?)2$", r"\1²", self.symbol) or label or (self.steps[0] if self.steps else "")

    @property
    def text(self) -> str:
        number = f"{float(self.number):.6g}" if self.is_exact and abs(self.number) < 1e6 else f"{self.number:f}"
        return f"{number} {self.unit}" if self.unit else number

    @property
    def rounding(self) -> float:
        """In its own unit. A bare digit, such as a count or a factor of 1, is not a rounded figure."""
        is_digit = not self.unit and abs(self.number) < 10 and self.number.as_tuple().exponent == 0
        return 0.0 if self.is_exact or is_digit else half_of_last_digit(self.number)

    def to_dict(self) -> dict[str, Any]:
        unit = self.unit.text if self.unit else ""
        return {"symbol": self.name, "value": float(self.number), "unit": unit, "where": self.where}


@dataclass(frozen=True)
class Phrase:
    """An input that a document gives in words, such as M20 or S275."""

    name: str
    text: str
    where: str
    box: Box | None = None

    def to_dict(self) -> dict[str, Any]:
        return {"symbol": self.name, "value": self.text, "unit": "", "where": self.where}


def read_figures(
    lines: list[Line], is_known_symbol: Callable[[str], bool], mark: str = "", leftovers: list[Line] | None = None
) -> list[Figure]:
    """Each line or cell with a number that was not read is added to `leftovers`."""
    mark = mark or decimal_mark(line.text for line in lines)
    figures: list[Figure] = []
    reader = _Reader(is_known_symbol, [] if leftovers is None else leftovers)
    for figure in reader.figures([_tidied(line, mark) for line in lines if line.text.strip()]):
        # In `383 kN > 265 kN`, the load is only quoted. A resistance from another section may be the wrong one.
        quotable = (one for one in figures if "Rd" not in one.symbol or one.headings == figure.headings)
        if figure.form != "comparison" or all(figure.number != one.number for one in quotable):
            figures.append(figure)
        if len(figures) > limits.CLAIMS:
            raise Rejected(f"The document has more than {limits.CLAIMS:,} figures.", "Audit one joint at a time.")
    return figures


def _tidied(line: Line, mark: str) -> Line:
    """With decimal points, and without references to clauses, whose numbers are no figures."""

    def tidy(text: str) -> str:
        if len(text) > _LONGEST_LINE and "=" in text:
            raise Rejected(f"At {line.where}, a line has more than {_LONGEST_LINE:,} characters.", "Break it up.")
        return with_decimal_points(_REFERENCE.sub("   ", re.sub(r"\s{4,}", "   ", text)), mark).strip()

    cells = (cell if cell.number is not None else replace(cell, text=tidy(cell.text)) for cell in line.cells)
    kept = tuple(cell for cell in cells if cell.text)
    return replace(line, text=tidy(line.text), cells=kept if len(kept) > 1 else ())


def _is_row(line: Line) -> bool:
    if not line.is_spaced or not line.cells:
        return bool(line.cells)
    return "=" not in line.text and any(value_in(cell) for cell in line.cells[1:])


def _runs_on(text: str, following: Line) -> bool:
    """Whether an equation goes on in the next line."""
    if following.level or (following.cells and not following.is_spaced):
        return False
    is_open = text.endswith(("=", "+", "×", "·", "/", " -", " x")) or text.count("(") > text.count(")")
    goes_on = re.match(r"[+×·/]|- ?[0-9(]", following.text)
    return len(text) < _LONGEST_LINE and (following.text.startswith("=") or ("=" in text and bool(is_open or goes_on)))


def _heading_level(line: Line) -> int:
    text = line.text
    if line.level:
        return line.level
    if (numbered := _NUMBERED.match(text)) and len(text.partition("=")[0].split()) <= _MOST_HEADING_WORDS + 4:
        if re.match(r"[^ ]+ ?=", text[numbered.end() :]):
            return 0
        return (
            _NUMBERS + numbered["digits"].count(".")
            if numbered["digits"]
            else _NUMBERS
            if numbered["step"]
            else _LETTERS
        )
    is_short = len(text.split()) <= _MOST_HEADING_WORDS and text[:1].isupper() and not text.endswith((".", ","))
    if not is_short or re.search(r"[<>≤≥]|\b(?:OK|is|ist|est)\b|[0-9] ?kN|: *\S+ ?[0-9]", text):
        return 0
    if "=" in re.sub(r"\(.*\)", "", text):
        return 0
    return _CAPITALS if text.isupper() else _LEAD_IN if text.endswith(":") else _SHORT_LINE


def _title(lines: list[Line]) -> Line | None:
    """It names the joint, with all its parts, and so says nothing of any one figure."""
    levels = [line.level for line in lines if line.level]
    greatest = (
        line for line in lines[:6] if line.level and line.level == min(levels) and levels.count(line.level) == 1
    )
    first = lines[0] if lines and not _NUMBERED.match(lines[0].text) and levels.count(lines[0].level) < 2 else None
    return next(greatest, first)


class _Reader:
    def __init__(self, is_known_symbol: Callable[[str], bool], leftovers: list[Line]) -> None:
        self._leftovers = leftovers
        self._text = StatementReader(is_known_symbol)
        self._table = TableReader(self._text)
        self._headings: list[tuple[int, str]] = []
        self._nearby: list[str] = []

    def figures(self, lines: list[Line]) -> Iterator[Figure]:
        index, was_row, title = 0, False, _title(lines)
        while index < len(lines):
            line, following = lines[index], lines[index + 1 : index + 3]
            is_over_rows = any(_is_row(one) and len(one.cells) <= len(line.cells) + 1 for one in following)
            is_head = line.cells and is_over_rows and is_header(line.cells) and (not was_row or len(line.cells) > 2)
            index += 1
            if is_head and not (line.is_spaced and _NUMBERED.match(line.text)):
                self._table.set_header(line.cells)
            if _is_row(line) and not (is_head and any(map(value_in, line.cells))):
                yield from self._in_row(line)
            elif not is_head or _NUMBERED.match(line.text):
                joined, text = [line], line.text
                while index < len(lines) and len(joined) < _MOST_JOINED and _runs_on(text, lines[index]):
                    joined.append(lines[index])
                    text += f" {lines[index].text}"
                    index += 1
                yield from self._in_text(joined, is_title=line is title)
            else:
                self._leftovers += (
                    Line(one.text, one.where or line.where) for one in line.cells if is_left_over(one.text, ())
                )
            was_row = _is_row(line)

    def _in_row(self, line: Line) -> Iterator[Figure]:
        entries = list(self._table.entries(line.cells))
        steps = {step.strip() for one in entries for step in one.statement.steps}
        for cell in line.cells:
            read = [one.statement for one in entries if one.cell.left == cell.left]
            if cell.text.rpartition("=")[2].strip() not in steps and is_left_over(cell.text, read):
                self._leftovers.append(Line(cell.text, cell.where or line.where))
        for statement, cell, column in entries:
            figure = self._figure(statement, line, cell.left)
            figure = replace(figure, headings=(*self._table.title, *figure.headings))
            is_exact = bool(cell.formula) and "ROUND" not in cell.formula
            yield replace(figure, where=cell.where or line.where, column=column, is_exact=is_exact)
        self._nearby.append(line.cells[0].text)

    def _in_text(self, lines: list[Line], is_title: bool) -> Iterator[Figure]:
        text = " ".join(line.text for line in lines)
        level = _heading_level(lines[0]) if len(lines) == 1 and not is_title else 0
        if level:
            closed = [heading for depth, heading in self._headings if depth >= level >= _SHORT_LINE]
            self._headings = [*(one for one in self._headings if one[0] < level), (level, text)]
            self._nearby = closed
        if not level or lines[0].is_spaced or lines[0].level:
            self._table.header = []
        statements = list(self._text.statements(text))
        if is_left_over(text, statements):
            self._leftovers.append(Line(text, lines[0].where))
        for statement in statements:
            offset, line = statement.offset, lines[0]
            for line in lines:
                if (offset := offset - len(line.text) - 1) < 0:
                    break
            digits = re.sub("[^0-9]", "", f"{statement.number}")
            earlier = re.findall(r"[0-9.]+", line.text[: offset + len(line.text) + 1])
            figure = self._figure(statement, line, repeats=[re.sub("[^0-9]", "", one) for one in earlier].count(digits))
            yield replace(figure, where=lines[0].where)
            self._nearby.append(statement.label)
        if not level and "=" not in text:
            self._nearby.append(text[-300:])

    def _figure(self, statement: Statement, line: Line, left: float = 0, repeats: int = 0) -> Figure:
        self._nearby = [text for text in self._nearby if text][-_REMEMBERED:]
        return Figure(
            statement.symbol,
            statement.number,
            statement.unit,
            line.where,
            statement.form,
            statement.label,
            statement.lead_in,
            statement.steps,
            headings=tuple(text[:300] for _, text in reversed(self._headings)),
            nearby=tuple(reversed(self._nearby)),
            box=_box_of(statement.number, line, left, repeats),
        )


def _box_of(number: Decimal, line: Line, left: float, repeats: int) -> Box | None:
    """On a PDF's page: the word that holds the number, past `repeats` like it; else the line's last word."""
    digits = "".join(map(str, number.as_tuple().digits))
    boxes = [
        box
        for text, box in line.words
        for printed in re.findall(r"[0-9]+(?:[.,][0-9]+)*", text)
        if re.sub("[.,]", "", printed).lstrip("0") == digits and box.left >= left - 1
    ]
    return boxes[min(repeats, len(boxes) - 1)] if boxes else line.words[-1][1] if line.words else None
