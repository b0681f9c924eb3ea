"""Folded formulas, laid out as in the standard. The same pieces become MathML and, as data, the PDF's equations."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from clausewise.language.printing import needs_brackets
from clausewise.language.symbols import split_symbol
from clausewise.language.terms import Aggregate, Call, Name, Number, Term, Word

# A piece has a `kind`: symbol, number, text, operator, fraction, root, power, fence or mark.
Piece: TypeAlias = dict[str, Any]
Row: TypeAlias = list[Piece]

# In letters. Anything wider is written in line, where it can be broken.
_WIDEST = 56
_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "and": "and", "or": "or"}
_NAMES = {"Min": "min", "Max": "max", "Least": "min", "Greatest": "max", "Sum": "Σ", "ceiling": "ceil"}


def piece(kind: str, **parts: Any) -> Piece:
    return {"kind": kind, **parts}


def operator(text: str) -> Piece:
    return piece("operator", text=text)


def upright(text: str) -> Piece:
    return piece("text", text=text)


def symbol(name: str, link: str = "", where: str = "") -> Piece:
    """`where` is its bolt or row, as in Ft,Rd(2)."""
    *scopes, words = name.replace("_", " ").split(".")
    letter, subscript = split_symbol(name) or (words, ",".join(reversed(scopes)))
    return piece("symbol", text=letter, subscript=subscript + (f"({where})" if where else ""), link=link)


def _width(row: Row) -> float:
    total = 0.0
    for one in row:
        padding = 1 if one["kind"] in ("operator", "root", "fence") else 0
        own = len(one.get("text", "")) + 0.7 * len(one.get("subscript", "")) + padding
        inner = [_width(one[key]) for key in ("body", "other") if key in one]
        total += own + (max(inner) if one["kind"] == "fraction" else sum(inner))
    return total


def _joined(sign: str, rows: list[Row]) -> Row:
    return [one for row in rows for one in (operator(sign), *row)][1:]


def _fenced(row: Row, left: str = "(", right: str = ")") -> Row:
    if _width(row) > _WIDEST:
        return [upright(left), *row, upright(right)]
    return [piece("fence", body=row, left=left, right=right)]


def breakable(row: Row) -> list[Row]:
    """Runs that stay on one line. A line can end before an operator, or after a semicolon."""
    runs: list[Row] = [[]]
    for one in row:
        if one["kind"] == "operator" and one["text"] != ";" and runs[-1]:
            runs.append([])
        runs[-1].append(one)
        if one.get("text") == ";":
            runs.append([])
    return [run for run in runs if run]


@dataclass(frozen=True)
class Typesetter:
    # The `id` of each term that governs.
    governing: Collection[int]
    # Sets a symbol. Inside a sum it stands for every element, and so is "in general".
    named: Callable[[Name, bool], Piece]
    in_general: bool = False
    # A fraction inside another would be too small to read, so it is set in line.
    in_fraction: bool = False

    def row(self, term: Term) -> Row:
        row = self._unmarked(term)
        if id(term) not in self.governing:
            return row
        return [piece("mark", body=run) for run in ([row] if _width(row) <= _WIDEST else breakable(row))]

    def _list(self, terms: tuple[Term, ...]) -> Row:
        return _joined(";", [self.row(term) for term in terms])

    def _unmarked(self, term: Term) -> Row:
        match term:
            case Name():
                return [self.named(term, self.in_general)]
            case Word():
                return [upright(f"‘{term.text}’")]
            case Number():
                digits = {"pi": "π", "nan": "?"}.get(term.digits, term.digits).replace("inf", "∞").replace("-", "−")
                return [piece("number", text=f"{digits}\u202f{term.unit}".strip())]
            case Aggregate(parts=(body, _)):
                return [upright(_NAMES[term.operation]), *_fenced(replace(self, in_general=True).row(body))]
        assert isinstance(term, Call)
        return self._call(term)

    def _operand(self, call: Call, index: int) -> Row:
        part, row = call.parts[index], self.row(call.parts[index])
        if isinstance(part, Call) and part.operation == call.operation and call.operation in ("*", "+"):
            return row
        if isinstance(part, Call) and part.operation == "Ratio":
            call = Call(call.operation, *(Call("/", *one.parts) if one is part else one for one in call.parts))
        is_measure = isinstance(part, Number) and not part.digits.startswith("-")
        stands_alone = (is_measure or [one["kind"] for one in row] == ["fraction"]) and call.operation != "**"
        return _fenced(row) if needs_brackets(call, index) and not stands_alone else row

    def _call(self, call: Call) -> Row:
        operation, parts = call.operation, call.parts
        if operation in ("/", "Ratio"):
            above, below = map(replace(self, in_fraction=True).row, parts)
            if max(_width(above), _width(below)) <= _WIDEST and not self.in_fraction:
                return [piece("fraction", body=above, other=below)]
            division = Call("/", *parts)
            return [*self._operand(division, 0), operator("/"), *self._operand(division, 1)]
        if operation == "sqrt":
            body = self.row(parts[0])
            return [piece("root", body=body)] if _width(body) <= _WIDEST else [upright("√"), *_fenced(body)]
        if operation == "Abs":
            return _fenced(self.row(parts[0]), "|", "|")
        if operation == "**":
            *before, last = self._operand(call, 0)
            return [*before, piece("power", body=[last], other=self.row(parts[1]))]
        if operation == "negative":
            is_product = isinstance(parts[0], Call) and parts[0].operation in ("*", "/")
            return [upright("−"), *(self.row(parts[0]) if is_product else self._operand(call, 0))]
        operands = [self._operand(call, index) for index in range(len(parts))]
        if operation in _SIGNS or operation == "*":
            sign = _SIGNS.get(operation) or ("·" if call.names() else "×")
            return _joined(sign, operands)
        return [upright(_NAMES.get(operation, operation.lower())), *_fenced(self._list(parts))]
