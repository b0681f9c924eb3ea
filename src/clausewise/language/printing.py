"""Terms as text, in the order and with the digits in which they were written."""

from __future__ import annotations

from collections.abc import Collection

from clausewise.language.terms import TRUE, Aggregate, Call, Lookup, Name, Number, Solved, Term, Word

GOVERNS = " ◄"

_ATOM = 9
_GATHERING = {"Sum": "Σ", "Least": "Min", "Greatest": "Max"}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_PRECEDENCE = {
    "cases": 0,
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys(("<", "<=", ">", ">=", "==", "!=", "in"), 4),
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "negative": 7,
    "**": 8,
}


def precedence(term: Term) -> int:
    """How tightly a term binds. A number with a unit is a product, and a negative one a difference."""
    if isinstance(term, Number):
        if term.digits.startswith("-"):
            return _PRECEDENCE["-"]
        return _PRECEDENCE["*"] if term.digits and term.unit.text else _ATOM
    return _PRECEDENCE.get(term.operation, _ATOM) if isinstance(term, Call) else _ATOM


def needs_brackets(parent: Call, index: int) -> bool:
    """Whether an operand must be bracketed to keep its meaning."""
    outer, inner = precedence(parent), precedence(parent.parts[index])
    if outer == _ATOM or (parent.operation == "in" and index > 0):
        return False
    leans_left = parent.operation in ("+", "-", "*", "/") and index == 0
    return inner < outer or (inner == outer and not leans_left)


def opposite(condition: Term) -> Term:
    """The condition that holds where this one does not, as a reader would put it."""
    if isinstance(condition, Call) and condition.operation == "not":
        return condition.parts[0]
    if isinstance(condition, Call) and condition.operation in _OPPOSITES:
        return Call(_OPPOSITES[condition.operation], *condition.parts)
    return Call("not", condition)


def formula_text(term: Term) -> str:
    """The formula in the rule language: parsing it gives the same term."""
    return _Printer(for_reading=False).text(term)


def working_text(term: Term, governing: Collection[int] = ()) -> str:
    """The formula for a reader, with a mark after each operand whose `id` is in `governing`."""
    return _Printer(for_reading=True, governing=governing).text(term)


class _Printer:
    def __init__(self, for_reading: bool, governing: Collection[int] = ()) -> None:
        self.for_reading, self.governing = for_reading, governing

    def text(self, term: Term) -> str:
        return self._unmarked(term) + (GOVERNS if id(term) in self.governing else "")

    def _list(self, terms: tuple[Term, ...]) -> str:
        return ", ".join(map(self.text, terms))

    def _unmarked(self, term: Term) -> str:
        match term:
            case Name():
                return term.name
            case Word():
                return repr(term.text)
            case Number() if self.for_reading:
                return f"{term.digits.replace('inf', '∞').replace('nan', '?')} {term.unit}".strip()
            case Number():
                return "*".join(filter(None, (term.digits, term.unit.text)))
            case Aggregate(parts=(body, _), axes=()):
                return f"{_GATHERING[term.operation]}({self.text(body)})"
            case Aggregate(parts=(body, where)):
                condition = "" if where == TRUE else f", where={self.text(where)}"
                return f"{term.operation}({self.text(body)}, {', '.join(term.axes)}{condition})"
            case Solved():
                return f"{term.solver}({self._list(term.parts)}).{term.output}"
            case Lookup():
                return f"table[{self._list(term.parts)}]"
        assert isinstance(term, Call)
        return self._call(term)

    def _operand(self, call: Call, index: int) -> str:
        part = call.parts[index]
        # A reader takes 40 mm as one thing.
        is_measure = isinstance(part, Number) and precedence(part) == _PRECEDENCE["*"]
        plain = self.for_reading and call.operation in ("*", "/") and is_measure
        return f"({self.text(part)})" if needs_brackets(call, index) and not plain else self.text(part)

    def _call(self, call: Call) -> str:
        operation = call.operation
        parts = [self._operand(call, index) for index in range(len(call.parts))]
        if operation == "cases":
            branches = (f"{value} if {when} else " for when, value in zip(parts[:-1:2], parts[1::2], strict=True))
            return "".join(branches) + parts[-1]
        if operation == "in":
            return f"{parts[0]} in ({', '.join(parts[1:])}{',' if len(parts) == 2 else ''})"
        if operation in ("negative", "not"):
            return ("-" if operation == "negative" else "not ") + parts[0]
        if operation == "**":
            return "**".join(parts)
        if operation == "Ratio" and self.for_reading:
            return f"({self.text(Call('/', *call.parts))})"
        if operation in _PRECEDENCE:
            return f" {operation} ".join(parts)
        return f"{operation}({', '.join(parts)})" if parts else operation
