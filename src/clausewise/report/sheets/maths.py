"""Formulas laid out as in the standard. The same pieces become MathML and, as data, the PDF's equations."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from clausewise.language.printing import needs_brackets
from clausewise.language.symbols import split_symbol
from clausewise.language.terms import TRUE, Aggregate, Call, Lookup, Name, Number, Solved, Term, Word

# A piece has a `kind`: symbol, number, text, operator, fraction, root, power, fence or mark.
Piece: TypeAlias = dict[str, Any]
Row: TypeAlias = list[Piece]

# In letters. Anything wider is written in line, where it can be broken.
_WIDEST = 44
_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "and": "and", "or": "or"}
_NAMES = {"Min": "min", "Max": "max", "Least": "min", "Greatest": "max", "Sum": "Σ", "ceiling": "ceil", "Pick": "of"}


def piece(kind: str, **parts: Any) -> Piece:
    return {"kind": kind, **parts}


def operator(text: str) -> Piece:
    return piece("operator", text=text)


def upright(text: str) -> Piece:
    return piece("text", text=text)


def symbol(name: str, link: str = "") -> Piece:
    letter, subscript = split_symbol(name) or (name.replace("_", " "), "")
    return piece("symbol", text=letter, subscript=subscript, link=link)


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
    # The `id` of each term that governs, and where each symbol is derived.
    governing: Collection[int] = ()
    links: Mapping[str, str] = field(default_factory=dict)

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
                return [symbol(term.name, self.links.get(term.name, ""))]
            case Word():
                return [upright(f"‘{term.text}’")]
            case Number():
                digits = {"pi": "π", "nan": "?"}.get(term.digits, term.digits).replace("inf", "∞").replace("-", "−")
                return [piece("number", text=f"{digits}\u202f{term.unit}".strip())]
            case Aggregate(parts=(body, where)):
                condition = [] if where == TRUE else [operator("where"), *self.row(where)]
                text = _NAMES.get(term.operation, term.operation.lower())
                name = piece("symbol", text=text, subscript=",".join(term.axes), link="")
                return [name, *_fenced([*self.row(body), *condition])]
            case Solved():
                return [upright(f"{term.solver}: {term.output}".replace("_", " ")), *_fenced(self._list(term.parts))]
            case Lookup():
                return [upright("table"), *_fenced(self._list(term.parts))]
        assert isinstance(term, Call)
        return self._call(term)

    def _operand(self, call: Call, index: int) -> Row:
        part, row = call.parts[index], self.row(call.parts[index])
        is_measure = isinstance(part, Number) and not part.digits.startswith("-")
        stands_alone = (is_measure or [one["kind"] for one in row] == ["fraction"]) and call.operation != "**"
        # Ratio is written as a function, but is set as a division.
        is_quotient = isinstance(part, Call) and part.operation == "Ratio" and call.operation == "**"
        return _fenced(row) if is_quotient or (needs_brackets(call, index) and not stands_alone) else row

    def _call(self, call: Call) -> Row:
        operation, parts = call.operation, call.parts
        if operation in ("/", "Ratio"):
            above, below = map(self.row, parts)
            if max(_width(above), _width(below)) <= _WIDEST:
                return [piece("fraction", body=above, other=below)]
            return [*_fenced(above), operator("/"), *_fenced(below)]
        if operation == "sqrt":
            body = self.row(parts[0])
            return [piece("root", body=body)] if _width(body) <= _WIDEST else [upright("√"), *_fenced(body)]
        if operation == "Abs":
            return _fenced(self.row(parts[0]), "|", "|")
        if operation == "**":
            *before, last = self._operand(call, 0)
            return [*before, piece("power", body=[last], other=self.row(parts[1]))]
        if operation == "in":
            return [*self.row(parts[0]), operator("∈"), *_fenced(self._list(parts[1:]), "{", "}")]
        if operation in ("negative", "not"):
            return [upright("−") if operation == "negative" else operator("not"), *self._operand(call, 0)]
        operands = [self._operand(call, index) for index in range(len(parts))]
        if operation == "cases":
            branches = (
                [*value, operator("if"), *when, operator("else")]
                for when, value in zip(operands[:-1:2], operands[1::2], strict=True)
            )
            return [*(one for branch in branches for one in branch), *operands[-1]]
        if operation in _SIGNS or operation == "*":
            sign = _SIGNS.get(operation) or ("·" if call.names() else "×")
            return _joined(sign, operands)
        if operation in ("true", "false"):
            return [upright("yes" if operation == "true" else "no")]
        return [upright(_NAMES.get(operation, operation.lower())), *_fenced(self._list(parts))]
