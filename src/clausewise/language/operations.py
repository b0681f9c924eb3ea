"""Every operator and function of the language: its value, its sympy form and how it treats dimensions."""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np
import sympy

from clausewise.language import arrays
from clausewise.language.arrays import Array

Signature = Literal["alike", "product", "quotient", "power", "root", "pure", "order", "equality", "logic", "special"]


@dataclass(frozen=True)
class Operation:
    # None where the compiler decides which operands to work out at all.
    numeric: Callable[..., Array] | None
    symbolic: Callable[..., Any]
    signature: Signature
    # None: two or more.
    operands: int | None = 2


def _folded(function: Callable[[Array, Array], Array]) -> Callable[..., Array]:
    # Small operands first, so that the large arrays are passed over as few times as possible.
    return lambda *operands: reduce(function, sorted(operands, key=lambda operand: operand.size))


def _piecewise(*parts: Any) -> Any:
    pairs = [(value, _as_condition(when)) for when, value in zip(parts[:-1:2], parts[1::2], strict=True)]
    return sympy.Piecewise(*pairs, (parts[-1], True))


def _as_condition(expression: Any) -> Any:
    if isinstance(expression, sympy.Piecewise):
        # A choice between conditions. To sympy, false is not equal to zero.
        (value, when), *rest = expression.args
        otherwise = _as_condition(sympy.Piecewise(*rest)) if rest else sympy.false
        return sympy.ITE(when, _as_condition(value), otherwise)
    return expression if isinstance(expression, sympy.logic.boolalg.Boolean) else sympy.Ne(expression, 0)


def _among(word: Any, *options: Any) -> Any:
    return sympy.Or(*(sympy.Eq(word, option) for option in options))


def _logic(function: Any) -> Callable[..., Any]:
    return lambda *operands: function(*map(_as_condition, operands))


OPERATIONS: dict[str, Operation] = {
    "+": Operation(operator.add, operator.add, "alike"),
    "-": Operation(operator.sub, operator.sub, "alike"),
    "*": Operation(operator.mul, operator.mul, "product"),
    "/": Operation(operator.truediv, operator.truediv, "quotient"),
    "**": Operation(arrays.power, operator.pow, "power"),
    "negative": Operation(operator.neg, operator.neg, "alike", 1),
    "<": Operation(arrays.comparison(operator.lt), sympy.Lt, "order"),
    "<=": Operation(arrays.comparison(operator.le), sympy.Le, "order"),
    ">": Operation(arrays.comparison(operator.gt), sympy.Gt, "order"),
    ">=": Operation(arrays.comparison(operator.ge), sympy.Ge, "order"),
    "==": Operation(arrays.comparison(operator.eq), sympy.Eq, "equality"),
    "!=": Operation(arrays.comparison(operator.ne), sympy.Ne, "equality"),
    "in": Operation(arrays.among, _among, "equality", None),
    "and": Operation(None, _logic(sympy.And), "logic", None),
    "or": Operation(None, _logic(sympy.Or), "logic", None),
    "not": Operation(arrays.negation, _logic(sympy.Not), "logic", 1),
    "true": Operation(lambda: np.True_, lambda: sympy.true, "logic", 0),
    "false": Operation(lambda: np.False_, lambda: sympy.false, "logic", 0),
    "cases": Operation(None, _piecewise, "special", None),
    "Given": Operation(None, sympy.Function("Given"), "special", 1),
    "Min": Operation(_folded(np.minimum), sympy.Min, "alike", None),
    "Max": Operation(_folded(np.maximum), sympy.Max, "alike", None),
    "Abs": Operation(np.abs, sympy.Abs, "alike", 1),
    "Ratio": Operation(arrays.ratio, operator.truediv, "quotient"),
    "sqrt": Operation(np.sqrt, sympy.sqrt, "root", 1),
    "floor": Operation(np.floor, sympy.floor, "pure", 1),
    "ceiling": Operation(np.ceil, sympy.ceiling, "pure", 1),
    "exp": Operation(np.exp, sympy.exp, "pure", 1),
    "log": Operation(np.log, sympy.log, "pure", 1),
    "sin": Operation(np.sin, sympy.sin, "pure", 1),
    "cos": Operation(np.cos, sympy.cos, "pure", 1),
    "tan": Operation(np.tan, sympy.tan, "pure", 1),
    "atan": Operation(np.arctan, sympy.atan, "pure", 1),
}
FUNCTIONS = (
    *("Min", "Max", "Abs", "Ratio", "Given"),
    *(name for name, operation in OPERATIONS.items() if operation.signature in ("root", "pure")),
)
AGGREGATES = ("Sum", "Least", "Greatest", "Count", "All", "Any", "Pick", "First")
INEQUALITIES = ("<", "<=", ">", ">=")
