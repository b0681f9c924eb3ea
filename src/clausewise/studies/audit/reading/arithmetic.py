"""Another's arithmetic, put through our own formula parser so that it can be done again with other operands."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from clausewise.errors import Rejected
from clausewise.language.parser import parse
from clausewise.language.terms import Call, Name, Number, Term
from clausewise.studies.audit.reading.notation import FROM_RAISED, RAISED
from clausewise.studies.audit.reading.tokens import NUMBER, SYMBOL, UNIT, unit_of

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "negative": operator.neg,
    "Min": min,
    "Max": max,
    "Abs": abs,
    "sqrt": math.sqrt,
}
FUNCTIONS = {
    **dict.fromkeys(("√", "sqrt", "wurzel", "racine"), "sqrt"),
    "min": "Min",
    "max": "Max",
    "abs": "Abs",
    "sum": "sum",
    "power": "power",
    **dict.fromkeys(("round", "roundup", "rounddown"), "round"),
}
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER})(?:\s?(?P<unit>{UNIT}))?|(?P<power>⁻?[{RAISED}]+)"
    rf"|(?P<sign>\*\*|[-+*/×·^√π;,()\[\]{{}}]|x(?=[\s0-9(]))|(?P<name>{SYMBOL}))"
)
_SIGNS = {"×": "*", "·": "*", "x": "*", "^": "**", ";": ",", "[": "(", "{": "(", "]": ")", "}": ")", "π": "pi"}
_LONGEST = 600


@dataclass(frozen=True)
class Operand:
    """A number as it was printed, or the value of a symbol. One with a unit is in N and mm."""

    value: float
    # Half a unit of its last printed digit.
    rounding: float
    text: str
    is_symbol: bool = False

    @property
    def looks_rounded(self) -> bool:
        """A number with many digits. Not a factor such as 1.25, nor a size such as 12."""
        is_long = self.rounding < 0.003 * abs(self.value) and round(self.value, 6) % 5 != 0
        return is_long or (self.rounding < 0.01 and round(self.value * 100, 6) % 5 != 0)


@dataclass(frozen=True)
class Working:
    """One step of a calculation. The term calls the operands x0, x1 and so on."""

    text: str
    term: Term
    operands: tuple[Operand, ...]

    @cached_property
    def value(self) -> float:
        return self.redone({})

    @property
    def is_numeric(self) -> bool:
        return not any(operand.is_symbol for operand in self.operands)

    def redone(self, replaced: Mapping[int, float]) -> float:
        """With other values for some operands, by their index. NaN where there is no answer."""
        try:
            return _value(self.term, [replaced.get(index, one.value) for index, one in enumerate(self.operands)])
        except (ArithmeticError, ValueError):
            return math.nan

    def spread(self, doubts: Mapping[int, float]) -> float:
        """How far the value can move when each operand is uncertain by its doubt."""
        moves = (self.redone({i: self.operands[i].value + doubt}) - self.value for i, doubt in doubts.items() if doubt)
        return sum(abs(move) for move in moves if math.isfinite(move))


def half_of_last_digit(number: Decimal) -> float:
    return 0.5 * 10.0 ** min(int(number.as_tuple().exponent), 20)


def _value(term: Term, operands: Sequence[float]) -> float:
    if isinstance(term, Name):
        return operands[int(term.name[1:])]
    if isinstance(term, Number):
        return term.value
    assert isinstance(term, Call)
    return _OPERATIONS[term.operation](*(_value(part, operands) for part in term.parts))


def read_working(text: str, symbols: Callable[[str], Operand | None] = lambda name: None) -> Working | None:
    """None unless all of the text is arithmetic. `symbols` gives the values of those defined so far."""
    text = " ".join(text.split())
    operands: list[Operand] = []
    tokens: list[str] = []
    position = 0
    while position < len(text):
        found = _TOKEN.match(text, position)
        if not found or len(text) > _LONGEST:
            return None
        position, word = found.end(), found["sign"] or found["name"] or ""
        # In 4m + 1.25e, m is no unit.
        if found["unit"] in ("m", "m2") and symbols(found["unit"]):
            position = found.end("number")
        if found["power"]:
            tokens += ["**", f"({found['power'].translate(FROM_RAISED)})"]
        elif word.casefold() in FUNCTIONS or found["sign"] or word == "pi":
            tokens.append(FUNCTIONS.get(word.casefold()) or _SIGNS.get(word, word))
        elif operand := symbols(word) if word else _operand(found["number"], text[found.end("number") : position]):
            if found["number"] and tokens and tokens[-1].startswith("x"):
                return None
            tokens.append(f"x{len(operands)}")
            operands.append(operand)
        else:
            return None
    try:
        term = parse(_formula(tokens[::-1]))
    except (Rejected, IndexError, RecursionError):
        return None
    return Working(text, term, tuple(operands))


def _operand(digits: str, unit_text: str) -> Operand:
    unit = unit_of(unit_text)
    size = unit.size if unit else 1.0
    return Operand(float(digits) * size, half_of_last_digit(Decimal(digits)) * size, digits + unit_text)


def _formula(tokens: list[str]) -> str:
    """Text in the formula language, from tokens in reverse order.

    What stands side by side is multiplied first, so that `e1 / 3d0` divides by all of `3d0`.
    """

    def arguments() -> list[str]:
        found = [expression()]
        while (closing := tokens.pop()) == ",":
            found.append(expression())
        if closing != ")":
            raise Rejected("A bracket is not closed.")
        return found

    def atom() -> str:
        token = tokens.pop()
        if token in ("-", "+"):
            return token + power()
        if token == "(":
            return f"({', '.join(arguments())})"
        if token not in FUNCTIONS.values():
            return token
        given = tokens.pop() and arguments() if tokens[-1] == "(" else [atom()]
        if token in ("sum", "power", "round") or (token in ("Min", "Max") and len(given) == 1):
            terms = given[:1] if token == "round" else given
            return "(" + ("**" if token == "power" else "+").join(f"({one})" for one in terms) + ")"
        return f"{token}({', '.join(given)})"

    def power() -> str:
        base = atom()
        return f"{base}{tokens.pop()}{atom()}" if tokens and tokens[-1] == "**" else base

    def product() -> str:
        factors = [power()]
        while tokens and tokens[-1] not in ("+", "-", "*", "/", ",", ")"):
            factors.append(power())
        return f"({' * '.join(factors)})" if len(factors) > 1 else factors[0]

    def expression() -> str:
        parts = [product()]
        while tokens and tokens[-1] not in (",", ")"):
            parts += [tokens.pop(), product()]
        return " ".join(parts)

    whole = expression()
    if tokens:
        raise Rejected("A bracket is not opened.")
    return whole
